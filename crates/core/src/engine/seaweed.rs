//! The LCS of Y and every window of X·X in one pass, by seaweed combing.
//!
//! A. Tiskin, "Semi-local string comparison: algorithmic techniques and applications" (2008).
//! Time O(mn), space O(m + n).
//!
//! A strand, a "seaweed", enters the table at each row on the left and each column on top, and
//! runs right and down. Two meet in every cell. They cross, unless the cell is a match or they
//! have crossed before; then both turn. Afterwards the LCS of Y and a window of columns is the
//! window's width less the strands that both enter its top and leave its bottom.

use super::Progress;
use crate::Symbol;

pub fn lengths(x: &[Symbol], y: &[Symbol], progress: &mut Progress) -> Vec<u32> {
    let (m, n) = (x.len(), y.len());
    let columns = [x, x].concat();
    // Rows are held bottom first. Strands are numbered up the left side and then along the top,
    // so two have crossed before exactly when the one going across has the larger number.
    let rows: Vec<_> = y.iter().rev().copied().collect();
    let mut across: Vec<u32> = (0..n as u32).collect();
    let mut down: Vec<u32> = (n as u32..(n + 2 * m) as u32).collect();

    // A browser swaps in optimised code only between calls, so this call must not be inlined.
    let comb = std::hint::black_box(comb as fn(&mut [u32], &mut [u32], &[Symbol], &[Symbol]));
    let diagonals = n + 2 * m;
    for diagonal in 1..diagonals {
        let (row, column) = (n.saturating_sub(diagonal), diagonal.saturating_sub(n));
        comb(&mut across[row..], &mut down[column..], &rows[row..], &columns[column..]);
        progress.tell(diagonal, diagonals);
    }

    // A strand from column `start` to column `end` lies inside the windows from end - m + 1 to
    // start, so it takes one from each of them.
    let mut change = vec![0_i32; 2 * m + 1];
    for (end, &strand) in down.iter().enumerate() {
        let first = (end + 1).saturating_sub(m);
        if let Some(start) = (strand as usize).checked_sub(n).filter(|&start| start >= first) {
            change[first] -= 1;
            change[start + 1] += 1;
        }
    }
    let mut length = m as u32;
    let next = |change: &i32| {
        length = length.wrapping_add_signed(*change);
        length
    };
    change[..m.max(1)].iter().map(next).collect()
}

/// One antidiagonal. Its cells do not depend on each other, so the processor overlaps them.
fn comb(across: &mut [u32], down: &mut [u32], rows: &[Symbol], columns: &[Symbol]) {
    for ((across, down), (a, b)) in across.iter_mut().zip(down).zip(rows.iter().zip(columns)) {
        // Without a branch, which could not be predicted.
        let turn = u32::from((a == b) | (*across > *down)).wrapping_neg();
        let difference = (*across ^ *down) & turn;
        *across ^= difference;
        *down ^= difference;
    }
}
