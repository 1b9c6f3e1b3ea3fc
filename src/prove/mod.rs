//! Chooses rules, prunes, caches and sweeps. It hands out only what the checker has accepted.

pub(crate) mod candidate;
mod deciding;
mod derivation;
pub(crate) mod folder;
mod method;
mod options;
pub(crate) mod outline;
mod plateau;
mod programs;
mod reach;
mod refute;
pub(crate) mod rows;
mod search;
mod settings;
mod strongly_regular;
pub(crate) mod sweep;
mod unproved;

use candidate::Scope;
use derivation::Derivation;
pub use folder::Found;
pub(crate) use folder::{Shard, file_by_claim};
pub use method::Method;
pub use options::Options;
use programs::Programs;
pub use reach::Reach;
pub use refute::Refutation;
pub use rows::{Bound, Row, Summary};
pub use search::Competitor;
pub use settings::Settings;
pub use sweep::{Sweep, SweepError, Swept};
pub use unproved::Unproved;

use crate::cancel::Cancel;
use crate::certificate::{Certificate, InvalidValue, Question};
use crate::check::{Checker, Verified, verify};
use crate::solve::Solution;

/// What the crate exports from here.
pub(crate) mod api {
    pub use super::{
        Bound, Competitor, Found, Method, Options, Prover, Reach, Refutation, Row, Settings, Summary, Sweep,
        SweepError, Swept, Unproved,
    };
}

/// A proof with no more steps, pillars and matrix entries than this is within the limits on a file.
const SURELY_READABLE: usize = 20_000;

/// Finds proofs. It remembers the programs that it has solved, so share one between questions and threads.
///
/// A certificate depends on the question and the options alone, not on what was proved before it.
pub struct Prover {
    options: Options,
    programs: Programs,
}

impl Prover {
    /// Fails if the number of points or the degree is out of range.
    pub fn new(options: Options) -> Result<Self, InvalidValue> {
        options.validate()?;
        Ok(Self { options, programs: Programs::default() })
    }

    /// Calls `listener` with a line of text after each iteration of a long solve.
    #[must_use]
    pub fn on_progress(mut self, listener: impl Fn(&str) + Send + Sync + 'static) -> Self {
        self.programs.listener = Some(Box::new(listener));
        self
    }

    /// Stops when `cancel` says so, with [`Unproved::Cancelled`] and never with a weaker bound.
    ///
    /// To go on afterwards, give it a new one. It keeps the programs that it had finished.
    #[must_use]
    pub fn cancelled_by(mut self, cancel: Cancel) -> Self {
        self.programs.cancel = cancel;
        self
    }

    /// The least upper bound that the method gives, with its certificate.
    pub fn prove(&self, question: Question) -> Result<Verified, Unproved> {
        self.options.admit(question)?;
        self.confirm(self.derive(question, self.scope())?.into_certificate())
    }

    /// Fails if the options are a mistake for this question: more points than its program can have, or a program
    /// whose proof no file could hold.
    pub fn admit(&self, question: Question) -> Result<(), InvalidValue> {
        self.options.admit(question)
    }

    pub(crate) fn go_on(&self) -> Result<(), Unproved> {
        if self.programs.cancel.is_cancelled() { Err(Unproved::Cancelled) } else { Ok(()) }
    }

    pub(crate) fn options(&self) -> &Options {
        &self.options
    }

    fn scope(&self) -> Scope {
        Scope::Method(self.options.method)
    }

    /// The checker's verdict, and for a large proof the reader's too, so that no file is written that cannot be read back.
    fn confirm(&self, certificate: Certificate) -> Result<Verified, Unproved> {
        if certificate.steps().iter().map(|step| derivation::size(&step.proof)).sum::<usize>()
            > SURELY_READABLE
        {
            let too_large =
                |error| Unproved::Inapplicable(format!("the proof is too large for one file: {error}"));
            Certificate::from_json(&certificate.to_json()).map_err(too_large)?;
        }
        Ok(self.checker().verify(certificate)?)
    }

    fn checker(&self) -> Checker {
        Checker::new().forbid(self.options.forbidden.iter().copied())
    }
}

/// The certificate of one solved program.
pub(crate) fn certify(question: Question, solution: Solution) -> Result<Verified, Unproved> {
    Ok(verify(Derivation::by_dual(question, &solution).into_certificate())?)
}
