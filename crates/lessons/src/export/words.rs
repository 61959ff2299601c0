//! Sentences and panels in an SVG, which cannot wrap text. The reader's fonts are unknown, so
//! widths are generous estimates, and each line flows by itself.

use super::canvas::{BOLD, Canvas, MONO, SANS};
use crate::input::columns;
use crate::picture::{Line, Panel, Rect, Style};
use crate::text::{Span, Text, Tone, markup, strong};

/// A piece of text that is never broken, in one size.
#[derive(Clone)]
struct Word {
    span: Span,
    size: i32,
    ink: Tone,
}

impl Word {
    /// In hundredths of a pixel.
    fn width(&self) -> i32 {
        let em = match &self.span {
            Span { quoted: true, .. } => 61,
            Span { tone: Some(_), .. } => 60,
            _ => 53,
        };
        columns(&self.span.text) as i32 * self.size * em
    }
}

/// Text that is broken into lines.
#[derive(Default)]
pub struct Paragraph {
    lines: Vec<Vec<Word>>,
}

impl Paragraph {
    /// Adds `text`, in `ink` where it has no tone. With `mono` all of it is in fixed width.
    pub fn add(&mut self, text: &Text, size: i32, ink: Tone, mono: bool, width: i32) {
        for span in &text.0 {
            for piece in span.text.split_inclusive(' ') {
                let most = (width * 100 / (size * 61)).max(4) as usize;
                let mut rest = piece;
                while !rest.is_empty() {
                    let cut = rest.char_indices().nth(most).map_or(rest.len(), |(at, _)| at);
                    let span = Span {
                        text: rest[..cut].into(),
                        tone: span.tone,
                        quoted: span.quoted || mono,
                    };
                    self.push(Word { span, size, ink }, width);
                    rest = &rest[cut..];
                }
            }
        }
    }

    fn push(&mut self, word: Word, width: i32) {
        let clings = word.span.text.starts_with([' ', '.', ',', ':', ';', ')']);
        let fits = |line: &Vec<Word>| {
            line.iter().map(Word::width).sum::<i32>() + word.width() <= 100 * width
        };
        let Some(line) =
            self.lines.last_mut().filter(|line| line.is_empty() || clings || fits(line))
        else {
            return self.lines.push(vec![word]);
        };
        let style = |word: &Word| (word.span.tone, word.span.quoted, word.size, word.ink);
        match line.last_mut().filter(|last| style(last) == style(&word)) {
            Some(last) => last.span.text += &word.span.text,
            None => line.push(word),
        }
    }

    pub fn break_line(&mut self) {
        self.lines.push(Vec::new());
    }

    pub fn height(&self) -> i32 {
        self.lines.iter().map(|line| leading(line)).sum()
    }

    /// Draws as many lines as `at` holds.
    pub fn draw(&self, canvas: &mut Canvas, at: Rect) {
        let mut y = at.y;
        for line in self.lines.iter().filter(|line| !line.is_empty()) {
            y += leading(line);
            if y > at.bottom() + 4 && y > at.y + leading(line) {
                break;
            }
            canvas.svg += &format!(
                r#"<text x="{}" y="{}" font-family="{SANS}">"#,
                at.x,
                y - leading(line) / 4
            );
            for Word { span, size, ink } in line {
                let font =
                    if span.quoted { format!(r#" font-family="{MONO}""#) } else { String::new() };
                let ink = canvas.palette.ink(span.tone.unwrap_or(*ink));
                let bold = span.tone.map_or("", |_| BOLD);
                let text = markup(&Text(vec![span.clone()]).plain());
                canvas.svg += &format!(
                    r#"<tspan font-size="{size}" fill="{ink}"{font}{bold}>{text}</tspan>"#
                );
            }
            canvas.svg += "</text>\n";
        }
    }
}

fn leading(line: &[Word]) -> i32 {
    line.iter().map(|word| word.size * 14 / 10).max().unwrap_or(0)
}

/// Adds a line of a panel, much as style/panels.css sets it. What is there to be clicked is left out.
fn add_line(words: &mut Paragraph, line: &Line, panel: &Panel) {
    let mut add = |text: &Text, size, ink, mono| words.add(text, size, ink, mono, panel.at.w);
    match line.style {
        Style::Label => add(&strong(&line.text).toned(Tone::Quiet), 13, Tone::Quiet, false),
        Style::Big => {
            for span in &line.text.0 {
                add(
                    &Text(vec![span.clone()]),
                    if span.tone.is_some() { 22 } else { 14 },
                    Tone::Plain,
                    false,
                );
            }
        }
        Style::Symbols("") if line.text.length() <= 10 && !panel.strip => {
            add(&line.text, 27, Tone::Plain, true)
        }
        Style::Symbols(name) => {
            add(
                &say!("{}{}", name, if name.is_empty() { "" } else { "  " }),
                12,
                Tone::Quiet,
                false,
            );
            add(&line.text, if panel.strip { 14 } else { 16 }, Tone::Plain, true);
        }
        Style::Item | Style::Choice => add(&line.text, 13, Tone::Plain, true),
        Style::Note if !line.invites_pointing() => add(&line.text, 13, Tone::Quiet, false),
        Style::Meter(..) => add(&line.text, 13, Tone::Plain, false),
        _ => return,
    }
    add(&say!("  "), 13, Tone::Plain, false);
}

pub fn panel(canvas: &mut Canvas, panel: &Panel) {
    let mut words = Paragraph::default();
    let mut room = panel.at;
    for line in &panel.lines {
        add_line(&mut words, line, panel);
        if panel.strip || room.h <= 0 {
            continue;
        }
        if line.style == Style::Label && room != panel.at {
            room = room.cut_top(10, 0).1;
        }
        words.draw(canvas, room);
        room = room.cut_top(std::mem::take(&mut words).height(), 2).1;
        if let Style::Meter(tone, full) = line.style {
            let bar;
            (bar, room) = room.cut_top(7, 6);
            canvas.rect(bar, 3, canvas.palette.named("line"), "");
            canvas.rect(
                Rect { w: (bar.w * full.min(1000) as i32 / 1000).max(2), ..bar },
                3,
                canvas.palette.ink(tone),
                "",
            );
        }
    }
    if panel.strip {
        words.draw(canvas, room.centre(room.w, words.height().min(room.h)));
    }
}
