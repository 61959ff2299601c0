//! Draws the part of the call tree near the current call, and folds the rest into counts.

use super::{Call, CallTree};
use crate::picture::{
    Action, Detail, DisplayList, Entry, Figure, Part, Point, Pose, Rect, ShapeStyle, TextStyle,
    Viewport, bounded,
};
use crate::text::{Text, Tone, brief, count};

/// The least room for a level of the tree.
const LEVEL: i32 = 38;

/// What one table calls its calls.
pub trait Labels {
    /// As a sentence has it.
    fn name(&self, call: Call) -> Text;

    fn value(&self, call: Call) -> String;

    /// What stands in its box.
    fn lines(&self, call: Call) -> Vec<String>;

    /// The least pixels across for a call, and whether it has two lines.
    fn room(&self) -> (i32, bool);
}

pub struct Drawn {
    pub figure: Figure,
    /// Where the current call stands in it.
    pub current: Point,
}

struct Node {
    call: Call,
    depth: usize,
    parent: usize,
    open: bool,
    /// Its place across, counted in leaves.
    across: f32,
}

/// Chooses the calls to draw, each after its parent, to fill `columns` and `levels` at most.
/// Also returns how many calls of the chain lie above them.
fn choose(tree: &CallTree, chain: &[Call], columns: u64, levels: usize) -> (Vec<Node>, usize) {
    let fits = |call: &Call, spare: usize| {
        let size = tree.size(*call);
        size.leaves + spare as u64 <= columns && size.height as usize + spare <= levels
    };
    // Of more calls than there is room for, those near the chain's are drawn.
    let widest = columns as usize - 1;
    let breadth = |call| tree.fan_out(call).min(widest).saturating_sub(1) as u64;
    // The picture keeps still for as long as the steps stay inside the anchor's subtree.
    let whole =
        if fits(&chain[0], 0) { Some(0) } else { chain.iter().position(|call| fits(call, 2)) };
    let anchor = whole.unwrap_or(chain.len() - 1);
    let size = tree.size(chain[anchor]);
    let (mut used, height) =
        if whole.is_some() { (size.leaves, size.height as usize) } else { (1, 3) };
    let mut top = anchor;
    let most = if whole.is_some() { columns } else { columns.saturating_sub(3) };
    while top > 0 && anchor - top + height < levels {
        let more = breadth(chain[top - 1]);
        if used + more > most && (top < anchor || used > 1) {
            break;
        }
        top -= 1;
        used += more;
    }

    let inside = |call: Call| (chain[anchor].start..=chain[anchor].end).contains(&call.start);
    let mut nodes = vec![Node { call: chain[top], depth: 0, parent: 0, open: false, across: 0.0 }];
    for place in 0.. {
        let Some(&Node { call, depth, .. }) = nodes.get(place) else { break };
        let (all, more) = (tree.fan_out(call), breadth(call));
        let is_whole = whole.is_some() && inside(call);
        let next = chain.get(top + depth + 1).filter(|_| chain[top + depth] == call);
        let needed = is_whole || next.is_some() && top + depth < anchor;
        let begun = call.start < chain[anchor].start || inside(call);
        if all > 0 && (needed || (begun && depth + 1 < levels && used + more <= columns)) {
            used += if needed { 0 } else { more };
            nodes[place].open = true;
            let shown = if is_whole { all } else { all.min(widest) };
            let skipped = next.map_or(0, |next| next.number / shown * shown).min(all - shown);
            let node =
                |call| Node { call, depth: depth + 1, parent: place, open: false, across: 0.0 };
            nodes.extend(tree.children(call).skip(skipped).take(shown).map(node));
        }
    }
    (nodes, top)
}

/// Puts the leaves side by side and each parent over its children. Returns the number of leaves.
fn spread(nodes: &mut [Node]) -> usize {
    let leaves: Vec<_> =
        nodes.iter().filter(|node| !node.open).map(|node| node.call.start).collect();
    for place in (0..nodes.len()).rev() {
        let below: Vec<_> = nodes[place + 1..]
            .iter()
            .filter(|node| node.parent == place)
            .map(|node| node.across)
            .collect();
        nodes[place].across = match below[..] {
            [] => leaves.iter().filter(|&&start| start < nodes[place].call.start).count() as f32,
            [first, ..] => (first + below[below.len() - 1]) / 2.0,
        };
    }
    leaves.len()
}

pub fn draw(
    tree: &CallTree,
    labels: &dyn Labels,
    step: u64,
    room: Rect,
    viewport: &Viewport,
) -> Drawn {
    let chain: Vec<_> = tree.chain(step).collect();
    let current = chain[chain.len() - 1];
    let shows_cut = viewport.shows(Detail::Cut);
    let (least_width, is_tall) = labels.room();
    let level = match room.h {
        ..200 if least_width < 30 => LEVEL - 16,
        ..320 => LEVEL - 10,
        _ => LEVEL,
    } + if is_tall { 16 } else { 0 };
    let (mut nodes, above) = choose(
        tree,
        &chain,
        (room.w / least_width).max(4) as u64,
        ((room.h - 30) / level).max(4) as usize,
    );
    let leaves = spread(&mut nodes);

    let name = say!(
        "The call tree, at {}, {} deep",
        labels.name(current),
        count(chain.len() as u64, "call")
    );
    let mut drawn = Drawn { figure: Figure::new(room, &name), current: (0.0, 0.0) };
    let figure = &mut drawn.figure;
    let (width, height) = figure.size();
    let deepest = nodes[nodes.len() - 1].depth;
    let whole = above == 0 && nodes.iter().all(|node| node.open || node.call.is_base());
    let (head, foot) = if whole { (22.0, 16.0) } else { (34.0, 32.0) };
    let pitch = (
        (width / leaves as f32).min(least_width.max(76) as f32),
        ((height - head - foot) / deepest.max(1) as f32).min(74.0),
    );
    let size = match is_tall {
        true => ((pitch.0 - 7.0).min(least_width as f32 + 4.0), 31.0),
        false => {
            ((pitch.0 - 7.0).min(least_width.max(58) as f32), (pitch.1 * 0.6).clamp(17.0, 28.0))
        }
    };
    let type_size =
        (size.0 * 12.0 / (least_width as f32 - 7.0)).min(size.1 * 0.62).min(15.0) as i32;
    let centre = |node: &Node| {
        (
            width / 2.0 + pitch.0 * (node.across - (leaves as f32 - 1.0) / 2.0),
            head + pitch.1 * node.depth as f32,
        )
    };
    if above > 0 {
        let x = bounded(centre(&nodes[0]).0, 90.0, width - 90.0);
        let text = say!("↑ {} waiting above", count(above as u64, "call"));
        figure.drawing.text(TextStyle::sans(Tone::Path, 12), (x, 7.0), &text.plain());
    }

    for (place, node) in nodes.iter().enumerate() {
        let made = node.call;
        let at = centre(node);
        let parent = &nodes[node.parent];
        let waiting = made.start > step;
        // Before the first call, the whole outline shows what is to come.
        if waiting && step > 0 && node.depth > 0 && parent.call.start > step {
            continue;
        }
        if made == current {
            drawn.current = at;
        }
        let tone = match made {
            _ if waiting => Tone::Empty,
            _ if made == current => Tone::Write,
            _ if made.cut && shows_cut => Tone::Forgotten,
            _ if made.end > step => Tone::Path,
            _ if made.repeat => Tone::Hit,
            _ if made.is_base() => Tone::Quiet,
            _ => Tone::Plain,
        };
        let drawing = &mut figure.drawing;
        let part = |what, pose, entry| Some(Part { key: (what, made.start), pose, entry });
        let end = (at.0, at.1 - size.1 / 2.0);
        let mut badge =
            (at.0 + size.0 / 2.0 + 7.0 + 5.0 * labels.value(made).chars().count() as f32, at.1);
        if node.depth > 0 {
            let start = (centre(parent).0, centre(parent).1 + size.1 / 2.0);
            let style = match tone {
                Tone::Write | Tone::Path => ShapeStyle::line(Tone::Path, 2.0),
                Tone::Empty | Tone::Forgotten => ShapeStyle::RULE,
                _ => ShapeStyle::FAINT,
            };
            let edge = part("edge", Pose::line(start, end), Entry::Link);
            drawing.group(edge, |drawing| drawing.line(style, &[start, end]));
            // A value that has come back stands beside its way up.
            let side = if end.0 < start.0 { -8.0 } else { 8.0 };
            badge = (
                end.0 + (start.0 - end.0).clamp(-60.0, 60.0) * 0.2 + side,
                end.1 - (0.25 * (end.1 - start.1)).max(5.0) - 2.0,
            );
        }
        if made.end <= step {
            let tone =
                if matches!(tone, Tone::Write | Tone::Forgotten) { tone } else { Tone::Plain };
            let size = type_size.min(pitch.1 as i32 * 2 / 5);
            drawing.group(part("value", Pose::point(badge), Entry::From(at)), |drawing| {
                drawing.text(TextStyle::mono(tone, size).bold().halo(), badge, &labels.value(made));
            });
        }
        let children = nodes[1..].iter().filter(|child| child.parent == place).count();
        if node.open && children < tree.fan_out(made) {
            let text = say!("{} of its {}", children, count(tree.fan_out(made) as u64, "call"));
            drawing.text(
                TextStyle::sans(Tone::Quiet, 11).end().halo(),
                (at.0 - size.0 / 2.0 - 6.0, at.1),
                &text.plain(),
            );
        }
        drawing.group(part("call", Pose::point(at), Entry::From(centre(parent))), |drawing| {
            if made.end <= step && !node.open && !made.is_base() && !made.is_last_line() {
                let cut = shows_cut && (made.cut || made.repeat);
                fold(drawing, (at.0, at.1 + size.1 / 2.0), tree.size(made).calls - 1, cut);
            }
            let mut ring =
                |style| drawing.rounded_rect(style, at, (size.0 + 5.0, size.1 + 5.0), 8.0);
            if !waiting && made.repeat && tone != Tone::Forgotten {
                ring(ShapeStyle::line(Tone::Hit, 1.0));
            }
            if !waiting && made.cell.is_some() && viewport.pointed.or(viewport.picked) == made.cell
            {
                ring(ShapeStyle::line(Tone::Plain, 3.0));
            }
            draw_call(drawing, &labels.lines(made), tone, at, size, type_size);
        });
        if !waiting {
            let name = labels.name(made);
            let value = (made.end <= step).then(|| say!("gave {}", labels.value(made)));
            let again = if made.repeat { " again" } else { "" };
            figure.tell(&say!(
                "{}, at depth {}, {}{}",
                name,
                above + node.depth,
                value.unwrap_or(say!("is running")),
                again
            ));
            if let Some(cell) = made.cell {
                figure.target(at, size, &say!("Light every call of {}", name), Action::Pick(cell));
            }
        }
    }
    drawn
}

/// A call's box, with one line in it or two.
pub fn draw_call(
    drawing: &mut DisplayList,
    lines: &[String],
    tone: Tone,
    at: Point,
    size: Point,
    type_size: i32,
) {
    drawing.rounded_rect(ShapeStyle::boxed(tone), at, size, (size.1 / 3.0).min(6.0));
    let style = TextStyle::mono(tone, if lines.len() > 1 { 11 } else { type_size });
    for (place, line) in lines.iter().enumerate() {
        drawing.text(
            style,
            (at.0, at.1 + 13.0 * place as f32 - 6.5 * (lines.len() - 1) as f32),
            line,
        );
    }
}

/// A triangle that stands for `calls` more calls.
fn fold(drawing: &mut DisplayList, (x, y): Point, calls: u64, cut: bool) {
    let tone = if cut { Tone::Forgotten } else { Tone::Quiet };
    drawing
        .polygon(ShapeStyle::wash(tone, 1.0), &[(x, y), (x + 14.0, y + 9.0), (x - 14.0, y + 9.0)]);
    drawing.text(TextStyle::sans(tone, 10), (x, y + 16.0), &format!("+{}", brief(calls as i64)));
}
