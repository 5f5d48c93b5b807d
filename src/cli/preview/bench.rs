//! One panel on one bus: its simulator, its driver, and what each frame means for it.

use std::boxed::Box;
use std::error::Error;
use std::format;

use embedded_graphics::prelude::Size;

use super::options::{Frame, Options};
use super::{demo, picture};
use crate::cli::buses::bus_name;
use crate::cli::drivers::Content;
use crate::cli::panels::Panel;
use crate::cli::printout::Printout;
use crate::sim::{Simulator, Stats, Wiring};
use crate::{Font, Rotation};

const CELL: Size = Size::new(5, 8);
/// A character controller has eight glyphs to draw with.
const DRAWABLE_CELLS: Size = Size::new(8 * CELL.width, CELL.height);

/// Pixels on a graphic panel, and cells on a character panel.
pub fn size(panel: &Panel) -> Result<Size, Box<dyn Error>> {
    let glass = Simulator::new(panel.module, panel.usual_bus())?.glass();
    let pixels = Size::new(glass.width(), glass.height());
    Ok(if panel.is_graphic { pixels } else { pixels.component_div(CELL) })
}

/// Flushes each frame and reports the glass after it. Returns the simulator as the last one left it.
pub fn play(
    (panel, bus): (&Panel, Wiring),
    options: &Options,
    font: &Font<'_>,
    report: &mut Printout,
) -> Result<Simulator, Box<dyn Error>> {
    let sim = Simulator::new(panel.module, bus)?;
    if options.vcd.is_some() {
        sim.record();
    }
    let mut driver = panel.connect(bus, &sim).ok_or("no driver has that bus")?;
    driver.start(&sim, options.rotation(), options.font.glyph_sets().unwrap_or_default())?;

    let size = size(panel)?;
    let screen = match options.rotation() {
        _ if !panel.is_graphic => DRAWABLE_CELLS,
        Rotation::Deg90 | Rotation::Deg270 => Size::new(size.height, size.width),
        Rotation::Deg0 | Rotation::Deg180 => size,
    };
    for frame in &options.frames {
        driver.show(match frame {
            Frame::Demo if panel.is_graphic => Content::Pixels(demo::pixels(panel.name, screen)?),
            Frame::Demo => Content::Cells(demo::cells(size), demo::THERMOMETER),
            Frame::TestPicture => Content::TestPicture,
            Frame::Image(path) => Content::Pixels(picture::read(
                path,
                screen,
                options.image_options,
                &mut report.warnings,
            )?),
            Frame::Text(text) => Content::Text(text, font),
        })?;
        let Stats { commands, data, .. } = sim.stats();
        report.text += &format!(
            "{} on {}: {} bytes and {:.1} ms since power-on\n{}\n\n",
            panel.name,
            bus_name(bus),
            commands + data,
            sim.now_ns() as f64 / 1e6,
            sim.glass()
        );
    }
    Ok(sim)
}
