//! An ordinary program for each bus: it sets its module up and fills the screen.

use newhaven_lcd::sim::{BackpackMap, Controller, Module};

use crate::LCD1602;
use crate::wave::{COMMAND, DATA, MS, US, Wave};

const ROWS: [&[u8]; 2] = [b"Tank 2: 71.5 deg", b"Pump is on, OK"];
const DB: [&str; 8] = ["DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7"];

/// A byte, whether it is data, and the chip that it is for.
type Script = Vec<(u8, bool, u16)>;

pub struct Program {
    pub name: &'static str,
    pub module: Module,
    pub wave: Wave,
}

fn run(is_data: bool, bytes: &[u8], chip: u16) -> Script {
    bytes.iter().map(|&byte| (byte, is_data, chip)).collect()
}

fn text(set_up: &[u8], chip: u16) -> Script {
    let [upper, lower] = [0, 1].map(|row| run(DATA, ROWS[row ^ usize::from(chip)], chip));
    let rows = [upper, run(COMMAND, &[0xC0], chip), lower];
    [run(COMMAND, set_up, chip), rows.concat()].concat()
}

fn pixels(count: usize, seed: u8, chip: u16) -> Script {
    let mut rng = fastrand::Rng::with_seed(seed.into());
    (0..count).map(|_| (if rng.u8(..4) == 0 { rng.u8(..) } else { 0 }, DATA, chip)).collect()
}

fn st7565() -> Script {
    let set_up = [0xE2, 0xA2, 0xA0, 0xC8, 0x25, 0x81, 0x14, 0x2F, 0x40, 0xA6, 0xA4, 0xAF];
    let page = |page| [run(COMMAND, &[0xB0 | page, 0x10, 0x00], 0), pixels(128, page, 0)].concat();
    run(COMMAND, &set_up, 0).into_iter().chain((0..8).flat_map(page)).collect()
}

fn ks0108() -> Script {
    let half = |page: u8, chip: u16| {
        [run(COMMAND, &[0xB8 | page, 0x40], chip), pixels(64, 2 * page + chip as u8, chip)].concat()
    };
    let pages = (0..8).flat_map(|page| [half(page, 0), half(page, 1)].concat());
    [0, 1].into_iter().flat_map(|chip| run(COMMAND, &[0x3F, 0xC0], chip)).chain(pages).collect()
}

fn st7920() -> Script {
    let row = |row| [run(COMMAND, &[0x80 | row, 0x80], 0), pixels(32, row, 0)].concat();
    let set_up = [0x30, 0x30, 0x0C, 0x01, 0x06, 0x34, 0x36];
    run(COMMAND, &set_up, 0).into_iter().chain((0..32).flat_map(row)).collect()
}

/// Pulses the last channel if that is `RST`.
fn begin(names: &[&'static str], idle: u16) -> Wave {
    let mut wave = Wave::new(names, idle);
    if names.last() == Some(&"RST") {
        wave.now_ns += 2 * MS;
        wave.set(1 << (names.len() - 1), u16::MAX, MS);
    }
    wave
}

fn pause_ns(is_data: bool) -> u64 {
    if is_data { 100 * US } else { 5 * MS }
}

/// The data lines come first, then RS, and then `controls`. For a chip, `levels` gives those while
/// it is addressed, and the strobe among them.
fn parallel(
    width: usize,
    controls: &[&'static str],
    idle: u16,
    levels: fn(u16) -> (u16, u16),
    script: Script,
) -> Wave {
    let shift = width + 1;
    let mut wave = begin(&[&DB[8 - width..], &["RS"], controls].concat(), idle << shift);
    let reset = if controls.contains(&"RST") { 1 << (controls.len() - 1) } else { 0 };
    let mut cycle = |value: u8, is_data: bool, chip: u16, pause_ns: u64| {
        let (addressed, strobe) = levels(chip);
        let lines = u16::from(value) | u16::from(is_data) << width;
        for controls in [addressed, addressed ^ strobe, addressed, idle] {
            wave.set(u16::MAX, lines | (controls | reset) << shift, US);
        }
        wave.now_ns += pause_ns;
    };
    for (byte, is_data, chip) in script {
        if width == 8 {
            cycle(byte, is_data, chip, pause_ns(is_data));
        } else {
            // The wake-up is written as the bytes 33 and 32.
            cycle(byte >> 4, is_data, chip, pause_ns(is_data));
            cycle(byte & 15, is_data, chip, pause_ns(is_data));
        }
    }
    wave
}

/// Sends each transfer in mode 0 on the first three channels, SCL, SI and CS, with RS on the next.
fn serial(
    names: &[&'static str],
    is_select_high: bool,
    transfers: impl Iterator<Item = (Vec<u8>, bool)>,
) -> Wave {
    let idle = if is_select_high { 0 } else { 0b100 };
    let mut wave = begin(names, idle);
    for (bytes, is_data) in transfers {
        wave.set(if names.contains(&"RS") { 0b1000 } else { 0 }, u16::from(is_data) << 3, US);
        wave.set(0b100, !idle, US);
        for bit in bytes.iter().flat_map(|byte| (0..8).rev().map(move |bit| byte >> bit & 1)) {
            wave.set(0b11, u16::from(bit) << 1, US);
            wave.set(0b01, 1, US);
        }
        wave.set(0b01, 0, US);
        wave.set(0b100, idle, pause_ns(is_data));
        // An ST7036's follower needs this long.
        wave.now_ns += if bytes == [0x6D] && !is_data { 200 * MS } else { 0 };
    }
    wave
}

fn plain(script: Script) -> impl Iterator<Item = (Vec<u8>, bool)> {
    script.into_iter().map(|(byte, is_data, _)| (vec![byte], is_data))
}

fn framed(script: Script, order: fn(u8) -> u8) -> impl Iterator<Item = (Vec<u8>, bool)> {
    script.into_iter().map(move |(byte, is_data, _)| {
        (vec![0xF8 | u8::from(is_data) << 1, order(byte) & 0xF0, order(byte) << 4], is_data)
    })
}

/// Adafruit's 74HC595 has RS on bit 1, E on 2, DB7-DB4 on 3-6 and the light on 7.
fn shifted(script: Script) -> impl Iterator<Item = (Vec<u8>, bool)> {
    script.into_iter().flat_map(|(byte, is_data, _)| {
        let port = move |half: u8| 0x80 | half.reverse_bits() << 3 | u8::from(is_data) << 1;
        let ports = [byte & 0xF0, byte << 4].map(port).map(|port| [port, port | 4, port]);
        ports.into_iter().flatten().map(move |port| (vec![port], is_data))
    })
}

pub fn four_bit() -> Wave {
    parallel(4, &["RW", "E"], 0, |_| (0, 0b10), text(&[0x33, 0x32, 0x28, 0x0C, 0x01, 0x06], 0))
}

/// An HD44780 on either bus, which is set up and then sent these runs of commands or data.
pub fn sending(width: usize, runs: &[(bool, Vec<u8>)]) -> Wave {
    let function: &[u8] = if width == 4 { &[0x33, 0x32, 0x28] } else { &[0x38] };
    let runs = runs.iter().flat_map(|(is_data, bytes)| run(*is_data, bytes, 0));
    let script = run(COMMAND, &[function, &[0x0C, 0x01]].concat(), 0).into_iter().chain(runs);
    parallel(width, &["RW", "E"], 0, |_| (0, 0b10), script.collect())
}

pub fn st7565_on_spi() -> Wave {
    serial(&["SCL", "SI", "CS", "RS", "RST"], false, plain(st7565()))
}

pub fn all() -> Vec<Program> {
    let four = |chip| text(&[0x33, 0x32, 0x28, 0x0C, 0x01, 0x06], chip);
    let eight = text(&[0x38, 0x38, 0x38, 0x0C, 0x01, 0x06], 0);
    let dogm = text(&[0x39, 0x14, 0x55, 0x78, 0x6D, 0x38, 0x0C, 0x01, 0x06], 0);
    let oled = text(&[0x2A, 0x08, 0x06, 0x28, 0x01, 0x0C], 0);
    let (cog, two_chips) = (Module::new(Controller::St7565r), Module::NHD12864AZ);
    let lcd4004 = LCD1602.with_cells(40, 4).with_two_controllers();

    let mut backpack = Wave::idle_i2c();
    crate::i2c::backpack(&mut backpack, BackpackMap::default(), "Pump is on");
    let mut own_i2c = Wave::idle_i2c();
    for &(byte, is_data, _) in &eight {
        own_i2c.i2c(0x3E, &[u8::from(is_data) << 6, byte], true);
        own_i2c.now_ns += pause_ns(is_data);
    }
    let three_wire = ["SCL", "SI", "CS"];
    let programs = [
        ("HD44780, 4-bit", LCD1602, four_bit()),
        ("HD44780, 8-bit", LCD1602, parallel(8, &["RW", "E"], 0, |_| (0, 0b10), eight)),
        (
            "40x4",
            lcd4004,
            parallel(4, &["E", "E2"], 0, |chip| (0, 1 << chip), [four(0), four(1)].concat()),
        ),
        ("PCF8574", LCD1602, backpack),
        ("74HC595", LCD1602, serial(&three_wire, false, shifted(four(0)))),
        ("AiP31068", Module::new(Controller::Aip31068), own_i2c),
        (
            "ST7036",
            Module::new(Controller::St7036),
            serial(&["SCL", "SI", "CS", "RS"], false, plain(dogm)),
        ),
        ("US2066", Module::NHD0216CW, serial(&three_wire, false, framed(oled, u8::reverse_bits))),
        ("ST7565, SPI", cog, st7565_on_spi()),
        (
            "ST7565, 6800",
            cog,
            parallel(8, &["RW", "E", "CS", "RST"], 0b100, |_| (0, 0b10), st7565()),
        ),
        (
            "ST7565, 8080",
            cog,
            parallel(8, &["WR", "RD", "CS", "RST"], 0b111, |_| (0b11, 1), st7565()),
        ),
        (
            "KS0108",
            two_chips,
            parallel(8, &["RW", "E", "CS1", "CS2", "RST"], 0, |chip| (4 << chip, 0b10), ks0108()),
        ),
        ("ST7920, SPI", Module::ST7920, serial(&three_wire, true, framed(st7920(), |byte| byte))),
        (
            "ST7920, 8-bit",
            Module::ST7920,
            parallel(8, &["RW", "E", "RST"], 0, |_| (0, 0b10), st7920()),
        ),
    ];
    programs.map(|(name, module, wave)| Program { name, module, wave }).into()
}
