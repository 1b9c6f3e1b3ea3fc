//! SDPA writes a report, and then after `yMat =` every block of the dual whole, in nested braces.

use super::dual::{CONVERGED, Dual, Run, SAME_OPTIONS};
use crate::solve::dense::Dense;

/// The lines that matter, before the dual. Each is known by its start, since others quote the names of files.
#[derive(Default)]
struct Report<'a> {
    has_started: bool,
    title: Option<&'a str>,
    phase: Option<&'a str>,
    gap: Option<f64>,
    /// Whether it has more than SDPA shows on the screen.
    is_file: bool,
    /// All that follows `yMat =`.
    dual: Option<&'a str>,
}

/// Nothing if the text is not SDPA's.
pub fn read(text: &str, sizes: &[usize], variables: usize) -> Option<Result<Dual, String>> {
    let report = report(text);
    let cause = match (report.dual.map(str::trim_start), report.phase) {
        (Some(dual), _) if dual.starts_with("NOPRINT") => {
            "SDPA's output has no yMat: its YPrint parameter must not be NOPRINT"
        }
        (Some(dual), _) => return Some(blocks(dual, sizes, variables, run(&report))),
        (None, Some(_)) if report.is_file => "SDPA's output is cut short before yMat: the run was aborted",
        (None, Some(_)) => "this is SDPA's screen log, which has no matrices: give the file that `-o` names",
        (None, None) if report.has_started => "SDPA's run was aborted, or is still going: it has no result",
        (None, None) => return None,
    };
    Some(Err(cause.into()))
}

fn report(text: &str) -> Report<'_> {
    let (mut report, mut start) = (Report::default(), 0);
    for line in text.split_inclusive('\n') {
        report.has_started |= line.starts_with("SDPA");
        report.title = report.title.or(line.strip_prefix("* equicert: ").map(str::trim));
        if let Some((key, value)) = line.split_once('=') {
            match key.trim() {
                "phase.value" => report.phase = Some(value.trim()),
                "relative gap" => report.gap = value.trim().parse().ok(),
                "maxIteration" | "Predictor time" | "xVec" => report.is_file = true,
                "yMat" => return Report { dual: Some(&text[start + key.len() + 1..]), ..report },
                _ => {}
            }
        }
        start += line.len();
    }
    report
}

fn run(report: &Report) -> Run {
    let has_converged = report.phase == Some("pdOPT") || report.gap.is_some_and(|gap| gap.abs() < CONVERGED);
    let unfinished = report.phase.filter(|_| !has_converged).map(|phase| match phase {
        _ if phase.contains("INF_") || phase.ends_with("INF") || phase.ends_with("UNBD") => {
            format!("SDPA found no optimum (phase {phase:.20}): the program may be unbounded, or lambdaStar too small")
        }
        _ => format!("SDPA stopped before the optimum (phase {phase:.20})"),
    });
    let title = report.title.map(|title| title.chars().take(200).collect());
    Run { title, unfinished, has_converged, digits: 0 }
}

fn blocks(text: &str, sizes: &[usize], variables: usize, mut run: Run) -> Result<Dual, String> {
    let mut depth = 0_i64;
    let end = text.bytes().position(|byte| {
        depth += i64::from(byte == b'{') - i64::from(byte == b'}');
        depth == 0
    });
    let end = end.filter(|_| text.starts_with('{'));
    let end = end.ok_or("yMat has no end: the file is cut short, as by an aborted run")?;
    let words = text[..end].split(|c: char| c.is_whitespace() || matches!(c, '{' | '}' | ','));
    let mut words = words.filter(|word| !word.is_empty());
    let expected = sizes.iter().map(|size| size * size).sum::<usize>() + variables;
    let count = words.clone().count();
    if count != expected {
        let title = run.title.map_or(String::new(), |title| format!(", {title}"));
        return Err(format!(
            "yMat has {count} entries, but this program's has {expected}: it solves another program{title}; {SAME_OPTIONS}"
        ));
    }
    let mut blocks: Vec<Dense<f64>> = sizes.iter().map(|&size| Dense::zero(size)).collect();
    for block in &mut blocks {
        for i in 0..block.size {
            for (entry, word) in block[i].iter_mut().zip(&mut words) {
                *entry = run.entry(word)?;
            }
        }
    }
    Ok(Dual { blocks: blocks.into_iter().map(Dense::symmetrised).collect(), run })
}
