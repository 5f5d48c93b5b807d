//! The setups of the controllers and buses beyond the five modules', each made from its description.

use newhaven_lcd::buffer::{ShadowBuffer, StripBuffer};
use newhaven_lcd::bus::{self, BusyFlag};
use newhaven_lcd::panel::{self, Cells, CharacterPanel};
use newhaven_lcd::sim::{Module, Wiring};
use newhaven_lcd::{CharacterLcd, GraphicLcd, Lcd1602, Lcd2004, Lcd4004};

use super::Setup;
use super::buses::{
    self, backpack, character_spi, coded_chips, i2c, i8080, spi, st7920_spi, three_chips,
    two_strobes,
};
use super::character_model::CharacterModel;
use super::devices::{self, cog_only, not_cog};
use super::graphic_model::GraphicModel;
use super::panels::RomA00;
use super::setups::setup;

pub fn graphic() -> Vec<Setup<GraphicModel>> {
    let model = || GraphicModel::new(128, 64).cog(40, 10..=63);
    let mini = || (Module::graphic::<panel::Mini12864>(), model());
    vec![
        setup("UC1701 on SPI", mini(), Wiring::Spi, |sim| {
            devices::graphic(sim, GraphicLcd::<panel::Mini12864, _, _>::new(spi(sim)), cog_only)
        }),
        setup("UC1701 on an 8080 port", mini(), Wiring::Parallel8080, |sim| {
            let lcd = GraphicLcd::<panel::Mini12864, _, _>::new(i8080(sim, sim.port()));
            devices::graphic(sim, lcd, cog_only)
        }),
        setup("ST7567S", (Module::graphic::<panel::GM12864_59N>(), model()), Wiring::I2c, |sim| {
            let bus = i2c(sim, panel::GM12864_59N::ADDRESS);
            // These modules bring out no reset line.
            devices::rc_reset(sim, GraphicLcd::<panel::GM12864_59N, _, _>::new(bus), cog_only)
        }),
    ]
}

pub fn three_chip() -> Vec<Setup<GraphicModel>> {
    type Lcd<B, F> = GraphicLcd<panel::Ks0108_192x64, B, F>;
    let model = || GraphicModel::new(192, 64);
    vec![
        setup("192x64 with three selects", (Module::ERM19264, model()), Wiring::EightBit, |sim| {
            devices::graphic(sim, Lcd::new(three_chips(sim, sim.port())), not_cog)
        }),
        setup("192x64 with coded selects", (Module::LM19264, model()), Wiring::EightBit, |sim| {
            let lcd = Lcd::with_buffer(coded_chips(sim, sim.port()), ShadowBuffer::new());
            devices::graphic(sim, lcd, not_cog)
        }),
        setup("strip 192x64", (Module::ERM19264, model().in_strips()), Wiring::EightBit, |sim| {
            let lcd = Lcd::with_buffer(three_chips(sim, sim.port()), StripBuffer::new());
            devices::strip(sim, lcd, not_cog)
        }),
    ]
}

pub fn st7920() -> Vec<Setup<GraphicModel>> {
    type Lcd<B, F> = GraphicLcd<panel::St7920_128x64, B, F>;
    let glass = || (Module::ST7920, GraphicModel::new(128, 64));
    vec![
        setup("ST7920 on SPI", glass(), Wiring::Spi, |sim| {
            devices::graphic(sim, Lcd::new(st7920_spi(sim)), not_cog)
        }),
        setup("shadow ST7920 on 8 bits", glass(), Wiring::EightBit, |sim| {
            let lcd = Lcd::with_buffer(buses::character(sim, sim.port()), ShadowBuffer::new());
            devices::graphic(sim, lcd, not_cog)
        }),
        setup("strip ST7920", (Module::ST7920, glass().1.in_strips()), Wiring::Spi, |sim| {
            devices::strip(sim, Lcd::with_buffer(st7920_spi(sim), StripBuffer::new()), not_cog)
        }),
    ]
}

/// A panel that has all its RAM blanked.
pub fn with_icons() -> Setup<GraphicModel> {
    let model = GraphicModel::new(128, 64).cog(24, 10..=63);
    setup("CFAG12864U3", (Module::graphic::<panel::CFAG12864U3>(), model), Wiring::Spi, |sim| {
        devices::graphic(sim, GraphicLcd::<panel::CFAG12864U3, _, _>::new(spi(sim)), cog_only)
    })
}

fn cells<const COLUMNS: u8, const ROWS: u8>() -> (Module, CharacterModel) {
    (Module::character::<Cells<COLUMNS, ROWS>>(), CharacterModel::new(COLUMNS.into(), ROWS.into()))
}

fn with_contrast<P: CharacterPanel>(columns: usize, contrast: u8) -> (Module, CharacterModel) {
    (Module::character::<RomA00<P>>(), CharacterModel::new(columns, 2).with_contrast(contrast))
}

fn oled(module: Module, columns: usize, rows: usize) -> (Module, CharacterModel) {
    (module, CharacterModel::oled(columns, rows))
}

pub fn character() -> Vec<Setup<CharacterModel>> {
    let grove = (Module::character::<panel::Grove1602>(), CharacterModel::new(16, 2));
    vec![
        setup("MCP23008", cells::<16, 2>(), Wiring::Mcp23008, |sim| {
            sim.set_i2c_hz(400_000);
            Box::new(Lcd1602::new(bus::Backpack::mcp23008(sim.i2c(), 0x20, sim.delay())))
        }),
        setup("74HC595", cells::<16, 2>(), Wiring::ShiftRegister, |sim| {
            Box::new(Lcd1602::new(bus::Backpack::hc595(sim.spi_device(), sim.delay())))
        }),
        setup("40x4 on 4 bits", cells::<40, 4>(), Wiring::FourBit, |sim| {
            Box::new(Lcd4004::new(two_strobes(sim, sim.data_pins::<4>())))
        }),
        setup("40x4, polled", cells::<40, 4>(), Wiring::EightBit, |sim| {
            Box::new(Lcd4004::new(BusyFlag::new(two_strobes(sim, sim.port()))))
        }),
        setup("40x4 on a backpack", cells::<40, 4>(), Wiring::TwoStrobeBackpack, |sim| {
            Box::new(Lcd4004::new(bus::Backpack::two_strobes(sim.i2c(), 0x27, sim.delay())))
        }),
        setup("ST7032", with_contrast::<panel::C0216CZ>(16, 32), Wiring::Spi, |sim| {
            let lcd = CharacterLcd::<RomA00<panel::C0216CZ>, _>::new(character_spi(sim));
            devices::with_contrast(lcd)
        }),
        setup("US2066 20x4 on I2C", oled(Module::NHD0420CW, 20, 4), Wiring::I2c, |sim| {
            sim.set_i2c_hz(400_000);
            let bus = i2c(sim, panel::NHD0420CW::ADDRESS);
            devices::with_brightness(CharacterLcd::<panel::NHD0420CW, _>::new(bus))
        }),
        setup("US2066 16x2 on SPI", oled(Module::NHD0216AW, 16, 2), Wiring::Spi, |sim| {
            let bus = bus::Us2066Serial::new(sim.spi_device(), sim.delay());
            devices::with_brightness(CharacterLcd::<panel::NHD0216AW, _>::new(bus))
        }),
        setup("AiP31068", grove, Wiring::I2c, |sim| {
            sim.set_i2c_hz(400_000);
            Box::new(CharacterLcd::<panel::Grove1602, _>::new(i2c(sim, panel::Grove1602::ADDRESS)))
        }),
        setup("ST7032i", with_contrast::<panel::C0216CiZ>(16, 24), Wiring::I2c, |sim| {
            sim.set_i2c_hz(400_000);
            let bus = i2c(sim, panel::C0216CiZ::ADDRESS);
            devices::with_contrast(CharacterLcd::<RomA00<panel::C0216CiZ>, _>::new(bus))
        }),
        setup("ST7036", with_contrast::<panel::DOGM162>(16, 24), Wiring::Spi, |sim| {
            let lcd = CharacterLcd::<RomA00<panel::DOGM162>, _>::new(character_spi(sim));
            devices::with_contrast(lcd)
        }),
    ]
}

/// Buses that are told their clock, and so send runs where a step sends single bytes.
pub fn clocked() -> Vec<Setup<CharacterModel>> {
    vec![
        setup("PCF8574 at 100 kHz", cells::<20, 4>(), Wiring::Backpack, |sim| {
            Box::new(Lcd2004::new(backpack(sim).with_clock_hz(100_000)))
        }),
        setup("40x4 at 100 kHz", cells::<40, 4>(), Wiring::TwoStrobeBackpack, |sim| {
            let bus = bus::Backpack::two_strobes(sim.i2c(), 0x27, sim.delay());
            Box::new(Lcd4004::new(bus.with_clock_hz(100_000)))
        }),
        setup("US2066 at 100 kHz", oled(Module::NHD0220CW, 20, 2), Wiring::I2c, |sim| {
            let bus = i2c(sim, panel::NHD0220CW::ADDRESS).with_clock_hz(100_000);
            devices::with_brightness(CharacterLcd::<panel::NHD0220CW, _>::new(bus))
        }),
        setup("MCP23008 at 400 kHz", cells::<20, 4>(), Wiring::Mcp23008, |sim| {
            sim.set_i2c_hz(400_000);
            let bus = bus::Backpack::mcp23008(sim.i2c(), 0x20, sim.delay());
            Box::new(Lcd2004::new(bus.with_clock_hz(400_000)))
        }),
        setup("ST7036i at 200 kHz", with_contrast::<panel::C0220BiZ>(20, 32), Wiring::I2c, |sim| {
            sim.set_i2c_hz(200_000);
            let bus = i2c(sim, panel::C0220BiZ::ADDRESS).with_clock_hz(200_000);
            devices::with_contrast(CharacterLcd::<RomA00<panel::C0220BiZ>, _>::new(bus))
        }),
    ]
}
