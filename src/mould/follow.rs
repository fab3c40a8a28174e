//! Which surface a path keeps its stand-off from: the design, the predicted sheet or a scan.

use super::{Alignment, AsBuilt, Mould, PinHeights, SheetSettings, align_scan, compare_scan, predict_sheet};
use crate::error::{ensure, error};
use crate::geometry::Point;
use crate::settings::choices;
use crate::{Context, Report, Result};

choices! {
    /// The surface from which a path keeps its stand-off.
    pub enum Follow {
        /// The scan if there is one, the sheet with optimise_pins, and otherwise the design.
        Auto = "auto",
        /// The design.
        Design = "design",
        /// The sheet as it is predicted between the pins.
        Sheet = "sheet",
        /// The surface as it was scanned.
        Scan = "scan",
    }
}

/// What the workshop knows of one mould, and asks of it.
pub(crate) struct Workshop<'a> {
    pub follow: Follow,
    pub sheet: SheetSettings,
    /// Whether the sheet's deviation is wanted even if the path follows the design.
    pub maps_sheet: bool,
    /// Whether the mould is milled, and so has no sheet.
    pub is_milled: bool,
    pub scan: Option<(&'a [Point], Alignment)>,
}

impl Workshop<'_> {
    /// The mould that the path follows, and the prediction or the scan if one was asked for.
    pub(crate) fn real_mould(&self, design: &Mould, context: &Context) -> Result<(Mould, Option<AsBuilt>)> {
        let is_asked = self.maps_sheet || self.sheet.optimise_pins || self.follow == Follow::Sheet;
        let is_predicted =
            !design.report().is_refused() && (is_asked || self.sheet != SheetSettings::default());
        // A load changes which pins are the best.
        let is_loaded = self.sheet.sheet_load > 0.0 && design.bed().pin_heights == PinHeights::Best;
        let sheet = self.sheet.clone().optimise_pins(self.sheet.optimise_pins || is_loaded);
        let built = match self.scan {
            Some((points, alignment)) => {
                ensure!(
                    !self.maps_sheet && self.follow != Follow::Sheet,
                    Setting,
                    "a scan takes the place of the predicted sheet: leave out the scan, or follow sheet and predict_sheet"
                );
                let aligned = align_scan(design.field().mesh(), points, alignment, context)?;
                // The scan is of the pins as they were set, which the same settings gave.
                let pins = match sheet.optimise_pins {
                    true => predict_sheet(design, &sheet, context)?.mould().pins().clone(),
                    false => design.pins().clone(),
                };
                compare_scan(&design.as_built(design.field().clone(), pins), &aligned, &sheet, context)?
            }
            None if self.follow == Follow::Scan => {
                return Err(error!(Setting, "follow is scan, but there is none: give a panel job its scan"));
            }
            None if self.is_milled && !is_asked => {
                return Ok((design.clone().with_deviation(&Report::new()), None));
            }
            None if is_predicted && (is_asked || design.report().figure("deviation_max").is_some()) => {
                predict_sheet(design, &sheet, context)?
            }
            None => return Ok((design.clone(), None)),
        };
        let follows = match self.follow {
            Follow::Auto => self.scan.is_some() || self.sheet.optimise_pins,
            follow => follow != Follow::Design,
        };
        let real = built.mould();
        let real =
            if follows { real.clone() } else { real.as_built(design.field().clone(), real.pins().clone()) };
        Ok((real, (is_asked || self.scan.is_some()).then_some(built)))
    }
}
