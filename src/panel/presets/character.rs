//! Other character panels.

use core::marker::PhantomData;

use crate::panel::{CharacterController, CharacterPanel, CharacterSpec, Rom};

/// The usual module of `COLUMNS` by `ROWS` cells, on an HD44780 or a clone with ROM A00: 8x2, 16x1,
/// 16x2, 16x4, 20x2, 20x4, 24x2, 40x2 or 40x4.
///
/// The usual 16x1 is wired as two halves; the other kind is [`Linear16x1`]. A 40x4 has two
/// controllers: see [`Lcd4004`](crate::Lcd4004).
#[derive(Debug)]
pub enum Cells<const COLUMNS: u8, const ROWS: u8> {}

impl<const COLUMNS: u8, const ROWS: u8> CharacterPanel for Cells<COLUMNS, ROWS> {
    const SPEC: CharacterSpec = CharacterSpec::new(COLUMNS, ROWS)
        .with_split_row(COLUMNS == 16 && ROWS == 1)
        .with_two_controllers(COLUMNS > 20 && ROWS == 4);
}

/// A 16x1 that is wired as one line.
#[derive(Debug)]
pub enum Linear16x1 {}

impl CharacterPanel for Linear16x1 {
    const SPEC: CharacterSpec = CharacterSpec::new(16, 1);
}

/// Newhaven NHD-C0216CiZ: 16x2 on an ST7032i, over I2C, for a supply of 3.3 V.
#[derive(Debug)]
pub enum C0216CiZ {}

impl C0216CiZ {
    /// Its I2C address.
    pub const ADDRESS: u8 = 0x3E;
}

impl CharacterPanel for C0216CiZ {
    const SPEC: CharacterSpec =
        CharacterSpec::new(16, 2).with_controller(CharacterController::St7032i).with_contrast(24);
}

/// Newhaven NHD-C0220BiZ: 20x2 on an ST7036i, over I2C at up to 300 kHz, for a supply of 3.3 V.
#[derive(Debug)]
pub enum C0220BiZ {}

impl C0220BiZ {
    /// Its I2C address.
    pub const ADDRESS: u8 = 0x3C;
}

impl CharacterPanel for C0220BiZ {
    const SPEC: CharacterSpec =
        CharacterSpec::new(20, 2).with_controller(CharacterController::St7036i).with_contrast(32);
}

/// EA DOGM162: 16x2 on an ST7036, over SPI, for a supply of 3.3 V.
#[derive(Debug)]
pub enum DOGM162 {}

impl CharacterPanel for DOGM162 {
    const SPEC: CharacterSpec =
        CharacterSpec::new(16, 2).with_controller(CharacterController::St7036).with_contrast(24);
}

/// The [`DOGM162`] on a supply of 5 V.
#[derive(Debug)]
pub enum DOGM162At5V {}

impl CharacterPanel for DOGM162At5V {
    const SPEC: CharacterSpec =
        DOGM162::SPEC.with_booster(false).with_quarter_bias(true).with_ratio(1).with_contrast(36);
}

/// Seeed's Grove 16x2, on an AiP31068, over I2C. An RGB backlight has a chip of its own, which this
/// crate does not drive.
#[derive(Debug)]
pub enum Grove1602 {}

impl Grove1602 {
    /// Its I2C address.
    pub const ADDRESS: u8 = 0x3E;
}

impl CharacterPanel for Grove1602 {
    const SPEC: CharacterSpec =
        CharacterSpec::new(16, 2).with_controller(CharacterController::Aip31068);
}

/// DFRobot's I2C 16x2, which but for its backlight is a [`Grove1602`].
pub type DfRobot1602 = Grove1602;

/// Panel `P` with [`Rom::A02`]: `CharacterLcd::<RomA02<Cells<20, 4>>, _>::new(bus)`.
#[derive(Debug)]
pub struct RomA02<P>(PhantomData<P>);

impl<P: CharacterPanel> CharacterPanel for RomA02<P> {
    const SPEC: CharacterSpec = P::SPEC.with_rom(Rom::A02);
}

/// Panel `P` with [`Rom::St7066B`].
#[derive(Debug)]
pub struct RomSt7066B<P>(PhantomData<P>);

impl<P: CharacterPanel> CharacterPanel for RomSt7066B<P> {
    const SPEC: CharacterSpec = P::SPEC.with_rom(Rom::St7066B);
}

/// Panel `P` with [`Rom::Cyrillic`].
#[derive(Debug)]
pub struct RomCyrillic<P>(PhantomData<P>);

impl<P: CharacterPanel> CharacterPanel for RomCyrillic<P> {
    const SPEC: CharacterSpec = P::SPEC.with_rom(Rom::Cyrillic);
}

/// Panel `P` with [`Rom::St7032`].
#[derive(Debug)]
pub struct RomSt7032<P>(PhantomData<P>);

impl<P: CharacterPanel> CharacterPanel for RomSt7032<P> {
    const SPEC: CharacterSpec = P::SPEC.with_rom(Rom::St7032);
}
