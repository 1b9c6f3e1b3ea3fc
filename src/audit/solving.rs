//! Evidence that the audit makes for itself.

use std::collections::{HashMap, HashSet};
use std::path::PathBuf;
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::error::{AuditError, AuditErrorKind};
use super::evidence::{NoProof, Proved, Refuted, Source, Upper};
use super::table::End;

use crate::certificate::{Body, Question};
use crate::check::Verified;
use crate::construct::{construct, largest_known};
use crate::prove::outline::{Node, Outline};
use crate::prove::{Effort, Prover, file_by_claim};

pub struct Solving {
    prover: Prover,
    /// Whether it may go beyond the prover's options for an entry that would fail.
    strives: bool,
    /// Where to save the certificates. They are not kept in memory.
    out: Option<PathBuf>,
    uppers: Mutex<HashMap<Question, Upper>>,
    saved: Mutex<HashSet<PathBuf>>,
}

impl Solving {
    pub fn new(prover: Prover, strives: bool, out: Option<PathBuf>) -> Self {
        Self { prover, strives, out, uppers: Mutex::default(), saved: Mutex::default() }
    }

    fn save(&self, verified: &Verified, is_further: bool) -> Result<Option<PathBuf>, AuditError> {
        let Some(folder) = &self.out else { return Ok(None) };
        let question = verified.certificate().claim().question;
        let path = match &verified.certificate().body {
            Body::UpperBound { .. } if !is_further => self.prover.file_for(question, folder),
            Body::Witness { witness } => folder.join(format!(
                "{}-witness-{}pt-degree{}.json",
                question.file_stem(),
                witness.points,
                witness.degree
            )),
            _ => file_by_claim(verified, folder),
        };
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
}

impl Source for Solving {
    fn upper(&self, question: Question) -> Result<Upper, AuditError> {
        if let Some(known) = lock(&self.uppers).get(&question) {
            return Ok(known.clone());
        }
        let upper = match self.prover.prove(question) {
            Err(cause) => Err(NoProof::Unproved(cause)),
            Ok(proof) => {
                let (file, outline) = (self.save(&proof, false)?, Outline::of(&proof));
                let step = |node: &Node| Proved {
                    claim: node.claim,
                    rule: Some(node.working_rule),
                    file: file.clone(),
                };
                // The premises at the angles are the very proofs that the method gives for them, but cuts
                // are tried only at the deciding angles.
                let angles = outline
                    .angles(outline.conclusion())
                    .filter(|_| !self.prover.options().has_cuts())
                    .into_iter()
                    .flatten();
                lock(&self.uppers).extend(angles.map(|node| (node.claim.question, Ok(step(node)))));
                Ok(step(outline.conclusion()))
            }
        };
        lock(&self.uppers).insert(question, upper.clone());
        Ok(upper)
    }

    fn further(&self, question: Question, end: End, target: u64) -> Result<Option<Proved>, AuditError> {
        // No upper bound makes a lower one pass.
        if !self.strives || end == End::Lower {
            return Ok(None);
        }
        let Ok(proof) = self.prover.strive(question, Effort::Normal, Some(target)).proof else {
            return Ok(None);
        };
        let &Node { claim, working_rule, .. } = Outline::of(&proof).conclusion();
        // A stated `--pairs` or `--cuts` may have reached more.
        match self.upper(question)? {
            Ok(first) if first.claim.bound <= claim.bound => Ok(Some(first)),
            _ => Ok(Some(Proved { claim, rule: Some(working_rule), file: self.save(&proof, true)? })),
        }
    }

    fn lower(&self, question: Question, at_least: u64) -> Result<Option<Proved>, AuditError> {
        let set = largest_known(question).filter(|&size| size >= at_least).and_then(|_| construct(question));
        let claim = set.as_ref().and_then(Verified::lower_bound).filter(|claim| claim.bound >= at_least);
        claim
            .zip(set)
            .map(|(claim, set)| Ok(Proved { claim, rule: None, file: self.save(&set, false)? }))
            .transpose()
    }

    fn refute(&self, question: Question, bound: u64) -> Result<Option<Refuted>, AuditError> {
        let Some(refutation) = self.prover.refute(question, bound) else { return Ok(None) };
        let files = refutation.witnesses.iter().filter_map(|witness| self.save(witness, false).transpose());
        let files = files.collect::<Result<_, _>>()?;
        Ok(Some(Refuted { least: refutation.least, witnesses: refutation.witnesses.len(), files }))
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
