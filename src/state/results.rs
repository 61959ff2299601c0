//! Tells the page around the element how a learner did, and gives the link that they hand in.

use lcs_lab_lessons::classroom::Achievement;
use lcs_lab_lessons::settings::{Settings, link};
use leptos::prelude::*;
use serde::Serialize;

use super::{Host, SettingsState, Toasts};
use crate::browser::{browser, to_js};

const EVENT: &str = "lcs-result";

/// The names are public.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Detail {
    /// Only a message has it.
    #[serde(rename = "type", skip_serializing_if = "Option::is_none")]
    kind: Option<&'static str>,
    activity: &'static str,
    passed: bool,
    score: Option<usize>,
    out_of: Option<usize>,
    link: String,
}

#[derive(Clone, Copy)]
pub struct Results {
    host: Host,
    settings: SettingsState,
    toasts: Toasts,
}

impl Results {
    pub fn new() -> Self {
        Self { host: expect_context(), settings: expect_context(), toasts: expect_context() }
    }

    /// The address of the whole page, which for a tag is not the one in the address bar. A host
    /// may have put a token in the query, so that is left out.
    pub fn page(self) -> String {
        match self.host.is_page {
            true => window()
                .location()
                .href()
                .unwrap_or_default()
                .split(['?', '#'])
                .next()
                .unwrap_or_default()
                .into(),
            false => browser().page(),
        }
    }

    /// The link to the learner's work on the whole page, and whether any of that is left out.
    fn link(self) -> (String, bool) {
        let settings =
            Settings { show: None, report: false, ..self.settings.snapshot().spelled_out() };
        let page = self.page();
        let fragment = link::print(&settings, page.len());
        (format!("{page}#{fragment}"), !settings.left_out(&fragment).is_empty())
    }

    pub fn hand_in(self) {
        let (link, is_cut) = self.link();
        self.toasts.copy_and_say(link, match is_cut {
            true => "The link is copied, but some of your work is too long for it and is left out. Send that as a file too.",
            false => "The link to your work is copied. Paste it where your teacher asked for it.",
        });
    }

    /// Whether a page in a frame posts each result to its parent.
    pub fn is_reporting(self) -> bool {
        self.host.is_page && self.host.is_guest && self.settings.options.read().report
    }

    pub fn tell(self, Achievement { activity, passed, score }: Achievement) {
        let (score, out_of) = score.unzip();
        let detail = Detail { kind: None, activity, passed, score, out_of, link: self.link().0 };
        let is_reporting = untrack(|| self.is_reporting());
        // A listener may call back into the element, which must have finished with this action.
        queue_microtask(move || {
            self.host.dispatch(EVENT, &to_js(&detail));
            if let Some(parent) = window().parent().ok().flatten().filter(|_| is_reporting) {
                _ = parent.post_message(&to_js(&Detail { kind: Some(EVENT), ..detail }), "*");
            }
        });
    }
}
