use lcs_lab_lessons::export::embed;
use lcs_lab_lessons::settings::{Part, Parts, Settings, link};
use leptos::prelude::*;

use super::checkbox::Checkbox;
use super::modal::Modal;
use super::preview::Preview;
use super::snippet::Snippet;
use crate::browser::browser;
use crate::state::{Address, SettingsState};

const PARTS: [(Part, &str); 6] = [
    (Part::Views, "Methods"),
    (Part::Inputs, "Inputs"),
    (Part::Controls, "Controls"),
    (Part::Explanation, "Explanation"),
    (Part::Code, "Code"),
    (Part::Log, "Log"),
];

/// Offers what is on screen as a link, a tag and an iframe.
#[component]
pub fn ShareDialog() -> impl IntoView {
    let (page, fragment) = expect_context::<Address>().link();
    let is_too_long = link::omits_strings(&fragment);
    let mut shown = expect_context::<SettingsState>().snapshot().spelled_out();
    if is_too_long {
        shown.question.strings = [Some(Default::default()), Some(Default::default()), None];
    }
    let (parts, autoplay, repeat) =
        (shown.show.unwrap_or(Parts::EMBED), shown.autoplay, shown.repeat);
    let figure = RwSignal::new(Settings { show: Some(parts), ..shown });

    let part = move |(part, label)| {
        let toggle = move || {
            figure.update(|figure| figure.show = figure.show.map(|show| show.toggled(part)))
        };
        view! { <Checkbox label checked=parts.has(part) on_toggle=toggle /> }
    };
    let warnings = embed::warnings(&page, is_too_long, browser().hosted());
    let link = format!("{page}#{fragment}");
    let page = StoredValue::new(page);
    view! {
        <Modal class="share" title="Share">
            <div class="columns">
                <div class="ways">
                    {warnings.into_iter().map(|words| view! { <p class="notices">{words}</p> }).collect_view()}
                    <Snippet name="Link" purpose="Opens the page at this step." rows=2 text=link />
                    <fieldset>
                        <legend>"An embedded figure has"</legend>
                        {PARTS.into_iter().map(part).collect_view()}
                        <Checkbox label="Autoplay" checked=autoplay on_toggle=move || figure.write().autoplay ^= true />
                        <Checkbox label="Loop" checked=repeat on_toggle=move || figure.write().repeat ^= true />
                    </fieldset>
                    <Snippet
                        name="Tag"
                        purpose="For your own site."
                        rows=3
                        text=move || embed::tag(&page.read_value(), &figure.read())
                    />
                    <Snippet
                        name="Iframe"
                        purpose="For sites that allow no scripts."
                        rows=3
                        text=move || embed::iframe(&page.read_value(), &figure.read())
                    />
                </div>
                <Preview figure />
            </div>
        </Modal>
    }
}
