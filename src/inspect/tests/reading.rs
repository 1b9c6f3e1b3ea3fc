//! Files as people keep them.

use crate::construct::tests::sporadic;
use crate::inspect::realise::realise;
use crate::inspect::{MatrixKind, Problem, SetReader};

/// The kind, size, dimension and angle of each set; or the problem.
pub fn inspect_with(text: &str, options: SetReader) -> String {
    inspect_file(text.as_bytes(), "", options)
}

pub fn inspect_file(bytes: &[u8], name: &str, options: SetReader) -> String {
    let verdict = |pattern: Result<_, _>| match pattern.and_then(|pattern| realise(pattern, &options)) {
        Ok(set) => {
            let signs = if set.opposite == Some(true) { " opposite" } else { "" };
            let rounded = if set.rounded { " rounded" } else { "" };
            let (kind, n) = (set.source.name(), set.lines.graph.vertices());
            format!("{kind}{signs}{rounded}: {n} in {} at {}", set.dimension(), set.lines.angle)
        }
        Err(Problem::Rejected(reason)) => format!("rejected {reason}"),
        Err(Problem::Unreadable(cause)) => format!("unreadable: {cause}"),
    };
    match options.patterns(bytes.into(), name) {
        Ok(patterns) => Vec::from_iter(patterns.into_iter().map(verdict)).join("; "),
        Err(problem) => verdict(Err(problem)),
    }
}

pub fn inspect(text: &str) -> String {
    inspect_with(text, SetReader::default())
}

fn at(angle: &str) -> SetReader {
    SetReader { angle: angle.parse().ok(), ..SetReader::default() }
}

fn table(rows: usize, columns: usize, entry: impl Fn(usize, usize) -> String) -> String {
    (0..rows).map(|i| Vec::from_iter((0..columns).map(|j| entry(i, j))).join(",") + "\n").collect()
}

/// The 28 lines with these words for the diagonal, α and −α.
fn matrix(words: [&str; 3]) -> String {
    let graph = sporadic(28).graph;
    table(28, 28, |i, j| words[if i == j { 0 } else { 1 + usize::from(graph.has_edge(i, j)) }].into())
}

/// A coordinate of the 28 vectors (3, 3, −1, …, −1).
fn coordinate(vector: usize, k: usize) -> f64 {
    let (i, j) = (0..8).flat_map(|i| (0..i).map(move |j| (i, j))).nth(vector).unwrap();
    if k == i || k == j { 3.0 } else { -1.0 }
}

#[test]
fn every_kind_is_recognised() {
    let unit = |i, k| coordinate(i, k) / 24f64.sqrt();
    for (text, kind) in [
        (matrix(["0", "1", "-1"]), "seidel"),
        (matrix(["0", "-1", "1"]), "seidel opposite"),
        (matrix(["0.0e+00", "1.0e+00", "-1.0e+00"]), "seidel"),
        (matrix(["0", "+", "-"]).replace(',', ""), "seidel"),
        (matrix(["0", "0", "1"]), "adjacency"),
        (matrix(["0", "1", "0"]).replace(',', ""), "adjacency opposite"),
        (matrix(["1", "1/3", "-1/3"]), "gram"),
        (matrix(["3", "1", "-1"]), "gram"),
        (matrix(["1", "0.33", "-0.33"]), "gram rounded"),
        (matrix(["1.0", "0.3333333333333333", "-0.3333333333333334"]), "gram rounded"),
        (table(28, 8, |i, k| coordinate(i, k).to_string()), "vectors"),
        (table(28, 8, |i, k| format!("{}/{}", coordinate(i, k), i + 1)), "vectors"),
        (table(9, 28, |k, i| if k < 8 { coordinate(i, k) } else { 0.0 }.to_string()), "columns"),
        (table(28, 8, |i, k| unit(i, k).to_string()), "vectors rounded"),
        (table(28, 8, |i, k| format!("{:.4}", unit(i, k))), "vectors rounded"),
        (format!(">>graph6<<{}\n", sporadic(28).graph.graph6()), "graph6"),
    ] {
        assert_eq!(inspect(&text), format!("{kind}: 28 in 7 at 1/3"), "{text}");
    }
}

#[test]
fn every_syntax_gives_the_same_set() {
    for text in [
        "0 -1 -1\n-1 0 -1\n-1 -1 0",
        "# a comment\n\n0, -1, -1,\n-1, 0, -1,\n−1, −1, 0\n,,\n",
        "sep=;\nMy set (3 lines);;\n0;-1,0;-1\n-1;0;-1\n-1;-1;0",
        "\"\",\"V1\",\"V2\",\"V3\"\n\"a\",0,-1,-1\n\"b\",-1,0,-1\n\"c\",-1,-1,0",
        "3 3\n0\t-1\t-1\n-1\t0\t-1\n-1\t-1\t0",
        "0 & -1 & -1 \\\\\n-1 & 0 & -1 \\\\\n-1 & -1 & 0",
        r#"{"name": "triangle", "seidel": [[0, -1, "-1"], [-1, 0, -1], [-1, -1, 0]], "size": [3, 3]}"#,
        "[ 0 -1 -1]\n[-1  0 -1]\n[-1 -1  0]",
        "matrix(ZZ, [(0, -1, -1), (-1, 0, -1), (-1, -1, 0)])",
        "S := [ [ 0, -1, -\\\n1 ], [ -1, 0, \n -1 ], [ -1, -1, 0 ] ];;",
        "(* 3 lines *)\nOut[7]= {{0, -1, -1}, {-1, 0, -1}, {-1, -1, 0}}",
        "array([[ 0., -1., -1.],\n       [-1.,  0., -1.],\n       [-1., -1.,  0.]], dtype=float32)",
        "S = [0 -1 -1; -1 0 -1; -1 -1 0];",
        "S = [0 -1 -1\n     -1 0 -1\n     -1 -1 0];",
    ] {
        assert_eq!(inspect(text), "seidel: 3 in 2 at 1/2", "{text}");
    }
    let indexed = ",0,1,2\n0,1,1,1\n1,1,-1,-1\n2,-1,1,-1\n3,-1,-1,1";
    assert_eq!(inspect(indexed), "vectors: 4 in 3 at 1/3");
}

#[test]
fn a_fault_is_named() {
    let pentagon = "0 1 0 0 1\n1 0 1 0 0\n0 1 0 1 0\n0 0 1 0 1\n1 0 0 1 0";
    let icosahedron = "0 1 1.618034\n0 -1 1.618034\n1 1.618034 0\n-1 1.618034 0\n1.618034 0 1\n1.618034 0 -1";
    let bent =
        |by: f64| table(28, 8, |i, k| (coordinate(i, k) + if i + k == 0 { by } else { 0.0 }).to_string());
    let flipped = matrix(["0", "1", "-1"]).replacen("0,1", "0,-1", 1).replacen("\n1,0", "\n-1,0", 1);
    for (text, fault) in [
        ("", "unreadable: it holds no matrix"),
        ("0 1 1\n1 0\n1 1 0", "unreadable: line 2: row 2 has length 2, but others have 3"),
        ("0,1,1\n1,,1\n1,1,0", "unreadable: line 2: entry (2, 2) is empty"),
        ("0 1 1\n1 0 1/0\n1 1 0", "unreadable: line 2: entry (2, 3) is \"1/0\""),
        ("#REF!,1,1\n1,0,1\n1,1,0", "unreadable: line 1: entry (1, 1) is \"#REF!\""),
        ("[[0, 1], [1, 0]", "unreadable: line 1: a bracket is never closed"),
        ("[[0, -1], ..., [-1, 0]]", "\"...\" stands between the rows"),
        ("[[0, -1], [-1, 0]]\n[[0, 1], [1, 0]]", "it holds 2 matrices"),
        ("{{1, 1/Sqrt[5]}, {1/Sqrt[5], 1}}", "square roots cannot be read"),
        ("0 1 1\n1 0 1\n1 1 0", "give --kind seidel or --kind adjacency"),
        ("3 1 1\n1 3 1\n1 1 3", "give --kind gram or --kind vectors"),
        ("0 1 -1\n1 0 1\n1 1 0", "not symmetric: entry (1, 3) is -1, but entry (3, 1) is 1"),
        ("0 2 -1\n2 0 1\n-1 1 0", "entry (1, 2) is 2, but must be 1 or -1"),
        ("1 1/4 1/3\n1/4 1 1/3\n1/3 1/3 1", "not equiangular: the pair (1, 2) has the cosine ±1/4"),
        ("1 0.21 0.2\n0.21 1 0.2\n0.2 0.2 1", "the pair (1, 2) has the cosine ±0.210000"),
        ("1 0\n0 1", "the common cosine is ±0"),
        ("1 1 1\n0 0 0\n1 -1 1\n1 1 -1", "vector 2 has the squared length 0"),
        (&table(8, 28, |k, i| coordinate(i, k).to_string()), "give --kind vectors or --kind columns"),
        (&bent(1.0), "not equiangular: the pair (1, "),
        (&bent(0.01234), "not equiangular: the pair (1, "),
        (&matrix(["1", "-1/3", "1/3"]), "not realisable at 1/3: the Gram matrix of lines "),
        (&flipped, "not realisable at 1/3: the Gram matrix of lines 1, 2, "),
        (pentagon, "the angle 1/√5 is irrational, which is out of scope"),
        (icosahedron, "the angle 1/√5 is irrational, which is out of scope"),
        ("1 1 0\n1 0 0", "the angle √(1/2) is irrational, which is out of scope"),
        ("B?", "the lines are independent at every angle"),
    ] {
        let found = inspect(text);
        assert!(found.contains(fault), "{text}\n{found}");
    }
}

#[test]
fn flags_settle_what_the_file_leaves_open() {
    let ones = "0 1 1\n1 0 1\n1 1 0";
    let kind = |kind| SetReader { kind: Some(kind), ..SetReader::default() };
    assert_eq!(inspect_with(ones, kind(MatrixKind::Adjacency)), "adjacency: 3 in 2 at 1/2");
    assert_eq!(inspect_with(ones, kind(MatrixKind::Vectors)), "vectors: 3 in 3 at 1/2");
    assert_eq!(inspect_with("Bw", at("1/5")), "graph6: 3 in 3 at 1/5");
    assert!(inspect_with("D~{", at("1/3")).ends_with("lines 1, 2, 3, 4, 5 is not positive semidefinite"));
    assert!(inspect_with(&matrix(["3", "1", "-1"]), at("1/5")).ends_with("the angle is 1/3, not 1/5"));
    let standard = SetReader { opposite_signs: Some(false), ..SetReader::default() };
    assert_eq!(inspect_with(&matrix(["0", "-1", "1"]), standard), "seidel: 28 in 21 at 1/9");
}

#[test]
fn decimals_are_exact_only_where_they_are_plain() {
    assert_eq!(inspect("1 0.2\n0.2 1"), "gram: 2 in 2 at 1/5");
    assert_eq!(inspect("1 0.142857\n0.142857 1"), "gram rounded: 2 in 2 at 1/7");
    assert!(inspect("1 0.447214\n0.447214 1").contains("is no simple fraction"));
    assert_eq!(inspect_with("1 0.447\n0.447 1", at("0.447")), "gram: 2 in 2 at 447/1000");
}
