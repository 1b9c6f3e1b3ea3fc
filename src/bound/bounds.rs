//! The answer to one question.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use serde::{Serialize, Serializer};

use crate::certificate::{Angle, Family, Question, Rational, Rule, Theorem};
use crate::check::Verified;
use crate::files::{WriteError, save};
use crate::prove::outline::{Outline, most_points};
use crate::prove::rows::Subject;
use crate::prove::{Effort, Unproved, file_by_claim};
use crate::published::PublishedBound;

/// Both ends for one question, as `bound` prints them.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Bounds {
    /// What was asked.
    pub question: Question,
    /// How much work it was given.
    pub effort: Effort,
    /// The largest set that we can construct. There is none for most two-distance sets.
    pub set: Option<Verified>,
    /// That set in words.
    pub construction: Option<&'static str>,
    /// The least upper bound that was found.
    pub proof: Result<Verified, Unproved>,
    /// What others have stated. None of it is checked, or used above.
    pub published: Vec<PublishedBound>,
    /// The least effort that may give a smaller upper bound.
    pub more_effort: Option<Effort>,
    /// Whether the work was cancelled, so that the upper bound is only the best so far.
    pub is_interrupted: bool,
    /// Where the set and the proof were saved.
    pub files: [Option<PathBuf>; 2],
}

/// The step that makes an upper bound.
pub(super) struct Decisive {
    /// For all lines, the first angle that has the bound.
    pub angle: Option<Angle>,
    pub rule: Rule,
    pub points: Option<usize>,
}

impl Bounds {
    /// A set of this size exists.
    pub fn lower(&self) -> Option<u64> {
        Some(self.set.as_ref()?.lower_bound()?.bound)
    }

    /// No set is larger.
    pub fn upper(&self) -> Option<u64> {
        Some(self.proof.as_ref().ok()?.upper_bound()?.bound)
    }

    /// Whether the two meet.
    pub fn is_exact(&self) -> bool {
        self.lower().is_some() && self.lower() == self.upper()
    }

    /// The largest lower and the least upper bound that are published, leaving out the claims of preprints.
    pub fn published_ends(&self) -> [Option<u64>; 2] {
        let settled = || self.published.iter().filter(|bound| !bound.source.preprint);
        [settled().filter_map(|bound| bound.lower).max(), settled().filter_map(|bound| bound.upper).min()]
    }

    /// Writes the certificates of both ends, if there is a folder for them. A file's name has its bound.
    pub fn save(mut self, folder: Option<&Path>) -> Result<Self, WriteError> {
        for (file, proof) in self.files.iter_mut().zip([self.set.as_ref(), self.proof.as_ref().ok()]) {
            if let Some((folder, proof)) = folder.zip(proof) {
                save(file.insert(file_by_claim(proof, folder)), proof.certificate().to_json())?;
            }
        }
        Ok(self)
    }

    pub(super) fn is_answered(&self) -> bool {
        self.proof.is_ok() && !self.is_interrupted
    }

    pub(super) fn decisive(&self) -> Option<Decisive> {
        let outline = Outline::of(self.proof.as_ref().ok()?);
        let last = outline.conclusion();
        let at_angle =
            outline.angles(last).into_iter().flatten().find(|at| at.claim.bound == last.claim.bound);
        let angle = at_angle.and_then(|at| match at.claim.question.family() {
            Family::Lines(angle) => Some(angle),
            _ => None,
        });
        let step = outline.working_step(at_angle.unwrap_or(last));
        Some(Decisive { angle, rule: step.working_rule, points: step.points() })
    }

    pub(super) fn check_command(&self) -> Option<String> {
        check_command(self.files.iter().flatten().map(PathBuf::as_path))
    }
}

/// The command that checks these files, for a POSIX shell.
pub(super) fn check_command<'a>(paths: impl IntoIterator<Item = &'a Path>) -> Option<String> {
    let quoted = |path: &Path| match path.display().to_string() {
        path if path.starts_with('-') => format!(" './{}'", path.replace('\'', r"'\''")),
        path if path.chars().all(|c| c.is_alphanumeric() || "-_./".contains(c)) => format!(" {path}"),
        path => format!(" '{}'", path.replace('\'', r"'\''")),
    };
    let paths: String = paths.into_iter().map(quoted).collect();
    (!paths.is_empty()).then(|| format!("equicert verify{paths}"))
}

#[derive(Serialize)]
struct Keys<'a> {
    question: String,
    #[serde(flatten)]
    subject: Subject,
    effort: Effort,
    lower: Option<u64>,
    upper: Option<u64>,
    exact: bool,
    interrupted: bool,
    more_effort: Option<Effort>,
    set: Option<SetKeys>,
    proof: Option<ProofKeys>,
    reason: Option<String>,
    published: &'a [PublishedBound],
    check: Option<String>,
}

#[derive(Serialize)]
struct SetKeys {
    construction: Option<&'static str>,
    statement: String,
    file: Option<String>,
}

#[derive(Serialize)]
struct ProofKeys {
    rule: Rule,
    deciding_angle: Option<Rational>,
    points: Option<usize>,
    rules: BTreeSet<Rule>,
    cited_theorems: BTreeSet<Theorem>,
    file: Option<String>,
}

impl Serialize for Bounds {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let [set_file, proof_file] =
            self.files.each_ref().map(|file| Some(file.as_ref()?.display().to_string()));
        let keys = Keys {
            question: self.question.to_string(),
            subject: self.question.into(),
            effort: self.effort,
            lower: self.lower(),
            upper: self.upper(),
            exact: self.is_exact(),
            interrupted: self.is_interrupted,
            more_effort: self.more_effort,
            set: self.set.as_ref().map(|set| SetKeys {
                construction: self.construction,
                statement: set.certificate().statement(),
                file: set_file,
            }),
            proof: self.proof.as_ref().ok().zip(self.decisive()).map(|(proof, decisive)| ProofKeys {
                rule: decisive.rule,
                deciding_angle: decisive.angle.map(Angle::value),
                points: most_points(proof, Rule::ALL),
                rules: proof.rules(),
                cited_theorems: proof.cited_theorems(),
                file: proof_file,
            }),
            reason: self.proof.as_ref().err().map(Unproved::to_string),
            published: &self.published,
            check: self.check_command(),
        };
        keys.serialize(serializer)
    }
}
