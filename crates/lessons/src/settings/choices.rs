//! The settings that take one of a few names.

use lcs_lab_core::choice;
use lcs_lab_core::symbols::Choice;

choice! {
    /// Which lesson is on screen.
    View {
        Tabulation = "tabulation",
        Memoization = "memoization",
        Compare = "compare",
        BruteForce = "brute-force",
        Recursion = "recursion",
        All = "all",
        TwoRows = "two-rows",
        Hirschberg = "hirschberg",
        Align = "align",
        Three = "three",
        Circular = "circular",
        Recurrence = "recurrence",
        Diff = "diff",
        Program = "program",
        Marking = "marking",
    }
}

impl View {
    /// Whether the learner writes code in it, for a problem or for none.
    pub fn has_editor(self) -> bool {
        matches!(self, Self::Recurrence | Self::Program)
    }
}

choice! {
    /// How a learner's rule is run.
    Method { Tabulation = "tabulation", Memoization = "memoization", Compare = "compare", Recursion = "recursion" }
}

choice! {
    /// Whether a task offers its hints and its solution.
    Help { All = "all", None = "none" }
}

choice! {
    /// How a diff is set out; `Auto` goes by the strings and the room.
    Layout { Auto = "auto", SideBySide = "side-by-side", Unified = "unified", Sequence = "sequence" }
}

choice! {
    /// One part of a picture, to be shown alone.
    Only { All = "all", Table = "table", Strings = "strings", Tree = "tree", Chart = "chart", Map = "map", Text = "text" }
}

choice! {
    /// How long the strings of an exercise are.
    Size { Medium = "medium", Small = "small", Large = "large" }
}

choice! {
    /// When a learner's own table is marked.
    Check { Live = "live", End = "end" }
}

choice! {
    /// What the code panel shows.
    Language {
        Pseudocode = "pseudocode",
        Python = "python",
        Java = "java",
        Cpp = "cpp",
        JavaScript = "javascript",
        Rust = "rust",
    }
}

choice! {
    /// The colours; `Auto` follows the system.
    Theme { Auto = "auto", Light = "light", Dark = "dark" }
}

choice! {
    /// A part of the screen that can be left out.
    Part {
        Views = "views",
        Inputs = "inputs",
        Controls = "controls",
        Explanation = "explanation",
        Code = "code",
        Log = "log",
    }
}

/// A set of [`Part`]s.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Parts(u8);

impl Parts {
    pub const PAGE: Self = Self(u8::MAX);
    pub const EMBED: Self = Self(1 << Part::Controls as u8 | 1 << Part::Explanation as u8);

    /// What is shown unless `show` says. A recurrence would mean nothing without its rule.
    pub fn usual(is_page: bool, view: View) -> Self {
        match view {
            _ if is_page => Self::PAGE,
            View::Recurrence | View::Program => Self::EMBED.toggled(Part::Code),
            _ => Self::EMBED,
        }
    }

    pub fn from_fn(has: impl Fn(Part) -> bool) -> Self {
        Self(Part::NAMES.iter().map(|&(part, _)| u8::from(has(part)) << part as u8).sum())
    }

    pub fn has(self, part: Part) -> bool {
        self.0 & (1 << part as u8) != 0
    }

    pub fn toggled(self, part: Part) -> Self {
        Self(self.0 ^ 1 << part as u8)
    }

    /// The pixels that an embed with these parts takes, in two columns or in one.
    pub fn height(self, view: View, wide: bool) -> i32 {
        let height = |part| match (part, wide) {
            (Part::Views, _) | (Part::Inputs, true) => 52,
            (Part::Inputs, false) => 100,
            (Part::Controls, true) => 61,
            (Part::Controls, false) => 94,
            (Part::Explanation, true) => 109,
            (Part::Explanation, false) => 138,
            // These two then stand beside the picture.
            (Part::Code | Part::Log, true) => 0,
            (Part::Code, false) if view.has_editor() => 400,
            (Part::Code, false) => 206,
            (Part::Log, false) => 250,
        };
        let picture = if wide { 450 } else { 388 };
        let shown = Part::NAMES.iter().filter(|(part, _)| self.has(*part));
        picture + shown.map(|(part, _)| height(*part)).sum::<i32>()
    }

    /// Reads a comma list. An empty one leaves only the picture.
    pub fn parse(list: &str) -> Option<Self> {
        let mut parts = 0;
        for name in list.split(',').map(str::trim).filter(|name| !name.is_empty()) {
            parts |= 1 << Part::named(name)? as u8;
        }
        Some(Self(parts))
    }

    pub fn print(self) -> String {
        let shown = Part::NAMES.iter().filter(|(part, _)| self.has(*part));
        shown.map(|(_, name)| *name).collect::<Vec<_>>().join(",")
    }
}

choice! {
    /// What a worksheet's table computes.
    Topic { Lcs = "lcs", EditDistance = "edit-distance", Alignment = "alignment", Rule = "rule" }
}
