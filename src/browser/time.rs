//! The clock and the display's frames.

use futures::channel::oneshot;
use leptos::prelude::{request_animation_frame, window};

/// Milliseconds since the page opened.
pub fn now() -> f64 {
    window().performance().expect("every browser has a clock").now()
}

/// Returns just before the next frame is painted.
pub async fn next_frame() {
    let (sender, receiver) = oneshot::channel();
    request_animation_frame(move || _ = sender.send(()));
    _ = receiver.await;
}
