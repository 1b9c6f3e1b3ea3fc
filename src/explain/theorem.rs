//! The whole text: the theorem, how to check it, the lemmas and the proof.

use super::document::{Document, Element, Passage, Role, Text};
use super::lemmas::Lemmas;
use super::{data, lower, program, sources, steps, strongly_regular};
use crate::certificate::{Body, Certificate, Claim, Family, Rule, StronglyRegular};
use crate::check::{Fault, Verified};
use crate::files::Entry;

pub const NOTATION: &str = "Lines are equiangular at the angle $α$, where $0 < α < 1$, if unit vectors on them \
    have the inner products $±α$. The most such lines in $ℝ^r$ is $N(r, α)$, and the most at any angle is $N(r)$. \
    A two-distance set consists of unit vectors with the inner products $β$ or $γ$, where $−1 ≤ γ < β < 1$, and \
    the largest in $ℝ^r$ has the size $s(r, β, γ)$. These are integers, so every bound is rounded down. $I$ is the \
    identity matrix, and $J$ is the matrix of ones. Decimals are cut off, not rounded; the check uses the exact \
    values.";

/// It follows the commands of [`theorem`]. A text with many theorems does not repeat it.
const OTHER_CHECKERS: &str = "The second is an independent checker that needs only Python. With nothing installed, \
    open `check.html` in a browser and give it the certificate. Both files are in equicert's folder `certificates`.";

/// The whole text. With `matrices`, it has an appendix with every number that the check needs.
pub fn explain(entry: &Entry, matrices: bool) -> Result<Document, Fault> {
    let certificate = entry.verified.certificate();
    let lemmas = Lemmas::new([certificate]);
    let heading = |heading| Role::Prose.of(vec![Element::Heading(heading)]);
    let mut passages = theorem(entry);
    passages.push(
        Role::Prose.of(vec![Element::paragraph(OTHER_CHECKERS), Element::labelled("Notation.", NOTATION)]),
    );
    let stated = lemmas.passages();
    if !stated.is_empty() {
        passages.push(heading(lemmas.heading()));
        passages.extend(stated);
    }
    passages.extend([heading("Proof of the theorem"), proof(&entry.verified, &lemmas)?]);
    if matrices {
        passages.extend([heading("The data of the certificate"), Role::Prose.of(data::blocks(certificate))]);
    }
    passages.extend(sources::bibliography(&passages));
    Ok(Document { title: title(certificate), passages })
}

pub fn title(certificate: &Certificate) -> Text {
    let Claim { question, bound } = certificate.claim();
    Text::from(match &certificate.body {
        Body::UpperBound {
            strongly_regular: Some(graph @ StronglyRegular { ruled_out: true, .. }), ..
        }
        | Body::NoGraph { strongly_regular: graph, .. } => {
            format!("There is no strongly regular graph {}", strongly_regular::parameters(graph))
        }
        Body::UpperBound { .. } => format!("A proof that ${question} ≤ {bound}$"),
        Body::LowerBound { .. } => format!("A proof that ${question} ≥ {bound}$"),
        Body::Witness { witness } => {
            format!("What the {}-point program cannot prove about ${question}$", witness.points)
        }
    })
}

/// The statement, what it takes on trust, and how to check it again.
pub fn theorem(Entry { file, sha256, verified }: &Entry) -> Vec<Passage> {
    // Standard input has no name.
    let file = if file == "-" { "certificate.json" } else { file };
    let source = Text::from("The certificate ").code(file).then(format!(
        " has been checked in exact arithmetic. The proof rests on {}. The file has the SHA-256 digest",
        verified.rests_on()
    ));
    let recheck = vec![
        Element::paragraph(source),
        Element::Listing(vec![sha256.clone()]),
        Element::paragraph(format!(
            "Either of these commands, from equicert {}, checks it again:",
            env!("CARGO_PKG_VERSION")
        )),
        Element::Listing(
            ["equicert verify", "python3 verify.py"].map(|run| format!("{run} {}", shell_word(file))).into(),
        ),
    ];
    vec![
        Role::Theorem.of(vec![Element::paragraph(statement(verified.certificate()))]),
        Role::Prose.of(recheck),
    ]
}

/// The name of a file as one argument in a POSIX shell, and not an option.
fn shell_word(file: &str) -> String {
    let file = if file.starts_with('-') { format!("./{file}") } else { file.into() };
    let is_plain = file.chars().all(|c| c.is_ascii_alphanumeric() || "._/-+".contains(c));
    if is_plain { file } else { format!("'{}'", file.replace('\'', r"'\''")) }
}

fn statement(certificate: &Certificate) -> String {
    let Claim { question, bound } = certificate.claim();
    let r = question.dimension();
    let set = match question.family() {
        Family::AllLines => format!("set of equiangular lines in $ℝ^{r}$"),
        Family::Lines(angle) => format!("set of equiangular lines in $ℝ^{r}$ at the angle ${angle}$"),
        Family::TwoDistance(products) => format!(
            "set of unit vectors in $ℝ^{r}$ with the inner products ${}$ and ${}$",
            products.beta(),
            products.gamma()
        ),
    };
    match &certificate.body {
        Body::UpperBound { strongly_regular: graph, .. } => {
            let consequence = graph.map(|graph| {
                let verdict = if graph.ruled_out { "Hence there is no" } else { "This does not rule out a" };
                let parameters = strongly_regular::parameters(&graph);
                format!(" {verdict} strongly regular graph with the parameters {parameters}.")
            });
            format!("Every {set} has size at most {bound}.{}", consequence.unwrap_or_default())
        }
        Body::LowerBound { .. } => format!("Some {set} has size {bound}."),
        Body::NoGraph { strongly_regular: graph, .. } => format!(
            "There is no strongly regular graph with the parameters {}.",
            strongly_regular::parameters(graph)
        ),
        Body::Witness { witness } => {
            let limit = if witness.ray { String::new() } else { format!(" below {bound}") };
            format!(
                "The {}-point program of degree {} proves no upper bound{limit} on ${question}$. This is a \
                 statement about the program, and not a bound on ${question}$.",
                witness.points, witness.degree
            )
        }
    }
}

/// The argument itself. It refers to `lemmas`, which must cover this certificate.
pub fn proof(verified: &Verified, lemmas: &Lemmas) -> Result<Passage, Fault> {
    Ok(Role::Proof.of(argument(verified, lemmas)?))
}

fn argument(verified: &Verified, lemmas: &Lemmas) -> Result<Vec<Element>, Fault> {
    let Certificate { claim, body, .. } = verified.certificate();
    match body {
        Body::UpperBound { steps, strongly_regular: graph } => {
            let mut blocks = steps::explain(steps, lemmas)?;
            blocks.extend(graph.iter().flat_map(|graph| strongly_regular::explain(*claim, graph)));
            Ok(blocks)
        }
        Body::LowerBound { configuration } => lower::explain(*claim, configuration),
        Body::Witness { witness } => Ok(program::witness(*claim, witness, &lemmas.cite(Rule::Sdp))),
        Body::NoGraph { strongly_regular: graph, refutation } => {
            strongly_regular::refutation(graph, refutation, lemmas)
        }
    }
}
