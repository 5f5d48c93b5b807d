//! Ten ways in which ST7920 modules have failed their users.

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::SpiBus;
use newhaven_lcd::buffer::NoBuffer;
use newhaven_lcd::bus::{Access, Bus, Register, St7920Serial, Transfer};
use newhaven_lcd::command::st7920::Command;
use newhaven_lcd::panel::St7920_128x64;
use newhaven_lcd::sim::{Line, Module, Picture, Simulator, Wiring};
use newhaven_lcd::{BusDelay, Canvas, Error, GraphicLcd, Tied};

use crate::common::buses::{character, simulator, st7920_pins, st7920_spi};

type Lcd<B> = GraphicLcd<St7920_128x64, B>;

fn is_lit(x: u32, y: u32) -> bool {
    (x * 7 + y * y) % 5 < 2
}

fn drawn<B: Bus>(bus: B) -> Lcd<B> {
    let mut lcd = Lcd::new(bus);
    let points = lcd.bounding_box().points();
    let Ok(()) = lcd.draw_iter(points.map(|at| Pixel(at, is_lit(at.x as u32, at.y as u32).into())));
    lcd
}

/// A display that shows the picture, on a board with no reset line.
fn running<B: Bus>(sim: &Simulator, bus: B) -> Lcd<B> {
    let mut lcd = drawn(bus);
    lcd.init(&mut Tied, &mut sim.delay()).unwrap();
    lcd
}

#[track_caller]
fn assert_right(sim: &Simulator) {
    assert_eq!((sim.glass(), sim.violations()), (Picture::from_fn(128, 64, is_lit), vec![]));
    assert!(sim.is_driven_as_rated());
}

/// What an earlier program sent, before the microcontroller restarted.
fn left_behind(commands: &[u8], data: &[u8]) -> Simulator {
    let sim = simulator(Module::ST7920, Wiring::Spi);
    let mut bus = st7920_spi(&sim);
    bus.delay_ms(50);
    for (register, bytes) in [(Register::Command, commands), (Register::Data, data)] {
        for byte in bytes.chunks(1) {
            bus.delay_ms(2);
            bus.write(Transfer::new(Access::new(register), byte)).unwrap();
        }
    }
    sim.restart_mcu();
    sim
}

fn commands(sim: &Simulator) -> Vec<u8> {
    sim.writes().iter().filter(|write| !write.is_data).map(|write| write.byte).collect()
}

#[test]
fn a_host_whose_pins_take_no_time_keeps_the_waits_and_the_pulse_widths() {
    fn check<B: Bus>(millivolts: u32, wiring: Wiring, bus: fn(&Simulator) -> B) {
        let sim = simulator(Module::ST7920.with_supply_millivolts(millivolts), wiring);
        sim.record();
        running(&sim, bus(&sim));
        assert!(sim.writes().windows(2).all(|pair| pair[1].time_ns - pair[0].time_ns >= 83_000));
        assert_right(&sim);
    }
    check(5_000, Wiring::Spi, st7920_spi);
    check(2_700, Wiring::Spi, st7920_pins);
    check(2_700, Wiring::EightBit, |sim| character(sim, sim.data_pins::<8>()));
}

#[test]
fn an_sd_card_on_the_same_clock_is_reported_and_a_refresh_repairs_the_picture() {
    let sim = simulator(Module::ST7920, Wiring::Spi);
    let mut lcd = running(&sim, st7920_spi(&sim));
    let mut card = sim.spi_bus();
    for block in [[0xF8, 0x80, 0x30], [0xF8, 0x80, 0x10], [0xFA, 0xA0, 0x50], [0xFA, 0x50, 0xA0]] {
        sim.delay().delay_us(100);
        card.write(&block).unwrap();
    }
    assert_ne!(sim.glass(), Picture::from_fn(128, 64, is_lit));
    assert!(sim.take_violations()[0].to_string().contains("while the select is low"));
    lcd.refresh().unwrap();
    assert_right(&sim);
}

#[test]
fn rubbish_in_the_text_ram_is_blanked_by_init_and_by_a_refresh() {
    let sim = left_behind(&[0x30, 0x0C, 0x80], &[b'#'; 64]);
    let mut lcd = running(&sim, st7920_spi(&sim));
    assert_right(&sim);
    for word in 0..32 {
        lcd.send_command(Command::Text { address: word.try_into().unwrap(), codes: *b"##" })
            .unwrap();
    }
    lcd.refresh().unwrap();
    assert_right(&sim);
}

#[test]
fn a_restart_in_the_extended_set_causes_no_standby_and_reverses_no_line() {
    for attaches in [false, true] {
        let sim = left_behind(&[0x30, 0x0C, 0x34, 0x36, 0x03], &[]);
        sim.record();
        let mut lcd = drawn(st7920_spi(&sim));
        if attaches {
            lcd.attach();
            lcd.flush().unwrap();
        } else {
            lcd.init(&mut Tied, &mut BusDelay).unwrap();
        }
        assert!(commands(&sim)[..2].iter().all(|byte| (0x20..0x40).contains(byte)));
        assert_eq!((sim.registers().standby, sim.registers().reversed_lines), (false, 0));
        assert_right(&sim);
    }
}

#[test]
fn a_cold_start_waits_40_ms_and_a_refresh_repairs_one_that_was_missed() {
    let sim = simulator(Module::ST7920, Wiring::Spi);
    sim.record();
    drawn(st7920_spi(&sim)).init(&mut sim.pin(Line::Rst), &mut BusDelay).unwrap();
    assert!(sim.writes()[0].time_ns >= 40_000_000);
    assert_right(&sim);

    let sim = simulator(Module::ST7920, Wiring::Spi);
    sim.unplug();
    let mut lcd = running(&sim, st7920_spi(&sim));
    sim.plug_in();
    sim.delay().delay_ms(40);
    lcd.refresh().unwrap();
    assert_right(&sim);
}

#[test]
fn no_random_pixel_shows_at_power_on_and_every_row_is_also_written_while_it_shows() {
    let sim = simulator(Module::ST7920, Wiring::Spi);
    let mut lcd = drawn(st7920_spi(&sim));
    // Past the reset, so that the rest can be watched step by step.
    sim.fail_operation(8, newhaven_lcd::sim::When::Before);
    lcd.init(&mut Tied, &mut BusDelay).unwrap_err();
    let (blank, picture) =
        (Picture::from_fn(128, 64, |_, _| false), Picture::from_fn(128, 64, is_lit));
    let mut data_while_shown = 0;
    loop {
        let data = sim.stats().data;
        let Err(nb::Error::WouldBlock) = lcd.flush_step() else { break };
        let is_shown = sim.registers().graphics_on;
        data_while_shown += u64::from(is_shown) * (sim.stats().data - data);
        if sim.stats().data == data {
            assert_eq!(&sim.glass(), if is_shown { &picture } else { &blank });
        }
    }
    assert_eq!(data_while_shown, 1024);
    assert_right(&sim);
}

#[test]
fn no_function_set_changes_both_the_instruction_set_and_the_graphics() {
    let sim = simulator(Module::ST7920, Wiring::Spi);
    sim.record();
    let mut lcd = running(&sim, st7920_spi(&sim));
    for on in [true, false, true] {
        lcd.set_display_on(on);
        lcd.send_command(Command::Home).unwrap();
        lcd.refresh().unwrap();
    }
    let mut sets = commands(&sim);
    sets.retain(|byte| (0x20..0x40).contains(byte));
    sets.insert(0, 0x30);
    assert!(sets.windows(2).all(|pair| (pair[0] ^ pair[1]).count_ones() <= 1), "{sets:02X?}");
    assert!(sets.windows(2).any(|pair| pair == [0x34, 0x36]));
    assert_right(&sim);
}

#[test]
fn a_refresh_mends_noise_or_a_frame_cut_at_any_bit_and_never_blanks() {
    let sim = simulator(Module::ST7920, Wiring::Spi);
    // With the select tied high, only the next sync can end a broken frame.
    let mut lcd = running(&sim, St7920Serial::new(sim.spi_bus(), Tied, sim.delay()));
    let (mut scl, mut si, mut delay) = (sim.pin(Line::Scl), sim.pin(Line::Si), sim.delay());
    for (frame, bits) in [0xF8_80_30_u32, 0xFA_A0_50]
        .into_iter()
        .flat_map(|frame| (1..24).map(move |bits| (frame, bits)))
    {
        delay.delay_us(100);
        for bit in 0..bits {
            si.set_state((frame >> (23 - bit) & 1 == 1).into()).unwrap();
            for level in [true, false] {
                delay.delay_us(1);
                scl.set_state(level.into()).unwrap();
            }
        }
        lcd.refresh().unwrap();
        // The sync may complete the broken byte, and then the first function set comes early.
        sim.take_violations();
        assert_right(&sim);
    }
    assert_eq!(sim.stats().blankings, 0);

    for seed in 0..20 {
        sim.scramble(seed);
        sim.record();
        lcd.refresh().unwrap();
        assert!(
            !commands(&sim).iter().any(|byte| matches!(byte, 0x01 | 0x08..=0x0B | 0x30 | 0x34))
        );
        assert_right(&sim);
    }
}

#[test]
fn display_off_hides_the_picture_and_standby_can_follow() {
    let sim = simulator(Module::ST7920, Wiring::Spi);
    let mut lcd = running(&sim, st7920_spi(&sim));
    sim.record();
    lcd.set_display_on(false);
    lcd.send_command(Command::Standby).unwrap();
    assert_eq!(commands(&sim), [0x34, 0x30, 0x08, 0x34, 0x01]);
    assert!(sim.registers().standby && sim.glass() == Picture::from_fn(128, 64, |_, _| false));
    lcd.set_display_on(true);
    while lcd.flush_step().is_err() {
        assert!(sim.is_driven_as_rated(), "graphics are never on without the display");
    }
    assert_right(&sim);
}

#[test]
fn a_change_inside_a_word_sends_the_whole_word_and_half_a_word_is_refused() {
    let sim = simulator(Module::ST7920, Wiring::Spi);
    let mut lcd = running(&sim, st7920_spi(&sim));
    for x in [0, 7, 8, 15, 16, 127] {
        let point = Point::new(x, x / 2);
        lcd.invert_pixel(point);
        let before = sim.stats().data;
        lcd.flush().unwrap();
        assert_eq!(sim.stats().data - before, 8 * 2);
        let expected = |x: u32, y: u32| is_lit(x, y) != (Point::new(x as i32, y as i32) == point);
        assert_eq!(sim.glass(), Picture::from_fn(128, 64, expected));
        lcd.set_pixel(point, BinaryColor::from(is_lit(x as u32, x as u32 / 2)));
        lcd.flush().unwrap();
    }

    let mut lcd = GraphicLcd::<St7920_128x64, _, _>::with_buffer(lcd.release().0, NoBuffer::new());
    lcd.attach();
    assert_eq!(lcd.write_page(0, 8, &[0; 16]), Err(Error::OutOfRange));
    assert_eq!(lcd.write_page(0, 16, &[0; 8]), Err(Error::OutOfRange));
    assert_right(&sim);
}
