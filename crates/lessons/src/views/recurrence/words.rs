//! What the steps of a learner's rule say.

use lcs_lab_core::memo::{Event, Moment};
use lcs_lab_core::rule::token::{self, Class};
use lcs_lab_core::rule::{Call, Span, State, Substitution, Trace};

use super::Recurrence;
use super::table::RuleTable;
use crate::cell::{Cell, coordinates, pointer};
use crate::input::shorten;
use crate::lesson::{Explanation, Refusal, StepState, TableStep};
use crate::settings::Side;
use crate::table::{DpTable, quote};
use crate::text::{Text, Tone, chip, count, strong};

/// The most characters of a line with its values filled in.
const LONGEST_FORMULA: usize = 84;
/// The log names the line only if no cell takes more operations than this.
const LIGHT: u64 = 5000;

/// Some of a rule's text on one line, without its comments.
fn tidy(text: &str) -> String {
    let mut tidy = String::new();
    for token in token::scan(text) {
        match token.class {
            Class::Space | Class::Newline | Class::Comment if tidy.ends_with(' ') => {}
            Class::Space | Class::Newline | Class::Comment => tidy.push(' '),
            _ => tidy.push_str(token.text),
        }
    }
    tidy
}

impl RuleTable {
    /// Counting from 1.
    pub fn line(&self, span: Span) -> usize {
        span.line(&self.run.rule.text)
    }

    /// "1 + min(↑ 3, ← 3) = 4". The calls of `cell` have their directions.
    pub fn formula(&self, cell: Option<Cell>, trace: &Trace) -> Text {
        let rule = &self.run.rule.text;
        let shown = &trace.shown;
        let mut formula = Text::default();
        let mut from = shown.span.start;
        for Substitution { span, values, cell: call } in &shown.substitutions {
            if formula.length() > LONGEST_FORMULA {
                break;
            }
            let before = rule.get(from..span.start).unwrap_or_default();
            formula.push_quoted(&shorten_code(before), None);
            let mut spelled: Vec<_> = values.iter().map(|&value| self.spell(value)).collect();
            if spelled.len() > 6 {
                spelled.splice(3.., ["…".into()]);
                if let [winner] = trace.sources[..]
                    && trace.value.map(|value| value.number) == Some(winner.value.number)
                {
                    spelled.extend([self.spell(winner.value), "…".into()]);
                }
            }
            formula.push(&match (call, cell) {
                (Some(_), Some(_)) if self.run.rule.has_one_index => chip(Tone::Read, &spelled[0]),
                (Some(call), Some(cell)) => chip(
                    Tone::Read,
                    &say!("{} {}", pointer(self.run.arguments(cell), *call), spelled[0]),
                ),
                (Some(call), None) => chip(Tone::Read, &self.call(*call)),
                (None, _) => Text::quote(spelled.join(", ")),
            });
            from = span.end;
        }
        let is_cut = shown.substitutions.last().is_some_and(|last| last.span.end > from);
        let rest = if is_cut { " …" } else { rule.get(from..shown.span.end).unwrap_or_default() };
        formula.push_quoted(&shorten_code(rest), None);
        let value = trace.value.map(|value| self.spell(value)).unwrap_or_default();
        match formula.plain() == value {
            true => chip(Tone::Write, &value),
            false => say!("{} = {}", formula, chip(Tone::Write, &value)),
        }
    }

    /// "X[4] is e and Y[4] is i, so line 4 does not hold. ", or nothing.
    fn reading(&self, trace: &Trace) -> Text {
        let symbol = |&(side, index): &(Side, usize)| {
            let string = &self.strings[side as usize];
            let place = match self.run.input.width {
                Some(width) => format!("[{}][{}]", index / width, index % width),
                None => format!("[{index}]"),
            };
            say!(
                "{}{} is {}",
                string.name,
                place,
                quote::symbol(string, index + 1).toned(Tone::Write)
            )
        };
        let symbols = self.symbols_read(trace);
        let read = match &symbols[..] {
            [] => return Text::default(),
            [only] => symbol(only),
            [first, second] => say!("{} and {}", symbol(first), symbol(second)),
            _ => return say!("It reads several symbols. "),
        };
        let Some((span, holds)) = trace.condition else { return say!("{}. ", read) };
        // A condition may be about only the first of them.
        let named = token::scan(&self.run.rule.text[span.start..span.end]);
        let joint = match named.filter(|token| matches!(token.text, "X" | "Y")).count() {
            named if named >= symbols.len() => ", so",
            _ => ";",
        };
        let outcome = if holds { "holds" } else { "does not hold" };
        say!("{}{} the test on line {} {}. ", read, joint, self.line(span), outcome)
    }

    /// "Line 6 gives 4, from f(4, 5)."
    fn giving(&self, trace: &Trace) -> Text {
        let from = match &trace.sources[..] {
            [] if trace.calls.is_empty() => say!(", with no call"),
            [] => Text::default(),
            [only] => say!(", from {}", self.call(only.cell)),
            [a, b] => say!(", from both {} and {}", self.call(a.cell), self.call(b.cell)),
            all => say!(", from {} together", count(all.len() as u64, "call")),
        };
        let value = trace.value.map(|value| self.spell(value)).unwrap_or_default();
        say!("Line {} gives {}{}.", self.line(trace.shown.span), value, from)
    }

    /// "X[4] is e. It calls f(3), and then f(2)."
    pub fn calling(&self, cell: Cell) -> Text {
        let trace = self.run.trace(cell);
        let calls = match &trace.calls[..] {
            [only] => self.call(only.cell),
            [a, b] => say!("{}, and then {}", self.call(a.cell), self.call(b.cell)),
            all => say!("{} and {} more", self.call(all[0].cell), all.len() as u64 - 1),
        };
        say!("{}It calls {}.", self.reading(&trace), calls)
    }

    /// The words of the step that writes `cell`.
    pub fn explain(&self, cell: Cell) -> Explanation {
        let trace = self.run.trace(cell);
        Explanation::new(
            self.title(cell),
            say!("{}{}", self.reading(&trace), self.giving(&trace)),
            say!("{} = {}", self.name(cell), self.formula(Some(cell), &trace)),
            (0, self.line(trace.shown.span) - 1),
        )
    }

    /// The log's row for writing `cell`.
    pub fn log(&self, cell: Cell) -> [Text; 3] {
        let line = match self.run.heaviest() <= LIGHT {
            true => say!("{}", self.line(self.run.trace(cell).shown.span)),
            false => Text::default(),
        };
        let way = self.run.source(cell).map(|to| pointer(coordinates(cell), coordinates(to)));
        let way = way.map_or(Text::default(), |way| say!("{} ", way));
        [self.name(cell), line, say!("{}{}", way, self.spell(self.run.value(cell)))]
    }
}

/// What stands in place of a step's words while the rule does not run.
pub fn explain_refusal(refusal: &Refusal) -> Explanation {
    let sentence = match refusal.partial {
        Some(_) => "The table shows every cell that can be worked out, and where the rule fails.",
        None => "The message under the rule says why. The table follows as soon as it runs.",
    };
    Explanation {
        title: say!("The rule does not run"),
        sentence: say!(sentence),
        ..Explanation::default()
    }
}

fn shorten_code(code: &str) -> String {
    let code = tidy(code);
    match code.char_indices().nth(40) {
        Some((end, _)) => format!("{}…", &code[..end]),
        None => code,
    }
}

impl Recurrence {
    pub(super) fn words(&self, now: StepState) -> Explanation {
        let table = &self.table;
        match now.kind {
            TableStep::Open => self.opening(now),
            TableStep::Fill(cell) => table.explain(cell),
            TableStep::Stuck { cell, unfilled } => Explanation {
                title: say!("Stuck: this order does not work"),
                sentence: say!(
                    "{} reads {}, which is not filled yet. Each cell must come after all that it reads. Choose another order.",
                    chip(Tone::Write, &table.name(cell)),
                    chip(Tone::Removed, &table.name(unfilled))
                ),
                formula: Text::default(),
                ..table.explain(cell)
            },
            TableStep::Call(moment) => self.explain_call(moment),
            _ if now.is_last => self.ending(now),
            TableStep::Answer => Explanation {
                title: say!("The last line gives {}", self.spelled_answer()),
                sentence: say!(
                    "{} That is only a number: the arrows lead back through the choices that made it.",
                    table.giving(&self.answer)
                ),
                ..self.ending(now)
            },
            TableStep::Move(number) => {
                let cell = self.way.moves[number - 1];
                let onward = match self.way.sources(&table.run, cell)[..] {
                    [next] => say!(
                        "{}, so step {}",
                        table.name(next),
                        pointer(coordinates(cell), coordinates(next))
                    ),
                    [a, b] => say!(
                        "both {} and {}, so the way back branches",
                        table.name(a),
                        table.name(b)
                    ),
                    ref all => {
                        say!("{}, so the way back branches", count(all.len() as u64, "cell"))
                    }
                };
                let sentence = say!(
                    "{}Its value came from {}.",
                    table.reading(&table.run.trace(cell)),
                    onward
                );
                let title = say!("Tracing back from {}", table.name(cell));
                Explanation { title, sentence, ..table.explain(cell) }
            }
        }
    }

    pub(super) fn spelled_answer(&self) -> String {
        self.answer.value.map(|value| self.table.spell(value)).unwrap_or_default()
    }

    /// The call of a step, as its caller made it.
    fn call_of(&self, moment: Moment) -> Call {
        let caller = moment.caller.map(|caller| self.table.run.trace(caller));
        caller.as_ref().unwrap_or(&self.answer).calls[moment.number]
    }

    /// Its arguments, which may lie outside the table.
    pub(super) fn called(&self, moment: Moment) -> [i64; 2] {
        moment.cell.map_or_else(|| self.call_of(moment).cell, |cell| self.table.run.arguments(cell))
    }

    pub(super) fn header_line(&self) -> (usize, usize) {
        (0, self.table.line(self.table.run.rule.header) - 1)
    }

    fn opening(&self, now: StepState) -> Explanation {
        let ways: Vec<_> = self.filling.ways.iter().map(|&way| pointer([0, 0], way)).collect();
        let order = match (self.table.run.rule.has_one_index, &self.filling.ways[..]) {
            (true, [[_, way]]) if *way < 0 && self.filling.stuck.is_none() => "from left to right",
            (true, [_]) if self.filling.stuck.is_none() => "from right to left",
            _ => self.filling.words,
        };
        let ways = ways.join(" ");
        let (title, sentence) = match now.memo {
            Some(_) => (
                "Memoization starts from the last line",
                say!(
                    "It makes only the calls that the answer needs, so it needs no order. A {} stores each value, so that none is worked out twice.",
                    strong(&"memo")
                ),
            ),
            _ if self.cells() == 0 => (
                "Only base cases",
                say!(
                    "No cell makes a call, so each has its value at once, and there is none to fill."
                ),
            ),
            _ if self.filling.stuck.is_some() => (
                "Will this order work?",
                say!(
                    "The base cases are given. Tabulation will go {}, and the rule reads {}.",
                    order,
                    ways
                ),
            ),
            _ if ways.is_empty() => (
                "Any order works",
                say!("The rule reads only base cases, which are given. Tabulation goes {}.", order),
            ),
            _ => (
                "An order that works",
                say!(
                    "The base cases are given. The rule reads {}, so tabulation goes {}: all that a cell reads is then filled before it.",
                    ways,
                    order
                ),
            ),
        };
        Explanation::new(say!(title), sentence, Text::default(), self.header_line())
    }

    /// The words of a call outside the table, whose `value` goes `to` its caller.
    pub(super) fn explain_outside(
        &self,
        arguments: [i64; 2],
        value: String,
        to: Text,
    ) -> Explanation {
        let name = self.table.call(arguments);
        Explanation::new(
            say!("Base case: {}", name),
            say!(
                "This call lies outside the table. It makes no call, and returns {} to {}.",
                value,
                to
            ),
            say!("{} = {}", name, chip(Tone::Write, &value)),
            self.header_line(),
        )
    }

    fn explain_call(&self, moment: Moment) -> Explanation {
        let table = &self.table;
        let run = &self.table.run;
        let to = moment.caller.map_or(say!("the last line"), |caller| table.name(caller));
        let Some(cell) = moment.cell else {
            let call = self.call_of(moment);
            return self.explain_outside(call.cell, table.spell(call.value), to);
        };
        let words = table.explain(cell);
        let value = table.spell(run.value(cell));
        let (kind, sentence, formula) = match moment.event {
            Event::Enter => {
                let sentence = say!("The memo has nothing yet. {}", table.calling(cell));
                ("First visit", sentence, say!("{} = ?", table.name(cell)))
            }
            Event::Base => (
                "Base case",
                say!("{} It goes straight back to {}.", words.sentence, to),
                words.formula,
            ),
            Event::Hit => {
                let solved = self.memo.known_from(cell).unwrap_or(0);
                let value = chip(Tone::Hit, &value);
                let sentence = say!(
                    "Step {} already solved this. The memo hands its {} to {}, and no work is done twice.",
                    solved,
                    value,
                    to
                );
                let title = say!("Memo hit, {}", words.title);
                let formula = say!("{} = {}", table.name(cell), value);
                return Explanation::new(title, sentence, formula, self.header_line());
            }
            Event::Solve => {
                let giving = table.giving(&run.trace(cell));
                (
                    "Return",
                    say!("{} The memo stores that, and it goes back to {}.", giving, to),
                    words.formula,
                )
            }
        };
        Explanation::new(say!("{}, {}", kind, words.title), sentence, formula, words.code)
    }

    pub(super) fn ending(&self, now: StepState) -> Explanation {
        let table = &self.table;
        let Moment { cells, calls, .. } = self.memo.end;
        let cost = match now.memo {
            Some(_) => {
                say!("{} of {} and {}", cells, count(self.cells(), "cell"), count(calls, "call"))
            }
            _ => count(self.cells(), "cell"),
        };
        let end = self
            .way
            .path
            .last()
            .filter(|_| !self.way.branches)
            .map(|&cell| (cell, table.run.state(cell)));
        let meaning = match (&self.review.witness, end) {
            (Some(witness), _) => say!("{}.", *witness),
            (None, Some((cell, State::Solved))) if table.run.trace(cell).sources.len() > 1 => {
                say!(
                    "{} is made from several cells, so no one path leads on from it.",
                    table.name(cell)
                )
            }
            (None, Some((cell, _))) if self.moves() > 0 => {
                say!("The path ends at {}.", table.name(cell))
            }
            (None, _) => table.giving(&self.answer),
        };
        self.conclusion(say!("{} It took {}.", meaning, cost))
    }

    /// The words of the last step, around its `sentence`.
    pub(super) fn conclusion(&self, sentence: Text) -> Explanation {
        let table = &self.table;
        let value = shorten(&self.spelled_answer(), 18);
        let title = match self.review.right_answer {
            Some(right) => say!("Your rule gives {}, not {}", value, table.spell(right)),
            None if !self.review.is_right && self.has_goal => {
                say!("Done: your rule gives {}", value)
            }
            None => say!("Done: the answer is {}", value),
        };
        Explanation::new(
            title,
            sentence,
            say!("answer = {}", table.formula(None, &self.answer)),
            (0, table.line(self.answer.shown.span) - 1),
        )
    }

    pub(super) fn answer_row(&self) -> [Text; 3] {
        [
            say!("answer"),
            say!("{}", self.table.line(self.answer.shown.span)),
            say!("{}", self.spelled_answer()),
        ]
    }

    pub(super) fn log_row(&self, stage: TableStep) -> [Text; 3] {
        let table = &self.table;
        let row = |name, outcome| [name, Text::default(), outcome];
        match stage {
            TableStep::Fill(cell) => table.log(cell),
            TableStep::Stuck { cell, unfilled } => {
                row(table.name(cell), say!("needs {}", table.name(unfilled)))
            }
            TableStep::Call(moment @ Moment { event, .. }) => match (event, moment.cell) {
                (_, None) => row(table.call(self.called(moment)), say!("base case")),
                (Event::Enter, Some(cell)) => row(table.name(cell), say!("call")),
                (_, Some(cell)) => {
                    let [name, line, value] = table.log(cell);
                    match event {
                        Event::Hit => {
                            row(name, say!("hit: {}", table.spell(table.run.value(cell))))
                        }
                        Event::Base => [name, line, say!("return {}", value)],
                        _ => [name, line, say!("store {}", value)],
                    }
                }
            },
            TableStep::Open | TableStep::Answer => self.answer_row(),
            TableStep::Move(number) => {
                let cell = self.way.moves[number - 1];
                let onward = match self.way.sources(&table.run, cell)[..] {
                    [next] => table.name(next),
                    ref all => count(all.len() as u64, "cell"),
                };
                row(table.name(cell), say!("back to {}", onward))
            }
        }
    }
}
