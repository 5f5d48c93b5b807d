//! The order in which other characters stand in for one that can't be had.

use super::accents::base_letter;
use super::case::other_case;
use super::kana::half_width;
use super::look_alikes::commoner;

/// `character` and its other case, then the same for each plainer character in turn.
pub(crate) fn stand_ins(character: char) -> impl Iterator<Item = char> {
    StandIns { character: character.into(), step: Step::Itself }
}

struct StandIns {
    character: u32,
    step: Step,
}

#[derive(Clone, Copy)]
enum Step {
    Itself,
    OtherCase,
    Plainer,
}

impl Iterator for StandIns {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        let (character, step) = (self.character, self.step);
        if let Step::OtherCase = step {
            if let Some(other) = other_case(character) {
                self.step = Step::Plainer;
                return char::from_u32(other);
            }
        }
        if !matches!(step, Step::Itself) {
            self.character = base_letter(character)
                .or_else(|| commoner(character))
                .or_else(|| half_width(character))?;
        }
        self.step = Step::OtherCase;
        char::from_u32(self.character)
    }
}
