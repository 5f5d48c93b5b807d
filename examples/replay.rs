//! `newhaven-lcd replay`, without installing it: `cargo run --example replay --features sim -- --help`.

fn main() -> std::process::ExitCode {
    newhaven_lcd::cli::main(["replay".into()].into_iter().chain(std::env::args_os().skip(1)))
}
