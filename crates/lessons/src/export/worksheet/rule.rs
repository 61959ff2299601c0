//! The worksheet on any rule, made from its lesson's table and words.

use super::{Entry, Sheet, entries};
use crate::cell::{Cell, coordinates, pointer};
use crate::input::shorten;
use crate::lesson::Lesson;
use crate::picture::{Board, CellState, Numbering};
use crate::settings::{Help, Question, catalog};
use crate::table::{DpTable, Fillable};
use crate::text::{Notation, Text};

/// The most rows and columns that fit on a page, and the most cells of a single row.
const LARGEST: Cell = Cell { i: 12, j: 16 };
const LONGEST_ROW: usize = 47;
const MOST_READS: usize = 24;

fn fits(table: &dyn DpTable) -> bool {
    let Cell { i, j } = table.corner();
    table.cells() > 0 && i <= LARGEST.i && j <= if i == 0 { LONGEST_ROW } else { LARGEST.j }
}

/// "Weights X = 5, 4; K = 10."
fn input(question: &Question) -> Text {
    let [x, y, _] = catalog::strings(question);
    let inputs = [
        (question.uses(0), "X", x.trim().replace('\n', " / ")),
        (question.uses(1) && !y.is_empty(), "Y", y.to_string()),
        (question.uses(2), "K", question.k().to_string()),
    ];
    let mut text = Text::default();
    for (place, (_, name, value)) in inputs.into_iter().enumerate().filter(|(_, input)| input.0) {
        let label =
            catalog::label(question, place).map_or(String::new(), |label| format!("{label} "));
        text.push(&say!("{}{} = {}. ", label, name, Text::quote(shorten(&value, 300))));
    }
    text
}

fn heads(board: &Board, axis: usize) -> Vec<(i64, String)> {
    let head = |place| match board.symbol_at(axis, place) {
        Some(symbol) => board.axes[axis].label(symbol),
        None if board.numbering[axis] == Numbering::Numbers => String::new(),
        None => "ε".into(),
    };
    (0..=[board.corner.i, board.corner.j][axis])
        .map(|place| (board.number(axis, place), head(place)))
        .collect()
}

/// There is none if the table does not fit on a page.
pub fn sheet(question: &Question, lesson: &dyn Lesson) -> Option<Sheet> {
    let table: &dyn Fillable = lesson.table().filter(|table| fits(*table))?.fillable().ok()?;
    let board = table.board("", &|_| CellState::EMPTY);
    let last = table.cell(table.cells() as usize - 1);
    let rows = entries(table.corner(), |cell| Entry {
        value: if table.is_meaningful(cell) {
            (board.spell)(table.value(cell))
        } else {
            "·".into()
        },
        is_given: table.rank(cell).is_none(),
        arrow: table.source(cell).map_or(String::new(), |source| {
            match source.i.abs_diff(cell.i).max(source.j.abs_diff(cell.j)) {
                1 => pointer(coordinates(cell), coordinates(source)).into(),
                _ if table.corner().i == 0 => format!("({})", board.number(1, source.j)),
                _ => format!("({},{})", board.number(0, source.i), board.number(1, source.j)),
            }
        }),
        pair: String::new(),
        on_path: false,
        kept: false,
    });
    // A cell with few reads has little working to show, and one with very many has too much.
    let weight =
        |&cell: &Cell| (0..6).take_while(|&number| table.read(cell, number).is_some()).count();
    let asked = (0..=table.cells() as usize * 9 / 10)
        .map(|rank| table.cell(rank.min(table.cells() as usize - 1)));
    let asked = asked.max_by_key(|cell| weight(cell) % 6).unwrap_or(last);
    let (words, ending) = (
        lesson.explain(table.step_of(asked), Notation::Dp),
        lesson.explain(lesson.steps(), Notation::Dp),
    );
    let name = |cell| table.name(cell, Notation::Dp);
    let mut reads = Text::default();
    for read in (0..MOST_READS).map_while(|number| table.read(last, number)) {
        let read = read.cell().map_or(say!("one outside the table"), name);
        reads.push(&say!("{}{}", if reads.length() > 0 { ", " } else { "" }, read));
    }
    let more = if table.read(last, MOST_READS).is_some() { " and more" } else { "" };
    let path = crate::cell::Path::new(table.start());
    let answer =
        table.progress(&path, Notation::Dp).plain().replace("Every cell is right, and the", "The");
    let shows_rule = question.assignment.help == Help::All;
    Some(Sheet {
        title: catalog::heading(question),
        input: input(question),
        rule: say!("{}", catalog::statement(&question.assignment)),
        code: lesson
            .listings(Notation::Dp)
            .into_iter()
            .next()
            .filter(|_| shows_rule)
            .unwrap_or_default(),
        heads: [heads(&board, 0), heads(&board, 1)],
        rows,
        questions: vec![
            (
                say!("What is the answer, and what does it stand for?"),
                say!("{} ({})", answer, ending.formula),
            ),
            (say!("Show the working for {}.", name(asked)), words.formula),
            (say!("Which cells does {} read?", name(last)), say!("{}{}.", reads, more)),
        ],
    })
}
