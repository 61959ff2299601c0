use super::*;
use crate::settings::Name;
use crate::testing::{Here, LocalPython, editor};
use crate::work::at_once;

const PAGE: &str = "https://example.org/lab/index.html";

fn address(fragment: &str, code: Option<(Name, &str)>) -> String {
    let mut editor = editor(fragment);
    code.inspect(|(name, text)| editor.set(*name, Some(text)));
    format!("{PAGE}#{}", link::print(&editor.settings, 0))
}

fn mark(task_link: &str, links: &[String], runs_programs: bool) -> Vec<Row> {
    let task = task(task_link).unwrap();
    let one = |entry| {
        at_once(async |scheduler| {
            Marker {
                task: task.as_ref(),
                engine: &Here,
                python: runs_programs.then_some(&LocalPython),
                scheduler,
            }
            .mark(entry)
            .await
        })
    };
    roll::read(&links.join("\n")).unwrap().into_iter().map(one).collect()
}

fn results(rows: &[Row]) -> Vec<&str> {
    rows.iter().map(Row::result).collect()
}

#[test]
fn each_link_is_judged_against_the_tasks_own() {
    let right = lcs_lab_core::problems::Problem::named("fibonacci").unwrap().solution;
    let wrong = right.replace("return i", "return 1");
    let set = "view=recurrence&problem=fibonacci&task";
    let program = address(
        "view=program&problem=fibonacci",
        Some((Name::Program, "def fib(n): return n if n < 2 else fib(n-1) + fib(n-2)")),
    );
    let links = [
        address(set, Some((Name::Rule, right))),
        address(set, Some((Name::Rule, &wrong))),
        address(&format!("{set}&k=9"), Some((Name::Rule, &format!("{wrong}\n")))),
        address(&format!("{set}&solution=answer%3D1"), Some((Name::Rule, "answer = 1"))),
        "no link".into(),
        address(set, Some((Name::Rule, "def f("))),
        program.clone(),
    ];
    let rows = mark(&address(set, None), &links, false);
    assert_eq!(
        results(&rows),
        [
            "Passed",
            "Not passed",
            "Not passed",
            "Changed the task",
            "Not judged",
            "Not passed",
            "Not judged"
        ]
    );
    let groups = common_failures(&rows);
    assert_eq!(
        (groups.len(), groups[0].len(), &*groups[0][0].finding),
        (1, 2, "For K = 0 it gives 1. The answer is 0.")
    );
    assert!(rows[6].is_waiting);
    assert_eq!(results(&mark("", &[program], true)), ["Passed"]);
}

#[test]
fn a_table_is_right_only_on_the_strings_that_were_set() {
    let links = [
        "x=AB&y=BA&fill=0111",
        "x=AB&y=BA&fill=0112",
        "x=AB&y=BA&fill=01",
        "x=A&y=A&fill=1",
        "x=AB&y=BA",
    ]
    .map(|link| address(link, None));
    let rows = mark(&address("x=AB&y=BA&fill", None), &links, false);
    assert_eq!(
        results(&rows),
        ["Passed", "Not passed", "Not passed", "Changed the task", "Not judged"]
    );
    assert_eq!(
        [&rows[1].finding, &rows[2].finding],
        ["The first wrong cell is dp[2][2].", "Only 2 of 4 cells are filled."]
    );
    assert_eq!(
        results(&mark(
            "",
            &[address("view=recurrence&problem=fibonacci&k=3&filled=1_2", None)],
            false
        )),
        ["Passed"]
    );
}

#[test]
fn names_and_links_are_found_however_they_were_saved() {
    let link = format!("{PAGE}#x=A,B&fill=1");
    for text in [
        format!("Ada Lovelace: {link}\n\n{link}\n"),
        format!("Ada Lovelace <{link}>\r\n{link}"),
        format!("Ada Lovelace\t{link}\n\t{link}"),
        format!(
            "\u{feff}Timestamp,Username,Your name,Link to your work\r\n1/9/2026 10:00,al@example.org,Ada Lovelace,\"{link}\"\r\n1/9/2026 10:01,,,\"{link}\"\r\n,,,\r\n"
        ),
        format!("sep=;\nLink;First name;Last name\n{link};Ada;Lovelace\n{link};;"),
        format!(
            "Week 3, section B\nExported 9 January\n\nName;Link\nAda\u{a0} Lovelace;{link}\n;{link}"
        ),
        format!("```csv\nName,Link\n\"Ada\nLovelace\",\"{link}\"\n,\"{link}\"\n```"),
        format!("\"{link}\",\"Ada Lovelace\"\r\"{link}\",\"\""),
    ] {
        let fragments = vec!["x=A,B&fill=1".to_owned()];
        let expected = [Some("Ada Lovelace".into()), None]
            .map(|name| Entry { name, fragments: fragments.clone() });
        assert_eq!(roll::read(&text).unwrap(), expected, "{text}");
    }
    assert!(roll::read(&"a\n".repeat(2001)).unwrap_err().contains("2,000 rows"));
}

#[test]
fn a_name_is_whole_and_a_stray_quote_stops_no_other_row() {
    let wrapped = "https://mail.example/?url=https%3A%2F%2Fexample.org%2F%23x%3DA&data=7";
    for text in [
        "Lee, Ann <@>\nLee, Bob: @",
        "@ Lee, Ann\n@ - Lee, Bob",
        "Lee, Ann\n@\n\nLee, Bob\n@",
        "Name;Link\n\"Lee, Ann;@\nLee, Bob;\"@\"",
        "Name;Link\n\"Lee, Ann;@\n\"Lee, Bob;@",
        "Name;Student's link;Student comments\nLee, Ann;@;\"it was\nhard\"\nLee, Bob;@;",
        "Name;Full name;Link\nLee, Ann;Lee, Ann;@\nLee, Bob;Lee, Bob;@",
        "Horodateur;Nom;Lien\n10:00;Lee, Ann;@\n10:01;Lee, Bob;@",
        "Name;Do @ and paste your link\nLee, Ann;@\nLee, Bob;@",
    ] {
        for link in [&format!("{PAGE}#x=A"), wrapped] {
            let expected = ["Lee, Ann", "Lee, Bob"]
                .map(|name| Entry { name: Some(name.into()), fragments: vec!["x=A".into()] });
            assert_eq!(roll::read(&text.replace('@', link)).unwrap(), expected, "{text}");
        }
    }
}

#[test]
fn right_work_is_found_beside_the_tasks_link_and_however_its_list_is_spaced() {
    let rule = lcs_lab_core::problems::Problem::named("fibonacci").unwrap().solution;
    let set = "view=recurrence&problem=fibonacci&task";
    let [task_link, right, wrong] = [None, Some(rule), Some("answer = 1")]
        .map(|rule| address(set, rule.map(|rule| (Name::Rule, rule))));
    let with_table = address(&format!("{set}&filled=1"), Some((Name::Rule, rule)));
    let rows = [
        format!("{task_link} {right}"),
        format!("{right} {task_link}"),
        format!("{wrong} no, this: {right}"),
        with_table,
    ];
    let rows = mark(&task_link, &rows, false);
    assert_eq!(results(&rows), ["Passed"; 4]);
    assert_eq!(
        [&rows[1].finding, &rows[2].finding],
        ["", "This is the last of the row’s 2 links."]
    );

    let coins =
        |rest: &str| address(&format!("view=recurrence&problem=coins&k=4&unit=item&{rest}"), None);
    let tables = ["x=3,+5&filled=1_inf", "x=3,5&filled=1_-1", "x=3,6&filled=1"].map(coins);
    let rows = mark(&coins("x=3,5&filled"), &tables, false);
    assert_eq!(results(&rows), ["Passed", "Passed", "Changed the task"]);
    assert!(task(&format!("{PAGE}#fill")).unwrap().is_some());
    assert!(
        task(&format!("{PAGE}#view=recurrence&problem=rdo&task"))
            .unwrap_err()
            .contains("cannot be read")
    );
}

#[test]
fn in_the_download_a_name_stays_text() {
    let rows = [Row { name: Some("=HYPERLINK(\"x\")".into()), ..Row::default() }];
    assert!(
        csv(&rows, PAGE)
            .ends_with("\r\n\"'=HYPERLINK(\"\"x\"\")\",\"\",\"Not judged\",\"\",\"\"\r\n")
    );
}
