//! Evidence that the audit makes for itself.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::error::{AuditError, AuditErrorKind};
use super::evidence::{Proved, Refuted, Source, Upper};
use crate::certificate::{Body, Question};
use crate::check::Verified;
use crate::construct::{construct, largest_known};
use crate::prove::Prover;
use crate::prove::outline::{Node, Outline};

pub struct Solving {
    prover: Prover,
    /// Where to save the certificates. They are not kept in memory.
    out: Option<PathBuf>,
    uppers: Mutex<HashMap<Question, Upper>>,
    saved: Mutex<HashSet<PathBuf>>,
}

impl Solving {
    pub fn new(prover: Prover, out: Option<PathBuf>) -> Self {
        Self { prover, out, uppers: Mutex::default(), saved: Mutex::default() }
    }

    fn save(&self, verified: &Verified) -> Result<Option<PathBuf>, AuditError> {
        let Some(folder) = &self.out else { return Ok(None) };
        let path = self.path_of(verified, folder);
        let is_new = lock(&self.saved).insert(path.clone());
        if is_new {
            let fault = |cause| {
                AuditError::whole_file(&path, format_args!("cannot write it: {cause}"))
                    .of_kind(AuditErrorKind::Output)
            };
            verified.certificate().write(&path).map_err(fault)?;
        }
        Ok(Some(path))
    }

    fn path_of(&self, verified: &Verified, folder: &Path) -> PathBuf {
        let question = verified.certificate().claim().question;
        let stem = question.file_stem();
        match &verified.certificate().body {
            Body::UpperBound { .. } => self.prover.file_for(question, folder),
            Body::LowerBound { .. } => {
                folder.join(format!("{stem}-lower-{}.json", verified.certificate().claim().bound))
            }
            Body::NoGraph { .. } => unreachable!("an audit asks about no graph"),
            Body::Witness { witness } => {
                folder.join(format!("{stem}-witness-{}pt-degree{}.json", witness.points, witness.degree))
            }
        }
    }
}

impl Source for Solving {
    fn upper(&self, question: Question) -> Result<Upper, AuditError> {
        if let Some(known) = lock(&self.uppers).get(&question) {
            return Ok(known.clone());
        }
        let upper = match self.prover.prove(question) {
            Err(cause) => Err(cause.to_string()),
            Ok(proof) => {
                let (file, outline) = (self.save(&proof)?, Outline::of(&proof));
                let step = |node: &Node| Proved {
                    claim: node.claim,
                    rule: Some(node.working_rule),
                    file: file.clone(),
                };
                // The premises at the angles are the very proofs that the method gives for them.
                let angles = outline.angles(outline.conclusion()).into_iter().flatten();
                lock(&self.uppers).extend(angles.map(|node| (node.claim.question, Ok(step(node)))));
                Ok(step(outline.conclusion()))
            }
        };
        lock(&self.uppers).insert(question, upper.clone());
        Ok(upper)
    }

    fn lower(&self, question: Question, at_least: u64) -> Result<Option<Proved>, AuditError> {
        let set = largest_known(question).filter(|&size| size >= at_least).and_then(|_| construct(question));
        let claim = set.as_ref().and_then(Verified::lower_bound).filter(|claim| claim.bound >= at_least);
        claim
            .zip(set)
            .map(|(claim, set)| Ok(Proved { claim, rule: None, file: self.save(&set)? }))
            .transpose()
    }

    fn refute(&self, question: Question, bound: u64) -> Result<Option<Refuted>, AuditError> {
        let Some(refutation) = self.prover.refute(question, bound) else { return Ok(None) };
        let files = refutation.witnesses.iter().filter_map(|witness| self.save(witness).transpose());
        let files = files.collect::<Result<_, _>>()?;
        Ok(Some(Refuted { least: refutation.least, witnesses: refutation.witnesses.len(), files }))
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
