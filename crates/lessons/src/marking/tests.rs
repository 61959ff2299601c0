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
        let fragment = Some("x=A,B&fill=1".to_owned());
        let expected = [Some("Ada Lovelace".into()), None]
            .map(|name| Entry { name, fragment: fragment.clone() });
        assert_eq!(roll::read(&text).unwrap(), expected, "{text}");
    }
    assert!(roll::read(&"a\n".repeat(2001)).unwrap_err().contains("2,000 rows"));
}

#[test]
fn in_the_download_a_name_stays_text() {
    let rows = [Row { name: Some("=HYPERLINK(\"x\")".into()), ..Row::default() }];
    assert!(
        csv(&rows, PAGE)
            .ends_with("\r\n\"'=HYPERLINK(\"\"x\"\")\",\"\",\"Not judged\",\"\",\"\"\r\n")
    );
}
