// ALIAS: this file goes when `import` shows an `Outcome`.
use crate::cli::output::{Failure, Format, note, print, print_json};
use crate::prove::{Outcome, Unproved};
use crate::render::Render;

pub struct Report {
    outcome: Outcome,
    pub json: serde_json::Value,
}

impl Report {
    pub fn new(
        proof: &Result<crate::Verified, Unproved>,
        out: Option<&std::path::Path>,
    ) -> Result<Self, Failure> {
        let outcome = Outcome::of(proof.clone()).save(out)?;
        Ok(Self { json: serde_json::json!(outcome), outcome })
    }

    pub fn print(&self, format: Format) -> Result<(), Failure> {
        self.outcome.notes().iter().for_each(note);
        if format == Format::Json { print_json(&self.json) } else { print(&self.outcome.to_string()) }
    }
}
