//! How the settings spell a learner's own table and path.
//!
//! In `fill` there is a character for each cell, row by row: `0` to `9`, `a` to `k` for 10 to 20, or `_` if it
//! is empty. Empty cells at the end are left out. After a `.` comes the path from the last cell,
//! with `d`, `u` or `l` for each move. In `practice` each cell is a decimal number or nothing,
//! with `_` between them, and the path comes after a `*`. Links hold these, so they never change.

pub const MOVES: [char; 3] = ['d', 'u', 'l'];

/// Whether `text` is spelled as `fill` is, whatever its table.
pub fn is_fill(text: &str) -> bool {
    let (cells, path) = text.split_once('.').unwrap_or((text, ""));
    cells.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'a'..=b'k' | b'_'))
        && path.chars().all(|letter| MOVES.contains(&letter))
}

/// The same, for `practice`.
pub fn is_practice(text: &str) -> bool {
    text.chars().all(|c| c.is_ascii_digit() || "-._*".contains(c) || MOVES.contains(&c))
}
