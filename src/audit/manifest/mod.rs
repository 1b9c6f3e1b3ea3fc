//! The manifest: which tables to audit, and what cannot be guessed about them.

mod written;

use std::ops::Range;
use std::path::{Component, Path, PathBuf};

use serde::de::DeserializeOwned;
use toml::Spanned;
use toml::de::{DeTable, DeValue, Deserializer};
use written::Parsed;

use super::error::AuditError;
use super::exceptions::Exception;
use super::finding::Verdict;
use super::table::{self, Columns, End, Flaw, Hints};
use crate::certificate::{Angle, Family, InvalidValue, Products};
use crate::files::read_text;
use crate::prove::{Options, Settings};
use crate::read::Lines;

const VERSION: u64 = 1;
/// The TOML parser takes up to a hundred times the memory of its text.
const MOST_BYTES: usize = 4 << 20;

pub struct Manifest {
    pub jobs: Vec<Job>,
    pub certificates: Option<PathBuf>,
    pub strict: bool,
}

/// One table to audit.
#[derive(Default)]
pub struct Job {
    pub file: PathBuf,
    pub hints: Hints,
    pub settings: Settings,
    pub exceptions: Vec<Exception>,
}

#[derive(Debug, thiserror::Error)]
enum Invalid {
    #[error("the manifest is beyond the limit of {} MiB", MOST_BYTES >> 20)]
    TooLarge,
    #[error("{}", .0.message().trim().replace('\n', "; "))]
    Toml(toml::de::Error),
    #[error("a manifest starts with `version = {VERSION}`")]
    NoVersion,
    #[error("the manifest has version {0}, and this release reads version {VERSION}{advice}", advice = if *.0 > VERSION { "; upgrade equicert" } else { "" })]
    Version(u64),
    #[error("the manifest has no `[[table]]`")]
    NoTable,
    #[error(transparent)]
    Settings(InvalidValue),
    #[error("give one of `angle`, `products` and `all-lines`")]
    TwoFamilies,
    #[error("an exception names its entry by one of `upper` and `lower`")]
    NoEntry,
    #[error("an exception needs a reason")]
    NoReason,
    #[error("a certified entry needs no exception")]
    Needless,
    #[error("`{0}` {1}")]
    Dimension(String, Flaw),
}

impl Manifest {
    pub fn read(path: &Path) -> Result<Self, AuditError> {
        Self::parse(&read_text(path).map_err(|cause| AuditError::whole_file(path, cause))?, path)
    }

    pub fn parse(text: &str, path: &Path) -> Result<Self, AuditError> {
        if text.len() > MOST_BYTES {
            return Err(AuditError::whole_file(path, Invalid::TooLarge));
        }
        Reader { path, lines: Lines::of(text) }.manifest(text)
    }
}

struct Reader<'a> {
    path: &'a Path,
    lines: Lines,
}

impl Reader<'_> {
    fn manifest(&self, text: &str) -> Result<Manifest, AuditError> {
        let version = toml::from_str::<written::Version>(text).map_err(|error| self.broken(error))?.version;
        let version = version.ok_or_else(|| AuditError::whole_file(self.path, Invalid::NoVersion))?;
        if *version.get_ref() != VERSION {
            return Err(AuditError::new(
                self.path,
                Some(self.line(version.span())),
                Invalid::Version(*version.get_ref()),
            ));
        }
        let mut top = DeTable::parse(text).map_err(|error| self.broken(error))?;
        let (defaults, mut settings) = (self.take_settings(top.get_mut())?, vec![]);
        if let Some(DeValue::Array(tables)) = top.get_mut().get_mut("table").map(Spanned::get_mut) {
            for table in tables.iter_mut() {
                let DeValue::Table(table) = table.get_mut() else { continue };
                settings.push(self.take_settings(table)?.over(&defaults));
            }
        }
        let written::Manifest { strict, pinned, certificates, table, .. } = self.typed(top)?;
        if table.is_empty() || table.len() != settings.len() {
            return Err(AuditError::whole_file(self.path, Invalid::NoTable));
        }
        let jobs = table.into_iter().zip(settings).map(|(table, settings)| self.job(table, settings, pinned));
        let certificates = certificates.map(|folder| self.resolve(&folder));
        Ok(Manifest { jobs: jobs.collect::<Result<_, _>>()?, certificates, strict })
    }

    /// Unlike serde's `flatten`, this keeps the line of a wrong key or value.
    fn take_settings(&self, table: &mut DeTable) -> Result<Settings, AuditError> {
        self.typed(Spanned::new(
            0..0,
            written::SETTINGS.iter().filter_map(|&key| table.remove_entry(key)).collect(),
        ))
    }

    fn job(
        &self,
        table: Spanned<written::Table>,
        settings: Settings,
        pinned: bool,
    ) -> Result<Job, AuditError> {
        let fault = |span| move |cause| AuditError::new(self.path, Some(self.line(span)), cause);
        let (span, table) = (table.span(), table.into_inner());
        Options::from(settings.clone()).validate().map_err(Invalid::Settings).map_err(fault(span.clone()))?;
        let columns = table.columns;
        let hints = Hints {
            label: table.label.map(|label| label.0),
            family: family(table.angle, table.products, table.all_lines).map_err(fault(span))?,
            transposed: table.transposed,
            exact: table.exact,
            decimal_mark: table.decimal_mark,
            pinned,
            columns: Columns {
                dimension: columns.dimension.0,
                angle: columns.angle.0,
                products: columns.products.0,
                ends: columns.ends.0,
                bounds: columns.bounds.0,
                picked: vec![],
                upper: columns.upper.0,
                lower: columns.lower.0,
                ignore: columns.ignore.0,
            },
        };
        let exception = |written: Spanned<_>| {
            let span = written.span();
            exception(self.line(span.clone()), written.into_inner(), &hints).map_err(fault(span))
        };
        let exceptions = table.exception.into_iter().map(exception).collect::<Result<_, _>>()?;
        Ok(Job { file: self.resolve(&table.file), hints, settings, exceptions })
    }

    fn typed<T: DeserializeOwned>(&self, table: Spanned<DeTable>) -> Result<T, AuditError> {
        T::deserialize(Deserializer::from(table)).map_err(|error| self.broken(error))
    }

    fn broken(&self, error: toml::de::Error) -> AuditError {
        AuditError::new(self.path, error.span().map(|span| self.line(span)), Invalid::Toml(error))
    }

    fn line(&self, span: Range<usize>) -> usize {
        self.lines.at(span.start)
    }

    /// A path from the manifest's folder. An annotation finds its file only if the path has no needless `..`.
    fn resolve(&self, path: &Path) -> PathBuf {
        let mut resolved = PathBuf::new();
        for part in self.path.parent().unwrap_or(Path::new("")).join(path).components() {
            match part {
                Component::CurDir => {}
                Component::ParentDir if resolved.file_name().is_some() && !resolved.is_symlink() => {
                    resolved.pop();
                }
                part => resolved.push(part),
            }
        }
        if resolved.as_os_str().is_empty() { ".".into() } else { resolved }
    }
}

fn exception(line: usize, written: written::Exception, hints: &Hints) -> Result<Exception, Invalid> {
    let written::Exception { dimension: Parsed(dimension), angle, products, upper, lower, verdict, reason } =
        written;
    let (end, bound) = match (upper, lower) {
        (Some(bound), None) => (End::Upper, bound),
        (None, Some(bound)) => (End::Lower, bound),
        _ => return Err(Invalid::NoEntry),
    };
    if reason.trim().is_empty() {
        return Err(Invalid::NoReason);
    }
    if verdict == Some(Verdict::Certified) {
        return Err(Invalid::Needless);
    }
    Ok(Exception {
        dimensions: table::dimensions(&dimension)
            .map_err(|flaw| Invalid::Dimension(dimension.clone(), flaw))?,
        family: family(angle, products, false)?.or(hints.family).unwrap_or(Family::AllLines),
        end,
        bound,
        verdict,
        reason: reason.split_whitespace().collect::<Vec<_>>().join(" "),
        line,
    })
}

fn family(
    angle: Option<Parsed<Angle>>,
    products: Option<Parsed<Products>>,
    all_lines: bool,
) -> Result<Option<Family>, Invalid> {
    match (angle, products, all_lines) {
        (None, None, _) => Ok(all_lines.then_some(Family::AllLines)),
        (Some(angle), None, false) => Ok(Some(Family::Lines(angle.0))),
        (None, Some(products), false) => Ok(Some(Family::TwoDistance(products.0))),
        _ => Err(Invalid::TwoFamilies),
    }
}
