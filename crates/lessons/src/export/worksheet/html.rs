//! Worksheets and their answer keys, as one page of HTML that prints a sheet to a page.

use std::ops::Range;

use super::{Entry, Sheet};
use crate::input::columns;
use crate::text::{Text, markup};

/// The most cells in a line of a table that is a single row.
const LINE: usize = 12;

/// A sheet is at most 180 mm by 245, which is inside the margins of both A4 and Letter.
const OPENING: &str = "<!doctype html><html lang=en><meta charset=utf-8><title>LCS worksheets</title><style>\
@page{margin:15mm}body{margin:0;color:#000;background:#fff;font:11pt/1.35 sans-serif}\
section{max-width:180mm;margin:auto}.words{font-size:9.5pt}\
section+section{break-before:page}@media screen{section{padding:12mm 0}}\
pre{margin:2mm 0;font-size:8.5pt;line-height:1.2;white-space:pre-wrap}h1{margin:0;font-size:15pt}p{margin:2mm 0}ol{margin:0;padding-left:7mm}li{margin-top:2mm}\
li>div{min-height:7mm;border-bottom:.2mm solid;font-weight:700}bdi,table{font-family:monospace,monospace}\
bdi{overflow-wrap:anywhere}table{margin:3mm auto;border-collapse:collapse}\
td,th{padding:0;line-height:1;text-align:center;white-space:nowrap}th:first-child{padding:0 1.5mm;text-align:left}\
tr:first-child th{padding-bottom:1.5mm;vertical-align:bottom}.words th{font-size:8pt}\
.words th+th+th bdi{writing-mode:vertical-rl}td{position:relative;width:1.9em;height:1.9em;border:.2mm solid}\
th small{display:block;margin-bottom:.5mm;font-size:7pt;font-weight:400}th:first-child small{display:inline-block;width:5mm;margin:0}\
td small{position:absolute;top:1px;left:1px;font:.6em/1 sans-serif}\
td span{font-size:var(--value)}td small+small{top:auto;bottom:1px}\
.path{font-weight:700;outline:.6mm solid;outline-offset:-.5mm}\
.kept span{padding:.1em .3em;border:.3mm solid;border-radius:1em}\
</style>";

/// Each sheet comes with a few words on where it is from. The keys follow the last sheet.
pub fn document(sheets: &[(Sheet, String)]) -> String {
    let mut html = String::from(OPENING);
    for is_key in [false, true] {
        for (place, (sheet, source)) in sheets.iter().enumerate() {
            let number = if sheets.len() > 1 { format!(" {}", place + 1) } else { String::new() };
            let (title, name) = match is_key {
                true if !has_arrows(sheet) => ("Answer key", ""),
                true if !sheet.rows.iter().flatten().any(|entry| entry.on_path) => (
                    "Answer key",
                    "An arrow points to the neighbour that a value came from. A cell further off is given in brackets.",
                ),
                true => (
                    "Answer key",
                    "The path has heavy borders, and the matches that it keeps are ringed.",
                ),
                false => ("Worksheet", "Name: ______________________________"),
            };
            let class = if has_words(sheet) { " class=words" } else { "" };
            html += &format!(
                "\n<section{class}><h1>{title}{number}: {}</h1><p>{name}</p>",
                markup(&sheet.title)
            );
            html += &body(sheet, source, is_key);
            html += "</section>";
        }
    }
    html + "</html>\n"
}

fn styled(text: &Text) -> String {
    let piece = |text: &str, quoted| {
        if quoted { format!("<bdi>{}</bdi>", markup(text)) } else { markup(text) }
    };
    text.0.iter().map(|span| piece(&span.text, span.quoted)).collect()
}

fn body(sheet: &Sheet, source: &str, is_key: bool) -> String {
    let mut html =
        format!("<p>{}{}</p><p>{}</p>", styled(&sheet.input), markup(source), styled(&sheet.rule));
    if !sheet.code.is_empty() {
        html += &format!("<pre>{}</pre>", markup(&sheet.code));
    }
    let width = sheet.heads[1].len();
    let line = if sheet.rows.len() == 1 { width.div_ceil(width.div_ceil(LINE)) } else { width };
    html.extend(
        (0..width).step_by(line).map(|first| grid(sheet, first..width.min(first + line), is_key)),
    );
    html += match has_arrows(sheet) {
        true => {
            "<ol><li>Fill in the table, with an arrow in each cell towards the one that its value came from.</li>"
        }
        false => "<ol><li>Fill in the table.</li>",
    };
    for (question, answer) in &sheet.questions {
        let answer = if is_key { styled(answer) } else { String::new() };
        html += &format!("<li>{}<div>{answer}</div></li>", styled(question));
    }
    html + "</ol>"
}

/// Whether any value comes from a single cell.
fn has_arrows(sheet: &Sheet) -> bool {
    sheet.rows.iter().flatten().any(|entry| !entry.arrow.is_empty())
}

/// Whether the symbols are too wide for a cell, so that those of Y are turned on end.
fn has_words(sheet: &Sheet) -> bool {
    widest(sheet, 0).max(widest(sheet, 1)) > 2
}

/// The columns of the widest symbol along an axis, without the index that a notation may add.
fn widest(sheet: &Sheet, axis: usize) -> usize {
    let symbol =
        |(_, head): &(i64, String)| columns(head.trim_end_matches(|c| ('₀'..='₉').contains(&c)));
    sheet.heads[axis][1..].iter().map(symbol).max().unwrap_or(0)
}

/// The side of a cell in tenths of a millimetre, up to 14 mm. With its headings the table has
/// 118 mm of height, which the longest key leaves free. Container units would fit it more closely,
/// but Firefox ignores the container when it prints.
fn side(sheet: &Sheet) -> usize {
    // The millimetres that the headings take. A column of 8 pt monospace is about 1.7 mm wide.
    let (top, left) = match has_words(sheet) {
        true => (6 + widest(sheet, 1) * 7 / 4, 10 + widest(sheet, 0) * 7 / 4),
        false => (10, 18),
    };
    // A label of marked control characters can be wider than any word.
    let share =
        |room: usize, heading: usize, cells: usize| 10 * (room - heading.min(room / 2)) / cells;
    let height = 118 - (4 * sheet.code.lines().count()).min(48);
    let columns = if sheet.rows.len() == 1 { LINE } else { sheet.heads[1].len() };
    share(height, top, sheet.rows.len()).min(share(180, left, columns)).min(140)
}

fn grid(sheet: &Sheet, shown: Range<usize>, is_key: bool) -> String {
    let head = |axis: usize, place: usize| match &sheet.heads[axis][place] {
        _ if axis == 0 && sheet.rows.len() == 1 => "<th>".into(),
        (number, symbol) if symbol.is_empty() => format!("<th>{number}"),
        (number, symbol) => {
            format!("<th><small>{number}</small>{}", styled(&Text::quote(symbol.clone())))
        }
    };
    // A cell is 1.9 em and a border of 0.3 mm. Two characters fit beside its arrow.
    let widest = sheet.rows.iter().flatten().map(|entry| entry.value.len()).fold(2, usize::max);
    let size = (side(sheet) - 3) as f32 / 19.0;
    let value = (250 / widest).min(100);
    let mut html = format!("<table style=font-size:{size}mm;--value:{value}%><tr><th>");
    html.extend(shown.clone().map(|j| head(1, j)));
    for (i, row) in sheet.rows.iter().enumerate() {
        html += &format!("<tr>{}", head(0, i));
        for Entry { value, is_given, arrow, pair, on_path, kept } in &row[shown.clone()] {
            let class = match (is_key && *on_path, kept) {
                (false, _) => "",
                (true, true) => "path kept",
                (true, false) => "path",
            };
            let arrow = if is_key { arrow } else { "" };
            let value = if is_key || *is_given { value } else { "" };
            html += &format!(
                "<td class='{class}'><small>{arrow}</small><small>{pair}</small><span>{value}</span>"
            );
        }
    }
    html + "</table>"
}
