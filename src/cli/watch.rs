//! Progress on standard error. A terminal gets one line that is kept current, and a log a line now and then.

use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex};
use std::thread;
use std::time::{Duration, Instant};

use super::interrupt;
use super::output::{note, passing};
use crate::cancel::Cancel;
use crate::files::escape;
use crate::progress::{Event, Progress};
use crate::render::counted;

const ON_A_TERMINAL: Duration = Duration::from_millis(250);
/// A check that ends sooner leaves nothing in a log.
const FIRST_IN_A_LOG: Duration = Duration::from_secs(3);
const IN_A_LOG: Duration = Duration::from_secs(10);
/// A line that wraps could not be replaced.
const WIDTH: usize = 79;

#[derive(Default)]
struct State {
    total: Option<usize>,
    done: usize,
    doing: String,
}

/// Shows the progress of `work` until it returns. `verb` and `noun` word its count: "proved 3 of 40 dimensions".
pub fn watch<T>(verb: &str, noun: &str, work: impl FnOnce(Progress) -> T) -> T {
    watch_from(IN_A_LOG, verb, noun, work)
}

/// The same, where the first Ctrl-C only cancels the work, which then gives what it has.
pub fn watch_until_interrupted<T>(verb: &str, noun: &str, work: impl FnOnce(Progress) -> T) -> T {
    let cancel = Cancel::new();
    interrupt::cancelling(cancel.clone(), || {
        watch(verb, noun, |progress| work(progress.cancelled_by(cancel)))
    })
}

/// The same for checking files, which a user expects to be quick.
pub fn watch_checks<T>(work: impl FnOnce(Progress) -> T) -> T {
    watch_from(FIRST_IN_A_LOG, "checked", "file", work)
}

fn watch_from<T>(first: Duration, verb: &str, noun: &str, work: impl FnOnce(Progress) -> T) -> T {
    let (state, start) = (Arc::new(Mutex::new(State::default())), Instant::now());
    let heard = Arc::clone(&state);
    let progress = Progress::default().heard_by(move |event| _ = heard.lock().map(|mut it| it.hear(event)));
    let (running, ended) = mpsc::channel::<()>();
    let show = move || {
        let is_terminal = io::stderr().is_terminal();
        let mut wait = if is_terminal { ON_A_TERMINAL } else { first };
        while ended.recv_timeout(wait) == Err(RecvTimeoutError::Timeout) {
            let line = state.lock().map(|it| it.line(verb, noun, start.elapsed())).unwrap_or_default();
            if is_terminal {
                passing(&escape::terminal(&line).chars().take(WIDTH).collect::<String>());
            } else {
                note(line);
                wait = IN_A_LOG;
            }
        }
        passing("");
    };
    thread::scope(|scope| {
        // Without a thread to spare, the work goes on in silence.
        let _ = thread::Builder::new().spawn_scoped(scope, show);
        let _running = running;
        work(progress)
    })
}

impl State {
    fn hear(&mut self, event: Event) {
        match event {
            Event::Total(total) => (self.total, self.done) = (Some(total), 0),
            Event::Done(more) => self.done += more,
            Event::Doing(line) => line.clone_into(&mut self.doing),
            Event::Note(line) => note(line),
        }
    }

    fn line(&self, verb: &str, noun: &str, elapsed: Duration) -> String {
        let seconds = elapsed.as_secs();
        let count = match self.total {
            Some(total) => format!("{verb} {} of {} in {seconds} s", self.done, counted(total, noun)),
            None => format!("working for {seconds} s"),
        };
        if self.doing.is_empty() { count } else { format!("{count}; now {}", self.doing) }
    }
}
