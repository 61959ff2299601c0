//! Telling the lines of a sequence from prose or code, and cleaning them.

/// The pieces of a line between spaces and position numbers.
fn blocks(line: &str) -> impl Iterator<Item = &str> {
    line.split(|c: char| c.is_whitespace() || c.is_ascii_digit()).filter(|block| !block.is_empty())
}

/// The letters of `lines` in upper case, without gaps, stops, numbers or spaces.
pub fn clean(lines: &[&str]) -> String {
    let letters = lines.iter().flat_map(|line| line.bytes()).filter(u8::is_ascii_alphabetic);
    letters.map(|letter| char::from(letter.to_ascii_uppercase())).collect()
}

/// The first character of `line` that no sequence has.
pub fn stray(line: &str) -> Option<char> {
    blocks(line).flat_map(str::chars).find(|&c| !c.is_ascii_alphabetic() && !"-.~*".contains(c))
}

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Likeness {
    Prose,
    /// A short word or two, which could be either.
    Unclear,
    Sequence,
}

/// How much `lines` look like residues.
pub fn likeness(lines: &[&str]) -> Likeness {
    let letters = || lines.iter().flat_map(|line| line.bytes()).filter(u8::is_ascii_alphabetic);
    let (total, bases) =
        (letters().count(), letters().filter(|letter| b"ACGTUNacgtun".contains(letter)).count());
    if total == 0 || lines.iter().any(|line| stray(line).is_some()) {
        return Likeness::Prose;
    }
    let first = lines.iter().flat_map(|line| blocks(line)).next().map_or(0, str::len);
    let one_case = letters().all(|letter| letter.is_ascii_uppercase())
        || letters().all(|letter| letter.is_ascii_lowercase());
    let regular = lines.iter().all(|line| is_regular(line));
    match () {
        _ if total >= 12 && bases * 10 >= total * 9 => Likeness::Sequence,
        _ if regular && (first >= 25 || (one_case && first >= 10 && total >= 20)) => {
            Likeness::Sequence
        }
        _ if regular
            && (bases == total
                || (one_case
                    && total <= 25
                    && lines.iter().all(|line| blocks(line).count() < 2))) =>
        {
            Likeness::Unclear
        }
        _ => Likeness::Prose,
    }
}

/// Whether a line amid residues is a remark that someone has added.
pub fn is_sentence(line: &str) -> bool {
    line.contains(' ')
        && blocks(line).nth(3).is_some()
        && line.bytes().any(|byte| byte.is_ascii_lowercase())
        && !is_regular(line)
        && likeness(&[line]) == Likeness::Prose
}

/// Sequences are broken into blocks of one size. Words are not.
fn is_regular(line: &str) -> bool {
    let sizes: Vec<_> = blocks(line).map(str::len).collect();
    sizes.len() < 2
        || (sizes[0] >= 3
            && sizes[1..sizes.len() - 1].iter().all(|&size| size == sizes[0])
            && sizes[sizes.len() - 1] <= sizes[0])
}
