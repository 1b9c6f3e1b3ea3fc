//! What a column claims, by the words over it. Each reading stands beside the wordings that leave others open.

use super::*;

/// Each text gives these entries, or a fault that holds these words.
#[track_caller]
fn check(extension: &str, hints: &Hints, cases: &[(&str, &str)]) {
    let is_right = |found: &str, expected: &str| match found.starts_with(char::is_numeric) {
        true => found.contains(expected) && !expected.starts_with("N("),
        false => found == expected,
    };
    let found = cases.iter().map(|&(text, expected)| (text, read_with(extension, text, hints), expected));
    let wrong: Vec<_> = found.filter(|(_, found, expected)| !is_right(found, expected)).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

const END: &str = "--upper or --lower";

#[test]
fn a_header_names_the_end() {
    let cases = [
        ("r,largest known set\n7,30", "N(7) ≥ 30"),
        ("r,max known\n7,30", "N(7) ≥ 30"),
        ("r,lines found\n7,30", "N(7) ≥ 30"),
        ("r,constructive bound\n7,30", "N(7) ≥ 30"),
        ("r,N(r) ≥\n7,30", "N(7) ≥ 30"),
        ("r,N >=\n7,30", "N(7) ≥ 30"),
        ("r,at least\n7,30", "N(7) ≥ 30"),
        ("r,l.b.,u.b.\n7,27,30", "N(7) ≥ 27; N(7) ≤ 30"),
        ("r,sign,value\n7,>,30", "has no end in its row"),
        ("r,lower limit,upper estimate\n7,27,30", "N(7) ≥ 27; N(7) ≤ 30"),
        ("r,low,high\n7,27,30", "N(7) ≥ 27; N(7) ≤ 30"),
        ("r,least upper bound\n7,30", "N(7) ≤ 30"),
        ("r,best known upper bound\n7,30", "N(7) ≤ 30"),
        ("r,bound found by SDP\n7,30", "N(7) ≤ 30"),
        ("r,bound,construction\n7,30,E7", "N(7) ≤ 30"),
        ("r,exact value\n7,30", "N(7) ≥ 30; N(7) ≤ 30"),
        (",lower,upper\nr,N,N\n7,27,30", "N(7) ≥ 27; N(7) ≤ 30"),
        (
            "r,lower,,upper,\n,1/3,1/5,1/3,1/5\n7,1,2,3,4",
            "N(7, 1/3) ≥ 1; N(7, 1/5) ≥ 2; N(7, 1/3) ≤ 3; N(7, 1/5) ≤ 4",
        ),
        ("r,kind,bound\n7,lower,27\n7,upper,30", "N(7) ≥ 27; N(7) ≤ 30"),
        ("r,best known\n7,≥ 27", "N(7) ≥ 27"),
        ("r,best known\n7,30", "N(7) ≤ 30 or ≥"),
        ("r,record,upper bound\n7,30,30", "N(7) ≤ 30 or ≥; N(7) ≤ 30"),
        ("r,min,max\n7,27,30", "N(7) ≤ 27 or ≥; N(7) ≤ 30"),
        ("r,≤ N(r)\n7,30", "N(7) ≤ 30 or ≥"),
        ("r,lower/upper\n7,30", "N(7) ≤ 30 or ≥"),
        ("r,bound,note\n7,30,only a lower bound", "N(7) ≤ 30 or ≥"),
    ];
    check("csv", &Hints::default(), &cases);
}

#[test]
fn a_plain_note_names_the_end_and_another_opens_a_reading() {
    let cases = [
        ("Lower bounds\nr,N(r)\n7,30", "N(7) ≥ 30"),
        ("# lower bounds from our search\nr,bound\n7,30", "N(7) ≥ 30"),
        ("Lower bounds\nr,N,Gerzon bound\n7,27,28", "N(7) ≥ 27; N(7) ≤ 28"),
        ("r,N\nUpper bounds\n7,30\nLower bounds\n7,27\ncontinued\n8,27", "N(7) ≤ 30; N(7) ≥ 27; N(8) ≥ 27"),
        ("Upper bounds\nr,lower,N\n7,27,30", "N(7) ≥ 27; N(7) ≤ 30"),
        ("Lower and upper bounds\nr,N\n7,28\n18,57-59", "N(7) ≤ 28 or ≥ or =; N(18) ≥ 57; N(18) ≤ 59"),
        ("Bounds in low dimensions for r ≥ 7\nr,N\n7,30", "N(7) ≤ 30"),
        ("Ours are lower than theirs\nr,upper\n7,30", "N(7) ≤ 30"),
        ("Ours are lower than theirs\nr,N\n7,30", "N(7) ≤ 30 or ≥"),
        ("Lower and upper bounds\nr,N\n7,30", "N(7) ≤ 30 or ≥"),
        ("Best known values\nr,N\n7,30", "N(7) ≤ 30 or ≥"),
        ("Lower bounds\nr,upper\n7,30", "N(7) ≤ 30 or ≥"),
        ("r,N\n7,30*\n* lower bound", "N(7) ≤ 30 or ≥"),
        ("r,N\nLower bounds\n7,27\nFrom the literature\n7,30", "N(7) ≥ 27; N(7) ≤ 30 or ≥"),
    ];
    check("csv", &Hints::default(), &cases);
}

#[test]
fn a_header_leaves_one_reading_only_if_every_word_says_so() {
    let cases = [
        ("r,bound,N(r),max,SDP\n7,28,29,30,31", "N(7) ≤ 28; N(7) ≤ 29; N(7) ≤ 30; N(7) ≤ 31"),
        ("r,3-point bound,bound (4 points),SDP (degree 5)\n7,28,29,30", "N(7) ≤ 28; N(7) ≤ 29; N(7) ≤ 30"),
        ("r,max points\n7,30", "N(7) ≤ 30 or ≥"),
        ("r,number of lines\n7,30", "N(7) ≤ 30 or ≥"),
        ("r,de Caen bound\n7,30", "N(7) ≤ 30 or ≥"),
        ("r,most lines found\n7,30", "N(7) ≤ 30 or ≥"),
        ("r,lower than before\n7,30", "N(7) ≤ 30 or ≥"),
        ("r,found by Smith\n7,30", "N(7) ≥ 30 or ≤"),
        ("r,Lower bound (Smith)\n7,30", "N(7) ≥ 30"),
        ("r,bound,gap to the upper bound\n7,30,8", "N(7) ≤ 30; N(7) ≤ 8 or none"),
        ("r,bound,This paper\n7,30,29", "N(7) ≤ 30; N(7) ≤ 29 or ≥ or none"),
        ("Upper bounds\nr,bound,This paper\n7,30,29", "N(7) ≤ 30; N(7) ≤ 29 or none"),
        ("Upper bounds\nr,bound,Kerdock\n7,30,29", "N(7) ≤ 30; N(7) ≤ 29 or ≥ or none"),
        ("Upper bounds\nr,Smith\n7,30", "N(7) ≤ 30"),
        ("Upper bounds\nr,new sets\n7,30", "N(7) ≤ 30 or ≥"),
        ("Lower bounds\nr,Theorem 2\n7,30", "N(7) ≥ 30"),
        ("r,N(r)\n7,30\n18,57–61", "N(7) ≤ 30 or =; N(18) ≥ 57; N(18) ≤ 61"),
        ("r,bound\n7,30 (ours)\n7,30 (lower bound)\n7,30 (2019)", "N(7) ≤ 30; N(7) ≤ 30 or ≥; N(7) ≤ 30"),
        ("r,bound\n7,30 (27)", "may hold two bounds"),
    ];
    check("csv", &Hints::default(), &cases);
}

#[test]
fn a_column_is_left_out_only_if_it_cannot_hold_bounds() {
    let (out, open) = ("N(7) ≤ 28", "N(7) ≤ 28; N(7) ≤ 27 or ≥ or none");
    let cases = [
        ("r,bound,CPU time (s),source,degree,year\n7,28,27,27,27,1973", out),
        ("r,bound,matrix size,q,order of the group\n7,28,6,3,40320", out),
        ("r,bound,name,file\n7,28,E7,run27.txt", out),
        ("r,bound,Gerzon\n7,28,28", out),
        ("r,bound,Gerzon\n7,28,27", "N(7) ≤ 28; N(7) ≤ 27"),
        ("r,bound,matrix size\n7,28,27", open),
        ("r,bound,last year\n7,28,27", open),
        ("r,bound,our method\n7,28,27", open),
        ("r,bound,Ref. [3]\n7,28,27", open),
        ("r,bound,points,optimal a\n7,28,7,3", out),
        ("r,bound,best sum by\n7,28,27", open),
        ("r,bound,t (s),when\n7,28,20.5,2020-12-24", out),
        ("r,bound,quantity\n7,28,N(7)", out),
        ("r,bound,A\n7,28,27", open),
        ("r,bound,\n7,28,27", open),
        ("r,bound,ours\n7,28,at most 27", "give --ignore"),
        ("r,bound,ours\n7,28,\\best{27}", "give --ignore"),
        (",r,bound\n1,1,1\n2,2,3", "N(1) ≤ 1; N(2) ≤ 3"),
        ("r,bound\n7,28\nTotal,28", out),
    ];
    check("csv", &Hints::default(), &cases);
}

#[test]
fn json_has_pairs_as_lists_and_no_bound_outside_its_rows() {
    let cases = [
        (r#"{"18": [57, 61]}"#, "N(18) ≥ 57; N(18) ≤ 61"),
        (r#"[{"r": 18, "N": [57, 61]}]"#, "N(18) ≥ 57; N(18) ≤ 61"),
        (r#"{"degree": 5, "max_dim": 7, "rows": [{"r": 7, "bound": 28}]}"#, "N(7) ≤ 28"),
        (r#"{"new bound": 27, "rows": [{"r": 7, "bound": 28}]}"#, "stands outside the rows"),
    ];
    check("json", &Hints::default(), &cases);
}

#[test]
fn a_short_row_is_read_only_if_no_bound_can_have_slipped() {
    let cases = [
        ("r,bound,note\n7,28", "N(7) ≤ 28"),
        (
            "r,lower,upper,source,year\n6,16,17,Smith,1973\n7,27,28,Smith",
            "N(6) ≥ 16; N(6) ≤ 17; N(7) ≥ 27; N(7) ≤ 28",
        ),
        ("r,angle,bound,seconds\n6,1/3,16,0.1\n7,1/3,28", "N(6, 1/3) ≤ 16; N(7, 1/3) ≤ 28 or none"),
        ("r,bound,r,bound\n6,16,7,28\n5,10", "N(6) ≤ 16; N(7) ≤ 28; N(5) ≤ 10"),
        ("r,lower,upper\n7,27", "too few cells"),
        ("r,angle,bound\n7,27", "too few cells"),
        ("r,1/3,1/5\n7,27", "too few cells"),
        ("r,5,6,7\nbound,16,28", "too few cells"),
    ];
    check("csv", &Hints::default(), &cases);
}

#[test]
fn the_words_name_the_number() {
    let cases = [
        ("r;N(r);angle\n44;276;1/5", "N(44) ≤ 276"),
        ("r;bound;optimal α\n44;276;1/5", "N(44) ≤ 276"),
        ("r;bound;attained at\n44;276;1/5", "N(44) ≤ 276"),
        ("r;max_α N_α(r);α\n44;276;1/5", "N(44) ≤ 276"),
        ("r;N_α(r);α\n44;276;1/5", "N(44, 1/5) ≤ 276"),
        ("r;N₅(r);N(r)\n44;276;422", "N(44, 1/5) ≤ 276; N(44) ≤ 422"),
        ("r;bound for 1/α = 5\n44;276", "N(44, 1/5) ≤ 276"),
        ("r;Theorem 2, α = 0.2\n44;276", "N(44, 1/5) ≤ 276"),
        ("Bounds at α = 1/5\nr;bound\n44;276", "N(44, 1/5) ≤ 276"),
        ("α = 1/5\nr;N_α(r);N(r)\n44;276;422", "N(44, 1/5) ≤ 276; N(44) ≤ 422"),
        (
            "r;bound\na = 5\n44;276\nα = 1/7\n44;422\nall angles\n45;540",
            "N(44, 1/5) ≤ 276; N(44, 1/7) ≤ 422; N(45) ≤ 540",
        ),
        ("Equiangular lines\nr;s(r)\n6;16", "N(6) ≤ 16"),
        ("Equiangular lines, via two-distance sets\nr;bound\n6;16", "N(6) ≤ 16"),
        ("Two-distance sets with products 1/4, -1/2\nr;bound\n6;27", "s(6, 1/4, -1/2) ≤ 27"),
        ("r;s(r);β;γ\n6;27;1/4;-1/2", "s(6, 1/4, -1/2) ≤ 27"),
        ("r;s(r)\n6;21", "--products"),
        ("Two-distance sets\nr;M(r)\n6;21", "--products"),
        ("Two-distance sets\nr;angle;bound\n6;1/4;21", "--products"),
        ("r;angle;b;bound\n6;1/4;-1/2;21", "--products-column"),
        ("r;angle;bound\n6;1/3, 1/5;21", "--products-column"),
        ("Complex equiangular lines\nr;N(r)\n6;21", "other than real"),
        ("r;lines in C^r\n6;21", "other than real"),
        ("r;N_α(r)\n44;276", "--angle"),
        ("r;N_4(r)\n44;276", "--angle"),
        ("r;bound for α ≠ 1/5\n44;276", "--angle"),
        ("r;bound for α ≤ 1/5\n44;276", "--angle"),
        ("r;bound for 1/5, 1/7\n44;276", "--angle"),
        ("Bounds, attained at α = 1/5\nr;bound\n44;276", "--all-lines"),
        ("α = 1/5\nr;N(r)\n44;276", "--all-lines"),
        ("α = 1/7\nr;1/5\n44;276", "name different numbers"),
        ("r;bound\nα = 1/5\n44;276\nIn general\n44;276", "--all-lines"),
        ("Bounds on N(r)\nr;bound;angle\n44;276;1/5", "--angle-column"),
        ("r;max;angle\n44;276;1/5", "--angle-column"),
        ("r;N(r);bound;angle\n44;422;276;1/5", "--angle-column"),
        ("r;angle;N(r)\n44;1/5;276\n44;1/7;422", "--angle-column"),
        (
            "dimension;lower;upper;exact;angle;rule;Gerzon\n7;;28;;1/3;;\n23;;276;;1/5;;",
            "N(7) ≤ 28; N(23) ≤ 276",
        ),
    ];
    check("csv", &Hints::default(), &cases);
}

#[test]
fn a_letter_is_the_dimension_only_without_a_rival() {
    let cases = [
        ("d,n\n7,28", "N(7) ≤ 28 or ≥"),
        ("d,6,7\nN,16,28", "N(6) ≤ 16; N(7) ≤ 28"),
        ("n,rank,bound\n23,6,270", "--dimension"),
        ("n,M\n7,28", "N(7) ≤ 28"),
        ("N,bound\n7,28", "N(7) ≤ 28"),
        ("n,d,bound\n23,6,270", "--dimension"),
        ("n,d,SDP\n23,6,270", "--dimension"),
        ("M,N\n15,36", "--dimension"),
        ("m,n\n15,36", "--dimension"),
    ];
    check("csv", &Hints::default(), &cases);
}

#[test]
fn captions_are_found_in_documents() {
    let tabular = r"\begin{tabular}{cc} r & N(r) \\ 7 & 30 \end{tabular}";
    let float = |caption: &str| format!(r"\begin{{table}}{tabular}{caption}\end{{table}}");
    let texts = [float(r"\caption[x]{Lower bounds\label{t}}"), float(r"\footnotetext{Lower bounds}")];
    check("tex", &Hints::default(), &[(&texts[0], "N(7) ≥ 30"), (&texts[1], "N(7) ≤ 30 or ≥")]);
    check(
        "tex",
        &Hints::default(),
        &[(&format!("We have lower bounds.\n\n\\begin{{center}}{tabular}"), "N(7) ≤ 30 or ≥")],
    );
    let two = float(r"\caption{Lower bounds}") + &float(r"\caption{Ours}");
    check("tex", &labelled("2"), &[(&two, "N(7) ≤ 30")]);

    let cases = [
        ("## Lower bounds\n|r|N|\n|-|-|\n|7|30|", "N(7) ≥ 30"),
        ("At the angle\n1/3:\n\n|r|N|\n|-|-|\n|7|30|", "N(7, 1/3) ≤ 30"),
        ("|r|N|\n|-|-|\n|7|30|\n\nTable 1: lower bounds", "N(7) ≥ 30"),
        ("# Lower bounds\n## Upper bounds\n|r|N|\n|-|-|\n|7|30|", "N(7) ≤ 30"),
        ("# Lower bounds\n## Ours\n|r|N|\n|-|-|\n|7|30|", "N(7) ≤ 30 or ≥"),
    ];
    check("md", &Hints::default(), &cases);
}

#[test]
fn every_question_has_an_answer() {
    let first = || vec![Column::Number(1)];
    let second = || vec![Column::Number(2)];
    let naming = |columns| Hints { columns, ..Hints::default() };
    let about = |family| Hints { family: Some(family), ..Hints::default() };
    let (known, titled) = ("r,best known\n7,30", "Lower bounds\nr,ours\n7,30");
    let upper = naming(Columns { upper: second(), ..Columns::default() });
    check("csv", &upper, &[(known, "N(7) ≤ 30"), (titled, "N(7) ≤ 30")]);
    check("csv", &naming(Columns { lower: second(), ..Columns::default() }), &[(known, "N(7) ≥ 30")]);
    let cases = [(known, "N(7) ≤ 30"), (titled, END), ("r,lower\n7,30", END), ("7,30,31", "--dimension")];
    check("csv", &naming(Columns { picked: second(), ..Columns::default() }), &cases);
    let cases = [("n,d,bound\n23,6,270", "N(23) ≤ 270"), ("M,N\n15,36", "N(15) ≤ 36")];
    check("csv", &naming(Columns { dimension: first(), ..Columns::default() }), &cases);
    let cases = [("r,angle,N(r)\n44,1/5,276", "N(44, 1/5) ≤ 276")];
    check("csv", &naming(Columns { angle: second(), ..Columns::default() }), &cases);
    let cases = [("r,s(r)\n6,16", "N(6) ≤ 16"), ("α = 1/3\nr,angle,bound\n3,1/√5,6", "N(3) ≤ 6")];
    check("csv", &about(Family::AllLines), &cases);
    let cases = [
        ("r,N(r)\n44,276", "N(44, 1/5) ≤ 276"),
        ("r,N_α(r),N(r)\n44,276,422", "N(44, 1/5) ≤ 276; N(44) ≤ 422"),
        ("α = 1/7\nr,bound\n44,276", "leave out --angle"),
    ];
    check("csv", &about(Family::Lines("1/5".parse().unwrap())), &cases);
}
