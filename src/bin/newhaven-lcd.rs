//! The installed command. Its code is in `src/cli`.

fn main() -> std::process::ExitCode {
    newhaven_lcd::cli::main(std::env::args_os().skip(1))
}
