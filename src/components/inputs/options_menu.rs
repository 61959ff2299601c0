use lcs_lab_lessons::picture::Action;
use lcs_lab_lessons::settings::Name;
use lcs_lab_lessons::settings::catalog::TABLE_VIEWS;
use lcs_lab_lessons::views::lcs::code;
use leptos::prelude::*;

use super::OrderSelect;
use crate::components::code::LanguageSelect;
use crate::components::widgets::{Menu, MenuEntry, SettingSelect, options};
use crate::state::{Actions, Dialog, Dialogs, Files, Host, SettingsState};

const NOTATIONS: [(&str, &str); 3] =
    [("dp", "dp[i][j], X[i]"), ("clrs", "CLRS: c[i, j], xᵢ"), ("programmer", "From 0: X[i-1]")];

#[component]
pub fn OptionsMenu() -> impl IntoView {
    let files = expect_context::<Files>();
    let view = expect_context::<SettingsState>().view;
    let dialogs = expect_context::<Dialogs>();
    let actions = expect_context::<Actions>();
    let is_storing = !expect_context::<Host>().is_guest;
    let by_suffixes = move || actions.run(&Action::Problem("lcs-suffix"));
    let is_table = move || TABLE_VIEWS.contains(&view.get());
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
        <Menu class="options" label="Options" purpose="Words or letters, ties, notation, code and theme">
            <SettingSelect name=Name::Unit label="Unit" options=units />
            <SettingSelect name=Name::Case label="Case" options=cases />
            <SettingSelect name=Name::Space label="Spaces" options=spaces />
            <SettingSelect name=Name::Tie label="Tie" options=ties />
            <Show when=is_table>
                <SettingSelect name=Name::Notation label="Notation" options=options(NOTATIONS) />
            </Show>
            <Show when=move || code::is_offered(view.get())>
                <LanguageSelect id="menu-language" label="Code" />
            </Show>
            <OrderSelect id="menu-order" />
            <SettingSelect name=Name::Theme label="Theme" options=themes />
            <MenuEntry label="Swap X and Y" purpose="Rows become columns" on_press=move || files.swap() />
            <Show when=is_table>
                <MenuEntry label="Does your book use suffixes?" purpose="The same table, from the other corner" on_press=by_suffixes />
            </Show>
            <MenuEntry label="Keys" purpose="All that the keyboard can do" on_press=move || dialogs.open(Dialog::Keys) />
            {is_storing.then(|| view! { <MenuEntry label="Forget my work" purpose="Clears all that this tab has kept, as on a shared computer" on_press=move || actions.forget_work() /> })}
        </Menu>
    }
}
