//! Diff & DNA: one LCS of two long strings, with one step for each change.

mod band;
mod chance;
mod inner;
mod likeness;
mod map;
mod rows;
mod script;
mod sequences;
mod text;
mod values;
pub(super) mod words;

use band::Band;
use map::Focus;
use script::Script;
use values::Values;

use crate::cell::{Cell, Symbol, Tie};
use crate::input::Sequence;
use crate::lesson::{
    Explanation, HugeTable, Lesson, Operation, Outcome, Outline, Phase, Refusal, limit,
};
use crate::picture::{Action, GAP, Line, Picture, Rect, Row, Sheet, Spot, Style, Viewport};
use crate::settings::{Layout, Only, Unit, View};
use crate::table::{LcsTable, Prompt};
use crate::text::{Notation, Text, Tone};
use crate::work::{Engine, Scheduler};

/// The pixels that one character of the sheet takes, in the widest of its fonts.
const COLUMN: f32 = 7.85;
/// The fewest letters that are taken for residues.
const RESIDUES: usize = 20;

/// The lines that so many characters take in `room`, at about so many pixels each.
fn text_rows(characters: usize, pixels: f32, room: Rect) -> i32 {
    (characters as f32 * pixels) as i32 / room.w.max(1) + 1
}

pub struct Diff {
    x: Sequence,
    y: Sequence,
    tie: Tie,
    script: Script,
    band: Option<Band>,
    blocks: Vec<rows::Block>,
    values: Values,
    cache: text::Cache,
    /// Whether each symbol takes one column, so that the two can stand one above the other.
    alignable: bool,
    /// Whether they are nothing but letters, and whether enough of those to be genes or proteins.
    letters: bool,
    residues: bool,
    identical: bool,
    /// What stands under the counts.
    remark: Option<String>,
}

/// One way of setting the two strings in rows.
trait Pane {
    /// Its sheet, with no rows yet.
    fn sheet(&self, at: Rect) -> Sheet;
    /// The row of a cell on the path.
    fn row_of(&self, cell: Cell) -> usize;
    /// The cell where a row starts. The row after the last starts at the corner.
    fn cell_of(&self, row: usize) -> Cell;
    fn row(&self, row: usize, step: usize) -> Row;
}

impl Diff {
    /// Strings that the table can take get its very path. Longer ones go to the engine. Lines then
    /// take whichever path of that length reads best.
    pub async fn new(
        mut x: Sequence,
        mut y: Sequence,
        tie: Tie,
        engine: &impl Engine,
        scheduler: &Scheduler,
    ) -> Result<Self, Refusal> {
        let mut lcs = Vec::new();
        let mut band = None;
        if limit::takes(View::Tabulation, &x, &y) {
            let table = LcsTable::fill(x, y, tie, scheduler).await;
            for cell in table.path.diagonals(usize::MAX) {
                lcs.extend_from_slice(&[cell.i as u32 - 1, cell.j as u32 - 1, 1]);
            }
            (x, y) = (table.x, table.y);
        } else {
            let progress = |percent| scheduler.report("Finding the LCS", percent);
            let found = engine.find([&x.symbols, &y.symbols], progress).await;
            let found = found.map_err(|error| Refusal::failed(error, View::Diff))?;
            lcs = found.runs.into_flattened();
            band = Band::new(found.band, Cell::new(x.len(), y.len()));
        }
        let mut script = Script::new([&x.symbols, &y.symbols], lcs, tie, scheduler).await;
        let mut alike = Vec::new();
        if x.unit == Unit::Line {
            let pairs =
                likeness::readable([&x, &y], &script.kept().collect::<Vec<_>>(), scheduler).await;
            script = Script::keeping(&pairs.kept, Cell::new(x.len(), y.len()), tie);
            alike = pairs.alike;
        }
        let blocks = rows::blocks([&x, &y], &script, &alike, scheduler).await;
        let all = |is: fn(&u8) -> bool| {
            x.unit == Unit::Char
                && x.text.as_bytes().iter().all(is)
                && y.text.as_bytes().iter().all(is)
        };
        let alignable = all(u8::is_ascii);
        let letters = all(u8::is_ascii_alphabetic);
        let residues = letters && x.len().max(y.len()) >= RESIDUES;
        let remark = match words::line_ends([&x.text, &y.text]) {
            None if residues => {
                Some(words::not_a_score(chance::shared([&x.symbols, &y.symbols], scheduler).await))
            }
            remark => remark,
        };
        Ok(Self {
            tie,
            script,
            band,
            blocks,
            values: Values::new([&x.symbols, &y.symbols]),
            cache: text::Cache::default(),
            alignable,
            letters,
            residues,
            identical: x.text == y.text,
            remark,
            x,
            y,
        })
    }

    fn strings(&self) -> [&Sequence; 2] {
        [&self.x, &self.y]
    }

    fn symbols(&self) -> [&[Symbol]; 2] {
        [&self.x.symbols, &self.y.symbols]
    }

    fn corner(&self) -> Cell {
        Cell::new(self.x.len(), self.y.len())
    }

    fn layout(&self, wanted: Layout, room: Rect) -> Layout {
        // Lines that would fit the whole width, and not half of it, read better in one column.
        let columns = (room.w as f32 / COLUMN) as usize;
        let usual = (self.x.text.len() + self.y.text.len()) / (self.x.len() + self.y.len()).max(1);
        // In one flow, the brackets and quotes of two lists would run into each other.
        let halves =
            self.x.unit == Unit::Item || room.w >= 600 && !(columns / 3..columns).contains(&usual);
        match wanted {
            Layout::Sequence if self.alignable => wanted,
            Layout::Auto if self.letters => Layout::Sequence,
            Layout::Auto | Layout::Sequence if halves => Layout::SideBySide,
            Layout::Auto | Layout::Sequence => Layout::Unified,
            _ => wanted,
        }
    }

    /// Draws the counts and the links at the top of `room`, and returns the rest of it.
    fn draw_heading(
        &self,
        picture: &mut Picture,
        room: Rect,
        step: u64,
        viewport: &Viewport,
    ) -> Rect {
        let mut lines = vec![Line::new(Style::Note, self.counts(room.is_wide()))];
        let link = |name, action| Line::button(say!(name), action);
        if self.steps() > 0 && room.is_wide() {
            lines.push(link("Previous change", Action::Seek(step.saturating_sub(1))));
            lines.push(link("Next change", Action::Seek(self.steps().min(step + 1))));
        }
        let others: &[_] = match self.letters {
            true => &[(View::Align, "Alignment"), (View::Circular, "Circular")],
            false => &[(View::Tabulation, "Table")],
        };
        for &(view, name) in others.iter().filter(|(view, _)| limit::takes(*view, &self.x, &self.y))
        {
            lines.push(link(name, Action::Carry(view, 0)));
        }
        if !self.letters && !self.identical {
            lines.push(link("Download patch", Action::Patch));
        }
        if !viewport.room.is_wide() {
            lines.push(link(
                if viewport.large_map { "Back to the text" } else { "Map" },
                Action::ToggleMap,
            ));
        }
        let rows = |characters, pixels| text_rows(characters, pixels, room);
        let mut rest = room;
        let mut strip = |height, lines| {
            let at;
            (at, rest) = rest.cut_top(height, 2);
            picture.panel(at, true, lines);
        };
        if rows(lines.iter().map(|line| line.text.length() + 3).sum(), 6.9) > 1 {
            strip(20 * rows(lines[0].text.length(), 7.4), vec![lines.remove(0)]);
        }
        strip(22, lines);
        if let Some(remark) = self.remark.as_deref() {
            strip(18 * rows(remark.len(), 6.5), vec![Line::note(say!("{}", remark))]);
        }
        rest.cut_top(0, 2).1
    }

    /// Fills in the sheet around what the user is looking at, and says what the map should show.
    fn follow(&self, pane: &dyn Pane, sheet: &mut Sheet, step: usize, spot: Spot) -> Focus {
        let change = (step > 0).then(|| self.script.change(step));
        let on_path = |(x, y): (f32, f32)| self.script.at((x + y) as usize);
        let middle = |cell: Cell| (cell.j as f32 + 0.5, cell.i as f32 + 0.5);
        let start = change.as_ref().map_or(Cell::default(), |change| change.start);
        let above = (sheet.page() / 3.0).floor();
        sheet.scroll_to(match spot {
            Spot::Step => pane.row_of(start) as f64 - above,
            Spot::Row(top) => top,
            Spot::Point(point) => pane.row_of(on_path(point)) as f64 - above,
        });
        sheet.rows = sheet.drawn().map(|row| pane.row(row, step)).collect();
        let rows = sheet.in_sight();
        let centre = match spot {
            Spot::Step => middle(start),
            Spot::Row(_) => {
                let cell = pane.cell_of((rows.start + above as usize).min(rows.end));
                middle(self.script.at(cell.i + cell.j))
            }
            Spot::Point(point) => point,
        };
        let in_text =
            (rows.len() < sheet.length).then(|| pane.cell_of(rows.start)..pane.cell_of(rows.end));
        Focus { centre, in_text, change }
    }
}

impl Lesson for Diff {
    fn phases(&self) -> Vec<Phase> {
        vec![Phase { name: "Changes", steps: self.script.changes() as u64 }]
    }

    fn outline(&self) -> Outline {
        Outline {
            log_heads: ["Cell", "Removed from X", "Added from Y"],
            least_height: 300,
            ..Outline::default()
        }
    }

    fn listings(&self, _: Notation) -> Vec<String> {
        Vec::new()
    }

    fn explain(&self, step: u64, _: Notation) -> Explanation {
        if step == 0 { self.opening() } else { self.change(step as usize) }
    }

    fn draw(&self, step: u64, viewport: &Viewport) -> Picture {
        let room = viewport.room;
        let is_alone = matches!(viewport.only, Only::Map | Only::Text);
        // Whether the text and the map stand side by side, and otherwise which of them shows.
        let wide = room.is_wide() && !is_alone;
        let shows_map = if is_alone { viewport.only == Only::Map } else { viewport.large_map };
        let mut picture = Picture::new(&[
            (Tone::Write, "This change"),
            (Tone::Path, "Path"),
            (Tone::Match, "Match"),
        ]);
        let share = if viewport.large_map { 58 } else { 31 };
        let (left, right) =
            if wide { room.cut_right(room.w * share / 100, GAP) } else { (room, room) };
        let below =
            if is_alone { room } else { self.draw_heading(&mut picture, left, step, viewport) };

        let layout = self.layout(viewport.layout, left);
        for (choice, name) in [
            (Layout::SideBySide, "Side by side"),
            (Layout::Unified, "Unified"),
            (Layout::Sequence, "Sequence"),
        ] {
            if (choice != Layout::Sequence || self.alignable) && !is_alone {
                picture.choices.push(Line::new(
                    Style::Switch(Action::Layout(choice), choice == layout),
                    say!(name),
                ));
            }
        }
        let pane: &dyn Pane = match layout {
            Layout::Sequence => &sequences::Sequences::new(self, below),
            _ => &text::TextPane::new(self, below, layout == Layout::Unified, viewport),
        };
        let mut sheet = pane.sheet(below);
        let mut focus = self.follow(pane, &mut sheet, step as usize, viewport.spot);
        match viewport.only {
            Only::Map => focus.in_text = None,
            Only::Text => picture.legend = vec![(Tone::Removed, "Removed"), (Tone::Added, "Added")],
            _ => {}
        }
        if wide || !shows_map {
            picture.sheet = Some(sheet);
        }
        if (wide || shows_map) && !viewport.whole {
            let (mut map, foot) = if wide { right } else { below }.cut_bottom(26, 4);
            if let Some(band) = &self.band {
                let sentence = band.sentence();
                let at;
                (map, at) = map.cut_bottom(18 * text_rows(sentence.length(), 6.8, map), 4);
                picture.panel(at, true, vec![Line::note(sentence)]);
            }
            let mut tools = Vec::new();
            if self.draw_map(&mut picture, map, &focus, viewport) {
                let (out, into) =
                    if foot.w < 300 { ("Out", "In") } else { ("Zoom out", "Zoom in") };
                for (name, factor) in [("Whole", 0.0), (out, 0.5), (into, 2.0), ("Cells", f32::MAX)]
                {
                    tools.push(Line::button(say!(name), Action::Zoom(factor)));
                }
            }
            if wide {
                tools.push(Line::button(
                    say!(if viewport.large_map { "Smaller" } else { "Larger" }),
                    Action::ToggleMap,
                ));
            }
            picture.tools = Some((foot, tools));
        }
        picture
    }

    fn log(&self, step: u64, _: Notation) -> [Text; 3] {
        let cells = self.script.change(step as usize);
        [say!("{}", cells.end), self.part(&cells, 0), self.part(&cells, 1)]
    }

    fn huge_table(&self) -> Option<&dyn HugeTable> {
        Some(self)
    }

    fn operation(&self, step: u64) -> Option<Operation<'_>> {
        let cells = self.script.change(step as usize);
        let prompt = Prompt {
            words: say!(
                "The next change goes from {} to {}. How many {}s does it remove?",
                cells.start,
                cells.end,
                self.x.unit.noun()
            ),
            hint: "The first index counts rows. Each move down removes a symbol of X, and each move across adds one of Y.",
            cell: None,
        };
        Some(Operation::Number(prompt, (cells.end.i - cells.start.i) as i64))
    }

    fn result(&self) -> Outcome {
        let kept: Vec<_> = self.script.kept().map(|cell| cell.i).collect();
        Outcome::of_lcs(&self.x, &kept)
    }
}

impl HugeTable for Diff {
    fn border_request(&self, shows_cells: bool) -> Option<[&[Symbol]; 2]> {
        self.values.wants_borders(shows_cells).then(|| self.symbols())
    }
}
