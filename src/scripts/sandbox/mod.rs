//! The near side of the sandbox. It never waits longer than it is asked to, and gives up on a worker that has gone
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
/// Monty stops a script that thinks too long, and can name the line. This much later, it is stuck itself.
const GRACE: Duration = Duration::from_secs(2);

enum Heard {
    Line(String),
    Nothing,
    Gone,
    /// The site has been replaced by a newer one since this page was loaded, and its Python with it.
    #[cfg(target_arch = "wasm32")]
    Outdated,
}

pub struct Sandbox {
    worker: child::Worker,
    patience: Duration,
    /// Until then it may be downloading, for any time.
    is_ready: bool,
    /// When it was last spoken to or heard.
    silent_since: Instant,
}

impl Sandbox {
    pub fn start(patience: Duration) -> Result<Self, Phrase> {
        Ok(Self { worker: child::Worker::start()?, patience, is_ready: false, silent_since: Instant::now() })
    }

    pub fn is_ready(&self) -> bool {
        self.is_ready
    }

    pub fn send(&mut self, request: &Request) {
        self.worker.send(to_line(request));
        self.silent_since = Instant::now();
    }

    /// Only for when a reply is due. After an error the sandbox is of no more use.
    pub fn receive(&mut self, wait: Duration) -> Result<Option<Reply>, Phrase> {
        let crashed = || phrase!(if self.is_ready { "script-crashed" } else { "script-no-python" });
        match self.worker.listen(wait) {
            Heard::Line(line) => {
                let reply = serde_json::from_str(&line).map_err(|_| crashed())?;
                (self.is_ready, self.silent_since) = (true, Instant::now());
                Ok(Some(reply))
            }
            Heard::Gone => Err(crashed()),
            #[cfg(target_arch = "wasm32")]
            Heard::Outdated => Err(phrase!("script-no-python.outdated")),
            Heard::Nothing if self.is_ready && self.silent_since.elapsed() > self.patience.saturating_add(GRACE) => {
                Err(super::explain::too_slow(self.patience))
            }
            Heard::Nothing => Ok(None),
        }
    }
}
