//! A large table's overview, on a canvas.

use leptos::prelude::*;
use wasm_bindgen::{Clamped, JsCast};
use web_sys::{CanvasRenderingContext2d, Element, HtmlCanvasElement, ImageData};

use super::dom;
use super::lab::Lab;
use super::widgets::{button, strokes};
use crate::picture::Overview;
use crate::text::number;

pub fn overview(lab: Lab, overview: &Overview, place: usize) -> impl IntoView + use<> {
    let paint = |canvas: Element, (columns, pixels): (usize, Vec<u8>)| _ = paint(canvas.unchecked_into(), columns as u32, &pixels);
    let follow = Box::new(move || {
        lab.look(&|lens| {
            lens.release();
            lens.pan = None;
        });
    });
    view! {
        <div class=if overview.moved { "overview moved" } else { "overview" } data-overview=number(place as i64) prop:style=dom::place(overview.at)>
            <canvas role="img" aria-label="The whole table, with the window marked" use:paint=(overview.columns, overview.pixels.clone())></canvas>
            {strokes(&overview.strokes)}
            <p>"Drag to move"</p>
            {button("link", None, "Follow the step", follow)}
        </div>
    }
}

fn paint(canvas: HtmlCanvasElement, columns: u32, pixels: &[u8]) -> Option<()> {
    let image = ImageData::new_with_u8_clamped_array(Clamped(pixels), columns).ok()?;
    if (canvas.width(), canvas.height()) != (columns, image.height()) {
        canvas.set_width(columns);
        canvas.set_height(image.height());
    }
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    context.put_image_data(&image, 0.0, 0.0).ok()
}
