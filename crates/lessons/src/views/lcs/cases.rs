//! The recurrence case by case, which a presenter shows in place of the code.

use lcs_lab_core::memo::Moment;

use super::code::Case;
use crate::lesson::{CodeLine, Listing, StepState, TableStep};
use crate::settings::View;
use crate::table::LcsTable;

/// The rule starts with its left side, and each case has its condition on a line of its own.
/// `running` is the line of the pseudocode.
pub fn listing(table: &LcsTable, now: StepState, running: CodeLine) -> Listing {
    let is_memo = now.memo.is_some();
    let [x, y] = now.notation.compared();
    let name =
        |i, j| if is_memo { format!("lcs({i}, {j})") } else { now.notation.entry("dp", i, j) };
    let mut lines = vec![format!("{} =", name("i", "j")), "0\nif i = 0 or j = 0".into()];
    if is_memo {
        lines.push(format!("{}\nif that is known", now.notation.entry("memo", "i", "j")));
    }
    let (matched, mismatched) = (lines.len(), lines.len() + 1);
    lines.push(format!("↖\u{fe0e} {} + 1\nif {x} = {y}", name("i-1", "j-1")));
    lines.push(format!("max(↑ {}, ← {})\notherwise", name("i-1", "j"), name("i", "j-1")));
    let view = if is_memo { View::Memoization } else { View::Tabulation };
    let lit = match (Case::of(view, running), now.kind) {
        // No case is running at the start, or while the class is being asked.
        (Case::Start, _) => 0,
        (Case::Base, _) => 1,
        (Case::Hit, _) => 2,
        (Case::Match, _) => matched,
        (Case::Store, TableStep::Call(Moment { cell: Some(cell), .. })) if table.matches(cell) => {
            matched
        }
        (Case::Mismatch | Case::Store, _) => mismatched,
        (Case::Back(arrow), _) => {
            lines = vec![
                "From cell (i, j):".into(),
                format!("↖\u{fe0e} keep {x}\nif {x} = {y}"),
                format!("↑ drop {x}\nif above wins"),
                format!("← drop {y}\nif left wins"),
            ];
            1 + arrow as usize
        }
    };
    Listing { lines, lit }
}
