//! The async parts, run to the end and cancelled.

use embassy_futures::{block_on, poll_once};
use embedded_hal_async::delay::DelayNs;
use embedded_hal_async::i2c::I2c;
use embedded_hal_async::spi::{SpiBus, SpiDevice};
use newhaven_lcd::sim::{Controller, Line, Module, Simulator, ViolationKind, Wiring};

use crate::output::vcd;
use crate::rig::{COMMAND, DATA, Serial, kinds, powered, set, wait};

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

/// A chip that has had four of eight data bytes, with three more in the FIFO.
fn with_full_fifo(owns_select: bool) -> Serial {
    let mut bus = Serial::new(Module::C12864LZ);
    bus.sim.set_spi_fifo(3);
    set(&bus.sim, Line::Rs, DATA);
    let bytes = [1, 2, 3, 4, 0xE3, 0xA7, 0xE3, 0xAF];
    if owns_select {
        assert!(poll_once(bus.spi.write(&bytes)).is_pending());
    } else {
        set(&bus.sim, Line::Cs, false);
        assert!(poll_once(bus.sim.spi_bus().write(&bytes)).is_pending());
    }
    assert_eq!((bus.sim.stats().data, bus.sim.level(Line::Cs)), (4, false));
    bus
}

#[test]
fn the_fifo_drains_as_time_passes() {
    let sim = with_full_fifo(true).sim;
    let start_ns = sim.now_ns();
    for data in [4, 5, 5, 6, 6, 7, 7, 7] {
        wait(&sim, 500);
        assert_eq!(sim.stats().data, data);
    }
    assert_eq!((sim.now_ns() - start_ns, &sim.ram(0)[3..7]), (4000, &[4, 0xE3, 0xA7, 0xE3][..]));
    set(&sim, Line::Rs, COMMAND);
    sim.assert_no_violations();
}

#[test]
fn the_fifo_drains_before_the_next_operation_with_a0_as_it_is_then() {
    for owns_select in [true, false] {
        for (level, expected) in [(DATA, &[][..]), (COMMAND, &[ViolationKind::Hold])] {
            let mut bus = with_full_fifo(owns_select);
            set(&bus.sim, Line::Rs, level);
            if owns_select {
                block_on(bus.spi.write(&[])).unwrap();
            } else {
                block_on(bus.sim.spi_bus().flush()).unwrap();
            }
            assert_eq!((bus.sim.writes().len(), bus.sim.level(Line::Cs)), (7, owns_select));
            assert_eq!(bus.sim.registers().inverted, level == COMMAND);
            assert_eq!(kinds(&bus.sim), expected);
        }
    }
}

#[test]
fn a_finished_transfer_or_a_restart_leaves_the_fifo_empty() {
    let mut bus = with_full_fifo(true);
    bus.sim.restart_mcu();
    bus.spi = bus.sim.spi_device();
    set(&bus.sim, Line::Rs, DATA);
    block_on(bus.spi.write(&[0; 8])).unwrap();
    set(&bus.sim, Line::Cs, false);
    wait(&bus.sim, 10_000);
    assert_eq!(bus.sim.stats().data, 12);
}

#[test]
fn a_start_ends_what_a_dropped_i2c_transaction_began() {
    let sim = powered(Module::new(Controller::St7567s), Wiring::I2c);
    assert!(poll_once(sim.i2c().write(0x3F, &[0x40, 1, 2, 3])).is_pending());
    block_on(sim.i2c().write(0x3F, &[0x00, 0xA7])).unwrap();
    assert_eq!((sim.stats().data, sim.registers().inverted), (1, true));

    let sim = powered(Module::NHD0108CZ, Wiring::Mcp23008);
    assert!(poll_once(sim.i2c().write(0x20, &[0x00, 0x7F, 0xFF, 0xFF])).is_pending());
    block_on(sim.i2c().write(0x20, &[0x09, 0x80])).unwrap();
    assert!(sim.backlight());
}

#[test]
fn a_shift_register_latches_a_dropped_byte_only_when_the_select_rises() {
    let sim = powered(Module::NHD0108CZ, Wiring::ShiftRegister);
    let mut spi = sim.spi_device();
    sim.set_spi_fifo(1);
    block_on(spi.write(&[0x00])).unwrap();
    assert!(poll_once(spi.write(&[0x80])).is_pending());
    wait(&sim, 2_000);
    assert!(!sim.backlight());
    block_on(spi.write(&[])).unwrap();
    assert!(sim.backlight());
}
