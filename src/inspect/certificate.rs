//! The set of lines in a lower-bound certificate.

use super::pattern::{Cosine, Pattern, Source};
use super::problem::{Problem, Rejected, Unreadable};
use crate::certificate::{Body, Certificate, Family};
use crate::check::verify;
use crate::construct::expand;

pub fn is_meant(text: &str) -> bool {
    text.trim_start().starts_with('{') && text.contains("\"equicert\"") && text.contains("\"claim\"")
}

pub fn read(text: &str) -> Result<Pattern, Problem> {
    let certificate = Certificate::from_json(text).map_err(Unreadable::Certificate)?;
    let Body::LowerBound { configuration } = certificate.body.clone() else {
        return Err(Unreadable::NoSet.into());
    };
    let family = certificate.claim.question.family();
    verify(certificate)
        .map_err(|cause| Problem::from(Rejected::Certificate(cause)).read_as(Source::Certificate))?;
    let Family::Lines(angle) = family else { return Err(Unreadable::NoAngle.into()) };
    let graph = expand::graph(&configuration, angle).map_err(Unreadable::TooLarge)?;
    Ok(Pattern { source: Source::Certificate, graph, cosine: Cosine::Exact(angle), notes: vec![] })
}
