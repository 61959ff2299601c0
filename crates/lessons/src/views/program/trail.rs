//! Where a traceback stands. That is not what it reads: at (i, j) it looks at `dp[i-1][j]` and
//! `dp[i][j-1]`, or only at `X[i-1]` and `Y[j-1]`.

use super::cells::Address;
use super::recording::{Event, Recording};
use super::replay::Replay;

/// The name in an index such as `i - 1`, and the value that it has if the index is `key`.
fn variable(index: &str, key: i64) -> Option<(&str, i64)> {
    let (name, offset) = match index.split(' ').collect::<Vec<_>>()[..] {
        [name] => (name, 0),
        [name, "+", number] => (name, number.parse::<i32>().ok()?.into()),
        [name, "-", number] => (name, -i64::from(number.parse::<i32>().ok()?)),
        _ => return None,
    };
    let is_name = name.starts_with(char::is_alphabetic)
        && name.chars().all(|c| c.is_alphanumeric() || c == '_');
    is_name.then_some((name, key.saturating_sub(offset)))
}

/// Those of each index of a read.
fn variables<'r>(recording: &'r Recording, event: &Event) -> Option<Vec<(&'r str, i64)>> {
    let site =
        recording.site(event).filter(|site| site.outer.is_empty() && recording.is_read(event))?;
    site.indexes.iter().zip(&event.keys).map(|(index, key)| variable(index, key.whole()?)).collect()
}

/// The cells where the program stands after its last write, each with the step from which it does.
pub fn follow(recording: &Recording, replay: &Replay) -> Vec<(usize, u32)> {
    let reads = &replay.steps[replay.writes..];
    // One read is no traceback, and its `dp[n-1]` means just that cell.
    let walks = reads.len() > 1 && !replay.is_rolling;
    let place = |known: &[(&str, i64)]| {
        let address = known.iter().fold(Address::default(), |address, (_, key)| address.with(*key));
        replay.cells.find(address)
    };
    let of_step = |event: usize| variables(recording, &recording.events[event]).filter(|_| walks);
    // A traceback's own two names are those of its last read.
    let names = reads.last().and_then(|step| of_step(step.event)).filter(|names| names.len() == 2);
    let mut trail: Vec<(usize, u32)> = Vec::new();
    for (number, step) in reads.iter().enumerate() {
        let own = of_step(step.event).and_then(|known| place(&known)).or(step.cell);
        let until = reads.get(number + 1).map_or(recording.events.len(), |next| next.event);
        let compared = recording.events[step.event..until].windows(2).filter_map(|pair| {
            let [first, second] = [&pair[0], &pair[1]].map(|event| variables(recording, event));
            let known = [first?, second?].concat();
            let is_place =
                known.iter().map(|known| known.0).eq(names.as_ref()?.iter().map(|name| name.0));
            place(&known).filter(|_| is_place)
        });
        let from = replay.writes + number + 1;
        for (from, cell) in
            own.map(|cell| (from, cell)).into_iter().chain(compared.map(|cell| (from + 1, cell)))
        {
            if trail.last().is_none_or(|last| last.1 != cell) {
                trail.push((from, cell));
            }
        }
    }
    trail
}
