//! CSDP writes the variables on one line, then entries as `matrix block row column value`.
//!
//! Matrix 1 is the program's matrix at the variables, and matrix 2 is the dual.

use faer::Mat;

use super::dual::{CONVERGED, Diagonal, Dual, Run, Structure, number};
use super::fault::{Shortfall, UnreadableSolution as Unreadable};

/// One of the two.
struct Matrix {
    blocks: Vec<Mat<f64>>,
    diagonal: Vec<f64>,
    /// How many lines have given an entry.
    lines: usize,
}

pub fn is_meant(first_line: &str) -> bool {
    first_line.split_whitespace().take(2).all(|word| word.parse::<f64>().is_ok())
}

pub fn read(text: &str, structure: &Structure) -> Result<Dual, Unreadable> {
    read_with(text, structure, Diagonal::Last)
        .or_else(|fault| read_with(text, structure, Diagonal::First).map_err(|_| fault))
}

fn read_with(text: &str, structure: &Structure, diagonal: Diagonal) -> Result<Dual, Unreadable> {
    let mut lines = (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty()).peekable();
    let first = lines.next().map_or("", |(_, line)| line).split_whitespace();
    let (found, expected) = (first.clone().count(), structure.variables());
    if found != expected {
        return Err(Unreadable::Variables { found, expected });
    }
    let y: Vec<_> = first.map(number).collect::<Result<_, _>>()?;

    let zero = || Matrix { blocks: structure.zero(), diagonal: vec![0.0; y.len()], lines: 0 };
    let (mut slack, mut dual, mut run, limit) = (zero(), zero(), Run::default(), 2 * structure.entries());
    while let Some((line, words)) = lines.next() {
        let added = match words.split_whitespace().take(6).collect::<Vec<_>>()[..] {
            _ if slack.lines + dual.lines == limit => Err(Unreadable::TooManyEntries(limit)),
            ["1", k, i, j, value] => number(value).and_then(|value| slack.set([k, i, j], value, diagonal)),
            ["2", k, i, j, value] => run.entry(value).and_then(|value| dual.set([k, i, j], value, diagonal)),
            _ => Err(Unreadable::NotAnEntry),
        };
        let is_cut = lines.peek().is_none() && !text.ends_with('\n');
        added.map_err(|cause| match cause {
            Unreadable::NotAnEntry | Unreadable::NotANumber(_) if is_cut => {
                Unreadable::Line { line, cause: Box::new(Unreadable::CutShort) }
            }
            cause => Unreadable::Line { line, cause: Box::new(cause) },
        })?;
    }
    match (slack.lines, dual.lines) {
        (0, 0) => return Err(Unreadable::NoMatrices),
        (_, 0) => return Err(Unreadable::NoDual),
        (0, _) => {}
        // A solver stays inside the cone, so its last entry is never 0.
        _ if dual.diagonal.last() == Some(&0.0) => run.unfinished = Some(Shortfall::CutShort),
        _ => {
            let gap = gap(&y, &structure.objective, &slack, &dual);
            run.is_near = gap < CONVERGED.max(10f64.powi(3 - run.digits.min(20) as i32));
            run.unfinished = (!run.is_near).then_some(Shortfall::StoppedAtGap { gap });
        }
    }
    Ok(Dual { blocks: dual.blocks, run })
}

impl Matrix {
    fn set(&mut self, [block, i, j]: [&str; 3], value: f64, diagonal: Diagonal) -> Result<(), Unreadable> {
        let index = |word: &str, count| {
            let index = word.parse::<usize>().ok().and_then(|i| i.checked_sub(1));
            index.filter(|&i| i < count).ok_or(Unreadable::NoSuchEntry)
        };
        let block = index(block, self.blocks.len() + 1)?;
        let block = if diagonal == Diagonal::First { block.checked_sub(1) } else { Some(block) };
        let block = block.and_then(|block| self.blocks.get_mut(block));
        let size = block.as_ref().map_or(self.diagonal.len(), |block| block.nrows());
        let (i, j) = (index(i, size)?, index(j, size)?);
        match block {
            Some(block) => (block[(i, j)], block[(j, i)]) = (value, value),
            None if i == j => self.diagonal[i] = value,
            None => {}
        }
        self.lines += 1;
        Ok(())
    }

    fn entries(&self) -> impl Iterator<Item = &f64> {
        let columns = self.blocks.iter().flat_map(Mat::col_iter);
        columns.flat_map(|column| column.iter()).chain(&self.diagonal)
    }
}

/// The product of the two matrices, or by how much the first misses the variables. Both vanish at any program's optimum.
///
/// The product is the duality gap, so it counts against the objective: in a run that diverges, other variables are far larger.
fn gap(y: &[f64], objective: &[bool], slack: &Matrix, dual: &Matrix) -> f64 {
    let product: f64 = slack.entries().zip(dual.entries()).map(|(a, b)| a * b).sum();
    let value: f64 = y.iter().zip(objective).filter(|&(_, &counts)| counts).map(|(y, _)| y).sum();
    let miss = y.iter().zip(&slack.diagonal).map(|(y, entry)| (y - entry).abs()).fold(0.0, f64::max);
    let largest = y.iter().fold(1.0, |largest, y| y.abs().max(largest));
    (product.abs() / value.abs().max(1.0)).max(miss / largest)
}
