use leptos::prelude::*;

use super::OrderSelect;
use crate::components::widgets::{Icon, IconButton, Menu, SettingSelect, options};
use crate::state::Files;

#[component]
pub fn OptionsMenu() -> impl IntoView {
    let files = expect_context::<Files>();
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
            <OrderSelect id="menu-order" />
            <SettingSelect name="theme" label="Theme" options=themes />
            <IconButton class="swap" icon=Icon::Swap label="Swap X and Y" on_press=move || files.swap() />
        </Menu>
    }
}
