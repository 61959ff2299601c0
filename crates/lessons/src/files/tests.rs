use lcs_lab_core::file::select;

use super::*;
use crate::settings::Choice;
use crate::testing::editor;

fn file(name: &str, bytes: &[u8]) -> Source {
    Source { name: Some(name.into()), bytes: Arc::new(bytes.into()), ..Source::default() }
}

fn finish(slots: &mut Slots<()>, side: Side, source: Source) {
    let reading = select(&source.bytes, &source.overrides, Unit::Line, |_, _| None);
    slots.finish(side, source, reading.map_err(Unreadable::from));
}

/// Gives X a file, and lets it be read.
fn give(slots: &mut Slots<()>, editor: &mut Editor, source: Source) {
    slots.reconcile(editor);
    slots.expect(Side::X, source.title(), ());
    finish(slots, Side::X, source);
    slots.take_up(editor);
}

fn read_as(editor: &Editor) -> (String, &'static str) {
    let question = &editor.settings.question;
    (catalog::strings(question)[0].to_string(), question.unit.name())
}

#[test]
fn text_files_go_by_line_unless_a_unit_was_chosen_and_sequences_always_by_letter() {
    for (link, unit) in
        [("view=diff", "line"), ("view=diff&unit=word", "word"), ("unit=char", "char")]
    {
        let mut slots = Slots::default();
        let mut editor = editor(link);
        give(&mut slots, &mut editor, file("a.txt", b">gene\nacg t\n"));
        assert_eq!(read_as(&editor), ("ACGT".into(), "char"));
        give(&mut slots, &mut editor, file("a.fa", b"one\r\ntwo"));
        assert_eq!(read_as(&editor), ("one\r\ntwo".into(), unit));
    }
}

#[test]
fn a_file_that_is_refused_is_named_and_changes_nothing() {
    let long = format!(">x\n{}", "ACGT".repeat(250_001));
    for (bytes, cause) in [(&b"%PDF-1.7"[..], "is a PDF"), (long.as_bytes(), "1,000,000 residues")]
    {
        let mut slots = Slots::default();
        let mut editor = editor("view=diff&x=AB&y=B");
        give(&mut slots, &mut editor, file("mine", bytes));
        let complaint = slots.refused(Side::X).unwrap().complaint().plain();
        assert!(complaint.starts_with("“mine”") && complaint.contains(cause), "{complaint}");
        assert_eq!(read_as(&editor), ("AB".into(), "char"));
    }
}

#[test]
fn typing_wins_over_a_file_that_is_still_on_its_way() {
    let mut slots = Slots::default();
    let mut editor = editor("view=diff");
    slots.reconcile(&editor);
    slots.expect(Side::X, "slow", ());
    slots.type_in(&mut editor, 0, "typed", Insertion::default());
    finish(&mut slots, Side::X, file("slow", b"late"));
    assert!(!slots.take_up(&mut editor));
    assert_eq!(read_as(&editor).0, "typed");
    slots.type_in(&mut editor, 1, "too", Insertion::default());
    assert_eq!(read_as(&editor).1, "char");
}

#[test]
fn the_first_of_a_pair_waits_until_the_second_is_read_or_given_up() {
    let mut slots = Slots::default();
    Side::BOTH.into_iter().for_each(|side| slots.expect(side, "pair", ()));
    finish(&mut slots, Side::X, file("pair", b"one"));
    assert!(!slots.have_arrived());
    slots.abandon(Side::Y);
    assert!(slots.have_arrived());
}

#[test]
fn a_file_keeps_its_name_and_line_ends_until_its_string_is_replaced() {
    let mut slots = Slots::default();
    let mut editor = editor("x=A&y=one%0Atwo%0A");
    give(&mut slots, &mut editor, file("mine", b"one\r\n2\r\n"));
    slots.type_in(&mut editor, 0, "one\n2\nthree\n", Insertion::default());
    slots.swap(&mut editor);
    let mut record = Default::default();
    slots.record(&mut record);
    let mut slots = Slots::<()>::default();
    slots.restore(&editor, &record);
    let PatchInput { name, sides } = slots.patch_input(&editor.settings.question);
    assert_eq!(name, "mine");
    assert_eq!(
        sides.map(|side| side.text.unwrap().to_string()),
        ["one\r\ntwo\r\n", "one\r\n2\r\nthree\r\n"]
    );

    editor.edit(Name::X, "typed");
    editor.choose_at_random(|| 0.5);
    slots.reconcile(&editor);
    assert_eq!(slots.loaded(Side::Y), None);
    editor.take_back();
    slots.reconcile(&editor);
    assert!(slots.loaded(Side::Y).is_some());
    slots.type_in(&mut editor, 1, "something else", Insertion { whole: true, lines: false });
    assert_eq!(slots.loaded(Side::Y), None);
}

#[test]
fn a_records_name_and_its_strand_outlast_an_edit_and_a_swap() {
    let mut slots = Slots::default();
    let mut editor = editor("view=align");
    give(&mut slots, &mut editor, file("a.fa", b">gene\nAACC\n"));
    slots.swap(&mut editor);
    slots.accept(&mut editor, crate::readings::Offer::OtherStrand);
    slots.type_in(&mut editor, 1, "GGTTA", Insertion::default());
    slots.swap(&mut editor);
    assert_eq!((&*slots.origins()[0].name, slots.origins()[0].is_reversed), ("gene", true));
    slots.take_literally(&mut editor);
    assert_eq!((read_as(&editor).0, &*slots.origins()[0].name), ("TAACC".into(), "gene"));
}

#[test]
fn files_that_are_given_to_neither_field_go_to_each_in_turn() {
    let mut slots = Slots::default();
    let mut editor = editor("view=diff");
    let sides = ["a", "b", "c", "d"].map(|name| {
        slots.reconcile(&editor);
        let side = slots.free_side();
        slots.expect(side, name, ());
        finish(&mut slots, side, file(name, name.as_bytes()));
        slots.take_up(&mut editor);
        side.name()
    });
    assert_eq!(sides.concat(), "XYXY");
}

#[test]
fn pasted_sequences_go_through_the_reader_and_a_pasted_quotation_stays() {
    for (text, expected, unit) in [
        (">p\nacgt\nacgt", "ACGTACGT", "char"),
        ("> She said\nno such thing.", "> She said\nno such thing.", "line"),
    ] {
        let mut slots = Slots::default();
        let mut editor = editor("view=diff&x=&y=");
        let source =
            slots.type_in(&mut editor, 0, text, Insertion { whole: true, lines: true }).unwrap();
        give(&mut slots, &mut editor, source);
        assert_eq!(read_as(&editor), (expected.into(), unit));
    }
}
