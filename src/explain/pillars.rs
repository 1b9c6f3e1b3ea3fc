//! A pillar decomposition: the table of pillars, and the sum for each size of the base.

use std::cmp::Ordering;

use num_rational::BigRational;

use super::document::Align::{Left, Right};
use super::document::{Element, Text};
use super::lemmas::Lemmas;
use super::number::factor;
use crate::certificate::{Case, Pillar, PillarRule, Rule, Step};
use crate::check::Fault;
use crate::check::exact::int;
use crate::check::rules::fifth;
use crate::check::rules::pillar::Decomposition;

/// A step's rule, for lines at angle 1/a in dimension r.
struct Setting {
    rule: PillarRule,
    r: u64,
    a: u64,
    lines: Decomposition,
}

pub fn explain(
    rule: PillarRule,
    step: &Step,
    cases: &[Case],
    lemmas: &Lemmas,
) -> Result<(String, Vec<Element>), Fault> {
    let (question, bound) = (step.claim.question, step.claim.bound);
    // There is a case for each base size from 2 to a + 1.
    let (r, a) = (question.dimension(), cases.len() as u64);
    let setting = Setting { rule, r, a, lines: Decomposition::new(rule, question)? };
    let mut sources = lemmas.cite(Rule::Pillar);
    if rule == PillarRule::PillarFifth {
        sources += &format!(" and {}", lemmas.cite(rule.rule()));
    }
    let opening = format!("We apply {sources} with $r = {r}$ and $a = {a}$.");
    let (fitting, empty) = cases.split_at(cases.partition_point(|case| case.bound > 0));
    if fitting.is_empty() {
        return Ok((format!("{opening} No base fits in $ℝ^{r}$, so there is at most one line."), vec![]));
    }

    let columns = ["$K$", "$n$", "count", "$ℓ$", "$β$", "$γ$", "size", "by"];
    let columns = columns.map(|name| (name, if name == "by" { Left } else { Right }));
    let rows =
        fitting.iter().flat_map(|case| case.pillars.iter().map(|pillar| setting.row(case.base, pillar)));
    let mut sums = fitting.iter().map(|case| setting.sum(case)).collect::<Result<Vec<_>, _>>()?;
    sums.extend(
        empty.first().map(|case| format!("$K ≥ {}$: the base does not fit in $ℝ^{r}$.", case.base).into()),
    );
    let details = vec![
        Element::table(columns, rows),
        Element::paragraph("With its base and its pillars, a set has at most this many lines:"),
        Element::List(sums),
        Element::paragraph(format!("The largest of these is {bound}.")),
    ];
    Ok((
        format!("{opening} Each row gives the number of pillars of one kind, and the most lines in one."),
        details,
    ))
}

impl Setting {
    fn row(&self, k: u64, pillar: &Pillar) -> [String; 8] {
        let Pillar { n, count, ell, beta, gamma, size, .. } = pillar;
        let [ell, beta, gamma] = [ell, beta, gamma].map(|value| format!("${value}$"));
        let [base, n, count, size] = [&k, n, count, size].map(u64::to_string);
        [base, n, count, ell, beta, gamma, size, self.size(k, pillar)]
    }

    /// The part of the lemma that bounds the pillar, with its numbers put in.
    fn size(&self, k: u64, pillar: &Pillar) -> String {
        let Self { rule, r, a, .. } = *self;
        let (d, ell, alpha) = (r - k.min(a), pillar.ell.big(), int(a).recip());
        let simplex =
            |ell: &BigRational| format!("⌊{}/{}⌋", factor(&(int(1) - &alpha)), factor(&(ell - &alpha)));
        match (pillar.n, ell.cmp(&alpha), pillar.premise) {
            (_, _, Some(premise)) => format!("(e) step {premise}"),
            (1, _, _) if rule == PillarRule::PillarFifth && k == 4 => "(f)".into(),
            (1, Ordering::Greater, _) => format!("(b) ${}$", simplex(&ell)),
            (1, _, _) => format!("(a) ${r} − {k}$"),
            (_, Ordering::Greater, _) if rule == PillarRule::SharpPillar => {
                format!("(c) $min({d} + 1, {})$", simplex(&ell))
            }
            (_, Ordering::Greater, _) => format!("(c) ${r} + 1$"),
            (_, Ordering::Equal, _) => format!("(d) ${d} + ⌊2·{d}/{}⌋$", a - 1),
            (_, Ordering::Less, _) => "(e) with $d = 0$".into(),
        }
    }

    fn sum(&self, Case { base: k, bound, pillars }: &Case) -> Result<Text, Fault> {
        let r = self.r;
        let terms: Vec<_> =
            pillars.iter().map(|pillar| format!("{}·{}", pillar.count, pillar.size)).collect();
        let all = terms.join(" + ");
        let full_base = || format!("max(276, {r} + 1 + ⌊{}/2⌋)", r - 5);
        let sum = match (self.rule, k) {
            (PillarRule::PillarFifth, 4) => format!(
                "$max({r}, 4 + {} + {}, 4 + {all}) = {bound}$. The terms cover at most one pillar with $n = 1$ \
                 and no other, by (a); at most one, and some with $n = 2$, by (f); and two or more with $n = 1$, \
                 by (f).",
                fifth::beside(&self.lines.pillars, 2)?,
                terms[1]
            ),
            (PillarRule::PillarFifth, 5) => format!("${all} + {} − 1 = {bound}$, by (g).", full_base()),
            (PillarRule::PillarFifth, 6) => format!("${} = {bound}$, by (h).", full_base()),
            _ => format!("${k} + {all} = {bound}$."),
        };
        Ok(format!("$K = {k}$: {sum}").into())
    }
}
