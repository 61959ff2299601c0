//! What changed inside changed lines: a second, small LCS, of their words and signs.

use std::ops::Range;

use lcs_lab_core::algo::tabulation;

use crate::cell::Symbol;

/// The most cells of the table. With more, all between the common start and end is marked.
const MOST_CELLS: usize = 60_000;
/// The most bytes of a side that are looked at.
const MOST_BYTES: usize = 100_000;

/// Runs of letters and digits, and each other character alone, with their bytes. Marks stay with
/// their letter. White space would match everywhere, so it is left out.
pub fn tokens(text: &str) -> (Vec<Symbol>, Vec<Range<usize>>) {
    let mut symbols = Vec::new();
    let mut spans = Vec::<Range<usize>>::new();
    let mut in_word = false;
    for (at, c) in text.char_indices() {
        let width = crate::input::width(c);
        let wordy = c.is_ascii_alphanumeric() || c == '_' || ('À'..'\u{2000}').contains(&c);
        let joins = width == 0 || (wordy && in_word);
        in_word = wordy || width == 0;
        if c.is_ascii_whitespace() {
            continue;
        }
        if !(joins && spans.last().is_some_and(|span| span.end == at)) {
            symbols.push(0x811c_9dc5);
            spans.push(at..at);
        }
        // FNV-1a. A collision would only leave a word unmarked.
        let last = spans.len() - 1;
        symbols[last] = (symbols[last] ^ u32::from(c)).wrapping_mul(0x0100_0193);
        spans[last].end += c.len_utf8();
    }
    (symbols, spans)
}

/// Whether the table of these texts' tokens is surely small enough.
pub fn is_small([x, y]: [&str; 2]) -> bool {
    x.len().max(y.len()) < 4000 && tokens(x).0.len() * tokens(y).0.len() <= MOST_CELLS
}

/// The white space that differs, between tokens that are all the same.
fn spaces(texts: [&str; 2], spans: [&[Range<usize>]; 2]) -> [Vec<Range<usize>>; 2] {
    let mut marks: [Vec<_>; 2] = Default::default();
    for next in 0..=spans[0].len() {
        let gaps = [0, 1].map(|side| {
            let start = next.checked_sub(1).map_or(0, |last| spans[side][last].end);
            let end = spans[side].get(next).map_or(texts[side].len(), |span| span.start);
            start..start + texts[side][start..end].trim_end_matches(['\r', '\n']).len()
        });
        if texts[0][gaps[0].clone()] != texts[1][gaps[1].clone()] {
            marks
                .iter_mut()
                .zip(gaps)
                .for_each(|(marks, gap)| marks.extend((!gap.is_empty()).then_some(gap)));
        }
    }
    marks
}

/// The bytes of each text that the other lacks. There are none if the two have so little in common
/// that marks would only be noise.
pub fn marks(texts: [&str; 2]) -> [Vec<Range<usize>>; 2] {
    if texts.iter().any(|text| text.len() > MOST_BYTES) {
        return Default::default();
    }
    let sides = texts.map(tokens);
    if sides[0].0 == sides[1].0 {
        return spaces(texts, [&sides[0].1, &sides[1].1]);
    }
    let (x, y) = (&sides[0].0, &sides[1].0);
    let (start, end) = lcs_lab_core::engine::common_ends(x, y);
    let (mut i, mut j) = (x.len() - end, y.len() - end);
    let mut changed = [x.len(), y.len()].map(|length| vec![false; length]);
    changed[0][start..i].fill(true);
    changed[1][start..j].fill(true);
    if (i - start).saturating_mul(j - start) <= MOST_CELLS {
        let dp = tabulation::table(&x[start..i], &y[start..j]);
        while i > start && j > start {
            if x[i - 1] == y[j - 1] {
                (i, j) = (i - 1, j - 1);
                changed[0][i] = false;
                changed[1][j] = false;
            } else if dp[i - start - 1][j - start] >= dp[i - start][j - start - 1] {
                i -= 1;
            } else {
                j -= 1;
            }
        }
    }

    let (mut marks, mut ink, mut kept): ([Vec<Range<usize>>; 2], _, _) =
        (Default::default(), [0, 0], 0);
    for side in 0..2 {
        let text = texts[side];
        let spans = &sides[side].1;
        let marks = &mut marks[side];
        for (place, &changed) in changed[side].iter().enumerate() {
            let token = spans[place].clone();
            let size = text[token.clone()].trim_ascii().len();
            ink[side] += size;
            match marks.last_mut() {
                // What is kept is the same on both sides, so it is counted on one.
                _ if !changed && side == 0 => {}
                _ if !changed => kept += size,
                // A lone space between two changed words is part of the change.
                Some(last) if matches!(&text[last.end..token.start], "" | " ") => {
                    last.end = token.end
                }
                _ => marks.push(token),
            }
        }
    }
    if 5 * kept >= 2 * ink[0].min(ink[1]) { marks } else { Default::default() }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn marked(texts: [&'static str; 2]) -> [Vec<&'static str>; 2] {
        let marks = marks(texts);
        [0, 1].map(|side| marks[side].iter().map(|mark| &texts[side][mark.clone()]).collect())
    }

    #[test]
    fn whole_words_are_marked_and_unrelated_lines_are_not() {
        assert_eq!(
            marked(["for i in range(n):", "for j in range(n + 1):"]),
            [vec!["i"], vec!["j", "+ 1"]]
        );
        assert_eq!(
            marked(["the old red café door", "the new blue café door"]),
            [["old red"], ["new blue"]]
        );
        assert_eq!(marked(["a b\nc d e", "a\nb c d f"]), [["e"], ["f"]]);
        assert_eq!(marked(["  end\n", "\tend \r\n"]), [vec!["  "], vec!["\t", " "]]);
        assert_eq!(marked(["one two three", "four five six"]), [[""; 0]; 2]);
    }
}
