//! The command line: arguments, progress and exit codes. No mathematics.
//!
//! This module serves the `equicert` command, and is not part of the library's interface.

mod completions;
mod explain;
#[cfg(feature = "generate")]
mod generate;
mod interrupt;
mod output;
mod values;
mod verify;
mod watch;

use std::ffi::OsString;
use std::num::NonZeroU16;
use std::process::ExitCode;

use clap::error::ErrorKind;
use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};
use output::{Failure, Status};

/// `--help` lists these first, and in this order.
const EVERYDAY: &[&str] = &["bound", "verify", "explain", "audit", "srg", "inspect", "report", "bundle"];

const AFTER_HELP: &str = "\
Examples:
  equicert bound 18
  equicert bound 400 1/7 --out proofs
  equicert verify proofs
  equicert bundle proofs --out proofs.zip

In place of a file, - is standard input or output.

Exit codes:
  0  everything asked for is proved
  1  something is rejected or not proved
  2  a wrong call, or input that cannot be read";

/// Proves and checks bounds on equiangular lines and spherical two-distance sets
#[derive(Parser)]
#[command(name = "equicert", version, after_help = AFTER_HELP)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// How many threads to use [default: all cores]
    #[arg(long, short, global = true, value_name = "J", display_order = 100)]
    jobs: Option<NonZeroU16>,
}

#[derive(Subcommand)]
enum Command {
    #[cfg(feature = "generate")]
    #[command(flatten)]
    Generate(Box<generate::Command>),
    Verify(verify::Arguments),
    Explain(explain::Arguments),
    Completions(completions::Arguments),
}

/// Runs the command on the process's arguments.
pub fn main() -> ExitCode {
    ExitCode::from(main_with(std::env::args_os().collect()))
}

/// Runs the command on these arguments, its own name first, and gives the exit code. It takes over the process's signals.
pub fn main_with(arguments: Vec<OsString>) -> u8 {
    #[cfg(unix)]
    interrupt::wait_for_writes();
    let status = run(arguments).unwrap_or_else(|failure| {
        output::note(format_args!("error: {}", failure.0));
        Status::Unusable
    });
    status as u8
}

fn command() -> clap::Command {
    Arguments::command().mut_subcommands(|command| {
        let everyday = EVERYDAY.iter().position(|&name| name == command.get_name());
        let place = everyday.unwrap_or(EVERYDAY.len() + command.get_display_order());
        command.display_order(place)
    })
}

fn run(arguments: Vec<OsString>) -> Result<Status, Failure> {
    let arguments = match command().try_get_matches_from(arguments) {
        Ok(matches) => Arguments::from_arg_matches(&matches)?,
        Err(help)
            if !help.use_stderr() || help.kind() == ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand =>
        {
            help.exit()
        }
        Err(error) => return Err(one_line(&error)),
    };
    if let Some(jobs) = arguments.jobs {
        rayon::ThreadPoolBuilder::new().num_threads(jobs.get().into()).build_global()?;
    }
    match arguments.command {
        #[cfg(feature = "generate")]
        Command::Generate(command) => generate::run(*command),
        Command::Verify(arguments) => verify::run(arguments),
        Command::Explain(arguments) => explain::run(arguments),
        Command::Completions(arguments) => completions::run(arguments, command()),
    }
}

/// Clap's message with its tips, but without the usage.
fn one_line(error: &clap::Error) -> Failure {
    let text = error.render().to_string();
    let message = text
        .lines()
        .take_while(|line| !line.starts_with("Usage:") && !line.starts_with("For more information"));
    let words: Vec<_> =
        message.flat_map(str::split_whitespace).skip_while(|&word| word == "error:").collect();
    Failure(words.join(" "))
}
