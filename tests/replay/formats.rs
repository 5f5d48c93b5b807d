//! The same capture, as different tools save it.

use crate::wave::{Wave, zip};
use crate::{assert_clean, assert_says, lcd1602, play};

#[test]
fn a_session_may_have_any_rate_and_wide_samples_in_one_chunk() {
    let wave = Wave::showing("Hi");
    assert_says(play(lcd1602(), wave.session(24_000_000)), "samples 42 ns apart");
    let wide: Vec<u8> = wave.samples(1_500_000).iter().flat_map(|&low| [low, 0x55]).collect();
    let metadata = wave.metadata(1).replace("=1 Hz", " = 1.5 MHz").replace("size=1", "size=2");
    let old = zip(&[("metadata", metadata.as_bytes()), ("logic-1", &wide)]);
    assert_clean(&play(lcd1602(), old), "Hi");
}

#[test]
fn a_vcd_may_have_any_encoding_and_line_end() {
    let vcd = Wave::showing("Hi").vcd();
    let marked = format!("\u{FEFF}{vcd}");
    let files: [Vec<u8>; 8] = [
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        marked.into(),
        vcd.replace('\n', "\r\n").into(),
        vcd.replace('\n', "\r").into(),
        vcd.trim_end().into(),
        [b"$date M\xE4rz $end ", vcd.as_bytes()].concat(),
        format!("META samplerate: 1000000\n{vcd}").into(),
    ];
    files.iter().for_each(|file| assert_clean(&play(lcd1602(), file), "Hi"));
}

#[test]
fn a_logic_simulators_vcd_has_vectors_unknown_levels_and_other_signals() {
    let mut vcd = String::from(
        "$timescale 1us $end $scope module top $end $var real 64 r volts $end\n\
         $var logic 1 s lcd_rs $end $var reg 1 e lcd_e $end $var wire 8 d db [7:0] $end\n\
         $upscope $end $enddefinitions $end\n#0 $dumpvars xs xe bx d r3.3 r $end\n#10 0e\n",
    );
    let bytes = [(0, 0x38), (0, 0x0C), (0, 0x01), (1, b'H'), (1, b'i')];
    for (us, (rs, byte)) in (5000..).step_by(5000).zip(bytes) {
        vcd += &format!("#{us} {rs}s b{byte:b} d #{} 1e #{} 0e #{} bz d\n", us + 2, us + 4, us + 6);
    }
    assert_clean(&play(lcd1602(), vcd), "Hi");
}

#[test]
fn a_vhdl_simulators_vcd_has_nine_values() {
    let vcd = Wave::showing("Hi").vcd();
    let unset = vcd.replace("#0\n", "#0\nU!\nW\"\n-#\nbU $\n#1\n");
    let weak = unset.replace("\n1", "\nH").replace("\n0", "\nL");
    assert_clean(&play(lcd1602(), weak), "Hi");
}

#[test]
fn a_csv_may_come_from_either_analyser_or_through_a_spreadsheet() {
    let csv = Wave::showing("Hi").csv();
    let each_row =
        |change: &dyn Fn(&str) -> String| -> String { csv.lines().map(change).collect() };
    let german = csv.replace(',', ";").replace('.', ",");
    let with_times = |unit: &str, write: &dyn Fn(f64) -> String| {
        each_row(&|row| {
            let (time, rest) = row.split_once(',').unwrap();
            format!("{},{rest}\n", time.parse().map_or(format!("Time({unit})"), write))
        })
    };
    let files: [Vec<u8>; 11] = [
        csv.clone().into(),
        csv.replace(',', ", ").replace("Time [s]", "Time[s]").replace('\n', "\r\n").into(),
        format!("\u{FEFF}sep=;\r\n{german}").into(),
        german.replace(';', "\t").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        csv.replace('\n', "\r").trim_end().into(),
        format!("Boot, second try\n,,\n{csv},,,\n\n").replace(",0\n", ",0.00\n").into(),
        each_row(&|row| format!("\"{}\"\n", row.replace(',', "\",\"").replace('.', ","))).into(),
        each_row(&|row| format!(",{row},3.3,\n")).into(),
        csv.replace('-', "\u{2212}").into(),
        with_times("s", &|time| format!("{time:.8E}")).into(),
        with_times("us", &|time| format!("{:.3}", time * 1e6)).into(),
    ];
    let expected = play(lcd1602(), &csv);
    assert_clean(&expected, "Hi");
    assert_says(&expected, "first row, which it has at -0.001000 s");
    for file in files {
        assert_eq!(play(lcd1602(), file).to_string(), expected.to_string());
    }
}
