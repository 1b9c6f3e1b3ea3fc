//! `equicert completions`.

use super::output::{Failure, Status, print};

/// Print a completion script for a shell
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  equicert completions bash > ~/.local/share/bash-completion/completions/equicert"
)]
pub struct Arguments {
    /// The shell that will read the script
    shell: clap_complete::Shell,
}

pub fn run(arguments: Arguments, mut command: clap::Command) -> Result<Status, Failure> {
    let mut script = vec![];
    clap_complete::generate(arguments.shell, &mut command, "equicert", &mut script);
    print(&String::from_utf8_lossy(&script))?;
    Ok(Status::Proved)
}
