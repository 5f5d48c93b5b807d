//! Status, RAM, read-modify-write, busy-flag pacing and the self-test.

use std::fmt::{Debug, Write};

use fastrand::Rng;
use newhaven_lcd::buffer::NoBuffer;
use newhaven_lcd::bus::{BusyFlag, OpenDrain, ReadBus};
use newhaven_lcd::command::{aip31108u, st7565r, st7567};
use newhaven_lcd::panel::{self, GraphicPanel, PanelSize};
use newhaven_lcd::sim::{Line, Module, OpenDrainPin, Oscillator, Simulator, Wiring};
use newhaven_lcd::{
    Bitmap, C12864LZ, C12864WO, Canvas, Defect, Error, GraphicLcd, Half, Ink, NHD0108CZ, NHD12864AZ,
};

use crate::common::buses::{character, i8080, m6800, simulator, two_chip};
use crate::common::silently;

const DATA_LINES: [Line; 8] =
    [Line::D0, Line::D1, Line::D2, Line::D3, Line::D4, Line::D5, Line::D6, Line::D7];

fn open_drain<const N: usize>(sim: &Simulator) -> OpenDrain<[OpenDrainPin; N]> {
    OpenDrain(sim.open_drain_pins())
}

/// Runs a generic check on each graphic controller and each of its parallel buses.
macro_rules! on_each_controller {
    ($check:ident) => {
        $check::<panel::C12864LZ, _>(Module::C12864LZ, Wiring::Parallel6800, |sim| {
            m6800(sim, open_drain::<8>(sim))
        });
        $check::<panel::C12864LZ, _>(Module::C12864LZ, Wiring::Parallel8080, |sim| {
            i8080(sim, sim.port())
        });
        $check::<panel::C12864WO, _>(Module::C12864WO, Wiring::Parallel6800, |sim| {
            m6800(sim, sim.port())
        });
        $check::<panel::C12864WO, _>(Module::C12864WO, Wiring::Parallel8080, |sim| {
            i8080(sim, open_drain::<8>(sim))
        });
        $check::<panel::NHD12864AZ, _>(Module::NHD12864AZ, Wiring::EightBit, |sim| {
            two_chip(sim, open_drain::<8>(sim))
        });
        $check::<panel::NHD12864AZ, _>(Module::NHD12864AZ, Wiring::EightBit, |sim| {
            BusyFlag::new(two_chip(sim, sim.port()))
        });
    };
}

#[test]
fn graphic_ram_reads_back_what_was_drawn() {
    fn check<P: GraphicPanel<Size = PanelSize<128, 8>>, B: ReadBus>(
        module: Module,
        wiring: Wiring,
        bus: fn(&Simulator) -> B,
    ) {
        let (sim, mut rng) = (simulator(module, wiring), Rng::with_seed(2));
        let mut lcd = GraphicLcd::<P, _, _>::new(bus(&sim));
        let (drawn, mut read): ([u8; 128], _) = ([0; 128].map(|_| rng.u8(..)), [0; 128]);
        assert!(matches!(
            silently(&sim, || lcd.read_page(0, 0, &mut read)),
            Err(Error::NotInitialized)
        ));
        lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
        lcd.draw_bitmap(&Bitmap::new(&drawn, 128, 8).unwrap(), (0, 40).into(), Ink::Opaque);
        for inverted in [false, true] {
            lcd.set_inverted(inverted);
            lcd.read_page(5, 0, &mut read).unwrap();
            assert_eq!(read, drawn);
            lcd.read_page(5, 125, &mut read[..3]).unwrap();
            assert_eq!(read[..3], drawn[125..]);
        }
        assert!(matches!(
            silently(&sim, || lcd.read_page(5, 1, &mut read)),
            Err(Error::OutOfRange)
        ));
        sim.assert_no_violations();
    }
    on_each_controller!(check);
}

#[test]
fn read_modify_write_needs_no_buffer() {
    fn check<P: GraphicPanel<Size = PanelSize<128, 8>>, B: ReadBus>(
        module: Module,
        wiring: Wiring,
        bus: fn(&Simulator) -> B,
    ) {
        let sim = simulator(module, wiring);
        let mut lcd = GraphicLcd::<P, _, _>::with_buffer(bus(&sim), NoBuffer::new());
        lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
        lcd.write_page(0, 62, &[0b001, 0b010, 0b010, 0b001]).unwrap();
        lcd.modify_page(0, 63..67, |column, byte| byte | (column % 2) << 2).unwrap();
        sim.assert_shows_at(62, 0, &["#..#.", ".##..", ".#.#."]);
        assert!(!sim.registers().read_modify_write);
        assert!(matches!(
            silently(&sim, || lcd.modify_page(0, 127..129, |_, byte| byte)),
            Err(Error::OutOfRange)
        ));
        sim.assert_no_violations();
    }
    on_each_controller!(check);
}

#[test]
fn status_follows_the_display() {
    let sim = simulator(Module::C12864LZ, Wiring::Parallel8080);
    let mut lz = C12864LZ::new(i8080(&sim, open_drain::<8>(&sim)));
    lz.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    assert!(!lz.read_status().unwrap().contains(st7565r::Status::DISPLAY_OFF));

    let sim = simulator(Module::C12864WO, Wiring::Parallel6800);
    let mut wo = C12864WO::new(m6800(&sim, open_drain::<8>(&sim)));
    wo.set_display_on(false);
    wo.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    assert!(wo.read_status().unwrap().contains(st7567::Status::DISPLAY_OFF));

    let sim = simulator(Module::NHD12864AZ, Wiring::EightBit);
    let mut az = NHD12864AZ::new(two_chip(&sim, open_drain::<8>(&sim)));
    az.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    az.send_command_to(Half::Right, aip31108u::Command::DisplayOn(false)).unwrap();
    let found = [az.read_status_of(Half::Left), az.read_status_of(Half::Right), az.read_status()]
        .map(Result::unwrap);
    assert_eq!(
        found,
        [
            aip31108u::Status::empty(),
            aip31108u::Status::DISPLAY_OFF,
            aip31108u::Status::DISPLAY_OFF
        ]
    );
    sim.assert_no_violations();
}

#[test]
fn character_ram_and_the_address_counter_read_back() {
    fn check(sim: &Simulator, bus: impl ReadBus) {
        let (mut lcd, mut codes) = (NHD0108CZ::new(bus), [0; 4]);
        lcd.set_glyph(7, [1, 2, 4, 8, 16, 31, 0, 21]).unwrap();
        lcd.set_cursor_visible(true);
        lcd.shift_display(-2);
        write!(lcd, "21°C\x07").unwrap();
        lcd.init().unwrap();
        lcd.read_codes(1, 0, &mut codes).unwrap();
        assert_eq!(codes, [b'1', 0xDF, b'C', 7]);
        assert_eq!(lcd.read_glyph(7).unwrap(), [1, 2, 4, 8, 16, 31, 0, 21]);
        assert_eq!((lcd.read_status().unwrap().bits(), sim.cursor()), (3, Some((5, 0))));
        assert!(matches!(
            silently(sim, || lcd.read_codes(5, 0, &mut codes)),
            Err(Error::OutOfRange)
        ));
        assert!(matches!(silently(sim, || lcd.read_glyph(8)), Err(Error::OutOfRange)));
        sim.assert_no_violations();
    }
    let [four, eight, polled] = [Wiring::FourBit, Wiring::EightBit, Wiring::FourBit]
        .map(|wiring| simulator(Module::NHD0108CZ, wiring));
    check(&four, character(&four, OpenDrain(<(_, _, _, _)>::from(four.open_drain_pins::<4>()))));
    check(&eight, character(&eight, eight.port()));
    check(&polled, BusyFlag::new(character(&polled, open_drain::<4>(&polled))));
}

#[test]
fn polling_follows_the_oscillator() {
    let frame_ns = |oscillator| {
        let sim = simulator(Module::NHD12864AZ, Wiring::EightBit);
        sim.set_oscillator(oscillator);
        let mut lcd = NHD12864AZ::new(BusyFlag::new(two_chip(&sim, open_drain::<8>(&sim))));
        lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
        let before = sim.now_ns();
        lcd.refresh().unwrap();
        sim.assert_no_violations();
        sim.now_ns() - before
    };
    assert!(
        frame_ns(Oscillator::Typical) < 10_560_000 && frame_ns(Oscillator::SlowClone) > 25_000_000
    );
}

/// `test` runs init, which may fail, and then the self-test.
fn check_diagnoses<E: Debug>(
    new_sim: impl Fn() -> Simulator,
    lines: &[Line],
    test: impl Fn(&Simulator) -> Result<(), Error<E>>,
) {
    let diagnose = |prepare: &dyn Fn(&Simulator)| {
        let sim = new_sim();
        prepare(&sim);
        match test(&sim) {
            Err(Error::SelfTest(defect)) => Some(defect),
            other => other.map(|()| sim.assert_no_violations()).map(|()| None).unwrap(),
        }
    };
    assert_eq!(diagnose(&|_| {}), None);
    assert_eq!(diagnose(&Simulator::unplug), Some(Defect::Absent));
    for (line, &wire) in (8 - lines.len() as u8..).zip(lines) {
        for high in [false, true] {
            assert_eq!(
                diagnose(&|sim| sim.stick(wire, high)),
                Some(Defect::StuckLine { line, high })
            );
        }
    }
}

#[test]
fn the_self_test_tells_an_absent_panel_from_a_stuck_line_and_names_it() {
    fn check<P: GraphicPanel<Size = PanelSize<128, 8>>, B: ReadBus>(
        module: Module,
        wiring: Wiring,
        bus: fn(&Simulator) -> B,
    ) {
        check_diagnoses(
            || simulator(module, wiring),
            &DATA_LINES,
            |sim| {
                let mut lcd = GraphicLcd::<P, _, _>::new(bus(sim));
                lcd.draw_test_picture();
                let _ = lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay());
                let before = sim.glass();
                lcd.self_test().inspect(|()| assert_eq!(sim.glass(), before))
            },
        );
    }
    on_each_controller!(check);

    fn test<B: ReadBus>(bus: B) -> Result<(), Error<B::Error>> {
        let mut lcd = NHD0108CZ::new(bus);
        let _ = lcd.init();
        lcd.self_test()
    }
    let cells = |wiring| move || simulator(Module::NHD0108CZ, wiring);
    check_diagnoses(cells(Wiring::EightBit), &DATA_LINES, |sim| {
        test(character(sim, open_drain::<8>(sim)))
    });
    check_diagnoses(cells(Wiring::FourBit), &DATA_LINES[4..], |sim| {
        test(character(sim, open_drain::<4>(sim)))
    });
    check_diagnoses(cells(Wiring::FourBit), &DATA_LINES[4..], |sim| {
        test(BusyFlag::new(character(sim, open_drain::<4>(sim))))
    });
}

#[test]
fn the_self_test_fails_on_a_stuck_register_select_and_the_next_flush_repairs_its_damage() {
    let sim = simulator(Module::NHD12864AZ, Wiring::EightBit);
    let mut lcd = NHD12864AZ::new(two_chip(&sim, open_drain::<8>(&sim)));
    lcd.draw_test_picture();
    lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    let before = sim.glass();
    sim.stick(Line::Rs, false);
    assert!(matches!(lcd.self_test(), Err(Error::SelfTest(_))));
    sim.unstick(Line::Rs);
    lcd.flush().unwrap();
    assert_eq!(sim.glass(), before);
}
