//! Rebuilds the program when an embedded folder changes; `include_dir!` cannot tell Cargo so itself. Also sets
//! what only the linker can: the icon on Windows, and the stack in a browser.

fn main() {
    println!("cargo::rerun-if-changed=assets");
    println!("cargo::rerun-if-changed=levels");
    if std::env::var("CARGO_CFG_TARGET_OS").is_ok_and(|system| system == "windows") {
        const ICON: &str = "packaging/windows/gridrover.ico";
        println!("cargo::rerun-if-changed={ICON}");
        let mut resource = winresource::WindowsResource::new();
        if let Err(error) = resource.set_icon(ICON).set("FileDescription", "Gridrover").compile() {
            println!("cargo::warning=the program gets no icon: {error}");
        }
    }
    let is_web = std::env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|architecture| architecture == "wasm32");
    if is_web && std::env::var_os("CARGO_FEATURE_PYTHON").is_some() {
        // Python recurses on nested data, and the usual megabyte is soon used up.
        println!("cargo::rustc-link-arg-bins=-zstack-size={}", 16 << 20);
    }
}
