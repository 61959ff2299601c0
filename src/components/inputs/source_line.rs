use lcs_lab_core::file::{ENCODINGS, Kind, Overrides};
use lcs_lab_lessons::files::Loaded;
use lcs_lab_lessons::say;
use lcs_lab_lessons::settings::{Choice, Side};
use lcs_lab_lessons::text::{Text, strong};
use leptos::prelude::*;

use super::record_picker::RecordPicker;
use crate::components::widgets::{Select, StyledText, options};
use crate::state::Files;

/// How one file was read, with the means to overrule that.
#[component]
pub fn SourceLine(side: Side, loaded: Loaded) -> impl IntoView {
    let files = expect_context::<Files>();
    let Loaded { source, summary, .. } = &loaded;
    let overruling = |overrule: fn(&mut Overrides, String)| {
        let source = source.clone();
        move |value: String| {
            files.reread(side, source.clone(), |overrides| overrule(overrides, value))
        }
    };
    let encoding = |(name, label): (&str, &str)| {
        let is_guess = loaded.is_encoding_guessed() && name == summary.encoding;
        (name.to_owned(), if is_guess { format!("{label} (a guess)") } else { label.into() })
    };
    let encodings = loaded.is_text_file().then(|| {
        view! {
            <Select
                label=format!("Encoding of {}", side.name())
                options=ENCODINGS.into_iter().map(encoding).collect()
                value=summary.encoding.clone()
                on_change=overruling(|overrides, name| overrides.encoding = Some(name))
            />
        }
    });
    let title = source.title().to_owned();
    let edited = if loaded.is_edited() { ", changed" } else { "" };
    view! {
        <div class="source">
            <p title=title.clone()>
                <StyledText text=say!("{} {}{}", strong(&side.name()), Text::quote(title.clone()), edited) />
            </p>
            <Select
                label=format!("Kind of {}", side.name())
                options=options([("text", "Text"), ("sequence", summary.format.title())])
                value=loaded.kind().name()
                on_change=overruling(|overrides, name| overrides.kind = Kind::named(&name))
            />
            {encodings}
            {(summary.records > 1).then(|| view! { <RecordPicker side loaded=loaded.clone() /> })}
        </div>
    }
}
