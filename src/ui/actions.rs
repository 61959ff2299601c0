//! What the buttons in a picture or a sentence do, and the toast that answers some of them.

use super::browser::browser;
use super::dom;
use super::lab::{Lab, Topic};
use crate::picture::{Action, Input, Spot};
use crate::player::Player;
use crate::settings::{Choice, Step};

impl Lab {
    pub fn act(self, action: &Action) {
        match action {
            Action::Seek(step) => self.change(&|player| player.stop_at(Step::At(*step))),
            Action::Open(view) => self.navigate(&|player| player.open_view(*view)),
            Action::Pick(cell) => self.change(&|player| {
                let again = player.viewport.picked == Some(*cell);
                player.viewport.release();
                (player.playing, player.viewport.picked) = (false, (!again).then_some(*cell));
            }),
            Action::ToggleCut => self.change_viewport(&|viewport| viewport.cut = !viewport.cut),
            Action::Follow => self.change_viewport(&crate::picture::Viewport::follow),
            Action::Copy(text) => self.copy(text, "Copied."),
            Action::Carry(view) => self.navigate(&|player| {
                player.spell_out();
                player.open_view(*view);
            }),
            Action::Layout(layout) => self.change(&|player| player.edit("layout", layout.name())),
            Action::Unfold(block) => {
                let top =
                    self.core().picture.borrow().sheet.as_ref().map_or(0.0, |sheet| sheet.top);
                dom::focus(self.core().find(".sheet"));
                self.change_viewport(&|viewport| {
                    viewport.opened.push(*block);
                    viewport.spot = Spot::Row(top);
                });
            }
            Action::Zoom(factor) => {
                let view = self.core().picture.borrow().map.as_ref().map(|map| map.view);
                self.change_viewport(&|viewport| match view {
                    Some(view) => view.magnify(viewport, *factor, None),
                    None if *factor < 1.0 => viewport.zoom = 1.0,
                    None => {}
                });
            }
            Action::ToggleMap => {
                self.change_viewport(&|viewport| viewport.large_map = !viewport.large_map)
            }
            Action::Patch => self.change(&Player::make_patch),
            Action::Respond(input) => {
                let before = self.core().picture.borrow().bar.as_ref().map(|(_, bar)| bar.len());
                self.respond(*input);
                // The button that had the focus may be going, and the keys must still arrive.
                let core = self.core();
                let after =
                    core.player.borrow().picture().and_then(|picture| Some(picture.bar?.1.len()));
                if after != before {
                    dom::focus(core.find(".stage"));
                }
            }
            Action::Race => self.change(&Player::start_race),
        }
    }

    /// Says whether the quiz or the learner's table had a use for `input`.
    pub fn respond(self, input: Input) -> bool {
        let used = self.core().player.borrow_mut().respond(input, dom::seed());
        if used {
            self.change(&|_| {});
        }
        used
    }

    /// Starts or stops presenting.
    pub fn present(self, on: bool) {
        browser().fullscreen(&self.core().host, false);
        self.change(&|player| player.settings.present = on);
        dom::focus(self.core().find(".stage"));
    }

    /// Copies `text` and says `done`, or else shows the text for the user to copy.
    pub fn copy(self, text: &str, done: &'static str) {
        let by_hand = text.to_owned();
        dom::copy(
            text,
            Box::new(move |copied| {
                if self.alive().is_none() {
                } else if copied {
                    self.toast(Some((done.into(), String::new())));
                    self.after(5000.0, |lab| {
                        if lab
                            .core()
                            .toast
                            .borrow()
                            .as_ref()
                            .is_some_and(|(_, text)| text.is_empty())
                        {
                            lab.toast(None);
                        }
                    });
                } else {
                    self.toast(Some((
                        "The browser would not copy it. Select it here:".into(),
                        by_hand,
                    )));
                }
            }),
        );
    }

    pub fn toast(self, toast: Option<(String, String)>) {
        self.core().toast.replace(toast);
        self.redraw(Topic::Form);
    }
}
