//! The library's way to a written proof.

use std::path::Path;

use serde_json::{Value, json};

use super::render;
use super::theorem::explain;
use super::verdict::FileVerdict;
use crate::check::{Checker, Rejection, Verified};
use crate::files::{Entry, Unaccepted, sha256};

/// A proof for a reader: the theorem, the lemmas that it uses, and each step with its numbers.
///
/// ```
/// use equicert::{Checker, Explanation, Markup};
///
/// # let file = tempfile::NamedTempFile::new()?;
/// # let claim = r#"{"of": "all-lines", "dimension": 7, "bound": 28}"#;
/// # std::fs::write(&file, format!(r#"{{"format": "equicert", "version": 1, "kind": "upper-bound", "claim": {claim},
/// #     "steps": [{{"step": 1, "claim": {claim}, "proof": {{"rule": "gerzon"}}}}]}}"#))?;
/// let latex = Explanation::of_file(&file, &Checker::new())?.render(Markup::Latex)?;
/// assert!(latex.contains(r"\begin{theorem}"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Explanation {
    entry: Entry,
    matrices: bool,
}

/// How an [`Explanation`] is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum Markup {
    /// Plain text.
    Text,
    /// Markdown.
    Markdown,
    /// A whole LaTeX document.
    Latex,
    /// A part of a page.
    Html,
}

impl Markup {
    /// Every markup.
    pub const ALL: &[Self] = <Self as strum::VariantArray>::VARIANTS;

    /// Its name, in lower case.
    pub fn name(self) -> &'static str {
        self.into()
    }
}

impl Explanation {
    /// It speaks of the file that [`Certificate::write`](crate::Certificate::write) makes, as `certificate.json`.
    pub fn of(verified: Verified) -> Self {
        let sha256 = sha256(verified.certificate().to_json());
        Self { entry: Entry { file: "certificate.json".into(), sha256, verified }, matrices: false }
    }

    /// Checks a file. The explanation has its name and its SHA-256 digest. `-` is standard input.
    pub fn of_file(file: impl AsRef<Path>, checker: &Checker) -> Result<Self, Unaccepted> {
        Ok(Self { entry: Entry::of_file(file.as_ref(), checker)?, matrices: false })
    }

    /// The same for the contents of a file that has this name.
    pub fn of_bytes(name: &str, bytes: &[u8], checker: &Checker) -> Result<Self, Unaccepted> {
        Ok(Self { entry: Entry::of_bytes(name.into(), bytes, checker)?, matrices: false })
    }

    /// The certificate that it explains.
    pub fn verified(&self) -> &Verified {
        &self.entry.verified
    }

    /// Whether to append the certificate's exact data.
    #[must_use]
    pub fn matrices(self, matrices: bool) -> Self {
        Self { matrices, ..self }
    }

    /// The text. It recomputes the numbers that it shows, which can fail only by a fault of this crate.
    pub fn render(&self, markup: Markup) -> Result<String, Rejection> {
        let document = explain(&self.entry, self.matrices)?;
        Ok(match markup {
            Markup::Text => render::text::document(&document),
            Markup::Markdown => render::markdown::document(&document),
            Markup::Latex => render::latex::document(&document),
            Markup::Html => render::html::passages(&document.passages),
        })
    }

    /// The file's verdict and digest, and the text in pieces.
    pub(crate) fn json(&self) -> Result<Value, Rejection> {
        let mut value = json!(FileVerdict::new(&self.entry.file, Ok(self.verified())));
        value["sha256"] = json!(self.entry.sha256);
        value["explanation"] = render::json::document(&explain(&self.entry, self.matrices)?);
        Ok(value)
    }
}
