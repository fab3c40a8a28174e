//! `lattice`: a solid, or the user's own curves, as struts in space.

use super::{Group, Input, Job, Plan, Workflow, room};
use crate::error::{ensure, error};
use crate::files::table::Table;
use crate::files::{self, Content, ImportSettings, Model};
use crate::geometry::bvh::Bvh;
use crate::geometry::{Bounds, Point, Vector, check_points};
use crate::laid::PartSettings;
use crate::lattice::{
    CellKind, CellSettings, Cells, DensitySettings, ExtruderSettings, Lattice, StrutSettings, Volume,
    check_size_ahead, divide_into_cells, extrude_line, grade_density, trace_line,
};
use crate::program::ProgramSettings;
use crate::settings::settings;
use crate::toolpath::Toolpath;
use crate::{Context, Finding, Report, Result};

settings! {
    /// A solid in words.
    pub struct LatticeShape {
        /// Shapes and operations, applied to the input if there is one: "sphere 0 0 0 200; subtract cylinder 0 0 -200 0 0 200 80".
        shape: String = String::new();
    }
}

settings! {
    /// The user's own density.
    pub struct LatticeField {
        /// Table of x, y, z in mm from the bed and a value from 0 to 1; each cell takes the nearest row's.
        field: String = String::new(), "file";
    }
}

pub(super) const WORKFLOWS: &[Workflow] = &[Workflow {
    name: "lattice",
    about: "Fill a solid with one continuous line of struts, or print your own curves in space",
    input: Input::Optional("SOLID"),
    machine: Some("abb-irb4600"),
    groups: &[
        Group::of::<ImportSettings>("Input"),
        Group::of::<LatticeShape>("Input"),
        Group::of::<CellSettings>("Cells"),
        Group::of::<ExtruderSettings>("Strand and nozzle"),
        Group::of::<DensitySettings>("Density"),
        Group::of::<LatticeField>("Density"),
        Group::of::<StrutSettings>("Speeds, waits and flow"),
        Group::of::<PartSettings>("Check of the part"),
        Group::of::<ProgramSettings>("Program"),
    ],
    defaults: &[],
    plan,
}];

fn plan(job: &Job, context: &Context) -> Result<Plan> {
    if job.input().is_none() {
        return fill(None, job, context);
    }
    let model = job.model(context)?;
    let plan = match model.content() {
        Content::Mesh(_) => fill(Some(&model), job, context),
        Content::Points(_) | Content::Curves(_) => follow(&model, job, context),
    };
    plan.map_err(|error| model.with_hints(error))
}

/// The plan that fills the input's mesh, the job's shape or both.
fn fill(model: Option<&Model>, job: &Job, context: &Context) -> Result<Plan> {
    let solid = model.map(|model| Volume::from_mesh(model.mesh()?, context)).transpose()?;
    let shape = job.settings::<LatticeShape>()?.shape;
    let whole = solid.as_ref().filter(|_| shape.is_empty()).map(|solid| solid.bounds().size());
    if let Some(refused) = whole.and_then(|size| room::refusal(job.solid_beyond_travel(size))) {
        return Ok(refused);
    }
    let volume = Volume::from_steps(solid, &shape)?;
    check_size_ahead(&volume, &job.settings()?, &job.settings()?, context)?;
    let cells = divide_into_cells(&volume, &job.settings()?, &job.settings()?, context)?;
    let path = job.settings::<LatticeField>()?.field;
    let field = if path.is_empty() { Vec::new() } else { field(&path, &cells, context)? };
    let cells = grade_density(&cells, &field, &job.settings()?, context)?;
    let toolpath = extrude(&trace_line(&cells, context)?, job, context)?;

    let onto_bed = |point: Point| point - Vector::z() * cells.bed();
    let substrate = volume.skin(context)?.map(|skin| skin.moved(onto_bed)).transpose()?;
    let report = model.map(|model| model.report().clone().moved(onto_bed)).unwrap_or_default();
    Ok(Plan { report, toolpath: Some(toolpath), substrate, ..Plan::default() })
}

/// The plan that follows the input's curves.
fn follow(model: &Model, job: &Job, context: &Context) -> Result<Plan> {
    let lattice = Lattice::from_curves(&model.curves()?, &job.settings()?)?;
    let mut report = model.report().clone();
    let message = "the input is no mesh, so it is printed as curves, in its own order, with no cells";
    report.add(Finding::note("lattice-curves", message));
    Ok(Plan { report, toolpath: Some(extrude(&lattice, job, context)?), ..Plan::default() })
}

fn extrude(line: &Lattice, job: &Job, context: &Context) -> Result<Toolpath> {
    let struts: StrutSettings = job.settings()?;
    let span = struts.longest_span.or(job.settings::<PartSettings>()?.max_span);
    job.within_limits(extrude_line(line, &struts.longest_span(span), context)?, context)
}

/// For each filled cell, the value of the nearest row of a table.
fn field(path: &str, cells: &Cells, context: &Context) -> Result<Vec<f64>> {
    let bytes = files::read_bytes(path)?;
    let (places, values) = field_rows(&bytes, context).map_err(|error| error.within(path))?;
    let index = Bvh::new(places.len(), |row| Bounds::of([places[row]]));
    let nearest = |centre: Point| {
        context.check()?;
        let floor = |bounds: &Bounds| bounds.distance_squared(centre);
        let found = index.least(f64::INFINITY, floor, |row| (places[row] - centre).norm_squared());
        found.map(|(row, _)| values[row]).ok_or_else(|| error!(Format, "{path}: the field has no rows"))
    };
    cells.iter().filter(|cell| cell.kind == CellKind::Filled).map(|cell| nearest(cell.centre)).collect()
}

fn field_rows(bytes: &[u8], context: &Context) -> Result<(Vec<Point>, Vec<f64>)> {
    let table = Table::parse(bytes, context)?;
    table.check_alignment()?;
    let count = table.columns();
    ensure!(count >= 4, Format, "the field has {count} columns, but needs four: x, y, z and a value");
    let axes = table.axes(&mut Report::new())?;
    let other = (axes[2]..count).chain(0..axes[2]).find(|column| !axes.contains(column));
    let named = table.column(&["value", "density", "field"]);
    let value = named.or(other.filter(|&column| column > axes[0] || !table.header().is_empty()));
    let value = value.ok_or_else(|| {
        error!(Format, "the field's first column seems to number its rows: add the header x,y,z,value")
    })?;
    let units = table.units(axes)?;
    let row = |row: usize| {
        let [x, y, z] =
            [0, 1, 2].map(|k| table.number(row, axes[k]).map(|number| number * units[k].unwrap_or(1.0)));
        Ok((Point::new(x?, y?, z?), table.number(row, value)?))
    };
    let (places, values): (Vec<_>, _) = (0..table.rows()).map(row).collect::<Result<_>>()?;
    check_points(&places, "row")?;
    Ok((places, values))
}
