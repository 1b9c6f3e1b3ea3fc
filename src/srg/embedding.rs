//! A graph as a two-distance set in one eigenspace: the weaker argument, which `prove --srg` makes.

use std::str::FromStr;

use super::parameters::{ParameterSet, Spectrum};
use crate::certificate::{InvalidValue, Question, StronglyRegular};
use crate::check::Verified;
use crate::check::strongly_regular::embedding;
use crate::prove::{Prover, Unproved};

/// A [`ParameterSet`] that meets the basic identities and has integer eigenvalues.
///
/// It parses from `351,140,73,44`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Parameters(ParameterSet);

impl Parameters {
    /// Fails with the identity that the parameters break, or if their eigenvalues are irrational.
    pub fn new(v: u64, k: u64, lambda: u64, mu: u64) -> Result<Self, InvalidValue> {
        ParameterSet::new(v, k, lambda, mu)?.try_into()
    }

    /// The two-distance set in the smaller eigenspace.
    pub(crate) fn question(&self) -> Question {
        self.embeddings()[0].1
    }

    fn embeddings(&self) -> Vec<(StronglyRegular, Question)> {
        embeddings(self.0).expect("that was tested when it was made")
    }
}

/// The eigenspaces in which the vertices are distinct, the smaller first.
fn embeddings(set: ParameterSet) -> Result<Vec<(StronglyRegular, Question)>, InvalidValue> {
    let spectrum = set.spectrum().map_err(|cause| {
        InvalidValue(format!("{set} fails the basic identities of a strongly regular graph: {cause}"))
    })?;
    let Spectrum::Integral(spectrum) = spectrum else {
        let values = set.irrational_eigenvalues();
        return Err(InvalidValue(format!("the eigenvalues {values} are irrational, which is out of scope")));
    };
    let embedded = spectrum.map(|(eigenvalue, _)| {
        let graph = set.with_eigenvalue(eigenvalue, false);
        embedding(&graph).map(|question| (graph, question))
    });
    if let [Err(fault), Err(_)] = &embedded {
        return Err(InvalidValue(format!("the graph gives no two-distance set: {fault}")));
    }
    let mut embeddings: Vec<_> = embedded.into_iter().flatten().collect();
    embeddings.sort_by_key(|(_, question)| question.dimension());
    Ok(embeddings)
}

impl TryFrom<ParameterSet> for Parameters {
    type Error = InvalidValue;

    fn try_from(set: ParameterSet) -> Result<Self, InvalidValue> {
        embeddings(set).map(|_| Self(set))
    }
}

impl FromStr for Parameters {
    type Err = InvalidValue;

    fn from_str(text: &str) -> Result<Self, InvalidValue> {
        text.parse::<ParameterSet>()?.try_into()
    }
}

impl Prover {
    /// A bound on the graph's vertices as a two-distance set. The certificate says whether that rules the graph out.
    ///
    /// The larger eigenspace is tried only if the smaller one does not rule it out.
    pub fn prove_strongly_regular(&self, parameters: &Parameters) -> Result<Verified, Unproved> {
        self.prove_embeddings(&parameters.embeddings())
    }
}
