//! The async parts, run to the end and cancelled.

use embassy_futures::{block_on, poll_once};
use embedded_hal_async::delay::DelayNs;
use embedded_hal_async::i2c::I2c;
use embedded_hal_async::spi::{SpiBus, SpiDevice};
use newhaven_lcd::sim::{Line, Module, Simulator, Wiring};

use crate::output::vcd;
use crate::rig::{DATA, Serial, powered, set, wait};

#[test]
fn async_and_blocking_leave_the_same_trace() {
    let mut blocking = Serial::new(Module::C12864LZ);
    blocking.send(DATA, &[1, 2, 3]);
    wait(&blocking.sim, 7_000);

    let mut awaited = Serial::new(Module::C12864LZ);
    set(&awaited.sim, Line::Rs, DATA);
    block_on(awaited.spi.write(&[1, 2, 3])).unwrap();
    block_on(awaited.sim.delay().delay_us(7));

    assert_eq!(vcd(&awaited.sim), vcd(&blocking.sim));
    assert_eq!(awaited.sim.stats(), blocking.sim.stats());
}

#[test]
fn a_dropped_spi_transaction_leaves_the_chip_selected() {
    let mut bus = Serial::new(Module::C12864LZ);
    set(&bus.sim, Line::Rs, DATA);
    assert!(poll_once(bus.spi.write(&[0; 8])).is_pending());
    assert_eq!(bus.sim.stats().data, 4);

    block_on(bus.sim.spi_bus().write(&[0])).unwrap();
    block_on(bus.spi.write(&[])).unwrap();
    block_on(bus.sim.spi_bus().write(&[0; 2])).unwrap();
    assert_eq!(bus.sim.stats().data, 5, "an empty transaction deselects");
}

#[test]
fn a_dropped_delay_or_i2c_transaction_is_half_done() {
    let sim: Simulator = powered(Module::NHD0108CZ, Wiring::Backpack);
    let start_ns: u64 = sim.now_ns();
    assert!(poll_once(sim.delay().delay_ms(2)).is_pending());
    assert_eq!(sim.now_ns() - start_ns, 1_000_000);
    assert!(poll_once(sim.i2c().write(0x27, &[0x00, 0x08])).is_pending());
    assert!(!sim.backlight());
}
