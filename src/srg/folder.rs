//! A folder of results, from which a run resumes.

use std::path::{Path, PathBuf};
use std::{fs, io};

use super::decision::{Argument, Decision};
use super::parameters::ParameterSet;
use super::prover::GraphProver;
use crate::certificate::{Kind, ReadError};
use crate::check::{Checker, Verified};
use crate::files::{Unaccepted, check_file, write_atomically};
use crate::prove::sweep::Found;

impl ParameterSet {
    /// Where a folder has the certificate for this set. The names sort by v.
    pub fn file_in(self, folder: &Path) -> PathBuf {
        let [v, k, lambda, mu] = self.numbers();
        folder.join(format!("srg-{v:04}-{k}-{lambda}-{mu}.json"))
    }

    fn is_ruled_out_by(self, proof: &Verified) -> bool {
        proof
            .certificate()
            .strongly_regular()
            .is_some_and(|graph| graph == self.with_eigenvalue(graph.eigenvalue, true))
    }
}

impl GraphProver {
    /// Decides a set, unless `folder` has the answer, and leaves the answer there.
    ///
    /// Most of a run goes on the sets that do not fall, so each of those leaves a note. A note can only ever say
    /// "not ruled out", and a certificate is checked again.
    pub fn resume(&self, set: ParameterSet, folder: &Path, force: bool) -> io::Result<(Decision, Found)> {
        let file = set.file_in(folder);
        let name = file.with_extension(format!("{}pt-degree{}.txt", self.points, self.degree));
        let note = folder.join("not-ruled-out").join(name.file_name().unwrap_or_default());
        let found =
            match (!force && file.exists()).then(|| check_file(&file, &Checker::new().only(Kind::NoGraph))) {
                Some(Ok(proof)) if set.is_ruled_out_by(&proof) => {
                    return Ok((Decision::proved(proof), Found::Reusable));
                }
                Some(Ok(_)) => Found::Faulty(format!("it is not about {set}")),
                Some(Err(Unaccepted::Read(newer @ ReadError::NewerVersion(_)))) => {
                    return Err(io::Error::other(format!("{newer}, or --force")));
                }
                Some(Err(fault)) => Found::Faulty(fault.to_string()),
                None => match fs::read_to_string(&note)
                    .ok()
                    .filter(|_| !force)
                    .as_deref()
                    .and_then(|text| text.lines().next())
                {
                    Some(reason) => {
                        return Ok((Decision::not_ruled_out(Argument::Program, reason), Found::Reusable));
                    }
                    None => Found::Nothing,
                },
            };
        let decision = self.decide(set);
        match &decision.proof {
            Some(proof) => proof.certificate().write(&file)?,
            None if decision.argument == Argument::Program => {
                write_atomically(&note, &format!("{}\n", decision.reason))?
            }
            None => {}
        }
        Ok((decision, found))
    }
}
