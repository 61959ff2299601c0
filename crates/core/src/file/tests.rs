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
        (b">a\nACGT\n>b\nAC?T", "“b” has “?” on line 4"),
        (b">a\nATGGCTAAGC??TTGACCG", "“a” has “?” on line 2"),
        (b">a\n\nMKVLAAGIWSTPEQ_RHDNFYCMKVLGG", "“a” has “_” on line 3"),
        (">a\nATGGCTAAGC\u{200b}TTGACCG".as_bytes(), "U+200B on line 2"),
        (b">a\nATGGCTAAGCTTGACCG\nsample2\nATGGCTAGCTTGACC", "words in its sequence, on line 3"),
        (b">a\nMKVLAAGIWSTPEQRHDNFYCMKVLGG\nHuman\nMKVLAG", "words in its sequence, on line 3"),
        (b"ID   A; SV 1; 4 BP.\nSQ   Sequence\n acgt", "EMBL, but its record “A” is cut off"),
        (b"CLUSTAL W\n\na ACGT\nb ACGT\n\na AC", "Clustal, but its record “b” is cut off"),
        (b"# STOCKHOLM 1.0\na ACGU", "does not end with //"),
        (b"2 40\na ACGTACGTACGTACGTACGTACGT\n", "2 rows of 40 columns"),
        (b"2 20\na ACGTACGTAC_GTACGTACG\nb ACGTACGTACGTACGTACGT", "2 rows of 20 columns"),
        (b"p  Length: 20  Check: 1  ..\n 1 MKVLAAGIWS", "GCG, but its record “p” is cut off"),
        (b"ABIF\0e", "an ABI trace, whose sequences LCS Lab does not read. Save them as FASTA"),
        (b"@a\nACGTACGTACGTA\n+\nIII", "“a” is cut off"),
        (b"LOCUS A 4 bp\nORIGIN\n1 ac", "“A” is cut off"),
        (b"LOCUS A 4 bp\nCONTIG join(B)\n//", "has no sequence"),
    ] {
        let message = read(bytes).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}

const GENE: &str = "ATGGCTAAGCTTGACCGTTACGGATCCATTGCAGTCAAGT";

fn format_and_notes(text: &str) -> (&'static str, String) {
    let file = read(text.as_bytes()).unwrap();
    (file.format.name(), file.notes.join(" "))
}

#[test]
fn each_format_gives_its_residues_however_its_lines_end() {
    let both = [("one", "ACGTACGTACGTAC"), ("two", "ACGTACGTGTAC")];
    for (format, text) in [
        (
            "embl",
            "ID   one; SV 1; 14 BP.\nDE   A gene\nSQ   Sequence 14 BP;\n  acgtacgtac gtac  14\n//\nID   two; 12 BP.\nSQ\n acgtacgtgt ac\n//",
        ),
        (
            "uniprot",
            "ID   one  Reviewed;  14 AA.\nSQ   SEQUENCE 14 AA; 9 MW;\n ACGTACGTAC GTAC\n//\nID   two  Reviewed; 12 AA.\nSQ   SEQUENCE\n ACGTACGTGT AC\n//",
        ),
        ("pir", ">DL;one\nclone 7\nACGTACGTAC\nGTAC*\nC;A remark\n>DL;two\n\nACGTACGTGT AC*"),
        (
            "clustal",
            "CLUSTAL O(1.2)\n\none  ACGTACGTAC 10\ntwo  ACGTACGT-- 8\n     ********\n\none  GTAC\ntwo  GTAC\n     *:.*",
        ),
        (
            "clustal",
            "MUSCLE (3.8) multiple sequence alignment\none ACGTACGTAC\ntwo ACGTACGT--\none GTAC\ntwo GTAC",
        ),
        (
            "stockholm",
            "# STOCKHOLM 1.0\n#=GF ID x\none ACGTACGTAC\n#=GR one SS <<..>>\ntwo ACGTACGT..\n\none gtac\ntwo GTAC\n//",
        ),
        (
            "msf",
            "PileUp\n a.msf MSF: 14 Check: 1 ..\n Name: one\n Name: two\n//\n 1 10\none ACGTA CGTAC\ntwo ACGTA CGT..\n\none GTAC\ntwo GTAC",
        ),
        ("phylip", " 2 14\none  ACGTA CGTAC\ntwo  ACGTA CGT--\n\n  GTAC\n  GTAC"),
        ("phylip", "2 14 S\none  ACGTACGTAC\nGTAC\ntwo  ACGTACGT??\nGTAC"),
        ("phylip", "2 14\none       ACGTACGTACGTAC\ntwo       ........--...."),
    ] {
        for end in ["\n", "\r\n", "\r"] {
            let text = text.replace('\n', end);
            assert_eq!((format_and_notes(&text).0, records(&text)), (format, pairs(&both)));
        }
    }
    let strict = "2 12\nH. sapiensACGTACGTACGT\nMus m.    ACGTACGTACGA";
    assert_eq!(
        records(strict),
        pairs(&[("H. sapiens", "ACGTACGTACGT"), ("Mus m.", "ACGTACGTACGA")])
    );
    let gcg =
        "A protein, 1 to 12\n gt87  Length: 12  Type: P  Check: 93  ..\n\n  1  PMILGYWNVR GL\n";
    assert_eq!(
        (format_and_notes(gcg).0, records(gcg)),
        ("gcg", pairs(&[("gt87", "PMILGYWNVRGL")]))
    );
}

#[test]
fn a_bare_sequence_is_read_unless_it_is_short_or_doubtful() {
    let (start, end) = GENE.split_at(20);
    let lower = GENE.to_lowercase();
    let numbered = format!(
        "  1 {} {}\n 21 {} {}\n",
        &lower[..10],
        &lower[10..20],
        &lower[20..30],
        &lower[30..]
    );
    for text in [format!("{start}\n{end}\n"), format!("ORIGIN\n{numbered}//\n"), numbered, lower] {
        assert_eq!((format_and_notes(&text).0, records(&text)), ("letters", pairs(&[("", GENE)])));
    }
    let protein = "MVLSPADKTN VKAAWGKVGA HAGEYGAEAL\nERMFLSFPTT KTYFPHF\n";
    assert_eq!(records(protein)[0].1, protein.replace([' ', '\n'], ""));
    for text in [
        "GATTACA",
        "cat\ntag\nact\n",
        "ACGTTGCAAGCTTGACCG\nACGTTGCAAGCTTGACCGTTA\nGGATCCATTGCAGTC\n",
        "ABCDEFGHIJKLMNOPQRSTUVWXYZABCDEFGHIJKLMNOPQRSTUVWXYZ",
        "THEQUICKBROWNFOXJUMPSOVERTHELAZYDOGANDRUNSAWAY",
        "d41d8cd98f00b204e9800998ecf8427ed41d8cd98f00b204",
        "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa",
        "3 4\n1 2 3 4\n5 6 7 8\n9 0 1 2\n",
        "2 3\nfoo bar\nbaz qux\n",
        "CLUSTAL is a program.\nIt aligns many sequences at once.",
        "ID cards are needed.",
    ] {
        assert_eq!(format_and_notes(text), ("text", String::new()), "{text}");
    }
}

#[test]
fn what_fasta_holds_besides_residues_is_dropped_with_a_note() {
    for (text, lengths, note) in [
        (
            ">p\nMKVLAAGIWSTPEQRHDNFYCMKVLGGSTA/MKVLAG:IWSS",
            &[40][..],
            "chain marks / and : (line 2)",
        ),
        (&format!(">a\n{GENE}>b\n{GENE}"), &[40, 40], "starts a new record (line 2)"),
        (">h\nGGGAAACUUCGGUUUCCC\n(((((((....))))))) (-9.10)", &[18], "structure is no sequence"),
        (&format!(">a\n{GENE}\n>c\n"), &[40, 0], "last record is empty"),
        ("> primer\nACGTTGCA", &[8], ""),
    ] {
        let found: Vec<_> = records(text).iter().map(|record| record.1.len()).collect();
        assert_eq!(found, lengths);
        assert!(format_and_notes(text).1.contains(note), "{text}");
    }
}

#[test]
fn choosing_sequence_makes_no_residues_of_words_or_of_another_format() {
    let insist = |text: &str| read_as(text.as_bytes(), None, Some(Kind::Sequence), |_, _| None);
    assert_eq!(insist("mkv la\n").unwrap().records[0].text, "MKVLA");
    assert!(insist("acgt\nThis is a fine gene").unwrap_err().to_string().contains("on line 2"));
    let nexus = "#NEXUS\nbegin data;";
    assert!(insist(nexus).unwrap_err().to_string().contains("a NEXUS file"));
    assert!(format_and_notes(nexus).1.contains("a NEXUS file, and is compared as text"));
}

#[test]
fn bytes_that_cannot_be_read_are_named_and_change_no_others() {
    let file = read(b"caf\xc3\xa9\nend\x92\n").unwrap();
    assert_eq!((&*file.records[0].text, file.encoding), ("café\nend\u{fffd}\n", "utf-8"));
    assert_eq!(file.notes, ["One byte (0x92) on line 2 could not be read as UTF-8."]);
    assert_eq!(
        read(b"\x81a\n\x8d").unwrap().notes,
        ["2 bytes could not be read as Windows-1252, the first on line 1."]
    );
    let file = read_as(b"a\xff", Some("shift_jis"), None, |_, _| Some("a\u{fffd}".into())).unwrap();
    assert_eq!(file.notes, ["One byte on line 1 could not be read as Shift JIS."]);
}

#[test]
fn zeros_after_a_gzip_stream_are_padding() {
    assert_eq!(read(&[gzip(b"text"), vec![0; 512]].concat()).unwrap().records[0].text, "text");
    assert_eq!(read(&[gzip(b"text"), vec![0, 7]].concat()).unwrap_err(), FileError::DamagedGzip);
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn any_bytes_give_records_or_a_sentence(
        noise in prop::collection::vec(any::<u8>(), 0..24),
        lines in "((>|>P1;|@|\\+|;|LOCUS |ORIGIN|//|ID a;|SQ |CLUSTAL|# STOCKHOLM|1 12|a |é|)(ACGTACGTACGT|mk|9 bp|9 BP.|Length: 2 Check: ..|é| |)(\n|\r|)){0,9}",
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

#[test]
fn colour_codes_are_no_part_of_a_sequence_file_and_stay_in_text() {
    let clustal = "\u{1b}[1;32mCLUSTAL\u{1b}[0m W\n\na  AC-\u{1b}[31mG\u{1b}[m\nb  ACTG\n";
    let file = read(clustal.as_bytes()).unwrap();
    assert_eq!((file.format, &*file.records[0].text), (Format::Clustal, "ACG"));
    let log = "\u{1b}[31merror\u{1b}[0m: no\n";
    assert_eq!(read(log.as_bytes()).unwrap().records[0].text, log);
}

#[test]
fn a_flood_of_lines_is_refused_before_they_are_gathered() {
    let flood = format!(">a\n{}", "A\n".repeat(4_000_000));
    assert_eq!(read(flood.as_bytes()).unwrap_err(), FileError::TooManyLines);
}

#[test]
fn an_edited_text_is_saved_as_its_file_was() {
    let saved =
        |file: &[u8], encoding, text| encode_like(file, encoding, text, |_, _| None).unwrap();
    assert_eq!(saved(b"\xef\xbb\xbfa\xff\n", "utf-8", "a\u{fffd}\nb"), b"\xef\xbb\xbfa\xff\nb");
    assert_eq!(saved(b"caf\xe9\n", "windows-1252", "café\n€é\n"), b"caf\xe9\n\x80\xe9\n");
    assert_eq!(saved(b"\xff\xfea\0", "utf-16le", "b"), b"\xff\xfeb\0");
}
