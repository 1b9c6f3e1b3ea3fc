//! The sets that are small enough to give as one graph, each from its definition.

use super::lines::Lines;
use super::two_graphs::{paley, taylor};
use crate::certificate::{Angle, Graph, Seidel};

/// Every set, with the name of its construction.
pub fn all() -> Vec<(&'static str, Lines)> {
    let golay = Golay::new();
    vec![
        ("simplex", simplex(2)),
        ("simplex", simplex(3)),
        ("pairs of 4 points", pairs(|_, j| j < 4)),
        ("pairs of 5 points", pairs(|_, j| j < 5)),
        ("pairs of 8 points, in a hyperplane", pairs(|i, j| i >= 2 || j < 2)),
        ("pairs of 8 points", pairs(|_, _| true)),
        ("Paley conference matrix", two_graph(5, &paley(25))),
        ("Latin square of order 6", latin_square()),
        ("symplectic quadrangle over GF(3)", quadrangle()),
        ("Latin square and Pasch configurations, in a hyperplane", latin_square_with_triples(4)),
        ("Latin square and Pasch configurations", latin_square_with_triples(7)),
        ("Witt design, in 4 hyperplanes", golay.section(4)),
        ("Witt design, in 3 hyperplanes", golay.section(3)),
        ("Witt design, in 2 hyperplanes", golay.section(2)),
        ("Witt design, in a hyperplane", golay.section(1)),
        ("Witt design", golay.section(0)),
        ("Paley conference matrix", two_graph(7, &paley(49))),
        ("Taylor's unitary two-graph", two_graph(7, &taylor(7))),
    ]
}

/// One line at angle 1/a for each of the `points`.
fn lines<T>(a: i64, points: &[T], is_minus: impl Fn(&T, &T) -> bool) -> Lines {
    let graph = Graph::from_fn(points.len(), |i, j| is_minus(&points[i], &points[j]));
    Lines {
        angle: Angle::one_over(a.unsigned_abs()).expect("a is at least 2"),
        graph: graph.expect("every construction is within the limit"),
    }
}

fn two_graph(a: i64, matrix: &Seidel) -> Lines {
    lines(a, &Vec::from_iter(0..matrix.order()), |&i, &j| matrix.is_minus(i, j))
}

fn grid(n: i64) -> impl Iterator<Item = (i64, i64)> {
    (0..n).flat_map(move |x| (0..n).map(move |y| (x, y)))
}

/// The vertices of a regular simplex in R^a.
fn simplex(a: i64) -> Lines {
    lines(a, &Vec::from_iter(0..=a), |_, _| true)
}

/// Some of the vectors 4(e_i + e_j) − **1** in R^8, i < j. Disjoint pairs have the negative product.
fn pairs(keep: fn(i64, i64) -> bool) -> Lines {
    let pairs = grid(8).filter(|&(i, j)| i < j && keep(i, j));
    lines(3, &Vec::from_iter(pairs.map(|(i, j)| 1 << i | 1 << j)), |x, y| x & y == 0)
}

/// The cells of the addition table of Z/6. Those that share no row, column or symbol have the negative product.
fn latin_square() -> Lines {
    lines(5, &Vec::from_iter(grid(6)), |&(x, y), &(u, v)| x != u && y != v && (x + y - u - v) % 6 != 0)
}

/// The 36 lines of [`latin_square`], and three times as many more as `triples`, in the lattice A₅³ ⊕ A₁⁴ that
/// Munemasa, Szöllősi and Yoshino use (arXiv:2606.10421).
///
/// Rows, columns and symbols have six coordinates each, and a cell has 6e_i − **1** in all three. A triple T of rows,
/// columns or symbols has 6e_T − 3·**1** there, and in a further R³ it has 3√2·(1, ∓1, 0), turned once for columns
/// and twice for symbols. Then all squared lengths are 90 and all products ±18, provided that triples with the same
/// sign meet in one point, and others in one or two. Those with the sign − lie in a plane of R³.
fn latin_square_with_triples(triples: usize) -> Lines {
    // A Pasch configuration, and three triples of another.
    const TRIPLES: [([usize; 3], i64); 7] = [
        ([0, 1, 2], -1),
        ([0, 3, 4], -1),
        ([1, 3, 5], -1),
        ([2, 4, 5], -1),
        ([0, 1, 4], 1),
        ([0, 2, 5], 1),
        ([1, 2, 3], 1),
    ];
    let cell = |(x, y): (i64, i64)| {
        ([x, y, (x + y) % 6].map(|i| std::array::from_fn(|j| 6 * i64::from(j as i64 == i) - 1)), [0; 3])
    };
    let triple = |side: usize, (points, sign): ([usize; 3], i64)| {
        let (mut sides, mut further) = ([[0; 6]; 3], [1, sign, 0]);
        sides[side] = std::array::from_fn(|j| if points.contains(&j) { 3 } else { -3 });
        further.rotate_right(side);
        (sides, further)
    };
    let more = (0..3).flat_map(|side| TRIPLES[..triples].iter().map(move |&each| triple(side, each)));
    let dot = |x: &[i64], y: &[i64]| x.iter().zip(y).map(|(x, y)| x * y).sum::<i64>();
    lines(5, &Vec::from_iter(grid(6).map(cell).chain(more)), |x, y| {
        dot(x.0.as_flattened(), y.0.as_flattened()) + 18 * dot(&x.1, &y.1) < 0
    })
}

/// The points of PG(3, 3). Those that are orthogonal under a symplectic form have the negative product.
fn quadrangle() -> Lines {
    let vectors = grid(3).flat_map(|(a, b)| grid(3).map(move |(c, d)| [a, b, c, d]));
    let points: Vec<_> = vectors.filter(|x| x.iter().find(|&&entry| entry != 0) == Some(&1)).collect();
    lines(5, &points, |x, y| (x[0] * y[1] - x[1] * y[0] + x[2] * y[3] - x[3] * y[2]) % 3 == 0)
}

/// The binary Golay code of length 23, as bit masks.
struct Golay(Vec<u32>);

/// The coordinate of R^24 beside the code's 23.
const INFINITY: usize = 23;

impl Golay {
    /// The multiples of x¹¹ + x⁹ + x⁷ + x⁶ + x⁵ + x + 1.
    fn new() -> Self {
        const GENERATOR: u32 = 0b1010_1110_0011;
        let times = |factor: u32| (0..12).fold(0, |word, i| word ^ ((factor >> i & 1) * (GENERATOR << i)));
        Self((0..1 << 12).map(times).collect())
    }

    fn words(&self, weight: u32) -> impl Iterator<Item = u32> {
        self.0.iter().copied().filter(move |word| word.count_ones() == weight)
    }

    /// The lines of the Witt design S(4, 7, 23) that lie in the first few of four hyperplanes.
    ///
    /// A point i gives 8e_i + 4e_∞ − **1**, and a block B, which is a word of weight 7, gives 4e_B − **1**.
    fn section(&self, hyperplanes: usize) -> Lines {
        let indicator = |word: u32| -> [i32; 24] { std::array::from_fn(|i| (word >> i & 1) as i32) };
        let point = |i| std::array::from_fn(|j| 8 * i32::from(j == i) + 4 * i32::from(j == INFINITY) - 1);
        let blocks = self.words(7).map(|block| indicator(block).map(|x| 4 * x - 1));
        let dot = |x: &[i32; 24], y: &[i32; 24]| x.iter().zip(y).map(|(x, y)| x * y).sum::<i32>();

        // Two words of weight 8 that share the points 0 and 1 and no other.
        let octads: Vec<_> = self.words(8).filter(|word| word & 3 == 3).collect();
        let second =
            octads.iter().find(|&word| word & octads[0] == 3).expect("octads meet in 0, 2 or 4 points");
        let difference = |i| std::array::from_fn(|j| i32::from(j == i) - i32::from(j == INFINITY));
        let normals = [difference(0), indicator(octads[0]), indicator(*second), difference(1)];

        let vectors = (0..INFINITY).map(point).chain(blocks);
        let inside = vectors.filter(|x| normals[..hyperplanes].iter().all(|normal| dot(x, normal) == 0));
        lines(5, &Vec::from_iter(inside), |x, y| dot(x, y) < 0)
    }
}
