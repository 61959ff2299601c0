//! The bar at the top: the name, the course, and what can be done with the page as a whole.

use super::browser::browser;
use super::inputs;
use super::lab::{Lab, Topic};
use super::node::{Node, el};
use super::widgets::{button, close_menus, icon, icons, menu};
use crate::lesson::catalog::{self, COURSE, TABLE_VIEWS};
use crate::picture::Action;
use crate::player::{Dialog, Player};
use crate::settings::View;

/// The three views of the table share one entry.
fn entry(view: View) -> (View, &'static str) {
    if TABLE_VIEWS.contains(&view) {
        (View::Tabulation, "Table")
    } else {
        (view, catalog::title(view))
    }
}

fn course(lab: Lab, shown: View) -> Vec<Node> {
    let mut links = Vec::new();
    for chapter in COURSE {
        for &view in chapter.iter().filter(|&&view| entry(view).0 == view) {
            let here = entry(shown).0 == view;
            let open = move |_: &_| {
                if !here {
                    lab.act(&Action::Open(view));
                }
                close_menus(lab, None);
            };
            let link = button(
                if view == chapter[0] { "chapter" } else { "" },
                None,
                entry(view).1,
                Box::new(open),
            );
            links.push(link.attr("role", "link").attr("title", catalog::describe(view).1).attr_if(
                here,
                "aria-current",
                "page",
            ));
        }
    }
    links
}

pub fn header(lab: Lab) -> Vec<Node> {
    let shown = lab.watch(Topic::Form).player.borrow().settings.question.view;
    // The width decides which of the two forms shows.
    let nav = el("nav", "")
        .attr("aria-label", "Methods")
        .child(el("div", "tabs").children(course(lab, shown)))
        .child(menu("course", entry(shown).1, course(lab, shown)));
    let on_page = lab.core().address.is_some();
    let command = |class, name, change: fn(&mut Player)| {
        let press = move |_: &_| {
            close_menus(lab, None);
            lab.change(&change);
        };
        button(class, None, name, Box::new(press))
    };
    let mut parts = vec![
        // A host's outline of headings is its own.
        el(if on_page { "h1" } else { "p" }, "name")
            .child(icon(icons::LOGO))
            .child(el("span", "").text("LCS Lab")),
        nav,
    ];
    // These show here only where the row of strings has no room for them.
    let mut more = inputs::modes(lab, &lab.core().player.borrow());
    more.push(command("", "Export and worksheets", |player| player.export(super::dom::seed())));
    more.push(command("", "Keys", |player| player.show(Dialog::Keys)));
    // A phone has no room for Share in the bar.
    more.extend(on_page.then(|| command("share", "Share", Player::share)));
    if on_page && browser().hosted() {
        let link = |address, name| el("a", "").attr("href", address).text(name);
        more.push(link("tutorial.html", "Tutorial"));
        more.push(link("lcs-lab.html", "Download for offline use").attr("download", ""));
    }
    parts.push(menu("more", "More", more));
    if on_page {
        parts.push(command("share", "Share", Player::share));
    }
    parts
}
