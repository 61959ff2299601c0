//! What the strings may have been meant as, other than what they literally are.

pub mod homework;
pub mod strands;

use std::collections::HashSet;

use lcs_lab_core::file::bare::{self, Verdict};

use crate::settings::scoring::Matrix;
use crate::settings::{Case, Question, Rules, Side, Unit, View, catalog};
use homework::List;

/// The most bytes of a string that are searched for a symbol in common.
const SEARCHED: usize = 100_000;

/// Another way to read the strings.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Offer {
    /// Without their names, quotes or last line end.
    Unwrap,
    List,
    Sequence,
    IgnoreCase,
    UAsT(Side),
    OtherStrand,
    /// The usual scoring of such sequences.
    Scoring(Matrix),
}

impl Offer {
    /// What the page says, and its button.
    pub fn words(self) -> (&'static str, &'static str) {
        match self {
            Self::Unwrap => {
                ("Names, quotes and a last line end are compared too.", "Read without them")
            }
            Self::List => {
                ("This looks like a list, but it is not compared item by item.", "Read as a list")
            }
            Self::Sequence => {
                ("This may be DNA or protein, but it is compared as text.", "Read as a sequence")
            }
            Self::IgnoreCase => {
                ("X and Y share nothing, but only because of letter case.", "Ignore case")
            }
            Self::UAsT(Side::X) => {
                ("X is RNA and Y is DNA, and U does not match T.", "Read U as T")
            }
            Self::UAsT(Side::Y) => {
                ("X is DNA and Y is RNA, and U does not match T.", "Read U as T")
            }
            Self::Scoring(Matrix::DnaFull) => {
                ("DNA is usually scored with DNAfull, gap -10 and extend -0.5.", "Use that scoring")
            }
            Self::Scoring(_) => (
                "Proteins are usually scored with BLOSUM62, gap -10 and extend -0.5.",
                "Use that scoring",
            ),
            Self::OtherStrand => {
                ("Y fits X far better from its other strand.", "Take Y’s reverse complement")
            }
        }
    }
}

pub fn has_lines(text: &str) -> bool {
    text.trim().contains(['\n', '\r'])
}

/// In a diff, several lines are a file, whatever they hold.
fn is_document(question: &Question, text: &str) -> bool {
    question.view == View::Diff && has_lines(text)
}

pub fn list(question: &Question, text: &str) -> List {
    if is_document(question, text) { List::No } else { homework::list(text) }
}

/// The strings that `text` holds, if it has more around them.
pub fn unwrapped<'a>(question: &Question, text: &'a str) -> Option<Vec<&'a str>> {
    let fits = |values: &Vec<&str>| values.len() <= catalog::arity(question.view);
    let values = (!is_document(question, text)).then(|| homework::unwrapped(text)).flatten();
    let line =
        || homework::without_line_end(text).filter(|line| homework::list(line) != List::Sure);
    values.filter(fits).or_else(|| Some(vec![line()?]))
}

/// Whether reading `text` as a sequence could well be meant, and would drop something.
pub fn may_be_sequence(text: &str) -> bool {
    let top = text[..text.floor_char_boundary(5000)].trim();
    let body = top.strip_prefix('>').and_then(|record| record.split('>').next()?.split_once('\n'));
    top.contains(char::is_whitespace)
        && bare::judge(body.map_or(top, |(_, body)| body)) >= Verdict::Doubtful
}

/// Whether no symbol with a letter in it is in both, though one would be without its case.
fn differ_by_case(texts: [&str; 2], rules: Rules) -> bool {
    let share = |case| {
        let [x, y] = texts
            .map(|text| rules.split(text).filter(|symbol| symbol.contains(char::is_alphabetic)));
        let key = |symbol| Rules { case, ..rules }.key(symbol);
        let known: HashSet<_> = x.map(key).collect();
        y.map(key).any(|key| known.contains(&key))
    };
    // Other scripts take a call to the browser for each symbol.
    let most = |text: &str| if text.is_ascii() { SEARCHED } else { SEARCHED / 50 };
    rules.case == Case::Keep
        && texts.iter().all(|text| text.len() <= most(text))
        && !share(Case::Keep)
        && share(Case::Ignore)
}

/// The one offer that is most worth making. A side is `settled` if its kind is not in question.
pub fn offer(question: &Question, settled: [bool; 2]) -> Option<Offer> {
    let [x, y, _] =
        question.strings.each_ref().map(|text| text.as_deref().map_or("", String::as_str));
    let texts = [x, y];
    let unit = question.unit;
    let is_wrapped = |text: &str| {
        let only_line_end =
            |values: &Vec<&str>| homework::without_line_end(text) == Some(values[0]);
        // By line, a line end is no symbol, but one line against one is surely not what was meant.
        let counts = unit == Unit::Char || (unit == Unit::Line && !has_lines(x) && !has_lines(y));
        unwrapped(question, text).is_some_and(|values| counts || !only_line_end(&values))
    };
    let lists = texts.map(|text| list(question, text));
    let is_list = lists.contains(&List::Sure) || lists == [List::Doubtful; 2];
    let reads_as_list = |text: &str| match unit {
        Unit::Char => false,
        _ => Rules::from(unit).split(text).eq(Rules::from(Unit::Item).split(text)),
    };
    if (0..2).any(|side| !settled[side] && may_be_sequence(texts[side])) {
        Some(Offer::Sequence)
    } else if texts.into_iter().any(is_wrapped) {
        Some(Offer::Unwrap)
    } else if is_list && !texts.into_iter().all(reads_as_list) {
        Some(Offer::List)
    } else if differ_by_case(texts, question.rules()) {
        Some(Offer::IgnoreCase)
    } else if unit != Unit::Char {
        None
    } else if let Some(side) = strands::rna_beside_dna(texts) {
        Some(Offer::UAsT(Side::BOTH[side]))
    } else if strands::fits_better_reversed(texts) {
        Some(Offer::OtherStrand)
    } else {
        let scoring = question.scoring;
        let is_wanted = |usual: &Matrix| match scoring.matrix {
            Some(matrix) => (matrix == Matrix::DnaFull) != (*usual == Matrix::DnaFull),
            None => !scoring.is_affine(),
        };
        let usual = (question.view == View::Align).then(|| usual_matrix(texts, settled));
        usual.flatten().filter(is_wanted).map(Offer::Scoring)
    }
}

/// The matrix for two sequences, if they are such and it has all their letters.
fn usual_matrix(texts: [&str; 2], settled: [bool; 2]) -> Option<Matrix> {
    let is_sequence = |side: usize| {
        settled[side] || texts[side].len() >= 30 && bare::judge(texts[side]) == Verdict::Sequence
    };
    let letters = || texts.iter().flat_map(|text| text.bytes().take(SEARCHED));
    let bases = letters().filter(|letter| b"ACGTUN".contains(&letter.to_ascii_uppercase())).count();
    let matrix =
        if 10 * bases >= 9 * letters().count() { Matrix::DnaFull } else { Matrix::Blosum62 };
    let has_all = letters().all(|letter| matrix.row(letter.into()).is_some());
    // Too short to be sure of, but whoever aligns so many capitals hardly means words.
    let are_capitals = texts.iter().all(|text| text.len() >= 20)
        && letters().all(|letter| letter.is_ascii_uppercase());
    (has_all && (are_capitals || (0..2).any(is_sequence))).then_some(matrix)
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
