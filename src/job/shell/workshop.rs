//! The work on one mould, which `panel` and `shell` share: the real sheet, the first layer, the
//! path, the cast fill, and the way to the printer.

use crate::error::{ensure, error};
use crate::files::{self, ImportSettings, Units};
use crate::geometry::Polyline;
use crate::job::{Job, Plan};
use crate::mould::Mould;
use crate::pattern::{self, Pattern, PatternSettings};
use crate::settings::{choices, settings};
use crate::shell::{self, Alignment, AsBuilt, SheetSettings};
use crate::structure::plate::ShellAnalysis;
use crate::structure::plate::supports::listed_points;
use crate::toolpath::{PathSettings, Toolpath};
use crate::{Context, Report, Result};

choices! {
    /// The surface from which a path keeps its stand-off.
    pub enum Follow {
        /// The scan if there is one, the sheet if the pins are optimised, and otherwise the design.
        Auto = "auto",
        /// The design.
        Design = "design",
        /// The sheet as it is predicted between the pins.
        Sheet = "sheet",
        /// The surface as it was scanned.
        Scan = "scan",
    }
}

settings! {
    /// What a job does for the workshop beside printing.
    pub struct WorkshopSettings {
        /// The surface from which the path keeps its stand-off.
        follow: Follow = Follow::Auto;
        /// Predict the sheet between the pins and map its deviation, even if the path follows the design.
        predict_sheet: bool = false;
        /// Write mould.stl, a closed solid to mill.
        mould_solid: bool = false;
        /// Thickness of the milled mould under the panel's lowest point.
        mould_base: f64 = 50.0, "mm", 0.001..=100000.0;
        /// Write a dry run over the reference points and the check path in place of the print.
        dry_run: bool = false;
    }
}

settings! {
    /// What was measured on one real mould.
    pub struct MeasuredSettings {
        /// File of points scanned from the mould's surface.
        scan: String = String::new(), "file";
        /// Unit of the scan's numbers; auto is what the file states, or else millimetres.
        scan_units: Units = Units::Auto;
        /// How the scan is brought into the bed's frame.
        align: Alignment = Alignment::Search;
        /// Where the nozzle touched the first two, three or four reference points: x, y and z of each.
        touched: Vec<f64> = vec![], "mm";
        /// How far a touched point may be from the best fit; an error above it.
        touch_tolerance: f64 = 2.0, "mm", 0.0..=10000.0;
    }
}

/// What is printed first on a mould.
pub(in crate::job) enum FirstLayer<'a> {
    /// The user's curves, in the bed's frame.
    Curves(Vec<Polyline>),
    /// A pattern, with the whole shell's analysis if ribs are to follow that.
    Pattern(PatternSettings, Option<&'a ShellAnalysis>),
}

/// The plan for one mould.
pub(in crate::job) fn print_on(
    design: &Mould,
    first_layer: FirstLayer,
    measured: Option<&MeasuredSettings>,
    job: &Job,
    context: &Context,
) -> Result<Plan> {
    let settings: WorkshopSettings = job.settings()?;
    let mut files = Vec::new();
    let mould = real_mould(design, measured, job, &mut files, context)?;
    let mut toolpath = match settings.dry_run {
        true => shell::dry_run(&mould, &job.settings()?, context)?,
        false => print(design, &mould, first_layer, job, context)?,
    };

    let (pins, references) = (mould.pins(), shell::reference_points(&mould));
    files.extend([("pins.txt".into(), pins.table().into()), ("pins.csv".into(), pins.csv().into())]);
    if settings.dry_run {
        files.push(("reference.csv".into(), shell::reference_table(&references).into()));
    }
    if settings.mould_solid && design.report().finding("overhang").is_none() {
        files
            .push(("mould.stl".into(), files::stl_bytes(&shell::milled_mould(design, settings.mould_base)?)));
    }

    let (mut tips, mut substrate) = (pins.tips().to_vec(), mould.field().mesh().clone());
    if let Some(measured) = measured.filter(|measured| !measured.touched.is_empty()) {
        let touched = listed_points(&measured.touched, "touched")?;
        let found = shell::register(
            &references[..touched.len().clamp(2, references.len())],
            &touched,
            measured.touch_tolerance,
        )?;
        toolpath = found.move_toolpath(&toolpath)?;
        substrate = substrate.moved(|point| found.pose() * point)?;
        tips.iter_mut().for_each(|tip| *tip = found.pose() * *tip);
    }
    Ok(Plan { pins: tips, files, ..Plan::printing(toolpath, substrate) })
}

/// The mould that the path follows. A prediction or a scan adds its files and its report.
fn real_mould(
    design: &Mould,
    measured: Option<&MeasuredSettings>,
    job: &Job,
    files: &mut Vec<(String, Vec<u8>)>,
    context: &Context,
) -> Result<Mould> {
    let (WorkshopSettings { follow, predict_sheet, .. }, sheet) =
        (job.settings()?, job.settings::<SheetSettings>()?);
    let is_predicted = predict_sheet || sheet.optimise_pins || follow == Follow::Sheet;
    let built = match measured.filter(|measured| !measured.scan.is_empty()) {
        Some(measured) => {
            ensure!(
                !predict_sheet && follow != Follow::Sheet,
                Setting,
                "a scan takes the place of the predicted sheet: leave out the scan, or follow sheet and predict_sheet"
            );
            scanned(design, measured, job, context)?
        }
        None if follow == Follow::Scan => {
            return Err(error!(Setting, "follow is scan, but there is none: give a panel job its scan"));
        }
        None if is_predicted && !design.report().is_refused() => {
            shell::predict_sheet(design, &sheet, context)?
        }
        None => return Ok(design.clone()),
    };
    files.extend([
        ("deviation.csv".into(), built.deviation_csv().into()),
        ("deviation.svg".into(), built.deviation_map().into()),
        ("pin-moves.csv".into(), built.pin_moves_csv().into()),
    ]);
    let only_looks =
        follow == Follow::Design || (follow == Follow::Auto && predict_sheet && !sheet.optimise_pins);
    let real = built.mould();
    Ok(if only_looks { real.as_built(design.field().clone(), real.pins().clone()) } else { real.clone() })
}

fn scanned(design: &Mould, measured: &MeasuredSettings, job: &Job, context: &Context) -> Result<AsBuilt> {
    let sheet: SheetSettings = job.settings()?;
    let scan = files::read(&measured.scan, &ImportSettings::default().units(measured.scan_units), context)?;
    let aligned = shell::align_scan(design.field().mesh(), &scan.points(), measured.align, context)?;
    // The scan is of the pins as they were set, which the same settings gave.
    let as_set = match sheet.optimise_pins {
        true => design.as_built(
            design.field().clone(),
            shell::predict_sheet(design, &sheet, context)?.mould().pins().clone(),
        ),
        false => design.clone(),
    };
    shell::compare_scan(&as_set, &aligned, &sheet, context)
}

/// The path of a first layer that is drawn on the design and printed on the real mould.
fn print(
    design: &Mould,
    real: &Mould,
    first_layer: FirstLayer,
    job: &Job,
    context: &Context,
) -> Result<Toolpath> {
    let (pattern, (curves, found)) = match first_layer {
        FirstLayer::Curves(curves) => (None, (curves, Report::new())),
        FirstLayer::Pattern(bead, whole) if bead.pattern == Pattern::Stress => {
            (Some(bead.pattern), shell::panel_ribs(design, whole, &bead, &job.settings()?, context)?)
        }
        FirstLayer::Pattern(bead, _) => (
            Some(bead.pattern),
            pattern::draw_with(design.field(), &bead, &job.settings()?, &job.settings()?, context)?,
        ),
    };
    let mut settings: PathSettings = job.settings()?;
    settings.spare_crossings |= pattern == Some(Pattern::Stress);
    let toolpath = real.clone().with_report(&found).correct_path(&curves, &settings, context)?;
    match pattern {
        Some(Pattern::Perimeter | Pattern::Stress) => {
            shell::cast_fill(real, &toolpath, &job.settings()?, context)
        }
        _ => Ok(toolpath),
    }
}
