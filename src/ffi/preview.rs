//! The HTML preview.

use crate::geometry::{Mesh, Point, check_points};
use crate::preview::Scene;
use crate::program::Program;
use crate::toolpath::Toolpath;
use crate::{Report, Result};

/// A page of HTML, in UTF-8, that draws a job and needs no network. It shows the program as it was
/// read back, or else the toolpath, with its findings and figures. Any of the handles may be left
/// out, and `pins` are the tops of a mould's pins.
pub fn preview_html(
    title: &str,
    toolpath: Option<&Toolpath>,
    program: Option<&Program>,
    substrate: Option<&Mesh>,
    pins: &[Point],
) -> Result<Vec<u8>> {
    check_points(pins, "pin")?;
    let empty = Report::new();
    let report = program.map(Program::report).or(toolpath.map(Toolpath::report)).unwrap_or(&empty);
    Ok(Scene::new(title, report).substrate(substrate).pins(pins).toolpath(toolpath).program(program).html())
}
