//! Readings, shown without `core::fmt`, floats or division.

use core::fmt::{self, Alignment, Display, Formatter, Write};

use super::characters::Utf8;
use super::reading::{Reader, Text};

/// The digits of `u64::MAX`.
const MOST_DIGITS: usize = 20;

/// What `Display` gives for a number that has no value.
const NO_VALUE: &str = "###";

/// A reading: a fixed-point number with a unit, or a time.
///
/// ```
/// use newhaven_lcd::Number;
///
/// assert_eq!(Number::new(-215).decimals(1).unit("°C").to_string(), "-21.5°C");
/// assert_eq!(Number::rounded(3.14159, 2).point(',').unit(" V").to_string(), "3,14 V");
/// assert_eq!(Number::new(7).digits(3).plus().to_string(), "+007");
/// assert_eq!(Number::time(8, 36).to_string(), "08:36");
/// ```
///
/// Give it to `number` of a [`Field`](crate::Field), a [`TextArea`](crate::TextArea) or a
/// [`Row`](crate::screen::Row). That links no formatting code, and never shows another number: a
/// reading that does not fit, or has no value, shows as `###` on a character panel and as a striped
/// box on a graphic one. `write!` takes it too, but cuts it like any text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use = "a number shows nothing until it is drawn"]
pub struct Number<'a> {
    magnitude: u64,
    unit: &'a str,
    sign: Sign,
    decimals: u8,
    /// The least digits before the point.
    digits: u8,
    /// ASCII.
    point: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
enum Sign {
    Unwritten,
    Plus,
    Minus,
    NoValue,
}

/// An integer type of up to 64 bits, for [`Number::new`]. It is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an integer of up to 64 bits",
    note = "for an `f32`, use `Number::rounded`"
)]
pub trait Integer: sealed::Integer {}

mod sealed {
    #[expect(unnameable_types, reason = "it seals `Integer`")]
    pub trait Integer: Copy {
        fn is_negative(self) -> bool;
        fn magnitude(self) -> u64;
    }
}

/// Rust has no trait for what the integer types have in common.
macro_rules! integers {
    ($($type:ty)+) => {$(
        impl Integer for $type {}

        impl sealed::Integer for $type {
            fn is_negative(self) -> bool {
                self < Self::default()
            }

            fn magnitude(self) -> u64 {
                self.abs_diff(0) as u64
            }
        }
    )+};
}

integers!(u8 u16 u32 u64 usize i8 i16 i32 i64 isize);

impl Number<'static> {
    /// A reading that is missing, as from a sensor that does not answer.
    pub const NONE: Self = Self::with_sign(Sign::NoValue, 0);

    const fn with_sign(sign: Sign, magnitude: u64) -> Self {
        Self { magnitude, unit: "", sign, decimals: 0, digits: 1, point: b'.' }
    }

    /// A whole number; or with [`decimals`](Self::decimals), a count of tenths, hundredths and so on.
    pub fn new(value: impl Integer) -> Self {
        let sign = if value.is_negative() { Sign::Minus } else { Sign::Unwritten };
        Self::with_sign(sign, value.magnitude())
    }

    /// `value`, rounded to `decimals` as `format!` does it, but with no sign on a zero. It links no
    /// floating-point code.
    ///
    /// NaN and the infinities have no value, nor has what would take more than 17 decimals or 19
    /// digits in all.
    pub fn rounded(value: f32, decimals: u8) -> Self {
        let (sign, magnitude) = match scaled(value, decimals) {
            None => (Sign::NoValue, 0),
            Some(magnitude @ 1..) if value.is_sign_negative() => (Sign::Minus, magnitude),
            Some(magnitude) => (Sign::Unwritten, magnitude),
        };
        Self::with_sign(sign, magnitude).decimals(decimals)
    }

    /// Hours and minutes, or minutes and seconds: `08:36`. It has no value if `sixtieths` is above 59.
    pub const fn time(whole: u8, sixtieths: u8) -> Self {
        let sign = if sixtieths < 60 { Sign::Unwritten } else { Sign::NoValue };
        let magnitude = whole as u32 * 100 + sixtieths as u32;
        Self::with_sign(sign, magnitude as u64).decimals(2).digits(2).point(':')
    }
}

impl<'a> Number<'a> {
    /// Puts the point before the last `decimals` digits: 215 with one decimal is 21.5.
    pub const fn decimals(mut self, decimals: u8) -> Self {
        self.decimals = decimals;
        self
    }

    /// Fills up with leading zeros, to at least `digits` before the point.
    pub const fn digits(mut self, digits: u8) -> Self {
        self.digits = if digits > 0 { digits } else { 1 };
        self
    }

    /// Shows another character as the point, such as `','`. One that is not ASCII punctuation or a
    /// space shows as `.`.
    pub const fn point(mut self, point: char) -> Self {
        self.point = if point.is_ascii_punctuation() || point == ' ' { point as u8 } else { b'.' };
        self
    }

    /// Shows a `+` unless the number is negative.
    pub const fn plus(mut self) -> Self {
        if let Sign::Unwritten = self.sign {
            self.sign = Sign::Plus;
        }
        self
    }

    /// Shows `unit` straight after the digits. Start it with a space if you want one.
    pub const fn unit(self, unit: &str) -> Number<'_> {
        let Self { magnitude, sign, decimals, digits, point, .. } = self;
        Number { magnitude, unit, sign, decimals, digits, point }
    }

    /// The number without its unit, and the unit.
    pub(crate) fn split_unit(self) -> (Number<'static>, &'a str) {
        (self.unit(""), self.unit)
    }

    /// Hands over the sign, each digit, the point and the unit, as UTF-8.
    fn spell(&self, mut take: impl FnMut(&[u8])) {
        match self.sign {
            Sign::Plus => take(b"+"),
            Sign::Minus => take(b"-"),
            Sign::Unwritten | Sign::NoValue => {}
        }
        let (digits, count) = decimal_digits(self.magnitude);
        let decimals = usize::from(self.decimals);
        for place in (0..count.max(decimals + usize::from(self.digits))).rev() {
            if place + 1 == decimals {
                take(&[self.point]);
            }
            take(&[b'0' + digits.get(place).unwrap_or(&0)]);
        }
        take(self.unit.as_bytes());
    }
}

/// The digits of `value`, lowest first, and how many there are. It takes the bits from the top, and
/// for each one doubles the digits so far.
fn decimal_digits(mut value: u64) -> ([u8; MOST_DIGITS], usize) {
    let (mut digits, mut count) = ([0; MOST_DIGITS], 0);
    let mut bits = u64::BITS;
    // Most readings are short, and a leading zero changes nothing.
    while bits > 0 && value >> 56 == 0 {
        (value, bits) = (value << 8, bits - 8);
    }
    for _ in 0..bits {
        let mut carry = (value >> 63) as u8;
        value <<= 1;
        for (place, digit) in digits.iter_mut().enumerate() {
            if place >= count && carry == 0 {
                break;
            }
            let doubled = 2 * *digit + carry;
            (*digit, carry) = if doubled < 10 { (doubled, 0) } else { (doubled - 10, 1) };
            count = count.max(place + 1);
        }
    }
    (digits, count)
}

/// The magnitude of `value` x 10^`decimals`, rounded to the nearest and from a tie to the even.
fn scaled(value: f32, decimals: u8) -> Option<u64> {
    const FRACTION_BITS: u32 = f32::MANTISSA_DIGITS - 1;
    const MOST_DECIMALS: u8 = 17;
    let bits = value.to_bits();
    let (biased, fraction) = ((bits >> FRACTION_BITS) as u8, bits % (1 << FRACTION_BITS));
    if decimals > MOST_DECIMALS {
        return None;
    }
    // The value is `whole` x 2^`exponent`, and ten is five times two. By this rule NaN and the
    // infinities are too large, and the subnormal numbers still round to zero.
    let mut whole = u64::from(fraction | 1 << FRACTION_BITS);
    let exponent = i32::from(biased) - 127 - FRACTION_BITS as i32 + i32::from(decimals);
    for _ in 0..decimals {
        whole += whole << 2;
    }
    for _ in 0..exponent {
        whole = whole.checked_add(whole)?;
    }
    let (mut half, mut more) = (false, false);
    for _ in exponent..0 {
        (half, more) = (whole % 2 == 1, more || half);
        whole /= 2;
    }
    Some(whole + u64::from(half && (more || whole % 2 == 1)))
}

impl Text for Number<'_> {
    fn read(&self, reader: &mut Reader<'_>) {
        self.spell(|piece| reader.take(piece));
    }

    fn has_value(&self) -> bool {
        self.sign != Sign::NoValue
    }
}

/// It obeys a width, a fill and an alignment, and stands to the right by default, as numbers do.
impl Display for Number<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let for_each_character = |visit: &mut dyn FnMut(char)| match self.sign {
            Sign::NoValue => NO_VALUE.chars().for_each(visit),
            _ => self.spell(|piece| Utf8(piece).for_each(&mut *visit)),
        };
        let mut spare = f.width().unwrap_or(0);
        for_each_character(&mut |_| spare = spare.saturating_sub(1));
        let before = match f.align() {
            Some(Alignment::Left) => 0,
            Some(Alignment::Center) => spare / 2,
            Some(Alignment::Right) | None => spare,
        };
        let fill = f.fill();
        let mut outcome = Ok(());
        let mut write = |character: char| outcome = outcome.and_then(|()| f.write_char(character));
        (0..before).for_each(|_| write(fill));
        for_each_character(&mut write);
        (before..spare).for_each(|_| write(fill));
        outcome
    }
}
