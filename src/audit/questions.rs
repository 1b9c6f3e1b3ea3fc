//! The audit never passes what may be false, and never calls false what may be no claim. There it asks.

use std::collections::HashSet;
use std::fmt::{self, Display};

use super::finding::{Finding, Verdict};
use super::table::{Doubt, End, Entry, Open, Table};

/// An entry whose verdict hangs on how its column is read.
pub struct Undecided<'a> {
    pub entry: Entry,
    verdict: Verdict,
    column: &'a str,
    /// The open readings under which the verdict would be another.
    others: Open,
}

/// Until the verdicts are final, an entry that lacks a proof may still get one.
pub fn first<'a>(table: &'a Table, findings: &[Finding], is_final: bool) -> Option<Undecided<'a>> {
    let own = |doubt: &Doubt| &findings[doubt.entries.clone()];
    // A column that is called bounds, and has some that are proved, holds bounds.
    let is_borne_out =
        |doubt: &&Doubt| doubt.is_called && own(doubt).iter().any(|finding| finding.verdict.passes(false));
    let borne_out: HashSet<_> = table.doubts.iter().filter(is_borne_out).map(|doubt| doubt.reading).collect();

    // Whether a lone number among pairs is exact can wait, if the table fails either way.
    let would_pass =
        findings.iter().all(|finding| finding.verdict.passes(false) || finding.exception.is_some());

    let all = table.doubts.iter().flat_map(|doubt| own(doubt).iter().map(move |finding| (doubt, finding)));
    all.filter(|(_, finding)| finding.exception.is_none()).find_map(
        |(doubt, &Finding { entry, verdict, .. })| {
            let no_bound = Open::NO_BOUND.when(!borne_out.contains(&doubt.reading));
            let differing = match verdict {
                Verdict::Certified => return None,
                // It lies beyond what is proved at its own end, so at the other it is false.
                Verdict::Improvable => Open::EITHER | Open::EXACT.when(would_pass),
                Verdict::False => Open::EITHER | no_bound,
                Verdict::Unsupported | Verdict::Unproved => no_bound.when(is_final),
            };
            let (column, others) = (&*table.readings[doubt.reading].column, doubt.others.within(differing));
            (!others.is_empty()).then_some(Undecided { entry, verdict, column, others })
        },
    )
}

impl Display for Undecided<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self { entry, column, others, .. } = *self;
        let other_end = if entry.end == End::Upper { "a lower" } else { "an upper" };
        match self.verdict {
            Verdict::Improvable => {
                write!(f, "{} would be false as {other_end} bound on {}", entry.bound, entry.question)
            }
            Verdict::False => write!(f, "{entry} would be false"),
            _ => write!(f, "{entry} is not proved"),
        }?;
        write!(f, ", and {column} may hold {others}; name each column of bounds with --upper or --lower")?;
        f.write_str(match () {
            _ if others.has(Open::NO_BOUND) => ", or leave this one out with --ignore",
            _ if others.has(Open::EXACT) => ", or give --exact",
            _ => ", or write ≤ or ≥ in the cell",
        })
    }
}
