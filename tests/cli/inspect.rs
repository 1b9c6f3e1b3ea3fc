//! `inspect` and `construct`.

use std::fs;

use serde_json::{Value, json};
use tempfile::{TempDir, tempdir};

use crate::common::{equicert, repository};

/// Four vectors at angle 1/3.
const TETRAHEDRON: &str = "1 1 1\n1 -1 -1\n-1 1 -1\n-1 -1 1\n";

fn folder_with(name: &str, contents: impl AsRef<[u8]>) -> TempDir {
    let folder = tempdir().unwrap();
    fs::write(folder.path().join(name), contents).unwrap();
    folder
}

fn fields(value: &Value, keys: &[&str]) -> Value {
    keys.iter().map(|&key| value[key].clone()).collect()
}

#[test]
fn the_276_lines_have_ten_full_pillars() {
    let run = equicert(repository("certificates/lower"), "inspect lines-0023-1_5-lower.json").exits(0);
    insta::assert_snapshot!(run.stdout);
}

#[test]
fn the_344_lines_are_a_tight_frame_and_the_most_in_their_dimension() {
    let run = equicert(repository("certificates/lower"), "inspect lines-0043-1_7-lower.json --format json");
    let found = run.exits(0).json();
    let keys = ["lines", "dimension", "angle", "tight_frame", "base_size"];
    assert_eq!(fields(&found, &keys), json!([344, 43, "1/7", true, 8]));
    let sizes = found["pillars"].as_array().unwrap().iter().map(|pillar| pillar["size"].as_u64().unwrap());
    assert_eq!(sizes.sum::<u64>(), 344 - 8);
    assert_eq!(fields(&found["upper_bounds"][1], &["of", "bound"]), json!(["all-lines", 344]));
}

#[test]
fn a_small_base_takes_its_bounds_from_the_prover() {
    let folder = folder_with("graph.g6", "H?C??H?\n");
    insta::assert_snapshot!(equicert(&folder, "inspect graph.g6 --angle 1/7").exits(0).stdout);
}

#[test]
fn another_angle_has_pillars_but_no_bounds_on_them() {
    let folder = folder_with("gram.txt", "4 1 1\n1 4 1\n1 1 4\n");
    insta::assert_snapshot!(equicert(&folder, "inspect gram.txt --kind gram").exits(0).stdout);
}

#[test]
fn the_certificate_of_floating_point_vectors_is_accepted() {
    let text = TETRAHEDRON.replace(' ', ";").replace('\n', "\r\n").replacen('1', "1,00000001", 1);
    let utf16: Vec<_> =
        "\u{feff}".encode_utf16().chain(text.encode_utf16()).flat_map(u16::to_le_bytes).collect();
    let folder = folder_with("vectors.csv", utf16);
    let run = equicert(&folder, "inspect vectors.csv --out lower.json").exits(0);
    assert!(
        run.stdout.contains("only their sign pattern is used, and it is proved exactly"),
        "{}",
        run.stdout
    );
    let run = equicert(&folder, "verify lower.json").exits(0);
    assert!(run.stdout.contains("R^3 has a set of 4 equiangular lines at angle 1/3"), "{}", run.stdout);
}

#[test]
fn a_search_that_is_cut_short_claims_neither_k_nor_pillars() {
    let certificate = fs::read_to_string(repository("certificates/lower/lines-0020-1_5-lower.json")).unwrap();
    let graph = serde_json::from_str::<Value>(&certificate).unwrap()["configuration"]["graph"].clone();
    let folder = folder_with("graph.g6", graph.as_str().unwrap());
    let call = "inspect graph.g6 --angle 1/7 --time-limit 0";
    let found = equicert(&folder, &format!("{call} --format json --method sdp")).exits(1).json();
    let keys = ["dimension", "base_size", "base", "pillars", "base_size_at_least"];
    assert_eq!(fields(&found, &keys), json!([90, null, null, null, 6]));
    let text = equicert(&folder, &format!("{call} --method sdp")).exits(1).stdout;
    assert!(text.contains("6 ≤ K ≤ 8: the search was cut short") && !text.contains("K ="), "{text}");
}

#[test]
fn a_rejected_set_writes_nothing() {
    let folder = folder_with("vectors.txt", format!("{TETRAHEDRON}1 0 0\n"));
    let found = equicert(&folder, "inspect vectors.txt --out lower.json --format json").exits(1).json();
    assert_eq!(found["verdict"], "rejected");
    assert!(found["reason"].as_str().unwrap().contains("the pair (1, 5) has the cosine ±√(1/3)"), "{found}");
    assert!(!folder.path().join("lower.json").exists());
}

#[test]
fn a_wrong_call_gets_one_line() {
    let folder = folder_with("set.txt", TETRAHEDRON);
    fs::write(folder.path().join("odd.txt"), "0 1 1\n1 0 \u{1b}[2J]\n1 1 0").unwrap();
    for (call, cause) in [
        ("missing.txt", "missing.txt: "),
        ("odd.txt", "line 2: entry (2, 3) is \"\\u{1b}[2J]\""),
        ("set.txt --out ./set.txt", "--out would overwrite the configuration"),
        ("set.txt --signs opposite", "--signs is for Seidel matrices and graphs"),
        ("set.txt --tolerance nan", "a tolerance is at least 0 and below 1"),
    ] {
        let run = equicert(&folder, &format!("inspect {call}")).exits(2);
        assert!(run.stderr.contains(cause) && run.stderr.lines().count() == 1, "{}", run.stderr);
    }
    assert_eq!(fs::read_to_string(folder.path().join("set.txt")).unwrap(), TETRAHEDRON);
}

#[test]
fn a_certificate_of_version_2_is_inspected_if_it_is_small_and_has_an_angle() {
    let inspect = |name| equicert(repository("certificates/lower"), &format!("inspect {name}-lower.json"));
    assert!(inspect("lines-0040-1_7").exits(0).stdout.contains("76 equiangular lines in R^40 at angle 1/7"));
    assert!(inspect("lines-0095-1_9").exits(2).stderr.contains("valid, but too large to inspect"));
    assert!(inspect("lines-0003").exits(2).stderr.contains("valid, but states no angle"));
}

#[test]
fn construct_writes_the_shipped_files() {
    let folder = tempdir().unwrap();
    let found = equicert(&folder, "construct --dims 22..23 --out lower --format json").exits(0).json();
    let files = found["files"].as_array().unwrap();
    let sizes: Value = files.iter().map(|file| file["proves"]["lower_bound"].clone()).collect();
    assert_eq!(sizes, json!([42, 176, 44, 276]));
    for name in files.iter().map(|file| file["file"].as_str().unwrap()) {
        let shipped = repository("certificates").join(name);
        assert_eq!(fs::read(folder.path().join(name)).unwrap(), fs::read(shipped).unwrap());
    }
    let run = equicert(&folder, "construct --dims 8..9 --out none").exits(1);
    assert!(run.stderr.contains("no set spans one of these dimensions"));
}

#[test]
fn several_graphs_get_a_verdict_each() {
    let folder = folder_with("list.g6", "E`?G\nDhc\nEwCW\n");
    let text = equicert(&folder, "inspect list.g6").exits(1).stdout;
    assert!(
        text.starts_with("accepted list.g6, set 1 of 3: 6 equiangular lines in R^4 at angle 1/3"),
        "{text}"
    );
    assert!(text.ends_with("3 sets: 2 accepted, 1 rejected, 0 unreadable\n"), "{text}");
    let found = equicert(&folder, "inspect list.g6 --format json").exits(1).json();
    assert_eq!(fields(&found["sets"][2], &["position", "dimension", "angle"]), json!([3, 5, "1/5"]));
    assert!(equicert(&folder, "inspect list.g6 --out lower.json").exits(2).stderr.contains("give --pick"));
    equicert(&folder, "inspect list.g6 --pick 3 --out lower.json").exits(0);
    assert!(equicert(&folder, "verify lower.json").exits(0).stdout.contains("R^5 has a set of 6"));
}

#[test]
fn a_flat_list_takes_its_shape_from_a_flag_or_its_name() {
    let flat = TETRAHEDRON.replace(' ', "\n").replace('1', "0.577350269190");
    for (name, flag) in [("packing-3x4.txt", ""), ("packing.txt", "--dim 3")] {
        let folder = folder_with(name, &flat);
        let text = equicert(&folder, &format!("inspect {name} {flag}")).exits(0).stdout;
        assert!(
            text.contains("4 equiangular lines in R^3 at angle 1/3") && text.contains("4 rows of 3"),
            "{text}"
        );
    }
}

#[test]
fn the_petersen_graph_is_read_by_its_neighbours_and_with_numbered_rows() {
    let neighbours =
        ["8 9 10", "6 7 10", "5 7 9", "5 6 8", "3 4 10", "2 4 9", "2 3 8", "1 4 7", "1 3 6", "1 2 5"];
    let rows = |row: &dyn Fn(usize, &str) -> String| {
        String::from_iter((1..).zip(neighbours).map(|(i, list)| row(i, list)))
    };
    let seidel = |i: usize, list: &str| {
        let entry =
            |j: usize| if list.split(' ').any(|own| own == j.to_string()) { -1 } else { i32::from(i != j) };
        format!("{i}{} \\\\\n", String::from_iter((1..=10).map(|j| format!(" & {}", entry(j)))))
    };
    for (text, reading) in [
        (rows(&|i, list| format!("{i}: {list}\n")), "lists of neighbours"),
        (rows(&|i, list| format!("{i:2}    {list}\n")), "lists of neighbours"),
        (format!("\\begin{{array}}{{r|rrrrrrrrrr}}\n{}\\end{{array}}", rows(&seidel)), "a Seidel matrix"),
    ] {
        let folder = folder_with("set", text);
        let text = equicert(&folder, "inspect set --cuts -o lower.json").exits(0).stdout;
        assert!(
            text.contains("10 equiangular lines in R^5 at angle 1/3") && text.contains(reading),
            "{text}"
        );
    }
}

#[test]
fn a_binary_format_is_named_and_a_range_is_limited() {
    let folder = folder_with("set.npy", b"\x93NUMPY\x01\x00");
    assert!(equicert(&folder, "inspect set.npy").exits(2).stderr.contains("a NumPy .npy file"));
    let run = equicert(&folder, "construct --dims 2..1000000 --out lower").exits(2);
    assert!(run.stderr.contains("beyond the limit of 10000 dimensions"));
}
