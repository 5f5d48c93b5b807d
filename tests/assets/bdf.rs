//! BDF files, good and bad.

use newhaven_lcd::assets::FontSource;

use crate::support::*;

/// A font of these characters, each a solid block that advances by its width.
pub fn blocks(codes: impl Iterator<Item = u32>, side: usize) -> String {
    let bitmap = format!("{}\n", "FF".repeat(side / 8)).repeat(side);
    let glyph = |code| {
        format!("STARTCHAR c\nENCODING {code}\nBBX {side} {side} 0 0\nBITMAP\n{bitmap}ENDCHAR\n")
    };
    format!("STARTFONT 2.2\nDWIDTH {side} 0\n{}ENDFONT", codes.map(glyph).collect::<String>())
}

#[test]
fn glyphs_keep_their_offsets_and_advances() {
    let loaded = font(BDF).unwrap();
    let expected = [
        ".......#....",
        "......#..##.",
        ".#...###..#.",
        ".....##.....",
        ".#...###....",
        "#...........",
    ];
    assert_eq!(drawn(&loaded.font(), "j éx"), expected);
    assert_eq!((loaded.font().baseline(), loaded.warnings().len()), (5, 0));
}

#[test]
fn lines_that_grow_by_two_rows_or_into_another_page_get_a_warning() {
    let warnings = |from: &str, to: &str| font(BDF.replace(from, to)).unwrap().warnings().concat();
    let two_rows = warnings("FONT_ASCENT 4", "FONT_ASCENT 3");
    assert!(two_rows.contains("from 4 rows to 6 for 2 glyph(s): \"é?\""), "{two_rows}");
    let page = warnings("FONT_DESCENT 1", "FONT_DESCENT 4");
    assert!(
        page.contains("from 8 rows to 9 for 1 glyph(s): \"é\"") && page.contains("`keep_height`")
    );
}

#[test]
fn the_declared_height_can_be_kept() {
    let loaded = font_with(BDF, FontSource::keep_height).unwrap();
    assert_eq!(drawn(&loaded.font(), "j é"), drawn(&font(BDF).unwrap().font(), "j é")[1..]);
    assert_eq!((loaded.font().baseline(), loaded.warnings().len()), (4, 0));
}

#[test]
fn a_font_without_endfont_is_taken_if_it_ends_after_a_glyph() {
    let endless = BDF.replace("ENDFONT\n", "");
    assert_eq!(font(&endless), font(BDF));
    for (count, warning) in [("CHARS 6", "after 5 of its 6 glyph(s)"), ("", "after 5 glyph(s)")] {
        let loaded = font(endless.replace("CHARS 5", count)).unwrap();
        assert_eq!(loaded.font(), font(BDF).unwrap().font());
        assert!(loaded.warnings()[0].contains(warning));
    }
}

#[test]
fn codes_are_read_in_the_character_set_of_the_properties_or_the_name() {
    for (registry, encoding, code, character) in [
        ("KOI8", "R", 0xE7, 'Г'),
        ("koi8", "u", 0xA4, 'є'),
        ("ISO8859", "2", 0xB3, 'ł'),
        ("ISO8859", "15", 0xA4, '€'),
        ("microsoft", "cp1251", 0xC3, 'Г'),
        ("windows", "1250", 0xA3, 'Ł'),
        ("IBM", "CP866", 0x83, 'Г'),
        ("IBM", "CP437", 0xF8, '°'),
        ("IBM", "437", 0xB3, '│'),
        ("Apple", "Roman", 0x8E, 'é'),
        ("TIS620.2529", "1", 0xA1, 'ก'),
        ("JISX0201.1976", "0", 0xDB, 'ﾛ'),
        ("JISX0201.1976", "0", 0x5C, '¥'),
        ("JISX0208.1983", "0", 0x256D, 'ロ'),
        ("GB2312.1980", "0", 0x5650, '中'),
        ("KSC5601.1987", "0", 0x3021, '가'),
        ("BIG5.ETEN", "0", 0xA4A4, '中'),
    ] {
        for header in [
            format!(
                "FONT a-b\nCHARSET_REGISTRY \"{registry}\"\nCHARSET_ENCODING \"{encoding}\"\nDWIDTH"
            ),
            format!("FONT -a-b-medium-r-normal--8-80-75-75-c-80-{registry}-{encoding}\nDWIDTH"),
        ] {
            let loaded =
                font(blocks([63, code].into_iter(), 8).replace("DWIDTH", &header)).unwrap();
            let letters =
                String::from_iter(('@'..='\u{FFFF}').filter(|&c| loaded.font().has_glyph(c)));
            assert_eq!((letters, loaded.warnings()), (character.into(), &[][..]), "{header}");
        }
    }
}

#[test]
fn a_doubtful_character_set_gets_a_warning() {
    let warnings = |name: &str| {
        let file =
            blocks([65, 0x2345].into_iter(), 8).replace("DWIDTH", &format!("FONT {name}\nDWIDTH"));
        font(file).unwrap().warnings().concat()
    };
    assert!(warnings("-a-b-c-r-d--8-80-75-75-c-80-adobe-standard").contains("taken as Unicode"));
    assert!(warnings("fixed-koi8-r").contains("1 of its codes are not in \"koi8-r\""));
    assert_eq!(warnings("my-own-font") + &warnings("-a-b-c-r-d--8-80-75-75-c-80--"), "");
}

#[test]
fn a_font_without_a_question_mark_never_shows_another_of_its_characters() {
    let loaded = font(blocks([48, 49].into_iter(), 8)).unwrap();
    let expected = [".#.#.#.#.........########", "..#.#.#.#........########"];
    assert_eq!(drawn(&loaded.font(), "- 1")[..2], expected);
    assert!(loaded.to_rust("A").unwrap().contains(".with_replacement('\\u{fffd}')"));
}

#[test]
fn a_bom_crlf_or_a_latin_1_comment_changes_nothing() {
    for file in spellings(BDF) {
        assert_eq!(font(file), font(BDF));
    }
}

#[test]
fn a_bitmap_wider_than_its_bbx_gives_the_font() {
    assert_eq!(font(BDF.replace("40\n00\n40\n80", "4000\n0000\n4000\n8000")), font(BDF));
    let inked = font(BDF.replace("40\n00\n40\n80", "41\n00\n4080\n80")).unwrap();
    assert_eq!(inked.font(), font(BDF).unwrap().font());
    assert!(inked.warnings()[0].contains("glyph \"jay\": its bitmap is wider than its BBX"));
}

#[test]
fn only_takes_the_given_characters_and_names_those_it_lacks() {
    let file = Scratch::new(BDF);
    let loaded = FontSource::file(&file.0).only("jjЖ\n").load().unwrap();
    assert_eq!(['j', '?', 'é', ' '].map(|c| loaded.font().has_glyph(c)), [true, true, false, true]);
    assert_eq!(loaded.font().glyph_size().height, 5);
    assert!(loaded.warnings()[0].ends_with("it lacks 1 of the characters: \"Ж\""));
}

#[test]
fn codes_of_another_character_set_are_not_taken_for_unicode() {
    let loaded = font(BDF.replace("ISO10646", "KOI8")).unwrap();
    assert!(loaded.font().has_glyph('j') && !loaded.font().has_glyph('é'));
    assert!(loaded.warnings()[0].contains("\"KOI8-1\", so only ASCII was taken"));
    assert_eq!(font(BDF.replace("ISO10646", "iso8859")), font(BDF));
}

#[test]
fn a_second_glyph_for_a_character_gets_a_warning() {
    let loaded = font(blocks([65; 20].into_iter(), 8)).unwrap();
    assert!(loaded.warnings()[0].contains("two glyphs for 'A'"));
    assert!(loaded.warnings()[10].ends_with("and 9 more warnings"));
}

#[test]
fn a_bad_glyph_is_named() {
    for (from, to, cause) in [
        ("00\n40\n80", "00\n40", "glyph \"jay\": it has 3 rows, but its BBX says 4"),
        ("00\n40\n80", "00\n40\n80\n80", "glyph \"jay\": line 48: more rows"),
        ("00\n40\n80", "00\n4G\n80", "glyph \"jay\": line 46: 'G' is not a hexadecimal digit"),
        ("00\n40\n80\nENDCHAR", "00\n40\n80", "glyph \"jay\": line 48: ENDCHAR is missing"),
        ("BBX 2 4", "BBX 9 4", "glyph \"jay\": line 44: the row is too short for 9 pixels"),
        ("BBX 2 4 -1 -1", "BBX 2 4", "glyph \"jay\": line 42: BBX needs 4 whole number(s)"),
        ("BBX 2 4", "BBX 2000000000 4", "glyph \"jay\": BBX 2000000000 4 -1 -1 is out of range"),
        ("BBX 2 4", "BBX 2 -4", "glyph \"jay\": BBX 2 -4 -1 -1 is out of range"),
        ("ENCODING 106", "", "glyph \"jay\": it has no ENCODING"),
        ("DWIDTH 4", "DWIDTH -4", "glyph 'é' has width 3, offset 0 and advance -4"),
        ("STARTCHAR jay", "", "line 40: ENCODING has no STARTCHAR"),
        ("FONT_ASCENT 4", "FONT_ASCENT 300", "301 rows high"),
        ("ENDCHAR\nENDFONT", "", "glyph \"unencoded\": the file is cut short"),
    ] {
        assert_refused(font(BDF.replace(from, to)), cause);
    }
}

#[test]
fn other_kinds_of_font_get_a_way_to_convert_them() {
    assert_refused(font(b"wOF2\0\x01"), "use its TTF or OTF");
    assert_refused(font(b"\x1F\x8B\x08\0"), "gunzip");
    assert_refused(font(b"\x01fcp\0\0"), "pcf2bdf");
    assert_refused(font(FLAG_XBM), "not a BDF");
    assert_refused(font("STARTFONT 2.1\nENDFONT"), "no glyph has any ink");
}

#[test]
fn a_font_too_large_passes_with_only() {
    let file = Scratch::new(blocks(33..133, 240));
    assert_refused(FontSource::file(&file.0).load(), "over 512 KiB; choose characters with `only`");
    assert_eq!(FontSource::file(&file.0).only("A").load().unwrap().font().glyph_size().width, 240);
}
