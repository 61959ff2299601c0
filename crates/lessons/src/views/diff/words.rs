//! What the diff says: its counts, its remarks, and a sentence for each change.

use std::ops::Range;

use super::Diff;
use super::script::along;
use crate::cell::Cell;
use crate::lesson::Explanation;
use crate::settings::Unit;
use crate::table::quote;
use crate::text::{Text, Tone, chip, count, percent};

/// By chance, `kept` of `all` symbols of X would be kept.
pub fn not_a_score((kept, all): (u64, u64)) -> String {
    let words = "This is an LCS, not a biological score: gaps cost nothing, so shuffled they still share {}{} of X.";
    let share = percent(kept, all).plain();
    // "Under 1%" is rough enough as it is.
    let about = if share.starts_with(char::is_alphabetic) { "" } else { "about " };
    say!(words, about, share).plain()
}

/// What the two texts' line ends alone make of them, if they are otherwise the same.
pub fn line_ends([x, y]: [&str; 2]) -> Option<String> {
    let mut rests = [x, y].map(str::as_bytes);
    let mut ends = None;
    loop {
        let same = rests[0]
            .iter()
            .zip(rests[1])
            .take_while(|(a, b)| a == b && !matches!(a, b'\r' | b'\n'));
        let same = same.count();
        let found = rests.map(|rest| match rest[same..] {
            [b'\r', b'\n', ..] => "CRLF",
            [b'\r', ..] => "CR",
            [b'\n', ..] => "LF",
            _ => "",
        });
        rests = [0, 1].map(|side| &rests[side][same + found[side].len() / 2..]);
        if !found.contains(&"") {
            ends = ends.or((found[0] != found[1]).then_some(found));
            continue;
        }
        // A line end with nothing before it is a whole line more.
        if rests.iter().any(|rest| !rest.is_empty()) || (same == 0 && found[0] != found[1]) {
            return None;
        }
        let lacks = (found[0] != found[1]).then_some(if found[0].is_empty() { "X" } else { "Y" });
        let words = match (ends, lacks) {
            (Some([x, y]), Some(side)) => format!(
                "line ends: X has {x} where Y has {y}, and {side} has none after its last line"
            ),
            (Some([x, y]), None) => format!("line ends: X has {x} where Y has {y}"),
            (None, Some(side)) => format!("the last line end: {side} has none"),
            (None, None) => return None,
        };
        return Some(format!("They differ only in {words}."));
    }
}

impl Diff {
    fn noun(&self) -> &'static str {
        if self.residues { "residue" } else { self.x.unit.noun() }
    }

    /// How many symbols are kept, removed and added.
    fn tally(&self) -> [u64; 3] {
        let kept = self.script.length();
        [kept, self.x.len() - kept, self.y.len() - kept].map(|number| number as u64)
    }

    pub(super) fn counts(&self, wide: bool) -> Text {
        let [kept, removed, added] = self.tally();
        let lcs = match self.residues {
            true => say!(
                "LCS {}: {} of X, {} of Y",
                kept,
                percent(kept, kept + removed),
                percent(kept, kept + added)
            ),
            false => say!("{} kept", count(kept, self.noun())),
        };
        if self.residues && !wide {
            return chip(Tone::Match, &lcs);
        }
        let [removed, added] = [say!("−{} removed", removed), say!("+{} added", added)];
        say!(
            "{} {} {}",
            chip(Tone::Match, &lcs),
            chip(Tone::Removed, &removed),
            chip(Tone::Added, &added)
        )
    }

    pub(super) fn opening(&self) -> Explanation {
        let [kept, removed, added] = self.tally();
        let noun = self.noun();
        let sentence = if removed + added > 0 {
            say!(
                "Its diagonals are the LCS, {}. A move down removes one {} of X, and a move across adds one of Y. Every diff needs at least {}.",
                count(kept, noun),
                noun,
                count(removed + added, "edit")
            )
        } else if kept == 0 {
            say!("There are no {}s to compare. Type, paste or drop a file into X and Y.", noun)
        } else if self.identical {
            say!(
                "X and Y are the same text, so the path is one diagonal and there is no change to step through."
            )
        } else {
            say!(
                "Compared by {}, nothing is removed or added. X and Y differ only in what that overlooks, such as {}.",
                noun,
                match self.x.unit {
                    Unit::Word => "spaces, line ends, or case if that is ignored",
                    Unit::Item => "brackets, quotes, separators, or case if that is ignored",
                    _ =>
                        "line ends, how accents are stored, or case and spaces if those are ignored",
                }
            )
        };
        let formula = say!("{} = {}", self.corner(), chip(Tone::Match, &self.script.length()));
        Explanation::new(say!("A diff is a path through the table"), sentence, formula, (0, 0))
    }

    /// "lines 4 to 6".
    pub(super) fn part(&self, cells: &Range<Cell>, side: usize) -> Text {
        let (from, to) = (along(cells.start, side), along(cells.end, side));
        match to - from {
            0 => say!("nothing"),
            1 => say!("{} {}", self.noun(), to as u64),
            _ => say!("{}s {} to {}", self.noun(), from as u64 + 1, to as u64),
        }
    }

    pub(super) fn change(&self, number: usize) -> Explanation {
        let cells = self.script.change(number);
        let mut edits = Text::default();
        let mut moves = Text::default();
        for (side, string) in self.strings().into_iter().enumerate() {
            let (from, to) = (along(cells.start, side), along(cells.end, side));
            if from == to {
                continue;
            }
            let second = edits.length() > 0;
            let tone = [Tone::Removed, Tone::Added][side];
            let (verb, way) =
                [("Remove", "down"), (if second { ", and add" } else { "Add" }, "across")][side];
            let places: Vec<_> = (from + 1..=to).take(30).collect();
            edits.push(&match string.unit {
                Unit::Line => {
                    say!("{} {} of {}", verb, chip(tone, &self.part(&cells, side)), string.name)
                }
                _ => say!(
                    "{} {} ({} of {})",
                    verb,
                    chip(tone, &quote::symbols(string, &places, 24)),
                    self.part(&cells, side),
                    string.name
                ),
            });
            moves.push(&say!(
                "{}{} {}",
                if second { " and " } else { "" },
                (to - from) as u64,
                way
            ));
        }
        let value = self.script.runs[number].before;
        Explanation::new(
            say!("Change {} of {}", number as u64, self.script.changes() as u64),
            say!(
                "{}. The path goes {} and keeps nothing, so its value stays at {}.",
                edits,
                moves,
                value as u64
            ),
            say!("{} = {} = {}", cells.end, cells.start, chip(Tone::Write, &value)),
            (0, 0),
        )
    }
}
