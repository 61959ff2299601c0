use lcs_lab_lessons::picture::{Row, Strand};
use leptos::either::Either;
use leptos::prelude::*;

use crate::state::Actions;

/// One row of a diff's text, or the button that stands for rows folded away.
#[component]
pub fn DiffRow(row: Row) -> impl IntoView {
    let strand = |strand: Strand| {
        let class = strand.class();
        let html = strand.html();
        view! {
            <div class=class>
                <small>{strand.margin}</small>
                <bdi inner_html=html></bdi>
            </div>
        }
    };
    match row {
        Row::Strands(strands) => {
            Either::Left(view! { <div>{strands.into_iter().map(strand).collect_view()}</div> })
        }
        Row::Fold(words, action) => {
            let actions = expect_context::<Actions>();
            Either::Right(
                view! { <button class="fold" on:click=move |_| actions.run(&action)>{format!("Show {words}")}</button> },
            )
        }
    }
}
