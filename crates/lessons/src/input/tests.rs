use lcs_lab_core::symbols::{bulk, split};
use proptest::prelude::*;
use unicode_segmentation::UnicodeSegmentation;

use super::*;
use crate::settings::Case;
use crate::testing::seeded;
use crate::work::at_once;

fn read(text: &str, unit: Unit, case: Case) -> Sequence {
    let text = crate::settings::share(text);
    at_once(async |scheduler| {
        let rules = Rules { unit, case, ..Rules::default() };
        let length = measure(&text, rules, scheduler).await;
        let sequence = Reader::new(rules).read("X", text, length, scheduler).await;
        assert_eq!(sequence.len(), length);
        sequence
    })
}

fn spellings(text: &str, unit: Unit) -> Vec<String> {
    let sequence = read(text, unit, Case::Keep);
    (1..=sequence.len()).map(|place| sequence.spelling(place).into()).collect()
}

#[test]
fn an_emoji_or_an_accented_letter_is_one_symbol() {
    assert_eq!(spellings("e\u{301}👨‍👩‍👧🇫🇷👍🏽", Unit::Char), ["e\u{301}", "👨‍👩‍👧", "🇫🇷", "👍🏽"]);
}

#[test]
fn words_split_at_any_white_space() {
    assert_eq!(spellings(" a\u{a0}b \t c\n", Unit::Word), ["a", "b", "c"]);
}

#[test]
fn lines_end_three_ways_and_the_last_needs_no_end() {
    assert_eq!(spellings("a\r\n\nb\rc\x0cd", Unit::Line), ["a", "", "b", "c\x0cd"]);
    assert_eq!(spellings("a\n", Unit::Line), ["a"]);
}

#[test]
fn two_spellings_of_a_letter_are_equal() {
    assert_eq!(read("ée\u{301}É", Unit::Char, Case::Keep).symbols, [0, 0, 1]);
    assert_eq!(read("éÉσςΣ", Unit::Char, Case::Ignore).symbols, [0, 0, 1, 1, 1]);
    assert_eq!(read("Straße STRASSE", Unit::Word, Case::Ignore).symbols, [0, 0]);
    assert_eq!(read("sık sik SIK", Unit::Word, Case::Ignore).symbols, [0, 1, 1]);
}

#[test]
fn what_cannot_be_seen_gets_a_mark() {
    let sequence = read(" \t\n\u{200b}\u{202e}", Unit::Char, Case::Keep);
    let labels: Vec<_> = (1..=5).map(|place| sequence.label(place)).collect();
    assert_eq!(labels, ["␣", "⇥", "↵", "U+200B", "U+202E"]);
}

#[test]
fn a_flood_of_marks_is_one_symbol_with_a_short_label() {
    let flood = format!("a{}{}", "\u{301}".repeat(5000), "\u{316}".repeat(5000));
    let sequence = read(&format!("{flood}{flood}a"), Unit::Char, Case::Keep);
    assert_eq!(sequence.symbols, [0, 0, 1]);
    assert_eq!(sequence.label(1).chars().count(), 16);
}

#[test]
fn the_short_cut_for_common_characters_agrees_with_the_full_rules() {
    for c in ('\0'..=char::MAX).filter(|&c| split::stands_alone(c)) {
        for other in [c, 'a', '가', '각', '😀', 'ا'] {
            for pair in [[c, other], [other, c]] {
                assert_eq!(String::from_iter(pair).graphemes(true).count(), 2, "{pair:?}");
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_engines_reader_equates_the_same_symbols(text in "[aAée\u{301}\u{212a}k \r\n]{0,14}", unit in 0..3_usize, ignore: bool) {
        let unit = [Unit::Char, Unit::Word, Unit::Line][unit];
        let case = if ignore { Case::Ignore } else { Case::Keep };
        let firsts = |symbols: &[Symbol]| symbols.iter().map(|a| symbols.iter().position(|b| a == b)).collect::<Vec<_>>();
        let [x, y] = bulk::symbols([&text, &text], Rules { unit, case, ..Rules::default() }).unwrap();
        prop_assert_eq!(firsts(&x), firsts(&read(&text, unit, case).symbols));
        prop_assert_eq!(x, y);
    }

    #[test]
    fn letters_are_grapheme_clusters(text in "[a\r\n \u{301}\u{200d}\u{fe0f}👩🏽🇫🇷가ᅡकि्]{0,12}") {
        prop_assert_eq!(spellings(&text, Unit::Char), text.graphemes(true).collect::<Vec<_>>());
    }
}
