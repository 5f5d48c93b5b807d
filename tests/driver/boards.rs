//! What real boards do to a driver: reset circuits, FIFOs, shared lines and pulled cables.

use std::cell::RefCell;
use std::fmt::Write;
use std::pin::pin;
use std::rc::Rc;
use std::task::{Context, Waker};

use display_interface_i2c::I2CInterface;
use display_interface_parallel_gpio::Generic8BitBus;
use embassy_futures::block_on;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::i2c;
use newhaven_lcd::bus::*;
use newhaven_lcd::panel::{self, GraphicPanel, GraphicSpec, PanelSize, St7565r};
use newhaven_lcd::sim::{Line, Module, Picture, Simulator, When, Wiring};
use newhaven_lcd::{C12864LZ, Canvas, GraphicLcd, NHD0108CZ, NHD12864AZ, OutOfRange, Scroll};

use crate::common::buses::{backpack, character, i8080, m6800, simulator, spi, two_chip};
use crate::common::character_model::{CharacterOp, write};
use crate::common::graphic_model::{GraphicOp, area, fill};
use crate::common::{Call, Mode, Model, Rig, setups};

fn test_picture() -> Picture {
    let sim = simulator(Module::C12864LZ, Wiring::Spi);
    let mut lcd = C12864LZ::new(spi(&sim));
    lcd.draw_test_picture();
    lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    sim.glass()
}

/// The three ways to flush.
fn front_ends<M: Model>() -> [fn(&mut Rig<M>); 3] {
    [
        |rig| rig.call(Call::Flush, Mode::Blocking).unwrap(),
        |rig| rig.call(Call::Flush, Mode::Async).unwrap(),
        |rig| while !rig.lcd.step().unwrap() {},
    ]
}

#[test]
fn an_rc_reset_is_waited_for_with_tolerance() {
    fn check<P: GraphicPanel<Size = PanelSize<128, 8>>, B: Bus + AsyncBus>(
        module: Module,
        wiring: Wiring,
        bus: fn(&Simulator) -> B,
    ) {
        for (asynchronous, ohms, nanofarads) in [(false, 10_000, 1_000), (true, 11_000, 1_500)] {
            let sim = simulator(module, wiring);
            sim.set_reset_circuit(ohms, nanofarads);
            let mut lcd = GraphicLcd::<P, _, _>::new(bus(&sim));
            lcd.draw_test_picture();
            match asynchronous {
                false => lcd.init(&mut Tied, &mut sim.delay()).unwrap(),
                true => block_on(lcd.init_async(&mut Tied, &mut sim.delay())).unwrap(),
            }
            assert_eq!((sim.glass(), sim.violations()), (test_picture(), vec![]));
        }
    }
    check::<panel::C12864LZ, _>(Module::C12864LZ, Wiring::Spi, spi);
    check::<panel::C12864WO, _>(Module::C12864WO, Wiring::Parallel8080, |sim| {
        i8080(sim, sim.port())
    });
    check::<panel::NHD12864AZ, _>(Module::NHD12864AZ, Wiring::EightBit, |sim| {
        two_chip(sim, sim.port())
    });
}

#[test]
fn pixels_left_in_a_fifo_drain_before_a0_moves() {
    for setup in setups::all_graphic().into_iter().filter(|setup| setup.wiring == Wiring::Spi) {
        for (awaits, recover) in (0..4).flat_map(|awaits| front_ends().map(|end| (awaits, end))) {
            let mut rig = setup.ready();
            rig.sim.set_spi_fifo(16);
            rig.apply(&[fill(0, 1, 100, 12)]);
            assert!(rig.cancel(Call::Flush, awaits).is_none());
            recover(&mut rig);
            rig.check(awaits);
        }
    }
}

#[test]
fn one_refresh_ends_a_test_mode() {
    let sim = simulator(Module::C12864LZ, Wiring::Spi);
    let mut lcd = C12864LZ::new(spi(&sim));
    lcd.draw_test_picture();
    lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    Bus::write(&mut spi(&sim), Transfer::new(Access::new(Register::Command), &[0xF3])).unwrap();
    assert!(sim.registers().test_mode && sim.glass() != test_picture());
    lcd.refresh().unwrap();
    assert!(!sim.registers().test_mode && sim.glass() == test_picture());
}

#[test]
fn power_save_follows_each_controller_s_sheet() {
    for setup in setups::graphic_modules() {
        let (enter, leave): (&[u8], &[u8]) = match setup.name {
            "NHD12864AZ" => continue,
            name if name.contains("WO") => (&[0xAE, 0xA5], &[0xA4, 0xAF]),
            _ => (&[0xAC, 0x00, 0xAE, 0xA5], &[0xA4, 0xAD, 0x00, 0xAF]),
        };
        let mut rig = setup.ready();
        for (saving, bytes) in [(true, enter), (false, leave)] {
            rig.sim.record();
            rig.show(&[GraphicOp::PowerSave(saving)]);
            assert!(rig.sim.writes().iter().map(|write| write.byte).eq(bytes.iter().copied()));
            rig.sim.record();
            rig.lcd.call(Call::Refresh).unwrap();
            assert_eq!(rig.sim.registers().sleep_selected, bytes[0] == 0xAC);
            assert!(!saving || rig.sim.writes().iter().all(|write| write.byte != 0xAD));
        }
    }
}

/// Passes what follows each control byte on to a simulated panel, as an I2C controller would.
#[derive(Clone)]
struct Bridge(Rc<RefCell<crate::common::buses::SpiBus>>);

impl i2c::ErrorType for Bridge {
    type Error = i2c::ErrorKind;
}

impl i2c::I2c for Bridge {
    fn transaction(&mut self, _: u8, parts: &mut [i2c::Operation<'_>]) -> Result<(), Self::Error> {
        let [i2c::Operation::Write([control, bytes @ ..])] = parts else { panic!("{parts:?}") };
        assert!(!bytes.is_empty(), "an empty write");
        let register = if *control == 0x40 { Register::Data } else { Register::Command };
        Bus::write(&mut *self.0.borrow_mut(), Transfer::new(Access::new(register), bytes))
            .map_err(|_| i2c::ErrorKind::Bus)
    }
}

impl embedded_hal_async::i2c::I2c for Bridge {
    async fn transaction(
        &mut self,
        address: u8,
        parts: &mut [i2c::Operation<'_>],
    ) -> Result<(), Self::Error> {
        i2c::I2c::transaction(self, address, parts)
    }
}

#[test]
fn a_frame_arrives_over_display_interface_i2c_even_after_a_fault() {
    for (asynchronous, failing) in
        [false, true].into_iter().flat_map(|mode| (0..12).map(move |n| (mode, n)))
    {
        let sim = simulator(Module::C12864LZ, Wiring::Spi);
        let bridge = Bridge(Rc::new(RefCell::new(spi(&sim))));
        let mut lcd = C12864LZ::new(Interface::new(I2CInterface::new(bridge, 0x3F, 0x40)));
        lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
        lcd.draw_test_picture();
        sim.fail_operation(failing, When::Partway);
        let mut refresh =
            || if asynchronous { block_on(lcd.refresh_async()) } else { lcd.refresh() };
        assert!(refresh().is_err() && refresh().is_ok());
        assert_eq!((sim.glass(), sim.violations()), (test_picture(), vec![]));
    }
}

#[test]
fn the_flush_after_a_pulled_cable_goes_back_shows_the_text() {
    // Nothing answers on SPI or on a parallel bus that is not polled, so no flush fails there.
    let is_blind = |name: &str, wiring| {
        name.ends_with("bits") || matches!(wiring, Wiring::Spi | Wiring::ShiftRegister)
    };
    let setups = setups::all_character().into_iter();
    for setup in setups.filter(|setup| !is_blind(setup.name, setup.wiring)) {
        for recover in front_ends() {
            let mut rig = setup.ready();
            rig.show(&[write("é")]);
            rig.sim.unplug();
            rig.apply(&[write("back")]);
            rig.lcd.call(Call::Flush).unwrap_err();
            rig.sim.plug_in();
            recover(&mut rig);
            rig.check("replugged");
        }
    }
}

#[test]
fn a_refresh_notices_a_backpack_that_lost_power_between_flushes() {
    for mode in [Mode::Blocking, Mode::Async] {
        let mut rig = setups::character_modules().remove(2).ready();
        rig.show(&[write("brown")]);
        rig.sim.unplug();
        rig.sim.plug_in();
        rig.call(Call::Refresh, mode).unwrap();
        rig.check(mode);
    }
}

#[test]
fn recovery_never_blinks_a_backlight_whose_pin_reads_low() {
    for (operation, when) in (0..3).flat_map(|n| [(n, When::Partway), (n, When::After)]) {
        let sim = simulator(Module::NHD0108CZ, Wiring::Backpack);
        sim.set_backlight_pin_reads_low(true);
        let mut lcd = NHD0108CZ::new(backpack(&sim));
        lcd.init().unwrap();
        write!(lcd, "lit").unwrap();
        sim.fail_operation(operation, when);
        lcd.flush().unwrap_err();
        lcd.flush().unwrap();
        assert_eq!((sim.text().trim(), sim.stats().backlight_changes), ("lit", 0));
    }
}

#[test]
fn a_failed_pin_leaves_a_shared_parallel_bus_deselected() {
    let has_select = |wiring| matches!(wiring, Wiring::Parallel6800 | Wiring::Parallel8080);
    for setup in setups::all_graphic().into_iter().filter(|setup| has_select(setup.wiring)) {
        for (operation, when) in (0..30).flat_map(|n| [(n, When::Before), (n, When::After)]) {
            let mut rig = setup.ready();
            rig.apply(&[fill(0, 0, 9, 1)]);
            rig.sim.record();
            rig.sim.fail_operation(operation, when);
            rig.call(Call::Flush, if operation % 2 == 0 { Mode::Blocking } else { Mode::Async })
                .unwrap_err();
            assert!(rig.sim.level(Line::Cs), "{} at {operation}", rig.name);
            let latched: Vec<u8> = rig.sim.writes().iter().map(|write| write.byte).collect();
            rig.sim.record();
            rig.show(&[]);
            let first_column = if setup.name.contains("WO") { 4 } else { 0 };
            assert!(
                [0xB0, 0x10, first_column, 1, 1, 1, 1, 1, 1, 1].starts_with(&latched),
                "{latched:X?}"
            );
        }
    }
}

#[test]
fn a_keypad_scan_between_steps_does_not_fool_a_caching_port() {
    fn check<P: GraphicPanel<Size = PanelSize<128, 8>>>(sim: &Simulator, bus: impl Bus) {
        let (mut lcd, mut keypad) = (GraphicLcd::<P, _, _>::new(bus), sim.port());
        lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
        lcd.draw_test_picture();
        for scan in (0..8).cycle() {
            keypad.drive(!(1 << scan)).unwrap();
            if lcd.flush_step().is_ok() {
                break;
            }
        }
        assert_eq!((sim.glass(), sim.violations()), (test_picture(), vec![]));
    }
    let port = |sim: &Simulator| OutputBusPort(Generic8BitBus::new(sim.data_pins::<8>().into()));
    let sim = simulator(Module::C12864LZ, Wiring::Parallel6800);
    check::<panel::C12864LZ>(&sim, m6800(&sim, port(&sim)));
    let sim = simulator(Module::NHD12864AZ, Wiring::EightBit);
    check::<panel::NHD12864AZ>(&sim, two_chip(&sim, port(&sim)));
}

#[test]
fn a_refresh_drives_control_lines_that_something_else_has_moved() {
    let mut rig = setups::character_modules().remove(0).ready();
    rig.sim.pin(Line::Rw).set_high().unwrap();
    rig.apply(&[write("mine")]);
    rig.lcd.call(Call::Refresh).unwrap();
    rig.check("R/W was left high");
}

#[test]
fn polling_waits_for_two_chip_glass_that_is_still_in_reset() {
    let sim = simulator(Module::NHD12864AZ, Wiring::EightBit);
    sim.set_reset_circuit(10_000, 1_000);
    let mut lcd =
        NHD12864AZ::new(BusyFlag::new(two_chip(&sim, OpenDrain(sim.open_drain_pins::<8>()))));
    sim.delay().delay_ms(30);
    lcd.init(&mut Tied, &mut sim.delay()).unwrap();
    lcd.draw_test_picture();
    sim.unplug();
    lcd.flush().unwrap_err();
    sim.plug_in();
    assert!((0..3).any(|_| lcd.flush().is_ok()));
    assert_eq!((sim.glass(), sim.violations()), (test_picture(), vec![]));
}

#[test]
fn a_split_row_shifts_as_one() {
    let mut rig = setups::character_family().remove(2).ready();
    rig.apply(&[write("abcdefghijklmnop")]);
    for (cells, text) in
        [(1, "bcdefghijklmnop "), (-3, "  abcdefghijklmn"), (11, "jklmnop         ")]
    {
        rig.lcd.apply(&CharacterOp::Shift(cells));
        rig.lcd.call(Call::Flush).unwrap();
        assert_eq!(rig.sim.text(), text);
    }
}

#[test]
fn status_is_read_no_sooner_than_80_us_after_an_instruction() {
    let sim = simulator(Module::NHD0108CZ, Wiring::EightBit);
    let mut lcd = NHD0108CZ::new(character(&sim, sim.port()));
    sim.record();
    lcd.init().unwrap();
    lcd.read_status().unwrap();
    let strobe_ns = 1_200;
    assert!(sim.now_ns() - strobe_ns - sim.writes().last().unwrap().time_ns >= 80_000);
}

#[test]
fn an_st7565r_never_goes_above_its_own_limit() {
    struct Highest;
    impl GraphicPanel for Highest {
        type Controller = St7565r;
        type Size = PanelSize<128, 8>;
        const SPEC: GraphicSpec<St7565r> = GraphicSpec::DEFAULT.with_ratio(7).with_contrast(63);
    }
    let sim = simulator(Module::C12864LZ, Wiring::Spi);
    let mut lcd = GraphicLcd::<Highest, _, _>::new(spi(&sim));
    lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    assert_eq!((lcd.contrast(), sim.registers().millivolts()), (61, 13_481));
    assert_eq!(
        [61, 62, 63].map(|contrast| lcd.set_contrast(contrast)),
        [Ok(()), Err(OutOfRange), Err(OutOfRange)]
    );
}

#[test]
fn a_recovery_that_is_dropped_still_waits_for_power() {
    for awaits in 0..6 {
        let sim = simulator(Module::NHD0108CZ, Wiring::Backpack);
        let mut lcd = NHD0108CZ::new(backpack(&sim));
        lcd.init().unwrap();
        sim.unplug();
        write!(lcd, "back").unwrap();
        lcd.flush().unwrap_err();
        sim.plug_in();
        {
            let (mut flush, mut context) =
                (pin!(lcd.flush_async()), Context::from_waker(Waker::noop()));
            assert!((0..=awaits).all(|_| flush.as_mut().poll(&mut context).is_pending()));
        }
        lcd.flush().unwrap();
        assert_eq!((sim.text().trim(), sim.violations()), ("back", vec![]));
    }
}

#[test]
fn cold_glass_can_be_driven_past_its_rating_but_only_on_purpose() {
    let sim = simulator(Module::C12864LZ, Wiring::Spi);
    let mut lcd = C12864LZ::new(spi(&sim));
    assert_eq!([lcd.set_contrast(30), lcd.set_contrast_past_rating(64)], [Err(OutOfRange); 2]);
    lcd.set_contrast_past_rating(30).unwrap();
    lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    assert_eq!((lcd.contrast(), sim.registers().contrast), (30, 30));
}

#[test]
fn a_tick_delay_keeps_every_limit_on_a_timer_that_counts_from_now() {
    fn show<D: DelayNs>(sim: &Simulator, delay: impl Fn() -> D) -> bool {
        let [rs, e] = [Line::Rs, Line::E].map(|line| sim.pin(line));
        if sim.codes().is_empty() {
            let pins = Pins6800 { a0: rs, e, rw: Tied, cs: Tied };
            let mut lcd = C12864LZ::new(Parallel::new(sim.port(), pins, delay()));
            lcd.init(&mut sim.pin(Line::Rst), &mut delay()).unwrap();
        } else {
            let pins = CharacterPins { rs, e, rw: Tied };
            NHD0108CZ::new(Parallel::new(sim.port(), pins, delay())).init().unwrap();
        }
        sim.violations().is_empty()
    }
    let boards = [(Module::C12864LZ, Wiring::Parallel6800), (Module::NHD0108CZ, Wiring::EightBit)];
    for ((module, wiring), tick_hz) in
        boards.into_iter().flat_map(|board| [(board, 1_000_000), (board, 32_768)])
    {
        let [plain, safe] = [(); 2].map(|()| simulator(module, wiring));
        [&plain, &safe].iter().for_each(|sim| sim.set_delay_tick_ns(1_000_000_000 / tick_hz));
        assert!(!show(&plain, || plain.delay()));
        assert!(show(&safe, || TickDelay::new(safe.delay(), tick_hz.into())));
    }

    let sim = simulator(Module::C12864LZ, Wiring::Spi);
    sim.set_delay_tick_ns(1_000_000);
    let mut delay = TickDelay::new(sim.delay(), 1_000);
    block_on(embedded_hal_async::delay::DelayNs::delay_ns(&mut delay, u32::MAX));
    assert!(sim.now_ns() >= u32::MAX.into());
}

#[test]
fn a_panel_can_have_the_ram_around_its_picture_blanked() {
    struct Bordered;
    impl GraphicPanel for Bordered {
        type Controller = St7565r;
        type Size = PanelSize<100, 4>;
        const SPEC: GraphicSpec<St7565r> =
            panel::C12832A1Z::SPEC.with_first_column(7).with_all_ram_blanked(true);
    }
    struct Narrow;
    impl GraphicPanel for Narrow {
        type Controller = panel::Aip31108u;
        type Size = PanelSize<100, 4>;
        const SPEC: GraphicSpec<panel::Aip31108u> = GraphicSpec::DEFAULT.with_all_ram_blanked(true);
    }
    fn check<P: GraphicPanel<Size = PanelSize<100, 4>>>(
        sim: &Simulator,
        bus: impl Bus + AsyncBus,
        pages: u8,
    ) {
        let mut lcd = GraphicLcd::<P, _, _>::new(bus);
        let lit_bytes =
            || (0..pages).flat_map(|page| sim.ram(page)).filter(|&byte| byte != 0).count();
        lcd.scroll(8);
        lcd.invert_area(&area(0, 0, 100, 32));
        lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
        let picture = Picture::from_fn(100, 32, |_, _| true);
        assert_eq!((lit_bytes(), &sim.glass()), (400, &picture));
        lcd.invalidate();
        while lcd.flush_step().is_err() {
            assert_eq!(sim.glass(), picture);
        }
        sim.scramble(3);
        block_on(lcd.refresh_async()).unwrap();
        assert_eq!((lit_bytes(), sim.glass(), sim.violations()), (400, picture, vec![]));
    }
    let sim = simulator(Module::C12832A1Z.with_size(100, 32).with_first_column(7), Wiring::Spi);
    check::<Bordered>(&sim, spi(&sim), 9);
    let sim = simulator(Module::NHD12864AZ.with_size(100, 32), Wiring::EightBit);
    check::<Narrow>(&sim, two_chip(&sim, sim.port()), 8);
}
