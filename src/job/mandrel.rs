//! `mandrel`, with `scan` before it and `beads` after it.

use std::path::Path;

use super::drawings::{Drawing, Frame};
use super::{Group, Input, Job, Plan, Workflow, room};
use crate::decimal::Decimal;
use crate::error::error;
use crate::files::{self, Content, ImportSettings, Model};
use crate::geometry::Polyline;
use crate::laid::PartSettings;
use crate::machine::Kinematics;
use crate::mandrel::{
    BeadQualitySettings, BodySettings, InkSettings, Mandrel, NoiseSettings, ReachSettings, ScanSettings,
    SensorSettings, measure_beads, plan_scan, print_on_mandrel, virtual_scan, wrap_curves, wrap_pattern_for,
};
use crate::pattern::tiling::TilingSettings;
use crate::program::ProgramSettings;
use crate::settings::{Choice, settings};
use crate::toolpath::Toolpath;
use crate::toolpath::unwrap::{UnwrapSettings, UnwrapStage, unwrap_helix};
use crate::{Context, Finding, Report, Result};

/// Files with these extensions are never a sensor's log.
const SHAPE_FILES: [&str; 9] = ["stl", "obj", "ply", "off", "3mf", "3dm", "dxf", "svg", "e57"];
/// The paper's firmware counts a turn as 48.004 mm.
const PAPERS_MACHINE: &[(&str, &str)] = &[("units_per_turn", "48.004")];

settings! {
    /// The further files of a mandrel job.
    pub struct MandrelFiles {
        /// File of curves for one cell of the pattern, drawn in the XY plane with X round the body.
        tile: String = String::new(), "file";
        /// File of curves to print in place of a pattern, drawn in the input's frame.
        path: String = String::new(), "file";
        /// Also write the printed lines unwrapped, as polar.obj, equal-area.obj and rectified.obj.
        stages: bool = false;
        /// Layers or objects that are the tile: in its file or, without one, in the input.
        tile_select: String = String::new();
        /// Layers or objects that are the path: in its file or, without one, in the input.
        path_select: String = String::new();
    }
}

pub(super) const WORKFLOWS: &[Workflow] = &[
    Workflow {
        name: "mandrel",
        about: "Print a seamless pattern on a round body, from a sensor's log, a mesh or points",
        input: Input::Required("SCAN"),
        machine: Some("rotary-marlin"),
        groups: &[
            Group::of::<ImportSettings>("Mesh or points"),
            Group::of::<BodySettings>("Mesh or points"),
            Group::of::<SensorSettings>("Sensor's log"),
            Group::of::<ScanSettings>("Sensor's log"),
            Group::of::<TilingSettings>("Pattern"),
            Group::of::<MandrelFiles>("Pattern"),
            Group::of::<ReachSettings>("Nozzle and limits"),
            Group::of::<InkSettings>("Layers and ink"),
            Group::of::<PartSettings>("Check of the part"),
            Group::of::<ProgramSettings>("Program"),
        ],
        defaults: PAPERS_MACHINE,
        plan: print,
    },
    Workflow {
        name: "scan",
        about: "Write the program that scans a round body; given a body, also rehearse it into scan.csv",
        input: Input::Optional("BODY"),
        machine: Some("rotary-marlin"),
        groups: &[
            Group::of::<ScanSettings>("Scan"),
            Group::of::<SensorSettings>("Sensor"),
            Group::of::<NoiseSettings>("Rehearsal"),
            Group::of::<ImportSettings>("Rehearsal"),
            Group::of::<BodySettings>("Rehearsal"),
            Group::of::<ProgramSettings>("Program"),
        ],
        defaults: PAPERS_MACHINE,
        plan: scan,
    },
    Workflow {
        name: "beads",
        about: "Measure beads in profilometer traces, and test whether their size depends on their angle",
        input: Input::Required("TRACES"),
        machine: None,
        groups: &[Group::of::<BeadQualitySettings>("Beads")],
        defaults: &[],
        plan: beads,
    },
];

fn print(job: &Job, context: &Context) -> Result<Plan> {
    let MandrelFiles { tile, path, stages, tile_select, path_select } = job.settings()?;
    let ink: InkSettings = job.settings()?;
    if let Some(refused) =
        room::refusal(job.layers_beyond_travel(Kinematics::Rotary, ink.layers, ink.layer_height))
    {
        return Ok(refused);
    }
    let body = Body::read(job, context)?;
    let wide =
        job.radius_beyond_travel(body.mandrel.greatest_radius(), "check units, or high_radius for a log");
    if let Some(refused) = room::refusal(wide) {
        return Ok(Plan { substrate: Some(body.mandrel.mesh().clone()), ..refused });
    }
    let (mut report, frame) =
        (body.report(), body.model.as_ref().map_or(Frame::Own(job.settings()?), Frame::Of));
    let steps = || {
        let path = Drawing { key: "path", file: &path, select: &path_select };
        let wrap = if let Some(curves) = path.curves(frame, job, &mut report, context)? {
            wrap_curves(&body.mandrel, &curves, &job.settings()?, context)?
        } else {
            let tile = Drawing { key: "tile", file: &tile, select: &tile_select };
            let tile = tile.curves(Frame::Own(ImportSettings::default()), job, &mut report, context)?;
            let tile = tile.unwrap_or_default();
            wrap_pattern_for(Some(&ink), &body.mandrel, &tile, &job.settings()?, &job.settings()?, context)?
        };
        job.within_limits(print_on_mandrel(&wrap, &ink, context)?, context)
    };
    let toolpath = steps().map_err(|error| match &body.model {
        Some(model) => model.with_hints(error),
        None => error,
    })?;
    let files = if stages { stage_files(&toolpath, job, context)? } else { Vec::new() };
    Ok(Plan { report, files, ..Plan::printing(toolpath, body.mandrel.mesh().clone()) })
}

fn scan(job: &Job, context: &Context) -> Result<Plan> {
    let (scan, sensor) = (job.settings::<ScanSettings>()?, job.settings()?);
    if job.input().is_none() {
        return Ok(Plan { toolpath: Some(plan_scan(&scan, &sensor)?), ..Plan::default() });
    }
    let body = Body::read(job, context)?;
    let scan = scan.covering(&body.mandrel);
    let toolpath = plan_scan(&scan, &sensor)?;
    let log = virtual_scan(&body.mandrel, &scan, &sensor, &job.settings()?, context)?;
    let mut report = body.report();
    report.merge(body.mandrel.report());
    let message =
        "scan.csv holds bare readings: give the mandrel job the same signal and calibration as this one";
    report.extend((sensor != SensorSettings::default()).then(|| Finding::note("scan-calibration", message)));
    let files = vec![("scan.csv".into(), log.to_csv().into())];
    Ok(Plan { report, files, ..Plan::printing(toolpath, body.mandrel.mesh().clone()) })
}

fn beads(job: &Job, context: &Context) -> Result<Plan> {
    let (path, settings) = (input(job)?, job.settings()?);
    let quality = files::parse_traces(&files::read_bytes(path)?, context)
        .and_then(|traces| measure_beads(&traces, &settings, context))
        .map_err(|error| error.within(path.display()))?;
    let rows = quality.sizes().iter().map(|size| {
        format!("{},{},{}\n", Decimal(size.angle, 6), Decimal(size.height, 6), Decimal(size.width, 6))
    });
    let table = format!("angle,height,width\n{}", rows.collect::<String>());
    Ok(Plan {
        report: quality.report().clone(),
        files: vec![("beads.csv".into(), table.into())],
        ..Plan::default()
    })
}

/// The job's input on the mandrel.
struct Body {
    mandrel: Mandrel,
    /// `None` for a sensor's log.
    model: Option<Model>,
}

impl Body {
    fn read(job: &Job, context: &Context) -> Result<Self> {
        let path = input(job)?;
        let named = |error: crate::Error| error.within(path.display());
        let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
        if !SHAPE_FILES.contains(&extension.as_str()) {
            let bytes = files::read_bytes(path)?;
            if extension == "log" || files::is_sensor_log(&bytes, context) {
                let log = files::parse_sensor_log(&bytes, context).map_err(named)?;
                let mandrel = Mandrel::from_scan(&log, &job.settings()?, &job.settings()?, context);
                return Ok(Self { mandrel: mandrel.map_err(named)?, model: None });
            }
        }
        let model = job.model(context)?;
        let mandrel = match model.content() {
            Content::Mesh(mesh) => Mandrel::from_mesh(mesh, &job.settings()?, context),
            Content::Points(points) => Mandrel::from_points(points, &job.settings()?, context),
            Content::Curves(_) => {
                Err(error!(Geometry, "it holds only curves: give a body, and the curves as path"))
            }
        };
        Ok(Self { mandrel: mandrel.map_err(|error| named(model.with_hints(error)))?, model: Some(model) })
    }

    /// What reading the file found, in the part frame.
    fn report(&self) -> Report {
        let read = self.model.as_ref().map(|model| model.report().clone());
        read.unwrap_or_default().moved(|place| self.mandrel.pose() * place)
    }
}

fn input(job: &Job) -> Result<&Path> {
    job.input().ok_or_else(|| error!(Setting, "{} needs an input: name its file", job.workflow().name))
}

/// The printed lines at each stage of unwrapping.
fn stage_files(toolpath: &Toolpath, job: &Job, context: &Context) -> Result<Vec<(String, Vec<u8>)>> {
    let strokes = toolpath.moves().chunk_by(|_, next| next.prints());
    let curves = strokes.filter_map(|rows| Polyline::new(rows.iter().map(|row| row.tip).collect()).ok());
    let settings = UnwrapSettings::default();
    let given = job.settings::<ProgramSettings>()?.units_per_turn.parse();
    let units_per_turn = given.unwrap_or(settings.units_per_turn);
    let unwrapped =
        unwrap_helix(&curves.collect::<Vec<_>>(), &settings.units_per_turn(units_per_turn), context)?;
    let file = |&stage: &UnwrapStage| {
        (format!("{}.obj", stage.name()), files::obj_lines(&unwrapped.stage(stage)).into())
    };
    Ok(UnwrapStage::ALL.iter().map(file).collect())
}
