use std::convert::Infallible;

use newhaven_lcd::buffer::{NoBuffer, StripBuffer};
use newhaven_lcd::bus::{
    Bus, BusKind, BusType, CharacterPins, Parallel, Pins6800, Pins8080, Transfer,
};
use newhaven_lcd::command::st7565r::Command;
use newhaven_lcd::sim::{Line, Module, Picture, Simulator, When, Wiring};
use newhaven_lcd::{C12864LZ, Canvas, NHD0108CZ, NHD12864AZ, Tied};

use crate::common::buses::{character, i8080, m6800, simulator, two_chip};
use crate::common::character_model::{CharacterOp, write};
use crate::common::graphic_model::{GraphicOp, fill};
use crate::common::{Call, setups};

/// Fails each operation of `work` in turn; it must succeed when it is tried again.
fn fail_everywhere(sim: &Simulator, mut work: impl FnMut() -> bool) {
    let before = sim.stats().operations;
    assert!(work());
    for operation in 0..sim.stats().operations - before {
        for when in [When::Before, When::After] {
            sim.fail_operation(operation, when);
            assert!(!work() && work(), "{operation} {when:?}");
            assert_eq!(sim.violations(), [], "{operation} {when:?}");
        }
    }
}

#[test]
fn turnaround_never_has_two_drivers_or_floating_lines_even_when_a_read_fails() {
    fn cog(sim: &Simulator, bus: impl newhaven_lcd::bus::ReadBus) {
        let mut lcd = C12864LZ::with_buffer(bus, NoBuffer::new());
        lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
        fail_everywhere(sim, || lcd.modify_page(0, 0..2, |_, byte| byte | 1).is_ok());
        assert_eq!(sim.glass(), Picture::from_fn(128, 64, |x, y| x < 2 && y == 0));
    }
    let [motorola, intel] = [Wiring::Parallel6800, Wiring::Parallel8080]
        .map(|wiring| simulator(Module::C12864LZ, wiring));
    cog(&motorola, m6800(&motorola, motorola.port()));
    cog(&intel, i8080(&intel, intel.port()));

    let sim = simulator(Module::NHD12864AZ, Wiring::EightBit);
    let mut lcd = NHD12864AZ::with_buffer(two_chip(&sim, sim.port()), NoBuffer::new());
    lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    fail_everywhere(&sim, || lcd.modify_page(0, 63..65, |_, byte| byte | 1).is_ok());

    let sim = simulator(Module::NHD0108CZ, Wiring::EightBit);
    let (mut lcd, mut code) = (NHD0108CZ::new(character(&sim, sim.port())), [0]);
    lcd.write_raw(b"x");
    lcd.init().unwrap();
    fail_everywhere(&sim, || {
        lcd.read_codes(0, 0, &mut code).is_ok() && code == *b"x" && lcd.read_status().is_ok()
    });
}

#[test]
fn strapping_gives_the_same_picture_and_no_read() {
    fn shown(wiring: Wiring, show: impl Fn(&Simulator)) -> Picture {
        let sim = simulator(
            if wiring == Wiring::FourBit { Module::NHD0108CZ } else { Module::C12864LZ },
            wiring,
        );
        show(&sim);
        assert_eq!((sim.stats().reads, sim.violations()), (0, vec![]));
        sim.glass()
    }
    fn cog(sim: &Simulator, bus: impl Bus) {
        let mut lcd = C12864LZ::new(bus);
        lcd.draw_test_picture();
        lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    }
    fn cells(bus: impl Bus) {
        let mut lcd = NHD0108CZ::new(bus);
        lcd.draw_test_picture();
        lcd.init().unwrap();
    }
    let tuple = |sim: &Simulator| <(_, _, _, _, _, _, _, _)>::from(sim.data_pins::<8>());
    let pictures = [
        shown(Wiring::Parallel6800, |sim| cog(sim, m6800(sim, sim.data_pins::<8>()))),
        shown(Wiring::Parallel8080, |sim| cog(sim, i8080(sim, sim.data_pins::<8>()))),
        shown(Wiring::Parallel6800, |sim| {
            cog(
                sim,
                Parallel::new(
                    tuple(sim),
                    Pins6800 { a0: sim.pin(Line::Rs), e: sim.pin(Line::E), rw: Tied, cs: Tied },
                    sim.delay(),
                ),
            )
        }),
        shown(Wiring::Parallel8080, |sim| {
            cog(
                sim,
                Parallel::new(
                    tuple(sim),
                    Pins8080 { a0: sim.pin(Line::Rs), wr: sim.pin(Line::Wr), rd: Tied, cs: Tied },
                    sim.delay(),
                ),
            )
        }),
    ];
    assert!(pictures[0].pixel(0, 0) && pictures.iter().all(|picture| *picture == pictures[0]));
    assert_eq!(
        shown(Wiring::FourBit, |sim| cells(character(sim, sim.data_pins::<4>()))),
        shown(Wiring::FourBit, |sim| cells(Parallel::new(
            sim.data_pins::<4>(),
            CharacterPins { rs: sim.pin(Line::Rs), e: sim.pin(Line::E), rw: Tied },
            sim.delay()
        ))),
    );
}

#[test]
fn chip_select_of_either_polarity_splits_a_run_and_sends_nothing_twice() {
    for setup in setups::all_graphic()
        .into_iter()
        .filter(|setup| setup.wiring == Wiring::EightBit && setup.model.keeps_picture)
        .filter(|setup| setup.module != Module::ST7920)
    {
        let mut rig = setup.ready();
        rig.sim.record();
        rig.show(&[fill(60, 0, 8, 1)]);
        let bytes = |chip| {
            rig.sim
                .writes()
                .iter()
                .filter(|write| write.chip == chip)
                .map(|write| write.byte)
                .collect::<Vec<_>>()
        };
        assert_eq!(
            [bytes(0), bytes(1)],
            [[0xB8, 0x40 + 60, 1, 1, 1, 1], [0xB8, 0x40, 1, 1, 1, 1]],
            "{}",
            rig.name
        );
    }
}

#[test]
fn offset_of_the_first_column_keeps_the_border_and_carries_into_the_high_nibble() {
    for setup in setups::all_graphic() {
        let mut rig = setup.ready();
        let (width, height) = rig.model.size.into();
        rig.show(&[
            fill(0, 0, width, 1),
            fill(0, 0, 1, height),
            fill(width as i32 - 1, 0, 1, height),
            fill(0, height as i32 - 1, width, 1),
        ]);
        for x in 12..16 {
            rig.show(&[fill(x, 0, 1, height)]);
        }
        rig.sim.assert_shows_at(0, 0, &["#################", "#...........####."]);
        rig.sim.assert_shows_at(width - 2, height - 2, &[".#", "##"]);
    }
}

#[test]
fn odd_glass_has_its_origin_top_left_after_scrolling_and_refresh() {
    let mut rig = setups::graphic_family()
        .into_iter()
        .find(|setup| setup.name.contains("top line 32"))
        .unwrap()
        .ready();
    let only_the_origin = Picture::from_fn(128, 64, |x, y| (x, y) == (0, 0));
    for ops in [&[fill(0, 0, 1, 1)][..], &[GraphicOp::Scroll(13), fill(0, 0, 1, 1)]] {
        rig.show(ops);
        assert_eq!(rig.sim.glass(), only_the_origin);
    }
    rig.sim.scramble(1);
    rig.lcd.call(Call::Refresh).unwrap();
    assert_eq!(rig.sim.glass(), only_the_origin);
}

#[test]
fn geometry_puts_a_different_mark_in_every_cell() {
    for setup in setups::character_family() {
        let mut rig = setup.ready();
        let (columns, cells) =
            (rig.model.columns as u8, (rig.model.columns * rig.model.rows) as u8);
        for cell in (0..cells).rev() {
            rig.apply(&[
                CharacterOp::MoveTo(cell % columns, cell / columns),
                CharacterOp::Raw(vec![b'!' + cell]),
            ]);
        }
        rig.show(&[write("")]);
        assert_eq!(rig.sim.codes(), (b'!'..b'!' + cells).collect::<Vec<_>>(), "{}", rig.name);
    }
}

/// A user's own bus, which notes where each transfer's bytes lie and how many there are.
#[derive(Default)]
struct Spy(Vec<(usize, usize)>);

impl BusType for Spy {
    type Error = Infallible;
    const KIND: BusKind = BusKind::CogSerial;
}

impl Bus for Spy {
    fn write(&mut self, transfer: Transfer<'_>) -> Result<(), Infallible> {
        self.0.push((transfer.bytes.as_ptr().addr(), transfer.bytes.len()));
        Ok(())
    }
}

#[test]
fn dma_gets_only_slices_in_ram() {
    let (mut spy, mut delay) = (Spy::default(), simulator(Module::C12864LZ, Wiring::Spi).delay());
    let mut lcd = C12864LZ::new(&mut spy);
    lcd.init(&mut Tied, &mut delay).unwrap();
    lcd.send_command(Command::Nop).unwrap();
    lcd.power_off(&mut delay).unwrap();
    let mut strips = C12864LZ::with_buffer(&mut spy, StripBuffer::new());
    strips.init(&mut Tied, &mut delay).unwrap();
    strips.render(|_| Ok(())).unwrap();
    // The drivers are on this thread's stack, far from any constant.
    let stack = (&raw const spy).addr();
    assert!(
        spy.0.len() > 100 && spy.0.iter().all(|(address, _)| address.abs_diff(stack) < 65_536),
        "{:x?}",
        spy.0
    );
}

#[test]
fn stack_holds_no_frame_of_zeros_when_clearing_without_a_buffer() {
    let mut spy = Spy::default();
    let mut lcd = C12864LZ::with_buffer(&mut spy, NoBuffer::new());
    lcd.attach();
    lcd.clear_screen();
    lcd.flush().unwrap();
    assert!(size_of::<C12864LZ<(), NoBuffer<128, 8>>>() <= 48);
    assert!(
        spy.0.iter().all(|(_, len)| *len <= 16)
            && spy.0.iter().map(|(_, len)| len).sum::<usize>() > 1_024
    );
}
