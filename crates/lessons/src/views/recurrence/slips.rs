//! The wrong values that a learner is likely to give a cell of any rule, each with its cause.

use lcs_lab_core::rule::{Evaluation, INFINITY, State, Value};

use crate::cell::{Cell, CellExt};
use crate::table::Reads;

pub const HINT: &str = "Go down the rule with this cell’s numbers, as far as its first return.";

/// The most calls of a cell that are looked at.
const CALLS: usize = 6;

/// The likeliest first. They may repeat, and may include the right value.
pub fn of(run: &Evaluation, cell: Cell) -> Vec<(i64, &'static str)> {
    let trace = run.trace(cell);
    let right = run.value(cell);
    let plus = |a: Value, more: i64| if a.is_infinite() { a.number } else { a.number + more };
    let calls = &trace.calls[..trace.calls.len().min(CALLS)];
    let is_finite =
        !right.is_infinite() && trace.sources.iter().all(|call| !call.value.is_infinite());
    let gain = if is_finite {
        trace.sources.iter().fold(right.number, |rest, call| rest.saturating_sub(call.value.number))
    } else {
        0
    };

    let mut slips = Vec::new();
    let mut choices: Vec<_> = trace
        .choices
        .iter()
        .map(|choice| choice.number)
        .filter(|&choice| choice != right.number)
        .collect();
    choices.sort_by_key(|choice| choice.abs_diff(right.number));
    slips.extend(
        choices
            .iter()
            .take(2)
            .map(|&choice| (choice, "That is one of the choices, but not the best one.")),
    );
    let short = if trace.sources.len() > 1 {
        "That is only one of the cells that make it."
    } else {
        "That is the cell that it reads. The rule adds to it."
    };
    slips.extend(trace.sources.iter().take(2).map(|call| (call.value.number, short)));
    if let Some(sum) = calls
        .iter()
        .try_fold(gain, |sum: i64, call| sum.checked_add(call.value.number))
        .filter(|_| calls.len() > trace.sources.len())
    {
        slips.push((sum, "That adds up the choices. Only one of them can be taken."));
    }
    let sources =
        trace.sources.iter().take(2).filter_map(|call| run.inside(call.cell).zip(Some(call.value)));
    for (source, value) in sources.filter(|_| is_finite) {
        let beside = [(0, -1), (-1, 0), (0, 1), (1, 0)].map(|(down, across)| {
            Some(Cell::new(
                source.i.checked_add_signed(down)?,
                source.j.checked_add_signed(across)?,
            ))
        });
        for other in beside.into_iter().flatten().filter(|&other| {
            other != cell && run.corner().covers(other) && run.state(other) != State::Undefined
        }) {
            slips.push((
                plus(run.value(other), right.number - value.number),
                "That reads the cell beside the right one. Check the indexes.",
            ));
        }
    }
    slips.extend(calls.iter().map(|call| {
        (call.value.number, "That is a cell that it reads, but not what the rule makes of it.")
    }));
    // The rest are as round as the table's own values, or the right one would stand out.
    let mut others: Vec<_> = run.values().flatten().take(2000).map(|value| value.number).collect();
    others.sort_by_key(|other| other.abs_diff(right.number));
    others.dedup();
    let near = if right.is_infinite() { 0 } else { right.number };
    slips.extend(others.into_iter().take(8).chain(near + 1..near + 4).map(|other| (other, HINT)));
    slips.retain(|&(slip, _)| slip.abs_diff(0) <= 1 << 53 || slip.abs_diff(0) == INFINITY as u64);
    slips
}
