use lcs_lab_core::file::{MOST_LISTED, Summary};
use lcs_lab_lessons::files::Loaded;
use lcs_lab_lessons::settings::{Choice, Side};
use lcs_lab_lessons::text::grouped;
use leptos::either::Either;
use leptos::prelude::*;

use crate::components::widgets::{Button, Select};
use crate::state::Files;

/// Which of a file's records is the string, counting from 1, and the next one for the other side.
#[component]
pub fn RecordPicker(side: Side, loaded: Loaded) -> impl IntoView {
    let files = expect_context::<Files>();
    let Loaded { source, summary: Summary { record, records, listed, .. }, .. } = loaded;
    let chosen = (record + 1).to_string();
    let next = (record + 1) % records + 1;
    let take = move |side, number: usize| {
        files.reread(side, source.clone(), |overrides| {
            overrides.record = number.checked_sub(1).or(overrides.record);
        });
    };
    let take_next = take.clone();
    let choose = move |number: String| take(side, number.parse().unwrap_or(0));
    let option = |(number, (name, length)): (usize, (String, usize))| {
        (number.to_string(), format!("{number}. {name} ({})", grouped(length as u64)))
    };
    let label = format!("Record for {}", side.name());
    let picker = if records <= MOST_LISTED {
        let options = (1..).zip(listed).map(option).collect();
        Either::Left(view! { <Select label options value=chosen on_change=choose /> })
    } else {
        Either::Right(view! {
            <span>"record"</span>
            <input
                type="number"
                min="1"
                max=records
                aria-label=label
                prop:value=chosen
                on:change=move |event| choose(event_target_value(&event))
            />
        })
    };
    view! {
        {picker}
        <span>{format!("of {}", grouped(records as u64))}</span>
        <Button
            class="link"
            label=format!("Record {next} as {}", side.other().name())
            on_press=move || take_next(side.other(), next)
        />
    }
}
