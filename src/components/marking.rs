use js_sys::Uint8Array;
use lcs_lab_core::file;
use lcs_lab_lessons::input::stand_in;
use lcs_lab_lessons::marking::{self, Row, roll};
use lcs_lab_lessons::text::count;
use leptos::ev::{DragEvent, InputEvent};
use leptos::html;
use leptos::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{FileList, HtmlInputElement};

use super::widgets::{Button, ProgressBar, bind_value};
use crate::browser::browser;
use crate::browser::text_input::{EDITABLE, intercept};
use crate::state::{Host, Marking, Results, Toasts};

/// The teacher's table of handed-in links.
#[component]
pub fn MarkingCard() -> impl IntoView {
    let host = expect_context::<Host>();
    let marking = expect_context::<Marking>();
    let toasts = expect_context::<Toasts>();
    let page = StoredValue::new(expect_context::<Results>().page());
    let rows = move || marking.pass.get().rows;

    let field = move |place: usize, label: &'static str, hint: &'static str| {
        let text = move || marking.texts.read()[place].clone();
        let field = bind_value::<html::Textarea>(move || {
            stand_in(&text(), EDITABLE).unwrap_or_else(|| text().to_string())
        });
        // What stands in for a long paste can only be replaced.
        let before_input = move |event: InputEvent| {
            if stand_in(&text(), EDITABLE).is_some() {
                event.prevent_default();
                marking.set_text(place, event.data().unwrap_or_default());
            } else if let Some(text) = intercept(&event, EDITABLE) {
                marking.set_text(place, text);
            }
        };
        view! {
            <label>
                <b>{label}</b>
                <textarea
                    node_ref=field
                    rows={1 + 3 * place}
                    wrap="off"
                    spellcheck="false"
                    placeholder=hint
                    on:beforeinput=before_input
                    on:input=move |event| marking.set_text(place, event_target_value(&event))
                ></textarea>
            </label>
        }
    };
    let open = move |files: Option<FileList>| {
        let Some(file) = files.and_then(|files| files.get(0)) else { return };
        if file.size() > roll::LONGEST as f64 {
            return toasts.show("This file is over the limit of 20 MB.");
        }
        marking.is_reading.set(true);
        leptos::task::spawn_local(async move {
            let bytes = JsFuture::from(file.array_buffer())
                .await
                .map(|buffer| Uint8Array::new(&buffer).to_vec());
            if marking.is_reading.try_set(false).is_none() {
                match bytes.ok().and_then(|bytes| file::decode(&bytes, None, |_, _| None).ok()) {
                    Some(decoded) => marking.set_text(1, decoded.text),
                    None => {
                        toasts.show("This is no text file. Save the sheet as CSV, and choose that.")
                    }
                }
            }
        });
    };
    let on_drop = move |event: DragEvent| {
        let files =
            event.data_transfer().and_then(|data| data.files()).filter(|files| files.length() > 0);
        files.as_ref().inspect(|_| event.prevent_default());
        open(files);
    };

    let status = move || {
        let pass = marking.pass.get();
        let rows = pass.rows.read();
        let passed = rows.iter().filter(|row| row.passed == Some(true)).count();
        match pass.error {
            Some(error) => error.into(),
            None if pass.total == 0 => {
                "Paste the links, or drop a form’s CSV export here. Nothing leaves this computer."
                    .into()
            }
            None if rows.len() < pass.total => {
                format!("{} of {} judged, and {passed} passed.", rows.len(), pass.total)
            }
            None => match rows.iter().filter(|row| row.passed.is_none()).count() {
                0 => format!("{passed} of {} passed.", pass.total),
                open => format!("{passed} of {} passed, with {open} not judged.", pass.total),
            },
        }
    };
    let waiting =
        Memo::new(move |_| rows().read().iter().filter(|row| row.is_waiting).count() as u64);
    let groups = move || {
        let group = |group: Vec<&Row>| view! { <li><b>{format!("{} × {}. ", group.len(), group[0].task)}</b> {group[0].finding.clone()}</li> };
        let groups: Vec<_> =
            marking::common_failures(&rows().read()).into_iter().take(5).map(group).collect();
        (!groups.is_empty()).then(|| view! { <h2>"To teach again"</h2> <ul>{groups}</ul> })
    };
    let line = move |(place, row): (usize, Row)| {
        let class = match row.passed {
            _ if row.altered => "write",
            Some(true) => "match",
            Some(false) => "removed",
            None => "quiet",
        };
        let name = row.name.clone().unwrap_or(format!("Row {}", place + 1));
        let href =
            row.fragment.as_ref().map(|fragment| format!("{}#{fragment}", page.read_value()));
        view! {
            <tr>
                <th scope="row"><a href=href target="_blank" rel="noopener"><bdi>{name}</bdi></a></th>
                <td>{row.task.clone()}</td>
                <td><b class=class>{row.result()}</b></td>
                <td>{row.finding}</td>
            </tr>
        }
    };
    let download = move || {
        browser().save("marks.csv", marking::csv(&rows().read(), &page.read_value()).as_bytes())
    };

    view! {
        <div class="marking" role=host.landmark("main") on:dragover=|event| event.prevent_default() on:drop=on_drop>
            <section class="card" aria-label="The class’s links">
                {field(0, "Task link", "The link that you set, if any")}
                {field(1, "Links", "One a line, each after its name")}
                <label>
                    <b>"File of links"</b>
                    <input type="file" on:change=move |event| open(event_target::<HtmlInputElement>(&event).files()) />
                </label>
            </section>
            <section class="card" aria-label="Marks">
                <div class="actions">
                    <p role="status">{status}</p>
                    <Show when=move || marking.is_running()>
                        {move || view! { <ProgressBar percent=(100 * rows().read().len() / marking.pass.get().total.max(1)) as u8 /> }}
                        <Button label="Cancel" on_press=move || marking.cancel() />
                    </Show>
                    <Show when=move || marking.pass.get().is_cancelled.get()>
                        <Button label="Mark again" on_press=move || marking.restart() />
                    </Show>
                    {move || (waiting.get() > 0).then(|| view! {
                        <Button class="primary" label=format!("Run {}", count(waiting.get(), "program").plain()) on_press=move || marking.runs_programs.set(true) />
                    })}
                    <Show when=move || !rows().read().is_empty()>
                        <Button label="Download as CSV" on_press=download />
                    </Show>
                </div>
                {groups}
                <Show when=move || !rows().read().is_empty()>
                    <table>
                        <thead><tr><th>"Who"</th><th>"Task"</th><th>"Result"</th><th>"Finding"</th></tr></thead>
                        <tbody>
                            <For each={move || rows().get().into_iter().enumerate()} key=|(place, row)| (*place, format!("{row:?}")) children=line />
                        </tbody>
                    </table>
                </Show>
            </section>
        </div>
    }
}
