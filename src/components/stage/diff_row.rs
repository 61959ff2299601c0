use lcs_lab_lessons::picture::{Piece, Row, Strand};
use lcs_lab_lessons::text::Tone;
use leptos::either::{Either, EitherOf3};
use leptos::prelude::*;

use crate::state::Actions;

fn class(tone: Tone, here: bool) -> String {
    format!("{}{}", tone.class(), if here { " here" } else { "" })
}

/// One row of a diff's text, or the button that stands for rows folded away.
#[component]
pub fn DiffRow(row: Row) -> impl IntoView {
    let piece = |Piece { text, tone, here }| match tone {
        Tone::Removed => EitherOf3::A(view! { <del class=class(tone, here)>{text}</del> }),
        Tone::Added => EitherOf3::B(view! { <ins class=class(tone, here)>{text}</ins> }),
        _ => EitherOf3::C(view! { <span class=class(tone, here)>{text}</span> }),
    };
    let strand = move |Strand { margin, tone, here, pieces }| {
        view! {
            <div class=class(tone, here)>
                <small>{margin}</small>
                <bdi>{pieces.into_iter().map(piece).collect_view()}</bdi>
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
                view! { <button class="fold" on:click=move |_| actions.run(&action)>{words}</button> },
            )
        }
    }
}
