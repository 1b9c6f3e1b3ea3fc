//! Gives each entry of a table a verdict that rests on checked certificates.
//!
//! `table` reads the entries, and `judge` decides each from a source of evidence: `solving` makes it, and
//! `supplied` finds it in a folder. `questions` stops the audit where a verdict hangs on how a column is read.

mod choices;
mod error;
mod evidence;
mod exceptions;
mod finding;
mod init;
mod judge;
mod manifest;
mod outcome;
mod questions;
mod render;
mod run;
mod solving;
mod stated;
mod supplied;
mod table;
#[cfg(test)]
mod tests;

pub use api::*;
pub(crate) use table::{Column, Columns, Hints};

/// What the crate exports from here.
pub(crate) mod api {
    pub use super::error::{AuditError, AuditErrorKind};
    pub use super::finding::{Finding, Verdict};
    pub use super::outcome::AuditReport;
    pub use super::run::Audit;
    pub use super::table::{End, Entry};
}
