//! The mould as it really is: its sheet, its scan, its place under the printer, and its solid.

use crate::geometry::{Mesh, Point, Pose, Vector};
use crate::mould::{self, Alignment, Mould, SheetSettings};
use crate::toolpath::{PathSettings, Toolpath};
use crate::{Context, Report, Result};

/// A mould's real surface, predicted or scanned, and how it differs from the design.
pub type AsBuilt = mould::AsBuilt;
/// A scan brought to a design.
pub type ScanAlignment = mould::ScanAlignment;
/// Where a mould stands under the printer.
pub type Registration = mould::Registration;

/// Predicts the sheet as a thin plate on the pins.
pub fn mould_predict_sheet(mould: &Mould, settings: &SheetSettings, context: &Context) -> Result<AsBuilt> {
    mould::predict_sheet(mould, settings, context)
}

/// Compares a scan, aligned to the mould's surface in the bed's frame, with that surface.
pub fn mould_compare_scan(
    mould: &Mould,
    scan: &ScanAlignment,
    settings: &SheetSettings,
    context: &Context,
) -> Result<AsBuilt> {
    mould::compare_scan(mould, scan, settings, context)
}

/// A closed solid to mill, with a flat underside `base_height` mm below the panel's lowest point.
pub fn mould_solid(mould: &Mould, base_height: f64) -> Result<Mesh> {
    mould::milled_mould(mould, base_height)
}

/// The four points to touch, anticlockwise from the bed's origin.
pub fn mould_reference_points(mould: &Mould) -> Vec<Point> {
    mould::reference_points(mould).to_vec()
}

/// A toolpath with the flow off, over the reference points and along both diagonals of the panel.
pub fn mould_dry_run(mould: &Mould, settings: &PathSettings, context: &Context) -> Result<Toolpath> {
    mould::dry_run(mould, settings, context)
}

/// The mould with the real surface in place of the design, for a path to follow.
pub fn as_built_mould(built: &AsBuilt) -> &Mould {
    built.mould()
}

/// The points of the design, in the bed's frame, at which the deviation is known.
pub fn as_built_places(built: &AsBuilt) -> &[Point] {
    built.places()
}

/// How far the real surface is above the design at each place.
pub fn as_built_deviations(built: &AsBuilt) -> &[f64] {
    built.deviations()
}

/// How far to raise each pin from its height in the design.
pub fn as_built_pin_moves(built: &AsBuilt) -> &[f64] {
    built.pin_moves()
}

/// The deviations and the pins' moves as SVG.
pub fn as_built_deviation_map(built: &AsBuilt) -> String {
    built.deviation_map()
}

/// The mould's report, with the deviation's figures and findings.
pub fn as_built_report(built: &AsBuilt) -> &Report {
    built.report()
}

/// Aligns a point cloud to a design. The two need overlap only in part.
pub fn scan_alignment_new(
    design: &Mesh,
    scan: &[Point],
    alignment: Alignment,
    context: &Context,
) -> Result<ScanAlignment> {
    mould::align_scan(design, scan, alignment, context)
}

/// What carries the scan's frame into the design's.
pub fn scan_alignment_pose(alignment: &ScanAlignment) -> Pose {
    *alignment.pose()
}

/// Points of a scan with their distances from the design.
pub struct ScanDeviations {
    /// The points that are over the design, in its frame.
    pub points: Vec<Point>,
    /// How far each is from it, on the side of its normals.
    pub deviations: Vec<f64>,
}

/// The scan's points that are over the design, and their distances from it.
pub fn scan_alignment_deviations(alignment: &ScanAlignment) -> ScanDeviations {
    let over = alignment.points().iter().zip(alignment.deviations());
    let (points, deviations) = over.filter_map(|(&point, &deviation)| Some((point, deviation?))).unzip();
    ScanDeviations { points, deviations }
}

/// The overlap, the scatter, and how certain the alignment is.
pub fn scan_alignment_report(alignment: &ScanAlignment) -> &Report {
    alignment.report()
}

/// Finds the shift, and the turn about Z, that carry reference points closest to where they were
/// touched. A residual over `tolerance` mm is an error in the report.
pub fn registration_new(reference: &[Point], touched: &[Point], tolerance: f64) -> Result<Registration> {
    mould::register(reference, touched, tolerance)
}

/// Where the bed's origin is, in the machine's frame.
pub fn registration_placement(registration: &Registration) -> Point {
    registration.placement()
}

/// By how many degrees the bed is turned about Z, anticlockwise.
pub fn registration_turn(registration: &Registration) -> f64 {
    registration.turn()
}

/// For each touched point, the way to it from where the fit puts its reference point.
pub fn registration_residuals(registration: &Registration) -> &[Vector] {
    registration.residuals()
}

/// A toolpath of the bed's frame in the machine's.
pub fn registration_move_toolpath(registration: &Registration, toolpath: &Toolpath) -> Result<Toolpath> {
    registration.move_toolpath(toolpath)
}

/// The shift, the turn and the residuals.
pub fn registration_report(registration: &Registration) -> &Report {
    registration.report()
}
