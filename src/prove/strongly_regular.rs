//! A bound on the vertices of a strongly regular graph, as a two-distance set.

use super::{Prover, Unproved};
use crate::certificate::{Body, Question, StronglyRegular};
use crate::check::Verified;

impl Prover {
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
        let mut certificate = derivation.certificate();
        if let Body::UpperBound { strongly_regular, .. } = &mut certificate.body {
            *strongly_regular = Some(graph);
        }
        self.confirm_as(certificate, &derivation)
    }
}
