//! What is on screen, laid out again for paper: whole, or with a note of what is left out.

use super::Exporter;
use super::canvas::{Canvas, MONO};
use crate::picture::{Action, Grid, Picture, Rect, Row, Sheet, Spot, Style};
use crate::settings::{Shared, catalog};
use crate::text::{Text, count, markup};

/// The pixels across a page. The later rooms are for larger tables, which are scaled down to fit.
const WIDTH: i32 = 720;
const ROOMS: [Rect; 3] = [Rect::sized(760, 480), Rect::sized(900, 760), Rect::sized(1240, 1240)];
/// The most characters of a string, and rows of a diff, that are printed.
const LONGEST_STRING: usize = 600;
const MOST_ROWS: i32 = 3000;
/// The rows of a diff that stay together on a page.
const BLOCK: usize = 4;

fn paragraph(text: &Text) -> String {
    format!("<p>{}</p>", markup(&text.plain()))
}

impl Exporter<'_> {
    /// HTML in which the user's text stays text.
    pub fn printout(&self) -> String {
        let draw = |room| self.scene.draw(&self.viewport_in(room));
        let is_whole = |room: &Rect| !draw(*room).grids.iter().any(Grid::is_window);
        let room = ROOMS.into_iter().find(is_whole).unwrap_or(ROOMS[0]);
        let picture = draw(room);
        if picture.sheet.is_some() {
            return self.printed_diff();
        }
        let mut html = self.printed_strings();
        if self.scene.lesson.outline().needs_listing {
            let problem = self.settings.question.assignment.problem();
            html.extend(
                problem.map(|problem| paragraph(&say!("{}. {}", problem.title, problem.statement))),
            );
            html += &format!("<pre>{}</pre>", markup(&self.settings.question.assignment.text()));
        }
        html += &self.svg(self.scene.step, &picture, &self.scene.explain(), (room, 100), None);
        for grid in picture.grids.iter().filter(|grid| grid.is_window()) {
            let (first, last) = (grid.first, grid.last());
            html += &paragraph(&say!(
                "{} has rows 0 to {} and columns 0 to {}. Only the values of rows {} to {} and columns {} to {} are printed.",
                grid.name,
                grid.corner.i,
                grid.corner.j,
                first.i,
                last.i,
                first.j,
                last.j
            ));
        }
        html
    }

    fn printed_strings(&self) -> String {
        let question = &self.settings.question;
        let strings = ["X", "Y", "Z"].into_iter().zip(catalog::strings(question));
        let line = |(name, text): (&str, Shared)| {
            let start: String = text.chars().take(LONGEST_STRING).collect();
            let rest = match text.chars().count().saturating_sub(LONGEST_STRING) {
                0 => Text::default(),
                more => say!("… and {}", count(more as u64, "more character")),
            };
            paragraph(&say!("{}: {}{}", name, Text::quote(start.replace('\n', " ↵ ")), rest))
        };
        strings.take(catalog::arity(question.view)).map(line).collect()
    }

    /// Every row, from the top, as far as the limit.
    fn printed_diff(&self) -> String {
        // The text has the left two thirds of a picture.
        let mut viewport = self.viewport_in(Rect::sized(WIDTH * 3 / 2, 20 * MOST_ROWS));
        viewport.spot = Spot::Row(0.0);
        viewport.large_map = false;
        viewport.zoom = 1.0;
        viewport.whole = true;
        let Picture { sheet: Some(sheet), panels, .. } = self.scene.draw(&viewport) else {
            return String::new();
        };
        let counts =
            panels.iter().flat_map(|panel| &panel.lines).filter(|line| line.style == Style::Note);
        let mut html: String = counts.map(|line| paragraph(&line.text)).collect();
        html += &paragraph(&self.scene.explain().sentence);
        for rows in sheet.rows.chunks(BLOCK) {
            let at = Rect::sized(sheet.at.w, rows.len() as i32 * sheet.row_height);
            let rows: Vec<_> = rows.iter().map(on_paper).collect();
            let block = Sheet {
                at,
                length: rows.len(),
                rows,
                ..Sheet::new(at, sheet.name, sheet.row_height, 0)
            };
            let svg = format!(
                r#"<svg viewBox="0 0 {} {}" font-family="{MONO}" style="font-variant-ligatures:none">"#,
                at.w, at.h
            );
            let mut canvas = Canvas { svg, palette: self.palette };
            super::sheet::draw(&mut canvas, &Sheet { stacked: sheet.stacked, ..block });
            html += &(canvas.svg + "</svg>");
        }
        let left_out = match sheet.length - sheet.rows.len() {
            0 => say!("The map is left out."),
            rows => say!("The map and the last {} are left out.", count(rows as u64, "row")),
        };
        html + &paragraph(&left_out)
    }
}

/// A fold cannot be opened there, so it only says what it hides.
fn on_paper(row: &Row) -> Row {
    match row {
        Row::Fold(words, _) => Row::Fold(format!("{words} left out"), Action::Follow),
        strands => strands.clone(),
    }
}
