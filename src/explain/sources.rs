//! The works that a proof may cite, as `[@key]` in its markup.

use std::collections::BTreeSet;

use super::document::{Element, Passage, Role, Span, Text};

/// The key, the authors, the title, and where it appeared.
const SOURCES: &[[&str; 4]] = &[
    ["BY", "A. Barg and W.-H. Yu", "New bounds for equiangular lines", "arXiv:1311.3219"],
    [
        "CKLY",
        "M.-Y. Cao, J. H. Koolen, Y.-C. R. Lin and W.-H. Yu",
        "The Lemmens–Seidel conjecture and forbidden subgraphs",
        "2022",
    ],
    [
        "dC",
        "D. de Caen",
        "Large equiangular sets of lines in Euclidean space",
        "Electron. J. Combin. 7 (2000), R55",
    ],
    ["DGS", "P. Delsarte, J. M. Goethals and J. J. Seidel", "Spherical codes and designs", "1977"],
    ["GL", "C. Ge and S. Liu", "A new proof of the Lemmens–Seidel conjecture", "arXiv:2511.03396"],
    [
        "GY",
        "A. Glazyrin and W.-H. Yu",
        "Upper bounds for s-distance sets and equiangular lines",
        "arXiv:1611.09479",
    ],
    [
        "KT",
        "E. J. King and X. Tang",
        "New upper bounds for equiangular lines by pillar decomposition",
        "arXiv:1606.03259",
    ],
    [
        "LMM",
        "D. de Laat, F. C. Machado and W. de Muinck Keizer",
        "The Lasserre hierarchy for equiangular lines with a fixed angle",
        "arXiv:2211.16471",
    ],
    [
        "LMOV",
        "D. de Laat, F. C. Machado, F. M. de Oliveira Filho and F. Vallentin",
        "k-point semidefinite programming bounds for equiangular lines",
        "arXiv:1812.06045",
    ],
    ["LRS", "D. G. Larman, C. A. Rogers and J. J. Seidel", "On two-distance sets in Euclidean space", "1977"],
    ["LS", "P. W. H. Lemmens and J. J. Seidel", "Equiangular lines", "J. Algebra 24 (1973), 494–512"],
    [
        "LWYC",
        "Z.-Q. Liao, J. Wang, W.-H. Yu and J. Cai",
        "Nonexistence of strongly regular graphs via Gegenbauer positivity and SRG counting",
        "arXiv:2610.20259",
    ],
    [
        "PB",
        "J. Park and S. Boyd",
        "Concave quadratic cuts for mixed-integer quadratic problems",
        "arXiv:1510.06421",
    ],
    ["Ra", "A. A. Razborov", "Flag algebras", "J. Symbolic Logic 72 (2007), 1239–1282"],
    ["Sc", "I. J. Schoenberg", "Positive definite functions on spheres", "Duke Math. J. 9 (1942), 96–108"],
];

/// The works that the passages cite, if any.
pub fn bibliography<'a>(passages: impl IntoIterator<Item = &'a Passage>) -> Option<Passage> {
    let texts = passages.into_iter().flat_map(|passage| &passage.blocks).flat_map(Element::texts);
    let spans = texts.flat_map(|text| &text.0);
    let cited: BTreeSet<_> = spans
        .filter_map(|span| if let Span::Cite { key, .. } = span { Some(key.as_str()) } else { None })
        .collect();
    let entries = SOURCES.iter().filter(|[key, ..]| cited.contains(key));
    let entries = entries.map(|&[key, authors, title, place]| Element::Paragraph {
        label: Some(format!("[{key}]")),
        anchor: Some(key.into()),
        text: Text::from(format!("{authors}, "))
            .then(Text(vec![Span::Emphasis(title)]))
            .then(format!(", {place}.")),
    });
    (!cited.is_empty()).then(|| Role::Bibliography.of(entries.collect()))
}
