//! The order of the rooms, and the limits of the kernel, as `docs/architecture.md` states them.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

/// Each may use only those before it.
const ROOMS: [&str; 20] = [
    "certificate",
    "check",
    "cancel",
    "progress",
    "files",
    "explain",
    "render",
    "read",
    "solve",
    "construct",
    "prove",
    "published",
    "exchange",
    "srg",
    "inspect",
    "bound",
    "audit",
    "report",
    "bundle",
    "cli",
];

/// Rooms that a room must not know of, although they come before it.
const APART: [(&str, &[&str]); 5] = [
    ("read", &["check", "explain"]),
    ("solve", &["files", "explain", "read"]),
    ("construct", &["read"]),
    ("prove", &["read"]),
    ("published", &["check", "solve", "prove"]),
];

/// The most lines of `check`, without its tests, and of `cli`.
const MOST_LINES: [(&str, usize); 2] = [("check", 2_400), ("cli", 2_000)];

struct Source {
    /// Its path as a module, such as `["check", "rules", "sdp"]`.
    module: Vec<String>,
    /// Without comments and tests.
    code: String,
    lines: usize,
}

fn sources() -> Vec<Source> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let files = walkdir::WalkDir::new(&root).into_iter().map(|entry| entry.unwrap().into_path());
    let sources = files.filter(|file| file.extension().is_some_and(|it| it == "rs")).map(|file| {
        let name = file.strip_prefix(&root).unwrap().with_extension("");
        let module =
            name.iter().map(|part| part.to_str().unwrap().to_owned()).filter(|part| part != "mod").collect();
        let text = std::fs::read_to_string(&file).unwrap();
        let lines = text.split("#[cfg(test)]\nmod tests {").next().unwrap().lines();
        let code =
            lines.clone().filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>().join("\n");
        Source { module, code, lines: lines.count() }
    });
    sources
        .filter(|it| !["lib", "main"].contains(&&*it.module[0]) && !it.module.contains(&"tests".into()))
        .collect()
}

impl Source {
    fn words(&self) -> BTreeSet<&str> {
        self.code.split(|c: char| !c.is_alphanumeric() && c != '_').collect()
    }

    /// Every path that it names from `crate` or `super`, with one level of braces spelt out.
    fn paths(&self) -> Vec<Vec<String>> {
        let is_part = |c: char| c.is_alphanumeric() || "_:".contains(c);
        let mut paths = vec![];
        for (start, _) in self.code.match_indices("crate::").chain(self.code.match_indices("super::")) {
            let rest = &self.code[start..];
            let (head, rest) = rest.split_at(rest.find(|c| !is_part(c)).unwrap_or(rest.len()));
            // The module `api` of a room only lists what the crate exports.
            if self.code[..start].ends_with(is_part) || self.code[..start].ends_with("    pub use ") {
                continue;
            }
            let tails = rest.strip_prefix('{').map_or("", |rest| rest.split('}').next().unwrap());
            for tail in tails.split(',').map(str::trim).filter(|tail| !tail.is_empty() || tails.is_empty()) {
                let mut path = self.module.clone();
                for part in format!("{head}{tail}").split("::") {
                    match part {
                        "crate" => path.clear(),
                        "super" => drop(path.pop()),
                        _ => path.push(part.into()),
                    }
                }
                paths.push(path);
            }
        }
        paths
    }
}

#[test]
fn a_room_uses_only_those_before_it() {
    let place = |room: &str| ROOMS.iter().position(|&it| it == room);
    let (mut faults, mut count) = (BTreeSet::new(), 0);
    for source in sources() {
        let own = place(&source.module[0]).expect("every room is listed");
        let apart = APART.iter().find(|(room, _)| *room == ROOMS[own]).map_or(&[][..], |(_, others)| others);
        for path in source.paths() {
            count += 1;
            if place(&path[0]).is_none_or(|used| used > own) || apart.contains(&&*path[0]) {
                faults.insert(format!("{} uses {}", source.module.join("::"), path[0]));
            }
        }
    }
    assert!(count > 1000 && faults.is_empty(), "{faults:#?}");
}

#[test]
fn no_two_files_use_each_other() {
    let sources = sources();
    let modules = BTreeSet::from_iter(sources.iter().map(|source| &source.module[..]));
    let file_of =
        |path: &[String]| (1..=path.len()).rev().find_map(|length| modules.get(&path[..length]).copied());
    let used = |source: &Source| BTreeSet::from_iter(source.paths().iter().filter_map(|path| file_of(path)));
    let uses = BTreeMap::from_iter(sources.iter().map(|source| (&source.module[..], used(source))));
    let pairs = uses.iter().flat_map(|(&one, others)| others.iter().map(move |&other| (one, other)));
    let circles = Vec::from_iter(pairs.filter(|&(one, other)| one < other && uses[other].contains(one)));
    assert!(circles.is_empty(), "{circles:?}");
}

#[test]
fn the_kernel_has_no_float_no_unsafe_and_no_input_or_output() {
    let barred = [
        "f32",
        "f64",
        "to_f64",
        "unsafe",
        "fs",
        "env",
        "net",
        "process",
        "println",
        "eprintln",
        "clap",
        "faer",
        "dashu_int",
    ];
    for source in sources().iter().filter(|source| ROOMS[..2].contains(&&*source.module[0])) {
        let words = source.words();
        assert!(barred.iter().all(|word| !words.contains(word)), "{:?}", source.module);
    }
}

#[test]
fn only_the_command_knows_clap_and_only_the_stand_ins_are_unsafe() {
    for source in sources() {
        let (words, name) = (source.words(), source.module.join("::"));
        assert!(!words.contains("clap") || source.module[0] == "cli", "{name}");
        // The crate denies it, the kernel forbids it, and the stand-ins allow it.
        assert!(
            !words.contains("unsafe_code") || ["check", "solve::sdp::lapack"].contains(&&*name),
            "{name}"
        );
    }
}

#[test]
fn the_kernel_and_the_command_stay_short() {
    for (room, most) in MOST_LINES {
        let lines: usize =
            sources().iter().filter(|source| source.module[0] == room).map(|source| source.lines).sum();
        assert!(lines < most, "{room} has {lines} lines");
    }
}
