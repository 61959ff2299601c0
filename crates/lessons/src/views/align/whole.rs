//! The whole alignment: its totals, its columns in rows with rulers, and the files that hold it.

use super::scores::ScoreTable;
use super::spell;
use crate::cell::{Arrow, Cell, Path};
use crate::input::{self, Sequence};
use crate::settings::scoring::{self, Mode};
use crate::settings::{Choice, Unit};
use crate::text::{Text, count, percent};

/// The columns of a line in each file, as its usual program writes them.
const FASTA: usize = 60;
const CLUSTAL: usize = 60;
const PAIR: usize = 50;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Likeness {
    Identical,
    /// Different symbols that score above 0.
    Similar,
    Different,
    Gap,
}

impl Likeness {
    fn of(table: &ScoreTable, (cell, arrow): (Cell, Arrow)) -> Self {
        match arrow {
            Arrow::Diagonal if table.matches(cell) => Self::Identical,
            Arrow::Diagonal if table.pair(cell) > 0 => Self::Similar,
            Arrow::Diagonal => Self::Different,
            Arrow::Up | Arrow::Left => Self::Gap,
        }
    }

    /// As EMBOSS marks it.
    pub fn mark(self) -> &'static str {
        ["|", ":", ".", " "][self as usize]
    }

    pub fn class(self) -> &'static str {
        ["match", "shared", "plain", "quiet"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Totals {
    pub length: u64,
    pub identical: u64,
    /// Those that are identical count too.
    pub similar: u64,
    pub gaps: u64,
    pub longest_gap: u64,
}

impl Totals {
    pub fn count(table: &ScoreTable, path: &Path) -> Self {
        let pairs = path.diagonals(path.moves);
        let likeness = || pairs.iter().map(|&cell| Likeness::of(table, (cell, Arrow::Diagonal)));
        let corners = path.corners(0..path.moves);
        let gaps =
            corners.windows(2).map(|leg| (leg[0].i - leg[1].i).abs_diff(leg[0].j - leg[1].j));
        Self {
            length: path.moves as u64,
            identical: likeness().filter(|&pair| pair == Likeness::Identical).count() as u64,
            similar: likeness().filter(|&pair| pair != Likeness::Different).count() as u64,
            gaps: (path.moves - pairs.len()) as u64,
            longest_gap: gaps.max().unwrap_or(0) as u64,
        }
    }

    pub fn shares(&self) -> [(&'static str, u64); 3] {
        [("Identity", self.identical), ("Similarity", self.similar), ("Gaps", self.gaps)]
    }

    pub fn summary(&self) -> Text {
        let [identical, similar, gaps] = self.shares().map(|(_, part)| percent(part, self.length));
        say!(
            "{}: {} identical, {} similar, {} gaps",
            count(self.length, "column"),
            identical,
            similar,
            gaps
        )
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    /// The symbol of X and of Y, or a dash.
    pub symbols: [String; 2],
    /// Their places, counting from 1.
    pub places: [Option<usize>; 2],
    pub likeness: Likeness,
    /// The step that traces it.
    pub step: u64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Fasta,
    Clustal,
    /// EMBOSS's `srspair`.
    Pairwise,
}

pub const FORMATS: [(Format, &str, &str); 3] = [
    (Format::Fasta, "Aligned FASTA", "alignment.fasta"),
    (Format::Clustal, "Clustal", "alignment.aln"),
    (Format::Pairwise, "Pairwise text", "alignment.txt"),
];

#[derive(Clone, Copy)]
pub struct Whole<'a> {
    pub table: &'a ScoreTable,
    pub path: &'a Path,
    pub totals: Totals,
    /// The step that traces the last column.
    pub(super) first_move: u64,
}

impl Whole<'_> {
    /// Counting from 0, on the left.
    pub fn column(&self, number: usize) -> Column {
        let back = self.path.moves - 1 - number;
        let (table, (cell, arrow)) = (self.table, self.path.nth(back));
        let places =
            [(arrow != Arrow::Left).then_some(cell.i), (arrow != Arrow::Up).then_some(cell.j)];
        let symbol = |string: &Sequence, place: Option<usize>| match place {
            Some(place) if string.has_words() => string.long_label(place),
            Some(place) if string.spelling(place).len() == 1 && string.spelling(place) > " " => {
                string.spelling(place).into()
            }
            Some(place) => string.label(place),
            None => "-".into(),
        };
        Column {
            symbols: [symbol(&table.x, places[0]), symbol(&table.y, places[1])],
            places,
            likeness: Likeness::of(table, (cell, arrow)),
            step: self.first_move + back as u64,
        }
    }

    /// Whether it can be written for programs that read sequences: a letter a column.
    pub fn is_of_residues(&self) -> bool {
        let is_residue = |byte: u8| byte.is_ascii_alphabetic() || byte == b'*';
        let is_sequence = |string: &Sequence| {
            string.unit == Unit::Char && (1..=string.len()).all(|place| matches!(string.spelling(place).as_bytes(), &[byte] if is_residue(byte)))
        };
        self.path.moves > 0 && is_sequence(&self.table.x) && is_sequence(&self.table.y)
    }

    /// "Score 292.5, global, with BLOSUM62, gap -10, extend -0.5".
    pub fn heading(&self) -> String {
        let (score, scoring) = (spell(self.table.score()), &self.table.scoring);
        let part = match (scoring.mode, self.path.end, self.table.best) {
            (Mode::Local, from, to) if self.path.moves > 0 => {
                format!(", X[{}..{}] with Y[{}..{}]", from.i + 1, to.i, from.j + 1, to.j)
            }
            _ => String::new(),
        };
        format!("Score {score}, {}{part}; {}", scoring.mode.name(), scoring.summary())
    }

    /// `names` are the records' own. Each format takes their first word.
    pub fn write(&self, format: Format, names: [&str; 2]) -> String {
        let names = usable(names);
        let blocks = |width: usize| {
            let moves = self.path.moves;
            (0..moves).step_by(width).map(move |first| {
                (first..moves.min(first + width))
                    .map(|number| self.column(number))
                    .collect::<Vec<_>>()
            })
        };
        let row = |block: &[Column], side: usize| {
            block.iter().map(|column| &*column.symbols[side]).collect::<String>()
        };
        let mut text = String::new();
        match format {
            Format::Fasta => {
                for (side, name) in names.iter().enumerate() {
                    text += &format!(">{name}\n");
                    text.extend(blocks(FASTA).map(|block| row(&block, side) + "\n"));
                }
            }
            Format::Clustal => {
                text += "CLUSTAL multiple sequence alignment, from LCS Lab\n\n";
                for block in blocks(CLUSTAL) {
                    let marks: String = block
                        .iter()
                        .map(|column| ["*", ":", " ", " "][column.likeness as usize])
                        .collect();
                    let [x, y] =
                        [0, 1].map(|side| format!("{:16}{}", names[side], row(&block, side)));
                    text += &format!("\n{x}\n{y}\n{:16}{marks}\n", "");
                }
            }
            Format::Pairwise => {
                text += &self.pairwise_header(&names);
                let mut used = [self.path.end.i, self.path.end.j];
                let width = if self.table.x.has_words() { 10 } else { PAIR };
                blocks(width)
                    .for_each(|block| text += &self.pairwise_block(&block, &names, &mut used));
                text += "\n#---------------------------------------\n#---------------------------------------\n";
            }
        }
        text
    }

    fn pairwise_header(&self, [x, y]: &[String; 2]) -> String {
        let (scoring, length) = (&self.table.scoring, self.totals.length);
        let (thick, thin) = ("#".repeat(40), format!("#{}", "=".repeat(39)));
        let mut text =
            format!("{thick}\n# Program: LCS Lab\n# Align_format: srspair\n{thick}\n\n{thin}\n#\n");
        text += &format!("# Aligned_sequences: 2\n# 1: {x}\n# 2: {y}\n");
        let pairs = || {
            format!(
                "match {}, mismatch {}",
                scoring.in_force("match"),
                scoring.in_force("mismatch")
            )
        };
        let matrix = scoring.matrix.map_or_else(pairs, |matrix| scoring::describe(matrix).0.into());
        let [open, extend] = [scoring.scores.gap, scoring.extend()].map(|score| spell(-score));
        text += &format!(
            "# Matrix: {matrix}\n# Gap_penalty: {open}\n# Extend_penalty: {extend}\n#\n# Length: {length}\n"
        );
        for (name, part) in self.totals.shares() {
            let tenths = (1000 * part + length / 2) / length.max(1);
            text += &format!("# {name}: {part}/{length} ({}.{}%)\n", tenths / 10, tenths % 10);
        }
        text + &format!("# Score: {}\n#\n#\n{thin}\n\n", spell(self.table.score()))
    }

    /// `used` counts the symbols of each string that come before the block.
    fn pairwise_block(
        &self,
        block: &[Column],
        names: &[String; 2],
        used: &mut [usize; 2],
    ) -> String {
        let gap = usize::from(self.table.x.has_words());
        let spaced = |piece: &dyn Fn(&Column) -> &str| {
            let padded = |column: &Column| {
                let width =
                    input::columns(&column.symbols[0]).max(input::columns(&column.symbols[1]));
                [piece(column), &" ".repeat(width + gap - input::columns(piece(column)))].concat()
            };
            block.iter().map(padded).collect::<String>()
        };
        let [x, y] = [0, 1].map(|side| {
            let symbols = block.iter().filter(|column| column.places[side].is_some()).count();
            let first = (used[side] + symbols.min(1)).to_string();
            used[side] += symbols;
            // Readers expect the letters at column 21, so a long number takes room from the name.
            let room = 19 - first.len().max(6);
            format!(
                "{:room$.room$} {first:>6} {} {:>6}",
                names[side],
                spaced(&|column| &column.symbols[side]),
                used[side]
            )
        });
        format!("{x}\n{:21}{}\n{y}\n\n", "", spaced(&|column| column.likeness.mark()))
    }
}

/// Two different names of up to 13 plain characters.
fn usable(names: [&str; 2]) -> [String; 2] {
    let plain = |name: &str| -> String {
        let word = name.split_whitespace().next().unwrap_or_default();
        word.chars().filter(|&c| c.is_ascii_alphanumeric() || "_.-|".contains(c)).take(13).collect()
    };
    match names.map(plain) {
        [x, y] if x == y || x.is_empty() || y.is_empty() => ["X".into(), "Y".into()],
        names => names,
    }
}
