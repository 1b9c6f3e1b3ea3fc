//! One set in many layouts, and what must never be dropped around it.

use super::reading::{inspect, inspect_file, inspect_with};
use crate::inspect::{MatrixKind, SetReader};
use crate::read::tests::sheets;

const SIX: &str = "seidel: 6 in 4 at 1/3";
const TETRAHEDRON: &str = "vectors: 4 in 3 at 1/3";

/// The Seidel matrix of six points in cliques of this size, with `comma` between entries and `between` between rows.
fn cliques(size: usize, comma: &str, between: &str) -> String {
    let entry = |i: usize, j: usize| {
        if i == j {
            "0"
        } else if i / size == j / size {
            "-1"
        } else {
            "1"
        }
    };
    Vec::from_iter((0..6).map(|i| Vec::from_iter((0..6).map(|j| entry(i, j))).join(comma))).join(between)
}

/// Puts in the matrix of three edges: `LIST` as nested lists, `FLAT` as one, and so on.
fn filled(template: &str) -> String {
    let typed = cliques(2, "), np.int64(", ")], [np.int64(");
    [
        ("LIST", format!("[[{}]]", cliques(2, ", ", "], ["))),
        ("BRACES", format!("{{{{{}}}}}", cliques(2, ", ", "},\n {"))),
        ("TYPED", format!("[[np.int64({typed})]]")),
        ("FLAT", cliques(2, ", ", ", ")),
        ("WRAPPED", cliques(2, ", ", ", ").replacen(", ", ",\n", 7)),
        ("COLUMN", cliques(2, "\n", "\n")),
        ("TABLE", cliques(2, " ", "\n")),
        ("TRIANGLES", cliques(3, " ", "\n")),
        ("PRINTED", format!("[{}]", cliques(2, " ", "]\n["))),
        ("CONTINUED", cliques(2, " ", "; ...\n")),
        ("HTML", cliques(2, "<td>", "<tr><td>")),
        ("BARS", cliques(2, "** | **", "** |\n| **")),
        ("TEX", cliques(2, " & ", " \\\\\n")),
    ]
    .iter()
    .fold(template.into(), |text: String, (mark, matrix)| text.replace(mark, matrix))
}

/// Texts that hold the six lines.
pub fn layouts() -> Vec<String> {
    let block = |columns: std::ops::Range<usize>, label: &str| -> String {
        let row =
            |row: &str| format!("{label} {}\n", Vec::from_iter(row.split(' '))[columns.clone()].join(" "));
        cliques(2, " ", "\n").lines().map(row).collect()
    };
    let templates = [
        r#"{"S": LIST, "checks": {"spectrum": [[-3, 2], [1, 3]], "angle": "1/sqrt(9) #1"}}"#,
        r#"{"facts": {"factors": [["t + 3", 2], ["t - 1", 3]]}, "S": LIST}"#,
        r#"{"factors": [["t + 3", 2], ["t - 1", 3]], "mine": LIST, "size": [6, 6]}"#,
        r#"{"spectrum": [[-3, 2], [1, 3]], "n": 6, "seidel_matrix": [FLAT]}"#,
        r#"{"matrix": "LIST"}"#,
        "S := Matrix(Integers(), 6, 6, [FLAT]); // three edges",
        "/* Magma */ S := MatrixAlgebra(Rationals(), 6) ! [ RationalField() |\nWRAPPED ];",
        "sage: S = matrix(QQ, 6, [FLAT])",
        "sage: S\nPRINTED",
        "sage: S = LIST\nsage: S = matrix(S)\nsage: S.rank()",
        "Matrix(IntegerRing(), 6, 6, \\[ WRAPPED ])",
        "np.array(LIST).astype(int)",
        "S = [CONTINUED]% signs",
        "See [1, 2] and [3, 4].\n$S = \\begin{pmatrix} TEX \\end{pmatrix}$, that is $S = J - I - 2A$.",
        "gap> S := rec( size := 6, mat := LIST );;",
        "Out[3]//MatrixForm= BRACES",
        "s = BRACES // MatrixForm",
        "import numpy as np\nS = np.array(LIST, dtype=float)  # signs\nprint(S.shape)",
        "TYPED",
        "S = [ ...\nCONTINUED]; % signs",
        "S <- matrix(c(FLAT), nrow = 6)",
        "\\[ S = \\begin{bmatrix}\nTEX\n\\end{bmatrix} \\]",
        "A well-known matrix:\n\\begin{equation}\\label{s}\nS =\n\\left(\\begin{array}{rr|rrrr}\nTEX \\\\ \\hline\n\\end{array}\\right).\n\\end{equation}",
        "\\begin{tabular}{cccccc}\n\\hline\nTEX \\\\\n\\end{tabular}",
        "[WRAPPED]",
        "FLAT",
        "COLUMN",
        "S =\n\nTABLE\n",
        "<h1>Three edges</h1><table><tr><td>HTML</table>",
        "<pre>\nTABLE\n</pre>",
        "| a | b |\n|---|---|\n| n | 6 |\n\n```\nTABLE\n```",
        "| a | b | c | d | e | f |\n|-|-|-|-|-|-|\n| **BARS** |",
        "6×6 Matrix{Int64}:\nTABLE",
    ];
    let mut texts = Vec::from(templates.map(filled));
    texts.extend([
        format!(
            "S =\n\n  Columns 1 through 4\n\n{}\n  Columns 5 and 6\n\n{}",
            block(0..4, ""),
            block(4..6, "")
        ),
        format!("[,1] [,2] [,3] [,4]\n{}[,5] [,6]\n{}", block(0..4, "[1,]"), block(4..6, "[1,]")),
        (1..).zip(cliques(2, ",", "\n").lines()).map(|(i, row)| format!("{i},{row}\n")).collect(),
        format!("%%MatrixMarket matrix array integer general\n% signs\n6 6\n{}", cliques(2, "\n", "\n")),
    ]);
    texts
}

fn notes(text: &str) -> String {
    match SetReader::new().patterns(text.into(), "").as_deref() {
        Ok([Ok(pattern)]) => pattern.notes.join("; "),
        other => panic!("{text}\n{other:?}"),
    }
}

#[test]
fn every_layout_gives_the_six_lines() {
    let wrong = layouts().into_iter().map(|text| (inspect(&text), text)).filter(|(found, _)| found != SIX);
    assert_eq!(Vec::from_iter(wrong), []);
    for text in [
        "%%MatrixMarket matrix coordinate integer symmetric\n6 6 3\n2 1 1\n4 3 1\n6 5 1",
        "%%MatrixMarket matrix coordinate unsigned-integer symmetric\n6 6 3\n2 1 1\n4 3 1\n6 5 1",
        "%%MatrixMarket matrix coordinate pattern symmetric\n6 6 3\n2 1\n4 3\n6 5",
    ] {
        assert_eq!(inspect(text), "adjacency: 6 in 4 at 1/3");
    }
    assert_eq!(
        inspect(r#"{"S": ["0--", "-0-", "--0"], "spectrum": [[-2, 1], [1, 2]]}"#),
        "seidel: 3 in 2 at 1/2"
    );
    for text in [
        "1 (1, 1, 1)\n2 (1, -1, -1)\n3 (-1, 1, -1)\n4 (-1, -1, 1)",
        "  0 1 2\n0 1 1 1\n1 1 -1 -1\n2 -1 1 -1\n3 -1 -1 1",
        r#"[{"x": 1, "y": 1, "z": 1}, {"x": 1, "y": -1, "z": -1}, {"x": -1, "y": 1, "z": -1}, {"x": -1, "y": -1, "z": 1}]"#,
        "x,y,z,name\n1,1,1,a\n1,-1,-1,b\n-1,1,-1,c\n-1,-1,1,d",
        r"\begin{array}{c|ccc} & x & y & z \\ a&1&1&1 \\ b&1&-1&-1 \\ c&-1&1&-1 \\ d&-1&-1&1 \end{array}",
    ] {
        assert_eq!(inspect(text), TETRAHEDRON, "{text}");
    }
    let gram = r"\begin{pmatrix} 1 & - \frac{1}{2} \\ -\tfrac12 & \phantom{-}1 \end{pmatrix}";
    assert_eq!(inspect(gram), "gram: 2 in 2 at 1/2");
}

#[test]
fn rows_may_be_numbered_in_any_syntax() {
    let vectors = "1 1 1\n1 -1 -1\n-1 1 -1\n-1 -1 1";
    for (matrix, set) in [(&*cliques(2, " ", "\n"), SIX), (vectors, TETRAHEDRON)] {
        for [start, comma, between, end] in [
            ["", " ", "\n", ""],
            ["", ",", "\n", ""],
            ["[[", ", ", "], [", "]]"],
            ["[", " ", "]\n[", "]"],
            ["S = [", " ", "; ", "];"],
            [r"\begin{array}{r|rrr}", " & ", r" \\ ", r"\end{array}"],
            [r"\begin{tabular}{r|rrr}", " & ", r" \\ ", r"\end{tabular}"],
            ["<table><tr><td>", "<td>", "<tr><td>", "</table>"],
        ] {
            for (form, first) in [("# ROW", 1), ("# ROW", 0), ("ROW #", 1), ("# ROW #", 1), ("#.0 ROW", 0)] {
                let row = |(i, row): (usize, &str)| {
                    form.replace('#', &i.to_string()).replace("ROW", row).replace(' ', comma)
                };
                let text = format!(
                    "{start}{}{end}",
                    Vec::from_iter((first..).zip(matrix.lines()).map(row)).join(between)
                );
                assert_eq!(inspect(&text), set, "{text}");
                assert!(notes(&text).contains("column is taken as labels"), "{text}");
            }
        }
    }
    assert_eq!(
        inspect(r#"{"1": [1, 1, 1], "2": [1, -1, -1], "3": [-1, 1, -1], "4": [-1, -1, 1]}"#),
        TETRAHEDRON
    );
    assert_eq!(inspect("1: 1 1 1\n2: 1 -1 -1\n3: -1 1 -1\n4: -1 -1 1"), TETRAHEDRON);
    assert_eq!(inspect("1 1 1 (1)\n1 -1 -1 (2)\n-1 1 -1 (3)\n-1 -1 1 (4)"), TETRAHEDRON);
    // Here the column that counts is a coordinate.
    assert_eq!(inspect("1 1 1\n2 -2 -2\n3 -3 3\n4 4 -4"), TETRAHEDRON);
    assert!(
        inspect("1 1 1 1\n2 1 -1 -1\n3 -1 1 -1\n4 -1 -1 2").starts_with("rejected as vectors in rows (4×3)")
    );
}

#[test]
fn a_spreadsheet_holds_a_matrix() {
    let matrix = cliques(2, " ", "\n");
    let rows = Vec::from_iter(matrix.lines().map(|row| Vec::from_iter(row.split(' '))));
    for bytes in [sheets::xlsx(&[("S", &sheets::excel_rows(&rows))]), sheets::ods(&sheets::open_rows(&rows))]
    {
        assert_eq!(inspect_file(&bytes, "", SetReader::new()), SIX);
    }
}

#[test]
fn an_expression_is_refused() {
    let templates = [
        "G = np.eye(6) + 0.2*np.array(LIST)",
        "-LIST",
        "S = - LIST",
        "S = -np.array(LIST)",
        "S = np.array(-LIST)",
        "S = np.linalg.inv(np.array(LIST))",
        "G = (np.eye(6) +\n  np.array(LIST))",
        "G = I +\nLIST",
        "G = LIST\n  + I",
        "G += LIST",
        "A = np.array(LIST) % 2",
        "S = np.array(LIST).T",
        "S = LIST\nS = -S",
        "S = LIST\nS *= -1",
        ">>> S = LIST\n>>> S*=-1",
        "5 BRACES",
        "S = LIST\nS[0, 1] = 1",
        "S = LIST\nS[0][1] = 1",
        "S = [CONTINUED]';",
        "S = -[CONTINUED];",
        "S := -Matrix(Integers(), 6, 6, [FLAT]);",
        "S := -M ! [FLAT];",
        "Transpose[BRACES]",
        "BRACES // Inverse",
        "IdentityMatrix[6] + BRACES/5",
        "$G = I + \\frac{1}{5}\n\\begin{pmatrix}\nTEX\n\\end{pmatrix}$",
        "$\\begin{pmatrix}\nTEX\n\\end{pmatrix}^{-1}$",
        "G = I + 0.2 *\nTABLE",
        "1.0e-03 *\n\nTABLE",
        "(1, 1, 1)\n(1, -1, -1)\n2 + (-1, 1, -1)",
    ];
    let found = templates.map(|template| (template, inspect(&filled(template))));
    let is_refused =
        |found: &str| found.starts_with("unreadable") && found.contains("expressions are not evaluated");
    assert_eq!(
        Vec::from_iter(found.iter().filter(|(_, found)| !is_refused(found))),
        [] as [&(&str, String); 0]
    );
}

#[test]
fn what_is_left_out_is_named() {
    for (template, note) in [
        ("(3,3,-1,-1,-1,-1,-1,-1)\n(3,-1,3,-1,-1,-1,-1,-1)\nand all rearrangements", "line 3 of the file"),
        ("minus LIST", "\"minus\" on line 1 is taken as a remark"),
        ("I - G = LIST", "\"I - G\" on line 1"),
        ("S = LIST\nG = I + S/5", "line 2 of the file"),
        (
            r#"{"S": LIST, "spectrum": [[-3, 2], [1, 3]]}"#,
            "read: \"S\" 6×6 at line 1; left out: \"spectrum\" 2×2",
        ),
        ("1 1 1\n1 -1 -1\n\n-1 1 -1\n-1 -1 1", "are taken as one matrix"),
    ] {
        let notes = notes(&filled(template));
        assert!(notes.contains(note), "{template}\n{notes}");
    }
    assert!(
        inspect("Title\n1 1 1\n1 0 0\n0 1 0\n1 2 1\n1 0 0")
            .ends_with("[line 1 of the file is taken as a heading or a remark]")
    );
}

#[test]
fn no_row_of_data_passes_for_a_heading() {
    for first in ["a & b,1,1,1", "a; b | c,1,1,1", "vector #1,1,1,1", "2nd,1,1,1", "\"a, b\",1,1,1"] {
        let text = format!("name,x,y,z\n{first}\nc,1,-1,-1\nd,-1,1,-1\ne,-1,-1,1");
        assert_eq!(inspect(&text), TETRAHEDRON, "{text}");
    }
    assert_eq!(inspect("the very first of the vectors 1 1 1\nb 1 -1 -1\nc -1 1 -1\nd -1 -1 1"), TETRAHEDRON);
    let vectors = SetReader { kind: Some(MatrixKind::Vectors), ..SetReader::default() };
    assert_eq!(inspect_with("1 2 3 4\n4 3 2 1", vectors), "vectors: 2 in 2 at 2/3");
    for last in ["nan nan nan", "...", "x y z\n-1 -1 1"] {
        assert!(inspect(&format!("1 1 1\n1 -1 -1\n-1 1 -1\n{last}")).starts_with("unreadable"), "{last}");
    }
}

#[test]
fn several_matrices_need_a_choice_and_graphs_get_a_verdict_each() {
    let pick = |pick: &str| SetReader { pick: Some(pick.into()), ..SetReader::default() };
    let triangles = "seidel: 6 in 5 at 1/5";
    for template in [
        "TABLE\n\nTRIANGLES",
        "TABLE\nTRIANGLES",
        "6\nTABLE\n6\nTRIANGLES",
        "First\nTABLE\nSecond\nTRIANGLES",
        "S = LIST\nT = [TRIANGLES]",
    ] {
        let text = filled(template);
        assert!(inspect(&text).starts_with("unreadable: it holds 2 matrices"), "{template}");
        assert_eq!(inspect_with(&text, pick("2")), triangles, "{template}");
        assert_eq!(inspect_with(&text, pick("all")), format!("{SIX}; {triangles}"), "{template}");
        assert!(inspect_with(&text, pick("3")).starts_with("unreadable"), "{template}");
    }
    assert_eq!(inspect_with(&filled("S = LIST\nT = [TRIANGLES]"), pick("T")), triangles);

    for text in ["1 1 1\n1 -1 -1\n-1 1 -1\n-1 -1 1\n\n".repeat(2), "4 1 1\n1 4 1\n1 1 4\n".repeat(2)] {
        assert!(inspect(&text).starts_with("unreadable: it holds 2 matrices"), "{text}");
    }

    let packed = |size| {
        cliques(size, " ", "\n").replace("-1", "x").replace('1', "0").replace('x', "1").replace(' ', "")
    };
    let both = "adjacency: 6 in 4 at 1/3; adjacency: 6 in 5 at 1/5";
    assert_eq!(inspect(&format!("{}\n\n{}", packed(2), packed(3))), both);
    assert_eq!(inspect("E`?G\nEwCW"), both.replace("adjacency", "graph6"));
    assert_eq!(inspect_with("E`?G\nEwCW", pick("2")), "graph6: 6 in 5 at 1/5");
    assert!(
        inspect("Bw\nEw").ends_with("; unreadable: line 2: not graph6: the length does not fit 6 vertices")
    );
}

#[test]
fn a_flat_list_of_vectors_needs_their_length() {
    let flat = "1 1 1 1 -1 -1 -1 1 -1 -1 -1 1 ".replace(' ', "\n");
    let named = |text: &str, name| inspect_file(text.as_bytes(), name, SetReader::new());
    let of_length = |d| SetReader { coordinates: std::num::NonZeroUsize::new(d), ..SetReader::default() };
    assert!(inspect(&flat).contains("give the length of a vector with --dim"));
    assert!(named(&flat, "3x5.txt").contains("--dim"));
    assert!(inspect_with(&flat, of_length(5)).contains("12 entries do not make vectors of length 5"));
    assert_eq!(inspect_with(&flat, of_length(3)), TETRAHEDRON);
    assert_eq!(named(&flat, "matrix-3x4.txt"), TETRAHEDRON);
    assert_eq!(named(&(flat.clone() + &"0\n".repeat(12)), "3x4_etf.txt"), TETRAHEDRON);
    assert!(named(&flat.repeat(2), "3x4_etf.txt").contains("complex vectors cannot be read"));
}

#[test]
fn another_format_is_named() {
    for (text, cause) in [
        ("1 2\n3 4\n5 6", "a list of edges"),
        ("{\"edges\": [[0, 1], [2, 3], [4, 5]]}", "a list of edges"),
        ("2 1 -1\n3 1 1\n3 2 1\n4 1 1", "a sparse matrix's entries"),
        (":Fa@x^", "sparse6"),
        (
            "%%MatrixMarket matrix array complex general\n1 1\n1 0",
            "MatrixMarket's \"matrix array complex general\"",
        ),
        (
            "%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 1",
            "announces 2 entries, but the file has 1",
        ),
        ("%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n1 2 1\n2 1 0", "given twice"),
        ("Matrix(QQ, 2, 3, [1, 2, 3, 4])", "a 2×3 matrix is given 4 entries"),
        ("[[1 1 1]\n ...\n [1 -1 -1]]", "\"...\" stands between the rows"),
    ] {
        let found = inspect(text);
        assert!(found.starts_with("unreadable") && found.contains(cause), "{text}\n{found}");
    }
}

#[test]
#[ignore = "slow"]
fn each_limit_is_named() {
    let long = |i: u64| format!("{}/{}", 3 * 10u64.pow(17) + i * i, 10u64.pow(17) + 2 * i + 1);
    let fractions = |entry: &dyn Fn(u64, u64) -> String| {
        Vec::from_iter((0..3).map(|i| Vec::from_iter((0..200).map(|k| entry(i, k))).join(" "))).join("\n")
    };
    for (text, limit) in [
        ("1 0\n".repeat(2001), "a 2001×2 matrix is beyond the limit of 2000"),
        ("%%MatrixMarket matrix coordinate real general\n99999 99999 0".into(), "beyond the limit of 2000"),
        ("1\n".repeat(1_000_001), "the limit of 1000000 rows"),
        ("01".repeat(2_500_001), "the limit of 5000000 entries"),
        ("[".repeat(33) + "1", "the limit of 32 brackets"),
        ("Bw\n".repeat(10_001), "the limit of 10000 sets in one call"),
        ("Bw\n".repeat(100_001), "the limit of 100000 graphs"),
        // Nearly equiangular: each vector has another fifth of its signs changed.
        (fractions(&|i, k| format!("{}{}", if k % 5 == i { "-" } else { "" }, long(k))), "the limit on work"),
    ] {
        let found = inspect(&text);
        assert!(found.starts_with("unreadable") && found.contains(limit), "{limit}\n{found}");
    }
}
