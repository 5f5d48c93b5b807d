//! What a graphic controller should show besides pixels.

use bitflags::bitflags;

// With the contrast last, the zeros that follow it in a new display start at a whole word. Clearing
// from an odd address would link a second `memclr`, of 190 bytes.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub(crate) struct Settings {
    pub switches: Switches,
    pub contrast: u8,
}

bitflags! {
    #[derive(Clone, Copy, Debug)]
    pub(crate) struct Switches: u8 {
        const INVERTED = 1 << 0;
        const DISPLAY_OFF = 1 << 1;
        const POWER_SAVE = 1 << 2;
    }
}

impl Settings {
    pub(crate) const fn new(contrast: u8) -> Self {
        Self { contrast, switches: Switches::empty() }
    }

    pub(crate) const fn is_inverted(self) -> bool {
        self.switches.contains(Switches::INVERTED)
    }

    pub(crate) const fn is_display_on(self) -> bool {
        !self.switches.contains(Switches::DISPLAY_OFF)
    }

    pub(crate) const fn is_power_save(self) -> bool {
        self.switches.contains(Switches::POWER_SAVE)
    }
}
