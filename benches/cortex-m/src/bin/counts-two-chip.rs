//! Prints the instructions for an NHD12864AZ frame in which every byte changes, as CSV.
#![no_std]
#![no_main]

use core::hint::black_box;

use cortex_m_bench::common::scenes::{FRAMES, noise};
use cortex_m_bench::{Stub, probe};
use cortex_m_semihosting::{debug, hprintln};
use embedded_graphics::prelude::Point;
use newhaven_lcd::bus::{Parallel, TwoChipPins};
use newhaven_lcd::{Bitmap, Canvas, Ink, NHD12864AZ, Tied};

static PICTURES: [[u8; 1024]; 2] = [noise(0x00), noise(0xFF)];

#[cortex_m_rt::entry]
fn main() -> ! {
    let pins = TwoChipPins { rs: Stub, e: Stub, rw: Tied, cs1: Stub, cs2: Stub };
    let mut lcd = NHD12864AZ::new(Parallel::new([const { Stub }; 8], pins, Stub));
    lcd.init(&mut Stub, &mut Stub).unwrap();
    let mut show = |frame: u32| {
        let picture = Bitmap::new(&PICTURES[frame as usize % 2], 128, 64).unwrap();
        lcd.draw_bitmap(&picture, Point::zero(), Ink::Opaque);
        lcd.flush().unwrap();
    };
    show(0);
    let total = probe::instructions(|| (1..=FRAMES).for_each(|frame| show(black_box(frame))));
    hprintln!("instructions,12864az_frame,dirty,{}", total / FRAMES);
    loop {
        debug::exit(debug::EXIT_SUCCESS);
    }
}
