//! What the page tells the user, outside the lesson.

mod file_error;
mod notices;
mod readings;
mod remark;
mod take_back;
mod toast_region;
mod working;

pub use file_error::FileErrorNotice;
pub use notices::Notices;
pub use readings::Readings;
pub use take_back::TakeBack;
pub use toast_region::ToastRegion;
pub use working::Working;
