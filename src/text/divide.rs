//! Division for processors that have no instruction for it.

/// The quotient and the remainder, by long division. The compiler's own routine takes 400 bytes of
/// a Cortex-M0's flash. `divisor` is 1 to 2³¹.
pub(crate) fn divide(dividend: u32, divisor: u32) -> (u32, u32) {
    let (mut quotient, mut remainder) = (0, 0);
    for bit in (0..u32::BITS).rev() {
        remainder = remainder << 1 | dividend >> bit & 1;
        if remainder >= divisor {
            remainder -= divisor;
            quotient |= 1 << bit;
        }
    }
    (quotient, remainder)
}
