//! A large table's overview, on a canvas.

use wasm_bindgen::{Clamped, JsCast};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

use super::dom;
use super::figure::drawing;
use super::lab::Lab;
use super::node::{Node, el};
use super::widgets::button;
use crate::picture::{Action, Overview};

/// A canvas of so many `columns`, with red, green, blue and alpha for each sample.
pub fn image(columns: usize, pixels: &[u8]) -> Node {
    let pixels = pixels.to_vec();
    el("canvas", "")
        .number("width", columns)
        .number("height", pixels.len() / 4 / columns)
        .then(Box::new(move |canvas| _ = paint(canvas.unchecked_ref(), columns as u32, &pixels)))
}

pub fn overview(lab: Lab, overview: &Overview, place: usize) -> Node {
    let canvas = image(overview.columns, &overview.pixels)
        .attr("role", "img")
        .attr("aria-label", "The whole table, with the window marked");
    let follow = move |_: &_| lab.act(&Action::Follow);
    let foot = match overview.moved {
        true => button("link", None, "Follow the step", Box::new(follow)),
        false => el("p", "").text("Drag to move"),
    };
    el("div", "overview")
        .number("data-overview", place)
        .attr("style", &dom::place(overview.at))
        .children(vec![canvas, drawing(&overview.pen), foot])
}

fn paint(canvas: &HtmlCanvasElement, columns: u32, pixels: &[u8]) -> Option<()> {
    let image = ImageData::new_with_u8_clamped_array(Clamped(pixels), columns).ok()?;
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    context.put_image_data(&image, 0.0, 0.0).ok()
}
