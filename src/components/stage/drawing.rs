use lcs_lab_lessons::motion::Cue;
use lcs_lab_lessons::picture::{Ink, Label, Pen, Stroke, runs};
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
    let label = |(Label { ink, at, size, text }, x): (Label, String)| {
        let y = (at.1 + 0.5) as i32;
        view! { <text class=class(&ink) prop:style=style(&ink) x=x y=y font-size=size>{text}</text> }
    };
    let layer = |is_in: fn(&Ink) -> bool| {
        let strokes = pen.strokes.iter().filter(|stroke| is_in(&stroke.ink)).cloned();
        let labels = runs(pen.labels.iter().filter(|label| is_in(&label.ink)));
        view! {
            <g>
                {strokes.map(stroke).collect_view()}
                {labels.into_iter().map(label).collect_view()}
            </g>
        }
    };
    let moving = (layer(|ink| ink.part.is_some()), layer(Ink::is_sprite));
    view! {
        <svg class="strokes" aria-hidden="true">
            {layer(|ink| ink.part.is_none() && ink.cue.is_none())}
            // An animation starts again only on a new element.
            {if pen.odd { Either::Left(moving) } else { Either::Right(moving) }}
        </svg>
    }
}
