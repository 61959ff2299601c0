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

/// Lets the browser have its turn. A timer would wait 4 ms even when there is nothing to do.
pub async fn yield_now() {
    let Ok(channel) = web_sys::MessageChannel::new() else { return };
    let turn =
        js_sys::Promise::new(&mut |resolve, _| channel.port1().set_onmessage(Some(&resolve)));
    if channel.port2().post_message(&0.into()).is_ok() {
        _ = wasm_bindgen_futures::JsFuture::from(turn).await;
    }
    channel.port1().close();
}
