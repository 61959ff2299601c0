//! What the native tests share: seeded random strings, the simplest solver, and a ready lesson.

use std::collections::BTreeSet;
use std::rc::Rc;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::algo::alignment::Scores;
use crate::engine::Progress;
use crate::errand::perform::perform;
use crate::errand::{Errand, Parcel, Report, Task};
use crate::lesson::{Data, Lesson, Refusal, prepare};
use crate::player::Player;
use crate::scheduler::at_once;
use crate::settings::{Settings, link};

/// The same `cases` inputs on every run.
pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(15),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// Up to `longest` of the letters A, B and C.
pub fn word(longest: usize) -> impl Strategy<Value = String> {
    prop::collection::vec(prop::char::range('A', 'C'), 0..=longest).prop_map(String::from_iter)
}

/// Small scores of either sign, so that ties are common.
pub fn scores() -> impl Strategy<Value = Scores> {
    (-1..=3_i64, prop::option::weighted(0.8, -3..=1_i64), -3..=1_i64)
        .prop_map(|(matched, mismatched, gap)| Scores { matched, mismatched, gap })
}

pub fn is_subsequence<T: PartialEq>(short: &[T], long: &[T]) -> bool {
    let mut rest = long.iter();
    short.iter().all(|wanted| rest.any(|symbol| symbol == wanted))
}

/// Every longest common subsequence of ASCII strings, straight from the definition.
pub fn every_lcs(first: &str, others: &[&str]) -> BTreeSet<String> {
    let pick = |mask: usize| {
        first.char_indices().filter(|(at, _)| mask >> at & 1 == 1).map(|(_, c)| c).collect()
    };
    let is_common = |picked: &String| {
        others.iter().all(|other| is_subsequence(picked.as_bytes(), other.as_bytes()))
    };
    let common: Vec<String> = (0..1 << first.len()).map(pick).filter(is_common).collect();
    let longest = common.iter().map(String::len).max();
    common.into_iter().filter(|picked| Some(picked.len()) == longest).collect()
}

pub fn lcs_length(x: &str, y: &str) -> usize {
    every_lcs(x, &[y]).first().map_or(0, String::len)
}

impl Errand for Report {
    fn check(&mut self) -> Report {
        std::mem::replace(self, Report::Percent(0))
    }
}

/// Does at once what the page sends to its worker.
pub fn run_here(task: Task, parcel: &Parcel) -> Box<dyn Errand> {
    let result = perform(task, parcel.clone(), &mut Progress::new(&mut |_| {}));
    Box::new(result.map_or_else(Report::Failed, Report::Done))
}

pub fn try_lesson(pairs: &[(&str, &str)]) -> Result<Rc<dyn Lesson>, Refusal> {
    let mut settings = Settings::default();
    for (name, value) in pairs {
        assert_eq!(settings.set(name, Some(value)), None);
    }
    at_once(|scheduler| prepare(settings.question, run_here, scheduler))
}

pub fn lesson(view: &str, x: &str, y: &str) -> Rc<dyn Lesson> {
    try_lesson(&[("view", view), ("x", x), ("y", y)]).expect("within the limit")
}

pub fn settle(player: &mut Player) {
    player.refresh();
    player.work(&|| true);
}

/// A player that has opened a link, and is ready.
pub fn opened(fragment: &str) -> Player {
    let mut player = Player::new(run_here);
    player.open(link::parse(fragment));
    settle(&mut player);
    player
}

pub fn json(data: &Data) -> serde_json::Value {
    match data {
        Data::Null => serde_json::Value::Null,
        Data::Flag(flag) => (*flag).into(),
        Data::Number(number) if number.fract() == 0.0 => (*number as i64).into(),
        Data::Number(number) => (*number).into(),
        Data::Text(text) => text.as_str().into(),
        Data::List(items) => items.iter().map(json).collect(),
        Data::Record(fields) => fields.iter().map(|(name, value)| (*name, json(value))).collect(),
    }
}

/// The reverse of [`crate::algo::symbols`].
pub fn spell(symbols: &[crate::Symbol]) -> String {
    symbols.iter().filter_map(|&symbol| char::from_u32(symbol)).collect()
}
