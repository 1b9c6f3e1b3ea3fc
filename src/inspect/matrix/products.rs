//! From a Gram matrix or from vectors to one cosine and its signs.

use faer::Mat;
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{FromPrimitive, One, Signed, ToPrimitive, Zero};

use super::numbers::Matrix;
use crate::certificate::{Angle, Graph, Rational};
use crate::inspect::options::SetReader;
use crate::inspect::pattern::{Cosine, Estimate, graph};
use crate::inspect::problem::{Problem, Rejected, Unreadable};

/// Floating-point cosines may always differ by this much: optimisers print more digits than they reach.
const TOLERANCE: f64 = 1e-4;
/// Decimals that give a fraction with a larger denominator are likely rounded, as 0.33 is.
const PLAIN_DENOMINATOR: i64 = 50;
/// The common denominator of a vector whose products are taken exactly.
const DENOMINATOR_BITS: u64 = 4096;
/// Roughly the multiplications of machine words in those products.
const PRODUCT_WORK: u64 = 1_000_000_000;

/// A product, exactly. Each vector may have a positive factor here that it does not have in floating point.
type Exact<'a> = Box<dyn Fn(usize, usize) -> BigRational + 'a>;

/// The inner products of `n` vectors, which need not have the same length.
pub struct Products<'a> {
    n: usize,
    /// Nothing if they are beyond the limit on work.
    exact: Option<Exact<'a>>,
    /// The lower triangle.
    float: Vec<Vec<f64>>,
    /// How far rounding may have moved a cosine. It is 0 for exact input.
    rounding: f64,
    coordinates: Option<usize>,
}

impl<'a> Products<'a> {
    /// Reads the lower triangle.
    pub fn of_gram(matrix: &'a Matrix) -> Self {
        let n = matrix.rows;
        let float = triangle(n, |i, j| matrix.at(i, j).float);
        let rounding = matrix.rounding() / shortest(&float);
        Self {
            n,
            exact: Some(Box::new(|i, j| matrix.at(i, j).exact.clone())),
            float,
            rounding,
            coordinates: None,
        }
    }

    pub fn of_vectors(matrix: &'a Matrix, columns: bool) -> Self {
        let (n, d) = if columns { (matrix.columns, matrix.rows) } else { (matrix.rows, matrix.columns) };
        let at = |i, k| if columns { matrix.at(k, i) } else { matrix.at(i, k) };
        let floats = Mat::from_fn(n, d, |i, k| at(i, k).float);
        let products = &floats * floats.transpose();
        let float = triangle(n, |i, j| products[(i, j)]);
        // No sum then leaves the integers that a float holds.
        let exact: Option<Exact> = if matrix.is_whole() && (0..n).all(|i| products[(i, i)] < 2f64.powi(52)) {
            Some(Box::new(move |i, j| BigInt::from_f64(products[(i, j)]).unwrap_or_default().into()))
        } else {
            cleared(n, d, |i, k| &at(i, k).exact)
        };
        let rounding = 2.0 * matrix.rounding() * (d as f64 / shortest(&float)).sqrt();
        Self { n, exact, float, rounding, coordinates: Some(d) }
    }

    /// The graph of the negative products and their common cosine, or why there is none.
    pub fn equiangular(&self, options: &SetReader) -> Result<(Graph, Cosine), Problem> {
        let norm = |i| match &self.exact {
            Some(exact) => exact(i, i),
            None => BigRational::from_f64(self.float[i][i]).unwrap_or_default(),
        };
        let norms: Vec<_> = (0..self.n).map(norm).collect();
        if let Some(i) = norms.iter().position(|norm| !norm.is_positive()) {
            return Err(Rejected::Length(i + 1, norms[i].clone()).into());
        }
        // The median stands for the set, so that the blame falls on the odd pair.
        let mut pairs: Vec<_> = self.pairs().map(|pair| (self.cosine(pair), pair)).collect();
        let last = pairs.len().checked_sub(1);
        let middle = last.ok_or(Rejected::Single)? / 2;
        let typical = pairs.select_nth_unstable_by(middle, |a, b| a.0.total_cmp(&b.0)).1.1;

        let is_plain =
            |angle: Angle| angle.value().denominator() <= PLAIN_DENOMINATOR || options.angle == Some(angle);
        let roughly = || self.roughly(typical, options.tolerance).map_err(Problem::from);
        match self.exact.as_ref().map(|exact| self.exactly(exact, &norms, typical)) {
            Some(exact) if self.rounding == 0.0 => exact.map_err(Problem::from),
            // Floating point is enough to refute fractions, but not to accept them.
            None if self.rounding == 0.0 => roughly().and(Err(Unreadable::Work.into())),
            Some(Ok((graph, Cosine::Exact(angle)))) if is_plain(angle) => Ok((graph, Cosine::Exact(angle))),
            _ => roughly(),
        }
    }

    fn exactly(
        &self,
        exact: &Exact,
        norms: &[BigRational],
        typical: (usize, usize),
    ) -> Result<(Graph, Cosine), Rejected> {
        // The squared cosine as an unreduced fraction, since reducing costs more than all the rest.
        let squared = |(i, j): (usize, usize), product: &BigRational| {
            let above = product.numer().pow(2) * norms[i].denom() * norms[j].denom();
            (above, product.denom().pow(2) * norms[i].numer() * norms[j].numer())
        };
        let common = squared(typical, &exact(typical.0, typical.1));
        let common = BigRational::new(common.0, common.1);
        let mut minus = vec![vec![]; self.n];
        for (i, j) in self.pairs() {
            let product = exact(i, j);
            let (above, below) = squared((i, j), &product);
            if &above * common.denom() != &below * common.numer() {
                return Err(unequal(
                    (i, j),
                    &root(&BigRational::new(above, below)),
                    typical,
                    &root(&common),
                    None,
                ));
            }
            minus[i].push(product.is_negative());
        }
        let alpha = rational_root(&common).ok_or_else(|| Rejected::Irrational(root(&common)))?;
        if alpha.is_zero() || alpha >= BigRational::one() {
            return Err(Rejected::Degenerate(alpha.to_string()));
        }
        let angle = Rational::from_big(&alpha).and_then(Angle::new).map_err(Rejected::Angle)?;
        Ok((graph(self.n, |i, j| minus[i][j]), Cosine::Exact(angle)))
    }

    fn roughly(&self, typical: (usize, usize), tolerance: Option<f64>) -> Result<(Graph, Cosine), Rejected> {
        let value = self.cosine(typical);
        if !(TOLERANCE..1.0 - TOLERANCE).contains(&value) {
            return Err(Rejected::Degenerate(format!("{value:.4}")));
        }
        // Two cosines may be rounded in opposite directions, unless they are entries of a Gram matrix.
        let spread = if self.coordinates.is_some() { 2.0 * self.rounding } else { self.rounding };
        let tolerance = tolerance.unwrap_or(spread.min(value / 4.0).max(TOLERANCE));
        let deviations = self.pairs().map(|pair| ((self.cosine(pair) - value).abs(), pair));
        let (deviation, worst) = deviations.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or((0.0, typical));
        if deviation > tolerance || deviation.is_nan() {
            let [found, common] = [self.cosine(worst), value].map(|cosine| format!("{cosine:.6}"));
            return Err(unequal(worst, &found, typical, &common, Some(tolerance)));
        }
        let precision = self.rounding.max(deviation).max(1e-9).min(tolerance);
        let estimate = Estimate { value, deviation, precision, tolerance, coordinates: self.coordinates };
        Ok((graph(self.n, |i, j| self.float[i][j] < 0.0), Cosine::Rough(estimate)))
    }

    fn pairs(&self) -> impl Iterator<Item = (usize, usize)> + use<> {
        (0..self.n).flat_map(|i| (0..i).map(move |j| (i, j)))
    }

    fn cosine(&self, (i, j): (usize, usize)) -> f64 {
        self.float[i][j].abs() / self.float[i][i].sqrt() / self.float[j][j].sqrt()
    }
}

/// The products of `n` vectors with their denominators cleared, if that is within the limits.
fn cleared<'a>(n: usize, d: usize, at: impl Fn(usize, usize) -> &'a BigRational) -> Option<Exact<'a>> {
    let (mut integers, mut work) = (vec![], 0);
    for i in 0..n {
        let mut scale = BigInt::one();
        for denominator in (0..d).map(|k| at(i, k).denom()) {
            // The remainder first, since the crate's gcd is slow on numbers of unlike length.
            let remainder = &scale % denominator;
            if !remainder.is_zero() {
                scale *= denominator / denominator.gcd(&remainder);
            }
            if scale.bits() > DENOMINATOR_BITS {
                return None;
            }
        }
        let vector: Vec<_> = (0..d).map(|k| at(i, k).numer() * (&scale / at(i, k).denom())).collect();
        work += n as u64 / 2 * vector.iter().map(|x| (x.bits() / 64 + 4).pow(2)).sum::<u64>();
        if work > PRODUCT_WORK {
            return None;
        }
        integers.push(vector);
    }
    Some(Box::new(move |i, j| {
        integers[i].iter().zip(&integers[j]).map(|(x, y)| x * y).sum::<BigInt>().into()
    }))
}

fn triangle(n: usize, entry: impl Fn(usize, usize) -> f64) -> Vec<Vec<f64>> {
    (0..n).map(|i| (0..=i).map(|j| entry(i, j)).collect()).collect()
}

/// The least squared length.
fn shortest(products: &[Vec<f64>]) -> f64 {
    products.iter().enumerate().map(|(i, row)| row[i]).fold(f64::MAX, f64::min).max(f64::MIN_POSITIVE)
}

fn rational_root(square: &BigRational) -> Option<BigRational> {
    Some(BigRational::new(square.numer().sqrt(), square.denom().sqrt())).filter(|root| root * root == *square)
}

fn root(square: &BigRational) -> String {
    match rational_root(square) {
        // Hundreds of digits would hide the difference.
        _ if square.denom().bits() > 128 => format!("{:.17}…", square.to_f64().unwrap_or(f64::NAN).sqrt()),
        Some(root) => root.to_string(),
        None => format!("√({square})"),
    }
}

fn unequal(
    odd: (usize, usize),
    found: &str,
    usual: (usize, usize),
    common: &str,
    tolerance: Option<f64>,
) -> Rejected {
    let [odd, usual] =
        [(odd, found), (usual, common)].map(|((i, j), cosine)| ((j + 1, i + 1), cosine.into()));
    Rejected::Unequal { odd, usual, tolerance }
}
