//! The highlight, scrolling and submenus.

use newhaven_lcd::menu::Event::Closed;
use newhaven_lcd::menu::{Menu, Page};

use crate::rig::{Rig, Small, Tall};

fn notes(page: &mut Page, labels: &str) {
    labels.split_whitespace().for_each(|label| page.text(label, ""));
}

fn nested(page: &mut Page, level: &mut u8) {
    notes(page, "a b c d");
    page.submenu("One", |page| {
        notes(page, "e f g");
        page.submenu("Two", |page| {
            page.title("Second");
            page.number("Level", level, 0..=2);
        });
        notes(page, "h");
    });
    notes(page, "i");
}

#[test]
fn back_from_two_levels_down_restores_each_highlight_and_scroll() {
    let mut rig = Rig::<Tall, u8>::new(0, nested);
    let top = rig.after("nnnnnnpp");
    assert_eq!(top, [" d             ^", ">One          >", " i", " Back"]);
    let one = rig.after("snnnnp");
    assert_eq!(one, ["      One", " g             ^", ">Two          >", " h             v"]);
    assert_eq!(rig.after("s"), ["     Second", ">Level         0", " Back", ""]);
    assert_eq!((rig.after("b"), rig.after("b")), (one, top));
    assert_eq!(rig.press("b"), [Closed]);
}

#[test]
fn a_knob_with_one_button_reaches_everything_and_back() {
    let mut rig = Rig::<Small, u8>::new(0, nested);
    rig.press("nnnnsnnnssnns");
    assert_eq!(rig.state, 2);
    assert_eq!(rig.press("nsnnnnsnnnns"), [Closed]);
}

#[test]
fn two_keys_wrap_lists_and_numbers() {
    let mut rig = Rig::<Small, u8>::new(2, nested).with(Menu::new().with_two_keys());
    assert_eq!(rig.after("nnnnnnn")[0], ">a");
    rig.press("nnnnsnnnssnns");
    assert_eq!(rig.state, 1);
}

#[test]
fn wrapping_is_an_option_and_leaves_numbers_alone() {
    assert_eq!(Rig::<Small, u8>::new(0, nested).after("p")[0], ">a");
    let mut rig = Rig::<Small, u8>::new(2, nested).with(Menu::new().with_wrapping());
    assert_eq!(rig.after("p"), [" i             ^", ">Back"]);
    rig.press("ppsnnnssns");
    assert_eq!(rig.state, 2);
}

#[test]
fn a_submenu_with_no_item_or_one_draws_and_can_be_left() {
    let mut rig = Rig::<Tall, _>::new((), |page, ()| {
        page.submenu("None", |_| {});
        page.submenu("One", |page| notes(page, "a"));
    });
    assert_eq!(rig.after("snp"), ["      None", ">Back", "", ""]);
    assert_eq!(rig.after("sns"), ["      One", ">a", " Back", ""]);
    assert_eq!(rig.after("b")[1], ">One           >");
}

#[test]
fn a_menu_without_an_exit_stays_open_even_with_no_item() {
    let mut rig = Rig::<Small, _>::new((), |_, ()| {}).with(Menu::new().without_exit());
    assert_eq!((rig.press("npsb"), rig.after(".")), (vec![], vec![String::new(); 2]));
}

#[test]
fn a_fourth_submenu_does_not_open() {
    fn endless(page: &mut Page, depth: u8) {
        page.submenu(&depth.to_string(), |page| endless(page, depth + 1));
    }
    let mut rig = Rig::<Small, _>::new((), |page, ()| endless(page, 0));
    assert_eq!(rig.after("sssss")[0], ">3             >");
    assert_eq!(rig.press("bbbb"), [Closed]);
}

#[test]
fn its_state_takes_32_bytes() {
    assert!(size_of::<Menu>() <= 32);
}
