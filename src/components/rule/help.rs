use lcs_lab_lessons::settings::Goal;
use lcs_lab_lessons::views::recurrence::source::GUIDE;
use leptos::prelude::*;

use crate::components::widgets::Button;

#[derive(Clone, Copy, PartialEq)]
pub enum Help {
    Hints,
    Solution,
    Guide,
}

pub const HINTS: [&str; 3] = ["The subproblem. ", "The base case. ", "The choice. "];

/// The help that was asked for. It stands under the rule, and never takes its place.
#[component]
pub fn HelpPanel(
    help: RwSignal<Option<Help>>,
    /// How many hints have been given.
    hints: RwSignal<usize>,
    goal: Memo<Option<Goal>>,
    #[prop(into)] on_run: Callback<()>,
) -> impl IntoView {
    let contents = move || match (help.get()?, goal.get()) {
        (Help::Guide, _) => {
            let entry = |(code, words): (&'static str, &'static str)| view! { <p><code>{code}</code> {words}</p> };
            Some(GUIDE.into_iter().map(entry).collect_view().into_any())
        }
        (Help::Hints, goal) => {
            let hint = |(name, words): (&'static str, &'static str)| view! { <p><b>{name}</b> {words}</p> };
            let given = HINTS.into_iter().zip(goal?.problem()?.hints).take(hints.get());
            Some(given.map(hint).collect_view().into_any())
        }
        (Help::Solution, goal) => Some(
            view! {
                <Button class="link" label="Run the solution" on_press=on_run />
                <pre>{goal?.solution().to_owned()}</pre>
            }
            .into_any(),
        ),
    };
    view! {
        <div aria-live="polite" class="said">
            {move || contents().map(|contents| view! { <div class="help" role="group" aria-label="Help" tabindex="0">{contents}</div> })}
        </div>
    }
}
