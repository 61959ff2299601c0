//! Pairs that show what an LCS reveals in different fields.
//!
//! The sequences are public records, as they stand in the test data of EMBOSS 6.6.0.

use crate::settings::Unit;
use crate::settings::examples::Example;

const fn pair(
    title: &'static str,
    unit: Unit,
    [x, y]: [&'static str; 2],
    shows: &'static str,
) -> Example {
    Example { title, strings: [x, y, ""], unit, shows, fetched: false, scoring: &[] }
}

const PROGRAMS: [&str; 2] = [
    "\
import sys

def read_scores(path):
    with open(path) as file:
        return [int(n) for n in file]

def mean(scores):
    return sum(scores) / len(scores)

def best(scores):
    top = scores[0]
    for score in scores:
        if score > top:
            top = score
    return top

def main():
    print(\"debug: start\")
    scores = read_scores(sys.argv[1])
    print(\"mean\", mean(scores))
    print(\"best\", best(scores))

main()
",
    "\
import sys

def read_scores(path):
    with open(path) as file:
        return [float(n) for n in file]

def mean(scores):
    if not scores:
        return 0
    return sum(scores) / len(scores)

def best(scores):
    top = scores[0]
    for score in scores:
        if score > top:
            top = score
    return top

def main():
    scores = read_scores(sys.argv[1])
    print(\"mean\", round(mean(scores), 1))
    print(\"best\", best(scores))

main()
",
];

const PARAGRAPHS: [&str; 2] = [
    "Dynamic programming is basically a way of solving a big problem by first solving all of the smaller problems inside it. Each answer is written down in a table, so that it never has to be worked out twice.\n\nIn the end, the very last cell holds the answer to the whole problem.",
    "Dynamic programming solves a big problem by first solving the smaller problems inside it. Each answer is kept in a table, so that none has to be worked out twice.\n\nThe last cell holds the answer to the whole problem, and the arrows show why.",
];

const RHODOPSINS: [&str; 2] = [
    "MNGTEGPNFYVPFSNATGVVRSPFEYPQYYLAEPWQFSMLAAYMFLLIVLGFPINFLTLYVTVQHKKLRTPLNYILLNLAVADLFMVLGGFTSTLYTSLHGYFVFGPTGCNLEGFFATLGGEIALWSLVVLAIERYVVVCKPMSNFRFGENHAIMGVAFTWVMALACAAPPLAGWSRYIPEGLQCSCGIDYYTLKPEVNNESFVIYMFVVHFTIPMIIIFFCYGQLVFTVKEAAAQQQESATTQKAEKEVTRMVIIMVIAFLICWVPYASVAFYIFTHQGSNFGPIFMTIPAFFAKSAAIYNPVIYIMMNKQFRNCMLTTICCGKNPLGDDEASATVSKTETSQVAPA",
    "MNGTEGPNFYVPMSNKTGVVRSPFDYPQYYLAEPWQYSALAAYMFLLILLGLPINFMTLFVTIQHKKLRTPLNYILLNLVFANHFMVLCGFTVTMYTSMHGYFIFGPTGCYIEGFFATLGGEVALWSLVVLAVERYIVVCKPMANFRFGENHAIMGVAFTWIMALSCAAPPLFGWSRYIPEGMQCSCGVDYYTLKPEVNNESFVIYMFIVHFTIPLIVIFFCYGRLLCTVKEAAAQQQESLTTQKAEKEVTRMVVIMVVFFLICWVPYAYVAFYIFTHQGSNFGPVFMTVPAFFAKSSAIYNPVIYIVLNKQFRNCLITTLCCGKNPFGDEDGSSAATSKTEASSVSSSQVSPA",
];

pub const EXAMPLES: &[Example] = &[
    pair(
        "Two versions of a program",
        Unit::Line,
        PROGRAMS,
        "The LCS is the lines that the programmer left alone, so the rest is the edit. This is what diff and git show. The program is invented.",
    ),
    pair(
        "An edited paragraph",
        Unit::Word,
        PARAGRAPHS,
        "By word, the LCS is what survived the editing, and each cut stands out. By line, both paragraphs would simply differ. The text is invented.",
    ),
    pair(
        "Rhodopsin in a human and a frog",
        Unit::Char,
        RHODOPSINS,
        "The protein that senses light in the eye: long kept stretches are the parts that evolution has left alone. UniProt P08100 (human) and P29403 (Xenopus laevis).",
    ),
    Example {
        fetched: true,
        ..pair(
            "One stretch of chromosome 6, twice",
            Unit::Char,
            ["AF129756.fa", "BA000025.fa"],
            "Two teams sequenced the same 60,000 bases of human DNA. The table has 3.6 billion cells, and its path finds the few places where they differ. ENA AF129756.1 and BA000025.2.",
        )
    },
    pair(
        "A pattern in a system-call trace",
        Unit::Word,
        [
            "socket connect dup2 dup2 dup2 execve",
            "brk openat read close getpid socket gettimeofday nanosleep connect getuid dup2 stat dup2 getpid nanosleep dup2 uname brk execve",
        ],
        "X is the pattern of a remote shell, and Y a trace padded with harmless calls. A search for X finds nothing, but the LCS keeps all of it. The trace is invented.",
    ),
    pair(
        "Two shoppers’ click paths",
        Unit::Word,
        [
            "home search results product reviews results product basket login address payment thanks",
            "advert product home search results filter results product basket address basket help",
        ],
        "The LCS is the route that both took, whatever their detours. Where it ends, one bought and the other gave up. The paths are invented.",
    ),
];
