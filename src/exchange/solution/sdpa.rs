//! SDPA writes a report, and then after `yMat =` every block of the dual whole, in nested braces.

use faer::Mat;

use super::dual::{CONVERGED, Diagonal, Dual, Run, Structure};
use super::fault::{Shortfall, UnreadableSolution as Unreadable};

/// The lines that matter, before the dual. Each is known by its start, since others quote the names of files.
#[derive(Default)]
struct Report<'a> {
    has_started: bool,
    is_multiprecision: bool,
    title: Option<&'a str>,
    phase: Option<&'a str>,
    gap: Option<f64>,
    /// Whether it has more than SDPA shows on the screen.
    is_file: bool,
    /// All that follows `yMat =`.
    dual: Option<&'a str>,
}

pub fn read(text: &str, structure: &Structure) -> Result<Dual, Unreadable> {
    let report = report(text);
    Err(match (report.dual.map(str::trim_start), report.phase) {
        (Some(dual), _) if dual.starts_with("NOPRINT") => Unreadable::NotPrinted,
        (Some(dual), _) => return blocks(dual, structure, &report),
        (None, Some(_)) if report.is_file => Unreadable::Aborted,
        (None, Some(_)) => Unreadable::SdpaLog,
        (None, None) if report.has_started => Unreadable::NoResult,
        (None, None) => Unreadable::Unknown,
    })
}

fn report(text: &str) -> Report<'_> {
    let (mut report, mut start) = (Report::default(), 0);
    for line in text.split_inclusive('\n') {
        report.has_started |= line.starts_with("SDPA");
        report.is_multiprecision |= line.starts_with("SDPA Multiprecision");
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
    let is_small = report.gap.is_some_and(|gap| gap.abs() < CONVERGED);
    let (unfinished, is_near) = match report.phase.map(|phase| phase.chars().take(20).collect::<String>()) {
        None => (None, is_small),
        Some(phase) if phase == "pdOPT" || (phase == "pdFEAS" && is_small) => (None, true),
        Some(phase) if phase.contains("INF_") || phase.ends_with("INF") || phase.ends_with("UNBD") => {
            (Some(Shortfall::NoOptimum { phase }), false)
        }
        Some(phase) => (Some(Shortfall::StoppedInPhase { phase }), is_small),
    };
    let title = report.title.map(|title| title.chars().take(200).collect());
    Run { title, unfinished, is_near, digits: 0 }
}

fn blocks(text: &str, structure: &Structure, report: &Report) -> Result<Dual, Unreadable> {
    let mut run = run(report);
    let matrix = braced(text).ok_or(Unreadable::Aborted)?;
    let (found, expected) = (words(matrix).count(), structure.entries());
    if found != expected {
        return Err(Unreadable::Entries { found, expected, title: run.title });
    }
    let before =
        if diagonal(matrix, structure, report) == Diagonal::First { structure.variables() } else { 0 };
    let (mut words, mut blocks) = (words(matrix).skip(before), vec![]);
    for &size in &structure.sizes {
        let entries = words.by_ref().take(size * size).map(|word| run.entry(word));
        let entries = entries.collect::<Result<Vec<_>, _>>()?;
        blocks
            .push(Mat::from_fn(size, size, |i, j| entries[i * size + j] / 2.0 + entries[j * size + i] / 2.0));
    }
    Ok(Dual { blocks, run })
}

/// The blocks' numbers of entries tell. If both places fit, as where all blocks have one entry, the solver's name does.
fn diagonal(mut matrix: &str, structure: &Structure, report: &Report) -> Diagonal {
    let mut counts = vec![];
    while let Some(block) = braced(matrix.trim_start_matches(|c: char| c.is_whitespace() || c == ','))
        && counts.len() <= structure.sizes.len()
    {
        counts.push(words(block).count());
        matrix = matrix.split_once('{').map_or("", |(_, rest)| &rest[block.len() + 1..]);
    }
    let mut ours: Vec<_> =
        structure.sizes.iter().map(|size| size * size).chain([structure.variables()]).collect();
    let fits_last = counts == ours;
    ours.rotate_right(1);
    if counts == ours && (!fits_last || report.is_multiprecision) { Diagonal::First } else { Diagonal::Last }
}

/// What is between the brace that starts the text and its partner.
fn braced(text: &str) -> Option<&str> {
    let (inside, mut depth) = (text.strip_prefix('{')?, 1_i64);
    let end = inside.bytes().position(|byte| {
        depth += i64::from(byte == b'{') - i64::from(byte == b'}');
        depth == 0
    });
    Some(&inside[..end?])
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| c.is_whitespace() || matches!(c, '{' | '}' | ',')).filter(|word| !word.is_empty())
}
