//! The entries of a block in floating point.

use super::layout::{Placement, Reference};
use crate::certificate::Type;
use crate::check::blocks::Frame;
use crate::solve::numbers::{Real, Wide, from_checker};

/// Products between up to two further points and up to two others. The rest is 0.
pub type Products<T> = [[T; 2]; 2];
pub type Weights = [i64; 2];

/// The products of the remainders off one reference.
pub struct Remainders {
    m: usize,
    /// For lines, only every second pattern is listed.
    shift: usize,
    heights: Vec<Wide>,
    /// By both patterns and the sign.
    products: Vec<Vec<[Wide; 2]>>,
}

impl Remainders {
    /// Nothing, unless the frame has blocks over this reference.
    pub fn new(frame: &Frame, reference: &Reference) -> Option<Self> {
        frame.admit(reference.of.points, 0).ok()?;
        let projection = frame.space.project(reference.of, &reference.patterns).ok()?;
        let (scale, all) = (from_checker(&projection.scale()), || 0..reference.patterns.len());
        let float = |value| Wide::ratio(&from_checker(&value), &scale);
        let product = |u, v| [false, true].map(|minus| float(projection.product(u, v, minus)));
        Some(Self {
            m: reference.of.points,
            shift: frame.space.lines.into(),
            heights: all().map(|u| float(projection.height(u))).collect(),
            products: all().map(|u| (0..=u).map(|v| product(u, v)).collect()).collect(),
        })
    }

    /// C, for a placement of the flags `f` and `g`.
    pub fn across<T: Real>(&self, f: Type, g: Type, placement: &Placement) -> Products<T> {
        self.between(placement.labelled, f.points, &placement.places[..g.points - self.m])
    }

    /// A, for a flag.
    pub fn within<T: Real>(&self, flag: Type) -> Products<T> {
        self.between(flag, flag.points, &[self.m, self.m + 1][..flag.points - self.m])
    }

    fn between<T: Real>(&self, of: Type, end: usize, others: &[usize]) -> Products<T> {
        let pattern = |point| of.pattern(point, self.m).bits as usize >> self.shift;
        let mut products = [[T::ZERO; 2]; 2];
        for (x, row) in (self.m..end).zip(&mut products) {
            for (&y, entry) in others.iter().zip(row) {
                let (u, v) = (pattern(x), pattern(y));
                *entry = T::narrow(if x == y {
                    self.heights[u]
                } else {
                    self.products[u.max(v)][u.min(v)][usize::from(of.is_minus(x, y))]
                });
            }
        }
        products
    }
}

/// det(C)^q·Q_l^n.
pub struct Kernel {
    pub degree: usize,
    pub wedge: usize,
    /// The two factors of each step of the recurrence.
    steps: Vec<[Wide; 2]>,
}

impl Kernel {
    pub fn new(n: u64, degree: usize, wedge: usize) -> Self {
        let step =
            |j: f64, n: f64| [2.0 * j + n - 4.0, j - 1.0].map(|a| Wide::new(a) / Wide::new(j + n - 3.0));
        Self { degree, wedge, steps: (2..=degree).map(|j| step(j as f64, n as f64)).collect() }
    }

    /// For the weights `w` and `v`, whose vectors have squared lengths with the product `s`.
    pub fn value<T: Real>(&self, c: &Products<T>, w: Weights, v: Weights, s: T) -> T {
        let (one, x) = (T::from(1.0), weighted(w, c, v));
        let first = if self.degree == 0 { one } else { x };
        let next =
            |(before, last), &[a, b]: &[Wide; 2]| (last, T::narrow(a) * x * last - T::narrow(b) * s * before);
        let (_, last) = self.steps.iter().fold((one, first), next);
        (0..self.wedge).fold(last, |value, _| value * (c[0][0] * c[1][1] - c[0][1] * c[1][0]))
    }
}

/// wᵀCv.
pub fn weighted<T: Real>(w: Weights, c: &Products<T>, v: Weights) -> T {
    let along = |row: [T; 2], weights: Weights| {
        row[0] * (weights[0] as f64).into() + row[1] * (weights[1] as f64).into()
    };
    along([along(c[0], v), along(c[1], v)], w)
}
