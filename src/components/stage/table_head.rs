use lcs_lab_lessons::picture::Head;
use leptos::prelude::*;

/// The symbol at the head of a row or a column.
#[component]
pub fn TableHead(
    role: &'static str,
    /// With whether it must say which column it is in, as it must in a window.
    #[prop(into)]
    head: Signal<(Head, bool)>,
) -> impl IntoView {
    move || {
        let (head, has_index) = head.get();
        view! {
            <div
                role=role
                class=if head.upright { "upright" } else { "" }
                data-place=head.numbered.then_some(head.number)
                aria-colindex=has_index.then_some(head.place + 2)
            >
                <bdi class=head.tone.class()>{head.label}</bdi>
            </div>
        }
    }
}
