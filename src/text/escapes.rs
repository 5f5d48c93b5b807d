//! Telling a terminal's escape sequences from text.

const ESC: char = '\x1B';
const BEL: char = '\x07';

/// How far into an escape sequence the text is, by the syntax of ECMA-48.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Escape {
    Outside,
    Begun,
    /// Before the last character of a short sequence, such as `ESC ( B`.
    Intermediate,
    /// After `ESC [`, as for colours.
    Control,
    /// In a string, such as a window's title or a link. `ESC \` ends it as any short sequence would.
    String,
}

impl Escape {
    /// Moves on by `character`, and returns whether it is part of a sequence. A line break ends any
    /// sequence, so one that was cut short cannot swallow the rest of a log.
    pub(crate) fn takes(&mut self, character: char) -> bool {
        let (next, taken) = match (*self, character) {
            (_, ESC) => (Self::Begun, true),
            (Self::Outside, _) | (_, '\n' | '\r') => (Self::Outside, false),
            (Self::String, BEL) => (Self::Outside, true),
            (Self::String, _) | (Self::Begun, ']' | 'P' | 'X' | '^' | '_') => (Self::String, true),
            (Self::Begun, '[') | (Self::Control, ' '..='?') => (Self::Control, true),
            (_, ' '..='/') => (Self::Intermediate, true),
            (_, last) => (Self::Outside, matches!(last, '0'..='~')),
        };
        *self = next;
        taken
    }
}
