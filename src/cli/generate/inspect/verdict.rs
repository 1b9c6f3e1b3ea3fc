//! What `inspect` makes of one set.

use serde_json::{Value, json};

use super::findings::Findings;
use crate::cli::output::Status;
use crate::construct::Problem;
use crate::files::escape;

pub enum Verdict {
    Accepted(Box<Findings>),
    Refused(Problem),
}

impl Verdict {
    pub fn status(&self) -> Status {
        match self {
            Self::Accepted(findings) => findings.status(),
            Self::Refused(Problem::Rejected(_)) => Status::NotProved,
            Self::Refused(Problem::Unreadable(_)) => Status::Unusable,
        }
    }

    pub fn word(&self) -> &'static str {
        match self {
            Self::Accepted(_) => "accepted",
            Self::Refused(Problem::Rejected(_)) => "rejected",
            Self::Refused(Problem::Unreadable(_)) => "unreadable",
        }
    }

    pub fn text(&self, name: &str) -> String {
        match self {
            Self::Accepted(findings) => findings.text(name),
            Self::Refused(problem) => escape::terminal(&format!("{} {name}, {problem}", self.word())) + "\n",
        }
    }

    pub fn json(&self, file: &str) -> Value {
        match self {
            Self::Accepted(findings) => findings.json(file),
            Self::Refused(problem) => {
                json!({ "file": file, "verdict": self.word(), "reason": problem.to_string() })
            }
        }
    }
}
