//! A menu that stores no items. Each call runs the program's code a few times, as passes: to find
//! the highlighted item, to hand it an input, and to draw.

mod item;
mod item_row;
mod page;
mod setting;
mod state;
mod survey;
mod view;

use item::{Delivery, ItemVisitor};
pub use page::{NumberItem, Page, Words};
pub use setting::Setting;
pub use state::{Event, Input};
use state::{LEVELS, Mode, Options, State};
use survey::Survey;
use view::PageView;

use crate::text::Screen;

/// A settings menu for any [`Screen`]. It holds only where the user is, in 32 bytes.
///
/// ```
/// use newhaven_lcd::menu::{Event, Input, Menu, Page};
///
/// struct Settings { tenths: i16, beep: bool }
///
/// fn items(page: &mut Page, settings: &mut Settings) {
///     page.number("Target", &mut settings.tenths, 50..=300).step(5).decimals(1).unit("°C");
///     page.switch("Beep", &mut settings.beep);
/// }
///
/// # use newhaven_lcd::{Lcd1602, bus::Backpack, panel::Cells, sim::*};
/// # let sim = Simulator::new(Module::character::<Cells<16, 2>>(), Wiring::Backpack).unwrap();
/// # let mut lcd = Lcd1602::new(Backpack::new(sim.i2c(), 0x27, sim.delay()));
/// let (mut menu, mut settings) = (Menu::new(), Settings { tenths: 210, beep: true });
/// let events = [Input::Select, Input::Next, Input::Select]
///     .map(|input| menu.update(&mut lcd, Some(input), |page| items(page, &mut settings)));
/// assert_eq!(events, [None, Some(Event::Changed), Some(Event::Committed)]);
/// assert_eq!(settings.tenths, 215);
/// # lcd.init().unwrap();
/// assert!(sim.text().starts_with(">Target  21.5°C"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Menu {
    state: State,
}

type List<'a> = dyn FnMut(&mut Page<'_>) + 'a;

impl Menu {
    /// A menu at its first item, for a knob: [`Input::Next`] raises a value.
    pub const fn new() -> Self {
        Self { state: State::new(Options::empty()) }
    }

    const fn with(mut self, options: Options) -> Self {
        self.state.options = self.state.options.union(options);
        self
    }

    /// For an Up key as [`Input::Previous`] and a Down key as [`Input::Next`]: Up then raises a number.
    #[must_use]
    pub const fn with_up_down_keys(self) -> Self {
        self.with(Options::PREVIOUS_RAISES)
    }

    /// For [`Input::Next`] and [`Input::Select`] alone: lists wrap round, and so do numbers.
    #[must_use]
    pub const fn with_two_keys(self) -> Self {
        self.with(Options::LISTS_WRAP.union(Options::NUMBERS_WRAP))
    }

    /// Goes on from the last item to the first and back, and so in a choice. Numbers still stop.
    #[must_use]
    pub const fn with_wrapping(self) -> Self {
        self.with(Options::LISTS_WRAP)
    }

    /// Leaves out the top page's Back, for a product that shows nothing but its menu.
    #[must_use]
    pub const fn without_exit(self) -> Self {
        self.with(Options::ALWAYS_OPEN)
    }

    /// Takes an input, if there is one, and draws all of `screen`. `list` lists the top page's
    /// items. Flush afterwards.
    pub fn update(
        &mut self,
        screen: &mut dyn Screen,
        input: Option<Input>,
        mut list: impl FnMut(&mut Page<'_>),
    ) -> Option<Event> {
        let event = self.handle_with(input, &mut list);
        self.draw_with(screen, &mut list);
        event
    }

    /// The first half of [`update`](Self::update): takes an input, and draws nothing.
    pub fn handle(
        &mut self,
        input: Option<Input>,
        mut list: impl FnMut(&mut Page<'_>),
    ) -> Option<Event> {
        self.handle_with(input, &mut list)
    }

    /// The second half: draws, and changes no variable. In strip mode, call [`handle`](Self::handle)
    /// once, and this inside `render`.
    pub fn draw(&mut self, screen: &mut dyn Screen, mut list: impl FnMut(&mut Page<'_>)) {
        self.draw_with(screen, &mut list);
    }

    /// Tells the menu that time has passed. With that, a long label runs while it is highlighted, a
    /// label and a value that can't share a row take turns, and quick inputs take longer steps
    /// through a long range.
    pub fn advance_ms(&mut self, ms: u32) {
        let ms = ms.try_into().unwrap_or(u16::MAX);
        self.state.idle_ms = self.state.idle_ms.saturating_add(ms);
    }

    /// The time since the last input, for a timeout. It stops at 65,535.
    pub fn idle_ms(&self) -> u32 {
        self.state.idle_ms.into()
    }

    /// Whether a variable is being edited, and so may yet go back to its old value.
    pub fn is_editing(&self) -> bool {
        matches!(self.state.mode, Mode::Editing { .. })
    }

    fn handle_with(&mut self, input: Option<Input>, list: &mut List<'_>) -> Option<Event> {
        let was_editing = self.is_editing();
        let (found, is_still_open) = find_highlight(&mut self.state, list);
        // An input that was meant for an item that has gone must not reach another.
        if !is_still_open && input != Some(Input::Close) {
            // The variable of an edit is out of reach, so it keeps the value that it has.
            return was_editing.then_some(Event::Committed);
        }
        let before = self.state;
        let (order, event) = self.state.obey(input?, &found);
        if let Some(order) = order {
            run(&before, before.level(), &mut Delivery(found.index, order), list);
        }
        event
    }

    fn draw_with(&mut self, screen: &mut dyn Screen, list: &mut List<'_>) {
        let mut state = self.state;
        let (found, is_still_open) = find_highlight(&mut state, list);
        let mut view = PageView::new(screen.row(0).pen.medium, &state, &found);
        run(&state, state.level(), &mut view, list);
        state.rows[state.level()] = view.finish();
        // Otherwise it is for `handle` to find that out, and to tell of an edit that ends.
        if is_still_open {
            self.state = state;
        }
    }
}

impl Default for Menu {
    fn default() -> Self {
        Self::new()
    }
}

/// Follows the highlight of each level, from the top page down. Returns the survey of the page on
/// show, and whether all that was open is still there.
fn find_highlight(state: &mut State, list: &mut List<'_>) -> (Survey, bool) {
    let mut level = 0;
    loop {
        let mut found =
            Survey::new(state.highlights[level % LEVELS], state.fingerprints[level % LEVELS]);
        run(state, level, &mut found, list);
        let is_still_open = state.follow(level, &found);
        if level == state.level() {
            return (found, is_still_open);
        }
        level += 1;
    }
}

/// Runs `pass` over the open page of `level`.
fn run(state: &State, level: usize, pass: &mut dyn ItemVisitor, list: &mut List<'_>) {
    let question = match state.mode {
        Mode::Asking { is_yes } => Some((state.highlights[state.level()], is_yes)),
        _ => None,
    };
    let mut page = Page::new(pass, &state.highlights[..level % LEVELS], question);
    list(&mut page);
    if !state.options.contains(Options::ALWAYS_OPEN) {
        page.back();
    }
}
