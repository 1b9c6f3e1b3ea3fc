//! What became of a parameter set, and why.

use crate::certificate::Body;
use crate::check::Verified;
use crate::render::counted;

/// The argument that settled a parameter set, or the last one that was tried.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Argument {
    /// The count of edges, the complement's parameters, and whole multiplicities.
    Identities,
    /// The graph is complete, empty, a union of cliques or the complement of one, and exists.
    Imprimitive,
    /// The eigenvalues are irrational, and nothing further is tried.
    Irrational,
    /// The Krein conditions.
    Krein,
    /// The absolute bound.
    Absolute,
    /// The program of the kind `no-graph`.
    Program,
    /// A conference graph needs v to be a sum of two squares.
    Conference,
}

impl Argument {
    /// The word with which a reason begins.
    pub fn name(self) -> &'static str {
        match self {
            Self::Identities => "identities",
            Self::Imprimitive => "imprimitive",
            Self::Irrational => "irrational",
            Self::Krein => "Krein",
            Self::Absolute => "absolute bound",
            Self::Program => "program",
            Self::Conference => "conference",
        }
    }
}

/// The answer for one parameter set.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Decision {
    /// Whether it is proved that no strongly regular graph has the parameters.
    pub ruled_out: bool,
    /// The argument that decided.
    pub argument: Argument,
    /// How it decided, with the numbers.
    pub reason: String,
    /// The certificate, if the program ruled the graph out. The other arguments fit in their `reason`.
    pub proof: Option<Verified>,
}

impl Decision {
    pub(super) fn ruled_out(argument: Argument, reason: impl Into<String>) -> Self {
        Self { ruled_out: true, ..Self::not_ruled_out(argument, reason) }
    }

    pub(super) fn not_ruled_out(argument: Argument, reason: impl Into<String>) -> Self {
        Self { ruled_out: false, argument, reason: reason.into(), proof: None }
    }

    /// Whether the program was tried, and did not rule the set out.
    pub(super) fn stands_the_program(&self) -> bool {
        self.argument == Argument::Program && !self.ruled_out
    }

    pub(super) fn proved(proof: Verified) -> Self {
        let reason = match &proof.certificate().body {
            Body::NoGraph { refutation, .. } => {
                let blocks = refutation.eigenspaces.iter().flat_map(|part| &part.blocks);
                let squares = counted(blocks.map(|block| block.squares.len()).sum(), "square");
                let cuts = match refutation.cuts.len() {
                    0 => String::new(),
                    count => format!(" and {}", counted(count, "cut")),
                };
                format!("a certificate on {} points with {squares}{cuts}", refutation.points)
            }
            _ => proof.certificate().statement(),
        };
        Self { proof: Some(proof), ..Self::ruled_out(Argument::Program, reason) }
    }
}
