//! The arguments that need no program. Each is a line of integer arithmetic, which its reason shows.

use std::ops::ControlFlow::{self, Break, Continue};

use super::decision::{Argument, Decision};
use super::parameters::{ParameterSet, Spectrum};

/// A decision, or else the eigenvalue of the smaller eigenspace of a primitive graph.
pub fn decide(set: ParameterSet) -> ControlFlow<Decision, i64> {
    let [v, k, _, mu] = set.numbers();
    let exists =
        |graph: String| Break(Decision::not_ruled_out(Argument::Imprimitive, format!("{graph} exists")));
    // Most authors do not call these two strongly regular. That is no proof that they do not exist.
    if k < v && set.counts_edges() && (k == 0 || k == v - 1) {
        return exists(format!("the {} graph", if k == 0 { "empty" } else { "complete" }));
    }
    let [first, second] = match set.spectrum() {
        Ok(Spectrum::Integral(spectrum)) => spectrum,
        Ok(Spectrum::Conference) => return Break(conference(set)),
        Err(cause) => return Break(Decision::ruled_out(Argument::Identities, cause.to_string())),
    };
    if mu == 0 {
        return exists(format!("the union of {} cliques of size {}", v / (k + 1), k + 1));
    } else if mu == k {
        return exists(format!("the complete graph on {} parts of size {}", v / (v - k), v - k));
    }
    let sides =
        [(first, second.0), (second, first.0)].map(|((theta, f), tau)| (theta, f, krein(k, theta, tau)));
    if let Some((theta, _, excess)) = sides.iter().find(|(.., excess)| *excess < 0) {
        let reason = format!("(k+θ)(τ+1)² - (θ+1)(k+θ+2θτ) is {excess} for θ = {theta}");
        return Break(Decision::ruled_out(Argument::Krein, reason));
    }
    for (_, f, excess) in sides {
        // The entrywise square of the eigenspace's projector has rank at most f(f+1)/2. It is nonsingular unless
        // the Krein parameter is 0, and then it has rank v − f (Neumaier).
        let (formula, bound) =
            if excess == 0 { ("f(f+3)/2", f * (f + 3) / 2) } else { ("f(f+1)/2", f * (f + 1) / 2) };
        if v > bound {
            let reason = format!("v is above {formula} = {bound} for the multiplicity f = {f}");
            return Break(Decision::ruled_out(Argument::Absolute, reason));
        }
    }
    Continue(if first.1 <= second.1 { first.0 } else { second.0 })
}

/// A conference graph gives a symmetric conference matrix of order v + 1, and so v is a sum of two squares
/// (Belevitch; van Lint and Seidel).
fn conference(set: ParameterSet) -> Decision {
    let [v, ..] = set.numbers();
    if (0..=v.isqrt()).map(|a| v - a * a).all(|rest| rest.isqrt().pow(2) != rest) {
        return Decision::ruled_out(Argument::Conference, format!("v = {v} is no sum of two squares"));
    }
    let reason =
        format!("the eigenvalues {} of a conference graph are out of scope", set.irrational_eigenvalues());
    Decision::not_ruled_out(Argument::Irrational, reason)
}

/// A positive multiple of the Krein parameter of θ with itself.
fn krein(k: u64, theta: i64, tau: i64) -> i128 {
    let (k, theta, tau) = (i128::from(k), i128::from(theta), i128::from(tau));
    (k + theta) * (tau + 1).pow(2) - (theta + 1) * (k + theta + 2 * theta * tau)
}
