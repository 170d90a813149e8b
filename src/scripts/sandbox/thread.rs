//! The worker as a thread, for the library's tests, whose program has no subcommands. The tests of the command line
//! and of the site try the real sandboxes.

use std::sync::Mutex;
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::time::Duration;

use super::WorkerMessage;
use crate::i18n::Phrase;

pub struct WorkerHandle {
    requests: Sender<String>,
    replies: Mutex<Receiver<String>>,
}

impl WorkerHandle {
    #[expect(clippy::unnecessary_wraps, reason = "the real ones can fail")]
    pub fn start() -> Result<Self, Phrase> {
        let (requests, taken) = channel::<String>();
        let (sent, replies) = channel();
        std::thread::spawn(move || {
            let mut worker = crate::scripts::worker::Worker::new(|line| _ = sent.send(line));
            taken.iter().for_each(|line| worker.take(&line));
        });
        Ok(Self { requests, replies: Mutex::new(replies) })
    }

    pub fn send(&mut self, line: String) {
        _ = self.requests.send(line);
    }

    pub(super) fn listen(&mut self, wait: Duration) -> WorkerMessage {
        match self.replies.get_mut().unwrap_or_else(std::sync::PoisonError::into_inner).recv_timeout(wait) {
            Ok(line) => WorkerMessage::Line(line),
            Err(RecvTimeoutError::Timeout) => WorkerMessage::Nothing,
            Err(RecvTimeoutError::Disconnected) => WorkerMessage::Gone,
        }
    }
}
