//! The filled cube of three strings.

use crate::cell::Tie;
use crate::input::Sequence;
use crate::work::Scheduler;

/// A cell of the cube: so many symbols of X, of Y and of Z.
pub type Spot = [usize; 3];

pub struct Cube {
    pub strings: [Sequence; 3],
    /// The order in which a tie tries the axes.
    axes: [usize; 3],
    /// Slice by slice along Z, and row by row in each, without the faces of zeros.
    values: Vec<u8>,
}

/// The neighbour one symbol back along `axis`, or along all three.
pub fn back(spot: Spot, axis: Option<usize>) -> Spot {
    [0, 1, 2].map(|along| spot[along] - usize::from(axis.is_none_or(|axis| axis == along)))
}

impl Cube {
    pub async fn fill(strings: [Sequence; 3], tie: Tie, scheduler: &Scheduler) -> Self {
        let cells = strings.iter().map(Sequence::len).product();
        let axes = if tie == Tie::Up { [0, 1, 2] } else { [1, 0, 2] };
        let mut cube = Self { strings, axes, values: Vec::with_capacity(cells) };
        let [m, n, p] = cube.corner();
        let [x, y, z] = &cube.strings;
        // The slices here have their row 0 and column 0.
        let mut previous = vec![0_u8; (m + 1) * (n + 1)];
        let mut slice = vec![0_u8; (m + 1) * (n + 1)];
        for k in 0..p {
            std::mem::swap(&mut previous, &mut slice);
            for i in 0..m {
                for j in 0..n {
                    let at = (i + 1) * (n + 1) + j + 1;
                    slice[at] = match x.symbols[i] == y.symbols[j] && y.symbols[j] == z.symbols[k] {
                        true => previous[at - n - 2] + 1,
                        false => slice[at - n - 1].max(slice[at - 1]).max(previous[at]),
                    };
                    cube.values.push(slice[at]);
                }
            }
            if m * n > 400 {
                scheduler.yield_now("Filling the cube", k, p).await;
            }
        }
        cube
    }

    pub fn corner(&self) -> Spot {
        [0, 1, 2].map(|axis| self.strings[axis].len())
    }

    pub fn cells(&self) -> u64 {
        self.values.len() as u64
    }

    /// The step that writes `spot`. The faces are there from the start.
    pub fn step_of(&self, spot @ [i, j, k]: Spot) -> u64 {
        let [m, n, _] = self.corner();
        if spot.contains(&0) { 0 } else { (((k - 1) * m + i - 1) * n + j) as u64 }
    }

    pub fn filled_at(&self, step: u64) -> Spot {
        let [m, n, _] = self.corner();
        let rank = step as usize - 1;
        [rank / n % m + 1, rank % n + 1, rank / n / m + 1]
    }

    pub fn value(&self, spot: Spot) -> i64 {
        self.step_of(spot).checked_sub(1).map_or(0, |rank| self.values[rank as usize].into())
    }

    pub fn agree(&self, spot: Spot) -> bool {
        let [x, y, z] = [0, 1, 2].map(|axis| self.strings[axis].symbols[spot[axis] - 1]);
        x == y && y == z
    }

    /// The axis along which a cell's value came, or `None` for the diagonal.
    pub fn way(&self, spot: Spot) -> Option<usize> {
        self.axes.into_iter().find(|&axis| {
            !self.agree(spot) && self.value(back(spot, Some(axis))) == self.value(spot)
        })
    }

    /// The cells that `spot` is computed from.
    pub fn reads(&self, spot: Spot) -> Vec<Spot> {
        if self.agree(spot) {
            vec![back(spot, None)]
        } else {
            (0..3).map(|axis| back(spot, Some(axis))).collect()
        }
    }

    /// The cells from the last one back to a face, that one included.
    pub fn path(&self) -> Vec<Spot> {
        let mut path = vec![self.corner()];
        while let Some(&spot) = path.last().filter(|spot| !spot.contains(&0)) {
            path.push(back(spot, self.way(spot)));
        }
        path
    }
}
