//! What may stand in for a character. No I/O.
//!
//! Every text path follows one rule, [`stand_in`], and shows one `?` where that finds nothing.

mod accent_table;
mod accents;
mod case;
mod kana;
mod line_breaks;
mod look_alikes;
mod stand_ins;
pub(crate) mod table;
#[cfg(test)]
mod tests;
mod width;

pub(crate) use accents::compose;
pub(crate) use kana::split_voiced;
pub(crate) use line_breaks::{SOFT_HYPHEN, breaks_between_words, breaks_within_word, is_space};
pub(crate) use look_alikes::{Twins, twins};
pub(crate) use stand_ins::{StandIn, spelled_in_two, stand_in};
pub(crate) use width::{Join, is_zero_width, join, skip_invisible};
