//! The engine, for slices of any type.

use std::hash::Hash;

use crate::engine::{self, Progress, symbols};

/// The length of a longest common subsequence.
///
/// It takes O(mn / 64) time at worst, O(mD / 64) if the two differ in D items, and close to
/// O(m + n) if they are nearly equal. Each slice must have fewer than 2³¹ items.
///
/// ```
/// # use lcs_lab_core as lcs_lab;
/// assert_eq!(lcs_lab::lcs_length(b"AGGTAB", b"GXTXAYB"), 4);
/// ```
pub fn lcs_length<T: Hash + Eq>(x: &[T], y: &[T]) -> usize {
    let [x, y] = symbols([x, y]);
    engine::length(&x, &y, &mut Progress::new(&mut |_| {}))
}

/// One longest common subsequence, as the ascending pairs (i, j) with `x[i] == y[j]` that it keeps.
///
/// Which one it is, if there are several, may change between releases. The time and the limit are
/// those of [`lcs_length`].
///
/// ```
/// # use lcs_lab_core as lcs_lab;
/// let x: Vec<char> = "BANANA".chars().collect();
/// let y: Vec<char> = "ATANA".chars().collect();
/// let kept: String = lcs_lab::lcs(&x, &y).into_iter().map(|(i, _)| x[i]).collect();
/// assert_eq!(kept, "AANA");
/// ```
pub fn lcs<T: Hash + Eq>(x: &[T], y: &[T]) -> Vec<(usize, usize)> {
    let [x, y] = symbols([x, y]);
    let runs = engine::runs(&x, &y, &mut Progress::new(&mut |_| {}));
    let pairs =
        |[i, j, count]: [u32; 3]| (0..count).map(move |k| ((i + k) as usize, (j + k) as usize));
    runs.into_iter().flat_map(pairs).collect()
}
