//! Snapshot files, and what a failing check says.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, thread};

use newhaven_lcd::sim::{Line, Module, Simulator, Wiring};

use crate::rig::{COMMAND, DATA, Parallel, Serial};

const ACCEPT: &str = "To save the screen as it is now, run the test with UPDATE_SNAPSHOTS=1.";
const BELL: [u8; 8] = [0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00];

fn test_name() -> String {
    thread::current().name().unwrap().to_owned()
}

/// This test's own file.
fn path() -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(test_name().replace("::", "-"));
    folder.join("screens/home.txt")
}

fn save(contents: impl AsRef<[u8]>) {
    fs::create_dir_all(path().parent().unwrap()).unwrap();
    fs::write(path(), contents).unwrap();
}

fn failure(check: impl FnOnce()) -> String {
    *catch_unwind(AssertUnwindSafe(check)).expect_err("the check passed").downcast().unwrap()
}

/// What a check against this snapshot says, without the last line.
fn complaint(sim: &Simulator, snapshot: impl AsRef<[u8]>) -> String {
    save(snapshot);
    let message = failure(|| sim.assert_snapshot(path()));
    let message = message.replace(path().to_str().unwrap(), "FILE");
    message.strip_suffix(ACCEPT).unwrap().trim_end().to_owned()
}

fn pixels(lit: impl IntoIterator<Item = (u8, u8)>) -> Simulator {
    let mut pages = [[0; 128]; 8];
    for (x, y) in lit {
        pages[usize::from(y / 8)][usize::from(x)] |= 1 << (y % 8);
    }
    let mut bus = Serial::lit(Module::C12864LZ);
    for (page, bytes) in (0xB0..).zip(pages) {
        bus.send(COMMAND, &[0xC8, page, 0x10, 0x00]);
        bus.send(DATA, &bytes);
    }
    bus.sim
}

/// Eight cells, with a glyph in one slot.
fn cells(codes: &[u8], slot: u8, glyph: [u8; 8]) -> Parallel {
    let mut bus = Parallel::characters(Module::NHD0108CZ, Wiring::EightBit);
    bus.send(COMMAND, &[0x40 + 8 * slot]);
    bus.send(DATA, &glyph);
    bus.send(COMMAND, &[0x80]);
    bus.send(DATA, codes);
    bus
}

#[test]
fn a_file_holds_however_it_was_saved() {
    for sim in [pixels([(3, 4)]), cells(b" 2\xDFC|\x01\xE7", 1, BELL).sim] {
        // Pixels suit character glass too.
        for text in [sim.snapshot(), sim.glass().to_ascii()] {
            let marked = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
            for bytes in [
                text.clone().into_bytes(),
                text.trim_end().into(),
                text.replace('\n', " \n\n").into(),
                marked.clone().into(),
                marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
                marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            ] {
                save(bytes);
                sim.assert_snapshot(path());
            }
        }
    }
}

#[test]
fn only_the_variable_writes_a_file() {
    let sim = pixels([(3, 4)]);
    if env::var_os("CHECK_ONCE").is_some() {
        return sim.assert_snapshot(path());
    }
    let passes = |update: &str| {
        let mut again = Command::new(env::current_exe().unwrap());
        again.args(["--exact", &test_name()]).env("CHECK_ONCE", "1");
        again.env("UPDATE_SNAPSHOTS", update).output().unwrap().status.success()
    };
    save("");
    fs::remove_dir_all(path().parent().unwrap()).unwrap();
    let message = failure(|| sim.assert_snapshot(path()));
    assert!(message.contains("home.txt is missing") && message.ends_with(ACCEPT), "{message}");
    assert!(!passes("0") && !passes("") && !path().exists());

    let ascii = sim.glass().to_ascii();
    let updated = || passes("1").then(|| fs::read_to_string(path()).unwrap());
    assert_eq!(updated(), Some(ascii.clone()));
    save(pixels([]).snapshot());
    assert_eq!(updated(), Some(ascii.clone()));
    save(ascii.replace('\n', "\r\n"));
    assert_eq!(updated(), Some(ascii.replace('\n', "\r\n")));
    fs::remove_file(path()).unwrap();
    fs::create_dir(path()).unwrap();
    let refused = !passes("1");
    fs::remove_dir(path()).unwrap();
    assert!(refused);
}

#[test]
fn a_mismatch_marks_the_regions_that_differ() {
    let saved = pixels([(1, 0), (2, 0), (127, 63)]).snapshot();
    assert_eq!(
        complaint(&pixels([(1, 0), (0, 1)]), saved),
        "the screen differs from FILE
3 pixels differ, at (2, 0), (0, 1), (127, 63); + is an added pixel, - a missing one
   y x = 0 to 10, 119 to 127
   0 .#-........ : .........
   1 +.......... : .........
   2 ........... : .........
   3 ........... : .........
   4 ........... : .........
   :
  60 ........... : .........
  61 ........... : .........
  62 ........... : .........
  63 ........... : ........-"
    );
}

#[test]
fn any_mismatch_is_counted_and_fits_in_40_lines() {
    let (mut random, blank) = (fastrand::Rng::with_seed(13), pixels([]).snapshot());
    for draws in (1..60).chain([5000]) {
        let sim = pixels((0..draws).map(|_| (random.u8(..128), random.u8(..64))));
        let (message, count) = (complaint(&sim, &blank), sim.snapshot().matches('#').count());
        assert!(message.contains(&format!("\n{count} pixel")), "{message}");
        assert!(message.lines().count() <= 32, "{message}");
        // The legend has one more.
        let is_whole = message.matches('+').count() == count + 1;
        assert_eq!(is_whole, !message.contains("more rows"), "{message}");
    }
}

#[test]
fn a_part_of_the_screen_is_marked_the_same_way() {
    let sim = pixels([(0, 0), (2, 0), (1, 1)]);
    sim.assert_shows_at(1, 0, &[".#", "#"]);
    assert_eq!(
        failure(|| sim.assert_shows_at(1, 0, &["#.", "#"])),
        "at (1, 0) expected other pixels
2 pixels differ, at (1, 0), (2, 0); + is an added pixel, - a missing one
   y x = 0 to 10
   0 #-+........
   1 .#.........
   2 ...........
   3 ..........."
    );
    assert!(failure(|| sim.assert_shows_at(0, 0, &["# #"])).contains("# #\nbut found\n#.#"));
}

#[test]
fn character_glass_has_its_glyphs_and_cursor() {
    let mut bus = cells(b"\x03 2\xDFC\xE7\x0B", 3, BELL);
    bus.send(COMMAND, &[0x0E]);
    insta::assert_snapshot!(bus.sim.snapshot(), @r"
    |① 2°C�① |
    cursor 7 0
    codes E7
    ①
    ..#..
    .###.
    .###.
    .###.
    #####
    .....
    ..#..
    .....
    ");
}

#[test]
fn a_glyph_counts_by_its_shape_and_not_its_slot() {
    let saved = cells(b"a\x01\xE7", 1, BELL).sim.snapshot();
    assert_eq!(cells(b"a\x05\xE7", 5, BELL).sim.snapshot(), saved);
    let mut bus = cells(b"b\x01\xE9", 1, [0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x02, 0x00]);
    bus.send(COMMAND, &[0x0D]);
    assert_eq!(
        complaint(&bus.sim, saved),
        "the screen differs from FILE
3 cells differ, at (0, 0), (1, 0), (2, 0)
row 0 expected |a①�     |
         found |b①�     |
                ^^^
the glyph at (1, 0) differs; + is an added pixel, - a missing one
     ..#..
     .###.
     .###.
     .###.
     #####
     .....
     ..-+.
     .....
the code at (2, 0) is E9, not E7
the cursor is at (3, 0), and was expected hidden"
    );
}

#[test]
fn two_controllers_show_sixteen_glyphs() {
    let module = Module::NHD0108CZ.with_cells(40, 4).with_two_controllers();
    let mut bus = Parallel::characters(module, Wiring::EightBit);
    for (enables, first) in [(&[Line::E], 0), (&[Line::E2], 8)] {
        bus.enables = enables;
        bus.send(COMMAND, &[0x38, 0x40]);
        (first..first + 8).for_each(|dots| bus.send(DATA, &[dots; 8]));
        bus.send(COMMAND, &[0x80]);
        bus.send(DATA, &[0, 1, 2, 3, 4, 5, 6, 7]);
    }
    assert!(bus.sim.snapshot().lines().nth(2).unwrap().starts_with("|⑨⑩⑪⑫⑬⑭⑮⑯ "));
    save(bus.sim.snapshot());
    bus.sim.assert_snapshot(path());
}

#[test]
fn a_file_that_is_no_snapshot_is_named_with_its_flaw() {
    let (graphic, character) = (pixels([]), cells(b"", 0, BELL).sim);
    for (sim, text, flaw) in [
        (&graphic, "", "it is empty"),
        (&graphic, "..\n#.\n", "it has 2x2 pixels, and the screen has 128x64"),
        (&graphic, "..\r\n\r\n#\r\n", "line 3 has 1 pixels, and the first row has 2"),
        (&graphic, "..\n<<<<\n", "line 2 has '<', where a pixel is '#' or '.'"),
        (&character, "|ab|\n|cd|", "it has 2x2 cells, and the screen has 8x1"),
        (&character, "|ab|\n|c|", "line 2 has 1 cells, and the first row has 2"),
        (&character, "Hello", "line 1 is not a row between two '|'"),
        (&character, "|①|", "line 1 has an undefined ①"),
        (&character, "|①|\n①\n#####", "line 2 is not a cursor, codes, or labels above 5x8 glyphs"),
    ] {
        assert_eq!(complaint(sim, text), format!("FILE is not a snapshot of this screen: {flaw}"));
    }
    let message = complaint(&character, b"|21.5\xB0C  |");
    assert_eq!(message, "can't read the snapshot FILE: it is not UTF-8 text");
}
