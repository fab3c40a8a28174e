//! `shell`: from a plan or a surface to a set of panels, each in a folder of its own.

use std::ops::Add;

use rayon::prelude::*;

use super::drawings::{Drawing, Frame};
use super::panel::PanelCurves;
use super::workshop::{self, FirstLayer, MeasuredSettings, WorkshopSettings};
use super::{Group, Input, Job, Plan, Workflow};
use crate::error::{ensure, error};
use crate::files::{self, Content, ImportSettings, Model};
use crate::geometry::surface::{FitSettings, Surface};
use crate::geometry::{HeightField, Mesh, Point2, Polyline, flat};
use crate::laid::PartSettings;
use crate::mould::{BedSettings, CastSettings, SheetSettings};
use crate::pattern::growth::GrowthSettings;
use crate::pattern::stress::{self, StressSettings};
use crate::pattern::{Pattern, PatternSettings};
use crate::program::ProgramSettings;
use crate::settings::settings;
use crate::shell::{DivisionSettings, Panel, PanelSet, StandingSettings, divide_shell, schedule_of};
use crate::structure::hanging::{HangSettings, hang};
use crate::structure::plate::{ShellAnalysis, Supports};
use crate::toolpath::PathSettings;
use crate::{Context, ErrorKind, Finding, Level, Report, Result};

/// The number of panels in the paper's pavilion.
const PAVILION_PANELS: u32 = 5;
/// A smooth shell is analysed as facets that are true to this share of its size.
const ANALYSED_TO: f64 = 5e-5;

type Combine = fn(f64, f64) -> f64;

/// The panels' figures that the whole shell reports too: their sum, or the worst of them.
const OF_THE_PANELS: [(&str, Combine); 7] = [
    ("cast_volume", Add::add),
    ("cast_mass", Add::add),
    ("cover", f64::min),
    ("void", f64::max),
    ("heap", f64::max),
    ("longest_span", f64::max),
    ("deviation_max", f64::max),
];

settings! {
    /// What a shell job draws on beside its input.
    pub struct ShellDrawings {
        /// Side of the square plan that is hung when there is no input.
        span: f64 = 2500.0, "mm", 1.0..=1000000.0;
        /// File of curves along which a hung plan is supported, in the input's frame.
        support_curves: String = String::new(), "file";
        /// File of curves that are the joints between panels, drawn in plan in the input's frame.
        joints: String = String::new(), "file";
        /// Layers or objects that are the support curves: in their file or, without one, in the input.
        support_curves_select: String = String::new();
        /// Layers or objects that are the joints: in their file or, without one, in the input.
        joints_select: String = String::new();
    }
}

settings! {
    /// Which of a shell's panels are printed.
    pub struct OnePanel {
        /// Print only the panel with this number, straight into the output folder; auto prints all.
        panel: Option<u32> = None, "", 1..=2000;
    }
}

pub(super) const WORKFLOWS: &[Workflow] = &[Workflow {
    name: "shell",
    about: "Divide a surface, or a plan that is hung into a shell, into concrete panels",
    input: Input::Optional("SURFACE"),
    machine: Some("gantry-linuxcnc"),
    groups: &[
        Group::of::<ImportSettings>("Input"),
        Group::of::<ShellDrawings>("Input"),
        Group::of::<FitSettings>("Surface from points"),
        Group::of::<HangSettings>("Form finding"),
        Group::of::<DivisionSettings>("Panels"),
        Group::of::<BedSettings>("Pin bed"),
        Group::of::<PanelCurves>("First layer"),
        Group::of::<PatternSettings>("First layer"),
        Group::of::<GrowthSettings>("First layer"),
        Group::of::<StressSettings>("Stress lines"),
        Group::of::<StandingSettings>("Standing"),
        Group::of::<PathSettings>("Nozzle, layers and limits"),
        Group::of::<CastSettings>("Cast fill"),
        Group::of::<WorkshopSettings>("The mould as built"),
        Group::of::<SheetSettings>("The mould as built"),
        Group::of::<OnePanel>("One panel"),
        Group::of::<MeasuredSettings>("One panel"),
        Group::of::<PartSettings>("Check of the part"),
        Group::of::<ProgramSettings>("Program"),
    ],
    // The bed that the pavilion's panels need.
    defaults: &[("bed_length", "1400"), ("bed_width", "1400")],
    plan,
}];

fn plan(job: &Job, context: &Context) -> Result<Plan> {
    let MeasuredSettings { scan, touched, .. } = job.settings()?;
    ensure!(
        job.settings::<OnePanel>()?.panel.is_some() || (scan.is_empty() && touched.is_empty()),
        Setting,
        "a scan and touched points are of one mould: give its number as panel, or run that panel's job.json"
    );
    if let Some(refused) = workshop::beyond_travel(job, !touched.is_empty())? {
        return Ok(refused);
    }
    match job.input() {
        None => plan_from(None, job, context),
        Some(_) => {
            let model = job.model(context)?;
            plan_from(Some(&model), job, context).map_err(|error| model.with_hints(error))
        }
    }
}

fn plan_from(model: Option<&Model>, job: &Job, context: &Context) -> Result<Plan> {
    let (ShellDrawings { joints, joints_select, .. }, PanelCurves { path, path_select }) =
        (job.settings()?, job.settings()?);
    let mut report = model.map(|model| model.report().clone()).unwrap_or_default();
    let joints = Drawing { key: "joints", file: &joints, select: &joints_select };
    let joints = joints.curves(frame_of(model, job)?, job, &mut report, context)?;
    let path = Drawing { key: "path", file: &path, select: &path_select };
    let path = path.curves(frame_of(model, job)?, job, &mut report, context)?;
    let (surface, loading) = find_form(model, job, &mut report, context)?;

    let division: DivisionSettings = job.settings()?;
    let mut division = division.supports(loading.supports).support_points(loading.support_points.clone());
    if model.is_none() && joints.is_none() && division.max_panel.is_none() {
        division.panels = division.panels.or(Some(PAVILION_PANELS));
    }
    let set = divide_shell(&surface, joints.as_deref(), &division, &job.settings()?, context)?;
    report.merge(set.report());
    if path.is_none() {
        workshop::check_size(&set.panels().iter().map(Panel::mould).collect::<Vec<_>>(), job)?;
    }

    let has_ribs = job.settings::<PatternSettings>()?.pattern == Pattern::Stress;
    let coarse = || surface.tessellate(ANALYSED_TO * set.shell().bounds().size().norm(), context);
    let analysis = has_ribs.then(|| stress::analyse(&coarse()?, &loading, context)).transpose()?;
    analysis.iter().for_each(|analysis| report.merge(analysis.report()));

    if let Some(number) = job.settings::<OnePanel>()?.panel {
        let (count, panel) = (set.panels().len(), set.panels().get(number as usize - 1));
        let panel = panel.ok_or_else(|| {
            error!(Setting, "panel is {number}, but the shell has {count} panels: lower it")
        })?;
        return plan_panel(panel, path.as_deref(), analysis.as_ref(), job, context);
    }
    let plans = set
        .panels()
        .par_iter()
        .map(|panel| plan_panel(panel, path.as_deref(), analysis.as_ref(), job, context));
    let plans = plans.collect::<Vec<_>>().into_iter().collect::<Result<Vec<_>>>()?;
    let mut whole = assemble(&set, plans, report)?;
    whole.files.push(("joints.obj".into(), frame_of(model, job)?.obj(set.joints()).into()));
    super::standing::erected(whole, &set, job, context)
}

/// The frame of the further drawings: the input's, if there is one.
fn frame_of<'a>(model: Option<&'a Model>, job: &Job) -> Result<Frame<'a>> {
    Ok(model.map_or(Frame::Own(job.settings::<ImportSettings>()?.fit(None)), Frame::Of))
}

/// The input's surface, or its plan hung; and how that shell is held and loaded.
fn find_form(
    model: Option<&Model>,
    job: &Job,
    report: &mut Report,
    context: &Context,
) -> Result<(Surface, StressSettings)> {
    let (drawings, loading) = (job.settings::<ShellDrawings>()?, job.settings::<StressSettings>()?);
    let plan = match model {
        None => {
            let corners = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]];
            vec![Polyline::ring(&corners.map(|corner| Point2::from(corner) * drawings.span))?]
        }
        Some(model) if matches!(model.content(), Content::Curves(_)) => model.curves()?,
        Some(model) => {
            ensure!(
                drawings.support_curves.is_empty() && drawings.support_curves_select.is_empty(),
                Setting,
                "support_curves hold a plan, but the input is a surface: use support_points"
            );
            return Ok((model.surface(&job.settings()?, context)?, loading));
        }
    };
    let (file, select) = (&drawings.support_curves, &drawings.support_curves_select);
    let lines = Drawing { key: "support_curves", file, select };
    let lines = lines.curves(frame_of(model, job)?, job, report, context)?.unwrap_or_default();
    let hung = hang(&plan, &lines, &job.settings()?, context)?;
    report.merge(hung.report());
    let feet = hung.supports().iter().flat_map(|&support| <[f64; 3]>::from(support)).collect();
    Ok((Surface::from_mesh(hung.mesh(), context)?, loading.supports(Supports::Given).support_points(feet)))
}

/// One panel's plan. If its shape allows none, the reason is an error in its report.
fn plan_panel(
    panel: &Panel,
    path: Option<&[Polyline]>,
    analysis: Option<&ShellAnalysis>,
    job: &Job,
    context: &Context,
) -> Result<Plan> {
    let (mould, pattern) =
        (panel.mould(), job.settings::<PatternSettings>()?.fillet_radius(panel.fillet_radius()));
    let steps = || {
        let own = path.map(|curves| mould.carry(&clipped(curves, panel, &pattern)?, context)).transpose()?;
        let first_layer = match own.filter(|curves| !curves.is_empty()) {
            Some(curves) => FirstLayer::Curves(curves),
            None => FirstLayer::Pattern(pattern.clone(), analysis),
        };
        workshop::print_on(mould, first_layer, &job.settings()?, job, context)
    };
    steps().or_else(|error| {
        if error.kind() != ErrorKind::Geometry || job.settings::<OnePanel>()?.panel.is_some() {
            return Err(error);
        }
        let mut report = mould.report().clone();
        report.add(Finding::error("panel-path", error.message()));
        Ok(Plan { report, substrate: Some(mould.field().mesh().clone()), ..Plan::default() })
    })
}

/// The parts of curves in plan whose beads lie on a panel.
fn clipped(curves: &[Polyline], panel: &Panel, bead: &PatternSettings) -> Result<Vec<Polyline>> {
    let room =
        HeightField::new(panel.mesh().clone())?.outline().offset(-bead.bead_width / 2.0, bead.tolerance);
    let pieces = curves.iter().flat_map(|curve| room.clip(&[curve.walk().map(|point| point.xy()).collect()]));
    Ok(pieces.filter_map(|piece| Polyline::new(piece.into_iter().map(flat).collect()).ok()).collect())
}

/// The whole job: the panels' plans, with the drawing, the tables and the panels' warnings.
fn assemble(set: &PanelSet, plans: Vec<Plan>, mut report: Report) -> Result<Plan> {
    let mut rows = Vec::new();
    for (index, (plan, panel)) in plans.iter().zip(set.panels()).enumerate() {
        let mut found = plan.report.clone();
        plan.toolpath.iter().for_each(|toolpath| found.merge(toolpath.report()));
        let in_shell = found.clone().moved(|place| panel.pose() * place);
        for mut warning in
            in_shell.findings().iter().filter(|finding| finding.level == Level::Warning).cloned()
        {
            warning.message = format!("panel-{}: {}", index + 1, warning.message);
            report.add(warning);
        }
        for figure in found.figures() {
            if let Some((_, combine)) = OF_THE_PANELS.iter().find(|(name, _)| *name == figure.name) {
                let value =
                    report.figure(&figure.name).map_or(figure.value, |known| combine(known, figure.value));
                report.set(figure.name.clone(), value, figure.unit.clone());
            }
        }
        rows.push((found, plan.toolpath.as_ref()));
    }
    let files = vec![
        ("assembly.svg".into(), set.assembly_drawing().into()),
        ("schedule.csv".into(), schedule_of(&rows).into()),
        ("transforms.csv".into(), set.transforms().into()),
        ("shell.stl".into(), files::stl_bytes(set.shell())),
    ];
    let parts = plans
        .into_iter()
        .zip(set.panels())
        .zip(1..)
        .map(|((plan, panel), number)| {
            (format!("panel-{number}"), Plan { pose: panel.pose().to_owned(), ..plan })
        })
        .collect();
    Ok(Plan { report, substrate: Some(in_place(set.panels())?), files, parts, ..Plan::default() })
}

/// The panels as one mesh, each in its place in the shell.
fn in_place(panels: &[Panel]) -> Result<Mesh> {
    let (mut vertices, mut triangles) = (Vec::new(), Vec::new());
    for mesh in panels.iter().map(Panel::mesh) {
        triangles.extend(
            mesh.triangles().iter().map(|corners| corners.map(|corner| corner + vertices.len() as u32)),
        );
        vertices.extend(mesh.vertices());
    }
    Mesh::new(vertices, triangles)
}
