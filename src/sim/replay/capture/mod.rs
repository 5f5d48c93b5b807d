//! A file of any format, as a stream of levels.

mod csv;
mod csv_rows;
mod opening;
mod sigrok;
mod text;
mod vcd;
mod vcd_changes;
mod vcd_header;

use core::ops::ControlFlow;
use std::boxed::Box;
use std::format;
use std::io::{BufRead, Read, Seek};
use std::string::String;
use std::vec::Vec;

pub use opening::Opening;

use super::Error;
use crate::sim::wiring::Lines;
use text::Text;

const MAX_DAYS: u64 = 30;
const SALEAE_EXPORT: &str =
    "In Logic, choose File > Export Data, with the digital channels and CSV as the format.";

pub trait Input: Read + Seek {}

impl<T: Read + Seek> Input for T {}

/// One recorded signal.
pub struct Channel {
    pub name: String,
    /// The scopes around it in a VCD, each with a dot after it.
    pub scope: std::rc::Rc<str>,
    /// Channels with the same number are one signal under several names.
    pub signal: usize,
}

/// The signal that gives a line its level.
#[derive(Clone, Copy)]
pub struct Route {
    pub signal: usize,
    pub line: Lines,
}

/// The levels from a time onwards. They may be the same as before.
#[derive(Clone, Copy, Default)]
pub struct Step {
    pub time_ns: u64,
    /// The lines that are high or low.
    pub known: Lines,
    pub levels: Lines,
    /// The share of the file that has been read. It moves in large steps.
    pub progress: f32,
}

pub type Sink<'a> = dyn FnMut(Step) -> ControlFlow<()> + 'a;

trait Format {
    /// Reads the levels from the start, until the end or until the sink has had enough.
    fn scan(&mut self, routes: &[Route], sink: &mut Sink<'_>) -> Result<(), Error>;

    /// Whether the last scan ended in a way that a whole file seldom does.
    fn may_be_cut(&self) -> bool {
        false
    }
}

pub struct Capture<'a> {
    pub channels: Vec<Channel>,
    /// The time between samples, if the file states it.
    pub period_ns: Option<u64>,
    /// The unit of the file's times, rounded up.
    pub tick_ns: u64,
    /// The simulator wrote it, so changes that share a time are in their true order.
    pub is_exact: bool,
    /// How long before the file's time 0 its first levels are. The steps count from those.
    pub lead_ns: u64,
    /// A scan ends at this time.
    pub until_ns: u64,
    /// The last scan ended there, before the end of the file.
    pub was_stopped: bool,
    format: Box<dyn Format + 'a>,
}

impl<'a> Capture<'a> {
    fn new(channels: Vec<Channel>, format: Box<dyn Format + 'a>) -> Self {
        Self {
            channels,
            period_ns: None,
            tick_ns: 1,
            is_exact: false,
            lead_ns: 0,
            until_ns: u64::MAX,
            was_stopped: false,
            format,
        }
    }

    pub fn open(file: &'a mut dyn Input) -> Result<Self, Error> {
        let mut head = Vec::new();
        file.rewind()?;
        file.take(8).read_to_end(&mut head)?;
        match head.as_slice() {
            [] => Err(Error::Format("the file is empty".into())),
            [b'P', b'K', ..] => sigrok::open(file),
            [0x1F, 0x8B, ..] => Err(foreign("it is compressed with gzip, so unpack it first")),
            b"<SALEAE>" => Err(foreign(&format!("it is a Saleae binary export. {SALEAE_EXPORT}"))),
            _ => Self::open_text(Text::new(file)?),
        }
    }

    fn open_text(mut text: Text<'a>) -> Result<Self, Error> {
        text.restart()?;
        text.allowance = usize::MAX;
        match text.fill_buf()?.trim_ascii_start() {
            [] | [b'$', ..] | [b'M', b'E', b'T', b'A', ..] => vcd::open(text),
            _ => csv::open(text),
        }
    }

    pub fn scan(&mut self, routes: &[Route], sink: &mut Sink<'_>) -> Result<(), Error> {
        let (until_ns, mut last) = (self.until_ns, Step::default());
        self.was_stopped = false;
        self.format.scan(routes, &mut |step| {
            if step.time_ns <= until_ns {
                last = step;
                return sink(step);
            }
            self.was_stopped = true;
            sink(Step { time_ns: until_ns, progress: 1.0, ..last })?;
            ControlFlow::Break(())
        })
    }

    pub fn may_be_cut(&self) -> bool {
        !self.was_stopped && self.format.may_be_cut()
    }
}

fn foreign(reason: &str) -> Error {
    Error::Format(format!("this is neither a sigrok session (.sr) nor a VCD nor a CSV: {reason}"))
}

fn within_time_limit(time_ns: u128) -> Result<u64, Error> {
    let time_ns = u64::try_from(time_ns).ok().filter(|&ns| ns <= MAX_DAYS * 86_400_000_000_000);
    time_ns
        .ok_or_else(|| Error::Format(format!("the capture is past the limit of {MAX_DAYS} days")))
}

/// A rate as sigrok writes it, such as `1.5 MHz`.
fn parse_hz(text: &str) -> Option<u64> {
    let text = text.trim().to_lowercase();
    let text = text.trim_end_matches("hz");
    let number = text.trim_end_matches(['k', 'm', 'g']);
    let factor = match &text[number.len()..] {
        "" => 1.0,
        "k" => 1e3,
        "m" => 1e6,
        "g" => 1e9,
        _ => return None,
    };
    let hz = number.trim().parse::<f64>().ok()? * factor;
    (1.0..=1e12).contains(&hz).then_some(hz.round() as u64)
}

fn period_ns(hz: u64) -> u64 {
    1_000_000_000_u64.div_ceil(hz)
}
