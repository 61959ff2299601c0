//! The LCS table's own words and pictures, for tabulation, memoization and Compare.

mod backtrack;
mod cases;
pub mod code;
mod compare;
mod inspect;
mod memoization;
mod tabulation;

use std::sync::Arc;

use self::memoization::Memoization;
use self::tabulation::Tabulation;
use crate::cell::{Cell, CellExt};
use crate::lesson::{Compare, Lesson, Method, Plan, memoize};
use crate::settings::View;
use crate::table::{LcsTable, Read, Reads};
use crate::text::{Notation, Text, strong};
use crate::work::Scheduler;

const PLAN: Plan =
    Plan { filling: "Fill the table", way_back: "Backtrack", has_answer_step: false, stuck: None };

/// One of the three views of the table.
pub async fn lesson(table: LcsTable, view: View, scheduler: &Scheduler) -> Arc<dyn Lesson> {
    if view == View::Tabulation {
        return Arc::new(Method::tabulation(Tabulation(table)));
    }
    let corner = table.corner();
    let root = if corner.is_base() { Read::Base(corner) } else { Read::Cell(corner) };
    let memo = memoize(&table, vec![root], scheduler).await;
    match view {
        View::Compare => Arc::new(Compare::new(Tabulation(table), memo)),
        _ => Arc::new(Method::memoization(Memoization { table, memo: memo.clone() }, memo)),
    }
}

/// A `sentence` about `cell` that first names its two symbols by their indices, which is what a
/// notation is chosen to teach.
fn indexed(table: &LcsTable, cell: Cell, notation: Notation, sentence: Text) -> Text {
    if notation == Notation::Dp {
        return sentence;
    }
    let sign = if table.matches(cell) { "=" } else { "≠" };
    let symbols =
        say!("{} {} {}.", notation.symbol("X", cell.i), sign, notation.symbol("Y", cell.j));
    say!("{} {}", strong(&symbols), sentence)
}
