//! The driver of character modules. Each file imports only those that are listed before it.
//!
//! | Files | Their job |
//! |---|---|
//! | `cell`, `span`, `bank`, `pixels`, `glyphs` | the parts of what should be on show |
//! | `ram`, `slots` | the controller's RAM as it should be, and who gets its eight glyph slots |
//! | `wanted` | all that should be on show, and the position where text goes |
//! | `spelling`, `large`, `face`, `field` | from text to cells |
//! | `setup`, `pass`, `plan`, `flush` | from what is wanted to transfers |
//! | `lcd`, `text`, `rows`, `drawing` | the public type, and its calls that do no I/O |
//! | `io`, `reads` | its calls that do |
//!
//! Writing changes only `wanted`. A flush runs the family's script if that is due, and then a *pass*:
//! it turns the cells that were written into codes in `ram`, and sends the bytes that this changed.
//! A `CharacterFlush` asks each controller's `Plan` in turn, and a plan holds its `Pass`.
//!
//! | A `u8` called | Counts |
//! |---|---|
//! | `column`, `row` | on the screen |
//! | `index` | the cells of a `Bank`, which is in the order of the screen, whatever its shift |
//! | `ram_cell` | the controller's cells, which its own `line_shift` moves under the screen |
//! | `place` | the bytes of `Ram`: the glyphs' rows, and then the RAM cells |
//! | `address` | as the controller's instruction does |

mod bank;
mod cell;
mod drawing;
mod face;
mod field;
mod flush;
mod glyphs;
mod io;
mod large;
mod lcd;
mod pass;
mod pixels;
mod plan;
mod ram;
mod reads;
mod rows;
mod setup;
mod slots;
mod span;
mod spelling;
mod text;
mod wanted;

pub use field::Field;
pub(crate) use io::UserCommand;
pub use lcd::CharacterLcd;
pub use text::AsciiWriter;
pub use wanted::Overflow;
