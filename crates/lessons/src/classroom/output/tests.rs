//! tests/listings has the output of real programs. These are the forms that those do not print.

use proptest::prelude::*;

use super::reading::{Layout, PastedTable, read};
use crate::picture::{Input, Viewport};
use crate::settings::{Name, link};
use crate::testing::{lcs_length, lesson, opened, seeded, word};

fn reading(x: &str, y: &str, text: &str) -> Result<PastedTable, String> {
    let lesson = lesson("tabulation", x, y);
    let table = super::lcs_table(&*lesson).unwrap();
    read(text, [&table.x, &table.y]).map_err(|why| why.plain())
}

fn printed(rows: &[Vec<usize>]) -> String {
    format!("{rows:?}")
}

const PLAIN: Layout = Layout { transposed: false, suffixes: false, has_zeros: true };

#[test]
fn a_right_table_is_read_however_it_was_printed() {
    for text in [
        "dp = [[0, 0, 0, 0], [0, 0, 1, 1], [0, 1, 1, 2]]\nLength: 2",
        "array([[0., 0., 0., 0.],\n       [0., 0., 1., 1.],\n       [0., 1., 1., 2.]], shape=(3, 4))",
        "[[0, 0, 0, 0], [0, np.int64(0), np.int64(1), np.int64(1)], [0, 1, Some(1), 2]]",
        "((0, 0, 0, 0), (0, 0, 1, 1), (0, 1, 1, 2))",
        "{{0, 0, 0, 0}, {0, 0, 1, 1}, {0, 1, 1, 2}}",
        "[0 0 0 0; 0 0 1 1; 0 1 1 2]",
        "[0, 0, 0, 0, 0, 0, 1, 1, 0, 1, 1, 2]",
        "dp[0] = [0, 0, 0, 0]\ndp[1] = [0, 0, 1, 1]\ndp[2] = [0, 1, 1, 2]",
        "(3) [Array(4), Array(4), Array(4)]\n0: (4) [0, 0, 0, 0]\n1: (4) [0, 0, 1, 1]\n2: (4) [0, 1, 1, 2]",
        "     [,1] [,2] [,3] [,4]\n[1,]    0    0    0    0\n[2,]    0    0    1    1\n[3,]    0    1    1    2",
        "Computing...\r\n2 3\r\n0 0 0 0 \r\n0 0 1 1 \r\n0 1 1 2 \r\n\r\nThe LCS is AB, of length 2\r\n",
        "row 0: 0 0 0 0\nrow 1: 0 0 1 1\nrow 2: 0 1 1 2",
        "0000\n0011\n0112",
        "0 0 0 0\n0 U0 D1 L1\n0 \\1 ^1 2D",
        "0 0 1 1\n0 1 1 2",
        "0 0 0 0\n0 0 0 0\n0 0 0 0\n\n0 0 0 0\n0 0 1 1\n0 1 1 2",
        "0 0 0 0\n0 0 1 1\n0 1 1 2\n\n0 0 0 0\n0 2 1 3\n0 1 2 1",
        "0 0 0 0 0 0\n0 0 1 1 0 0\n0 1 1 2 0 0\n0 0 0 0 0 0",
        "[[0, 0, 0, 0], [0, 0, 1, 1], [0, 1, 1, \u{1b}[33m2\u{1b}[39m]]",
        "0, 0, 0, 0, \n0, 0, 1, 1, \n0, 1, 1, 2, ",
        "    B A B\n  0 0 0 0\nA 0 0 1 1\nB 0 1 1 2",
        "  j 0 1 2 3\ni   - B A B\n0 - 0 0 0 0\n1 A 0 ↑0 ↖1 ←1\n2 B 0 ↖1 ↑1 ↖2",
        "   0  1  2  3\n0  0  0  0  0\n1  0  0  1  1\n2  0  1  1  2",
        ",0,1,2,3\n0,0,0,0,0\n1,0,0,1,1\n2,0,1,1,2",
        "\u{feff}\"\",\"ε\",\"B\",\"A\",\"B\"\r\n\"ε\",0,0,0,0\r\n\"A\",0,0,1,1\r\n\"B\",0,1,1,2\r\n",
        "\t\tB\tA\tB\n\t0\t0\t0\t0\nA\t0\t0\t1\t1\nB\t0\t1\t1\t2",
        "0;0;0;0\n0;0;1;1\n0;1;1;2",
        "| | | B | A | B |\n|--|--|--|--|--|\n| | 0 | 0 | 0 | 0 |\n| A | 0 | 0 | **↖ 1** | 1 |\n| B | 0 | 1 | 1 | **2** |",
        "| 0 | 0 | 0 | 0 |\n| 0 | 0 | 1 | 1 |\n| 0 | 1 | 1 | 2 |",
        "dp[1][1] = 0\ndp[1][2] = 1\ndp[1][3] = 1\ndp[2][1] = 1\ndp[2][2] = 1\ndp[2][3] = 2",
        "{(1, 2): 1, (2, 3): 2}",
        "{1,2=1, 2,3=2}",
        "{1_2=1, 2_3=2}",
        "map[[1 2]:1 [2 3]:2]",
        "-  -  -  -\n0  0  0  0\n0  0  1  1\n0  1  1  2\n-  -  -  -",
        "+---+---+---+---+\n| 0 | 0 | 0 | 0 |\n+===+===+===+===+\n| 0 | 0 | 1 | 1 |\n+---+---+---+---+\n| 0 | 1 | 1 | 2 |\n+---+---+---+---+",
        "0.0e+00 0.0e+00 0.0e+00 0.0e+00\n0.0e+00 0.0e+00 1.0e+00 1.0e+00\n0.0e+00 1.0e+00 1.0e+00 2.000e+00",
        "Map(2) { '1,2' => 1, '2,3' => 2 }",
        "[[None, None, None, None], [None, None, 1, None], [-1, -1, -1, 2]]",
        "[ [ <4 empty items> ], [ <2 empty items>, 1, <1 empty item> ], [ <3 empty items>, 2 ] ]",
    ] {
        let reading = reading("AB", "BAB", text).unwrap_or_else(|why| panic!("{text}\n{why}"));
        assert_eq!((reading.layout, &reading.wrong[..]), (PLAIN, &[][..]), "{text}");
        assert_eq!(reading.value(reading.corner()), Some(2), "{text}");
    }
}

#[test]
fn wrapped_rows_a_memo_on_suffixes_and_an_infinite_cell_are_read() {
    let letters = "ABCDEFGHIJKL";
    let mut rows: Vec<Vec<_>> = (0..=12).map(|i| (0..=12).map(|j| i.min(j)).collect()).collect();
    let node = |row: &Vec<usize>| {
        let lines: Vec<_> =
            row.chunks(6).map(|part| format!("{part:?}").replace(['[', ']'], "")).collect();
        format!("  [\n    {}\n  ]", lines.join(",\n    "))
    };
    for text in [
        format!("{rows:#?}"),
        format!("[\n{}\n]", rows.iter().map(node).collect::<Vec<_>>().join(",\n")),
    ] {
        assert_eq!(reading(letters, letters, &text).unwrap().wrong, [], "{text}");
    }
    rows[3][4] = 99;
    for infinity in ["Infinity", "-inf", "∞"] {
        let wrong =
            reading(letters, letters, &printed(&rows).replace("99", infinity)).unwrap().wrong;
        assert_eq!(wrong, [crate::cell::Cell::new(3, 4)]);
    }
    let memo = reading("AB", "ABC", "{(1, 1): 1, (0, 0): 2}").unwrap();
    assert!(memo.layout.suffixes && memo.wrong.is_empty());
}

#[test]
fn heads_that_are_digits_are_not_taken_for_cells() {
    for text in [
        "    1 0 1\n  0 0 0 0\n0 0 0 1 1\n1 0 1 1 2",
        ",,1,0,1\n,0,0,0,0\n0,0,0,1,1\n1,0,1,1,2",
        "  1 0 1\n0 0 1 1\n1 1 1 2",
        "0 0 0 0\n0 0 1 1\n0 1 1 2",
    ] {
        let reading = reading("01", "101", text).unwrap_or_else(|why| panic!("{text}\n{why}"));
        assert_eq!((reading.wrong.len(), reading.value(reading.corner())), (0, Some(2)), "{text}");
    }
}

#[test]
fn what_cannot_be_read_is_told_why() {
    for (text, why) in [
        ("def lcs(x, y): pass", "no rows of numbers"),
        ("[[I@1b6d3586", "deepToString"),
        ("[[0, 0, 0, 0], [0, 0, 1.5, 1], [0, 1, 1, 2]]", "Line 1 has 1.5 among"),
        ("0 0 0 0\n0 0 oops 1\n0 1 1 2", "Line 2 has oops among"),
        ("[[0 0 ... 0 0]\n ...\n [0 1 ... 1 2]]", "left out"),
        ("0 0 0 0 0\n0 1 1 1 1", "has 2 rows of 5. These strings need 3 rows of 4, or 2 of 3"),
        ("0 0 0 0\n0 0 1\n0 1 1 2", "Row 2 of your 3 has 3 numbers, where most have 4"),
        ("0 0 0 0 0\n0 0 1 1 1\n0 1 1 2 2\n0 1 1 2 3", "their line ends"),
        (&"0 ".repeat(100_001), "over 200,000"),
    ] {
        let message = reading("AB", "BAB", text).err().unwrap();
        assert!(message.contains(why), "{message}");
    }
    assert!(reading("to be", "be", "0 0\n0 0\n0 1").err().unwrap().contains("To compare words"));
    assert!(reading(&"A".repeat(101), "B", "0 0").err().unwrap().contains("1 to 100"));
}

#[test]
fn a_table_is_shown_with_its_first_wrong_cell_until_the_student_leaves() {
    let mut lab = opened("x=AB&y=BAB&output=0+0+0+0%0A0+0+1+1%0A0+1+2+2");
    let words = lab.scene().explain();
    assert_eq!(words.title.plain(), "The first wrong cell is dp[2][2]");
    assert_eq!(words.formula.plain(), "dp[2][2] = 2, should be 1");
    assert!(words.sentence.plain().starts_with("Its two symbols differ, so it is the larger"));
    assert_eq!(lab.scene().draw(&Viewport::default()).grids[0].rows[2].1[2].text, "2");
    lab.editor.edit(Name::X, "BB");
    assert!(lab.editor.settings.output.as_ref().is_some_and(|text| text.len() == 23));
    lab.respond(Input::Leave);
    assert_eq!(lab.editor.settings.output, None);
}

#[test]
fn a_cause_is_named_only_as_far_as_the_table_shows_it() {
    let said = |strings: &str, table: &str| {
        opened(&format!("{strings}&output={table}")).scene().explain().sentence.plain()
    };
    let either = said("x=AC&y=ABC", "[[0,0,0,0],[0,1,0,0],[0,0,0,1]]");
    assert!(either.contains("reset to zero on a mismatch, or min in place of max"), "{either}");
    let unset = said("x=ABA&y=ABA", "[[-1,-1,-1,-1],[-1,0,0,0],[-1,0,1,1],[-1,0,1,2]]");
    assert!(unset.contains("no base case"), "{unset}");
    // The answer's own cells are right, but a memo would not have the 1 at the top right.
    let loops = said("x=ABC&y=ADC", "[[0,0,0,0],[0,1,1,1],[0,1,1,0],[0,0,0,2]]");
    assert!(!loops.contains("memoized"), "{loops}");
}

#[test]
fn a_paste_too_long_for_a_link_leaves_the_strings_in_it() {
    let mut settings = link::parse("x=AB&y=BAB").settings;
    settings.set(Name::Output, Some(&"0, ".repeat(20_000)));
    assert_eq!(link::print(&settings, 30), "x=AB&y=BAB&view=tabulation&output=&step=0");
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn a_true_table_is_right_in_every_layout(x in "[ABC]{2,7}", y in "[ABC]{2,7}", [turned, suffixes, bare] in any::<[bool; 3]>()) {
        let (a, b) = if turned { (&y, &x) } else { (&x, &y) };
        let parts = |string: &str| -> Vec<String> {
            let part = |at| if suffixes { string[at..].into() } else { string[..at].into() };
            (0..=string.len()).map(part).filter(|part: &String| !(bare && part.is_empty())).collect()
        };
        let row = |a: &String| parts(b).iter().map(|b| lcs_length(a, b)).collect();
        let reading = reading(&x, &y, &printed(&parts(a).iter().map(row).collect::<Vec<_>>())).unwrap();
        prop_assert_eq!(&reading.wrong, &[]);
    }

    #[test]
    fn one_spoilt_cell_is_the_one_that_is_marked(x in "[AB]{5}", y in "A[AB]{5}B", i in 1..=5_usize, j in 1..=7_usize) {
        let row = |i| (0..=7).map(|j| lcs_length(&x[..i], &y[..j])).collect();
        let mut rows: Vec<Vec<_>> = (0..=5).map(row).collect();
        rows[i][j] += 9;
        let reading = reading(&x, &y, &printed(&rows)).unwrap();
        prop_assert_eq!((reading.layout, reading.wrong), (PLAIN, vec![crate::cell::Cell::new(i, j)]));
    }

    #[test]
    fn no_paste_panics(x in word(3), y in word(3), text in r"([0-2]|-1|9223372036854775807|[ ,|\n\t\[\]():=]|<2|A|é|\.){0,60}") {
        let lab = opened(&format!("x={x}&y={y}&output={}", form_urlencoded::byte_serialize(text.as_bytes()).collect::<String>()));
        prop_assert!(lab.scene().explain().sentence.length() > 20);
        prop_assert_eq!(lab.scene().draw(&Viewport::default()).grids.len(), 1);
    }
}

#[test]
fn a_table_of_edit_distances_is_named_and_not_marked() {
    let why = reading("cat", "cut", "[[0,1,2,3],[1,0,1,2],[2,1,1,2],[3,2,2,1]]").err().unwrap();
    assert!(why.contains("edit distances"), "{why}");
}

#[test]
fn a_row_that_is_only_a_separator_is_no_reason_to_panic() {
    let rows = super::rows::read("a 1\nb 1\nc 1\n0,0,0,0,0,\n1,\n0,0,0,0,0,").unwrap().remove(0).0;
    assert!(rows.contains(&vec!["0"; 5]));
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn any_ragged_paste_is_read_or_refused_in_a_sentence(
        text in r"((a |\[)?([0-2-]?[ ,|]){0,5}[0-2]?\]?\n){0,7}",
    ) {
        let mut page = opened("x=AB&y=BA&output");
        page.editor.set(Name::Output, Some(&text));
        page.resume();
        prop_assert!(page.scene().explain().sentence.length() > 0);
        page.scene().draw(&Default::default());
    }
}

#[test]
fn a_rules_answer_may_be_the_thing_itself_and_a_slip_in_a_row_is_named() {
    let said = |problem: &str, text: &str| {
        let mut page = opened(&format!("view=recurrence&problem={problem}&printed"));
        page.editor.set(Name::Printed, Some(text));
        page.resume();
        let words = page.scene().explain();
        let note = page
            .scene()
            .draw(&Viewport::default())
            .panels
            .first()
            .map(|panel| panel.lines[0].text.plain());
        format!("{}. {} {}", words.title.plain(), words.sentence.plain(), note.unwrap_or_default())
    };
    const RIGHT: &str = "Your answer is right";
    for (problem, text, expected) in [
        ("optimal-bst", "2, 0, 1, 4, 3", RIGHT),
        ("optimal-bst", "[3, 1, 5, 2, 4]", RIGHT),
        ("matrix-chain", "(A1 (A2 A3)) ((A4 A5) A6)", RIGHT),
        ("matrix-chain", "((A(BC))((DE)F))", RIGHT),
        ("matrix-chain", "((((A1A2)A3)A4)A5)A6", "is allowed, but gives 40500"),
        ("matrix-chain", "(A1 A2) A3", "each matrix once"),
        ("grid-path", "1 -> 3 -> 1 -> 1 -> 1 -> 1 -> 3", RIGHT),
        ("grid-path", "RRDDRR", RIGHT),
        ("grid-path", "DDRRRR", "is allowed, but gives 13"),
        ("grid-path", "1, 3, 1, 1, 1, 1, 1", "No path passes"),
        ("knapsack", "[40, 50]", RIGHT),
        ("knapsack", "[4, 3]", RIGHT),
        ("knapsack", "[10, 50]", "is allowed, but gives 60"),
        ("coins", "4+3+3", RIGHT),
        ("coins&x=2,5&k=6", "[0, 4, 1, 5, 2, 1, 3]", "The first wrong cell is f(1)"),
        ("coins&x=2,5&k=6", "[0, 7, 1, 7, 2, 1, 3]", "Your table is right"),
        ("lcs&x=AB&y=ABC", "[[2,1,0,0],[1,1,0,0],[0,0,0,0]]", "is right. It is on suffixes"),
        ("lcs&x=AB&y=ABC", "[[3,1,0,0],[1,1,0,0],[0,0,0,0]]", "[0][0], which is 3 and should be 2"),
        ("knapsack&x=1,2&y=3,4&k=2", "0 3 4\n0 0 4\n0 0 0", "is right. It is on suffixes"),
        ("non-adjacent&x=5,1,2", "[7, 2, 2, 0, 0]", "is right. It is on suffixes"),
        ("rod", "[0, 1, 5, 8, x, 13, 17, 18, 22]", "has x among its cells"),
        ("rod", "[0, 1, 5, 8, 10.5, 13, 17, 18, 22]", "has 10.5 among its cells"),
        ("rod", "[0, 1, 5, 8, 10, 13, 17, 18]", "The first wrong cell is f(8)"),
        (
            "rod",
            "[0, 1, 5, 8, 10, 13, 17, 18, 22]\nMax revenue: 20",
            "gives 20, but the answer is 22",
        ),
    ] {
        assert!(said(problem, text).contains(expected), "{text}: {}", said(problem, text));
    }
}
