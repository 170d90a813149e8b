//! A virtual display with the program on it, and a person's hands in the shape of `xdotool`.

use std::io::{BufRead, BufReader};
use std::os::unix::fs::PermissionsExt;
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

/// Only there to end a test that hangs.
const PATIENCE: Duration = Duration::from_mins(3);

/// Software rendering takes all the cores that there are.
static ONE_AT_A_TIME: Mutex<()> = Mutex::new(());

pub struct Display {
    folder: tempfile::TempDir,
    name: String,
    server: Child,
    app: Option<Child>,
    window: String,
    _turn: MutexGuard<'static, ()>,
}

impl Display {
    pub fn new() -> Self {
        let turn = ONE_AT_A_TIME.lock().unwrap_or_else(PoisonError::into_inner);
        let folder = tempfile::tempdir().unwrap();
        let mut server = Command::new("Xvfb")
            .arg("-fbdir")
            .arg(folder.path())
            .args(["-displayfd", "1", "-screen", "0", "1280x760x24", "-nolisten", "tcp", "-noreset"])
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .expect("Xvfb is installed");
        let number = BufReader::new(server.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        let display =
            Self { folder, name: format!(":{number}"), server, app: None, window: String::new(), _turn: turn };
        std::fs::create_dir(display.path("bin")).unwrap();
        display
    }

    /// A place in the test's own folder. The program's store is `home`.
    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// Has the next file dialogs choose this file. Without a desktop portal they are shown by `zenity`.
    pub fn answer_dialogs_with(&self, name: &str) {
        let script = self.path("bin/zenity");
        std::fs::write(&script, format!("#!/bin/sh\necho '{}'\n", self.path(name).display())).unwrap();
        std::fs::set_permissions(script, std::fs::Permissions::from_mode(0o755)).unwrap();
    }

    /// The program, set up for this display, in English.
    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_gridrover"));
        let path = format!("{}:{}", self.path("bin").display(), std::env::var("PATH").unwrap());
        command.args(arguments).current_dir(self.folder.path()).env("DISPLAY", &self.name).env("PATH", path);
        command.env("GRIDROVER_HOME", self.path("home")).env("XDG_RUNTIME_DIR", self.folder.path());
        command
            .env("LANGUAGE", "en")
            .env("DBUS_SESSION_BUS_ADDRESS", "disabled:")
            .env_remove("PULSE_SERVER")
            .env_remove("WAYLAND_DISPLAY");
        command
    }

    /// Starts the window, in place of one that is killed, and waits for its first frames.
    pub fn start(&mut self, arguments: &[&str]) {
        self.kill();
        self.app = Some(self.command(arguments).spawn().unwrap());
        let find = |display: &Self| display.xdotool(&["search", "--onlyvisible", "--name", " Gridrover$"]);
        self.wait_for("the window", |display| !find(display).is_empty());
        self.window = find(self);
        self.xdotool(&["windowmove", &self.window, "0", "0", "windowfocus", "--sync", &self.window]);
    }

    /// Ends the program as a crash would.
    pub fn kill(&mut self) {
        if let Some(mut app) = self.app.take() {
            app.kill().unwrap();
            app.wait().unwrap();
        }
    }

    pub fn is_running(&mut self) -> bool {
        self.app.as_mut().is_some_and(|app| app.try_wait().unwrap().is_none())
    }

    pub fn wait_for_exit(&mut self) -> std::process::ExitStatus {
        let since = Instant::now();
        while self.is_running() {
            assert!(since.elapsed() < PATIENCE, "the program never ended");
            std::thread::sleep(Duration::from_millis(100));
        }
        self.app.take().unwrap().wait().unwrap()
    }

    /// The processor time that the program has used, in the kernel's ticks.
    pub fn ticks(&self) -> u64 {
        let stat = std::fs::read_to_string(format!("/proc/{}/stat", self.app.as_ref().unwrap().id())).unwrap();
        stat.split(' ').skip(13).take(2).map(|ticks| ticks.parse::<u64>().unwrap()).sum()
    }

    pub fn xdotool(&self, arguments: &[&str]) -> String {
        let output = Command::new("xdotool").args(arguments).env("DISPLAY", &self.name).output();
        String::from_utf8_lossy(&output.expect("xdotool is installed").stdout).trim().to_owned()
    }

    /// Presses keys such as `ctrl+s Return`, one after the other.
    pub fn press(&self, keys: &str) {
        self.xdotool(&[&["key", "--delay", "120"], &*keys.split(' ').collect::<Vec<_>>()].concat());
    }

    pub fn resize(&self, width: u32, height: u32) {
        self.xdotool(&["windowsize", "--sync", &self.window, &width.to_string(), &height.to_string()]);
    }

    /// The window's title: the room, the mode, and the step at which the replay rests.
    pub fn title(&self) -> String {
        self.xdotool(&["getwindowname", &self.window])
    }

    /// What is on the screen now. The server keeps it in a file, in the format of `xwd`.
    pub fn screen(&self) -> image::RgbImage {
        let bytes = std::fs::read(self.path("Xvfb_screen0")).unwrap();
        let field = |index: usize| u32::from_be_bytes(bytes.as_chunks().0[index]);
        let [header, width, height, row, colours] = [0, 4, 5, 12, 19].map(field);
        image::RgbImage::from_fn(width, height, |x, y| {
            let at = (header + 12 * colours + y * row + 4 * x) as usize;
            image::Rgb([bytes[at + 2], bytes[at + 1], bytes[at]])
        })
    }

    pub fn wait_for(&mut self, what: &str, is_there: impl Fn(&Self) -> bool) {
        let since = Instant::now();
        while !is_there(self) {
            assert!(self.is_running(), "the program ended while the test waited for {what}");
            assert!(since.elapsed() < PATIENCE, "{what} never came; the title is “{}”", self.title());
            std::thread::sleep(Duration::from_millis(100));
        }
    }

    pub fn wait_for_title(&mut self, part: &str) {
        self.wait_for(part, |display| display.title().contains(part));
    }

    /// What a subcommand prints with `--json`.
    pub fn json(&self, arguments: &[&str]) -> serde_json::Value {
        serde_json::from_slice(&self.command(arguments).arg("--json").output().unwrap().stdout).unwrap()
    }
}

impl Drop for Display {
    fn drop(&mut self) {
        self.kill();
        // A signal that it can catch lets the server remove its socket.
        let _ = Command::new("kill").arg(self.server.id().to_string()).status();
        let _ = self.server.wait();
    }
}
