//! What holds for every view. The files beside this one test each view against its method.

mod align;
mod course;
mod diff;
mod extensions;
mod recurrence;
mod slow;
mod space;
mod strings;
mod table;

use lcs_lab_core::algo::{self, symbols};
use proptest::prelude::*;

use crate::cell::Cell;
use crate::lesson::{Explanation, Lesson};
use crate::picture::{Color, Grid, Picture, Rect, ShapeStyle, Tile, Viewport};
use crate::settings::{Choice, Decimal, Name, View, catalog, examples};
use crate::table::Read;
use crate::testing::{json, lesson, opened, seeded, snapshot, spell, try_lesson, word};
use crate::text::{Notation, Tone};

/// A picture with room for every cell.
fn picture(lesson: &dyn Lesson, step: u64) -> Picture {
    lesson.draw(step, &Viewport::new(Rect::sized(3000, 2000)))
}

fn tiles(grid: &Grid) -> impl Iterator<Item = &Tile> {
    grid.rows.iter().flat_map(|(_, tiles)| tiles)
}

/// The cells that show a value, and their values.
fn values(grid: &Grid) -> Vec<(Cell, i64)> {
    tiles(grid).filter_map(|tile| Some((tile.cell, tile.text.parse().ok()?))).collect()
}

fn toned(grid: &Grid, tone: Tone) -> Vec<Cell> {
    tiles(grid).filter(|tile| tile.tone == tone).map(|tile| tile.cell).collect()
}

/// The kept symbols of the rows and of the columns.
fn kept(grid: &Grid) -> [String; 2] {
    let rows = grid.rows.iter().map(|(head, _)| head).collect::<Vec<_>>();
    [rows, grid.columns.iter().collect()].map(|heads| {
        heads.iter().filter(|head| head.tone == Tone::Match).map(|head| &*head.label).collect()
    })
}

/// The labels of one figure that have a tone, joined.
fn labels(picture: &Picture, figure: usize, tone: Tone) -> String {
    picture.figures[figure]
        .drawing
        .labels()
        .filter(|label| label.style.color == Color::Ink(tone))
        .map(|label| &*label.text)
        .collect()
}

fn field(lesson: &dyn Lesson, name: &str) -> serde_json::Value {
    json(&lesson.result())[name].clone()
}

fn sentence(lesson: &dyn Lesson, step: u64) -> String {
    lesson.explain(step, Notation::Dp).sentence.plain().replace('\u{fe0e}', "")
}

/// Every line of every panel.
fn panel_text(picture: &Picture) -> Vec<String> {
    picture
        .panels
        .iter()
        .flat_map(|panel| &panel.lines)
        .map(|line| line.text.plain().replace('\u{fe0e}', ""))
        .collect()
}

#[test]
fn the_known_cases_give_their_answers() {
    let cases: Vec<serde_json::Value> =
        serde_json::from_str(include_str!("../../../../../tests/cases.json")).unwrap();
    assert!(cases.len() > 40);
    for case in &cases {
        let settings = case["settings"].as_object().unwrap();
        let pairs: Vec<_> =
            settings.iter().map(|(name, value)| (&**name, value.as_str().unwrap())).collect();
        let result = json(&try_lesson(&pairs).unwrap().result());
        for (field, expected) in case["result"].as_object().unwrap() {
            assert_eq!(&result[field], expected, "{field} of {pairs:?}");
        }
    }
}

#[test]
fn each_view_says_what_it_did_before() {
    for view in catalog::COURSE.map(View::name) {
        let lesson =
            try_lesson(&[("view", view), ("x", "BAC"), ("y", "ABC"), ("z", "BC")]).unwrap();
        let words = |step| {
            let Explanation { title, sentence, formula, .. } = lesson.explain(step, Notation::Dp);
            let log = (step > 0).then(|| lesson.log(step, Notation::Dp)).into_iter().flatten();
            let lines = [title, sentence, formula].into_iter().chain(log).map(|text| text.plain());
            format!("{step}. {}\n", lines.collect::<Vec<_>>().join(" | ").trim_end())
        };
        let steps: String = (0..=lesson.steps()).map(words).collect();
        let (row, code) = (lesson.outline().row, lesson.listings(Notation::Dp).join("\n\n"));
        snapshot(view, &format!("{steps}\nA presenter jumps by {row} steps.\n\n{code}"));
    }
}

/// Links name steps, so these never change.
#[test]
fn step_counts_are_pinned() {
    for (view, steps) in [
        ("tabulation", 50),
        ("memoization", 78),
        ("compare", 42),
        ("brute-force", 65),
        ("recursion", 534),
        ("all", 12),
        ("two-rows", 43),
        ("hirschberg", 52),
        ("align", 50),
        ("three", 178),
        ("circular", 7),
        ("recurrence", 50),
        ("diff", 4),
    ] {
        let lesson =
            try_lesson(&[("view", view), ("x", "AGGTAB"), ("y", "GXTXAYB"), ("z", "GATB")])
                .unwrap();
        assert_eq!(lesson.steps(), steps, "{view}");
    }
}

#[test]
fn each_view_takes_its_limit_and_past_it_offers_a_view_that_can() {
    for (view, within, past, offer) in [
        ("brute-force", [12, 3000, 0], [21, 21, 0], Some(View::Tabulation)),
        ("recursion", [25, 25, 0], [26, 1, 0], Some(View::Memoization)),
        ("all", [200, 200, 0], [1, 201, 0], Some(View::Tabulation)),
        ("three", [100, 100, 100], [1, 1, 101], Some(View::Tabulation)),
        ("hirschberg", [3, 100_000, 0], [2001, 2000, 0], Some(View::Diff)),
        ("circular", [20_000, 3, 0], [20_001, 20_001, 0], Some(View::Diff)),
        ("diff", [1_000_000, 5, 0], [5, 1_000_001, 0], None),
    ] {
        let attempt = |lengths: [usize; 3]| {
            let [x, y, z] =
                lengths.map(|length| "AB".chars().cycle().take(length).collect::<String>());
            try_lesson(&[("view", view), ("x", &x), ("y", &y), ("z", &z)])
        };
        assert!(attempt(within).is_ok(), "{view}");
        let refusal = attempt(past).err().unwrap();
        assert_eq!(refusal.offer, offer, "{view}");
        assert!(
            refusal.message.contains(&crate::text::grouped(*past.iter().max().unwrap() as u64))
        );
    }
}

#[test]
fn every_example_and_odd_shape_draws_in_any_room() {
    let long = "A long line, with words and 😀 in it.\n".repeat(4);
    for (view, name) in catalog::COURSE.map(|view| (view, view.name())) {
        let mut inputs: Vec<_> = examples::of(view)
            .iter()
            .map(|example| (example.strings, example.unit.name()))
            .collect();
        for unit in ["char", "word", "line", "item"] {
            inputs.extend([
                ([&*long, "A", "A"], unit),
                (["in", &*long, "i"], unit),
                (["", "", ""], unit),
                (["A"; 3], unit),
            ]);
        }
        for ([x, y, z], unit) in inputs {
            let lesson =
                match try_lesson(&[("view", name), ("x", x), ("y", y), ("z", z), ("unit", unit)]) {
                    Ok(lesson) => lesson,
                    // Only the long text can be past a limit, and only that of a slow method.
                    Err(_)
                        if [x, y].contains(&&*long)
                            && matches!(view, View::Recursion | View::Three) =>
                    {
                        continue;
                    }
                    Err(refusal) => {
                        panic!("{name} refuses {x:?} and {y:?} by {unit}: {}", refusal.message)
                    }
                };
            for (part, room) in [(1, 1), (60, 900), (280, 230), (900, 40), (760, 520), (3000, 1500)]
                .into_iter()
                .enumerate()
            {
                for step in [0, lesson.steps() * part as u64 / 6, lesson.steps()] {
                    let picture = lesson.draw(step, &Viewport::new(Rect::sized(room.0, room.1)));
                    assert!(
                        (picture.grids.len() + picture.figures.len() > 0
                            || picture.sheet.is_some())
                            && sentence(&*lesson, step).ends_with('.')
                    );
                }
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn the_three_kinds_of_table_agree_on_the_lcs_and_read_only_what_is_filled(x in word(5), y in word(5)) {
        let dp = algo::tabulation::table(&symbols(&x), &symbols(&y));
        for (view, one) in [("tabulation", 1), ("recurrence&problem=lcs", 1), ("align&mismatch=-inf&gap=0", Decimal::ONE)] {
            let lesson = opened(&format!("x={x}&y={y}&view={view}")).lesson;
            let table = lesson.table().unwrap();
            prop_assert_eq!(table.cells() as usize, x.len() * y.len());
            for step in 1..=table.cells() {
                let cell = table.filled_at(step);
                prop_assert_eq!((table.step_of(cell), table.value(cell)), (step, dp[cell.i][cell.j] as i64 * one));
                let reads = (0..).map_while(|number| match table.read(cell, number)? {
                    Read::Cell(read) | Read::Base(read) => Some(read),
                    Read::Outside => None,
                });
                let reads: Vec<_> = reads.collect();
                prop_assert!(reads.iter().all(|&read| table.step_of(read) < step));
                prop_assert!(reads.contains(&table.source(cell).unwrap()), "{view} {cell:?}");
            }
        }
    }

    #[test]
    fn every_step_of_every_view_has_words_and_stays_in_its_place(
        x in word(5), y in word(5), z in word(3), w in 290..1400, h in 280..900, pointed in (0..7_usize, 0..7_usize),
    ) {
        for view in catalog::COURSE.map(View::name) {
            let lesson = try_lesson(&[("view", view), ("x", &x), ("y", &y), ("z", &z)]).unwrap();
            let mut viewport = Viewport::new(Rect::sized(w, h));
            let places = |picture: Picture| picture.grids.iter().map(|grid| grid.at).collect::<Vec<_>>();
            let at_first = places(lesson.draw(0, &viewport));
            for step in 0..=lesson.steps() {
                let words = lesson.explain(step, Notation::Dp);
                let text = words.sentence.plain();
                prop_assert!(text.ends_with('.') && !text.contains("  "), "{view} {step}: {text}");
                for noun in ["cell", "call", "letter", "row", "step", "answer", "path"] {
                    prop_assert!(!text.contains(&format!(" 1 {noun}s")), "{view} {step}: {text}");
                }
                if let Some(listing) = lesson.listings(Notation::Dp).get(words.code.0) {
                    prop_assert!(words.code.1 < listing.lines().count());
                }
                prop_assert!(step == 0 || !lesson.log(step, Notation::Dp)[0].plain().is_empty());
                viewport.pointed = (step % 2 == 1).then_some(Cell::new(pointed.0, pointed.1));
                prop_assert_eq!(&places(lesson.draw(step, &viewport)), &at_first, "{} {}", view, step);
            }
        }
    }
}

#[test]
fn every_setting_and_problem_is_in_the_types_and_the_manual() {
    let read = |path| std::fs::read_to_string(format!("../../{path}")).unwrap();
    let types = read("public/lcs-lab.d.ts");
    let manual = read("docs/embedding.md") + &read("docs/recurrence.md") + &read("docs/program.md");
    for name in Name::all().map(Name::name) {
        assert!(
            types.contains(&format!("\n  {name}: ")) && manual.contains(&format!("`{name}`")),
            "{name}"
        );
    }
    for lcs_lab_core::problems::Problem { name, .. } in lcs_lab_core::problems::PROBLEMS {
        assert!(
            types.contains(&format!("| \"{name}\"")) && manual.contains(&format!("`{name}`")),
            "{name}"
        );
    }
}

#[test]
fn every_view_is_in_the_course_the_types_and_the_manual() {
    let read = |path| std::fs::read_to_string(path).unwrap();
    let types = read("../../public/lcs-lab.d.ts");
    let manual = read("../../docs/views.md");
    for (view, name) in View::NAMES {
        assert!(
            catalog::COURSE.contains(view) || matches!(view, View::Program | View::Marking),
            "{name}"
        );
        assert!(types.contains(&format!("| \"{name}\"")), "{name}");
        assert!(manual.contains(&format!("(`{name}`)")), "{name}");
    }
}
