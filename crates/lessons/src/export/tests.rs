use proptest::prelude::*;

use super::animation::Animation;
use super::*;
use crate::picture::Viewport;
use crate::settings::{Size, Topic};
use crate::testing::{lcs_length, opened, seeded, snapshot, word};
use crate::text::{Notation, Tone};

const THEME: &str = include_str!("../../../../style/theme.css");

fn refusal<T: std::fmt::Debug>(made: Result<T, ExportError>) -> String {
    made.unwrap_err().to_string()
}

fn export<T>(link: &str, make: impl FnOnce(Exporter) -> T) -> T {
    let page = opened(link);
    make(Exporter {
        scene: page.scene(),
        settings: &page.editor.settings,
        viewport: &Viewport::default(),
        palette: Palette { theme: THEME, dark: false },
        image: |_, _| String::new(),
    })
}

fn tables(link: &str, format: Format) -> Result<String, ExportError> {
    export(link, |exporter| exporter.tables(format))
}

#[test]
fn the_exports_of_a_small_table_are_as_they_were() {
    let link = "x=AB&y=B|&step=end";
    snapshot("markdown", &tables(link, Format::Markdown).unwrap());
    snapshot("latex", &tables(link, Format::Latex).unwrap());
    snapshot("latex-clrs", &tables(&format!("{link}&notation=clrs"), Format::Latex).unwrap());
    snapshot(
        "figure",
        &export(link, |exporter| exporter.frame(3, slides::ROOM)).replace("><", ">\n<"),
    );
}

#[test]
fn a_spreadsheet_gets_numbers_and_no_formula() {
    assert_eq!(
        tables("x=%3D1%2B1+é\"&y=-2+@A&unit=word&view=align&step=2", Format::Csv).unwrap(),
        "\u{feff},\"ε\",\"'-2\",\"'@A\"\r\n\"ε\",0,-1,-2\r\n\"'=1+1\",-1,-1,-2\r\n\"é\"\"\",-2,,\r\n"
    );
}

#[test]
fn an_exported_table_is_whole_and_exact() {
    let csv = |link: &str| tables(link, Format::Csv).unwrap();
    for view in [
        "recursion",
        "memoization",
        "compare",
        "all",
        "two-rows",
        "hirschberg",
        "align",
        "three",
        "circular",
    ] {
        let table = csv(&format!("view={view}&x=ABCDEFGHIJKL&y=MNOPQRSTUVWZ&z=A&step=end"));
        assert!(table.contains("\"W\",\"Z\"\r\n") && table.contains("\n\"L\","), "{view}");
    }
    // Cell (1, 1) is called once for each of the C(14, 7) ways to it.
    assert!(csv("view=recursion&x=ABCDEFGH&y=STUVWXYZ&step=end").contains("\"A\",3432,3432,"));
    assert!(
        csv("x=internationalisation&y=אב&unit=word")
            .contains("\"אב\"\r\n\"ε\",0,0\r\n\"internationalisation\"")
    );
}

#[test]
fn a_rules_slides_name_its_problem_and_show_its_lines_and_each_of_its_cases() {
    export("view=recurrence", |exporter| {
        let slide = exporter.frame(1, slides::ROOM).replace('\u{a0}', " ");
        assert!(slide.contains("<title>Edit distance") && slide.contains(" 1 def f(i, j):"));
        let steps = exporter.slide_steps(["1", "42"], true).unwrap();
        let lines: std::collections::BTreeSet<_> = steps
            .iter()
            .map(|&step| exporter.scene.lesson.explain(step, Notation::Dp).code)
            .collect();
        assert_eq!(lines.len(), 2);
    });
}

#[test]
fn a_table_of_counts_says_what_it_holds() {
    for format in [Format::Markdown, Format::Latex] {
        assert!(tables("view=recursion", format).unwrap().contains("How often each cell"));
    }
}

#[test]
fn no_view_exports_an_empty_table() {
    for view in crate::settings::catalog::COURSE {
        let link = format!("view={}&x=ABC&y=ACB&z=A", crate::settings::Choice::name(view));
        match tables(&link, Format::Csv) {
            Ok(csv) => assert!(csv.lines().count() > 4, "{view:?}"),
            Err(error) => assert_eq!(error, ExportError::NoTable),
        }
    }
}

#[test]
fn an_export_past_its_limit_is_refused_with_the_limit() {
    let square = |side: usize| format!("x={0}&y={0}", "A".repeat(side));
    for (format, most) in [(Format::Latex, 40), (Format::Markdown, 60), (Format::Csv, 200)] {
        assert!(tables(&square(most), format).is_ok());
        assert!(refusal(tables(&square(most + 1), format)).contains(&format!("at most {most} ")));
    }
    export(&square(200), |exporter| {
        assert_eq!(exporter.gif_range(["0", "499"]), Ok(0..=499));
        assert!(refusal(exporter.gif_range(["0", "500"])).contains("500 frames"));
        assert!(refusal(exporter.slide_steps(["0", "100"], false)).contains("100 slides"));
        assert!(refusal(exporter.log(["0", "10001"], Format::Csv)).contains("10,000 rows"));
        assert!(refusal(exporter.log(["0", "soon"], Format::Csv)).contains("between 0 and 40,200"));
        assert!(
            refusal(worksheet::on_screen(exporter.settings, Topic::Lcs))
                .contains("1 to 16 symbols")
        );
        let many = worksheet::exercises(exporter.settings, Topic::Lcs, Size::Small, 0, "31");
        assert!(refusal(many).contains("1 to 30 sheets"));
    });
}

#[test]
fn the_palette_finds_each_colour_in_the_style_sheet() {
    for palette in [false, true].map(|dark| Palette { theme: THEME, dark }) {
        for tone in [
            Tone::Plain,
            Tone::Quiet,
            Tone::Write,
            Tone::Hit,
            Tone::Match,
            Tone::Shared,
            Tone::Removed,
            Tone::Added,
        ] {
            for colour in [palette.ink(tone), palette.fill(tone)] {
                assert!(
                    colour != "#888" && u32::from_str_radix(&colour[1..], 16).is_ok(),
                    "{tone:?}"
                );
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn a_csv_table_holds_the_true_values(x in word(6), y in word(6)) {
        let csv = tables(&format!("x={x}&y={y}&step=end"), Format::Csv).unwrap();
        let rows: Vec<_> = csv.lines().skip(1).map(|row| row.split_once(',').unwrap().1).collect();
        let row = |i| (0..=y.len()).map(|j| lcs_length(&x[..i], &y[..j]).to_string()).collect::<Vec<_>>().join(",");
        prop_assert_eq!(rows, (0..=x.len()).map(row).collect::<Vec<_>>());
    }

    #[test]
    fn a_gif_decodes_to_its_frames(frames in prop::collection::vec(prop::collection::vec(0..3_u8, 12), 1..5)) {
        let paint = |frame: &[u8]| frame.iter().flat_map(|shade| [100 * shade, 7, 255 - 90 * shade, 255]).collect::<Vec<_>>();
        let mut animation = Animation::new((4, 3)).unwrap();
        frames.iter().for_each(|frame| animation.add(&paint(frame), 50).unwrap());
        let bytes = animation.finish().unwrap();
        let mut options = gif::DecodeOptions::new();
        let mut screen = [[0; 4]; 12];
        options.set_color_output(gif::ColorOutput::RGBA);
        let mut decoder = options.read_info(&bytes[..]).unwrap();
        for wanted in &frames {
            let frame = decoder.read_next_frame().unwrap().unwrap();
            let [left, top, width] = [frame.left, frame.top, frame.width].map(usize::from);
            for (at, pixel) in frame.buffer.as_chunks::<4>().0.iter().enumerate().filter(|(_, pixel)| pixel[3] > 0) {
                screen[4 * (top + at / width) + left + at % width] = *pixel;
            }
            prop_assert_eq!(screen.concat(), paint(wanted));
        }
        prop_assert!(decoder.read_next_frame().unwrap().is_none());
    }
}

#[test]
fn a_printout_has_the_whole_table_or_says_which_part_it_has() {
    let printed = |m, n| {
        export(&format!("x={}&y={}<b>&step=end", "A".repeat(m), "B".repeat(n)), |exporter| {
            exporter.printout()
        })
    };
    for (m, n) in [(6, 4), (40, 37)] {
        let html = printed(m, n);
        assert!(html.matches("<rect").count() > (m + 1) * (n + 4));
        assert!(!html.contains("Only the values") && !html.contains("<b>"));
    }
    let html = printed(700, 297);
    assert!(html.contains("has rows 0 to 700 and columns 0 to 300. Only the values of rows"));
    assert!(html.contains("… and 100 more characters"));
}

#[test]
fn a_printed_diff_has_every_change_up_to_its_limit() {
    let printed = |changes: usize| {
        let text = |word: &str| -> String {
            (0..changes).map(|n| format!("{word}{n}.%0Akept{n}%0A")).collect()
        };
        let link = format!("view=diff&unit=line&x={}&y={}&step=end", text("old"), text("new"));
        export(&link, |exporter| exporter.printout())
    };
    let html = printed(30);
    assert!((0..30).all(|n| html.contains(&format!("kept{n}<"))));
    assert!(html.ends_with("<p>The map is left out.</p>"));
    assert!(printed(1600).ends_with("rows are left out.</p>"));
}

#[test]
fn the_key_steps_have_the_start_the_first_match_and_the_end_of_each_phase() {
    export("", |exporter| {
        let steps = exporter.slide_steps(["0", "50"], true).unwrap();
        assert!([0, 1, 5, 42, 50].iter().all(|step| steps.contains(step)), "{steps:?}");
        assert!(steps.len() < 20 && steps.is_sorted_by(|a, b| a < b));
        assert_eq!(exporter.slide_steps(["7", "7"], true), Ok(vec![7]));
        assert_eq!(exporter.slide_steps(["7", "9"], false), Ok(vec![7, 8, 9]));
    });
}
