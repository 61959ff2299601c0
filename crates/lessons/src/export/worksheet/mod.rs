//! Worksheets: which tables they are about, and what each topic gives to the page.

mod html;
mod lcs;
mod rule;
mod scores;

use std::sync::Arc;

use super::ExportError;
use crate::cell::Cell;
use crate::input::Sequence;
use crate::lesson;
use crate::lesson::Lesson;
use crate::settings::scoring::Preset;
use crate::settings::{Case, Choice, Editor, Question, Rules, Settings, Size, Space, Topic, Unit};
use crate::table::scores::ScoreTable;
use crate::table::{LcsTable, quote};
use crate::text::{Notation, Text};
use crate::work::{Scheduler, at_once};

pub const MOST: u64 = 30;
/// The most symbols on a side.
pub const LONGEST: usize = 16;
/// No longer text is even split into symbols.
const MOST_BYTES: usize = 20_000;

struct Sheet {
    title: String,
    input: Text,
    /// The rule in words, and as code if it has that form.
    rule: Text,
    code: String,
    /// The number and the symbol of each row, and of each column.
    heads: [Vec<(i64, String)>; 2],
    rows: Vec<Vec<Entry>>,
    /// Each with its answer.
    questions: Vec<(Text, Text)>,
}

impl Sheet {
    /// A sheet on two strings, with no rule, cells or questions yet.
    fn on_strings(title: &str, strings: [&Sequence; 2], notation: Notation) -> Self {
        let [x, y] =
            strings.map(|string| quote::symbols(string, &Vec::from_iter(1..=string.len()), 60));
        let head = |axis: usize, place| match place {
            0 => (0, notation.first_head(axis).into()),
            _ => (place as i64, strings[axis].label(place) + &notation.after_head(place)),
        };
        Self {
            title: title.into(),
            input: say!("X = {} runs down, and Y = {} across. ", x, y),
            rule: Text::default(),
            code: String::new(),
            heads: [0, 1]
                .map(|axis| (0..=strings[axis].len()).map(|place| head(axis, place)).collect()),
            rows: Vec::new(),
            questions: Vec::new(),
        }
    }
}

/// A cell, as the key has it.
struct Entry {
    value: String,
    is_given: bool,
    /// Where its value came from: an arrow to a neighbour, or the indexes of a cell further off.
    arrow: String,
    /// Its pair's score, which the learner is given too, since they have no matrix at hand.
    pair: String,
    on_path: bool,
    /// Whether a path through it keeps a match.
    kept: bool,
}

fn entries(corner: Cell, entry: impl Fn(Cell) -> Entry) -> Vec<Vec<Entry>> {
    (0..=corner.i).map(|i| (0..=corner.j).map(|j| entry(Cell::new(i, j))).collect()).collect()
}

/// The cell that a question about any cell takes.
fn middle(corner: Cell) -> Cell {
    Cell::new((2 * corner.i).div_ceil(3), (2 * corner.j).div_ceil(3))
}

/// X and Y, if their table fits on a page.
async fn strings(question: &Question, scheduler: &Scheduler) -> Option<[Sequence; 2]> {
    if question.strings.iter().flatten().any(|text| text.len() > MOST_BYTES) {
        return None;
    }
    let question = Question { view: Default::default(), ..question.clone() };
    let [x, y, _] = lesson::read(&question, scheduler).await.ok()?;
    let fits = |string: &Sequence| (1..=LONGEST).contains(&string.len());
    (fits(&x) && fits(&y)).then_some([x, y])
}

fn sheet(question: &Question, topic: Topic, notation: Notation) -> Result<Sheet, ExportError> {
    let mut question = question.clone();
    if topic == Topic::EditDistance {
        question.scoring = Preset::EditDistance.scoring();
    }
    if topic == Topic::Alignment && question.scoring.is_affine() {
        return Err(ExportError::AffineWorksheet);
    }
    at_once(async |scheduler| {
        let [x, y] = strings(&question, scheduler).await.ok_or(ExportError::NoWorksheet)?;
        if topic == Topic::Lcs {
            return Ok(lcs::sheet(&LcsTable::fill(x, y, question.tie, scheduler).await, notation));
        }
        let table = ScoreTable::new([x, y], question.scoring, question.tie, scheduler).await;
        let write =
            if topic == Topic::Alignment { scores::alignment } else { scores::edit_distance };
        Ok(write(table.map_err(ExportError::Refused)?.whole(), notation))
    })
}

/// Whether the strings on screen are short enough for a worksheet.
pub fn fits(settings: &Settings) -> bool {
    let question = settings.spelled_out().question;
    at_once(async |scheduler| strings(&question, scheduler).await.is_some())
}

/// How the strings are read, where that is not letter by letter as they stand.
fn reading(Rules { unit, case, space }: Rules) -> String {
    let sentences = [
        (unit != Unit::Char, format!("Each {} is one symbol.", unit.noun())),
        (case == Case::Ignore, "Case is ignored, so a matches A.".into()),
        (
            space == Space::Ignore && unit == Unit::Char,
            "Spaces are ignored, and left out of the table.".into(),
        ),
        (
            space == Space::Ignore && unit == Unit::Line,
            "Spaces are ignored at the ends of a line, and several count as one.".into(),
        ),
    ];
    sentences
        .into_iter()
        .filter_map(|(holds, sentence)| holds.then_some(sentence))
        .collect::<Vec<_>>()
        .join(" ")
}

/// A worksheet for the strings on screen.
pub fn on_screen(settings: &Settings, topic: Topic) -> Result<String, ExportError> {
    let sheet = sheet(&settings.spelled_out().question, topic, settings.notation())?;
    Ok(html::document(&[(sheet, reading(settings.spelled_out().question.rules()))]))
}

/// How many sheets are wanted, as that was typed.
fn count(copies: &str) -> Result<u64, ExportError> {
    copies
        .trim()
        .parse()
        .ok()
        .filter(|copies| (1..=MOST).contains(copies))
        .ok_or(ExportError::BadSheetCount)
}

/// Worksheets on the rule on screen, or on a task's solution: for its input, or for so many
/// `exercises` from a seed on. `prepare` gives a question's lesson, if it is a small one.
pub fn of_rule(
    settings: &Settings,
    exercises: Option<(Size, u32, &str)>,
    prepare: impl Fn(&Question) -> Option<Arc<dyn Lesson>>,
) -> Result<String, ExportError> {
    let mut editor = Editor::default();
    editor.settings.question =
        Question { assignment: settings.question.assignment.solved(), ..settings.question.clone() };
    editor.settings.question.assignment.order = Default::default();
    let sheet = |editor: &Editor| {
        let question = editor.settings.spelled_out().question;
        Some((
            rule::sheet(&question, &*prepare(&question)?)?,
            reading(Rules { unit: Unit::Char, ..question.rules() }),
        ))
    };
    let mut sheets: Vec<(Sheet, String)> = Vec::new();
    match exercises {
        None => sheets.extend(sheet(&editor)),
        Some((size, first, copies)) => {
            let copies = count(copies)? as usize;
            // A problem with few inputs has to repeat them.
            for (tries, seed) in (first..).take(20 * MOST as usize).enumerate() {
                editor.choose_exercise(size, seed);
                let is_new = |new: &(Sheet, String)| {
                    tries > 10 * copies || sheets.iter().all(|old| old.0.input != new.0.input)
                };
                sheets.extend(sheet(&editor).filter(is_new));
                if sheets.len() == copies {
                    break;
                }
            }
        }
    }
    if sheets.is_empty() { Err(ExportError::LargeWorksheet) } else { Ok(html::document(&sheets)) }
}

/// Worksheets for so many different exercises, from the seed `first` on. `copies` is as typed.
pub fn exercises(
    settings: &Settings,
    topic: Topic,
    size: Size,
    first: u32,
    copies: &str,
) -> Result<String, ExportError> {
    let copies = count(copies)?;
    let Question { tie, scoring, .. } = settings.question;
    let mut sheets: Vec<(Sheet, String)> = Vec::new();
    for seed in first.. {
        if sheets.len() as u64 == copies {
            break;
        }
        let sheet = sheet(
            &Question { size, seed: Some(seed), tie, scoring, ..Question::default() },
            topic,
            settings.notation(),
        )?;
        if !sheets.iter().any(|(seen, _)| seen.input == sheet.input) {
            sheets
                .push((sheet, format!("In LCS Lab these are #size={}&seed={seed}.", size.name())));
        }
    }
    Ok(html::document(&sheets))
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::settings::link;
    use crate::testing::{every_lcs, seeded};

    fn answers(fragment: &str, topic: Topic) -> Result<[String; 4], ExportError> {
        let sheet = sheet(&link::parse(fragment).settings.question, topic, Notation::Dp)?;
        Ok([0, 1, 2, 3].map(|place| sheet.questions[place].1.plain().replace('\u{fe0e}', "")))
    }

    #[test]
    fn the_keys_for_edit_distance_and_alignment_are_the_textbooks() {
        assert_eq!(
            answers("x=kitten&y=sitting&gap=-7", Topic::EditDistance).unwrap(),
            [
                "3 edits, in dp[6][7].",
                "k → s, e → i, insert g.",
                "It takes 2 edits to turn kitt into sitti.",
                "↖ 3, ↑ 4 and ← 2."
            ]
        );
        // Durbin, Eddy, Krogh and Mitchison, figures 2.5 and 2.6.
        let proteins = "x=HEAGAWGHEE&y=PAWHEAE&matrix=blosum50&gap=-8";
        assert_eq!(answers(proteins, Topic::Alignment).unwrap()[0], "1, in dp[10][7].");
        let local = answers(&format!("{proteins}&mode=local"), Topic::Alignment).unwrap();
        assert_eq!(local[..2], ["28, in dp[9][5].", "AWGHE over AW-HE."]);
        assert_eq!(
            answers("x=A&y=A&extend=0", Topic::Alignment),
            Err(ExportError::AffineWorksheet)
        );
    }

    #[test]
    fn every_problem_has_sheets_and_keys_and_a_teachers_words_stay_text() {
        let html = |link: &str, exercises| {
            of_rule(
                &link::parse(&format!("view=recurrence&{link}")).settings,
                exercises,
                crate::views::prepare_small_rule,
            )
        };
        for problem in lcs_lab_core::problems::PROBLEMS {
            let sheets =
                html(&format!("problem={}&task", problem.name), Some((Size::Medium, 1, "3")))
                    .unwrap();
            assert_eq!(sheets.matches("<section").count(), 6, "{}", problem.name);
        }
        let sheets = html("problem=rod&heading=<b>&statement=<i>", None).unwrap();
        let (sheet, key) = sheets.split_once("Answer key").unwrap();
        assert!(key.contains("<span>22</span>") && !sheet.contains("22<"));
        assert!(key.contains("<small>(0)</small><small></small><span>17<"));
        let chain = html("problem=matrix-chain", None).unwrap();
        assert!(
            !chain.contains("arrow")
                && !chain.contains("and more")
                && !chain.contains("min(15750)")
        );
        assert!(sheet.contains("&lt;b&gt;") && sheet.contains("&lt;i&gt;"));
        assert_eq!(html("problem=coins&k=99", None), Err(ExportError::LargeWorksheet));
    }

    #[test]
    fn a_sheet_says_what_is_ignored() {
        let html = |link| on_screen(&link::parse(link).settings, Topic::Lcs).unwrap();
        let ignoring = html("x=Hello+World&y=hello+word&case=ignore&space=ignore");
        assert!(ignoring.contains("Case is ignored") && ignoring.contains("Spaces are ignored"));
        assert!(!html("x=Hello&y=hello").contains("ignored"));
    }

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn a_key_lists_every_lcs_when_there_are_few(x in "A[A-D]{0,7}", y in "[A-D]{0,7}A") {
            let key = answers(&format!("x={x}&y={y}"), Topic::Lcs).unwrap();
            let all = every_lcs(&x, &[&y]);
            let is_answer = |word: &&str| !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_uppercase());
            let mut listed: Vec<_> = key[1].split([' ', '.', ';']).filter(is_answer).collect();
            listed.sort_unstable();
            prop_assume!(all.len() <= 8);
            prop_assert_eq!(listed, Vec::from_iter(&all));
        }
    }
}
