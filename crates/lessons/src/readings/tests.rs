//! What people paste, from the field or the file to the result.

use std::sync::Arc;

use lcs_lab_core::file::{Unreadable, select};
use proptest::prelude::*;

use super::*;
use crate::files::{Insertion, Slots, Source};
use crate::settings::{Choice, Editor, Name, examples};
use crate::testing::{editor, prepared, seeded};

const GENE: &str = "ATGGCTAAGCTTGACCGTTACGGATCCATTGCAGTCAAGT";

struct Page {
    editor: Editor,
    slots: Slots<()>,
}

impl Page {
    fn new(link: &str) -> Self {
        let mut page = Self { editor: editor(link), slots: Slots::default() };
        page.slots.reconcile(&page.editor);
        page
    }

    fn read(&mut self, side: Side, source: Source) {
        let reading = select(&source.bytes, &source.overrides, Unit::Line, |_, _| None);
        self.slots.expect(side, "", ());
        self.slots.finish(side, source, reading.map_err(Unreadable::from));
        self.slots.take_up(&mut self.editor);
    }

    fn paste(mut self, texts: &[&str]) -> Self {
        for (side, text) in Side::BOTH.into_iter().zip(texts) {
            let how = Insertion { whole: true, lines: text.contains('\n') };
            if let Some(source) = self.slots.type_in(&mut self.editor, side as usize, text, how) {
                self.read(side, source);
            }
        }
        self
    }

    fn typed(mut self, texts: [&str; 2]) -> Self {
        for (place, text) in texts.into_iter().enumerate() {
            assert_eq!(
                self.slots.type_in(&mut self.editor, place, text, Insertion::default()),
                None
            );
        }
        self
    }

    fn files(mut self, files: [&[u8]; 2]) -> Self {
        for (side, bytes) in Side::BOTH.into_iter().zip(files) {
            self.read(
                side,
                Source {
                    name: Some("f".into()),
                    bytes: Arc::new(bytes.into()),
                    ..Source::default()
                },
            );
        }
        self
    }

    fn accept(&mut self, offer: Offer) {
        assert_eq!(self.slots.offer(&self.editor), Some(offer));
        for (side, source) in self.slots.accept(&mut self.editor, offer) {
            self.read(side, source);
        }
    }

    fn length(&self) -> u64 {
        prepared(&self.editor.settings.question).unwrap().result().length.unwrap()
    }

    fn strings(&self) -> [String; 2] {
        [Name::X, Name::Y].map(|name| self.editor.get(name).unwrap())
    }

    fn is_silent(&self) -> bool {
        self.slots.guesses(&self.editor).is_none() && self.slots.offer(&self.editor).is_none()
    }
}

const HOMEWORK: [([&str; 2], u64, Offer); 26] = [
    (["⟨A, B, C, B, D, A, B⟩", "⟨B, D, C, A, B, A⟩."], 4, Offer::Unwrap),
    (["[1,2,3],", "[1,2,3]"], 3, Offer::Unwrap),
    (["\"abcde\",", "\"ace\"."], 3, Offer::Unwrap),
    (["ABCBDAB ", " BDCABA\t"], 4, Offer::Trim),
    (["[1]", "[2]"], 0, Offer::List),
    (["X = abcde", "Y = ace"], 3, Offer::Unwrap),
    (["X: ABCBDAB", "String 2: BDCABA."], 4, Offer::Unwrap),
    (["X = A, B, C, B", "Y = B, C"], 2, Offer::Unwrap),
    (["int a[] = {1, 2, 3};", "std::vector<int> b = {1, 3};"], 2, Offer::Unwrap),
    (["np.array([ 9, 10, 11])", "Arrays.asList(10, 11)"], 2, Offer::Unwrap),
    (["3, 10, 2, 5.", "The second sequence is 10, 5, 3."], 2, Offer::Unwrap),
    (["[1,2,3]", "1, 3."], 2, Offer::Unwrap),
    (["ABCBDAB.", "BDCABA."], 4, Offer::Unwrap),
    (["X[1..7] = ABCBDAB", "Y[1…n] = BDCABA"], 4, Offer::Unwrap),
    (["5'-ACGT-3'", "5′ AGT 3′"], 3, Offer::Unwrap),
    (["[10,5,2,1,5,2]", "[2,5,1,2,5]"], 3, Offer::List),
    (["<1,0,0,1,0,1,0,1>", "<0,1,0,1,1,0,1,1,0>"], 6, Offer::List),
    (["⟨A, B, C, B, D, A, B⟩", "⟨B, D, C, A, B, A⟩"], 4, Offer::List),
    (["3 10 7 2", "10 3 2 7"], 2, Offer::List),
    (["{-1, 12, 1}", "{1, -1, 2}"], 1, Offer::List),
    (["['New York', 'Oslo']", "[\"York\", \"Oslo\"]"], 1, Offer::List),
    (["text1 = \"abcde\"", "text2 = \"ace\""], 3, Offer::Unwrap),
    (["“abcde”", "‘ace’"], 3, Offer::Unwrap),
    (["abcde\n", "ace\r\n"], 3, Offer::Trim),
    (["X = ABCBDAB", "String s2 = \"BDCABA\";"], 4, Offer::Unwrap),
    (["nums1 = [1,4,2]", "nums2 = [1,2,4]\n"], 2, Offer::Unwrap),
];

#[test]
fn homework_is_read_as_meant_when_pasted_and_offered_when_typed() {
    for (texts, length, offer) in HOMEWORK {
        for view in ["", "view=diff"] {
            let mut page = Page::new(view).paste(&texts);
            assert_eq!(page.length(), length, "{texts:?}");
            assert!(
                page.slots.guesses(&page.editor).is_some()
                    && page.slots.offer(&page.editor).is_none()
            );
            page.slots.take_literally(&mut page.editor);
            assert_eq!(
                (page.strings(), page.editor.settings.question.unit),
                (texts.map(String::from), Unit::Char)
            );
        }
        let mut page = Page::new("").typed(texts);
        assert_eq!(
            (page.strings(), page.slots.guesses(&page.editor)),
            (texts.map(String::from), None)
        );
        page.accept(offer);
        assert_eq!(page.length(), length, "{texts:?}");
    }
}

#[test]
fn two_strings_in_one_paste_fill_both_fields() {
    for (text, length) in [
        ("Input: text1 = \"abcde\", text2 = \"ace\" ", 3),
        ("a = 'abc'\nb = 'cb'\n", 1),
        ("X = ⟨A, B, C⟩ and Y = ⟨A, C⟩.", 2),
        ("\"ABCBDAB\" and \"BDCABA\"", 4),
        ("[1,2,3,9]\n[5,6,1]", 1),
        ("1 2 3 9\n5 6 1\n", 1),
        ("nums1 = [5], nums2 = [5,15]", 1),
        ("a = [7,7,0] ，b = [0，0]", 1),
        ("Input: text1 = \"abcde\", text2 = \"ace\"\nOutput: 3\nExplanation: It is \"ace\".", 3),
        ("15.4-1 Determine an LCS of ⟨1, 0, 0, 1⟩ and ⟨0, 1, 0⟩.", 2),
        ("Find the LCS (longest common subsequence) of ABCBDAB and BDCABA.", 4),
        ("print(lcs('abcde', 'ace'))", 3),
        ("X := ABC Y := BC", 2),
        ("s1 = \"\", s2 = \"a\"", 0),
    ] {
        let mut page = Page::new("x=mine&y=too").paste(&[text]);
        assert_eq!(page.length(), length, "{text}");
        page.slots.take_literally(&mut page.editor);
        assert_eq!(page.strings(), [text, "too"]);
    }
}

#[test]
fn prose_code_brackets_and_the_examples_get_no_note() {
    for texts in [
        ["Well, hello there", "Well, hi there"],
        ["Well, well, well", "Veni, vidi, vici"],
        ["(()[]{})", "( [ ] ) < >"],
        ["1,000,000", "one million"],
        ["The cat sat\non the mat.\n", "A dog sat\non a log.\n"],
        ["at a cat tag", "a cat act"],
        ["HELLO WORLD", "DON'T STOP"],
        ["Note: it rains", "I came, I saw"],
    ] {
        for view in ["", "view=diff"] {
            assert!(
                Page::new(view).paste(&texts).is_silent()
                    && Page::new(view).typed(texts).is_silent(),
                "{texts:?}"
            );
        }
    }
    assert!(Page::new("view=diff").paste(&["a = \"x\"\nb = \"y\"\n", "1, 2\n3, 4\n"]).is_silent());
    for (view, name) in View::NAMES {
        for example in examples::of(*view).iter().filter(|example| !example.fetched) {
            let mut page = Page::new(&format!("view={name}"));
            page.editor.choose_example(example);
            assert!(page.is_silent(), "{:?}", example.strings);
        }
    }
}

#[test]
fn prose_and_code_stay_as_they_are_but_their_marks_get_a_note() {
    for text in [
        "(see the note below)",
        "[citation needed]",
        "x = y + 1;",
        "max(a, b)",
        "{ return x; }",
        "\"Stop,\" she said.",
        "'tis the dogs' day",
        "limit = MAX",
        "print(\"a\")",
        "She said \"hello\" to me",
        "dp[1]",
    ] {
        let mut page = Page::new("y=1").paste(&[text]);
        assert_eq!(page.strings()[0], text);
        page.accept(Offer::Unmark);
        assert!(page.slots.offer(&page.editor).is_none(), "{text}");
    }
}

#[test]
fn values_go_to_the_fields_that_they_are_named_for() {
    assert_eq!(Page::new("").paste(&[r#"x = "a\"b\\", y = 'c\d'"#]).strings(), [r#"a"b\"#, r"c\d"]);
    assert_eq!(
        Page::new("").paste(&["Y = \"BDCABA\", X = \"ABCBDAB\""]).strings(),
        ["ABCBDAB", "BDCABA"]
    );
    let page = Page::new("view=recurrence&problem=knapsack")
        .paste(&["n = 3, W = 4, val = [15, 20, 30], wt = [1, 3, 4]"]);
    assert_eq!(page.strings(), ["[1, 3, 4]", "[15, 20, 30]"]);
    assert_eq!(page.editor.get(Name::K).unwrap(), "4");
}

#[test]
fn an_exercise_about_numbers_gives_its_lists_and_its_k() {
    for (problem, text, x, k) in [
        ("knapsack", "Weights: 2, 3, 4\nValues: 1, 2, 5\nCapacity: 6 kg", "2, 3, 4", 6),
        ("knapsack", "Values: 1, 2, 5\nWeights: 2, 3, 4\nMax weight: 6", "2, 3, 4", 6),
        ("knapsack", "n = 3, p = (1,2,5), w = (2,3,4), M = 6", "(2,3,4)", 6),
        ("knapsack", "values = [6,10], weights = [1,2] and a capacity of 50", "[1,2]", 50),
        ("coin-ways", "N = 4, S = {1,2,3}", "{1,2,3}", 4),
        ("coins", "coins = [1,2,5], V = 3", "[1,2,5]", 3),
        ("coins", "Make change for 7 with coins {1, 2, 5}.", "{1, 2, 5}", 7),
        ("coins", "40\n1,5,10", "1,5,10", 40),
        ("coins", "3 11\n1 5 7\n", "1 5 7", 11),
        ("increasing", "3\n4 5 6", "4 5 6", 0),
        ("increasing", "4 5 6\n3", "4 5 6\n3", 0),
        ("optimal-bst", "keys[] = {10, 12, 20}, freq[] = {34, 8, 50}", "{34, 8, 50}", 0),
        ("rod", "length = [1,2,3,4], price = [1,5,8,9]", "[1,5,8,9]", 0),
    ] {
        let mut page = Page::new(&format!("view=recurrence&problem={problem}"));
        let before = page.editor.settings.question.k();
        page = page.paste(&[text]);
        assert_eq!((&*page.strings()[0], page.editor.settings.question.k()), (x, k), "{text}");
        page.slots.take_literally(&mut page.editor);
        assert_eq!(page.editor.settings.question.k(), before);
    }
    let page = Page::new("view=recurrence&problem=coins").paste(&["coins = [1, 2]"]);
    assert!(page.slots.guesses(&page.editor).unwrap().ends_with("K is still 10."));
}

#[test]
fn two_bare_strings_in_one_field_are_offered_to_both() {
    for text in
        ["AACCTTGG\nACACTGTGA\n", "AACCTTGG, ACACTGTGA", "X = AACCTTGG, Y = ACACTGTGA, Z = CAB"]
    {
        let mut page = Page::new("x=mine&y=too").paste(&[text]);
        page.accept(Offer::Split);
        assert_eq!(page.strings(), ["AACCTTGG", "ACACTGTGA"]);
    }
}

#[test]
fn strings_that_are_written_unlike_their_unit_get_an_offer() {
    for (link, texts, offer, length) in [
        ("", ["apple, banana, cherry", "apple, cherry"], Offer::List, 2),
        ("", ["[A, B, C, B, D, A, B]", "\"BDCABA\""], Offer::Spell(Side::Y), 4),
        ("unit=item", ["abcde", "ace"], Offer::ByLetter, 3),
    ] {
        let mut page = Page::new(link).paste(&texts);
        page.accept(offer);
        assert_eq!(page.length(), length);
    }
}

#[test]
fn an_examples_unit_ends_with_its_text() {
    for (view, name) in View::NAMES.iter().filter(|(view, _)| *view != View::Recurrence) {
        for example in examples::of(*view).iter().filter(|example| !example.fetched) {
            let mut page = Page::new(&format!("view={name}"));
            page.editor.choose_example(example);
            let page = page.paste(&["abcde", "ace"]);
            assert!(
                *view == View::Three || page.editor.settings.question.unit == Unit::Char,
                "{:?}",
                example.strings
            );
        }
    }
}

#[test]
fn a_gap_that_scores_above_0_is_questioned_and_a_matrix_needs_no_note_on_case() {
    let mut page = Page::new("view=align&x=ACGT&y=ACGT&matrix=dnafull&gap=10&extend=0.5");
    page.accept(Offer::NegateGaps);
    assert_eq!(
        [Name::Gap, Name::Extend].map(|name| page.editor.get(name).unwrap()),
        ["-10", "-0.5"]
    );
    assert!(Page::new("view=align&x=mkv&y=MKV&matrix=blosum62").is_silent());
}

#[test]
fn a_guess_ends_with_the_text_that_it_was_made_for() {
    let page = Page::new("").paste(&["[1,2,3]", "[2,3]"]).typed(["[1,2,3,4]", "[2,4]"]);
    assert_eq!(page.length(), 2);
    let page = page.paste(&["\"abcde\"", "ace"]).typed(["abcdef", "ace"]);
    assert!(page.length() == 3 && page.is_silent());
    let page = Page::new("unit=word").paste(&["[1,2,3]", "[2,3]"]);
    assert_eq!((page.length(), page.slots.offer(&page.editor)), (0, Some(Offer::List)));
}

#[test]
fn case_is_offered_only_when_it_is_all_that_keeps_the_strings_apart() {
    let mut page = Page::new("x=HELLO+WORLD&y=low+door");
    page.accept(Offer::IgnoreCase);
    assert_eq!(page.length(), 5);
    assert!(Page::new("x=Hello&y=hello").is_silent() && Page::new("x=ABC&y=xyz").is_silent());
}

#[test]
fn spaces_can_be_ignored_by_letter_and_by_line() {
    assert_eq!(Page::new("x=a+b%0Ac&y=+a+b+c&space=ignore").length(), 3);
    assert_eq!(Page::new("x=+a++b%09%0Aab&y=a%09b%0Aa+b&space=ignore&unit=line").length(), 1);
}

#[test]
fn bare_dna_is_read_from_a_paste_or_a_file_and_offered_otherwise() {
    let numbered = [
        "        1 atggctaagc ttgaccgtta\n       21 cggatccatt gcagtcaagt\n",
        "        1 atggctagct tgaccgatac\n       21 ggatccttgc agtcaagtca\n",
    ];
    let mut pasted = Page::new("view=diff").paste(&numbered);
    assert_eq!(
        [pasted.length(), Page::new("view=diff").files(numbered.map(str::as_bytes)).length()],
        [37; 2]
    );
    pasted.slots.take_literally(&mut pasted.editor);
    assert_eq!((pasted.strings(), pasted.length()), (numbered.map(String::from), 0));
    pasted.accept(Offer::Sequence);
    assert_eq!(pasted.length(), 37);
}

#[test]
fn one_sequence_is_evidence_about_the_other_side_in_either_order() {
    let fasta = format!(">a\n{GENE}\n");
    let short = "gctaagc\n";
    for texts in [[&*fasta, short], [short, &fasta]] {
        assert_eq!(Page::new("view=diff").files(texts.map(str::as_bytes)).length(), 7);
        assert_eq!(Page::new("view=diff").paste(&texts).length(), 7);
    }
    assert_eq!(
        Page::new("view=diff").files([fasta.as_bytes(), b"A good gene\n"]).strings()[1],
        "A good gene\n"
    );
    let lower = GENE.to_lowercase();
    assert!(Page::new("").paste(&[&lower, &lower[3..]]).is_silent());
}

#[test]
fn rna_and_the_other_strand_are_offered() {
    for (other, literal, offer) in [
        ("AUGGCUAAGCUUGACCGUUACGGAUCCAUUGCAGUCAAGU", 29, Offer::UAsT(Side::Y)),
        ("ACTTGACTGCAATGGATCCGTAACGGTCAAGCTTAGCCAT", 28, Offer::OtherStrand),
    ] {
        let mut page = Page::new("view=diff").files([GENE, other].map(str::as_bytes));
        assert_eq!(page.length(), literal);
        page.accept(offer);
        assert_eq!((page.length(), page.slots.offer(&page.editor)), (40, None));
    }
    assert_eq!(strands::reverse_complement("aCgUrN"), "NyAcGu");
}

#[test]
fn files_of_the_same_text_say_how_their_bytes_differ() {
    let difference =
        |x: &[u8]| Page::new("view=diff").files([x, "é\n".as_bytes()]).slots.difference();
    assert!(difference("\u{feff}é\n".as_bytes()).unwrap().ends_with("X has a byte-order mark."));
    assert!(difference(b"\xe9\n").unwrap().ends_with("X is in Windows-1252 and Y in UTF-8."));
    assert_eq!([difference("é\n".as_bytes()), difference(b"\xef\xbb\xbfe\n")], [None, None]);
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn the_other_strand_is_offered_for_a_reversed_relative_and_not_for_a_stranger(x in "[ACGT]{60,400}", y in "[ACGT]{60,400}") {
        let relative: String = x.chars().enumerate().filter(|(at, _)| at % 25 != 24).map(|(_, base)| base).collect();
        prop_assert!(strands::fits_better_reversed([&x, &strands::reverse_complement(&relative)]));
        prop_assert!(!strands::fits_better_reversed([&x, &relative]) && !strands::fits_better_reversed([&x, &y]));
    }

    #[test]
    fn any_paste_can_be_taken_literally(x in "(a|1|=|,| |\"|“|”|\\[|\\]|é|\n|X = |ACGTACGTAC){0,12}") {
        let mut page = Page::new("y=b").paste(&[&x]);
        _ = page.slots.offer(&page.editor);
        page.slots.take_literally(&mut page.editor);
        prop_assert_eq!(page.strings(), [x, "b".into()]);
    }
}

#[test]
fn an_alignment_of_sequences_is_offered_their_usual_scoring() {
    let offer = |x: &str, y: &str| {
        let page = Page::new("view=align").typed([x, y]);
        page.slots.offer(&page.editor)
    };
    let proteins = offer("MVLSPADKTNVKAAWGKVGA", "MVHLTPEEKSAVTALWGKVN");
    assert_eq!(proteins, Some(Offer::Scoring(Matrix::Blosum62)));
    assert_eq!(offer(GENE, &GENE[3..]), Some(Offer::Scoring(Matrix::DnaFull)));
    assert_eq!(offer("SATURDAY", "SUNDAY"), None);
    assert_eq!(offer("internationalisations", "institutionalisations"), None);
}

#[test]
fn a_matrix_for_the_other_kind_of_sequence_is_questioned() {
    let protein = "MVLSPADKTNVKAAWGKVGA";
    for (matrix, text, usual) in [
        ("blosum62", GENE, Some(Matrix::DnaFull)),
        ("dnafull", protein, Some(Matrix::Blosum62)),
        ("pam250", protein, None),
    ] {
        let page = Page::new(&format!("view=align&matrix={matrix}")).typed([text, text]);
        assert_eq!(page.slots.offer(&page.editor), usual.map(Offer::Scoring), "{matrix}");
    }
}

#[test]
fn a_file_that_holds_an_examples_sequence_keeps_its_own_name() {
    let example = examples::of(View::Align).iter().find(|one| !one.title.is_empty()).unwrap();
    let [x, y, _] = example.strings.map(|text| format!(">mine\n{text}\n"));
    let page = Page::new("view=align").files([x.as_bytes(), y.as_bytes()]);
    assert!(page.slots.example(&page.editor.settings.question).is_none());
}
