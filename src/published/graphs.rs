//! The published status of strongly regular graphs.

use std::collections::HashMap;
use std::fmt;
use std::sync::LazyLock;

use serde::Serialize;

use super::table::{SECTIONS, Source};

/// Whether there is a graph with given parameters, as far as a source knows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum GraphStatus {
    /// One has been constructed.
    Exists,
    /// There is none.
    Excluded,
    /// It is not known.
    Open,
}

impl GraphStatus {
    /// `exists`, `excluded` or `open`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Exists => "exists",
            Self::Excluded => "excluded",
            Self::Open => "open",
        }
    }
}

/// What a source says about a parameter set. None of it is checked here.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct PublishedGraph {
    /// What it says.
    pub status: GraphStatus,
    /// Who says so.
    pub source: &'static Source,
}

static GRAPHS: LazyLock<HashMap<[u64; 4], PublishedGraph>> = LazyLock::new(|| {
    let mut graphs = HashMap::new();
    for section in SECTIONS.iter() {
        for (status, sets) in [
            (GraphStatus::Exists, &section.exists),
            (GraphStatus::Excluded, &section.excluded),
            (GraphStatus::Open, &section.open),
        ] {
            for &[v, k, lambda, mu] in sets {
                let published = PublishedGraph { status, source: &section.source };
                graphs.insert([v, k, lambda, mu], published);
                graphs.insert([v, v - k - 1, v + mu - 2 * k - 2, v + lambda - 2 * k], published);
            }
        }
    }
    graphs
});

impl PublishedGraph {
    /// The status of (v, k, λ, μ). The table has the primitive sets on up to 1,300 vertices that meet the basic identities.
    pub fn about(parameters: [u64; 4]) -> Option<Self> {
        GRAPHS.get(&parameters).copied()
    }
}

/// The status, and the source in brackets.
impl fmt::Display for PublishedGraph {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} ({})", self.status.name(), self.source)
    }
}
