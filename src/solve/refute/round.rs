//! From a dual with a negative margin to a refutation in exact numbers.

use dashu_int::IBig;
use dashu_ratio::RBig;

use super::equations::{Linear, add};
use super::margin::{Margin, Source};
use super::polytope::{Multiples, Polytope};
use crate::certificate::{Cut, Equation, Long, PairBlock};
use crate::check::blocks::{Frame, pair};
use crate::check::cut;
use crate::check::form::Form;
use crate::solve::flags::decimal;
use crate::solve::numbers::{Real, Wide, from_checker, to_long};
use crate::solve::sdp::{Iterate, Path, Square, few_squares};

/// How much more coarsely than seems safe the dual is rounded, in the order in which that is tried.
const COARSENESS: [f64; 6] = [1e5, 1e3, 1e1, 1e-1, 1e-4, 1e-8];

pub struct Refutation {
    /// For each space.
    pub blocks: Vec<Vec<PairBlock>>,
    pub denominator: Long,
    pub equations: Vec<Equation>,
    pub cuts: Vec<Cut>,
}

/// The refutation by equations alone, if there is one.
pub fn without_squares(polytope: &Polytope) -> Option<Refutation> {
    Refutation::new(vec![], polytope.refute(&Linear::new(), IBig::ONE)?, vec![])
}

pub fn round(
    polytope: &Polytope,
    frames: &[Frame],
    margin: &Margin,
    dual: &Iterate<f64>,
) -> Option<Refutation> {
    // In the counts' own coordinates an error is far larger than here, so the dual must meet its equations to many digits.
    let sdp = margin.sdp::<Wide>();
    let dual = Path::new(&sdp, dual.converted()).projected()?;
    let factor = Some(-dual.dual[0].float().recip()).filter(|&factor| factor > 0.0)?;

    // Half of each count's multiplier is kept back, to absorb the rounding.
    let is_count = |square: &Square<Wide>| matches!(margin.conditions[square.block].source, Source::Count(_));
    let squares = Vec::from_iter(
        dual.squares().into_iter().map(|it| if is_count(&it) { it.times(0.5.into()) } else { it }),
    );
    let cost = |block: usize| match &margin.conditions[block].source {
        Source::Piece { model, piece } => margin.models[*model].pieces[*piece].lift.rows as f64,
        Source::Count(_) => 0.0,
        Source::Cut(cut) => cut.flags.len() as f64,
    };
    let mut few = few_squares(&sdp, &squares, cost).unwrap_or_else(|| squares.clone());
    few.extend(squares.into_iter().filter(is_count));
    COARSENESS
        .into_iter()
        .find_map(|coarseness| round_squares(polytope, frames, margin, &few, factor, coarseness))
}

/// `factor` times the squares should be about −1 at all counts.
fn round_squares(
    polytope: &Polytope,
    frames: &[Frame],
    margin: &Margin,
    squares: &[Square<Wide>],
    factor: f64,
    coarseness: f64,
) -> Option<Refutation> {
    let (mut form, mut cuts) = (Linear::new(), vec![]);
    let mut pieces =
        Vec::from_iter(margin.models.iter().map(|model| (vec![], vec![0.0; model.pieces.len()])));
    for Square { block, vector } in squares {
        let condition = &margin.conditions[*block];
        let (vector, allowed) = (condition.p.apply(vector), coarseness / condition.magnitude);
        let rounded = |step: f64| {
            let denominator = decimal(step / squares.len() as f64)?;
            Some(RBig::from((vector[0] * vector[0] * factor.into()).round(&denominator, 0)) / denominator)
        };
        match &condition.source {
            &Source::Piece { model, piece } => {
                pieces[model].0.push(Square { block: piece, vector });
                pieces[model].1[piece] = allowed / factor;
            }
            &Source::Count(i) if polytope.needs_weight(margin.models[0].counts.types[i]) => {
                *form.entry(margin.models[0].counts.types[i]).or_default() += rounded(allowed * 1e-6)?;
            }
            Source::Count(_) => {}
            Source::Cut(cut) => {
                cuts.extend(Some((cut.clone(), rounded(allowed)?)).filter(|(_, weight)| !weight.is_zero()))
            }
        }
    }
    let mut blocks = vec![];
    for ((model, frame), (squares, allowed)) in margin.models.iter().zip(frames).zip(pieces) {
        let own = model.round(&squares, |piece| allowed[piece], factor)?;
        add(
            &mut form,
            &RBig::ONE,
            &exact(Form::over_each("block", &own, |block| pair::form(frame, block)).ok()?),
        );
        blocks.push(own);
    }
    let mut least = IBig::ONE;
    for (cut, weight) in &cuts {
        add(&mut form, weight, &exact(cut::form(&frames[0], cut).ok()?));
        while !(weight * &least).is_int() {
            least *= 10;
        }
    }
    Refutation::new(blocks, polytope.refute(&form, least)?, cuts)
}

fn exact(form: Form) -> Linear {
    let denominator = from_checker(&form.denominator);
    form.numerators.iter().map(|(&of, c)| (of, RBig::from(from_checker(c)) / &denominator)).collect()
}

impl Refutation {
    fn new(
        blocks: Vec<Vec<PairBlock>>,
        Multiples { denominator, multipliers }: Multiples,
        cuts: Vec<(Cut, RBig)>,
    ) -> Option<Self> {
        let equations = multipliers
            .into_iter()
            .map(|((of, common), c)| Some(Equation { of, common, multiplier: to_long(&c)? }));
        let cuts = cuts
            .into_iter()
            .map(|(cut, weight)| Some(Cut { multiplier: to_long(&(weight * &denominator).round())?, ..cut }));
        Some(Self {
            blocks,
            denominator: to_long(&denominator)?,
            equations: equations.collect::<Option<_>>()?,
            cuts: cuts.collect::<Option<_>>()?,
        })
    }
}
