//! Each syntax, and the text that must not be lost around it.

use super::{read, shown};
use crate::read::Cell;

#[track_caller]
fn check(extension: &str, cases: &[(&str, &str)]) {
    let found = cases.iter().map(|&(text, meant)| (text, shown(text, extension), meant));
    let wrong = found.filter(|(_, found, meant)| found != meant);
    let wrong = String::from_iter(
        wrong.map(|(text, found, meant)| format!("{text}\n gives {found}\n   not {meant}\n")),
    );
    assert!(wrong.is_empty(), "{wrong}");
}

#[test]
fn html_needs_no_end_tags() {
    check(
        "html",
        &[
            ("<table><tr><th>r<th>N<tr><td>23&ndash;41<td><b>276</b></table>", "r|N / 23–41|276"),
            ("<TABLE><TR><TD>&nbsp;<TD>1<SUP>20</SUP><TD>&lambda;<TR><TD>", "|1^20|λ"),
            ("<tr><td>1<br>128<td><s>275</s> 276<td>upper<br>bound", "1; 128|~~275 276|upper bound"),
            ("<table><tr><td><span style='display: none'>0276</span>276</table>", "~~0276276"),
            (
                r#"<table><tr><td><math alttext="\frac{1}{5}"><mn>1</mn><mn>5</mn></math><td><math><mn>1</mn><mn>5</mn></math>"#,
                "1/5|1; 5",
            ),
            (
                "<table><tr><th rowspan=2>r<th colspan=2>N<tr><th>lower<th>upper<tr><td rowspan=9>7<td>28</table>",
                "r|N|N / r|lower|upper / 7|28",
            ),
            (
                "<title>T</title><script>x = '<table>'</script><h1>A</h1><p>One.<h2>B</h2><p>Two.\
             <table><caption>C</caption><tr><td>1</table>Note 3<p>Four<table><tr><td>2</table><pre>5\n6</pre>",
                r#"1 <B> <Two.> <C> (A) (Note 3) ++ 2 <B> <Four> (A) "T" "One." "5" "6""#,
            ),
            (
                "<figure><table><td>1</table><figcaption><p>A</figcaption></figure><figure><figcaption>B</figcaption><table><td>2</table></figure>",
                "1 <A> ++ 2 <B>",
            ),
            ("<table><tr><td>a<table><tr><td>1<td>2</table>b<td>c</table>", "1|2 ++ a|c <b>"),
        ],
    );
    let document = read(b"<table>\n<tr><td>r\n<tr>\n<td>7\n</table>", "").unwrap();
    assert_eq!(Vec::from_iter(document.grids[0].cells().map(|cell| cell.line)), [2, 4]);
}

#[test]
fn markdown_keeps_every_cell_and_its_prose() {
    check(
        "md",
        &[
            ("|r|N|\n|-|-|\n|7|28|29|\n|15|\n\n|23|276|", "r|N / 7|28|29 / 15 / 23|276"),
            (
                r"|**7**|[28](x)|1 [128](x)|276 [[3]](x)|2*3*4|$N_5(r)_a$|1\,128|a\|b|&le;|",
                "7|28|1 [128]|276 [3]|2*34|N_5(r)_a|1 128|a|b|≤",
            ),
            ("## S\n| r | Unnamed: 1 |\n|-|-|\n| NaN | 7.0 |", "r| / |7.0 <S>"),
            (
                "One.\n\nTwo\nlines.\n|1|2|\n\nThree.\n```\n|4|\n```\n<!-- |5| -->",
                r#"1|2 <Two lines.> "One." "Three." "|4|""#,
            ),
            ("# H\n|1|\n\n<table>\n<tr><td>2\n</table>\n\nEnd", r#"1 <H> ++ 2 <H> "End""#),
        ],
    );
}

#[test]
fn latex_gives_every_table_and_the_text_between() {
    check(
        "tex",
        &[
            (
                r"\begin{table}[h]\begin{tabular}{c}1\end{tabular}{\small $^*$ lower only}\caption{A}\end{table}",
                r#"1 <A> (^* lower only) "[h]""#,
            ),
            (
                "One 1.\n\nTwo\n\\begin{tabular}{cc}\\multirow{2}{*}{r}&\\lambda\\\\&\\mu\\end{tabular}\nThree % 4",
                r#"r|λ / r|μ (Two) "One 1." "Three""#,
            ),
            (
                r"\begin{tabular}{c}1\\ \input{x}\end{tabular}\begin{tabular}{c}2",
                r"1 / \input x ! line 1: the table includes another file; give that file ++ 2 (tabular) ! line 1: this `tabular` has no end",
            ),
        ],
    );
}

#[test]
fn records_are_rows_under_their_keys() {
    check(
        "json",
        &[
            (
                "{\"r\": 7, \"N\": 28}\n{\"N\": 36, \"r\": 15, \"note\": \"a \\\"b\\\" #1 <table>\"}",
                "r|N|note / 7|28| / 15|36|a \"b\" #1 <table>",
            ),
            (r#"{"r": 7, "N": 28}"#, "r|N / 7|28"),
            (
                r#"{"7": {"lower": 28}, "15": {"upper": 36}, "by": "us"}"#,
                "key|lower|upper / 7|28| / 15||36 <by = us>",
            ),
            (r#"{"7": 28, "15": [36, 37]}"#, "key|value / 7|28 / 15|36, 37"),
            (
                r#"{"lower": {"7": 28}, "upper": {"7": 29}}"#,
                "key|lower|upper / 7|28| / 7||29 <lower> <upper>",
            ),
            (
                r#"{"R^7": {"N": 28}, "r = 15": {"N": 36}, "others": {"N": 1}, "run": {"s": 2}}"#,
                "key|N / 7|28 / 15|36 / others|1 <run> <s = 2>",
            ),
            (r#"{"7": 28, "N(43)": 340, "year": 2024}"#, "key|value / 7|28 / N(43)|340 <year = 2024>"),
            (
                r#"[{"a": 5, "N": {"23": 276}}, {"a": 7, "rows": [{"r": 43, "N": 344}]}]"#,
                "a|key|N|r / 5||| / 5|23|276| / 7||| / 7||344|43 <N> <rows>",
            ),
            (r#"{"r": [2, 400], "rows": [{"r": 7}]}"#, "r / 7 <r = 2, 400> <rows>"),
            (r#"{"1/5": {"23": 276, "24": 276}}"#, "key|23|24 / 1/5|276|276"),
            (r#"{"7": [{"a": 3, "N": 28}, {"a": 5, "N": 9}]}"#, "key|a|N / 7|3|28 / 7|5|9"),
            (r#"{"r": [7, 15], "N": [28, 36], "by": "us"}"#, "r|N / 7|28 / 15|36 <by = us>"),
            (r#"{"r": {"0": 7, "1": 15}, "N": {"0": 28, "1": 36}}"#, "r|N / 7|28 / 15|36"),
            (r#"{"columns": ["r", "N"], "data": [[7, 28], [15, 36]]}"#, "r|N / 7|28 / 15|36 <data>"),
            (r#"[{"r": 7, "N": {"lower": 28, "upper": 29}}]"#, "r|N lower|N upper / 7|28|29"),
            (
                r#"{"d": 5, "rows": [{"r": 7, "N": 28, "at": [{"a": 3, "N": 27}]}]}"#,
                "r|N|a / 7|28| / 7|27|3 <d = 5> <at> <rows>",
            ),
            (
                r#"[{"r": 7, "N": 28, "N": 27}]"#,
                "r|N / 7|27 ! line 1: the key `N` stands twice in one record",
            ),
            (
                r#"{"r": [7, 15], "N": [28]}"#,
                "r|N / 7|28 / 15| ! line 1: the list under `N` differs in length from those beside it",
            ),
            (r#"[{"r": 7"#, "line 1: the JSON is broken: EOF while parsing an object at line 1 column 8"),
        ],
    );
}

#[test]
fn lists_are_rows_in_any_language() {
    check(
        "",
        &[
            ("[[28,9,0,4],[10,3,0,1]]", "28|9|0|4 / 10|3|0|1"),
            (r#"[[28, 9, "-", ["a", "b"]], [10, 3, "!", []]]"#, "28|9|-|a, b / 10|3|!|"),
            (
                "L := [ [ 28, 9,\n 0, 4 ], # small\n [ 10, 3, 0, 1 ] ];;",
                r#"28|9|0|4 / 10|3|0|1 <L> (# small)"#,
            ),
            ("[rec(v := 10, k := 3), rec(v := 16, k := 5)]", r#"v|k / 10|3 / 16|5 "rec" "rec""#),
            ("[{'r': 7, 'N': 28}]", "r|N / 7|28"),
            ("{5,4;1,2}\n{6,4;1,3}", "5|4 / 1|2 ++ 6|4 / 1|3"),
            ("LowerBounds := [rec(r := 7, N := 28)];", r#"r|N / 7|28 <Lower Bounds> "rec""#),
            ("[7 28; 15 36]", "7|28 / 15|36"),
            (
                "Try (63, 22, 1, 11) and srg(28, 9, 0, 4), or 2 more.",
                r#"63|22|1|11 / 28|9|0|4 "Try" "and srg" "or 2 more.""#,
            ),
            ("r  N\n18  [57, 59]", "r|N / 18|[57, 59]"),
        ],
    );
    let (lists, rest) = Cell::verbatim("see (10, 3), N(r) and [1;2]", 1).lists();
    assert_eq!((lists.concat().len(), &*rest), (4, "see  , N(r) and  "));
}

#[test]
fn a_sequence_has_its_indices() {
    check(
        "txt",
        &[
            (
                "%I A000000\n%S A000000 10,16,\n%T A000000 28\n%N A000000 Lines.\n%C A000000 a(9) = 3.\n%O A000000 5,1",
                r#"n|a(n) / 5|10 / 6|16 / 7|28 <Lines.> "a(9) = 3.""#,
            ),
            (
                "%S A000000 10",
                "n|a(n) / 0|10 ! line 1: the sequence has no offset (%O), so its terms have no index",
            ),
            ("%I M1\n%S 10,16\n%O 5,1", r#"n|a(n) / 5|10 / 6|16 "M1""#),
            ("# A000000\n5 10\n6 16\n", "n|a(n) / 5|10 / 6|16 (A000000)"),
            ("5 10\n6 16\n", "5|10 / 6|16"),
        ],
    );
}

#[test]
fn plain_text_keeps_its_comments_and_names_its_faults() {
    check(
        "txt",
        &[
            ("# r,N\n7,28\n# 8,1\n#REF!,3", "r|N / 7|28 / #REF!|3 (8,1)"),
            (
                "r a b\n7 28\n100 344 3160",
                "r|a|b / 7|28 / 100|344|3160 ! line 1: the columns under this line do not line up; align them with two spaces between, or use commas",
            ),
            (
                "{| class=x\n| 7 || 28\n|}",
                "the table is in MediaWiki markup; save it as CSV, HTML, Markdown or LaTeX",
            ),
            ("%PDF-1.4", "the file is not text, but a PDF"),
        ],
    );
}
