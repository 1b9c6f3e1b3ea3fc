//! `equicert srg`.

use std::fs;

use crate::common::{Run, equicert, repository};

fn list(text: &str) -> Run {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("list"), text).unwrap();
    equicert(&folder, "srg list --format csv")
}

#[test]
fn each_set_gets_a_verdict_and_a_reason() {
    let sets = "1156,540,293,216 28,9,0,4 50,21,4,12 10,3,0,2 13,6,2,3 12,3,2,0 275,112,30,56";
    let run = equicert(repository("."), &format!("srg {sets} --format csv")).exits(1);
    insta::assert_snapshot!(run.stdout);
    assert!(run.stderr.starts_with("4 of 7 sets ruled out; identities: 1; Krein: 1"), "{run:?}");
    let json = equicert(repository("."), "srg 28,9,0,4 --format json").exits(0).json();
    assert_eq!([&json[0]["verdict"], &json[0]["argument"]], ["ruled-out", "Krein"]);
}

#[test]
fn lists_are_read_as_people_write_them() {
    for text in [
        "28 9 0 4\n1225 408 59 174\n",
        "Open sets, October 2026\n\n# two of them\nsrg(28, 9, 0, 4) small\n(1225,408,59,174),  # 3 more to come\n",
        "v,k,lambda,mu,note\n28,9,0,4,\"one, two\nand three\"\n\"1,225\",408,59,174,\n",
        "no;μ;λ;k;v\n1;4;0;9;28\n2;174;59;408;1.225\n;;;;\n",
        "# n k a c\n28 9 0 4 1 21\n1,225 408 59 174 2 1200\n",
        "| $v$ | $k$ | $\\lambda$ | $\\mu$ |\n|--|--|--|--|\n| 28 | 9 | 0 | 4 |\n| 1225 | 408 | 59 | 174 |\n",
        "\\begin{tabular}{rrrr}\nv & k & \\lambda & \\mu \\\\\n\\hline\n28 & 9 & 0 & 4 \\\\\n1225 & 408 & 59 & 174\n",
        "Sets (v, k, λ, μ) to try\n28,9,0,4\n1225,408,59,174\n",
    ] {
        let run = list(text).exits(0);
        let sets: Vec<_> =
            run.stdout.lines().skip(1).map(|line| line.split(",ruled-out").next().unwrap()).collect();
        assert_eq!(sets, ["28,9,0,4", "1225,408,59,174"], "{text}");
        assert!(run.stderr.starts_with("list: read 2 sets"), "{run:?}");
    }
    let brouwer = list("\tv\tk\tλ\tμ\tcomments\n-\t28\t9\t0\t4\tKrein2\n\t\t18\t12\t10\tKrein1\n").exits(0);
    assert!(brouwer.stdout.contains("\n28,18,12,10,ruled-out"), "{brouwer:?}");
}

#[test]
fn a_doubtful_row_is_never_ruled_out() {
    for (text, words) in [
        ("1 10 3 0 1\n", "line 1: [1, 10, 3, 0] fail the basic identities, and the line has more numbers"),
        ("v,k,lambda,mu\n1,288,495,206,180\n", "line 2"),
        ("size,k,mu,lambda\n10,3,1,0\n", "line 1"),
        ("v,k,lambda,mu,k\n28,9,0,4,1\n", "two columns are named k"),
        ("28,9,0,4\n10,3,0\n", "line 2: four non-negative integers"),
        ("10 3 -1 1\n28 9 0 4\n", "line 1"),
        ("v,k,lambda,mu\n28,9,0,4\n#REF!,3,0,1\n", "line 3"),
        ("v,k,lambda,mu,note\n28,9,0,4,\"open\n10,3,0,1,x\"\n", "line 2: a quotation mark is not closed"),
        ("v,k,lambda,mu\n", "lists no parameter set"),
    ] {
        let run = list(text).exits(2);
        assert!(run.stdout.is_empty() && run.stderr.contains(words), "{text}: {run:?}");
    }
    for call in ["srg 10,3,0", "srg missing.csv", "srg 10,3,0,1 --points 7", "srg", "srg 10,3,0,1 --up-to 20"]
    {
        equicert(repository("."), call).exits(2);
    }
}

#[test]
fn a_list_that_holds_a_graph_never_passes() {
    for (text, count, row) in [
        ("[[28,9,0,4],[10,3,0,1],[50,21,4,12],[50,7,0,1],[63,22,1,11]]", 5, "50,7,0,1"),
        (
            r#"[{"parameters":[50,21,4,12],"status":"no"},{"parameters":[36,14,4,6],"status":"yes"}]"#,
            2,
            "36,14,4,6",
        ),
        ("To check are (63, 22, 1, 11), (275, 112, 30, 56) and (28, 9, 0, 4).\n", 3, "275,112,30,56"),
        ("{5,4;1,2}\n{6,4;1,3}\n{7,6;1,1}\n", 3, "50,7,0,1"),
        ("v,10,16,27,50\nk,3,5,10,7\nlambda,0,0,1,0\nmu,1,2,5,1\n", 4, "50,7,0,1"),
        ("name,v,k,lambda,mu\nA,28,9,0,4\nB,50,7,0,1\nTotal,78,16,0,5\n", 2, "50,7,0,1"),
        (
            "<table><tr><th></th><th>v</th><th>k</th><th>&lambda;</th><th>&mu;</th><th>r<sup>f</sup></th></tr>\n\
             <tr><td>!</td><td>50</td><td>7</td><td>0</td><td>1</td><td>2<sup>28</sup></td></tr>\n\
             <tr><td>&nbsp;</td><td>&nbsp;</td><td>42</td><td>35</td><td>36</td><td>2<sup>21</sup></td></tr></table>",
            2,
            "50,42,35,36",
        ),
    ] {
        let run = list(text).exits(1);
        assert_eq!(run.stdout.lines().count(), count + 1, "{text}: {run:?}");
        assert!(run.stdout.contains(&format!("\n{row},not-ruled-out")), "{text}: {run:?}");
    }
}

#[test]
fn its_own_output_is_a_list() {
    let call = |format| format!("srg 28,9,0,4 10,3,0,2 21,10,4,5 12,3,2,0 50,7,0,1 --format {format}");
    let verdicts = |format| equicert(repository("."), &call(format)).exits(1).stdout;
    let csv = verdicts("csv");
    for format in ["text", "csv", "markdown", "latex", "json"] {
        assert_eq!(list(&verdicts(format)).exits(1).stdout, csv, "{format}");
    }
}

#[test]
fn what_is_published_stands_beside_the_verdict_and_decides_nothing() {
    let run =
        equicert(repository("."), "srg 10,3,0,1 99,14,1,2 76,30,8,14 3250,57,0,1 --format json").exits(1);
    let json = run.json();
    assert_eq!([0, 1, 2].map(|i| &json[i]["published"]["status"]), ["exists", "open", "excluded"]);
    assert!(json[2]["verdict"] == "not-ruled-out" && json[3]["published"].is_null(), "{json}");
    for words in ["Brouwer", "a margin is", "--cuts or --points 6 might settle 3 sets"] {
        assert!(run.stderr.contains(words), "{run:?}");
    }
    assert!(!equicert(repository("."), "srg 10,3,0,1").exits(1).stderr.contains("might settle"));
}

#[test]
fn a_run_resumes_and_believes_no_file() {
    let folder = tempfile::tempdir().unwrap();
    let run =
        |more: &str| equicert(&folder, &format!("srg 351,140,73,44 10,3,0,1 --out out {more}")).exits(1);
    let (first, second) = (run(""), run(""));
    assert!(first.stderr.ends_with("1 certificate in out; 0 sets resumed from there\n"), "{first:?}");
    assert!(second.stderr.contains("2 sets resumed") && second.stdout == first.stdout, "{second:?}");
    assert!(run("--force").stderr.contains("0 sets resumed"));

    let file = folder.path().join("out/srg-0351-140-73-44.json");
    let proof = fs::read_to_string(&file).unwrap();
    fs::write(folder.path().join("out/srg-0010-3-0-1.json"), &proof).unwrap();
    fs::write(&file, &proof[..100]).unwrap();
    let third = run("");
    assert!(
        third.stderr.contains("it is not a proof of the claim about (10, 3, 0, 1)")
            && third.stdout == first.stdout,
        "{third:?}"
    );
    assert_eq!(fs::read_to_string(&file).unwrap(), proof);
}

#[test]
fn cuts_rule_out_a_set_that_stood_in_the_same_folder() {
    let folder = tempfile::tempdir().unwrap();
    equicert(&folder, "srg 460,153,32,60 -o out").exits(1);
    let run = equicert(&folder, "srg 460,153,32,60 -o out --cuts").exits(0);
    assert!(run.stdout.contains(" cut") && run.stderr.contains("0 sets resumed"), "{run:?}");
    equicert(&folder, "verify out/srg-0460-153-32-60.json --kind no-graph").exits(0);
}

#[test]
fn the_shards_make_up_the_whole() {
    let rows = |shard| {
        let run = equicert(repository("."), &format!("srg --up-to 28 --format csv --shard {shard}")).exits(1);
        Vec::from_iter(run.stdout.lines().skip(1).map(String::from))
    };
    let (mut whole, mut parts) = (rows("1/1"), [rows("1/2"), rows("2/2")].concat());
    whole.sort();
    parts.sort();
    assert_eq!((whole.len(), &whole), (12, &parts));
}

#[test]
fn a_certificate_is_explained_and_is_no_upper_bound() {
    let run = |call: &str| equicert(repository("tests/frozen/v2"), call);
    insta::assert_snapshot!(
        run("explain no-graph.json").exits(0).stdout.split("Proof of the theorem").nth(1).unwrap()
    );
    run("verify no-graph.json --kind upper-bound").exits(1);
    let json = run("verify no-graph.json --kind no-graph --format json").exits(0).json();
    let proves = &json["files"][0]["proves"];
    assert!(proves.get("bound").is_none() && proves["strongly_regular"]["ruled_out"] == true, "{proves}");
}
