//! `equicert audit`.

use std::io;
use std::path::{Path, PathBuf};

use super::search::{Search, Subject};
use crate::audit::{Audit, AuditReport, Column, Columns, Hints};
use crate::certificate::Family;
use crate::cli::output::{Failure, Status, note, print, probe, spare, write};
use crate::cli::values::{folder, formats, one_of};
use crate::cli::watch::watch;
use crate::read::DecimalMark;
use crate::render::{Format, Render};

const MANIFEST: &str = "audit.toml";
const AFTER_HELP: &str = "\
Verdicts:
  certified    exactly this bound is proved
  improvable   a stronger bound is proved
  unsupported  the stated method provably cannot give it
  false        a verified set, or a proved upper bound, contradicts it
  unproved     none of these

With no method stated, an entry that would fail gets what `equicert bound` would try.

Examples:
  equicert audit bounds.csv --out evidence
  equicert audit bounds.csv --certificates evidence
  equicert audit paper.tex --label table:rb5 --column Theorem --angle 1/5 --method pillar
  equicert audit bounds.csv --init
  equicert audit audit.toml --format github";

/// Give every entry of a table of bounds a verdict
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Arguments {
    /// Tables in CSV, text, Markdown, LaTeX, HTML, JSON or a spreadsheet, or one manifest (.toml) that lists tables
    #[arg(value_name = "TABLE", required = true)]
    paths: Vec<PathBuf>,
    /// Write audit.toml, a manifest that pins the reading of every column, for use in CI
    #[arg(long, conflicts_with_all = ["out", "summary", "format"])]
    init: bool,
    #[command(flatten)]
    search: Search,
    /// Count only the certificates in this folder, and solve nothing
    #[arg(long, value_name = "DIR")]
    certificates: Option<PathBuf>,
    /// Save the proofs, witnesses and sets behind the verdicts in this folder
    #[arg(long, short, value_name = "DIR", conflicts_with = "certificates", value_parser = folder())]
    out: Option<PathBuf>,
    /// Also fail on an improvable entry and on a stale exception
    #[arg(long)]
    strict: bool,
    /// Leave the entries that pass out of the text and the Markdown
    #[arg(long, short)]
    quiet: bool,
    /// How to print the verdicts
    #[arg(long, default_value = "text", value_parser = formats::<AuditReport>())]
    format: Format,
    /// Also write the verdicts to this file, in Markdown
    #[arg(long, value_name = "FILE")]
    summary: Option<PathBuf>,
    #[command(flatten)]
    reading: Reading,
}

#[derive(clap::Args)]
#[command(
    next_help_heading = "Reading a table without a manifest (a COLUMN is a header or a number; each may be repeated)"
)]
struct Reading {
    /// The table in a document: its LaTeX label, the heading above it, its sheet, or its position
    #[arg(long)]
    label: Option<String>,
    /// A column of upper bounds. If the table calls them lower bounds, the audit asks
    #[arg(long, value_name = "COLUMN")]
    column: Vec<String>,
    /// A column of upper bounds, whatever the table says
    #[arg(long, value_name = "COLUMN")]
    upper: Vec<String>,
    /// A column of lower bounds, whatever the table says
    #[arg(long, value_name = "COLUMN")]
    lower: Vec<String>,
    /// The column of dimensions
    #[arg(long, value_name = "COLUMN")]
    dimension: Vec<String>,
    /// The column of the angles for which the bounds hold
    #[arg(long, value_name = "COLUMN")]
    angle_column: Vec<String>,
    /// A column of inner products, of one or of both
    #[arg(long, value_name = "COLUMN")]
    products_column: Vec<String>,
    /// A column that is not to be read
    #[arg(long, value_name = "COLUMN")]
    ignore: Vec<String>,
    #[command(flatten)]
    subject: Subject,
    /// The bounds hold at every angle, whatever a caption or a column of angles says
    #[arg(long, conflicts_with_all = ["angle", "products", "angle_column", "products_column"])]
    all_lines: bool,
    /// A lone number also claims that a set of that size exists
    #[arg(long)]
    exact: bool,
    /// The dimensions of a table with no header run along a row
    #[arg(long)]
    transposed: bool,
    /// The mark before a fraction, for numbers that can be read in two ways
    #[arg(long, value_name = "MARK", value_parser = one_of(DecimalMark::ALL, DecimalMark::name))]
    decimal_mark: Option<DecimalMark>,
}

impl Reading {
    fn hints(self) -> Hints {
        let column = |name: String| match name.parse() {
            Ok(number @ 1..) => Column::Number(number),
            _ => Column::Header(name),
        };
        let columns = |names: Vec<String>| names.into_iter().map(column).collect();
        Hints {
            label: self.label,
            family: Some(self.subject.family())
                .filter(|&family| family != Family::AllLines || self.all_lines),
            exact: self.exact,
            transposed: self.transposed,
            decimal_mark: self.decimal_mark,
            pinned: false,
            columns: Columns {
                dimension: columns(self.dimension),
                angle: columns(self.angle_column),
                products: columns(self.products_column),
                picked: columns(self.column),
                upper: columns(self.upper),
                lower: columns(self.lower),
                ignore: columns(self.ignore),
                ..Columns::default()
            },
        }
    }
}

pub fn run(arguments: Arguments) -> Result<Status, Failure> {
    let Arguments { paths, search, format, summary, .. } = arguments;
    search.options().validate()?;
    if let Some(summary) = &summary {
        spare_tables(paths.iter().map(PathBuf::as_path), summary).and_then(|()| probe(summary))?;
    }
    let mut audit = paths[1..].iter().fold(Audit::new(&paths[0]), Audit::table);
    audit.hints = arguments.reading.hints();
    let audit = arguments.certificates.into_iter().fold(audit, Audit::certificates);
    let audit = arguments.out.into_iter().fold(audit, Audit::save_evidence);
    let audit = audit.settings(search.settings()).strict(arguments.strict);
    if arguments.init {
        print(&watch("judged", "bound", |progress| audit.progress(progress).init(MANIFEST))?)?;
        note(format_args!("wrote {MANIFEST}; check its readings, and then run: equicert audit {MANIFEST}"));
        return Ok(Status::Proved);
    }
    let report = watch("judged", "bound", |progress| audit.progress(progress).run());
    print(&report.as_ref().err().and_then(|error| error.render(format)).unwrap_or_default())?;
    let report = report?.quiet(arguments.quiet);
    if let Some(summary) = &summary {
        spare_tables(report.files(), summary)
            .and_then(|()| write(summary, &report.render(Format::Markdown)))?;
    }
    report.stream(format, |piece| print(piece).map_err(|failure| io::Error::other(failure.0)))?;
    report.notes().iter().for_each(note);
    Ok(report.status())
}

fn spare_tables<'a>(mut tables: impl Iterator<Item = &'a Path>, summary: &Path) -> Result<(), Failure> {
    let spared = tables.try_for_each(|table| spare(table, "table", summary));
    spared.map_err(|_| Failure::at(summary, "--summary would overwrite the table"))
}
