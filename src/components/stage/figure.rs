use lcs_lab_lessons::picture::{Figure, Motion, Target};
use leptos::prelude::*;

use super::drawing::Drawing;
use crate::browser::dom::place;
use crate::state::Actions;

/// A drawing that is not a table: a tree, a chart, a ring or a cube.
#[component]
pub fn FigureView(figure: Figure) -> impl IntoView {
    let actions = expect_context::<Actions>();
    let target = move |Target { at, name, action }| {
        view! {
            <button class="target" tabindex="-1" title=name prop:style=place(at) on:click=move |_| actions.run(&action)></button>
        }
    };
    let Figure { at, name, pen, targets, motion } = figure;
    let (class, spin) = match motion {
        Motion::Still => ("figure", 0.0),
        Motion::Rotatable => ("figure rotatable", 0.0),
        Motion::Spun(degrees) => ("figure spun", degrees),
    };
    view! {
        <div
            class=class
            role="figure"
            aria-label=name
            tabindex=(motion == Motion::Rotatable).then_some("0")
            prop:style=format!("{}--spin:{spin}deg", place(at))
        >
            <Drawing pen />
            {targets.into_iter().map(target).collect_view()}
        </div>
    }
}
