//! The `pncan` program.

fn main() -> std::process::ExitCode {
    pncan::main()
}
