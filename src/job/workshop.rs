//! The files and settings of one mould, which `panel` and `shell` share.

use crate::files::{self, ImportSettings, Units};
use crate::geometry::Polyline;
use crate::job::{Job, Plan, room};
use crate::machine::Kinematics;
use crate::mould::{self, Alignment, CastSettings, Follow, Mould, Workshop};
use crate::pattern::PatternSettings;
use crate::settings::settings;
use crate::structure::plate::ShellAnalysis;
use crate::structure::plate::supports::listed_points;
use crate::toolpath::{PathSettings, Toolpath};
use crate::{Context, Report, Result};

settings! {
    /// What a job does for the workshop beside printing.
    pub struct WorkshopSettings {
        /// The surface from which the path keeps its stand-off.
        follow: Follow = Follow::Auto;
        /// Write the map of the sheet's deviation, even if the path follows the design.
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
pub(super) enum FirstLayer<'a> {
    /// The user's curves, in the bed's frame.
    Curves(Vec<Polyline>),
    /// A pattern, with the whole shell's analysis if ribs are to follow that.
    Pattern(PatternSettings, Option<&'a ShellAnalysis>),
}

/// The refusal of a bed or of layers that the machine has no travel for. A registered bed may lie anywhere.
pub(super) fn beyond_travel(job: &Job, is_registered: bool) -> Result<Option<Plan>> {
    let path: PathSettings = job.settings()?;
    let bed = if is_registered { Vec::new() } else { job.bed_beyond_travel()? };
    let layers = job.layers_beyond_travel(Kinematics::Gantry, path.layers, path.layer_height);
    let prints = !job.settings::<WorkshopSettings>()?.dry_run;
    Ok(room::refusal(bed.into_iter().chain(layers.filter(|_| prints))))
}

/// The plan for one mould.
pub(super) fn print_on(
    design: &Mould,
    first_layer: FirstLayer,
    measured: &MeasuredSettings,
    job: &Job,
    context: &Context,
) -> Result<Plan> {
    if let Some(refused) = room::far_off_the_bed(design) {
        return Ok(refused);
    }
    let settings: WorkshopSettings = job.settings()?;
    let mut files = Vec::new();
    let mould = real_mould(design, measured, job, &mut files, context)?;
    let mut toolpath = match settings.dry_run {
        true => mould::dry_run(&mould, &job.settings()?, context)?,
        false => print(design, &mould, first_layer, job, context)?,
    };

    let (pins, references) = (mould.pins(), mould::reference_points(&mould));
    files.extend([("pins.txt".into(), pins.table().into()), ("pins.csv".into(), pins.csv().into())]);
    if settings.dry_run {
        files.push(("reference.csv".into(), mould::reference_table(&references).into()));
    }
    if settings.mould_solid && design.report().finding("overhang").is_none() {
        files
            .push(("mould.stl".into(), files::stl_bytes(&mould::milled_mould(design, settings.mould_base)?)));
    }

    let (mut tips, mut substrate) = (pins.tips().to_vec(), mould.field().mesh().clone());
    if !measured.touched.is_empty() {
        let touched = listed_points(&measured.touched, "touched")?;
        let found = mould::register(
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

/// Fails, before a fill is drawn, if printing it on these moulds would take too many moves.
pub(super) fn check_size(moulds: &[&Mould], job: &Job) -> Result<()> {
    let (pattern, path) = (job.settings::<PatternSettings>()?, job.settings::<PathSettings>()?);
    let area: f64 = moulds.iter().map(|mould| mould.field().outline().area()).sum();
    if pattern.fills() { path.check_fill(area) } else { Ok(()) }
}

/// The mould that the path follows. A prediction or a scan adds its files and its report.
fn real_mould(
    design: &Mould,
    measured: &MeasuredSettings,
    job: &Job,
    files: &mut Vec<(String, Vec<u8>)>,
    context: &Context,
) -> Result<Mould> {
    let WorkshopSettings { follow, predict_sheet, mould_solid, .. } = job.settings()?;
    let read = || {
        let scan =
            files::read(&measured.scan, &ImportSettings::default().units(measured.scan_units), context)?;
        Ok((scan.points().to_vec(), measured.align))
    };
    let scan = (!measured.scan.is_empty()).then(read).transpose()?;
    let scan = scan.as_ref().map(|(points, alignment)| (&points[..], *alignment));
    let workshop =
        Workshop { follow, sheet: job.settings()?, maps_sheet: predict_sheet, is_milled: mould_solid, scan };
    let (real, built) = workshop.real_mould(design, context)?;
    if let Some(built) = built {
        files.extend([
            ("deviation.csv".into(), built.deviation_csv().into()),
            ("deviation.svg".into(), built.deviation_map().into()),
            ("pin-moves.csv".into(), built.pin_moves_csv().into()),
        ]);
    }
    Ok(real)
}

/// The path of a first layer that is drawn on the design and printed on the real mould.
fn print(
    design: &Mould,
    real: &Mould,
    first_layer: FirstLayer,
    job: &Job,
    context: &Context,
) -> Result<Toolpath> {
    let (curves, found) = match first_layer {
        FirstLayer::Curves(curves) => (curves, Report::new()),
        FirstLayer::Pattern(pattern, whole) => {
            check_size(&[design], job)?;
            design.draw(&pattern, &job.settings()?, &job.settings()?, whole, context)?
        }
    };
    let mut toolpath = real.clone().with_report(&found).correct_path(&curves, &job.settings()?, context)?;
    let cast: CastSettings = job.settings()?;
    if toolpath.report().figure("cast_volume").is_some()
        && cast != CastSettings::default().max_slope(cast.max_slope)
    {
        toolpath = mould::cast_fill(real, &toolpath, &cast, context)?;
    }
    job.within_limits(toolpath, context)
}
