//! Long work's line to its caller: it tells how far it has come, and hears when to stop.

use std::fmt::{self, Display};
use std::sync::Arc;

use crate::cancel::Cancel;

/// What long work tells while it runs. Events may come from several threads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event<'a> {
    /// There are this many jobs in all, and none is done yet.
    Total(usize),
    /// This many more jobs are done.
    Done(usize),
    /// What is being done now. The next such line replaces it.
    Doing(&'a str),
    /// A line that is worth keeping, such as a warning.
    Note(&'a str),
}

type Listener = Arc<dyn Fn(Event) + Send + Sync>;

/// Who hears how long work is getting on, and the switch that stops it. By default, nobody and none.
///
/// ```
/// use equicert::{Cancel, Event, Progress};
///
/// let progress = Progress::default().cancelled_by(Cancel::new()).heard_by(|event| {
///     if let Event::Doing(line) = event {
///         eprintln!("{line}");
///     }
/// });
/// ```
#[derive(Clone, Default)]
pub struct Progress {
    listener: Option<Listener>,
    cancel: Cancel,
}

impl Progress {
    /// Calls `listener` with each event.
    #[must_use]
    pub fn heard_by(self, listener: impl Fn(Event) + Send + Sync + 'static) -> Self {
        Self { listener: Some(Arc::new(listener)), ..self }
    }

    /// Stops the work when `cancel` says so.
    #[must_use]
    pub fn cancelled_by(self, cancel: Cancel) -> Self {
        Self { cancel, ..self }
    }

    /// Whether the work was asked to stop.
    pub fn is_cancelled(&self) -> bool {
        self.cancel.is_cancelled()
    }

    pub(crate) fn total(&self, jobs: usize) {
        self.tell(Event::Total(jobs));
    }

    pub(crate) fn done(&self, jobs: usize) {
        self.tell(Event::Done(jobs));
    }

    pub(crate) fn doing(&self, line: impl Display) {
        self.tell(Event::Doing(&line.to_string()));
    }

    pub(crate) fn note(&self, line: impl Display) {
        self.tell(Event::Note(&line.to_string()));
    }

    fn tell(&self, event: Event) {
        if let Some(listener) = &self.listener {
            listener(event);
        }
    }
}

impl fmt::Debug for Progress {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Progress").field("cancel", &self.cancel).finish_non_exhaustive()
    }
}

/// What the crate exports from here.
pub(crate) mod api {
    pub use super::{Event, Progress};
    pub use crate::cancel::Cancel;
}
