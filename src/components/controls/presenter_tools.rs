use leptos::prelude::*;

use crate::components::widgets::Button;
use crate::state::{Actions, Classroom};

#[component]
pub fn PresenterTools() -> impl IntoView {
    let classroom = expect_context::<Classroom>();
    let actions = expect_context::<Actions>();
    move || {
        view! {
            <Button
                class="tool"
                label="Ask first"
                title="Hide each value until the class has answered (H)"
                pressed=classroom.asks_first.get()
                on_press=move || classroom.toggle_asking_first()
            />
            <Button class="tool" label="Full screen" title="F" on_press=move || actions.toggle_full_screen() />
            {actions.has_way_back().then(|| view! { <Button class="tool" label="Leave" title="Escape" on_press=move || actions.present(false) /> })}
        }
    }
}
