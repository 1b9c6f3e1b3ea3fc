//! Double-double numbers: about 31 digits, as the unevaluated sum of two `f64`.

use std::ops::{Add, AddAssign, Div, Mul, Neg, Sub};

use dashu_int::IBig;
use dashu_int::ops::{BitTest, UnsignedAbs};

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Wide {
    high: f64,
    low: f64,
}

impl Wide {
    pub(super) const ROOT_OF_TWO: Self =
        Self { high: std::f64::consts::SQRT_2, low: -9.667_293_313_452_913e-17 };

    pub const fn new(high: f64) -> Self {
        Self { high, low: 0.0 }
    }

    /// The nearest `f64`.
    pub fn high(self) -> f64 {
        self.high
    }

    /// The greatest integer that is not above it, where `f64` holds that exactly.
    pub fn floor(self) -> f64 {
        self.high.floor() - f64::from(self.high.fract() == 0.0 && self.low < 0.0)
    }

    /// log₂ of an integer's absolute value.
    pub fn log2(value: &IBig) -> f64 {
        let (top, shift) = leading(value);
        top.high.abs().log2() + f64::from(shift)
    }

    /// The quotient of two integers of any size.
    pub fn ratio(numerator: &IBig, denominator: &IBig) -> Self {
        let ((above, up), (below, down)) = (leading(numerator), leading(denominator));
        (above / below).shifted(up - down)
    }

    /// Times 2^`exponent`.
    pub fn shifted(self, exponent: i32) -> Self {
        let factor = 2f64.powi(exponent);
        Self { high: self.high * factor, low: self.low * factor }
    }

    /// The integer nearest to this times `factor`·2^`exponent`.
    pub fn round(self, factor: &IBig, exponent: i32) -> IBig {
        const GUARD: i32 = 16;
        let fixed = |part: f64| {
            let (mantissa, power, sign) = num_traits::Float::integer_decode(part);
            let product = IBig::from(mantissa) * sign * factor;
            let shift = i32::from(power) + exponent + GUARD;
            if shift >= 0 { product << shift as usize } else { product >> -shift as usize }
        };
        (fixed(self.high) + fixed(self.low) + (1 << (GUARD - 1))) >> GUARD as usize
    }

    /// Needs |high| ≥ |low|.
    fn normalised(high: f64, low: f64) -> Self {
        let sum = high + low;
        Self { high: sum, low: low - (sum - high) }
    }
}

/// The leading bits of an integer, and the power of two that they stand before.
fn leading(value: &IBig) -> (Wide, i32) {
    let shift = value.unsigned_abs().bit_len().saturating_sub(120);
    let top = i128::try_from(value >> shift).unwrap_or_default();
    let high = top as f64;
    (Wide { high, low: (top - high as i128) as f64 }, shift as i32)
}

impl From<f64> for Wide {
    fn from(high: f64) -> Self {
        Self::new(high)
    }
}

impl Add for Wide {
    type Output = Self;

    /// The error is relative to the operands, not to their sum. Sums of products need no more.
    #[inline]
    fn add(self, other: Self) -> Self {
        let sum = self.high + other.high;
        let part = sum - self.high;
        Self::normalised(sum, (self.high - (sum - part)) + (other.high - part) + (self.low + other.low))
    }
}

impl Mul for Wide {
    type Output = Self;

    /// Dekker's product. A fused multiply-add would be a slow library call on processors without one.
    #[inline]
    fn mul(self, other: Self) -> Self {
        let halves = |x: f64| {
            let split = 134_217_729.0 * x;
            let upper = split - (split - x);
            (upper, x - upper)
        };
        let ((a, b), (c, d)) = (halves(self.high), halves(other.high));
        let product = self.high * other.high;
        let error = ((a * c - product) + a * d + b * c) + b * d;
        Self::normalised(product, error + (self.high * other.low + self.low * other.high))
    }
}

impl Div for Wide {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        let first = self.high / other.high;
        Self::normalised(first, (self - other * first.into()).high / other.high)
    }
}

impl Neg for Wide {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self { high: -self.high, low: -self.low }
    }
}

impl Sub for Wide {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl AddAssign for Wide {
    #[inline]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::numbers::Real;

    fn thirty_digits(value: Wide) -> String {
        value.round(&IBig::from(10).pow(30), 0).to_string()
    }

    #[test]
    fn keeps_thirty_digits() {
        assert_eq!(thirty_digits(Wide::from(2.0).sqrt()), "1414213562373095048801688724210");
        assert_eq!(thirty_digits(Wide::SQRT_2), "1414213562373095048801688724210");
        let long = IBig::from(3).pow(200);
        let seventh = Wide::ratio(&-&long, &(long * 7));
        assert_eq!(thirty_digits(seventh), "-142857142857142857142857142857");
        assert_eq!(thirty_digits(seventh * 14.0.into() + 2.0.into()), "0");
    }
}
