//! The Export dialog.

use std::cell::Cell;
use std::rc::Rc;

use js_sys::Uint8Array;
use wasm_bindgen::JsCast;

use super::browser::browser;
use super::dom;
use super::lab::Lab;
use super::node::{Node, el};
use super::widgets::{button, list, option, progress};
use crate::export::animation::Animation;
use crate::export::{Palette, frame};
use crate::picture::Rect;
use crate::player::{Dialog, Export, Format, Player};
use crate::settings::{Choice, Size, Theme};
use crate::text::Text;

const UNPAINTED: &str = "The browser could not paint the picture. Try again, or take the SVG.";

#[derive(Clone, Copy)]
enum Command {
    Svg,
    Png,
    Table(Format),
    Gif,
    Log(Format),
    Print,
    Download,
}

pub fn export(lab: Lab, form: &Export) -> Vec<Node> {
    let offer = |name, label, command: Command| {
        let press = move |_: &_| later!(run, lab, command);
        button("", None, name, Box::new(press)).attr("aria-label", label)
    };
    let field = |name, value: &str, slot: fn(&mut Export) -> &mut String| {
        let value = String::from(value);
        let input = el("input", "")
            .attr("inputmode", "numeric")
            .then(Box::new(move |input| dom::set_value(input, &value)));
        let input = input
            .on("input", Box::new(move |event| edit(lab, &|form| *slot(form) = dom::value(event))));
        el("label", "").child(el("span", "").text(name)).child(input)
    };
    let group = |name, note, parts| {
        el("fieldset", "")
            .child(el("legend", "").text(name))
            .child(el("p", "note").text(note))
            .children(parts)
    };

    let mut steps = vec![
        field("From", &form.range[0], |form| &mut form.range[0]),
        field("To", &form.range[1], |form| &mut form.range[1]),
        match form.filming {
            Some(_) => button(
                "",
                None,
                "Cancel",
                Box::new(move |_| edit(lab, &|form| form.filming = None)),
            ),
            None => offer("GIF", "Run as GIF", Command::Gif),
        },
        offer("Log as CSV", "Log as CSV", Command::Log(Format::Csv)),
        offer("Log as Markdown", "Log as Markdown", Command::Log(Format::Markdown)),
    ];
    steps.extend(form.filming.as_ref().map(|percent| progress(percent.get())));

    let mut sources = vec![option("", "On screen")];
    sources.extend(Size::NAMES.iter().map(|(_, name)| option(name, "New, ").text(name)));
    let choose = move |name: &str| {
        edit(lab, &|form| {
            form.size = Size::NAMES.iter().find(|size| size.1 == name).map(|size| size.0)
        })
    };
    let sources = list(form.size.map_or("", Size::name), sources, Box::new(choose))
        .attr("aria-label", "Strings");
    let mut sheets = vec![el("label", "").child(el("span", "").text("Strings")).child(sources)];
    sheets.extend(form.size.map(|_| field("Sheets", &form.copies, |form| &mut form.copies)));
    sheets.extend([
        offer("Print", "Print worksheets", Command::Print),
        offer("Download", "Download worksheets", Command::Download),
    ]);

    let refusal = (!form.refusal.is_empty()).then(|| el("p", "").text(&form.refusal));
    vec![
        group(
            "This step",
            "The picture with its sentence, for slides.",
            vec![
                offer("SVG", "Step as SVG", Command::Svg),
                offer("PNG", "Step as PNG", Command::Png),
            ],
        ),
        group(
            "The table",
            "All of it, as it stands at this step.",
            vec![
                offer("LaTeX", "Table as LaTeX", Command::Table(Format::Latex)),
                offer("Markdown", "Table as Markdown", Command::Table(Format::Markdown)),
                offer("CSV", "Table as CSV", Command::Table(Format::Csv)),
            ],
        ),
        group("The run", "A range of steps. A GIF plays at the speed that is set.", steps),
        group(
            "Worksheets",
            "An empty table and questions. Each answer key has a page of its own.",
            sheets,
        ),
        el("div", "notices").attr("role", "status").children(refusal.into_iter().collect()),
    ]
}

fn edit(lab: Lab, change: &dyn Fn(&mut Export)) {
    lab.change(&|player| {
        if let Some(Dialog::Export(form)) = &mut player.dialog {
            change(form);
        }
    });
}

#[inline(never)]
fn run(lab: Lab, command: Command) {
    let core = lab.core();
    let player = core.player.borrow();
    let Some(Dialog::Export(form)) = &player.dialog else { return };
    let refusal = make(lab, &player, form, command).err().unwrap_or_default().plain();
    drop(player);
    edit(lab, &|form| form.refusal = refusal.clone());
}

fn make(lab: Lab, player: &Player, form: &Export, command: Command) -> Result<(), Text> {
    let step = say!("-step-{}", player.step() as i64).plain();
    let still = || player.still(palette(player), &image);
    let (name, text) = match command {
        Command::Svg => (player.file_name(&step, "svg"), still()?),
        Command::Table(format) => {
            (player.file_name("-table", format.extension()), player.tables(format)?)
        }
        Command::Log(format) => {
            (player.file_name("-log", format.extension()), player.log(form, format)?)
        }
        Command::Download => ("lcs-worksheets.html".into(), player.worksheets(form)?),
        Command::Print => return player.worksheets(form).map(|html| browser().print(&html)),
        Command::Gif => return start_film(lab, player, form),
        Command::Png => return still().map(|svg| png(lab, player.file_name(&step, "png"), &svg)),
    };
    browser().save(&name, text.as_bytes());
    Ok(())
}

fn palette(player: &Player) -> Palette {
    let theme = player.settings.theme;
    Palette { dark: theme == Theme::Dark || (theme == Theme::Auto && browser().prefers_dark()) }
}

fn image(columns: usize, pixels: &[u8]) -> String {
    browser().png(columns, pixels)
}

/// Hands the painted bytes to `done`, if the element is still there. Says so if `done` fails.
fn paint(lab: Lab, svg: &str, as_png: bool, done: Box<dyn FnOnce(Vec<u8>) -> Option<()>>) {
    let done = dom::once(Box::new(move |bytes| {
        if lab.alive().is_some()
            && bytes.dyn_ref::<Uint8Array>().and_then(|bytes| done(bytes.to_vec())).is_none()
        {
            edit(lab, &|form| (form.filming, form.refusal) = (None, UNPAINTED.into()));
        }
    }));
    browser().paint(svg, as_png, &done);
}

fn png(lab: Lab, name: String, svg: &str) {
    let save = move |bytes: Vec<u8>| {
        browser().save(&name, &bytes);
        Some(())
    };
    paint(lab, svg, true, Box::new(save));
}

/// A GIF in the making.
struct Shoot {
    animation: Animation,
    room: Rect,
    range: (u64, u64),
    percent: Rc<Cell<u8>>,
}

fn start_film(lab: Lab, player: &Player, form: &Export) -> Result<(), Text> {
    let (range, room) = (player.gif_range(form)?, player.export_room());
    let animation = Animation::new(frame::size(room)).ok_or_else(|| say!(UNPAINTED))?;
    let shoot = Shoot { animation, room, range, percent: Rc::default() };
    // By then the player is free to be changed.
    let start = move |_| {
        if lab.alive().is_some() {
            edit(lab, &|form| form.filming = Some(shoot.percent.clone()));
            later!(Shoot::take, shoot, lab, range.0);
        }
    };
    dom::after(0.0, Box::new(start));
    Ok(())
}

impl Shoot {
    fn is_wanted(&self, lab: Lab) -> bool {
        matches!(&lab.core().player.borrow().dialog, Some(Dialog::Export(Export { filming: Some(percent), .. })) if Rc::ptr_eq(percent, &self.percent))
    }

    /// Has the frame of `step` painted, then added, and so on to the last.
    #[inline(never)]
    fn take(self, lab: Lab, step: u64) {
        let (core, (_, to)) = (lab.core(), self.range);
        let player = core.player.borrow();
        let svg = player.frame(step, self.room, palette(&player), &image).unwrap_or_default();
        // Browsers slow a delay under 2 to 10. The last frame stays a while, before the loop.
        let delay =
            ((100.0 / player.settings.speed.to_f64()) as u16).max(if step == to { 200 } else { 2 });
        paint(
            lab,
            &svg,
            false,
            Box::new(move |pixels| later!(Self::add, self, lab, step, delay, pixels)),
        );
    }

    #[inline(never)]
    fn add(mut self, lab: Lab, step: u64, delay: u16, pixels: Vec<u8>) -> Option<()> {
        let (from, to) = self.range;
        if self.is_wanted(lab) {
            self.animation.add(&pixels, delay)?;
            self.percent.set((100 * (step + 1 - from) / (to + 1 - from)) as u8);
            edit(lab, &|form| _ = form.filming.take_if(|_| step == to));
            let name = lab.core().player.borrow().file_name("", "gif");
            match step == to {
                true => browser().save(&name, &self.animation.finish()?),
                false => self.take(lab, step + 1),
            }
        }
        Some(())
    }
}
