//! Ink on a scanned, turning body, at a constant speed over its surface.
//!
//! The steps are those of the mandrel paper:
//!
//! 1. [`plan_scan`] moves a laser over the body, and [`virtual_scan`] rehearses that.
//! 2. [`Mandrel::from_scan`] lofts the log into a surface. A mesh or a point cloud serves too.
//! 3. [`wrap_pattern`] joins a grid of frames by geodesics, in the fewest strokes.
//! 4. [`print_on_mandrel`] stacks the layers along the normals and holds the stand-off.
//! 5. [`measure_beads`] judges the print from profilometer traces.
//!
//! Every result is in the part frame, whose Y axis is the axis of rotation.

mod anova;
mod axis;
mod bands;
mod beads;
mod body;
mod coverage;
mod design;
mod drape;
mod layers;
mod layout;
mod loft;
mod nozzle;
mod reach;
mod scan;
mod sensor;
mod stations;
mod wrap;

pub use beads::{BeadQuality, BeadQualitySettings, BeadSize, Trace, measure_beads};
pub use body::{BodyAxis, BodySettings, Mandrel};
pub use layers::{InkSettings, print_on_mandrel};
pub use reach::ReachSettings;
pub use scan::{NoiseSettings, ScanSettings, ScanStrategy, plan_scan, virtual_scan};
pub(crate) use sensor::{Measure, Places, Reading};
pub use sensor::{SensorLog, SensorSettings, SensorSignal};
pub(crate) use wrap::wrap_pattern_for;
pub use wrap::{Wrap, wrap_curves, wrap_pattern};
