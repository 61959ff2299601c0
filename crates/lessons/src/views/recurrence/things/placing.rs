//! Where a problem's drawing goes: beside a square table, or in a band above any other.

use lcs_lab_core::problems::Thing;

use super::Stand;
use crate::cell::Cell;
use crate::lesson::StepState;
use crate::picture::{Board, GAP, Picture, Rect, Viewport, fits_whole};
use crate::table::Reads;
use crate::views::recurrence::Recurrence;
use crate::views::recurrence::draw::ASIDE;

/// The least height of a band, and the least width beside a table, in pixels.
const LEAST_BAND: i32 = 70;
const LEAST_SIDE: i32 = 250;

impl Recurrence {
    fn is_answered(&self, now: StepState) -> bool {
        now.is_last && self.review.is_right && self.filling.stuck.is_none()
    }

    /// The room of the table and that of the drawing, if they can stand side by side.
    pub fn side_by_side(&self, board: &Board, viewport: &Viewport) -> Option<[Rect; 2]> {
        let room = viewport.room;
        let is_square = board.row_of.is_none() && board.corner.j <= board.corner.i + 1;
        let (left, right) = room.cut_right((room.w * 40 / 100).max(LEAST_SIDE), GAP);
        (self.review.thing.is_some() && is_square && room.is_wide() && fits_whole(board, left))
            .then_some([left, right])
    }

    /// The height of the band. Until the end there is none where it would cost the table its wholeness.
    pub fn band(&self, board: &Board, now: StepState, room: Rect) -> Option<i32> {
        let leaves_it_whole = |&height: &i32| {
            let rest = Rect { h: room.h - height - 4, ..room };
            let beside = rest.is_wide().then(|| rest.cut_right(ASIDE.width, GAP).0);
            fits_whole(board, beside.unwrap_or(rest.cut_bottom(ASIDE.height, 6).0))
        };
        let most = match (board.row_of, self.review.thing.as_ref()?) {
            (Some(_), Thing::Squares(_)) => (room.h * 48 / 100).min(260),
            (Some(_), _) => (room.h * 36 / 100).min(170),
            (None, _) => (room.h * 30 / 100).min(170),
        };
        let is_wanted = self.is_answered(now) || room.h >= 420 && !leaves_it_whole(&0);
        (LEAST_BAND..=most)
            .rev()
            .step_by(6)
            .find(leaves_it_whole)
            .or(is_wanted.then_some(most.max(LEAST_BAND)))
    }

    /// Draws the problem's input, or at the end the thing itself. `read` are the places in X that this step reads.
    pub fn draw_thing(&self, picture: &mut Picture, now: StepState, read: Vec<usize>, room: Rect) {
        let Some((case, thing)) = self.review.case.as_ref().zip(self.review.thing.as_ref()) else {
            return;
        };
        let is_known =
            |&j: &usize| self.review.is_right && now.known_from(Cell::new(0, j)).is_some();
        let known = (1..=self.corner().j.min(super::MOST)).take_while(is_known).count();
        picture.figures.push(super::draw(
            thing,
            Stand { case, is_done: self.is_answered(now), read, known },
            room,
        ));
    }
}
