//! How large a count can be.

use crate::certificate::{StronglyRegular, Type};

/// A number that Y(`of`) cannot exceed. It is the count itself on up to three points.
///
/// The points are chosen one by one, in the best order. Each has no more choices than any two before it leave.
pub fn ceiling(graph: &StronglyRegular, of: Type) -> f64 {
    of_points(graph, of, &Vec::from_iter(0..of.points))
}

fn of_points(graph: &StronglyRegular, of: Type, points: &[usize]) -> f64 {
    let ending_in = |&last: &usize| {
        let earlier: Vec<_> = points.iter().copied().filter(|&x| x != last).collect();
        of_points(graph, of, &earlier) * choices(graph, of, &earlier, last)
    };
    points.iter().map(ending_in).reduce(f64::min).unwrap_or(1.0)
}

fn choices(graph: &StronglyRegular, of: Type, earlier: &[usize], last: usize) -> f64 {
    let [v, k, lambda, mu] = [graph.v, graph.k, graph.lambda, graph.mu].map(|n| n as f64);
    let apart = |x, y| usize::from(of.is_minus(x, y));
    let beside_one = [k, v - k - 1.0];
    // By whether the two are adjacent, and then by how many of them the last point is not adjacent to.
    let beside_two = [[lambda, k - lambda - 1.0, v - 2.0 * k + lambda], [mu, k - mu, v - 2.0 * k + mu - 2.0]];
    let mut least = v;
    for (i, &x) in earlier.iter().enumerate() {
        least = least.min(beside_one[apart(x, last)]);
        for &y in &earlier[..i] {
            least = least.min(beside_two[apart(x, y)][apart(x, last) + apart(y, last)]);
        }
    }
    least
}
