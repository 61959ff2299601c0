//! A failure in words, and as a result.

use lcs_lab_core::problems::Case;

use super::{Failure, Judge, in_small_letters};
use crate::input::shorten;
use crate::lesson::{Answer, Datum, Earlier, Judgement};
use crate::picture::{Action, Line};
use crate::settings::Trial;
use crate::text::{Text, strong};
use crate::views::program::answer::answer_of;
use crate::views::program::words;
use crate::views::recurrence::verdict;

impl<P> Judge<'_, P> {
    fn trial(&self, case: &Case) -> (Trial, Text) {
        let (shape, case) = (self.standard.shape, in_small_letters(case, &self.standard));
        let trial = Trial::of(&case, shape);
        let name =
            verdict::name_input(shape, trial.unit, [&trial.texts[0], &trial.texts[1]], case.k);
        (trial, name)
    }

    /// A sentence on `failure`, and a link that runs it.
    pub(super) fn describe(
        &self,
        Failure { case, ending, want, why, after }: &Failure,
    ) -> [Line; 2] {
        let (trial, input) = self.trial(case);
        let got = answer_of(ending, &ending.printed);
        let (deed, remark) = match &ending.exception {
            Some(exception) if exception.kind == "Timeout" => {
                (say!("does not end"), say!(" {}", words::fault(exception)))
            }
            Some(exception) => (say!("fails"), say!(" {}", words::fault(exception))),
            None => (
                say!("gives {}", strong(&Text::quote(got.spelled(40)))),
                why.as_ref().map_or(Text::default(), |why| say!(" {}", *why)),
            ),
        };
        let right = strong(&Answer::from(*want).to_string());
        let words = match after {
            Some(first) => say!(
                "After a call for {}, for {} it {}, but the answer is {}. Something is kept between calls, such as a memo that is global or a default argument.",
                self.trial(first).1,
                input,
                deed,
                right
            ),
            None => {
                let reason = verdict::reason(
                    &self.standard,
                    &in_small_letters(case, &self.standard),
                    trial.unit,
                );
                say!(
                    "For {}, your program {}, but the answer is {}.{}{}",
                    input,
                    deed,
                    right,
                    if ending.exception.is_none() { reason } else { Text::default() },
                    remark
                )
            }
        };
        [
            Line::note(words),
            Line::button(say!("Run it on {}", shorten(&input.plain(), 80)), Action::RunOn(trial)),
        ]
    }

    pub(super) fn judgement(&self, failure: &Failure) -> Judgement {
        let Trial { texts: [x, y], k, .. } = self.trial(&failure.case).0;
        let got = match answer_of(&failure.ending, &failure.ending.printed) {
            _ if failure.ending.exception.is_some() => None,
            Datum::Truth(holds) => Some(Answer::Truth(holds)),
            huge @ Datum::Other(_) if huge.is_number() => huge.huge().map(Answer::Number),
            Datum::Whole(number) => Some(Answer::Number(number as f64)),
            Datum::Float(number) => Some(Answer::Number(number)),
            Datum::Text(text) => Some(Answer::Text(text.to_string())),
            other => Some(Answer::Text(other.spelled(200))),
        };
        let after = failure
            .after
            .as_ref()
            .map(|first| self.trial(first).0)
            .map(|Trial { texts: [x, y], k, .. }| Earlier { x, y, k });
        Judgement::Failed { passed: false, x, y, k, got, want: failure.want.into(), after }
    }
}
