//! Sleeves from numbers and from solids, measured against closed forms.

mod cover;
mod ducts;
mod layers;
mod refusals;
mod relief;
mod shapes;
mod solids;

use dauber::geometry::Mesh;
use dauber::sleeve::{BoreSettings, DuctSettings, SleeveSettings, WallSettings, print_sleeve, slice_solid};
use dauber::toolpath::Toolpath;
use dauber::{Context, Result};

/// The paper's bead, 0.4 by 0.2 mm: its cross-section, and the width that it fills.
const SECTION: f64 = 0.071_415_926_5;
const PITCH: f64 = SECTION / 0.2;

fn on(diameter: f64) -> SleeveSettings {
    SleeveSettings::default().diameter(diameter)
}

fn wall(length: f64, thickness: f64) -> WallSettings {
    WallSettings::default().length(length).thickness(thickness)
}

fn ducted(wall: &WallSettings, ducts: &DuctSettings, settings: &SleeveSettings) -> Result<Toolpath> {
    Ok(print_sleeve(wall, ducts, None, settings, &Context::new())?.into_toolpath())
}

fn plain(wall: &WallSettings, settings: &SleeveSettings) -> Result<Toolpath> {
    ducted(wall, &DuctSettings::default(), settings)
}

fn sliced(solid: &Mesh, settings: &SleeveSettings) -> Result<Toolpath> {
    Ok(slice_solid(solid, &BoreSettings::default(), settings, &Context::new())?.into_toolpath())
}

fn ring_volume(diameter: f64, length: f64, thickness: f64) -> f64 {
    std::f64::consts::PI * thickness * (diameter + thickness) * length
}

fn codes(path: &Toolpath) -> Vec<&str> {
    path.report().findings().iter().map(|finding| &*finding.code).collect()
}

#[track_caller]
fn assert_within(share: f64, found: f64, expected: f64) {
    assert!((found / expected - 1.0).abs() <= share, "{found} is not within {share} of {expected}");
}
