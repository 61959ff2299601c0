use super::*;
use crate::settings::link;
use crate::testing::{opened, run_here, settle};

/// The steps shown after each of `ticks` quarter seconds.
fn played(player: &mut Player, ticks: usize) -> Vec<u64> {
    player.play();
    let mut tick = |_| {
        player.tick(0.25);
        player.step()
    };
    (0..ticks).map(&mut tick).collect()
}

#[test]
fn it_opens_paused_at_step_0_of_the_example() {
    let player = opened("");
    assert_eq!((player.step(), player.steps(), player.playing), (0, 50, false));
}

#[test]
fn play_keeps_to_its_speed_and_stops_at_the_end() {
    let mut player = opened("step=48");
    assert_eq!(played(&mut player, 5), [48, 49, 49, 50, 50]);
    assert!(!player.playing);
    assert_eq!(played(&mut player, 2), [0, 1]);
}

#[test]
fn a_loop_shows_both_ends_of_its_range() {
    assert_eq!(played(&mut opened("from=3&to=5&loop&speed=4"), 5), [4, 5, 3, 4, 5]);
}

#[test]
fn a_long_gap_between_ticks_does_not_jump_ahead() {
    let mut player = opened("speed=4");
    player.play();
    player.tick(60.0);
    assert_eq!(player.step(), 1);
}

#[test]
fn an_edit_during_play_starts_over_and_keeps_the_other_string() {
    let mut player = opened("speed=8");
    played(&mut player, 3);
    player.edit("x", "GB");
    settle(&mut player);
    assert_eq!((player.step(), player.playing), (0, false));
    assert_eq!(player.settings.get("y").as_deref(), Some("GXTXAYB"));
}

#[test]
fn an_edit_at_the_last_step_shows_the_new_answer() {
    let mut player = opened("");
    player.seek(Step::At(50));
    player.edit("x", "AGGTABAGGTAB");
    settle(&mut player);
    assert!(player.step() > 50 && player.step() == player.steps());
}

#[test]
fn a_new_tie_rule_keeps_the_step() {
    let mut player = opened("step=45");
    player.edit("tie", "left");
    settle(&mut player);
    assert_eq!(player.step(), 45);
}

#[test]
fn a_view_shows_its_own_example_until_the_user_types() {
    let mut player = opened("");
    player.edit("view", "circular");
    assert_eq!(player.spelled_out().get("x").as_deref(), Some("abcde"));
    player.edit("y", "ea");
    player.edit("view", "three");
    assert_eq!(
        ["x", "y", "z"].map(|name| player.spelled_out().get(name).unwrap()),
        ["abcde", "ea", ""]
    );
}

#[test]
fn cancelling_keeps_the_input_and_can_be_undone() {
    let mut player = Player::new(run_here);
    player.open(link::parse(&format!("x={0}&y={0}", "A".repeat(500))));
    player.refresh();
    player.work(&|| false);
    player.cancel();
    assert!(player.error().is_some_and(|message| message.starts_with("Cancelled")));
    player.retry();
    settle(&mut player);
    assert_eq!(player.steps(), 500 * 500 + 500);
}

/// Gives a file, and lets it be read.
fn give(player: &mut Player, side: usize, name: &str, bytes: &[u8]) {
    let ticket = player.expect_file(side, name);
    player.give_file(side, ticket, Ok(bytes.into()));
    player.poll();
    settle(player);
}

fn read_as(player: &Player) -> (String, &'static str) {
    (
        catalog::strings(&player.settings.question)[0].to_string(),
        player.settings.question.unit.name(),
    )
}

#[test]
fn text_files_go_by_line_unless_a_unit_was_chosen_and_sequences_always_by_letter() {
    for (link, unit) in
        [("view=diff", "line"), ("view=diff&unit=word", "word"), ("unit=char", "char")]
    {
        let mut player = opened(link);
        give(&mut player, 0, "a.txt", b">gene\nacg t\n");
        assert_eq!(read_as(&player), ("ACGT".into(), "char"));
        give(&mut player, 0, "a.fa", b"one\r\ntwo");
        assert_eq!(read_as(&player), ("one\r\ntwo".into(), unit));
    }
}

#[test]
fn a_file_that_is_refused_is_named_and_changes_nothing() {
    let long = [">x\n", &"ACGT".repeat(250_001)].concat();
    for (bytes, cause) in [(&b"%PDF-1.7"[..], "is a PDF"), (long.as_bytes(), "1,000,000 residues")]
    {
        let mut player = opened("view=diff&x=AB&y=B");
        give(&mut player, 0, "mine", bytes);
        let complaint = player.files.sides[0].refused.as_ref().unwrap().complaint().plain();
        assert!(complaint.starts_with("“mine”") && complaint.contains(cause), "{complaint}");
        assert_eq!(read_as(&player), ("AB".into(), "char"));
    }
}

#[test]
fn typing_wins_over_a_file_that_is_still_on_its_way() {
    let mut player = opened("view=diff");
    let ticket = player.expect_file(0, "slow");
    player.type_in(0, "typed", false);
    player.give_file(0, ticket, Ok(b"late".into()));
    player.poll();
    assert_eq!(read_as(&player).0, "typed");
    player.type_in(1, "too", false);
    assert_eq!(read_as(&player).1, "char");
}

#[test]
fn pasted_sequences_go_through_the_reader_and_a_pasted_quotation_stays() {
    for (text, expected, unit) in [
        (">p\nacgt\nacgt", "ACGTACGT", "char"),
        ("> She said\nno such thing.", "> She said\nno such thing.", "line"),
    ] {
        let mut player = opened("view=diff&x=&y=");
        player.type_in(0, text, true);
        player.poll();
        assert_eq!(read_as(&player), (expected.into(), unit));
    }
}

#[test]
fn a_range_that_runs_backwards_gets_a_notice_until_it_is_mended() {
    let mut player = opened("from=9&to=3");
    assert!(player.notices[0].message.contains("nothing to play"));
    player.set("to", Some("12"));
    assert_eq!(player.notices, []);
}
