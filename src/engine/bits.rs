//! An LCS with 64 columns of the table in each machine word.
//!
//! H. Hyyrö, "Bit-parallel LCS-length computation revisited" (2004). Time O(mn / 64), and one bit
//! of space for each cell. A row's bit j is 0 exactly where its value rises at column j + 1.

use crate::Symbol;

/// The places of `x`, counting from 1, that one LCS keeps. Symbols must be numbered densely.
pub fn kept(x: &[Symbol], y: &[Symbol]) -> Vec<u32> {
    let alphabet = x.iter().chain(y).max().map_or(0, |&largest| largest as usize + 1);
    let mut matches = vec![0_u64; alphabet];
    let mut carries = vec![false; x.len()];
    // All the rows of the first 64 columns, then of the next 64, and so on.
    let mut words = Vec::with_capacity(x.len() * y.len().div_ceil(64));
    for stripe in y.chunks(64) {
        for (bit, &symbol) in stripe.iter().enumerate() {
            matches[symbol as usize] |= 1 << bit;
        }
        let mut row = u64::MAX;
        for (&symbol, carry) in x.iter().zip(&mut carries) {
            let matched = row & matches[symbol as usize];
            let sum;
            (sum, *carry) = row.carrying_add(matched, *carry);
            row = sum | (row - matched);
            words.push(row);
        }
        for &symbol in stripe {
            matches[symbol as usize] = 0;
        }
    }

    let (mut i, mut j, mut kept) = (x.len(), y.len(), Vec::new());
    while i > 0 && j > 0 {
        if x[i - 1] == y[j - 1] {
            kept.push(i as u32);
            (i, j) = (i - 1, j - 1);
        } else if words[(j - 1) / 64 * x.len() + i - 1] >> ((j - 1) % 64) & 1 == 1 {
            j -= 1;
        } else {
            i -= 1;
        }
    }
    kept.reverse();
    kept
}
