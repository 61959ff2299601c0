//! What a shape needs in order to be recognised at the next step, and so to glide, come and go.

use super::Point;

/// Where a part is: a point, a box from its top left corner, or a line down from its top.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pose {
    pub at: Point,
    pub size: Point,
    /// How far right of its top its bottom is.
    pub slant: f32,
    /// The corners of the box that it belongs to.
    whole: [Point; 2],
}

impl Pose {
    pub fn point(at: Point) -> Self {
        Self::rectangle(at, at)
    }

    pub fn rectangle(from: Point, to: Point) -> Self {
        let size = ((to.0 - from.0).max(1.0), (to.1 - from.1).max(1.0));
        Self { at: from, size, slant: 0.0, whole: [from, to] }
    }

    pub fn line(top: Point, bottom: Point) -> Self {
        Self { slant: bottom.0 - top.0, ..Self::rectangle(top, (top.0, bottom.1)) }
    }

    /// The same, as one side of this box.
    pub fn within(self, from: Point, to: Point) -> Self {
        Self { whole: [from, to], ..self }
    }

    /// The area that their boxes share.
    pub fn overlap(self, other: Self) -> f32 {
        let ([from, to], [other_from, other_to]) = (self.whole, other.whole);
        let width = to.0.min(other_to.0) - from.0.max(other_from.0);
        let height = to.1.min(other_to.1) - from.1.max(other_from.1);
        width.max(0.0) * height.max(0.0)
    }
}

/// How a part comes in when the step before did not have it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Entry {
    /// It is simply there.
    None,
    /// It grows from its point once the rest has happened.
    Drawn,
    /// It grows from its point at once, and shrinks back when it goes.
    Link,
    /// It comes from this point.
    From(Point),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Part {
    /// What it is, and which one. Of several with one key, the one that overlaps most is taken.
    pub key: (&'static str, u64),
    pub pose: Pose,
    pub entry: Entry,
}
