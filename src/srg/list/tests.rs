//! Lists are read whole, and no graph that exists can hide in one.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

use super::GraphList;
use crate::srg::ParameterSet;

type Four = [u64; 4];

fn read(text: &str) -> Result<Vec<Four>, String> {
    let list: GraphList = text.parse().map_err(|error| format!("{error}"))?;
    Ok(list.sets.into_iter().map(ParameterSet::numbers).collect())
}

/// Some fail the identities.
const RULED_OUT: [Four; 6] =
    [[28, 9, 0, 4], [50, 21, 4, 12], [1225, 408, 59, 174], [21, 10, 4, 5], [30, 7, 1, 2], [17, 4, 0, 1]];
#[rustfmt::skip]
const EXIST: [Four; 8] = [
    [5, 2, 0, 1], [10, 3, 0, 1], [12, 3, 2, 0], [16, 6, 2, 2], [50, 7, 0, 1], [275, 112, 30, 56],
    [729, 364, 181, 182], [1288, 495, 206, 180],
];

/// What comes before the sets, each set, what stands between two, and what follows. V, K, L and M are the parameters,
/// N counts the sets, and B is k − λ − 1.
#[rustfmt::skip]
const SYNTAXES: [[&str; 4]; 37] = [
    ["", "V K L M", "\n", ""],
    ["", "V,K,L,M", "\r\n", "\r\n"],
    ["Open cases, October 2026\n\n", "srg(V, K, L, M)", "\n", "\n"],
    ["The cases are ", "(V, K, L, M)", " and ", ".\n"],
    ["", "srg(V,K,L,M)", ", ", ""],
    ["", "V,K,L,M", " ", ""],
    ["", "V,K,L,M", "; ", ""],
    ["", "v = V, k = K, mu = M, lambda = L", "\n", ""],
    ["", "N. (V, K, L, M) is open since 1999", "\n", ""],
    ["# Cases\n\n", "- $(V,K,L,M)$", "\n", "\n\nThat is all.\n"],
    ["", "N. V K L M", "\n", ""],
    ["", "- v: V\n  k: K\n  mu: M\n  lambda: L", "\n", ""],
    ["As [3] and [1, 2] show, ", "(V,K,L,M)", " and ", " are settled."],
    ["[", "[V,K,L,M]", ",", "]"],
    ["[", "[V, K, L, M, \"open\", \"see <a href=\\\"x#A83\\\">A</a>; 3<sup>2</sup>\"]", ", ", "]"],
    ["[\n", "  [\n    V,\n    K,\n    L,\n    M\n  ]", ",\n", "\n]\n"],
    ["[", r#"{"k":K,"lambda":L,"mu":M,"v":V}"#, ",", "]"],
    ["[", r#"{"id":N,"parameters":[V,K,L,M],"year":2020,"open":true}"#, ",", "]"],
    ["[", r#"{"srg":{"k":K,"lambda":L,"mu":M,"n":V},"open":true}"#, ",", "]"],
    [r#"{"version":2,"sets":["#, "[V,K,L,M]", ",", "]}"],
    ["{", r#""case N":{"v":V,"k":K,"l":L,"m":M}"#, ",", "}"],
    ["{", r#""case N":[V,K,L,M]"#, ",", "}"],
    ["{", r#""V,K,L,M":"open""#, ",", "}"],
    ["[", r#""V,K,L,M""#, ",", "]"],
    ["", r#"{"v":V,"k":K,"lambda":L,"mu":M}"#, "\n", "\n"],
    ["", "[V,K,L,M]", "\n", "\n"],
    ["sets := [ ", "[ V, K, L, M ]", ",\n  ", " ];;\n"],
    ["sets := [ ", "rec( v := V, k := K, lambda := L, mu := M )", ",\n  ", " ];\n"],
    ["sets = {", "{V, K, L, M}", ", ", "};"],
    ["no;μ;λ;k;v;year\n", "N;M;L;K;V;2021", "\n", "\n"],
    ["name\tparameters\n", "case N\t(V, K, L, M)", "\n", "\n"],
    ["Our sets\n\nv    k    lambda    mu\n", "V    K    L    M", "\n", "\n\nWe tried 3 of them in 2024.\n"],
    ["Intro.\n\n| v | k | λ | μ |\n|--|--|--|--|\n", "| V | **K** | L | M |", "\n", "\n\nSee Table 2.\n"],
    ["| Sets | Unnamed: 1 | Unnamed: 2 | Unnamed: 3 |\n|--|--|--|--|\n| v | k | a | c |\n", "| V.0 | K.0 | L.0 | M.0 |", "\n", ""],
    ["\\begin{tabular}{rrrr}\n$v$ & $k$ & $\\lambda$ & $\\mu$ \\\\ \\hline\n", "V & K & L & M", " \\\\\n", "\n\\end{tabular}\n"],
    ["<table><tr><th>&nbsp;<th>v<th>k<th>&lambda;<th>&mu;<th>r<sup>f</sup>", "<tr><td>?<td>V<td>K<td>L<td>M<td>2<sup>20</sup>", "\n", "</table>"],
    ["<html><body><ul>", "<li>(V, K, L, M)</li>", "\n", "</ul></body></html>"],
];

/// Where a set is easily missed or misread. The other sets are listed first or last, as in one of the syntaxes.
const HIDING_PLACES: [&str; 12] = [
    "Compare with srg(V, K, L, M), which exists.",
    "V,K,L,M",
    "7 V K L M",
    "Unlike (28,9,0,4), the set (V,K,\nL,M) is no worse than (50,21,4,12).",
    "28 9 0 4 V K L M",
    "28,9,0,4,\"but see (V,K,L,M)\"",
    "{K,B;1,M}",
    "Its intersection array is {K, B; 1, M} as is well known.",
    "Total,V,K,L,M",
    "V\nK\nL\nM",
    "A graph on V vertices, of degree K, with λ = L and μ = M, is known.",
    "| V | K | L | M |",
];

fn filled_in(pattern: &str, [v, k, lambda, mu]: Four, number: usize) -> String {
    let value = |letter| "VKLMNB".find(letter).map(|i| [v, k, lambda, mu, number as u64, k - lambda - 1][i]);
    pattern.chars().map(|letter| value(letter).map_or(letter.into(), |value| value.to_string())).collect()
}

fn written([before, each, between, after]: [&str; 4], sets: &[Four]) -> String {
    let sets: Vec<_> = sets.iter().zip(1..).map(|(&set, number)| filled_in(each, set, number)).collect();
    format!("{before}{}{after}", sets.join(between))
}

fn transposed(names: [&str; 4], sets: &[Four]) -> String {
    let row = |i: usize| Vec::from_iter(sets.iter().map(|set| set[i].to_string())).join(",");
    (0..4).map(|i| format!("{}{}\n", names[i], row(i))).collect()
}

#[test]
fn every_syntax_is_read_whole() {
    let all = [&RULED_OUT[..], &EXIST].concat();
    let mut wrong = vec![];
    for sets in [&all[..], &all[..1], &all[..2], &all[2..6], &all[10..]] {
        let transposed = [["v,", "k,", "λ,", "μ,"], [""; 4]].map(|names| transposed(names, sets));
        for text in SYNTAXES.map(|syntax| written(syntax, sets)).into_iter().chain(transposed) {
            wrong.extend(
                Some(read(&text))
                    .filter(|read| read.as_deref() != Ok(sets))
                    .map(|read| format!("{read:?} from {text:?}")),
            );
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn a_graph_that_exists_is_read_or_the_list_is_refused() {
    let others = prop::sample::subsequence(&RULED_OUT[..], 1..=5).prop_shuffle();
    let (syntax, place) =
        (0..SYNTAXES.len() + 2, prop::option::weighted(0.7, prop::sample::select(&HIDING_PLACES[..])));
    let cases = (others, prop::sample::select(&EXIST[..]), syntax, place, any::<prop::sample::Index>());
    let config = Config { cases: 1000, max_shrink_iters: 50, failure_persistence: None, ..Config::default() };
    let mut runner = TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    let outcome = runner.run(&cases, |(mut sets, graph, syntax, place, at)| {
        // A union of cliques is looked for only where sets are written.
        let place = place.filter(|_| graph[3] > 0);
        if place.is_none() {
            sets.insert(at.index(sets.len() + 1), graph);
        }
        let text = match SYNTAXES.get(syntax) {
            Some(&syntax) => written(syntax, &sets),
            None => {
                transposed(if syntax == SYNTAXES.len() { ["v,", "k,", "l,", "m,"] } else { [""; 4] }, &sets)
            }
        };
        let mut lines: Vec<_> = text.lines().map(String::from).collect();
        if let Some(place) = place {
            lines.insert(at.index(lines.len() + 1), filled_in(place, graph, 0));
        }
        let text = lines.join("\n");
        let read = read(&text);
        prop_assert!(read.as_ref().map_or(true, |sets| sets.contains(&graph)), "{read:?} from\n{text}");
        Ok(())
    });
    outcome.unwrap_or_else(|failure| panic!("{failure}"));
}

#[test]
fn arrays_complements_and_totals_are_understood() {
    let (petersen, complement, clebsch) = ([10, 3, 0, 1], [10, 6, 3, 4], [16, 5, 0, 2]);
    for (text, sets) in [
        ("{3,2;1,1}\n{5,4;1,2}\n", [petersen, clebsch]),
        ("{3, 2; 1, 1} and {5, 4; 1, 2}", [petersen, clebsch]),
        ("[[[3,2],[1,1]],[[5,4],[1,2]]]", [petersen, clebsch]),
        (r#"[{"name":"a","array":[[3,2],[1,1]]},{"name":"b","array":[[5,4],[1,2]]}]"#, [petersen, clebsch]),
        ("3,2;1,1\n5,4;1,2\n", [petersen, clebsch]),
        ("| v | array |\n|-|-|\n| 10 | {3,2;1,1} |\n| 16 | $\\{5,4;1,2\\}$ |\n", [petersen, clebsch]),
        ("v,k,l,m,v,k,l,m\n10,3,0,1,16,5,0,2\n", [petersen, clebsch]),
        ("v,k,l,m\n10,3,0,1\n16,5,0,2\n26,8,0,3\n", [petersen, clebsch]),
        ("v,k,l,m\n10,3,0,1\n16,5,0,2\nTotal,2,,\n", [petersen, clebsch]),
        ("v,10,16,total\nk,3,5,8\nl,0,0,0\nm,1,2,3\n", [petersen, clebsch]),
        (
            "v,k,l,m,note\n10,3,0,1,\"a [6,4] code, weights 2, 4\"\n16,5,0,2,\"see [1, 2, 3, 4]\"\n",
            [petersen, clebsch],
        ),
        ("v,k,(λ;μ)\n10,3,(0;1)\n16,5,(0;2)\n", [petersen, clebsch]),
        ("(10,3,0,1)\nAlso the graph with k=5, lambda=0, mu=2 on 16 vertices.\n", [petersen, clebsch]),
        ("v,k,l,m,k2,l2,m2\n16,6,2,2,5,0,2\n", [[16, 6, 2, 2], clebsch]),
        ("v,k,l,m\n10,3,0,1\n,6,3,4\n", [petersen, complement]),
        (
            "  v k λ μ r^f s^g comments\n! 10 3 0 1 1^5 –2^4 Petersen graph\n 6 3 4 1^4 –2^5 T(5)\n",
            [petersen, complement],
        ),
    ] {
        assert_eq!(read(text), Ok(sets.into()), "{text}");
    }
}

#[test]
fn what_may_be_misread_is_refused() {
    for (text, words) in [
        ("10,3,1,0\n", "may stand for (10, 3, 0, 1)"),
        ("<table></table>\n<p>28,9,0,4</p>\n<p>10,3,0</p>\n", "line 3: four non-negative integers"),
        (
            "v,k,f,g\n50,7,28,21\n",
            "line 2: (50, 7, 28, 21) fails the basic identities, and the table's names",
        ),
        ("v k theta tau\n50 7 2 3\n", "line 2"),
        ("v,50,10,16,27\nk,7,3,5,10\nf,28,5,10,20\ng,21,4,5,6\n", "line 1"),
        ("7 6 1 1\n", "may stand for (50, 7, 0, 1)"),
        ("{3,2,2;1,1,3}\n", "line 1"),
        ("{7,6;1,4}\n", "no intersection array"),
        ("v,k,lambda,mu\n28,9,0,4\n4t+1,2t,t-1,t\n", "line 3: four non-negative integers"),
        ("v,k,lambda,mu,year\n28,9,0,4,2020\n,3,0,1,2021\n", "line 3"),
        ("28,9,0,4\n3000000000,1,0,0\n", "line 2"),
    ] {
        assert!(read(text).is_err_and(|error| error.contains(words)), "{text}: {:?}", read(text));
    }
}
