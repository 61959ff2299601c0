use leptos::html;
use leptos::prelude::*;
use wasm_bindgen::{Clamped, JsCast};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

use crate::state::Stage;

/// The image of the picture's overview at this place, or without one that of its map.
#[component]
pub fn Bitmap(#[prop(optional)] overview: Option<usize>) -> impl IntoView {
    let picture = expect_context::<Stage>().picture;
    let canvas = NodeRef::<html::Canvas>::new();
    Effect::new(move || {
        let picture = picture.read();
        let samples = match overview {
            Some(place) => picture.overviews.get(place).map(|image| (image.columns, &image.pixels)),
            None => picture.map.as_ref().map(|image| (image.columns, &image.pixels)),
        };
        if let Some((canvas, (columns, pixels))) = canvas.get().zip(samples) {
            paint(&canvas, columns as u32, pixels);
        }
    });
    let label = overview.map(|_| "The whole table, with the window marked");
    view! { <canvas node_ref=canvas role=label.map(|_| "img") aria-label=label></canvas> }
}

/// `pixels` has red, green, blue and alpha for each sample.
fn paint(canvas: &HtmlCanvasElement, columns: u32, pixels: &[u8]) -> Option<()> {
    let image = ImageData::new_with_u8_clamped_array(Clamped(pixels), columns).ok()?;
    if (canvas.width(), canvas.height()) != (columns, image.height()) {
        canvas.set_width(columns);
        canvas.set_height(image.height());
    }
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    context.put_image_data(&image, 0.0, 0.0).ok()
}
