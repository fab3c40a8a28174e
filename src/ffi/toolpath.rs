//! Toolpaths, row by row.

use super::check_copy;
use crate::error::{ensure, error};
use crate::geometry::{Mesh, Point, Polyline, Vector};
use crate::settings::{Settings, choices, suggestion};
use crate::toolpath::{Channel, Event, Move, Process, Role, Sweep};
use crate::{Context, Report, Result, limits};

/// Where the nozzle goes, how fast, and what it lays. It knows no machine.
pub type Toolpath = crate::toolpath::Toolpath;

choices! {
    /// What happens at a row of a toolpath, after the move that ends there.
    pub enum EventKind {
        /// Reach the row exactly, with no blending.
        Stop = "stop",
        /// Wait with the flow off; the amount is in seconds.
        Wait = "wait",
        /// Wait with the flow off until the extruder signals that it is ready.
        WaitReady = "wait-ready",
        /// Turn the flow off and draw material back; the amount is in mm³.
        SuckBack = "suck-back",
        /// Run the flow before the next move starts; the amount is in seconds.
        PreFlow = "pre-flow",
        /// Turn the cooling on with an amount of 1, or off with 0.
        Cooling = "cooling",
    }
}

/// The columns of a toolpath. Speed, bead and role belong to the move that ends at the row.
pub struct ToolpathRows {
    /// The middle of the nozzle's face, in the part frame.
    pub tips: Vec<Point>,
    /// The nozzle's unit axis, pointing away from the part.
    pub axes: Vec<Vector>,
    /// The tip's speed over the part, in mm/s.
    pub speeds: Vec<f64>,
    /// The cross-section that is laid, in mm²; 0 for travel.
    pub beads: Vec<f64>,
    /// The layer, counted from 0.
    pub layers: Vec<u32>,
    /// What the move is for.
    pub roles: Vec<Role>,
}

/// The events of a toolpath, in order.
pub struct ToolpathEvents {
    /// The row of each, counted from 0.
    pub rows: Vec<usize>,
    /// What happens.
    pub kinds: Vec<EventKind>,
    /// Its amount; 0 for a kind that has none.
    pub amounts: Vec<f64>,
}

/// The beads of a toolpath, at their true size and where they come to lie.
pub struct BeadMesh {
    /// Closed tubes.
    pub mesh: Mesh,
    /// For each vertex, the row of the move that laid it.
    pub rows: Vec<usize>,
}

/// Makes a toolpath with a row for each of the `tips`. Every other column has one entry per row, or
/// one for all rows. All but `speeds` may be empty: the nozzle is then upright, or points at the Y
/// axis if it sweeps round it; the bead is the process's width times its height; the layer is 0; and
/// the role is print, or travel where the bead is 0.
#[expect(clippy::too_many_arguments, reason = "bulk data crosses as one flat array per column")]
pub fn toolpath_new(
    tips: &[Point],
    axes: &[Vector],
    speeds: &[f64],
    beads: &[f64],
    layers: &[u32],
    roles: &[Role],
    sweep: Sweep,
    process: &Process,
) -> Result<Toolpath> {
    let rows = limits::MOVES.check(tips.len() as f64, "divide the job")?;
    ensure!(!speeds.is_empty(), Index, "speeds is empty: give one speed for all rows, or one for each");
    let (axis, speed) = (column(axes, rows, "axes")?, column(speeds, rows, "speeds")?);
    let (bead, layer) = (column(beads, rows, "beads")?, column(layers, rows, "layers")?);
    let role = column(roles, rows, "roles")?;
    let step = |(row, &tip): (usize, &Point)| {
        let whole_bead =
            if role(row) == Some(Role::Travel) { 0.0 } else { process.bead_width * process.bead_height };
        let bead = bead(row).unwrap_or(whole_bead);
        let role = role(row).unwrap_or(if bead > 0.0 { Role::Print } else { Role::Travel });
        let outward = Vector::new(tip.x, 0.0, tip.z).try_normalize(0.0).filter(|_| sweep == Sweep::AroundY);
        Move::print(tip, speed(row).unwrap_or_default(), bead, role)
            .in_layer(layer(row).unwrap_or_default())
            .along(axis(row).or(outward).unwrap_or_else(Vector::z))
    };
    Toolpath::new(tips.iter().enumerate().map(step).collect(), sweep, process.clone())
}

/// Looks a row up in a column of no entries, one, or one per row.
fn column<T: Copy>(entries: &[T], rows: usize, name: &str) -> Result<impl Fn(usize) -> Option<T>> {
    let count = entries.len();
    ensure!(
        count <= 1 || count == rows,
        Index,
        "{name} has {count} entries: give one, or one for each of {rows}"
    );
    Ok(move |row| entries.get(row).or(entries.first()).copied())
}

/// The same toolpath with these events in place of its own, one for each of the `rows`. `kinds` and
/// `amounts` have one entry per event, or one for all.
pub fn toolpath_with_events(
    toolpath: &Toolpath,
    rows: &[u32],
    kinds: &[EventKind],
    amounts: &[f64],
) -> Result<Toolpath> {
    let (kind, amount) = (column(kinds, rows.len(), "kinds")?, column(amounts, rows.len(), "amounts")?);
    let event = |(index, &row): (usize, &u32)| {
        let kind =
            kind(index).ok_or_else(|| error!(Index, "kinds is empty: say what happens at each row"))?;
        let amount = || amount(index).ok_or_else(|| error!(Index, "a {} event needs an amount", kind.name()));
        let event = match kind {
            EventKind::Stop => Event::Stop,
            EventKind::Wait => Event::Wait(amount()?),
            EventKind::WaitReady => Event::WaitReady,
            EventKind::SuckBack => Event::SuckBack(amount()?),
            EventKind::PreFlow => Event::PreFlow(amount()?),
            EventKind::Cooling => Event::Cooling(amount()? > 0.0),
        };
        Ok((row as usize, event))
    };
    toolpath.clone().with_events(rows.iter().enumerate().map(event).collect::<Result<_>>()?)
}

/// The same toolpath with one of the `values` of this channel for each row.
pub fn toolpath_with_channel(toolpath: &Toolpath, channel: Channel, values: &[f64]) -> Result<Toolpath> {
    toolpath.clone().with_channel(channel, values.to_vec())
}

/// The same toolpath with the substrate's normal under each row, for a robot that tilts the nozzle.
pub fn toolpath_with_normals(toolpath: &Toolpath, normals: &[Vector]) -> Result<Toolpath> {
    toolpath.clone().with_normals(normals.to_vec())
}

/// How many rows there are.
pub fn toolpath_row_count(toolpath: &Toolpath) -> usize {
    toolpath.moves().len()
}

/// Every row, as columns.
pub fn toolpath_rows(toolpath: &Toolpath) -> Result<ToolpathRows> {
    check_copy(toolpath.moves().len(), 150)?;
    let moves = || toolpath.moves().iter();
    Ok(ToolpathRows {
        tips: moves().map(|step| step.tip).collect(),
        axes: moves().map(|step| step.axis).collect(),
        speeds: moves().map(|step| step.speed).collect(),
        beads: moves().map(|step| step.bead).collect(),
        layers: moves().map(|step| step.layer).collect(),
        roles: moves().map(|step| step.role).collect(),
    })
}

/// Every event.
pub fn toolpath_events(toolpath: &Toolpath) -> ToolpathEvents {
    let split = |&(row, event): &(usize, Event)| match event {
        Event::Stop => (row, EventKind::Stop, 0.0),
        Event::Wait(seconds) => (row, EventKind::Wait, seconds),
        Event::WaitReady => (row, EventKind::WaitReady, 0.0),
        Event::SuckBack(volume) => (row, EventKind::SuckBack, volume),
        Event::PreFlow(seconds) => (row, EventKind::PreFlow, seconds),
        Event::Cooling(on) => (row, EventKind::Cooling, on.into()),
    };
    let (rows, kinds, amounts) = toolpath.events().iter().map(split).collect();
    ToolpathEvents { rows, kinds, amounts }
}

/// One number per row; none if the toolpath does not carry this channel.
pub fn toolpath_channel(toolpath: &Toolpath, channel: Channel) -> &[f64] {
    toolpath.channel(channel).unwrap_or_default()
}

/// The substrate's normal under each row; none if there is no substrate.
pub fn toolpath_normals(toolpath: &Toolpath) -> &[Vector] {
    toolpath.normals().unwrap_or_default()
}

/// How the tip gets from row to row.
pub fn toolpath_sweep(toolpath: &Toolpath) -> Sweep {
    toolpath.sweep()
}

/// The value of one of its process settings, such as `bead_width`, unless that is auto.
pub fn toolpath_setting(toolpath: &Toolpath, name: &str) -> Result<Option<f64>> {
    let values = toolpath.process().to_values();
    let hint = || suggestion(name, values.keys().map(String::as_str));
    let value =
        values.get(name).ok_or_else(|| error!(Setting, "a process has no setting {name:?}{}", hint()))?;
    Ok(value.as_f64())
}

/// The length that is printed, in mm.
pub fn toolpath_printed_length(toolpath: &Toolpath) -> f64 {
    toolpath.printed_length()
}

/// The material that is laid, in mm³.
pub fn toolpath_volume(toolpath: &Toolpath) -> f64 {
    toolpath.volume()
}

/// The seconds that the moves and waits take, with no allowance for acceleration.
pub fn toolpath_duration(toolpath: &Toolpath) -> f64 {
    toolpath.duration()
}

/// The way of the tip along each stretch with the flow on.
pub fn toolpath_printed_curves(toolpath: &Toolpath) -> Result<Vec<Polyline>> {
    toolpath.curves(true)
}

/// The way of the tip along each stretch with the flow off.
pub fn toolpath_travel_curves(toolpath: &Toolpath) -> Result<Vec<Polyline>> {
    toolpath.curves(false)
}

/// The beads as a mesh.
pub fn toolpath_beads(toolpath: &Toolpath, context: &Context) -> Result<BeadMesh> {
    toolpath.beads(context).map(|(mesh, rows)| BeadMesh { mesh, rows })
}

/// The findings and figures of the steps that made it.
pub fn toolpath_report(toolpath: &Toolpath) -> &Report {
    toolpath.report()
}

/// The toolpath with its events, channels and report, as bytes that every later version reads.
pub fn toolpath_to_bytes(toolpath: &Toolpath) -> Result<Vec<u8>> {
    check_copy(toolpath.moves().len(), 300)?;
    Ok(toolpath.to_bytes())
}

/// A toolpath that was turned into bytes.
pub fn toolpath_from_bytes(bytes: &[u8]) -> Result<Toolpath> {
    Toolpath::from_bytes(bytes)
}
