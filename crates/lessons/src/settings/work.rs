//! How the settings spell a learner's own table and path.
//!
//! In `fill` there is a character for each cell, row by row: `0` to `9`, `a` to `k` for 10 to 20, or `_` if it
//! is empty. Empty cells at the end are left out. After a `.` comes the path from the last cell,
//! with `d`, `u` or `l` for each move. In `practice` each cell is a decimal number or nothing,
//! with `_` between them, and the path comes after a `*`. `filled` has a whole number, `inf`, `-inf` or
//! nothing for each cell that is no base case, row by row with `_` between them; 1 and 0 are True and False.
//! Links hold these, so they never change.

use super::{Assignment, Editor, Name, Question, Settings, View};

pub const MOVES: [char; 3] = ['d', 'u', 'l'];

/// Whether `text` is spelled as `fill` is, whatever its table.
pub fn is_fill(text: &str) -> bool {
    let (cells, path) = text.split_once('.').unwrap_or((text, ""));
    cells.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'a'..=b'k' | b'_'))
        && path.chars().all(|letter| MOVES.contains(&letter))
}

/// The same, for `practice`.
pub fn is_practice(text: &str) -> bool {
    text.chars().all(|c| c.is_ascii_digit() || "-._*".contains(c) || MOVES.contains(&c))
}

/// The same, for `filled`.
pub fn is_filled(text: &str) -> bool {
    text.chars().all(|c| c.is_ascii_digit() || "-_inf".contains(c))
}

/// The most bytes of strings whose table anyone fills by hand.
const LONGEST: usize = 20_000;
const OUTPUT: &str = "output";

impl Settings {
    /// The view whose table a learner fills, when they ask to from this one.
    pub fn practised(&self) -> View {
        match self.question.view {
            view @ (View::Align | View::Recurrence) => view,
            _ => View::Tabulation,
        }
    }

    /// It is made of all that decides the values of that table.
    pub(crate) fn work_key(&self) -> Option<String> {
        let is_short = self.question.strings.iter().flatten().all(|text| text.len() <= LONGEST);
        let (work, more) = match self.practised() {
            View::Align => ("practice", &Name::SCORING[..]),
            View::Recurrence => {
                ("filled", &[Name::K, Name::Problem, Name::Solution, Name::Rule][..])
            }
            _ => ("fill", &[][..]),
        };
        let assignment = Assignment {
            problem: self.question.assignment.problem(),
            ..self.question.assignment.solved()
        };
        let table =
            Self { question: Question { assignment, ..self.question.clone() }, ..Self::default() };
        let names = [Name::X, Name::Y, Name::Unit, Name::Case, Name::Space]
            .into_iter()
            .chain(more.iter().copied());
        is_short.then(|| table.key(work, names))
    }
}

impl Editor {
    /// Keeps the table that the learner is filling, for when they have left it.
    pub fn keep_work(&mut self) {
        let work = self.settings.work().filter(|work| !work.is_empty());
        if let Some((work, key)) = work.and_then(|work| Some((work, self.settings.work_key()?))) {
            self.store.put_text(&key, work);
        }
    }

    /// Makes a `change` that may give a rule another table. Each table keeps its own work.
    pub(super) fn changing_table(&mut self, change: impl FnOnce(&mut Self)) {
        let is_filling =
            self.settings.question.view == View::Recurrence && self.settings.filled.is_some();
        if is_filling {
            self.keep_work();
        }
        change(self);
        if is_filling {
            self.settings.filled = Some(self.kept_work().unwrap_or_default());
        }
    }

    /// Sets what the learner has made of that table.
    pub fn set_work(&mut self, work: &str) {
        *self.settings.work_mut() = Some(work.into());
        self.settings.work_key().inspect(|key| self.store.put_text(key, work));
    }

    /// What they had made of this table when they left it.
    pub fn kept_work(&self) -> Option<String> {
        Some(self.store.text(&self.settings.work_key()?)?.to_string())
    }

    /// Keeps what Check my table holds, for when the student comes back to it.
    pub fn keep_output(&mut self) {
        if let Some(text) = self
            .settings
            .printed
            .as_ref()
            .or(self.settings.output.as_ref())
            .filter(|text| text.len() <= 10 * LONGEST)
        {
            self.store.put_text(OUTPUT, text);
        }
    }

    pub fn kept_output(&self) -> super::Shared {
        self.store.text(OUTPUT).cloned().unwrap_or_default()
    }
}
