//! The links, headings and snippets of a Markdown file.

use std::fs;
use std::path::{Path, PathBuf};

use pulldown_cmark::{BrokenLink, CodeBlockKind, Event, Options, Parser, Tag, TagEnd};

pub struct Link {
    /// The label of a reference link. An inline link has none.
    pub label: Option<String>,
    pub target: String,
    pub is_picture: bool,
}

#[derive(Default)]
pub struct Page {
    pub path: PathBuf,
    pub links: Vec<Link>,
    pub undefined_labels: Vec<String>,
    pub anchors: Vec<String>,
    pub rust: String,
}

impl Page {
    pub fn read(path: impl AsRef<Path>) -> Self {
        let path = path.as_ref();
        Self::parse(path, &fs::read_to_string(path).unwrap())
    }

    pub fn parse(path: &Path, text: &str) -> Self {
        let mut page = Self { path: path.into(), ..Self::default() };
        let mut undefined_labels = Vec::new();
        let note_undefined = |link: BrokenLink| {
            undefined_labels.push(link.reference.to_string());
            None
        };
        let mut events = Parser::new_with_broken_link_callback(
            text,
            Options::ENABLE_TABLES,
            Some(note_undefined),
        );
        while let Some(event) = events.next() {
            let Event::Start(tag) = event else { continue };
            let is_picture = matches!(tag, Tag::Image { .. });
            match tag {
                Tag::Link { id, dest_url, .. } | Tag::Image { id, dest_url, .. } => {
                    let label = (!id.is_empty()).then(|| id.to_string());
                    page.links.push(Link { label, target: dest_url.to_string(), is_picture });
                }
                Tag::Heading { level, .. } => {
                    page.anchors.push(anchor(&text_until(TagEnd::Heading(level), &mut events)));
                }
                Tag::CodeBlock(CodeBlockKind::Fenced(language)) if language.starts_with("rust") => {
                    page.rust += &text_until(TagEnd::CodeBlock, &mut events);
                }
                _ => {}
            }
        }
        Self { undefined_labels, ..page }
    }

    /// Why the link leads nowhere when the page is read as a file, if it does.
    pub fn fault_of(&self, link: &Link) -> Option<&'static str> {
        if link.target.starts_with("https://") {
            return None;
        }
        let (file, anchor) = link.target.split_once('#').unwrap_or((&link.target, ""));
        let path = if file.is_empty() { self.path.clone() } else { self.path.with_file_name(file) };
        if !path.exists() {
            Some("no such file")
        } else if !anchor.is_empty() && !Self::read(path).anchors.iter().any(|it| it == anchor) {
            Some("no such heading")
        } else {
            None
        }
    }
}

fn text_until<'a>(end: TagEnd, events: &mut impl Iterator<Item = Event<'a>>) -> String {
    let inside = events.take_while(|event| *event != Event::End(end));
    let pieces = inside.filter_map(|event| match event {
        Event::Text(text) | Event::Code(text) => Some(text.to_string()),
        _ => None,
    });
    pieces.collect()
}

/// GitHub and rustdoc both name a heading in this way.
fn anchor(heading: &str) -> String {
    let is_kept = |letter: &char| letter.is_alphanumeric() || "-_".contains(*letter);
    heading.to_lowercase().replace(' ', "-").chars().filter(is_kept).collect()
}
