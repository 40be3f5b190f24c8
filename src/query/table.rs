//! The one table of functions: each with its arguments, its help, and its words in the steps.

use super::{Operand, Value};
use crate::plane::{Curve, Extent};
use crate::trace::{Arithmetic, Measure, Operation, Relation, Tool};

/// One way to call a word. Those that share a name stand together.
#[derive(Debug)]
pub(crate) struct Function {
    /// The letters of the arguments tell the ways apart: `L`, `M` and `N` are straight, `K` is a
    /// curve, `X` and `S` are anything, other capitals are points, and small letters are numbers.
    /// `…` allows more.
    pub usage: &'static str,
    pub operation: Operation,
    /// What it gives, or when it is true. The steps put the arguments in place of their letters.
    pub help: &'static str,
}

const fn number(usage: &'static str, it: Arithmetic, help: &'static str) -> Function {
    Function { usage, operation: Operation::Arithmetic(it), help }
}

const fn measure(usage: &'static str, it: Measure, help: &'static str) -> Function {
    Function { usage, operation: Operation::Measure(it), help }
}

const fn tool(usage: &'static str, it: Tool, help: &'static str) -> Function {
    Function { usage, operation: Operation::Tool(it), help }
}

const fn claim(usage: &'static str, it: Relation, help: &'static str) -> Function {
    Function { usage, operation: Operation::Relation(it), help }
}

#[rustfmt::skip]
pub(crate) static FUNCTIONS: &[Function] = &[
    number("sqrt(a)", Arithmetic::Sqrt, "the square root"),
    number("abs(a)", Arithmetic::Abs, "the absolute value"),
    number("sin(a)", Arithmetic::Sin, "the sine of an angle in degrees"),
    number("cos(a)", Arithmetic::Cos, "the cosine of an angle in degrees"),
    number("tan(a)", Arithmetic::Tan, "the tangent of an angle in degrees"),
    measure("x(P)", Measure::X, "the first coordinate of P"),
    measure("y(P)", Measure::Y, "the second coordinate of P"),
    measure("dist(P,Q)", Measure::Distance, "the distance from P to Q"),
    measure("dist(P,L)", Measure::DistanceToLine, "the distance from P to the whole line of L"),
    measure("radius(K)", Measure::Radius, "the radius of K"),
    measure("area(A,B,C,…)", Measure::Area, "the area of the polygon with these corners"),
    measure("area(K)", Measure::Area, "the area of a circle or a polygon"),
    measure("perimeter(A,B,C,…)", Measure::Perimeter, "the length round the polygon with these corners"),
    measure("perimeter(K)", Measure::Perimeter, "the length round a circle or a polygon"),
    measure("angle(A,B,C)", Measure::Angle, "the angle at B, from 0 to 180 degrees"),
    measure("angle(L,M)", Measure::DirectedAngle, "the counter-clockwise turn from L onto M, from 0 up to 180 degrees"),
    tool("midpoint(A,B)", Tool::Midpoint, "the midpoint of A and B"),
    tool("foot(P,L)", Tool::Foot, "the foot of the perpendicular from P to L"),
    tool("center(K)", Tool::Center, "the centre of K"),
    tool("circumcenter(A,B,C)", Tool::Circumcenter, "the circumcentre of A, B and C"),
    tool("incenter(A,B,C)", Tool::Incenter, "the incentre of A, B and C"),
    tool("orthocenter(A,B,C)", Tool::Orthocenter, "the orthocentre of A, B and C"),
    tool("centroid(A,B,C)", Tool::Centroid, "the centroid of A, B and C"),
    tool("excenter(A,B,C)", Tool::Excenter, "the excentre of A, B and C opposite A"),
    tool("line(A,B)", Tool::Straight(Extent::Line), "the line through A and B"),
    tool("ray(A,B)", Tool::Straight(Extent::Ray), "the ray from A through B"),
    tool("segment(A,B)", Tool::Straight(Extent::Segment), "the segment from A to B"),
    tool("parallel(P,L)", Tool::Parallel, "the line through P parallel to L"),
    claim("parallel(L,M)", Relation::Parallel, "L and M are parallel"),
    tool("perpendicular(P,L)", Tool::Perpendicular, "the line through P perpendicular to L"),
    claim("perpendicular(L,M)", Relation::Perpendicular, "L and M are perpendicular"),
    tool("bisector(A,B)", Tool::PerpendicularBisector, "the perpendicular bisector of A and B"),
    tool("bisector(A,B,C)", Tool::AngleBisector, "the line that halves the angle at B between A and C"),
    claim("tangent(K,L)", Relation::Tangent, "a circle touches another curve"),
    tool("tangent(P,K)", Tool::Tangent, "the tangent to K at P"),
    tool("touch(P,K)", Tool::Touch, "where the tangents from P touch K"),
    tool("circle(O,P)", Tool::Circle, "the circle with centre O through P"),
    tool("circle(O,r)", Tool::CircleOfRadius, "the circle with centre O and radius r"),
    tool("circle(A,B,C)", Tool::Circumcircle, "the circle through A, B and C"),
    tool("incircle(A,B,C)", Tool::Incircle, "the incircle of A, B and C"),
    tool("arc(O,A,B)", Tool::Arc, "the arc with centre O from A, counter-clockwise toward B"),
    tool("polygon(A,B,C,…)", Tool::Polygon, "the polygon with corners …"),
    tool("reflect(X,M)", Tool::Reflect, "the image of X in M"),
    tool("translate(X,A,B)", Tool::Translate, "the image of X under the shift from A to B"),
    tool("dilate(X,O,k)", Tool::Dilate, "the image of X, scaled about O by k"),
    tool("rotate(X,O,t)", Tool::Rotate, "the image of X, turned counter-clockwise about O by t"),
    tool("nearest(S,P)", Tool::Nearest, "the point of S that is nearest to P"),
    tool("farthest(S,P)", Tool::Farthest, "the point of S that is farthest from P"),
    tool("locus(X,P)", Tool::Locus, "the path of X as P runs along its curve"),
    claim("on(P,K)", Relation::On, "P lies on K, within its ends"),
    claim("between(A,P,B)", Relation::Between, "P lies on the segment from A to B, and is neither end"),
    claim("collinear(A,B,C,…)", Relation::Collinear, "one line passes through all the points"),
    claim("concyclic(A,B,C,D,…)", Relation::Concyclic, "one circle passes through all the points"),
    claim("concurrent(L,M,N,…)", Relation::Concurrent, "all the whole lines pass through one point"),
    claim("regular(A,B,C,…)", Relation::Regular, "these are the corners of a convex regular polygon, in order"),
    claim("similar(A,B,C,D,E,F)", Relation::Similar, "the two triangles are similar, corner for corner"),
    claim("congruent(A,B,C,D,E,F)", Relation::Congruent, "the two triangles are congruent, corner for corner"),
];

/// The ways to call a word, of which there are none if it is no function. `centre` is `center`.
pub(crate) fn named(word: &str) -> &'static [Function] {
    let respelt = word.strip_suffix("centre").map(|stem| format!("{stem}center"));
    let word = respelt.as_deref().unwrap_or(word);
    let is_it = |it: &Function| {
        it.usage.as_bytes().get(word.len()) == Some(&b'(') && it.usage.starts_with(word)
    };
    let first = FUNCTIONS.iter().position(is_it).unwrap_or(FUNCTIONS.len());
    &FUNCTIONS[first..][..FUNCTIONS[first..].iter().take_while(|it| is_it(it)).count()]
}

impl Function {
    pub fn name(&self) -> &'static str {
        self.usage.split_once('(').map_or(self.usage, |(name, _)| name)
    }

    /// The letters of the arguments that it must have.
    pub fn parameters(&self) -> impl Iterator<Item = char> {
        let list = &self.usage[self.name().len()..];
        list.chars().filter(char::is_ascii_alphabetic)
    }

    pub fn takes_more(&self) -> bool {
        self.usage.contains('…')
    }

    pub fn takes(&self, count: usize) -> bool {
        let fewest = self.parameters().count();
        count == fewest || (count > fewest && self.takes_more())
    }

    /// The help, with these words for the arguments.
    pub fn describe(&self, arguments: &[String]) -> String {
        let word = |word: &str| {
            let letter = word.trim_end_matches(',');
            match self.parameters().position(|it| letter.len() == 1 && letter.starts_with(it)) {
                Some(index) => format!("{}{}", arguments[index], &word[1..]),
                None if word == "…" => arguments.join(", "),
                None => word.to_owned(),
            }
        };
        self.help.split(' ').map(word).collect::<Vec<_>>().join(" ")
    }

    /// How many of the operands, from the first on, are of the kinds that the letters say.
    fn fit(&self, operands: &[Operand]) -> usize {
        let fits = |(letter, operand): &(char, &Operand)| match letter {
            'L'..='N' => matches!(operand.shape(), Value::Curve(Curve::Straight(_))),
            'K' => matches!(operand.shape(), Value::Curve(_) | Value::Polynomial(_)),
            'X' | 'S' => true,
            'a'..='z' => operand.value.is_number(),
            _ => matches!(operand.shape(), Value::Point(_) | Value::Set(_)),
        };
        self.parameters().zip(operands).take_while(fits).count()
    }
}

/// An operator or a word. What some of them do depends on their operands.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Callee {
    Fixed(Operation),
    /// `-` subtracts numbers, joins points, and lengthens a chain.
    Minus,
    /// `--` is a line; between numbers, it subtracts a negative.
    DoubleMinus,
    /// `n`
    Intersection,
    /// At least one of these takes the number of arguments that it is given.
    Named(&'static [Function]),
}

impl Callee {
    pub fn resolve(self, operands: &[Operand]) -> Operation {
        let is_number = |it: &Operand| it.value.is_number() && it.namesake.is_none();
        let are_numbers =
            || operands.iter().any(is_number) || operands.iter().all(|it| it.value.is_number());
        match self {
            Callee::Fixed(operation) => operation,
            Callee::Minus if are_numbers() => Operation::Arithmetic(Arithmetic::Subtract),
            Callee::Minus => match operands[0].value {
                Value::Chain(_) => Operation::Chain,
                Value::Curve(Curve::Straight(it)) if it.extent() == Extent::Segment => {
                    Operation::Chain
                }
                _ => Operation::Straight(Extent::Segment),
            },
            Callee::DoubleMinus if are_numbers() => Operation::Arithmetic(Arithmetic::Add),
            Callee::DoubleMinus => Operation::Straight(Extent::Line),
            Callee::Intersection => match (operands[0].shape(), operands[1].shape()) {
                (Value::Curve(_), Value::Curve(_)) => Operation::Meeting,
                _ => Operation::Intersection,
            },
            Callee::Named(ways) => {
                let ways = ways.iter().rev().filter(|way| way.takes(operands.len()));
                ways.max_by_key(|way| way.fit(operands)).expect("the parser counted").operation
            }
        }
    }

    /// Whether the value is a claim, if that does not depend on the operands.
    pub fn is_claim(self) -> Option<bool> {
        let is_claim = |operation| matches!(operation, Operation::Relation(_));
        match self {
            Callee::Fixed(operation) => Some(is_claim(operation)),
            Callee::Named(ways) => {
                let first = is_claim(ways[0].operation);
                ways.iter().all(|way| is_claim(way.operation) == first).then_some(first)
            }
            _ => Some(false),
        }
    }
}
