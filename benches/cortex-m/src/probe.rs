//! Counting instructions and stack in QEMU's micro:bit.

const TIMER0: usize = 0x4000_8000;
const TASKS_START: usize = 0x000;
const TASKS_CAPTURE: usize = 0x040;
const BITMODE: usize = 0x508;
const PRESCALER: usize = 0x510;
const CAPTURED: usize = 0x540;
const THIRTY_TWO_BITS: u32 = 3;

const PAINT: u32 = 0xC0DE_CAFE;
const PAINTED_WORDS: usize = 1024;

fn write_timer(offset: usize, value: u32) {
    // SAFETY: these are the nRF51's timer registers, which nothing else uses.
    unsafe { ((TIMER0 + offset) as *mut u32).write_volatile(value) }
}

fn ticks() -> u32 {
    write_timer(TASKS_CAPTURE, 1);
    // SAFETY: as above.
    unsafe { ((TIMER0 + CAPTURED) as *const u32).read_volatile() }
}

/// With `-icount shift=6` an instruction takes 64 ns, which is 1.024 ticks at 16 MHz.
pub fn instructions(work: impl FnOnce()) -> u32 {
    write_timer(BITMODE, THIRTY_TWO_BITS);
    write_timer(PRESCALER, 0);
    write_timer(TASKS_START, 1);
    let start: u32 = ticks();
    work();
    (u64::from(ticks().wrapping_sub(start)) * 1_000 / 1_024) as u32
}

/// The bytes of stack that `work` uses, up to 4 KB, found by painting the stack first.
#[inline(never)]
pub fn stack(work: &mut dyn FnMut()) -> usize {
    let top = cortex_m::register::msp::read() as *mut u32;
    for depth in 1..=PAINTED_WORDS {
        // SAFETY: below the stack pointer is free RAM, and no interrupt is enabled.
        unsafe { top.sub(depth).write_volatile(PAINT) };
    }
    core::hint::black_box(work)();
    let mut depth: usize = PAINTED_WORDS;
    // SAFETY: as above.
    while depth > 0 && unsafe { top.sub(depth).read_volatile() } == PAINT {
        depth -= 1;
    }
    4 * depth
}
