use lcs_lab_lessons::picture::{Label, Pen, Stroke};
use leptos::prelude::*;

/// Lines, shapes and labels, as SVG.
#[component]
pub fn Drawing(pen: Pen) -> impl IntoView {
    let stroke = |Stroke { kind, tone, data }| view! { <path class=format!("{kind} {}", tone.class()) d=data /> };
    let label = |Label { kind, tone, at: (x, y), size, text }| {
        let (x, y) = ((x + 0.5) as i32, (y + 0.5) as i32);
        view! { <text class=format!("{kind} {}", tone.class()) x=x y=y font-size=size>{text}</text> }
    };
    view! {
        <svg class="strokes" aria-hidden="true">
            <g>{pen.strokes.into_iter().map(stroke).collect_view()}</g>
            <g>{pen.labels.into_iter().map(label).collect_view()}</g>
        </svg>
    }
}
