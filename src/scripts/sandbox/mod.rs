//! The app's side of the sandbox. It never waits longer than it is asked to, and gives up on a worker that has gone
//! silent. Dropping it ends the worker.

#[cfg_attr(target_arch = "wasm32", path = "web_worker.rs")]
#[cfg_attr(all(not(target_arch = "wasm32"), test, feature = "python"), path = "thread.rs")]
mod child;

use web_time::{Duration, Instant};

use super::protocol::{Reply, Request, to_line};
use crate::i18n::{Phrase, phrase};

/// The hidden subcommand that makes our own program a worker.
#[cfg(not(target_arch = "wasm32"))]
pub const SUBCOMMAND: &str = "python-worker";
/// Monty itself stops a script that takes too long, and names the line. If it is this late, Monty is stuck.
const GRACE: Duration = Duration::from_secs(2);

enum WorkerMessage {
    Line(String),
    Nothing,
    Gone,
    /// The site has been replaced by a newer one since this page was loaded, and its Python with it.
    #[cfg(target_arch = "wasm32")]
    Outdated,
}

pub struct Sandbox {
    worker: child::WorkerHandle,
    patience: Duration,
    /// Whether the worker has replied yet. Until then it may be downloading, so there is no time limit.
    is_ready: bool,
    /// The time of the last request or reply.
    silent_since: Instant,
}

impl Sandbox {
    pub fn start(patience: Duration) -> Result<Self, Phrase> {
        Ok(Self { worker: child::WorkerHandle::start()?, patience, is_ready: false, silent_since: Instant::now() })
    }

    pub fn is_ready(&self) -> bool {
        self.is_ready
    }

    pub fn send(&mut self, request: &Request) {
        self.worker.send(to_line(request));
        self.silent_since = Instant::now();
    }

    /// Call it only when a reply is due, since silence counts as a timeout. After an error the sandbox is unusable.
    pub fn receive(&mut self, wait: Duration) -> Result<Option<Reply>, Phrase> {
        let crashed = || phrase!(if self.is_ready { "script-crashed" } else { "script-no-python" });
        match self.worker.listen(wait) {
            WorkerMessage::Line(line) => {
                let reply = serde_json::from_str(&line).map_err(|_| crashed())?;
                (self.is_ready, self.silent_since) = (true, Instant::now());
                Ok(Some(reply))
            }
            WorkerMessage::Gone => Err(crashed()),
            #[cfg(target_arch = "wasm32")]
            WorkerMessage::Outdated => Err(phrase!("script-no-python.outdated")),
            WorkerMessage::Nothing
                if self.is_ready && self.silent_since.elapsed() > self.patience.saturating_add(GRACE) =>
            {
                Err(super::explain::too_slow(self.patience))
            }
            WorkerMessage::Nothing => Ok(None),
        }
    }
}
