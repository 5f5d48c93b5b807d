//! The presets beyond the five modules, and what their controllers and buses add.

use std::fmt::Write;

use embassy_futures::block_on;
use newhaven_lcd::buffer::NoBuffer;
use newhaven_lcd::bus::{Backpack, Bus, find_backpack, find_backpack_async};
use newhaven_lcd::command::st7032::Command as Extended;
use newhaven_lcd::command::st7565r::Power;
use newhaven_lcd::command::{UpTo, st7567, uc1701};
use newhaven_lcd::panel::*;
use newhaven_lcd::sim::{self, BackpackMap, Line, Module, Picture, Simulator, Wiring};
use newhaven_lcd::{BusDelay, CharacterLcd, Error, GraphicLcd, Lcd1602, Lcd2004, Lcd4004, Tied};

use crate::common::buses::{backpack, character_spi, i2c, i8080, simulator, spi, two_strobes};
use crate::common::graphic_model::fill;
use crate::common::{Call, bytes_sent, other_modules};

/// The glass is made here from the sources' figures, and only the chip from the description.
#[test]
fn each_graphic_preset_lights_the_corner_of_its_glass_at_its_voltage() {
    fn lit<P, const WIDTH: usize, const PAGES: usize>(sim: &Simulator)
    where
        P: GraphicPanel<Size = PanelSize<WIDTH, PAGES>, Controller: CogController>,
    {
        let mut lcd = GraphicLcd::<P, _, _>::with_buffer(spi(sim), NoBuffer::new());
        lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
        lcd.write_page(0, 0, &[1]).unwrap();
        assert!(sim.registers().millivolts().abs_diff(lcd.millivolts().into()) <= 1);
    }
    type Figures = ((u32, u32), u8, (bool, bool), u8, sim::Bias, u32);
    fn judge(module: Module, light: fn(&Simulator), figures: Figures) {
        let ((width, height), column, (segments, commons), top_line, bias, millivolts) = figures;
        let glass = module.with_size(width, height).with_first_column(column);
        let glass = glass.with_directions(segments, commons).with_top_line(top_line);
        let glass = glass.with_bias(bias);
        assert_eq!(module, glass);
        let sim = simulator(glass, Wiring::Spi);
        light(&sim);
        assert_eq!(sim.glass(), Picture::from_fn(width, height, |x, y| x + y == 0), "{glass:?}");
        assert!(sim.registers().millivolts().abs_diff(millivolts) <= 1, "{glass:?}");
        assert!(sim.is_driven_as_rated() && sim.violations().is_empty(), "{glass:?}");
    }
    macro_rules! check {
        ($panel:ty: $($figure:expr),+) => {
            judge(Module::graphic::<$panel>(), lit::<$panel, _, _>, ($($figure),+))
        };
    }
    use sim::Bias::{OneNinth, OneSeventh};
    check!(Mini12864: (128, 64), 0, (false, true), 0, OneNinth, 8108);
    check!(FysetcMini12864: (128, 64), 0, (false, true), 0, OneNinth, 9450);
    check!(GMG12864_06D: (128, 64), 0, (false, true), 0, OneNinth, 9858);
    check!(GM12864_59N: (128, 64), 0, (false, true), 0, OneNinth, 9009);
    check!(DOGM128: (128, 64), 0, (true, false), 0, OneNinth, 10195);
    check!(DOGL128: (128, 64), 0, (true, false), 0, OneNinth, 9690);
    check!(DOGM132: (132, 32), 0, (true, false), 0, OneNinth, 7583);
    check!(DOGS102: (102, 64), 0, (true, false), 0, OneNinth, 9521);
    check!(C12864A1Z: (128, 64), 0, (false, true), 0, OneNinth, 9022);
    check!(AdafruitSt7565: (128, 64), 1, (false, true), 32, OneSeventh, 9567);
    check!(GfxHat: (128, 64), 0, (false, true), 0, OneSeventh, 9158);
    check!(GfxPack: (128, 64), 0, (false, true), 0, OneSeventh, 8361);
    check!(AQM1248A: (128, 48), 0, (false, true), 0, OneSeventh, 7408);
    check!(C12864WC: (128, 64), 4, (true, false), 0, OneNinth, 9910);
    check!(CFAG12864T3: (128, 64), 4, (true, true), 0, OneNinth, 8685);
    check!(CFAG12864U3: (128, 64), 4, (true, true), 0, OneNinth, 7972);
    check!(CFAG12864Q1: (128, 64), 0, (false, true), 0, OneNinth, 10111);
    check!(FlipperErc: (128, 64), 0, (false, true), 0, OneNinth, 9411);
}

#[test]
fn a_panel_with_icons_has_them_blanked() {
    let rig = other_modules::with_icons().ready();
    assert!(rig.sim.ram(8).iter().all(|byte| byte & 1 == 0));
}

#[test]
fn glass_on_an_external_supply_leaves_the_booster_off() {
    struct External;
    impl GraphicPanel for External {
        type Controller = St7565r;
        type Size = PanelSize<128, 8>;
        const SPEC: GraphicSpec<St7565r> =
            DOGM128::SPEC.with_power(Power::REGULATOR.union(Power::FOLLOWER));
    }
    let sim = simulator(Module::graphic::<External>(), Wiring::Spi);
    let mut lcd = GraphicLcd::<External, _, _>::new(spi(&sim));
    lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    assert_eq!((sim.registers().power, sim.is_driven_as_rated()), (0b011, true));
}

#[test]
fn a_uc1701_has_its_own_status_commands_and_voltage_limit() {
    let sim = simulator(Module::graphic::<DOGS102>(), Wiring::Parallel8080);
    let mut lcd = GraphicLcd::<DOGS102, _, _>::new(i8080(&sim, sim.port()));
    lcd.init(&mut Tied, &mut BusDelay).unwrap();
    lcd.self_test().unwrap();
    let on = uc1701::Status::DISPLAY_ON | uc1701::Status::SEGMENTS_REVERSED;
    assert_eq!((lcd.read_status(), lcd.max_contrast()), (Ok(on), 37));

    sim.record();
    lcd.send_command(uc1701::Command::Advanced(uc1701::Advanced::PAGE_WRAP)).unwrap();
    lcd.send_command(uc1701::Command::Common(st7567::Command::DisplayOn(false))).unwrap();
    assert!(sim.writes().iter().map(|write| write.byte).eq([0xFA, 0x11, 0xAE]));
    assert_eq!(lcd.read_status(), Ok(uc1701::Status::SEGMENTS_REVERSED));
    sim.assert_no_violations();
}

#[test]
fn an_i2c_panel_with_no_reset_pin_comes_back_after_a_pulled_cable() {
    let sim = simulator(Module::graphic::<GM12864_59N>(), Wiring::I2c);
    sim.set_reset_circuit(10_000, 1_000);
    let mut lcd = GraphicLcd::<GM12864_59N, _, _>::new(i2c(&sim, GM12864_59N::ADDRESS));
    newhaven_lcd::Canvas::draw_test_picture(&mut lcd);
    lcd.init(&mut Tied, &mut BusDelay).unwrap();
    let picture = sim.glass();
    sim.unplug();
    lcd.refresh().unwrap_err();
    sim.plug_in();
    lcd.flush().unwrap();
    assert_eq!((sim.glass(), sim.violations()), (picture, vec![]));
}

#[test]
fn an_i2c_frame_takes_two_writes_a_page() {
    let mut rig = other_modules::graphic().remove(2).ready();
    rig.apply(&[fill(0, 0, 128, 64)]);
    let before = rig.sim.stats().operations;
    rig.lcd.call(Call::Flush).unwrap();
    assert_eq!(rig.sim.stats().operations - before, 16);
}

#[test]
fn each_size_of_character_glass_has_its_rows_in_place() {
    fn check<P: CharacterPanel>(columns: usize, rows: usize, glass: Module) {
        assert_eq!(Module::character::<P>(), glass);
        let sim = simulator(glass, Wiring::Backpack);
        let mut lcd = CharacterLcd::<P, _>::new(backpack(&sim));
        let lines: Vec<_> = (0..rows).map(|row| format!("{row}{row:->0$}", columns - 1)).collect();
        write!(lcd, "{}", lines.join("\n")).unwrap();
        lcd.init().unwrap();
        assert_eq!((sim.text(), sim.violations()), (lines.join("\n"), vec![]));
    }
    let cells = |columns, rows| Module::new(sim::Controller::St7066u).with_cells(columns, rows);
    check::<Cells<8, 2>>(8, 2, cells(8, 2));
    check::<Cells<16, 1>>(16, 1, cells(16, 1).with_split_row());
    check::<Linear16x1>(16, 1, cells(16, 1));
    check::<Cells<16, 2>>(16, 2, cells(16, 2));
    check::<Cells<16, 4>>(16, 4, cells(16, 4));
    check::<Cells<20, 2>>(20, 2, cells(20, 2));
    check::<Cells<20, 4>>(20, 4, cells(20, 4));
    check::<Cells<24, 2>>(24, 2, cells(24, 2));
    check::<Cells<40, 2>>(40, 2, cells(40, 2));
}

#[test]
fn each_half_of_a_40x4_has_eight_slots_and_is_written_while_the_other_works() {
    let sim = simulator(Module::character::<Cells<40, 4>>(), Wiring::EightBit);
    let mut lcd = Lcd4004::new(two_strobes(&sim, sim.port()));
    lcd.init().unwrap();
    lcd.self_test().unwrap();
    write!(lcd, "ÀÁÂÃÄÅÆÇ\n\n\nÈÉÊËÌÍÎÏx").unwrap();
    let mut codes = [0; 9];
    lcd.read_codes(0, 3, &mut codes).unwrap();
    assert_eq!(codes, [0, 1, 2, 3, 4, 5, 6, 7, b'x']);

    lcd.home();
    write!(lcd, "{0:=<40}\n{0:=<40}\n{0:=<40}\n{0:=<40}", "").unwrap();
    let before_ns = sim.now_ns();
    lcd.flush().unwrap();
    assert!(sim.now_ns() - before_ns < 90 * 65_000 && sim.codes() == [b'='; 160]);
    sim.assert_no_violations();
}

fn set_up<P: CharacterPanel, B: Bus>(wiring: Wiring, bus: fn(&Simulator) -> B) -> Vec<u8> {
    let sim = simulator(Module::character::<P>(), wiring);
    sim.record();
    let mut lcd = CharacterLcd::<P, _>::new(bus(&sim));
    write!(lcd, "Grüße").unwrap();
    lcd.init().unwrap();
    assert!(sim.text().starts_with("Grü") && sim.is_driven_as_rated());
    sim.assert_no_violations();
    sim.writes().iter().map(|write| write.byte).take(6).collect()
}

#[test]
fn the_serial_character_presets_get_their_makers_settings() {
    let (i2c_wiring, spi) = (Wiring::I2c, Wiring::Spi);
    let ciz = set_up::<C0216CiZ, _>(i2c_wiring, |sim| i2c(sim, C0216CiZ::ADDRESS));
    assert_eq!(ciz, [0x39, 0x14, 0x78, 0x55, 0x6D, 0x38]);
    let biz = set_up::<C0220BiZ, _>(i2c_wiring, |sim| i2c(sim, C0220BiZ::ADDRESS));
    assert_eq!(biz, [0x39, 0x14, 0x70, 0x56, 0x6D, 0x38]);
    assert_eq!(set_up::<C0216CZ, _>(spi, character_spi), biz);
    assert_eq!(set_up::<DOGM162, _>(spi, character_spi), ciz);
    assert_eq!(set_up::<DOGM162At5V, _>(spi, character_spi), [0x39, 0x1C, 0x74, 0x52, 0x69, 0x38]);
    let grove = set_up::<DfRobot1602, _>(i2c_wiring, |sim| i2c(sim, DfRobot1602::ADDRESS));
    assert_eq!(grove[..4], [0x38, 0x08, 0x01, 0x06]);
}

#[test]
fn a_contrast_takes_four_bytes_and_extended_commands_leave_table_0_selected() {
    let sim = simulator(Module::character::<DOGM162>(), Wiring::Spi);
    let mut lcd = CharacterLcd::<DOGM162, _>::new(character_spi(&sim));
    lcd.init().unwrap();
    assert!(lcd.set_contrast(64).is_err() && lcd.set_contrast(47).is_ok());
    assert_eq!(bytes_sent(&sim, || lcd.flush().unwrap()), 4);
    assert_eq!((lcd.contrast(), sim.registers().contrast), (47, 47));

    sim.record();
    lcd.send_extended_command(Extended::St7036Bias { quarter: true, three_lines: false }).unwrap();
    block_on(lcd.send_extended_command_async(Extended::St7036TallRowOnTop(true))).unwrap();
    let foreign = Extended::St7032Bias { quarter: true, frequency: UpTo::of::<7>() };
    assert_eq!(lcd.send_extended_command(foreign), Err(Error::OutOfRange));
    assert!(sim.writes().iter().map(|write| write.byte).eq([0x39, 0x1C, 0x38, 0x3A, 0x18, 0x38]));

    lcd.send_extended_command(Extended::IconAddress(UpTo::of::<3>())).unwrap();
    write!(lcd, "text").unwrap();
    lcd.flush().unwrap();
    assert!(sim.text().starts_with("text") && !sim.registers().quarter_bias);
    sim.assert_no_violations();
}

#[test]
fn each_expander_switches_the_backlight() {
    let module = Module::character::<Cells<16, 2>>();
    let (mcp, shift) =
        (simulator(module, Wiring::Mcp23008), simulator(module, Wiring::ShiftRegister));
    let mut first = Lcd1602::new(Backpack::mcp23008(mcp.i2c(), 0x20, mcp.delay()));
    let mut second = Lcd1602::new(Backpack::hc595(shift.spi_device(), shift.delay()));
    assert!(first.init().is_ok() && second.init().is_ok() && mcp.backlight() && shift.backlight());
    first.set_backlight(false);
    second.set_backlight(false);
    assert!(first.flush().is_ok() && second.flush().is_ok());
    assert!(!mcp.backlight() && !shift.backlight());
}

#[test]
fn a_backpack_is_found_at_each_of_its_addresses() {
    for address in (0x20..0x28).chain(0x38..0x40) {
        let sim = simulator(Module::NHD0108CZ, Wiring::Backpack);
        sim.set_backpack(BackpackMap { address, ..BackpackMap::default() });
        assert_eq!(find_backpack(&mut sim.i2c()), Ok(address));
        assert_eq!(block_on(find_backpack_async(&mut sim.i2c())), Ok(address));
        sim.assert_no_violations();
        sim.unplug();
        assert!(find_backpack(&mut sim.i2c()).is_err());
    }
}

#[test]
fn only_a_backpack_that_is_told_a_slow_clock_gets_runs_and_never_in_a_step() {
    for (told_hz, stepwise, writes) in
        [(0, false, 20), (400_000, false, 20), (100_000, false, 2), (100_000, true, 20)]
    {
        let sim = simulator(Module::character::<Cells<20, 4>>(), Wiring::Backpack);
        let mut lcd = Lcd2004::new(backpack(&sim).with_clock_hz(told_hz));
        write!(lcd, "\n\n>").unwrap();
        lcd.set_position(19, 0).unwrap();
        lcd.init().unwrap();
        write!(lcd, "\n\n abcdefghijklmnopqrs").unwrap();
        let before = sim.stats().operations;
        match stepwise {
            true => nb::block!(lcd.flush_step()).unwrap(),
            false => lcd.flush().unwrap(),
        }
        // One more for the address.
        assert_eq!(sim.stats().operations - before, writes + 1);
        sim.assert_no_violations();
    }
}
