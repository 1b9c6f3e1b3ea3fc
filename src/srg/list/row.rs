//! The ways in which one row writes its sets.

use super::cells::{integer, integers, joined, numbers, words};
use super::error::Cause;
use super::header::{Header, parameter};
use crate::read::{self, Cell};
use crate::srg::parameters::ParameterSet;

/// What a row holds.
pub struct Found {
    pub sets: Vec<ParameterSet>,
    /// The cells or words that are in no set.
    pub rest: Vec<Cell>,
}

type Reading = Result<Option<Found>, Cause>;

pub fn found(sets: &[[u64; 4]], rest: Vec<Cell>) -> Reading {
    let sets: Vec<_> = sets.iter().map(|&four| ParameterSet::of(four)).collect::<Result<_, _>>()?;
    Ok((!sets.is_empty()).then_some(Found { sets, rest }))
}

/// The sets in a header's columns. A row of another length may have slipped, so it must meet the identities.
pub fn under(header: &Header, row: &[Cell], above: Option<ParameterSet>) -> Reading {
    let (mut sets, mut rest) = (vec![], row.to_vec());
    let parts = |i: usize| row.get(i).map_or(("", ""), |cell| read::without_remark(&cell.text));
    let is_blank = |i: usize| read::is_blank(parts(i).0);
    for &group in header.groups.iter().filter(|group| !group.iter().all(|&i| is_blank(i))) {
        let four = match group.map(|i| read::integer(parts(i).0)) {
            [Some(v), Some(k), Some(lambda), Some(mu)] => Some([v, k, lambda, mu]),
            // Brouwer's table leaves v out of the complement's row, and other tables wherever it repeats.
            [None, Some(k), Some(lambda), Some(mu)] if is_blank(group[0]) => above
                .map(|above| [above.numbers()[0], k, lambda, mu])
                .filter(|&four| counts_edges(four) || is_complement(four, above)),
            _ => None,
        };
        match four.filter(|&four| row.len() == header.width || counts_edges(four)) {
            Some(four) => sets.push(four),
            None => return Ok(None),
        }
        group.into_iter().filter(|&i| i < row.len()).for_each(|i| rest[i].text = parts(i).1.into());
    }
    found(&sets, rest)
}

/// The sets of a row that no header explains. Under a header that it does not fit, bare numbers must meet the identities.
pub fn alone(row: &[Cell], above: Option<ParameterSet>, has_header: bool) -> Reading {
    let is_sure = |found: &Found| found.sets.iter().all(|set| set.counts_edges());
    let found = match first_four(row, above).ok().flatten() {
        Some(found) if is_sure(&found) => Some(found),
        in_cells => match marked(row)? {
            None => {
                // The row may have been cut at the wrong mark: `1,225 408 59 174`.
                let in_words = |mark| first_four(&words(&joined(row, mark)), above);
                match in_words(" ").ok().flatten().filter(is_sure).or(in_cells) {
                    None => in_words(",")?,
                    found => found,
                }
                .filter(|found| !has_header || is_sure(found))
            }
            found => found,
        },
    };
    // Whatever divides them, four feasible numbers alone on a line are a set: `(50; 7, 0, 1)`.
    let found = found.or_else(|| {
        let set = ParameterSet::feasible(Vec::from_iter(row.iter().flat_map(numbers)).try_into().ok()?)?;
        row.iter().all(|cell| !cell.text.contains('-')).then(|| Found { sets: vec![set], rest: vec![] })
    });
    found.iter().flat_map(|found| &found.sets).try_for_each(|&set| has_one_reading(set))?;
    Ok(found)
}

/// The first four integers that stand side by side, or all of them in fours if most of those meet the identities.
fn first_four(cells: &[Cell], above: Option<ParameterSet>) -> Reading {
    // A number of the line, as in `7.`, or a key that repeats v.
    let is_label = matches!(cells, [first, second, _, _, _, ..] if integer(first).is_some() && (first.text.ends_with('.') || first.text == second.text));
    let cells = &cells[usize::from(is_label)..];
    let fours: Vec<_> = cells.chunks(4).map(integers).collect::<Option<_>>().unwrap_or_default();
    if 2 * fours.iter().filter(|&&four| counts_edges(four)).count() > fours.len() {
        return found(&fours, vec![]);
    }
    let Some((start, [k, lambda, mu])) =
        cells.windows(3).enumerate().find_map(|(i, it)| Some((i, integers(it)?)))
    else {
        return Ok(None);
    };
    let others = |count: usize| [&cells[..start], &cells[start + count..]].concat();
    let complement = above.map(|above| [above.numbers()[0], k, lambda, mu]);
    let complement = complement.filter(|&four| counts_edges(four) && is_complement(four, above));
    match (cells.get(start..start + 4).and_then(integers), complement) {
        (Some(four), _) if counts_edges(four) => found(&[four], others(4)),
        (_, Some(complement)) => found(&[complement], others(3)),
        (Some(four), None) => {
            let rest = others(4);
            let mut before_comment =
                rest.iter().map(|cell| &cell.text).take_while(|text| !text.starts_with('#'));
            let is_number = |text: &str| read::is_numeric(text) && !read::is_blank(text);
            if before_comment.any(|text| is_number(text)) {
                Err(Cause::MoreNumbers(four))
            } else {
                found(&[four], rest)
            }
        }
        (None, None) => Ok(None),
    }
}

/// The sets that a row marks as such: in brackets, alone in a cell, as an intersection array, or with names.
fn marked(row: &[Cell]) -> Reading {
    let (whole, mut sets, mut rest) = ([joined(row, ", ")], vec![], vec![]);
    let in_two_cells = if let [b, c] = row { halves(&b.split(), &c.split()) } else { None };
    if let Some(array) = array(&whole[0]).or(in_two_cells) {
        return found(&[from_array(array)?], vec![]);
    }
    // Commas may have cut a bracket into cells.
    let is_cut = |cell: &Cell| cell.text.matches(['(', '[']).count() > cell.text.matches([')', ']']).count();
    for cell in if row.iter().any(is_cut) { &whole[..] } else { row } {
        if let Some(array) = array(cell) {
            sets.push(from_array(array)?);
        } else if let Some(four) = integers(&cell.split()) {
            sets.push(four);
        } else {
            let (lists, text) = cell.lists();
            for list in lists {
                // In a sentence, `[1, 2, 3, 4]` is a citation.
                match integers(&list).filter(|four| four[1] < four[0] || !text.trim().contains(' ')) {
                    Some(four) => sets.push(four),
                    None => rest.extend(list),
                }
            }
            rest.push(Cell::verbatim(&text, cell.line));
        }
    }
    if sets.is_empty() { named(&whole[0]) } else { found(&sets, rest) }
}

/// `v = 10, k = 3, λ = 0, μ = 1`, in any order and any number of times.
fn named(cell: &Cell) -> Reading {
    let mut rest = words(&Cell::verbatim(&cell.text.replace(['=', ':', ')'], " "), cell.line));
    let mut values: [Vec<u64>; 4] = Default::default();
    for i in 1..rest.len() {
        if let Some((place, value)) = parameter(&rest[i - 1].text).zip(integer(&rest[i])) {
            values[place].push(value);
            rest[i] = Cell::default();
        }
    }
    let count = if values.iter().all(|of| of.len() == values[0].len()) { values[0].len() } else { 0 };
    found(&Vec::from_iter((0..count).map(|i| values.each_ref().map(|of| of[i]))), rest)
}

/// `{b₀, b₁; c₁, c₂}`.
fn array(cell: &Cell) -> Option<[u64; 4]> {
    let (b, c) = cell.text.trim_matches(['{', '}', '(', ')', '[', ']']).split_once(';')?;
    halves(&Cell::verbatim(b, cell.line).split(), &Cell::verbatim(c, cell.line).split())
}

/// The same from its two halves.
pub fn halves(b: &[Cell], c: &[Cell]) -> Option<[u64; 4]> {
    integers(b).zip(integers(c)).map(|([b0, b1], [c1, c2])| [b0, b1, c1, c2])
}

pub fn from_array(array @ [k, b1, c1, mu]: [u64; 4]) -> Result<[u64; 4], Cause> {
    let edges = k.checked_mul(b1).filter(|edges| c1 == 1 && b1 < k && mu > 0 && edges % mu == 0);
    let v = edges.and_then(|edges| (edges / mu).checked_add(k)?.checked_add(1));
    v.map(|v| [v, k, k - b1 - 1, mu]).ok_or(Cause::NoArray(array))
}

/// Fails if a set is not feasible as it is written, but is in another order or as an intersection array.
fn has_one_reading(written: ParameterSet) -> Result<(), Cause> {
    let four = written.numbers();
    let orders = (0..256_usize).map(|code| [0, 2, 4, 6].map(|shift| code >> shift & 3));
    let orders = orders.filter(|order| (0..4).all(|i| order.contains(&i)));
    let readings =
        [four].into_iter().chain(from_array(four)).chain(orders.map(|order| order.map(|i| four[i])));
    match readings.filter_map(ParameterSet::feasible).next() {
        Some(meant) if meant != written => Err(Cause::Ambiguous { written, meant }),
        _ => Ok(()),
    }
}

fn counts_edges(four: [u64; 4]) -> bool {
    ParameterSet::of(four).is_ok_and(ParameterSet::counts_edges)
}

pub fn is_complement([v, k, ..]: [u64; 4], of: Option<ParameterSet>) -> bool {
    of.is_some_and(|of| v.checked_sub(of.numbers()[1] + 1) == Some(k))
}
