use lcs_lab_lessons::export::Format;
use lcs_lab_lessons::settings::{Choice, Size, Topic};
use leptos::prelude::*;

use super::checkbox::Checkbox;
use super::count_field::CountField;
use super::modal::Modal;
use crate::components::widgets::{ProgressBar, Select, options};
use crate::state::{Export, Exports};

#[component]
pub fn ExportDialog() -> impl IntoView {
    let exports = Exports::new();
    let is_offered = move |export| exports.objection(export).is_none();
    let offer = move |label: &'static str, name: &'static str, export| {
        is_offered(export).then(|| view! { <button aria-label=name on:click=move |_| exports.run(export)>{label}</button> })
    };
    // The export is the one of its group that can work least often.
    let group = move |name: &'static str, note: &'static str, export| {
        let note = exports.objection(export).map_or(note.into(), |why| why.to_string());
        view! {
            <legend>{name}</legend>
            <p class="note">{note}</p>
        }
    };
    let progress = move || {
        exports.running.get().map(|_| view! { <ProgressBar percent=exports.percent.get() /> })
    };
    let topics = move || {
        let alignment = exports.has_linear_gaps.then_some(("alignment", "Alignment"));
        let options = options(
            exports
                .is_rule
                .then_some(("rule", "This problem"))
                .into_iter()
                .chain([("lcs", "LCS"), ("edit-distance", "Edit distance")])
                .chain(alignment),
        );
        let choose =
            move |name: String| exports.topic.set(Topic::named(&name).unwrap_or(Topic::Lcs));
        view! { <Select label="Topic" options value=exports.topic.get().name() on_change=choose /> }
    };
    // While one is being made, its button cancels it, and so keeps the focus.
    let lengthy = move |label: &'static str, name: &'static str, export| {
        let is_running = move || exports.running.get() == Some(export);
        let press = move |_| if is_running() { exports.cancel() } else { exports.run(export) };
        view! {
            <button aria-label=move || (!is_running()).then_some(name) on:click=press>
                {move || if is_running() { "Cancel" } else { label }}
            </button>
        }
    };
    let has_run = is_offered(Export::Gif);
    let worksheets = match exports.has_linear_gaps {
        true => "An empty table and questions. Each answer key has a page of its own.",
        false => {
            "An empty table and questions, and their keys. There is none for affine gaps, which have three tables."
        }
    };
    let mut sources = options(exports.fits_worksheet.then_some(("", "On screen")));
    sources.extend(Size::NAMES.iter().map(|(_, name)| (name.to_string(), format!("New, {name}"))));
    let strings = move || {
        let choose = move |name: String| exports.size.set(Size::named(&name));
        let value = exports.size.get().map_or("", Size::name);
        view! { <Select label="Strings" options=sources.clone() value on_change=choose /> }
    };
    view! {
        <Modal class="export" title="Export">
            <fieldset>
                {group("This step", "The picture with its sentence.", Export::Svg)}
                {offer("SVG", "Step as SVG", Export::Svg)}
                {offer("PNG", "Step as PNG", Export::Png)}
            </fieldset>
            <fieldset>
                {group("The table", "All of it, as it stands at this step.", Export::Table(Format::Latex))}
                {offer("LaTeX", "Table as LaTeX", Export::Table(Format::Latex))}
                {offer("Markdown", "Table as Markdown", Export::Table(Format::Markdown))}
                {offer("CSV", "Table as CSV", Export::Table(Format::Csv))}
            </fieldset>
            <fieldset>
                {group("The run", "A range of steps. A GIF plays at the speed that is set, up to 50 steps a second.", Export::Gif)}
                <Show when=move || has_run>
                    <CountField label="From" text=exports.from />
                    <CountField label="To" text=exports.to />
                    {lengthy("GIF", "Run as GIF", Export::Gif)}
                </Show>
                {offer("Log as CSV", "Log as CSV", Export::Log(Format::Csv))}
                {offer("Log as Markdown", "Log as Markdown", Export::Log(Format::Markdown))}
            </fieldset>
            <fieldset>
                {group("Slides", "The same range, one step to a 16:9 page.", Export::Slides)}
                <Show when=move || has_run>
                    {lengthy("PDF", "Slides as PDF", Export::Slides)}
                    <Checkbox label="Key steps only" checked=true on_toggle=move || exports.key_steps_only.update(|on| *on ^= true) />
                </Show>
                {progress}
            </fieldset>
            <fieldset>
                {group("Worksheets", worksheets, Export::PrintWorksheets)}
                {topics}
                <label>
                    <span>"Strings"</span>
                    {strings}
                </label>
                {move || exports.size.get().map(|_| view! { <CountField label="Sheets" text=exports.copies /> })}
                {offer("Print", "Print worksheets", Export::PrintWorksheets)}
                {offer("Download", "Download worksheets", Export::DownloadWorksheets)}
            </fieldset>
            <div class="notices" role="status">
                {move || exports.error.read().as_ref().map(|error| view! { <p>{error.to_string()}</p> })}
            </div>
        </Modal>
    }
}
