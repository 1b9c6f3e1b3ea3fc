//! Between the checker's integers and the generator's own.

use dashu_int::ops::Gcd;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use num_bigint::BigInt;

use crate::certificate::{Long, limits};

pub fn from_checker(value: &BigInt) -> IBig {
    i128::try_from(value).map_or_else(|_| IBig::from_le_bytes(&value.to_signed_bytes_le()), IBig::from)
}

/// The integer for a certificate, unless it is too long for one.
pub fn to_long(value: &IBig) -> Option<Long> {
    let value = BigInt::from_signed_bytes_le(&value.to_le_bytes());
    // 2^3.32 is just under 10.
    (value.bits() * 100 <= limits::LONG_DIGITS as u64 * 332).then_some(Long(value))
}

/// The numerators over the least common denominator, and that.
pub fn over_one_denominator(values: &[RBig]) -> (Vec<IBig>, IBig) {
    let common = values
        .iter()
        .fold(UBig::ONE, |common, it| it.denominator() / (&common).gcd(it.denominator()) * common);
    (values.iter().map(|it| it.numerator() * (&common / it.denominator())).collect(), common.into())
}
