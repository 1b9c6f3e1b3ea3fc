//! Evidence from a folder of certificates. Nothing is solved or constructed.

mod index;

use std::path::{Path, PathBuf};

use index::Index;

use super::error::AuditError;
use super::evidence::{NoProof, Proved, Refuted, Source, Upper};
use super::finding::{Warning, WarningKind};
use super::stated;
use super::table::End;
use crate::certificate::{Claim, Kind, Question, Rule};
use crate::check::{Checker, Verified};
use crate::files::Outcome;
use crate::prove::outline::Outline;
use crate::prove::{Options, Prover, Settings};

/// The accepted files, by kind.
#[derive(Default)]
pub struct Supplied {
    proofs: Vec<(PathBuf, Outline)>,
    sets: Vec<Proved>,
    witnesses: Vec<Verified>,
    witness_files: Vec<PathBuf>,
}

/// What is kept of a file, so that memory does not grow with the matrices.
enum Kept {
    Proof(Outline),
    Set(Claim),
    Witness(Box<Verified>),
    /// A graph that is ruled out bears on no table of bounds.
    Nothing,
    Fault(WarningKind, String),
}

impl Supplied {
    /// Checks every file, and adds a warning for each that is not accepted.
    pub fn check(folder: &Path, warnings: &mut Vec<Warning>) -> Result<Self, AuditError> {
        let mut supplied = Self::default();
        // Every rule is allowed here: a proof with one forbidden step may have other steps that count.
        for (file, kept) in
            Checker::new().verify_all(&[folder.to_owned()], |file, outcome| (file.to_owned(), keep(outcome)))
        {
            match kept {
                Kept::Proof(outline) => supplied.proofs.push((file, outline)),
                Kept::Set(claim) => supplied.sets.push(Proved { claim, rule: None, file: Some(file) }),
                Kept::Witness(witness) => {
                    supplied.witnesses.push(*witness);
                    supplied.witness_files.push(file);
                }
                Kept::Nothing => {}
                Kept::Fault(WarningKind::UnreadableCertificate, cause) if file == folder => {
                    return Err(AuditError::whole_file(folder, cause));
                }
                Kept::Fault(kind, cause) => warnings.push(Warning::new(kind, &file, None, cause)),
            }
        }
        Ok(supplied)
    }

    /// The evidence that counts for a table with these settings. `prover` only weighs witnesses.
    pub fn within(&self, settings: &Settings, prover: Prover) -> Within<'_> {
        let (options, largest) = (prover.options().clone(), stated::largest_program(settings));
        let steps = |options: &Options, is_within: bool| {
            let own = self.proofs.iter().flat_map(|(file, outline)| {
                outline.steps_within(options, largest).filter(move |step| step.1 == is_within).map(
                    |(node, _)| Proved {
                        claim: node.claim,
                        rule: Some(node.working_rule),
                        file: Some(file.clone()),
                    },
                )
            });
            Index::new(own.collect(), End::Upper, options.allows(Rule::Monotone))
        };
        let widest = if stated::is_open(settings) { options.clone().cuts(true) } else { options.clone() };
        Within {
            supplied: self,
            prover,
            allowed: steps(&options, true),
            further: steps(&widest, true),
            others: steps(&widest, false),
            sets: Index::new(self.sets.clone(), End::Lower, true),
        }
    }
}

fn keep(outcome: Outcome) -> Kept {
    match outcome {
        Ok(verified) => match verified.certificate().kind() {
            Kind::UpperBound => Kept::Proof(Outline::of(&verified)),
            Kind::LowerBound => Kept::Set(verified.certificate().claim()),
            Kind::Witness => Kept::Witness(Box::new(verified)),
            Kind::NoGraph => Kept::Nothing,
        },
        Err(fault) if fault.is_rejection() => {
            Kept::Fault(WarningKind::RejectedCertificate, fault.to_string())
        }
        Err(fault) => Kept::Fault(WarningKind::UnreadableCertificate, fault.to_string()),
    }
}

pub struct Within<'a> {
    supplied: &'a Supplied,
    prover: Prover,
    allowed: Index,
    /// The same with the pair program and the cuts, if no method is stated.
    further: Index,
    /// The steps that go beyond the settings.
    others: Index,
    sets: Index,
}

impl Source for Within<'_> {
    fn upper(&self, question: Question) -> Result<Upper, AuditError> {
        Ok(self.allowed.best(question).cloned().ok_or(NoProof::NotSupplied))
    }

    fn further(&self, question: Question, _: End, _: u64) -> Result<Option<Proved>, AuditError> {
        let first = self.allowed.best(question).map_or(u64::MAX, |proof| proof.claim.bound);
        Ok(self.further.best(question).filter(|proof| proof.claim.bound < first).cloned())
    }

    fn lower(&self, question: Question, at_least: u64) -> Result<Option<Proved>, AuditError> {
        Ok(self.sets.best(question).filter(|set| set.claim.bound >= at_least).cloned())
    }

    fn refute(&self, question: Question, bound: u64) -> Result<Option<Refuted>, AuditError> {
        let Supplied { witnesses, witness_files, .. } = self.supplied;
        let file_of =
            |used| Some(witness_files[witnesses.iter().position(|witness| witness == used)?].clone());
        let Some(refutation) = self.prover.refute_with(question, bound, witnesses) else { return Ok(None) };
        let files = refutation.witnesses.iter().filter_map(file_of).collect();
        Ok(Some(Refuted { least: refutation.least, witnesses: refutation.witnesses.len(), files }))
    }

    fn near_miss(&self, question: Question, bound: u64) -> Option<String> {
        let proof = self.others.best(question).filter(|proof| proof.claim.bound <= bound)?;
        let (file, bound) = (proof.file.as_ref()?.display(), proof.claim.bound);
        Some(format!("{file} proves {bound}, but with a rule or a program that is not allowed here"))
    }
}
