//! Each form of table, beside the near-misses that must be refused.

use super::*;
use crate::read::DecimalMark;

#[test]
fn every_spelling_of_a_long_table_gives_the_same_entries() {
    for (extension, text) in [
        ("csv", "dimension,angle,bound\n61,1/5,279\n100,1/7,1128"),
        (
            "csv",
            "Bounds, 2024\n# a comment\n\nDIM, Alpha, Upper Bound\n,,\n61,0.2,279.5\n100,1/7,\"1,128\"\nSource: ours",
        ),
        ("csv", "sep=;\nd;α;N\n61;0,2;279,5\n100;1/7;1 128"),
        ("csv", ",bound,n,cos\n0,279,61,1/5\n1,1128.0,100.0,1/7"),
        ("csv", "r,a,N\n61,5,≤ 279\nr,a,N\n100,7,1128*"),
        ("csv", "r,angle,bound,note\n61,1/5,279,\"two\nlines\"\n100,1/7,1128 [3],d"),
        ("tsv", "r\tangle\tbound\n61\t1/5\t279\n100\t1/7\t1,128"),
        ("txt", "# r angle bound\n61  1/5  279\n100 1/7 1128"),
        (
            "txt",
            "Bounds in dimension 61\n  r  common angle  upper bound  note\n---  ----\n 61           1/5          279\n100           1/7        1,128  see below",
        ),
        ("txt", "  r  1/5   1/7\n 61  279\n100       1128"),
        ("txt", "    r angle bound\n1  61   1/5   279\n2 100   1/7  1128"),
        ("txt", "r angle upper bound\n61 1/5 279\n100 1/7 1128\nFrom our papers of 2023 and 2024"),
        ("txt", "r angle bound\nr=61 1/5 279\nr=100 1/7 1128"),
        ("txt", "r angle bound note\n61 1/5 279 as in the paper\n100 1/7 1128"),
        ("txt", "r 61\nangle 1/5\nbound 279\n\nr 100\nangle 1/7\nbound 1128"),
        (
            "txt",
            "+-----+---+\n| r | α | bound |\n+=====+===+\n| 61 | 1/5 | 279 |\n| 100 | 1/7 | 1128 |\n+-----+---+",
        ),
        ("txt", "┌───┬───┐\n│ r │ α │ bound │\n│ 61 │ 1/5 │ 279 │\n│ 100 │ 1/7 │ 1128 │\n└───┴───┘"),
        ("json", r#"[{"r": 61, "angle": "1/5", "bound": 279}, {"bound": 1128, "angle": "1/7", "r": 100}]"#),
        (
            "tex",
            r"\[\begin{array}{cc} a & b \\ 1 & 2 \end{array} \begin{array}{ccc} r & N_5(r) & N_{1/7}(r) \\ 61 & 279 \\ 100 && 1128 \end{array}\]",
        ),
        ("csv", "r,1/5,α = 1/7\n61,279,–\n100,,1128"),
        ("csv", ",1/5,1/7\n61,279,\n100,n/a,1128"),
        ("csv", "r,61,100\nangle,1/5,1/7\nbound,279,1128"),
        ("csv", "angle,1/5,1/7\nr,61,100\nbound,279,1128"),
        ("csv", "α \\ r,61,100\n1/5,279,\n1/7,,1128"),
        ("csv", "angle,r,bound,angle,r,bound\n1/5,61,279,1/7,100,1128"),
        (
            "md",
            "Text.\n\n| $r$ | $\\alpha$ | bound |\n|--:|:-:|---|\n| 61 | $\\frac15$ | **279** |\n\n| 100 | `1/7` | [1128](x) |",
        ),
        ("md", "r | angle | bound\n--|--|--\n61 | 1/5 | 279\n100 | 1/7 | 1128\n\n```\n| a | b |\n|-|-|\n```"),
        (
            "tex",
            r"$r$ & $\alpha$ & $N_\alpha(r)$ \\ 61 & $\tfrac{1}{5}$ & \textbf{279} \\[2pt] 100 & 1/7 & $1{,}128^\dagger$",
        ),
        (
            "tex",
            r"\begin{tabular}[t]{@{}r*{2}{c}@{}} \toprule \multirow{2}{*}{$r$} & \multicolumn{2}{c}{angle} \\
              \cmidrule(lr){2-3} & $1/5$ & $1/7$ \\ \midrule 61 & 279\footnote{a & b} & --- \\ % 62 & 1 & 1 \\
              100 & & 1\,128~\cite{x} \\ \bottomrule \end{tabular}",
        ),
    ] {
        assert_eq!(read(extension, text), "N(61, 1/5) ≤ 279; N(100, 1/7) ≤ 1128", "{text}");
    }
}

#[test]
fn ranges_pairs_and_products_are_expanded() {
    for (text, entries) in [
        ("r,bound\n47–48,1128\n\"3, 4\",6", "N(47) ≤ 1128; N(48) ≤ 1128; N(3) ≤ 6; N(4) ≤ 6"),
        ("r,N(r)\n18,57--59\n19,≥ 72\n20,90–?", "N(18) ≥ 57; N(18) ≤ 59; N(19) ≥ 72; N(20) ≥ 90"),
        ("r;bound\n25 ≤ n ≤ 26;276\n26 < r < 28;276", "N(25) ≤ 276; N(26) ≤ 276; N(27) ≤ 276"),
        (
            "r;bound\n8,…,9;28\nd = 10, 11, ..., 12;28",
            "N(8) ≤ 28; N(9) ≤ 28; N(10) ≤ 28; N(11) ≤ 28; N(12) ≤ 28",
        ),
        ("r,lower\n167–221,344–440", "N(167) ≥ 344; N(221) ≥ 440"),
        ("r,lower,upper\n18,56.2,59.9", "N(18) ≥ 57; N(18) ≤ 59"),
        ("r,bound\n44,422.400\n44,2112/5", "N(44) ≤ 422; N(44) ≤ 422"),
        ("n,N\n4.4e+01,4.224E2", "N(44) ≤ 422"),
        ("r,angle,bound\n44,all,422\n44,,422", "N(44) ≤ 422; N(44) ≤ 422"),
        ("r,beta,gamma,bound\n61,−5/13,1/13,146", "s(61, 1/13, -5/13) ≤ 146"),
        ("r;products;bound\n61;(1/13, -5/13);146", "s(61, 1/13, -5/13) ≤ 146"),
        ("r;s(r, 1/13, -5/13)\n61;146", "s(61, 1/13, -5/13) ≤ 146"),
        ("r,1/5,max,angle\n44,276,422,1/7", "N(44, 1/5) ≤ 276; N(44) ≤ 422"),
    ] {
        assert_eq!(read("csv", text), entries, "{text}");
    }
    let exact = Hints { exact: true, ..Hints::default() };
    assert_eq!(read_with("csv", "r,N\n7,28\n44,≤422", &exact), "N(7) ≥ 28; N(7) ≤ 28; N(44) ≤ 422");
}

#[test]
fn what_is_ambiguous_or_wrong_is_refused_with_its_line() {
    for (text, fault) in [
        ("", "0: the table has no entries"),
        ("r,bound\n44,-\n", "0: the table has no entries"),
        ("44,422\n45,540", "1: no header names the dimension"),
        ("43,344\nr,bound\n44,422", "1: this row of numbers is above the header"),
        ("r,t,bound\n44,1/7,422", "1: the fractions under `t` may be angles"),
        ("r,d,bound\n44,5,422", "1: no column of bounds goes with `r`"),
        ("r,bound\n\n\n47,1,128", "4: `128` is in a column beyond the header"),
        ("r;bound\n47;1.128", "2: `1.128` is ambiguous"),
        ("r;bound\n44;422,400", "2: `422,400` is ambiguous"),
        ("r,bound\n44,4.2e2", "2: `4.2e2` may be rounded"),
        ("r,bound\n44,10^3", "2: `10^3` is not a bound"),
        ("r,bound\n44,-422", "2: `-422` is not a bound"),
        ("r,bound\n44,\\sout{421} 422", "2: `\\sout 421 422` is not a bound"),
        ("r,bound\n44,~~421~~ 422", "2: `~~421~~ 422` is not a bound"),
        ("r,bound\n44,422\\frac25", "2: `422frac2/5` is not a bound"),
        ("r,bound\n44,99999999999999999999", "2: `99999999999999999999` is beyond the limit"),
        ("r,bound\n18,59-57", "2: `59-57` has a lower end above its upper end"),
        ("r,bound\n75-47,1128", "2: `75-47` is a range that runs backwards"),
        ("r;bound\n8,10,…,14;28", "2: `8,10,…,14` does not count in steps of 1"),
        ("r;bound\n100,101;28", "2: `100,101` may be one dimension or two"),
        ("r,bound\nr ≥ 23,276", "2: `r ≥ 23` is not a dimension"),
        ("r,bound\n15,39^+", "2: `39^+` is not a bound"),
        ("r,angle,bound\n3,1/√5,6", "2: `1/√5` is an irrational angle"),
        (
            "r lower upper angle\n44 422 1/7\n100 344 3160 1/9",
            "1: the columns under this line do not line up",
        ),
        ("r,bound\n0,1", "2: `0` is not a dimension from 1"),
        ("r,bound\n44,422\n#REF!,540", "3: `#REF!` is not a dimension"),
        ("r,bound\n44,422\n45 540", "3: `45 540` has no bound"),
        ("r,bound\n44,422\n,540", "3: `540` has no dimension"),
        ("r,bound\n1..1000000,3\n1,1", "0: the input is beyond the limit of 1000000 entries"),
        ("r,angle,bound\n44,0.1429,422", "2: `0.1429` may be rounded"),
        ("r,0.2,0.1429\n44,276,422", "1: `0.1429` may be rounded"),
        ("r,angle,bound\n44,7,422", "2: `7` is not an angle"),
        ("r,angle,bound\n44,07-Jan,422", "2: `07-Jan` is not a fraction"),
        ("r,beta,gamma,bound\n61,1/13,,146", "2: `1/13` is one product"),
        ("r,bound,note\n44,422,\"open\n45,1,", "2: a quotation mark is not closed"),
        ("r,44,45\nbound,422,540\n421,539", "3: this row starts with a number"),
    ] {
        let found = read("csv", text);
        assert!(found.starts_with(fault), "{text}\n{found}");
    }
}

#[test]
fn the_decimal_mark_settles_three_digits() {
    let with = |mark| Hints { decimal_mark: Some(mark), ..Hints::default() };
    let text = "r;bound\n47;1.128\n44;422,400";
    assert_eq!(read_with("csv", text, &with(DecimalMark::Comma)), "N(47) ≤ 1128; N(44) ≤ 422");
    assert_eq!(read_with("csv", text, &with(DecimalMark::Point)), "N(47) ≤ 1; N(44) ≤ 422400");
}

#[test]
fn all_that_is_not_read_is_accounted_for() {
    let table = parse(
        "A title\nr,bound,q\n44,422,3\n45,,\nA footer",
        "csv",
        &Hints::default(),
        &mut Budget::default(),
    )
    .unwrap();
    let passed_over: Vec<_> = table.unread.iter().map(|unread| (unread.line, &*unread.what)).collect();
    assert_eq!(table.readings[2].to_string(), "column 3 (`q`) holds no bounds");
    let expected = [(1, "the text `A title`"), (5, "the text `A footer`"), (4, "`45` has no bound")];
    assert_eq!(passed_over, expected);
    assert_eq!((table.entries.len(), table.blanks), (1, 1));
}

#[test]
fn columns_are_named_by_header_or_number() {
    let named = |dimension, upper| Hints {
        columns: Columns { dimension, upper, ..Columns::default() },
        ..Hints::default()
    };
    let header = |text: &str| vec![Column::Header(text.into())];
    let text = "size,Theorem 1,Theorem 2,bound\n44,422,423,424";
    for (upper, found) in [
        ("theorem 2", "N(44) ≤ 423"),
        ("1", "N(44) ≤ 422"),
        ("Theorem", "1: `Theorem` is ambiguous: it is part of `Theorem 1`, `Theorem 2`"),
        ("Lemma", "1: no header has `Lemma`; there are `size`, `Theorem 1`, `Theorem 2`, `bound`"),
    ] {
        assert_eq!(read_with("csv", text, &named(header("size"), header(upper))), found);
    }
    let numbers = |upper| named(vec![Column::Number(2)], vec![Column::Number(upper)]);
    assert_eq!(read_with("csv", "422,44\n540,45", &numbers(1)), "N(44) ≤ 422; N(45) ≤ 540");
    assert_eq!(read_with("csv", "422,44", &numbers(3)), "1: there is no column 3: the table has 2");
}

const PAPER: &str = r"\begin{document}
% \begin{table}\label{bands}
\iffalse \begin{tabular}{cc} r & bound \\ 1 & 1 \end{tabular} \fi
\begin{table}\begin{center}{\begin{tabular}{c||cc}
$r$ & $44$ & $47$--$48$ \\
$|X|\leq$ & $422$ & $1128$ \\
$\mathrm{arg}\underset{\alpha}\max~|X|$ & $\frac{1}{7}$ & $\frac{1}{7}$ \\ \hline\hline
$r$ & $76$ \\
$|X|\leq$ & $1216$
\end{tabular}}\end{center}\caption{100\% proved}\label{bands}\end{table}
\begin{longtable}{|c|c|c|c|c|c|}\caption{Two groups}\label{groups}\\\hline
dimension & Theorem \ref{t} & Corollary \ref{c} & dimension & Theorem \ref{t} & Corollary \ref{c} \\
$r$ & $148+3\cdot s(r,\frac1{13},-\frac5{13})$ & $c(r)$ & $r$ & $148+3\cdot s(r,\frac1{13},-\frac5{13})$ & $c(r)$ \\
\endhead \multicolumn{6}{r}{continued} \\ \endfoot
$ 61$ & $586$ & $968$ & $62$ & $595$ & $982$ \\\hline
$ 63$ & $604$ & $995$ \\\hline
\end{longtable}
\end{document}";

#[test]
fn a_label_picks_a_table_out_of_a_paper() {
    let bands = labelled("bands");
    assert_eq!(read_with("tex", PAPER, &bands), "N(44) ≤ 422; N(47) ≤ 1128; N(48) ≤ 1128; N(76) ≤ 1216");
    assert_eq!(lines("tex", PAPER, &bands), [6, 6, 6, 9]);

    let mut groups = labelled("groups");
    assert!(read_with("tex", PAPER, &groups).contains("give --products"));
    groups.columns.upper = vec![Column::Header("Theorem".into())];
    groups.family = Some(Family::Lines("1/5".parse().unwrap()));
    assert_eq!(read_with("tex", PAPER, &groups), "N(61, 1/5) ≤ 586; N(62, 1/5) ≤ 595; N(63, 1/5) ≤ 604");
    assert_eq!(lines("tex", PAPER, &groups), [15, 15, 16]);

    let tables = "`bands` (line 4), `groups` (line 11)";
    assert!(read("tex", PAPER).contains(tables));
    assert_eq!(
        read_with("tex", PAPER, &labelled("x")),
        format!("0: no table has the label `x`; there are {tables}")
    );
}

#[test]
fn latex_that_would_hide_rows_is_refused() {
    let table =
        |body| read("tex", &format!("\\begin{{tabular}}{{cc}} r & bound \\\\\n{body}\\end{{tabular}}"));
    assert_eq!(table(r"44 & 422 \\ \input{rows}"), "2: the table includes another file; give that file");
    assert!(table(r"44 & 422 \\ \morerows").starts_with("2: `\\morerows` may stand for rows"));
    assert_eq!(table(r"44 & {422 \\ 45 & 540"), "2: a brace after this point is not closed");
    assert_eq!(read("tex", r"\begin{tabular}{cc} r & bound"), "1: this `tabular` has no end");
}

#[test]
fn a_heading_or_a_position_picks_a_markdown_table() {
    let text = "# Old\n|r|bound|\n|-|-|\n|44|423|\n\n## New\n<!-- |r|\n-->\n|r|bound|\n|-|-|\n|44|422|\n";
    assert_eq!(read_with("md", text, &labelled("New")), "N(44) ≤ 422");
    assert_eq!(lines("md", text, &labelled("2")), [11]);
    assert!(read("md", text).ends_with("`Old` (line 2), `New` (line 9); pick one with --label"));
}

#[test]
fn an_array_beside_a_table_keeps_the_positions_and_is_accounted_for() {
    let text = "\\begin{array}{cc} r & N \\\\ 7 & 28 \\end{array}\n\\begin{tabular}{cc} r & N \\\\ 6 & 16 \\end{tabular}";
    assert_eq!(read_with("tex", text, &labelled("1")), "N(6) ≤ 16");
    assert_eq!(read_with("tex", text, &labelled("2")), "N(7) ≤ 28");
    let table = parse(text, "tex", &Hints::default(), &mut Budget::default()).unwrap();
    assert!(
        matches!(&table.unread[..], [Unread { line: 1, what }] if what == "another table; --label picks it")
    );
}
