//! A child process that can neither block its parent nor fill its memory: each pipe has a thread and a limit.

use std::collections::VecDeque;
use std::ffi::OsStr;
use std::io::{self, BufRead, BufReader, ErrorKind, PipeReader, PipeWriter, Read, Write};
use std::process::{Child, Command, ExitStatus};
use std::sync::mpsc::{Receiver, RecvTimeoutError, SyncSender, TrySendError, sync_channel};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use super::robot_module::{RobotModule, SEARCH_PATH};
use crate::i18n::{Phrase, excerpt, phrase, printable};

/// In bytes, with the line break.
pub const LONGEST_LINE: usize = 4096;
/// How many lines may wait to be written. For a program that reads before it answers, at most one does.
const MOST_UNREAD_LINES: usize = 1024;
const TAIL_BYTES: usize = 2000;
const TAIL_LINES: usize = 12;
#[cfg(windows)]
const CREATE_NO_WINDOW: u32 = 0x0800_0000;

pub enum Received {
    Line(String),
    OverlongLine,
    Nothing,
    /// The program has closed its output.
    End,
}

pub struct Process {
    /// `None` only while dropping.
    child: Option<Child>,
    input: SyncSender<String>,
    /// The mutex only makes the receiver `Sync`, as a strategy must be.
    output: Mutex<Receiver<Received>>,
    error_tail: Arc<Mutex<VecDeque<u8>>>,
    error_reader: JoinHandle<()>,
    _module: Option<RobotModule>,
}

/// What follows `#!` in the first line of a script, up to the line feed.
fn interpreter_of(path: &str) -> Option<String> {
    let mut head = Vec::new();
    // Only regular files: opening a named pipe would wait for ever.
    let file =
        std::fs::metadata(path).ok().filter(std::fs::Metadata::is_file).and_then(|_| std::fs::File::open(path).ok())?;
    file.take(256).read_to_end(&mut head).ok()?;
    let line = head.strip_prefix(b"#!")?.split(|&byte| byte == b'\n').next()?;
    Some(String::from_utf8_lossy(line).into_owned())
}

impl Process {
    /// `words` are the program and its arguments.
    pub fn start(words: &[String]) -> Result<Self, Phrase> {
        // With a Windows line ending, `#!/usr/bin/env` would start, then fail with a puzzling message about the `\r`.
        if words[0].contains('/') && interpreter_of(&words[0]).is_some_and(|line| line.ends_with('\r')) {
            return Err(phrase!("program-windows-lines", program = printable(&words[0])));
        }
        Self::spawn(words, LONGEST_LINE, RobotModule::for_command(words)).map_err(|error| {
            let program = printable(&words[0]);
            match error.kind() {
                // A script whose interpreter is missing gives the same error.
                ErrorKind::NotFound => match interpreter_of(&words[0]).filter(|_| words[0].contains('/')) {
                    Some(name) => phrase!("program-no-interpreter", program = program, interpreter = excerpt(&name)),
                    None => phrase!("program-not-found", program = program),
                },
                _ => phrase!("program-cannot-start", program = program, cause = error.to_string()),
            }
        })
    }

    /// The child starts last, so that no error leaves one behind; the threads end when their pipes close.
    pub fn spawn(words: &[impl AsRef<OsStr>], longest_line: usize, module: Option<RobotModule>) -> io::Result<Self> {
        let (stdin, to_stdin) = io::pipe()?;
        let (from_stdout, stdout) = io::pipe()?;
        let (from_stderr, stderr) = io::pipe()?;
        let (input, unwritten) = sync_channel(MOST_UNREAD_LINES);
        let (received, output) = sync_channel(1);
        let error_tail = Arc::new(Mutex::default());
        let tail = Arc::clone(&error_tail);
        thread::Builder::new().spawn(move || write_lines(&unwritten, to_stdin))?;
        thread::Builder::new().spawn(move || read_lines(from_stdout, longest_line, &received))?;
        let error_reader = thread::Builder::new().spawn(move || keep_tail(from_stderr, &tail))?;
        let mut command = Command::new(&words[0]);
        // Windows would open a console for a program that a window starts.
        #[cfg(windows)]
        std::os::windows::process::CommandExt::creation_flags(&mut command, CREATE_NO_WINDOW);
        command.envs(module.iter().map(|module| (SEARCH_PATH, &module.search_path)));
        let child = command.args(&words[1..]).stdin(stdin).stdout(stdout).stderr(stderr).spawn()?;
        Ok(Self { child: Some(child), input, output: Mutex::new(output), error_tail, error_reader, _module: module })
    }

    /// Queues text for the program. False if it has left too much unread. An exit shows only in `receive`.
    pub fn send(&self, text: String) -> bool {
        !matches!(self.input.try_send(text), Err(TrySendError::Full(_)))
    }

    pub fn receive(&mut self, wait: Duration) -> Received {
        match self.output.get_mut().unwrap_or_else(PoisonError::into_inner).recv_timeout(wait) {
            Ok(received) => received,
            Err(RecvTimeoutError::Timeout) => Received::Nothing,
            Err(RecvTimeoutError::Disconnected) => Received::End,
        }
    }

    pub fn exit_status(&mut self) -> Option<ExitStatus> {
        self.child.as_mut()?.try_wait().ok()?
    }

    /// Whether the program has exited and all of its standard error is read.
    pub fn has_ended(&mut self) -> bool {
        self.error_reader.is_finished() && self.exit_status().is_some()
    }

    /// The last lines of its standard error, indented and fit for a terminal.
    pub fn stderr_tail(&self) -> String {
        let mut tail = self.error_tail.lock().unwrap_or_else(PoisonError::into_inner);
        let text = String::from_utf8_lossy(tail.make_contiguous()).replace('\t', "    ");
        let lines: Vec<_> = text.trim_end().lines().map(|line| format!("  {}", printable(line))).collect();
        lines[lines.len().saturating_sub(TAIL_LINES)..].join("\n")
    }

    pub fn kill(&mut self) {
        if let Some(child) = &mut self.child {
            // It fails only if the child is gone already.
            let _ = child.kill();
        }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.kill();
        if let Some(mut child) = self.child.take() {
            // A large process takes a while to die, and the window must not wait for it.
            let _ = thread::Builder::new().spawn(move || child.wait());
        }
    }
}

fn write_lines(lines: &Receiver<String>, mut pipe: PipeWriter) {
    let _ = lines.iter().try_for_each(|line| pipe.write_all(line.as_bytes()));
}

fn read_lines(pipe: PipeReader, longest_line: usize, received: &SyncSender<Received>) {
    let mut pipe = BufReader::new(pipe);
    let mut line = Vec::new();
    while pipe.by_ref().take(longest_line as u64).read_until(b'\n', &mut line).is_ok_and(|bytes| bytes > 0) {
        let is_overlong = line.len() == longest_line && !line.ends_with(b"\n");
        let message =
            if is_overlong { Received::OverlongLine } else { Received::Line(String::from_utf8_lossy(&line).into()) };
        if received.send(message).is_err() {
            return;
        }
        line.clear();
    }
}

fn keep_tail(mut pipe: PipeReader, tail: &Arc<Mutex<VecDeque<u8>>>) {
    let mut buffer = [0; 8192];
    // Stop once the `Process` is dropped: a child of the program may go on writing for ever.
    while Arc::strong_count(tail) > 1
        && let Ok(bytes @ 1..) = pipe.read(&mut buffer)
    {
        let mut tail = tail.lock().unwrap_or_else(PoisonError::into_inner);
        tail.extend(&buffer[..bytes]);
        let surplus = tail.len().saturating_sub(TAIL_BYTES);
        tail.drain(..surplus);
    }
}
