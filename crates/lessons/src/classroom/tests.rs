use lcs_lab_core::algo::{symbols, tabulation};
use proptest::prelude::*;

use super::ask::Ask;
use super::work::{Mark, Work};
use super::*;
use crate::cell::{Arrow, Cell, CellExt};
use crate::lesson::Operation;
use crate::playback::{Advance, PlayRange};
use crate::settings::{Choice, Language, Name, Step, View, catalog, exercise};
use crate::table::question::{About, Kind};
use crate::testing::{Opened, every_lcs, lcs_length, lesson, opened, seeded, word};
use crate::text::Notation;
use crate::views::lcs::code;

fn words(page: &Opened) -> String {
    let Explanation { title, sentence, .. } = page.scene().explain();
    say!("{}: {}", title, sentence).plain()
}

fn give(page: &mut Opened, input: Input) {
    assert!(page.respond(input), "{input:?}");
}

/// A space moves to the next cell.
fn press(page: &mut Opened, keys: &str) {
    keys.chars().for_each(|key| give(page, Input::Type(key)));
}

fn questions(page: &Opened) -> Vec<Ask> {
    key_steps::questions(&*page.lesson, 0, page.lesson.steps())
}

fn answer_rightly(page: &mut Opened, ask: &Ask) {
    let right = (0..ask.question.answers.len()).filter(|&place| ask.question.answers[place].right);
    for place in right.take(if ask.question.kind == Kind::Reads { 2 } else { 1 }) {
        give(page, Input::Choose(place));
    }
    if ask.question.kind == Kind::Reads {
        give(page, Input::Enter);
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
        let lesson = lesson("tabulation", "A", if matches { "A" } else { "B" });
        let table = lesson.table().unwrap().fillable().unwrap();
        let said =
            table.mistake(Cell::new(1, 1), &|cell| around[cell.j + 2 * cell.i], value).unwrap();
        assert!(said.contains(name), "{name}");
    }
}

#[test]
fn every_view_has_a_quiz_that_can_be_got_right() {
    for view in catalog::COURSE {
        let mut page = opened(&format!("quiz&view={}", view.name()));
        let asks = questions(&page);
        assert!(!asks.is_empty(), "{view:?}");
        for ask in &asks {
            if ask.step > 1 {
                assert!(
                    page.scene().stop() != Some(page.step()),
                    "{view:?}: the last answer is explained first"
                );
                give(&mut page, Input::Enter);
            }
            assert_eq!(page.step(), ask.step - 1, "{view:?}");
            answer_rightly(&mut page, ask);
            assert_eq!(page.step(), ask.step, "{view:?}");
        }
        give(&mut page, Input::Enter);
        let all = format!("{0} of {0} right at the first try", asks.len());
        assert!(words(&page).starts_with(&all), "{view:?}: {}", words(&page));
    }
}

#[test]
fn play_stops_at_a_question_and_help_costs_its_point() {
    let mut page = opened("quiz&speed=1000");
    let played = PlayRange::new(&page.editor.settings, 50).advance(0, 250, page.scene().stop());
    assert_eq!(played, Advance { step: 4, plays_on: false });
    page.editor.settings.step = Step::At(4);
    give(&mut page, Input::Forward);
    press(&mut page, "0");
    give(&mut page, Input::Enter);
    assert!(words(&page).contains("Not quite. You forgot the 1."));
    assert_eq!(page.step(), 4);
    give(&mut page, Input::Choose(1));
    assert!(words(&page).contains("Right."));
    page.editor.settings.step = Step::End;
    assert!(words(&page).starts_with("0 of"));
}

#[test]
fn a_quiz_keeps_its_score_through_presenting_and_follows_its_range() {
    let mut page = opened("quiz&step=4");
    give(&mut page, Input::Choose(1));
    page.editor.set(Name::Present, Some("true"));
    page.resume();
    give(&mut page, Input::Enter);
    let asked_at = page.step();
    give(&mut page, Input::Forward);
    assert_eq!(page.step(), asked_at + 1);
    page.editor.settings.step = Step::End;
    assert!(words(&page).starts_with("1 of"));
    page.editor.set(Name::From, Some("42"));
    page.editor.settings.step = Step::At(0);
    page.resume();
    assert!(page.scene().stop() >= Some(42));
}

#[test]
fn a_typed_answer_of_fifteen_digits_is_judged_as_it_is() {
    let rule = "def f(i, j): return f(i-1, j) if i else 123456789012345%0Aanswer = f(m, n)";
    let link = format!("quiz&view=recurrence&x=AB&y=C&rule={rule}");
    for (typed, is_right) in [("123456789012345", true), ("123456789012344", false), ("-", false)] {
        let mut page = opened(&link);
        press(&mut page, typed);
        give(&mut page, Input::Enter);
        assert_eq!(words(&page).contains("Right."), is_right, "{typed}");
    }
}

#[test]
fn a_presenter_asks_with_one_press_and_shows_with_the_next() {
    let mut page = opened("present&step=4");
    page.asks_first = true;
    page.resume();
    assert!(words(&page).starts_with("Your turn"));
    let presses = [0; 3].map(|_| {
        if !page.respond(Input::Forward) {
            page.editor.settings.step = Step::At(page.step() + 1);
        }
        (page.step(), words(&page).starts_with("Your turn"))
    });
    assert_eq!(presses, [(5, false), (5, true), (6, false)]);
}

#[test]
fn a_mistake_is_told_apart_from_what_follows_from_it() {
    let lesson = lesson("tabulation", "AB", "BAB");
    let table = lesson.table().unwrap().fillable().unwrap();
    let work = Work::parse("0221_3", table);
    let marks: Vec<_> = (0..6).map(|rank| work.mark(table, table.cell(rank))).collect();
    assert!(matches!(
        marks[..],
        [Mark::Right, Mark::Mistake(_), Mark::Carried, Mark::Right, Mark::Empty, Mark::Carried]
    ));
}

#[test]
fn work_has_a_fixed_spelling_and_outlasts_a_look_at_the_lesson() {
    let mut page = opened("x=AB&y=BA&fill");
    press(&mut page, "0  1");
    assert_eq!(page.editor.settings.fill.as_deref(), Some("0_1"));
    page.editor.toggle_practice();
    page.editor.edit(Name::Tie, "left");
    page.editor.toggle_practice();
    assert_eq!(page.editor.settings.fill.as_deref(), Some("0_1"));
    page.editor.toggle_practice();
    page.editor.edit(Name::Y, "BB");
    page.editor.toggle_practice();
    assert_eq!(page.editor.settings.fill.as_deref(), Some(""));
    assert!(words(&opened("x=AB&y=BA&fill=0111.ld")).contains("It keeps B,"));
}

#[test]
fn work_on_both_tables_outlasts_checking_a_program() {
    let mut page = opened("x=AB&y=BA&view=align&fill=01&practice=-1_0");
    page.editor.begin_check();
    page.editor.toggle_practice();
    assert_eq!(page.editor.settings.fill.as_deref(), Some("01"));
    page.editor.open_view(View::Align);
    page.editor.toggle_practice();
    assert_eq!(page.editor.settings.practice.as_deref(), Some("-1_0"));
}

#[test]
fn a_table_left_for_a_quiz_is_offered_back_after_a_new_pair() {
    let mut page = opened("x=AB&y=BA&fill=01");
    page.editor.toggle_quiz();
    page.editor.choose_exercise(crate::settings::Size::Medium, 3);
    page.editor.take_back();
    assert_eq!([Name::X, Name::Fill].map(|name| page.editor.get(name).unwrap()), ["AB", "01"]);
}

#[test]
fn answers_and_crossed_letters_return_for_the_same_question_alone() {
    for (activity, inputs) in
        [("quiz", [Input::Enter, Input::Show]), ("puzzle", [Input::Choose(1), Input::Choose(13)])]
    {
        let mut page = opened(&format!("x=ABC&y=BCA&{activity}"));
        inputs.into_iter().for_each(|input| _ = page.respond(input));
        assert!(page.respond(Input::Undo), "or the browser would undo an edit of X");
        let reopened = |link: &str, has_store: bool| {
            let mut next = opened(link);
            if has_store {
                next.editor.store = page.editor.store.clone();
            }
            next.editor.set(Name::parse(activity).unwrap(), Some(""));
            next.resume();
            words(&next)
        };
        assert_ne!(reopened("x=ABC&y=BCA&step=end", true), reopened("x=ABC&y=BCA&step=end", false));
        assert_eq!(reopened("x=ABC&y=BCC&step=end", true), reopened("x=ABC&y=BCC&step=end", false));
    }
}

#[test]
fn clearing_the_table_forgets_a_refused_move() {
    let mut page = opened("x=AB&y=BA&fill=0111");
    press(&mut page, "d");
    assert!(words(&page).contains("Not that way."));
    give(&mut page, Input::Restart);
    press(&mut page, "0 1 1 1");
    assert!(words(&page).contains("Every cell is right."));
}

#[test]
fn marks_can_wait_for_the_end() {
    let mut page = opened("x=AB&y=BA&fill=1111&check=end");
    assert!(words(&page).contains("Check them when you are ready"));
    give(&mut page, Input::Show);
    assert!(words(&page).contains("added 1 on a mismatch"));
}

#[test]
fn the_strings_of_a_seed_never_change() {
    let strings =
        [Size::Small, Size::Medium, Size::Large].map(|size| exercise::strings(size, 1).join(" "));
    assert_eq!(strings, ["BAAC BBCB ABB", "CBACCD CCBCDC AAC", "CBACCDCC BCDCAACAC DAB"]);
}

#[test]
fn each_step_lights_a_line_of_each_program_whatever_its_line_ends() {
    for view in [View::Tabulation, View::Memoization] {
        for &(language, name) in &Language::NAMES[1..] {
            let Opened { editor, lesson, .. } =
                opened(&format!("view={}&language={name}", view.name()));
            let text = code::program(&editor.settings).unwrap().replace('\r', "");
            let mut lit = std::collections::BTreeSet::new();
            for step in 0..=lesson.steps() {
                let running = lesson.explain(step, Notation::Dp).code;
                let listing = code::program_listing(&text, view, running);
                assert!(listing.lit > 0, "{language:?} {step}");
                assert_eq!(
                    code::program_listing(&text.replace('\n', "\r\n"), view, running),
                    listing
                );
                lit.insert(listing.lit);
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
            let cell = ask.question.prompt.cell.unwrap();
            let right: Vec<_> = (0..ask.question.answers.len()).filter(|&place| ask.question.answers[place].right).collect();
            let picture = ask.draw(&*lesson, &viewport, "", [false; 3]);
            let tile = &picture.grids[0].rows[cell.i].1[cell.j];
            prop_assert_eq!(tile.arrows, [None; 3]);
            // The others are asked of a table that the learner is meant to read.
            if matches!(lesson.operation(ask.step), Some(Operation::Table(_, About::Fill(_) | About::Return(_)))) {
                prop_assert_eq!(&tile.text, "?");
            }
            let matches = !cell.is_base() && x.as_bytes()[cell.i - 1] == y.as_bytes()[cell.j - 1];
            match ask.question.kind {
                Kind::Value => {
                    prop_assert_eq!(right.len(), 1);
                    prop_assert_eq!(&ask.question.answers[right[0]].label, &dp(cell).to_string());
                }
                Kind::Reads | Kind::Arrow if matches => prop_assert_eq!(right, [0]),
                Kind::Reads => prop_assert_eq!(right, [1, 2]),
                Kind::Arrow => {
                    let keeping = (1..3).filter(|&way| dp(cell.follow(Arrow::ALL[way])) == dp(cell));
                    prop_assert_eq!(right, keeping.collect::<Vec<_>>());
                }
                Kind::Hit | Kind::Table | Kind::Prediction => {
                    let was_solved = (1..ask.step).any(|step| matches!(lesson.operation(step), Some(Operation::Table(_, About::Return(solved))) if solved == cell));
                    prop_assert_eq!(right, [usize::from(!was_solved)]);
                }
            }
        }
    }

    #[test]
    fn a_learner_s_path_always_ends_in_an_lcs(x in word(6), y in word(6), moves in "[dul]{60}") {
        prop_assume!(!x.is_empty() && !y.is_empty());
        let mut page = opened(&format!("x={x}&y={y}&fill"));
        for i in 1..=x.len() {
            for j in 1..=y.len() {
                press(&mut page, &format!("{} ", lcs_length(&x[..i], &y[..j])));
            }
        }
        prop_assert!(words(&page).starts_with("Trace a path"));
        for key in (moves + &"dul".repeat(12)).chars() {
            page.respond(Input::Type(key));
        }
        let table = page.lesson.table().unwrap();
        let path = Work::parse(page.editor.settings.fill.as_ref().unwrap(), table.fillable().unwrap()).path(table.fillable().unwrap());
        let kept: String = path.diagonals(path.moves).iter().map(|cell| &x[cell.i - 1..cell.i]).collect();
        prop_assert!(path.end.is_base() && every_lcs(&x, &[&y]).contains(&kept));
    }

    #[test]
    fn an_exercise_has_a_match_a_mismatch_and_a_tie(seed: u32, size in 0..3_usize) {
        let [x, y, _] = exercise::strings(Size::NAMES[size].0, seed).map(|text| symbols(&text));
        let dp = tabulation::table(&x, &y);
        let mut kinds = std::collections::BTreeSet::new();
        for (i, j) in (0..x.len()).flat_map(|i| (0..y.len()).map(move |j| (i, j))) {
            kinds.insert((x[i] != y[j]).then(|| dp[i][j + 1] == dp[i + 1][j]));
        }
        prop_assert_eq!(kinds.len(), 3);
        prop_assert!(dp[x.len()][y.len()] >= 2);
    }
}

#[test]
fn undo_and_redo_go_through_the_learner_s_own_changes() {
    let mut page = opened("x=AB&y=BA&fill=");
    let work = |page: &Opened| page.editor.settings.fill.clone().unwrap();
    press(&mut page, "0 1 1 1u");
    give(&mut page, Input::Marking(Check::End));
    give(&mut page, Input::Restart);
    let states = ["0111.u", "0111", "011", "01", "0", ""];
    for state in states.into_iter().chain([""]) {
        give(&mut page, Input::Undo);
        assert_eq!(work(&page), state);
    }
    for state in states.into_iter().rev().skip(1) {
        give(&mut page, Input::Redo);
        assert_eq!(work(&page), state);
    }
    assert!(words(&page).starts_with("Trace a path"));
}

#[test]
fn checking_with_nothing_chosen_says_so_and_costs_no_point() {
    let mut page = opened("quiz");
    for ask in questions(&page) {
        page.editor.settings.step = Step::At(ask.step - 1);
        give(&mut page, Input::Enter);
        assert!(words(&page).contains("Nothing is chosen yet"));
        answer_rightly(&mut page, &ask);
    }
    page.editor.settings.step = Step::End;
    give(&mut page, Input::Enter);
    assert!(words(&page).starts_with(&format!("{0} of {0} right", questions(&page).len())));
}

#[test]
fn the_rule_lights_the_case_that_a_step_takes() {
    let lit = |view: View, step| {
        let lesson = lesson(view.name(), "AGGTAB", "GXTXAYB");
        let listing = lesson
            .cases()
            .unwrap()
            .listing(step, lesson.explain(step, Notation::Dp).code, Notation::Dp)
            .unwrap();
        listing.lines[listing.lit].replace('\u{fe0e}', "")
    };
    assert!(lit(View::Tabulation, 0).starts_with('0'));
    assert!(lit(View::Tabulation, 24).ends_with("if X[i] = Y[j]"));
    assert!(lit(View::Tabulation, 27).starts_with("max("));
    assert!(
        lit(View::Tabulation, 43).starts_with("↖ keep")
            && lit(View::Tabulation, 44).starts_with('←')
    );
    assert!(lit(View::Align, 1).starts_with('↖'));
    let lesson = lesson("memoization", "AGGTAB", "GXTXAYB");
    for step in 1..=lesson.phases()[0].steps {
        let [_, condition, choice] = lesson.log(step, Notation::Dp).map(|text| text.plain());
        let case = match () {
            _ if choice == "return 0" => "0",
            _ if condition == "in memo" => "memo[",
            _ if condition.contains('=') => "↖",
            _ => "max(",
        };
        assert!(lit(View::Memoization, step).starts_with(case), "{step}");
    }
}

fn fill_rule(settings: &str) -> Opened {
    opened(&format!("view=recurrence&{settings}"))
}

#[test]
fn every_problem_can_be_filled_by_its_keys_and_the_work_travels_in_the_link() {
    for problem in lcs_lab_core::problems::PROBLEMS {
        let mut page = fill_rule(&format!("problem={}&task&filled", problem.name));
        let lesson = page.lesson.clone();
        let table = lesson.table().unwrap();
        for step in 1..=table.cells() {
            assert!(page.scene().explain().title.plain().starts_with("Fill it yourself"));
            let value = table.value(table.filled_at(step)).to_string();
            value.chars().chain([' ']).for_each(|key| _ = page.respond(Input::Type(key)));
        }
        let link = crate::settings::link::print(&page.editor.settings, 0);
        assert!(
            opened(&link).scene().explain().sentence.plain().starts_with("Every cell is right"),
            "{link}"
        );
    }
}

#[test]
fn a_rules_table_takes_infinity_and_tells_a_slip_from_what_follows() {
    let mut page = fill_rule("problem=coins&x=2&unit=item&k=4&filled");
    "0 i 1".chars().for_each(|key| _ = page.respond(Input::Type(key)));
    assert_eq!(page.editor.settings.filled.as_deref(), Some("0_inf_1"));
    assert!(
        page.scene()
            .explain()
            .sentence
            .plain()
            .ends_with("from a wrong neighbour. The first mistake is in f(2).")
    );
    page.editor.edit(crate::settings::Name::K, "5");
    assert_eq!(page.editor.settings.filled.as_deref(), Some(""));
    page.editor.edit(crate::settings::Name::K, "4");
    assert_eq!(page.editor.settings.filled.as_deref(), Some("0_inf_1"));
}

#[test]
fn the_choices_in_a_rules_quiz_are_slips_and_as_round_as_the_answer() {
    for problem in lcs_lab_core::problems::PROBLEMS {
        let lesson = fill_rule(&format!("problem={}", problem.name)).lesson;
        let asks = super::key_steps::questions(&*lesson, 0, lesson.steps());
        assert!(asks.len() >= 2, "{}", problem.name);
        for answers in asks.iter().map(|ask| &ask.question.answers) {
            assert_eq!(answers.iter().filter(|answer| answer.right).count(), 1);
            assert!(
                problem.name != "knapsack"
                    || answers.len() == 4
                        && answers.iter().all(|answer| answer.label.ends_with('0'))
            );
        }
    }
}

#[test]
fn check_my_table_takes_any_table_a_single_row_and_an_answer() {
    let clrs = "[[0,0,0,0],[0,0,5000,7500],[0,0,0,25000],[0,0,0,0]]";
    for (settings, printed, title) in [
        ("problem=fibonacci", "[0, 1, 1, 2, 3, 5, 8]", "Your table is right"),
        ("problem=fibonacci", "{2: 1, 3: 2, 4: 3, 5: 5, 6: 9}", "The first wrong cell is f(6)"),
        ("problem=fibonacci", "13", "Your answer is not right"),
        ("problem=coins&unit=item&x=2&k=5", "0 6 1 6 2 6", "Your table is right"),
        (
            "problem=coins&unit=item&x=2&k=5",
            "[0, inf, 1, inf, 1, inf]",
            "The first wrong cell is f(4)",
        ),
        ("problem=coins", "coins: [3, 4, 3]", "Your answer is right"),
        ("problem=coins", "[4, 4, 1, 1]", "Your answer is not right"),
        (
            "problem=subset-sum&unit=item&x=2&k=2",
            "[[True, False, False],\n [True, False, True]]",
            "Your table is right",
        ),
        ("problem=knapsack", "[0, 0, 0, 50, 50, 50, 50, 90, 90, 90, 90]", "Your table is right"),
        (
            "problem=knapsack",
            "[0, 0, 0, 50, 50, 50, 100, 100, 100, 150, 150]",
            "The first wrong cell is f(4, 6)",
        ),
        ("problem=matrix-chain&unit=item&x=10,100,5,50", clrs, "Your table is right"),
        ("problem=edit-distance&x=ab&y=b", "0 1\n1 1\n2 2", "The first wrong cell is f(2, 1)"),
    ] {
        let mut editor = crate::testing::editor(&format!("view=recurrence&{settings}"));
        editor.set(crate::settings::Name::Printed, Some(printed));
        let words = opened(&crate::settings::link::print(&editor.settings, 0)).scene().explain();
        assert_eq!(words.title.plain(), title, "{printed}: {}", words.sentence.plain());
    }
    for (printed, title) in [
        ("0 1 1 2 2 3 3 4", "Your table is right"),
        ("[0, 1, 1, 2, 2, 3, 3, 3]", "The first wrong cell is dp[6][7]"),
        ("The LCS is GTAB", "Your answer is right"),
        ("BATG", "Your answer is not right"),
    ] {
        assert_eq!(
            opened(&format!("output={printed}")).scene().explain().title.plain(),
            title,
            "{printed}"
        );
    }
}
