use lcs_lab_lessons::text::{Span, Text};
use leptos::either::Either;
use leptos::prelude::*;

/// A sentence with its colours, and with the user's own symbols set apart.
#[component]
pub fn StyledText(text: Text) -> impl IntoView {
    let span = |Span { text, tone, quoted }| {
        let quoted = if quoted { "quoted" } else { "" };
        let class = tone.map_or(quoted.into(), |tone| format!("{quoted} chip {}", tone.class()));
        view! { <span class=class>{text}</span> }
    };
    match &text.0[..] {
        [Span { text, tone: None, quoted: false }] => Either::Left(text.clone()),
        _ => Either::Right(text.0.into_iter().map(span).collect_view()),
    }
}
