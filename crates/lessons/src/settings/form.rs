//! The form in which a teacher sets a problem of their own. Its fields are the settings of the task.

use lcs_lab_core::rule::whole_number;

use super::{Assignment, Editor, Name, Question, Settings, Unit, View, link, share};

const KEY: &str = "form";

impl Editor {
    /// The form as it was left, or else filled in from the rule and the input on screen.
    pub fn form(&self) -> Settings {
        if let Some(fragment) = self.store.text(KEY) {
            return link::parse(fragment).settings;
        }
        let Question { strings, unit, case, space, assignment, .. } =
            self.settings.spelled_out().question;
        let assignment = Assignment {
            solution: Some(assignment.text()),
            k: Some(self.settings.question.k()).filter(|_| self.settings.question.uses(2)).map(Ok),
            heading: assignment.heading,
            statement: assignment.statement,
            task: true,
            ..Assignment::default()
        };
        let question = Question {
            view: View::Recurrence,
            strings,
            unit,
            case,
            space,
            assignment,
            ..Question::default()
        };
        Settings { question, ..Settings::default() }
    }

    pub fn keep_form(&mut self, form: &Settings) {
        self.store.put_text(KEY, &link::print(form, 0));
    }
}

impl Settings {
    /// Types into one field of the form. An example of several numbers is a list.
    pub fn fill_in(&mut self, name: Name, text: &str) {
        self.set(name, Some(text).filter(|text| !text.is_empty() || name == Name::Solution));
        if matches!(name, Name::X | Name::Y) {
            let strings = &mut self.question.strings[..2];
            strings.iter_mut().for_each(|text| _ = text.get_or_insert_with(|| share("")));
            let is_list = |text: &super::Shared| {
                let mut items = text
                    .split(|c: char| c.is_whitespace() || ",;[]".contains(c))
                    .filter(|item| !item.is_empty());
                text.contains(',')
                    || items.clone().count() > 1 && items.all(|item| whole_number(item).is_some())
            };
            self.question.unit =
                if strings.iter().flatten().any(is_list) { Unit::Item } else { Unit::Char };
        }
    }
}
