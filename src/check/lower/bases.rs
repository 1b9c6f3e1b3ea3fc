//! `bases`: Boolean functions that differ by bent functions give mutually unbiased bases, and those give lines.

use num_bigint::BigInt;

use crate::certificate::{Angle, Bases, Version};
use crate::check::{Fault, work};

/// The number of lines, and their rank.
pub fn check(alpha: Angle, bases: &Bases, version: Version) -> Result<(BigInt, BigInt), Fault> {
    let Bases { functions, standard: s } = bases;
    let q = alpha.value().denominator().unsigned_abs() - 1;
    let is_allowed = alpha.value().numerator() == 1 && q >= 2 && q.is_power_of_two();
    require!(is_allowed, "the angle {alpha} is not 1/(2^t + 1) with t ≥ 1");
    let (m, n) = (functions.len() as u64, q.saturating_mul(q));
    require!(m >= 1, "there is no function");
    require!(*s <= n, "the standard basis has {n} vectors, not {s}");
    let tables =
        (1..).zip(functions).map(|(i, f)| f.exactly(n).map_err(|e| Fault(format!("function {i}: {e}"))));
    let tables = tables.collect::<Result<Vec<_>, _>>()?;
    work::admit(u128::from(m).pow(2) * u128::from(n) * u128::from(q.ilog2()) / 10, version)?;
    let signs =
        Vec::from_iter(tables.iter().map(|f| Vec::from_iter((0..n).map(|x| 1 - 2 * i8::from(f.bit(x))))));
    for (i, j) in (0..tables.len()).flat_map(|j| (0..j).map(move |i| (i, j))) {
        let of_sum = signs[i].iter().zip(&signs[j]).map(|(y, z)| if y == z { 1 } else { -1 });
        for (u, w) in walsh(of_sum.collect()).iter().enumerate() {
            let is_flat = u64::from(w.unsigned_abs()) == q;
            require!(
                is_flat,
                "functions {} and {} do not differ by a bent function: W({u}) = {w}",
                i + 1,
                j + 1
            );
        }
    }
    Ok(((m * n + s).into(), (n + m - 1 + u64::from(*s > 0) + u64::from(*s == n)).into()))
}

/// The fast Walsh transform. Each round treats the lowest binary digit of x, and makes it the highest.
fn walsh(mut values: Vec<i32>) -> Vec<i32> {
    let mut next = values.clone();
    for _ in 0..values.len().ilog2() {
        let (sums, differences) = next.split_at_mut(values.len() / 2);
        for ((sum, difference), pair) in sums.iter_mut().zip(differences).zip(values.chunks_exact(2)) {
            // Nothing wraps: no value exceeds the length, which the size of a file keeps below 2^27.
            (*sum, *difference) = (pair[0].wrapping_add(pair[1]), pair[0].wrapping_sub(pair[1]));
        }
        std::mem::swap(&mut values, &mut next);
    }
    values
}
