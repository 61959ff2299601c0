//! The usual wrong programs. A bug is named only if it gives every cell of the student's table.

use crate::cell::Symbol;
use crate::text::Text;

/// A cell's value from the diagonal, above and left.
type Rule = fn([i64; 3]) -> i64;

/// The two loops, with all that can go wrong in them. A pair has the rows first.
#[derive(Clone, Copy)]
pub struct Program {
    matched: Rule,
    mismatched: Rule,
    /// What a cell holds until it is written.
    blank: i64,
    /// Whether every row is the same list.
    shared: bool,
    /// Whether the table has m × n cells.
    small: bool,
    /// Whether the loops start at 0, where -1 is the last place, as in Python.
    early: bool,
    /// Whether a loop leaves out its last turn.
    short: [bool; 2],
    /// Whether it takes symbol i, counting from 0, in place of symbol i - 1.
    ahead: [bool; 2],
}

pub const RIGHT: Program = Program {
    matched: |[diagonal, ..]| diagonal + 1,
    mismatched: |[_, up, left]| up.max(left),
    blank: 0,
    shared: false,
    small: false,
    early: false,
    short: [false; 2],
    ahead: [false; 2],
};

impl Program {
    pub fn run(self, strings: [&[Symbol]; 2]) -> Vec<Vec<i64>> {
        let [rows, columns] = strings.map(|string| string.len() + usize::from(!self.small));
        let before = |place: usize, length: usize| (place + length - 1) % length;
        // Past their ends two strings are equal, in C and in JavaScript.
        let symbol = |axis: usize, place| {
            let string = strings[axis];
            string.get(if self.ahead[axis] { place } else { before(place, string.len()) })
        };
        let list = |i| if self.shared { 0 } else { i };
        let mut dp = vec![vec![self.blank; columns]; rows];
        let first = usize::from(!self.early);
        for i in first..rows - usize::from(self.short[0]) {
            for j in first..columns - usize::from(self.short[1]) {
                let here = list(i);
                let above = list(before(i, rows));
                let left = before(j, columns);
                let rule =
                    if symbol(0, i) == symbol(1, j) { self.matched } else { self.mismatched };
                dp[here][j] = rule([dp[above][left], dp[above][j], dp[here][left]]);
            }
        }
        (0..rows).map(|i| dp[list(i)].clone()).collect()
    }

    /// Whether it prints `cells`, which have a row 0 and a column 0, if only of blanks.
    fn prints(self, cells: &[Vec<Option<i64>>], strings: [&[Symbol]; 2]) -> bool {
        let skipped = usize::from(self.small);
        let is_same = |(theirs, ours): (&Vec<Option<i64>>, Vec<i64>)| {
            theirs[skipped..]
                .iter()
                .zip(ours)
                .all(|(theirs, ours)| theirs.is_none_or(|v| v == ours))
        };
        cells[skipped..].iter().zip(self.run(strings)).all(is_same)
    }

    /// Each that is off by one in some way. A table that has zeros is not too small.
    fn off_by_ones(has_zeros: bool) -> Vec<Self> {
        const PAIRS: [[bool; 2]; 4] = [[false, false], [true, false], [false, true], [true, true]];
        let mut programs = Vec::new();
        for small in [false, true] {
            for early in [false, true] {
                for ahead in PAIRS {
                    programs.extend(PAIRS.map(|short| Self {
                        small,
                        early,
                        ahead,
                        short,
                        ..RIGHT
                    }));
                }
            }
        }
        programs.retain(|program| program.slips() > 0 && !(has_zeros && program.small));
        programs
    }

    fn slips(self) -> usize {
        let pairs = [self.short, self.ahead].map(|pair| pair.contains(&true));
        pairs.into_iter().chain([self.small, self.early]).filter(|&slip| slip).count()
    }
}

pub struct Bug {
    pub name: &'static str,
    pub advice: Text,
}

const BETTER: &str = "A mismatch drops one symbol or the other, and keeps the larger result.";

const MISTAKEN: [(&str, &str, Program); 10] = [
    (
        "no base case",
        "The table starts as -1, and the loops read that. Set row 0 and column 0 to 0.",
        Program { blank: -1, ..RIGHT },
    ),
    (
        "never adding anything",
        "Check that two equal symbols do compare as equal, and that a match adds 1.",
        Program { matched: |_| 0, ..RIGHT },
    ),
    (
        "rows that are all one shared list",
        "Repeating a row, by * in Python or fill in JavaScript, makes no copies. Make each row in a loop.",
        Program { shared: true, ..RIGHT },
    ),
    (
        "the diagonal on a mismatch",
        "That drops both symbols. Only one must go, so take the larger of the other two neighbours.",
        Program { mismatched: |[diagonal, ..]| diagonal, ..RIGHT },
    ),
    (
        "reset to zero on a mismatch",
        "That finds the longest common substring. A subsequence may skip, so keep the larger neighbour.",
        Program { mismatched: |_| 0, ..RIGHT },
    ),
    (
        "adding 1 to a neighbour on a match",
        "That can use a symbol twice. A match uses up both, so add 1 to the diagonal.",
        Program { matched: |[_, up, left]| up.max(left) + 1, ..RIGHT },
    ),
    ("min in place of max", BETTER, Program { mismatched: |[_, up, left]| up.min(left), ..RIGHT }),
    ("reading only the row before", BETTER, Program { mismatched: |[_, up, _]| up, ..RIGHT }),
    ("reading only the column before", BETTER, Program { mismatched: |[.., left]| left, ..RIGHT }),
    (
        "adding 1 on a mismatch",
        "The symbols differ, so there is nothing new to keep.",
        Program { mismatched: |[_, up, left]| up.max(left) + 1, ..RIGHT },
    ),
];

/// Every bug that gives `cells`, the likeliest first. `suffixes` says that the strings are reversed.
pub fn fitting(cells: &[Vec<Option<i64>>], strings: [&[Symbol]; 2], suffixes: bool) -> Vec<Bug> {
    let has_zeros = cells[0].iter().any(Option::is_some);
    // A row 0 that is like all others gives that bug away, whatever else is wrong.
    let is_shared = has_zeros
        && cells[0].iter().flatten().any(|&value| value != 0)
        && cells.iter().all(|row| *row == cells[0]);
    let fits = |&(_, _, program): &(&str, &str, Program)| {
        program.shared && is_shared || program.prints(cells, strings)
    };
    let named = MISTAKEN.into_iter().filter(fits);
    let mut bugs: Vec<_> =
        named.map(|(name, advice, _)| Bug { name, advice: say!(advice) }).collect();
    // A slip is most often made in both loops, so of equals the last is likeliest.
    let fitting = Program::off_by_ones(has_zeros)
        .into_iter()
        .rev()
        .filter(|program| program.prints(cells, strings));
    bugs.extend(fitting.min_by_key(|program| program.slips()).map(|program| Bug {
        name: "off by one",
        advice: if suffixes {
            say!("Check where the loops start and end, and the index of each symbol.")
        } else {
            off_by_one(program)
        },
    }));
    bugs
}

fn off_by_one(program: Program) -> Text {
    if program.small {
        return say!("The table needs a row and a column more, for the empty prefixes.");
    }
    let code = |text: &str| Text::quote(text.into());
    let mut advice = Text::default();
    if program.early {
        advice.push(&"The loops start at 0, which is the base case. ");
    }
    advice.push(&match program.short {
        [true, true] => "The loops never reach the last row and column. ",
        [true, false] => "The loop never reaches the last row. ",
        [false, true] => "The loop never reaches the last column. ",
        [false, false] => "",
    });
    if let Some(axis) = program.ahead.iter().position(|&ahead| ahead) {
        let [line, right, wrong] = [["row i", "[i-1]", "[i]"], ["column j", "[j-1]", "[j]"]][axis];
        let both = if program.ahead == [true; 2] { " The same goes for j." } else { "" };
        advice.push(&say!(
            "Strings count from 0, so {} needs the symbol at {}, not {}.{}",
            line,
            code(right),
            code(wrong),
            both
        ));
    }
    advice
}
