//! What a bundle says in words: its README, its proofs, and a paragraph for the author's paper.

use rayon::prelude::*;

use crate::check::Fault;
use crate::explain::document::{Document, Element, Role, Text};
use crate::explain::render::latex;
use crate::explain::{self, Lemmas, several, sources, words};
use crate::files::{Entry, escape};
use crate::report::checked::{cited_theorems, kinds, theorem_and_proof};

const VERSION: &str = env!("CARGO_PKG_VERSION");
/// The README lists this many statements.
const MOST_LISTED: usize = 12;

/// "3 certificates (2 upper bounds, 1 lower bound)".
fn census(entries: &[Entry]) -> String {
    format!("{} ({})", several(entries.len(), "certificate", "certificates"), kinds(entries))
}

pub fn readme(entries: &[Entry]) -> String {
    let item = |entry: &Entry| {
        format!("- {} (`{}`)\n", escape::markdown(&entry.verified.certificate().statement()), entry.file)
    };
    let mut statements: String = entries.iter().take(MOST_LISTED).map(item).collect();
    if entries.len() > MOST_LISTED {
        statements += &format!("- and {} more, which `proofs.tex` states\n", entries.len() - MOST_LISTED);
    }
    include_str!("readme.md")
        .replace("{version}", VERSION)
        .replace("{census}", &census(entries))
        .replace("{trust}", &words::trust(&cited_theorems(entries)))
        .replace("{statements}", statements.trim_end())
}

/// It claims only the check that was made, and leaves the other two to the reader.
fn how_checked(entries: &[Entry]) -> Text {
    Text::from(format!(
        "These results are proved by {}. A certificate is a file with a claim and the exact data of its proof. Each was \
         accepted by the checker of equicert {VERSION}, which rebuilds the proof's conditions from the claim alone and tests \
         them in integer and rational arithmetic, with no floating point and no tolerance. The proofs rest on {}. To repeat \
         the check, open `check.html` from the accompanying archive in a web browser, and give it the folder \
         `certificates`. Or run `python3 verify.py certificates` there, which is a second checker that shares no code \
         with the first, and needs only Python 3.9. The file `SHA256SUMS` has the digest of every file.",
        census(entries),
        words::trust(&cited_theorems(entries)),
    ))
}

pub fn paragraph(entries: &[Entry]) -> String {
    format!(
        "% A paragraph for your paper, which needs no package. Add where the archive is deposited.\n{}\n",
        latex::line(&how_checked(entries)).replace(". ", ".\n")
    )
}

/// One document, in which the proofs share their lemmas and their bibliography.
pub fn proofs(entries: &[Entry]) -> Result<String, Fault> {
    let lemmas = Lemmas::new(entries.iter().map(|entry| entry.verified.certificate()));
    let heading = |heading| Role::Prose.of(vec![Element::Heading(heading)]);
    let opening =
        vec![Element::paragraph(how_checked(entries)), Element::labelled("Notation.", explain::NOTATION)];
    let mut passages = vec![Role::Prose.of(opening)];
    let stated = lemmas.passages();
    passages.extend((!stated.is_empty()).then(|| heading("Lemmas")).into_iter().chain(stated));
    passages.push(heading("Theorems"));
    let proved = entries.par_iter().map(|entry| theorem_and_proof(entry, &lemmas));
    passages.extend(proved.collect::<Result<Vec<_>, _>>()?.into_iter().flatten());
    passages.extend(sources::bibliography(&passages));
    Ok(latex::document(&Document { title: "Statements and proofs".into(), passages }))
}
