//! Putting the page together. What a user wrote goes in only as escaped text or as JSON.

use std::io::{self, Write};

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
const SCRIPTS: [(&str, &str); 16] = page_files![
    "space.js",
    "columns.js",
    "track.js",
    "scene.js",
    "words.js",
    "colours.js",
    "graphics.js",
    "solids.js",
    "props.js",
    "erection.js",
    "beads.js",
    "camera.js",
    "stage.js",
    "report.js",
    "timeline.js",
    "main.js"
];

/// Writes the page for a scene.
pub(super) fn write(title: &str, scene: &Value, page: &mut dyn Write) -> io::Result<()> {
    // The template is gone through once, so a slot's name in a user's text means nothing.
    for line in TEMPLATE.lines() {
        match line.trim() {
            "<!-- title -->" => {
                write!(page, "<title>{}</title>", title.replace('&', "&amp;").replace('<', "&lt;"))?
            }
            "<!-- style -->" => write!(page, "<style>\n{STYLE}</style>")?,
            "<!-- scene -->" => {
                write!(page, r#"<script type="application/json" id="scene">"#)?;
                serde_json::to_writer(ScriptText(page), scene)?;
                write!(page, "</script>")?;
            }
            "<!-- scripts -->" => write_scripts(page)?,
            _ => write!(page, "{line}")?,
        }
        writeln!(page)?;
    }
    Ok(())
}

/// JSON on its way into a page, where it must not be able to close its element.
struct ScriptText<'a>(&'a mut dyn Write);

impl Write for ScriptText<'_> {
    fn write(&mut self, json: &[u8]) -> io::Result<usize> {
        for (index, piece) in json.split(|&byte| byte == b'<').enumerate() {
            self.0.write_all(if index > 0 { b"\\u003c" } else { b"" })?;
            self.0.write_all(piece)?;
        }
        Ok(json.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

fn write_scripts(page: &mut dyn Write) -> io::Result<()> {
    for (name, source) in SHADERS {
        writeln!(page, "<script type=\"text/glsl\" id=\"{name}\">\n{source}</script>")?;
    }
    writeln!(page, r#"<script type="module">"#)?;
    let lines = SCRIPTS.iter().flat_map(|(_, source)| source.lines());
    lines.filter(|line| !line.starts_with("import ")).try_for_each(|line| writeln!(page, "{line}"))?;
    write!(page, "</script>")
}
