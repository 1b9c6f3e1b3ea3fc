//! A rough optimum, before anything is solved. It only chooses units.

use super::flags::Rows;
use super::program::Program;
use crate::certificate::{ClosedForm, Family, Question};
use crate::check::rules::closed;

/// That of an `sdp` program.
fn of_points(question: Question) -> f64 {
    let r = question.dimension() as f64;
    let closed = |rule| closed::value(rule, question).map_or(f64::INFINITY, |bound| bound as f64);
    let size = match question.family() {
        Family::Lines(angle) => {
            let square = (angle.value().denominator() as f64 / angle.value().numerator() as f64).powi(2);
            // The optimum stays near a⁴/2 up to r = 3a², and then climbs.
            closed(ClosedForm::Relative).min(square * square / 2.0 * (r / (3.0 * square)).max(1.0).powi(3))
        }
        _ => closed(ClosedForm::GlazyrinYu).min(closed(ClosedForm::Negative)),
    };
    size.clamp(2.0, 2.0 + r * r)
}

/// Past its plateau, a pair program grows only as a multiple of the dimension.
pub fn guess(Program { question, rows, points, .. }: Program) -> f64 {
    let r = question.dimension() as f64;
    let (plateau, slope) = match question.family() {
        _ if rows == Rows::Points => return of_points(question),
        Family::Lines(angle) => (
            (angle.value().denominator() as f64 / angle.value().numerator() as f64).powi(4) / 2.0,
            if points < 6 { 5.0 } else { 2.0 },
        ),
        Family::TwoDistance(products) => (
            (products.beta().denominator() as f64 / products.beta().numerator() as f64).powi(4).min(1e9)
                / 16.0,
            4.0,
        ),
        _ => (f64::INFINITY, 0.0),
    };
    of_points(question).min(plateau.max(slope * r))
}
