//! Printing on a scanned mandrel.

use crate::error::ensure;
use crate::geometry::{Mesh, Point, Point2, Polyline, Pose, Vector};
use crate::mandrel::{
    self, BeadQualitySettings, BodySettings, InkSettings, NoiseSettings, ReachSettings, ScanSettings,
    SensorSettings, Trace,
};
use crate::pattern::strokes;
use crate::pattern::tiling::TilingSettings;
use crate::toolpath::Toolpath;
use crate::{Context, Report, Result, files};

/// A body that surrounds the Y axis.
pub type Mandrel = mandrel::Mandrel;

/// Strokes on a mandrel, in the order of printing.
pub type Wrap = mandrel::Wrap;

/// The sizes of the beads in some profilometer traces, and their statistics.
pub type BeadQuality = mandrel::BeadQuality;

/// The nodes of a pattern on a mandrel.
pub struct WrapFrames {
    /// Where they are, in the part frame.
    pub points: Vec<Point>,
    /// The body's unit normal at each.
    pub normals: Vec<Vector>,
}

/// The bead in each trace.
pub struct BeadSizes {
    /// The direction in which it was printed, in degrees.
    pub angles: Vec<f64>,
    /// Its height above the substrate, in mm.
    pub heights: Vec<f64>,
    /// Its width at half that height, in mm.
    pub widths: Vec<f64>,
}

/// The motion that carries a laser over a body, with the flow off throughout.
pub fn mandrel_plan_scan(scan: &ScanSettings, sensor: &SensorSettings) -> Result<Toolpath> {
    mandrel::plan_scan(scan, sensor)
}

/// The text of the log that a sensor with these faults would write on this body.
pub fn mandrel_virtual_scan(
    mandrel: &Mandrel,
    scan: &ScanSettings,
    sensor: &SensorSettings,
    noise: &NoiseSettings,
    context: &Context,
) -> Result<String> {
    Ok(mandrel::virtual_scan(mandrel, scan, sensor, noise, context)?.to_csv())
}

/// The smooth body through a sensor's log, given as the content of its file: a table of y, angle and
/// reading, or of bare readings in the order that `scan` describes.
pub fn mandrel_from_scan(
    log: &[u8],
    scan: &ScanSettings,
    sensor: &SensorSettings,
    context: &Context,
) -> Result<Mandrel> {
    Mandrel::from_scan(&files::parse_sensor_log(log, context)?, scan, sensor, context)
}

/// A mesh as a body, with its axis given or found. It may be open, hollow or off-centre.
pub fn mandrel_from_mesh(mesh: &Mesh, settings: &BodySettings, context: &Context) -> Result<Mandrel> {
    Mandrel::from_mesh(mesh, settings, context)
}

/// The smooth body through a cloud of points on its outside, with its axis given or found.
pub fn mandrel_from_points(points: &[Point], settings: &BodySettings, context: &Context) -> Result<Mandrel> {
    Mandrel::from_points(points, settings, context)
}

/// The body in the part frame.
pub fn mandrel_mesh(mandrel: &Mandrel) -> &Mesh {
    mandrel.mesh()
}

/// Carries the input into the part frame, whose Y axis is the axis of rotation.
pub fn mandrel_pose(mandrel: &Mandrel) -> Pose {
    mandrel.pose()
}

/// The findings and figures, in the part frame.
pub fn mandrel_report(mandrel: &Mandrel) -> &Report {
    mandrel.report()
}

/// Lays a seamless pattern of geodesics on the printable bands of a body. `tile` is one cell of the
/// user's own pattern, drawn in the XY plane with X running round the body; without it, `tiling`
/// names the pattern.
pub fn mandrel_wrap_pattern(
    mandrel: &Mandrel,
    tile: Option<&[Polyline]>,
    tiling: &TilingSettings,
    reach: &ReachSettings,
    context: &Context,
) -> Result<Wrap> {
    mandrel::wrap_pattern(mandrel, tile.unwrap_or_default(), tiling, reach, context)
}

/// Lays curves on a body, moving each point towards or away from the axis. They are in the frame
/// of the body's input.
pub fn mandrel_wrap_curves(
    mandrel: &Mandrel,
    curves: &[Polyline],
    reach: &ReachSettings,
    context: &Context,
) -> Result<Wrap> {
    mandrel::wrap_curves(mandrel, curves, reach, context)
}

/// The lines that are printed without closing the valve, on the body's surface.
pub fn wrap_strokes(wrap: &Wrap) -> &[Polyline] {
    wrap.strokes()
}

/// The pattern's nodes. The user's own curves have none.
pub fn wrap_frames(wrap: &Wrap) -> WrapFrames {
    let (points, normals) = wrap.frames().iter().copied().unzip();
    WrapFrames { points, normals }
}

/// The findings and figures, with the body's.
pub fn wrap_report(wrap: &Wrap) -> &Report {
    wrap.report()
}

/// Prints the strokes layer on layer, holding the stand-off along every move.
pub fn wrap_print(wrap: &Wrap, ink: &InkSettings, context: &Context) -> Result<Toolpath> {
    mandrel::print_on_mandrel(wrap, ink, context)
}

/// Joins curves into the fewest strokes that draw each segment once, ordered for short travel.
/// Curves meet where they have points within `tolerance` mm of each other.
pub fn curves_join(curves: &[Polyline], tolerance: f64, context: &Context) -> Result<Vec<Polyline>> {
    strokes::join_lines(curves, tolerance, context)
}

/// Measures the bead in each trace, and tests whether its size depends on its angle. A trace takes
/// as many of the `points` (position and height) as its entry in `lengths` says.
pub fn bead_quality_from_traces(
    points: &[Point2],
    lengths: &[u32],
    angles: &[f64],
    settings: &BeadQualitySettings,
    context: &Context,
) -> Result<BeadQuality> {
    let (given, needed) = (points.len(), lengths.iter().map(|&length| length as usize).sum::<usize>());
    ensure!(given == needed, Index, "the lengths add up to {needed} points, but {given} are given");
    ensure!(
        angles.len() == lengths.len(),
        Index,
        "there are {} traces: give one angle for each, not {}",
        lengths.len(),
        angles.len()
    );
    let mut rest = points.iter().copied();
    let trace = |(index, &length): (usize, &u32)| {
        Trace::new(
            format!("{index} (counted from 0)"),
            angles[index],
            rest.by_ref().take(length as usize).collect(),
        )
    };
    mandrel::measure_beads(&lengths.iter().enumerate().map(trace).collect::<Vec<_>>(), settings, context)
}

/// The same from the content of a file: a table of trace, angle, x and z.
pub fn bead_quality_from_table(
    table: &[u8],
    settings: &BeadQualitySettings,
    context: &Context,
) -> Result<BeadQuality> {
    mandrel::measure_beads(&files::parse_traces(table, context)?, settings, context)
}

/// The size of the bead in each trace.
pub fn bead_quality_sizes(quality: &BeadQuality) -> BeadSizes {
    let (angles, heights, widths) =
        quality.sizes().iter().map(|size| (size.angle, size.height, size.width)).collect();
    BeadSizes { angles, heights, widths }
}

/// For height and for width, the figures `…_mean` and `…_deviation`, over all traces and with
/// `_at_ANGLE` over each group, and the analysis of variance by angle: `…_f` and `…_p`.
pub fn bead_quality_report(quality: &BeadQuality) -> &Report {
    quality.report()
}
