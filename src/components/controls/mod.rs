mod presenter_tools;
mod timeline;
mod transport;

use lcs_lab_lessons::playback::track;
use leptos::prelude::*;

use self::presenter_tools::PresenterTools;
use self::timeline::Timeline;
use self::transport::Transport;
use super::widgets::{SettingSelect, options};
use crate::state::{Classroom, Host};

/// The player's bar.
#[component]
pub fn Controls() -> impl IntoView {
    let host = expect_context::<Host>();
    let classroom = expect_context::<Classroom>();
    view! {
        <section class="controls" role=host.landmark("region") aria-label="Player">
            <Transport />
            <Timeline />
            <SettingSelect name="speed" label="Speed, in steps a second" options=options(track::SPEEDS) suffix="/s" />
            {move || classroom.presenting.get().then(PresenterTools)}
        </section>
    }
}
