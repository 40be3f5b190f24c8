//! The `porism` command.

fn main() -> std::process::ExitCode {
    porism::cli::main()
}
