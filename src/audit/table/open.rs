//! The readings that the words over a number leave open.

use std::fmt::{self, Display};
use std::ops::BitOr;

/// A set of readings.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Open(u8);

impl Open {
    pub const UPPER: Self = Self(1);
    pub const LOWER: Self = Self(2);
    pub const EITHER: Self = Self(3);
    pub const EXACT: Self = Self(4);
    pub const NO_BOUND: Self = Self(8);

    /// Whether any of these readings is open.
    pub fn has(self, readings: Self) -> bool {
        self.0 & readings.0 != 0
    }

    pub fn is_one(self) -> bool {
        self.0.count_ones() == 1
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn within(self, readings: Self) -> Self {
        Self(self.0 & readings.0)
    }

    pub fn without(self, readings: Self) -> Self {
        Self(self.0 & !readings.0)
    }

    /// These readings if `condition` holds, and else none.
    pub fn when(self, condition: bool) -> Self {
        if condition { self } else { Self::default() }
    }
}

impl BitOr for Open {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

/// "upper bounds or exact values".
impl Display for Open {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let names = ["upper bounds", "lower bounds", "exact values", "no bounds at all"];
        let open = names.into_iter().enumerate().filter(|(bit, _)| self.0 >> bit & 1 == 1);
        f.write_str(&open.map(|(_, name)| name).collect::<Vec<_>>().join(" or "))
    }
}
