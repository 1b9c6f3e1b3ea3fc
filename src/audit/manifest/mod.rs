//! The manifest: which tables to audit, and what cannot be guessed about them.

mod written;

use std::ops::Range;
use std::path::{Component, Path, PathBuf};

use serde::de::DeserializeOwned;
use written::Parsed;

use super::error::AuditError;
use super::exceptions::Exception;
use super::outcome::Verdict;
use super::settings::Settings;
use crate::audit::table::{self, Columns, End, Hints, Lines, Remark};
use crate::certificate::{Angle, Family, Products};
use crate::files::read_text;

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

impl Manifest {
    pub fn read(path: &Path) -> Result<Self, AuditError> {
        let text = read_text(path).map_err(|cause| AuditError::whole_file(path, cause))?;
        if text.len() > MOST_BYTES {
            let cause = format!("the manifest is beyond the limit of {} MiB", MOST_BYTES >> 20);
            return Err(AuditError::whole_file(path, cause));
        }
        let reader =
            Reader { text: &text, lines: Lines::of(&text), folder: path.parent().unwrap_or(Path::new("")) };
        reader.manifest().map_err(|fault| AuditError::new(path, fault))
    }
}

struct Reader<'a> {
    text: &'a str,
    lines: Lines,
    folder: &'a Path,
}

impl Reader<'_> {
    fn manifest(&self) -> Result<Manifest, Remark> {
        let version = self.parse::<written::Version>()?.version;
        let version = version
            .ok_or_else(|| Remark::whole_file(format!("a manifest starts with `version = {VERSION}`")))?;
        if *version.get_ref() != VERSION {
            let advice = if *version.get_ref() > VERSION { "; upgrade equicert" } else { "" };
            let cause = format!(
                "the manifest has version {}, and this release reads version {VERSION}{advice}",
                version.get_ref()
            );
            return Err(Remark::at(self.line(version.span()), cause));
        }

        let written::Manifest { strict, certificates, method, points, pairs, degree, forbid, table, .. } =
            self.parse()?;
        if table.is_empty() {
            return Err(Remark::whole_file("the manifest has no `[[table]]`"));
        }
        let defaults = Settings { method: method.map(|method| method.0), points, pairs, degree, forbid }
            .over(&Settings::default());
        let job = |table: toml::Spanned<_>| self.job(self.line(table.span()), table.into_inner(), &defaults);
        let jobs = table.into_iter().map(job).collect::<Result<_, _>>()?;
        Ok(Manifest { jobs, certificates: certificates.map(|folder| self.resolve(&folder)), strict })
    }

    fn job(&self, line: usize, table: written::Table, defaults: &Settings) -> Result<Job, Remark> {
        let written::Table { method, points, pairs, degree, forbid, columns, .. } = table;
        let settings =
            Settings { method: method.map(|method| method.0), points, pairs, degree, forbid }.over(defaults);
        settings.options().validate().map_err(|cause| Remark::at(line, cause))?;
        let family = family(table.angle, table.products, line)?;
        if table.all_lines && family.is_some() {
            return Err(Remark::at(line, "`all-lines` does not go with `angle` or `products`"));
        }
        let hints = Hints {
            label: table.label.map(|label| label.0),
            family: family.or(table.all_lines.then_some(Family::AllLines)),
            transposed: table.transposed,
            exact: table.exact,
            decimal_mark: table.decimal_mark,
            columns: Columns {
                dimension: columns.dimension.0,
                angle: columns.angle.0,
                products: columns.products.0,
                picked: vec![],
                upper: columns.upper.0,
                lower: columns.lower.0,
                ignore: columns.ignore.0,
            },
        };
        let exception =
            |written: toml::Spanned<_>| exception(self.line(written.span()), written.into_inner(), &hints);
        let exceptions = table.exception.into_iter().map(exception).collect::<Result<_, _>>()?;
        Ok(Job { file: self.resolve(&table.file), hints, settings, exceptions })
    }

    fn parse<T: DeserializeOwned>(&self) -> Result<T, Remark> {
        toml::from_str(self.text).map_err(|error: toml::de::Error| Remark {
            line: error.span().map(|span| self.line(span)),
            text: error.message().trim().replace('\n', "; "),
        })
    }

    fn line(&self, span: Range<usize>) -> usize {
        self.lines.at(span.start)
    }

    /// A path from the manifest's folder. An annotation finds its file only if the path has no needless `..`.
    fn resolve(&self, path: &Path) -> PathBuf {
        let mut resolved = PathBuf::new();
        for part in self.folder.join(path).components() {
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

fn exception(line: usize, written: written::Exception, hints: &Hints) -> Result<Exception, Remark> {
    let written::Exception { dimension: Parsed(dimension), angle, products, upper, lower, verdict, reason } =
        written;
    let (end, bound) = match (upper, lower) {
        (Some(bound), None) => (End::Upper, bound),
        (None, Some(bound)) => (End::Lower, bound),
        _ => return Err(Remark::at(line, "an exception names its entry by one of `upper` and `lower`")),
    };
    if reason.trim().is_empty() {
        return Err(Remark::at(line, "an exception needs a reason"));
    }
    if verdict == Some(Verdict::Certified) {
        return Err(Remark::at(line, "a certified entry needs no exception"));
    }
    Ok(Exception {
        dimensions: table::dimensions(&dimension)
            .map_err(|cause| Remark::at(line, format!("`{dimension}` {cause}")))?,
        family: family(angle, products, line)?.or(hints.family).unwrap_or(Family::AllLines),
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
    line: usize,
) -> Result<Option<Family>, Remark> {
    if angle.is_some() && products.is_some() {
        return Err(Remark::at(line, "give `angle` or `products`, not both"));
    }
    Ok(angle.map(|angle| Family::Lines(angle.0)).or(products.map(|products| Family::TwoDistance(products.0))))
}
