//! The options that answer the table reader's questions.

use crate::audit::table::{Column, Columns, Hints};
use crate::certificate::Family;
use crate::cli::generate::search::Subject;
use crate::files::number::DecimalMark;

#[derive(clap::Args)]
#[command(
    next_help_heading = "Reading a table without a manifest (a COLUMN is a header or a number; each may be repeated)"
)]
pub struct Reading {
    /// The table in a document: its LaTeX label, the Markdown heading above it, or its position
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
    #[arg(long, value_enum, value_name = "MARK")]
    decimal_mark: Option<DecimalMark>,
}

impl Reading {
    pub fn hints(self) -> Hints {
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
            columns: Columns {
                dimension: columns(self.dimension),
                angle: columns(self.angle_column),
                products: columns(self.products_column),
                picked: columns(self.column),
                upper: columns(self.upper),
                lower: columns(self.lower),
                ignore: columns(self.ignore),
            },
        }
    }
}
