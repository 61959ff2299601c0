//! What must hold of the parsers for any bytes. The targets beside this call these.

use lcs_lab_core::file::{self, ENCODINGS, Format, Kind};
use lcs_lab_core::memo::Memo;
use lcs_lab_core::rule::order::{Filling, Order};
use lcs_lab_core::rule::{self, Evaluation, Input};
use lcs_lab_lessons::settings::link;
use lcs_lab_lessons::views::recurrence::source;

/// A link opens, and the link that is then written means the same and has no fault.
pub fn settings(bytes: &[u8]) {
    let settings = link::parse(&String::from_utf8_lossy(bytes)).settings;
    let again = link::parse(&link::print(&settings, 0));
    if !again.omitted {
        assert_eq!((again.settings, again.notices), (settings, Vec::new()));
    }
}

/// A file is read or refused in a sentence, and a sequence holds only residues.
pub fn files(bytes: &[u8]) {
    let choices = [(None, None), (None, Some(Kind::Sequence)), (Some(ENCODINGS[1].0), None)];
    for (encoding, kind) in choices {
        match file::read_as(bytes, encoding, kind, |_, _| None) {
            Ok(file) => {
                let residues = || file.records.iter().flat_map(|record| record.text.bytes());
                assert!(!file.records.is_empty());
                assert!(file.format == Format::Text || residues().all(|c| c.is_ascii_uppercase()));
            }
            Err(error) => {
                let sentence = error.to_string();
                assert!(sentence.starts_with("The file") && sentence.ends_with('.'));
            }
        }
    }
}

/// A rule runs to its end, or is refused in a sentence. One that runs has an order that works.
pub fn rules(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    let refused = |fault: rule::RuleError| {
        assert!(fault.describe(&text).ends_with(['.', '?']));
        source::lines(&text, fault.span);
    };
    source::indentation(&text);
    let rule = match rule::parse(&text) {
        Ok(rule) => std::sync::Arc::new(rule),
        Err(fault) => return refused(fault),
    };
    for strings in [["ABCA", "BA"], ["213", "34"], ["", ""]] {
        let [x, y] = strings.map(|text| text.chars().map(String::from).collect::<Vec<_>>());
        let mut run =
            match Evaluation::new(rule.clone(), Input::new([&x, &y], true, 3, &rule.literals)) {
                Ok(run) => run,
                Err(fault) => return refused(fault),
            };
        // A slow rule would only keep the fuzzer from the next.
        match run.advance(100_000).map(|is_done| is_done.then(|| run.answer())) {
            Ok(None) => return,
            Ok(Some(Ok(answer))) => {
                let mut memo = Memo::new(&run, run.roots(&answer));
                assert!(memo.record(&run, usize::MAX));
                let filling = Filling::new(&run, Order::Auto);
                assert!(filling.stuck.is_none() && memo.end.cells <= filling.cells.len() as u64);
                run.headings();
            }
            Ok(Some(Err(failure))) => refused(failure.error),
            Err(fault) => refused(fault),
        }
    }
}
