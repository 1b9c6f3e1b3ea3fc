//! From text to a certificate.

use serde::{Deserialize, de::IgnoredAny};

use super::strict::{Object, Plain, measure, object, some_objects};
use super::{
    Body, Certificate, Claim, Configuration, FORMAT, Kind, NoGraph, ReadError, Step, StronglyRegular,
    Version, Witness, limits,
};

/// How a JSON text can break the format.
#[derive(Debug, thiserror::Error)]
enum Malformed {
    #[error(transparent)]
    Syntax(#[from] serde_json::Error),
    #[error("the format is {format:?} version {version}, not {FORMAT:?} version 1 to {}", Version::NEWEST)]
    Header { format: String, version: u64 },
    #[error("the keys of the certificate do not fit the kind `{}`", .0.name())]
    Keys(Kind),
    #[error("the file has version {version}, but uses a part of version {needed}")]
    TooEarly { version: Version, needed: Version },
}

#[derive(Deserialize)]
struct Header {
    format: String,
    version: u64,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Written {
    format: String,
    version: u64,
    kind: Kind,
    #[serde(deserialize_with = "object")]
    claim: Claim,
    #[serde(default, deserialize_with = "some_objects")]
    steps: Option<Vec<Step>>,
    strongly_regular: Option<Object<StronglyRegular>>,
    witness: Option<Object<Witness>>,
    configuration: Option<Object<Configuration>>,
    refutation: Option<Object<NoGraph>>,
}

impl Certificate {
    /// Reads a certificate strictly. This checks its syntax and not its proof.
    pub fn from_json(text: &str) -> Result<Self, ReadError> {
        if text.len() as u64 > limits::FILE_BYTES {
            return Err(ReadError::TooLarge);
        }
        Self::from_decoded(text.strip_prefix('\u{feff}').unwrap_or(text))
    }

    /// For the text of a file, whose size and byte-order mark have been dealt with.
    pub(crate) fn from_decoded(text: &str) -> Result<Self, ReadError> {
        measure(text)?;
        parse(text).map_err(|fault| diagnose(text, &fault))
    }
}

fn parse(text: &str) -> Result<Certificate, Malformed> {
    let Object::<Written>(file) = serde_json::from_str(text).and_then(|Plain| serde_json::from_str(text))?;
    let Some(version) = Version::numbered(file.version).filter(|_| file.format == FORMAT) else {
        return Err(Malformed::Header { format: file.format, version: file.version });
    };
    let body = match (
        file.kind,
        file.steps,
        file.strongly_regular,
        file.witness,
        file.configuration,
        file.refutation,
    ) {
        (Kind::UpperBound, Some(steps), graph, None, None, None) => {
            Body::UpperBound { steps, strongly_regular: graph.map(|graph| graph.0) }
        }
        (Kind::Witness, None, None, Some(Object(witness)), None, None) => Body::Witness { witness },
        (Kind::LowerBound, None, None, None, Some(Object(configuration)), None) => {
            Body::LowerBound { configuration }
        }
        (Kind::NoGraph, None, Some(Object(strongly_regular)), None, None, Some(Object(refutation))) => {
            Body::NoGraph { strongly_regular, refutation }
        }
        (kind, ..) => return Err(Malformed::Keys(kind)),
    };
    let needed = body.version();
    if version < needed {
        return Err(Malformed::TooEarly { version, needed });
    }
    Ok(Certificate { version, claim: file.claim, body })
}

/// Broken JSON or a newer version explains a failure better than the first fault that it caused.
fn diagnose(text: &str, fault: &Malformed) -> ReadError {
    if let Err(error) = serde_json::from_str::<IgnoredAny>(text) {
        return ReadError::NotJson(error.to_string());
    }
    match serde_json::from_str(text) {
        Ok(Object(Header { format, version }))
            if format == FORMAT && (Version::NEWEST.number() + 1..=limits::INTEGER).contains(&version) =>
        {
            ReadError::NewerVersion(version)
        }
        _ => ReadError::Malformed(fault.to_string()),
    }
}
