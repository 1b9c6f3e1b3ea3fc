//! Entries that are known not to pass, and why.

use std::ops::RangeInclusive;

use super::finding::{Finding, Verdict};
use super::table::{End, Entry};
use crate::certificate::Family;
use crate::read::{self, Budget, Limit};

/// It names the bound, so that it lapses when the table's number changes.
#[derive(Clone, Debug)]
pub struct Exception {
    pub dimensions: Vec<RangeInclusive<u64>>,
    pub family: Family,
    pub end: End,
    pub bound: u64,
    pub verdict: Option<Verdict>,
    pub reason: String,
    /// In the manifest.
    pub line: usize,
}

impl Exception {
    /// A false entry is excused only by name.
    fn excuses(&self, verdict: Verdict, strict: bool) -> bool {
        self.verdict.map_or(verdict != Verdict::False && !verdict.passes(strict), |named| named == verdict)
    }
}

/// For each exception, the positions of its entries.
pub type Matches = Vec<Vec<usize>>;

pub fn find(
    exceptions: &[Exception],
    entries: &[Entry],
    budget: &mut Budget,
) -> Result<Matches, read::Error> {
    let key = |&i: &usize| {
        let Entry { question, end, bound, .. } = entries[i];
        (question.family(), end, bound, question.dimension())
    };
    let mut order: Vec<_> = (0..entries.len()).filter(|_| !exceptions.is_empty()).collect();
    order.sort_by_key(key);
    let matches = |exception: &Exception| {
        let from =
            |r| order.partition_point(|i| key(i) < (exception.family, exception.end, exception.bound, r));
        let mut found = vec![];
        for range in &exception.dimensions {
            let own = &order[from(*range.start())..from(range.end() + 1)];
            // Each entry shows the reason.
            budget.spend(Limit::Reasons, own.len() * (1 + exception.reason.len()))?;
            found.extend(own);
        }
        found.sort_unstable();
        Ok(found)
    };
    exceptions.iter().map(matches).collect()
}

/// Marks the findings that are excused, and gives the line and the cause of each stale exception.
pub fn apply(
    exceptions: &[Exception],
    matches: &Matches,
    findings: &mut [Finding],
    strict: bool,
) -> Vec<(usize, String)> {
    let mut stale = vec![];
    for (exception, own) in exceptions.iter().zip(matches) {
        let (mut is_used, mut misfit) = (false, None);
        for &i in own {
            let finding = &mut findings[i];
            if exception.excuses(finding.verdict, strict) {
                finding.exception = Some(exception.reason.clone());
                is_used = true;
            } else {
                misfit.get_or_insert_with(|| format!("{} is {}", finding.entry, finding.verdict));
            }
        }
        let unused = || (!is_used).then(|| "the table has no such entry".to_owned());
        stale.extend(misfit.or_else(unused).map(|cause| (exception.line, cause)));
    }
    stale
}
