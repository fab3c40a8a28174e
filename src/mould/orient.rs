//! Which way up a panel lies.

use std::f64::consts::PI;

use nalgebra::UnitQuaternion;

use super::{BedSettings, Orient, TESSELLATION_SHARE};
use crate::error::ensure;
use crate::geometry::flattest::Sheet;
use crate::geometry::repair::used_vertices;
use crate::geometry::surface::Surface;
use crate::geometry::{Mesh, Vector, triangle};
use crate::settings::Settings;
use crate::{Context, Finding, Report, Result};

/// A triangle whose normal dips this far under the horizon, as a sine, is still upright.
const UPRIGHT: f64 = 1e-6;
/// A solid's face whose normal rises less than this, as a sine, is one of its sides: about 5°.
const SIDE_WALL: f64 = 0.087;

/// The unit direction of a surface's own frame that [`super::orient_on_pin_bed`] turns upwards,
/// and the surface's height along it.
pub fn flattest_direction(
    surface: &Surface,
    settings: &BedSettings,
    context: &Context,
) -> Result<(Vector, f64)> {
    settings.validate()?;
    let face = face_of(surface, settings, context)?;
    context.run(|| upward(&face.mesh, settings, context))
}

/// The triangles that are printed on.
pub(super) struct Face {
    pub mesh: Mesh,
    pub is_from_solid: bool,
}

/// An open surface whole. Of a closed solid, the faces that are seen from above, or with `flip`
/// from below; their normals point up either way, so that `flip` then turns the latter over.
pub(super) fn face_of(surface: &Surface, settings: &BedSettings, context: &Context) -> Result<Face> {
    let mesh = surface.tessellate(TESSELLATION_SHARE * settings.tolerance, context)?;
    if !mesh.boundary_edges().is_empty() {
        return Ok(Face { mesh, is_from_solid: false });
    }
    let (eye, outward) = (if settings.flip { -Vector::z() } else { Vector::z() }, mesh.volume().signum());
    let hair = UPRIGHT * mesh.bounds().size().norm();
    let mut seen = Vec::new();
    for (index, &[a, b, c]) in mesh.triangles().iter().enumerate() {
        context.check()?;
        let (normal, middle) = (mesh.normal(index), triangle::middle(&mesh.corners(index)));
        if outward * normal.dot(&eye) > SIDE_WALL && mesh.first_hit(middle + eye * hair, eye).is_none() {
            seen.push(if normal.z > 0.0 { [a, b, c] } else { [a, c, b] });
        }
    }
    ensure!(
        !seen.is_empty(),
        Geometry,
        "the solid has no face that is seen from above: turn it, or give only the face to print on"
    );
    let vertices = used_vertices(mesh.vertices(), &mut seen);
    Ok(Face { mesh: Mesh::new(vertices, seen)?, is_from_solid: true })
}

/// The least rotation that lays the panel flattest.
pub(super) fn tilt(
    mesh: &Mesh,
    settings: &BedSettings,
    report: &mut Report,
    context: &Context,
) -> Result<UnitQuaternion<f64>> {
    let (up, _) = upward(mesh, settings, context)?;
    report.set("tilt", up.angle(&Vector::z()).to_degrees(), "°");
    if up.z < -0.5 && !settings.flip {
        let message = "the surface's normals point down, so it lies upside down on the bed: set flip to print on its top";
        report.add(Finding::warning("turned-over", message));
    }
    // Turned over first where need be, since the least rotation of a half turn is ill-conditioned.
    let over = UnitQuaternion::from_axis_angle(&Vector::x_axis(), if up.z < 0.0 { PI } else { 0.0 });
    let up = over * up;
    let rest = nalgebra::Quaternion::from_parts(1.0 + up.z, up.cross(&Vector::z()));
    Ok(UnitQuaternion::from_quaternion(rest) * over)
}

fn upward(mesh: &Mesh, settings: &BedSettings, context: &Context) -> Result<(Vector, f64)> {
    let sheet = Sheet::new(mesh);
    let up = match (settings.orient, sheet.least_slope(context)?) {
        (Orient::None, _) => Vector::z(),
        (Orient::Slope, Some(gentlest)) => gentlest,
        (Orient::Height, Some(gentlest)) => sheet.least_height(gentlest, context)?,
        (_, None) => without_choice(mesh, &sheet),
    };
    Ok((if settings.flip { -up } else { up }, sheet.height(up)))
}

/// Upright walls leave a surface no room to tilt, and overhangs leave it no right way up at all.
/// It then stays as it stands if it can, and otherwise lies along its mean normal.
fn without_choice(mesh: &Mesh, sheet: &Sheet) -> Vector {
    let mean: Vector = mesh.faces().map(|corners| triangle::area_normal(&corners)).sum();
    let standing = [Vector::z(), -Vector::z()].into_iter().find(|&up| sheet.least_lean(up) >= -UPRIGHT);
    standing.or(mean.try_normalize(UPRIGHT * mesh.area())).unwrap_or_else(Vector::z)
}
