//! The phrases that the formats share. None is escaped yet.

use crate::audit::table::End;
use crate::audit::{AuditReport, Finding, TableReport, Verdict};
use crate::cli::output::counted;

/// The findings for a range of dimensions in one cell, as far as they say the same.
pub struct Run<'a> {
    pub first: &'a Finding,
    all: &'a [Finding],
}

pub fn runs(table: &TableReport) -> impl Iterator<Item = Run<'_>> {
    let continues = |a: &Finding, b: &Finding| {
        let gist = |finding: &Finding| {
            let entry = finding.entry;
            (entry.line, entry.question.family(), entry.end, entry.bound, finding.verdict)
        };
        a.entry.question.dimension() + 1 == b.entry.question.dimension()
            && (gist(a), &a.reason, &a.exception) == (gist(b), &b.reason, &b.exception)
    };
    table.findings.chunk_by(continues).map(|all| Run { first: &all[0], all })
}

impl Run<'_> {
    /// `N(44) ≤ 422` or `N(47..75) ≤ 1128`.
    pub fn claim(&self) -> String {
        let (entry, r) = (self.first.entry, self.first.entry.question.dimension());
        match self.all.len() as u64 {
            1 => entry.to_string(),
            length => entry.to_string().replacen(&r.to_string(), &format!("{r}..{}", r + length - 1), 1),
        }
    }

    /// The reason, the files and the exception.
    pub fn grounds(&self) -> String {
        grounds(self.all)
    }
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
    format!("{}{files}{}", findings[0].reason, exception.unwrap_or_default())
}

pub fn title(table: &TableReport) -> String {
    let label = table.label.as_ref().map(|label| format!(" ({label})"));
    format!("{}{}", table.file.display(), label.unwrap_or_default())
}

/// How much was read, and what it is held against.
pub fn account(table: &TableReport) -> String {
    let lower = table.findings.iter().filter(|finding| finding.entry.end == End::Lower).count();
    let mut text = format!("read {}", entries(table.findings.len()));
    text.extend((lower > 0).then(|| format!(" ({} among them)", counted(lower, "lower bound"))));
    text.extend((table.blanks > 0).then(|| format!(" and {}", counted(table.blanks, "blank cell"))));
    format!("{text}; audited against {}", table.basis)
}

/// `3 certified, 1 false`.
pub fn tally<'a>(findings: impl Iterator<Item = &'a Finding> + Clone) -> String {
    let count = |verdict| (findings.clone().filter(|finding| finding.verdict == verdict).count(), verdict);
    let counts = Verdict::ALL.map(count).into_iter().filter(|&(count, _)| count > 0);
    let mut text = counts.map(|(count, verdict)| format!("{count} {verdict}")).collect::<Vec<_>>().join(", ");
    let excused = findings.filter(|finding| finding.exception.is_some()).count();
    text.extend((excused > 0).then(|| format!(" ({})", counted(excused, "known exception"))));
    text
}

/// The last line.
pub fn conclusion(report: &AuditReport) -> String {
    let findings = report.tables.iter().flat_map(|table| &table.findings);
    let outcome = if report.passed() { "passed" } else { "failed" };
    let mut text = format!("audit {outcome}: {}, {}", entries(findings.clone().count()), tally(findings));
    for name in ["stale exception", "rejected certificate", "unreadable certificate"] {
        let count = report.warnings.iter().filter(|warning| warning.name() == name).count();
        text.extend((count > 0).then(|| format!("; {}", counted(count, name))));
    }
    text
}

fn entries(count: usize) -> String {
    format!("{count} {}", if count == 1 { "entry" } else { "entries" })
}
