//! The steps of an upper bound, each with its arithmetic.

use super::document::{Align, Element};
use super::lemmas::Lemmas;
use super::number::{factor, rounded_down, short};
use super::{pairs, pillars, program, refutation};
use crate::certificate::{AngleRule, Claim, ClosedForm, Family, Products, Proof, Step};
use crate::check::Fault;
use crate::check::exact::int;

pub fn explain(steps: &[Step], lemmas: &Lemmas) -> Result<Vec<Element>, Fault> {
    let mut blocks = vec![];
    for step in steps {
        let (reason, mut details) = reason(step, steps, lemmas)?;
        let Claim { question, bound } = step.claim;
        blocks.push(Element::labelled(
            format!("Step {}.", step.number),
            format!("${question} ≤ {bound}$. {reason}"),
        ));
        blocks.append(&mut details);
    }
    Ok(blocks)
}

/// Why the step holds, and the tables that go with that.
fn reason(step: &Step, steps: &[Step], lemmas: &Lemmas) -> Result<(String, Vec<Element>), Fault> {
    let (rule, Claim { question, bound }) = (step.proof.rule(), step.claim);
    let (r, lemma) = (question.dimension(), lemmas.cite(rule));
    let premise = |number: usize| steps[number - 1].claim;
    let sentence = match &step.proof {
        &Proof::Closed(form) => closed_form(form, step.claim, &lemma),
        &Proof::Monotone(number) => {
            let higher = premise(number).question.dimension();
            format!("A set in $ℝ^{r}$ is a set in $ℝ^{higher}$, so step {number} applies.")
        }
        Proof::AsLines(number) => format!(
            "The two products are opposite, so the vectors span distinct equiangular lines, and step {number} \
             applies."
        ),
        Proof::Split(premises) => {
            let (first, second) = (premise(premises[0]), premise(premises[1]));
            format!(
                "By {lemma}, the two classes have at most ${}$ and ${}$ lines. Steps {} and {} bound these, and \
                 $2 + {} + {} = {bound}$.",
                first.question, second.question, premises[0], premises[1], first.bound, second.bound
            )
        }
        Proof::Angles(rule, premises) => return Ok(angles(*rule, step, premises, steps, &lemma)),
        Proof::Pillars(rule, cases) => return pillars::explain(*rule, step, cases, lemmas),
        Proof::Sdp(dual) => program::dual(question, dual, &lemma)?,
        Proof::PairSdp(dual) => return pairs::explain(question, dual, &lemma),
        Proof::SizeSdp(proof) => return refutation::size(step.claim, proof, lemmas),
    };
    Ok((sentence, vec![]))
}

fn closed_form(form: ClosedForm, Claim { question, bound }: Claim, lemma: &str) -> String {
    let r = question.dimension();
    let gives = |formula: String| format!("{lemma} gives ${formula} = {bound}$.");
    match (form, question.family()) {
        (ClosedForm::Relative, Family::Lines(angle)) => {
            let square = angle.value().big().pow(2);
            let load = int(r) * &square;
            let value = int(r) * (int(1) - &square) / (int(1) - &load);
            let arithmetic = rounded_down(&format!("{r}·(1 − {square})/(1 − {load})"), &value);
            format!("Here $rα² = {load} < 1$, so {lemma} gives ${arithmetic}$.")
        }
        (ClosedForm::Neumann, Family::Lines(angle)) => {
            let a = angle.value().big().recip();
            format!("Here $1/α = {a}$ is not an odd integer, so {}", gives(format!("2·{r}")))
        }
        (ClosedForm::Negative, Family::TwoDistance(products)) => {
            let beta = products.beta().big();
            let least = format!("min({r} + 1, ⌊1 + {}⌋)", -beta.recip());
            format!("Here $β = {beta} < 0$, so {}", gives(least))
        }
        (ClosedForm::GlazyrinYu, Family::TwoDistance(products)) => glazyrin_yu(r, products, lemma),
        (ClosedForm::OneThird, _) => gives(format!("max(28, 2·{r} − 2)")),
        (ClosedForm::OneFifth, _) => gives(format!("max(276, ⌊3·{}/2⌋)", r - 1)),
        (ClosedForm::Absolute, _) => gives(format!("{r}·{}/2", r + 3)),
        (ClosedForm::Gerzon, _) => gives(format!("{r}·{}/2", r + 1)),
        (ClosedForm::Relative | ClosedForm::Neumann | ClosedForm::Negative | ClosedForm::GlazyrinYu, _) => {
            unreachable!("the checker accepts each closed form for its own family only")
        }
    }
}

fn glazyrin_yu(r: u64, products: Products, lemma: &str) -> String {
    let (first, second) = (int(1) - products.beta().big(), int(1) - products.gamma().big());
    let delta = int(1) - int(r - 1) / (int(r) * &first * &second);
    let arithmetic = rounded_down(&format!("{}/δ", r + 2), &(int(r + 2) / &delta));
    format!(
        "Here $δ = 1 − {}/({r}·{}·{}) = {} > 0$, so {lemma} gives ${arithmetic}$.",
        r - 1,
        factor(&first),
        factor(&second),
        short(&delta)
    )
}

fn angles(
    rule: AngleRule,
    step: &Step,
    premises: &[usize],
    steps: &[Step],
    lemma: &str,
) -> (String, Vec<Element>) {
    let Claim { question, bound } = step.claim;
    let r = question.dimension();
    let few = match rule {
        AngleRule::AnglesNeumann => format!("2·{r} = {}", 2 * r),
        AngleRule::AnglesLrs => format!("2·{r} + 3 = {}", 2 * r + 3),
    };
    let opening = format!("By {lemma}, more than ${few}$ lines need an angle $1/a$ with $a$ odd and");
    if premises.is_empty() {
        return (format!("{opening} $9 ≤ a² ≤ {}$. There is no such angle.", 2 * r), vec![]);
    }
    let rows = premises.iter().zip((3..).step_by(2)).map(|(&number, a)| {
        [format!("$1/{a}$"), steps[number - 1].claim.bound.to_string(), format!("step {number}")]
    });
    let details = vec![
        Element::table([("angle", Align::Right), ("bound", Align::Right), ("by", Align::Left)], rows),
        Element::paragraph(format!("The largest of all these numbers is {bound}.")),
    ];
    (format!("{opening} $9 ≤ a² ≤ {}$. The table covers every such angle.", 2 * r), details)
}
