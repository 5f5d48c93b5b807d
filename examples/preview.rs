//! `newhaven-lcd preview`, without installing it: `cargo run --example preview --features sim -- --help`.

fn main() -> std::process::ExitCode {
    newhaven_lcd::cli::main(["preview".into()].into_iter().chain(std::env::args_os().skip(1)))
}
