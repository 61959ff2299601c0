//! Marking: each link that a class has handed in, judged afresh against the task's own.

mod links;
pub mod roll;

use lcs_lab_core::rule;
use serde::Serialize;

use self::roll::Entry;
use crate::classroom::mark_work;
use crate::export::tables::{self, TextTable};
use crate::input::shorten;
use crate::lesson::Judgement;
use crate::settings::{Goal, Question, Settings, View, catalog, link};
use crate::text::Text;
use crate::views::recurrence::verdict::{self, Feedback};
use crate::views::{self, program};
use crate::work::{Engine, Python, Scheduler};

/// What was found in one link. The names that are serialized are public.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Row {
    pub name: Option<String>,
    /// There is none for a row that could not be judged.
    pub passed: Option<bool>,
    /// Whether it is work on another task than the one that was set.
    pub altered: bool,
    #[serde(skip)]
    pub task: String,
    /// The smallest failing input, the first wrong cell, or why it was not judged.
    #[serde(skip)]
    pub finding: String,
    #[serde(skip)]
    pub fragment: Option<String>,
    /// Whether it is a program that the teacher has yet to allow.
    #[serde(skip)]
    pub is_waiting: bool,
}

impl Row {
    pub fn unjudged(Entry { name, mut fragments }: Entry) -> Self {
        let finding = "Marking was cancelled before this row.".into();
        Self { name, fragment: fragments.pop(), finding, ..Self::default() }
    }

    pub fn result(&self) -> &'static str {
        match self.passed {
            _ if self.altered => "Changed the task",
            Some(true) => "Passed",
            Some(false) => "Not passed",
            None => "Not judged",
        }
    }
}

/// The settings of a task's link, or why it sets no task.
pub fn task(text: &str) -> Result<Option<Settings>, &'static str> {
    if text.trim().is_empty() {
        return Ok(None);
    }
    let link = links::find(text).pop().ok_or(
        "The task link has no settings after a #. Copy it from the address bar of the task.",
    )?;
    let link::Link { settings, notices, .. } = link::parse(&link.fragment);
    if !notices.is_empty() {
        return Err(
            "The task link has a setting that cannot be read. Open it, and the page says which.",
        );
    }
    match settings.work().is_some() || settings.question.goal().is_some() {
        true => Ok(Some(settings)),
        false => Err("The task link sets no problem, and no table to fill."),
    }
}

fn describe(settings: &Settings) -> String {
    let question = &settings.question;
    match (settings.work(), question.view) {
        (Some(_), View::Tabulation) => "The LCS table, by hand".into(),
        (Some(_), _) => format!("{}, by hand", catalog::heading(question)),
        (None, View::Program) if question.goal().is_some() => {
            format!("{}, as a program", catalog::heading(question))
        }
        (None, _) => catalog::heading(question),
    }
}

fn finding(Feedback { judgement, exception, .. }: Feedback) -> Option<String> {
    let Judgement::Failed { x, y, k, got, want, after, .. } = judgement else { return None };
    let named = [("X", x), ("Y", y)]
        .into_iter()
        .filter(|(_, text)| !text.is_empty())
        .map(|(name, text)| format!("{name} = {}", shorten(&text, 40)));
    let input: Vec<_> = named.chain(k.map(|k| format!("K = {k}"))).collect();
    let input = if input.is_empty() { "an empty input".into() } else { input.join(" and ") };
    let deed = match (got, exception.as_deref()) {
        (Some(got), _) => format!("gives {}", shorten(&got.to_string(), 40)),
        (None, Some("Timeout")) => "does not end".into(),
        (None, Some(kind)) => format!("raises {}", shorten(kind, 40)),
        (None, None) => "fails".into(),
    };
    Some(format!(
        "For {input} it {deed}{}. The answer is {want}.",
        if after.is_some() { " on a second call" } else { "" }
    ))
}

/// Whether a student has done anything in it, so that it is not just a task's link.
fn has_work(settings: &Settings) -> bool {
    let Question { assignment, program, .. } = &settings.question;
    let is_written = |text: &str| !text.trim().is_empty();
    [assignment.rule.as_deref(), program.source.as_deref(), settings.work()]
        .into_iter()
        .flatten()
        .any(|text| is_written(text))
}

/// All that decides a table's values, however its strings are spaced.
fn table_key(settings: &Settings) -> Option<String> {
    let mut settings = settings.spelled_out();
    let rules = settings.question.rules();
    for text in settings.question.strings.iter_mut().flatten() {
        *text = rules.split(text).take(1000).collect::<Vec<_>>().join("\0").into();
    }
    settings.work_key()
}

/// How the work in `own` is on another task than the one that was `set`, if it is.
fn alteration(set: &Settings, own: &Settings) -> Option<&'static str> {
    let [set_goal, own_goal] = [set, own].map(|settings| settings.question.goal());
    match (set.work(), own.work()) {
        (Some(_), None) => Some("The task is a table to fill, and this is none."),
        (None, Some(_)) => Some("This is a table filled by hand, and the task is to write code."),
        _ if set_goal != own_goal => Some(match own_goal {
            Some(Goal::Solution(_)) => "The solution in its link is not the task’s.",
            _ => "Its problem is not the task’s.",
        }),
        (Some(_), Some(_)) if table_key(set) != table_key(own) => {
            Some("Its table is for another input than the task’s.")
        }
        _ => None,
    }
}

pub struct Marker<'a, E, P> {
    pub task: Option<&'a Settings>,
    pub engine: &'a E,
    /// There is none until the teacher allows programs to run.
    pub python: Option<&'a P>,
    pub scheduler: &'a Scheduler,
}

impl<E: Engine, P: Python> Marker<'_, E, P> {
    /// Of several links the last with work in it counts, since a form may repeat the task's.
    pub async fn mark(&self, Entry { name, mut fragments }: Entry) -> Row {
        let is_own = |fragment: &String| {
            let settings = link::parse(fragment).settings;
            has_work(&settings) && Some(&settings) != self.task
        };
        if fragments.len() > 1 && fragments.iter().any(is_own) {
            fragments.retain(is_own);
            fragments.dedup();
        }
        let mut row =
            self.mark_link(Row { name, fragment: fragments.pop(), ..Row::default() }).await;
        if !fragments.is_empty() {
            let note = format!("This is the last of the row’s {} links.", fragments.len() + 1);
            row.finding = format!("{} {note}", row.finding).trim_start().into();
        }
        row
    }

    async fn mark_link(&self, row: Row) -> Row {
        let Some(mut link) = row.fragment.as_deref().map(link::parse) else {
            return Row {
                finding: "There is no link to LCS Lab in this row, or it was cut off before its #."
                    .into(),
                ..row
            };
        };
        // A student may have tried the table by hand after writing the rule.
        if self.task.is_some_and(|task| task.work().is_none())
            && link.settings.question.assignment.rule.is_some()
        {
            link.settings.filled = None;
        }
        let own = &link.settings;
        let row = Row { task: describe(own), ..row };
        let is_task = own.work().is_some() || own.question.view.has_editor();
        if !is_task || link.omitted && own.work().is_some() {
            return Row {
                finding: "The link holds no rule, program or table of the student’s.".into(),
                ..row
            };
        }
        let set = self.task.unwrap_or(own);
        if let Some(finding) = alteration(set, own) {
            return Row { passed: Some(false), altered: true, finding: finding.into(), ..row };
        }
        if own.question.view == View::Program && self.python.is_none() {
            return Row {
                is_waiting: true,
                finding: "A program runs only when you say so.".into(),
                ..row
            };
        }
        match self.judge(set, own).await {
            Ok(fault) => {
                Row { passed: Some(fault.is_none()), finding: fault.unwrap_or_default(), ..row }
            }
            Err(finding) => Row { finding, ..row },
        }
    }

    /// What is wrong with the work in `own` on the task that was `set`, or why that cannot be told.
    async fn judge(&self, set: &Settings, own: &Settings) -> Result<Option<String>, String> {
        if let Some(work) = own.work() {
            let question = set.taught();
            let lesson = match question.view {
                View::Recurrence => views::prepare_coursework(&question, self.scheduler).await,
                _ => views::prepare(&question, self.engine, self.scheduler).await,
            };
            let marked = mark_work(&*lesson.map_err(|refusal| refusal.message)?, work);
            return marked.map(|fault| fault.as_ref().map(Text::plain)).map_err(|why| why.plain());
        }
        let goal = set.question.goal().ok_or("The link names no problem to judge it by.")?;
        let mut question = Question {
            view: own.question.view,
            program: own.question.program.clone(),
            ..set.question.clone()
        };
        (question.assignment.problem, question.assignment.rule) =
            (goal.problem(), own.question.assignment.rule.clone());
        let feedback = match (
            self.python.filter(|_| question.view == View::Program),
            &question.assignment.rule,
        ) {
            (Some(_), _)
                if question
                    .program
                    .source
                    .as_ref()
                    .is_none_or(|source| source.trim().is_empty()) =>
            {
                return Ok(Some("There is no program in it.".into()));
            }
            (Some(python), _) => {
                python.forget();
                program::check::check(&question, python, self.scheduler).await
            }
            (None, None) => return Ok(Some("No rule was written.".into())),
            (None, Some(text)) => match rule::parse(text) {
                Err(error) => return Ok(Some(error.describe(text))),
                Ok(_) => verdict::check(&question, self.scheduler).await,
            },
        };
        feedback.map(finding).ok_or_else(|| "Check could not try it on any input.".into())
    }
}

/// The failures that several rows share, the commonest first, each with those rows.
pub fn common_failures(rows: &[Row]) -> Vec<Vec<&Row>> {
    let mut failed: Vec<_> =
        rows.iter().filter(|row| row.passed == Some(false) && !row.altered).collect();
    failed.sort_by_key(|row| (&row.task, &row.finding));
    let alike = failed.chunk_by(|a, b| (&a.task, &a.finding) == (&b.task, &b.finding));
    let mut groups: Vec<_> = alike.filter(|group| group.len() > 1).map(<[_]>::to_vec).collect();
    groups.sort_by_key(|group| std::cmp::Reverse(group.len()));
    groups
}

/// Each link leads to `page`, whatever address the student gave.
pub fn csv(rows: &[Row], page: &str) -> String {
    let heads = ["Name", "Task", "Result", "Finding", "Link"].map(|head| say!(head)).into();
    let line = |row: &Row| {
        let link = row.fragment.as_ref().map(|fragment| format!("{page}#{fragment}"));
        [
            row.name.clone().unwrap_or_default(),
            row.task.clone(),
            row.result().into(),
            row.finding.clone(),
            link.unwrap_or_default(),
        ]
        .map(Text::quote)
        .into()
    };
    tables::csv(&[TextTable {
        name: "Marks",
        rows: [heads].into_iter().chain(rows.iter().map(line)).collect(),
    }])
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
