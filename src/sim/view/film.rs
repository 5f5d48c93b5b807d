//! Scenes as an animated GIF, written as they come.

use std::io::{self, BufWriter};

use gif::{DisposalMethod, Encoder, EncodingError, Frame, Repeat};

use super::Scene;
use super::photo::Photo;
use super::scene::BLINK_NS;
use crate::sim::Module;

/// A GIF counts in hundredths of a second.
const UNIT_NS: u64 = 10_000_000;
/// Browsers slow down any frame that is shorter.
pub const FRAME_NS: u64 = 2 * UNIT_NS;
/// The last frame stays for this long at least, before the loop starts again.
const LAST_FRAME_NS: u64 = 1_000_000_000;
/// A longer pause is cut short, so that the work follows the changes and not the time.
const LONGEST_PAUSE_NS: u64 = 60_000_000_000;

pub struct Film<W: io::Write> {
    encoder: Encoder<BufWriter<W>>,
    photo: Photo,
    /// What the frames so far leave on show.
    written: Option<Scene>,
    /// The next frame, and how long it has lasted so far.
    pending: Option<(Scene, u64)>,
}

impl<W: io::Write> Film<W> {
    pub fn new(module: &Module, output: W) -> io::Result<Self> {
        let photo = Photo::new(module);
        let (whole, palette) = (photo.whole(), photo.palette());
        let (width, height) = (whole.across.len() as u16, whole.down.len() as u16);
        let mut encoder =
            Encoder::new(BufWriter::new(output), width, height, palette.as_flattened())
                .map_err(io_error)?;
        encoder.set_repeat(Repeat::Infinite).map_err(io_error)?;
        Ok(Self { encoder, photo, written: None, pending: None })
    }

    /// Shows a scene between two multiples of [`FRAME_NS`].
    pub fn show(&mut self, scene: &Scene, mut from_ns: u64, to_ns: u64) -> io::Result<()> {
        if scene.blinking.is_empty() {
            return self.hold(scene, to_ns - from_ns);
        }
        let to_ns = to_ns.min(from_ns.saturating_add(LONGEST_PAUSE_NS));
        while from_ns < to_ns {
            let phase_ns = (BLINK_NS - from_ns % BLINK_NS).min(to_ns - from_ns);
            self.hold(&scene.at(from_ns), phase_ns)?;
            from_ns += phase_ns;
        }
        Ok(())
    }

    pub fn finish(mut self, last: &Scene) -> io::Result<W> {
        self.hold(&last.at(0), 0)?;
        self.write_pending(LAST_FRAME_NS)?;
        Ok(self.encoder.into_inner().map_err(io_error)?.into_inner()?)
    }

    fn hold(&mut self, still: &Scene, duration_ns: u64) -> io::Result<()> {
        match &mut self.pending {
            Some((pending, so_far_ns)) if pending == still => *so_far_ns += duration_ns,
            _ => {
                self.write_pending(FRAME_NS)?;
                self.pending = Some((still.clone(), duration_ns));
            }
        }
        Ok(())
    }

    fn write_pending(&mut self, shortest_ns: u64) -> io::Result<()> {
        let Some((scene, duration_ns)) = self.pending.take() else { return Ok(()) };
        let area = match &self.written {
            Some(written) => self.photo.changed(written, &scene),
            None => self.photo.whole(),
        };
        let frame = Frame {
            delay: (duration_ns.clamp(shortest_ns, LONGEST_PAUSE_NS) / UNIT_NS) as u16,
            dispose: DisposalMethod::Keep,
            left: area.across.start as u16,
            top: area.down.start as u16,
            width: area.across.len() as u16,
            height: area.down.len() as u16,
            buffer: self.photo.paint(&scene, &area).into(),
            ..Frame::default()
        };
        self.written = Some(scene);
        self.encoder.write_frame(&frame).map_err(io_error)
    }
}

fn io_error(error: EncodingError) -> io::Error {
    match error {
        EncodingError::Io(error) => error,
        other => io::Error::other(other),
    }
}
