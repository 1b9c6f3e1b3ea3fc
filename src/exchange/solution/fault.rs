//! What can be wrong with a solver's file, and with the run that wrote it.

const SAME_OPTIONS: &str = "give `import` the options that `export` had";
const CUT_SHORT: &str = "the file is cut short: the solver was stopped while it wrote";

/// Why a text holds no dual of the program.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its variant and its fields are")]
pub enum UnreadableSolution {
    #[error("the file is empty: the solver has not run, or was stopped before it wrote")]
    Empty,
    #[error("neither a CSDP solution nor SDPA's output")]
    Unknown,
    #[error("this is the program, not a solution of it")]
    Program,
    #[error("this is CSDP's screen log: give the file that `csdp PROGRAM FILE` writes")]
    CsdpLog,
    #[error("this is SDPA's screen log, which has no matrices: give the file that `-o` names")]
    SdpaLog,
    #[error("SDPA's output has no yMat: its YPrint parameter must not be NOPRINT")]
    NotPrinted,
    #[error("SDPA's run was aborted, or is still going: it has no result")]
    NoResult,
    #[error("SDPA's output is cut short before the end of yMat: the run was aborted")]
    Aborted,
    #[error("it holds the variables but no matrices, and a certificate is made of the dual matrix")]
    NoMatrices,
    #[error("it holds no dual matrix (lines that start with 2); {CUT_SHORT}")]
    NoDual,
    #[error("{CUT_SHORT}")]
    CutShort,
    #[error("expected `matrix block row column value`")]
    NotAnEntry,
    #[error("{0:?} is not a number")]
    NotANumber(String),
    #[error("{0:?} is not a finite number: the solver broke down")]
    NotFinite(String),
    #[error("this program has no such entry, so another was solved; {SAME_OPTIONS}")]
    NoSuchEntry,
    #[error("it is beyond the limit of {0} entries, which this program has")]
    TooManyEntries(usize),
    #[error(
        "the solution has {found} variables, but this program has {expected}: \
         it solves another program; {SAME_OPTIONS}"
    )]
    Variables { found: usize, expected: usize },
    #[error(
        "yMat has {found} entries, but this program's has {expected}: it solves another program{}; {SAME_OPTIONS}",
        title.as_ref().map(|title| format!(", {title}")).unwrap_or_default()
    )]
    Entries { found: usize, expected: usize, title: Option<String> },
    #[error("line {line}: {cause}")]
    Line { line: usize, cause: Box<Self> },
}

/// Why a solver's dual falls short of the program's optimum.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its variant and its fields are")]
pub enum Shortfall {
    #[error("SDPA found no optimum (phase {phase})")]
    NoOptimum { phase: String },
    #[error("SDPA stopped before the optimum (phase {phase})")]
    StoppedInPhase { phase: String },
    #[error("the solver stopped before the optimum, at a relative gap of {gap:.1e}")]
    StoppedAtGap { gap: f64 },
    #[error("{CUT_SHORT}")]
    CutShort,
    #[error(
        "it has only {0} significant digits: have the solver print more digits (for SDPA, set YPrint to %+.16e)"
    )]
    FewDigits(usize),
    #[error("the solver was not accurate enough")]
    Inaccurate,
    #[error("it solves another program, {title}: {SAME_OPTIONS}")]
    OtherProgram { title: String },
    #[error("it is the optimum of another program: {SAME_OPTIONS}")]
    OtherOptimum,
    #[error("it is for another program, or the solver did not converge")]
    Unknown,
}

impl Shortfall {
    /// Whether the file shows that the solver did not reach an optimum.
    pub fn is_failed_run(&self) -> bool {
        matches!(
            self,
            Self::NoOptimum { .. } | Self::StoppedInPhase { .. } | Self::StoppedAtGap { .. } | Self::CutShort
        )
    }
}
