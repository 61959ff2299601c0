//! A rule with no memo: the steps of its call tree, and then one for the last line.

mod draw;

use lcs_lab_core::rule::{Evaluation, Trace, Value};

use super::Recurrence;
use super::input::RuleInput;
use crate::lesson::call_tree::{Call, CallTree};
use crate::lesson::{Explanation, Lesson, Narrator, Operation, Outcome, Outline, Phase};
use crate::picture::{Picture, Viewport};
use crate::table::question::About;
use crate::table::{DpTable, Prompt};
use crate::text::{Notation, Text, Tone, chip, count, strong};
use crate::work::Scheduler;

/// The values of K by which the growth of the tree is shown, and the most work that one may take.
const LARGER: [i64; 2] = [20, 40];
const OPERATIONS: u64 = 50_000;

pub const TOO_MANY: &str = "With no memo this would make more than 2^53 calls, which is the limit. Make the input smaller, or choose Memoization.";

pub struct Recursion {
    rule: Recurrence,
    tree: CallTree,
    /// The most often that any one cell is called.
    most: u64,
    /// For some larger values of K, the calls without a memo and with one.
    growth: Vec<(i64, [u64; 2])>,
}

/// The calls without a memo and with one, for another K.
async fn calls_for(
    run: &Evaluation,
    input: &RuleInput,
    k: i64,
    scheduler: &Scheduler,
) -> Option<[u64; 2]> {
    let mut run = Evaluation::new(run.rule.clone(), input.with_k(k).for_rule(&run.rule)).ok()?;
    while !run.advance(OPERATIONS).ok()? {
        (run.operations() < OPERATIONS).then_some(())?;
    }
    let tree = CallTree::new(&run, &run.roots(&run.answer().ok()?), scheduler).await?;
    Some([tree.calls(), tree.calls_with_memo(u64::MAX)])
}

impl Recursion {
    /// There is none if it makes too many calls.
    pub async fn new(rule: Recurrence, input: &RuleInput, scheduler: &Scheduler) -> Option<Self> {
        let run = &rule.table.run;
        let mut tree = CallTree::new(run, &run.roots(&rule.answer), scheduler).await?;
        tree.repeats_bases = true;
        let most = tree.tally(tree.steps()).into_iter().max().unwrap_or(1);
        let mut growth = Vec::new();
        for k in LARGER.into_iter().filter(|_| run.rule.has_one_index && input.keys[0].len() <= 100)
        {
            let calls = calls_for(run, input, k, scheduler).await;
            growth.extend(calls.filter(|calls| calls[0] > tree.calls()).map(|calls| (k, calls)));
        }
        Some(Self { rule, tree, most, growth })
    }

    /// The evaluation of the cell that makes `call`, or of the last line.
    fn caller(&self, call: Call) -> Trace {
        call.caller.map_or_else(|| self.rule.answer.clone(), |cell| self.rule.table.run.trace(cell))
    }

    /// Its arguments and its value. It may lie outside the table.
    fn made(&self, call: Call) -> ([i64; 2], Value) {
        let run = &self.rule.table.run;
        match call.cell {
            Some(cell) => (run.arguments(cell), run.value(cell)),
            None if call.is_last_line() => ([0, 0], self.rule.answer.value.unwrap_or_default()),
            None => {
                let made = self.caller(call).calls[call.number];
                (made.cell, made.value)
            }
        }
    }

    fn name(&self, call: Call) -> Text {
        if call.is_last_line() { say!("answer") } else { self.rule.table.call(self.made(call).0) }
    }

    fn value(&self, call: Call) -> String {
        self.rule.table.spell(self.made(call).1)
    }

    fn explain_call(&self, step: u64) -> Explanation {
        let table = &self.rule.table;
        let call = self.tree.current(step);
        let (name, value) = (self.name(call), self.value(call));
        let to = call.caller.map_or(say!("the last line"), |caller| table.name(caller));
        let Some(cell) = call.cell else {
            return self.rule.explain_outside(self.made(call).0, value, to);
        };
        let words = table.explain(cell);
        let first = self.tree.first(cell).map_or(0, |[start, _]| start);
        let open = say!("{} = ?", name);
        let (kind, sentence, formula) = match (call.is_base(), step == call.end, call.repeat) {
            (true, _, false) => (
                "Base case",
                say!("{} It goes straight back to {}.", words.sentence, to),
                words.formula,
            ),
            (true, _, true) => (
                "Base case again",
                say!("Step {} asked this too. {}", first, words.sentence),
                words.formula,
            ),
            (false, true, _) => (
                "Return",
                say!("{} That goes back to {}, and nothing keeps it.", words.sentence, to),
                words.formula,
            ),
            (false, false, true) => {
                let more = count(self.tree.size(call).calls - 1, "more call");
                let sentence = say!(
                    "Step {} made this same call, but nothing was kept. Finding its {} again takes {}.",
                    first,
                    chip(Tone::Hit, &value),
                    more
                );
                ("Repeat", sentence, open)
            }
            (false, false, false) => ("New call", table.calling(cell), open),
        };
        Explanation::new(say!("{}, {}", kind, words.title), sentence, formula, words.code)
    }

    fn ending(&self) -> Explanation {
        let (calls, with_memo) = (self.tree.calls(), self.tree.calls_with_memo(u64::MAX));
        let lesson = match self.growth.last() {
            Some(&(k, [calls, with_memo])) => say!(
                "For K = {} it would take {}, and with a memo {}.",
                k,
                strong(&calls),
                with_memo
            ),
            None if with_memo < calls => say!("Remembering each answer would leave {}.", with_memo),
            None => say!("No call that makes calls came twice, so a memo would save nothing here."),
        };
        self.rule.conclusion(say!("That took {}. {}", strong(&count(calls, "call")), lesson))
    }
}

impl Lesson for Recursion {
    fn phases(&self) -> Vec<Phase> {
        vec![
            Phase { name: "Call and return", steps: self.tree.steps() },
            Phase { name: "Answer", steps: 1 },
        ]
    }

    fn outline(&self) -> Outline {
        Outline {
            least_height: 380,
            row: 10,
            holds_counts: !self.rule.table.run.rule.has_one_index,
            ..self.rule.outline()
        }
    }

    fn listings(&self, notation: Notation) -> Vec<String> {
        self.rule.listings(notation)
    }

    fn explain(&self, step: u64, _: Notation) -> Explanation {
        match step {
            0 => Explanation::new(
                say!("Just follow the rule"),
                say!(
                    "The last line makes a call, and each call makes its own, down to the base cases. {} is remembered, so watch for calls that come again.",
                    strong(&"Nothing")
                ),
                Text::default(),
                self.rule.header_line(),
            ),
            _ if step > self.tree.steps() => self.ending(),
            _ => self.explain_call(step),
        }
    }

    fn draw(&self, step: u64, viewport: &Viewport) -> Picture {
        self.picture(step, viewport)
    }

    fn log(&self, step: u64, _: Notation) -> [Text; 3] {
        if step > self.tree.steps() {
            return self.rule.answer_row();
        }
        let call = self.tree.current(step);
        let deed = match (step == call.end, call.repeat) {
            (true, _) => say!("return {}", self.value(call)),
            (false, true) => say!("repeat"),
            (false, false) => say!("call"),
        };
        let line =
            call.cell.filter(|_| step == call.end).map(|cell| self.rule.table.log(cell)[1].clone());
        [self.name(call), line.unwrap_or_default(), deed]
    }

    fn operation(&self, step: u64) -> Option<Operation<'_>> {
        let call = Some(self.tree.current(step)).filter(|call| !call.is_base() && step > 1)?;
        match step {
            _ if step == call.start => {
                let words = say!("The next call is {}. Has it been made before?", self.name(call));
                let hint =
                    "Look for the same call in the tree so far, or at its count in the table.";
                Some(Operation::Whether(Prompt { words, hint, cell: None }, call.repeat))
            }
            // The table already shows what a repeat returns.
            _ if step == call.end && !call.repeat => {
                Operation::in_table(&self.rule, About::Return(call.cell?))
            }
            _ => None,
        }
    }

    fn result(&self) -> Outcome {
        Outcome { calls: Some(self.tree.calls() as f64), ..self.rule.result() }
    }

    fn table(&self) -> Option<&dyn DpTable> {
        Some(&self.rule)
    }
}
