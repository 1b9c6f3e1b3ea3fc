//! Sets that switch to a disjoint union of small graphs. Their certificates are short, and quick to check.

use super::lines::{Lines, certify};
use crate::certificate::{Configuration, Family, Graph, InvalidValue, Part, limits};
use crate::check::{Verified, lower, psd};

/// A larger component is no quicker to check than the whole set.
const LARGEST_PART: usize = 100;

/// The disjoint union as one graph.
pub fn join(parts: &[Part]) -> Result<Graph, InvalidValue> {
    let copies = parts.iter().flat_map(|part| (0..part.copies).map(|_| &part.graph)).enumerate();
    let vertices = copies.flat_map(|(copy, graph)| (0..graph.vertices()).map(move |i| (copy, graph, i)));
    let vertices: Vec<_> = vertices.take(limits::VERTICES + 1).collect();
    if vertices.len() > limits::VERTICES {
        return Err(InvalidValue(format!("it has more than {} lines", limits::VERTICES)));
    }
    Graph::from_fn(vertices.len(), |i, j| {
        let ((copy, graph, u), (other, _, v)) = (vertices[i], vertices[j]);
        copy == other && graph.has_edge(u, v)
    })
}

/// The lower bound in the `union` form, if a switching with small components is found and accepted.
pub fn certify_by_parts(lines: &Lines) -> Option<Verified> {
    let n = lines.graph.vertices();
    let switched = sparse_switching(&lines.graph);
    let has_edge = |i: usize, j: usize| lines.graph.has_edge(i, j) ^ switched[i] ^ switched[j];
    let mut parts: Vec<Part> = vec![];
    let mut rest: Vec<_> = (0..n).collect();
    while let Some(start) = rest.pop() {
        let (mut component, mut done) = (vec![start], 0);
        while let Some(&vertex) = component.get(done) {
            component.extend(rest.extract_if(.., |&mut other| has_edge(vertex, other)));
            done += 1;
        }
        if component.len() > LARGEST_PART.min(n / 4) {
            return None;
        }
        let graph = Graph::from_fn(component.len(), |i, j| has_edge(component[i], component[j])).ok()?;
        match parts.iter_mut().find(|part| part.graph == graph) {
            Some(part) => part.copies += 1,
            None => parts.push(Part { graph, copies: 1 }),
        }
    }
    let rank = |part: &Part| psd::rank(lower::gram(&part.graph, lines.angle, false), n).ok();
    let ranks: u64 = parts.iter().map(|part| Some(part.copies * rank(part)? as u64)).sum::<Option<_>>()?;
    let dimension = (ranks + 1).min(n as u64);
    certify(Family::Lines(lines.angle), dimension, n as u64, Configuration::Union(parts)).ok()
}

/// Isolates the first vertex, then switches each vertex that has an edge to most others.
fn sparse_switching(graph: &Graph) -> Vec<bool> {
    let n = graph.vertices();
    let mut switched: Vec<_> = (0..n).map(|i| graph.has_edge(0, i)).collect();
    for i in 0..n {
        let degree = (0..n).filter(|&j| graph.has_edge(i, j) ^ switched[i] ^ switched[j]).count();
        switched[i] ^= 2 * degree >= n;
    }
    switched
}
