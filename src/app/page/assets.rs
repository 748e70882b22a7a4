//! The page's own files, built into the program.

const SCRIPT: &str = "text/javascript; charset=utf-8";
const STYLE: &str = "text/css; charset=utf-8";

/// Each file's name, media type and text.
macro_rules! assets {
    ($($media_type:expr => [$($name:literal),*],)*) => {
        &[$($(($name, $media_type, include_str!(concat!("assets/", $name))),)*)*]
    };
}

const ASSETS: &[(&str, &str, &str)] = assets![
    "text/html; charset=utf-8" => ["index.html"],
    "image/svg+xml" => ["icon.svg"],
    STYLE => ["page.css", "look.css", "panel.css"],
    SCRIPT => ["main.js", "session.js", "state.js", "dom.js", "files.js", "fields.js", "facts.js", "parts.js"],
    SCRIPT => ["base64.js", "tab.js"],
    SCRIPT => ["look.js", "drawing.js", "viewport.js", "table.js", "needs.js", "refusal.js"],
    SCRIPT => ["read.js", "findings.js", "finding.js", "questions.js", "decide.js", "hand-on.js"],
];

/// A file's media type and text. With no name, it is the page itself.
pub fn find(name: &str) -> Option<(&'static str, &'static str)> {
    let name = if name.is_empty() { "index.html" } else { name };
    ASSETS.iter().find(|(own, ..)| *own == name).map(|&(_, media_type, text)| (media_type, text))
}
