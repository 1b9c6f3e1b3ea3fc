//! Writes a pinned manifest: one that states the reading of every column.

use std::collections::{HashMap, HashSet};
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{self, Path, PathBuf};

use super::error::{AuditError, AuditErrorKind};
use super::finding::Verdict;
use super::judge;
use super::manifest::Manifest;
use super::run::{Audit, Prepared, is_manifest};
use super::solving::Solving;
use super::table::{self, Reading};
use crate::certificate::Family;
use crate::files::{escape, is_standard_stream};

const PREFACE: &str = "\
# The audit reads each column as it is listed here, and stops at a column that is not listed.
# Check every reading, above all those marked CONFIRM. A column marked DECIDE is not listed yet: take the
# `#` from its line, and move it to `columns.upper`, `columns.lower` or `columns.ignore` if it belongs there.
version = 1
pinned = true
";
const KEYS: [&str; 8] = ["dimension", "angle", "products", "ends", "upper", "lower", "bounds", "ignore"];

#[derive(Debug, thiserror::Error)]
enum CannotPin {
    #[error("it exists, and is never overwritten")]
    Exists,
    #[error("cannot write it: {0}")]
    Write(io::Error),
    #[error("a manifest lists files of tables, and this is none")]
    NoTable,
    #[error("no one list of columns says how this table is read; split it, or audit it without `pinned`")]
    Irregular,
}

impl Audit {
    /// Writes a manifest with `pinned = true` for the tables, and gives its text. It never overwrites a file.
    ///
    /// A column whose verdicts would hang on its reading is left in a comment, for the user to decide.
    pub fn init(&self, manifest: impl AsRef<Path>) -> Result<String, AuditError> {
        let manifest = manifest.as_ref();
        let unwritten = |cause| AuditError::whole_file(manifest, cause).of_kind(AuditErrorKind::Output);
        if manifest.symlink_metadata().is_ok() {
            return Err(unwritten(CannotPin::Exists));
        }
        if let Some(path) = self.paths.iter().find(|path| is_manifest(path) || is_standard_stream(path)) {
            return Err(AuditError::whole_file(path, CannotPin::NoTable));
        }
        let top = PREFACE.to_owned() + &self.keys(manifest);
        let mut text = top.clone();
        for prepared in self.prepare(self.manifest()?.jobs)? {
            let decided = top.clone() + &section(&prepared, manifest, &HashSet::new());
            let again = Manifest::parse(&decided, manifest).and_then(|pinned| self.prepare(pinned.jobs));
            if !again.is_ok_and(|again| again[0].table.entries == prepared.table.entries) {
                return Err(AuditError::whole_file(&prepared.job.file, CannotPin::Irregular));
            }
            text += &section(&prepared, manifest, &self.undecided(&prepared)?);
        }
        let mut file = File::create_new(manifest).map_err(|cause| unwritten(CannotPin::Write(cause)))?;
        file.write_all(text.as_bytes()).map_err(|cause| {
            _ = fs::remove_file(manifest);
            unwritten(CannotPin::Write(cause))
        })?;
        Ok(text)
    }

    /// The readings under which a doubtful entry is anything but certified.
    fn undecided(&self, Prepared { job, table, .. }: &Prepared) -> Result<HashSet<usize>, AuditError> {
        let doubtful = table
            .doubts
            .iter()
            .flat_map(|doubt| doubt.entries.clone().map(|i| (doubt.reading, table.entries[i])));
        let (readings, entries): (Vec<_>, Vec<_>) = doubtful.unzip();
        self.progress.total(entries.len());
        let findings =
            judge::all(&entries, &Solving::new(self.prover(&job.settings)?, false, None), &self.progress)?;
        self.go_on(&job.file)?;
        let open =
            readings.into_iter().zip(findings).filter(|(_, finding)| finding.verdict != Verdict::Certified);
        Ok(open.map(|(reading, _)| reading).collect())
    }

    /// What the call says about all the tables.
    fn keys(&self, manifest: &Path) -> String {
        let settings = &self.settings;
        let forbid: Vec<_> = settings.forbid.iter().map(|rule| rule.name()).collect();
        lines([
            ("strict", self.strict.then(|| true.into())),
            ("certificates", self.certificates.as_ref().map(|folder| seen_from(manifest, folder))),
            ("method", settings.method.map(|method| method.name().into())),
            ("points", settings.points.map(|points| (points as i64).into())),
            ("pairs", settings.pairs.map(Into::into)),
            ("cuts", settings.cuts.map(Into::into)),
            ("degree", settings.degree.map(|degree| (degree as i64).into())),
            ("forbid", (!forbid.is_empty()).then(|| forbid.into())),
        ])
    }
}

fn section(Prepared { job, table, .. }: &Prepared, manifest: &Path, undecided: &HashSet<usize>) -> String {
    let hints = &job.hints;
    let bounds = table.readings.iter().filter(|reading| ["upper", "lower", "bounds"].contains(&reading.key));
    let families: HashSet<_> = bounds.map(|reading| reading.family).collect();
    let family = hints.family.or(families.iter().next().filter(|_| families.len() == 1).copied().flatten());
    let mut text = "\n[[table]]\n".to_owned();
    text += &lines([
        ("file", Some(seen_from(manifest, &job.file))),
        ("label", hints.label.clone().map(Into::into)),
        match family {
            Some(Family::Lines(angle)) => ("angle", Some(angle.to_string().into())),
            Some(Family::TwoDistance(products)) => ("products", Some(products.to_string().into())),
            all => ("all-lines", all.map(|_| true.into())),
        },
        ("exact", hints.exact.then(|| true.into())),
        ("transposed", hints.transposed.then(|| true.into())),
        ("decimal-mark", hints.decimal_mark.map(|mark| mark.name().into())),
    ]);
    let columns = columns(&table.readings, undecided);
    for key in KEYS {
        let own: String = columns.iter().filter(|(own, _)| *own == key).map(|(_, line)| &**line).collect();
        text.extend((!own.is_empty()).then(|| format!("columns.{key} = [\n{own}]\n")));
    }
    text
}

/// Each column's key and line. It is named by its header, unless it has none or another column has the same.
fn columns(readings: &[Reading], undecided: &HashSet<usize>) -> Vec<(&'static str, String)> {
    let header = |reading: &Reading| {
        if reading.header.len() == 1 { reading.header.clone() } else { table::key(&reading.header) }
    };
    let (mut firsts, mut shared) = (HashMap::new(), HashSet::from([String::new()]));
    for reading in readings {
        let first = firsts.entry(header(reading)).or_insert(reading);
        shared.extend((first.number != reading.number && first.key != reading.key).then(|| header(reading)));
    }
    let name = |&i: &usize| match shared.contains(&header(&readings[i])) {
        true => readings[i].number.to_string(),
        false => toml::Value::from(&*firsts[&header(&readings[i])].header).to_string(),
    };
    let mut order: Vec<_> =
        (0..readings.len()).filter(|&i| readings[i].is_used || !readings[i].header.is_empty()).collect();
    order.sort_by_cached_key(name);
    let mut same: Vec<_> = order.chunk_by(|i, j| name(i) == name(j)).collect();
    same.sort_by_key(|all| all[0]);
    let column = |all: &[usize]| {
        let Reading { holds, key, .. } = &readings[all[0]];
        let (key, holds) = match all.iter().all(|&i| readings[i].key == *key) {
            true => (*key, escape::terminal(holds)),
            false => ("bounds", "bounds at each section's end".into()),
        };
        let (hidden, mark) = match () {
            _ if key != "bounds" && all.iter().any(|i| undecided.contains(i)) => ("# ", "DECIDE: "),
            _ if all.iter().any(|&i| !readings[i].is_sure) => ("", "CONFIRM: "),
            _ => ("", ""),
        };
        (key, format!("    {hidden}{}, # {mark}{holds}\n", name(&all[0])))
    };
    same.into_iter().map(column).collect()
}

fn lines<const N: usize>(keys: [(&str, Option<toml::Value>); N]) -> String {
    keys.into_iter().filter_map(|(key, value)| Some(format!("{key} = {}\n", value?))).collect()
}

/// A manifest's paths start at its own folder.
fn seen_from(manifest: &Path, file: &Path) -> toml::Value {
    let absolute = |path: &Path| path::absolute(path).unwrap_or_else(|_| path.into());
    let (whole, manifest) = (absolute(file), absolute(manifest));
    let inside = manifest.parent().and_then(|folder| whole.strip_prefix(folder).ok()).map(PathBuf::from);
    inside.unwrap_or(whole).display().to_string().replace(path::MAIN_SEPARATOR, "/").into()
}
