//! Small pieces that several parts of the screen use.

mod button;
mod icon;
mod icon_button;
mod menu;
mod menu_entry;
mod panel_line;
mod progress_bar;
mod recycler;
mod select;
mod setting_select;
mod styled_text;
mod value;

pub use button::Button;
pub use icon::{Icon, IconView};
pub use icon_button::IconButton;
pub use menu::Menu;
pub use menu_entry::MenuEntry;
pub use panel_line::{PanelLine, panel_lines};
pub use progress_bar::ProgressBar;
pub use recycler::Recycler;
pub use select::{Select, options};
pub use setting_select::SettingSelect;
pub use styled_text::StyledText;
pub use value::bind_value;

/// The value of an ARIA state such as `aria-pressed`, which must say "false" and not be absent.
pub fn aria_bool(on: bool) -> &'static str {
    if on { "true" } else { "false" }
}
