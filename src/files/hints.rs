//! Signs that a file is in metres, or was drawn with Y up. A hint names the flag and changes nothing.

use super::{Content, ImportSettings, Model, Units, Up};
use crate::Finding;
use crate::decimal::Decimal;
use crate::geometry::{Mesh, Vector, triangle};

const METRES: &str = "units-metres";
const HUGE: &str = "units-huge";
const OVERRIDDEN: &str = "units-overridden";
const ON_ITS_SIDE: &str = "up-axis";
/// The hints that can explain why a later step fails.
pub(super) const CODES: [&str; 4] = [METRES, HUGE, OVERRIDDEN, ON_ITS_SIDE];

/// Nothing that is printed is shorter than this, in mm.
const SMALLEST_PART: f64 = 16.0;
/// Nor is any sheet that is printed on.
const SMALLEST_SHEET: f64 = 100.0;
/// Nothing that is printed is longer than this, in mm.
const LARGEST_PART: f64 = 100_000.0;
/// Map coordinates in metres lie this far from their origin.
const MAP_DISTANCE: std::ops::Range<f64> = 1e5..2e7;
/// And a surveyed site is smaller than this.
const LARGEST_SITE: f64 = 500.0;
/// A mesh is a sheet if its shadow, from some side, covers this share of its area.
const SHEET_SHADOW: f64 = 0.35;
/// A base is flat to this share of the model's size.
const BASE_FLATNESS: f64 = 1e-3;
/// And covers this share of the model's area.
const LEAST_BASE: f64 = 1e-3;

/// The hints for a model that was read with these settings from a file that may state its unit.
pub(super) fn about(model: &Model, settings: &ImportSettings, stated: Option<f64>) -> Vec<Finding> {
    let mesh = model.mesh().ok();
    let facing = mesh.and_then(sheet_facing);
    let mut hints = Vec::new();
    // A CAD file says millimetres whatever is drawn in it, unless its template is changed.
    let is_doubted = stated.is_none() || (stated == Some(1.0) && !model.names().is_empty());
    if settings.units == Units::Auto && settings.fit.is_none() && is_doubted {
        hints.extend(metres(model, facing.is_some()));
    }
    let length = model.bounds().size().max();
    if length > LARGEST_PART && settings.fit.is_none() && settings.units.millimetres().or(stated) > Some(1.0)
    {
        let metres = Decimal(length / 1000.0, 1);
        let message = format!(
            "the model is {metres} m long in that unit: if its numbers are millimetres, give --units mm"
        );
        hints.push(Finding::warning(HUGE, message).measured(length, LARGEST_PART));
    }
    hints.extend(overridden(settings.units, stated));
    if let (Content::Mesh(mesh), Up::Z) = (model.content(), settings.up) {
        hints.extend(on_its_side(mesh, facing));
    }
    hints
}

/// A note if the unit that the user gave is not the one that a file states.
pub(super) fn overridden(given: Units, stated: Option<f64>) -> Option<Finding> {
    let (_, stated) =
        given.millimetres().zip(stated).filter(|(given, stated)| (given / stated - 1.0).abs() > 1e-6)?;
    let message = format!(
        "the file states a unit of {} mm, which --units {} overrides",
        Decimal(stated, 3),
        given.name()
    );
    Some(Finding::note(OVERRIDDEN, message))
}

fn metres(model: &Model, is_sheet: bool) -> Option<Finding> {
    let bounds = model.bounds();
    let length = bounds.size().max();
    let on_a_map = MAP_DISTANCE.contains(&bounds.centre().coords.amax());
    let least = match (on_a_map, is_sheet) {
        (true, _) => LARGEST_SITE,
        (false, true) => SMALLEST_SHEET,
        (false, false) => SMALLEST_PART,
    };
    (length > 0.0 && length < least).then(|| {
        let message = format!(
            "the model is only {} mm long{}: if it is in metres, give --units m, or scale it with --fit",
            Decimal(length, 3),
            if on_a_map { ", at what look like map coordinates" } else { "" }
        );
        Finding::warning(METRES, message).measured(length, least)
    })
}

fn on_its_side(mesh: &Mesh, facing: Option<Vector>) -> Option<Finding> {
    let sign = match facing {
        Some(facing) if facing.y.abs() > 2.0 * facing.xz().norm() => "the surface faces along Y",
        None if has_base(mesh, 1) && !has_base(mesh, 2) => {
            "the model has a flat base across Y and none across Z"
        }
        _ => return None,
    };
    Some(Finding::note(
        ON_ITS_SIDE,
        format!("{sign}, so it may be lying on its side: if Y is up, give --up y"),
    ))
}

/// The way that a mesh faces on the whole, if it is a sheet and not a tube or a solid.
fn sheet_facing(mesh: &Mesh) -> Option<Vector> {
    let shadow = mesh.faces().map(|corners| triangle::area_normal(&corners)).sum::<Vector>() / 2.0;
    (shadow.norm() > SHEET_SHADOW * mesh.area()).then_some(shadow)
}

/// Whether the mesh could stand on faces at its lowest coordinate along this axis.
fn has_base(mesh: &Mesh, axis: usize) -> bool {
    let bounds = mesh.bounds();
    let floor = bounds.min[axis] + BASE_FLATNESS * bounds.size().max();
    let lowest = mesh.faces().filter(|corners| corners.iter().all(|corner| corner[axis] <= floor));
    let area = lowest.map(|corners| triangle::area_normal(&corners)[axis].abs()).sum::<f64>() / 2.0;
    area > LEAST_BASE * mesh.area()
}
