//! The worker in a browser, which `web/app/python.js` starts and knows by a number.

use std::time::Duration;

use super::WorkerMessage;
use crate::i18n::Phrase;

#[allow(unsafe_code, reason = "wasm-bindgen writes calls to foreign functions")]
mod page {
    use wasm_bindgen::prelude::*;

    #[wasm_bindgen(raw_module = "./python.js")]
    extern "C" {
        #[wasm_bindgen(js_name = startWorker)]
        pub fn start_worker() -> u32;
        #[wasm_bindgen(js_name = tellWorker)]
        pub fn tell_worker(number: u32, line: &str);
        /// An empty line once the worker is gone, and `outdated` if an update of the site keeps it from starting.
        #[wasm_bindgen(js_name = hearWorker)]
        pub fn hear_worker(number: u32) -> Option<String>;
        #[wasm_bindgen(js_name = endWorker)]
        pub fn end_worker(number: u32);
    }
}

pub struct WorkerHandle(u32);

impl WorkerHandle {
    #[expect(clippy::unnecessary_wraps, reason = "a process may fail at once")]
    pub fn start() -> Result<Self, Phrase> {
        Ok(Self(page::start_worker()))
    }

    pub fn send(&mut self, line: String) {
        page::tell_worker(self.0, &line);
    }

    /// Returns at once, since a web page must not block.
    pub(super) fn listen(&mut self, _: Duration) -> WorkerMessage {
        match page::hear_worker(self.0) {
            Some(line) if line.is_empty() => WorkerMessage::Gone,
            Some(line) if line == "outdated" => WorkerMessage::Outdated,
            Some(line) => WorkerMessage::Line(line),
            None => WorkerMessage::Nothing,
        }
    }
}

impl Drop for WorkerHandle {
    fn drop(&mut self) {
        page::end_worker(self.0);
    }
}
