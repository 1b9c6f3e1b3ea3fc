//! The report for a pull request or a job's summary.

use super::words;
use crate::audit::outcome::AuditReport;
use crate::files::escape::markdown;

pub fn render(report: &AuditReport) -> String {
    let mut text = format!("## Audit of bounds\n\n**{}**\n", words::conclusion(report));
    if !report.warnings.is_empty() {
        text.push('\n');
        text.extend(report.warnings().map(|warning| format!("- {}\n", markdown(&warning))));
    }
    for table in &report.tables {
        text += &format!("\n### {}\n\n", markdown(&words::title(table)));
        text += &format!("- {}\n- {}\n", markdown(&words::account(table)), words::tally(table.counts));
        for reading in &table.readings {
            text += &format!("- reading: {} (line {})\n", markdown(&reading.to_string()), reading.line);
        }
        for unread in &table.not_audited {
            text += &format!("- not audited: {} (line {})\n", markdown(&unread.what), unread.line);
        }
        let mut runs = words::runs(table).filter(|run| !report.quiet || run.first.fails).peekable();
        if runs.peek().is_some() {
            text += "\n| Line | Entry | Verdict | Grounds |\n|---:|---|---|---|\n";
        }
        for run in runs {
            let (line, verdict) = (run.first.entry.line, run.first.verdict);
            let bold = if run.first.fails { "**" } else { "" };
            text += &format!(
                "| {line} | {} | {bold}{verdict}{bold} | {} |\n",
                run.claim(),
                markdown(&run.grounds())
            );
        }
    }
    text
}
