//! Options that take one of a few names, in a link, an attribute or a call to the engine.

use crate::Tie;
use crate::algo::affine::Mode;
use crate::algo::substitution::Matrix;

/// An option with named values. The names are public and never change.
pub trait Choice: Copy + PartialEq + 'static {
    /// Every value with its name. The first is the default.
    const NAMES: &'static [(Self, &'static str)];

    fn name(self) -> &'static str {
        let found = Self::NAMES.iter().find(|(value, _)| *value == self);
        found.map_or("", |(_, name)| name)
    }

    fn named(name: &str) -> Option<Self> {
        let mut names = Self::NAMES.iter();
        let found = names.find(|(_, known)| known.eq_ignore_ascii_case(name));
        found.map(|(value, _)| *value)
    }
}

/// Defines an enum that is a [`Choice`].
#[macro_export]
macro_rules! choice {
    ($(#[$doc:meta])* $kind:ident { $first:ident = $default:literal $(, $value:ident = $name:literal)* $(,)? }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        pub enum $kind {
            #[default]
            $first,
            $($value),*
        }

        impl $crate::symbols::Choice for $kind {
            const NAMES: &'static [(Self, &'static str)] =
                &[(Self::$first, $default) $(, (Self::$value, $name))*];
        }
    };
}

impl Choice for Tie {
    const NAMES: &'static [(Self, &'static str)] = &[(Self::Up, "up"), (Self::Left, "left")];
}

impl Choice for Mode {
    const NAMES: &'static [(Self, &'static str)] =
        &[(Self::Global, "global"), (Self::Local, "local"), (Self::Overlap, "overlap")];
}

impl Choice for Option<Matrix> {
    const NAMES: &'static [(Self, &'static str)] = &[
        (None, "none"),
        (Some(Matrix::Blosum62), "blosum62"),
        (Some(Matrix::Blosum50), "blosum50"),
        (Some(Matrix::Pam250), "pam250"),
        (Some(Matrix::DnaFull), "dnafull"),
    ];
}

choice! {
    /// One of the two strings.
    Side { X = "X", Y = "Y" }
}

impl Side {
    pub const BOTH: [Self; 2] = [Self::X, Self::Y];

    pub fn other(self) -> Self {
        if self == Self::X { Self::Y } else { Self::X }
    }
}
