use proptest::prelude::*;

use super::ask::{Ask, Kind, mistake};
use super::work::{Mark, Work};
use super::*;
use crate::algo::{symbols, tabulation};
use crate::cell::{Arrow, Cell};
use crate::lesson::catalog::{self, COURSE};
use crate::lesson::{Operation, exercise};
use crate::player::Player;
use crate::settings::{Choice, Language, Step, View};
use crate::testing::{every_lcs, lcs_length, lesson, opened, seeded, settle, word};

fn words(player: &Player) -> String {
    let Explanation { title, sentence, .. } = player.explanation().unwrap();
    say!("{}: {}", title, sentence).plain()
}

fn give(player: &mut Player, input: Input) {
    assert!(player.respond(input, 7), "{input:?}");
    settle(player);
}

/// A space moves to the next cell.
fn press(player: &mut Player, keys: &str) {
    keys.chars().for_each(|key| give(player, Input::Type(key)));
}

fn questions(player: &Player) -> Vec<Ask> {
    key_steps::questions(player.lesson().unwrap(), 0, player.steps())
}

fn answer_rightly(player: &mut Player, ask: &Ask) {
    let right = (0..ask.answers.len()).filter(|&place| ask.answers[place].right);
    for place in right.take(if ask.kind == Kind::Reads { 2 } else { 1 }) {
        give(player, Input::Choose(place));
    }
    if ask.kind == Kind::Reads {
        give(player, Input::Enter);
    }
}

#[test]
fn each_usual_mistake_is_named() {
    for (matches, around, value, name) in [
        (false, [1, 2, 1], 3, "added 1 on a mismatch"),
        (false, [1, 2, 2], 1, "took the diagonal on a mismatch"),
        (false, [1, 2, 1], 1, "took the smaller neighbour"),
        (true, [1, 1, 1], 1, "forgot the 1"),
        (true, [1, 2, 1], 3, "added 1 to a neighbour in place of the diagonal"),
    ] {
        assert!(mistake(matches, around, value).contains(name), "{name}");
    }
}

#[test]
fn every_view_has_a_quiz_that_can_be_got_right() {
    for view in COURSE.into_iter().flatten() {
        let mut player = opened(&format!("quiz&view={}", view.name()));
        let asks = questions(&player);
        assert!(!asks.is_empty(), "{view:?}");
        for ask in &asks {
            if ask.step > 1 {
                assert!(!player.is_asking(), "{view:?}: the last answer is explained first");
                give(&mut player, Input::Enter);
            }
            assert_eq!(player.step(), ask.step - 1, "{view:?}");
            answer_rightly(&mut player, ask);
            assert_eq!(player.step(), ask.step, "{view:?}");
        }
        give(&mut player, Input::Enter);
        let all = format!("{0} of {0} right at the first try", asks.len());
        assert!(words(&player).starts_with(&all), "{view:?}: {}", words(&player));
    }
}

#[test]
fn play_stops_at_a_question_and_help_costs_its_point() {
    let mut player = opened("quiz&speed=1000");
    player.play();
    player.tick(0.25);
    assert_eq!((player.step(), player.playing), (4, false));
    player.step_by(1);
    press(&mut player, "0");
    give(&mut player, Input::Enter);
    assert!(words(&player).contains("Not quite. You forgot the 1."));
    assert_eq!(player.step(), 4);
    give(&mut player, Input::Choose(1));
    assert!(words(&player).contains("Right."));
    player.seek(Step::End);
    assert!(words(&player).starts_with("0 of"));
}

#[test]
fn a_presenter_asks_with_one_press_and_shows_with_the_next() {
    let mut player = opened("present&step=4");
    player.asks_first = true;
    settle(&mut player);
    assert!(words(&player).starts_with("Your turn"));
    let presses = [0; 3].map(|_| {
        player.step_by(1);
        (player.step(), words(&player).starts_with("Your turn"))
    });
    assert_eq!(presses, [(5, false), (5, true), (6, false)]);
}

#[test]
fn a_presenter_jumps_by_row_and_by_phase() {
    let mut player = opened("present&step=3");
    let jumps =
        [(true, true), (true, true), (false, true), (true, false), (true, false), (false, false)];
    let steps = jumps.map(|(forward, by_row)| {
        player.jump(forward, by_row);
        player.step()
    });
    assert_eq!(steps, [7, 14, 7, 42, 50, 42]);
}

#[test]
fn a_mistake_is_told_apart_from_what_follows_from_it() {
    let lesson = lesson("tabulation", "AB", "BAB");
    let table = lesson.table().unwrap();
    let marks = Work::parse("0221_3", table).marks(table);
    assert!(matches!(
        marks[..],
        [Mark::Right, Mark::Mistake(_), Mark::Carried, Mark::Right, Mark::Empty, Mark::Carried]
    ));
}

#[test]
fn work_has_a_fixed_spelling_and_outlasts_a_look_at_the_lesson() {
    let mut player = opened("x=AB&y=BA&fill");
    press(&mut player, "0  1");
    assert_eq!(player.settings.fill.as_deref(), Some("0_1"));
    player.toggle_practice();
    player.toggle_practice();
    assert_eq!(player.settings.fill.as_deref(), Some("0_1"));
    player.toggle_practice();
    player.edit("y", "BB");
    player.toggle_practice();
    assert_eq!(player.settings.fill.as_deref(), Some(""));
    assert!(words(&opened("x=AB&y=BA&fill=0111.ld")).contains("It keeps B,"));
}

#[test]
fn marks_can_wait_for_the_end() {
    let mut player = opened("x=AB&y=BA&fill=1111&check=end");
    assert!(words(&player).contains("Check them when you are ready"));
    give(&mut player, Input::Show);
    assert!(words(&player).contains("added 1 on a mismatch"));
}

#[test]
fn the_strings_of_a_seed_never_change() {
    let strings =
        [Size::Small, Size::Medium, Size::Large].map(|size| exercise::strings(size, 1).join(" "));
    assert_eq!(strings, ["BAAC BBCB ABB", "CBACCD CCBCDC AAC", "CBACCDCC BCDCAACAC DAB"]);
}

#[test]
fn each_step_lights_a_line_of_each_program() {
    for view in [View::Tabulation, View::Memoization] {
        for &(language, name) in &Language::NAMES[1..] {
            let player = opened(&format!("view={}&language={name}", view.name()));
            let lesson = player.lesson().unwrap();
            let mut lit = std::collections::BTreeSet::new();
            for step in 0..=lesson.steps() {
                let (text, line) = code::program(&player.settings, lesson.explain(step).code);
                assert!(line > 0 && !text.contains('\x0c'), "{language:?} {step}");
                lit.insert(line);
            }
            assert!(lit.len() >= 6, "{} {language:?}", catalog::title(view));
        }
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_question_hides_its_cell_and_accepts_just_the_true_answers(x in word(7), y in word(7), memo: bool) {
        let lesson = lesson(if memo { "memoization" } else { "tabulation" }, &x, &y);
        let dp = |cell: Cell| lcs_length(&x[..cell.i], &y[..cell.j]);
        let mut viewport = Viewport::default();
        viewport.room = crate::picture::Rect::sized(800, 500);
        for ask in key_steps::questions(&*lesson, 0, lesson.steps()) {
            let cell = ask.prompt.cell.unwrap();
            let right: Vec<_> = (0..ask.answers.len()).filter(|&place| ask.answers[place].right).collect();
            let picture = ask.draw(&*lesson, &viewport, "", [false; 3]);
            let tile = &picture.grids[0].rows[cell.i].1[cell.j];
            prop_assert_eq!(tile.arrows, [None; 3]);
            // The others are asked of a table that the learner is meant to read.
            if matches!(lesson.operation(ask.step), Some(Operation::Fill(..) | Operation::Return(..))) {
                prop_assert_eq!(&tile.text, "?");
            }
            let matches = !cell.is_base() && x.as_bytes()[cell.i - 1] == y.as_bytes()[cell.j - 1];
            match ask.kind {
                Kind::Value => {
                    prop_assert_eq!(right.len(), 1);
                    prop_assert_eq!(&ask.answers[right[0]].label, &dp(cell).to_string());
                }
                Kind::Reads | Kind::Arrow if matches => prop_assert_eq!(right, [0]),
                Kind::Reads => prop_assert_eq!(right, [1, 2]),
                Kind::Arrow => {
                    let keeping = (1..3).filter(|&way| dp(cell.follow(Arrow::ALL[way])) == dp(cell));
                    prop_assert_eq!(right, keeping.collect::<Vec<_>>());
                }
                Kind::Hit | Kind::Prediction => {
                    let was_solved = (1..ask.step).any(|step| matches!(lesson.operation(step), Some(Operation::Return(_, solved)) if solved == cell));
                    prop_assert_eq!(right, [usize::from(!was_solved)]);
                }
            }
        }
    }

    #[test]
    fn a_learner_s_path_always_ends_in_an_lcs(x in word(6), y in word(6), moves in "[dul]{60}") {
        prop_assume!(!x.is_empty() && !y.is_empty());
        let mut player = opened(&format!("x={x}&y={y}&fill"));
        for i in 1..=x.len() {
            for j in 1..=y.len() {
                press(&mut player, &format!("{} ", lcs_length(&x[..i], &y[..j])));
            }
        }
        prop_assert!(words(&player).starts_with("Trace a path"));
        for key in (moves + &"dul".repeat(12)).chars() {
            player.respond(Input::Type(key), 0);
        }
        let table = player.lesson().unwrap().table().unwrap();
        let path = Work::parse(player.settings.fill.as_ref().unwrap(), table).path(table);
        let kept: String = path.diagonals(path.moves).iter().map(|cell| &x[cell.i - 1..cell.i]).collect();
        prop_assert!(path.end.is_base() && every_lcs(&x, &[&y]).contains(&kept));
    }

    #[test]
    fn an_exercise_has_a_match_a_mismatch_and_a_tie(seed: u32, size in 0..3_usize) {
        let [x, y, _] = exercise::strings(Size::NAMES[size].0, seed).map(|text| symbols(&text));
        let (dp, mut kinds) = (tabulation::table(&x, &y), std::collections::BTreeSet::new());
        for (i, j) in (0..x.len()).flat_map(|i| (0..y.len()).map(move |j| (i, j))) {
            kinds.insert((x[i] != y[j]).then(|| dp[i][j + 1] == dp[i + 1][j]));
        }
        prop_assert_eq!(kinds.len(), 3);
        prop_assert!(dp[x.len()][y.len()] >= 2);
    }
}
