//! The files of a bundle. All that is not made from the certificates is compiled in, so no checkout is needed.

use std::collections::BTreeMap;
use std::io::{self, Cursor, Write};
use std::path::{Path, PathBuf};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, DateTime, ZipWriter};

use super::{names, texts};
use crate::check::Fault;
use crate::files::{Entry, is_standard_stream, read_bytes, sha256};

/// The format's page links to the schemas by these paths.
const FIXED: [(&str, &str); 7] = [
    ("verify.py", include_str!("../../certificates/verify.py")),
    ("check.html", include_str!("../../certificates/check.html")),
    ("docs/format.md", include_str!("../../docs/format.md")),
    ("docs/LICENSE-MIT", include_str!("../../LICENSE-MIT")),
    ("schemas/certificate-v1.schema.json", include_str!("../../schemas/certificate-v1.schema.json")),
    ("schemas/certificate-v2.schema.json", include_str!("../../schemas/certificate-v2.schema.json")),
    ("schemas/certificate-v3.schema.json", include_str!("../../schemas/certificate-v3.schema.json")),
];

/// By name, so that their order is fixed.
pub struct Contents(BTreeMap<String, Vec<u8>>);

impl Contents {
    /// `entries` were found under `paths`.
    pub fn new(paths: &[PathBuf], entries: Vec<Entry>) -> Result<Self, Fault> {
        let (mut files, mut bundled) = (BTreeMap::new(), vec![]);
        for (name, entry) in names::assign(paths, entries) {
            let bytes = checked_bytes(&entry);
            bundled.push(Entry { file: name.clone(), sha256: sha256(&bytes), verified: entry.verified });
            files.insert(name, bytes);
        }
        let written = [
            ("README.md", texts::readme(&bundled)),
            ("paragraph.tex", texts::paragraph(&bundled)),
            ("proofs.tex", texts::proofs(&bundled)?),
        ];
        files.extend(written.map(|(name, text)| (name.into(), text.into())));
        files.extend(FIXED.map(|(name, text)| (name.into(), text.into())));
        let sums: String = files.iter().map(|(name, bytes)| format!("{}  {name}\n", sha256(bytes))).collect();
        files.insert("SHA256SUMS".into(), sums.into());
        Ok(Self(files))
    }

    pub fn files(&self) -> impl Iterator<Item = (&str, &[u8])> {
        self.0.iter().map(|(name, bytes)| (name.as_str(), bytes.as_slice()))
    }

    pub fn zipped(&self) -> io::Result<Vec<u8>> {
        let options = SimpleFileOptions::default().compression_method(CompressionMethod::Deflated);
        let options = options.last_modified_time(DateTime::default()).unix_permissions(0o644);
        let mut archive = ZipWriter::new(Cursor::new(vec![]));
        for (name, bytes) in self.files() {
            archive.start_file(name, options)?;
            archive.write_all(bytes)?;
        }
        Ok(archive.finish()?.into_inner())
    }
}

/// The file as it was checked. If it came through a pipe, or has changed since, the checked certificate is written anew.
fn checked_bytes(entry: &Entry) -> Vec<u8> {
    let file = Some(Path::new(&entry.file)).filter(|file| file.is_file() && !is_standard_stream(file));
    let same = file.and_then(|file| read_bytes(file).ok()).filter(|bytes| sha256(bytes) == entry.sha256);
    same.unwrap_or_else(|| entry.verified.certificate().to_json().into())
}
