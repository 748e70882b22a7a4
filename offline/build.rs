//! Widens the stack in WebAssembly's memory, so that the only bound on nesting is the browser's own stack.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if std::env::var("CARGO_CFG_TARGET_FAMILY").is_ok_and(|family| family == "wasm") {
        println!("cargo::rustc-link-arg-cdylib=-zstack-size={}", 48 << 20);
    }
}
