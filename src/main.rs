//! The `gridrover` program.

// A double click opens no console. `cli::console` finds the terminal's.
#![cfg_attr(feature = "app", windows_subsystem = "windows")]

/// It counts bytes, so that the process which runs a script can be held to a limit. Shared libraries allocate past
/// it, which would spoil the count.
#[cfg(all(feature = "python", not(feature = "dynamic")))]
#[global_allocator]
static ALLOCATOR: monty_alloc::LimitedAllocator = monty_alloc::LimitedAllocator;

fn main() -> std::process::ExitCode {
    gridrover::main()
}
