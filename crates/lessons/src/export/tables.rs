//! Tables and the log, as CSV and Markdown.

use crate::cell::{coordinates, pointer};
use crate::classroom::Scene;
use crate::picture::{Grid, Head, Tile};
use crate::text::{Text, Tone, strong};

/// Rows of cells under a name. The first row is the heading.
pub struct TextTable {
    pub name: &'static str,
    pub rows: Vec<Vec<Text>>,
}

impl TextTable {
    /// With `arrows`, each value has its arrows, and is bold if it is on the path. Without, it is
    /// a bare number, for a spreadsheet to calculate with.
    pub fn of_grid(grid: &Grid, arrows: bool) -> Self {
        let head = |head: &Head| Text::quote(head.label.clone());
        let cell = |tile: &Tile| {
            if !arrows {
                return say!("{}", tile.text.replace('−', "-"));
            }
            let mut text = Text::default();
            for (to, _) in tile.all_links() {
                text.push(&pointer(coordinates(tile.cell), coordinates(to)));
            }
            text.push(&say!("{}{}", if text.0.is_empty() { "" } else { " " }, tile.text));
            if tile.all_links().any(|(_, tone)| tone == Tone::Path) { strong(&text) } else { text }
        };
        let mut rows =
            vec![[Text::default()].into_iter().chain(grid.columns.iter().map(head)).collect()];
        for (symbol, tiles) in &grid.rows {
            rows.push([head(symbol)].into_iter().chain(tiles.iter().map(cell)).collect());
        }
        Self { name: grid.name, rows }
    }

    /// The steps from `first` to `last`, which count from 1.
    pub fn of_log(scene: Scene, first: u64, last: u64) -> Self {
        let heads = ["Step"].into_iter().chain(scene.lesson.outline().log_heads);
        let mut rows = vec![heads.map(|head| say!("{}", head)).collect()];
        for step in first..=last {
            rows.push([say!("{}", step as i64)].into_iter().chain(scene.at(step).log()).collect());
        }
        Self { name: "The log", rows }
    }
}

/// RFC 4180, after the byte order mark by which Excel knows UTF-8.
pub fn csv(tables: &[TextTable]) -> String {
    let field = |text: &Text| {
        let plain = text.plain().replace(['\u{fe0e}', '\u{2068}', '\u{2069}'], "");
        let is_ours = text.0.iter().all(|span| !span.quoted);
        if is_ours && plain.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'.' | b'-')) {
            return plain;
        }
        // A spreadsheet runs a field that starts like a formula, even a quoted one.
        let guard = if plain.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
        {
            "'"
        } else {
            ""
        };
        format!("\"{guard}{}\"", plain.replace('"', "\"\""))
    };
    let table = |table: &TextTable| {
        let name = (tables.len() > 1).then(|| vec![say!("{}", table.name)]);
        let rows = name.iter().chain(&table.rows);
        rows.map(|row| row.iter().map(field).collect::<Vec<_>>().join(",") + "\r\n")
            .collect::<String>()
    };
    format!("\u{feff}{}", tables.iter().map(table).collect::<Vec<_>>().join("\r\n"))
}

/// GitHub's tables. If `named`, each has its name above it.
pub fn markdown(tables: &[TextTable], named: bool) -> String {
    let cell = |text: &Text| {
        let mut safe = String::new();
        for span in &text.0 {
            for c in Text(vec![span.clone()]).plain().chars() {
                // A backslash may go before any punctuation, and in the user's text it does.
                let is_special =
                    if span.quoted { c.is_ascii_punctuation() } else { "\\`*_<>&|~$".contains(c) };
                if is_special {
                    safe.push('\\');
                }
                safe.push(c);
            }
        }
        let is_bold =
            matches!(&text.0[..], [span] if span.tone == Some(Tone::Plain) && !span.quoted);
        if is_bold { format!("**{}**", safe.trim()) } else { safe }
    };
    let table = |table: &TextTable| {
        let mut lines: Vec<_> =
            table.rows.iter().map(|row| row.iter().map(cell).collect::<Vec<_>>()).collect();
        lines.insert(1, vec!["---".into(); lines[0].len()]);
        let name = if named { format!("{}\n\n", table.name) } else { String::new() };
        name + &lines.iter().map(|cells| format!("| {} |\n", cells.join(" | "))).collect::<String>()
    };
    tables.iter().map(table).collect::<Vec<_>>().join("\n")
}
