//! The combinations of module, bus and buffer under test.

use display_interface_parallel_gpio::Generic8BitBus;
use display_interface_spi::SPIInterface;
use embedded_hal_bus::spi::ExclusiveDevice;
use newhaven_lcd::buffer::{ShadowBuffer, StripBuffer};
use newhaven_lcd::bus::{self, BusyFlag, Interface, OpenDrain, OutputBusPort};
use newhaven_lcd::sim::Wiring::*;
use newhaven_lcd::sim::{Line, Module, Simulator, Wiring};
use newhaven_lcd::{
    C12832A1Z, C12864LZ, C12864WO, CharacterLcd, GraphicLcd, NHD0108CZ, NHD12864AZ,
};

use super::buses::{backpack, character, i8080, m6800, spi, two_chip};
use super::character_model::CharacterModel;
use super::devices::{cog_only, graphic, not_cog, rc_reset, strip};
use super::graphic_model::GraphicModel;
use super::panels::{Cells, Cog, Ks0108};
use super::{Device, Model, Setup, other_modules};

type Wire<M> = fn(&Simulator) -> Box<dyn Device<<M as Model>::Op>>;

pub fn setup<M: Model>(
    name: &'static str,
    (module, model): (Module, M),
    wiring: Wiring,
    wire: Wire<M>,
) -> Setup<M> {
    Setup { name, module, wiring, model, wire }
}

fn lz() -> (Module, GraphicModel) {
    (Module::C12864LZ, GraphicModel::new(128, 64).cog(0x14, 0x11..=0x18))
}

fn wo() -> (Module, GraphicModel) {
    (Module::C12864WO, GraphicModel::new(128, 64).cog(0x22, 0x20..=0x25))
}

fn a1z(width: u32, height: u32, first_column: u8, top_line: u8) -> (Module, GraphicModel) {
    let module = Module::C12832A1Z
        .with_size(width, height)
        .with_first_column(first_column)
        .with_top_line(top_line);
    (module, GraphicModel::new(width, height).cog(0x21, 0x1D..=0x25))
}

fn az(module: Module) -> (Module, GraphicModel) {
    (module, GraphicModel::new(128, 64))
}

fn in_strips((module, model): (Module, GraphicModel)) -> (Module, GraphicModel) {
    (module, model.in_strips())
}

/// The four graphic modules on each bus that they have.
pub fn graphic_modules() -> Vec<Setup<GraphicModel>> {
    vec![
        setup("C12864LZ on SPI", lz(), Spi, |sim| graphic(sim, C12864LZ::new(spi(sim)), cog_only)),
        setup("C12864LZ on 6800", lz(), Parallel6800, |sim| {
            graphic(sim, C12864LZ::new(m6800(sim, sim.data_pins::<8>())), cog_only)
        }),
        setup("C12864LZ on 8080", lz(), Parallel8080, |sim| {
            graphic(sim, C12864LZ::new(i8080(sim, sim.data_pins::<8>())), cog_only)
        }),
        setup("C12864WO on SPI", wo(), Spi, |sim| graphic(sim, C12864WO::new(spi(sim)), cog_only)),
        setup("C12864WO on 6800", wo(), Parallel6800, |sim| {
            graphic(sim, C12864WO::new(m6800(sim, sim.data_pins::<8>())), cog_only)
        }),
        setup("C12864WO on 8080", wo(), Parallel8080, |sim| {
            graphic(sim, C12864WO::new(i8080(sim, sim.data_pins::<8>())), cog_only)
        }),
        setup("C12832A1Z", (Module::C12832A1Z, a1z(128, 32, 0, 0).1), Spi, |sim| {
            graphic(sim, C12832A1Z::new(spi(sim)), cog_only)
        }),
        setup("NHD12864AZ", az(Module::NHD12864AZ), EightBit, |sim| {
            graphic(sim, NHD12864AZ::new(two_chip(sim, sim.data_pins::<8>())), not_cog)
        }),
    ]
}

/// The parallel ones again, with the data lines as one port. That takes a third of the operations.
pub fn graphic_ports() -> Vec<Setup<GraphicModel>> {
    vec![
        setup("C12864LZ on a 6800 port", lz(), Parallel6800, |sim| {
            graphic(sim, C12864LZ::new(m6800(sim, sim.port())), cog_only)
        }),
        setup("C12864LZ on an 8080 port", lz(), Parallel8080, |sim| {
            graphic(sim, C12864LZ::new(i8080(sim, sim.port())), cog_only)
        }),
        setup("C12864WO on a 6800 port", wo(), Parallel6800, |sim| {
            graphic(sim, C12864WO::new(m6800(sim, sim.port())), cog_only)
        }),
        setup("C12864WO on an 8080 port", wo(), Parallel8080, |sim| {
            graphic(sim, C12864WO::new(i8080(sim, sim.port())), cog_only)
        }),
        setup("NHD12864AZ on a port", az(Module::NHD12864AZ), EightBit, |sim| {
            graphic(sim, NHD12864AZ::new(two_chip(sim, sim.port())), not_cog)
        }),
    ]
}

/// The other buffers, and buses through other crates.
pub fn graphic_variants() -> Vec<Setup<GraphicModel>> {
    vec![
        setup("display-interface", lz(), Spi, |sim| {
            let device = ExclusiveDevice::new_no_delay(sim.spi_bus(), sim.pin(Line::Cs)).unwrap();
            graphic(
                sim,
                C12864LZ::new(Interface::new(SPIInterface::new(device, sim.pin(Line::Rs)))),
                cog_only,
            )
        }),
        setup("dear transfers", lz(), Spi, |sim| {
            graphic(sim, C12864LZ::new(spi(sim).with_transfer_cost(8)), cog_only)
        }),
        setup("OutputBus", lz(), Parallel8080, |sim| {
            graphic(
                sim,
                C12864LZ::new(i8080(
                    sim,
                    OutputBusPort(Generic8BitBus::new(sim.data_pins::<8>().into())),
                )),
                cog_only,
            )
        }),
        setup("shadow C12864LZ", lz(), Spi, |sim| {
            graphic(sim, C12864LZ::with_buffer(spi(sim), ShadowBuffer::new()), cog_only)
        }),
        setup("shadow C12832A1Z", a1z(128, 32, 0, 0), Spi, |sim| {
            graphic(sim, C12832A1Z::with_buffer(spi(sim), ShadowBuffer::new()), cog_only)
        }),
        setup("shadow NHD12864AZ, polled", az(Module::NHD12864AZ), EightBit, |sim| {
            sim.set_oscillator(newhaven_lcd::sim::Oscillator::Typical);
            graphic(
                sim,
                NHD12864AZ::with_buffer(
                    BusyFlag::new(two_chip(sim, sim.port())),
                    ShadowBuffer::new(),
                ),
                not_cog,
            )
        }),
        setup("strip C12864WO", in_strips(wo()), Spi, |sim| {
            strip(sim, C12864WO::with_buffer(spi(sim), StripBuffer::new()), cog_only)
        }),
        setup("strip C12832A1Z", in_strips(a1z(128, 32, 0, 0)), Spi, |sim| {
            strip(sim, C12832A1Z::with_buffer(spi(sim), StripBuffer::new()), cog_only)
        }),
        setup("strip NHD12864AZ", in_strips(az(Module::NHD12864AZ)), EightBit, |sim| {
            strip(
                sim,
                NHD12864AZ::with_buffer(two_chip(sim, sim.port()), StripBuffer::new()),
                not_cog,
            )
        }),
    ]
}

/// Boards with the simulator's quirks.
pub fn graphic_boards() -> Vec<Setup<GraphicModel>> {
    vec![
        setup("C12864LZ with an RC reset and a FIFO", lz(), Spi, |sim| {
            sim.set_spi_fifo(16);
            rc_reset(sim, C12864LZ::new(spi(sim)), cog_only)
        }),
        setup("C12864WO with a FIFO", wo(), Spi, |sim| {
            sim.set_spi_fifo(4);
            graphic(sim, C12864WO::new(spi(sim)), cog_only)
        }),
        setup("C12864WO on 6800 with an RC reset", wo(), Parallel6800, |sim| {
            rc_reset(sim, C12864WO::new(m6800(sim, sim.port())), cog_only)
        }),
        setup("NHD12864AZ with an RC reset", az(Module::NHD12864AZ), EightBit, |sim| {
            rc_reset(sim, NHD12864AZ::new(two_chip(sim, sim.port())), not_cog)
        }),
    ]
}

pub fn character_boards() -> Vec<Setup<CharacterModel>> {
    let cz = || (Module::NHD0108CZ, CharacterModel::new(8, 1));
    vec![
        setup("a backlight pin that reads low", cz(), Backpack, |sim| {
            sim.set_backlight_pin_reads_low(true);
            Box::new(NHD0108CZ::new(backpack(sim)))
        }),
        setup("US2066 with a FIFO", (Module::NHD0420CW, CharacterModel::oled(20, 4)), Spi, |sim| {
            sim.set_spi_fifo(4);
            let bus = bus::Us2066Serial::new(sim.spi_device(), sim.delay());
            super::devices::with_brightness(CharacterLcd::<newhaven_lcd::panel::NHD0420CW, _>::new(
                bus,
            ))
        }),
        setup("74HC595 with a FIFO", cz(), ShiftRegister, |sim| {
            sim.set_spi_fifo(4);
            Box::new(NHD0108CZ::new(bus::Backpack::hc595(sim.spi_device(), sim.delay())))
        }),
    ]
}

fn cog<const WIDTH: usize, const PAGES: usize, const FIRST: u8, const TOP: u8>(
    name: &'static str,
) -> Setup<GraphicModel> {
    setup(name, a1z(WIDTH as u32, PAGES as u32 * 8, FIRST, TOP), Spi, |sim| {
        graphic(
            sim,
            GraphicLcd::<Cog<WIDTH, PAGES, FIRST, TOP>, _, _>::with_buffer(
                spi(sim),
                ShadowBuffer::new(),
            ),
            cog_only,
        )
    })
}

fn ks0108<const ACTIVE_LOW: bool, const SWAPPED: bool>(
    name: &'static str,
    module: Module,
) -> Setup<GraphicModel> {
    setup(name, az(module), EightBit, |sim| {
        graphic(
            sim,
            GraphicLcd::<Ks0108<ACTIVE_LOW, SWAPPED>, _, _>::new(two_chip(sim, sim.port())),
            not_cog,
        )
    })
}

pub fn graphic_family() -> Vec<Setup<GraphicModel>> {
    vec![
        cog::<132, 4, 0, 0>("132x32"),
        cog::<128, 8, 1, 32>("first column 1, top line 32"),
        cog::<102, 6, 2, 0>("first column 2, 102x48"),
        cog::<128, 3, 4, 5>("first column 4, top line 5, 128x24"),
        ks0108::<true, false>("active-low KS0108", Module::NHD12864AZ.with_active_low_selects()),
        ks0108::<false, true>("swapped KS0108", Module::NHD12864AZ.with_swapped_selects()),
        ks0108::<true, true>(
            "active-low, swapped KS0108",
            Module::NHD12864AZ.with_active_low_selects().with_swapped_selects(),
        ),
    ]
}

pub fn all_graphic() -> Vec<Setup<GraphicModel>> {
    let others = [other_modules::graphic(), other_modules::three_chip(), other_modules::st7920()];
    [graphic_modules(), graphic_variants(), graphic_family(), others.concat()].concat()
}

/// The 0108CZ on each bus that it has.
pub fn character_modules() -> Vec<Setup<CharacterModel>> {
    let cz = || (Module::NHD0108CZ, CharacterModel::new(8, 1));
    vec![
        setup("NHD0108CZ on 4 bits", cz(), FourBit, |sim| {
            Box::new(NHD0108CZ::new(character(sim, sim.data_pins::<4>())))
        }),
        setup("NHD0108CZ on 8 bits", cz(), EightBit, |sim| {
            Box::new(NHD0108CZ::new(character(sim, sim.data_pins::<8>())))
        }),
        setup("NHD0108CZ on a backpack", cz(), Backpack, |sim| {
            Box::new(NHD0108CZ::new(backpack(sim)))
        }),
        setup("NHD0108CZ, polled", cz(), FourBit, |sim| {
            Box::new(NHD0108CZ::new(BusyFlag::new(character(
                sim,
                OpenDrain(sim.open_drain_pins::<4>()),
            ))))
        }),
    ]
}

fn cells<const COLUMNS: u8, const ROWS: u8, const SPLIT: bool>(
    name: &'static str,
) -> Setup<CharacterModel> {
    let module = Module::NHD0108CZ.with_cells(COLUMNS, ROWS);
    let glass = (
        if SPLIT { module.with_split_row() } else { module },
        CharacterModel::new(COLUMNS.into(), ROWS.into()),
    );
    setup(name, glass, Backpack, |sim| {
        Box::new(CharacterLcd::<Cells<COLUMNS, ROWS, SPLIT>, _>::new(backpack(sim)))
    })
}

pub fn character_family() -> Vec<Setup<CharacterModel>> {
    vec![
        cells::<8, 2, false>("8x2"),
        cells::<16, 1, false>("16x1 linear"),
        cells::<16, 1, true>("16x1 split"),
        cells::<16, 2, false>("16x2"),
        cells::<20, 2, false>("20x2"),
        cells::<40, 2, false>("40x2"),
        cells::<16, 4, false>("16x4"),
        cells::<20, 4, false>("20x4"),
    ]
}

pub fn all_character() -> Vec<Setup<CharacterModel>> {
    [character_modules(), character_family(), other_modules::character()].concat()
}
