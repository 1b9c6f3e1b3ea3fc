//! The counts that a set could have, and the multiples of its equations that turn a negative form into a contradiction.

use std::collections::BTreeMap;

use dashu_int::IBig;
use dashu_int::ops::Abs;
use dashu_ratio::RBig;

use super::equations::{Equations, Linear, Name, Subject, add};
use super::tableau::{Contradiction, Tableau};
use crate::certificate::Type;
use crate::check::blocks::Frame;
use crate::solve::numbers::{Matrix, Real, Wide};

/// With more variables than this, an exact linear program takes too long.
const MOST_PIVOTED: usize = 24;

/// The solutions of the equations with no negative count, and none for a type that is not realisable.
pub struct Polytope {
    size: u64,
    points: usize,
    equations: Equations,
    /// The tableau's quantities.
    types: Vec<Type>,
    tableau: Tableau,
}

/// The counts in as few variables as possible.
pub struct Parametrised {
    pub free: Vec<Type>,
    /// Those whose count is not always 0.
    pub types: Vec<Type>,
    /// A column for each of those: a constant, and then a coefficient for each free count.
    pub counts: Matrix<Wide>,
}

/// Integer multiples of equations, over one denominator.
pub struct Multiples {
    pub denominator: IBig,
    pub multipliers: BTreeMap<Name, IBig>,
}

impl Polytope {
    pub fn new(subject: Subject, frames: &[Frame]) -> Self {
        let equations = Equations::new(subject, &frames[0]);
        let (free, solved) = (equations.free(), equations.solved());
        let row = |count: &Linear| {
            free.iter().chain([&Type::EMPTY]).map(|of| count.get(of).cloned().unwrap_or_default()).collect()
        };
        let variables = free.iter().map(|of| solved.range(..of).count()).collect();
        let (types, mut tableau) =
            (Vec::from_iter(solved.keys().copied()), Tableau::new(variables, solved.values().map(row)));
        let is_impossible = |&i: &usize| frames.iter().any(|frame| !frame.space.is_realisable(types[i]));
        (0..types.len()).rev().filter(is_impossible).for_each(|i| tableau.close(i));
        Self { size: subject.size(), points: frames[0].points, equations, types, tableau }
    }

    /// Nothing, if it shows that there are no counts.
    pub fn parametrised(&self) -> Option<Parametrised> {
        let tableau = self.tableau.clone().narrowed()?;
        let counts = self.types.iter().enumerate().map(|(i, &of)| (of, tableau.row(i)));
        let (types, counts): (Vec<_>, Vec<_>) =
            counts.filter(|(_, count)| count.iter().any(|&c| c != Wide::ZERO)).unzip();
        let free = Vec::from_iter(tableau.free().map(|i| self.types[i]));
        Some(Parametrised {
            counts: Matrix { rows: free.len() + 1, columns: types.len(), entries: counts.concat() },
            free,
            types,
        })
    }

    /// Whether a form must bring its own multiple of this count, since [`Self::refute`] does not look for one.
    pub fn needs_weight(&self, of: Type) -> bool {
        !self.is_small() && self.tableau.free().all(|i| self.types[i] != of)
    }

    fn is_small(&self) -> bool {
        self.tableau.free().count() <= MOST_PIVOTED
    }

    /// If `form` is negative at all these counts, the equations that show it. For an empty form, there must be no counts.
    /// Their denominator is a power of ten, and at least `least`.
    pub fn refute(&self, form: &Linear, least: IBig) -> Option<Multiples> {
        let mut tableau = self.tableau.clone();
        tableau.push(self.types.iter().map(|of| form.get(of).cloned().unwrap_or_default()));
        let Contradiction { mut weights, constant } = tableau.contradiction(self.is_small())?;
        // The file adds the form with the weight 1.
        let unit =
            weights.pop().filter(|weight| !weight.is_zero()).or(form.is_empty().then(|| -&constant))?;
        let constant = RBig::from(constant) / &unit;
        let mut zero = Linear::from([(Type::EMPTY, constant.clone())]);
        add(&mut zero, &RBig::NEG_ONE, form);
        self.types
            .iter()
            .zip(weights)
            .for_each(|(&of, weight)| *zero.entry(of).or_default() -= RBig::from(weight) / &unit);
        Some(self.rounded(self.equations.multipliers(zero), constant, least))
    }

    /// Rounds multipliers that give c_∅ = `constant`, and spends part of that to keep every other c_T from rising.
    ///
    /// The equations with no common point lower all the counts of one size, and raise those of the size before by less than N times as much.
    fn rounded(&self, exact: BTreeMap<Name, RBig>, constant: RBig, least: IBig) -> Multiples {
        let growth = IBig::from(self.size + 1);
        // A type is in at most this many sums, counted with repeats, and has up to 16 equations with a factor up to N.
        let mut slack = IBig::from(exact.len() << self.points) + 16 * &growth;
        let cost = (RBig::from(2 * &slack * growth.pow(self.points)) / constant.abs()).ceil();
        let denominator = IBig::from(10).pow(cost.to_string().len()).max(least);
        let mut multipliers =
            BTreeMap::from_iter(exact.into_iter().map(|(name, c)| (name, (c * &denominator).round())));
        for t in (0..self.points).rev() {
            for &of in self.types.iter().filter(|of| of.points == t) {
                *multipliers.entry((of, vec![])).or_default() -= &slack;
            }
            slack *= &growth;
        }
        multipliers.retain(|_, multiplier| !multiplier.is_zero());
        Multiples { denominator, multipliers }
    }
}
