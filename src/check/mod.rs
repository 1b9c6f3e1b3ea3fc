//! The trusted kernel. It has no floats, no `unsafe` and no I/O, and takes no problem data from the file.
//!
//! Read it beside `docs/format.md`: start at [`Checker::verify`], then `steps`, then one file of `rules` at a time.
#![forbid(unsafe_code)]
#![deny(clippy::float_arithmetic)]

/// Fails with the message unless the condition holds.
macro_rules! require {
    ($condition:expr, $($message:tt)+) => {
        let holds: bool = $condition;
        if !holds {
            return Err($crate::check::Fault(format!($($message)+)));
        }
    };
}

pub(crate) mod blocks;
pub(crate) mod cut;
pub(crate) mod exact;
pub(crate) mod form;
pub(crate) mod lower;
pub(crate) mod no_graph;
mod premises;
pub(crate) mod psd;
pub(crate) mod refutation;
mod rejection;
pub(crate) mod rules;
pub(crate) mod space;
mod steps;
pub(crate) mod strongly_regular;
#[cfg(test)]
mod tests;
pub(crate) mod types;
pub(crate) mod witness;
pub(crate) mod work;

use std::collections::BTreeSet;

pub(crate) use rejection::Fault;
pub use rejection::Rejection;

use crate::certificate::{Body, Certificate, Claim, Kind, Rule, Theorem};

/// What the crate exports from here.
pub(crate) mod api {
    pub use super::{Checker, Rejection, Verified, verify};
}

/// Checks a certificate of any kind, with every rule allowed.
pub fn verify(certificate: Certificate) -> Result<Verified, Rejection> {
    Checker::new().verify(certificate)
}

/// A checker that accepts less than [`verify`] does.
#[derive(Clone, Debug, Default)]
pub struct Checker {
    forbidden: Vec<Rule>,
    kind: Option<Kind>,
}

impl Checker {
    /// Accepts every rule and every kind.
    pub fn new() -> Self {
        Self::default()
    }

    /// Rejects proofs that use one of these rules, or the cited theorem behind one.
    #[must_use]
    pub fn forbid(mut self, rules: impl IntoIterator<Item = Rule>) -> Self {
        self.forbidden.extend(rules);
        self
    }

    /// Rejects certificates of any other kind.
    #[must_use]
    pub fn only(mut self, kind: Kind) -> Self {
        self.kind = Some(kind);
        self
    }

    /// Recomputes the whole proof in exact arithmetic.
    pub fn verify(&self, certificate: Certificate) -> Result<Verified, Rejection> {
        self.verify_given(certificate, &[])
    }

    /// The same, but a program is not computed again if the very same step is in one of the `accepted`.
    pub(crate) fn verify_given(
        &self,
        certificate: Certificate,
        accepted: &[&Verified],
    ) -> Result<Verified, Rejection> {
        self.check_kind(certificate.kind())?;
        let Certificate { version, claim, .. } = certificate;
        match &certificate.body {
            Body::UpperBound { steps, strongly_regular } => {
                let accepted = Vec::from_iter(accepted.iter().flat_map(|verified| verified.0.steps()));
                steps::check(claim, steps, version, &self.forbidden, &accepted)?;
                if let Some(graph) = strongly_regular {
                    strongly_regular::check(claim, graph)?;
                }
            }
            Body::LowerBound { configuration } => lower::check(claim, configuration, version)?,
            Body::Witness { witness } => witness::check(claim, witness, version)?,
            Body::NoGraph { strongly_regular, refutation } => {
                no_graph::check(claim, strongly_regular, refutation, version)?;
            }
        }
        Ok(Verified(certificate))
    }

    fn check_kind(&self, found: Kind) -> Result<(), Fault> {
        let wanted = self.kind.unwrap_or(found);
        require!(found == wanted, "the kind is `{}`, not `{}`", found.name(), wanted.name());
        Ok(())
    }
}

/// A certificate that the checker has accepted. There is no other way to make one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verified(Certificate);

impl Verified {
    /// The certificate, to write it or to read its claim.
    pub fn certificate(&self) -> &Certificate {
        &self.0
    }

    /// The proved upper bound. No other kind of certificate has one.
    pub fn upper_bound(&self) -> Option<Claim> {
        (self.0.kind() == Kind::UpperBound).then_some(self.0.claim)
    }

    /// The size of the set that was proved to exist, if this is a lower bound.
    pub fn lower_bound(&self) -> Option<Claim> {
        (self.0.kind() == Kind::LowerBound).then_some(self.0.claim)
    }

    /// The rules that the proof uses.
    pub fn rules(&self) -> BTreeSet<Rule> {
        self.0.steps().iter().map(|step| step.proof.rule()).collect()
    }

    /// The published theorems that the proof takes on trust.
    pub fn cited_theorems(&self) -> BTreeSet<Theorem> {
        self.rules().into_iter().filter_map(Rule::cites).collect()
    }
}
