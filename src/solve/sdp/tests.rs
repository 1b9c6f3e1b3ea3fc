//! Small programs with known optima.

use super::{Block, Iterate, Path, Sdp, conic, few_squares, traces};
use crate::solve::numbers::{Matrix, Real, Wide, dot};

/// A block from the entry (r, c) of each matrix Aᵢ.
fn block<T: Real>(size: usize, matrices: usize, entry: impl Fn(usize, usize, usize) -> f64) -> Block<T> {
    let mut block = Block::zero(size, matrices);
    for (place, (r, c)) in super::block::places(size).enumerate() {
        (0..matrices).for_each(|i| {
            block.halves[(i, place)] = (entry(i, r, c) / if r == c { 2.0 } else { 1.0 }).into()
        });
    }
    block
}

/// Lovász's θ of the pentagon is √5: the least t with tI + Σ x_e·E_e − J ⪰ 0. The optimum here is −√5.
fn pentagon<T: Real>() -> Sdp<T> {
    let entry = |i: usize, r: usize, c: usize| match i {
        0 => -1.0,
        1 => f64::from(r == c),
        _ => f64::from([(r, c), (c, r)].contains(&(i - 2, (i - 1) % 5))),
    };
    Sdp {
        objective: [0.0, -1.0, 0.0, 0.0, 0.0, 0.0, 0.0].map(T::from).into(),
        blocks: vec![block(5, 7, entry)],
    }
}

/// The greatest x + y in the unit disc with x ≤ 3/5, which is 7/5.
fn disc<T: Real>() -> Sdp<T> {
    let entry = |i: usize, r: usize, c: usize| f64::from(if i == 0 { r == c } else { (r, c) == (i, 0) });
    let blocks = vec![block(3, 3, entry), Block::linear([3.0, -5.0, 0.0].map(T::from))];
    Sdp { objective: [0.0, 1.0, 1.0].map(T::from).into(), blocks }
}

fn solved<T: Real>(sdp: &Sdp<T>, start: Iterate<T>, gap: f64) -> Iterate<T> {
    Path::new(sdp, start).find(|iterate| iterate.gap() < gap).expect("the path reaches the gap")
}

/// The greatest of the errors of both objectives and of the dual's equations.
fn error<T: Real>(sdp: &Sdp<T>, iterate: &Iterate<T>, optimum: T) -> f64 {
    let objectives = [dot(&sdp.objective, &iterate.y) - optimum, iterate.dual[0] - optimum];
    objectives.iter().chain(&iterate.dual[1..]).map(|error| error.float().abs()).fold(0.0, f64::max)
}

#[test]
fn one_loop_gives_twelve_digits_or_twenty_five() {
    let (narrow, wide) = (pentagon::<f64>(), pentagon::<Wide>());
    assert!(
        error(&narrow, &solved(&narrow, Iterate::cold(&narrow, 10.0, 10.0, |_, _| 1.0), 1e-12), -5f64.sqrt())
            < 1e-12
    );
    assert!(
        error(
            &wide,
            &solved(&wide, Iterate::cold(&wide, 10.0, 10.0, |_, _| 1.0), 1e-25),
            -Wide::new(5.0).sqrt()
        ) < 1e-25
    );
}

#[test]
fn double_doubles_go_on_from_where_f64_stopped() {
    let (narrow, wide) = (disc::<f64>(), disc::<Wide>());
    let start = solved(&narrow, Iterate::cold(&narrow, 10.0, 10.0, |_, _| 1.0), 1e-9).converted();
    let last = Path::new(&wide, start).take(12).find(|iterate| iterate.gap() < 1e-25).unwrap();
    assert!(error(&wide, &last, Wide::new(7.0) / Wide::new(5.0)) < 1e-25);
    assert!(wide.is_strictly_feasible(&last.y));
}

#[test]
fn nearly_dependent_variables_lose_no_more_than_the_data_does() {
    // In the variables u and v with x = u + v and y = 10⁻⁹·v, the Schur complement is singular in `f64`.
    let mut sdp = disc::<f64>();
    let change = Matrix { rows: 3, columns: 3, entries: vec![1.0, 0.0, 0.0, 0.0, 1.0, 1.0, 0.0, 0.0, 1e-9] };
    sdp.objective = change.apply(&sdp.objective);
    sdp.blocks.iter_mut().for_each(|block| block.halves = change.times(&block.halves));
    assert!(error(&sdp, &solved(&sdp, Iterate::cold(&sdp, 10.0, 10.0, |_, _| 1.0), 1e-9), 1.4) < 1e-6);
}

#[test]
fn an_unbounded_program_has_no_feasible_dual() {
    let sdp = Sdp { objective: vec![0.0, 1.0], blocks: vec![Block::sign(1, 2)] };
    let iterates = Vec::from_iter(Path::new(&sdp, Iterate::cold(&sdp, 10.0, 10.0, |_, _| 1.0)));
    assert!(
        iterates.iter().all(|iterate| iterate.dual[1] >= 1.0)
            && iterates.iter().any(|iterate| iterate.y[1] > 1e6)
    );
}

#[test]
fn clarabel_takes_small_blocks_only_and_agrees() {
    let sdp = disc::<f64>();
    let point = Path::new(&sdp, conic::solve(&sdp, 0.0).unwrap()).next().unwrap();
    assert!(error(&sdp, &point, 1.4) < 1e-6 && sdp.is_strictly_feasible(&point.y));
    assert!(conic::solve(&pentagon(), 0.0).is_none());
}

#[test]
fn few_squares_keep_the_traces() {
    let mut sdp = disc::<f64>();
    sdp.blocks.extend(sdp.blocks.clone());
    let squares = solved(&sdp, Iterate::cold(&sdp, 10.0, 10.0, |_, _| 1.0), 1.0).squares();
    let few = few_squares(&sdp, &squares, |_| 1.0).unwrap();
    assert!(squares.len() == 8 && few.len() <= 3);
    let [before, after] =
        [squares, few].map(|squares| traces(&sdp, &squares).apply(&vec![1.0; squares.len()]));
    assert!(before.iter().zip(after).all(|(before, after)| (before - after).abs() < 1e-12));
}
