//! The certificates' names in a bundle: as the author has them, but safe on every system, and distinct.

use std::collections::{BTreeSet, HashSet};
use std::path::{Component, Path, PathBuf};

use crate::files::{Entry, is_standard_stream};

/// Each entry with its new name, in the order of those. A file that is given twice is kept once.
///
/// A folder's files keep their places under it. Of several paths, each folder also keeps its own name.
pub fn assign(paths: &[PathBuf], entries: Vec<Entry>) -> Vec<(String, Entry)> {
    let shown = |path: &PathBuf| PathBuf::from(&*path.to_string_lossy());
    let folders: Vec<_> = paths.iter().filter(|path| path.is_dir()).map(shown).collect();
    let stem = |file: &Path| {
        let folder = folders.iter().filter(|folder| file.starts_with(folder)).min();
        let base = match folder {
            Some(folder) if paths.len() == 1 => Some(folder.as_path()),
            _ => folder.map_or(file, PathBuf::as_path).parent(),
        };
        safe_stem(base.and_then(|base| file.strip_prefix(base).ok()).unwrap_or(file))
    };
    let mut entries: Vec<_> = entries.into_iter().map(|entry| (stem(entry.file.as_ref()), entry)).collect();
    // By digest too, so that the order of the paths does not matter.
    entries.sort_by_cached_key(|(stem, entry)| (stem.clone(), entry.sha256.clone()));
    entries.dedup_by_key(|(stem, entry)| (stem.clone(), entry.sha256.clone()));

    // Some systems do not tell capitals from small letters.
    let wanted: BTreeSet<_> = entries.iter().map(|(stem, _)| stem.to_lowercase()).collect();
    let mut taken = HashSet::new();
    for (name, _) in &mut entries {
        let numbered =
            (2..).map(|n| format!("{name}-{n}")).filter(|other| !wanted.contains(&other.to_lowercase()));
        let free = [name.clone()].into_iter().chain(numbered).find(|stem| taken.insert(stem.to_lowercase()));
        *name = format!("certificates/{}.json", free.expect("the numbers do not end"));
    }
    entries
}

/// Without `.json`, and with nothing that a shell, an archive or `sha256sum` would read in its own way.
fn safe_stem(file: &Path) -> String {
    if is_standard_stream(file) {
        return "certificate".into();
    }
    let is_json = file.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("json"));
    let file = if is_json { file.with_extension("") } else { file.into() };
    let parts = file.components().filter(|part| matches!(part, Component::Normal(_))).map(|part| {
        part.as_os_str().to_string_lossy().replace(|c: char| !c.is_alphanumeric() && !"-+".contains(c), "_")
    });
    parts.collect::<Vec<_>>().join("/")
}
