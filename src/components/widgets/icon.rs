use leptos::prelude::*;

#[derive(Clone, Copy)]
pub enum Icon {
    Logo,
    First,
    Back,
    Forward,
    Play,
    Pause,
    Last,
    File,
    Close,
    Expand,
}

impl Icon {
    /// In a box of 16 by 16.
    fn outline(self) -> &'static str {
        match self {
            Self::Logo => "M13 13 3.5 3.5M3 10V3h7",
            Self::First => "M3 3v10M13 3v10L5.5 8z",
            Self::Back => "M10.5 3 5 8M5 8l5.5 5",
            Self::Forward => "M5.5 3 11 8M11 8l-5.5 5",
            Self::Play => "M4.5 3v10L12 8z",
            Self::Pause => "M4 3h2v10H4zM10 3h2v10h-2z",
            Self::Last => "M13 3v10M3 3v10l7.5-5z",
            Self::File => "M2 12.5v-9h4L7.5 5H13v2M2 12.5 4 7h10.5l-2 5.5z",
            Self::Expand => "M9.5 2.5h4v4M13.5 2.5 9.5 6.5M6.5 13.5h-4v-4M2.5 13.5l4-4",
            Self::Close => "m4 4 8 8M12 4l-8 8",
        }
    }
}

#[component]
pub fn IconView(icon: Icon) -> impl IntoView {
    view! {
        <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
            <path d=icon.outline() />
        </svg>
    }
}
