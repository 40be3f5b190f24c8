//! "Did you mean …?"

/// The candidate that `word` is most likely a misspelling of. Ties go to the first in
/// alphabetical order, so the answer does not depend on the order of the candidates.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    /// Comparing is quadratic in length, and nobody mistypes a longer name than this.
    const LONGEST: usize = 64;
    if word.len() > LONGEST {
        return None;
    }
    let folded = word.to_lowercase();
    let tolerance = (word.chars().count() + 1) / 3;
    candidates
        .into_iter()
        .filter(|candidate| *candidate != word && candidate.len() <= LONGEST)
        .map(|candidate| (strsim::osa_distance(&folded, &candidate.to_lowercase()), candidate))
        .filter(|(distance, _)| *distance <= tolerance)
        .min_by_key(|&(distance, candidate)| {
            (distance, strsim::osa_distance(word, candidate), candidate)
        })
        .map(|(_, candidate)| candidate)
}

#[cfg(test)]
mod tests {
    use super::nearest;

    #[test]
    fn slips_are_matched_and_strangers_are_not() {
        assert_eq!(nearest("dorp", ["dup", "drop"]), Some("drop"));
        assert_eq!(nearest("a", ["B", "A"]), Some("A"));
        assert_eq!(nearest("X", ["A", "B"]), None);
        assert_eq!(nearest("circle", ["line"]), None);
    }
}
