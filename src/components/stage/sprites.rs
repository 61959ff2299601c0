use lcs_lab_lessons::motion::Sprite;
use leptos::either::Either;
use leptos::prelude::*;

use super::drawing;
use crate::browser::dom::place;
use crate::state::Stage;

/// All that moves in a step. Each is an HTML element, which the compositor can move by itself.
#[component]
pub fn Sprites() -> impl IntoView {
    let stage = expect_context::<Stage>();
    let motion = stage.motion(|it| Some((it.transition.odd, it.sprites.clone())));
    let sprite = |Sprite { at, drawing, cue, stays }: &Sprite| {
        let class = if *stays { "sprite" } else { "sprite passing" };
        view! { <div class=class prop:style=place(*at) + &cue.style()>{drawing::still(drawing)}</div> }
    };
    let sprites = move || {
        let motion = motion.read();
        let (is_odd, sprites) = motion.as_ref()?;
        let views = sprites.iter().map(sprite).collect_view();
        // An animation starts again only on a new element.
        Some(if *is_odd { Either::Left(views) } else { Either::Right(views) })
    };
    view! {
        <div class="sprites">
            <div>{sprites}</div>
        </div>
    }
}
