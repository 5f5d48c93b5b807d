//! Prints the instructions for a screen of text and icons, in each orientation, as CSV.
#![no_std]
#![no_main]

use core::hint::black_box;

use cortex_m_bench::common::scenes::{FRAMES, noise};
use cortex_m_bench::{Stub, probe};
use cortex_m_semihosting::{debug, hprintln};
use embedded_graphics::prelude::*;
use newhaven_lcd::buffer::ShadowBuffer;
use newhaven_lcd::bus::Spi;
use newhaven_lcd::{Bitmap, C12864LZ, Canvas, FONT_5X7, Font, Ink, Rotation};

/// Each frame starts one character further in, so every cell changes.
const TEXT: &str = "Pump 1 at 48 %, fan 2 is idle. Inlet 21.5 C, outlet 63.0 C; tank 3: 870 l (92 %). \
                    Next service in 14 days, on 2031-07-09. Mains 231 V, 50 Hz, 4.2 A.";
static ICONS: [u8; 1024] = noise(0);

/// 80 characters and four icons, all on the screen and off the page grid.
fn status(screen: &mut impl Canvas, frame: usize) {
    let is_wide = screen.bounding_box().size.width == 128;
    let (lines, length) = if is_wide { (5, 16) } else { (8, 10) };
    for line in 0..lines {
        let text = &TEXT[frame + line * length..][..length];
        screen.draw_text(text, &FONT_5X7, Point::new(0, 1 + 12 * line as i32), Ink::Opaque);
    }
    for icon in 0..4 {
        let bytes = &ICONS[32 * ((frame + icon as usize) % 32)..][..32];
        let (x, y) =
            if is_wide { (96 + icon % 2 * 16, 5 + icon / 2 * 30) } else { (16 * icon, 101) };
        screen.draw_bitmap(&Bitmap::new(bytes, 16, 16).unwrap(), Point::new(x, y), Ink::Opaque);
    }
}

/// Large text, after `hidden` characters that have left the screen.
fn ticker(screen: &mut impl Canvas, frame: usize, hidden: usize) {
    static LARGE: Font = FONT_5X7.scaled(4).unwrap();
    let top_left = Point::new(-24 * hidden as i32 - frame as i32, 13);
    screen.draw_text(&TEXT[100 - hidden..108], &LARGE, top_left, Ink::Opaque);
}

type Lcd = C12864LZ<Spi<Stub, Stub>, ShadowBuffer<128, 8>>;

#[inline(never)]
fn count(lcd: &mut Lcd, scene: &str, draw: &dyn Fn(&mut Lcd, usize)) {
    let mut show = |frame: u32| {
        lcd.clear_screen();
        draw(lcd, frame as usize);
        lcd.flush().unwrap();
    };
    show(0);
    let total = probe::instructions(|| (1..=FRAMES).for_each(|frame| show(black_box(frame))));
    hprintln!("instructions,{},native,{}", scene, total / FRAMES);
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut lcd = Lcd::with_buffer(Spi::new(Stub, Stub), ShadowBuffer::new());
    lcd.init(&mut Stub, &mut Stub).unwrap();
    count(&mut lcd, "ticker", &|lcd, frame| ticker(lcd, frame, 0));
    count(&mut lcd, "ticker_100_hidden", &|lcd, frame| ticker(lcd, frame, 100));
    for (scene, rotation, mirrored) in [
        ("status", Rotation::Deg0, false),
        ("status_mirrored", Rotation::Deg0, true),
        ("status_180", Rotation::Deg180, false),
        ("status_90", Rotation::Deg90, false),
        ("status_270", Rotation::Deg270, false),
    ] {
        lcd.set_rotation(rotation);
        lcd.set_mirrored(mirrored);
        count(&mut lcd, scene, &status);
    }
    loop {
        debug::exit(debug::EXIT_SUCCESS);
    }
}
