//! A small drawing that moves over the picture, as an element of its own.

use super::Cue;
use crate::picture::{DisplayList, Rect};

#[derive(Clone, Debug, PartialEq)]
pub struct Sprite {
    /// Its place in the picture. The drawing and the cue's origin measure from that corner.
    pub at: Rect,
    pub drawing: DisplayList,
    pub cue: Cue,
    /// Whether it is part of the picture. Any other cannot be seen outside its cue.
    pub stays: bool,
}

/// Collects the sprites of one table or figure, in its own coordinates.
#[derive(Default)]
pub struct Sprites(Vec<Sprite>);

impl Sprites {
    pub fn add(&mut self, cue: Cue, drawing: DisplayList) {
        self.push(cue, drawing, false);
    }

    pub fn add_staying(&mut self, cue: Cue, drawing: DisplayList) {
        self.push(cue, drawing, true);
    }

    /// Each sprite is a layer for the compositor, so all that has one cue shares one.
    fn push(&mut self, cue: Cue, drawing: DisplayList, stays: bool) {
        match self.0.iter_mut().find(|sprite| (sprite.cue, sprite.stays) == (cue, stays)) {
            Some(sprite) => sprite.drawing.append(drawing),
            None => self.0.push(Sprite { at: Rect::default(), drawing, cue, stays }),
        }
    }

    /// The sprites, for a table or figure that stands at `place` in the picture.
    pub fn placed(self, place: Rect) -> impl Iterator<Item = Sprite> {
        self.0.into_iter().map(move |mut sprite| {
            let bounds = sprite.drawing.bounds();
            let (left, top) = (bounds.x as f32, bounds.y as f32);
            sprite.drawing.translate((-left, -top));
            sprite.cue.origin = (sprite.cue.origin.0 - left, sprite.cue.origin.1 - top);
            Sprite { at: Rect { x: place.x + bounds.x, y: place.y + bounds.y, ..bounds }, ..sprite }
        })
    }
}
