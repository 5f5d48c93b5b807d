//! The manual's links and pictures must work in plain Markdown, and in rustdoc.
//!
//! So a page has reference links, such as `[the reset line][wiring#the-reset-line]`, and defines
//! each label as a file at its end. A label in backticks is a path from the crate's root, and its
//! file is the item's source. `src/manual` has rustdoc's definitions of the same labels, and
//! `UPDATE_SNAPSHOTS=1 cargo test --test manual` writes those.

mod page;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::{env, fs};

use base64::prelude::{BASE64_STANDARD, Engine};
use page::{Link, Page};

/// The ids of rustdoc's own that a heading might have. It would add `-1` to that heading's.
const RUSTDOC_IDS: [&str; 9] = [
    "fields",
    "help",
    "implementations",
    "implementors",
    "layout",
    "modules",
    "search",
    "settings",
    "variants",
];

fn files_in(folder: &str, extensions: &[&str]) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let is_wanted =
        |path: &PathBuf| extensions.iter().any(|it| path.extension() == Some(it.as_ref()));
    let files: BTreeSet<PathBuf> = paths.filter(is_wanted).collect();
    assert!(!files.is_empty(), "{folder} has no {extensions:?}");
    files.into_iter().collect()
}

fn manual() -> Vec<Page> {
    files_in("docs", &["md"]).into_iter().map(Page::read).collect()
}

fn all_pages() -> impl Iterator<Item = Page> {
    files_in(".", &["md"]).into_iter().map(Page::read).chain(manual())
}

/// Where rustdoc must send a link to a file.
fn rustdoc_target(label: &str, link: &Link) -> String {
    if label.starts_with('`') {
        format!("crate::{}", label.trim_matches('`'))
    } else if link.is_picture {
        data_uri(&Path::new("docs").join(&link.target))
    } else {
        format!("crate::manual::{}", link.target.replacen(".md", "", 1))
    }
}

fn data_uri(picture: &Path) -> String {
    let format = picture.extension().unwrap().to_str().unwrap();
    format!("data:image/{format};base64,{}", BASE64_STANDARD.encode(fs::read(picture).unwrap()))
}

/// The reference links of a page, as rustdoc's definitions of their labels.
fn definitions(page: &Page, pictures: bool) -> impl Iterator<Item = (String, String)> {
    page.links.iter().filter(move |link| link.is_picture == pictures).filter_map(|link| {
        let label = link.label.as_ref()?;
        let spelling = if label.starts_with('`') { label.clone() } else { label.to_lowercase() };
        Some((spelling, rustdoc_target(label, link)))
    })
}

fn assert_up_to_date(path: &str, definitions: BTreeSet<(String, String)>) {
    let labels: BTreeSet<&String> = definitions.iter().map(|(label, _)| label).collect();
    assert_eq!(labels.len(), definitions.len(), "two pages give one label different targets");

    let lines: Vec<String> =
        definitions.iter().map(|(label, target)| format!("[{label}]: {target}")).collect();
    if env::var_os("UPDATE_SNAPSHOTS").is_some_and(|value| value == "1") {
        fs::write(path, lines.join("\n") + "\n").unwrap();
    }
    assert!(
        fs::read_to_string(path).unwrap().lines().eq(&lines),
        "{path} is out of date: run `UPDATE_SNAPSHOTS=1 cargo test --test manual`"
    );
}

#[test]
fn every_link_and_picture_leads_somewhere_in_plain_markdown() {
    for page in all_pages() {
        assert_eq!(page.undefined_labels, [""; 0], "{:?} does not define these", page.path);
        for link in &page.links {
            assert_eq!(page.fault_of(link), None, "{:?} links to {}", page.path, link.target);
        }
    }
}

#[test]
fn broken_links_are_found() {
    let text = "[a](wiring.md#timing) [b](wiring.md#none) ![c](images/none.png) [d][none]";
    let page = Page::parse(Path::new("docs/made-up.md"), text);
    let faults: Vec<_> = page.links.iter().map(|link| page.fault_of(link)).collect();
    assert_eq!(faults, [None, Some("no such heading"), Some("no such file")]);
    assert!(page.undefined_labels.contains(&"none".to_string()));
}

#[test]
fn rustdoc_can_follow_every_link() {
    for page in manual() {
        for Link { label, target, .. } in &page.links {
            let needs_label = !target.starts_with('#') && !target.starts_with("https://");
            assert_eq!(
                label.is_some(),
                needs_label,
                "{:?} links to {target}: links to files, and no others, must be reference links",
                page.path
            );
            let anchor = target.split_once('#').map_or("", |(_, anchor)| anchor);
            assert!(!RUSTDOC_IDS.contains(&anchor), "rustdoc renames the heading of {target}");
        }
    }
}

#[test]
fn rustdoc_has_every_page() {
    let module = fs::read_to_string("src/manual/mod.rs").unwrap();
    for page in manual() {
        let name = page.path.file_stem().unwrap().to_str().unwrap();
        assert!(module.contains(&format!("    {name},")), "src/manual has no module {name}");
        assert!(module.contains(&format!("]({name})")), "src/manual's table lacks {name}");
    }
}

#[test]
fn rustdocs_links_are_up_to_date() {
    let links = manual().iter().flat_map(|page| definitions(page, false)).collect();
    assert_up_to_date("src/manual/links.txt", links);
}

#[test]
fn rustdocs_pictures_are_up_to_date() {
    let mut pictures: BTreeSet<_> =
        manual().iter().flat_map(|page| definitions(page, true)).collect();
    // The API's pages may show any picture too, by its file's name.
    for path in files_in("docs/images", &["png", "gif"]) {
        pictures.insert((path.file_name().unwrap().to_str().unwrap().into(), data_uri(&path)));
    }
    assert_up_to_date("src/manual/pictures.txt", pictures);
}

/// Rustdoc does not warn of a picture that has no definition.
#[test]
fn the_pictures_of_the_api_pages_exist() {
    for source in ["src/lib.rs", "src/font/typeface.rs"] {
        let source = fs::read_to_string(source).unwrap();
        let pictures: Vec<&str> = source.split(" ![").skip(1).collect();
        assert!(!pictures.is_empty() && source.contains("manual/pictures.txt"));
        for picture in pictures {
            let label = picture.split(['[', ']']).nth(2).unwrap();
            assert!(Path::new("docs/images").join(label).is_file(), "{label}");
        }
    }
}

/// Only rustdoc hides such a line.
#[test]
fn no_snippet_has_a_hidden_line() {
    for page in all_pages() {
        let hidden = page.rust.lines().map(str::trim).find(|it| *it == "#" || it.starts_with("# "));
        assert_eq!(hidden, None, "in {:?}", page.path);
    }
}
