//! What a step works out, for a learner to predict before it is shown.

use crate::table::question::{About, Case, Nature};
use crate::table::{DpTable, Prompt};

pub enum Operation<'a> {
    /// The table knows what to ask.
    Table(&'a dyn DpTable, About),
    Number(Prompt, i64),
    Whether(Prompt, bool),
}

impl<'a> Operation<'a> {
    /// There is none if the table has no question about it.
    pub fn in_table(table: &'a dyn DpTable, about: About) -> Option<Self> {
        table.nature(about).map(|_| Self::Table(table, about))
    }

    pub fn nature(&self) -> Option<Nature> {
        match *self {
            Self::Table(table, about) => table.nature(about),
            Self::Number(_, value) => Some(Nature::new(Case::Number, value > 0)),
            Self::Whether(_, yes) => Some(Nature::whether(yes)),
        }
    }

    pub fn is_move_back(&self) -> bool {
        matches!(self, Self::Table(_, About::Move(_)))
    }
}
