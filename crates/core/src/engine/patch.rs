//! A unified diff that turns the bytes of X into those of Y, as `patch` and `git apply` read one.
//!
//! Those programs end a line at LF alone and compare bytes. So the patch has an LCS of its own,
//! whatever the screen's unit, case and encoding are.

use super::{MOST_SYMBOLS, Progress, runs, symbols};

/// The kept lines shown on each side of a change.
const CONTEXT: usize = 3;

#[derive(Debug, thiserror::Error)]
#[error("A patch has a limit of 1,000,000 lines a side.")]
pub struct TooManyLines;

/// A patch for the file `name`. It is empty if the two are the same.
pub fn unified(
    name: &str,
    x: &[u8],
    y: &[u8],
    progress: &mut Progress,
) -> Result<Vec<u8>, TooManyLines> {
    let lines = [x, y].map(|bytes| {
        bytes.split_inclusive(|&byte| byte == b'\n').take(MOST_SYMBOLS + 1).collect::<Vec<_>>()
    });
    if lines.iter().any(|lines| lines.len() > MOST_SYMBOLS) {
        return Err(TooManyLines);
    }
    let [a, b] = symbols([&lines[0], &lines[1]]);

    // Each change as the lines that it removes and those that it adds.
    let mut changes = Vec::new();
    let mut at = (0, 0);
    let kept = runs(&a, &b, progress).into_iter().map(|run| run.map(|part| part as usize));
    for [i, j, count] in kept.chain([[a.len(), b.len(), 0]]) {
        if at != (i, j) {
            changes.push((at.0..i, at.1..j));
        }
        at = (i + count, j + count);
    }

    let mut patch = Vec::new();
    if !changes.is_empty() {
        patch.extend(format!("--- {}\n+++ {}\n", path("a/", name), path("b/", name)).bytes());
    }
    for hunk in changes.chunk_by(|one, next| next.0.start - one.0.end <= 2 * CONTEXT) {
        let (first, last) = (&hunk[0], &hunk[hunk.len() - 1]);
        let before = first.0.start.min(CONTEXT);
        let after = (a.len() - last.0.end).min(CONTEXT);
        // An empty range is named by the line before it.
        let range = |start: usize, end: usize| {
            let count = end + after - (start - before);
            format!("{},{count}", start - before + usize::from(count > 0))
        };
        let ranges = (range(first.0.start, last.0.end), range(first.1.start, last.1.end));
        patch.extend(format!("@@ -{} +{} @@\n", ranges.0, ranges.1).bytes());
        let mut i = first.0.start - before;
        for (removed, added) in hunk {
            push_lines(&mut patch, b' ', &lines[0][i..removed.start]);
            push_lines(&mut patch, b'-', &lines[0][removed.clone()]);
            push_lines(&mut patch, b'+', &lines[1][added.clone()]);
            i = removed.end;
        }
        push_lines(&mut patch, b' ', &lines[0][i..i + after]);
    }
    Ok(patch)
}

fn push_lines(patch: &mut Vec<u8>, sign: u8, lines: &[&[u8]]) {
    for line in lines {
        patch.push(sign);
        patch.extend(*line);
        if !line.ends_with(b"\n") {
            patch.extend(b"\n\\ No newline at end of file\n");
        }
    }
}

/// A file's name in a header: in C's quotation marks, as git writes it, unless it is plain.
fn path(folder: &str, name: &str) -> String {
    let plain = |byte: u8| byte.is_ascii_graphic() && !b"\"\\".contains(&byte);
    if name.bytes().all(plain) {
        return format!("{folder}{name}");
    }
    let escape = |byte: u8| match plain(byte) || byte == b' ' {
        true => char::from(byte).into(),
        false => format!("\\{byte:03o}"),
    };
    format!("\"{folder}{}\"", name.bytes().map(escape).collect::<String>())
}
