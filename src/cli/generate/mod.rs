//! The commands that need the feature `generate`.

mod audit;
mod bound;
mod bundle;
mod construct;
mod exchange;
mod inspect;
mod prove;
mod reach;
mod report;
mod search;
mod srg;
mod sweep;

use super::output::{Failure, Status};

#[derive(clap::Subcommand)]
pub enum Command {
    Bound(bound::Arguments),
    Prove(prove::Arguments),
    Sweep(sweep::Arguments),
    Reach(reach::Arguments),
    Srg(srg::Arguments),
    Audit(Box<audit::Arguments>),
    Inspect(inspect::Arguments),
    Construct(construct::Arguments),
    Export(exchange::Export),
    Import(exchange::Import),
    Report(report::Arguments),
    Bundle(bundle::Arguments),
}

pub fn run(command: Command) -> Result<Status, Failure> {
    match command {
        Command::Bound(arguments) => bound::run(arguments),
        Command::Prove(arguments) => prove::run(arguments),
        Command::Sweep(arguments) => sweep::run(arguments),
        Command::Reach(arguments) => reach::run(arguments),
        Command::Srg(arguments) => srg::run(arguments),
        Command::Audit(arguments) => audit::run(*arguments),
        Command::Inspect(arguments) => inspect::run(arguments),
        Command::Construct(arguments) => construct::run(arguments),
        Command::Export(arguments) => exchange::export(arguments),
        Command::Import(arguments) => exchange::import(arguments),
        Command::Report(arguments) => report::run(arguments),
        Command::Bundle(arguments) => bundle::run(arguments),
    }
}
