//! A 16:9 PDF with one step a page.
//!
//! Each page is an image, which the browser paints. Text in a PDF would need its fonts, for any
//! script that the strings are in, and a page cannot read those.

use pdf_writer::{Content, Filter, Finish, Name, Pdf, Rect as Area, Ref, TextStr};

use super::frame;
use crate::picture::Rect;

pub const MOST: u64 = 100;
/// The picture's room in a frame of 1056 × 594, which is painted at so many times that size.
pub const ROOM: Rect = Rect::sized(1024, 402);
pub const SCALE: i32 = 2;
/// In points, as PowerPoint's wide slides are.
const PAGE: (f32, f32) = (960.0, 540.0);

/// The red, green and blue of opaque pixels.
pub fn samples(pixels: &[u8]) -> Vec<u8> {
    let mut samples = Vec::with_capacity(pixels.len());
    for [red, green, blue, _] in pixels.as_chunks::<4>().0 {
        samples.extend_from_slice(&[*red, *green, *blue]);
    }
    samples
}

/// Each image is a frame's [`samples`], compressed in zlib's format.
pub fn document(title: &str, images: &[Vec<u8>]) -> Vec<u8> {
    let mut pdf = Pdf::new();
    let mut next = Ref::new(1);
    let [catalog, info, tree, drawing] = [(); 4].map(|_| next.bump());
    let pages: Vec<_> = images.iter().map(|_| next.bump()).collect();
    pdf.catalog(catalog).pages(tree);
    pdf.document_info(info).title(TextStr(title)).creator(TextStr("LCS Lab"));
    pdf.pages(tree).kids(pages.iter().copied()).count(pages.len() as i32);

    let name = Name(b"Step");
    let mut content = Content::new();
    content.transform([PAGE.0, 0.0, 0.0, PAGE.1, 0.0, 0.0]).x_object(name);
    pdf.stream(drawing, &content.finish());
    let (width, height) = frame::size(ROOM);
    for (&id, samples) in pages.iter().zip(images) {
        let image_id = next.bump();
        let mut page = pdf.page(id);
        page.parent(tree).media_box(Area::new(0.0, 0.0, PAGE.0, PAGE.1)).contents(drawing);
        page.resources().x_objects().pair(name, image_id);
        page.finish();
        let mut image = pdf.image_xobject(image_id, samples);
        image.width(SCALE * width).height(SCALE * height).bits_per_component(8);
        image.filter(Filter::FlateDecode);
        image.color_space().device_rgb();
    }
    pdf.finish()
}
