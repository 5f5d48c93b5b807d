//! What the US2066 adds to the [ST7066U's instructions](crate::command::st7066u).

use crate::spec::{Encoded, UpTo};

/// The commands of the extended table and of the OLED table. The driver's `send_oled_command`
/// selects the table.
///
/// ```
/// use newhaven_lcd::command::{UpTo, us2066::{Command, Fade}};
///
/// let fade = Command::Fade { mode: Fade::Out, slowness: UpTo::of::<3>() };
/// assert_eq!(fade.encode().bytes(), [0x23]);
/// assert_eq!(fade.operand().unwrap().bytes(), [0x23]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Command {
    /// The scan directions, from upright on Newhaven's modules. Both together turn the screen by 180°.
    Mirrored {
        /// From left to right.
        across: bool,
        /// From top to bottom.
        down: bool,
    },
    /// The extended function set.
    Format {
        /// Cells are six dots wide, not five.
        six_dots: bool,
        /// The cursor inverts its cell.
        inverting_cursor: bool,
        /// Four lines, not two.
        four_lines: bool,
    },
    /// The double-height rows, and what [`MovingLines`](Self::MovingLines) is about.
    RowLayout {
        /// Which rows are tall while the function set asks for double height. It is 3 after a reset.
        tall_rows: UpTo<3>,
        /// The moving lines are those that shift, not those that scroll.
        shifts_by_line: bool,
    },
    /// Bit `n`: line `n` shifts, or scrolls.
    MovingLines(UpTo<15>),
    /// Scrolls to the left by this many dots.
    Scroll(UpTo<48>),
    /// The bits of the function set that selects the extended table. So the next of these commands, or
    /// a new brightness, clears them.
    Effects {
        /// Bits 7 and 6 of a glyph's rows make them blink.
        glyph_blink: bool,
        /// The whole screen is inverted.
        inverted: bool,
    },
    /// Whether the core's regulator runs. Only a supply of 5 V needs it.
    Regulator(bool),
    /// The font. The driver's text goes on using the ROM of the panel's description.
    Font {
        /// ROM A, B or C.
        rom: UpTo<2>,
        /// 0 and 1 give eight glyph slots, 2 gives six and 3 none. From 1 on, the ROM has the codes
        /// after them.
        glyph_option: UpTo<3>,
    },
    /// The dots' current, which the datasheet calls contrast. 0 is not off.
    Brightness(u8),
    /// The display's clock.
    Clock {
        /// The oscillator's speed. It is 7 after a reset.
        speed: UpTo<15>,
        /// The divider, less one.
        divider: UpTo<15>,
    },
    /// The clocks that a dot's charging and discharging take.
    Phases {
        /// From 1 on.
        charge: UpTo<15>,
        /// It is 8 after a reset.
        discharge: UpTo<15>,
    },
    /// How the glass is wired. It acts only on text that is written later.
    ColumnWiring {
        /// The columns come from the chip's two sides in turn.
        interleaved: bool,
        /// The two sides are exchanged.
        halves_swapped: bool,
    },
    /// The level of idle rows: 0.65, 0.71, 0.77, 0.83 or 1 times the glass's supply.
    IdleLevel(UpTo<4>),
    /// The low reference, and the spare pin.
    Reference {
        /// The reference comes from outside the chip.
        external: bool,
        /// The two bits that set the spare pin.
        spare_pin: UpTo<3>,
    },
    /// Fading, which the chip does by itself.
    Fade {
        /// What it does.
        mode: Fade,
        /// A step takes 8 × (`slowness` + 1) frames.
        slowness: UpTo<15>,
    },
}

/// The modes of [`Command::Fade`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Fade {
    /// No fading.
    Steady = 0,
    /// It fades out, and stays dark.
    Out = 2,
    /// It fades out and in for ever.
    OutAndIn = 3,
}

/// The function set that selects the extended table, for two or four lines.
pub(super) const EXTENDED_TABLE: u8 = 0x2A;

const fn bit(index: u8, set: bool) -> u8 {
    (set as u8) << index
}

impl Command {
    /// The first byte on the wire.
    pub const fn encode(self) -> Encoded {
        Encoded::command(self.opcode())
    }

    /// The second byte, if it has one. That of `Regulator` and `Font` goes to the data register.
    pub const fn operand(self) -> Option<Encoded> {
        Some(Encoded::command(match self {
            Self::Regulator(on) => return Some(Encoded::data(if on { 0x5C } else { 0 })),
            Self::Font { rom, glyph_option } => {
                return Some(Encoded::data(rom.get() << 2 | glyph_option.get()));
            }
            Self::Brightness(brightness) => brightness,
            Self::Clock { speed, divider } => speed.get() << 4 | divider.get(),
            Self::Phases { charge, discharge } => charge.get() << 4 | discharge.get(),
            Self::ColumnWiring { interleaved, halves_swapped } => {
                bit(5, halves_swapped) | bit(4, interleaved)
            }
            Self::IdleLevel(level) => level.get() << 4,
            Self::Reference { external, spare_pin } => bit(7, external) | spare_pin.get(),
            Self::Fade { mode, slowness } => (mode as u8) << 4 | slowness.get(),
            _ => return None,
        }))
    }

    pub(super) const fn opcode(self) -> u8 {
        match self {
            Self::Mirrored { across, down } => 0x04 | bit(1, !down) | bit(0, across),
            Self::Format { six_dots, inverting_cursor, four_lines } => {
                0x08 | bit(2, six_dots) | bit(1, inverting_cursor) | bit(0, four_lines)
            }
            Self::RowLayout { tall_rows, shifts_by_line } => {
                0x10 | tall_rows.get() << 2 | bit(0, shifts_by_line)
            }
            Self::MovingLines(lines) => 0x10 | lines.get(),
            Self::Scroll(dots) => 0x80 | dots.get(),
            Self::Effects { glyph_blink, inverted } => {
                EXTENDED_TABLE | bit(2, glyph_blink) | bit(0, inverted)
            }
            Self::Regulator(_) => 0x71,
            Self::Font { .. } => 0x72,
            Self::Brightness(_) => 0x81,
            Self::Clock { .. } => 0xD5,
            Self::Phases { .. } => 0xD9,
            Self::ColumnWiring { .. } => 0xDA,
            Self::IdleLevel(_) => 0xDB,
            Self::Reference { .. } => 0xDC,
            Self::Fade { .. } => 0x23,
        }
    }
}
