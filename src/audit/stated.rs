//! What follows from the method that a table states, or does not state.

use std::path::Path;

use crate::prove::{Options, Settings};

/// Whether nothing that is stated limits the proofs that may be tried, or counted, for an entry that would fail.
pub fn is_open(settings: &Settings) -> bool {
    settings.method.is_none() && settings.pairs != Some(false) && settings.cuts != Some(false)
}

/// Whether the audit may itself solve larger programs than it would by default.
pub fn may_strive(settings: &Settings) -> bool {
    is_open(settings) && settings.points.is_none() && settings.degree.is_none()
}

/// The most points and the highest degree of a supplied program. A stated method brings its defaults.
pub fn largest_program(settings: &Settings) -> (usize, usize) {
    let options = Options::from(settings.clone());
    let limit =
        |stated: Option<usize>, default| stated.or(settings.method.map(|_| default)).unwrap_or(usize::MAX);
    (limit(settings.points, options.stated_points()), limit(settings.degree, options.stated_degree()))
}

/// What the entries are held against, as a phrase.
pub fn basis(settings: &Settings, certificates: Option<&Path>) -> String {
    let options = Options::from(settings.clone());
    match certificates.map(Path::display) {
        None if may_strive(settings) => format!("{options}, and where that fails, what `bound` would try"),
        None => options.to_string(),
        Some(folder) if settings.method.is_some() => format!("the certificates in {folder}, {options}"),
        Some(folder) => {
            let mut text = format!("the certificates in {folder}");
            text.extend(settings.points.map(|points| format!(", {points} points")));
            text.extend(settings.degree.map(|degree| format!(", degree {degree}")));
            text.extend(settings.forbid.iter().map(|rule| format!(", no {rule}")));
            text
        }
    }
}
