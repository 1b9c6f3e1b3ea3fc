//! Workflow commands, which GitHub shows on the table's own lines.

use std::path::Path;

use super::words;
use crate::audit::error::{AuditError, place};
use crate::audit::finding::Verdict;
use crate::audit::outcome::AuditReport;
use crate::files::escape;

/// GitHub keeps this many annotations of each level for a step, and drops the others in silence.
const KEPT: usize = 10;

struct Annotation<'a> {
    level: &'static str,
    file: &'a Path,
    line: Option<usize>,
    title: &'static str,
    message: String,
}

pub fn render(report: &AuditReport) -> String {
    let log = |line: String| escape::terminal(&line) + "\n";
    let (mut text, mut annotations) = (String::new(), vec![]);
    for table in &report.tables {
        text += &log(format!("Table {}: {}", words::title(table), words::account(table)));
        text.extend(table.readings.iter().map(|reading| log(format!("  reading: {reading}"))));
        text.extend(table.not_audited.iter().map(|unread| log(format!("  not audited: {}", unread.what))));
        annotations.extend(words::runs(table).filter(|run| run.first.verdict != Verdict::Certified).map(
            |run| Annotation {
                level: if run.first.fails { "error" } else { "notice" },
                file: &table.file,
                line: Some(run.first.entry.line),
                title: run.first.verdict.name(),
                message: format!("{}: {}", run.claim(), run.grounds()),
            },
        ));
    }
    annotations.extend(report.warnings.iter().map(|warning| Annotation {
        level: if warning.is_fatal(report.strict) { "error" } else { "warning" },
        file: &warning.file,
        line: warning.line,
        title: warning.kind.name(),
        message: warning.reason.clone(),
    }));
    annotations.sort_by_key(|annotation| annotation.title != Verdict::False.name());
    for level in ["error", "warning", "notice"] {
        let own: Vec<_> = annotations.iter().filter(|annotation| annotation.level == level).collect();
        let (shown, more) = own.split_at(if own.len() > KEPT { KEPT - 1 } else { own.len() });
        text.extend(shown.iter().map(|annotation| annotation.command()));
        text.extend(
            (!more.is_empty())
                .then(|| format!("::{level} title=more::and {} more, which follow in the log\n", more.len())),
        );
        let logged =
            |it: &&Annotation| log(format!("  at {}: {}: {}", place(it.file, it.line), it.title, it.message));
        text.extend(more.iter().map(logged));
    }
    text + &words::conclusion(report) + "\n"
}

pub fn error(AuditError { file, line, cause, .. }: &AuditError) -> String {
    Annotation { level: "error", file, line: *line, title: "cannot audit", message: cause.clone() }.command()
}

impl Annotation<'_> {
    fn command(&self) -> String {
        let data = |text: &str| escape::terminal(text).replace('%', "%25");
        let file = self.file.strip_prefix(".").unwrap_or(self.file).display().to_string();
        let file = data(&file).replace(':', "%3A").replace(',', "%2C");
        let line = self.line.map(|line| format!(",line={line}")).unwrap_or_default();
        format!("::{} file={file}{line},title={}::{}\n", self.level, self.title, data(&self.message))
    }
}
