//! Prints the instructions for writing and flushing a 20x4 on four data lines, as CSV.
#![no_std]
#![no_main]

#[path = "../character_peer.rs"]
mod peer;

use core::fmt::Write;
use core::hint::black_box;

use cortex_m_bench::{Stub, probe};
use cortex_m_semihosting::{debug, hprintln};
use newhaven_lcd::bus::{CharacterPins, Parallel};
use newhaven_lcd::{Lcd2004, Tied};
use peer::OldStub;

const FRAMES: u32 = 60;
const ROW_ADDRESSES: [u8; 4] = [0x00, 0x40, 0x14, 0x54];

/// Column, row and text.
type Writes = &'static [(u8, u8, &'static str)];

const UPPER: &str = "ABCDEFGHIJKLMNOPQRST";
const LOWER: &str = "abcdefghijklmnopqrst";
const FULL: [Writes; 2] = [
    &[(0, 0, UPPER), (0, 1, UPPER), (0, 2, UPPER), (0, 3, UPPER)],
    &[(0, 0, LOWER), (0, 1, LOWER), (0, 2, LOWER), (0, 3, LOWER)],
];
/// The letter changes too, so each frame loads a glyph.
const ACCENTED: [Writes; 2] = [
    &[(0, 0, UPPER), (0, 1, UPPER), (0, 2, "ABCDÉFGHIJKLMNOPQRST"), (0, 3, UPPER)],
    &[(0, 0, LOWER), (0, 1, LOWER), (0, 2, "abcdéfghijklmnopqrst"), (0, 3, LOWER)],
];
const ONE: [Writes; 2] = [&[(17, 3, "1")], &[(17, 3, "2")]];

/// Each scene's name, what is on the screen first, and the two frames that alternate.
const SCENES: [(&str, Writes, [Writes; 2]); 5] = [
    ("all_cells", &[], FULL),
    ("all_cells_glyph", &[], ACCENTED),
    ("one_cell", FULL[0], ONE),
    ("one_cell_glyph", ACCENTED[0], ONE),
    ("no_cell", ACCENTED[0], [&[], &[]]),
];

fn count(
    scene: &str,
    subject: &str,
    first: Writes,
    frames: [Writes; 2],
    mut show: impl FnMut(Writes),
) {
    show(first);
    show(frames[1]);
    let total = probe::instructions(|| {
        (0..FRAMES).for_each(|frame| show(black_box(frames[frame as usize % 2])))
    });
    hprintln!("instructions,{},{},{}", scene, subject, total / FRAMES);
}

#[cortex_m_rt::entry]
fn main() -> ! {
    for (scene, first, frames) in SCENES {
        let pins = CharacterPins { rs: Stub, e: Stub, rw: Tied };
        let mut lcd = Lcd2004::new(Parallel::new([Stub, Stub, Stub, Stub], pins, Stub));
        lcd.init().unwrap();
        count(scene, "characters", first, frames, |writes| {
            for &(column, row, text) in writes {
                lcd.set_position(column, row).unwrap();
                lcd.write_str(text).unwrap();
            }
            lcd.flush().unwrap();
        });

        // The peer loads no glyph, and has no flush.
        if !scene.ends_with("glyph") && !frames[0].is_empty() {
            let mut peer = peer::peer().unwrap();
            count(scene, "hd44780", first, frames, |writes| {
                for &(column, row, text) in writes {
                    peer.set_cursor_pos(ROW_ADDRESSES[usize::from(row)] + column, &mut OldStub)
                        .unwrap();
                    peer.write_str(text, &mut OldStub).unwrap();
                }
            });
        }
    }
    loop {
        debug::exit(debug::EXIT_SUCCESS);
    }
}
