//! Links the released command so that it starts quickly.
//!
//! A small proof takes less time than loading the program does. On x86-64 Linux, a fixed address
//! spares the loader some ten thousand relocations, and a static unwinder spares it one library;
//! together they save about a seventh of such a run. The heap, the stack and the C library still
//! get random addresses. Programs that use Porism as a library are not affected.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let is = |name: &str, value: &str| env::var(name).is_ok_and(|found| found == value);
    let is_static =
        env::var("CARGO_CFG_TARGET_FEATURE").is_ok_and(|all| all.contains("crt-static"));
    let is_usual_linux = ["HOST", "TARGET"].iter().all(|name| is(name, "x86_64-unknown-linux-gnu"));
    if is("PROFILE", "release") && is_usual_linux && !is_static {
        for argument in ["-no-pie", "-Wl,--whole-archive,-l:libgcc_eh.a,--no-whole-archive"] {
            println!("cargo::rustc-link-arg-bins={argument}");
        }
    }
}
