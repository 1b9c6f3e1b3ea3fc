//! The data file, whose first lines say what its keys mean.

use std::fmt;
use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

use crate::certificate::Rational;

/// Where and when something was published.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Source {
    /// Their surnames.
    pub authors: String,
    /// Enough to find it.
    pub reference: String,
    /// The year, with the month and the day where they matter: `2026-03`.
    pub date: String,
    /// Whether this is only the claim of a recent preprint.
    #[serde(default)]
    pub preprint: bool,
}

/// `King and Tang, arXiv:1606.03259, 2016`.
impl fmt::Display for Source {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let claimed = if self.preprint { "claimed in a preprint by " } else { "" };
        write!(f, "{claimed}{}, {}, {}", self.authors, self.reference, self.date)
    }
}

/// A source with its rows.
#[derive(Deserialize)]
pub(super) struct Section {
    #[serde(flatten)]
    pub source: Source,
    #[serde(default)]
    pub lines: Vec<LinesRow>,
    #[serde(default)]
    pub exists: Vec<[u64; 4]>,
    #[serde(default)]
    pub excluded: Vec<[u64; 4]>,
    #[serde(default)]
    pub open: Vec<[u64; 4]>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct LinesRow {
    pub dims: [u64; 2],
    pub angle: Option<Rational>,
    pub lower: Option<u64>,
    pub upper: Option<u64>,
    pub slope: Option<Rational>,
}

pub(super) static SECTIONS: LazyLock<Vec<Section>> = LazyLock::new(|| {
    #[derive(Deserialize)]
    struct File {
        source: Vec<Section>,
    }
    let file: File = toml::from_str(include_str!("../../tables/published.toml")).expect("the tests read it");
    file.source
});
