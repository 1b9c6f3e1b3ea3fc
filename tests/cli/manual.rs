//! The commands that the README and the manual show with their output.
//!
//! In a `console` block, `$ cat FILE` creates the file from the text shown. `$ equicert …` must print
//! the lines shown, in their order. A line `…` stands for lines that are left out.

use std::fs;
use std::path::{Path, PathBuf};

use crate::common::{equicert, repository};

/// A command, and the lines that stand under it.
struct Example<'a> {
    command: &'a str,
    shown: Vec<&'a str>,
}

fn pages() -> Vec<PathBuf> {
    let mut pages = vec![repository("README.md")];
    for entry in fs::read_dir(repository("docs")).unwrap() {
        let path = entry.unwrap().path();
        if path.extension().is_some_and(|extension| extension == "md") {
            pages.push(path);
        }
    }
    pages
}

/// The examples of the block that `text` starts with.
fn examples(text: &str) -> Vec<Example<'_>> {
    let mut examples: Vec<Example<'_>> = Vec::new();
    for line in text.lines().skip(1).take_while(|line| *line != "```") {
        match line.strip_prefix("$ ") {
            Some(command) => examples.push(Example { command, shown: Vec::new() }),
            None => examples.last_mut().expect("a block starts with a command").shown.push(line),
        }
    }
    examples
}

fn check(page: &Path, folder: &Path, example: &Example<'_>) {
    let place = format!("{}: `{}`", page.display(), example.command);
    let Some(arguments) = example.command.strip_prefix("equicert ") else {
        panic!("{place} is neither cat nor equicert");
    };
    let run = equicert(folder, arguments);
    let printed = format!("stdout:\n{}\nstderr:\n{}", run.stdout, run.stderr);
    assert!(run.code == 0 || run.code == 1, "{place} exits with {}\n{printed}", run.code);

    // A terminal mixes the two streams, so each keeps its own order.
    let mut streams = [run.stdout.lines(), run.stderr.lines()];
    for &line in example.shown.iter().filter(|line| **line != "…") {
        let found = streams.iter_mut().any(|stream| {
            let skipped = stream.clone().position(|next| next.trim_end() == line);
            skipped.and_then(|count| stream.nth(count)).is_some()
        });
        assert!(found, "{place} does not print, in its place:\n{line}\n{printed}");
    }
}

#[test]
#[ignore = "slow"]
fn the_commands_print_what_the_manual_shows() {
    let mut commands = 0;
    for page in pages() {
        let text = fs::read_to_string(&page).unwrap();
        for block in text.split("```console").skip(1) {
            let folder = tempfile::tempdir().unwrap();
            for example in examples(block) {
                if let Some(name) = example.command.strip_prefix("cat ") {
                    fs::write(folder.path().join(name), example.shown.join("\n") + "\n").unwrap();
                } else {
                    check(&page, folder.path(), &example);
                    commands += 1;
                }
            }
        }
    }
    assert!(commands >= 10, "only {commands} commands were found");
}
