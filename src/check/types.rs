//! Types up to permutation, and for lines up to switching.

use std::collections::BTreeSet;
use std::sync::OnceLock;

use crate::certificate::{Type, limits};

/// The canonical labelling of each type on `points` points, realisable or not.
pub fn all(points: usize, lines: bool) -> BTreeSet<Type> {
    Classes::of(points, lines).least.iter().map(|&bits| Type { points, bits }).collect()
}

/// The labelling of a type with the least bits. For lines, its last point has `+` with all the others.
///
/// Soundness needs only that this is some labelling of the same type.
pub fn canonical(of: Type, lines: bool) -> Type {
    let Classes { class, least } = Classes::of(of.points, lines);
    Type { bits: least[usize::from(class[switched(of, lines).bits as usize])], ..of }
}

/// For lines, negates the points that have `-` with the last one.
fn switched(of: Type, lines: bool) -> Type {
    if !lines || of.points == 0 {
        return of;
    }
    let negated = of.pattern(of.points - 1, of.points - 1);
    let bits = (0..of.points).fold(of.bits, |bits, i| {
        // The product of i and j changes if exactly one of them is negated.
        let changed = if negated.is_minus(i) { !negated.bits } else { negated.bits };
        bits ^ (changed & ((1 << i) - 1)) << Type::pairs(i)
    });
    Type { bits, ..of }
}

/// All switched labellings on some number of points, sorted into their types.
struct Classes {
    /// For the bits of each labelling, the number of its type. There are at most 243 types.
    class: Vec<u8>,
    /// The least bits of each type.
    least: Vec<u32>,
}

impl Classes {
    fn of(points: usize, lines: bool) -> &'static Self {
        const SIZES: usize = limits::POINTS_FOR_LINES + 1;
        static KNOWN: [[OnceLock<Classes>; SIZES]; 2] = [const { [const { OnceLock::new() }; SIZES] }; 2];
        KNOWN[usize::from(lines)][points].get_or_init(|| Self::new(points, lines))
    }

    /// A swap and a cycle generate every permutation, so they reach a whole type from any of its labellings.
    fn new(points: usize, lines: bool) -> Self {
        const UNSEEN: u8 = u8::MAX;
        let width = Type::pairs(points.saturating_sub(lines.into()));
        let swap = relabelling(points, lines, width, |i| if i < 2 { (1 - i) % points } else { i });
        let cycle = relabelling(points, lines, width, |i| (i + 1) % points);
        let (mut class, mut least) = (vec![UNSEEN; 1 << width], vec![]);
        for first in 0..1 << width {
            if class[first as usize] != UNSEEN {
                continue;
            }
            let (number, mut reached, mut next) = (least.len(), vec![first], 0);
            assert!(number < UNSEEN.into(), "too many types on {points} points");
            least.push(first);
            class[first as usize] = number as u8;
            while let Some(&bits) = reached.get(next) {
                for image in [swap(bits), cycle(bits)] {
                    if std::mem::replace(&mut class[image as usize], number as u8) == UNSEEN {
                        reached.push(image);
                    }
                }
                next += 1;
            }
        }
        Self { class, least }
    }
}

/// Permutes the points of a labelling of `width` bits, and switches it.
///
/// Each bit of the result is a sum of bits modulo 2. So the two halves of the bits can be looked up apart, and added.
fn relabelling(points: usize, lines: bool, width: usize, to: impl Fn(usize) -> usize) -> impl Fn(u32) -> u32 {
    let image = |bits| {
        switched(Type::from_fn(points, |i, j| Type { points, bits }.is_minus(to(i), to(j))), lines).bits
    };
    let half = width.div_ceil(2);
    let [low, high] = [0, half]
        .map(|shift| Vec::from_iter((0..1 << half.min(width - shift)).map(|bits| image(bits << shift))));
    move |bits| low[bits as usize % (1 << half)] ^ high[bits as usize >> half]
}
