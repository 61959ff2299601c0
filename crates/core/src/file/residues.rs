//! Telling the lines of a sequence from prose or code, and cleaning them.

/// The pieces of a line between spaces and position numbers.
fn blocks(line: &str) -> impl Iterator<Item = &str> {
    line.split(|c: char| c.is_whitespace() || c.is_ascii_digit()).filter(|block| !block.is_empty())
}

/// The letters that stand for no base, not even in IUPAC's codes for several.
pub const NOT_BASES: &str = "EFIJLOPQZ";

fn letters<'a>(lines: &'a [&str]) -> impl Iterator<Item = u8> + 'a {
    lines.iter().flat_map(|line| line.bytes()).filter(u8::is_ascii_alphabetic)
}

/// How many of the letters of `lines` are A, C, G, T, U or N, and how many there are in all.
fn count_bases(lines: &[&str]) -> (u64, u64) {
    letters(lines).fold((0, 0), |(bases, total), letter| {
        (bases + u64::from(b"ACGTUN".contains(&letter.to_ascii_uppercase())), total + 1)
    })
}

/// The letters of `lines` in upper case, without gaps, stops, numbers or spaces.
pub fn clean(lines: &[&str]) -> String {
    letters(lines).map(|letter| char::from(letter.to_ascii_uppercase())).collect()
}

/// The characters of `line` that no sequence has.
pub fn strays(line: &str) -> impl Iterator<Item = char> {
    blocks(line).flat_map(str::chars).filter(|&c| is_stray(c))
}

fn is_stray(c: char) -> bool {
    !c.is_ascii_alphanumeric() && !c.is_whitespace() && !"-.~*".contains(c)
}

/// The percentage of the letters of `lines` that are A, C, G, T, U or N.
pub fn share_of_bases(lines: &[&str]) -> usize {
    let (bases, total) = count_bases(lines);
    (100 * bases / total.max(1)) as usize
}

/// A fold in dots and brackets, perhaps with its energy, as RNAfold prints it.
pub fn is_structure(line: &str) -> bool {
    line.starts_with(['(', '.', '[', '{', '<'])
        && line.contains(['(', '[', '{', '<'])
        && !line.contains(|c: char| c.is_alphabetic() && c != 'd')
}

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Likeness {
    Prose,
    /// A short word or two, which could be either.
    Unclear,
    /// Too few to be sure of, but all of them bases.
    Bases,
    Sequence,
}

/// How much `lines` look like residues.
pub fn likeness(lines: &[&str]) -> Likeness {
    let (bases, total) = count_bases(lines);
    if total == 0 || lines.iter().any(|line| strays(line).next().is_some()) {
        return Likeness::Prose;
    }
    if total >= 12 && bases * 10 >= total * 9 {
        return Likeness::Sequence;
    }
    if !lines.iter().all(|line| is_regular(line)) {
        return Likeness::Prose;
    }
    let first = lines.iter().flat_map(|line| blocks(line)).next().map_or(0, str::len);
    let one_case = letters(lines).all(|letter| letter.is_ascii_uppercase())
        || letters(lines).all(|letter| letter.is_ascii_lowercase());
    let is_longer_than_words = first >= 25 || (one_case && first >= 10 && total >= 20);
    let is_a_word_a_line =
        one_case && total <= 25 && lines.iter().all(|line| blocks(line).count() < 2);
    if is_longer_than_words {
        Likeness::Sequence
    } else if bases == total && one_case && first >= 6 {
        Likeness::Bases
    } else if bases == total || is_a_word_a_line {
        Likeness::Unclear
    } else {
        Likeness::Prose
    }
}

/// The same, but an odd character or two do not make prose of what is otherwise clearly a sequence.
pub fn likeness_despite_strays(lines: &[&str]) -> Likeness {
    let odd = lines.iter().flat_map(|line| strays(line)).count();
    if odd == 0 {
        return likeness(lines);
    }
    let without: Vec<_> = lines.iter().map(|line| line.replace(is_stray, "")).collect();
    let without: Vec<_> = without.iter().map(String::as_str).collect();
    let before = lines[0].split(is_stray).next().unwrap_or_default();
    match likeness(&without) {
        _ if before.len() >= 25
            && likeness(&[before]) == Likeness::Sequence
            && !before.contains(char::is_lowercase) =>
        {
            Likeness::Sequence
        }
        found @ (Likeness::Bases | Likeness::Sequence)
            if odd <= 2 || share_of_bases(&without) >= 90 =>
        {
            found
        }
        _ => Likeness::Prose,
    }
}

/// Whether a line amid residues is a name that has lost its `>`. `first` is the record's first line.
pub fn is_name(line: &str, first: &str, is_nucleic: bool) -> bool {
    let is_lower = |text: &str| text.contains(|c: char| c.is_ascii_lowercase());
    let is_numbered = |word: &str| {
        let stem = word.trim_end_matches(|c: char| c.is_ascii_digit());
        (1..10).contains(&stem.len())
            && stem.len() < word.len()
            && stem.ends_with(char::is_alphabetic)
    };
    if line.len() > 40 {
        return false;
    }
    let has_no_base = line.contains(|c: char| NOT_BASES.contains(c.to_ascii_uppercase()));
    let is_capitalised = line.starts_with(char::is_uppercase)
        && line.len() > 2
        && !line[line.ceil_char_boundary(1)..].contains(char::is_uppercase)
        && is_lower(line);
    let bases = share_of_bases(&[line]);
    (is_nucleic && has_no_base && bases < 60)
        || is_numbered(line)
        || (is_capitalised && bases < 100 && !is_lower(first))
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
