//! Running the window in a second process: to start an exhibit again after a crash or a hang, or to try Wayland after X11.

use std::ffi::{OsStr, OsString};
use std::io::Read;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};

use crate::app::WANTS_HEARTBEAT;
use crate::cli::Failure;
use crate::cli::output::tell;
use crate::i18n::{Phrase, phrase};

/// Set for a process whose standard input is a pipe from the one that has started it.
const HAS_PARENT: &str = "GRIDROVER_HAS_PARENT";
/// Give up after this many crashes in a row, each within `EARLY` of the start.
const MOST_EARLY_ENDS: usize = 5;
const EARLY: Duration = Duration::from_secs(30);
const PAUSE: Duration = Duration::from_secs(1);
/// An exhibit hangs if it draws no frame for so long: after its start, and after its last frame.
const LONGEST_START: Duration = Duration::from_mins(3);
const LONGEST_FRAME: Duration = Duration::from_secs(30);

/// Kills a child whose heartbeat has stopped. It returns at once if the child's output is not a pipe to us.
fn watch_heartbeat(child: &mut Child) {
    let Some(mut output) = child.stdout.take() else { return };
    let (sender, beats) = mpsc::channel();
    std::thread::spawn(move || while output.read_exact(&mut [0]).is_ok() && sender.send(()).is_ok() {});
    let mut patience = LONGEST_START;
    loop {
        match beats.recv_timeout(patience) {
            Ok(()) => patience = LONGEST_FRAME,
            Err(RecvTimeoutError::Disconnected) => return,
            Err(RecvTimeoutError::Timeout) => {
                tell(format_args!("note: {}", phrase!("kiosk-restart.hung", seconds = patience.as_secs() as usize)));
                _ = child.kill();
                return;
            }
        }
    }
}

/// Runs this program once more with the same arguments, and waits for it.
fn run_again(adapt: impl FnOnce(&mut Command)) -> Result<ExitStatus, Phrase> {
    let run = || {
        let mut command = Command::new(std::env::current_exe()?);
        adapt(&mut command);
        let mut child = command.args(std::env::args_os().skip(1)).env(HAS_PARENT, "1").stdin(Stdio::piped()).spawn()?;
        // `wait` would close the child's standard input, which it takes as the signal to exit.
        let _lifeline = child.stdin.take();
        watch_heartbeat(&mut child);
        child.wait()
    };
    run().map_err(|error| phrase!("no-display.other", cause = error.to_string()))
}

pub fn has_parent() -> bool {
    std::env::var_os(HAS_PARENT).is_some()
}

/// Exits when the parent process dies, which closes our standard input.
pub fn end_with_parent() {
    if has_parent() {
        std::thread::spawn(|| {
            _ = std::io::stdin().read(&mut [0]);
            std::process::exit(1);
        });
    }
}

/// If both displays exist, hides Wayland's and returns its name: winit prefers Wayland, but reports no dropped files
/// there. Call this before any thread is started.
pub fn prefer_x11() -> Option<OsString> {
    let variable = |name| std::env::var_os(name).filter(|value| !value.is_empty());
    let wayland = variable("DISPLAY").and(variable("WAYLAND_DISPLAY"))?;
    #[expect(unsafe_code, reason = "the library asks only the environment, and there is no other thread to read that")]
    unsafe {
        std::env::remove_var("WAYLAND_DISPLAY");
    }
    Some(wayland)
}

pub fn run_on_wayland(display: &OsStr) -> Result<(), Failure> {
    let status = run_again(|command| _ = command.env_remove("DISPLAY").env("WAYLAND_DISPLAY", display))?;
    if status.success() { Ok(()) } else { Err(phrase!("window-failed").into()) }
}

/// Restarts the exhibit after each crash or hang, until the operator quits or it keeps crashing at once.
pub fn keep_exhibit_running() -> Result<(), Failure> {
    let mut early_ends = 0;
    loop {
        let since = Instant::now();
        let status =
            run_again(|command| _ = command.arg("--no-restart").env(WANTS_HEARTBEAT, "1").stdout(Stdio::piped()))?;
        early_ends = if since.elapsed() < EARLY { early_ends + 1 } else { 0 };
        if status.success() {
            return Ok(());
        } else if early_ends == MOST_EARLY_ENDS {
            return Err(phrase!("kiosk-restart.never", times = MOST_EARLY_ENDS).into());
        }
        tell(format_args!("note: {}", phrase!("kiosk-restart", status = status.to_string())));
        std::thread::sleep(PAUSE);
    }
}
