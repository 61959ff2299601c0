//! A small picture of each problem, worked out from its example.

use std::sync::Arc;

use lcs_lab_core::problems::{Case, Lists, Problem, Traced};
use lcs_lab_core::rule::grid::Grid;
use lcs_lab_core::rule::{self, Evaluation, State};

use super::things::{self, Stand};
use crate::picture::{DisplayList, Point, ShapeStyle};
use crate::settings::{Rules, unit_of};
use crate::table::Reads;
use crate::text::Tone;

/// Its pixels across and down.
pub const SIZE: Point = (150.0, 64.0);

fn example(problem: &Problem) -> Option<Case> {
    let (shape, (x, y, k)) = (problem.shape, problem.example);
    if shape.lists == Lists::Grid {
        let Grid { numbers, width } = Grid::parse(x).ok()?;
        return Some(Case { x: numbers, width: Some(width), ..Case::default() });
    }
    let [x, y] = [x, y]
        .map(|text| Rules::from(unit_of(shape)).split(text).map(String::from).collect::<Vec<_>>());
    Some(Case::read(shape, [&x, &y], k, None))
}

/// The thing itself if it has a drawing, and otherwise the table with the way back through it.
pub fn thumbnail(problem: &Problem) -> Option<DisplayList> {
    let case = example(problem)?;
    let run = Evaluation::solved(
        Arc::new(rule::parse(problem.solution).ok()?),
        case.input(problem.shape, &[]),
    )
    .ok()?;
    let ([x, y], path) = (case.symbols(problem.shape), run.path(&run.answer().ok()?));
    if let Some(thing) =
        problem.witness(&Traced { run: &run, case: &case, path: &path, x: &x, y: &y }).thing
    {
        return Some(
            things::sketch(
                &thing,
                &Stand { case: &case, is_done: true, read: Vec::new(), known: 0 },
                SIZE,
            )
            .0,
        );
    }
    let [rows, columns] = [run.corner().i, run.corner().j].map(|last| last as f32 + 1.0);
    let pitch = (SIZE.0 / columns).min(SIZE.1 / rows);
    let largest = run.values().flatten().map(|value| value.number).fold(1, i64::max) as f32;
    let mut drawing = DisplayList::default();
    for cell in (0..run.cells()).map(|index| run.cell(index)) {
        let at = (
            SIZE.0 / 2.0 + pitch * (cell.j as f32 + 0.5 - columns / 2.0),
            SIZE.1 / 2.0 + pitch * (cell.i as f32 + 0.5 - rows / 2.0),
        );
        let style = match run.state(cell) {
            _ if path.contains(&cell) => ShapeStyle::solid(Tone::Path),
            State::Solved => ShapeStyle::tint(
                Tone::Read,
                0.14 + (4.0 * run.value(cell).number as f32 / largest).round() / 9.0,
            ),
            _ => ShapeStyle::tint(Tone::Quiet, 0.1),
        };
        drawing.rounded_rect(style, at, (pitch - 1.0, pitch - 1.0), 1.0);
    }
    Some(drawing)
}
