//! Published bounds on equiangular lines.

use std::fmt;

use serde::{Serialize, Serializer};

use super::table::{SECTIONS, Source};
use crate::certificate::{Family, Question};

/// What one source says about the number of equiangular lines. None of it is checked here.
///
/// ```
/// use equicert::{Family, PublishedBound, Question};
///
/// let published = PublishedBound::about(Question::new(44, Family::AllLines)?);
/// assert_eq!(published[0].to_string(), "N(44) ≤ 422 (King and Tang, arXiv:1606.03259, 2016)");
/// # Ok::<(), equicert::InvalidValue>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct PublishedBound {
    /// What is bounded. It may be N(r) where one angle was asked for.
    #[serde(serialize_with = "in_symbols")]
    pub question: Question,
    /// A set of this size exists.
    pub lower: Option<u64>,
    /// No set is larger.
    pub upper: Option<u64>,
    /// Who says so.
    pub source: &'static Source,
}

impl PublishedBound {
    /// All that the table has on a question: the least upper bound first, and the claims of preprints last.
    ///
    /// For one angle, that includes the upper bounds on N(r) that say more than those for the angle.
    pub fn about(question: Question) -> Vec<Self> {
        let mut found = Self::exactly_about(question);
        if let (Family::Lines(_), Ok(all)) =
            (question.family(), Question::new(question.dimension(), Family::AllLines))
        {
            let least = found.iter().filter_map(|bound| bound.upper).min().unwrap_or(u64::MAX);
            let stronger = Self::exactly_about(all).into_iter().filter(|bound| bound.upper < Some(least));
            found.extend(stronger.map(|bound| Self { lower: None, ..bound }));
        }
        found.sort_by_key(|bound| (bound.source.preprint, bound.upper));
        found
    }

    fn exactly_about(question: Question) -> Vec<Self> {
        let (r, angle) = match question.family() {
            Family::AllLines => (question.dimension(), None),
            Family::Lines(angle) => (question.dimension(), Some(angle.value())),
            Family::TwoDistance(_) => return vec![],
        };
        let rows = SECTIONS.iter().flat_map(|section| section.lines.iter().map(|row| (&section.source, row)));
        rows.filter(|(_, row)| row.angle == angle && (row.dims[0]..=row.dims[1]).contains(&r))
            .map(|(source, row)| {
                let exact = row
                    .slope
                    .map(|t| (r - 1) * t.numerator().unsigned_abs() / t.denominator().unsigned_abs());
                Self { question, lower: exact.or(row.lower), upper: exact.or(row.upper), source }
            })
            .collect()
    }

    /// Without the source: `57 ≤ N(18) ≤ 59`.
    pub fn statement(&self) -> String {
        match (self.lower, self.upper) {
            (Some(lower), Some(upper)) if lower == upper => format!("{} = {upper}", self.question),
            (lower, upper) => {
                let lower = lower.map(|lower| format!("{lower} ≤ ")).unwrap_or_default();
                let upper = upper.map(|upper| format!(" ≤ {upper}")).unwrap_or_default();
                format!("{lower}{}{upper}", self.question)
            }
        }
    }
}

/// The statement, and the source in brackets.
impl fmt::Display for PublishedBound {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} ({})", self.statement(), self.source)
    }
}

fn in_symbols<S: Serializer>(question: &Question, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_str(question)
}
