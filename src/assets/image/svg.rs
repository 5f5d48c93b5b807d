//! SVG drawings, rendered at the size that they are wanted in. No other file is read.

use std::boxed::Box;
use std::format;
use std::panic::{self, AssertUnwindSafe};
use std::string::String;
use std::vec::Vec;

use image::{DynamicImage, GrayAlphaImage, RgbaImage};
use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{self, ImageHrefResolver, Tree, roxmltree};

use super::recipe::Recipe;
use super::svg_survey::{OUT_OF_RANGE, ShapeSurvey, check_elements};

const MAX_MIB: usize = 16;
const MAX_SIDE: f32 = 4096.0;

pub(super) fn render(
    text: &str,
    recipe: &Recipe,
    warnings: &mut Vec<String>,
) -> Result<GrayAlphaImage, String> {
    if text.len() > MAX_MIB << 20 {
        return Err(format!("it is too large: an SVG must fit in {MAX_MIB} MiB"));
    }
    let tree = parse(text, warnings)?;
    let (own_width, own_height) = (tree.size().width(), tree.size().height());
    let fitted =
        |(width, height)| f32::min(f32::from(width) / own_width, f32::from(height) / own_height);
    let scale = recipe.fit.map_or(1.0, fitted);
    let scale = if recipe.only_shrinks { scale.min(1.0) } else { scale };
    let [width, height] = [own_width, own_height].map(|side| (side * scale).round().max(1.0));
    if width.max(height) > MAX_SIDE {
        return Err(format!(
            "it is {width}x{height}, and an SVG's side is {MAX_SIDE} at most; use `fit`"
        ));
    }
    let survey = ShapeSurvey::of(tree.root(), scale, f64::from(width * height))?;
    if survey.has_hairlines && recipe.threshold.is_none() {
        let advice = "thicken them, or give a higher `threshold`";
        warnings.push(format!("some lines are under half a pixel wide, and may vanish; {advice}"));
    }

    let mut pixmap = Pixmap::new(width as u32, height as u32).ok_or("it has no size")?;
    let transform = Transform::from_scale(width / own_width, height / own_height);
    // The survey sees the bounds of shapes, but not each number that they were made from.
    panic::catch_unwind(AssertUnwindSafe(|| resvg::render(&tree, transform, &mut pixmap.as_mut())))
        .or(Err(OUT_OF_RANGE))?;
    let colours = RgbaImage::from_raw(pixmap.width(), pixmap.height(), pixmap.take_demultiplied());
    Ok(DynamicImage::from(colours.ok_or("it has no size")?).into_luma_alpha8())
}

fn parse(text: &str, warnings: &mut Vec<String>) -> Result<Tree, String> {
    let unreadable = |cause: &dyn core::fmt::Display| format!("cannot read it as an SVG: {cause}");
    let xml_options = roxmltree::ParsingOptions { allow_dtd: true, ..Default::default() };
    let xml = roxmltree::Document::parse_with_options(text, xml_options)
        .map_err(|cause| unreadable(&cause))?;
    check_elements(&xml)?;
    for warning in xml.descendants().filter_map(undrawn) {
        if !warnings.iter().any(|given| given == warning) {
            warnings.push(warning.into());
        }
    }
    let options = usvg::Options {
        image_href_resolver: ImageHrefResolver {
            resolve_data: Box::new(|_, _, _| None),
            resolve_string: Box::new(|_, _| None),
        },
        // A blur can take minutes, and means little in black and white.
        style_sheet: Some("* { filter: none !important }".into()),
        ..Default::default()
    };
    Tree::from_xmltree(&xml, &options).map_err(|cause| unreadable(&cause))
}

/// The renderer would leave these out, and say nothing.
fn undrawn(node: roxmltree::Node<'_, '_>) -> Option<&'static str> {
    let has_words = || {
        node.descendants().any(|n| n.is_text() && n.text().is_some_and(|t| !t.trim().is_empty()))
    };
    let is_link =
        |at: roxmltree::Attribute<'_, '_>| at.name() == "href" && !at.value().starts_with('#');
    match node.tag_name().name() {
        "text" | "flowRoot" | "foreignObject" if has_words() => {
            Some("its text is not drawn; convert the text to paths (outlines) in the editor")
        }
        "image" => Some("a picture in it is not drawn; export the drawing as a PNG"),
        "use" if node.attributes().any(is_link) => Some("a part from another file is not drawn"),
        "filter" => Some("its filters, such as blurs and shadows, are not drawn"),
        _ => None,
    }
}
