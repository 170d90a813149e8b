//! Rebuilds the program when an embedded folder changes; `include_dir!` cannot tell Cargo so itself.

fn main() {
    println!("cargo::rerun-if-changed=assets");
    println!("cargo::rerun-if-changed=levels");
    let is_web = std::env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|architecture| architecture == "wasm32");
    if is_web && std::env::var_os("CARGO_FEATURE_PYTHON").is_some() {
        // Python recurses on nested data, and the usual megabyte is soon used up.
        println!("cargo::rustc-link-arg-bins=-zstack-size={}", 16 << 20);
    }
}
