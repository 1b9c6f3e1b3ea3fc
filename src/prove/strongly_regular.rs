//! Ruling out a strongly regular graph by a bound on one two-distance set.

use std::str::FromStr;

use super::{Prover, Unproved};
use crate::certificate::{Body, InvalidValue, Question, StronglyRegular};
use crate::check::Verified;
use crate::check::strongly_regular::embedding;
use crate::srg::{ParameterSet, Spectrum};

/// Parameters (v, k, λ, μ) of a strongly regular graph that meet the basic identities and have integer eigenvalues.
///
/// They parse from `351,140,73,44`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Parameters {
    /// The eigenspaces in which the vertices are distinct, the smaller first.
    embeddings: Vec<(StronglyRegular, Question)>,
}

impl Parameters {
    /// Fails with the identity that the parameters break, or if their eigenvalues are irrational.
    pub fn new(v: u64, k: u64, lambda: u64, mu: u64) -> Result<Self, InvalidValue> {
        let set = ParameterSet::new(v, k, lambda, mu)?;
        let spectrum = match set.spectrum() {
            Spectrum::Integral(spectrum) => spectrum,
            Spectrum::Impossible(cause) => {
                return Err(InvalidValue(format!(
                    "{set} fails the basic identities of a strongly regular graph: {cause}"
                )));
            }
            Spectrum::Irrational(values) => {
                return Err(InvalidValue(format!(
                    "the eigenvalues {values} are irrational, which is out of scope"
                )));
            }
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
        Ok(Self { embeddings })
    }

    /// The two-distance set in the smaller eigenspace.
    pub(crate) fn question(&self) -> Question {
        self.embeddings[0].1
    }
}

impl FromStr for Parameters {
    type Err = InvalidValue;

    fn from_str(text: &str) -> Result<Self, InvalidValue> {
        let [v, k, lambda, mu] = text.parse::<ParameterSet>()?.numbers();
        Self::new(v, k, lambda, mu)
    }
}

impl Prover {
    /// A bound on the graph's vertices as a two-distance set. The certificate says whether that rules the graph out.
    ///
    /// The larger eigenspace is tried only if the smaller one does not rule it out.
    pub fn prove_strongly_regular(&self, parameters: &Parameters) -> Result<Verified, Unproved> {
        self.prove_embeddings(&parameters.embeddings)
    }

    /// The least bound on any of the two-distance sets, which are not none. It stops at one that rules the graph out.
    pub(crate) fn prove_embeddings(
        &self,
        embeddings: &[(StronglyRegular, Question)],
    ) -> Result<Verified, Unproved> {
        self.options.admit(embeddings[0].1)?;
        let mut attempts = vec![];
        for &(graph, question) in embeddings {
            let attempt = self
                .derive(question, self.scope())
                .map(|found| (StronglyRegular { ruled_out: found.claim.bound < graph.v, ..graph }, found));
            let settled = attempt.as_ref().is_ok_and(|(graph, _)| graph.ruled_out);
            attempts.push(attempt);
            if settled {
                break;
            }
        }
        attempts.sort_by_key(|attempt| attempt.as_ref().map_or(u64::MAX, |(_, found)| found.claim.bound));
        let (graph, derivation) = attempts.swap_remove(0)?;
        let mut certificate = derivation.into_certificate();
        if let Body::UpperBound { strongly_regular, .. } = &mut certificate.body {
            *strongly_regular = Some(graph);
        }
        self.confirm(certificate)
    }
}
