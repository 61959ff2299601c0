//! The parts of a drawing glide from where the last step had them, or come and go.

use super::{Cue, Effect, Sprites, Transition};
use crate::picture::{DisplayList, Entry, Part, Pose};

/// When the parts of a picture make way, and when a new one comes in.
const EARLY: (f32, f32) = (0.0, 0.7);
const LATE: (f32, f32) = (0.7, 1.0);

/// Lifts each part of `drawing` that has moved or is new into a sprite, and adds those that are going.
pub fn connect(
    drawing: &mut DisplayList,
    last: &DisplayList,
    sprites: &mut Sprites,
    transition: Transition,
) {
    // Going back undoes what the later step did: so only a link both comes and goes either way.
    let as_if = |forward| Transition { forward, ..transition };
    for group in &mut drawing.groups {
        let part = group.part;
        let cue = match pose_in(last, part) {
            Some(was) => glide(was, part.pose, transition),
            None if transition.forward || part.entry == Entry::Link => enter(part, as_if(true)),
            None => None,
        };
        if let Some(cue) = cue {
            group.is_lifted = true;
            sprites.add_staying(cue, group.drawing.clone());
        }
    }
    for group in &last.groups {
        let part = group.part;
        let leaves = !transition.forward || part.entry == Entry::Link;
        if leaves
            && pose_in(drawing, part).is_none()
            && let Some(cue) = enter(part, as_if(false))
        {
            sprites.add(cue, group.drawing.clone());
        }
    }
}

fn pose_in(drawing: &DisplayList, part: Part) -> Option<Pose> {
    let namesakes = drawing.groups.iter().filter(|other| other.part.key == part.key);
    namesakes.map(|other| other.part.pose).reduce(|best, pose| {
        let is_closer = pose == part.pose || pose.overlap(part.pose) > best.overlap(part.pose);
        if is_closer { pose } else { best }
    })
}

fn glide(was: Pose, now: Pose, transition: Transition) -> Option<Cue> {
    let scale = (was.size.0 / now.size.0, was.size.1 / now.size.1);
    let offset = (was.at.0 - now.at.0, was.at.1 - now.at.1);
    let shear = (was.slant - scale.0 * now.slant) / now.size.1;
    let is_reshaped = scale != (1.0, 1.0) || shear != 0.0;
    (is_reshaped || offset != (0.0, 0.0)).then(|| Cue {
        // Those that only shift, and alike, then have one cue and share a sprite.
        origin: if is_reshaped { now.at } else { (0.0, 0.0) },
        scale,
        shear,
        // It always ends where this picture has it.
        reversed: false,
        ..Cue::new(Effect::Glide, offset, EARLY, transition)
    })
}

fn enter(part: Part, transition: Transition) -> Option<Cue> {
    let at = part.pose.at;
    let grow = |span| Cue::new(Effect::Enter, (0.0, 0.0), span, transition).scaled(at, 0.1);
    match part.entry {
        Entry::None => None,
        Entry::Drawn => Some(grow(LATE)),
        Entry::Link => Some(grow(EARLY)),
        Entry::From((x, y)) => {
            Some(Cue::new(Effect::Enter, (x - at.0, y - at.1), EARLY, transition))
        }
    }
}
