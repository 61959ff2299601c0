//! A drawing that is not a table: a tree, a chart, a ring or a cube.

use super::{Action, DisplayList, Point, Rect};
use crate::text::Text;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Motion {
    #[default]
    Still,
    /// The user can turn it.
    Rotatable,
    /// It stands rotated by so many degrees, with its labels upright, and glides there.
    Spun(f32),
}

/// A part of a figure that can be clicked.
#[derive(Clone, Debug, PartialEq)]
pub struct Target {
    pub at: Rect,
    pub name: String,
    pub action: Action,
    /// Whether it is on, if it is a toggle. Only those are reached by Tab.
    pub pressed: Option<bool>,
}

/// Its drawing and targets measure from its own top left corner.
#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    pub at: Rect,
    /// What it shows, for a screen reader.
    pub name: String,
    pub drawing: DisplayList,
    pub targets: Vec<Target>,
    pub motion: Motion,
}

impl Figure {
    pub fn new(at: Rect, name: &Text) -> Self {
        Self {
            at,
            name: name.plain(),
            drawing: DisplayList::default(),
            targets: Vec::new(),
            motion: Motion::Still,
        }
    }

    /// Adds a fact that is drawn to what a screen reader says.
    pub fn tell(&mut self, fact: &Text) {
        self.name = format!("{}. {}", self.name.trim_end_matches('.'), fact.plain());
    }

    pub fn size(&self) -> Point {
        (self.at.w as f32, self.at.h as f32)
    }

    pub fn target(&mut self, (x, y): Point, (w, h): Point, name: &Text, action: Action) {
        let at =
            Rect { x: (x - w / 2.0) as i32, y: (y - h / 2.0) as i32, w: w as i32, h: h as i32 };
        self.targets.push(Target { at, name: name.plain(), action, pressed: None });
    }

    pub fn toggle(&mut self, centre: Point, size: Point, name: &Text, action: Action, on: bool) {
        self.target(centre, size, name, action);
        self.targets.last_mut().into_iter().for_each(|target| target.pressed = Some(on));
    }
}
