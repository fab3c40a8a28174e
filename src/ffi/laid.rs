//! The part that a toolpath lays, against its design.

use crate::geometry::Point;
use crate::laid::{self, PartSettings};
use crate::toolpath::{FlawKind, Toolpath};
use crate::{Context, Result, limits};

/// The places at which a part differs from its design.
pub struct ToolpathFlaws {
    /// How each differs.
    pub kinds: Vec<FlawKind>,
    /// Where, in the part frame.
    pub places: Vec<Point>,
    /// About how wide each spot is, in mm.
    pub sizes: Vec<f64>,
}

/// The same toolpath, with what it lays compared with a design at these limits: cover, void, heap and
/// longest span. The design is its own, or that of the toolpath `designed` from which it was edited.
/// Every workflow has made this check at the default limits, and this one replaces it.
pub fn toolpath_check_part(
    toolpath: &Toolpath,
    designed: Option<&Toolpath>,
    settings: &PartSettings,
    context: &Context,
) -> Result<Toolpath> {
    context.budgeted(|| limits::CHECKED_PLACES.check(settings.check_places.into(), "lower check_places"))?;
    laid::check_part(toolpath, designed.unwrap_or(toolpath), settings, context)
}

/// Where the part is missing, too thin, too thick or unsupported.
pub fn toolpath_flaws(toolpath: &Toolpath) -> ToolpathFlaws {
    let (kinds, places, sizes) =
        toolpath.flaws().iter().map(|flaw| (flaw.kind, flaw.place, flaw.size)).collect();
    ToolpathFlaws { kinds, places, sizes }
}
