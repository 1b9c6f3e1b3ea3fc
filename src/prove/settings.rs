//! The options of the search, as a user states them.

use serde::Deserialize;

use super::method::Method;
use super::unproved::BadOptions;
use crate::certificate::{InvalidValue, Rule};

/// What a user has said about the search: by flags, in a manifest or in Python. [`Options`](super::Options) fills in the rest.
///
/// ```
/// use equicert::{Options, Settings};
///
/// let settings = Settings::from_json(r#"{"cuts": true, "points": 5}"#)?;
/// assert_eq!(Options::from(settings), Options::new().cuts(true).points(5));
/// # Ok::<(), equicert::InvalidValue>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Settings {
    /// Which rules compete.
    pub method: Option<Method>,
    /// The most points that a program may use.
    pub points: Option<usize>,
    /// Whether the rule `pair-sdp` is allowed.
    pub pairs: Option<bool>,
    /// Whether the rule `size-sdp` is allowed, and with it `pair-sdp`.
    pub cuts: Option<bool>,
    /// The degree of the programs.
    pub degree: Option<usize>,
    /// The rules to do without.
    pub forbid: Vec<Rule>,
}

impl Settings {
    /// Reads a JSON object with the names of the fields. Null says nothing.
    pub fn from_json(text: &str) -> Result<Self, InvalidValue> {
        // By way of a value, so that a message is about the setting and not about its column.
        let read = serde_json::from_str(text).and_then(serde_json::from_value);
        Ok(read.map_err(BadOptions::Json)?)
    }

    /// Takes what is unsaid from `defaults`. A rule that either forbids stays forbidden.
    #[must_use]
    pub fn over(self, defaults: &Self) -> Self {
        let mut forbid = [&self.forbid[..], &defaults.forbid].concat();
        forbid.sort();
        forbid.dedup();
        Self {
            method: self.method.or(defaults.method),
            points: self.points.or(defaults.points),
            pairs: self.pairs.or(defaults.pairs),
            // Whoever does without the pair program does without the cuts that a wider setting allows.
            cuts: self.cuts.or(defaults.cuts.filter(|_| self.pairs != Some(false))),
            degree: self.degree.or(defaults.degree),
            forbid,
        }
    }
}
