//! The fast exact paths for large input, and the way a lesson asks for one.

mod bits;
mod seaweed;

use crate::Symbol;

/// The LCS length at every rotation of X, and an LCS at the first of the best.
#[derive(Clone, Debug, PartialEq)]
pub struct Rotations {
    pub lengths: Vec<u32>,
    /// The places that it keeps of the rotated X, counting from 1.
    pub kept: Vec<u32>,
}

/// Work that is under way somewhere else. Dropping it cancels it.
pub trait Errand {
    fn check(&mut self) -> Report;
}

#[derive(Clone, Debug)]
pub enum Report {
    Percent(u8),
    Done(Rotations),
    Failed(String),
}

/// Starts [`rotations`] away from the page's thread.
pub type Runner = fn(&[Symbol], &[Symbol]) -> Box<dyn Errand>;

/// Finds all rotations in O(mn) time, telling `progress` each percent done.
pub fn rotations(x: &[Symbol], y: &[Symbol], progress: &mut dyn FnMut(u8)) -> Rotations {
    let lengths = seaweed::lengths(x, y, progress);
    let best = first_best(&lengths);
    let kept = bits::kept(&[&x[best..], &x[..best]].concat(), y);
    Rotations { lengths, kept }
}

/// The first place of the largest length.
pub fn first_best(lengths: &[u32]) -> usize {
    (0..lengths.len()).fold(0, |best, at| if lengths[at] > lengths[best] { at } else { best })
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::algo::circular;
    use crate::testing::{is_subsequence, seeded};

    fn symbols(alphabet: Symbol) -> impl Strategy<Value = Vec<Symbol>> {
        let length = prop_oneof![0..10_usize, 62..67_usize, 127..130_usize];
        length.prop_flat_map(move |length| prop::collection::vec(0..alphabet, length))
    }

    proptest! {
        #![proptest_config(seeded(80))]

        #[test]
        fn one_pass_agrees_with_a_table_for_each_rotation(
            (x, y) in prop_oneof![Just(1), Just(2), Just(4), Just(90)].prop_flat_map(|alphabet| (symbols(alphabet), symbols(alphabet))),
        ) {
            let found = rotations(&x, &y, &mut |_| {});
            let plain = circular::lengths(&x, &y);
            prop_assert_eq!(&found.lengths.iter().map(|&length| length as usize).collect::<Vec<_>>(), &plain);
            let best = first_best(&found.lengths);
            let lcs: Vec<_> = found.kept.iter().map(|&place| x[(best + place as usize - 1) % x.len()]).collect();
            prop_assert!(found.kept.is_sorted_by(|a, b| a < b) && is_subsequence(&lcs, &y));
            prop_assert_eq!(Some(&lcs.len()), plain.iter().max());
        }
    }
}
