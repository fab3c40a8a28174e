//! Putting the page together. What a user wrote goes in only as escaped text or as JSON.

use std::fmt::{self, Write};

use serde_json::Value;

macro_rules! page_files {
    ($($name:literal),+) => { [$(($name, include_str!(concat!("page/", $name)))),+] };
}

const TEMPLATE: &str = include_str!("page/index.html");
const STYLE: &str = include_str!("page/style.css");
const SHADERS: [(&str, &str); 11] = page_files![
    "light.glsl",
    "bead.vert",
    "bead.frag",
    "solid.vert",
    "solid.frag",
    "dot.vert",
    "dot.frag",
    "spot.vert",
    "spot.frag",
    "floor.vert",
    "floor.frag"
];
/// Each after those that it imports: in the page they are one module, without their import lines.
const SCRIPTS: [(&str, &str); 15] = page_files![
    "space.js",
    "columns.js",
    "track.js",
    "scene.js",
    "words.js",
    "colours.js",
    "graphics.js",
    "solids.js",
    "props.js",
    "beads.js",
    "camera.js",
    "stage.js",
    "report.js",
    "timeline.js",
    "main.js"
];

/// The page for a scene.
pub(super) fn html(title: &str, scene: &Value) -> Vec<u8> {
    let mut page = String::new();
    // The template is gone through once, so a slot's name in a user's text means nothing.
    for line in TEMPLATE.lines() {
        match line.trim() {
            "<!-- title -->" => {
                page.extend(["<title>", &title.replace('&', "&amp;").replace('<', "&lt;"), "</title>"])
            }
            "<!-- style -->" => page.extend(["<style>\n", STYLE, "</style>"]),
            "<!-- scene -->" => {
                page.push_str(r#"<script type="application/json" id="scene">"#);
                // Writing to a string cannot fail.
                let _ = write!(ScriptText(&mut page), "{scene}");
                page.push_str("</script>");
            }
            "<!-- scripts -->" => push_scripts(&mut page),
            _ => page.push_str(line),
        }
        page.push('\n');
    }
    page.into_bytes()
}

/// JSON on its way into a page, where it must not be able to close its element.
struct ScriptText<'a>(&'a mut String);

impl Write for ScriptText<'_> {
    fn write_str(&mut self, json: &str) -> fmt::Result {
        for (index, piece) in json.split('<').enumerate() {
            self.0.extend([if index > 0 { "\\u003c" } else { "" }, piece]);
        }
        Ok(())
    }
}

fn push_scripts(page: &mut String) {
    for (name, source) in SHADERS {
        page.extend([r#"<script type="text/glsl" id=""#, name, "\">\n", source, "</script>\n"]);
    }
    page.push_str("<script type=\"module\">\n");
    let lines = SCRIPTS.iter().flat_map(|(_, source)| source.lines());
    page.extend(lines.filter(|line| !line.starts_with("import ")).flat_map(|line| [line, "\n"]));
    page.push_str("</script>");
}
