use leptos::html;
use leptos::prelude::*;
use wasm_bindgen::{Clamped, JsCast};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

/// An image, from its width and its samples.
#[component]
pub fn Bitmap(
    samples: Memo<(usize, Vec<u8>)>,
    #[prop(optional)] label: Option<&'static str>,
) -> impl IntoView {
    let canvas = NodeRef::<html::Canvas>::new();
    Effect::new(move || {
        let (columns, pixels) = &*samples.read();
        canvas.get().and_then(|canvas| paint(&canvas, *columns as u32, pixels));
    });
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
