//! Numbers, switches, choices and actions.

use newhaven_lcd::menu::Event::{Activated, Cancelled, Changed, Closed, Committed};
use newhaven_lcd::menu::{Menu, Page, Words};

use crate::rig::{Rig, Small};

fn level(page: &mut Page, level: &mut u8) {
    page.number("Level", level, 10..=20);
}

#[test]
fn a_value_stops_at_its_range_and_at_its_type_s() {
    let mut rig = Rig::<Small, _>::new((1u8, i32::MAX - 1, i8::MIN + 1, 0u32), |page, values| {
        page.number("A", &mut values.0, 0..=255).step(1000);
        page.number("B", &mut values.1, i32::MIN..=i32::MAX).step(7);
        page.number("C", &mut values.2, i8::MIN..=i8::MAX).step(u32::MAX);
        page.number("D", &mut values.3, 0..=u32::MAX).step(u32::MAX - 1);
    });
    assert_eq!(rig.after("sppsnsnns"), [" A            0", ">B   2147483647v"]);
    assert_eq!(rig.after("nsppsnsnns"), [" C         -128^", ">D   4294967295v"]);
    assert_eq!(rig.state, (0, i32::MAX, i8::MIN, u32::MAX));
}

#[test]
fn a_value_outside_its_range_is_shown_truly_until_a_step_brings_it_in() {
    for (start, key, limit) in [(200, "n", 20), (200, "p", 20), (3, "n", 10), (3, "p", 10)] {
        let mut rig = Rig::<Small, u8>::new(start, level);
        assert_eq!(rig.after("ss")[0], format!(">Level{start:>10}"));
        rig.press(&format!("s{key}"));
        assert_eq!(rig.state, limit);
        rig.press("b");
        assert_eq!(rig.state, start);
    }
}

#[test]
fn an_empty_range_or_list_of_names_changes_nothing() {
    let mut rig = Rig::<Small, _>::new((5u8, 0usize, -1i8), |page, values| {
        #[expect(clippy::reversed_empty_ranges, reason = "a program may work one out")]
        page.number("A", &mut values.0, 9..=0);
        page.choice("B", &mut values.1, &[]);
        page.choice("C", &mut values.2, &[]);
    });
    assert_eq!((rig.press("snpsnsnpsnsnps"), rig.state), (vec![], (5, 0, -1)));
}

#[test]
fn back_restores_a_value_that_was_applied_live() {
    let mut rig = Rig::<Small, u8>::new(15, level);
    assert_eq!(
        (rig.press("snn"), rig.state, rig.menu.is_editing()),
        (vec![Changed, Changed], 17, true)
    );
    assert_eq!(rig.after(".")[0], " Level      [17]");
    assert_eq!((rig.press("b"), rig.state, rig.menu.is_editing()), (vec![Cancelled], 15, false));
}

#[test]
fn a_change_is_committed_once_and_only_if_it_is_one() {
    let mut rig = Rig::<Small, u8>::new(19, level);
    assert_eq!(rig.press("snnns"), [Changed, Committed]);
    assert_eq!(rig.press("spns"), [Changed, Changed]);
}

#[test]
fn closing_in_mid_edit_leaves_nothing_of_it() {
    let mut rig = Rig::<Small, u8>::new(15, |page, value| {
        page.text("Model", "T1");
        page.submenu("More", |page| level(page, value));
    });
    let start = rig.after(".");
    assert_eq!(rig.press("nssnnc"), [Changed, Changed, Closed]);
    assert_eq!((rig.state, rig.after("."), rig.menu.is_editing()), (15, start, false));
}

#[test]
fn quick_inputs_take_bounded_longer_steps_and_slow_ones_single_steps() {
    let steps = |ms_apart: u32, keys: &str, highest: u16| {
        let mut rig = Rig::<Small, _>::new((0u16, highest), |page, (value, highest)| {
            page.number("Speed", value, 0..=*highest);
        });
        rig.press("s");
        let step = |key: char| {
            let before = rig.state.0;
            rig.menu.advance_ms(ms_apart);
            rig.press(&key.to_string());
            rig.state.0.abs_diff(before)
        };
        let mut steps: Vec<u16> = keys.chars().map(step).collect();
        steps.dedup();
        steps
    };
    let up = "n".repeat(60);
    assert_eq!(steps(30, &(up.clone() + "pp"), 9_000), [1, 10, 100, 1]);
    assert_eq!(steps(30, &up, 100), [1]);
    assert_eq!(steps(200, &up, 9_000), [1]);
    assert_eq!(steps(0, &up, 9_000), [1], "a program that tells no time");
}

#[test]
fn quick_inputs_stay_within_the_longest_step_allowed() {
    for (max_step, expected) in [(0, 40), (9, 40), (10, 7 + 330), (100, 7 + 80 + 2_500)] {
        let mut rig = Rig::<Small, _>::new((0u16, max_step), |page, (value, max_step)| {
            page.number("Volts", value, 0..=9_000).max_step(*max_step);
        });
        rig.press("s");
        for _ in 0..40 {
            rig.menu.advance_ms(30);
            rig.press("n");
        }
        assert_eq!(rig.state.0, expected);
    }
}

#[test]
fn a_switch_flips_and_a_choice_is_edited() {
    let mut rig = Rig::<Small, _>::new((false, 7u8), |page, (beep, mode)| {
        page.switch("Beep", beep);
        page.choice("Mode", mode, &["Auto", "Eco"]);
    });
    assert_eq!(rig.press("s"), [Committed]);
    assert_eq!(rig.after("n"), [" Beep        On", ">Mode         ?v"]);
    assert_eq!(rig.after("snpp")[1], " Mode    [Auto]v");
    assert_eq!((rig.press("nns"), rig.state), (vec![Changed, Committed], (true, 1)));
}

#[test]
fn an_action_runs_once_and_a_question_only_after_a_yes() {
    let mut rig = Rig::<Small, _>::new([0, 0], |page, runs| {
        page.words(&Words { back: "Wróć", yes: "Tak", no: "Nie", on: "", off: "" });
        runs[0] += u8::from(page.action("Start"));
        runs[1] += u8::from(page.confirmed("Reset"));
    });
    assert_eq!(rig.after("s.ns")[1], " Reset    [Nie]v");
    assert_eq!(rig.after("ssn")[1], " Reset    [Tak]v");
    rig.press("bsnpssnc");
    assert_eq!(rig.state, [1, 0]);
    assert_eq!(rig.press("nsns.."), [Activated]);
    assert_eq!(rig.state, [1, 1]);
}

#[test]
fn an_up_key_raises_a_number() {
    let mut rig = Rig::<Small, u8>::new(15, level).with(Menu::new().with_up_down_keys());
    rig.press("spps");
    assert_eq!(rig.state, 17);
}

#[test]
fn a_number_takes_its_options() {
    let mut rig = Rig::<Small, _>::new(5i16, |page, value| {
        page.number("Trim", value, -50..=50)
            .step(5)
            .decimals(1)
            .digits(2)
            .point(',')
            .plus()
            .unit("K");
    });
    assert_eq!(rig.after("sns")[0], ">Trim     +01,0K");
}
