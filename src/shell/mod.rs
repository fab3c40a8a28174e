//! A concrete shell as a set of panels: the pavilion of Borg Costanzi et al., "3D Printing Concrete
//! on temporary surfaces" (2018).
//!
//! [`crate::structure::hanging::hang`] finds a form and [`divide_shell`] makes panels of it, each on
//! its own [`crate::mould::Mould`]. All that concerns one panel is in [`crate::mould`].

mod assembly;
mod division;
mod schedule;
mod standing;

pub use division::{DivisionSettings, Panel, PanelSet, divide_shell};
pub use schedule::schedule;
pub(crate) use schedule::schedule_of;
pub(crate) use standing::stand_as_planned;
pub use standing::{AssemblyStep, Foot, Standing, StandingSettings, stand};

// Released under these paths too.
#[doc(no_inline)]
pub use crate::mould::{
    Alignment, AsBuilt, CastSettings, Registration, ScanAlignment, SheetSettings, align_scan, cast_fill,
    compare_scan, dry_run, milled_mould, panel_ribs, predict_sheet, reference_points, register,
};
