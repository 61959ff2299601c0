//! Whether text in no format is DNA, RNA or protein: wrapped, numbered, or under `ORIGIN`.

use super::residues::{NOT_BASES, clean, is_sentence, share_of_bases};

/// The bytes that are judged. A fault further on is an error of the sequence.
const SAMPLE: usize = 4096;

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Verdict {
    Text,
    /// It is a sequence only if something else says so, such as the other string.
    Possible,
    /// It may well be one, but could be a list of words.
    Doubtful,
    Sequence,
}

/// The lines that a database puts around a sequence.
pub fn is_frame(line: &str) -> bool {
    line == "//" || line.split_whitespace().next() == Some("ORIGIN")
}

fn is_number(word: &&str) -> bool {
    word.bytes().all(|byte| byte.is_ascii_digit())
}

fn content(text: &str) -> impl Iterator<Item = &str> {
    let lines = text
        .split(['\n', '\r'])
        .map(|line| line.trim_matches(|c: char| c.is_whitespace() || c == '\u{1a}'));
    lines.filter(|line| !line.is_empty() && !is_frame(line))
}

/// The residues of all of `text`.
pub fn residues(text: &str) -> String {
    clean(&content(text).collect::<Vec<_>>())
}

/// Whether all of `text` could be read so, with nothing but numbers, spaces and gaps dropped.
pub fn is_clean(text: &str) -> bool {
    let is_allowed = |c: char| c.is_ascii_alphanumeric() || c.is_whitespace() || "-*".contains(c);
    content(text).all(|line| line.chars().all(is_allowed) && !is_sentence(line))
}

pub fn judge(text: &str) -> Verdict {
    let sample = &text[..text.floor_char_boundary(SAMPLE)];
    let mut blocks = Vec::new();
    let mut numbered = sample.trim_start().starts_with("ORIGIN");
    let mut widths = Vec::new();
    let mut is_even = true;
    for line in content(sample) {
        let (numbers, words): (Vec<_>, Vec<_>) = line.split_whitespace().partition(is_number);
        numbered |= !numbers.is_empty();
        if let Some((last, others)) = words.split_last() {
            is_even &=
                others.iter().all(|word| word.len() == others[0].len() && word.len() >= last.len());
            widths.push(words.iter().map(|word| word.len()).sum::<usize>());
            blocks.extend(words);
        }
    }
    let bytes = || blocks.iter().flat_map(|block| block.bytes());
    let letters = clean(&blocks);
    let total = letters.len();
    let count = |some: &str| letters.matches(|c| some.contains(c)).count();
    let is_plain = bytes().all(|byte| byte.is_ascii_alphabetic() || b"-*".contains(&byte));
    if !is_plain || total < 3 {
        return Verdict::Text;
    }
    let distinct = ('A'..='Z').filter(|&letter| letters.contains(letter)).count();
    let block = blocks[0].len();
    // A sequence is wrapped at one width, or else at great ones. A list of primers is not.
    let wrapped = &widths[..widths.len() - 1];
    let is_wrapped = wrapped
        .iter()
        .all(|&width| width >= 10 && width == widths[0] && width >= widths[wrapped.len()])
        || wrapped.iter().all(|&width| width >= 40);
    let is_regular = is_even && (is_wrapped || numbered);

    if share_of_bases(&blocks) >= 90 && count(NOT_BASES) == 0 {
        return match total {
            20.. if is_regular && distinct >= 3 && (block >= 10 || (block >= 3 && total >= 30)) => {
                Verdict::Sequence
            }
            _ if numbered && is_even && block >= 10 => Verdict::Sequence,
            12.. if block >= 3 && distinct >= 3 => Verdict::Doubtful,
            _ => Verdict::Possible,
        };
    }
    // No amino acid of the usual twenty has these letters, and an eighth of English is made of them.
    let rare = count("BJOUZ");
    let is_one_case = !(bytes().any(|byte| byte.is_ascii_uppercase())
        && bytes().any(|byte| byte.is_ascii_lowercase()));
    match total {
        _ if !is_one_case || !is_even || rare * 50 > total => Verdict::Text,
        20.. if is_regular && block >= 10 && distinct >= 12 && (numbered || total >= 40) => {
            Verdict::Sequence
        }
        20.. if block >= 10 && distinct >= 8 => Verdict::Doubtful,
        _ if blocks.len() == 1 => Verdict::Possible,
        _ => Verdict::Text,
    }
}
