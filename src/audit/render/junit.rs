//! JUnit XML, valid under Jenkins's `junit-10.xsd`: a suite for each table and a case for each entry.

use std::slice;

use super::words;
use crate::audit::error::{AuditError, place};
use crate::audit::outcome::AuditReport;
use crate::files::escape::xml;

const START: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"equicert audit\">\n";
const END: &str = "</testsuites>\n";

struct Case {
    name: String,
    /// `failure`, `error`, `skipped`, or nothing for a case that passes.
    element: Option<&'static str>,
    message: String,
}

pub fn render(report: &AuditReport) -> String {
    let mut text = START.to_owned();
    for table in &report.tables {
        let cases = table.entries.iter().map(|finding| Case {
            name: format!("{} (line {})", finding.entry, finding.entry.line),
            element: finding.fails.then_some("failure").or(finding.exception.as_ref().map(|_| "skipped")),
            message: format!("{}: {}", finding.verdict, words::grounds(slice::from_ref(finding))),
        });
        let mut account = words::account(table);
        account.extend(table.readings.iter().map(|reading| format!("; reading: {reading}")));
        account.extend(table.not_audited.iter().map(|unread| format!("; not audited: {}", unread.what)));
        suite(&mut text, &words::title(table), cases, &account);
    }
    if !report.warnings.is_empty() {
        let cases = report.warnings.iter().map(|warning| Case {
            name: format!("{} at {}", warning.kind.name(), place(&warning.file, warning.line)),
            element: Some(if warning.is_fatal(report.strict) { "failure" } else { "skipped" }),
            message: format!("{}: {}", warning.kind.name(), warning.reason),
        });
        suite(&mut text, "exceptions and certificates", cases, &words::conclusion(report));
    }
    text + END
}

pub fn error(error: &AuditError) -> String {
    let name = format!("cannot audit {}", place(&error.file, error.line));
    let (mut text, case) = (START.to_owned(), || Case {
        name: name.clone(),
        element: Some("error"),
        message: error.cause.clone(),
    });
    suite(&mut text, &error.file.display().to_string(), [()].iter().map(|()| case()), &error.to_string());
    text + END
}

fn suite(text: &mut String, name: &str, cases: impl Iterator<Item = Case> + Clone, output: &str) {
    let (name, elements) = (xml(name), Vec::from_iter(cases.clone().map(|case| case.element)));
    let [failures, errors, skipped] = ["failure", "error", "skipped"]
        .map(|own| elements.iter().filter(|&&element| element == Some(own)).count());
    let tests = elements.len();
    *text += &format!(
        r#"  <testsuite name="{name}" tests="{tests}" failures="{failures}" errors="{errors}" skipped="{skipped}">"#
    );
    for Case { name: title, element, message } in cases {
        let inside = match element {
            Some(element) => format!(r#"<{element} message="{}"/>"#, xml(&message)),
            None => format!("<system-out>{}</system-out>", xml(&message)),
        };
        *text +=
            &format!("\n    <testcase classname=\"{name}\" name=\"{}\">{inside}</testcase>", xml(&title));
    }
    *text += &format!("\n    <system-out>{}</system-out>\n  </testsuite>\n", xml(output));
}
