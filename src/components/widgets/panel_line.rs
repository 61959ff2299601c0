use lcs_lab_lessons::picture::{Action, Line, Style};
use leptos::either::Either;
use leptos::prelude::*;

use super::{StyledText, aria_bool};
use crate::state::Actions;

/// One line of words or numbers, or a button, as a lesson describes it.
#[component]
pub fn PanelLine(line: Line) -> impl IntoView {
    let Line { style, text } = line;
    let class = style.class(&text);
    let (role, checked) = match style {
        Style::Button(
            Action::Open(_) | Action::Carry(..) | Action::CarryTurned(..) | Action::Problem(_),
        ) => (Some("link"), None),
        Style::Switch(_, on) => (Some("switch"), Some(aria_bool(on))),
        _ => (None, None),
    };
    if let Style::Button(action) | Style::Switch(action, _) = style {
        let actions = expect_context::<Actions>();
        return Either::Left(actions.offers(&action).then(|| view! {
            <button class=class role=role aria-checked=checked on:click=move |_| actions.run(&action)>
                <StyledText text />
            </button>
        }));
    }
    let name = if let Style::Symbols(name) = style { name } else { "" };
    let full = match style {
        Style::Meter(_, thousandths) => Some(format!("{}%", thousandths as f32 / 10.0)),
        _ => None,
    };
    Either::Right(view! {
        <p class=class data-name=name style=("--full", full)>
            <bdi>
                <StyledText text />
            </bdi>
        </p>
    })
}

/// Lines are known only by their place, so each is updated where it stands and keeps the focus.
pub fn panel_lines(lines: &[Line]) -> impl IntoView + use<> {
    lines.iter().map(|line| view! { <PanelLine line=line.clone() /> }).collect_view()
}
