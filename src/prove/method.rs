//! The named choices of rules.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};

use super::unproved::BadOptions;
use crate::certificate::InvalidValue;

/// Which rules compete for a bound.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize, strum::IntoStaticStr)]
#[serde(try_from = "String", into = "&str")]
#[strum(serialize_all = "kebab-case")]
#[non_exhaustive]
pub enum Method {
    /// The semidefinite program alone.
    Sdp,
    /// The pillar decomposition as King and Tang print it, with their finer analysis at 1/5 above dimension 60.
    Pillar,
    /// The smaller of those two, and Lemmens and Seidel's theorem at 1/3.
    Paper,
    /// The sharpened pillar decomposition, with each pillar bounded by any rule.
    SharpPillar,
    /// Every rule that the other options allow.
    #[default]
    Best,
}

impl Method {
    /// Every method.
    pub const ALL: &[Method] =
        &[Method::Sdp, Method::Pillar, Method::Paper, Method::SharpPillar, Method::Best];

    /// The name that the command line uses.
    pub fn name(self) -> &'static str {
        self.into()
    }
}

impl FromStr for Method {
    type Err = InvalidValue;

    fn from_str(name: &str) -> Result<Self, InvalidValue> {
        let unknown = || BadOptions::Method(name.into(), Self::ALL.iter().map(|it| it.name()).collect());
        Self::ALL.iter().copied().find(|method| method.name() == name).ok_or_else(|| unknown().into())
    }
}

impl TryFrom<String> for Method {
    type Error = InvalidValue;

    fn try_from(name: String) -> Result<Self, InvalidValue> {
        name.parse()
    }
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(self.name())
    }
}
