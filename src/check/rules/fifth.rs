//! The finer pillar decomposition at angle 1/5, for bases of 4, 5 and 6 lines.

use num_traits::Signed;

use super::pillar_sizes::{Lookup, Pillars};
use crate::certificate::{Case, Pillar};
use crate::check::Fault;
use crate::check::exact::{floor, int};

pub(super) fn case(lines: &Pillars, k: u64, lookup: &mut Lookup) -> Result<Case, Fault> {
    let r = lines.r;
    // Lemmens–Seidel, Theorem 5.7.
    let with_full_base = 276.max(r + 1 + (r - 5) / 2);
    let (bound, pillars) = match k {
        4 => {
            let thin = Pillar { size: beside(lines, 1)?, ..lines.pillar(k, 1, lookup)? };
            let wide = lines.pillar(k, 2, lookup)?;
            let one_thin = k + beside(lines, 2)? + wide.count * wide.size;
            let several_thin = k + thin.count * thin.size + wide.count * wide.size;
            (r.max(one_thin).max(several_thin), vec![thin, wide])
        }
        5 => {
            // All the other lines, with minus the sum of the base, have a full base.
            let thin = lines.pillar(k, 1, lookup)?;
            (thin.count * thin.size + with_full_base - 1, vec![thin])
        }
        _ => (with_full_base, vec![]),
    };
    Ok(Case { base: k, bound, pillars })
}

/// b(n): over a base of 4, bounds a pillar with minority 1 when another, with minority `n`, is not empty.
pub fn beside(lines: &Pillars, n: u64) -> Result<u64, Fault> {
    // Vectors of signs are bit sets. By symmetry the first pillar's minority is at the first base line.
    let (k, first) = (4, 0b0001_u32);
    let sum = |signs: u32| i128::from(k) - 2 * i128::from(signs.count_ones());
    let room = (int(1) - lines.ell(k, 1)) * (int(1) - lines.ell(k, n));
    (0..1 << k)
        .filter(|&other: &u32| other != first && u64::from(other.count_ones()) == n)
        .map(|other| &lines.alpha - lines.overlap(k, sum(first ^ other), sum(first) * sum(other)).abs())
        .try_fold(0, |most, gap| Ok(floor(&(&room / gap.pow(2)))?.max(most)))
}
