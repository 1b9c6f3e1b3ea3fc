//! Verdicts, and certificates as JSON values that a test can edit.

use std::fs;
use std::path::{Path, PathBuf};

use equicert::{Certificate, ReadError, Verified, verify};
use serde_json::{Value, json};
use walkdir::WalkDir;

/// The verdicts of `docs/format.md`, the last two with their reason.
#[derive(Debug, PartialEq)]
#[allow(clippy::large_enum_variant, reason = "a test holds one at a time")]
pub enum Verdict {
    Accepted(Verified),
    Rejected(String),
    Unreadable(String),
}

impl Verdict {
    pub fn of(read: Result<Certificate, ReadError>) -> Self {
        match read.map(verify) {
            Ok(Ok(verified)) => Self::Accepted(verified),
            Ok(Err(rejection)) => Self::Rejected(rejection.to_string()),
            Err(ReadError::Malformed(reason)) => Self::Rejected(reason),
            Err(error) => Self::Unreadable(error.to_string()),
        }
    }

    pub fn of_value(document: &Value) -> Self {
        Self::of(Certificate::from_json(&document.to_string()))
    }

    pub fn of_bytes(bytes: &[u8]) -> Self {
        let file = tempfile::NamedTempFile::new().unwrap();
        fs::write(&file, bytes).unwrap();
        Self::of(Certificate::read(&file))
    }

    /// Whether this is the named verdict, for a reason that contains `words`.
    pub fn is(&self, name: &str, words: &str) -> bool {
        match self {
            Self::Accepted(_) => false,
            Self::Rejected(reason) => name == "rejected" && reason.contains(words),
            Self::Unreadable(reason) => name == "unreadable" && reason.contains(words),
        }
    }

    #[track_caller]
    pub fn accepted(self) -> Verified {
        match self {
            Self::Accepted(verified) => verified,
            other => panic!("expected acceptance, got {other:?}"),
        }
    }

    #[track_caller]
    pub fn rejected(self, words: &str) {
        assert!(self.is("rejected", words), "expected a rejection with {words:?}, got {self:?}");
    }

    #[track_caller]
    pub fn unreadable(self, words: &str) {
        assert!(self.is("unreadable", words), "expected unreadable with {words:?}, got {self:?}");
    }
}

/// A path under `tests/`.
pub fn tests(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests").join(path)
}

/// The `.json` files under a folder of `tests/`, in order.
pub fn certificates_in(folder: &str) -> Vec<PathBuf> {
    let paths = WalkDir::new(tests(folder)).sort_by_file_name().into_iter().map(|e| e.unwrap().into_path());
    let found: Vec<_> = paths.filter(|path| path.extension().is_some_and(|end| end == "json")).collect();
    assert!(!found.is_empty(), "{folder} has no certificates");
    found
}

pub fn frozen(name: &str) -> Value {
    load(&tests(&format!("frozen/v1/{name}.json")))
}

pub fn all_frozen() -> Vec<Value> {
    small_frozen().iter().map(|path| load(path)).collect()
}

/// The frozen files that are quick enough to check many times.
pub fn small_frozen() -> Vec<PathBuf> {
    ["frozen/v1", "frozen/v2", "frozen/v3"].map(certificates_in).concat()
}

pub fn load(path: &Path) -> Value {
    serde_json::from_slice(&fs::read(path).unwrap()).unwrap()
}

/// A copy with the value at a JSON pointer replaced.
pub fn with(document: &Value, pointer: &str, value: impl Into<Value>) -> Value {
    let mut copy = document.clone();
    *copy.pointer_mut(pointer).expect(pointer) = value.into();
    copy
}

/// Every value in a document, itself included, with its JSON pointer.
pub fn places(document: &Value) -> Vec<(String, &Value)> {
    let mut found = vec![(String::new(), document)];
    let mut next = 0;
    while let Some((pointer, value)) = found.get(next).cloned() {
        match value {
            Value::Array(items) => found.extend((0..).zip(items).map(|(i, v)| (format!("{pointer}/{i}"), v))),
            Value::Object(fields) => found.extend(fields.iter().map(|(k, v)| (format!("{pointer}/{k}"), v))),
            _ => {}
        }
        next += 1;
    }
    found
}

/// An upper bound from its steps, each a claim and a proof.
pub fn upper_bound(steps: impl IntoIterator<Item = (Value, Value)>) -> Value {
    let step = |(number, (claim, proof))| json!({"step": number, "claim": claim, "proof": proof});
    let steps: Vec<_> = (1_usize..).zip(steps).map(step).collect();
    let claim = &steps[steps.len() - 1]["claim"];
    json!({"format": "equicert", "version": 1, "kind": "upper-bound", "claim": claim, "steps": steps})
}
