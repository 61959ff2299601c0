use leptos::prelude::*;

use crate::browser::dom::place;
use crate::components::widgets::panel_lines;
use crate::state::Stage;

/// The buttons that a learner answers with.
#[component]
pub fn AnswerBar() -> impl IntoView {
    let bar = expect_context::<Stage>().part(|picture| picture.bar.clone());
    move || {
        bar.get().map(|(at, lines)| {
            view! {
                <div class="bar" role="group" aria-label="Your answer" prop:style=place(at)>
                    {panel_lines(&lines)}
                </div>
            }
        })
    }
}
