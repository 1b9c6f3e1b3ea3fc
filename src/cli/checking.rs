// ALIAS
#[cfg(feature = "generate")]
pub fn check_with_progress<T: Send>(
    paths: &[std::path::PathBuf],
    checker: &crate::Checker,
    keep: impl Fn(&std::path::Path, Result<crate::files::Entry, crate::Unaccepted>) -> T + Sync,
) -> Vec<T> {
    super::watch::watch_checks(|progress| checker.check_files(paths, &progress, keep))
}
