use lcs_lab_lessons::export::embed;
use lcs_lab_lessons::settings::{Choice, Name, Only, Part, Settings, catalog, link};
use leptos::prelude::*;

use super::checkbox::Checkbox;
use super::modal::Modal;
use super::preview::Preview;
use super::snippet::Snippet;
use crate::browser::browser;
use crate::components::widgets::{Select, options};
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
    let settings = expect_context::<SettingsState>();
    let address = expect_context::<Address>();
    let (page, fragment) = address.link();
    let is_too_long = link::omits_strings(&fragment);
    let mut shown = settings.snapshot().spelled_out();
    let fits_tag = embed::fits_tag(&shown);
    if !fits_tag {
        shown.question.strings = [Some(Default::default()), Some(Default::default()), None];
    }
    let parts = shown.parts(false);
    let autoplay = shown.autoplay;
    let repeat = shown.repeat;
    let figure = RwSignal::new(Settings { show: Some(parts), ..shown });

    let part = move |(part, label)| {
        let toggle = move || {
            figure.update(|figure| figure.show = figure.show.map(|show| show.toggled(part)))
        };
        view! { <Checkbox label checked=parts.has(part) on_toggle=toggle /> }
    };
    let alone = catalog::parts(figure.read_untracked().question.view);
    let only = move || {
        let mut choices = options([("all", "The whole picture")]);
        choices.extend(
            alone.iter().map(|part| (part.name().into(), format!("Only the {}", part.name()))),
        );
        let value =
            Some(figure.read().only).filter(|only| alone.contains(only)).map_or("all", Only::name);
        let choose = move |name: String| _ = figure.write().set(Name::Only, Some(&name));
        (!alone.is_empty()).then(|| view! { <Select label="Part of the picture" options=choices value on_change=choose /> })
    };
    let theme = move || {
        let options = options([
            ("auto", "The reader’s theme"),
            ("light", "Always light"),
            ("dark", "Always dark"),
        ]);
        let choose = move |name: String| _ = figure.write().set(Name::Theme, Some(&name));
        view! { <Select label="Theme of the figure" options value=figure.read().theme.name() on_change=choose /> }
    };
    let warnings = embed::warnings(&page, is_too_long, fits_tag, browser().hosted());
    let link = move || {
        settings.track();
        let (page, fragment) = address.link();
        view! { <Snippet name="Link" purpose="Opens the page at this step." rows=2 text=format!("{page}#{fragment}") /> }
    };
    let embeds = move || {
        let figure = figure.read();
        view! {
            {browser().hosted().then(|| view! { <Snippet name="Tag" purpose="For your own site." rows=3 text=embed::tag(&page, &figure) /> })}
            <Snippet
                name="Iframe"
                purpose="For sites that allow no scripts."
                rows=3
                text=embed::iframe(&page, &figure)
            />
        }
    };
    view! {
        <Modal class="share" title="Share">
            <div class="columns">
                <div class="ways">
                    {warnings.into_iter().map(|words| view! { <p class="notices">{words}</p> }).collect_view()}
                    {link}
                    <fieldset>
                        <legend>"An embedded figure has"</legend>
                        {PARTS.into_iter().map(part).collect_view()}
                        <Checkbox label="Autoplay" checked=autoplay on_toggle=move || figure.write().autoplay ^= true />
                        <Checkbox label="Loop" checked=repeat on_toggle=move || figure.write().repeat ^= true />
                        {only}
                        {theme}
                    </fieldset>
                    {embeds}
                </div>
                <Preview figure />
            </div>
        </Modal>
    }
}
