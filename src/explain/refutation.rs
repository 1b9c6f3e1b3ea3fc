//! The argument of `size-sdp` and `no-graph`: squares, equations and cuts add up to a contradiction.

use num_bigint::BigInt;
use num_traits::{One, Signed};

use super::document::{Align, Element, Text};
use super::lemmas::{Lemmas, Topic};
use super::number::{several, short};
use super::pairs;
use crate::certificate::{Claim, Cut, Flag, Long, NoSet, Type};
use crate::check::blocks::pair;
use crate::check::form::Form;
use crate::check::refutation::{Combination, Embedding};
use crate::check::rules::size_sdp;
use crate::check::{Fault, cut};

/// What the members of the set are called.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Members {
    Lines,
    Points,
    Vertices,
}

impl Members {
    fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Lines => ("line", "lines"),
            Self::Points => ("point", "points"),
            Self::Vertices => ("vertex", "vertices"),
        }
    }
}

/// A step by `size-sdp`: its opening, and the rest.
pub fn size(claim: Claim, proof: &NoSet, lemmas: &Lemmas) -> Result<(String, Vec<Element>), Fault> {
    let (combination, size) = (size_sdp::combination(claim, proof)?, claim.bound + 1);
    let lines = combination.embeddings[0].frame.space.lines;
    let members = if lines { Members::Lines } else { Members::Points };
    let (one, many) = members.names();
    let opening = format!(
        "A larger set has a subset of exactly $N = {size}$ {many}, so suppose that $X$ has this size. We count its \
         tuples of up to $k = {}$ {many}.",
        proof.dual.points
    );
    let mut elements = vec![
        Element::labelled(
            "The equations.",
            format!(
                "Each of the $N − t$ {many} outside a tuple of a type $T$ on $t < k$ points extends it to exactly one \
                 $T + u$, where $u$ lists the products of the new {one} with the tuple{}. So",
                if lines { " and, unless $t = 0$, starts with `+`" } else { "" }
            ),
        ),
        Element::Display(format!("Σ_u Y(T + u) − ({size} − t)·Y(T) = 0.")),
    ];
    elements.extend(contradiction(&combination, members, lemmas, &format!("no set has {size} {many}"))?);
    Ok((opening, elements))
}

/// The squares, the cuts, and what they add up to with the equations.
pub fn contradiction(
    combination: &Combination,
    members: Members,
    lemmas: &Lemmas,
    conclusion: &str,
) -> Result<Vec<Element>, Fault> {
    let Combination { embeddings, equations, cuts, .. } = combination;
    let mut elements = vec![];
    for Embedding { eigenvalue, blocks, .. } in embeddings.iter().filter(|it| !it.blocks.is_empty()) {
        let place = eigenvalue.map(|value| format!(" in the eigenspace of ${value}$")).unwrap_or_default();
        let opening = format!(
            "By {}, every block{place} is positive semidefinite. The certificate gives squares for these. {}",
            lemmas.cite(Topic::PairBlocks),
            pairs::REFERENCES
        );
        elements.extend([Element::labelled("The squares.", opening), pairs::table(blocks)]);
    }
    let start = if elements.is_empty() { "No square is needed. To 0" } else { "To $Σ⟨Z, M⟩ ≥ 0$" };
    let mut added = several(equations.len(), "equation", "equations");
    if !cuts.is_empty() {
        let signs = match members {
            Members::Lines => {
                " Every other line is given the unit vector that has `+` with the first of those."
            }
            Members::Points | Members::Vertices => "",
        };
        let opening = format!(
            "In each, $f$ is a whole number, and so {} gives an inequality $C ≥ 0$. The {} that a cut starts from \
             are described by the signs of each with those before it.{signs}",
            lemmas.cite(Topic::Cuts),
            members.names().1
        );
        elements.push(Element::labelled("The cuts.", opening));
        elements.extend((1..).zip(*cuts).flat_map(|(number, cut)| in_words(number, cut, members)));
        added += &format!(
            ", and its non-negative {} of {}",
            if cuts.len() == 1 { "multiple" } else { "multiples" },
            several(cuts.len(), "cut", "cuts")
        );
    }
    elements.push(Element::labelled(
        "The contradiction.",
        format!(
            "{start} add the certificate's multiples of {added}. In exact arithmetic, the sum expands to \
             $c₀ + Σ_T c_T·Y(T)$ with $c₀ = {}$, and with no positive $c_T$ for a realisable type. So it is \
             negative, and {conclusion}.",
            short(&constant(combination)?.coefficient(Type::EMPTY).reduced())
        ),
    ));
    Ok(elements)
}

/// The parts of the sum that mention the empty type.
fn constant(Combination { embeddings, denominator, equations, .. }: &Combination) -> Result<Form, Fault> {
    let mut forms = vec![];
    for Embedding { frame, blocks, .. } in embeddings {
        forms.extend(
            blocks.iter().filter(|it| it.reference.points == 0).map(|block| pair::form(frame, block)),
        );
    }
    for (extension, Long(multiplier)) in equations.iter().filter(|(it, _)| it.of.points == 0) {
        forms.push(extension.form(&embeddings[0].frame).map(|form| form.times(multiplier, &denominator.0)));
    }
    forms.into_iter().collect::<Result<_, _>>().map(Form::sum)
}

/// Which count, over which members, is a whole number.
fn in_words(number: usize, cut: &Cut, members: Members) -> Vec<Element> {
    let (m, (one, many)) = (cut.reference.points, members.names());
    let take = match m {
        1 => format!("Take any {one}."),
        _ => format!("Take any {m} {many} with the signs `{}`.", cut.reference.rows()[1..].join(" ")),
    };
    let terms = cut.flags.iter().zip(&cut.values).filter(|&(_, &value)| value != 0);
    let (constants, counts): (Vec<_>, Vec<_>) = terms.partition(|(flag, _)| flag.is_empty());
    let constant: BigInt = constants.iter().map(|&(_, value)| value).sum();
    let label = format!("Cut {number}.");
    let them = if m == 1 { "it" } else { "them" };
    match counts[..] {
        [] => vec![Element::labelled(label, format!("{take} Put $f = {constant}$."))],
        [(flag, &value)] => {
            let (counted, f) = (counted(cut.reference, flag, members), linear(&constant, &value.into()));
            // f is 0 at the first of these and 1 at the second.
            let ends = [0, 1].map(|f| (BigInt::from(f) - &constant) * value);
            let gap = match value.abs() {
                1 => format!(
                    " So $n$ is never strictly between ${}$ and ${}$.",
                    (&ends[0]).min(&ends[1]),
                    (&ends[0]).max(&ends[1])
                ),
                _ => String::new(),
            };
            vec![Element::labelled(
                label,
                format!("{take} Let $n$ count the {counted} with {them}, and put $f = {f}$.{gap}"),
            )]
        }
        _ => {
            let rows = counts.iter().map(|&(flag, value)| {
                [Text::from(format!("${value}$")), counted(cut.reference, flag, members).into()]
            });
            let opening = format!(
                "{take} Count these by their signs with {them}. Let $f$ be ${constant}$ plus each count times its factor."
            );
            vec![
                Element::labelled(label, opening),
                Element::table([("factor", Align::Right), ("count of", Align::Left)], rows),
            ]
        }
    }
}

/// What n_F/s_F counts, for a flag with further points.
fn counted(reference: Type, further: &Flag, members: Members) -> String {
    let (m, flag) = (reference.points, further.iter().copied().fold(reference, Type::with));
    let (first, many) = (flag.pattern(m, m), members.names().1);
    if further.len() == 1 {
        return format!("other {many} that have `{first}`");
    }
    let product = if flag.is_minus(m, m + 1) { "-" } else { "+" };
    let signs = match cut::symmetry(m, flag) {
        2 => format!("both have `{first}`"),
        _ => format!("have `{first}` and `{}`", flag.pattern(m + 1, m)),
    };
    format!("pairs of {many}, with `{product}` between the two, that {signs}")
}

/// "9 − n", "2n − 5", "n".
fn linear(constant: &BigInt, factor: &BigInt) -> String {
    let term = if factor.magnitude().is_one() { "n".into() } else { format!("{}n", factor.magnitude()) };
    match (factor.is_negative(), constant.magnitude()) {
        (true, _) => format!("{constant} − {term}"),
        (false, size) if constant.is_negative() => format!("{term} − {size}"),
        (false, size) if constant.is_positive() => format!("{term} + {size}"),
        (false, _) => term,
    }
}
