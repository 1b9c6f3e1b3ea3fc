//! The argument of `size-sdp` and `no-graph`: a sum that is at least 0 on any real set, and is negative.

use num_bigint::BigInt;
use num_traits::{One, Signed};

use super::blocks::{Frame, pair};
use super::form::{Form, check_denominators};
use super::{Fault, cut, types, work};
use crate::certificate::{Cut, Long, PairBlock, Pattern, Type, limits};

/// Σ⟨Z, M⟩ + Σ (multiplier/denominator)·E + Σ (multiplier/denominator)·C.
pub struct Combination<'a> {
    /// Every space in which the set would lie: one, or a graph's two eigenspaces. Their types are the same.
    pub embeddings: Vec<Embedding<'a>>,
    pub denominator: &'a Long,
    /// Each with its multiplier.
    pub equations: Vec<(Extension, &'a Long)>,
    pub cuts: &'a [Cut],
}

/// One space, with the blocks that are computed in it.
pub struct Embedding<'a> {
    /// For a graph.
    pub eigenvalue: Option<i64>,
    pub frame: Frame,
    pub blocks: &'a [PairBlock],
}

/// Each tuple of the type T has the same number of `ways` to add one point that has `+` with its points at `plus`.
pub struct Extension {
    pub of: Type,
    pub plus: Vec<usize>,
    pub ways: i128,
}

impl Extension {
    /// E = Σ Y(T+u) − ways·Y(T), which is 0.
    pub fn form(&self, frame: &Frame) -> Result<Form, Fault> {
        let (t, points, lines) = (self.of.points, frame.points, frame.space.lines);
        require!(t < points, "a type of {t} points needs {} points, and the program has {points}", t + 1);
        let mut form = Form::zero(BigInt::one());
        let patterns = (0..1 << t).map(|bits| Pattern { len: t, bits });
        for u in patterns.filter(|u| self.plus.iter().all(|&point| !u.is_minus(point))) {
            form.add(types::canonical(self.of.with(u), lines), &BigInt::one());
        }
        form.add(types::canonical(self.of, lines), &(-self.ways).into());
        Ok(form)
    }
}

impl Combination<'_> {
    /// Fails if it is beyond another limit, and computes little.
    pub fn work(&self) -> Result<u128, Fault> {
        let Self { embeddings, denominator, equations, cuts } = self;
        for (count, most, things) in
            [(equations.len(), limits::EQUATIONS, "equations"), (cuts.len(), limits::CUTS, "cuts")]
        {
            require!(count <= most, "{count} {things} are beyond the limit of {most}");
        }
        let blocks = embeddings.iter().flat_map(|embedding| embedding.blocks);
        check_denominators(blocks.map(|block| &block.denominator).chain([*denominator]))?;
        let of_blocks =
            embeddings.iter().map(|Embedding { frame, blocks, .. }| work::of_pair_blocks(frame, blocks));
        of_blocks.chain(cuts.iter().map(|cut| Ok(work::of_cut(cut)))).sum()
    }

    /// Fails unless the sum is negative at all counts. Then there is no such set.
    pub fn check(&self) -> Result<(), Fault> {
        let form = self.expansion()?;
        let c = form.coefficient(Type::EMPTY);
        require!(c.is_negative(), "the empty type needs a negative coefficient, and has {}", c.reduced());
        form.check_signs(1, |of| self.embeddings.iter().all(|it| it.frame.space.is_realisable(of)))
    }

    /// The sum as c_∅ + Σ c_T·Y(T). Fails unless each of its terms is at least 0 on a real set.
    pub fn expansion(&self) -> Result<Form, Fault> {
        self.work()?;
        // Equations and cuts take only the number of points from it, and whether they are lines.
        let (frame, denominator) = (&self.embeddings[0].frame, &self.denominator.0);
        let mut forms = vec![
            Form::over_each("equation", &self.equations, |(extension, Long(multiplier))| {
                Ok(extension.form(frame)?.times(multiplier, denominator))
            })?,
            Form::over_each("cut", self.cuts, |cut @ Cut { multiplier: Long(multiplier), .. }| {
                require!(!multiplier.is_negative(), "the multiplier {multiplier} is negative");
                Ok(cut::form(frame, cut)?.times(multiplier, denominator))
            })?,
        ];
        for Embedding { eigenvalue, frame, blocks } in &self.embeddings {
            let noun = eigenvalue.map_or("block".into(), |value| format!("eigenvalue {value}: block"));
            forms.push(Form::over_each(&noun, blocks, |block| pair::form(frame, block))?);
        }
        Ok(Form::sum(forms))
    }
}
