//! Lists and variables that the program changes while they are on show.

use newhaven_lcd::menu::Event::{Changed, Committed};
use newhaven_lcd::menu::Page;

use crate::panels::bytes_sent;
use crate::rig::{Rig, Small, Tall};

type Files = Vec<&'static str>;

fn files(page: &mut Page, files: &mut Files) {
    files.retain(|file| !page.confirmed(file));
}

#[test]
fn a_list_that_shrinks_clamps_highlight_and_scroll_at_once() {
    let mut rig = Rig::<Tall, Files>::new("a b c d e f g".split(' ').collect(), files);
    assert_eq!(rig.after("nnnnnn")[3], ">g             v");
    rig.state.truncate(1);
    assert_eq!(rig.after("."), [" a", ">Back", "", ""]);
}

#[test]
fn an_action_that_removes_its_own_item_is_drawn_without_it() {
    let mut rig = Rig::<Tall, Files>::new(vec!["a", "b", "c"], files);
    assert_eq!(rig.after("nsns"), [" a", ">c", " Back", ""]);
}

#[test]
fn a_yes_follows_its_item_and_never_reaches_another() {
    let mut rig = Rig::<Tall, Files>::new(vec!["a", "b", "c", "d"], files);
    rig.press("nsn");
    rig.state.remove(0);
    rig.press("s");
    assert_eq!(rig.state, ["c", "d"]);
    rig.press("sn");
    rig.state[0] = "new";
    rig.press("s");
    assert_eq!(rig.state, ["new", "d"]);
}

#[test]
fn an_edit_follows_its_item_and_ends_if_that_goes() {
    let mut rig = Rig::<Tall, _>::new(vec![("a", 1u8), ("b", 2), ("c", 3)], |page, items| {
        items.iter_mut().for_each(|(label, value)| _ = page.number(label, value, 0..=9));
    });
    rig.press("nsn");
    rig.state.remove(0);
    rig.press("nb");
    assert_eq!(rig.state, [("b", 2), ("c", 3)]);
    rig.press("sn");
    rig.state.remove(0);
    assert_eq!((rig.press("b"), &rig.state[..]), (vec![Committed], &[("c", 3)][..]));
}

#[test]
fn a_language_can_be_chosen_although_it_changes_every_label() {
    let mut rig = Rig::<Small, _>::new(0usize, |page, language| {
        let [more, label] = [["More", "Language"], ["Mehr", "Sprache"]][*language];
        page.submenu(more, |page| page.choice(label, language, &["en", "de"]));
    });
    assert_eq!(rig.press("ssn"), [Changed]);
    assert_eq!(rig.after(".")[0], " Sprache    [de]");
    assert_eq!((rig.after("b").remove(0), rig.state), (">Language     en".into(), 0));
}

#[test]
fn an_open_submenu_stays_open_as_items_come_and_closes_if_it_goes() {
    let mut rig = Rig::<Small, Files>::new(vec!["a", "b"], |page, rooms| {
        rooms.iter().for_each(|room| page.submenu(room, |page| page.text("In", room)));
    });
    rig.press("s");
    rig.state.insert(0, "new");
    assert_eq!(rig.after(".")[0], ">In            a");
    rig.state.remove(1);
    assert_eq!(rig.after("."), [">b            >^", " Back"]);
}

#[test]
fn a_value_that_the_program_changes_appears_and_only_that_is_sent() {
    let mut rig = Rig::<Small, u8>::new(15, |page, level| _ = page.number("Level", level, 0..=99));
    rig.after(".");
    rig.state = 16;
    rig.press(".");
    assert_eq!(bytes_sent(&rig.sim, || rig.lcd.flush().unwrap()), 2);
    assert_eq!(rig.after(".")[0], ">Level        16");
}
