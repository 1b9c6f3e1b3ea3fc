//! Fuzzes the readers of tables and manifests. From the root of the repository:
//!
//! ```text
//! mkdir -p .ci/fuzz/corpus/table
//! cargo fuzz run --fuzz-dir .ci/fuzz --sanitizer none --features generate table .ci/fuzz/corpus/table \
//!     tests/data/audit tables -- -max_total_time=300 -max_len=2048
//! ```
#![no_main]

use std::sync::LazyLock;

use equicert::Audit;
use tempfile::TempDir;

static FOLDER: LazyLock<TempDir> = LazyLock::new(|| TempDir::new().unwrap());

libfuzzer_sys::fuzz_target!(|text: &str| {
    for name in ["t.txt", "t.md", "t.tex", "t.html", "t.json", "t.toml"] {
        let path = FOLDER.path().join(name);
        std::fs::write(&path, text).unwrap();
        // The audit reads everything, and then stops at the missing folder. So nothing is solved.
        let error = Audit::new(path).certificates(FOLDER.path().join("missing")).run();
        assert!(!error.is_ok_and(|report| report.passed()));
    }
});
