//! "Which is faster on this computer?": the race's results as charts and words.

mod chart;
mod memory;

use crate::picture::Figure;
use crate::text::{Text, percent, strong};
use lcs_lab_core::engine::race::{Likeness, Method, REPEATS, Results, SIZES};

pub use memory::orders;

const NAMES: [&str; 5] = ["Memoization", "By rows", "By columns", "Two rows", "Engine"];
const LIKENESSES: [&str; 3] = ["identical", "similar", "unrelated"];
const LARGEST: usize = SIZES.len() - 1;

#[derive(Clone, PartialEq)]
pub struct Race(pub Results);

/// Tens of nanoseconds, in a unit that suits them, to two digits or more.
fn duration(time: u32) -> Text {
    let (tenths, unit) = match u64::from(time) {
        time @ ..100_000 => (time / 10, "µs"),
        time @ ..100_000_000 => (time / 10_000, "ms"),
        time => (time / 10_000_000, "s"),
    };
    say!("{} {}", decimal(tenths), unit)
}

fn decimal(tenths: u64) -> Text {
    if tenths < 100 { say!("{}.{}", tenths / 10, tenths % 10) } else { say!("{}", tenths / 10) }
}

/// How the first time compares with the second. Within a fifth, timing cannot tell them apart.
fn verdict(first: u32, second: u32) -> Text {
    let tenths = 10 * u64::from(first.max(second)) / u64::from(first.min(second));
    strong(&match tenths {
        ..12 => say!("about as fast as"),
        _ if first < second => say!("{} times as fast as", decimal(tenths)),
        _ => say!("{} times as slow as", decimal(tenths)),
    })
}

impl Race {
    /// At the largest size.
    fn time(&self, method: Method, likeness: Likeness) -> u32 {
        self.0.time(method, likeness, LARGEST)
    }

    pub fn charts(&self) -> Vec<Figure> {
        Likeness::ALL.map(|likeness| chart::chart(self, likeness)).into()
    }

    /// How it was measured.
    pub fn method() -> Text {
        say!(
            "Five ways to the LCS length of the same random DNA. Each point is the median of {} timings after a warm-up, and both axes are logarithmic. The tables are allocated beforehand.",
            REPEATS
        )
    }

    /// What the times at the largest size show.
    pub fn findings(&self) -> Vec<Text> {
        let size = SIZES[LARGEST] as u64;
        let mut skipping = say!("At {} letters, memoization ", size);
        let mut wins = 0;
        for (likeness, joint) in Likeness::ALL.into_iter().zip(["", "; it ", "; and it "]) {
            let memo = self.time(Method::Memoization, likeness);
            let rows = self.time(Method::ByRows, likeness);
            wins += usize::from(memo < rows);
            skipping.push(&say!(
                "{}solved {} of the cells on {} strings and was {} rows",
                joint,
                percent(self.0.cells_solved(likeness, LARGEST).into(), size * size),
                LIKENESSES[likeness as usize],
                verdict(memo, rows)
            ));
        }
        skipping.push(&match wins {
            0 => ". Here, skipping never paid for the calls.",
            3 => ". Here, skipping always paid for the calls.",
            _ => ". It wins when it can skip enough to pay for its calls.",
        });

        let [_, rows, columns, two_rows, engine] =
            Method::ALL.map(|method| self.time(method, Likeness::Unrelated));
        let reason = match 10 * u64::from(columns) >= 12 * u64::from(rows) {
            true => {
                "That is what the cache is worth: a row’s cells are neighbours in memory, and a column’s lie a whole row apart."
            }
            false => "So at this size this computer’s cache hides the jumps from row to row.",
        };
        vec![
            skipping,
            say!(
                "Rows and columns do the same work in another order. On unrelated strings, columns ({}) were {} rows ({}). {}",
                duration(columns),
                verdict(columns, rows),
                duration(rows),
                reason
            ),
            say!(
                "Two rows, which keep almost nothing in memory, were {} the whole table by rows. The engine, which computes 126 cells at a time, was {} it.",
                verdict(two_rows, rows),
                verdict(engine, rows)
            ),
        ]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The findings if the methods take these times on identical strings and on the others.
    fn findings(identical: [u32; 5], others: [u32; 5]) -> Vec<String> {
        let times = [identical.repeat(4), others.repeat(8)].concat();
        let race =
            Race(Results { times, solved: [[3000; 4], [4_500_000; 4], [6_000_000; 4]].concat() });
        assert_eq!(race.charts().len(), 3);
        race.findings().iter().map(Text::plain).collect()
    }

    #[test]
    fn the_words_follow_the_times() {
        let usual =
            findings([1, 900, 900, 900, 1], [4_000_000, 1_000_000, 3_500_000, 1_100_000, 20_000]);
        assert!(
            usual[0]
                .contains("under 1% of the cells on identical strings and was 900 times as fast")
        );
        assert!(usual[0].contains("50% of the cells on similar strings and was 4.0 times as slow"));
        assert!(
            usual[1].contains("columns (35 ms) were 3.5 times as slow as rows (10 ms). That is")
        );
        assert!(
            usual[2].contains("were about as fast as") && usual[2].contains("50 times as fast")
        );
        let level = findings([500; 5], [500; 5]);
        assert!(
            level[0].ends_with("never paid for the calls.") && level[1].contains("hides the jumps")
        );
    }
}
