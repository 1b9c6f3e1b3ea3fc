//! The sets that we can construct, family by family. The large ones are sized by a formula, and built only to be checked.

use std::sync::{LazyLock, OnceLock};

use super::construction::Construction;
use super::kerdock::Kerdock;
use super::lines::Lines;
use super::{sporadic, two_graphs};
use crate::certificate::{Angle, Configuration, Family, Graph, Part, Seidel};

/// The checker eliminates each clique, so larger ones would be slow, and then beyond its limit.
const LARGEST_CLIQUE: u64 = 100;
/// The q of Paley's and Taylor's two-graphs. Below 7 nothing is gained, and above 31 Taylor's is beyond the limit on work.
const ODD_ORDERS: [u64; 11] = [7, 9, 11, 13, 17, 19, 23, 25, 27, 29, 31];
/// The q of de Caen's sets, between ends that have the same reasons.
const EVEN_ORDERS: [u64; 3] = [8, 16, 32];
/// Each hyperplane about halves a two-graph. After this many, disjoint cliques are about as large.
const HYPERPLANES: usize = 4;

/// The sets that are given as one graph, and the icosahedron.
pub fn sporadic() -> impl Iterator<Item = Construction> {
    static MEASURED: LazyLock<Vec<(&str, u64, Lines)>> = LazyLock::new(|| {
        sporadic::all().into_iter().map(|(name, lines)| (name, lines.likely_dimension(), lines)).collect()
    });
    let graphs = MEASURED.iter().map(|(name, dimension, lines)| Construction {
        name,
        family: Family::Lines(lines.angle),
        dimension: *dimension,
        size: lines.graph.vertices() as u64,
        build: Box::new(|| Configuration::Graph(lines.graph.clone())),
    });
    graphs.chain([paley("diagonals of the icosahedron", Family::AllLines, 5)])
}

/// The largest set of each large family that fits in R^r, at one angle or at any.
pub fn large(angle: Option<Angle>, r: u64) -> impl Iterator<Item = Construction> {
    let is_wanted = move |a| angle.is_none_or(|angle| Family::Lines(angle) == at(a));
    let odd = ODD_ORDERS.into_iter().enumerate().filter(move |&(_, q)| is_wanted(q));
    // At 1/7 the whole two-graphs are sporadic sets, which version 1 can hold.
    let whole = odd.clone().filter(|&(_, q)| q > 7);
    let whole = whole.flat_map(|(_, q)| [paley("Paley conference matrix", at(q), q * q), taylor(q)]);
    let sections = odd.filter_map(move |(place, q)| taylor_section(place, q, r));
    let even = EVEN_ORDERS.into_iter().filter(move |q| is_wanted(q + 1)).filter_map(move |q| de_caen(q, r));
    whole.filter(move |set| set.dimension <= r).chain(sections).chain(even)
}

fn at(a: u64) -> Family {
    Family::Lines(Angle::one_over(a).expect("a is at least 2"))
}

fn paley(name: &'static str, family: Family, order: u64) -> Construction {
    let build = Box::new(move || Configuration::Seidel(two_graphs::paley(order as usize)));
    Construction { name, family, dimension: order.div_ceil(2), size: order + 1, build }
}

fn taylor(q: u64) -> Construction {
    Construction {
        name: "Taylor's unitary two-graph",
        family: at(q),
        dimension: q * q - q + 1,
        size: q.pow(3) + 1,
        build: Box::new(move || Configuration::Seidel(two_graphs::taylor(q as usize))),
    }
}

/// The part in R^r, if that is just too small for the whole. Its size has no formula, so the q + 1 rows are built.
fn taylor_section(place: usize, q: u64, r: u64) -> Option<Construction> {
    static SECTIONS: [OnceLock<Vec<(Seidel, u64)>>; ODD_ORDERS.len()] =
        [const { OnceLock::new() }; ODD_ORDERS.len()];
    let hyperplanes = (1..=HYPERPLANES).find(|&h| r + h as u64 == q * q - q + 1)?;
    let sections = SECTIONS[place].get_or_init(|| {
        let cut = |matrix: &Seidel| two_graphs::section(matrix, q as i64);
        let first = cut(&two_graphs::taylor(q as usize));
        std::iter::successors(first, |(matrix, _)| cut(matrix)).take(HYPERPLANES).collect()
    });
    let (matrix, size) = sections.get(hyperplanes - 1)?;
    Some(Construction {
        name: "Taylor's unitary two-graph, in a subspace",
        family: at(q),
        dimension: r,
        size: *size,
        build: Box::new(|| Configuration::Seidel(matrix.clone())),
    })
}

fn de_caen(q: u64, r: u64) -> Option<Construction> {
    let set = Kerdock::within(q, r)?;
    Some(Construction {
        name: "mutually unbiased bases",
        family: at(q + 1),
        dimension: set.dimension(),
        size: set.size(),
        build: Box::new(move || Configuration::Bases(set.build())),
    })
}

/// The regular simplex in R^a, at the angle 1/a.
pub fn simplex(angle: Angle) -> Option<Construction> {
    let a = angle.value().denominator().unsigned_abs();
    (angle.value().numerator() == 1 && a < LARGEST_CLIQUE).then(|| Construction {
        name: "simplex",
        family: Family::Lines(angle),
        dimension: a,
        size: a + 1,
        build: Box::new(move || Configuration::Graph(clique(a + 1))),
    })
}

/// Disjoint cliques, and single lines to fill the dimension.
///
/// At α = 1/(2k−1) a clique of k lines adds k−1 to the rank, and all share one more dimension.
/// At other angles there are only single lines.
pub fn cliques(angle: Angle, dimension: u64) -> Construction {
    let k = angle.odd_reciprocal().map(|a| a.div_ceil(2)).filter(|&k| k <= dimension.min(LARGEST_CLIQUE));
    let counts = match k {
        Some(k) => vec![(k, (dimension - 1) / (k - 1)), (1, (dimension - 1) % (k - 1))],
        None => vec![(1, dimension)],
    };
    let size = counts.iter().map(|(k, copies)| k * copies).sum();
    let build = Box::new(move || {
        let used = counts.iter().filter(|&&(_, copies)| copies > 0);
        Configuration::Union(used.map(|&(k, copies)| Part { graph: clique(k), copies }).collect())
    });
    Construction { name: "disjoint cliques", family: Family::Lines(angle), dimension, size, build }
}

fn clique(size: u64) -> Graph {
    Graph::from_fn(size as usize, |_, _| true).expect("a clique is within the limit")
}
