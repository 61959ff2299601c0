//! What travels across a table on the way to a step.

use crate::cell::Cell;
use crate::text::Tone;

#[derive(Clone, Debug, PartialEq)]
pub enum Flow {
    /// The symbols of `cell` are compared, and it takes `value` from `source`, with `gain` added.
    Write { cell: Cell, source: Cell, comparison: [String; 2], value: String, gain: String },
    /// The marker comes to `cell`.
    Walk { from: Cell, cell: Cell },
    /// The symbol of `cell` goes into the answer.
    Keep { cell: Cell, symbol: String },
    /// A call goes out, and if `answer` is known comes straight back with it.
    Call { caller: Cell, cell: Cell, answer: Option<(String, Tone)> },
    /// The value that `cell` has just been given goes on to its caller.
    Return { cell: Cell, caller: Cell, value: String },
}
