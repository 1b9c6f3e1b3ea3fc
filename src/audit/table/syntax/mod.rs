//! From a file's text to rows of plain cells, with the captions around them.

mod aligned;
mod delimited;
mod json;
mod latex;
mod markdown;
mod outline;
mod pick;
mod tabular;

pub(crate) use delimited::comment;

use super::grid::Grid;
use super::limits::{Budget, Limit};
use super::remark::Remark;

/// The chosen table. One label may cover several grids.
pub fn grids(
    text: &str,
    extension: &str,
    label: Option<&str>,
    budget: &mut Budget,
) -> Result<Vec<Grid>, Remark> {
    budget.spend(Limit::Bytes, text.len())?;
    budget.spend(Limit::Lines, text.lines().count())?;
    let is_unknown = !matches!(extension, "csv" | "tsv" | "md" | "markdown");
    if matches!(extension, "tex" | "ltx") || (is_unknown && text.contains("\\begin{")) {
        return latex::grids(text, label, budget);
    }
    let starts_a_line = |marks: &[&str]| {
        text.lines().any(|line| marks.iter().any(|mark| line.trim_start().starts_with(mark)))
    };
    let has_rule = text.lines().any(markdown::is_rule);
    let cannot_read =
        |format| Err(Remark::whole_file(format!("the table is {format}; save it as CSV, Markdown or LaTeX")));
    if starts_a_line(&["{|"]) && starts_a_line(&["|}"]) {
        cannot_read("in MediaWiki markup")
    } else if !has_rule && ["<table", "<TABLE", "<tr>", "<TR>"].iter().any(|tag| text.contains(tag)) {
        cannot_read("in HTML")
    } else if matches!(extension, "md" | "markdown") || has_rule {
        markdown::grids(text, label, budget)
    } else if label.is_some() {
        Err(Remark::whole_file("a label picks a table out of LaTeX or Markdown, and this file is neither"))
    } else if extension == "json"
        || (is_unknown && text.trim_start().starts_with(['{', '[']) && text.contains("\":"))
    {
        Ok(vec![json::grid(text, budget)?])
    } else {
        Ok(vec![delimited::grid(text, budget)?])
    }
}
