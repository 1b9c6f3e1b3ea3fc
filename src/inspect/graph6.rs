//! Graphs in graph6, one to a line.

use std::ops::Range;

use super::pattern::{MOST_SETS, MOST_VERDICTS, Pattern, Source};
use super::problem::{Problem, Unreadable};
use crate::certificate::Graph;
use crate::read::admit;

/// The graphs that are picked, or nothing if the text is not meant as graph6, which has neither digits nor spaces.
pub fn read(text: &str, pick: Option<&str>) -> Result<Option<Vec<Result<Pattern, Problem>>>, Problem> {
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
        return Err(Unreadable::Sparse6.into());
    } else if !coded().all(|(_, line)| is_coded(line)) {
        return Ok(None);
    }
    Graph::try_from(first.to_owned()).map_err(Unreadable::NoGraph)?;
    let count = coded().count();
    admit(count, MOST_SETS, "graphs")?;
    let chosen = choose(count, pick)?;
    let note = pick.filter(|&pick| pick != "all").map(|_| format!("this is graph {} of {count}", chosen.end));
    let read = |(line, text): (usize, &str)| {
        let graph = Graph::try_from(text.to_owned()).map_err(|cause| Unreadable::Graph6(line, cause))?;
        Ok(Pattern { notes: Vec::from_iter(note.clone()), ..Pattern::of(Source::Graph6, graph) })
    };
    Ok(Some(coded().take(chosen.end).skip(chosen.start).map(read).collect()))
}

/// Every graph, unless one is picked.
pub fn choose(count: usize, pick: Option<&str>) -> Result<Range<usize>, Problem> {
    let Some(pick) = pick.filter(|&pick| pick != "all") else {
        admit(count, MOST_VERDICTS.0, MOST_VERDICTS.1)?;
        return Ok(0..count);
    };
    let position = pick.parse::<usize>().ok().filter(|position| (1..=count).contains(position));
    position
        .map(|position| position - 1..position)
        .ok_or_else(|| Unreadable::Pick { count, pick: pick.into() }.into())
}
