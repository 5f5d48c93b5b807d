//! The control lines of each parallel wiring, by the names on the module's header.

/// The control lines of a COG module in 6800 mode.
#[derive(Debug)]
pub struct Pins6800<A0, E, RW, CS> {
    /// Register select.
    pub a0: A0,
    /// The strobe, on the module's /RD pin.
    pub e: E,
    /// Read or write, on the module's /WR pin; or [`Tied`](crate::Tied) low.
    pub rw: RW,
    /// Chip select, active low; or [`Tied`](crate::Tied) low.
    pub cs: CS,
}

/// The control lines of a COG module in 8080 mode.
#[derive(Debug)]
pub struct Pins8080<A0, WR, RD, CS> {
    /// Register select.
    pub a0: A0,
    /// The write strobe, active low.
    pub wr: WR,
    /// The read strobe, active low; or [`Tied`](crate::Tied) high.
    pub rd: RD,
    /// Chip select, active low; or [`Tied`](crate::Tied) low.
    pub cs: CS,
}

/// The control lines of a character module, with four or eight data lines; or of an ST7920, with eight.
#[derive(Debug)]
pub struct CharacterPins<RS, E, RW> {
    /// Register select.
    pub rs: RS,
    /// The strobe.
    pub e: E,
    /// Read or write; or [`Tied`](crate::Tied) low.
    pub rw: RW,
}

/// The control lines of a 40x4 character module, with four or eight data lines.
#[derive(Debug)]
pub struct TwoStrobePins<RS, E1, E2, RW> {
    /// Register select.
    pub rs: RS,
    /// The strobe of rows 0 and 1.
    pub e1: E1,
    /// The strobe of rows 2 and 3.
    pub e2: E2,
    /// Read or write; or [`Tied`](crate::Tied) low.
    pub rw: RW,
}

/// The control lines of the NHD12864AZ.
#[derive(Debug)]
pub struct TwoChipPins<RS, E, RW, CS1, CS2> {
    /// Register select.
    pub rs: RS,
    /// The strobe.
    pub e: E,
    /// Read or write; or [`Tied`](crate::Tied) low.
    pub rw: RW,
    /// Selects the left chip.
    pub cs1: CS1,
    /// Selects the right chip.
    pub cs2: CS2,
}

/// The control lines of a 192x64 module with a select for each chip, active low.
#[derive(Debug)]
pub struct ThreeChipPins<RS, E, RW, CS1, CS2, CS3> {
    /// Register select.
    pub rs: RS,
    /// The strobe.
    pub e: E,
    /// Read or write; or [`Tied`](crate::Tied) low.
    pub rw: RW,
    /// Selects the left chip.
    pub cs1: CS1,
    /// Selects the middle chip.
    pub cs2: CS2,
    /// Selects the right chip.
    pub cs3: CS3,
}

/// The control lines of a 192x64 module with two coded selects. Both low select the left chip.
///
/// Makers disagree on which is CSA and which CSB. If the middle and right thirds of the picture trade
/// places, exchange the two pins.
#[derive(Debug)]
pub struct CodedChipPins<RS, E, RW, M, R> {
    /// Register select.
    pub rs: RS,
    /// The strobe.
    pub e: E,
    /// Read or write; or [`Tied`](crate::Tied) low.
    pub rw: RW,
    /// High for the middle chip: pin 15 of an LM19264 or a JHD19264A.
    pub middle: M,
    /// High for the right chip: their pin 16.
    pub right: R,
}
