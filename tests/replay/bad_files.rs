//! Files that are foreign, cut short, past a limit or damaged at random.

use std::io::Cursor;

use fastrand::Rng;
use newhaven_lcd::sim::BackpackMap;

use crate::wave::{Wave, zip};
use crate::{assert_says, i2c, lcd1602, play, refusal};

#[test]
fn a_foreign_file_is_named_for_what_it_is() {
    let files: [(&[u8], &str); 11] = [
        (b"", "the file is empty"),
        (b"RS,E\n1,0\n", "nor a CSV: it begins with \"RS,E\""),
        (b"Time [s],Value\n0.1,0x41\n", "export the raw digital channels"),
        (b"Time [s],RS,Time [s],E\n0,1,0,1\n", "several columns of times"),
        (&zip(&[("meta.json", b"{}"), ("digital-0.bin", b"00")]), "File > Export Data"),
        (&zip(&[("xl/workbook.xml", b"")]), "save it as CSV"),
        (b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR", "neither a sigrok session (.sr) nor a VCD"),
        (b"\x1F\x8B\x08\0", "unpack it first"),
        (b"<SALEAE>\0\0\0\0", "Saleae"),
        (&zip(&[("meta.json", b"{}")]), "a zip without sigrok's metadata"),
        (&zip(&[("metadata", b"[device 1]\nanalog1=CH1\n")]), "no logic channels"),
    ];
    files.iter().for_each(|(file, message)| assert_says(refusal(lcd1602(), file), message));
}

#[test]
fn a_session_that_lacks_any_part_is_refused() {
    let wave = Wave::showing("Hi");
    let session = wave.session(1_000_000);
    for length in 2..session.len() {
        assert_says(refusal(lcd1602(), &session[..length]), "damaged or cut short");
    }
    let metadata = wave.metadata(1_000_000);
    let gap = zip(&[("metadata", metadata.as_bytes()), ("logic-1-1", b"0"), ("logic-1-3", b"0")]);
    assert_says(refusal(lcd1602(), gap), "chunk 2 of its samples is missing");
}

/// Nothing marks a VCD's end, so one that is cut between two lines is a shorter capture.
#[test]
fn a_vcd_that_is_cut_in_its_header_or_inside_a_line_does_not_pass_in_silence() {
    let vcd = Wave::showing("Hi").vcd();
    let header = vcd.find("#0").unwrap();
    for cut in (1..vcd.len()).map(|length| &vcd[..length]) {
        match lcd1602().run(Cursor::new(cut)) {
            Err(error) if cut.len() > header + 3 => assert_says(error, "cut short at line"),
            Err(_) => {}
            Ok(_) if cut.len() <= header => panic!("{cut}"),
            Ok(report) => assert!(cut.ends_with('\n') || report.to_string().contains("cut short")),
        }
    }
    assert_says(refusal(lcd1602(), &vcd[..header / 2]), "cut short in its header");
}

#[test]
fn a_damaged_vcd_is_refused_with_the_line() {
    let vcd = Wave::showing("").vcd();
    let place = format!("at line {}: ", vcd.lines().count() + 1);
    for (line, reason) in
        [("#5", "the time goes backwards"), ("1~", "an unknown signal"), ("?", "")]
    {
        assert_says(refusal(lcd1602(), format!("{vcd}{line}\n")), &format!("{place}{reason}"));
    }
}

#[test]
fn a_damaged_csv_is_refused_with_the_line() {
    let csv = Wave::showing("").csv();
    let place = format!("at line {}: ", csv.lines().count() + 1);
    for (row, reason) in [
        ("0.001,0,0,0,0,0,0", "the time goes backwards"),
        ("1.234.567,0,0,0,0,0,0", "\"1.234.567\" is no time"),
        ("NaN,0,0,0,0,0,0", "\"NaN\" is no time"),
        ("1,0,2,0,0,0,0", "E is \"2\", and not 0 or 1"),
        ("1,0,0", "D4 has no level"),
        ("1,0,0,0,0,0,0,1", "the row has more cells"),
    ] {
        assert_says(refusal(lcd1602(), format!("{csv}{row}\n")), &format!("{place}{reason}"));
    }
}

#[test]
fn a_file_past_a_limit_is_refused_with_the_limit() {
    const MONTH_NS: u64 = 30 * 86_400_000_000_000;
    let wave = Wave::showing("Hi");
    let (vcd, comment) = (wave.vcd(), format!("$comment {} $end\n", "word ".repeat(220_000)));
    let session = |metadata: String| {
        zip(&[("metadata", metadata.as_bytes()), ("logic-1-1", &vec![0; 2_700_000])])
    };
    let csv = wave.csv();
    let files: [(Vec<u8>, &str); 11] = [
        (format!("{csv}3e6,0,0,0,0,0,0\n").into(), "30 days"),
        (csv.replacen("-0.001000000", "-1e300", 1).into(), "30 days"),
        (format!("{csv}{comment}").into(), "row is past the limit of 64 KiB"),
        (format!("{}{csv}", "#\n".repeat(64)).into(), "first 64 lines"),
        (csv.replacen("RS", &"x,".repeat(1024), 1).into(), "1024 columns"),
        (format!("{vcd}#{}\n", MONTH_NS + 1).into(), "30 days"),
        (format!("{comment}{vcd}").into(), "header is past the limit of 1 MiB"),
        (format!("{vcd}{comment}").into(), "entry is past the limit of 1 MiB"),
        (session(wave.metadata(1)), "30 days"),
        (session(wave.metadata(1000).replace("size=1", "size=9")), "64 channels"),
        (session(wave.metadata(1000) + &comment), "64 KiB"),
    ];
    files.iter().for_each(|(file, message)| assert_says(refusal(lcd1602(), file), message));
    assert_eq!(play(lcd1602(), format!("{vcd}#{MONTH_NS}\n")).sim.now_ns(), MONTH_NS);
}

fn mutate(bytes: &[u8], rng: &mut Rng) -> Vec<u8> {
    let mut bytes = bytes.to_vec();
    for _ in 0..rng.u8(1..4) {
        let start = rng.usize(..bytes.len());
        let range = start..bytes.len().min(start + rng.usize(..12));
        match rng.u8(..6) {
            0 => bytes[start] ^= 1 << rng.u8(..8),
            1 => bytes[start] = *rng.choice(b"01xzbU#$ \n,;.-e\"").unwrap(),
            2 => drop(bytes.drain(range)),
            3 => drop(bytes.splice(start..start, bytes[range].to_vec())),
            4 => drop(bytes.splice(start..start, vec![b'9'; range.len() * 2])),
            _ => bytes[range].fill(0xFF),
        }
    }
    bytes
}

#[test]
fn a_mutated_capture_gives_a_report_or_an_error_of_one_line() {
    let mut backpack = Wave::idle_i2c();
    i2c::backpack(&mut backpack, BackpackMap::default(), "Hi");
    let mut rng = Rng::with_seed(13);
    for wave in [Wave::showing("Hi"), backpack] {
        let (vcd, session) = (wave.vcd(), wave.session(500_000));
        let csv = wave.csv();
        let (metadata, samples) = (wave.metadata(500_000), wave.samples(500_000));
        let inside = |metadata: &[u8], samples: &[u8]| {
            zip(&[("metadata", metadata), ("logic-1-1", samples)])
        };
        let (mut reports, mut errors) = (0, 0);
        for round in 0..1500 {
            // The checksum stops most changes to a session, so its entries are changed too.
            let file = match round % 10 {
                0 => inside(&mutate(metadata.as_bytes(), &mut rng), &samples),
                1 => inside(metadata.as_bytes(), &mutate(&samples, &mut rng)),
                2..5 => mutate(&session, &mut rng),
                5..7 => mutate(csv.as_bytes(), &mut rng),
                _ => mutate(vcd.as_bytes(), &mut rng),
            };
            match lcd1602().run(Cursor::new(file)) {
                Ok(report) => reports += u32::from(report.to_string().contains("Played")),
                Err(error) => {
                    let message = error.to_string();
                    assert!(
                        message.len() < 400 && !message.contains(char::is_control),
                        "{message:?}"
                    );
                    errors += 1;
                }
            }
        }
        assert!(reports > 150 && errors > 150, "{reports} reports, {errors} errors");
    }
}
