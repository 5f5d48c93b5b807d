//! Any character panel with another font ROM, or for ASCII alone.

use core::marker::PhantomData;

use crate::spec::{CharacterPanel, CharacterSpec, Rom};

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

/// An OLED `P` with [`Rom::Us2066B`].
#[derive(Debug)]
pub struct RomUs2066B<P>(PhantomData<P>);

impl<P: CharacterPanel> CharacterPanel for RomUs2066B<P> {
    const SPEC: CharacterSpec = P::SPEC.with_rom(Rom::Us2066B);
}

/// An OLED `P` with [`Rom::Us2066C`].
#[derive(Debug)]
pub struct RomUs2066C<P>(PhantomData<P>);

impl<P: CharacterPanel> CharacterPanel for RomUs2066C<P> {
    const SPEC: CharacterSpec = P::SPEC.with_rom(Rom::Us2066C);
}

/// Panel `P` for ASCII alone: `CharacterLcd::<Ascii<Cells<16, 2>>, _>::new(bus)`.
///
/// Its text links no Unicode table and no glyph, which saves half of the firmware's flash, and on an
/// AVR its RAM. Any character but the ROM's own ASCII shows as one `?`.
#[derive(Debug)]
pub struct Ascii<P>(PhantomData<P>);

impl<P: CharacterPanel> CharacterPanel for Ascii<P> {
    const SPEC: CharacterSpec = CharacterSpec { is_ascii_only: true, ..P::SPEC };
}
