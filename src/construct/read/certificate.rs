//! The set of lines in a lower-bound certificate.

use super::pattern::{Cosine, Pattern, Source};
use crate::certificate::{Body, Certificate, Family};
use crate::check::verify;
use crate::construct::{Problem, expand};

pub fn is_meant(text: &str) -> bool {
    text.trim_start().starts_with('{') && text.contains("\"equicert\"") && text.contains("\"claim\"")
}

pub fn read(text: &str) -> Result<Pattern, Problem> {
    let certificate = Certificate::from_json(text).map_err(|error| Problem::Unreadable(error.to_string()))?;
    let Body::LowerBound { configuration } = certificate.body.clone() else {
        return Err(Problem::Unreadable(
            "this certificate holds no set of lines: try `equicert explain`".into(),
        ));
    };
    let family = certificate.claim.question.family();
    verify(certificate)
        .map_err(|rejection| Problem::Rejected(format!("as {}: {rejection}", Source::Certificate)))?;
    let Family::Lines(angle) = family else {
        return Err(Problem::Unreadable(
            "the certificate is valid, but states no angle: try `equicert explain`".into(),
        ));
    };
    let graph = expand::graph(&configuration, angle).map_err(|error| {
        Problem::Unreadable(format!("the certificate is valid, but too large to inspect: {error}"))
    })?;
    Ok(Pattern { source: Source::Certificate, graph, cosine: Cosine::Exact(angle), notes: vec![] })
}
