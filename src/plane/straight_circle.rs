//! Where a line, ray or segment meets a circle.
//!
//! With `u` along the line and `F` the foot of the centre on it, the points are `F ± s·u`.

use super::point::{Pedigree, WeakPoint};
use super::{Circle, Extent, Meeting, Point, Straight, Vector};
use crate::number::{Kernel, Sign};
use crate::source::Diagnostic;

pub fn meet(straight: &Straight, circle: &Circle, kernel: &Kernel) -> Result<Meeting, Diagnostic> {
    match straight.extent() {
        Extent::Line => meet_whole_line(straight, circle, kernel),
        _ => within_extent(meet_whole_line(straight, circle, kernel)?, straight, kernel),
    }
}

/// What a ray or segment keeps of its whole line's meeting.
pub fn within_extent(
    meeting: Meeting,
    straight: &Straight,
    kernel: &Kernel,
) -> Result<Meeting, Diagnostic> {
    Ok(match meeting {
        Meeting::Tangent(point) if !straight.reaches(&point, kernel)? => Meeting::Apart,
        Meeting::Pair(far, near) => {
            match (straight.reaches(&far, kernel)?, straight.reaches(&near, kernel)?) {
                (true, true) => Meeting::Pair(far, near),
                (true, false) => Meeting::Crossing(far),
                (false, true) => Meeting::Crossing(near),
                (false, false) => Meeting::Apart,
            }
        }
        meeting => meeting,
    })
}

pub fn meet_whole_line(
    line: &Straight,
    circle: &Circle,
    kernel: &Kernel,
) -> Result<Meeting, Diagnostic> {
    let pedigree = || Pedigree {
        radii_squared: [None, circle.known_radius_squared()],
        centers: [WeakPoint::default(), circle.center().weak()],
        ..Pedigree::on([line.id(), circle.id()])
    };
    if let Some(shared) = known_common_point(line, circle) {
        // The other point is its mirror image in the foot.
        let lead = line.order(shared, circle.center(), kernel)?;
        if lead.is_zero() {
            return Ok(Meeting::Tangent(shared.clone()));
        }
        let foot = foot(line, circle.center());
        let image = Point::built(&(&foot + &foot) - shared.position(), pedigree().beside(shared));
        return Ok(Meeting::ordered(shared.clone(), image, lead));
    }
    let s = if line.knows(circle.center()) {
        kernel.sqrt_of_quotient(circle.radius_squared(), line.heading_squared())
    } else {
        let offset = (circle.center().position() - line.anchor()).cross(line.heading());
        let s_squared = circle.radius_squared() / line.heading_squared()
            - (offset / line.heading_squared()).square();
        match kernel.sign(&s_squared)? {
            Sign::Negative => return Ok(Meeting::Apart),
            Sign::Zero => {
                return Ok(Meeting::Tangent(Point::built(foot(line, circle.center()), pedigree())));
            }
            Sign::Positive => kernel.sqrt_of_positive(&s_squared),
        }
    };
    let (foot, half_chord) = (foot(line, circle.center()), line.heading() * &s);
    let far = Point::built(&foot + &half_chord, pedigree());
    let near = Point::built(&foot - &half_chord, pedigree().beside(&far));
    Ok(Meeting::Pair(far, near))
}

/// One of the points that define the two curves, if it is on both by construction.
#[inline]
fn known_common_point<'a>(line: &'a Straight, circle: &'a Circle) -> Option<&'a Point> {
    if line.knows(circle.through()) {
        return Some(circle.through());
    }
    [line.from(), line.to()].into_iter().find(|point| circle.knows(point))
}

/// The point of the line that is nearest to `point`, from the origin.
#[inline(always)]
pub fn foot(line: &Straight, point: &Point) -> Vector {
    if line.knows(point) { point.position().clone() } else { projection(line, point) }
}

fn projection(line: &Straight, point: &Point) -> Vector {
    let t = (point.position() - line.anchor()).dot(line.heading()) / line.heading_squared();
    line.anchor() + &(line.heading() * &t)
}
