//! Worksheets and their answer keys, as one page of HTML that prints a sheet to a page.

use super::markup;
use crate::cell::{Arrow, Cell, CellExt, Tie};
use crate::input::Sequence;
use crate::lesson::{Table, quote};
use crate::text::{Text, count};

pub const MOST: u64 = 30;
/// The most symbols on a side.
pub const LONGEST: usize = 16;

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
.path{font-weight:700;outline:.6mm solid;outline-offset:-.5mm}\
.kept span{padding:.1em .3em;border:.3mm solid;border-radius:1em}\
</style>";

/// Each table comes with a few words on where it is from. The keys follow the last sheet.
pub fn html(tables: &[(&Table, Text)]) -> String {
    let mut html = String::from(OPENING);
    for is_key in [false, true] {
        for (place, (table, source)) in tables.iter().enumerate() {
            let number = if tables.len() > 1 { format!(" {}", place + 1) } else { String::new() };
            let (title, name) = match is_key {
                true => (
                    "Answer key",
                    "The path has heavy borders, and the matches that it keeps are ringed.",
                ),
                false => ("Worksheet", "Name: ______________________________"),
            };
            let class = if has_words(table) { " class=words" } else { "" };
            html += &format!(
                "\n<section{class}><h1>{title}{number}: the longest common subsequence (LCS)</h1><p>{name}</p>"
            );
            sheet(&mut html, table, source, is_key);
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

fn sheet(html: &mut String, table: &Table, source: &Text, is_key: bool) {
    let rule = say!(
        "Cell dp[i][j] is the LCS length of the first i {}s of X and the first j of Y. On a match it is the diagonal plus 1. Otherwise it is the larger of above and left, and a tie goes {}.",
        table.noun(),
        if table.tie == Tie::Up { "up" } else { "left" }
    );
    let strings =
        say!("X = {} runs down, and Y = {} across. {}", whole(&table.x), whole(&table.y), *source);
    *html +=
        &format!("<p>{}</p><p>{}</p>{}<ol>", styled(&strings), styled(&rule), grid(table, is_key));
    *html += "<li>Fill in the table, with an arrow in each cell to the neighbour that its value came from.</li>";
    for (question, answer) in questions(table) {
        let answer = if is_key { styled(&answer) } else { String::new() };
        *html += &format!("<li>{}<div>{answer}</div></li>", styled(&question));
    }
    *html += "</ol>";
}

fn questions(table: &Table) -> [(Text, Text); 4] {
    let corner = table.corner();
    let middle = Cell::new((2 * corner.i).div_ceil(3), (2 * corner.j).div_ceil(3));
    let ties: Vec<_> = (1..=table.cells())
        .map(|step| table.written_at(step))
        .filter(|&cell| table.is_tie(cell))
        .collect();
    let tie = match ties.last() {
        Some(&cell) => say!(
            "{}, where both neighbours are {}. The table has {}.",
            cell,
            table.value(cell),
            count(ties.len() as u64, "tie")
        ),
        None => say!("There is none."),
    };
    let others = match table.answers() {
        Some("1") | None => Text::default(),
        Some(all) => say!(" Other paths give others: there are {} in all.", all),
    };
    [
        (
            say!("How long is an LCS, and which cell says so?"),
            say!("{}, in {}.", table.length(), corner),
        ),
        (
            say!(
                "Follow the arrows back from the last cell, and ring each match on the way. Which LCS do you get?"
            ),
            say!("{}.{}", quote::symbols(&table.x, &table.kept(usize::MAX), 300), others),
        ),
        (
            say!("Say in words what {} means for these strings.", middle),
            say!("An LCS of {} has length {}.", table.prefixes(middle), table.value(middle)),
        ),
        (say!("Name a tie: a mismatch where above and left are equal."), tie),
    ]
}

/// Whether the symbols are too wide for a cell, so that those of Y are turned on end.
fn has_words(table: &Table) -> bool {
    table.x.widest.max(table.y.widest) > 2
}

/// The side of a cell in tenths of a millimetre, up to 14 mm. With its headings the table has
/// 118 mm of height, which the longest key leaves free. Container units would fit it more closely,
/// but Firefox ignores the container when it prints.
fn side(table: &Table) -> usize {
    // The millimetres that the headings take. A column of 8 pt monospace is about 1.7 mm wide.
    let (top, left) = match has_words(table) {
        true => (6 + table.y.widest * 7 / 4, 10 + table.x.widest * 7 / 4),
        false => (10, 18),
    };
    // A label of marked control characters can be wider than any word.
    let share = |room: usize, heading: usize, string: &Sequence| {
        10 * (room - heading.min(room / 2)) / (string.len() + 1)
    };
    share(118, top, &table.x).min(share(180, left, &table.y)).min(140)
}

fn grid(table: &Table, is_key: bool) -> String {
    let corner = table.corner();
    let head = |string: &Sequence, place| {
        let symbol = Text::quote(if place == 0 { "ε".into() } else { string.label(place) });
        format!("<th><small>{place}</small>{}", styled(&symbol))
    };
    // A cell is 1.9 em and a border of 0.3 mm.
    let mut html = format!("<table style=font-size:{}mm><tr><th>", (side(table) - 3) as f32 / 19.0);
    html.extend((0..=corner.j).map(|j| head(&table.y, j)));
    for i in 0..=corner.i {
        html += &format!("<tr>{}", head(&table.x, i));
        for cell in (0..=corner.j).map(|j| Cell::new(i, j)) {
            if cell.is_base() || !is_key {
                html += if cell.is_base() { "<td>0" } else { "<td>" };
                continue;
            }
            let class = match (table.path.leaving(cell), table.arrow(cell)) {
                (None, _) => "",
                (_, Arrow::Diagonal) => "path kept",
                _ => "path",
            };
            html += &format!(
                "<td class='{class}'><small>{}</small><span>{}</span>",
                table.arrow(cell).glyph(),
                table.value(cell)
            );
        }
    }
    html + "</table>"
}
