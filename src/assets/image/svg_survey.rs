//! How much work an SVG asks for, before it is done. A few lines of nested copies can ask for any amount.

use std::collections::HashMap;
use std::vec::Vec;

use resvg::usvg::roxmltree::{self, Document, NodeId};
use resvg::usvg::{self, Group, Node, Paint};

const INTRICATE: &str =
    "it is too intricate to draw; `fit` it to a smaller size, or export it as a PNG";
pub(super) const OUT_OF_RANGE: &str = "a shape reaches over a million pixels beyond the picture";

/// With each copy counted.
const MAX_ELEMENTS: u64 = 200_000;
const MAX_NESTING: usize = 256;
/// Each rule of a style sheet is tried on each element.
const MAX_RULE_TRIALS: u64 = 50_000_000;
/// Filling a path takes more than linear time.
const MAX_POINTS_IN_PATH: f64 = 100_000.0;
/// The renderer fails an assertion on some shapes that reach much further, in pixels.
const MAX_REACH: f32 = 1e6;
/// Some seconds' worth.
const MAX_PAINTED_PIXELS: f64 = 2e9;
/// What a point of a path costs, in pixels.
const PIXELS_PER_POINT: f64 = 2e3;

/// Refuses a file that would take too long to turn into shapes.
pub(super) fn check_elements(xml: &Document<'_>) -> Result<(), &'static str> {
    let by_id = xml.descendants().filter_map(|node| Some((node.attribute("id")?, node))).collect();
    let elements = ElementCount { by_id, known: HashMap::new() }.of(xml.root_element(), 0)?;
    let sheets = xml.descendants().filter(|node| node.tag_name().name() == "style");
    let rules: usize =
        sheets.filter_map(|sheet| Some(sheet.text()?.matches(['{', ',']).count())).sum();
    if elements * rules as u64 > MAX_RULE_TRIALS { Err(INTRICATE) } else { Ok(()) }
}

struct ElementCount<'a> {
    by_id: HashMap<&'a str, roxmltree::Node<'a, 'a>>,
    known: HashMap<NodeId, u64>,
}

impl<'a> ElementCount<'a> {
    /// The element, its children, and what it refers to.
    fn of(&mut self, element: roxmltree::Node<'a, 'a>, depth: usize) -> Result<u64, &'static str> {
        if let Some(&count) = self.known.get(&element.id()) {
            return Ok(count);
        }
        if depth > MAX_NESTING {
            return Err(INTRICATE);
        }
        // The renderer breaks circles, so a way back to here adds nothing.
        self.known.insert(element.id(), 0);
        let after_hashes = element.attributes().flat_map(|it| it.value().split('#').skip(1));
        let ids = after_hashes.filter_map(|rest| rest.split([')', '"', '\'']).next());
        let targets: Vec<_> = ids.filter_map(|id| self.by_id.get(id).copied()).collect();
        let mut count = 1;
        for inner in element.children().filter(roxmltree::Node::is_element).chain(targets) {
            count += self.of(inner, depth + 1)?;
            if count > MAX_ELEMENTS {
                return Err(INTRICATE);
            }
        }
        self.known.insert(element.id(), count);
        Ok(count)
    }
}

/// A walk over the shapes, before they are painted.
pub(super) struct ShapeSurvey {
    scale: f32,
    painted_pixels: f64,
    pub(super) has_hairlines: bool,
}

impl ShapeSurvey {
    /// Refuses shapes that would take too long to paint at this scale, on a `canvas` of so many pixels.
    pub(super) fn of(root: &Group, scale: f32, canvas: f64) -> Result<Self, &'static str> {
        let mut survey = Self { scale, painted_pixels: 0.0, has_hairlines: false };
        survey.walk(root, canvas).map(|()| survey)
    }

    /// Counts each shape and layer as large as its bounds, but no larger than the `canvas`.
    fn walk(&mut self, group: &Group, canvas: f64) -> Result<(), &'static str> {
        for node in group.children() {
            let bounds = node.abs_stroke_bounding_box();
            let area = bounds.map_or(0.0, |it| self.area(it.width(), it.height())).min(canvas);
            let mut sides =
                bounds.iter().flat_map(|it| [it.left(), it.top(), it.right(), it.bottom()]);
            if sides.any(|side| side.abs() * self.scale > MAX_REACH) {
                return Err(OUT_OF_RANGE);
            }
            let (mut tiles, mut corners, mut is_painted) = (0.0, 1.0, true);
            match node {
                Node::Group(group) => is_painted = group.should_isolate(),
                Node::Path(path) => {
                    (tiles, corners) = (self.tiles(path), points(path));
                    let scale = path.abs_transform().get_scale().0 * self.scale;
                    self.has_hairlines |=
                        path.stroke().is_some_and(|it| it.width().get() * scale < 0.5);
                }
                _ => {}
            }
            self.painted_pixels +=
                corners * PIXELS_PER_POINT + tiles + if is_painted { area } else { 0.0 };
            if self.painted_pixels > MAX_PAINTED_PIXELS || corners > MAX_POINTS_IN_PATH {
                return Err(INTRICATE);
            }
            let mut inner = Ok(());
            node.subroots(|root| inner = inner.and_then(|()| self.walk(root, canvas.max(tiles))));
            inner?;
            if let Node::Group(group) = node {
                self.walk(group, canvas)?;
            }
        }
        Ok(())
    }

    fn area(&self, width: f32, height: f32) -> f64 {
        f64::from(width * self.scale) * f64::from(height * self.scale)
    }

    /// A pattern's tile is painted whole, however little of it shows.
    fn tiles(&self, path: &usvg::Path) -> f64 {
        let paints = [path.fill().map(usvg::Fill::paint), path.stroke().map(usvg::Stroke::paint)];
        let tile = |paint: &Paint| {
            let Paint::Pattern(pattern) = paint else { return 0.0 };
            let (x, y) = path.abs_transform().pre_concat(pattern.transform()).get_scale();
            self.area(pattern.rect().width() * x, pattern.rect().height() * y)
        };
        paints.into_iter().flatten().map(tile).sum()
    }
}

/// The points of a path, with those of its dashes.
fn points(path: &usvg::Path) -> f64 {
    let corners = path.data().points();
    let dashes = path.stroke().and_then(usvg::Stroke::dasharray).map_or(0.0, |pattern| {
        let length: f32 = corners.windows(2).map(|pair| pair[0].distance(pair[1])).sum();
        length / pattern.iter().sum::<f32>() * pattern.len() as f32
    });
    corners.len() as f64 + f64::from(dashes)
}
