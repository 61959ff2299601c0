use lcs_lab_lessons::picture::{Figure, Motion, Picture, Target};
use leptos::prelude::*;

use super::drawing::Drawing;
use crate::browser::dom;
use crate::components::widgets::aria_bool;
use crate::state::{Actions, Stage};

/// A drawing that is not a table, by its `place` among the picture's: a tree, a chart, a ring or a
/// cube. Its own element is never drawn again, which would take the focus from it.
#[component]
pub fn FigureView(place: usize) -> impl IntoView {
    let picture = expect_context::<Stage>().picture;
    let actions = expect_context::<Actions>();
    let text = move |read: fn(&Figure) -> String| {
        move || picture.read().figures.get(place).map(read).unwrap_or_default()
    };
    let takes_keys = move || {
        picture.read().figures.get(place).is_some_and(|figure| figure.motion == Motion::Rotatable)
    };
    let target = move |Target { at, name, action, pressed }| {
        view! {
            <button
                class="target"
                tabindex=pressed.is_none().then_some("-1")
                aria-pressed=pressed.map(aria_bool)
                title=name
                prop:style=dom::place(at)
                on:click=move |_| actions.run(&action)
            ></button>
        }
    };
    let content = move || {
        let Figure { pen, targets, .. } = picture.read().figures.get(place)?.clone();
        Some(view! {
            <Drawing pen />
            {targets.into_iter().map(target).collect_view()}
        })
    };
    view! {
        <div
            class=text(class)
            role="figure"
            aria-label=text(|figure| figure.name.clone())
            tabindex=move || takes_keys().then_some("0")
            prop:style=move || style(&picture.read(), place).unwrap_or_default()
        >
            {content}
        </div>
    }
}

fn class(figure: &Figure) -> String {
    String::from(match figure.motion {
        Motion::Still => "figure",
        Motion::Rotatable => "figure rotatable",
        Motion::Spun(_) => "figure spun",
    })
}

fn style(picture: &Picture, place: usize) -> Option<String> {
    let figure = picture.figures.get(place)?;
    let Motion::Spun(spin) = figure.motion else { return Some(dom::place(figure.at)) };
    let duration = picture.transition.map_or(0.0, |transition| transition.milliseconds);
    Some(format!("{}--spin:{spin}deg;--duration:{duration}ms", dom::place(figure.at)))
}
