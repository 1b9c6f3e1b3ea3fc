//! Stopping long work from another thread.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// A switch that stops the work which was given a clone of it. It cannot be switched back.
///
/// A solve stops after its current iteration. An exact check that has begun runs to its end.
///
/// ```
/// # #[cfg(feature = "generate")] {
/// use equicert::{Cancel, Family, Options, Prover, Question, Unproved};
///
/// let cancel = Cancel::new();
/// let prover = Prover::new(Options::new())?.cancelled_by(cancel.clone());
/// cancel.cancel();
/// assert_eq!(prover.prove(Question::new(400, Family::AllLines)?), Err(Unproved::Cancelled));
/// # }
/// # Ok::<(), equicert::InvalidValue>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Cancel(Arc<AtomicBool>);

impl Cancel {
    /// A switch that is off.
    pub fn new() -> Self {
        Self::default()
    }

    /// Asks the work to stop.
    pub fn cancel(&self) {
        self.0.store(true, Ordering::SeqCst);
    }

    /// Whether the work was asked to stop.
    pub fn is_cancelled(&self) -> bool {
        self.0.load(Ordering::SeqCst)
    }
}
