//! A concrete shell as a set of panels, and each panel's mould as it really is: the rest of Borg
//! Costanzi et al., "3D Printing Concrete on temporary surfaces" (2018), and its future work.
//!
//! [`crate::structure::hanging::hang`] finds a form and [`divide_shell`] makes panels of it, each on
//! its own [`crate::mould::Mould`]. [`predict_sheet`], [`compare_scan`] and [`register`] bring a
//! mould from the design to the workshop.

mod as_built;
mod assembly;
mod cast;
mod division;
mod registration;
mod ribs;
mod schedule;
mod solid;
mod svg;
mod trim;

pub use as_built::{
    Alignment, AsBuilt, ScanAlignment, SheetSettings, align_scan, compare_scan, predict_sheet,
};
pub use cast::{CastSettings, cast_fill};
pub use division::{DivisionSettings, Panel, PanelSet, divide_shell};
pub(crate) use registration::reference_table;
pub use registration::{Registration, dry_run, reference_points, register};
pub use ribs::panel_ribs;
pub use schedule::schedule;
pub(crate) use schedule::schedule_of;
pub use solid::milled_mould;
