use std::io::Write;

use proptest::prelude::*;

use super::*;
use crate::testing::seeded;

fn records(text: &str) -> Vec<(String, String)> {
    read(text.as_bytes())
        .unwrap()
        .records
        .into_iter()
        .map(|record| (record.name, record.text))
        .collect()
}

fn pairs(expected: &[(&str, &str)]) -> Vec<(String, String)> {
    expected.iter().map(|&(name, text)| (name.into(), text.into())).collect()
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut writer = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    writer.write_all(bytes).unwrap();
    writer.finish().unwrap()
}

#[test]
fn a_start_that_tells_nothing_is_looked_past() {
    let gaps = "-".repeat(60);
    assert_eq!(records(&format!(">a\n{gaps}\n{gaps}\n--ACGT\n")), pairs(&[("a", "ACGT")]));
    assert_eq!(records("@a\n\n+\n\n@b\nACGT\n+\nIIII\n"), pairs(&[("a", ""), ("b", "ACGT")]));
    for text in ["@a\n+\n", "@a\n+\nwords\n", "> Title\n------------\nSome words, quoted.\n"] {
        assert_eq!(records(text), pairs(&[("", text)]));
    }
}

#[test]
fn words_beside_a_sequence_never_become_residues() {
    let session = ">>> s\nACGTACGTACGTACGT\n>>> len(s)\n16\n";
    assert_eq!(records(session), pairs(&[("", session)]));
    let task = format!(">one\n{}\nFind the longest common subsequence.\n", "ACGT".repeat(16));
    assert!(read(task.as_bytes()).unwrap_err().to_string().contains("a line of words"));
}

#[test]
fn text_is_the_same_however_it_was_encoded() {
    let text = "“Café” costs €5\r\n";
    let utf16 = |mark: &str, unit: fn(u16) -> [u8; 2]| {
        [mark, text].concat().encode_utf16().flat_map(unit).collect()
    };
    for (bytes, encoding) in [
        (text.into(), "utf-8"),
        (["\u{feff}", text].concat().into(), "utf-8"),
        (utf16("\u{feff}", u16::to_le_bytes), "utf-16le"),
        (utf16("", u16::to_le_bytes), "utf-16le"),
        (utf16("\u{feff}", u16::to_be_bytes), "utf-16be"),
        (utf16("", u16::to_be_bytes), "utf-16be"),
        (b"\x93Caf\xe9\x94 costs \x805\r\n".to_vec(), "windows-1252"),
        ([gzip(&text.as_bytes()[..4]), gzip(&text.as_bytes()[4..])].concat(), "utf-8"),
    ] {
        let file = read(&bytes).unwrap();
        assert_eq!(
            (&*file.records[0].text, file.encoding, file.format),
            (text, encoding, Format::Text)
        );
    }
}

#[test]
fn fasta_is_read_as_people_save_it() {
    let saved =
        "My sequences\r\r> one \r; a comment\r  1 acgtacgtac gt--ACGT\r\r 17 AC\r>two\rMKV*";
    assert_eq!(records(saved), pairs(&[("one", "ACGTACGTACGTACGTAC"), ("two", "MKV")]));
    assert_eq!(records(">p\nmkvla"), pairs(&[("p", "MKVLA")]));
}

#[test]
fn a_fastq_quality_may_start_like_a_header() {
    let saved = "@a\nACGT\nAC\n+a\n@III\n+I\n@b\nGG\n+\n@@";
    assert_eq!(records(saved), pairs(&[("a", "ACGTAC"), ("b", "GG")]));
}

#[test]
fn genbank_gives_what_follows_origin() {
    let record =
        "LOCUS  AB1  12 bp  DNA\nCOMMENT  see\n  ORIGIN of life\nORIGIN\n  1 acgtacgtac gt\n//\n";
    assert_eq!(records(&record.repeat(2)), pairs(&[("AB1", "ACGTACGTACGT"); 2]));
}

#[test]
fn each_format_is_named() {
    let names = ["plain", ">a\nACGT", "@a\nAC\n+\nII", "LOCUS A 1 bp\nORIGIN\n1 a\n//"]
        .map(|text| read(text.as_bytes()).unwrap().format.name());
    assert_eq!(names, ["text", "fasta", "fastq", "genbank"]);
}

#[test]
fn prose_and_code_stay_text() {
    for text in [
        "",
        "> Shall we meet\nYes at noon",
        "> Did it work\nyes",
        ">quoted\n>again",
        ">>> print\nhello",
        "Dear Sam\n> a cat\nTag",
        "@echo off\ndir\n",
        "@Override\npublic void run() {\n+ 1",
        "@@ -1 +1 @@\n-cat\n+tag",
        "@property\ncat\n",
        "LOCUS of control is a term in psychology.",
    ] {
        assert_eq!(records(text), pairs(&[("", text)]));
    }
}

#[test]
fn what_cannot_be_read_is_told_its_cause() {
    let packed = gzip(&[b'A'; 9999]);
    for (bytes, cause) in [
        (&b"%PDF-1.7"[..], "a PDF"),
        (b"PK\x03\x04", "Word"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "binary"),
        (b"\xff\xfeA\0B", "marked as UTF-16LE"),
        (&packed[..packed.len() - 9], "damaged or cut off"),
        (&gzip(&[b'A'; 1_000_000]).repeat(51), "unpacks to more than the limit of 50 MB"),
        (b">a\nACGT\n>b", "“b” is cut off"),
        (b">a\nACGT\n>b\nAC?T", "“b” has “?”"),
        (b"@a\nACGTACGTACGTA\n+\nIII", "“a” is cut off"),
        (b"LOCUS A 4 bp\nORIGIN\n1 ac", "“A” is cut off"),
        (b"LOCUS A 4 bp\nCONTIG join(B)\n//", "has no sequence"),
    ] {
        let message = read(bytes).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn any_bytes_give_records_or_a_sentence(
        noise in prop::collection::vec(any::<u8>(), 0..24),
        lines in "((>|@|\\+|;|LOCUS |ORIGIN|//|é|)(ACGTACGTACGT|mk|9 bp|é| |)(\n|\r|)){0,9}",
    ) {
        for bytes in [&noise[..], lines.as_bytes(), &[lines.as_bytes(), &noise].concat()] {
            match read(bytes) {
                Ok(file) => {
                    let is_clean = |record: &Record| record.text.bytes().all(|byte| byte.is_ascii_uppercase());
                    prop_assert!(!file.records.is_empty() && (file.format == Format::Text || file.records.iter().all(is_clean)));
                }
                Err(error) => {
let message = error.to_string();
prop_assert!(message.starts_with("The file ") && message.ends_with('.'));
}
            }
        }
    }
}
