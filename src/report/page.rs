//! The web page: one file, with no script and nothing to fetch.

use rayon::prelude::*;

use super::checked::{cited_theorems, kinds, theorem_and_proof};
use super::figures::Figure;
use super::results::Results;
use super::tables::Tables;
use crate::check::Fault;
use crate::explain::document::{Element, Passage, Role};
use crate::explain::render::html;
use crate::explain::{self, Lemmas, several, sources, words};
use crate::files::{Entry, escape};

const TITLE: &str = "Certified bounds on equiangular lines";
const STYLE: &str = include_str!("page.css");

const BOUNDS: &str = "<p>N(r) is the largest number of equiangular lines in ℝ<sup>r</sup>, and N(r, α) the same \
    at the angle α. Each number is the best that the files prove, and a link to its proof; Gerzon's bound \
    r(r + 1)/2 needs no file. A set of lines counts in every higher dimension too, and an upper bound in every \
    lower one, so one proof serves a whole run of dimensions. Where a cell has two numbers, they are its values \
    in the first and the last dimension of its row.</p>\n";

/// `failures` has one line for each file that was not accepted.
pub fn page(results: &Results, figures: &[Figure], failures: &[String]) -> Result<String, Fault> {
    let mut tables = Tables::new(results);
    let bounds = tables.bounds().map(|bounds| format!("{BOUNDS}{bounds}"));
    let listed = [
        ("figures", "Figures", gallery(figures)),
        ("bounds", "Bounds", bounds),
        ("graphs", "Strongly regular graphs", tables.graphs()),
        ("others", "Other results", tables.others()),
    ];
    let mut sections: Vec<_> =
        listed.into_iter().filter_map(|(id, name, body)| Some((id, name, body?))).collect();

    let linked: Vec<_> = tables.linked.iter().map(|&index| (index, &results.entries[index])).collect();
    let lemmas = Lemmas::new(linked.iter().map(|(_, entry)| entry.verified.certificate()));
    let proofs = linked.par_iter().map(|(_, entry)| theorem_and_proof(entry, &lemmas));
    let proofs = proofs.collect::<Result<Vec<_>, Fault>>()?;
    let articles: String =
        linked.iter().zip(&proofs).map(|(&(index, entry), proof)| article(index, entry, proof)).collect();
    let hint = "<p class=\"hint\">Choose a bound above, and its proof opens here.</p>\n";
    sections.push(("proofs", "Proofs", format!("<div class=\"prose\">\n{articles}{hint}</div>\n")));
    let mut stated = vec![Role::Prose.of(vec![Element::labelled("Notation.", explain::NOTATION)])];
    stated.extend(lemmas.passages());
    stated.extend(sources::bibliography(proofs.iter().flatten().chain(&stated)));
    sections.push((
        "lemmas",
        "Lemmas",
        format!("<div class=\"prose\">\n{}</div>\n", html::passages(&stated)),
    ));

    let contents: String =
        sections.iter().map(|(id, name, _)| format!("<a href=\"#{id}\">{name}</a>\n")).collect();
    let sections = sections.iter().map(|(id, name, body)| format!("<h2 id=\"{id}\">{name}</h2>\n{body}"));
    Ok(format!(
        "<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <meta http-equiv=\"Content-Security-Policy\" \
         content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">\n\
         <title>{TITLE}</title>\n<style>\n{STYLE}{}</style>\n</head>\n<body>\n\
         <header>\n<h1>{TITLE}</h1>\n{}<nav aria-label=\"Sections\">\n{contents}</nav>\n</header>\n\
         <main>\n{}</main>\n</body>\n</html>\n",
        tables.style(),
        summary(results, failures),
        sections.collect::<String>()
    ))
}

fn summary(results: &Results, failures: &[String]) -> String {
    let mut summary = format!(
        "<p>Made from {} that equicert {} checked in exact arithmetic: {}.</p>\n",
        several(results.entries.len(), "certificate", "certificates"),
        env!("CARGO_PKG_VERSION"),
        kinds(&results.entries)
    );
    summary += &format!("<p>The proofs rest on {}.</p>\n", words::trust(&cited_theorems(&results.entries)));
    if !failures.is_empty() {
        let items: String = failures.iter().map(|line| format!("<li>{}\n", escape::xml(line))).collect();
        summary += &format!(
            "<details class=\"failures\"{}><summary>{} not accepted and left out of this page</summary>\n\
             <ul>\n{items}</ul></details>\n",
            if failures.len() <= 5 { " open" } else { "" },
            several(failures.len(), "file was", "files were")
        );
    }
    summary
}

/// The figures that are not featured wait behind one line.
fn gallery(figures: &[Figure]) -> Option<String> {
    let grid = |featured| {
        let figures: String =
            figures.iter().filter(|each| each.is_featured == featured).map(figure).collect();
        (!figures.is_empty()).then(|| format!("<div class=\"figures\">\n{figures}</div>\n"))
    };
    let more = grid(false).map(|grid| format!("<details><summary>More angles</summary>\n{grid}</details>\n"));
    [grid(true), more].into_iter().flatten().reduce(|first, second| first + &second)
}

fn figure(Figure { name, title, caption, description, wide, narrow, .. }: &Figure) -> String {
    let (wide, narrow) = (data_url(wide), data_url(narrow));
    let [title, caption, description] = [title, caption, description].map(|text| escape::xml(text));
    format!(
        "<figure>\n<picture><source media=\"(max-width: 560px)\" srcset=\"{narrow}\">\n\
         <img src=\"{wide}\" alt=\"{title}. {description}\"></picture>\n\
         <figcaption>{caption} <a download=\"{name}.svg\" href=\"{wide}\">Download {name}.svg</a></figcaption>\n\
         </figure>\n"
    )
}

/// Shorter than base64. Spaces are encoded because they would end an address in `srcset`.
fn data_url(svg: &str) -> String {
    let mut url = String::from("data:image/svg+xml,");
    for byte in svg.bytes() {
        match byte {
            // The values of our attributes hold no apostrophe, so one can stand for each quotation mark.
            b'"' => url.push('\''),
            b'%' | b'#' | b'&' | ..=b' ' | 0x7f.. => url += &format!("%{byte:02X}"),
            _ => url.push(byte.into()),
        }
    }
    url
}

/// The style sheet shows a proof only while it is the target of the address.
fn article(index: usize, entry: &Entry, proof: &[Passage]) -> String {
    format!(
        "<article class=\"proof\" id=\"p{index}\">\n<h3>{}</h3>\n{}\
         <p><a href=\"#b{index}\">Back to the results</a></p>\n</article>\n",
        html::line(&explain::title(entry.verified.certificate())),
        html::passages(proof),
    )
}
