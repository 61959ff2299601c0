use lcs_lab_core::file::Kind;
use lcs_lab_lessons::files::Refused;
use lcs_lab_lessons::settings::Side;
use leptos::prelude::*;

use crate::components::widgets::{Button, Icon, IconButton, StyledText};
use crate::state::Files;

/// Why a side's last file was not opened, if it was not.
#[component]
pub fn FileErrorNotice(side: Side) -> impl IntoView {
    let files = expect_context::<Files>();
    let complaint = move |refused: Refused| {
        let text = refused.complaint();
        let as_text = (refused.error.could_be_text && refused.source.name.is_some()).then(|| {
            let reread = move || {
                files.reread(side, refused.source.clone(), |overrides| {
                    overrides.kind = Some(Kind::Text)
                })
            };
            view! { <Button class="link" label="Read it as text" on_press=reread /> }
        });
        view! {
            <div class="notices" role="alert">
                <p>
                    <StyledText text />
                </p>
                {as_text}
                <IconButton class="bare square" icon=Icon::Close label="Dismiss" on_press=move || files.abandon(side) />
            </div>
        }
    };
    move || files.with(|slots| slots.refused(side).cloned()).map(complaint)
}
