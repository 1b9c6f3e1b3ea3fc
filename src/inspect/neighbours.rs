//! A graph as the neighbours of each vertex: `1: 8 9 10`, or a row or a list for each vertex, with its number or without.
//!
//! This is tried only on a file that gives no matrix, and holds only if every number is a vertex.

use std::collections::{BTreeSet, HashMap};

use super::pattern::{Pattern, Source, left_out};
use super::problem::{Problem, Unreadable};
use crate::certificate::{Graph, limits};
use crate::read::{Cell, Document, KEY, filled, integer};

/// Nothing, unless the file's only table is such lists.
pub fn read(document: &Document) -> Option<Result<Pattern, Problem>> {
    let [grid] = &document.grids[..] else { return None };
    let rows: Vec<_> = grid.rows.iter().filter(|row| filled(row).next().is_some()).collect();
    let titles = rows.iter().take_while(|row| numbers(row).is_none()).count();
    // The first line may give the numbers of vertices and edges.
    let size = numbers(rows.get(titles)?)
        .filter(|size| size.len() <= 2 && size[0] == (rows.len() - titles - 1) as u64);
    let is_keyed = *rows[0][0].text == *KEY;
    let starts = [titles].into_iter().chain(size.map(|_| titles + 1));
    let (start, graph) = starts
        .filter_map(|start| Some((start, graph(&rows[start..], is_keyed)?)))
        .min_by_key(|(_, graph)| graph.is_err())?;
    let headings = rows[usize::from(is_keyed)..start].iter().map(|row| &row[0]);
    let others = headings.chain(&document.prose).chain(&grid.captions).chain(&grid.asides);
    let notes = Vec::from_iter(left_out(others.map(|cell| cell.line).collect()));
    Some(graph.map(|graph| Pattern { notes, ..Pattern::of(Source::Neighbours, graph) }))
}

fn graph(rows: &[&Vec<Cell>], is_keyed: bool) -> Option<Result<Graph, Problem>> {
    let lists: Vec<_> = rows.iter().map(|row| numbers(row)).collect::<Option<_>>()?;
    let n = Some(lists.len()).filter(|n| (3..=limits::VERTICES).contains(n))?;

    let names: Vec<_> = lists.iter().map(|list| list[0]).collect();
    let has_colon = |row: &&Vec<Cell>| row.iter().take(2).any(|cell| cell.text.contains([':', '>', '→']));
    let is_marked = rows.iter().all(has_colon) || is_keyed;
    let is_named = is_marked || names.iter().copied().eq((names[0].min(1)..).take(n));
    let first = u64::from(!lists.iter().flatten().any(|&vertex| vertex == 0));
    let names = if is_named { names } else { (first..).take(n).collect() };
    let place: HashMap<_, _> = names.iter().zip(0..).collect();

    let mut arcs = BTreeSet::new();
    for (i, list) in lists.iter().enumerate() {
        for name in &list[usize::from(is_named)..] {
            let j = *place.get(name)?;
            (place.len() == n && i != j && arcs.insert((i, j))).then_some(())?;
        }
    }
    let one_sided: Vec<_> = arcs.iter().filter(|&&(i, j)| !arcs.contains(&(j, i))).collect();
    // NetworkX gives each edge once. Rows of one length that do so are rather a list of edges.
    let is_ragged = lists.iter().any(|list| list.len() != lists[0].len());
    match one_sided.first() {
        None if !arcs.is_empty() => {}
        Some(_) if one_sided.len() == arcs.len() && (is_marked || (is_named && is_ragged)) => {}
        Some(&&(i, j)) if is_marked || 4 * one_sided.len() < arcs.len() => {
            return Some(Err(
                Unreadable::OneSided { line: rows[i][0].line, one: names[i], other: names[j] }.into()
            ));
        }
        _ => return None,
    }
    Graph::from_fn(n, |i, j| arcs.contains(&(i, j)) || arcs.contains(&(j, i))).ok().map(Ok)
}

/// The numbers of a row that holds some, and nothing else but punctuation.
fn numbers(row: &[Cell]) -> Option<Vec<u64>> {
    let words = row
        .iter()
        .flat_map(|cell| cell.text.split("->"))
        .flat_map(|text| text.split(|c| " ,;:|→()[]".contains(c)));
    words
        .filter(|word| !word.is_empty())
        .map(|word| integer(word.trim_start_matches(['v', '_'])))
        .collect::<Option<Vec<_>>>()
        .filter(|list| !list.is_empty())
}
