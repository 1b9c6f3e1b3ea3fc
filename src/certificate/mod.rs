//! The certificate file: its types, and strict reading and writing. No mathematics.
//!
//! `docs/format.md` is the specification.

mod bits;
mod claim;
mod configuration;
mod dual;
mod error;
mod evidence;
mod graph;
pub(crate) mod limits;
mod number;
mod proof;
mod read;
mod refutation;
mod rule;
mod signs;
mod step;
mod strict;
mod version;
mod words;
mod write;

pub(crate) use bits::Bits;
pub use claim::{Angle, Claim, Family, Products, Question};
pub(crate) use configuration::{Bases, Configuration, Normal, Part, Seidel};
pub(crate) use dual::{Dual, PairBlock, PairRow, PointBlock};
pub use error::{InvalidValue, ReadError};
pub use evidence::StronglyRegular;
pub(crate) use evidence::{TypeValue, Witness};
pub(crate) use graph::Graph;
pub(crate) use number::Long;
pub use number::Rational;
pub(crate) use proof::{AngleRule, Case, ClosedForm, Pillar, PillarRule, Proof};
pub(crate) use refutation::{Cut, Eigenspace, Equation, Flag, NoGraph, NoSet, SizeEquation};
pub use rule::{Rule, Theorem};
use serde::{Deserialize, Serialize};
pub(crate) use signs::{Pattern, PointRow, Type};
pub use step::Step;
pub(crate) use version::Version;

/// What the crate exports from here.
pub(crate) mod api {
    pub use super::{
        Angle, Certificate, Claim, Family, InvalidValue, Kind, Products, Question, Rational, ReadError, Rule,
        Step, StronglyRegular, Theorem,
    };
}

const FORMAT: &str = "equicert";

/// A claim with its evidence. Nothing in it can be believed until [`verify`](crate::verify) accepts it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Certificate {
    pub(crate) version: Version,
    pub(crate) claim: Claim,
    pub(crate) body: Body,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(untagged)]
pub(crate) enum Body {
    UpperBound {
        #[serde(skip_serializing_if = "Option::is_none")]
        strongly_regular: Option<StronglyRegular>,
        steps: Vec<Step>,
    },
    LowerBound {
        configuration: Configuration,
    },
    Witness {
        witness: Witness,
    },
    NoGraph {
        strongly_regular: StronglyRegular,
        refutation: NoGraph,
    },
}

impl Body {
    /// The lowest version that can hold this evidence.
    fn version(&self) -> Version {
        match self {
            Self::UpperBound { steps, .. } => {
                steps.iter().map(|step| step.rule().version()).fold(Version::One, Version::max)
            }
            Self::LowerBound { configuration } => match configuration {
                Configuration::Graph(_) | Configuration::Union(_) => Version::One,
                Configuration::Bases(_) | Configuration::Seidel(_) => Version::Two,
            },
            Self::Witness { .. } => Version::One,
            Self::NoGraph { refutation, .. } if refutation.cuts.is_empty() => Version::Two,
            Self::NoGraph { .. } => Version::Three,
        }
    }
}

/// What a certificate's `bound` means.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, strum::IntoStaticStr)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
#[non_exhaustive]
pub enum Kind {
    /// No set is larger.
    UpperBound,
    /// A set of this size exists.
    LowerBound,
    /// One semidefinite program cannot prove less. This bounds no set.
    Witness,
    /// No strongly regular graph has some parameters. The claim names the set that its vertices would form, and bounds nothing.
    NoGraph,
}

impl Kind {
    pub(crate) const ALL: [Self; 4] = [Self::UpperBound, Self::LowerBound, Self::Witness, Self::NoGraph];

    /// The name that files and the command line use.
    pub fn name(self) -> &'static str {
        self.into()
    }
}

impl Certificate {
    /// In the lowest version that can hold it, so that an older checker reads what it can.
    pub(crate) fn new(claim: Claim, body: Body) -> Self {
        Self { version: body.version(), claim, body }
    }

    /// The version of the format that the certificate is in.
    pub fn version(&self) -> u64 {
        self.version.number()
    }

    /// What the certificate claims. Its meaning depends on [`kind`](Self::kind).
    pub fn claim(&self) -> Claim {
        self.claim
    }

    /// Whether this is an upper bound, a lower bound, a witness, or a proof that there is no graph.
    pub fn kind(&self) -> Kind {
        match self.body {
            Body::UpperBound { .. } => Kind::UpperBound,
            Body::LowerBound { .. } => Kind::LowerBound,
            Body::Witness { .. } => Kind::Witness,
            Body::NoGraph { .. } => Kind::NoGraph,
        }
    }

    /// The conclusion about a strongly regular graph, if the certificate draws one.
    pub fn strongly_regular(&self) -> Option<StronglyRegular> {
        match self.body {
            Body::UpperBound { strongly_regular, .. } => strongly_regular,
            Body::NoGraph { strongly_regular, .. } => Some(strongly_regular),
            _ => None,
        }
    }

    /// The steps of an upper bound. The other kinds have none.
    pub fn steps(&self) -> &[Step] {
        match &self.body {
            Body::UpperBound { steps, .. } => steps,
            _ => &[],
        }
    }
}
