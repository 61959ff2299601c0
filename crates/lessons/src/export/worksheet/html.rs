//! Worksheets and their answer keys, as one page of HTML that prints a sheet to a page.

use super::{Entry, Sheet};
use crate::input::Sequence;
use crate::table::quote;
use crate::text::{Notation, Text, markup};

/// A sheet is at most 180 mm by 245, which is inside the margins of both A4 and Letter.
const OPENING: &str = "<!doctype html><html lang=en><meta charset=utf-8><title>LCS worksheets</title><style>\
@page{margin:15mm}body{margin:0;color:#000;background:#fff;font:11pt/1.35 sans-serif}\
section{max-width:180mm;margin:auto}.words{font-size:9.5pt}\
section+section{break-before:page}@media screen{section{padding:12mm 0}}\
h1{margin:0;font-size:15pt}p{margin:2mm 0}ol{margin:0;padding-left:7mm}li{margin-top:2mm}\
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
pub fn document(sheets: &[(Sheet, String)], notation: Notation) -> String {
    let mut html = String::from(OPENING);
    for is_key in [false, true] {
        for (place, (sheet, source)) in sheets.iter().enumerate() {
            let number = if sheets.len() > 1 { format!(" {}", place + 1) } else { String::new() };
            let (title, name) = match is_key {
                true => (
                    "Answer key",
                    "The path has heavy borders, and the matches that it keeps are ringed.",
                ),
                false => ("Worksheet", "Name: ______________________________"),
            };
            let class = if has_words(sheet) { " class=words" } else { "" };
            html += &format!(
                "\n<section{class}><h1>{title}{number}: {}</h1><p>{name}</p>",
                sheet.title
            );
            html += &body(sheet, source, notation, is_key);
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

fn whole(string: &Sequence) -> Text {
    quote::symbols(string, &(1..=string.len()).collect::<Vec<_>>(), 60)
}

fn body(sheet: &Sheet, source: &str, notation: Notation, is_key: bool) -> String {
    let strings =
        say!("X = {} runs down, and Y = {} across. {}", whole(&sheet.x), whole(&sheet.y), source);
    let mut html = format!(
        "<p>{}</p><p>{}</p>{}<ol>",
        styled(&strings),
        styled(&sheet.rule),
        grid(sheet, notation, is_key)
    );
    html += "<li>Fill in the table, with an arrow in each cell to the neighbour that its value came from.</li>";
    for (question, answer) in &sheet.questions {
        let answer = if is_key { styled(answer) } else { String::new() };
        html += &format!("<li>{}<div>{answer}</div></li>", styled(question));
    }
    html + "</ol>"
}

/// Whether the symbols are too wide for a cell, so that those of Y are turned on end.
fn has_words(sheet: &Sheet) -> bool {
    sheet.x.widest.max(sheet.y.widest) > 2
}

/// The side of a cell in tenths of a millimetre, up to 14 mm. With its headings the table has
/// 118 mm of height, which the longest key leaves free. Container units would fit it more closely,
/// but Firefox ignores the container when it prints.
fn side(sheet: &Sheet) -> usize {
    // The millimetres that the headings take. A column of 8 pt monospace is about 1.7 mm wide.
    let (top, left) = match has_words(sheet) {
        true => (6 + sheet.y.widest * 7 / 4, 10 + sheet.x.widest * 7 / 4),
        false => (10, 18),
    };
    // A label of marked control characters can be wider than any word.
    let share = |room: usize, heading: usize, string: &Sequence| {
        10 * (room - heading.min(room / 2)) / (string.len() + 1)
    };
    share(118, top, &sheet.x).min(share(180, left, &sheet.y)).min(140)
}

fn grid(sheet: &Sheet, notation: Notation, is_key: bool) -> String {
    let head = |axis: usize, place| {
        let symbol = match place {
            0 => notation.first_head(axis).into(),
            _ => [&sheet.x, &sheet.y][axis].label(place) + &notation.after_head(place),
        };
        format!("<th><small>{place}</small>{}", styled(&Text::quote(symbol)))
    };
    // A cell is 1.9 em and a border of 0.3 mm. Two characters fit beside its arrow.
    let widest = sheet.rows.iter().flatten().map(|entry| entry.value.len()).fold(2, usize::max);
    let size = (side(sheet) - 3) as f32 / 19.0;
    let value = (250 / widest).min(100);
    let mut html = format!("<table style=font-size:{size}mm;--value:{value}%><tr><th>");
    html.extend((0..=sheet.y.len()).map(|j| head(1, j)));
    for (i, row) in sheet.rows.iter().enumerate() {
        html += &format!("<tr>{}", head(0, i));
        for (j, Entry { value, arrow, pair, on_path, kept }) in row.iter().enumerate() {
            let class = match (is_key && *on_path, kept) {
                (false, _) => "",
                (true, true) => "path kept",
                (true, false) => "path",
            };
            let arrow = arrow.filter(|_| is_key).map_or("", |arrow| arrow.glyph());
            let value = if is_key || i == 0 || j == 0 { value } else { "" };
            html += &format!(
                "<td class='{class}'><small>{arrow}</small><small>{pair}</small><span>{value}</span>"
            );
        }
    }
    html + "</table>"
}
