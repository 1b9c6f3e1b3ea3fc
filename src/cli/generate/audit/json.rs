//! The report for scripts.

use serde_json::{Map, Value, json};

use crate::audit::table::{End, Reading};
use crate::audit::{AuditReport, Finding, TableReport, Verdict};
use crate::certificate::Claim;
use crate::cli::output::json_text;

/// Stands for a table's entries. No string can hold it, since its quotation marks would be escaped there.
const GAP: &str = r#""entries": null"#;

/// The text in pieces. As one tree, a million entries would take gigabytes.
pub fn render(report: &AuditReport) -> impl Iterator<Item = String> {
    let outline: Vec<_> = (json_text(&outline(report)) + "\n").split(GAP).map(str::to_owned).collect();
    let entries = report.tables.iter().map(Some).chain([None]).map(move |table| {
        let findings = table.map_or(&[][..], |table| &table.findings);
        findings.iter().enumerate().map(move |(i, finding)| {
            let before = if i == 0 { r#""entries": ["# } else { "," };
            let after = if i + 1 == findings.len() { "\n      ]" } else { "" };
            format!("{before}\n{}", json_text(&entry(report, finding))).replace('\n', "\n        ") + after
        })
    });
    outline.into_iter().zip(entries).flat_map(|(text, entries)| [text].into_iter().chain(entries))
}

fn outline(report: &AuditReport) -> Value {
    let warnings = report.warnings.iter().map(|warning| {
        json!({
            "kind": warning.name().replace(' ', "-"), "file": warning.file.display().to_string(),
            "line": warning.remark.line, "reason": warning.remark.text,
        })
    });
    json!({
        "passed": report.passed(),
        "strict": report.strict,
        "counts": counts(report.tables.iter().flat_map(|table| &table.findings)),
        "warnings": warnings.collect::<Value>(),
        "tables": report.tables.iter().map(table).collect::<Value>(),
    })
}

fn table(table: &TableReport) -> Value {
    let options = &table.options;
    let passed_over =
        table.passed_over.iter().map(|remark| json!({ "line": remark.line, "what": remark.text }));
    json!({
        "file": table.file.display().to_string(),
        "label": table.label,
        "method": options.method.name(), "points": options.stated_points(), "pairs": options.pairs, "degree": options.degree, "forbid": options.forbidden,
        "against": table.basis,
        "counts": counts(table.findings.iter()),
        "readings": table.readings.iter().map(reading).collect::<Value>(),
        "blank_cells": table.blanks,
        "not_audited": passed_over.collect::<Value>(),
        "entries": null,
    })
}

fn reading(Reading { line, column, holds }: &Reading) -> Value {
    json!({ "line": line, "column": column, "holds": holds })
}

fn counts<'a>(findings: impl Iterator<Item = &'a Finding> + Clone) -> Value {
    let count =
        |fits: &dyn Fn(&Finding) -> bool| json!(findings.clone().filter(|finding| fits(finding)).count());
    let mut counts = Map::from_iter([("entries".into(), count(&|_| true))]);
    counts.extend(
        Verdict::ALL.map(|verdict| (verdict.name().into(), count(&|finding| finding.verdict == verdict))),
    );
    counts.insert("exceptions".into(), count(&|finding| finding.exception.is_some()));
    counts.into()
}

fn entry(report: &AuditReport, finding: &Finding) -> Value {
    let entry = finding.entry;
    let mut value = json!(Claim { question: entry.question, bound: entry.bound });
    value["end"] = json!(if entry.end == End::Upper { "upper" } else { "lower" });
    value["line"] = json!(entry.line);
    value["verdict"] = json!(finding.verdict.name());
    value["fails"] = json!(report.fails(finding));
    value["reached"] = json!(finding.reached);
    value["reason"] = json!(finding.reason);
    value["evidence"] = finding.evidence.iter().map(|file| file.display().to_string()).collect();
    value["exception"] = json!(finding.exception);
    value
}
