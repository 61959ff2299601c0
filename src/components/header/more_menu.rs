use leptos::prelude::*;

use crate::browser::browser;
use crate::components::inputs::Modes;
use crate::components::widgets::{Button, Menu};
use crate::state::{Actions, Dialog, Dialogs, Host};

/// The modes and Share show here only where their own places have no room for them.
#[component]
pub fn MoreMenu() -> impl IntoView {
    let host = expect_context::<Host>();
    let dialogs = expect_context::<Dialogs>();
    let actions = expect_context::<Actions>();
    let open = move |dialog| host.after_closing_menu(move || dialogs.open(dialog));
    let press = move |command: fn(Actions)| host.after_closing_menu(move || command(actions));
    let share =
        move || view! { <Button class="share" label="Share" on_press=open(Dialog::Share) /> };
    let files = || {
        view! { <a href="lcs-lab.html" download="">"Download for offline use"</a> }
    };
    view! {
        <Menu class="more" label="More">
            <Modes />
            <Button label="Check my table" on_press=press(Actions::check_table) />
            <Button label="Cross out letters" on_press=press(Actions::begin_puzzle) />
            <Button label="Export and worksheets" on_press=open(Dialog::Export) />
            <Button class="key-hint" label="Keys" on_press=open(Dialog::Keys) />
            {host.is_page.then(share)}
            {(host.is_page && browser().hosted()).then(files)}
        </Menu>
    }
}
