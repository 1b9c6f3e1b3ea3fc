//! Why a list cannot be read.

use crate::certificate::InvalidValue;
use crate::read;
use crate::srg::parameters::ParameterSet;

/// Why a list of parameter sets cannot be read.
#[derive(Debug, thiserror::Error)]
#[error("{}{cause}", line.map(|line| format!("line {line}: ")).unwrap_or_default())]
pub struct GraphListError {
    /// Where, counting from 1. In a spreadsheet it is the row.
    pub line: Option<usize>,
    pub(super) cause: Cause,
}

const NAME_THEM: &str = "name the columns in a header, as in v,k,lambda,mu";

#[derive(Debug, thiserror::Error)]
pub(super) enum Cause {
    #[error(transparent)]
    Syntax(read::Cause),
    #[error(transparent)]
    TooLarge(#[from] InvalidValue),
    #[error("the file lists no parameter set")]
    Empty,
    #[error("two columns are named {0}")]
    NamedTwice(String),
    #[error("the header has no column for {0}")]
    Unnamed(&'static str),
    #[error("four non-negative integers v, k, lambda, mu are needed, not {0:.80}")]
    NoSet(String),
    #[error("{0:?} fail the basic identities, and the line has more numbers: {NAME_THEM}")]
    MoreNumbers([u64; 4]),
    #[error(
        "{0} fails the basic identities, and the table's names are not those of the parameters: {NAME_THEM}"
    )]
    OtherNames(ParameterSet),
    #[error("{written} fails the basic identities, but may stand for {meant}: {NAME_THEM}")]
    Ambiguous { written: ParameterSet, meant: ParameterSet },
    #[error("{{{}, {}; {}, {}}} is no intersection array of a graph of diameter 2", .0[0], .0[1], .0[2], .0[3])]
    NoArray([u64; 4]),
}

impl Cause {
    pub fn at(self, line: usize) -> GraphListError {
        GraphListError { line: Some(line), cause: self }
    }
}

impl From<read::Error> for GraphListError {
    fn from(error: read::Error) -> Self {
        Self { line: error.line, cause: Cause::Syntax(error.cause) }
    }
}
