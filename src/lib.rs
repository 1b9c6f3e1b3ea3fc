//! Exact, checkable certificates for bounds on equiangular lines and spherical two-distance sets.
//!
//! A [`Certificate`] is a claim with its evidence. [`verify`] recomputes the evidence in exact arithmetic, and is
//! the only way to a [`Verified`]. It trusts nothing in the file, and nothing else in this crate.
//!
//! ```
//! use equicert::{Certificate, verify};
//!
//! let text = r#"{
//!     "format": "equicert", "version": 1, "kind": "upper-bound",
//!     "claim": {"of": "lines", "dimension": 23, "angle": "1/5", "bound": 276},
//!     "steps": [{
//!         "step": 1,
//!         "claim": {"of": "lines", "dimension": 23, "angle": "1/5", "bound": 276},
//!         "proof": {"rule": "relative"}
//!     }]
//! }"#;
//! let verified = verify(Certificate::from_json(text)?)?;
//! assert_eq!(verified.upper_bound().map(|claim| claim.bound), Some(276));
//! assert!(verify(Certificate::from_json(&text.replace("276", "275"))?).is_err());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
#![cfg_attr(
    feature = "generate",
    doc = r#"
A [`Prover`] finds certificates, and an [`Audit`] judges a table of bounds with one.

```
use equicert::{Family, Options, Prover, Question};

let prover = Prover::new(Options::new())?;
let proof = prover.prove(Question::new(236, Family::Lines("1/7".parse()?))?)?;
assert_eq!(proof.certificate().claim().bound, 5987);
assert!(proof.cited_theorems().is_empty());
# Ok::<(), Box<dyn std::error::Error>>(())
```
"#
)]
//!
//! | To do what this command does | Start at |
//! |---|---|
//! | `verify`, `explain` | [`Checker`], [`Explanation`] |
//! | `bound` | `Bounder` |
//! | `prove`, `sweep`, `reach`, `inspect` | `Prover`, and for the last `SetReader` |
//! | `audit`, `srg`, `construct` | `Audit`, `GraphProver`, `catalogue` |
//! | `export`, `import` | `ExternalProgram` |
//! | `report`, `bundle` | `Reporter`, `Bundler` |
//!
//! A result is written in each of its formats by [`Render`]. [`Progress`] hears long work, and a [`Cancel`] stops it.
//!
//! # Features
//!
//! - `generate` (default): everything that solves. Without it the crate only reads, checks and explains.
//! - `lapack-shim` (default): pure-Rust stand-ins for the LAPACK routines that Clarabel links. Leave it out of a
//!   program that links a real BLAS and LAPACK.
// Without the generator, the parts of the kernel that it shares have fewer callers.
#![cfg_attr(not(feature = "generate"), allow(dead_code, unused_imports))]

mod cancel;
mod certificate;
mod check;
mod explain;
mod files;
mod progress;
mod read;
mod render;

#[cfg(feature = "generate")]
mod audit;
#[cfg(feature = "generate")]
mod bound;
#[cfg(feature = "generate")]
mod bundle;
#[cfg(feature = "generate")]
mod construct;
#[cfg(feature = "generate")]
mod exchange;
#[cfg(feature = "generate")]
mod inspect;
#[cfg(feature = "generate")]
mod prove;
#[cfg(feature = "generate")]
mod published;
#[cfg(feature = "generate")]
mod report;
#[cfg(feature = "generate")]
mod solve;
#[cfg(feature = "generate")]
mod srg;

#[doc(hidden)]
pub mod cli;

#[cfg(feature = "generate")]
pub use {
    audit::api::*, bound::api::*, bundle::api::*, construct::api::*, exchange::api::*, inspect::api::*,
    prove::api::*, published::api::*, report::api::*, srg::api::*,
};
pub use {
    certificate::api::*, check::api::*, explain::api::*, files::api::*, progress::api::*, render::api::*,
};
