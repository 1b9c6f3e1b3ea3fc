//! Why a file cannot be read, and how its text is quoted in a message.

use std::io;
use std::sync::Arc;

/// A cause, with its line if it has one.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{}{cause}", line.map_or(String::new(), |line| format!("line {line}: ")))]
pub struct Error {
    pub line: Option<usize>,
    pub cause: Cause,
}

pub type Result<T> = std::result::Result<T, Error>;

#[derive(Clone, Debug, thiserror::Error)]
pub enum Cause {
    #[error(transparent)]
    Io(Arc<io::Error>),
    #[error("the input is beyond the limit of {most} {unit}")]
    Limit { most: usize, unit: &'static str },
    #[error("the table is in MediaWiki markup; save it as CSV, HTML, Markdown or LaTeX")]
    MediaWiki,
    #[error("the file is a zip archive, such as .xlsx or .ods, that is broken or cut short")]
    Archive,
    #[error("the spreadsheet is broken: {0}")]
    Sheet(String),
    #[error("the JSON is broken: {0}")]
    Json(Arc<serde_json::Error>),
    #[error("the file has no table")]
    NoTable,
    #[error("the file has {count} tables: {names}")]
    SeveralTables { count: usize, names: String },
    #[error("no table has the label {}; there are {names}", quoted(label))]
    NoSuchLabel { label: String, names: String },
    #[error("the columns under this line do not line up; align them with two spaces between, or use commas")]
    Misaligned,
    #[error("a quotation mark is not closed on this line, and hides the next row")]
    OpenQuote,
    #[error("a bracket is never closed")]
    OpenBracket,
    #[error("a bracket closes that was never opened")]
    StrayBracket,
    #[error("a brace after this point is not closed")]
    OpenBrace,
    #[error("this {} has no end", quoted(.0))]
    NoEnd(String),
    #[error("the table includes another file; give that file")]
    Input,
    #[error("{} may stand for rows, and macros are not expanded; write them out", quoted(.0))]
    Macro(String),
    #[error("`{command}` must span 1 to {most} cells")]
    Span { command: &'static str, most: usize },
    #[error("the key {} stands twice in one record", quoted(.0))]
    KeyTwice(String),
    #[error("the list under {} differs in length from those beside it", quoted(.0))]
    UnevenColumn(String),
    #[error("the sequence has no offset (%O), so its terms have no index")]
    NoOffset,
    #[error("{} goes with the matrix, but expressions are not evaluated; {}", excerpt(.0),
        if super::numeral::has_root(.0) { NO_ROOTS } else { "give the entries themselves" })]
    Expression(String),
    #[error("{} stands between the rows of the list", excerpt(.0))]
    BetweenRows(String),
    #[error("a {rows}×{columns} matrix is given {count} entries")]
    Size { rows: usize, columns: usize, count: usize },
    #[error("MatrixMarket's {} cannot be read, but a real matrix, general or symmetric, can", excerpt(.0))]
    MarketKind(String),
    #[error("MatrixMarket gives the size here, and that of a symmetric matrix is square")]
    MarketSize,
    #[error("this is no entry of a {rows}×{columns} MatrixMarket matrix, or one that is given twice")]
    MarketEntry { rows: usize, columns: usize },
    #[error("this line announces {announced} entries, but the file has {count}")]
    MarketCount { announced: usize, count: usize },
}

pub const NO_ROOTS: &str = "square roots cannot be read: give the entries as decimals";

impl Cause {
    pub fn at(self, line: usize) -> Error {
        Error { line: Some(line), cause: self }
    }
}

impl From<Cause> for Error {
    fn from(cause: Cause) -> Self {
        Self { line: None, cause }
    }
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Cause::Io(error.into()).into()
    }
}

/// A user's words for a message, cut short if they are long. Half a URL would lead elsewhere, so none is cut.
pub fn quoted(text: &str) -> String {
    let Some((mut end, _)) = text.char_indices().nth(60) else { return format!("`{text}`") };
    let start = text[..end].rfind(' ').map_or(0, |space| space + 1);
    let word = text[start..].split(' ').next().unwrap_or_default();
    if word.contains("://") {
        end = if word.len() <= 300 { start + word.len() } else { start };
        return format!("`{}{}`", &text[..end], if end < text.len() { " …" } else { "" });
    }
    format!("`{}…`", &text[..end])
}

/// The start of a piece of a program, in which a backtick may have a meaning.
pub fn excerpt(text: &str) -> String {
    let start: String = text.chars().take_while(|&c| c != '\n').take(40).collect();
    format!("\"{start}{}\"", if start.len() < text.len() { "…" } else { "" })
}

/// The first few names, with commas.
pub fn listed(mut names: impl Iterator<Item = String>) -> String {
    let text = names.by_ref().take(20).collect::<Vec<_>>().join(", ");
    if names.next().is_some() { text + ", …" } else { text }
}
