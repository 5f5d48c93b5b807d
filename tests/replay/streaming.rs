//! A long capture is played as it is read.

use std::cell::Cell;
use std::io::{self, Cursor, Read, Seek, SeekFrom};

use newhaven_lcd::sim::replay::Event;

use crate::lcd1602;
use crate::wave::{COMMAND, DATA, US, Wave};

/// A file that counts the bytes that are read.
struct Counted<'a>(Cursor<Vec<u8>>, &'a Cell<usize>);

impl Read for Counted<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer).inspect(|count| self.1.set(self.1.get() + count))
    }
}

impl Seek for Counted<'_> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.0.seek(to)
    }
}

const ROWS: u64 = 3000;

/// Every strobe after the set-up is too short.
fn long_wave() -> Wave {
    let mut wave = Wave::showing("");
    wave.pulse_ns = 250;
    for row in 0..ROWS {
        wave.bytes(COMMAND, &[0x80], 60 * US);
        wave.bytes(DATA, format!("{row:16}").as_bytes(), 60 * US);
    }
    wave
}

#[test]
fn bytes_and_progress_are_told_while_the_file_is_read_and_nothing_piles_up() {
    let wave = long_wave();
    for file in [wave.vcd().into_bytes(), wave.csv().into_bytes(), wave.session(4_000_000)] {
        let (length, read) = (file.len(), Cell::new(0));
        let (mut read_at_write, mut shares) = (Vec::new(), Vec::new());
        let replay = lcd1602().with_sample_period_ns(1);
        let report = replay.run_with(Counted(Cursor::new(file), &read), |event| match event {
            Event::Write { .. } => read_at_write.push(read.get()),
            Event::Progress(share) => shares.push(share),
            _ => {}
        });
        let report = report.unwrap();
        assert!(report.sim.text().starts_with("            2999"), "{report}");
        assert!(read.get() < length * 5 / 4 && read_at_write[0] < length / 4);
        assert!(read_at_write[read_at_write.len() / 2] < length * 3 / 4);
        assert!(shares.is_sorted() && shares.len() > 20 && shares.last() == Some(&1.0));
        // Only the first breach is kept.
        assert_eq!(report.findings[0].count, ROWS * 17 * 2);
        assert_eq!((report.sim.violations().len(), report.sim.writes().len()), (1, 0));
    }
}

#[test]
fn a_long_file_that_is_cut_short_is_refused_before_it_is_read() {
    let wave = long_wave();
    for (mut file, lost) in [(wave.vcd().into_bytes(), 3), (wave.session(4_000_000), 30)] {
        let (length, read) = (file.len(), Cell::new(0));
        file.truncate(length - lost);
        let error = lcd1602().run(Counted(Cursor::new(file), &read)).unwrap_err();
        assert!(error.to_string().contains("cut short") && read.get() < 200_000, "{error}");
    }
    assert!(lcd1602().run(Cursor::new(wave.vcd().trim_end())).is_ok());
}
