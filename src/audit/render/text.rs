//! The report for people. Each line starts with `file:line`, which editors follow.

use super::words;
use crate::audit::error::place;
use crate::audit::outcome::AuditReport;
use crate::files::escape;

pub fn render(report: &AuditReport) -> String {
    let mut lines = vec![];
    for table in &report.tables {
        lines.push(format!("{}: {}", words::title(table), words::account(table)));
        for reading in &table.readings {
            lines.push(format!("{}: reading: {reading}", place(&table.file, Some(reading.line))));
        }
        for unread in &table.not_audited {
            lines.push(format!("{}: not audited: {}", place(&table.file, Some(unread.line)), unread.what));
        }
        for run in words::runs(table).filter(|run| !report.quiet || run.first.fails) {
            let place = place(&table.file, Some(run.first.entry.line));
            lines.push(format!("{place}: {}: {}: {}", run.first.verdict, run.claim(), run.grounds()));
        }
        if report.tables.len() > 1 {
            lines.push(format!("{}: {}", words::title(table), words::tally(table.counts)));
            lines.push(String::new());
        }
    }
    lines.extend(report.warnings());
    lines.push(words::conclusion(report));
    lines.iter().map(|line| escape::terminal(line) + "\n").collect()
}
