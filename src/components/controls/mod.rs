mod presenter_tools;
mod speed;
mod timeline;
mod transport;

use leptos::prelude::*;

use self::presenter_tools::PresenterTools;
use self::speed::Speed;
use self::timeline::Timeline;
use self::transport::Transport;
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
            <Speed />
            {move || classroom.presenting.get().then(PresenterTools)}
        </section>
    }
    .into_any()
}
