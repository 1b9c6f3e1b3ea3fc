//! Which of a file's matrices or graphs are read.

use super::entry::quoted;
use super::grid::Grid;
use super::limits;

/// The keys under which a record keeps its set, the more telling ones first. Case and a suffix `matrix` are ignored.
const KEYS: [&[&str]; 5] = [
    &["s", "seidel"],
    &["g", "gram"],
    &["a", "adjacency", "adj"],
    &["vectors", "lines", "frame"],
    &["", "m"],
];
/// A message lists no more matrices.
const LISTED: usize = 6;

pub struct Choice {
    /// In increasing order.
    pub positions: Vec<usize>,
    pub notes: Vec<String>,
}

/// Every graph, unless one is picked.
pub fn among_graphs(count: usize, pick: Option<&str>) -> Result<Choice, String> {
    match pick.filter(|&pick| pick != "all") {
        None => every((0..count).collect()),
        Some(pick) => {
            let fault = || format!("--pick takes a position from 1 to {count} here, not {}", quoted(pick));
            let i = position(pick, count).ok_or_else(fault)?;
            Ok(Choice { positions: vec![i], notes: vec![format!("this is graph {} of {count}", i + 1)] })
        }
    }
}

/// The matrix that is picked; or the one under a telling key; or the only one; or all, if they are graphs.
pub fn among_matrices(grids: &[Grid], pick: Option<&str>) -> Result<Choice, String> {
    limits::admit(grids.len(), limits::SETS, "matrices")?;
    let all = || 0..grids.len();
    let plain = least(all(), |i| Some(grids[i].is_doubtful));
    let chosen = match pick {
        _ if grids.is_empty() => return Err("it holds no matrix".into()),
        Some("all") => return every(plain),
        Some(pick) => match position(pick, plain.len()) {
            Some(i) => vec![plain[i]],
            None => all().filter(|&i| grids[i].name.is_some_and(|name| name.text == pick)).collect(),
        },
        None => {
            let keyed = least(all(), |i| key_rank(&grids[i]));
            if keyed.is_empty() { plain.clone() } else { keyed }
        }
    };
    match chosen[..] {
        [_] if grids.len() == 1 => {
            let notes =
                grids[0].name.filter(|name| name.is_key).map(|_| format!("read: {}", describe(&grids[0])));
            Ok(Choice { positions: chosen, notes: notes.into_iter().collect() })
        }
        [only] => {
            let (read, others) = (describe(&grids[only]), list(grids, all().filter(|&i| i != only)));
            Ok(Choice { positions: chosen, notes: vec![format!("read: {read}; left out: {others}")] })
        }
        [_, _, ..] if pick.is_none() && chosen.iter().all(|&i| grids[i].is_graph()) && chosen == plain => {
            every(chosen)
        }
        // No choice would help.
        [first, ..] if chosen.iter().all(|&i| grids[i].fault.is_some()) => {
            Err(grids[first].fault.clone().unwrap_or_default())
        }
        _ => Err(format!(
            "it holds {} ({}): give --pick with a position, a name, or `all`",
            if plain.len() == 1 { "1 matrix".into() } else { format!("{} matrices", plain.len()) },
            list(grids, plain.into_iter())
        )),
    }
}

fn every(positions: Vec<usize>) -> Result<Choice, String> {
    limits::admit(positions.len(), limits::VERDICTS, "sets in one call: give --pick, or split the file")?;
    Ok(Choice { positions, notes: vec![] })
}

fn position(pick: &str, count: usize) -> Option<usize> {
    pick.parse::<usize>().ok()?.checked_sub(1).filter(|&i| i < count)
}

/// Those that have the least rank, of those that have one.
fn least<R: Ord>(positions: std::ops::Range<usize>, rank: impl Fn(usize) -> Option<R>) -> Vec<usize> {
    let best = positions.clone().filter_map(&rank).min();
    positions.filter(|&i| best.is_some() && rank(i) == best).collect()
}

fn key_rank(grid: &Grid) -> Option<(bool, usize, usize)> {
    let key = grid.name.filter(|name| name.is_key && !name.text.is_empty())?.text.to_lowercase();
    let key = key.trim_end_matches("matrix").trim_end_matches(['_', '-', ' ']);
    let rank = KEYS.iter().position(|keys| keys.contains(&key))?;
    // A short list called `lines` or `a` is something else.
    let is_matrix = !grid.is_doubtful || rank == 0 || grid.symmetric_side().is_some();
    is_matrix.then_some((grid.is_doubtful, grid.depth, rank))
}

fn list(grids: &[Grid], mut positions: impl Iterator<Item = usize>) -> String {
    let mut listed: Vec<_> = positions.by_ref().take(LISTED).map(|i| describe(&grids[i])).collect();
    listed.extend(positions.next().map(|_| "…".into()));
    listed.join(", ")
}

fn describe(grid: &Grid) -> String {
    let columns = grid.rows.last().map_or(0, |row| row.cells.len());
    let name = grid.name.map_or(String::new(), |name| quoted(name.text) + " ");
    format!("{name}{}×{columns} at line {}", grid.rows.len(), grid.line())
}
