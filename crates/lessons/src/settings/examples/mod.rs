//! Strings worth trying, each chosen to show one thing.

mod diff;

use crate::settings::{Name, Question, Unit, View, unit_of};

#[derive(Clone, Copy)]
pub struct Example {
    pub strings: [&'static str; 3],
    pub unit: Unit,
    pub shows: &'static str,
    /// Its name, if the strings are too long to stand for one.
    pub title: &'static str,
    /// Whether `strings` are the names of files in public/examples/.
    pub fetched: bool,
    /// The settings of an alignment that it is meant for.
    pub scoring: &'static [(Name, &'static str)],
}

impl Example {
    /// Its title, or else its strings.
    pub fn heading(&self, view: View) -> String {
        if !self.title.is_empty() {
            return self.title.into();
        }
        let strings = self.strings.map(|text| if text.is_empty() { "ε" } else { text });
        strings[..super::catalog::arity(view)].join(" / ")
    }
}

const fn letters(x: &'static str, y: &'static str, shows: &'static str) -> Example {
    Example {
        strings: [x, y, ""],
        unit: Unit::Char,
        shows,
        title: "",
        fetched: false,
        scoring: &[],
    }
}

const fn trio(strings: [&'static str; 3], shows: &'static str) -> Example {
    Example { strings, ..letters("", "", shows) }
}

const TABLE: &[Example] = &[
    letters("AGGTAB", "GXTXAYB", "The classic: kept letters need not be neighbours"),
    letters("ABCBDAB", "BDCABA", "Several answers: the tie rule picks one"),
    letters("COMPUTATIONAL", "COMMUNICATION", "Long runs of matches make long diagonals"),
    letters("BANANA", "ATANA", "A shared ending lets memoization skip most cells"),
    letters("GATTACA", "GCATGCU", "Bases of genes: few letters, so many memo hits"),
    letters("ABCDEF", "ABCDEF", "Equal strings: memoization’s best case"),
    letters("ABC", "XYZ", "Nothing in common: memoization’s worst case"),
    letters("ABC", "", "One string empty: only the base case is left"),
    Example {
        unit: Unit::Word,
        ..letters(
            "the cat sat on the mat",
            "the old cat lay on a mat",
            "Two sentences by word: the idea behind a diff",
        )
    },
];

const BRUTE_FORCE: &[Example] = &[
    letters("STONE", "LONGEST", "Five letters: 32 subsequences to try"),
    letters("AGGTAB", "GXTXAYB", "One more letter doubles the work"),
    letters("CAT", "TACTIC", "The order of the letters decides"),
    letters("COMPUTATIONAL", "COMMUNICATION", "8,192 tries, for what 169 cells can do"),
];

const RECURSION: &[Example] = &[
    letters("COAT", "CART", "A small tree that already repeats itself"),
    letters("AGGTAB", "GXTXAYB", "346 calls, for 42 cells"),
    letters("COMPUTATIONAL", "COMMUNICATION", "1,830,687 calls, for 169 cells"),
    letters("ABCDEF", "ABCDEF", "Matches never branch"),
    letters(
        "AAAAAAAAAAAAAAAAAAAAAAAAA",
        "BBBBBBBBBBBBBBBBBBBBBBBBB",
        "The largest tree: 252 trillion calls",
    ),
];

const ALL: &[Example] = &[
    letters("GAC", "AGCAT", "Three answers, and more paths than that"),
    letters("ABCBDAB", "BDCABA", "The textbook’s pair has three answers"),
    letters("ABCDEFGH", "BADCFEHG", "Each swapped pair doubles the answers"),
    letters("AXYB", "AZWB", "Many paths, one answer"),
];

const TWO_ROWS: &[Example] = &[
    letters("REMEMBERS", "MEMORY", "Ten rows, two at a time"),
    letters("GATTACA", "TAGCATGCAGTACA", "The rows run along the shorter string"),
    letters("COMPUTATIONAL", "COMMUNICATION", "28 cells held, of 196"),
];

const HIRSCHBERG: &[Example] = &[
    letters("AGTACGCA", "TATGCTA", "Eight rows halve three times"),
    letters("ABCD", "ACBD", "The smallest case worth splitting twice"),
    letters("COMPUTATIONAL", "COMMUNICATION", "The rectangles close in on the path"),
];

const HAEMOGLOBIN: [&str; 2] = [
    "MVLSPADKTNVKAAWGKVGAHAGEYGAEALERMFLSFPTTKTYFPHFDLSHGSAQVKGHG\
     KKVADALTNAVAHVDDMPNALSALSDLHAHKLRVDPVNFKLLSHCLLVTLAAHLPAEFTP\
     AVHASLDKFLASVSTVLTSKYR",
    "MVHLTPEEKSAVTALWGKVNVDEVGGEALGRLLVVYPWTQRFFESFGDLSTPDAVMGNPK\
     VKAHGKKVLGAFSDGLAHLDNLKGTFATLSELHCDKLHVDPENFRLLGNVLVCVLAHHFG\
     KEFTPPVQAAYQKVVAGVANALAHKYH",
];

const ALIGN: &[Example] = &[
    letters("CCAGC", "AAGCC", "Matches, a mismatch and two gaps"),
    letters("TTGCA", "GCA", "The traceback runs along the edge"),
    letters("GATTACA", "GCATGCU", "The usual textbook pair"),
    letters("KITTEN", "SITTING", "Try it with the Edit distance preset"),
    Example {
        scoring: &[(Name::Mode, "local"), (Name::Matrix, "blosum50"), (Name::Gap, "-8")],
        ..letters(
            "PAWHEAE",
            "HEAGAWGHEE",
            "One pair in three modes: local 28, overlap 25, global 1",
        )
    },
    Example {
        scoring: &[(Name::Match, "2"), (Name::Gap, "-3"), (Name::Extend, "-1")],
        ..letters(
            "CGTGTGT",
            "CTGG",
            "One event, one long gap. With Extend at -3 it splits in three",
        )
    },
    Example {
        title: "Human haemoglobin α / β",
        scoring: &[(Name::Matrix, "blosum62"), (Name::Gap, "-10"), (Name::Extend, "-0.5")],
        ..letters(HAEMOGLOBIN[0], HAEMOGLOBIN[1], "UniProt P69905 and P68871")
    },
];

const THREE: &[Example] = &[
    trio(["CART", "COAT", "CHAT"], "Three letters that all three share"),
    trio(["AAB", "BAA", "B"], "Two first and then the third can be too short"),
    trio(["GATTACA", "GCATGCA", "ATGCTA"], "The cube grows fast: 294 cells"),
];

const CIRCULAR: &[Example] = &[
    letters("abcde", "cdeab", "The same ring, cut in two places"),
    letters("GATTACAG", "TACCGGAT", "A circular genome with one change"),
    letters("ABABAB", "BABA", "Equal bests: the smallest rotation counts"),
];

/// What is shown when no strings are given.
pub fn first(question: &Question) -> Example {
    match question.problem() {
        Some(problem) => Example {
            unit: unit_of(problem.shape),
            ..letters(problem.example.0, problem.example.1, problem.statement)
        },
        None if question.goal().is_some_and(|goal| !goal.inputs()[0]) => letters("", "", ""),
        None => of(question.view)[0],
    }
}

/// A view's examples.
pub fn of(view: View) -> &'static [Example] {
    match view {
        View::BruteForce => BRUTE_FORCE,
        View::Recursion => RECURSION,
        View::All => ALL,
        View::TwoRows => TWO_ROWS,
        View::Hirschberg => HIRSCHBERG,
        View::Align => ALIGN,
        View::Three => THREE,
        View::Circular => CIRCULAR,
        View::Diff => diff::EXAMPLES,
        _ => TABLE,
    }
}

/// Five to eight symbols from a small stock, so that there are matches, mismatches and ties.
/// `random` gives numbers from 0 up to 1.
pub fn random(unit: Unit, random: &mut impl FnMut() -> f64) -> String {
    let stock = match unit {
        Unit::Char => ["A", "B", "C", "D"],
        Unit::Word | Unit::Line => ["red", "green", "blue", "gold"],
        Unit::Item => ["3", "7", "10", "42"],
    };
    let mut one_of_four = || (random() * 4.0) as usize;
    let symbols: Vec<_> = (0..5 + one_of_four()).map(|_| stock[one_of_four()]).collect();
    symbols.join(unit.separator())
}
