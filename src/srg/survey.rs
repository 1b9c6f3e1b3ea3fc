//! Deciding many sets, with a folder from which a run resumes.

use std::path::{Path, PathBuf};
use std::{fs, io};

use rayon::prelude::*;

use super::decision::{Argument, Decision};
use super::parameters::ParameterSet;
use super::prover::GraphProver;
use super::verdicts::{GraphVerdict, GraphVerdicts};
use crate::certificate::Kind;
use crate::check::{Checker, Verified};
use crate::files::{WriteError, probe_writable, write_atomically};
use crate::progress::Progress;
use crate::prove::folder::{Found, recheck};

/// Decides a list of parameter sets on all cores.
///
/// ```
/// use equicert::{GraphProver, GraphSurvey, Render, Status};
///
/// let verdicts = GraphSurvey::new(GraphProver::default()).run(&["28,9,0,4".parse()?, "21,10,4,5".parse()?])?;
/// assert_eq!(verdicts.status(), Status::Proved);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct GraphSurvey {
    prover: GraphProver,
    folder: Option<PathBuf>,
    force: bool,
    progress: Progress,
}

impl GraphSurvey {
    /// One that writes nothing.
    pub fn new(prover: GraphProver) -> Self {
        Self { prover, folder: None, force: false, progress: Progress::default() }
    }

    /// Writes the certificates to `folder`, and resumes from what it holds unless `force` is set.
    #[must_use]
    pub fn folder(self, folder: Option<PathBuf>, force: bool) -> Self {
        Self { folder, force, ..self }
    }

    /// Tells of each set. Once it is cancelled, it gives the verdicts that it has, which never count as all.
    #[must_use]
    pub fn progress(self, progress: Progress) -> Self {
        Self { progress, ..self }
    }

    /// The verdicts, in the order of the sets.
    pub fn run(&self, sets: &[ParameterSet]) -> Result<GraphVerdicts, WriteError> {
        if let Some(file) = self.folder.as_ref().zip(sets.first()).map(|(folder, set)| set.file_in(folder)) {
            probe_writable(&file).map_err(|cause| WriteError::new(&file, cause))?;
        }
        self.progress.total(sets.len());
        let wanted = sets.par_iter().with_max_len(1).filter(|_| !self.progress.is_cancelled());
        let verdicts: Vec<_> = wanted.map(|&set| self.verdict(set)).collect::<Result<_, _>>()?;
        Ok(GraphVerdicts { undecided: sets.len() - verdicts.len(), verdicts, folder: self.folder.clone() })
    }

    fn verdict(&self, set: ParameterSet) -> Result<GraphVerdict, WriteError> {
        self.progress.doing(set);
        let mut verdict = match &self.folder {
            None => GraphVerdict::new(set, self.prover.decide(set)),
            Some(folder) => {
                let file = set.file_in(folder);
                let resumed = self.prover.resume(set, folder, self.force);
                let (decision, found) = resumed.map_err(|cause| WriteError::new(&file, cause))?;
                if let Found::Faulty(reason) = &found {
                    self.progress.note(format_args!("{} does not count: {reason}", file.display()));
                }
                let file = decision.proof.is_some().then_some(file);
                GraphVerdict { file, resumed: found == Found::Reusable, ..GraphVerdict::new(set, decision) }
            }
        };
        // Memory must not grow with the certificates.
        verdict.decision.proof = None;
        self.progress.done(1);
        Ok(verdict)
    }
}

impl ParameterSet {
    /// Where a folder has the certificate for this set. The names sort by v.
    pub fn file_in(self, folder: &Path) -> PathBuf {
        let [v, k, lambda, mu] = self.numbers();
        folder.join(format!("srg-{v:04}-{k}-{lambda}-{mu}.json"))
    }

    fn is_ruled_out_by(self, proof: &Verified) -> bool {
        let graph = proof.certificate().strongly_regular();
        graph.is_some_and(|graph| graph == self.with_eigenvalue(graph.eigenvalue, true))
    }
}

impl GraphProver {
    /// Decides a set, unless `folder` has the answer, and leaves the answer there.
    ///
    /// Most of a run goes on the sets that do not fall, so each of those leaves a note. A note can only ever say
    /// "not ruled out", and a certificate is checked again.
    pub fn resume(&self, set: ParameterSet, folder: &Path, force: bool) -> io::Result<(Decision, Found)> {
        let (file, checker) = (set.file_in(folder), Checker::new().only(Kind::NoGraph));
        let wanted = format_args!("the claim about {set}");
        let (found, proof) = recheck(&file, force, &checker, wanted, |proof| set.is_ruled_out_by(proof))?;
        if let Some(proof) = proof {
            return Ok((Decision::proved(proof), found));
        }
        let cuts = if self.cuts { "-cuts" } else { "" };
        let note = set.file_in(&folder.join("not-ruled-out"));
        let note = note.with_extension(format!("{}pt-degree{}{cuts}.txt", self.points, self.degree));
        if !force
            && found == Found::Nothing
            && let Some(reason) = fs::read_to_string(&note).unwrap_or_default().lines().next()
        {
            return Ok((Decision::not_ruled_out(Argument::Program, reason), Found::Reusable));
        }
        let decision = self.decide(set);
        match &decision.proof {
            Some(proof) => proof.certificate().write(&file)?,
            None if decision.stands_the_program() => {
                write_atomically(&note, format!("{}\n", decision.reason))?
            }
            None => {}
        }
        Ok((decision, found))
    }
}
