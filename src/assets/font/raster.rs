//! An outline to pixels, by the rules of TrueType's scan converter.
//!
//! A pixel is ink if its centre is inside the outline or on it. A stroke that passes between two
//! centres would drop out, so the left or the lower of those two pixels is inked too.

use std::collections::BTreeSet;
use std::vec;
use std::vec::Vec;

use embedded_graphics::geometry::Point;
use skrifa::outline::OutlinePen;

/// The straight pieces in a curve. At 255 pixels, that errs by under a tenth of a pixel.
const CURVE_STEPS: u8 = 24;

/// x and y, with y upwards, and pixel centres at whole numbers.
type Vertex = [f64; 2];

/// Closed polygons.
#[derive(Default)]
pub(super) struct Contours(Vec<Vec<Vertex>>);

impl Contours {
    /// Adds a Bézier curve from the last vertex through these control points.
    fn extend(&mut self, controls: &[[f32; 2]]) {
        let Some(contour) = self.0.last_mut() else { return };
        let controls = controls.iter().map(|point| point.map(|value| f64::from(value) - 0.5));
        let controls: Vec<Vertex> = contour.last().copied().into_iter().chain(controls).collect();
        let steps = if controls.len() > 2 { CURVE_STEPS } else { 1 };
        let between =
            (1..steps).map(|step| on_curve(&controls, f64::from(step) / f64::from(steps)));
        contour.extend(between.chain(controls.last().copied()));
    }

    /// The furthest that a vertex is from the pen, along either axis.
    pub(super) fn reach(&self) -> f64 {
        self.0.iter().flatten().flatten().fold(0.0, |most, value| value.abs().max(most))
    }

    /// The pixels from the pen, with y growing downwards: row -1 stands on the baseline.
    pub(super) fn ink(&self) -> Vec<Point> {
        let mut ink = BTreeSet::new();
        for axis in [Axis::Rows, Axis::Columns] {
            scan(&self.0, axis, &mut ink);
        }
        ink.into_iter().collect()
    }
}

/// De Casteljau's construction.
fn on_curve(controls: &[Vertex], share: f64) -> Vertex {
    let mut points = [[0.0; 2]; 4];
    points[..controls.len()].copy_from_slice(controls);
    for count in (1..controls.len()).rev() {
        for index in 0..count {
            let (from, to) = (points[index], points[index + 1]);
            points[index] = [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * share);
        }
    }
    points[0]
}

impl OutlinePen for Contours {
    fn move_to(&mut self, x: f32, y: f32) {
        self.0.push(Vec::new());
        self.line_to(x, y);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.extend(&[[x, y]]);
    }

    fn quad_to(&mut self, cx: f32, cy: f32, x: f32, y: f32) {
        self.extend(&[[cx, cy], [x, y]]);
    }

    fn curve_to(&mut self, cx0: f32, cy0: f32, cx1: f32, cy1: f32, x: f32, y: f32) {
        self.extend(&[[cx0, cy0], [cx1, cy1], [x, y]]);
    }

    fn close(&mut self) {}
}

/// What the scan lines are.
#[derive(Clone, Copy, PartialEq)]
enum Axis {
    Rows,
    Columns,
}

impl Axis {
    /// A vertex as its place along the scan lines, and across them.
    fn turn(self, [x, y]: Vertex) -> Vertex {
        if self == Self::Rows { [x, y] } else { [y, x] }
    }

    fn pixel(self, along: i32, line: i32) -> Point {
        if self == Self::Rows { Point::new(along, -1 - line) } else { Point::new(line, -1 - along) }
    }
}

/// A stretch of a contour that only rises across the scan lines, or only falls.
struct Slope {
    /// From the lowest to the highest.
    vertices: Vec<Vertex>,
    is_rising: bool,
    /// The slope that follows it in its contour.
    next: usize,
}

impl Slope {
    /// Its lowest and its highest place across the scan lines.
    fn ends(&self) -> (f64, f64) {
        (self.vertices[0][1], self.vertices[self.vertices.len() - 1][1])
    }

    fn crossing(&self, line: f64) -> f64 {
        let after = self.vertices.partition_point(|vertex| vertex[1] < line);
        let (to, from) = (self.vertices[after], self.vertices[after.saturating_sub(1)]);
        if to[1] == line {
            to[0]
        } else {
            from[0] + (to[0] - from[0]) * (line - from[1]) / (to[1] - from[1])
        }
    }
}

fn slopes(contours: &[Vec<Vertex>], axis: Axis) -> Vec<Slope> {
    let is_rising = |[from, to]: &[Vertex; 2]| to[1] > from[1];
    let mut slopes = Vec::new();
    for contour in contours {
        let mut edges: Vec<[Vertex; 2]> = (contour.iter().zip(contour.iter().cycle().skip(1)))
            .map(|(&from, &to)| [axis.turn(from), axis.turn(to)])
            .filter(|[from, to]| from[1] != to[1])
            .collect();
        // The contour may start in the middle of a slope.
        let turn = edges.iter().position(|edge| is_rising(edge) != is_rising(&edges[0]));
        edges.rotate_left(turn.unwrap_or(0));
        let first = slopes.len();
        for run in edges.chunk_by(|one, next| is_rising(one) == is_rising(next)) {
            let mut vertices = run.concat();
            let is_rising = is_rising(&run[0]);
            if !is_rising {
                vertices.reverse();
            }
            slopes.push(Slope { vertices, is_rising, next: slopes.len() + 1 });
        }
        if let Some(last) = slopes[first..].last_mut() {
            last.next = first;
        }
    }
    slopes
}

fn scan(contours: &[Vec<Vertex>], axis: Axis, ink: &mut BTreeSet<Point>) {
    let slopes = slopes(contours, axis);
    let least = |index: usize| {
        let values = contours.iter().flatten().map(|&vertex| axis.turn(vertex)[index]);
        values.fold(f64::MAX, f64::min).ceil() as i32
    };
    let (first_pixel, first_line) = (least(0), least(1));
    // For each scan line, where the falling and the rising slopes cross it.
    let mut lines: Vec<[Vec<(f64, usize)>; 2]> = Vec::new();
    for (index, slope) in slopes.iter().enumerate() {
        let (low, high) = slope.ends();
        for line in low.ceil() as i32..=high.floor() as i32 {
            let place = (line - first_line) as usize;
            lines.resize_with(lines.len().max(place + 1), || [vec![], vec![]]);
            lines[place][usize::from(slope.is_rising)].push((slope.crossing(line.into()), index));
        }
    }
    for (mut sides, line) in lines.into_iter().zip(first_line..) {
        sides.iter_mut().for_each(|side| side.sort_by(|a, b| a.0.total_cmp(&b.0)));
        let mut dropouts = Vec::new();
        for (&(one, falling), &(other, rising)) in sides[0].iter().zip(&sides[1]) {
            let (start, end) = (one.min(other), one.max(other));
            let centres = start.ceil() as i32..=end.floor() as i32;
            if !centres.is_empty() {
                ink.extend(centres.map(|along| axis.pixel(along, line)));
            } else if !is_stub(&slopes, [falling, rising], line.into(), end - start) {
                dropouts.push(start.floor() as i32);
            }
        }
        for before in dropouts {
            if !(before..=before + 1).any(|along| ink.contains(&axis.pixel(along, line))) {
                // The glyph does not grow beyond its outline's bounds for it.
                ink.insert(axis.pixel(before.max(first_pixel), line));
            }
        }
    }
}

/// Whether this is the thin tip of a stroke, which ends before the next scan line.
fn is_stub(slopes: &[Slope], [falling, rising]: [usize; 2], line: f64, width: f64) -> bool {
    let is_tip = |beyond: f64| beyond < 0.5 || (beyond < 1.0 && width < 0.5);
    let (low, high) = slopes[rising].ends();
    (slopes[rising].next == falling && is_tip(high - line))
        || (slopes[falling].next == rising && is_tip(line - low))
}
