//! Saving a run as an animated GIF.

use core::fmt;
use std::io;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::sim::Simulator;
use crate::sim::board::Camera;
use crate::sim::view::Scene;
use crate::sim::view::film::Film;

impl Simulator {
    /// Starts to write an animated GIF that looks like the module, as [`write_png`](Self::write_png)
    /// does. It loops for ever.
    ///
    /// ```
    /// use embedded_hal::delay::DelayNs;
    /// use newhaven_lcd::sim::{Module, Simulator, Wiring};
    /// use newhaven_lcd::{NHD0108CZ, Number, bus::Backpack};
    ///
    /// let sim = Simulator::new(Module::NHD0108CZ, Wiring::Backpack)?;
    /// let mut lcd = NHD0108CZ::new(Backpack::new(sim.i2c(), 0x27, sim.delay()));
    /// lcd.init()?;
    ///
    /// let gif = sim.record_gif(Vec::new())?; // or a File
    /// for count in [3, 2, 1] {
    ///     lcd.field(0, 0, 8).center().number(Number::new(count));
    ///     lcd.flush()?;
    ///     sim.delay().delay_ms(500);
    /// }
    /// assert!(gif.finish()?.starts_with(b"GIF89a"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// It looks at the glass every 20 ms of the virtual clock, so a screen needs a delay after it
    /// to be seen. A pause is cut to a minute. Frames are written as they come, so a long run needs
    /// no more memory than a short one.
    ///
    /// # Errors
    ///
    /// Those of `output`. A later one ends the recording, and [`GifRecording::finish`] returns it.
    pub fn record_gif<W>(&self, output: W) -> io::Result<GifRecording<W>>
    where
        W: io::Write + Send + 'static,
    {
        let film = Film::new(&self.module(), output)?;
        let reel = Arc::new(Reel(Mutex::new(State { film: Some(film), outcome: None })));
        let panel = &mut self.board.lock().panel;
        panel.cameras.add(&(reel.clone() as Arc<dyn Camera>), panel.log.now_ns);
        Ok(GifRecording { sim: self.clone(), reel })
    }
}

/// A GIF that [`Simulator::record_gif`] is writing. Dropping it ends the file too, but hides errors.
#[must_use = "the recording ends when this is dropped"]
pub struct GifRecording<W: io::Write + Send> {
    sim: Simulator,
    reel: Arc<Reel<W>>,
}

impl<W: io::Write + Send> GifRecording<W> {
    /// Ends the GIF with the present screen, which stays for a second at least, and gives the
    /// output back.
    ///
    /// # Errors
    ///
    /// The first one of the output.
    pub fn finish(self) -> io::Result<W> {
        self.stop();
        let outcome = self.reel.lock().outcome.take();
        outcome.unwrap_or_else(|| Err(io::Error::other("the GIF's output panicked")))
    }

    fn stop(&self) {
        let scene = self.sim.board.lock().panel.scene();
        self.reel.stop(&scene);
    }
}

impl<W: io::Write + Send> Drop for GifRecording<W> {
    fn drop(&mut self) {
        self.stop();
    }
}

impl<W: io::Write + Send> fmt::Debug for GifRecording<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("GifRecording").field(&self.sim).finish()
    }
}

struct Reel<W: io::Write>(Mutex<State<W>>);

/// The film gives way to the outcome.
struct State<W: io::Write> {
    film: Option<Film<W>>,
    outcome: Option<io::Result<W>>,
}

impl<W: io::Write> Reel<W> {
    fn lock(&self) -> MutexGuard<'_, State<W>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl<W: io::Write + Send> Camera for Reel<W> {
    fn shoot(&self, scene: &Scene, from_ns: u64, to_ns: u64) {
        let mut state = self.lock();
        let Some(mut film) = state.film.take() else { return };
        match film.show(scene, from_ns, to_ns) {
            Ok(()) => state.film = Some(film),
            Err(error) => state.outcome = Some(Err(error)),
        }
    }

    fn stop(&self, scene: &Scene) {
        let mut state = self.lock();
        if let Some(film) = state.film.take() {
            state.outcome = Some(film.finish(scene));
        }
    }
}
