use proptest::prelude::*;

use super::*;
use crate::testing::seeded;

fn noticed(fragment: &str) -> Vec<&'static str> {
    let name =
        |notice: &Notice| if let Subject::Setting(name) = notice.about { name.name() } else { "" };
    link::parse(fragment).notices.iter().map(name).collect()
}

#[test]
fn the_element_s_script_has_the_same_names() {
    let table: Vec<[String; 2]> = serde_json::from_str(include_str!("names.json")).unwrap();
    assert!(table.iter().map(|[name, _]| name).eq(Name::all().map(Name::name)));
}

#[test]
fn a_link_with_every_setting_keeps_its_spelling() {
    let fragment = "x=a%2Bb+c&y=R%26D%3D1%23&z=&view=compare&unit=word&case=ignore&tie=left&match=0.5&mismatch=-inf&gap=0&theme=dark\
        &speed=0.5&autoplay=true&loop=true&from=3&to=9&show=inputs%2Clog&step=end";
    let link = link::parse(fragment);
    assert_eq!(link.notices, []);
    assert_eq!(link.settings.get(Name::X).as_deref(), Some("a+b c"));
    assert_eq!(link::print(&link.settings, 0), fragment);
}

#[test]
fn a_bad_value_gives_the_default_and_a_notice_that_names_it() {
    let link = link::parse("view=zip&step=-1&speed=0&show=log,nothing&colour=red");
    assert_eq!(link.settings, Settings::default());
    assert_eq!(link.notices[0].message, "“zip” is not a value for view, so the default is used.");
    assert_eq!(
        noticed("view=zip&step=-1&speed=0&show=log,nothing&colour=red"),
        ["view", "step", "speed", "show"]
    );
}

#[test]
fn a_bad_score_is_told_what_is_wrong_with_it() {
    let message = |name, value| {
        Settings::default()
            .set(Name::parse(name).unwrap(), Some(value))
            .map(|notice| notice.message)
    };
    assert_eq!(message("mismatch", "−∞"), None);
    assert_eq!(message("gap", "x").unwrap(), "“x” is not a number, so gap is -1.");
    assert_eq!(message("match", "-inf").unwrap(), "“-inf” is only for mismatch, so match is 1.");
    for value in ["1000000.1", "0,1234567", "-99999999999999999999"] {
        assert!(message("gap", value).unwrap().contains("a million and six decimals"));
    }
}

#[test]
fn a_stray_percent_sign_is_kept_and_noticed() {
    assert_eq!(link::parse("x=100%").settings.get(Name::X).as_deref(), Some("100%"));
    assert_eq!(noticed("x=100%&y=%FF"), ["x", "y"]);
    assert_eq!(noticed("x=100%25&y=%EF%BF%BD"), [""; 0]);
}

#[test]
fn a_switch_is_on_when_present_unless_false() {
    for (fragment, on) in [("", false), ("loop", true), ("loop=0", true), ("loop=false", false)] {
        assert_eq!(link::parse(fragment).settings.repeat, on, "{fragment}");
    }
}

#[test]
fn a_step_past_any_run_is_the_end() {
    assert_eq!(Step::parse("99999999999999999999999"), Some(Step::End));
    assert_eq!(Step::parse("252821212875503"), Some(Step::At(252_821_212_875_503)));
}

#[test]
fn a_link_leaves_its_strings_out_only_past_the_limit() {
    let print = |letters: usize| {
        let mut settings = Settings::default();
        settings.set(Name::X, Some(&"A".repeat(letters)));
        link::print(&settings, 100)
    };
    let fits = link::LONGEST - 100 - "#x=&view=tabulation&step=0".len();
    assert!(!link::parse(&print(fits)).omitted);
    assert_eq!(print(fits + 1), "omitted=strings&view=tabulation&step=0");
    assert!(link::parse(&print(fits + 1)).omitted);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_string_survives_a_link(x in any::<String>(), y in "[%+&=# a\r\n]{0,8}") {
        let mut settings = Settings::default();
        settings.set(Name::X, Some(&x));
        settings.set(Name::Y, Some(&y));
        let link = link::parse(&link::print(&settings, 0));
        prop_assert_eq!((link.settings, link.notices), (settings, vec![]));
    }

    #[test]
    fn any_fragment_opens_and_then_stays_as_it_is(
        fragment in "((x|y|view|step|speed|show|to|é)(=[-%0-9a-fé,. ]{0,6})?&){0,5}",
    ) {
        let settings = link::parse(&fragment).settings;
        prop_assert_eq!(link::parse(&link::print(&settings, 0)).settings, settings);
    }
}

#[test]
fn a_link_that_was_escaped_on_its_way_opens_as_it_was_meant() {
    let meant = link::parse("x=f%28x%29+%26amp%3B&y=g%2B.&view=all&quiz");
    assert_eq!(
        (meant.settings.get(Name::X).as_deref(), meant.notices.len()),
        (Some("f(x) &amp;"), 0)
    );
    for mangled in [
        "x=f%28x%29+%26amp%3B&amp;y=g%2B.&amp;view=all&amp;quiz",
        "x=f%28x%29+%26amp%3B&amp;amp;y=g%2B.&#038;view=all&amp%3Bquiz",
        "x%3Df%2528x%2529+%2526amp%253B%26y%3Dg%252B.%26view%3Dall%26quiz",
        "%23x%3Df%2528x%2529%2B%2526amp%253B%26amp%3By%3Dg%252B.%26amp%3Bview%3Dall%26amp%3Bquiz",
    ] {
        let link = link::parse(mangled);
        assert_eq!(link.settings, meant.settings, "{mangled}");
        assert!(link.notices[0].message.contains("opened as it was meant"));
    }
    for (working, y) in [("y=%2528", "%28"), ("y=a%3Db%26c", "a=b&c"), ("x=1&amp;y=2&y=3", "3")] {
        assert_eq!(link::parse(working).settings.get(Name::Y).as_deref(), Some(y));
    }
    assert_eq!(link::parse("section%202").notices, []);
}

#[test]
fn a_rule_past_its_limit_does_not_push_the_strings_out_of_a_link() {
    let settings = link::parse(&format!("x=AB&y=BA&rule={}", "a".repeat(40_000))).settings;
    let printed = link::print(&settings, 0);
    assert!(printed.len() <= link::LONGEST);
    assert_eq!(link::parse(&printed).settings.question.strings, settings.question.strings);
}
