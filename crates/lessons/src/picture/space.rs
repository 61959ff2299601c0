//! Rectangles of whole pixels, and cutting them up.

pub type Point = (f32, f32);

/// `value`, brought within bounds. If a small screen makes them cross `least` wins, where `clamp`
/// would panic.
pub fn bounded(value: f32, least: f32, most: f32) -> f32 {
    value.min(most).max(least)
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rect {
    pub x: i32,
    pub y: i32,
    pub w: i32,
    pub h: i32,
}

impl Rect {
    pub const fn sized(w: i32, h: i32) -> Self {
        Self { x: 0, y: 0, w, h }
    }

    /// The least that holds all of `points`.
    pub fn around(points: impl Iterator<Item = Point>) -> Self {
        let corners = points.map(|at| (at, at)).reduce(|(least, most), (at, _)| {
            ((least.0.min(at.0), least.1.min(at.1)), (most.0.max(at.0), most.1.max(at.1)))
        });
        let (least, most) = corners.unwrap_or_default();
        let (x, y) = (least.0.floor() as i32, least.1.floor() as i32);
        Self { x, y, w: (most.0.ceil() as i32 - x).max(1), h: (most.1.ceil() as i32 - y).max(1) }
    }

    /// Whether there is room to put things side by side.
    pub fn is_wide(self) -> bool {
        self.w >= 540 || (self.w >= 460 && 2 * self.w >= 3 * self.h && self.h >= 150)
    }

    /// Whether it is a small phone's, which has room for only the main part of a picture.
    pub fn is_cramped(self) -> bool {
        !self.is_wide() && self.h < 300
    }

    pub fn right(self) -> i32 {
        self.x + self.w
    }

    pub fn bottom(self) -> i32 {
        self.y + self.h
    }

    /// The left `w` pixels, and what remains after `gap` more.
    pub fn cut_left(self, w: i32, gap: i32) -> (Self, Self) {
        (Self { w, ..self }, Self { x: self.x + w + gap, w: self.w - w - gap, ..self })
    }

    /// What remains, and the right `w` pixels.
    pub fn cut_right(self, w: i32, gap: i32) -> (Self, Self) {
        self.cut_left(self.w - w - gap, gap)
    }

    /// The top `h` pixels, and what remains after `gap` more.
    pub fn cut_top(self, h: i32, gap: i32) -> (Self, Self) {
        (Self { h, ..self }, Self { y: self.y + h + gap, h: self.h - h - gap, ..self })
    }

    /// What remains, and the bottom `h` pixels.
    pub fn cut_bottom(self, h: i32, gap: i32) -> (Self, Self) {
        self.cut_top(self.h - h - gap, gap)
    }

    /// A rectangle of `w` by `h` in the middle of this one.
    pub fn centre(self, w: i32, h: i32) -> Self {
        Self { x: self.x + (self.w - w) / 2, y: self.y + (self.h - h) / 2, w, h }
    }
}
