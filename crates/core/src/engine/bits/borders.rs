//! Any cell of a huge table on demand, from some of its rows and columns.
//!
//! A kept row has a 0 bit wherever its value rises, in the words of `bits/stripe.rs`. A kept column
//! has a 1 bit wherever its value rises, which is the carry that crosses it there. Together they
//! are all that the bit-parallel method needs in order to start in the middle of the table.

use super::{BITS, WIDTH};
use crate::Symbol;

/// About the most rows, and the most columns, that are kept. At 1,000,000 a side they take 48 MB.
const KEPT_ROWS: usize = 256;
const KEPT_COLUMNS: usize = 128;
const ONES: u64 = u64::MAX >> 1;

#[derive(Debug, PartialEq, Eq)]
pub struct Borders {
    /// Every row with a multiple of this for its number is kept.
    pub row_gap: usize,
    column_gap: usize,
    /// The lengths of one entry of `rows` and of `columns`.
    row_stride: usize,
    column_stride: usize,
    /// Each word of each kept row but row 0, low half first.
    pub rows: Vec<u32>,
    /// Each kept column but column 0.
    pub columns: Vec<u32>,
}

impl Borders {
    /// Only row 0 and column 0, which will do for a small table.
    pub const NONE: Self = Self {
        row_gap: usize::MAX,
        column_gap: usize::MAX,
        row_stride: 0,
        column_stride: 0,
        rows: Vec::new(),
        columns: Vec::new(),
    };

    /// The borders of a table of `m` by `n`, from their two lists.
    pub fn new(m: usize, n: usize, rows: Vec<u32>, columns: Vec<u32>) -> Self {
        let stripes = n.div_ceil(WIDTH);
        Self {
            row_gap: (m / KEPT_ROWS).max(32),
            column_gap: stripes.div_ceil(KEPT_COLUMNS).max(1) * WIDTH,
            row_stride: 2 * stripes * WIDTH / BITS,
            column_stride: m.div_ceil(32),
            rows,
            columns,
        }
    }

    pub(super) fn blank(m: usize, n: usize) -> Self {
        let mut blank = Self::new(m, n, Vec::new(), Vec::new());
        blank.rows = vec![0; m / blank.row_gap * blank.row_stride];
        blank
    }

    /// Keeps column `j`, if it is one to keep. They must come in order.
    pub(super) fn keep_column(&mut self, j: usize, carries: &[u8]) {
        if j > 0 && j.is_multiple_of(self.column_gap) {
            let pack = |bits: &[u8]| bits.iter().rfold(0, |all, &bit| all << 1 | u32::from(bit));
            self.columns.extend(carries.chunks(32).map(pack));
        }
    }

    /// Keeps the words of row `i` that come after column `j`.
    pub(super) fn keep_words(&mut self, i: usize, j: usize, words: &[u64]) {
        let start = (i / self.row_gap - 1) * self.row_stride + 2 * (j / BITS);
        for (halves, &word) in self.rows[start..].chunks_mut(2).zip(words) {
            halves.copy_from_slice(&[word as u32, (word >> 32) as u32]);
        }
    }

    /// Word `place` of the kept row at or above row `i`.
    fn word(&self, i: usize, place: usize) -> u64 {
        let Some(row) = (i / self.row_gap).checked_sub(1) else { return ONES };
        let at = row * self.row_stride + 2 * place;
        u64::from(self.rows[at]) | u64::from(self.rows[at + 1]) << 32
    }

    /// The values at the ascending `columns` of the kept row at or above row `i`.
    pub fn kept_row(&self, i: usize, columns: &[usize], values: &mut Vec<u32>) {
        let mut place = 0;
        let mut before = 0;
        for &j in columns {
            while (place + 1) * BITS < j {
                before += rises(self.word(i, place), BITS);
                place += 1;
            }
            values.push(if j == 0 {
                0
            } else {
                before + rises(self.word(i, place), j - place * BITS)
            });
        }
    }

    /// `dp[i][j]` for each of the ascending `rows` and `columns`, row by row. The time follows the
    /// area from the nearest borders to the last of them. `masks` has a 0 for each symbol, and is
    /// left so.
    pub fn values(
        &self,
        [x, y]: [&[Symbol]; 2],
        rows: &[usize],
        columns: &[usize],
        masks: &mut [u64],
    ) -> Vec<u32> {
        let (top, bottom) = (rows[0] / self.row_gap * self.row_gap, rows[rows.len() - 1]);
        let border = columns[0].saturating_sub(1) / self.column_gap;
        let (left, right) = (border * self.column_gap, columns[columns.len() - 1]);

        // Down the left border: the carries into the first word, and the values that they add up to.
        let mut carries = vec![0_u8; bottom - top];
        let mut before = Vec::new();
        self.kept_row(top, &[left], &mut before);
        let mut i = top;
        let mut value = before.remove(0);
        for &row in rows {
            while i < row && border > 0 {
                let bits = self.columns[(border - 1) * self.column_stride + i / 32];
                carries[i - top] = (bits >> (i % 32) & 1) as u8;
                value += u32::from(carries[i - top]);
                i += 1;
            }
            before.push(value);
        }

        let mut values = vec![0; rows.len() * columns.len()];
        let mut done = 0;
        for start in (left..right).step_by(BITS) {
            let symbols = &y[start..right.min(start + BITS)];
            for (bit, &symbol) in symbols.iter().enumerate() {
                masks[symbol as usize] |= 1 << bit;
            }
            let next = columns.partition_point(|&j| j <= start + BITS);
            let mut word = self.word(top, start / BITS);
            let mut i = top;
            for (place, &row) in rows.iter().enumerate() {
                while i < row {
                    let matched = word & masks[x[i] as usize];
                    let sum = word + matched + u64::from(carries[i - top]);
                    word = sum & ONES | word ^ matched;
                    carries[i - top] = (sum >> BITS) as u8;
                    i += 1;
                }
                for at in done..next {
                    values[place * columns.len() + at] =
                        before[place] + rises(word, columns[at] - start);
                }
                before[place] += rises(word, BITS);
            }
            symbols.iter().for_each(|&symbol| masks[symbol as usize] = 0);
            done = next;
        }
        values
    }
}

/// How much a row rises in the first `bits` of a word.
fn rises(word: u64, bits: usize) -> u32 {
    (!word & ((1 << bits) - 1)).count_ones()
}
