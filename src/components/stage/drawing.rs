use lcs_lab_lessons::picture::{
    Anchor, Batch, Color, DisplayList, Font, Label, ShapeStyle, TextStyle,
};
use leptos::prelude::*;

use crate::components::widgets::Recycler;

/// A display list that changes from step to step.
#[component]
pub fn Drawing(#[prop(into)] list: Signal<DisplayList>) -> impl IntoView {
    view! {
        <div class="drawing" aria-hidden="true">
            <svg>
                <Recycler each=move || list.read().batches() children=|batch| move || path(&batch.read()) />
            </svg>
            <Recycler each=move || list.read().labels().cloned().collect() children=|it| move || label(&it.read()) />
        </div>
    }
}

/// A display list that never changes, and so needs no signals.
pub fn still(list: &DisplayList) -> impl IntoView + use<> {
    view! {
        <div class="drawing" aria-hidden="true">
            <svg>{list.batches().iter().map(path).collect_view()}</svg>
            {list.labels().map(label).collect_view()}
        </div>
    }
}

fn variable(color: Color) -> String {
    format!("var(--{})", color.name())
}

fn path(batch: &Batch) -> impl IntoView + use<> {
    let ShapeStyle { fill, stroke } = batch.style;
    let partial = |opacity: f32| (opacity < 1.0).then_some(opacity);
    view! {
        <path
            d=batch.path_data()
            fill=fill.map(|fill| variable(fill.color))
            fill-opacity=fill.and_then(|fill| partial(fill.opacity))
            stroke=stroke.map(|stroke| variable(stroke.color))
            stroke-opacity=stroke.and_then(|stroke| partial(stroke.opacity))
            stroke-width=stroke.map(|stroke| stroke.width)
            stroke-dasharray=stroke.and_then(|stroke| stroke.dashes).map(|[on, off]| format!("{on} {off}"))
        />
    }
}

/// It is HTML, since a browser lays SVG's text out again in each frame in which it grows or turns.
fn label(Label { at, text, style }: &Label) -> impl IntoView + use<> {
    let TextStyle { size, color, .. } = *style;
    let (x, y) = (at.0.round() as i32, at.1.round() as i32);
    let mut css = format!("left:{x}px;top:{y}px;font-size:{size}px;color:{};", variable(color));
    for (applies, declaration) in [
        (style.anchor == Anchor::Start, "justify-content:start;"),
        (style.anchor == Anchor::End, "justify-content:end;"),
        (style.font == Font::Sans, "font-family:var(--font);"),
        (style.is_bold, "font-weight:bold;"),
        (style.is_underlined, "text-decoration:underline;"),
    ] {
        css += if applies { declaration } else { "" };
    }
    if style.has_halo {
        css +=
            &format!("-webkit-text-stroke:{}px {};", TextStyle::HALO_WIDTH, variable(Color::Card));
    }
    view! { <span prop:style=css>{text.clone()}</span> }
}
