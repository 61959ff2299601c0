//! Programs in the styles that students write, run by this machine's Python.

use proptest::prelude::*;
use serde_json::{Value, json};

use super::*;
use crate::picture::Rect;
use crate::settings::{Editor, Language, Name};
use crate::testing::{LocalPython, editor, seeded};
use crate::text::Tone;
use crate::work::at_once;

fn cases() -> Vec<Value> {
    serde_json::from_str(include_str!("../../../../../tests/programs.json")).unwrap()
}

fn question_of(case: &Value) -> Question {
    let mut editor = Editor::default();
    for (name, value) in case["settings"].as_object().unwrap() {
        editor.set(
            Name::parse(name).unwrap(),
            Some(&value.as_str().map_or(value.to_string(), String::from)),
        );
    }
    editor.settings.question
}

fn named(name: &str) -> Question {
    question_of(cases().iter().find(|case| case["name"] == name).unwrap())
}

fn run(question: &Question) -> Arc<dyn Lesson> {
    at_once(async |scheduler| prepare(question, &LocalPython, scheduler).await).unwrap()
}

fn of_text(program: &str) -> Arc<dyn Lesson> {
    let mut editor = editor("view=program&x=ab&y=ba");
    editor.set(Name::Program, Some(program));
    run(&editor.settings.question)
}

/// As JavaScript compares it, where 1.0 is 1. JSON has no infinity, so the cases spell it.
fn as_in_script(value: &Value) -> Value {
    match value {
        Value::Number(number) => json!(number.as_f64()),
        Value::String(text) if text == "inf" => Value::Null,
        Value::Array(items) => items.iter().map(as_in_script).collect(),
        Value::Object(fields) => {
            fields.iter().map(|(name, value)| (name.clone(), as_in_script(value))).collect()
        }
        _ => value.clone(),
    }
}

fn notes(lesson: &dyn Lesson, step: u64) -> String {
    lesson.draw(step, &Viewport::default()).panels[0].lines[0].text.plain()
}

fn toned(lesson: &dyn Lesson, step: u64, tone: Tone) -> Vec<(usize, usize)> {
    let grid = lesson.draw(step, &Viewport::default()).grids.remove(0);
    grid.rows
        .iter()
        .flat_map(|(_, tiles)| tiles)
        .filter(|tile| tile.tone == tone)
        .map(|tile| (tile.cell.i, tile.cell.j))
        .collect()
}

#[test]
fn each_program_gives_its_result_and_every_step_has_words() {
    for case in cases() {
        let lesson = run(&question_of(&case));
        let result = as_in_script(&json!(lesson.result().program));
        for (field, expected) in case["result"].as_object().unwrap() {
            assert_eq!(result[field], as_in_script(expected), "{field} of {}", case["name"]);
        }
        assert_eq!(
            &result["call"],
            case.get("call").unwrap_or(&case["settings"]["call"]),
            "{}",
            case["name"]
        );
        for step in 0..=lesson.steps() {
            assert!(lesson.explain(step, Notation::Dp).sentence.plain().ends_with('.'));
            let picture = lesson.draw(step, &Viewport::new(Rect::sized(300 + step as i32, 200)));
            assert_eq!(picture.grids.is_empty(), result["table"].is_null());
            assert!(step == 0 || lesson.log(step, Notation::Dp)[0].length() > 0);
        }
    }
}

/// A right program runs on every input, which takes seconds. The browser's tests judge all of them.
#[test]
fn each_wrong_program_fails_on_a_smallest_input_and_a_right_one_passes() {
    for case in cases() {
        if case["verdict"]["passed"] == true && case["name"] != "lcs-leetcode" {
            continue;
        }
        let found = at_once(async |scheduler| {
            check::check(&question_of(&case), &LocalPython, scheduler).await
        });
        let verdict = json!(found.as_ref().map(|found| &found.judgement));
        assert_eq!(verdict["passed"], case["verdict"]["passed"], "{}: {verdict}", case["name"]);
        assert_eq!(verdict["after"].is_null(), case["verdict"]["after"].is_null());
        if let Some(length) = case["verdict"]["length"].as_u64() {
            let unit = crate::settings::catalog::unit(&question_of(&case));
            let symbols = |name| {
                crate::settings::Rules::from(unit).split(verdict[name].as_str().unwrap()).count()
            };
            assert_eq!(symbols("x") + symbols("y"), length as usize, "{}: {verdict}", case["name"]);
        }
        if case["name"] == "lis-empty-crash" {
            assert!(
                found
                    .unwrap()
                    .lines
                    .last()
                    .unwrap()
                    .text
                    .plain()
                    .starts_with("All the inputs that are not empty pass")
            );
        }
    }
}

#[test]
fn a_step_is_one_write_with_what_was_read_for_it() {
    let lesson = run(&named("lcs-shared-rows"));
    assert_eq!(lesson.phases()[0].steps, 1 + 16);
    let words = lesson.explain(3, Notation::Dp);
    assert_eq!(words.title.plain(), "Line 8, with r = 1 and c = 2");
    assert_eq!(
        words.sentence.plain(),
        "a[0] and b[1] are both a. It writes L[1][2], after reading L[0][1]."
    );
    assert_eq!(words.formula.plain(), "L[1][2] = 0 + 1 = 1");
    assert_eq!(toned(&*lesson, 3, Tone::Read), [(0, 1)]);
    assert_eq!(toned(&*lesson, 3, Tone::Removed), [(0, 2), (2, 2), (3, 2), (4, 2)]);
    assert!(notes(&*lesson, 3).starts_with("5 rows are one list"));
    let grid = lesson.draw(3, &Viewport::default()).grids.remove(0);
    assert_eq!(grid.columns.iter().map(|head| &*head.label).collect::<String>(), "εbaab");

    let cached = run(&named("lcs-cache"));
    assert_eq!(cached.explain(3, Notation::Dp).formula.plain(), "go(4, 4) = 0 + 1 = 1");
    assert_eq!(toned(&*cached, 3, Tone::Read), [(5, 5)]);
    let rolling = run(&named("edit-swapped-rows-indented"));
    assert_eq!(toned(&*rolling, 6, Tone::Read), [(1, 0), (1, 1), (2, 0)]);
}

#[test]
fn filling_is_one_step_and_the_reads_at_the_end_draw_a_path() {
    let lesson = of_text(
        "t = []\nfor i in range(3):\n  t.append([])\n  for j in range(3): t[i].append(0)\ni = 0\nt[1][1] = t[i-1][0] + 1\nprint(t[1][1], t[0][0])",
    );
    assert_eq!(lesson.phases().iter().map(|phase| phase.steps).collect::<Vec<_>>(), [2, 3]);
    assert_eq!(
        notes(&*lesson, 2),
        "i - 1 is -1, which counts from the end, so in t[-1][0] it means 2."
    );
    assert_eq!(toned(&*lesson, 5, Tone::Path), [(0, 0), (1, 1)]);
    let arrows = run(&named("lcs-arrows"));
    assert_eq!(
        toned(&*arrows, arrows.steps(), Tone::Path),
        [(3, 0), (4, 1), (5, 2), (6, 3), (6, 4), (7, 5)]
    );
}

#[test]
fn the_path_is_where_a_traceback_stands_and_not_what_it_looks_at() {
    let lesson = run(&named("lcs-pair-and-path"));
    assert_eq!(
        toned(&*lesson, lesson.steps(), Tone::Path),
        [(4, 1), (4, 2), (4, 3), (5, 4), (5, 5)]
    );
    assert_eq!(toned(&*lesson, lesson.phases()[0].steps + 1, Tone::Read), [(4, 5)]);
}

#[test]
fn a_table_keeps_its_shape_however_it_is_held() {
    for (name, step) in [("lcs-fixed-size", 8), ("lcs-copied-row", 7), ("lcs-tuples-in-cells", 8)] {
        let lesson = run(&named(name));
        let grid = lesson.draw(lesson.steps(), &Viewport::default()).grids.remove(0);
        assert_eq!((grid.rows.len(), grid.columns.len()), (6, 6), "{name}");
        // The cell at (2, 2) reads the one above it and the one before it.
        assert_eq!(toned(&*lesson, step, Tone::Read), [(1, 2), (2, 1)], "{name}");
    }
    let cube =
        of_text("t = [[[0] * 2 for _ in 'ab'] for _ in 'ab']\ni = 1\nt[i][0][1] = t[0][1][0] + 1");
    let words = cube.explain(2, Notation::Dp);
    assert_eq!(words.sentence.plain(), "It writes t[1][0][1], after reading t[0][1][0].");
    assert!(
        notes(&*run(&named("lcs-row-with-two-names")), 8).starts_with("old and new are one list")
    );
}

#[test]
fn a_table_is_found_in_its_outermost_container_and_however_it_is_written() {
    for (program, name, values) in [
        (
            "def fill(row): row[1] = 7\ndef f():\n  g = [[0, 0], [0, 0]]\n  for r in g: fill(r)\nf()",
            "g",
            json!([[0, 7], [0, 7]]),
        ),
        ("g = {'a': [1, 2]}\nfor row in g.values(): row[1] = row[0]", "g", json!([["a", [1, 1]]])),
        ("seen = {}\nseen.setdefault(1, 5)\nseen.setdefault(1, 6)", "seen", json!([[1, 5]])),
        ("f = cache(lambda n: n and f(n - 1) + 2)\nf(1)", "f", json!([[[0], 0], [[1], 2]])),
        ("@cache\ndef f(i, j): return i\nf(j=7, i=1)", "f", json!([[[1, 7], 1]])),
    ] {
        let table = &json!(of_text(program).result().program)["table"];
        assert_eq!(*table, as_in_script(&json!({ "name": name, "values": values })), "{program}");
    }
    for made in ["t = [[0] * 3001 for _ in range(3001)]\nrow = t[2]", "row = [0] * 10**6"] {
        let lesson = of_text(&format!("{made}\nfor j in range(1, 5): row[j] = row[j-1] + 1"));
        assert_eq!(lesson.phases()[0].steps, 1 + 4);
    }
}

#[test]
fn a_wrong_thing_beside_a_right_number_fails_and_so_do_keys_that_run_together() {
    let passes = |name, change: [&str; 2]| {
        let mut question = named(name);
        let text = question.program_text();
        assert!(text.contains(change[0]));
        question.program.source = Some(text.replace(change[0], change[1]).into());
        at_once(async |scheduler| check::check(&question, &LocalPython, scheduler).await)
            .unwrap()
            .passed
    };
    assert!(passes("lcs-pair-and-path", ["len(found), found", "len(found), list(found)"]));
    assert!(!passes("lcs-pair-and-path", ["len(found), found", "len(found), list(found[::-1])"]));
    let whole = named("lcs-copied-row").program_text();
    let joined = "def lcs(a, b):\n  memo = {}\n  def go(i, j):\n    if i == len(a) or j == len(b): return 0\n    key = str(i) + str(j)\n    if key not in memo: memo[key] = 1 + go(i+1, j+1) if a[i] == b[j] else max(go(i+1, j), go(i, j+1))\n    return memo[key]\n  return go(0, 0)";
    assert!(!passes("lcs-copied-row", [&whole, joined]));
}

#[test]
fn a_list_is_still_a_list_after_its_run_was_killed() {
    let sites =
        json!([{ "kind": "write", "line": 1, "span": [0, 0], "name": "t", "indexes": ["i"] }]);
    let events = json!([-1, 1, "t", null, { "list": [1, [0, 0]] }, 0, 1, 1, null, 5]);
    let messages = [
        json!({ "sites": { "sites": sites, "made": [] } }),
        json!({ "batch": { "events": events, "output": "" } }),
    ];
    let python = Liar(messages.map(|message| message.to_string()).into());
    let question = editor("view=program").settings.question;
    let lesson = at_once(async |scheduler| prepare(&question, &python, scheduler).await).unwrap();
    assert_eq!(json!(lesson.result().program)["table"]["values"], json!([0.0, 5.0]));
}

#[test]
fn prices_get_a_zero_in_front_if_the_programs_own_have_one() {
    let shape = lcs_lab_core::problems::Problem::named("rod").map(|problem| problem.shape);
    let call = |own| {
        guess::call(
            &guess::Outline::of(&format!("def cut(p, n):\n  return p[n]\ncut({own}, 2)")),
            shape,
            false,
        )
    };
    assert_eq!(
        ["[0, 1, 5]", "[1, 5]"].map(|own| call(own).unwrap()),
        ["cut([0] + X, len(X))", "cut(X, len(X))"]
    );
}

#[test]
fn a_program_about_numbers_gets_numbers_unless_the_input_is_given() {
    let x_after = |link: &str, names: &[&str]| {
        let mut editor = editor(link);
        for name in names {
            let text = named(name).program_text();
            editor.suit_input(guess::numeric_example(&guess::Outline::of(&text)));
        }
        crate::settings::catalog::strings(&editor.settings.question)[0].to_string()
    };
    assert_eq!(x_after("view=program", &["knapsack-pairs"]), "5, 4, 6, 3");
    assert_eq!(x_after("view=program", &["knapsack-pairs", "lcs-copied-row"]), "AGGTAB");
    assert_eq!(x_after("view=program&x=ab", &["knapsack-pairs"]), "ab");
}

#[test]
fn the_first_wrong_cell_is_marked_where_the_table_means_what_ours_does() {
    let mut question = named("edit-zero-border");
    let text =
        question.program_text().replace("\"train\"", "input()").replace("\"rain\"", "input()");
    question = Question { strings: editor("x=a&y=bc").settings.question.strings, ..question };
    (question.program.source, question.assignment.problem) =
        (Some(text.into()), lcs_lab_core::problems::Problem::named("edit-distance"));
    let lesson = run(&question);
    assert_eq!(toned(&*lesson, 1, Tone::Removed), [(0, 1)]);
    let right = run(&named("lcs-leetcode"));
    assert_eq!(toned(&*right, right.steps(), Tone::Removed), []);
}

#[test]
fn a_run_that_is_cut_off_keeps_its_steps_and_a_missing_package_is_named() {
    let lesson = of_text("t = [0, 0]\nt[1] = 5\nwhile True: pass");
    assert_eq!(
        json!(lesson.result().program)["exception"],
        json!({ "type": "Timeout", "line": 3 })
    );
    assert_eq!(lesson.explain(2, Notation::Dp).formula.plain(), "t[1] = 5");
    let missing = crate::lesson::Exception {
        kind: "ModuleNotFoundError".into(),
        line: Some(1),
        message: "No module named 'numpy'".into(),
    };
    assert!(words::fault(&missing).starts_with("Line 1: NumPy is not here. In place of np.zeros"));
}

#[test]
fn the_problem_and_the_language_are_guessed() {
    for case in cases()
        .iter()
        .filter(|case| case["call"].is_string() && case["name"] != "lcs-lengths-and-memo")
    {
        let text = case["settings"]["program"].as_str().unwrap();
        let is_nameless = matches!(case["name"].as_str().unwrap(), "edit-self-two-tables");
        assert_eq!(
            guess::problem(&guess::Outline::of(text)).map(|problem| problem.name),
            case["settings"]["problem"].as_str().filter(|_| !is_nameless),
            "{}",
            case["name"]
        );
    }
    for (file, language) in [
        ("Tabulation.java", Language::Java),
        ("tabulation.cpp", Language::Cpp),
        ("tabulation.py", Language::Python),
    ] {
        assert_eq!(
            guess::language(&std::fs::read_to_string(format!("listings/{file}")).unwrap()),
            Some(language)
        );
    }
    assert!(
        lcs_lab_core::problems::PROBLEMS
            .iter()
            .all(|problem| guess::language(problem.solution).is_none())
    );
}

/// A Python that sends what it is told to.
struct Liar(Vec<String>);

impl Python for Liar {
    async fn run(
        &self,
        _: String,
        mut take: impl FnMut(&str) -> bool,
        _: impl Fn(u8),
    ) -> Result<(), crate::work::Halt> {
        _ = self.0.iter().all(|message| take(message));
        Ok(())
    }

    fn forget(&self) {}
}

fn any_value() -> impl Strategy<Value = Value> {
    let leaf = prop_oneof![4 => (-2..4_i64).prop_map(|n| json!(n)), 1 => Just(json!(null)), 1 => Just(json!("é")), 1 => Just(json!(i64::MIN)), 1 => Just(json!({ "back": [-1, 9] }))];
    leaf.prop_recursive(3, 12, 3, |inner| {
        let items = prop::collection::vec(inner, 0..3);
        prop_oneof![
            items.clone().prop_map(|items| json!(items)),
            (0..4, items).prop_map(|(number, items)| json!({ "list": [number, items] }))
        ]
    })
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn no_log_can_panic_the_page(events in prop::collection::vec((-4..6, 0..4, any_value(), any_value(), any_value()), 0..14)) {
        let site = |kind, indexes: &[&str]| json!({ "kind": kind, "line": 0, "span": [3, 1], "value": [9999, 2], "name": "t", "indexes": indexes, "operator": "+" });
        let sites = [site("write", &["i"]), site("write", &["i", "j"]), site("read", &["i"]), site("enter", &[]), site("return", &[])];
        let mut log = vec![json!(-1), json!(1), json!("t"), json!(null), json!({ "list": [1, [0, { "list": [2, [0]] }]] })];
        log.extend(events.into_iter().flat_map(|(site, container, a, b, c)| [json!(site), json!(container), a, b, c]));
        let messages = [json!({ "sites": { "sites": sites, "made": [] } }), json!({ "batch": { "events": log, "output": "" } }), json!({ "ending": {} })];
        let python = Liar(messages.map(|message| message.to_string()).into());
        let lesson = at_once(async |scheduler| prepare(&editor("view=program&problem=lcs").settings.question, &python, scheduler).await).unwrap();
        for step in 0..=lesson.steps() {
            prop_assert!(lesson.explain(step, Notation::Dp).title.length() > 0);
            prop_assert!(!lesson.draw(step, &Viewport::default()).choices.is_empty());
        }
    }
}
