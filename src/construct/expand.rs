//! The whole graph of a configuration, whatever its form.

use super::union;
use crate::certificate::{Angle, Bases, Configuration, Graph, InvalidValue};
use crate::check::lower::seidel::kept;

/// The negative products of a configuration that the checker has accepted at this angle. Fails if it is too large.
pub fn graph(configuration: &Configuration, angle: Angle) -> Result<Graph, InvalidValue> {
    let a = angle.value().denominator();
    match configuration {
        Configuration::Graph(graph) => Ok(graph.clone()),
        Configuration::Union(parts) => union::join(parts),
        Configuration::Bases(bases) => of_bases(bases, (a as usize - 1).pow(2)),
        Configuration::Seidel(matrix) => {
            let lines = kept(matrix, a).map_err(|fault| InvalidValue(fault.0))?;
            Graph::from_fn(lines.len(), |i, j| matrix.is_minus(lines[i], lines[j]))
        }
    }
}

/// The bases of R^n in their order, and then the standard vectors.
fn of_bases(Bases { standard, functions }: &Bases, n: usize) -> Result<Graph, InvalidValue> {
    let (in_bases, standard) = (functions.len() * n, *standard as usize);
    let is_negative =
        |line: usize, x: usize| functions[line / n].get(x) ^ (((line % n) & x).count_ones() % 2 == 1);
    Graph::from_fn(in_bases + standard, |i, j| match i.checked_sub(in_bases) {
        Some(k) => j < in_bases && is_negative(j, n - standard + k),
        None => 2 * (0..n).filter(|&x| is_negative(i, x) != is_negative(j, x)).count() > n,
    })
}
