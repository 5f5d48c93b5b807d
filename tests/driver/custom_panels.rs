//! Panels and backpacks derived from the presets. Those in `common::setups` run in the other tests too.

use std::fmt::Write;

use embedded_graphics::pixelcolor::BinaryColor::On;
use newhaven_lcd::bus::{Backpack, BackpackPins, PinMap};
use newhaven_lcd::command::st7567::{Bias, Booster};
use newhaven_lcd::command::{UpTo, aip31108u};
use newhaven_lcd::panel::{self, Aip31108u, GraphicPanel, GraphicSpec, PanelSize, St7567};
use newhaven_lcd::sim::{self, BackpackMap, Line, Module, Picture, When, Wiring};
use newhaven_lcd::{Canvas, Error, GraphicLcd, Half, NHD0108CZ, Scroll};

use crate::common::buses::{backpack, simulator, spi, two_chip};
use crate::common::graphic_model::area;
use crate::common::panels::Cog;
use crate::common::{bytes_sent, silently};

struct Turned<P>(P);

impl<P: GraphicPanel<Controller: panel::CogController>> GraphicPanel for Turned<P> {
    type Controller = P::Controller;
    type Size = P::Size;
    const SPEC: GraphicSpec<P::Controller> = P::SPEC.turned();
}

#[test]
fn a_turned_panel_shows_upside_down() {
    fn check<P, const WIDTH: usize, const PAGES: usize>(module: Module)
    where
        P: GraphicPanel<Controller: panel::CogController, Size = PanelSize<WIDTH, PAGES>>,
    {
        let sim = simulator(module, Wiring::Spi);
        let mut lcd = GraphicLcd::<Turned<P>, _, _>::new(spi(&sim));
        lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
        lcd.set_area(&area(0, 3, 2, 1), On);
        lcd.scroll(3);
        lcd.flush().unwrap();
        let (width, height) = (WIDTH as u32, PAGES as u32 * 8);
        assert_eq!(
            sim.glass(),
            Picture::from_fn(width, height, |x, y| x >= width - 2 && y == height - 1)
        );
        sim.assert_no_violations();
    }
    check::<panel::C12864LZ, 128, 8>(Module::C12864LZ);
    check::<panel::C12864WO, 128, 8>(Module::C12864WO);
    check::<panel::C12832A1Z, 128, 4>(Module::C12832A1Z);
    check::<Cog<102, 6, 2, 5>, 102, 6>(
        Module::C12832A1Z.with_size(102, 48).with_first_column(2).with_top_line(5),
    );
}

#[test]
fn each_electrical_field_reaches_the_controller() {
    struct Other;
    impl GraphicPanel for Other {
        type Controller = St7567;
        type Size = PanelSize<128, 8>;
        const SPEC: GraphicSpec<St7567> = GraphicSpec::<St7567>::DEFAULT
            .with_bias(Bias::OneSeventh)
            .with_ratio(3)
            .with_booster(Booster::X5)
            .with_contrast(40);
    }
    let sim = simulator(Module::C12864WO, Wiring::Spi);
    let mut lcd = GraphicLcd::<Other, _, _>::new(spi(&sim));
    lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    let sim::Registers {
        bias, ratio, booster, contrast, segments_reversed, commons_reversed, ..
    } = sim.registers();
    assert_eq!(
        (bias, ratio, booster, contrast, segments_reversed, commons_reversed),
        (sim::Bias::OneSeventh, 3, 1, 40, false, false)
    );
    assert_eq!(lcd.max_contrast(), 63);
}

#[test]
fn glass_on_a_single_ks0108_has_no_right_half() {
    struct Square;
    impl GraphicPanel for Square {
        type Controller = Aip31108u;
        type Size = PanelSize<64, 8>;
        const SPEC: GraphicSpec<Aip31108u> = GraphicSpec::DEFAULT;
    }
    let sim = simulator(Module::NHD12864AZ.with_size(64, 64), Wiring::EightBit);
    let mut lcd = GraphicLcd::<Square, _, _>::new(two_chip(&sim, sim.data_pins::<8>()));
    lcd.set_area(&area(63, 0, 9, 1), On);
    lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    assert_eq!(sim.glass(), Picture::from_fn(64, 64, |x, y| (x, y) == (63, 0)));
    assert_eq!(
        lcd.send_command_to(Half::Right, aip31108u::Command::Page(UpTo::of::<0>())),
        Err(Error::OutOfRange)
    );
    sim.assert_no_violations();
}

#[test]
fn the_backlight_switches_at_the_next_flush_even_after_a_fault() {
    let sim = simulator(Module::NHD0108CZ, Wiring::Backpack);
    let mut lcd = NHD0108CZ::new(backpack(&sim));
    lcd.init().unwrap();
    assert!(sim.backlight());
    silently(&sim, || lcd.set_backlight(false));
    assert_eq!(bytes_sent(&sim, || lcd.flush().unwrap()), 0);
    assert!(!sim.backlight());

    lcd.set_backlight(true);
    sim.fail_operation(0, When::Before);
    lcd.flush().unwrap_err();
    lcd.flush().unwrap();
    assert!(sim.backlight());
    sim.assert_no_violations();
}

#[test]
fn a_backpack_with_other_wiring_works() {
    const PINS: BackpackPins =
        BackpackPins { rs: 6, rw: 5, e: 4, backlight: 7, data: [0, 1, 2, 3] };
    let sim = simulator(Module::NHD0108CZ, Wiring::Backpack);
    let mut map = BackpackMap::default();
    (map.address, map.rs, map.rw, map.e, map.backlight, map.data, map.backlight_active_low) =
        (0x20, 6, Some(5), 4, 7, [0, 1, 2, 3], true);
    sim.set_backpack(map);
    let mut bus = Backpack::new(sim.i2c(), 0x20, sim.delay())
        .with_pin_map(PinMap::new(PINS).unwrap().with_active_low_backlight());
    let mut lcd = NHD0108CZ::new(&mut bus);
    write!(lcd, "other").unwrap();
    lcd.init().unwrap();
    assert_eq!((sim.text().as_str(), sim.backlight()), ("other   ", true));
    lcd.set_backlight(false);
    lcd.flush().unwrap();
    assert!(!sim.backlight());
    sim.assert_no_violations();

    assert_eq!([6, 8, 255].map(|e| PinMap::new(BackpackPins { e, ..PINS })), [None; 3]);
}
