use lcs_lab_lessons::picture::{Action, Overview};
use leptos::prelude::*;

use super::bitmap::Bitmap;
use super::drawing::Drawing;
use crate::browser::dom;
use crate::components::widgets::Button;
use crate::state::Actions;

/// The whole of a large table as a small image, with its place among the picture's overviews.
#[component]
pub fn OverviewImage(overview: ReadSignal<(usize, Overview)>) -> impl IntoView {
    let actions = expect_context::<Actions>();
    let place = overview.read_untracked().0;
    let style = Memo::new(move |_| dom::place(overview.read().1.at));
    let samples = Memo::new(move |_| overview.with(|(_, it)| (it.columns, it.pixels.clone())));
    view! {
        <div class="overview" data-overview=place prop:style=style>
            <Bitmap samples label="The whole table, with the window marked" />
            <Drawing list=Memo::new(move |_| overview.read().1.drawing.clone()) />
            <Show when=move || overview.read().1.moved fallback=|| view! { <p>"Drag to move"</p> }>
                <Button class="link" label="Follow the step" on_press=move || actions.run(&Action::Follow) />
            </Show>
        </div>
    }
}
