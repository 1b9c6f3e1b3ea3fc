//! The text must not say what is false: every equation between numbers in it is worked out again here.

use std::path::Path;
use std::process::Command;

use num_rational::BigRational;

use super::document::{Document, Element, Role, Span, Text};
use super::render;
use super::theorem::explain;
use crate::certificate::{
    Angle, Body, Certificate, Claim, ClosedForm, Family, Kind, PillarRule, Proof, Question, Rule, Step,
};
use crate::check::exact::int;
use crate::check::rules::{closed, pillar};
use crate::check::{Checker, Verified, verify};
use crate::files::{Entry, check_file, find_certificates};

/// A pillar decomposition, with the absolute bound for each premise.
fn pillars(rule: PillarRule, r: u64, a: u64) -> Document {
    let question = Question::new(r, Family::Lines(Angle::one_over(a).unwrap())).unwrap();
    let (lines, mut steps) = (pillar::Decomposition::new(rule, question).unwrap(), vec![]);
    let mut add = |question, bound, proof| {
        let number = steps.len() + 1;
        steps.push(Step { number, claim: Claim { question, bound }, proof });
        (number, bound)
    };
    let mut lookup = |_, needed| {
        Ok(add(needed, closed::value(ClosedForm::Absolute, needed)?, Proof::Closed(ClosedForm::Absolute)))
    };
    let cases: Vec<_> = lines.bases().map(|k| lines.case(k, &mut lookup).unwrap()).collect();
    let (_, bound) = add(question, pillar::value(&cases), Proof::Pillars(rule, cases));
    let body = Body::UpperBound { strongly_regular: None, steps };
    written(verify(Certificate::new(Claim { question, bound }, body)).unwrap(), "pillars.json")
}

fn written(verified: Verified, file: &str) -> Document {
    explain(&Entry { file: file.into(), sha256: "0f".repeat(32), verified }, true).unwrap()
}

/// Small certificates of every rule and kind.
fn samples() -> Vec<Verified> {
    let tests = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests");
    let files = find_certificates(
        &[
            "data/explain",
            "frozen/v1/pillar.json",
            "frozen/v2",
            "frozen/v3",
            "../certificates/graphs/srg-0456-35-10-2.json",
            "../certificates/graphs/srg-0703-182-81-35.json",
        ]
        .map(|path| tests.join(path)),
    );
    let small = files.into_iter().filter(|(path, _)| path.metadata().unwrap().len() < 30_000);
    small.map(|(path, _)| check_file(&path, &Checker::new()).unwrap()).collect()
}

/// Evaluates arithmetic on numbers. Anything else, such as a letter, has no value.
struct Arithmetic<'a>(&'a str);

impl Arithmetic<'_> {
    fn value(formula: &str) -> Option<BigRational> {
        let formula = formula.replace('−', "-").replace(' ', "");
        let mut rest = Arithmetic(formula.trim_end_matches('.'));
        rest.sum().filter(|_| rest.0.is_empty())
    }

    fn eat(&mut self, token: &str) -> bool {
        self.0.strip_prefix(token).map(|rest| self.0 = rest).is_some()
    }

    fn until(&mut self, closing: &str) -> Option<BigRational> {
        self.sum().filter(|_| self.eat(closing))
    }

    fn sum(&mut self) -> Option<BigRational> {
        let term = self.product()?;
        // A minus sign stays with the next term.
        if self.eat("+") || self.0.starts_with('-') { Some(term + self.sum()?) } else { Some(term) }
    }

    fn product(&mut self) -> Option<BigRational> {
        let mut product = self.atom()?;
        while self.0.starts_with(['·', '/']) {
            product *=
                if self.eat("/") { self.atom()?.recip() } else { self.eat("·").then(|| self.atom())?? };
        }
        Some(product)
    }

    fn atom(&mut self) -> Option<BigRational> {
        let atom = if self.eat("-") {
            -self.atom()?
        } else if self.eat("(") {
            self.until(")")?
        } else if self.eat("⌊") {
            self.until("⌋")?.floor()
        } else if self.eat("min(") {
            self.until(",")?.min(self.until(")")?)
        } else if self.eat("max(") {
            let mut most = self.sum()?;
            while self.eat(",") {
                most = most.max(self.sum()?);
            }
            self.eat(")").then_some(most)?
        } else {
            let (number, rest) = self.0.split_at(self.0.bytes().take_while(u8::is_ascii_digit).count());
            self.0 = rest;
            int(number.parse::<u128>().ok()?)
        };
        Some(if self.eat("²") { atom.pow(2) } else { atom })
    }
}

fn formulas(text: &Text) -> impl Iterator<Item = String> {
    text.0.iter().filter_map(|span| if let Span::Math(math) = span { Some(math.clone()) } else { None })
}

/// Returns how many equations it could check. A pillar's size must equal the formula beside it.
fn check_equations(document: &Document) -> usize {
    let blocks = document.blocks();
    let equations = blocks.iter().flat_map(|block| match block {
        Element::Paragraph { text, .. } => formulas(text).collect(),
        Element::Display(math) => vec![math.clone()],
        Element::List(items) => items.iter().flat_map(formulas).collect(),
        Element::Table(table) if table.columns.len() == 8 => {
            let size = |row: &[Text]| {
                Some(format!("{} = {}", formulas(&row[7]).next()?, render::text::line(&row[6])))
            };
            table.rows.iter().filter_map(|row| size(row)).collect()
        }
        _ => vec![],
    });
    let check = |equation: &String| {
        let sides: Vec<_> = equation
            .split(['=', '>'])
            .take(1 + equation.matches('=').count())
            .filter_map(Arithmetic::value)
            .collect();
        assert!(sides.iter().all(|side| *side == sides[0]), "{equation}");
        sides.len() > 1
    };
    equations.filter(check).count()
}

#[test]
fn the_samples_cover_every_rule_and_their_arithmetic_holds() {
    let samples = samples();
    let missing = Rule::ALL.iter().filter(|rule| !samples.iter().any(|sample| sample.rules().contains(rule)));
    assert_eq!(missing.count(), 0);
    assert!(Kind::ALL.iter().all(|&kind| samples.iter().any(|sample| sample.certificate().kind() == kind)));
    let checked: usize = samples.into_iter().map(|sample| check_equations(&written(sample, ""))).sum();
    assert!(checked >= 50, "only {checked} equations");
}

#[test]
fn pillar_arithmetic_holds_whether_or_not_the_bases_fit() {
    for r in (1..=14).chain([61, 236, 1000]) {
        let plain =
            [3, 5, 7, 11].into_iter().flat_map(|a| [(PillarRule::Pillar, a), (PillarRule::SharpPillar, a)]);
        for (rule, a) in plain.chain((r >= 5).then_some((PillarRule::PillarFifth, 5))) {
            // There is a sum for each base that fits.
            assert!(check_equations(&pillars(rule, r, a)) as u64 >= r.min(a) - 1, "{rule:?} at ({r}, 1/{a})");
        }
    }
}

#[test]
fn each_proof_states_the_lemmas_and_lists_the_works_that_it_refers_to() {
    for document in samples().into_iter().map(|sample| written(sample, "")) {
        let blocks = document.blocks();
        let label = |wanted: &String| {
            blocks.iter().find_map(|block| match block {
                Element::Paragraph { label, anchor: Some(anchor), .. } if anchor == wanted => label.clone(),
                _ => None,
            })
        };
        for span in blocks.iter().flat_map(Element::texts).flat_map(|text| &text.0) {
            match span {
                Span::Lemma { number, anchor } => {
                    assert!(
                        label(anchor).is_some_and(|label| label.starts_with(&format!("Lemma {number} "))),
                        "{span:?}"
                    );
                }
                Span::Cite { key, .. } => assert_eq!(label(key), Some(format!("[{key}]"))),
                _ => {}
            }
        }
    }
}

#[test]
fn every_lemma_is_referred_to() {
    for document in samples().into_iter().map(|sample| written(sample, "")) {
        let elements = document.blocks();
        let spans = || elements.iter().flat_map(Element::texts).flat_map(|text| &text.0);
        for passage in &document.passages {
            if let Role::Lemma { anchor: own, .. } = &passage.role {
                let is_used = spans().any(|span| matches!(span, Span::Lemma { anchor, .. } if anchor == own));
                assert!(is_used, "{own} in {:?}", document.title);
            }
        }
    }
}

#[test]
fn a_refutation_speaks_of_squares_only_if_it_has_some() {
    let graphs = Path::new(env!("CARGO_MANIFEST_DIR")).join("certificates/graphs");
    for (name, has_squares) in [("srg-0456-35-10-2.json", false), ("srg-0703-182-81-35.json", true)] {
        let verified = check_file(&graphs.join(name), &Checker::new()).unwrap();
        let text = render::text::document(&written(verified, name));
        assert_eq!(text.contains("The squares."), has_squares, "{text}");
        assert_eq!(text.contains("No square is needed."), !has_squares, "{text}");
        assert_eq!(text.contains("Lemma"), has_squares, "{text}");
    }
}

#[test]
#[ignore = "slow"]
fn latex_compiles_within_its_margins() {
    if Command::new("pdflatex").arg("--version").output().is_err() {
        assert!(std::env::var_os("EQUICERT_REQUIRE_PEERS").is_none(), "pdflatex is not installed");
        // Unlike `eprintln!`, this shows although the test passes.
        std::io::Write::write_all(&mut std::io::stderr(), b"skipped: pdflatex is not on the PATH\n").unwrap();
        return;
    }
    // One document with everything, since each run of LaTeX is slow. Its first table is several pages long.
    let mut document = pillars(PillarRule::SharpPillar, 400, 21);
    let name = "a_b/\\input{x} $%&#^~<>|`é線--.json";
    document.passages.extend(samples().into_iter().flat_map(|sample| written(sample, name).passages));
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("proof.tex"), render::latex::document(&document)).unwrap();
    let arguments = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "proof.tex"];
    // The second run knows the lemmas' numbers, the citations and the tables' widths.
    for _ in 0..2 {
        let output = Command::new("pdflatex").args(arguments).current_dir(&folder).output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stdout));
    }
    let log = String::from_utf8_lossy(&std::fs::read(folder.path().join("proof.log")).unwrap()).into_owned();
    for fault in ["Overfull", "Missing character", "undefined references"] {
        assert!(!log.contains(fault), "{log}");
    }
}
