//! The kind `no-graph`: a refutation in both eigenspaces of a strongly regular graph, with the equations that define it.

use super::blocks::Frame;
use super::refutation::{Combination, Embedding, Extension};
use super::space::Space;
use super::strongly_regular::{check_embedding, eigenspace};
use super::{Fault, work};
use crate::certificate::{Claim, Equation, NoGraph, StronglyRegular, Type, Version, limits};

pub fn check(claim: Claim, graph: &StronglyRegular, proof: &NoGraph, version: Version) -> Result<(), Fault> {
    check_embedding(claim.question, graph)?;
    require!(graph.ruled_out, "`ruled_out` must be true in a certificate that there is no graph");
    require!(claim.bound == graph.v, "the claim's bound is {}, and must be v = {}", claim.bound, graph.v);
    let combination = combination(graph, proof)?;
    work::admit(combination.work()?, version)?;
    combination.check()
}

/// Both eigenvalues, each with its eigenspace. There `+` is adjacency, whichever product is the larger.
pub fn spaces(graph: &StronglyRegular) -> Result<[(i64, Space); 2], Fault> {
    let StronglyRegular { v, k, lambda, mu, eigenvalue: theta, .. } = *graph;
    require!(0 < mu && mu < k, "0 < μ < k fails for μ = {mu}, k = {k}");
    require!(v <= limits::DIMENSION, "v = {v} is beyond the limit of {}", limits::DIMENSION);
    let space = |eigenvalue| {
        let (dimension, products) = eigenspace(&StronglyRegular { eigenvalue, ..*graph })?;
        Ok::<_, Fault>((eigenvalue, Space::new(dimension, false, products)))
    };
    Ok([space(theta)?, space(lambda as i64 - mu as i64 - theta)?])
}

pub fn combination<'a>(graph: &StronglyRegular, proof: &'a NoGraph) -> Result<Combination<'a>, Fault> {
    let NoGraph { points, degree, eigenspaces, denominator, equations, cuts } = proof;
    let mut embeddings = vec![];
    for (eigenvalue, space) in spaces(graph)? {
        let frame = Frame::over(space, "a graph", *points, *degree)?;
        embeddings.push(Embedding { eigenvalue: Some(eigenvalue), frame, blocks: &[] });
    }
    let mut unlisted: Vec<_> = embeddings.iter_mut().collect();
    for part in eigenspaces {
        let place = unlisted.iter().position(|embedding| embedding.eigenvalue == Some(part.eigenvalue));
        let fault =
            || Fault(format!("{} is not a restricted eigenvalue, or is listed twice", part.eigenvalue));
        unlisted.remove(place.ok_or_else(fault)?).blocks = &part.blocks;
    }
    let equations = (1..).zip(equations).map(|(i, Equation { of, common, multiplier })| {
        let extension =
            extension(graph, *of, common).map_err(|fault| fault.within(format_args!("equation {i}")));
        Ok((extension?, multiplier))
    });
    Ok(Combination { embeddings, denominator, equations: equations.collect::<Result<_, Fault>>()?, cuts })
}

/// The points S, which are `common`, have n_S common neighbours. Those outside the tuple extend it.
pub fn extension(graph: &StronglyRegular, of: Type, common: &[usize]) -> Result<Extension, Fault> {
    let t = of.points;
    let neighbours = match *common {
        [] => graph.v,
        [x] if x < t => graph.k,
        [x, y] if x < y && y < t && !of.is_minus(x, y) => graph.lambda,
        [x, y] if x < y && y < t => graph.mu,
        _ => {
            return Err(Fault(format!(
                "{common:?} is not up to two points of {of} in strictly increasing order"
            )));
        }
    };
    let within = (0..t).filter(|&x| common.iter().all(|&s| x != s && !of.is_minus(x, s))).count();
    Ok(Extension { of, plus: common.to_vec(), ways: i128::from(neighbours) - within as i128 })
}
