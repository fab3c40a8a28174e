//! Any solid as one continuous line in space, for spatial extrusion.
//!
//! The volume is divided into cells, and fragments of toolpath are chained through them:
//!
//! ```
//! use dauber::Context;
//! use dauber::geometry::Point;
//! use dauber::lattice::*;
//!
//! let context = Context::new();
//! let volume = Volume::sphere(Point::origin(), 100.0)?;
//! let cells = divide_into_cells(&volume, &CellSettings::default(), &ExtruderSettings::default(), &context)?;
//! let cells = grade_density(&cells, &[], &DensitySettings::default().boundary_density(2), &context)?;
//! let line = trace_line(&cells, &context)?;
//! let toolpath = extrude_line(&line, &StrutSettings::default(), &context)?;
//! assert!(!toolpath.report().is_refused());
//! # Ok::<(), dauber::Error>(())
//! ```

mod analysis;
mod cells;
mod density;
mod design;
mod extruder;
mod extrusion;
mod layout;
mod line;
mod nodes;
mod proof;
mod support;
mod tour;
mod volume;
mod weave;

pub use analysis::ANALYSED_CELLS;
pub use cells::{CELLS, Cell, CellKind, CellSettings, Cells, divide_into_cells};
pub use density::{DensitySettings, grade_density};
pub use extruder::ExtruderSettings;
pub use extrusion::{StrutSettings, extrude_line};
pub(crate) use line::check_size_ahead;
pub use line::{Lattice, trace_line};
pub use volume::{GRID_POINTS, Grid, VOLUME_PARTS, Volume};
