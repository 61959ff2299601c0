//! The worksheets on alignment, and on edit distance, whose costs are scores with the sign changed.

use super::{Entry, Sheet, entries, middle};
use crate::cell::{Arrow, Cell, CellExt, Tie};
use crate::input::shorten;
use crate::settings::Name;
use crate::settings::scoring::{self, Mode};
use crate::table::scores::whole::{Column, Likeness, WholeAlignment};
use crate::table::scores::{ScoreTable, spell};
use crate::table::{DpTable, Reads, quote};
use crate::text::{Notation, Text, count};

/// `sign` is -1 for costs.
fn sheet(
    whole: WholeAlignment,
    sign: i64,
    notation: Notation,
    title: &'static str,
    rule: Text,
    first: [(Text, Text); 3],
) -> Sheet {
    let table = whole.table;
    let asked = middle(whole.table.corner());
    let rows = entries(table.corner(), |cell| {
        let has_arrow = !cell.is_base() && !table.is_start(cell, Arrow::Diagonal);
        let arrow = has_arrow.then(|| table.arrow(cell));
        let has_pair = table.scoring.matrix.is_some() && !cell.is_base();
        Entry {
            value: spell(sign * table.value(cell)),
            is_given: cell.is_base(),
            arrow: arrow.map_or("", Arrow::glyph).into(),
            pair: if has_pair { spell(table.pair(cell)) } else { String::new() },
            on_path: whole.path.leaving(cell).is_some_and(|number| number >= table.overhang()),
            kept: arrow == Some(Arrow::Diagonal) && table.matches(cell),
        }
    });
    let tie = if table.tie == Tie::Up { "up" } else { "left" };
    let rule = say!("{} A tie goes diagonally first, and then {}.", rule, tie);
    let [diagonal, up, left] = Arrow::ALL.map(|arrow| {
        let sum = table.candidate(asked, arrow).map_or("none".into(), |sum| spell(sign * sum));
        say!("{} {}", arrow, sum)
    });
    let sums = (
        say!("Which three sums does {} choose from?", notation.cell(asked)),
        say!("{}, {} and {}.", diagonal, up, left),
    );
    let [a, b, c] = first;
    Sheet {
        rule,
        rows,
        questions: vec![a, b, c, sums],
        ..Sheet::on_strings(title, [&table.x, &table.y], notation)
    }
}

fn columns(whole: WholeAlignment<'_>) -> impl Iterator<Item = Column> {
    (0..whole.path.moves).map(move |number| whole.column(number))
}

/// The question on what a cell in the middle means. `answer` gets it, with its two prefixes.
fn meaning(
    table: &ScoreTable,
    notation: Notation,
    answer: impl Fn(Cell, Text, Text) -> Text,
) -> (Text, Text) {
    let cell = middle(table.corner());
    let (x, y) = (
        quote::prefix_in(notation, &table.x, cell.i),
        quote::prefix_in(notation, &table.y, cell.j),
    );
    (say!("Say in words what {} means for these strings.", notation.cell(cell)), answer(cell, x, y))
}

pub fn edit_distance(whole: WholeAlignment, notation: Notation) -> Sheet {
    let table = whole.table;
    let rule = say!(
        "Cell {} is the fewest edits that turn the first i {}s of X into the first j of Y. It is the least of three sums: above plus 1 (delete), left plus 1 (insert), and the diagonal plus 1 (replace), or plus 0 on a match.",
        notation.entry("dp", "i", "j"),
        table.x.unit.noun()
    );
    let mut edits = Text::default();
    for Column { symbols, places, .. } in
        columns(whole).filter(|column| column.likeness != Likeness::Identical)
    {
        let [x, y] = symbols.map(|symbol| Text::quote(shorten(&symbol, 5)));
        edits.push(&if edits.length() > 0 { ", " } else { "" });
        edits.push(&match places {
            [_, None] => say!("delete {}", x),
            [None, _] => say!("insert {}", y),
            _ => say!("{} → {}", x, y),
        });
    }
    let distance =
        |cell| count((-table.value(cell) / crate::settings::Decimal::ONE) as u64, "edit");
    let questions = [
        (
            say!("How many edits turn X into Y, and which cell says so?"),
            say!("{}, in {}.", distance(table.best), notation.cell(table.best)),
        ),
        (
            say!(
                "Follow the arrows back from the last cell. Which edits do you get, from left to right?"
            ),
            if edits.length() > 0 { say!("{}.", edits) } else { say!("None.") },
        ),
        meaning(table, notation, |cell, x, y| {
            say!("It takes {} to turn {} into {}.", distance(cell), x, y)
        }),
    ];
    sheet(whole, -1, notation, "edit distance", rule, questions)
}

pub fn alignment(whole: WholeAlignment, notation: Notation) -> Sheet {
    let table = whole.table;
    let scoring = whole.table.scoring;
    let pairs = match scoring.matrix {
        Some(matrix) => say!("Each cell shows its pair’s score in {}", scoring::describe(matrix).0),
        None => say!(
            "A match scores {}, a mismatch {}",
            scoring.in_force(Name::Match),
            scoring.in_force(Name::Mismatch).replace("inf", "∞")
        ),
    };
    let (title, of, answer) = match scoring.mode {
        Mode::Global => ("global alignment", "", ""),
        Mode::Local => ("local alignment", "any endings of ", " The answer is the largest cell."),
        Mode::Overlap => (
            "overlap alignment",
            "",
            " Gaps at the ends are free, so the answer is the largest cell in the last row or column.",
        ),
    };
    let rule =
        say!("{}, and a gap {}. {}{}", pairs, scoring.in_force(Name::Gap), table.hint(), answer);
    let [upper, lower] = [0, 1].map(|side| {
        let symbols: Vec<_> =
            columns(whole).map(|column| shorten(&column.symbols[side], 5)).collect();
        Text::quote(if symbols.is_empty() {
            "ε".into()
        } else {
            symbols.join(if table.x.has_words() { " " } else { "" })
        })
    });
    let questions = [
        (
            say!("What is the best score, and which cell says so?"),
            say!("{}, in {}.", spell(table.score()), notation.cell(table.best)),
        ),
        (
            say!(
                "Follow the arrows back from that cell. Write the alignment, with a dash for each gap."
            ),
            say!("{} over {}.", upper, lower),
        ),
        meaning(table, notation, |cell, x, y| {
            say!("The best alignment of {}{} and {} scores {}.", of, x, y, spell(table.value(cell)))
        }),
    ];
    sheet(whole, 1, notation, title, rule, questions)
}
