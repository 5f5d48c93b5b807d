//! Numbers, held against `std`'s formatting.

use fastrand::Rng;
use newhaven_lcd::Number;

/// `value` in units of 10^-`decimals`, by way of `std`.
fn plainly(value: i128, decimals: usize, digits: usize) -> String {
    let mut text = format!("{:0width$}", value.unsigned_abs(), width = decimals + digits.max(1));
    if decimals > 0 {
        text.insert(text.len() - decimals, '.');
    }
    if value < 0 { format!("-{text}") } else { text }
}

#[test]
fn every_integer_of_16_bits_reads_as_in_std() {
    for value in 0..=u16::MAX {
        assert_eq!(Number::new(value).to_string(), value.to_string());
        assert_eq!(Number::new(value as i16).to_string(), (value as i16).to_string());
        assert_eq!(Number::new(value as u8).to_string(), (value as u8).to_string());
        assert_eq!(Number::new(value as i8).plus().to_string(), format!("{:+}", value as i8));
    }
}

#[test]
fn wider_integers_read_as_in_std_at_every_length_and_limit() {
    let mut rng = Rng::with_seed(1);
    let edges = (0..64).map(|bit| 1 << bit).chain((0..20).map(|power| 10u64.pow(power)));
    let edges = edges.flat_map(|edge| [edge - 1, edge, edge.wrapping_neg(), !edge]);
    let random: Vec<u64> = (0..20_000).map(|_| rng.u64(..) >> rng.u8(..64)).collect();
    for bits in edges.chain(random) {
        let (decimals, digits) = (rng.u8(..25), rng.u8(..25));
        for (number, value) in [
            (Number::new(bits), bits as i128),
            (Number::new(bits as i64), bits as i64 as i128),
            (Number::new(bits as u32), bits as u32 as i128),
            (Number::new(bits as i32), bits as i32 as i128),
            (Number::new(bits as usize), bits as usize as i128),
            (Number::new(bits as isize), bits as isize as i128),
        ] {
            assert_eq!(number.to_string(), value.to_string());
            let shown = number.decimals(decimals).digits(digits).to_string();
            assert_eq!(shown, plainly(value, decimals.into(), digits.into()));
        }
    }
}

#[test]
fn a_float_is_rounded_as_in_std() {
    let mut rng = Rng::with_seed(2);
    let ties = (-400..400).map(|sixteenths| sixteenths as f32 / 16.0);
    let edges = [0.0, -0.0, f32::MIN_POSITIVE, 1e-45, 0.05, -0.04, 99.95, 1.8e19, 1.9e19, f32::MAX];
    let random: Vec<f32> = (0..30_000)
        .map(
            |round| {
                if round % 2 == 0 { f32::from_bits(rng.u32(..)) } else { rng.f32() * 2e3 - 1e3 }
            },
        )
        .collect();
    for value in ties.chain(edges).chain(random) {
        for decimals in [0, 1, 2, rng.usize(..=17)] {
            let by_std = format!("{value:.decimals$}");
            let expected = match by_std.replace(['-', '.'], "").parse::<u64>() {
                Ok(0) => by_std.trim_start_matches('-'),
                Ok(_) => &by_std,
                Err(_) => "###",
            };
            assert_eq!(Number::rounded(value, decimals as u8).to_string(), expected, "{value:e}");
        }
    }
}

#[test]
fn what_has_no_value_shows_no_digit() {
    let floats =
        [f32::NAN, f32::INFINITY, f32::NEG_INFINITY].map(|value| Number::rounded(value, 1));
    for number in
        floats.into_iter().chain([Number::NONE, Number::time(8, 60), Number::rounded(1.0, 18)])
    {
        assert_eq!(number.plus().decimals(2).unit("V").to_string(), "###");
    }
}

#[test]
fn options_give_a_comma_a_unit_and_a_time() {
    assert_eq!(Number::new(-5).decimals(2).point(',').unit(" kWh").to_string(), "-0,05 kWh");
    assert_eq!(Number::new(15).decimals(1).point('7').to_string(), "1.5");
    assert_eq!(
        [(8, 36), (0, 0), (255, 59)].map(|(h, m)| Number::time(h, m).to_string()),
        ["08:36", "00:00", "255:59"]
    );
    assert_eq!(Number::time(8, 5).digits(1).to_string(), "8:05");
    let reading = Number::new(5).unit("°");
    assert_eq!(format!("{reading:4}|{reading:<4}|{reading:*^5}|{reading:1}"), "  5°|5°  |*5°**|5°");
}
