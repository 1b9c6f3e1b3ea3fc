//! The command, run as a user runs it. One binary, because each one costs a link.

#[cfg(feature = "generate")]
mod arguments;
#[cfg(feature = "generate")]
mod audit;
#[cfg(feature = "generate")]
mod audit_reading;
#[cfg(feature = "generate")]
mod bound;
#[cfg(feature = "generate")]
mod bundle;
mod common;
#[cfg(feature = "generate")]
mod exchange;
mod explain;
#[cfg(all(unix, feature = "generate"))]
mod files;
#[cfg(feature = "generate")]
mod inspect;
#[cfg(feature = "generate")]
mod manual;
#[cfg(feature = "generate")]
mod pairs;
#[cfg(feature = "generate")]
mod programs;
mod progress;
#[cfg(feature = "generate")]
mod prove;
#[cfg(feature = "generate")]
mod report;
#[cfg(feature = "generate")]
mod srg;
#[cfg(feature = "generate")]
mod sweep;
