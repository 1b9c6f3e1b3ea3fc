//! Linear forms in the counts of the types: what blocks, equations and cuts expand to.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::Fault;
use crate::certificate::{Long, Type, limits};

/// Σ c_T·Y(T), with every c_T over one positive denominator. The types are canonical.
pub struct Form {
    pub numerators: BTreeMap<Type, BigInt>,
    pub denominator: BigInt,
}

impl Form {
    pub fn zero(denominator: BigInt) -> Self {
        Self { numerators: BTreeMap::new(), denominator }
    }

    /// Adds to the numerator of a canonical type.
    pub fn add(&mut self, of: Type, numerator: &BigInt) {
        *self.numerators.entry(of).or_default() += numerator;
    }

    /// The form times a fraction with a positive denominator.
    pub fn times(mut self, numerator: &BigInt, denominator: &BigInt) -> Self {
        self.numerators.values_mut().for_each(|c| *c *= numerator);
        self.denominator *= denominator;
        self
    }

    /// The sum of `form` over the blocks. A fault names its block.
    pub fn over<B>(blocks: &[B], form: impl Fn(&B) -> Result<Self, Fault>) -> Result<Self, Fault> {
        Self::over_each("block", blocks, form)
    }

    /// The same for any things that `noun` names.
    pub fn over_each<T>(
        noun: &str,
        things: &[T],
        form: impl Fn(&T) -> Result<Self, Fault>,
    ) -> Result<Self, Fault> {
        let forms = (1..)
            .zip(things)
            .map(|(i, thing)| form(thing).map_err(|fault| fault.within(format_args!("{noun} {i}"))));
        forms.collect::<Result<_, _>>().map(Self::sum)
    }

    pub fn sum(forms: Vec<Self>) -> Self {
        let mut sum =
            Self::zero(forms.iter().fold(BigInt::one(), |common, form| lcm(common, &form.denominator)));
        for form in forms {
            let factor = &sum.denominator / form.denominator;
            for (of, c) in form.numerators {
                sum.add(of, &(c * &factor));
            }
        }
        sum
    }

    /// c_T, not in lowest terms. It is 0 for a type that nothing mentions.
    pub fn coefficient(&self, of: Type) -> BigRational {
        BigRational::new_raw(self.numerators.get(&of).cloned().unwrap_or_default(), self.denominator.clone())
    }

    /// Fails if a realisable type on at least `points` points has a positive coefficient.
    pub fn check_signs(&self, points: usize, is_realisable: impl Fn(Type) -> bool) -> Result<(), Fault> {
        for (&of, c) in &self.numerators {
            require!(
                of.points < points || !c.is_positive() || !is_realisable(of),
                "the realisable type {of} has the positive coefficient {}",
                self.coefficient(of).reduced()
            );
        }
        Ok(())
    }
}

/// Many distinct denominators would make the sum's denominator, and the work, huge.
pub fn check_denominators<'a>(denominators: impl IntoIterator<Item = &'a Long>) -> Result<(), Fault> {
    let (mut common, beyond) = (BigInt::one(), BigInt::from(10).pow(limits::LONG_DIGITS as u32));
    for Long(denominator) in denominators {
        require!(denominator.is_positive(), "a denominator must be positive, and is {denominator}");
        common = lcm(common, denominator);
        require!(
            common < beyond,
            "the common denominator is beyond the limit of {} digits",
            limits::LONG_DIGITS
        );
    }
    Ok(())
}

/// Takes the remainder first: the library's binary gcd is slow when one side is much longer.
fn lcm(long: BigInt, short: &BigInt) -> BigInt {
    let remainder = &long % short;
    if remainder.is_zero() { long } else { long * (short / remainder.gcd(short)) }
}
