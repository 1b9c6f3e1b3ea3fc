//! What every command shares: results to standard output, diagnostics to standard error, and an exit code.

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};
use std::path::Path;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::files::{WriteError, escape, is_same_file, is_standard_stream, probe_writable, save};
use crate::render::Render;
pub use crate::render::Status;

/// Whether `--out -` has taken standard output for a file.
static IS_OUTPUT_TAKEN: AtomicBool = AtomicBool::new(false);
/// The width of the line of progress that a terminal shows now.
static PASSING_WIDTH: Mutex<usize> = Mutex::new(0);

/// A wrong call, or a file that cannot be read or written. It ends the command with one line, and exit code 2.
#[derive(Debug)]
pub struct Failure(pub String);

impl Failure {
    pub fn at(path: &Path, cause: impl Display) -> Self {
        Self(format!("{}: {cause}", path.display()))
    }
}

impl<E: std::error::Error> From<E> for Failure {
    fn from(error: E) -> Self {
        Self(error.to_string())
    }
}

/// Prints a result and then its notes, and gives its exit code.
pub fn show(result: &impl Render, format: crate::render::Format) -> Result<Status, Failure> {
    print(&result.render(format))?;
    result.notes().iter().for_each(note);
    Ok(result.status())
}

/// Prints results: to standard error, if a file has taken standard output.
pub fn print(text: &str) -> Result<(), Failure> {
    let send = |stream: &mut dyn Write| stream.write_all(text.as_bytes()).and_then(|()| stream.flush());
    let is_taken = IS_OUTPUT_TAKEN.load(Ordering::Relaxed);
    match if is_taken { send(&mut io::stderr()) } else { send(&mut io::stdout()) } {
        // A reader that has left, as `head` does, changes neither the work nor the exit code.
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Failure(format!("cannot write the output: {error}")))
        }
        _ => Ok(()),
    }
}

/// Prints one line of diagnostics. It may quote a user's file.
pub fn note(line: impl Display) {
    diagnose(&(escape::terminal(&line.to_string()) + "\n"), 0);
}

/// Shows a line on a terminal until the next one, or a note, replaces it.
pub fn passing(line: &str) {
    diagnose(line, line.chars().count());
}

fn diagnose(text: &str, passing_width: usize) {
    let Ok(mut width) = PASSING_WIDTH.lock() else { return };
    let erase = if *width > 0 { format!("\r{}\r", " ".repeat(*width)) } else { String::new() };
    *width = passing_width;
    // There is nowhere left to report a failure of standard error.
    let _ = io::stderr().write_all((erase + text).as_bytes());
}

/// If the file `out` is standard output, results go to standard error from now on.
pub fn take_output(out: &Path) {
    IS_OUTPUT_TAKEN.fetch_or(is_standard_stream(out), Ordering::Relaxed);
}

/// The same, and fails now, rather than after a long solve, if `out` cannot be written.
pub fn probe(out: &Path) -> Result<(), Failure> {
    take_output(out);
    Ok(probe_writable(out).map_err(|cause| WriteError::new(out, cause))?)
}

/// Fails if `out` is the file `input`, under whatever name. `what` says what the input holds.
pub fn spare(input: &Path, what: &str, out: &Path) -> Result<(), Failure> {
    match is_same_file(input, out) {
        true => Err(Failure::at(out, format_args!("--out would overwrite the {what}"))),
        false => Ok(()),
    }
}

/// Writes the file that `--out` names.
pub fn write(out: &Path, contents: &str) -> Result<(), Failure> {
    probe(out)?;
    Ok(save(out, contents)?)
}
