//! Which of a file's matrices are read.

use super::candidate::Candidate;
use crate::inspect::pattern::{MOST_SETS, MOST_VERDICTS};
use crate::inspect::problem::{Problem, Unreadable};
use crate::read::{Grid, admit, excerpt, symmetric_side};

/// The keys under which a record keeps its set, the more telling ones first. Case and a suffix `matrix` are ignored.
const KEYS: [&str; 5] = ["s seidel", "g gram", "a adjacency adj", "vectors lines frame", " m"];
/// A message lists no more matrices.
const LISTED: usize = 6;

/// The matrix that is picked; or the one under a telling key; or the only one; or all, if they are graphs.
/// Gives their positions in increasing order, and a note.
pub fn choose(found: &[Candidate], pick: Option<&str>) -> Result<(Vec<usize>, Option<String>), Problem> {
    admit(found.len(), MOST_SETS, "matrices")?;
    let all = || 0..found.len();
    let plain = least(all(), |i| Some(found[i].is_doubtful));
    let chosen = match pick {
        _ if found.is_empty() => return Err(Unreadable::NoMatrix.into()),
        Some("all") => plain.clone(),
        Some(pick) => {
            match pick.parse::<usize>().ok().and_then(|position| plain.get(position.checked_sub(1)?)) {
                Some(&i) => vec![i],
                None => all().filter(|&i| found[i].grid.labels.iter().any(|name| **name == *pick)).collect(),
            }
        }
        None => Some(least(all(), |i| key_rank(&found[i])))
            .filter(|keyed| !keyed.is_empty())
            .unwrap_or(plain.clone()),
    };
    let are_graphs = || pick.is_none() && chosen == plain && chosen.iter().all(|&i| found[i].is_graph());
    let note = match chosen[..] {
        [_] if found.len() == 1 => found[0].grid.is_field.then(|| format!("read: {}", list(found, all()))),
        [only] => Some(format!(
            "read: {}; left out: {}",
            describe(&found[only].grid),
            list(found, all().filter(|&i| i != only))
        )),
        [_, ..] if pick == Some("all") || are_graphs() => None,
        _ => {
            // If each has a fault, no choice would help.
            let faults: Option<Vec<_>> = chosen.iter().map(|&i| found[i].fault.as_ref()).collect();
            let several = || {
                Unreadable::Several { count: plain.len(), list: list(found, plain.iter().copied()) }.into()
            };
            return Err(faults.and_then(|faults| faults.first().copied().cloned()).unwrap_or_else(several));
        }
    };
    admit(chosen.len(), MOST_VERDICTS.0, MOST_VERDICTS.1)?;
    Ok((chosen, note))
}

/// Those that have the least rank, of those that have one.
fn least<R: Ord>(positions: std::ops::Range<usize>, rank: impl Fn(usize) -> Option<R>) -> Vec<usize> {
    let best = positions.clone().filter_map(&rank).min();
    positions.filter(|&i| best.is_some() && rank(i) == best).collect()
}

fn key_rank(Candidate { grid, is_doubtful, .. }: &Candidate) -> Option<(bool, usize, usize)> {
    let key = grid.labels.first().filter(|name| grid.is_field && !name.is_empty())?.to_lowercase();
    let key = key.trim_end_matches("matrix").trim_end_matches(['_', '-', ' ']);
    let rank = KEYS.iter().position(|keys| keys.split(' ').any(|known| known == key))?;
    // A short list called `lines` or `a` is something else.
    let is_matrix = !is_doubtful || rank == 0 || symmetric_side(&grid.rows).is_some();
    is_matrix.then_some((*is_doubtful, grid.depth, rank))
}

fn list(found: &[Candidate], mut positions: impl Iterator<Item = usize>) -> String {
    let mut listed: Vec<_> = positions.by_ref().take(LISTED).map(|i| describe(&found[i].grid)).collect();
    listed.extend(positions.next().map(|_| "…".into()));
    listed.join(", ")
}

fn describe(grid: &Grid) -> String {
    let columns = grid.rows.last().map_or(0, Vec::len);
    let name = grid.labels.first().map_or(String::new(), |name| excerpt(name) + " ");
    format!("{name}{}×{columns} at line {}", grid.rows.len(), grid.line)
}
