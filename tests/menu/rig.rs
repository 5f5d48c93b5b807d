//! A menu on a character panel, worked by a letter for each input.

use newhaven_lcd::CENTRAL_EUROPEAN;
use newhaven_lcd::menu::{Event, Input, Menu, Page};
use newhaven_lcd::panel::{Ascii, Cells, CharacterPanel};
use newhaven_lcd::sim::Simulator;

use crate::panels::{Characters, characters};

pub type Small = Ascii<Cells<16, 2>>;
pub type Tall = Ascii<Cells<16, 4>>;

pub fn input(letter: char) -> Option<Input> {
    match letter {
        'n' => Some(Input::Next),
        'p' => Some(Input::Previous),
        's' => Some(Input::Select),
        'b' => Some(Input::Back),
        'c' => Some(Input::Close),
        '.' => None,
        _ => panic!("no input is called {letter}"),
    }
}

pub struct Rig<P: CharacterPanel, T> {
    pub sim: Simulator,
    pub lcd: Characters<P>,
    pub menu: Menu,
    pub state: T,
    list: fn(&mut Page, &mut T),
}

impl<P: CharacterPanel, T> Rig<P, T> {
    pub fn new(state: T, list: fn(&mut Page, &mut T)) -> Self {
        let (sim, lcd) = characters();
        Self { sim, lcd, menu: Menu::new(), state, list }
    }

    pub fn with(self, menu: Menu) -> Self {
        Self { menu, ..self }
    }

    /// Returns the events.
    pub fn press(&mut self, letters: &str) -> Vec<Event> {
        let update = |letter| {
            self.menu
                .update(&mut self.lcd, input(letter), |page| (self.list)(page, &mut self.state))
        };
        letters.chars().filter_map(update).collect()
    }

    /// The rows after `letters`, less their trailing blanks.
    pub fn after(&mut self, letters: &str) -> Vec<String> {
        self.press(letters);
        self.lcd.flush().unwrap();
        self.sim.text_with(&[CENTRAL_EUROPEAN]).lines().map(|row| row.trim_end().into()).collect()
    }
}
