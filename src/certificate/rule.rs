//! The names of the rules, and the published theorems that some of them rest on.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize, Serializer};
use strum::{IntoStaticStr, VariantArray};

use super::{InvalidValue, Version};

/// A way to conclude a bound. `docs/format.md` states each with its side conditions.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Deserialize, IntoStaticStr, VariantArray,
)]
#[serde(try_from = "String")]
#[strum(serialize_all = "kebab-case")]
#[non_exhaustive]
pub enum Rule {
    /// r(r+1)/2 lines.
    Gerzon,
    /// r(1−α²)/(1−rα²) lines.
    Relative,
    /// 2r lines, unless 1/α is an odd integer.
    Neumann,
    /// The largest number of lines at 1/3.
    OneThird,
    /// The largest number of lines at 1/5.
    OneFifth,
    /// r(r+3)/2 points.
    Absolute,
    /// Two negative products.
    Negative,
    /// Glazyrin and Yu's closed form for two-distance sets.
    GlazyrinYu,
    /// A bound from a higher dimension.
    Monotone,
    /// A two-distance set with products ±α, as lines.
    AsLines,
    /// Finitely many angles matter above 2r+3 lines.
    AnglesLrs,
    /// Finitely many angles matter above 2r lines.
    AnglesNeumann,
    /// Two lines split the rest into two two-distance sets.
    Split,
    /// The pillar decomposition, as King and Tang print it.
    Pillar,
    /// The pillar decomposition, with each pillar in the base's complement.
    SharpPillar,
    /// The finer pillar decomposition at 1/5.
    PillarFifth,
    /// The k-point semidefinite program.
    Sdp,
    /// The semidefinite program whose rows hold a pair of points.
    PairSdp,
    /// No set has one exact size: the pair program with counting equations, and with cuts.
    SizeSdp,
}

impl Rule {
    /// Every rule.
    pub const ALL: &[Rule] = Self::VARIANTS;

    /// The name that files and the command line use.
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// The theorem that the rule takes on trust. The other rules are checked from first principles.
    pub fn cites(self) -> Option<Theorem> {
        match self {
            Rule::AnglesLrs => Some(Theorem::LarmanRogersSeidel),
            Rule::Neumann | Rule::AnglesNeumann => Some(Theorem::Neumann),
            Rule::OneThird => Some(Theorem::LemmensSeidelThird),
            Rule::PillarFifth => Some(Theorem::LemmensSeidelFifth),
            Rule::OneFifth => Some(Theorem::CaoKoolenLinYu),
            Rule::GlazyrinYu => Some(Theorem::GlazyrinYu),
            Rule::Gerzon
            | Rule::Relative
            | Rule::Absolute
            | Rule::Negative
            | Rule::Monotone
            | Rule::AsLines
            | Rule::Split
            | Rule::Pillar
            | Rule::SharpPillar
            | Rule::Sdp
            | Rule::PairSdp
            | Rule::SizeSdp => None,
        }
    }

    /// The first version of the format that has it.
    pub(super) fn version(self) -> Version {
        match self {
            Rule::SizeSdp => Version::Three,
            Rule::PairSdp => Version::Two,
            _ => Version::One,
        }
    }

    /// Whoever distrusts a rule distrusts its theorem, under whatever name it is used.
    pub(crate) fn is_among(self, forbidden: &[Rule]) -> bool {
        forbidden
            .iter()
            .any(|&other| other == self || (self.cites().is_some() && other.cites() == self.cites()))
    }
}

impl FromStr for Rule {
    type Err = InvalidValue;

    fn from_str(name: &str) -> Result<Self, InvalidValue> {
        Self::ALL.iter().copied().find(|rule| rule.name() == name).ok_or_else(|| {
            let names: Vec<_> = Self::ALL.iter().map(|rule| rule.name()).collect();
            InvalidValue(format!("unknown rule {name:?}; the rules are {}", names.join(", ")))
        })
    }
}

impl TryFrom<String> for Rule {
    type Error = InvalidValue;

    fn try_from(name: String) -> Result<Self, InvalidValue> {
        name.parse()
    }
}

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(self.name())
    }
}

impl Serialize for Rule {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name())
    }
}

/// A published theorem that a proof cites and the checker does not reprove.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Theorem {
    /// More than 2r+3 lines have an angle 1/a with a odd and a² ≤ 2r.
    LarmanRogersSeidel,
    /// More than 2r lines have an angle 1/a with a odd.
    Neumann,
    /// The largest number of lines at 1/3.
    LemmensSeidelThird,
    /// The largest number of lines at 1/5 with base size 6.
    LemmensSeidelFifth,
    /// The largest number of lines at 1/5.
    CaoKoolenLinYu,
    /// A closed form for two-distance sets.
    GlazyrinYu,
}

/// The short citation.
impl fmt::Display for Theorem {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(match self {
            Theorem::LarmanRogersSeidel => "Larman–Rogers–Seidel (1977)",
            Theorem::Neumann => "Neumann (Lemmens–Seidel 1973, Theorem 3.4)",
            Theorem::LemmensSeidelThird => "Lemmens–Seidel (1973, Theorem 4.5)",
            Theorem::LemmensSeidelFifth => "Lemmens–Seidel (1973, Theorem 5.7)",
            Theorem::CaoKoolenLinYu => "Cao–Koolen–Lin–Yu (2022)",
            Theorem::GlazyrinYu => "Glazyrin–Yu (arXiv:1611.09479, Corollary 4)",
        })
    }
}
