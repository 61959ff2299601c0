//! A string as a row of boxes, with stretches left out if it is too long for the row.

use super::{DisplayList, Point, ShapeStyle, TextStyle};
use crate::input::shorten;
use crate::text::Tone;

/// The sizes of the boxes of one row.
#[derive(Clone, Copy)]
pub struct Tokens {
    pub pitch: f32,
    pub height: f32,
}

impl Tokens {
    /// How many symbols of `widest` columns are comfortable in `width` pixels.
    pub fn capacity(widest: usize, width: f32) -> usize {
        (width as usize / (13 + 7 * widest.min(5))).max(3)
    }

    /// The largest boxes, up to `height`, of which `count` fit in `width`.
    pub fn new(widest: usize, count: usize, width: f32, height: f32) -> Self {
        let natural = height * (0.3 * widest as f32 + 0.4).max(1.0) + 4.0;
        let pitch = natural.min(width / count.max(1) as f32);
        Self { pitch, height: height.min(pitch * 1.5) }
    }

    pub fn draw(self, drawing: &mut DisplayList, centre: Point, label: &str, tone: Tone) {
        let width = self.pitch - (self.pitch / 10.0).min(4.0);
        drawing.rounded_rect(
            ShapeStyle::boxed(tone),
            centre,
            (width, self.height),
            (width / 6.0).min(5.0),
        );
        // A letter fills more of a small box, to stay readable.
        let least = (self.height * 0.66).min(13.0);
        let natural = (self.height * 0.52).max(least).min(width * 0.8);
        let columns = crate::input::columns(label).max(1) as f32;
        let size = natural.min(((width - 4.0) / (0.6 * columns)).max(10.0));
        drawing.text(
            TextStyle::mono(tone, size as i32).bold(),
            centre,
            &shorten(label, (width / (0.6 * size)) as usize),
        );
    }

    /// Stands for symbols that are left out.
    pub fn skip(self, drawing: &mut DisplayList, centre: Point) {
        drawing.text(TextStyle::mono(Tone::Quiet, (self.pitch as i32).min(14)), centre, "…");
    }
}

/// Which of the places from 1 to `length` to show: the `wanted` ones, which ascend, and as many
/// of their neighbours as `capacity` allows. `None` stands for a stretch left out.
pub fn slots(length: usize, wanted: &[usize], capacity: usize) -> Vec<Option<usize>> {
    let within = |reach: usize| {
        let mut slots = Vec::new();
        let mut next = 1;
        for &place in wanted {
            let (first, last) = (place.saturating_sub(reach), (place + reach).min(length));
            // Leaving out one symbol would save nothing.
            if first > next + 1 {
                slots.push(None);
                next = first;
            }
            while next <= last {
                slots.push(Some(next));
                next += 1;
            }
        }
        if next <= length {
            slots.push((next == length).then_some(next));
        }
        slots
    };
    let reach = (0..=capacity).take_while(|&reach| within(reach).len() <= capacity).last();
    within(reach.unwrap_or(0))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_string_keeps_the_wanted_places_and_their_neighbours() {
        let shown = |length, wanted: &[usize], capacity| -> Vec<_> {
            slots(length, wanted, capacity).iter().map(|slot| slot.unwrap_or(0)).collect()
        };
        assert_eq!(shown(5, &[1], 5), [1, 2, 3, 4, 5]);
        assert_eq!(shown(1000, &[1, 500], 8), [1, 2, 0, 499, 500, 501, 0]);
        assert_eq!(shown(9, &[3, 6, 9], 2), [0, 3, 0, 6, 0, 9]);
        assert_eq!(shown(0, &[1], 4), [0; 0]);
    }
}
