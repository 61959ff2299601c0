//! The phrases that the lessons on the LCS table share.

use super::LcsTable;
use crate::cell::{Arrow, Cell, CellExt, Tie};
use crate::table::{DpTable, quote};
use crate::text::{Notation, Text, Tone, chip};

impl LcsTable {
    pub fn noun(&self) -> &'static str {
        self.x.unit.noun()
    }

    /// "AGGT and GXTX".
    pub fn prefixes(&self, cell: Cell, notation: Notation) -> Text {
        say!(
            "{} and {}",
            quote::prefix_in(notation, &self.x, cell.i),
            quote::prefix_in(notation, &self.y, cell.j)
        )
    }

    /// "T ≠ X".
    pub fn condition(&self, cell: Cell) -> Text {
        quote::condition(&self.x, &self.y, cell)
    }

    /// "T and X differ", or "Both end in T", with the symbols in `tone`.
    pub fn comparison(&self, cell: Cell, tone: Tone) -> Text {
        let x = quote::symbol(&self.x, cell.i).toned(tone);
        let y = quote::symbol(&self.y, cell.j).toned(tone);
        match self.matches(cell) {
            true if x == y => say!("Both end in {}", x),
            true => say!("{} and {} match", x, y),
            false => say!("{} and {} differ", x, y),
        }
    }

    /// "Dropping either leaves 1: a tie, which goes up", or which cut keeps more.
    pub fn better_cut(&self, cell: Cell, notation: Notation) -> Text {
        if self.is_tie(cell) {
            return say!(
                "Dropping either leaves {}: a tie, which goes {}",
                self.value(cell),
                self.tie_way()
            );
        }
        let (string, length) = match self.arrow(cell) {
            Arrow::Up => (&self.x, cell.i),
            _ => (&self.y, cell.j),
        };
        say!(
            "Cutting {} to {} keeps more",
            quote::prefix_in(notation, string, length),
            quote::prefix_in(notation, string, length - 1)
        )
    }

    pub fn tie_way(&self) -> &'static str {
        if self.tie == Tie::Up { "up" } else { "left" }
    }

    /// "max(↑ 1, ← 2) = 2".
    pub fn recurrence(&self, cell: Cell) -> Text {
        let read = |arrow| chip(Tone::Read, &say!("{} {}", arrow, self.value(cell.follow(arrow))));
        let value = chip(Tone::Write, &self.value(cell));
        match self.matches(cell) {
            true => say!("{} + 1 = {}", read(Arrow::Diagonal), value),
            false => say!("max({}, {}) = {}", read(Arrow::Up), read(Arrow::Left), value),
        }
    }

    /// "↖ 1 + 1 = 2", for the log.
    pub fn transition(&self, cell: Cell) -> Text {
        match (self.arrow(cell), self.value(cell)) {
            (Arrow::Diagonal, value) => say!("{} {} + 1 = {}", Arrow::Diagonal, value - 1, value),
            (arrow, value) => {
                say!("{} {}{}", arrow, value, if self.is_tie(cell) { " (tie)" } else { "" })
            }
        }
    }
}
