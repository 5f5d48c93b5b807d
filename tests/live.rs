//! The live display, in a real pseudo-terminal.
//!
//! Each test starts itself again inside one, where it runs its program in place of its checks.
#![cfg(unix)]

use std::fmt::Write as _;
use std::io::{BufReader, Read, Write};
use std::os::fd::AsFd;
use std::os::unix::process::ExitStatusExt;
use std::process::{self, Child, Command, ExitStatus};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};
use std::{env, fs, thread};

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::InputPin;
use embedded_hal::spi::SpiDevice;
use image::AnimationDecoder;
use image::codecs::gif::GifDecoder;
use newhaven_lcd::bus::{Backpack, Spi};
use newhaven_lcd::sim::{Key, Line, Module, Picture, Simulator, Wiring};
use newhaven_lcd::{C12864LZ, Canvas, FONT_5X7, Ink, NHD0108CZ};
use pty_process::Size;
use pty_process::blocking::Pty;
use rotary_encoder_hal::{Direction, Rotary};
use rustix::process::{Pid, Signal, kill_process};
use rustix::termios::{LocalModes, tcgetattr};

const INSIDE: &str = "INSIDE_TERMINAL";
/// Only a failing test waits this long.
const DEADLINE: Duration = Duration::from_secs(60);
const LARGE: (u16, u16) = (140, 40);
const SHOWING: &str = "Ctrl-C quits";

/// Runs the program if this is the inner process. Otherwise gives the arguments that start one.
fn arguments(program: fn()) -> [String; 3] {
    if env::var_os(INSIDE).is_some() {
        program();
        process::exit(0);
    }
    ["--exact", thread::current().name().unwrap(), "--nocapture"].map(String::from)
}

struct Terminal {
    pty: Pty,
    child: Child,
    output: Receiver<Vec<u8>>,
    parser: vt100::Parser,
}

impl Terminal {
    fn run((columns, rows): (u16, u16), program: fn()) -> Self {
        let command = pty_process::blocking::Command::new(env::current_exe().unwrap());
        let command = command.args(arguments(program)).env(INSIDE, "1").env("RUST_BACKTRACE", "0");
        let (pty, pts) = pty_process::blocking::open().unwrap();
        pty.resize(Size::new(rows, columns)).unwrap();
        let child = command.spawn(pts).unwrap();
        let mut reader = fs::File::from(pty.as_fd().try_clone_to_owned().unwrap());
        let (sender, output) = mpsc::channel();
        thread::spawn(move || {
            let mut bytes = [0; 4096];
            while let Ok(count @ 1..) = reader.read(&mut bytes) {
                let _ = sender.send(bytes[..count].to_vec());
            }
        });
        Self { pty, child, output, parser: vt100::Parser::new(rows, columns, 0) }
    }

    fn text(&self) -> String {
        self.parser.screen().contents()
    }

    /// Takes more output, unless the program has ended.
    fn listen(&mut self) -> bool {
        match self.output.recv_timeout(DEADLINE) {
            Ok(bytes) => self.parser.process(&bytes),
            Err(mpsc::RecvTimeoutError::Disconnected) => return false,
            Err(mpsc::RecvTimeoutError::Timeout) => panic!("stuck at\n{}", self.text()),
        }
        true
    }

    fn wait_for(&mut self, text: &str) {
        while !self.text().contains(text) {
            assert!(self.listen(), "ended without\n{text}\nat\n{}", self.text());
        }
    }

    fn type_in(&mut self, keys: &str) {
        self.pty.write_all(keys.as_bytes()).unwrap();
    }

    fn resize(&mut self, (columns, rows): (u16, u16)) {
        self.parser.screen_mut().set_size(rows, columns);
        self.pty.resize(Size::new(rows, columns)).unwrap();
    }

    fn signal(&self, signal: Signal) {
        kill_process(Pid::from_child(&self.child), signal).unwrap();
    }

    /// Whether the screen is the alternate one, the cursor hidden, and the input raw.
    fn modes(&self) -> [bool; 3] {
        let (screen, input) = (self.parser.screen(), tcgetattr(&self.pty).unwrap().local_modes);
        let is_raw = !input.contains(LocalModes::ICANON | LocalModes::ECHO | LocalModes::ISIG);
        [screen.alternate_screen(), screen.hide_cursor(), is_raw]
    }

    /// Waits for the end, and checks that the terminal is as it was.
    fn end(&mut self) -> ExitStatus {
        while self.listen() {}
        assert_eq!(self.modes(), [false; 3], "{}", self.text());
        self.child.wait().unwrap()
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        let _ = self.child.kill();
    }
}

fn graphic() -> Simulator {
    Simulator::new(Module::C12864LZ, Wiring::Spi).unwrap()
}

fn show(sim: &Simulator, text: &str) {
    let mut lcd = C12864LZ::new(Spi::new(sim.spi_device(), sim.pin(Line::Rs)));
    lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    lcd.draw_text(text, &FONT_5X7, (0, 0).into(), Ink::Opaque);
    lcd.flush().unwrap();
}

/// The rows of a picture in half blocks, without the frame's top and bottom.
fn blocks(picture: &Picture) -> String {
    let text = picture.to_string();
    let lines: Vec<&str> = text.lines().collect();
    lines[1..lines.len() - 1].join("\n")
}

fn blocks_of(text: &str) -> String {
    let sim = graphic();
    show(&sim, text);
    blocks(&sim.glass())
}

/// Shows a screen until Enter is pressed, and then does something else.
fn until_enter(then: fn(&Simulator)) {
    let sim = graphic();
    let _live = sim.live().unwrap();
    let mut enter = sim.button(Key::Enter);
    show(&sim, "L");
    while enter.is_high().unwrap() {}
    then(&sim);
}

fn started(size: (u16, u16), program: fn()) -> Terminal {
    let mut terminal = Terminal::run(size, program);
    terminal.wait_for(&blocks_of("L"));
    assert_eq!(terminal.modes(), [true; 3]);
    terminal
}

#[test]
fn keys_press_buttons_in_order_and_the_glass_follows() {
    let mut terminal = started(LARGE, || {
        let (sim, mut log) = (graphic(), String::from("L"));
        let _live = sim.live().unwrap();
        let mut quit = sim.button(Key::Char('q')).active_high();
        let mut buttons = [(Key::Up, 'u'), (Key::Down, 'd'), (Key::Enter, 'e')]
            .map(|(key, letter)| (sim.button(key), letter, false));
        show(&sim, &log);
        while quit.is_low().unwrap() {
            for (button, letter, was_down) in &mut buttons {
                let is_down = button.is_low().unwrap();
                if !std::mem::replace(was_down, is_down) && is_down {
                    log.push(*letter);
                    show(&sim, &log);
                }
            }
            // Time that the simulator is not told of.
            thread::sleep(Duration::from_millis(5));
        }
    });
    terminal.type_in("\x1B[B\x1B[Bx\r\x1B[A");
    terminal.wait_for(&blocks_of("Lddeu"));
    terminal.type_in("q");
    assert!(terminal.end().success());
    assert!(terminal.text().contains(&blocks_of("Lddeu")), "the last screen stays");
}

#[cfg(feature = "async")]
#[test]
fn a_button_can_be_awaited() {
    use embedded_hal_async::digital::Wait;
    let mut terminal = started(LARGE, || {
        let sim = graphic();
        let _live = sim.live().unwrap();
        let mut space = sim.button(Key::Char(' '));
        show(&sim, "L");
        embassy_futures::block_on(space.wait_for_falling_edge()).unwrap();
        let pressed_ns = sim.now_ns();
        embassy_futures::block_on(space.wait_for_any_edge()).unwrap();
        assert!(sim.now_ns() - pressed_ns >= 100_000_000 && space.is_high().unwrap());
    });
    terminal.type_in(" ");
    assert!(terminal.end().success(), "{}", terminal.text());
}

/// A sleep is never short, so a busy machine can't fail this.
#[test]
fn delays_and_transfers_take_real_time_even_after_a_stall() {
    let mut terminal = Terminal::run(LARGE, || {
        let sim = graphic();
        let _live = sim.live().unwrap();
        sim.set_spi_hz(8000);
        let spenders: [fn(&Simulator); 2] = [
            |sim| (0..2000).for_each(|_| sim.delay().delay_us(100)),
            |sim| sim.spi_device().write(&[0xE3; 200]).unwrap(),
        ];
        for spend_200_ms in spenders {
            thread::sleep(Duration::from_millis(300));
            let start = Instant::now();
            spend_200_ms(&sim);
            assert!(start.elapsed() >= Duration::from_millis(175));
        }
    });
    assert!(terminal.end().success(), "{}", terminal.text());
}

#[test]
fn ctrl_c_restores_the_terminal_and_finishes_a_gif() {
    const GIF: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/interrupted.gif");
    let mut terminal = started(LARGE, || {
        let sim = graphic();
        let _gif = sim.record_gif(fs::File::create(GIF).unwrap()).unwrap();
        let _live = sim.live().unwrap();
        show(&sim, "L");
        sim.delay().delay_ms(u32::MAX);
    });
    terminal.type_in("\x03");
    assert_eq!(terminal.end().code(), Some(130));
    let gif = GifDecoder::new(BufReader::new(fs::File::open(GIF).unwrap())).unwrap();
    assert!(!gif.into_frames().collect_frames().unwrap().is_empty());
}

#[test]
fn a_signal_restores_the_terminal() {
    for (signal, status) in [(Signal::INT, 130), (Signal::TERM, 143)] {
        let mut terminal = started(LARGE, || until_enter(|_| {}));
        terminal.signal(signal);
        assert_eq!(terminal.end().code(), Some(status));
    }
}

#[test]
fn ctrl_c_works_as_usual_afterwards() {
    let mut terminal = started(LARGE, || {
        until_enter(|_| {});
        println!("afterwards");
        thread::sleep(2 * DEADLINE);
    });
    terminal.type_in("\r");
    terminal.wait_for("afterwards");
    terminal.type_in("\x03");
    assert_eq!(terminal.end().signal(), Some(Signal::INT.as_raw()));
}

#[test]
fn a_panic_restores_the_terminal_and_its_message_stays() {
    let mut terminal = started(LARGE, || until_enter(|_| panic!("out of cheese")));
    terminal.type_in("\r");
    assert_eq!(terminal.end().code(), Some(101));
    assert!(terminal.text().contains("\nout of cheese\n"), "{}", terminal.text());
}

#[test]
fn an_exit_without_unwinding_restores_the_terminal() {
    let mut terminal = started(LARGE, || until_enter(|_| process::exit(7)));
    terminal.type_in("\r");
    assert_eq!(terminal.end().code(), Some(7));
}

#[test]
fn the_picture_follows_the_size_of_the_terminal() {
    let mut terminal = started((130, 34), || until_enter(|_| {}));
    terminal.resize((80, 24));
    terminal.wait_for("│⡇⠀⠀⠀");
    terminal.wait_for("│⠧⠤⠄⠀");
    terminal.resize((65, 24));
    terminal.wait_for("too small: it has 65x24");
    terminal.resize(LARGE);
    terminal.wait_for(&blocks_of("L"));
    assert!(!terminal.text().contains("too small"));
}

#[test]
fn character_glass_has_gaps_and_violations_are_shown() {
    let mut terminal = Terminal::run((80, 24), || {
        let sim = Simulator::new(Module::NHD0108CZ, Wiring::Backpack).unwrap();
        let _live = sim.live().unwrap();
        let mut enter = sim.button(Key::Enter);
        let mut lcd = NHD0108CZ::new(Backpack::new(sim.i2c(), 0x27, sim.delay()));
        lcd.init().unwrap();
        write!(lcd, "██").unwrap();
        lcd.flush().unwrap();
        while enter.is_high().unwrap() {}
        // The strobe rises together with RS.
        embedded_hal::i2c::I2c::write(&mut sim.i2c(), 0x27, &[0x08, 0x0D]).unwrap();
        sim.delay().delay_ms(u32::MAX);
    });
    terminal.wait_for("│█████ █████      ");
    terminal.wait_for(SHOWING);
    terminal.type_in("\r");
    terminal.wait_for("1 violation(s)");
    terminal.wait_for("setup was 0 ns");
}

#[test]
fn a_small_terminal_is_refused_with_the_sizes() {
    let mut terminal = Terminal::run((200, 17), || println!("{}", graphic().live().unwrap_err()));
    assert!(terminal.end().success());
    terminal.wait_for("it has 200x17 characters, and this display needs 66x18, or 130x34");
}

#[test]
fn one_display_has_the_terminal_at_a_time() {
    let mut terminal = Terminal::run(LARGE, || {
        let first = graphic().live().unwrap();
        assert!(graphic().live().unwrap_err().to_string().contains("already"));
        drop(first);
        until_enter(|_| {});
    });
    terminal.wait_for(&blocks_of("L"));
    terminal.type_in("\r");
    assert!(terminal.end().success(), "{}", terminal.text());
}

#[test]
fn without_a_terminal_it_says_so_and_draws_nothing() {
    let arguments = arguments(|| println!("{}", graphic().live().unwrap_err()));
    let mut command = Command::new(env::current_exe().unwrap());
    let output = command.args(arguments).env(INSIDE, "1").output().unwrap();
    let text = String::from_utf8(output.stdout).unwrap();
    assert!(text.contains("needs a terminal") && !text.contains('\x1B'), "{text}");
}

#[test]
fn arrow_keys_turn_a_knob_that_a_real_decoder_reads() {
    let mut terminal = Terminal::run(LARGE, || {
        let sim = graphic();
        let _live = sim.live().unwrap();
        let (a, b) = sim.encoder(Key::Right, Key::Left);
        let (mut knob, mut turns) = (Rotary::new(b, a), String::new());
        while turns.len() < 3 {
            match knob.update().unwrap() {
                Direction::Clockwise => turns.push('+'),
                Direction::CounterClockwise => turns.push('-'),
                Direction::None => sim.delay().delay_ms(1),
            }
        }
        show(&sim, &turns);
        loop {
            sim.delay().delay_ms(10);
        }
    });
    terminal.wait_for(SHOWING);
    terminal.type_in("\x1b[C\x1b[C\x1b[D");
    terminal.wait_for(&blocks_of("++-"));
}
