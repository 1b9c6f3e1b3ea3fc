//! Graphs as lists of neighbours.

use super::reading::inspect;

const PETERSEN: [[usize; 3]; 10] = [
    [8, 9, 10],
    [6, 7, 10],
    [5, 7, 9],
    [5, 6, 8],
    [3, 4, 10],
    [2, 4, 9],
    [2, 3, 8],
    [1, 4, 7],
    [1, 3, 6],
    [1, 2, 5],
];

/// A row for each vertex `#`, with its neighbours for `@`. The vertices are numbered from `first`.
fn lists(row: &str, comma: &str, first: usize, keeps: fn(usize, usize) -> bool) -> Vec<String> {
    let list = |(i, all): (usize, [usize; 3])| {
        let others = all.iter().filter(|&&j| keeps(i, j)).map(|j| (j + first - 1).to_string());
        row.replace('#', &(i + first - 1).to_string()).replace('@', &Vec::from_iter(others).join(comma))
    };
    (1..).zip(PETERSEN).map(list).collect()
}

#[test]
fn every_form_gives_the_petersen_graph() {
    for [start, row, comma, between, end] in [
        ["", "#: @", " ", "\n", ""],
        ["The Petersen graph\n", "# : @;", " ", "\n", ""],
        ["", "#: @", ", ", "\n", ""],
        ["", " #    @", " ", "\n", ""],
        ["vertex,a,b,c\n", "#,@", ",", "\n", ""],
        ["", "@", " ", "\n", ""],
        ["", "#: [@]", ", ", "\n", ""],
        ["10\n", "@", " ", "\n", ""],
        ["10 15\n", "@", " ", "\n", ""],
        ["", "v#: v@", " v", "\n", ""],
        ["G = Graph({", "#: [@]", ", ", ", ", "})"],
        [r"\begin{tabular}{cc} v & neighbours \\", r"# & @ \\", ", ", "\n", r"\end{tabular}"],
        ["g = {", "#: [@]", ", ", ", ", "}"],
        ["{\"n\": 10, \"neighbours\": {", "\"#\": [@]", ", ", ", ", "}}"],
        ["{", "# -> {@}", ", ", ", ", "}"],
        ["L := [ ", "[ @ ]", ", ", ",\n", " ];;"],
        ["| v | neighbours |\n|-|-|\n", "| # | @ |", ", ", "\n", ""],
    ] {
        for first in [0, 1] {
            let text = format!("{start}{}{end}", lists(row, comma, first, |_, _| true).join(between));
            assert_eq!(inspect(&text), "neighbours: 10 in 5 at 1/3", "{text}");
        }
    }
    for row in ["# @", "#: @"] {
        let each_edge_once = lists(row, " ", 0, |i, j| i < j).join("\n");
        assert_eq!(inspect(&each_edge_once), "neighbours: 10 in 5 at 1/3", "{each_edge_once}");
    }
}

#[test]
fn lists_that_are_no_graph_are_not_read_as_one() {
    for row in ["#: @", "# @"] {
        let text = lists(row, " ", 1, |_, _| true).join("\n");
        let found = inspect(&text.replacen("8 9 10", "7 9 10", 1));
        assert!(found.ends_with("1 lists 7, but 7 does not list 1"), "{found}");
        for wrong in ["8 9 11", "8 9 9", "1 9 10", "8 9 x"] {
            assert!(!inspect(&text.replacen("8 9 10", wrong, 1)).starts_with("neighbours"), "{wrong}");
        }
    }
    assert!(inspect("1 2\n2 3\n3 4\n4 1").contains("a list of edges"));
}
