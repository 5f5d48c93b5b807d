//! Random input on trees that change on the way, against a model that knows each item by its name.

use embedded_graphics::pixelcolor::BinaryColor::On;
use embedded_graphics::prelude::*;
use fastrand::Rng;
use newhaven_lcd::menu::{Event, Input, Menu, Page};
use newhaven_lcd::panel::{Ascii, Cells};
use newhaven_lcd::{Canvas, DIGITS_24, FONT_5X7, FONT_SANS, Rotation, Screen};

use crate::panels::*;

#[derive(Clone, Debug, PartialEq)]
enum Kind {
    Number { value: i16, limit: i16, step: i16 },
    Switch(bool),
    Choice(u8),
    Action(u32),
    Question(u32),
    Submenu(Vec<Node>),
}

#[derive(Clone, Debug, PartialEq)]
struct Node(String, Kind);

fn node(rng: &mut Rng, names: &mut u32, depth: u8) -> Node {
    *names += 1;
    let name = format!("i{names}");
    let kind = match rng.u8(..if depth < 3 { 7 } else { 5 }) {
        0 => Kind::Number { value: 0, limit: rng.i16(0..20), step: rng.i16(1..9) },
        1 => Kind::Switch(false),
        2 => Kind::Choice(0),
        3 => Kind::Action(0),
        4 => Kind::Question(0),
        _ => Kind::Submenu((0..rng.u8(..6)).map(|_| node(rng, names, depth + 1)).collect()),
    };
    Node(name, kind)
}

fn list(page: &mut Page, nodes: &mut [Node]) {
    for Node(name, kind) in nodes {
        match kind {
            Kind::Number { value, limit, step } => {
                _ = page.number(name, value, -*limit..=*limit).step(*step as u32)
            }
            Kind::Switch(is_on) => page.switch(name, is_on),
            Kind::Choice(index) => page.choice(name, index, &["a", "b", "c"]),
            Kind::Action(runs) => *runs += u32::from(page.action(name)),
            Kind::Question(runs) => *runs += u32::from(page.confirmed(name)),
            Kind::Submenu(nodes) => page.submenu(name, |page| list(page, nodes)),
        }
    }
}

fn page_at<'a>(nodes: &'a mut Vec<Node>, path: &[usize]) -> &'a mut Vec<Node> {
    let Some((&first, rest)) = path.split_first() else { return nodes };
    let Kind::Submenu(inner) = &mut nodes[first].1 else {
        panic!("the path leads through an item")
    };
    page_at(inner, rest)
}

struct Model {
    tree: Vec<Node>,
    /// The open submenus.
    path: Vec<usize>,
    /// One past the last item is Back.
    highlight: usize,
    /// The item as it was when its edit began.
    old: Option<Kind>,
    answer: Option<bool>,
}

impl Model {
    fn obey(&mut self, input: Input) -> Option<Event> {
        let page = page_at(&mut self.tree, &self.path);
        let (count, item) = (page.len(), page.get_mut(self.highlight).map(|node| &mut node.1));
        let way = i16::from(input == Input::Next) - i16::from(input == Input::Previous);
        let mut event = None;
        match (item, self.old.take(), self.answer.take()) {
            (Some(item), Some(old), _) if way != 0 => {
                let before = item.clone();
                match item {
                    Kind::Number { value, limit, step } => {
                        *value = (*value + way * *step).clamp(-*limit, *limit)
                    }
                    Kind::Choice(index) => *index = (i16::from(*index) + way).clamp(0, 2) as u8,
                    _ => unreachable!(),
                }
                (self.old, event) = (Some(old), (*item != before).then_some(Event::Changed));
            }
            (Some(item), Some(old), _) if input == Input::Select => {
                event = (*item != old).then_some(Event::Committed)
            }
            (Some(item), Some(old), _) => (*item, event) = (old, Some(Event::Cancelled)),
            (_, _, Some(_)) if way != 0 => self.answer = Some(way > 0),
            (Some(Kind::Question(runs)), _, Some(true)) if input == Input::Select => {
                (*runs, event) = (*runs + 1, Some(Event::Activated))
            }
            (_, _, Some(_)) => {}
            _ if way != 0 => {
                self.highlight = self.highlight.saturating_add_signed(way.into()).min(count)
            }
            (Some(item), ..) if input == Input::Select => match item {
                Kind::Number { .. } | Kind::Choice(_) => self.old = Some(item.clone()),
                Kind::Switch(is_on) => (*is_on, event) = (!*is_on, Some(Event::Committed)),
                Kind::Action(runs) => (*runs, event) = (*runs + 1, Some(Event::Activated)),
                Kind::Question(_) => self.answer = Some(false),
                Kind::Submenu(_) => self.path.push(std::mem::take(&mut self.highlight)),
            },
            _ => match self.path.pop() {
                Some(index) => self.highlight = index,
                None => (self.highlight, event) = (0, Some(Event::Closed)),
            },
        }
        if input == Input::Close {
            (self.path, self.highlight, event) = (Vec::new(), 0, Some(Event::Closed));
        }
        event
    }

    /// Adds or removes an item on one of the open pages. Returns the event that this leads to.
    fn change(&mut self, rng: &mut Rng, names: &mut u32) -> Option<Event> {
        let level = rng.usize(..=self.path.len());
        let page = page_at(&mut self.tree, &self.path[..level]);
        let open = self.path.get_mut(level).unwrap_or(&mut self.highlight);
        if page.is_empty() || rng.bool() {
            let index = rng.usize(..=page.len());
            page.insert(index, node(rng, names, level as u8));
            *open += usize::from(index <= *open);
            return None;
        }
        let index = rng.usize(..page.len());
        page.remove(index);
        if index != *open {
            *open -= usize::from(index < *open);
            return None;
        }
        self.path.truncate(level);
        (self.highlight, self.answer) = (index, None);
        self.old.take().map(|_| Event::Committed)
    }

    fn highlighted(&mut self) -> String {
        page_at(&mut self.tree, &self.path)
            .get(self.highlight)
            .map_or("Back".into(), |node| node.0.clone())
    }
}

#[test]
fn every_kind_of_panel_keeps_to_the_model() {
    let inputs = [
        Input::Next,
        Input::Next,
        Input::Next,
        Input::Previous,
        Input::Select,
        Input::Select,
        Input::Select,
        Input::Back,
    ];
    for seed in 0..12 {
        let (rng, names) = (&mut Rng::with_seed(seed), &mut 0);
        let tree: Vec<Node> = (0..8).map(|_| node(rng, names, 0)).collect();
        let mut model = Model { tree, path: Vec::new(), highlight: 0, old: None, answer: None };
        let ((sim, mut tall), (_, mut tiny), (_, mut pixels)) =
            (characters::<Ascii<Cells<20, 4>>>(), characters::<Cells<8, 1>>(), graphic());
        let font = [&FONT_SANS, &FONT_5X7, &DIGITS_24][seed as usize % 3];
        pixels.set_rotation(if seed % 2 == 0 { Rotation::Deg0 } else { Rotation::Deg90 });
        let mut menus = [(); 3].map(|()| Menu::new());
        for step in 0..300 {
            let input = match rng.u8(..40) {
                _ if step == 0 => None,
                0 => Some(Input::Close),
                1..6 => None,
                _ => rng.choice(inputs),
            };
            let mut before = model.tree.clone();
            let event = match input {
                Some(input) => model.obey(input),
                None if step == 0 => None,
                None => {
                    let event = model.change(rng, names);
                    before = model.tree.clone();
                    event
                }
            };
            let screens: [&mut dyn Screen; 3] = [&mut tall, &mut tiny, &mut pixels.text_rows(font)];
            for (screen, menu) in screens.into_iter().zip(&mut menus) {
                let mut tree = before.clone();
                let found = menu.update(screen, input, |page| list(page, &mut tree));
                assert_eq!((found, &tree), (event, &model.tree), "seed {seed}, step {step}");
            }

            tall.flush().unwrap();
            let (shown, name) = (sim.text(), model.highlighted());
            let marked = Vec::from_iter(
                shown.lines().filter(|row| row.starts_with('>') || row.contains('[')),
            );
            assert!(
                marked.len() == 1 && marked[0][1..].split(' ').next() == Some(&name),
                "{name}:\n{shown}"
            );
            let at_rest = lit_by(|lcd| {
                lcd.set_rotation(pixels.rotation());
                menus[2].draw(&mut lcd.text_rows(font), |page| list(page, &mut model.tree));
            });
            assert_eq!(lit(&pixels), at_rest, "something of an earlier frame stays");
            // No glyph has a stroke as long as a row is high.
            let rows = 0..font.glyph_size().height as i32;
            let is_highlight =
                |at: &Point| rows.clone().all(|y| pixels.pixel(*at + Point::new(0, y)) == Some(On));
            let left_of_scroll_bar = |at: &&Point| at.x < pixels.size().width as i32 - 4;
            assert!(
                at_rest.iter().filter(left_of_scroll_bar).any(is_highlight),
                "seed {seed}, step {step}"
            );
        }
    }
}
