//! SVG files.

use newhaven_lcd::assets::ImageSource;

use crate::support::*;

fn svg(body: &str) -> String {
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"11\" height=\"9\">\n{body}\n</svg>\n"
    )
}

pub fn flag_svg() -> String {
    let places = (0..9).flat_map(|y| (0..11).map(move |x| (x, y)));
    let squares = places.filter(|&(x, y)| in_flag(x, y)).map(|(x, y)| format!("M{x} {y}h1v1h-1z"));
    svg(&format!("<!-- made by a test -->\n<path d=\"{}\"/>", squares.collect::<String>()))
}

#[test]
#[cfg(not(feature = "svg"))]
fn without_its_feature_an_svg_names_it() {
    assert_refused(image(flag_svg()), "feature `svg`");
}

#[test]
#[cfg_attr(not(feature = "svg"), ignore = "needs --all-features")]
fn an_svg_has_its_own_size_however_it_was_saved() {
    let flag = flag_svg();
    let prologue = "<?xml version=\"1.0\"?>\n<!DOCTYPE svg PUBLIC \"-//W3C//DTD SVG 1.1//EN\" \"svg11.dtd\">\n";
    let forms = [
        format!("{prologue}{flag}"),
        flag.replace("width=\"11\" height=\"9\"", "viewBox=\"0 0 11 9\""),
        flag.replace("xmlns=\"http://www.w3.org/2000/svg\"", ""),
        flag.replace("<path", "<path fill=\"white\""),
        flag.replace("<path", "<path fill=\"currentColor\""),
    ];
    for file in forms.map(Vec::from).into_iter().chain(spellings(&flag)) {
        let loaded = image(file).unwrap();
        assert_eq!(
            (rows(loaded.bitmap()), loaded.warnings()),
            (FLAG.map(String::from).into(), &[][..])
        );
    }
}

#[test]
#[cfg_attr(not(feature = "svg"), ignore = "needs --all-features")]
fn an_svg_grows_and_shrinks_to_fit() {
    let large = flag_svg().replace(
        "width=\"11\" height=\"9\"",
        "width=\"110cm\" height=\"90cm\" viewBox=\"0 0 11 9\"",
    );
    assert_refused(image(&large), "side is 4096 at most; use `fit`");
    for file in [flag_svg(), large] {
        let fitted = image_with(file, |source| source.fit(100, 27)).unwrap();
        assert_eq!(fitted.bitmap(), image(png(grey_flag(3))).unwrap().bitmap());
    }
}

#[test]
#[cfg_attr(not(feature = "svg"), ignore = "needs --all-features")]
fn what_cannot_be_drawn_gets_a_warning_and_no_other_file_is_read() {
    let other = Scratch::new(svg("<rect id=\"a\" width=\"11\" height=\"9\"/>"));
    let path = other.0.display();
    for (element, warning) in [
        ("<text y=\"8\"><tspan>Hi</tspan></text>".into(), "its text is not drawn"),
        (format!("<image width=\"11\" height=\"9\" href=\"{path}\"/>"), "a picture in it"),
        ("<path d=\"M0 8.5h11\" stroke=\"black\" stroke-width=\".2\"/>".into(), "may vanish"),
        (format!("<use href=\"{path}#a\"/>"), "from another file"),
        ("<filter id=\"f\"><feFlood/></filter><path d=\"M0 0h1v1h-1z\" style=\"filter:url(#f)\" transform=\"scale(10 1)\"/>".into(), "its filters"),
    ] {
        let loaded = image(flag_svg().replace("</svg>", &format!("{element}{element}</svg>"))).unwrap();
        assert_eq!(rows(loaded.bitmap()), FLAG);
        assert!(matches!(loaded.warnings(), [only] if only.contains(warning)), "{element}");
    }
}

#[test]
#[cfg_attr(not(feature = "svg"), ignore = "needs --all-features")]
fn an_svg_past_the_limits_is_refused() {
    let copies = |level: u32| {
        format!("<g id=\"g{level}\">{}</g>", format!("<use href=\"#g{}\"/>", level - 1).repeat(10))
    };
    let nested = svg(&format!(
        "<rect id=\"g0\" width=\"11\" height=\"9\"/>{}",
        String::from_iter((1..=3).map(copies))
    ));
    assert_refused(
        image_with(nested, |source: ImageSource| source.fit(4000, 4000)),
        "too intricate",
    );
    let tile = "<pattern id=\"p\" width=\"90000\" height=\"90000\" patternUnits=\"userSpaceOnUse\"><rect width=\"1\" height=\"1\"/></pattern>";
    assert_refused(
        image(svg(&format!("{tile}<rect width=\"9\" height=\"9\" fill=\"url(#p)\"/>"))),
        "too intricate",
    );
    assert_refused(
        image(svg(&["<g>".repeat(100_000), "</g>".repeat(100_000)].concat())),
        "too intricate",
    );
    assert_refused(image(svg("<path d=\"M0 0L2147483647 5L3 9z\"/>")), "a million pixels");
    let clip = |level: u32| {
        let parts =
            format!("<rect width='9' height='9' clip-path='url(#c{})'/>", level + 1).repeat(4);
        format!("<clipPath id='c{level}'>{parts}</clipPath>")
    };
    for body in [
        String::from_iter((0..30).map(clip)) + "<rect width='9' height='9' clip-path='url(#c0)'/>",
        format!("<style>{}</style>{}", ".a{fill:red}".repeat(8000), "<g/>".repeat(8000)),
        "<path d='M0 0H11' stroke='black' stroke-dasharray='.0001'/>".into(),
        format!("<path d='M0 0{}'/>", "L9 9 0 1".repeat(50_000)),
    ] {
        assert_refused(image(svg(&body)), "too intricate");
    }
    assert_refused(image(svg(&" ".repeat(16 << 20))), "must fit in 16 MiB");
    assert_refused(image(&flag_svg()[..150]), "as an SVG");
}
