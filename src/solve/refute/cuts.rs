//! Cuts that some counts violate.
//!
//! Over a reference R, the counts give the means and the covariance of the numbers n_F/s_F. A whole number with the
//! mean x has a variance of at least {x}(1 − {x}), which is at most ¼. So a violated cut is a short vector of the
//! integer lattice under the covariance.

use super::lattice::reduced_basis;
use crate::certificate::{Cut, Long};
use crate::check::blocks::Frame;
use crate::check::cut;
use crate::solve::flags::{Counts, Layout, Reference, Rows};
use crate::solve::numbers::{Matrix, Real, Wide, dot, from_checker};

/// This multiple of the identity makes the covariance definite, and keeps the values small.
const RIDGE: f64 = 1e-7;
/// A reference with a smaller count is as good as absent.
const RARE: f64 = 1e-3;
/// A cut counts as violated if f² − f has a mean below minus this.
const LEAST_VIOLATION: f64 = 1e-3;
/// Sums of up to three are tried among so many of the shortest vectors.
const SHORT_VECTORS: usize = 14;
/// Each round adds this many cuts, and one more for every so many types.
const CUTS: [usize; 2] = [8, 4];

pub struct Violated {
    pub cut: Cut,
    /// C, as a coefficient for each type.
    pub form: Vec<Wide>,
    /// The most by which a cut over this reference can be violated.
    pub scale: f64,
}

/// The most violated cuts at the counts `y`.
pub fn violated_cuts(frame: &Frame, types: &Counts, y: &[Wide]) -> Vec<Violated> {
    let count = |of| types.index(of).map_or(Wide::ZERO, |i| y[i]);
    let references = &Layout::of(frame.space.lines, frame.points, Rows::Pairs).references;
    let present =
        references.iter().filter(|reference| reference.of.points > 0 && count(reference.of).float() > RARE);
    let mut found =
        Vec::from_iter(present.filter_map(|reference| Moments::new(reference, count).violated()).flatten());
    found.sort_by(|a, b| b.0.total_cmp(&a.0));
    let with_form = |(_, cut): (f64, Cut)| {
        let exact = cut::form(frame, &cut).ok()?;
        let coefficient = |of| {
            Wide::ratio(
                &exact.numerators.get(of).map(from_checker).unwrap_or_default(),
                &from_checker(&exact.denominator),
            )
        };
        Some(Violated {
            form: types.types.iter().map(coefficient).collect(),
            scale: count(cut.reference).float() / 4.0,
            cut,
        })
    };
    found.into_iter().take(CUTS[0] + types.types.len() / CUTS[1]).filter_map(with_form).collect()
}

/// The first two moments of n_F/s_F, for the flags that occur.
struct Moments<'a> {
    reference: &'a Reference,
    flags: Vec<usize>,
    means: Vec<Wide>,
    covariance: Matrix<Wide>,
}

impl<'a> Moments<'a> {
    fn new(reference: &'a Reference, count: impl Fn(crate::certificate::Type) -> Wide) -> Self {
        // The first flag is the reference itself.
        let mean = |f: usize, g: usize| {
            let sum = reference.placements[f.max(g)][f.min(g)]
                .iter()
                .fold(Wide::ZERO, |sum, it| sum + count(it.canonical));
            let [first, second] =
                [f, g].map(|f| f64::from(cut::symmetry(reference.of.points, reference.flags[f])));
            sum / (count(reference.of) * (first * second).into())
        };
        let flags = Vec::from_iter((1..reference.flags.len()).filter(|&f| mean(f, 0) != Wide::ZERO));
        let means = Vec::from_iter(flags.iter().map(|&f| mean(f, 0)));
        let covariance =
            Matrix::from_fn(flags.len(), flags.len(), |a, b| mean(flags[a], flags[b]) - means[a] * means[b]);
        Self { reference, flags, means, covariance }
    }

    /// Each with minus the mean of f² − f.
    fn violated(&self) -> Option<Vec<(f64, Cut)>> {
        let mut gram = self.covariance.clone();
        (0..gram.rows).for_each(|i| gram[(i, i)] += RIDGE.into());
        let basis = reduced_basis(gram.cholesky()?).converted::<Wide>();
        let (gram, means) =
            (self.covariance.in_basis(&basis).converted::<f64>(), basis.apply_transposed(&self.means));
        let fractions = Vec::from_iter(means.iter().map(|&mean| (mean - mean.floor().into()).float()));
        // An equation gives a constant whole number, which changes no cut.
        let is_constant = |i: usize| gram[(i, i)].abs() < 1e-9 && fractions[i].min(1.0 - fractions[i]) < 1e-9;
        let mut short = Vec::from_iter((0..gram.rows).filter(|&i| gram[(i, i)] < 1.0 && !is_constant(i)));
        short.sort_by(|&a, &b| gram[(a, a)].total_cmp(&gram[(b, b)]));
        short.truncate(SHORT_VECTORS);

        let mut sums = vec![vec![]];
        for length in 0..3 {
            let longer = sums.iter().filter(|sum| sum.len() == length).flat_map(|sum: &Vec<(usize, f64)>| {
                let later = short.iter().skip_while(|&&i| sum.last().is_some_and(|last| last.0 != i));
                let signs = if length == 0 { &[1.0][..] } else { &[1.0, -1.0] };
                later.flat_map(move |&i| signs.iter().map(move |&sign| [sum, &[(i, sign)][..]].concat()))
            });
            sums.extend(Vec::from_iter(longer));
        }
        let violation = |sum: &[(usize, f64)]| {
            let x = sum.iter().map(|&(i, sign)| sign * fractions[i]).sum::<f64>().rem_euclid(1.0);
            x * (1.0 - x)
                - sum
                    .iter()
                    .flat_map(|&(i, a)| sum.iter().map(move |&(j, b)| (i, j, a * b)))
                    .map(|(i, j, sign)| sign * gram[(i, j)])
                    .sum::<f64>()
        };
        let mut found =
            Vec::from_iter(sums.iter().map(|sum| (violation(sum), sum)).filter(|it| it.0 > LEAST_VIOLATION));
        found.sort_by(|a, b| b.0.total_cmp(&a.0));
        // Images under the reference's automorphisms are the same cut.
        found.dedup_by(|a, b| (a.0 - b.0).abs() < 1e-8);
        let values = |sum: &[(usize, f64)]| {
            Vec::from_iter(
                (0..basis.rows).map(|f| sum.iter().map(|&(i, sign)| sign * basis[(f, i)].float()).sum()),
            )
        };
        Some(
            found
                .into_iter()
                .take(4 * CUTS[0])
                .map(|(violation, sum)| (violation, self.cut(&values(sum))))
                .collect(),
        )
    }

    /// With the constant that puts the mean of f between 0 and 1.
    fn cut(&self, values: &[f64]) -> Cut {
        let constant = -dot(&Vec::from_iter(values.iter().copied().map(Wide::new)), &self.means).floor();
        let terms = [(0, constant)].into_iter().chain(self.flags.iter().copied().zip(values.iter().copied()));
        let further = |f: usize| {
            let flag = self.reference.flags[f];
            (self.reference.of.points..flag.points).map(|point| flag.pattern(point, point)).collect()
        };
        let (flags, values) = terms
            .filter(|&(_, value)| value != 0.0)
            .map(|(f, value)| (further(f), value as i64))
            .unzip::<_, _, Vec<Vec<_>>, _>();
        Cut { reference: self.reference.of, flags, values, multiplier: Long(0.into()) }
    }
}
