//! What may stand in for a character. No I/O.
//!
//! Every text path follows one rule. It takes the first of [`stand_ins`] for which it has one of
//! the [`twins`], and otherwise shows one `?`.

mod accent_table;
mod accents;
mod case;
mod cells;
mod kana;
mod line_breaks;
mod look_alikes;
mod stand_ins;
pub(crate) mod table;
#[cfg(test)]
mod tests;
mod width;

pub(crate) use accents::compose;
pub(crate) use cells::*;
pub(crate) use kana::split_voiced;
pub(crate) use line_breaks::{SOFT_HYPHEN, breaks_between_words, breaks_within_word, is_space};
pub(crate) use look_alikes::twins;
pub(crate) use stand_ins::stand_ins;
pub(crate) use width::is_zero_width;
