use lcs_lab_lessons::picture::{Figure, Motion, Target};
use leptos::prelude::*;

use super::drawing::Drawing;
use crate::browser::dom;
use crate::components::widgets::{Recycler, aria_bool};
use crate::state::{Actions, Stage};

/// A drawing that is not a table: a tree, a chart, a ring or a cube.
#[component]
pub fn FigureView(figure: ReadSignal<Figure>) -> impl IntoView {
    let actions = expect_context::<Actions>();
    let transition = expect_context::<Stage>().motion(|it| Some(it.transition));
    let class = move || match figure.read().motion {
        Motion::Still => "figure",
        Motion::Rotatable => "figure rotatable",
        Motion::Spun(_) => "figure spun",
    };
    let style = Memo::new(move |_| {
        let Figure { at, motion, .. } = *figure.read();
        let Motion::Spun(spin) = motion else { return dom::place(at) };
        let duration = transition.get().map_or(0.0, |transition| transition.milliseconds);
        format!("{}--spin:{spin}deg;--duration:{duration}ms", dom::place(at))
    });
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
    view! {
        <div
            class=class
            role="figure"
            aria-label=move || figure.read().name.clone()
            tabindex=move || (figure.read().motion == Motion::Rotatable).then_some("0")
            prop:style=style
        >
            <Drawing list=Memo::new(move |_| figure.read().drawing.clone()) />
            <Recycler each=move || figure.read().targets.clone() children=move |it| move || target(it.get()) />
        </div>
    }
}
