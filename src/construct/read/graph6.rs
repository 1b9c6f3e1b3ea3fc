//! Graphs in graph6, one to a line.

use super::limits;
use super::pattern::{Cosine, Pattern, Source};
use crate::certificate::Graph;
use crate::construct::Problem;

/// The graphs with their lines, or nothing if the text is not meant as graph6, which has neither digits nor spaces.
pub fn lines(text: &str) -> Result<Option<Vec<(usize, &str)>>, String> {
    let coded = || {
        let lines = text.lines().map(|line| line.split(" #").next().unwrap_or(line).trim());
        let lines = lines.map(|line| line.trim_matches(['"', '\u{feff}', '\u{200b}']));
        let lines = (1..).zip(lines.map(|line| line.strip_prefix(">>graph6<<").unwrap_or(line)));
        lines.filter(|(_, line)| !line.is_empty() && !line.starts_with(['#', '%', '/']))
    };
    let is_coded = |line: &str| line.bytes().all(|byte| (b'?'..=b'~').contains(&byte));
    let Some((_, first)) = coded().next() else { return Ok(None) };
    if [">>sparse6<<", ">>digraph6<<"].iter().any(|header| first.starts_with(header))
        || first.strip_prefix([':', '&']).is_some_and(is_coded)
    {
        return Err("sparse6 and digraph6 cannot be read: convert the graph to graph6".into());
    }
    if !coded().all(|(_, line)| is_coded(line)) {
        return Ok(None);
    }
    Graph::try_from(first.to_owned()).map_err(|error| format!("it holds no matrix, and is {error}"))?;
    limits::admit(coded().count(), limits::SETS, "graphs")?;
    Ok(Some(coded().collect()))
}

pub fn read((line, text): (usize, &str)) -> Result<Pattern, Problem> {
    let graph = Graph::try_from(text.to_owned())
        .map_err(|error| Problem::Unreadable(format!("line {line}: {error}")))?;
    Ok(Pattern { source: Source::Graph6, graph, cosine: Cosine::Unknown, notes: vec![] })
}
