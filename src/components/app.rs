use lcs_lab_lessons::settings::{Choice, Language, Part, Parts, Settings, Side, View, catalog};
use lcs_lab_lessons::views::lcs::code;
use leptos::ev::DragEvent;
use leptos::html;
use leptos::prelude::*;

use super::controls::Controls;
use super::dialogs::OpenDialog;
use super::explanation::Explanation;
use super::header::Header;
use super::inputs::Inputs;
use super::marking::MarkingCard;
use super::messages::{FileErrorNotice, Notices, Readings, TakeBack, ToastRegion, Working};
use super::printout::Printout;
use super::side::CodeAndLog;
use super::stage::StageCard;
use crate::HAS_COURSEWORK;
use crate::browser::dom;
use crate::state::{Classroom, Files, Host, LessonState, Results, Screen, SettingsState};

/// The parts of the screen, in their places.
#[component]
pub fn App() -> impl IntoView {
    let host = expect_context::<Host>();
    let settings = expect_context::<SettingsState>();
    let lesson = expect_context::<LessonState>();
    let classroom = expect_context::<Classroom>();
    let files = expect_context::<Files>();
    let results = expect_context::<Results>();
    let is_marking = move || HAS_COURSEWORK && settings.view.get() == View::Marking;

    let classes = move || {
        let is_active = classroom.mode.get().is_some();
        let screen = match host.screen.get() {
            Screen::Wide => "",
            Screen::Narrow => " compact",
            Screen::Low => " compact low",
        };
        classes(&settings.options.read(), classroom.parts.get(), host.is_guest, is_active) + screen
    };
    let heights = move || {
        let least = lesson.get().map_or(0, |lesson| lesson.outline().least_height);
        let view = settings.view.get();
        let parts = settings.options.read().parts(host.is_page);
        let wide = parts.height(view, true);
        let narrow = parts.height(view, false) + (least - 300).max(0);
        format!("--wide:{wide}px;--narrow:{narrow}px")
    };

    // The container around the parts is scaled, so that their container queries see the new size.
    let root = NodeRef::<html::Div>::new();
    Effect::new(move || {
        if let Some(container) = root.get().and_then(|root| root.parent_element()) {
            container.set_class_name(if classroom.presenting.get() { "magnified" } else { "" });
        }
    });

    // A file dropped on a field goes there, and elsewhere to the side that is free.
    let drop_target = RwSignal::new(None::<Side>);
    let side_for = move |event: &DragEvent| {
        let has_files = event.data_transfer()?.types().includes(&"Files".into(), 0);
        (has_files && classroom.shows(Part::Inputs) && !is_marking())
            .then(|| event.prevent_default())?;
        let field = dom::closest_number(event, "data-side").map(|place: usize| Side::BOTH[place]);
        Some(field.unwrap_or_else(|| files.with(|slots| slots.free_side())))
    };
    let on_drop = move |event: DragEvent| {
        drop_target.set(None);
        if let Some((side, dropped)) =
            side_for(&event).zip(event.data_transfer().and_then(|data| data.files()))
        {
            files.open(side, &dropped);
        }
    };

    view! {
        <div
            node_ref=root
            class=classes
            prop:style=heights
            data-drop=move || drop_target.get().map(Side::name)
            on:dragover=move |event| drop_target.set(side_for(&event))
            on:dragleave=move |_| drop_target.set(None)
            on:drop=on_drop
        >
            <Header />
            <Inputs />
            <div class="messages">
                <Notices />
                <Show when=move || results.is_reporting()>
                    <p class="reporting">"Your results are reported to the page around this one."</p>
                </Show>
                <TakeBack />
                <Readings />
                <FileErrorNotice side=Side::X />
                <FileErrorNotice side=Side::Y />
            </div>
            <ToastRegion />
            <Working />
            <div class="main" class:refused=move || lesson.error().is_some() role=host.landmark("main")>
                <StageCard />
                // A page has its name for a heading, even without the bar that shows it.
                <h1 class="unseen" hidden=move || !host.is_page || classroom.shows(Part::Views)>
                    "LCS Lab"
                </h1>
                <Explanation />
                <CodeAndLog />
            </div>
            <Show when=is_marking>{if HAS_COURSEWORK { MarkingCard().into_any() } else { ().into_any() }}</Show>
            <Controls />
            <OpenDialog />
            <Printout />
        </div>
    }
}

/// The classes that choose the theme and leave parts out.
fn classes(settings: &Settings, parts: Parts, is_guest: bool, is_active: bool) -> String {
    let view = settings.question.view;
    let mut classes = format!("lab {} view-{}", settings.theme.name(), view.name());
    for (_, name) in Part::NAMES.iter().filter(|(part, _)| !parts.has(*part)) {
        classes += &format!(" no-{name}");
    }
    let has_code = !matches!(view, View::Compare | View::Diff);
    let flags = [
        (" guest", is_guest),
        (" coding", view.has_editor()),
        (" present", settings.present),
        (" active", is_active),
        (" alone", settings.puzzle || catalog::parts(view).contains(&settings.only)),
        (
            " task",
            view == View::Program || view == View::Recurrence && settings.question.assignment.task,
        ),
        (
            " program",
            settings.language != Language::Pseudocode
                && code::is_offered(view)
                && !settings.present,
        ),
        (" no-side", !(has_code && (parts.has(Part::Code) || parts.has(Part::Log)))),
    ];
    classes.extend(flags.into_iter().filter_map(|(class, holds)| holds.then_some(class)));
    classes
}
