//! Long work without the interpreter lock, and Ctrl-C.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;
use std::{io, panic, thread};

use equicert::Cancel;
use pyo3::exceptions::PyKeyboardInterrupt;
use pyo3::prelude::*;

const BETWEEN_POLLS: Duration = Duration::from_millis(50);
/// How long cancelled work is waited for. An exact check cannot be stopped, and is left to end by itself.
const GRACE: Duration = Duration::from_secs(1);
/// As much as the command's main thread has.
const STACK_BYTES: usize = 8 << 20;

/// Runs `work` on other threads, since Python runs its signal handlers only on the calling one.
pub fn interruptibly<T: Send + 'static>(
    py: Python,
    work: impl FnOnce(Cancel) -> PyResult<T> + Send + 'static,
) -> PyResult<T> {
    run(py, work, |interrupt, wait| {
        wait(GRACE);
        Err(interrupt)
    })
}

/// The same for work that gives what it has when it is cancelled. Only a second Ctrl-C raises.
pub fn until_interrupted<T: Send + 'static>(
    py: Python,
    work: impl FnOnce(Cancel) -> PyResult<T> + Send + 'static,
) -> PyResult<T> {
    let mut is_first = true;
    run(py, work, |interrupt, _| {
        let is_ctrl_c = interrupt.is_instance_of::<PyKeyboardInterrupt>(py);
        if std::mem::take(&mut is_first) && is_ctrl_c { Ok(()) } else { Err(interrupt) }
    })
}

/// A signal's exception cancels the work, and `on_signal` says whether to go on waiting for it.
fn run<T: Send + 'static>(
    py: Python,
    work: impl FnOnce(Cancel) -> PyResult<T> + Send + 'static,
    mut on_signal: impl FnMut(PyErr, &mut dyn FnMut(Duration)) -> PyResult<()>,
) -> PyResult<T> {
    // A pool for each call, because the threads of a global one would be missing after a fork.
    let pool = rayon::ThreadPoolBuilder::new().stack_size(STACK_BYTES).build().map_err(io::Error::other)?;
    let (cancel, (sender, mut receiver)) = (Cancel::new(), mpsc::channel());
    let switch = cancel.clone();
    let worker = thread::Builder::new().spawn(move || drop(sender.send(pool.install(|| work(switch)))))?;
    let mut wait = |time| {
        let receiver = &mut receiver;
        py.detach(move || receiver.recv_timeout(time))
    };
    loop {
        match wait(BETWEEN_POLLS) {
            Ok(result) => return result,
            Err(RecvTimeoutError::Timeout) => py.check_signals().or_else(|interrupt| {
                cancel.cancel();
                on_signal(interrupt, &mut |time| drop(wait(time)))
            })?,
            Err(RecvTimeoutError::Disconnected) => {
                panic::resume_unwind(worker.join().expect_err("only a panic sends nothing"))
            }
        }
    }
}
