use lcs_lab_lessons::lesson::catalog::TABLE_VIEWS;
use lcs_lab_lessons::picture::Action;
use leptos::prelude::*;

use super::OrderSelect;
use crate::components::widgets::{Button, Icon, IconButton, Menu, SettingSelect, options};
use crate::state::{Actions, Files, Host, SettingsState};

const NOTATIONS: [(&str, &str); 3] =
    [("dp", "dp[i][j], X[i]"), ("clrs", "CLRS: c[i, j], xᵢ"), ("programmer", "From 0: X[i-1]")];

#[component]
pub fn OptionsMenu() -> impl IntoView {
    let files = expect_context::<Files>();
    let view = expect_context::<SettingsState>().view;
    let host = expect_context::<Host>();
    let actions = expect_context::<Actions>();
    let by_suffixes = host.after_closing_menu(move || actions.run(&Action::Problem("lcs-suffix")));
    let units = options([
        ("char", "Letters"),
        ("word", "Words"),
        ("line", "Lines"),
        ("item", "Items of a list"),
    ]);
    let cases = options([("keep", "Keep: a ≠ A"), ("ignore", "Ignore: a = A")]);
    let spaces = options([("keep", "Keep"), ("ignore", "Ignore")]);
    let ties = options([("up", "Goes up ↑"), ("left", "Goes left ←")]);
    let themes = options([("auto", "As the system"), ("light", "Light"), ("dark", "Dark")]);
    view! {
        <Menu class="options" label="Options">
            <SettingSelect name="unit" label="Unit" options=units />
            <SettingSelect name="case" label="Case" options=cases />
            <SettingSelect name="space" label="Spaces" options=spaces />
            <SettingSelect name="tie" label="Tie" options=ties />
            <Show when=move || TABLE_VIEWS.contains(&view.get())>
                <SettingSelect name="notation" label="Notation" options=options(NOTATIONS) />
                <Button class="link" label="Does your book use suffixes?" on_press=by_suffixes />
            </Show>
            <OrderSelect id="menu-order" />
            <SettingSelect name="theme" label="Theme" options=themes />
            <IconButton class="swap" icon=Icon::Swap label="Swap X and Y" on_press=move || files.swap() />
        </Menu>
    }
}
