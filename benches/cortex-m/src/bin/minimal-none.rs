//! The minimal firmware without a driver: what the others' sizes are reduced by.
#![no_std]
#![no_main]

use cortex_m_bench::read_register;

#[cortex_m_rt::entry]
fn main() -> ! {
    loop {
        read_register();
    }
}
