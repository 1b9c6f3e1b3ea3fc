//! Choosing among the tables of a document.

use std::ops::Range;

use crate::audit::table::remark::{Remark, listed, quoted};

/// A label, with the tables that it names.
pub type Label<'a> = (&'a str, Range<usize>);

/// The tables with this label, or the one at this position, or the only one. `lines` are where they start.
pub fn pick(lines: &[usize], labels: &[Label], label: Option<&str>) -> Result<Vec<usize>, Remark> {
    let mut ranges: Vec<_> =
        labels.iter().filter(|own| Some(own.0) == label).map(|own| own.1.clone()).collect();
    ranges.sort_by_key(|range| range.start);
    let mut named: Vec<usize> = vec![];
    for range in ranges {
        named.extend(range.start.max(named.last().map_or(0, |last| last + 1))..range.end);
    }
    if !named.is_empty() {
        return Ok(named);
    }
    let count = lines.len();
    let position = label.map_or((count == 1).then_some(1), |label| label.parse().ok());
    if let Some(position) = position.filter(|position| (1..=count).contains(position)) {
        return Ok(vec![position - 1]);
    }
    let name = |(i, line)| {
        let label = labels.iter().find(|own| own.1.contains(&i));
        format!("{} (line {line})", quoted(&label.map_or((i + 1).to_string(), |own| own.0.into())))
    };
    let names = listed(lines.iter().enumerate().map(name));
    Err(Remark::whole_file(match label {
        _ if count == 0 => "the file has no table".into(),
        Some(label) => format!("no table has the label {}; there are {names}", quoted(label)),
        None => {
            format!("the file has {count} tables; pick one with --label (`label` in a manifest): {names}")
        }
    }))
}
