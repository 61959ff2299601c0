//! An alignment in the files that biologists' programs read.

use crate::files::Origin;
use crate::input::{self, Sequence};
use crate::settings::{Name, Unit, scoring};
use crate::table::scores::spell;
use crate::table::scores::whole::{Column, Likeness, WholeAlignment};

/// The columns of a line in each file, as its usual program writes them.
const FASTA: usize = 60;
const CLUSTAL: usize = 60;
const PAIR: usize = 50;

/// The words of a line of pairwise text.
const WORDS: usize = 10;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Fasta,
    Clustal,
    /// EMBOSS's `srspair`.
    Pairwise,
}

impl Format {
    pub fn label(self) -> &'static str {
        match self {
            Self::Fasta => "Aligned FASTA",
            Self::Clustal => "Clustal",
            Self::Pairwise => "Pairwise text",
        }
    }

    pub fn file_name(self) -> &'static str {
        match self {
            Self::Fasta => "alignment.fasta",
            Self::Clustal => "alignment.aln",
            Self::Pairwise => "alignment.txt",
        }
    }
}

/// Whether each symbol is one letter or a stop.
fn is_of_residues(string: &Sequence) -> bool {
    let is_residue = |place| match string.spelling(place).as_bytes() {
        &[byte] => byte.is_ascii_alphabetic() || byte == b'*',
        _ => false,
    };
    string.unit == Unit::Char && (1..=string.len()).all(is_residue)
}

fn row(block: &[Column], side: usize) -> String {
    block.iter().map(|column| &*column.symbols[side]).collect()
}

impl WholeAlignment<'_> {
    /// Those that it can be written in. The first two take only residues.
    pub fn formats(&self) -> &'static [Format] {
        if self.path.moves > 0 && is_of_residues(&self.table.x) && is_of_residues(&self.table.y) {
            &[Format::Fasta, Format::Clustal, Format::Pairwise]
        } else {
            &[Format::Pairwise]
        }
    }

    /// `records` are those of X and Y. Each format takes the first word of their names.
    pub fn write(&self, format: Format, records: &[Origin; 2]) -> String {
        let names = usable(records.each_ref().map(|record| &*record.name));
        let reversed = names.iter().zip(records).filter(|(_, record)| record.is_reversed);
        let note: String =
            reversed.map(|(name, _)| format!("; {name} is the reverse complement")).collect();
        match format {
            Format::Fasta => self.fasta(&self.with_positions(names), records),
            Format::Clustal => self.clustal(&self.with_positions(names), &note),
            Format::Pairwise => self.pairwise(&names, &note),
        }
    }

    /// A part of a sequence is named `name/first-last`, as in Pfam and Jalview.
    fn with_positions(&self, names: [String; 2]) -> [String; 2] {
        let (before, last) = (self.path.end, self.path.after(0));
        match self.table.is_local() {
            true => [
                format!("{}/{}-{}", names[0], before.i + 1, last.i),
                format!("{}/{}-{}", names[1], before.j + 1, last.j),
            ],
            false => names,
        }
    }

    /// Its columns, so many at a time.
    fn blocks(&self, width: usize) -> impl Iterator<Item = Vec<Column>> {
        let length = self.path.moves;
        let block = move |first: usize| {
            (first..length.min(first + width)).map(|number| self.column(number)).collect()
        };
        (0..length).step_by(width).map(block)
    }

    fn fasta(&self, names: &[String; 2], records: &[Origin; 2]) -> String {
        let mut text = String::new();
        for (side, name) in names.iter().enumerate() {
            let strand = if records[side].is_reversed { " reverse complement" } else { "" };
            text += &format!(">{name}{strand}\n");
            text.extend(self.blocks(FASTA).map(|block| row(&block, side) + "\n"));
        }
        text
    }

    fn clustal(&self, names: &[String; 2], note: &str) -> String {
        let mark = |column: &Column| match column.likeness {
            Likeness::Identical => '*',
            Likeness::Similar => ':',
            Likeness::Different | Likeness::Gap => ' ',
        };
        let mut text = format!("CLUSTAL multiple sequence alignment, from LCS Lab{note}\n\n");
        let width = names.iter().map(|name| name.len() + 3).fold(16, usize::max);
        for block in self.blocks(CLUSTAL) {
            let [x, y] = [0, 1].map(|side| format!("{:width$}{}", names[side], row(&block, side)));
            let marks: String = block.iter().map(mark).collect();
            text += &format!("\n{x}\n{y}\n{:width$}{marks}\n", "");
        }
        text
    }

    fn pairwise(&self, names: &[String; 2], note: &str) -> String {
        let mut text = self.pairwise_header(names, note);
        let mut used = [self.path.end.i, self.path.end.j];
        for block in self.blocks(if self.table.x.has_words() { WORDS } else { PAIR }) {
            text += &self.pairwise_block(&block, names, &mut used);
        }
        let rule = format!("#{}\n", "-".repeat(39));
        format!("{text}\n{rule}{rule}")
    }

    fn pairwise_header(&self, [x, y]: &[String; 2], note: &str) -> String {
        let scoring = &self.table.scoring;
        let length = self.totals.length;
        let (thick, thin) = ("#".repeat(40), format!("#{}", "=".repeat(39)));
        let mut text = format!(
            "{thick}\n# Program: LCS Lab{note}\n# Align_format: srspair\n{thick}\n\n{thin}\n#\n"
        );
        text += &format!("# Aligned_sequences: 2\n# 1: {x}\n# 2: {y}\n");
        let pairs = || {
            format!(
                "match {}, mismatch {}",
                scoring.in_force(Name::Match),
                scoring.in_force(Name::Mismatch)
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

/// Two different names of printable ASCII. Only the rows of pairwise text, whose columns are fixed, cut them.
fn usable(names: [&str; 2]) -> [String; 2] {
    let plain = |name: &str| -> String {
        let word = name.split_whitespace().next().unwrap_or_default();
        word.chars()
            .filter(char::is_ascii_graphic)
            .skip_while(|c| !c.is_ascii_alphanumeric())
            .collect()
    };
    match names.map(plain) {
        [x, y] if x == y && !x.is_empty() => [x + "_X", y + "_Y"],
        [x, y] => [(x, "X"), (y, "Y")]
            .map(|(name, usual)| if name.is_empty() { usual.into() } else { name }),
    }
}
