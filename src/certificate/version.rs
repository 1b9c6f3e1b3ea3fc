//! The versions of the format. Each is the one before with more rules, kinds and room.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Version {
    One = 1,
    Two = 2,
    Three = 3,
}

impl Version {
    pub const NEWEST: Self = Self::Three;

    pub fn numbered(number: u64) -> Option<Self> {
        [Self::One, Self::Two, Self::Three].into_iter().find(|version| version.number() == number)
    }

    pub fn number(self) -> u64 {
        self as u64
    }

    /// The limit on a file's work. The other `limits` are the same in every version.
    pub const fn most_work(self) -> u128 {
        match self {
            Self::One => 300_000_000,
            Self::Two => 500_000_000,
            Self::Three => 1_000_000_000,
        }
    }
}

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.number().fmt(f)
    }
}
