use lcs_lab_lessons::motion::Cue;
use lcs_lab_lessons::picture::{Ink, Label, Pen, Stroke};
use leptos::either::Either;
use leptos::prelude::*;

/// Lines, shapes and labels, as SVG.
#[component]
pub fn Drawing(pen: Pen) -> impl IntoView {
    let class = |ink: &Ink| {
        format!("{} {}{}", ink.kind, ink.tone.class(), if ink.is_sprite() { " sprite" } else { "" })
    };
    let style = |ink: &Ink| ink.cue.as_ref().map(Cue::style).unwrap_or_default();
    let stroke =
        |Stroke { ink, data }| view! { <path class=class(&ink) prop:style=style(&ink) d=data /> };
    let label = |Label { ink, at: (x, y), size, text }| {
        let (x, y) = ((x + 0.5) as i32, (y + 0.5) as i32);
        view! { <text class=class(&ink) prop:style=style(&ink) x=x y=y font-size=size>{text}</text> }
    };
    let layer = |strokes: Vec<_>, labels: Vec<_>| {
        view! {
            <g>
                {strokes.into_iter().map(stroke).collect_view()}
                {labels.into_iter().map(label).collect_view()}
            </g>
        }
    };
    let (flying, strokes) = pen.strokes.into_iter().partition(|stroke| stroke.ink.is_sprite());
    let (words, labels) = pen.labels.into_iter().partition(|label| label.ink.is_sprite());
    let svg = view! {
        <svg class="strokes" aria-hidden="true">
            {layer(strokes, labels)}
            {layer(flying, words)}
        </svg>
    };
    // An animation starts again only on a new element.
    if pen.odd { Either::Left(svg) } else { Either::Right(svg) }
}
