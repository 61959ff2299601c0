//! The HTML that puts a figure on another page. `page` is this page's address, up to its `#`.

use crate::settings::{Choice, Name, Parts, Settings, link};
use crate::text::markup;

/// The settings that differ from a bare tag's.
pub fn attributes(figure: &Settings) -> Vec<(&'static str, String)> {
    let usual = Parts::usual(false, figure.question.view);
    let bare = Settings { show: Some(usual), ..Settings::default() };
    let differs = |name: Name| {
        Some((
            name.name(),
            figure.get(name).filter(|value| Some(value) != bare.get(name).as_ref())?,
        ))
    };
    Name::all().filter_map(differs).collect()
}

/// Whether its strings can stand in a tag, which holds more than a link, but no zero byte.
pub fn fits_tag(figure: &Settings) -> bool {
    let mut strings = figure.question.strings.iter().flatten();
    strings.clone().map(|text| text.len()).sum::<usize>() <= 100_000
        && !strings.any(|text| text.contains('\0'))
}

/// What a reader sees until the script has loaded.
const NOT_LOADED: &str = "This figure has not loaded. It needs JavaScript, and a script whose host allows this site (CORS).";

/// `text` for an attribute in HTML, which unlike XML can write any control character but the first.
fn attribute(text: &str) -> String {
    let is_control = |c| matches!(c, '\u{1}'..' ' | '\u{fffe}' | '\u{ffff}');
    let piece = |piece: &str| match piece.chars().next_back().filter(|&last| is_control(last)) {
        Some(last) => {
            format!("{}&#{};", markup(&piece[..piece.len() - last.len_utf8()]), u32::from(last))
        }
        None => markup(piece),
    };
    text.split_inclusive(is_control).map(piece).collect()
}

pub fn tag(page: &str, figure: &Settings) -> String {
    let path = page.split('?').next().unwrap_or(page);
    let folder = &path[..path.rfind('/').map_or(0, |slash| slash + 1)];
    let mut tag =
        format!("<script type=\"module\" src=\"{}lcs-lab.js\"></script>\n<lcs-lab", markup(folder));
    for (name, value) in attributes(figure) {
        tag += &format!(" {name}=\"{}\"", attribute(&value));
    }
    let address = markup(&format!(
        "{page}#{}",
        link::print(&Settings { show: None, ..figure.clone() }, page.len())
    ));
    format!("{tag}>{NOT_LOADED} <a href=\"{address}\">Open it in LCS Lab</a>.</lcs-lab>")
}

pub fn iframe(page: &str, figure: &Settings) -> String {
    let address = format!("{page}#{}", link::print(figure, page.len()));
    let view = figure.question.view;
    let height = figure.parts(false).height(view, false);
    format!(
        "<iframe src=\"{}\" title=\"LCS Lab\" width=\"100%\" height=\"{height}\" style=\"border: 0\" loading=\"lazy\" allowfullscreen></iframe>",
        markup(&address)
    )
}

/// What stands in the way of sharing from `page`, which is in its folder or else the single file.
pub fn warnings(
    page: &str,
    omits_strings: bool,
    fits_tag: bool,
    is_in_folder: bool,
) -> Vec<&'static str> {
    let warnings = [
        (
            is_local(page),
            "Others cannot reach this address: it is on your own computer or network. Put LCS Lab’s dist folder on a web host and share from there, or send them the one file lcs-lab.html.",
        ),
        (
            omits_strings && fits_tag && is_in_folder,
            "The strings are too long for a link, so only the tag holds them. With the link, send them as files.",
        ),
        (
            omits_strings && !(fits_tag && is_in_folder),
            "The strings are too long for a link or a tag, so these leave them out. Send them as files.",
        ),
        (
            !omits_strings && !fits_tag,
            "A tag cannot hold a zero byte, so the figure leaves the strings out. Use the link.",
        ),
        (
            !is_in_folder,
            "This is the single file, so there is no tag to share: that needs LCS Lab’s dist folder.",
        ),
    ];
    warnings.into_iter().filter_map(|(applies, words)| applies.then_some(words)).collect()
}

/// Whether `page` is a file, or on this computer or a private network.
fn is_local(page: &str) -> bool {
    let Some(("http" | "https", rest)) = page.split_once("://") else { return true };
    let host = rest.split('/').next().unwrap_or(rest);
    if let Some(address) = host.strip_prefix('[') {
        return ["::1]", "::]", "fc", "fd", "fe80"].iter().any(|start| address.starts_with(start));
    }
    let host = host.split(':').next().unwrap_or(host);
    let numbers: Option<Vec<u8>> = host.split('.').map(|part| part.parse().ok()).collect();
    match numbers.as_deref() {
        Some([0 | 10 | 127, ..] | [192, 168, ..] | [169, 254, ..] | [172, 16..=31, ..]) => true,
        _ => !host.contains('.') || host.ends_with(".localhost") || host.ends_with(".local"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tag_names_the_script_beside_the_page_and_keeps_text_as_text() {
        let figure =
            link::parse("x=%22%3E%3Cb%3E%26%0A%7B&y=%1B%0C&step=end&show=controls,explanation");
        assert_eq!(
            tag("https://example.org/lab/index.html?from=a/b", &figure.settings)
                .split(NOT_LOADED)
                .next()
                .unwrap(),
            "<script type=\"module\" src=\"https://example.org/lab/lcs-lab.js\"></script>\n\
             <lcs-lab x=\"&quot;&gt;&lt;b&gt;&amp;&#10;&#123;\" y=\"&#27;&#12;\" step=\"end\">"
        );
    }

    #[test]
    fn an_address_that_others_cannot_reach_is_known() {
        for host in
            ["localhost:8080", "127.0.0.1", "[::1]:80", "192.168.1.9", "172.20.0.1", "pc.local"]
        {
            assert!(is_local(&format!("http://{host}/")), "{host}");
        }
        for host in ["example.org", "localhost.example.org", "10.example.org:81", "172.32.0.1"] {
            assert!(!is_local(&format!("https://{host}/localhost/")), "{host}");
        }
        assert!(is_local("file:///E:/lcs-lab.html"));
    }
}
