//! Drawing lines of text in a frame.

use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use super::area::{Area, span_within};
use super::ink::Ink;
use super::painter::Painter;
use crate::buffer::surface::{Edit, Surface};
use crate::font::{Font, Raster};
use crate::text::{Cluster, FAR, Flow, Layout, Text, TextLine, stop_if};

/// Draws lines from the top down, and gives all around them the ink's background.
///
/// Each pixel is written once, so a buffer sees only what really changes.
pub(super) struct TextFrame<'a, S> {
    pub ink: Ink,
    pub painter: Painter<'a, S>,
    pub font: &'a Font<'a>,
    /// Where on the screen the lines' positions count from.
    pub origin: Point,
    /// Where glyphs may show.
    pub visible: Area,
    /// The part of the background that is yet to be drawn.
    pub rest: Area,
}

/// The flow of `text` in `bounds`.
pub(super) fn flow<'a>(
    text: &'a dyn Text,
    font: &'a Font<'a>,
    layout: &'a Layout,
    bounds: Size,
) -> Flow<'a> {
    let side = |length: u32| length.min(FAR as u32) as i32;
    Flow::new(text, font, layout, (side(bounds.width), side(bounds.height)))
}

/// The box of a flow's block, on the screen. One that wraps round is still far from that.
pub(super) fn box_of(Flow { block, .. }: &Flow<'_>, origin: Point) -> Rectangle {
    let top_left = Point::new(origin.x.wrapping_add(block.left), origin.y.wrapping_add(block.top));
    Rectangle::new(top_left, Size::new(block.width as u32, block.height as u32))
}

impl<S: Surface> TextFrame<'_, S> {
    /// Draws the lines of a flow that is placed.
    pub fn draw_flow(&mut self, flow: &mut Flow<'_>) {
        let first_visible = (self.visible.rows.start as u32).wrapping_sub(self.origin.y as u32);
        while !self.visible.is_empty() && self.rest.rows.start < self.visible.rows.end {
            let Some(top) = flow.next_line(first_visible.min(FAR as u32) as i32) else { break };
            self.draw_line(&flow.line, top);
        }
        self.finish();
    }

    #[inline(never)]
    pub fn draw_line(&mut self, line: &TextLine<'_>, top: i32) {
        let (x, y) = (self.origin.x.wrapping_add(line.left()), self.origin.y.wrapping_add(top));
        let covered = Area {
            columns: span_within(&self.visible.columns, x, line.width() as u32),
            rows: span_within(&self.visible.rows, y, self.font.glyph_size().height),
        };
        let (font, pen) = (self.font, self.origin.x.wrapping_add(line.overhang()));
        if !covered.is_empty() {
            self.painter.text_line(&covered, (font, y, self.ink), 0, |raster| {
                set(raster, font, line, pen);
                covered.columns.start as i32..covered.columns.end as i32
            });
        }
        self.blank_down_to(covered.rows.start);
        let Area { columns, rows } = covered;
        self.blank(&Area { columns: self.rest.columns.start..columns.start, rows: rows.clone() });
        self.blank(&Area { columns: columns.end..self.rest.columns.end, rows: rows.clone() });
        self.rest.rows.start = rows.end;
    }

    pub fn finish(&mut self) {
        self.blank_down_to(self.rest.rows.end);
    }

    fn blank_down_to(&mut self, row: usize) {
        self.blank(&Area { columns: self.rest.columns.clone(), rows: self.rest.rows.start..row });
    }

    #[inline(never)]
    fn blank(&mut self, area: &Area) {
        let edit = match self.ink {
            Ink::Opaque => Edit::CLEAR,
            Ink::Inverted => Edit::SET,
            _ => return,
        };
        if !area.is_empty() {
            self.painter.edit_area(&area.rectangle(), edit);
        }
    }
}

/// Puts the glyphs of `line` in `raster`. `origin` is the pen for a line that starts at the frame's edge.
fn set(raster: &mut Raster<'_>, font: &Font<'_>, line: &TextLine<'_>, origin: i32) {
    if line.is_marked {
        return raster.hatch();
    }
    let out_of_sight = raster.left + raster.width as i32 + font.overhang();
    for start in line.starts() {
        let mut pen = origin.wrapping_add(start);
        line.read(&mut |cluster: &Cluster| {
            pen = font.set(raster, cluster.character, pen);
            stop_if(pen >= out_of_sight)
        });
    }
}
