//! The prover, and the check that stands between it and its caller.

use super::candidate::Scope;
use super::derivation::Derivation;
use super::options::Options;
use super::programs::Programs;
use super::unproved::{Inapplicable, Unproved};
use crate::cancel::Cancel;
use crate::certificate::{Certificate, InvalidValue, Question};
use crate::check::{Checker, Verified};
use crate::progress::{Event, Progress};

/// A proof with no more steps, pillars and matrix entries than this is within the limits on a file.
const SURELY_READABLE: usize = 20_000;

/// Finds proofs. It remembers the programs that it has solved, so share one between questions and threads.
///
/// A certificate depends on the question and the options alone, not on what was proved before it.
#[derive(Default)]
pub struct Prover {
    pub(super) options: Options,
    pub(super) programs: Programs,
}

impl Prover {
    /// Fails if the number of points or the degree is out of range.
    pub fn new(options: Options) -> Result<Self, InvalidValue> {
        options.validate()?;
        Ok(Self { options, programs: Programs::default() })
    }

    /// Tells `progress` of its long solves and of the questions of a sweep, and stops when that is cancelled.
    #[must_use]
    pub fn progress(mut self, progress: Progress) -> Self {
        self.programs.progress = progress;
        self
    }

    /// Calls `listener` with a line of text after each iteration of a long solve.
    #[must_use]
    pub fn on_progress(self, listener: impl Fn(&str) + Send + Sync + 'static) -> Self {
        let progress = self.heard().clone().heard_by(move |event| {
            if let Event::Doing(line) = event {
                listener(line);
            }
        });
        self.progress(progress)
    }

    /// Stops when `cancel` says so, with [`Unproved::Cancelled`] and never with a weaker bound.
    ///
    /// To go on afterwards, give it a new one. It keeps the programs that it had finished.
    #[must_use]
    pub fn cancelled_by(self, cancel: Cancel) -> Self {
        let progress = self.heard().clone().cancelled_by(cancel);
        self.progress(progress)
    }

    /// The least upper bound that the method gives, with its certificate.
    pub fn prove(&self, question: Question) -> Result<Verified, Unproved> {
        self.options.admit(question)?;
        self.confirm(&self.derive(question, self.scope())?)
    }

    /// Fails if the options are a mistake for this question: more points than its program can have, or a program
    /// whose proof no file could hold.
    pub fn admit(&self, question: Question) -> Result<(), InvalidValue> {
        self.options.admit(question)
    }

    pub(crate) fn heard(&self) -> &Progress {
        &self.programs.progress
    }

    pub(crate) fn go_on(&self) -> Result<(), Unproved> {
        if self.heard().is_cancelled() { Err(Unproved::Cancelled) } else { Ok(()) }
    }

    pub(crate) fn options(&self) -> &Options {
        &self.options
    }

    /// Another prover with the same memory.
    pub(crate) fn with(&self, options: Options) -> Self {
        Self { options, programs: self.programs.clone() }
    }

    pub(super) fn scope(&self) -> Scope {
        Scope::Method(self.options.chosen_method())
    }

    pub(super) fn confirm(&self, derivation: &Derivation) -> Result<Verified, Unproved> {
        self.confirm_as(derivation.certificate(), derivation)
    }

    /// The checker's verdict, and for a large proof the reader's too, so that no file is written that cannot be read back.
    pub(super) fn confirm_as(&self, certificate: Certificate, of: &Derivation) -> Result<Verified, Unproved> {
        if of.size() > SURELY_READABLE {
            Certificate::from_json(&certificate.to_json()).map_err(Inapplicable::Unreadable)?;
        }
        Ok(self.checker().verify_given(certificate, &of.duals())?)
    }

    pub(super) fn checker(&self) -> Checker {
        Checker::new().forbid(self.options.forbidden().iter().copied())
    }
}
