//! Ctrl+C waits for a file that is being written, so that no temporary file is left behind.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::{flag, low_level};

struct Signals {
    /// While it is set, a signal ends the program at once.
    is_idle: Arc<AtomicBool>,
    /// The signal that has come, or 0.
    pending: Arc<AtomicUsize>,
}

static SIGNALS: LazyLock<Mutex<Signals>> = LazyLock::new(|| {
    let signals = Signals { is_idle: Arc::new(true.into()), pending: Arc::default() };
    for signal in [SIGINT, SIGTERM] {
        // If the system refuses, signals go on ending the program at once.
        _ = flag::register_conditional_default(signal, signals.is_idle.clone())
            .and_then(|_| flag::register_usize(signal, signals.pending.clone(), signal as usize));
    }
    Mutex::new(signals)
});

/// Delays SIGINT and SIGTERM until `write` returns. Only for our binary: a library must not install signal handlers.
pub fn defer_signals<T>(write: impl FnOnce() -> T) -> T {
    let signals = SIGNALS.lock().unwrap_or_else(PoisonError::into_inner);
    signals.is_idle.store(false, Ordering::SeqCst);
    let outcome = write();
    signals.is_idle.store(true, Ordering::SeqCst);
    if let signal @ 1.. = signals.pending.load(Ordering::SeqCst) {
        _ = low_level::emulate_default_handler(signal as i32);
    }
    outcome
}
