//! Rules of one index, the call tree of any rule, the things that answers stand for, and a
//! teacher's own problem.

use lcs_lab_core::problems::PROBLEMS;
use serde_json::json;

use super::*;
use crate::picture::Detail;
use crate::settings::Editor;
use crate::testing::{editor, prepared};
use crate::views::recurrence::{gallery, verdict};
use crate::work::at_once;

fn rule(settings: &str) -> std::sync::Arc<dyn Lesson> {
    opened(&format!("view=recurrence&{settings}")).lesson
}

fn texts(picture: &Picture, figure: usize) -> Vec<String> {
    picture.figures[figure].drawing.labels().map(|label| label.text.clone()).collect()
}

/// The log's first and last column for each step of plain recursion, by really making the calls.
fn calls(amount: i64, coins: &[i64], log: &mut Vec<(String, bool)>) {
    log.push((format!("f({amount})"), amount <= 0));
    if amount > 0 {
        coins.iter().for_each(|coin| calls(amount - coin, coins, log));
        log.push((format!("f({amount})"), true));
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn the_tree_takes_the_steps_that_a_real_recursion_does(coins in prop::collection::vec(1..5_i64, 1..4), amount in 0..6_i64, roots in 0..3_i64) {
        let text = format!("def f(a):\n  if a <= 0: return 1\n  return sum(f(a - c) for c in X)\nanswer = sum(f(K + r) for r in range({roots}))");
        let x = format!("{coins:?}");
        let pairs = [("view", "recurrence"), ("method", "recursion"), ("rule", &text), ("unit", "item"), ("x", &x), ("k", &amount.to_string())];
        let lesson = try_lesson(&pairs).unwrap();
        let mut log = Vec::new();
        (0..roots).for_each(|more| calls(amount + more, &coins, &mut log));
        prop_assert_eq!(lesson.steps(), log.len() as u64 + 1);
        prop_assert_eq!(field(&*lesson, "calls"), log.iter().filter(|(_, returns)| *returns).count());
        for (step, (name, returns)) in (1..).zip(log).take(200) {
            let [called, _, deed] = lesson.log(step, Notation::Dp).map(|text| text.plain());
            prop_assert_eq!((called, deed.starts_with("return")), (name, returns));
            prop_assert!(!lesson.draw(step, &Viewport::new(Rect::sized(300, 260))).figures.is_empty());
        }
        prop_assert!(sentence(&*lesson, lesson.steps()).ends_with('.'));
    }

    #[test]
    fn the_lcs_rule_has_the_tree_of_the_lcs_view(x in word(4), y in word(4)) {
        let (own, rule) = (lesson("recursion", &x, &y), rule(&format!("problem=lcs&method=recursion&x={x}&y={y}")));
        prop_assert_eq!((field(&*rule, "calls"), rule.steps()), (field(&*own, "calls"), own.steps() + 1));
        for step in 0..=own.steps() {
            prop_assert_eq!(values(&picture(&*own, step).grids[0]), values(&picture(&*rule, step).grids[0]));
        }
    }
}

#[test]
fn fibonaccis_tree_folds_into_its_row() {
    let lesson = rule("problem=fibonacci&method=recursion");
    let mut viewport = Viewport::new(Rect::sized(660, 500));
    let tree = lesson.draw(38, &viewport);
    let counts: Vec<_> = tree.grids[0].drawing.labels().map(|label| &*label.text).collect();
    assert_eq!(counts, ["5×", "8×", "5×", "3×", "2×", "1×", "1×"]);
    assert_eq!(panel_text(&tree)[0], "25 calls, but only 7 different ones");
    assert_eq!(
        sentence(&*lesson, 38),
        "That took 25 calls. For K = 40 it would take 331,160,281, and with a memo 79."
    );

    viewport.toggle(Detail::Folded);
    let folded = lesson.draw(38, &viewport);
    let row = &folded.grids[0];
    assert_eq!(folded.figures[0].drawing.labels().count(), 25);
    for label in folded.figures[0].drawing.labels() {
        let cell = Cell::new(0, label.text[2..3].parse().unwrap());
        assert_eq!(label.at.0, row.at.x as f32 + row.centre(cell).0);
    }
}

#[test]
fn a_tree_is_refused_past_2_to_the_53_calls_and_may_be_deep_or_wide() {
    let lesson = rule("problem=fibonacci&method=recursion&k=75");
    assert_eq!(field(&*lesson, "calls"), 6_832_909_245_813_413_u64);
    assert!(sentence(&*lesson, lesson.steps() / 3).ends_with('.'));
    assert_eq!(crate::playback::track::stretches(&lesson.phases(), lesson.steps())[0].done, 10_000);
    let refusal = prepared(
        &editor("view=recurrence&problem=fibonacci&method=recursion&k=76").settings.question,
    );
    assert!(refusal.err().unwrap().message.contains("2^53 calls"));

    for (last, calls) in [("f(i-1)", 50_001), ("sum(f(0) for j in range(i))", 50_001)] {
        let text = format!("def f(i):\n  if i == 0: return 1\n  return {last}\nanswer = f(K)");
        let text = if last.len() > 6 {
            text.replace("  return sum", "  if i < K: return 0\n  return sum")
        } else {
            text
        };
        let lesson = try_lesson(&[
            ("view", "recurrence"),
            ("method", "recursion"),
            ("rule", &text),
            ("k", "50000"),
        ])
        .unwrap();
        assert_eq!(field(&*lesson, "calls"), calls);
        assert!((2..80).contains(&texts(&lesson.draw(40_000, &Viewport::default()), 0).len()));
    }
}

#[test]
fn a_row_wraps_and_no_two_of_its_cells_meet() {
    let lesson = rule("problem=coins&k=17");
    for (width, lines) in [(1000, 1), (330, 3)] {
        let grid = lesson.draw(17, &Viewport::new(Rect::sized(width, 620))).grids.remove(0);
        assert_eq!((grid.wrap.unwrap().lines, grid.columns.len()), (lines, 18));
        let corners: Vec<_> = tiles(&grid).map(|tile| grid.corner_of(tile.cell)).collect();
        assert!(
            corners
                .windows(2)
                .all(|pair| pair[1].0 - pair[0].0 == grid.pitch
                    || pair[1].1 > pair[0].1 + grid.pitch)
        );
        assert!(corners.iter().all(|(x, _)| grid.at.x + x + grid.pitch <= width));
        let mut arcs: Vec<_> = grid.rows[0].1[17].links.iter().map(|(to, _)| to.j).collect();
        arcs.sort_unstable();
        assert_eq!(arcs, [13, 14, 16]);
    }
    let grid = rule("problem=coins&k=5000").draw(3000, &Viewport::default()).grids.remove(0);
    assert!(grid.is_window() && grid.shows(Cell::new(0, 3000)) && grid.shows(Cell::new(0, 2996)));
}

#[test]
fn half_of_a_table_of_intervals_is_unused() {
    let unused = |problem| {
        let grid =
            picture(&*rule(&format!("problem={problem}&unit=item&x=1,2,3")), 0).grids.remove(0);
        tiles(&grid)
            .filter(|tile| tile.tone == Tone::Unused)
            .map(|tile| format!("{}{}{}", tile.cell.i, tile.cell.j, tile.text))
            .collect::<Vec<_>>()
    };
    assert_eq!(unused("optimal-bst"), ["10", "20", "21", "30", "31", "32"]);
    assert_eq!(unused("matrix-chain"), ["00", "10", "11", "20", "21", "22"]);
    assert_eq!(unused("palindrome"), ["100", "200", "210", "300", "310", "320"]);
    assert!(unused("increasing").is_empty());
}

#[test]
fn the_way_back_branches_and_ends_with_the_thing_itself() {
    let lesson = rule("problem=matrix-chain");
    let end = picture(&*lesson, lesson.steps());
    let products = [(0, 3), (0, 6), (1, 3), (3, 5), (3, 6)].map(|(i, j)| Cell::new(i, j));
    assert_eq!(
        toned(&end.grids[0], Tone::Path)
            .into_iter()
            .filter(|cell| cell.j > cell.i + 1)
            .collect::<Vec<_>>(),
        products
    );
    assert!(
        sentence(&*lesson, lesson.steps() - 4)
            .ends_with("both f(0, 3) and f(3, 6), so the way back branches.")
    );

    for (problem, kept) in [
        ("rod", "12512345617"),
        ("coins", "433"),
        ("non-adjacent", "296"),
        ("grid-path", "1311113"),
    ] {
        let lesson = rule(&format!("problem={problem}"));
        let mut shown: Vec<_> =
            labels(&picture(&*lesson, lesson.steps()), 0, Tone::Match).chars().collect();
        let mut kept: Vec<_> = kept.chars().collect();
        shown.sort_unstable();
        kept.sort_unstable();
        assert_eq!(shown, kept, "{problem}");
        assert_eq!(labels(&picture(&*lesson, lesson.steps() - 1), 0, Tone::Match), "");
    }
    assert!(
        PROBLEMS.iter().all(|problem| gallery::thumbnail(problem).unwrap().shapes().count() > 2)
    );
}

fn judged(editor: &Editor) -> serde_json::Value {
    let found =
        at_once(async |scheduler| verdict::check(&editor.settings.question, scheduler).await);
    serde_json::to_value(found.map(|found| found.judgement)).unwrap()
}

fn teacher(input: &str, solution: &str, rule: &str) -> Editor {
    let mut editor = editor(&format!("view=recurrence&task&{input}"));
    editor.set(Name::Solution, Some(solution));
    editor.type_rule(rule);
    editor
}

#[test]
fn a_teachers_solution_judges_on_inputs_like_the_example() {
    let stairs = "def f(i):\n  if i < 2: return 1\n  return f(i-1) + f(i-2)\nanswer = f(K)";
    assert_eq!(
        judged(&teacher(
            "k=5",
            stairs,
            &stairs.replace("i < 2: return 1", "i < 3: return max(i, 1)")
        ))["passed"],
        true
    );
    let wrong =
        judged(&teacher("k=5", stairs, &stairs.replace("i < 2: return 1", "i < 3: return i")));
    assert_eq!(
        wrong,
        json!({ "passed": false, "x": "", "y": "", "k": 0, "got": 0.0, "want": 1.0 })
    );

    let count =
        "def f(i):\n  if i == 0: return 0\n  return f(i-1) + (X[i-1] == 'u')\nanswer = f(m)";
    let mut editor = teacher("x=tutu", count, &count.replace("f(i-1) + (", "max(f(i-1), 0) or ("));
    assert_eq!(judged(&editor)["x"], "uu");
    editor.edit(Name::X, "abc");
    assert_eq!(judged(&editor)["x"], "uu");

    let corner = "def f(i, j):\n  return X[i][j] + (f(i-1, j) if i else 0)\nanswer = f(m-1, n-1)";
    assert_eq!(
        judged(&teacher("x=[[4,5],[6,7]]", corner, &corner.replace("if i else", "if i > 1 else")))
            ["x"],
        "[[4], [4]]"
    );
    assert_eq!(
        judged(&teacher("k=5", "def f(i): return 1 // 0\nanswer = f(K)", stairs)),
        json!(null)
    );
}
