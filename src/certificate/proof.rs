//! How a step is proved: a rule, with exactly the data that the rule takes.

use serde::{Deserialize, Serialize, Serializer, ser::SerializeMap};

use super::strict::objects;
use super::{Dual, NoSet, PairBlock, PointBlock, Rational, Rule};

/// Premises are the numbers of earlier steps.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Proof {
    Closed(ClosedForm),
    Monotone(usize),
    AsLines(usize),
    Angles(AngleRule, Vec<usize>),
    Split(Vec<usize>),
    Pillars(PillarRule, Vec<Case>),
    Sdp(Dual<PointBlock>),
    PairSdp(Dual<PairBlock>),
    SizeSdp(NoSet),
}

/// Declares some of the rules as a type of their own.
macro_rules! rules {
    ($(#[$doc:meta])* $name:ident: $($rule:ident),+) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum $name { $($rule),+ }

        impl $name {
            pub fn rule(self) -> Rule {
                match self { $(Self::$rule => Rule::$rule),+ }
            }

            pub fn of(rule: Rule) -> Option<Self> {
                [$(Self::$rule),+].into_iter().find(|own| own.rule() == rule)
            }
        }
    };
}

rules! {
    /// The rules that need nothing but the question.
    ClosedForm: Gerzon, Relative, Neumann, OneThird, OneFifth, Absolute, Negative, GlazyrinYu
}
rules! {
    /// The reductions to finitely many angles.
    AngleRule: AnglesLrs, AnglesNeumann
}
rules! {
    /// The pillar decompositions.
    PillarRule: Pillar, SharpPillar, PillarFifth
}

impl Proof {
    pub fn rule(&self) -> Rule {
        match self {
            Self::Closed(form) => form.rule(),
            Self::Monotone(_) => Rule::Monotone,
            Self::AsLines(_) => Rule::AsLines,
            Self::Angles(variant, _) => variant.rule(),
            Self::Split(_) => Rule::Split,
            Self::Pillars(variant, _) => variant.rule(),
            Self::Sdp(_) => Rule::Sdp,
            Self::PairSdp(_) => Rule::PairSdp,
            Self::SizeSdp(_) => Rule::SizeSdp,
        }
    }

    /// The points and the degree, if the rule is a semidefinite program.
    pub fn program(&self) -> Option<(usize, usize)> {
        match self {
            Self::Sdp(dual) => Some((dual.points, dual.degree)),
            Self::PairSdp(dual) | Self::SizeSdp(NoSet { dual, .. }) => Some((dual.points, dual.degree)),
            Self::Closed(_)
            | Self::Monotone(_)
            | Self::AsLines(_)
            | Self::Angles(..)
            | Self::Split(_)
            | Self::Pillars(..) => None,
        }
    }

    pub fn points(&self) -> Option<usize> {
        self.program().map(|(points, _)| points)
    }

    pub fn premises(&self) -> Vec<usize> {
        match self {
            Self::Closed(_) | Self::Sdp(_) | Self::PairSdp(_) | Self::SizeSdp(_) => vec![],
            Self::Monotone(premise) | Self::AsLines(premise) => vec![*premise],
            Self::Angles(_, premises) | Self::Split(premises) => premises.clone(),
            Self::Pillars(_, cases) => {
                cases.iter().flat_map(|case| &case.pillars).filter_map(|pillar| pillar.premise).collect()
            }
        }
    }
}

impl Serialize for Proof {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("rule", &self.rule())?;
        match self {
            Self::Closed(_) => {}
            Self::Monotone(premise) | Self::AsLines(premise) => map.serialize_entry("premise", premise)?,
            Self::Angles(_, premises) | Self::Split(premises) => map.serialize_entry("premises", premises)?,
            Self::Pillars(_, cases) => map.serialize_entry("cases", cases)?,
            Self::Sdp(dual) => dual.write_into(&mut map)?,
            Self::PairSdp(dual) => dual.write_into(&mut map)?,
            Self::SizeSdp(NoSet { dual, denominator, equations, cuts }) => {
                dual.write_into(&mut map)?;
                map.serialize_entry("denominator", denominator)?;
                map.serialize_entry("equations", equations)?;
                map.serialize_entry("cuts", cuts)?;
            }
        }
        map.end()
    }
}

/// One base size of a pillar decomposition.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Case {
    pub base: u64,
    pub bound: u64,
    #[serde(deserialize_with = "objects")]
    pub pillars: Vec<Pillar>,
}

/// The `count` pillars that have `n` signs in the minority, each of at most `size` lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Pillar {
    pub n: u64,
    pub count: u64,
    pub ell: Rational,
    pub beta: Rational,
    pub gamma: Rational,
    pub size: u64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub premise: Option<usize>,
}
