//! What the strings may have been meant as, other than what they literally are.

pub mod homework;
pub mod lists;
pub mod strands;
mod tokens;

use std::collections::HashSet;

use homework::Homework;
use lcs_lab_core::file::bare::{self, Verdict};
use lists::List;

use crate::settings::scoring::Matrix;
use crate::settings::{Case, Question, Rules, Side, Space, Unit, View, catalog};

/// The most bytes of a string that are searched for a symbol in common.
const SEARCHED: usize = 100_000;

/// Another way to read the strings.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Offer {
    /// Just the strings or the lists that they hold.
    Unwrap,
    /// As X and Y, which stand in one field.
    Split,
    /// Without white space at their ends.
    Trim,
    /// Without their brackets, quotes and equals signs.
    Unmark,
    List,
    /// This side as a list of its letters, like the other.
    Spell(Side),
    ByLetter,
    NegateGaps,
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
                ("Names, quotes and other words are compared too.", "Read without them")
            }
            Self::Split => ("This looks like two strings in one field.", "Make them X and Y"),
            Self::Trim => ("White space at an end is compared too.", "Read without it"),
            Self::Unmark => {
                ("Brackets, quotes and = are compared as letters.", "Read without them")
            }
            Self::Spell(Side::X) => {
                ("Y is a list of letters, but all of X is a single item.", "Split X into letters")
            }
            Self::Spell(Side::Y) => {
                ("X is a list of letters, but all of Y is a single item.", "Split Y into letters")
            }
            Self::ByLetter => {
                ("Each string is compared whole, as one word or item.", "Compare by letter")
            }
            Self::NegateGaps => (
                "A gap scores above 0, so gaps are rewarded. Here a penalty is a negative score.",
                "Make it negative",
            ),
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
    if is_document(question, text) { List::No } else { lists::list(text) }
}

/// The strings that `text` holds, if it has more round them and the view has fields for them.
pub fn homework<'a>(question: &Question, text: &'a str) -> Option<Homework<'a>> {
    let numeric =
        question.problem().map(|problem| problem.shape).filter(|shape| shape.is_numeric());
    let mut found = (!is_document(question, text)).then(|| homework::find(text, numeric))??;
    let fields = if question.uses(1) { catalog::arity(question.view) } else { 1 };
    if (fields, found.values.len()) == (2, 3) && text.contains(['z', 'Z']) && text.contains('=') {
        // There is no field for Z here.
        found.values.pop();
        found.is_sure = false;
    }
    (found.values.len() <= fields).then_some(found)
}

/// One line without the white space at its ends, if it has some that counts.
pub fn trimmed(text: &str) -> Option<&str> {
    let line = text.trim();
    (line.len() < text.len()
        && !line.is_empty()
        && !has_lines(text)
        && lists::list(line) != List::Sure)
        .then_some(line)
}

/// One short line without the marks that are seldom meant as letters.
pub fn unmarked(text: &str) -> Option<String> {
    (text.len() <= SEARCHED && !has_lines(text)).then(|| homework::without_marks(text))?
}

/// An offer about the form in which the strings were written down.
fn form(question: &Question, texts: [&str; 2], unit: Unit) -> Option<Offer> {
    // By line, a line end is no symbol, but one line against one is surely not what was meant.
    let is_by_letter =
        unit == Unit::Char || (unit == Unit::Line && !texts.into_iter().any(has_lines));
    let wrapped = texts.into_iter().find_map(|text| {
        homework(question, text).filter(|found| {
            found.is_sure || is_by_letter || catalog::takes_numbers(question) && found.k.is_some()
        })
    });
    let lists = texts.map(|text| list(question, text));
    let is_list = lists.contains(&List::Sure) || lists == [List::Doubtful; 2];
    let symbols = |text| Rules::from(unit).split(text);
    let reads_as_list =
        |text| unit != Unit::Char && symbols(text).eq(Rules::from(Unit::Item).split(text));
    let is_one_word = |text: &str| {
        text.trim().chars().nth(1).is_some() && text.trim().chars().all(char::is_alphabetic)
    };
    let is_spelled = |side: Side| {
        let other = texts[side.other() as usize];
        is_one_word(texts[side as usize])
            && symbols(other).nth(1).is_some()
            && symbols(other).all(|item| item.chars().count() == 1)
    };
    if let Some(found) = wrapped {
        Some(if found.values.len() > 1 { Offer::Split } else { Offer::Unwrap })
    } else if catalog::takes_numbers(question) {
        None
    } else if is_list && !texts.into_iter().all(reads_as_list) {
        Some(Offer::List)
    } else if is_by_letter
        && question.space == Space::Keep
        && texts.into_iter().any(|text| trimmed(text).is_some())
    {
        Some(Offer::Trim)
    } else if unit == Unit::Char && texts.into_iter().any(|text| unmarked(text).is_some()) {
        Some(Offer::Unmark)
    } else if matches!(unit, Unit::Word | Unit::Item) && texts.into_iter().all(is_one_word) {
        Some(Offer::ByLetter)
    } else {
        Side::BOTH
            .into_iter()
            .find(|&side| unit == Unit::Item && is_spelled(side))
            .map(Offer::Spell)
    }
}

/// Whether reading `text` as a sequence could well be meant, and would drop something.
pub fn may_be_sequence(text: &str) -> bool {
    let top = text[..text.floor_char_boundary(5000)].trim();
    let body = top.strip_prefix('>').and_then(|record| record.split('>').next()?.split_once('\n'));
    // A sequence is wrapped at 60 or more, and its first line is never the shorter.
    let is_pair = matches!(top.split_whitespace().collect::<Vec<_>>()[..], [x, y] if has_lines(top) && body.is_none() && x.len() < y.len().max(50));
    !is_pair
        && top.contains(char::is_whitespace)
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
    let unit = catalog::unit(question);
    let scoring = Some(question.scoring).filter(|_| question.view == View::Align);
    // A matrix scores a letter whatever its case.
    let has_matrix = scoring.is_some_and(|scoring| scoring.matrix.is_some());
    if scoring.is_some_and(|scoring| scoring.scores.gap.max(scoring.extend()) > 0) {
        Some(Offer::NegateGaps)
    } else if (0..2).any(|side| !settled[side] && may_be_sequence(texts[side])) {
        Some(Offer::Sequence)
    } else if let Some(offer) = form(question, texts, unit) {
        Some(offer)
    } else if !has_matrix && differ_by_case(texts, question.rules()) {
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
