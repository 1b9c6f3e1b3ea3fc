//! CSDP writes the variables on one line, then entries as `matrix block row column value`.
//!
//! Matrix 1 is the program's matrix at the variables, and matrix 2 is the dual.

use super::dual::{CONVERGED, Dual, Run, SAME_OPTIONS, number};
use crate::solve::dense::Dense;

const CUT_SHORT: &str = "the file is cut short: the solver was stopped while it wrote";

pub fn is_meant(first_line: &str) -> bool {
    first_line.split_whitespace().take(2).all(|word| word.parse::<f64>().is_ok())
}

pub fn read(text: &str, sizes: &[usize], variables: usize) -> Result<Dual, String> {
    let mut lines = (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty()).peekable();
    let first = lines.next().map_or("", |(_, line)| line).split_whitespace();
    let count = first.clone().count();
    if count != variables {
        return Err(format!(
            "the solution has {count} variables, but this program has {variables}: \
             it solves another program; {SAME_OPTIONS}"
        ));
    }
    let y: Vec<_> = first.map(number).collect::<Result<_, _>>()?;

    let mut blocks = [(); 2].map(|()| sizes.iter().map(|&size| Dense::zero(size)).collect::<Vec<_>>());
    let mut diagonals = [(); 2].map(|()| vec![0.0; variables]);
    let limit = 2 * (sizes.iter().map(|size| size * size).sum::<usize>() + variables);
    let (mut run, mut counts) = (Run::default(), [0, 0]);
    while let Some((line_number, line)) = lines.next() {
        let is_cut = lines.peek().is_none() && !text.ends_with('\n');
        let at_line = |cause: &str| format!("line {line_number}: {}", if is_cut { CUT_SHORT } else { cause });
        let words: Vec<_> = line.split_whitespace().take(6).collect();
        let [matrix @ ("1" | "2"), block, i, j, value] = words[..] else {
            return Err(at_line("expected `matrix block row column value`"));
        };
        let matrix = usize::from(matrix == "2");
        let value =
            if matrix == 1 { run.entry(value) } else { number(value) }.map_err(|cause| at_line(&cause))?;
        let index = |word: &str, count| {
            let index = word.parse::<usize>().ok().and_then(|i| i.checked_sub(1)).filter(|&i| i < count);
            index.ok_or_else(|| {
                format!("line {line_number}: this program has no such entry, so another was solved; {SAME_OPTIONS}")
            })
        };
        let block = index(block, sizes.len() + 1)?;
        let size = sizes.get(block).copied().unwrap_or(variables);
        let (i, j) = (index(i, size)?, index(j, size)?);
        match blocks[matrix].get_mut(block) {
            Some(block) => (block[i][j], block[j][i]) = (value, value),
            None if i == j => diagonals[matrix][i] = value,
            None => {}
        }
        counts[matrix] += 1;
        if counts[0] + counts[1] > limit {
            return Err(format!(
                "line {line_number} is beyond the limit of {limit} entries, which this program has"
            ));
        }
    }
    match counts {
        [0, 0] => {
            return Err(
                "it holds the variables but no matrices, and a certificate is made of the dual matrix".into(),
            );
        }
        [_, 0] => return Err(format!("it holds no dual matrix (lines that start with 2); {CUT_SHORT}")),
        [0, _] => {}
        // A solver stays inside the cone, so its last entry is never 0.
        _ if diagonals[1].last() == Some(&0.0) => run.unfinished = Some(CUT_SHORT.into()),
        _ => {
            let gap = gap(&y, &blocks, &diagonals);
            run.has_converged = gap < CONVERGED.max(10f64.powi(3 - run.digits.min(20) as i32));
            run.unfinished = (!run.has_converged)
                .then(|| format!("the solver stopped before the optimum, at a relative gap of {gap:.1e}"));
        }
    }
    let [_, blocks] = blocks;
    Ok(Dual { blocks, run })
}

/// The product of the two matrices, or by how much the first misses the variables. Both vanish at any program's optimum.
fn gap(y: &[f64], [slack, dual]: &[Vec<Dense<f64>>; 2], diagonals: &[Vec<f64>; 2]) -> f64 {
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    let blocks = slack.iter().zip(dual).flat_map(|(a, b)| (0..a.size).map(move |i| dot(&a[i], &b[i])));
    let product = blocks.sum::<f64>() + dot(&diagonals[0], &diagonals[1]);
    let miss = y.iter().zip(&diagonals[0]).map(|(y, entry)| (y - entry).abs()).fold(0.0, f64::max);
    product.abs().max(miss) / y.iter().fold(1.0, |largest, y| y.abs().max(largest))
}
