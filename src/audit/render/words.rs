//! The phrases that the formats share. None is escaped yet.

use crate::audit::finding::{Finding, Verdict, WarningKind};
use crate::audit::outcome::{AuditReport, Counts, TableReport};
use crate::audit::table::End;
use crate::published::PublishedBound;
use crate::render::counted;

/// The findings for a range of dimensions in one cell, as far as they say the same.
pub struct Run<'a> {
    pub first: &'a Finding,
    all: &'a [Finding],
}

pub fn runs(table: &TableReport) -> impl Iterator<Item = Run<'_>> {
    let figures = |bound: &PublishedBound| (bound.lower, bound.upper);
    let continues = move |a: &Finding, b: &Finding| {
        b.entry.continues
            && (a.verdict, &a.reason, &a.exception) == (b.verdict, &b.reason, &b.exception)
            && published(a).map(figures).eq(published(b).map(figures))
    };
    table.entries.chunk_by(continues).map(|all| Run { first: &all[0], all })
}

impl Run<'_> {
    /// `N(44) ≤ 422` or `N(47..75) ≤ 1128`.
    pub fn claim(&self) -> String {
        over(self.all, self.first.entry.to_string())
    }

    /// The reason, the files and the exception.
    pub fn grounds(&self) -> String {
        grounds(self.all)
    }
}

/// Puts the dimensions of all the findings into a statement about the first.
fn over(findings: &[Finding], statement: String) -> String {
    match (findings[0].entry.question.dimension(), findings.len() as u64) {
        (_, 1) => statement,
        (r, length) => statement.replacen(&format!("({r}"), &format!("({r}..{}", r + length - 1), 1),
    }
}

/// The strongest published bound at the entry's end, and what preprints claim.
fn published(finding: &Finding) -> impl Iterator<Item = &PublishedBound> {
    let (claims, results): (Vec<_>, Vec<_>) =
        finding.published.iter().partition(|bound| bound.source.preprint);
    let strongest = match finding.entry.end {
        End::Upper => results.into_iter().min_by_key(|bound| bound.upper.unwrap_or(u64::MAX)),
        End::Lower => results.into_iter().max_by_key(|bound| bound.lower),
    };
    strongest.into_iter().chain(claims)
}

/// For findings that have the same reason.
pub fn grounds(findings: &[Finding]) -> String {
    let mut files: Vec<_> = findings.iter().flat_map(|finding| &finding.evidence).collect();
    files.dedup();
    let files = match files[..] {
        [] => String::new(),
        [only] => format!(" ({})", only.display()),
        [first, ..] => format!(" ({} and {} more)", first.display(), files.len() - 1),
    };
    let exception = findings[0].exception.as_ref().map(|reason| format!("; known exception: {reason}"));
    let published: Vec<_> = published(&findings[0]).map(|bound| over(findings, bound.to_string())).collect();
    let published =
        (!published.is_empty()).then(|| format!("; published, not checked: {}", published.join(", ")));
    format!("{}{files}{}{}", findings[0].reason, published.unwrap_or_default(), exception.unwrap_or_default())
}

pub fn title(table: &TableReport) -> String {
    let label = table.label.as_ref().map(|label| format!(" ({label})"));
    format!("{}{}", table.file.display(), label.unwrap_or_default())
}

/// How much was read, and what it is held against.
pub fn account(table: &TableReport) -> String {
    let lower = table.entries.iter().filter(|finding| finding.entry.end == End::Lower).count();
    let mut text = format!("read {}", entries(table.entries.len()));
    text.extend((lower > 0).then(|| format!(" ({} among them)", counted(lower, "lower bound"))));
    text.extend(
        (table.blank_cells > 0).then(|| format!(" and {}", counted(table.blank_cells, "blank cell"))),
    );
    format!("{text}; audited against {}", table.against)
}

/// `3 certified, 1 false`.
pub fn tally(mut counts: Counts) -> String {
    let present = Verdict::ALL
        .map(|verdict| (*counts.with(verdict), verdict))
        .into_iter()
        .filter(|&(count, _)| count > 0);
    let mut text =
        present.map(|(count, verdict)| format!("{count} {verdict}")).collect::<Vec<_>>().join(", ");
    text.extend(
        (counts.exceptions > 0).then(|| format!(" ({})", counted(counts.exceptions, "known exception"))),
    );
    text
}

/// The last line.
pub fn conclusion(report: &AuditReport) -> String {
    let outcome = if report.passed() { "passed" } else { "failed" };
    let mut text = format!("audit {outcome}: {}, {}", entries(report.counts.entries), tally(report.counts));
    for kind in
        [WarningKind::StaleException, WarningKind::RejectedCertificate, WarningKind::UnreadableCertificate]
    {
        let count = report.warnings.iter().filter(|warning| warning.kind == kind).count();
        text.extend((count > 0).then(|| format!("; {}", counted(count, kind.name()))));
    }
    text
}

fn entries(count: usize) -> String {
    format!("{count} {}", if count == 1 { "entry" } else { "entries" })
}
