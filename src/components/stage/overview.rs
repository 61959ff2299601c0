use lcs_lab_lessons::picture::Action;
use leptos::prelude::*;

use super::bitmap::Bitmap;
use super::drawing::Drawing;
use crate::browser::dom;
use crate::components::widgets::Button;
use crate::state::{Actions, Stage};

/// The whole of a large table as a small image, by its `place` among the picture's overviews.
#[component]
pub fn OverviewImage(place: usize) -> impl IntoView {
    let picture = expect_context::<Stage>().picture;
    let actions = expect_context::<Actions>();
    let style = move || {
        picture.read().overviews.get(place).map_or_else(String::new, |one| dom::place(one.at))
    };
    let marks = move || {
        let picture = picture.read();
        let overview = picture.overviews.get(place)?;
        let follow = move || actions.run(&Action::Follow);
        let foot = match overview.moved {
            true => {
                view! { <Button class="link" label="Follow the step" on_press=follow /> }.into_any()
            }
            false => view! { <p>"Drag to move"</p> }.into_any(),
        };
        Some(view! {
            <Drawing pen=overview.pen.clone() />
            {foot}
        })
    };
    view! {
        <div class="overview" data-overview=place prop:style=style>
            <Bitmap overview=place />
            {marks}
        </div>
    }
}
