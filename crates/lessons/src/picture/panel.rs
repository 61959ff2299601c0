//! The words and numbers that stand beside a table.

use super::{Detail, Rect, Viewport};
use crate::cell::Cell;
use crate::settings::{Check, Layout, Size, View};
use crate::text::{Text, Tone, chip};

/// What a button in a picture or a sentence does.
#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Seek(u64),
    Open(View),
    /// Opens a view at a step, with the strings on screen, even if they are only an example.
    Carry(View, u64),
    /// The same, with X turned to its best rotation, which this text spells.
    CarryTurned(View, String),
    /// Opens the problem of this name as a recurrence, on the strings on screen.
    Problem(&'static str),
    /// Shows the whole of an alignment.
    WholeAlignment,
    Mode(crate::settings::scoring::Mode),
    /// Shows one of the three tables of affine gaps alone, or with none as many as fit.
    Table(Option<crate::cell::Arrow>),
    /// Runs the learner's rule on an input that it fails.
    RunOn(crate::settings::Trial),
    /// Shows the table of a program that has this name.
    ShowTable(String),
    /// Copies the link to the learner's work.
    HandIn,
    /// Puts text on the clipboard.
    Copy(String),
    /// Picks a cell, or lets it go if it is picked.
    Pick(Cell),
    /// Shows, or stops showing, a detail.
    Toggle(Detail),
    /// Lets the window follow the step again.
    Follow,
    Layout(Layout),
    /// Opens the fold that starts at this block.
    Unfold(u32),
    /// Magnifies the map so many times more.
    Zoom(f32),
    /// Gives the map more room, or takes that back.
    ToggleMap,
    /// Offers the diff as a file.
    Patch,
    /// Times the methods.
    Race,
    /// Asks for what a student's program printed.
    Paste,
    Respond(Input),
}

/// What a learner does in a quiz, or in a table of their own.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Input {
    Type(char),
    Erase,
    Enter,
    /// An arrow key: so far down and right.
    Move(i32, i32),
    /// To the next cell, or to the one before.
    Tab(bool),
    Cell(Cell),
    /// One of the answers on offer, by its place.
    Choose(usize),
    /// The player's own step forward.
    Forward,
    Hint,
    Show,
    Restart,
    Undo,
    Redo,
    Marking(Check),
    Exercise(Size),
    Leave,
}

impl Input {
    /// What a key means, by its name in a `KeyboardEvent`.
    pub fn of_key(key: &str) -> Option<Self> {
        match (key, key.as_bytes()) {
            ("Enter", _) => Some(Self::Enter),
            ("Backspace" | "Delete", _) => Some(Self::Erase),
            (_, &[byte]) => Some(Self::Type(byte.into())),
            _ => arrow_key(key).map(|(down, right)| Self::Move(down, right)),
        }
    }

    /// What a key means with Ctrl, or with Command.
    pub fn of_shortcut(key: &str, shift: bool) -> Option<Self> {
        match (&*key.to_ascii_lowercase(), shift) {
            ("z", false) => Some(Self::Undo),
            ("z", true) | ("y", false) => Some(Self::Redo),
            _ => None,
        }
    }
}

/// How far down and right an arrow key points.
pub fn arrow_key(key: &str) -> Option<(i32, i32)> {
    match key {
        "ArrowUp" => Some((-1, 0)),
        "ArrowDown" => Some((1, 0)),
        "ArrowLeft" => Some((0, -1)),
        "ArrowRight" => Some((0, 1)),
        _ => None,
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Style {
    /// A small heading.
    Label,
    /// A number or an answer, in large type.
    Big,
    /// The user's symbols after a name such as "X", in their own direction.
    Symbols(&'static str),
    /// One line of a list, in fixed width.
    Item,
    /// One of a few alternatives, all of which even a small screen shows.
    Choice,
    Note,
    /// A note that a small screen does without.
    Hint,
    /// A hint about keys or the mouse, which a touch screen does without too.
    Keys,
    Button(Action),
    Switch(Action, bool),
    /// A bar that is so many thousandths full.
    Meter(Tone, u64),
}

impl Style {
    /// The CSS classes of a line of `text` in this style.
    pub fn class(&self, text: &Text) -> String {
        String::from(match self {
            Self::Label => "label",
            Self::Big => "big",
            Self::Symbols("") if text.length() <= 10 => "symbols answer short",
            Self::Symbols("") => "symbols answer",
            Self::Symbols(_) => "symbols",
            Self::Item => "item",
            Self::Choice => "option",
            Self::Note => "note",
            Self::Hint => "note hint",
            Self::Keys => "note hint key-hint",
            Self::Button(_) => "link",
            Self::Switch(..) => "switch",
            Self::Meter(tone, _) => return format!("meter {}", tone.class()),
        })
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    pub style: Style,
    pub text: Text,
}

impl Line {
    pub fn new(style: Style, text: Text) -> Self {
        Self { style, text }
    }

    pub fn label(text: &str) -> Self {
        Self::new(Style::Label, say!(text))
    }

    pub fn note(text: Text) -> Self {
        Self::new(Style::Note, text)
    }

    pub fn hint(text: &str) -> Self {
        Self::new(Style::Hint, say!(text))
    }

    pub fn keys(text: &str) -> Self {
        Self::new(Style::Keys, say!(text))
    }

    /// Whether it tells the reader to point at a cell, which does nothing in a quiz or a file.
    pub fn invites_pointing(&self) -> bool {
        self.text.0.iter().any(|span| !span.quoted && span.text.contains("Point at"))
    }

    /// A large number with what it counts.
    pub fn counter(tone: Tone, number: u64, of: Text) -> Self {
        Self::new(Style::Big, say!("{} {}", chip(tone, &number), of))
    }

    pub fn meter(tone: Tone, part: u64, whole: u64, text: Text) -> Self {
        Self::new(Style::Meter(tone, 1000 * part / whole.max(1)), text)
    }

    pub fn switch(text: &str, detail: Detail, viewport: &Viewport) -> Self {
        Self::new(Style::Switch(Action::Toggle(detail), viewport.shows(detail)), say!(text))
    }

    pub fn button(text: Text, action: Action) -> Self {
        Self::new(Style::Button(action), text)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Panel {
    pub at: Rect,
    /// Low and wide, so that its lines run on instead of stacking.
    pub strip: bool,
    pub lines: Vec<Line>,
}
