//! Rounding a region's outer corners, by rolling a disc round inside it.
//!
//! Inner corners stay as they are: rounding one further would take the bead off the panel.

use crate::decimal::Decimal;
use crate::geometry::Outline;
use crate::{Context, Finding, Report, Result};

/// A fillet cuts this many squared radii off a corner of 30°. What loses more was a limb.
const LARGEST_CUT: f64 = 2.5;
/// Fillets keep at least this share of the region.
const LEAST_KEPT: f64 = 0.6;
/// A radius that has no room shrinks by this factor until it has.
const SHRINK: f64 = 0.8;

/// The region with fillets of this radius, or of a smaller one if they would change its shape.
pub(super) fn corners(
    region: &Outline,
    radius: f64,
    tolerance: f64,
    report: &mut Report,
    context: &Context,
) -> Result<Outline> {
    let mut tried = radius;
    let rounded = loop {
        context.check()?;
        if tried <= tolerance {
            tried = 0.0;
            break region.clone();
        }
        // A disc that cannot pass a neck would gnaw at it from both sides.
        let centres = region.eroded(tried, tolerance);
        let rounded = (layout(&centres) == layout(region)).then(|| centres.offset(tried, tolerance));
        if let Some(rounded) = rounded.filter(|rounded| keeps_shape(region, rounded, tried, tolerance)) {
            break rounded;
        }
        tried *= SHRINK;
    };
    if tried < radius {
        let message = format!(
            "the panel has no room for a fillet_radius of {} mm, so its corners get {} mm",
            Decimal(radius, 1),
            Decimal(tried, 1)
        );
        report.add(Finding::note("fillet-reduced", message).measured(tried, radius));
    }
    Ok(rounded)
}

fn layout(outline: &Outline) -> (usize, usize) {
    (outline.parts().len(), outline.rings().len())
}

fn keeps_shape(region: &Outline, rounded: &Outline, radius: f64, tolerance: f64) -> bool {
    let cuts = || region.difference(&rounded.offset(4.0 * tolerance, tolerance)).parts();
    layout(region) == layout(rounded)
        && rounded.area() >= LEAST_KEPT * region.area()
        && cuts().iter().all(|cut| cut.area() <= LARGEST_CUT * radius * radius)
}
