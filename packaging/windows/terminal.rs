//! `gridrover.com`, which runs the `gridrover.exe` beside it and waits for it.
//!
//! A terminal on Windows does not wait for a program that has a window, and prefers a `.com` to an `.exe` of the same
//! name. So with this file, `gridrover run …` prints before the next prompt and has its exit code.

use std::process::{Command, exit};

fn main() {
    let run =
        || Command::new(std::env::current_exe()?.with_extension("exe")).args(std::env::args_os().skip(1)).status();
    match run() {
        Ok(status) => exit(status.code().unwrap_or(1)),
        Err(error) => {
            eprintln!("error: gridrover.exe must be in the same folder as gridrover.com: {error}");
            exit(1)
        }
    }
}
