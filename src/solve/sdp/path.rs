//! The interior-point method: the central path, by Mehrotra's predictor and corrector from an infeasible start.
//!
//! Each step works on the scaled data Âᵢ = GᵀAᵢG, which keeps most digits where the feasible set is very thin.
//! With the residuals R = Σ yᵢÂᵢ − Λ and rᵢ = bᵢ + ⟨Âᵢ, Λ⟩, a direction solves
//!
//! ```text
//! ΔS = R + Σ Δyᵢ·Âᵢ,    ⟨Âᵢ, ΔZ⟩ = −rᵢ,    Λ∘(ΔS + ΔZ) = σμI − Λ² − ΔSₐ∘ΔZₐ,
//! ```
//!
//! where ∘ is the symmetrised product, and ΔSₐ and ΔZₐ are the predictor's.

use std::f64::consts::SQRT_2;
use std::ops::Range;

use super::block::{Block, Sdp, map, places};
use super::cone::{Cone, smat, svec};
use super::schur::{Factor, MOST_PASSES, substitute};
use crate::solve::numbers::{Matrix, Real, add_multiple, convert, dot};

/// γ, the share of the way to the boundary that a step may go: after a predictor that was blocked, and after one that was not.
const GAMMA: [f64; 2] = [0.9, 0.99];
/// The least σ, once both sides are feasible and before. If μ fell as fast as the residuals, they might never be.
const LEAST_SIGMA: [f64; 2] = [0.002, 0.3];
/// A short corrector is corrected again, up to this often, for a step that is this much longer.
const MORE_CORRECTIONS: usize = 2;
const LONGER: f64 = 0.2;
const SHORTEST_STEP: f64 = 1e-6;
const MOST_ITERATIONS: usize = 200;

#[derive(Clone)]
pub struct Iterate<T> {
    pub y: Vec<T>,
    pub cones: Vec<Cone<T>>,
    /// bᵢ + Σ⟨Aᵢ, Z⟩: the dual objective, and then by how much Z misses each equation.
    pub dual: Vec<T>,
    /// The shares of the start's residuals R and r that are left.
    pub infeasibility: [f64; 2],
}

impl<T: Real> Iterate<T> {
    /// A start. The path works out its residuals.
    pub fn new(y: Vec<T>, cones: Vec<Cone<T>>) -> Self {
        Self { y, cones, dual: vec![], infeasibility: [1.0; 2] }
    }

    /// y = 0, S = s·D and Z = z·D⁻¹, which should be larger than they are at the optimum. `diagonal` gives each row of D.
    pub fn cold(sdp: &Sdp<T>, s: f64, z: f64, diagonal: impl Fn(&Block<T>, usize) -> f64) -> Self {
        let y = (0..sdp.objective.len()).map(|i| f64::from(i == 0).into()).collect();
        let cone = |block: &Block<T>| {
            let entry =
                |r, c| if r == c { (z / s).powf(0.25) / diagonal(block, r).sqrt() } else { 0.0 }.into();
            Cone {
                g: Matrix::from_fn(block.size, block.size, entry),
                lambda: vec![(s * z).sqrt(); block.size],
            }
        };
        Self::new(y, sdp.blocks.iter().map(cone).collect())
    }

    /// The same point as a start in another precision.
    pub fn converted<U: Real>(&self) -> Iterate<U> {
        let cone = |cone: &Cone<T>| Cone { g: cone.g.converted(), lambda: cone.lambda.clone() };
        Iterate::new(self.y.iter().copied().map(convert).collect(), self.cones.iter().map(cone).collect())
    }

    /// A start for a program that has gained the blocks at `added`. Each is relaxed until y meets it, and centred.
    pub fn with_blocks(mut self, sdp: &Sdp<T>, added: Range<usize>) -> Option<Self> {
        let mu = self.gap() / self.cones.iter().map(Cone::size).sum::<usize>() as f64;
        let cones = sdp.blocks[added.clone()].iter().map(|block| Cone::centred(block.at(&self.y), mu));
        self.cones.splice(added.start..added.start, cones.collect::<Option<Vec<_>>>()?);
        Some(Self::new(self.y, self.cones))
    }

    /// Σ⟨S, Z⟩: the distance between the two objectives, once both sides are feasible.
    pub fn gap(&self) -> f64 {
        self.cones.iter().flat_map(|cone| &cone.lambda).map(|lambda| lambda * lambda).sum()
    }

    /// Z, for a block of one row.
    pub fn multiplier(&self, block: usize) -> T {
        let Cone { g, lambda } = &self.cones[block];
        g[(0, 0)] * g[(0, 0)] * lambda[0].into()
    }
}

/// Yields the start and then the iterates, until `T` makes no more progress. The caller says when it has seen enough.
pub struct Path<'a, T: Real> {
    sdp: &'a Sdp<T>,
    /// The lower triangular L for which Â and r are held in the variables Lᵀy. At first there is no need of one.
    basis: Option<Matrix<T>>,
    at: Iterate<T>,
    /// Where each block lies in a vector of all blocks.
    ranges: Vec<Range<usize>>,
    /// Â, with a row for each matrix.
    scaled: Matrix<T>,
    /// R and r.
    residuals: [Vec<T>; 2],
    count: usize,
}

struct Direction<T> {
    y: Vec<T>,
    /// ΔS and ΔZ.
    sides: [Vec<T>; 2],
}

impl<'a, T: Real> Path<'a, T> {
    pub fn new(sdp: &'a Sdp<T>, start: Iterate<T>) -> Self {
        let (mut ranges, mut end, mut primal) = (vec![], 0, vec![]);
        for (block, cone) in sdp.blocks.iter().zip(&start.cones) {
            ranges.push(end..end + block.halves.columns);
            end += block.halves.columns;
            primal.extend(svec(&cone.plus_lambda(block.at(&start.y).in_basis(&cone.g), -1.0)));
        }
        let scaled = Matrix::zero(start.y.len(), end);
        let mut path =
            Self { sdp, basis: None, at: start, ranges, scaled, residuals: [primal, vec![]], count: 0 };
        path.scale();
        path
    }

    /// The start, with Z moved by the least that meets the dual's equations. Nothing, if that leaves the cone.
    pub fn projected(mut self) -> Option<Iterate<T>> {
        let schur = self.factor()?;
        self.advance(self.refined(&schur, self.direction(&schur, self.residuals[0].clone())), [0.0, 1.0])?;
        self.scale();
        Some(self.at)
    }

    /// Brings Â and the dual's residuals up to date with the cones.
    fn scale(&mut self) {
        let (mut rest, mut jobs) = (&mut self.scaled.entries[..], vec![]);
        for (block, cone) in self.sdp.blocks.iter().zip(&self.at.cones) {
            let (own, later) = rest.split_at_mut(block.halves.entries.len());
            jobs.push((block, cone, own));
            rest = later;
        }
        let weights = [T::SQRT_2, 1.0.into()];
        map(self.sdp.is_large(), jobs, |(block, cone, own)| block.write_in_basis(&cone.g, weights, own));
        let mut dual = self.sdp.objective.clone();
        for ((block, cone), range) in self.sdp.blocks.iter().zip(&self.at.cones).zip(&self.ranges) {
            for (i, &lambda) in cone.lambda.iter().enumerate() {
                add_multiple(&mut dual, lambda.into(), self.scaled.column(range.start + block.place(i, i)));
            }
        }
        (self.residuals[1], self.at.dual) = (dual[1..].to_vec(), dual);
    }

    /// Brings Â and r to variables in which the Schur complement is well conditioned, and factors that.
    fn factor(&mut self) -> Option<Factor<T>> {
        let (in_parallel, mut change) = (self.sdp.is_large(), self.basis.clone());
        for _ in 0..MOST_PASSES {
            if let Some(l) = &change {
                substitute(l, &mut self.scaled, in_parallel);
                self.residuals[1] = l.solve_lower(std::mem::take(&mut self.residuals[1]));
            }
            let factor = Factor::new(self.scaled.view().get(1.., ..), in_parallel)?;
            if factor.is_accurate {
                return Some(factor);
            }
            self.basis =
                Some(self.basis.as_ref().map_or_else(|| factor.l.clone(), |basis| basis.times(&factor.l)));
            change = Some(factor.l);
        }
        None
    }

    fn step(&mut self) -> Option<()> {
        let schur = self.factor()?;
        let minus_lambda = self.target(0.0, None);
        let predictor = self.direction(&schur, minus_lambda.clone());
        let alphas = self.steps_to_boundary(&predictor, 1.0);
        let [s, z] = [0, 1].map(|side| {
            let after = minus_lambda.iter().zip(&predictor.sides[side]);
            Vec::from_iter(after.map(|(minus, change)| alphas[side] * change.float() - minus.float()))
        });
        let least_sigma = LEAST_SIGMA[usize::from(self.at.infeasibility != [0.0; 2])];
        let sigma = (dot(&s, &z) / self.at.gap()).clamp(0.0, 1.0).powi(2).max(least_sigma);
        let mu = self.at.gap() / self.sdp.order() as f64;
        let gamma = GAMMA[0] + (GAMMA[1] - GAMMA[0]) * alphas[0].min(alphas[1]);

        let corrected = |earlier: &Direction<T>, weight: f64| {
            let corrector = self.direction(&schur, self.target(sigma * mu, Some((earlier, weight))));
            (self.steps_to_boundary(&corrector, 1.0 / gamma).map(|alpha| (gamma * alpha).min(1.0)), corrector)
        };
        let (mut alphas, mut corrector) = corrected(&predictor, 1.0);
        for _ in 0..if alphas[0].min(alphas[1]) < GAMMA[0] { MORE_CORRECTIONS } else { 0 } {
            let aims = alphas.map(|alpha| (alpha + LONGER).min(1.0));
            let (further, next) = corrected(&corrector, (aims[0] * aims[1]).sqrt());
            if further[0] + further[1] < alphas[0] + alphas[1] + 0.01 {
                break;
            }
            (alphas, corrector) = (further, next);
        }
        (alphas[0].max(alphas[1]) > SHORTEST_STEP).then_some(())?;
        self.advance(self.refined(&schur, corrector), alphas)?;
        self.scale();
        Some(())
    }

    /// What ΔS + ΔZ must be for SZ = μI, with a multiple of an earlier direction's second-order term if there is one.
    fn target(&self, mu: f64, earlier: Option<(&Direction<T>, f64)>) -> Vec<T> {
        let mut target = Vec::with_capacity(self.scaled.columns);
        for (Cone { lambda, .. }, range) in self.at.cones.iter().zip(&self.ranges) {
            if let [lambda] = lambda[..] {
                let second = |(Direction { sides: [s, z], .. }, weight): (&Direction<T>, f64)| {
                    weight * (s[range.start] * z[range.start]).float()
                };
                target.push(((mu - earlier.map_or(0.0, second)) / lambda - lambda).into());
                continue;
            }
            let side = |side: &[T], weight: f64| {
                smat(lambda.len(), side[range.clone()].iter().map(|a| weight * a.float()))
            };
            let product =
                earlier.map(|(Direction { sides: [s, z], .. }, weight)| side(s, weight).times(&side(z, 1.0)));
            target.extend(places(lambda.len()).map(|(r, c)| {
                let second =
                    product.as_ref().map_or(0.0, |p| (p[(r, c)] + p[(c, r)]) / (lambda[r] + lambda[c]));
                T::from(if r == c { mu / lambda[r] - lambda[r] - second } else { -SQRT_2 * second })
            }));
        }
        target
    }

    fn direction(&self, schur: &Factor<T>, target: Vec<T>) -> Direction<T> {
        let (s, mut z) = (self.residuals[0].clone(), target);
        add_multiple(&mut z, (-1.0).into(), &s);
        self.refined(schur, Direction { y: vec![T::ZERO; self.scaled.rows - 1], sides: [s, z] })
    }

    /// Moves ΔZ by the least that meets the dual's equations, and ΔS by the opposite. A second time removes the first one's error.
    fn refined(
        &self,
        schur: &Factor<T>,
        Direction { mut y, sides: [mut s, mut z] }: Direction<T>,
    ) -> Direction<T> {
        let mut right = self.scaled.apply(&z).split_off(1);
        add_multiple(&mut right, 1.0.into(), &self.residuals[1]);
        let change = schur.solve(right);
        add_multiple(&mut y, 1.0.into(), &change);
        let moved = self.scaled.apply_transposed(&[vec![T::ZERO], change].concat());
        add_multiple(&mut s, 1.0.into(), &moved);
        add_multiple(&mut z, (-1.0).into(), &moved);
        Direction { y, sides: [s, z] }
    }

    /// How far each side can go and stay positive semidefinite, up to `limit`.
    fn steps_to_boundary(&self, direction: &Direction<T>, limit: f64) -> [f64; 2] {
        let alphas = map(self.sdp.is_large(), direction.sides.iter().collect(), |side| {
            let cones = self.at.cones.iter().zip(&self.ranges).rev();
            cones.fold(limit, |limit, (cone, range)| cone.step_to_boundary(&side[range.clone()], limit))
        });
        [alphas[0], alphas[1]]
    }

    /// Moves each side by its α, and scales anew.
    fn advance(&mut self, direction: Direction<T>, alphas: [f64; 2]) -> Option<()> {
        for (left, alpha) in self.at.infeasibility.iter_mut().zip(alphas) {
            *left *= if alpha > 1.0 - 1e-12 { 0.0 } else { 1.0 - alpha };
        }
        // R is carried along. Computing it anew from the data would lose it in cancellation.
        let (in_parallel, has_residual) = (self.sdp.is_large(), self.at.infeasibility[0] > 0.0 || T::IS_WIDE);
        let mut rest = &mut self.residuals[0][..];
        let jobs = self.at.cones.iter_mut().zip(&self.ranges).map(|(cone, range)| {
            let steps = [0, 1].map(|side| (T::from(alphas[side]), &direction.sides[side][range.clone()]));
            (cone, steps, rest.split_off_mut(..range.len()).unwrap_or_default())
        });
        let moved = map(in_parallel, jobs.collect(), |(cone, steps, residual)| {
            cone.advance(steps, residual, has_residual)
        });
        moved.into_iter().collect::<Option<()>>()?;
        let change = self.basis.iter().fold(direction.y, |change, basis| basis.solve_transposed(change));
        add_multiple(&mut self.at.y[1..], alphas[0].into(), &change);
        Some(())
    }
}

impl<T: Real> Iterator for Path<'_, T> {
    type Item = Iterate<T>;

    fn next(&mut self) -> Option<Iterate<T>> {
        let goes_on = self.count == 0
            || (self.count <= MOST_ITERATIONS && self.step().is_some() && self.at.gap().is_finite());
        self.count = if goes_on { self.count + 1 } else { MOST_ITERATIONS + 1 };
        goes_on.then(|| self.at.clone())
    }
}
