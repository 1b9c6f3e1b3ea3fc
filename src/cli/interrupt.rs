//! Ctrl-C ends the command at once, except that a file which is being written is finished first.

use std::sync::Mutex;

use crate::cancel::Cancel;

/// What the next Ctrl-C switches, in place of ending the command.
static FIRST: Mutex<Option<Cancel>> = Mutex::new(None);

/// While `work` runs, the first Ctrl-C only switches `cancel`.
pub fn cancelling<T>(cancel: Cancel, work: impl FnOnce() -> T) -> T {
    replace_first(Some(cancel));
    let result = work();
    replace_first(None);
    result
}

fn replace_first(cancel: Option<Cancel>) -> Option<Cancel> {
    std::mem::replace(&mut *FIRST.lock().ok()?, cancel)
}

/// Has a thread wait for the signals that end a command. If that fails, they end it as they do any other.
#[cfg(unix)]
pub fn wait_for_writes() {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};
    use signal_hook::iterator::Signals;
    use signal_hook::low_level::emulate_default_handler;

    let Ok(mut signals) = Signals::new([0; 0]) else { return };
    let handle = signals.handle();
    let wait = move || {
        for signal in &mut signals {
            match replace_first(None) {
                Some(cancel) if signal == SIGINT => cancel.cancel(),
                _ => crate::files::between_writes(|| _ = emulate_default_handler(signal)),
            }
        }
    };
    if std::thread::Builder::new().spawn(wait).is_ok() {
        // What the caller has us ignore, as `nohup` does a hang-up, must stay ignored.
        let bit = |signal: i32| 1_u64 << (signal - 1);
        let ignored = ignored_signals().unwrap_or(bit(SIGHUP));
        for signal in [SIGINT, SIGTERM, SIGHUP].into_iter().filter(|&signal| ignored & bit(signal) == 0) {
            let _ = handle.add_signal(signal);
        }
    }
}

/// Only Linux tells this without `unsafe`.
#[cfg(unix)]
fn ignored_signals() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"))?;
    u64::from_str_radix(mask.trim(), 16).ok()
}
