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
