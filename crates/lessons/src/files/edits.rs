//! What a change in a field does to the text that it holds.

/// The bytes of `old` and of `new` that are alike from their starts, where a field has made each
/// line end LF.
fn alike(old: impl Iterator<Item = (usize, char)>, new: impl Iterator<Item = char>) -> [usize; 2] {
    let same = old.zip(new).take_while(|((_, old), new)| old == new);
    same.fold([0, 0], |[old, new], ((length, _), c)| [old + length, new + c.len_utf8()])
}

/// Each character as a field shows it, with its length in bytes.
fn shown(text: &str) -> impl DoubleEndedIterator<Item = (usize, char)> {
    let characters = text.char_indices().filter(|&(at, _)| !text[at..].starts_with("\r\n"));
    characters.map(|(at, c)| match c {
        '\n' if text[..at].ends_with('\r') => (2, '\n'),
        '\r' => (1, '\n'),
        _ => (c.len_utf8(), c),
    })
}

/// `typed`, with the line ends that `old` had, unless too little of that is left to call it an
/// edit. A paste over all of it must leave half.
pub fn edited(old: &str, typed: &str, is_paste: bool) -> Option<String> {
    let [old_start, start] = alike(shown(old), typed.chars());
    let [old_end, end] = alike(shown(&old[old_start..]).rev(), typed[start..].chars().rev());
    if start + end == 0 || is_paste && 2 * (start + end) < typed.len() {
        return None;
    }
    let middle = &typed[start..typed.len() - end];
    let middle =
        if middle.contains('\r') { middle.into() } else { middle.replace('\n', line_end(old)) };
    Some([&old[..old_start], &middle, &old[old.len() - old_end..]].concat())
}

/// The line end that `text` has first.
pub fn line_end(text: &str) -> &'static str {
    match text.find(['\n', '\r']).map(|at| &text[at..]) {
        Some(rest) if rest.starts_with("\r\n") => "\r\n",
        Some(rest) if rest.starts_with('\r') => "\r",
        _ => "\n",
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_edit_keeps_each_line_end_and_gives_a_new_line_the_first() {
        let edit = |typed| edited("a\r\né\nc\rd\r\n", typed, false);
        assert_eq!(edit("a\né\nc\nd\n").unwrap(), "a\r\né\nc\rd\r\n");
        assert_eq!(edit("a\néx\ny\nc\nd\n").unwrap(), "a\r\néx\r\ny\nc\rd\r\n");
        assert_eq!(edit("a\nd\n").unwrap(), "a\r\nd\r\n");
        assert_eq!([edit("z"), edited("abcd", "awxyz", true)], [None, None]);
    }
}
