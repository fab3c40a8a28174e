//! Where the nozzle goes, how fast, and what it lays. A toolpath knows no machine.

use std::collections::BTreeMap;
use std::sync::Arc;

use bytemuck::Pod;

use super::event::Events;
use super::{Design, Event, Flaw, Sweep};
use crate::error::ensure;
use crate::geometry::{Bounds, Point, Vector, check_points};
use crate::settings::{Settings, choices, settings};
use crate::shelf::{COLUMN_BYTES, Shelf};
use crate::sparse_list::SparseList;
use crate::{Report, Result, limits};

choices! {
    /// What a move is for.
    pub enum Role {
        /// The flow is off.
        Travel = "travel",
        /// A bead of a pattern or of the user's own curves.
        Print = "print",
        /// A bead along an outline.
        Perimeter = "perimeter",
        /// A bead of a sparse filling.
        Infill = "infill",
        /// A bead of a solid layer.
        Skin = "skin",
        /// A bead that carries the line from one layer or ring to the next.
        Link = "link",
        /// Material that is removed after printing.
        Support = "support",
        /// A strut through the air.
        Strut = "strut",
        /// Extra material where struts meet.
        Node = "node",
    }
}

choices! {
    /// A number that a toolpath may carry for each row.
    pub enum Channel {
        /// Degrees from +X towards +Y that a turning nozzle faces; continuous, so it counts laps.
        Heading = "heading",
        /// Millimetres between the nozzle's face and what lies below it.
        Clearance = "clearance",
        /// Degrees between the substrate's normal and the nozzle's axis.
        Slope = "slope",
        /// Millimetres of height that the bead of the move fills, where that is not the process's.
        Gap = "gap",
    }
}

settings! {
    /// What holds along a whole toolpath.
    pub struct Process {
        /// Width of the bead.
        bead_width: f64 = 50.0, "mm", 0.001..=1000.0;
        /// Height of the bead.
        bead_height: f64 = 10.0, "mm", 0.001..=1000.0;
        /// How far below the tip the bead's underside lies.
        standoff: f64 = 20.0, "mm", 0.0..=1000.0;
        /// How far the machine may stray from the path.
        tolerance: f64 = 0.1, "mm", 0.0001..=100.0;
        /// Density of the material.
        density: f64 = 2300.0, "kg/m³", 1.0..=30000.0;
        /// Z, or the radius round Y, at which the tip clears everything; auto is just above the path.
        safe_height: Option<f64> = None, "mm";
        /// Diameter of the filament; auto leaves it to the machine.
        filament_diameter: Option<f64> = None, "mm", 0.1..=100.0;
        /// Whether the nozzle is not round, and so must turn to the path's heading.
        turning_nozzle: bool = false;
        /// Whether the path was measured into its place, so that none is searched for before a robot.
        registered: bool = false;
        /// Whether a pump that cannot follow the bead's changes makes them through the speed.
        paced_by_pump: bool = false;
        /// Whether the nozzle is known to be round, so that a gantry need not turn it.
        round_nozzle: bool = false;
    }
}

/// One row of a toolpath: a place, and the move that ends there.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Move {
    /// The middle of the nozzle's face, in the part frame.
    pub tip: Point,
    /// The nozzle's unit axis, pointing away from the part.
    pub axis: Vector,
    /// The tip's speed over the part, in mm/s.
    pub speed: f64,
    /// The cross-section that is laid, in mm²; 0 for travel.
    pub bead: f64,
    /// The layer, counted from 0.
    pub layer: u32,
    /// What the move is for.
    pub role: Role,
}

impl Move {
    /// A move with the flow off and the nozzle upright, in layer 0.
    #[inline]
    pub fn travel(tip: Point, speed: f64) -> Self {
        Self::print(tip, speed, 0.0, Role::Travel)
    }

    /// A move that lays `bead` mm² with the nozzle upright, in layer 0.
    #[inline]
    pub fn print(tip: Point, speed: f64, bead: f64, role: Role) -> Self {
        Self { tip, axis: Vector::z(), speed, bead, layer: 0, role }
    }

    /// The same move in another layer.
    #[inline]
    #[must_use]
    pub fn in_layer(self, layer: u32) -> Self {
        Self { layer, ..self }
    }

    /// The same move with the nozzle along another unit axis.
    #[inline]
    #[must_use]
    pub fn along(self, axis: Vector) -> Self {
        Self { axis, ..self }
    }

    /// Whether the flow is on.
    #[inline]
    pub fn prints(&self) -> bool {
        self.bead > 0.0
    }
}

/// A checked sequence of moves. The first row is where the work starts, and lays nothing; the way
/// there, and away from the last row, is the machine's to add.
#[derive(Debug, Clone, PartialEq)]
pub struct Toolpath {
    moves: Arc<Vec<Move>>,
    sweep: Sweep,
    process: Process,
    events: Arc<Events>,
    channels: BTreeMap<Channel, Arc<Shelf<f64>>>,
    normals: Option<Arc<Shelf<Vector>>>,
    report: Report,
    flaws: Vec<Flaw>,
    design: Intent,
}

/// The design that a workflow made a toolpath for. It is no part of the toolpath's value.
#[derive(Debug, Clone, Default)]
struct Intent(Option<Arc<dyn Design>>);

impl PartialEq for Intent {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Toolpath {
    /// A toolpath of these rows. The first one is made a travel move.
    pub fn new(mut moves: Vec<Move>, sweep: Sweep, process: Process) -> Result<Self> {
        process.validate()?;
        ensure!(moves.len() >= 2, Geometry, "a toolpath needs at least two rows, but has {}", moves.len());
        limits::MOVES.check(moves.len() as f64, "loosen the tolerance or divide the job")?;
        (moves[0].bead, moves[0].role) = (0.0, Role::Travel);
        for (row, step) in moves.iter_mut().enumerate() {
            check_row(step).map_err(|error| error.within(format_args!("toolpath row {row}")))?;
        }
        moves.shrink_to_fit();
        let (events, channels, report, flaws, design) = Default::default();
        Ok(Self {
            moves: Arc::new(moves),
            sweep,
            process,
            events,
            channels,
            normals: None,
            report,
            flaws,
            design,
        })
    }

    /// With these events, each at its row. Those of one row happen in the order given.
    pub fn with_events(self, mut events: Vec<(usize, Event)>) -> Result<Self> {
        for &(row, event) in &events {
            ensure!(
                row < self.moves.len(),
                Index,
                "an event is at row {row}, but there are only {}",
                self.moves.len()
            );
            if let Event::Wait(amount) | Event::SuckBack(amount) | Event::PreFlow(amount) = event {
                ensure!(
                    (0.0..=1e6).contains(&amount),
                    Setting,
                    "{event:?} at row {row} must be from 0 to 1000000"
                );
            }
        }
        events.sort_by_key(|&(row, _)| row);
        Ok(self.with_event_list(events.into_iter().collect()))
    }

    /// With events that are known to be good.
    #[must_use]
    pub(crate) fn with_event_list(self, events: SparseList<Event>) -> Self {
        Self { events: Arc::new(Events::new(events)), ..self }
    }

    /// With one number of this channel for each row.
    pub fn with_channel(mut self, channel: Channel, values: Vec<f64>) -> Result<Self> {
        self.check_one_per_row(values.len(), channel.name())?;
        ensure!(
            values.iter().all(|value| value.is_finite()),
            NotFinite,
            "every {} must be finite",
            channel.name()
        );
        self.channels.insert(channel, shared(values));
        Ok(self)
    }

    /// With the substrate's normal under each row, for a robot that tilts the nozzle.
    pub fn with_normals(mut self, mut normals: Vec<Vector>) -> Result<Self> {
        self.check_one_per_row(normals.len(), "normal")?;
        for (row, normal) in normals.iter_mut().enumerate() {
            make_unit(normal).map_err(|error| error.within(format_args!("normal {row}")))?;
        }
        self.normals = Some(shared(normals));
        Ok(self)
    }

    /// With the findings and figures of the steps that made it.
    #[must_use]
    pub fn with_report(mut self, report: Report) -> Self {
        self.report = report;
        self
    }

    #[must_use]
    pub(crate) fn with_design(mut self, design: Arc<dyn Design>) -> Self {
        self.design = Intent(Some(design));
        self
    }

    /// For a toolpath that is checked no more, since a design can be as large as the moves.
    #[must_use]
    pub(crate) fn without_design(self) -> Self {
        Self { design: Intent(None), ..self }
    }

    #[must_use]
    pub(crate) fn with_flaws(mut self, flaws: Vec<Flaw>) -> Self {
        self.flaws = flaws;
        self
    }

    /// The same toolpath, known to be in its place.
    #[must_use]
    pub(crate) fn registered(mut self) -> Self {
        self.process.registered = true;
        self
    }

    /// The same toolpath with each row changed, and with another process.
    pub(crate) fn changed(&self, process: Process, change: impl Fn(usize, &Move) -> Move) -> Result<Self> {
        let Self { moves, process, .. } = Self::new(
            self.moves.iter().enumerate().map(|(row, step)| change(row, step)).collect(),
            self.sweep,
            process,
        )?;
        Ok(Self { moves, process, ..self.clone() })
    }

    /// Other rows up to a place, counted in rows, and then the rest of this toolpath. They end at that
    /// place, and take the channels of the row there. The cooling is as it was; the design is gone.
    pub(crate) fn rest_after(&self, mut moves: Vec<Move>, place: f64) -> Result<Self> {
        let (row, count) = (place as usize, moves.len());
        fn rest<T: Pod>(all: &Shelf<T>, row: usize, count: usize) -> Vec<T> {
            std::iter::repeat_n(all.get(row), count).chain(all.iter().skip(row + 1)).collect()
        }
        moves.extend(&self.moves[row + 1..]);
        let is_earlier = |event: &(usize, Event)| (event.0 as f64) < place;
        let earlier = self.event_list().iter().take_while(is_earlier);
        let cooling = earlier.filter(|event| matches!(event.1, Event::Cooling(_))).last();
        let events = (cooling.map(|event| (row, event.1)).into_iter())
            .chain(self.event_list().iter().skip_while(is_earlier))
            .map(|(own, event)| (own + count - 1 - row, event))
            .collect();
        let mut channels: BTreeMap<_, _> =
            self.channels.iter().map(|(&channel, all)| (channel, rest(all, row, count))).collect();
        if let Some(headings) = channels.get_mut(&Channel::Heading) {
            let start = self.heading_at(row + 1, place.fract()).unwrap_or(0.0);
            headings[..count].fill(start);
            headings.iter_mut().for_each(|heading| *heading -= 360.0 * (start / 360.0).trunc());
        }
        let normals = self.normals.as_ref().map(|all| rest(all, row, count));
        let channels = channels.into_iter().map(|(channel, values)| (channel, shared(values))).collect();
        let rest = Self::new(moves, self.sweep, self.process.clone())?.with_event_list(events);
        Ok(Self { channels, normals: normals.map(shared), ..rest })
    }

    fn check_one_per_row(&self, count: usize, what: &str) -> Result<()> {
        let rows = self.moves.len();
        ensure!(count == rows, Index, "the toolpath has {rows} rows: give one {what} for each, not {count}");
        Ok(())
    }

    /// The rows.
    pub fn moves(&self) -> &[Move] {
        &self.moves
    }

    /// How the tip gets from row to row.
    pub fn sweep(&self) -> Sweep {
        self.sweep
    }

    /// What holds along the whole path.
    pub fn process(&self) -> &Process {
        &self.process
    }

    /// The events with their rows, in order.
    pub fn events(&self) -> &[(usize, Event)] {
        self.events.plain()
    }

    /// The same, as they are kept.
    pub(crate) fn event_list(&self) -> &SparseList<Event> {
        &self.events.kept
    }

    /// One number per row, if the toolpath carries this channel.
    pub fn channel(&self, channel: Channel) -> Option<&[f64]> {
        self.channels.get(&channel).map(|values| values.whole())
    }

    /// The same as it is kept, to be read without loading all of it.
    pub(crate) fn column(&self, channel: Channel) -> Option<&Shelf<f64>> {
        self.channels.get(&channel).map(Arc::as_ref)
    }

    /// The substrate's normal under each row, if there is a substrate.
    pub fn normals(&self) -> Option<&[Vector]> {
        self.normals.as_deref().map(Shelf::whole)
    }

    /// The same as they are kept.
    pub(crate) fn normal_column(&self) -> Option<&Shelf<Vector>> {
        self.normals.as_deref()
    }

    /// The findings and figures of the steps that made it.
    pub fn report(&self) -> &Report {
        &self.report
    }

    /// Where what it lays differs from the design, as far as that was checked.
    pub fn flaws(&self) -> &[Flaw] {
        &self.flaws
    }

    pub(crate) fn design(&self) -> Option<&Arc<dyn Design>> {
        self.design.0.as_ref()
    }

    /// The nozzle's heading at a share of the move to a row, if it has one.
    pub(crate) fn heading_at(&self, row: usize, share: f64) -> Option<f64> {
        let mut all = self.column(Channel::Heading)?.reader();
        let from = *all.get(row - 1);
        Some(from + (all.get(row) - from) * share)
    }

    /// The nozzle's unit axis at a share of the move to a row.
    #[inline]
    pub(crate) fn axis_at(&self, row: usize, share: f64) -> Vector {
        let (from, to) = (self.moves[row - 1].axis, self.moves[row].axis);
        from.lerp(&to, share).try_normalize(0.0).unwrap_or(to)
    }

    /// The height of the bead that the move to a row lays.
    pub(crate) fn bead_height(&self, row: usize) -> f64 {
        self.column(Channel::Gap).map_or(self.process.bead_height, |gaps| gaps.get(row).max(1e-6))
    }

    /// The greatest Z of the rows, or their greatest radius round Y.
    pub(crate) fn top_level(&self) -> f64 {
        self.moves.iter().map(|step| self.sweep.level(step.tip)).fold(f64::NEG_INFINITY, f64::max)
    }

    /// The level at which the tip clears everything.
    pub(crate) fn safe_level(&self) -> f64 {
        let top = self.top_level();
        self.process.safe_height.map_or(top + self.process.clearance(), |height| height.max(top))
    }

    /// The box round the rows.
    pub fn bounds(&self) -> Bounds {
        Bounds::of(self.moves.iter().map(|step| step.tip))
    }

    /// Every move after the first row, with its length.
    pub fn lengths(&self) -> impl Iterator<Item = (&Move, f64)> {
        self.moves.windows(2).map(|pair| (&pair[1], self.sweep.length(pair[0].tip, pair[1].tip)))
    }

    /// The length that is printed, in mm.
    pub fn printed_length(&self) -> f64 {
        self.lengths().filter(|(step, _)| step.prints()).map(|(_, length)| length).sum()
    }

    /// The material that the moves lay, in mm³.
    pub fn volume(&self) -> f64 {
        self.lengths().map(|(step, length)| step.bead * length).sum()
    }

    /// The seconds that the moves and waits take, with no allowance for acceleration.
    pub fn duration(&self) -> f64 {
        let waits = self.event_list().iter().map(|(_, event)| match event {
            Event::Wait(seconds) | Event::PreFlow(seconds) => seconds,
            _ => 0.0,
        });
        self.lengths().map(|(step, length)| length / step.speed).chain(waits).sum()
    }
}

impl Process {
    /// The millimetres by which travel clears the path, unless it is told.
    pub(crate) fn clearance(&self) -> f64 {
        const LEAST: f64 = 5.0;
        LEAST.max(2.0 * self.bead_height)
    }
}

/// A column for every copy of a toolpath to share.
fn shared<T: Pod>(column: Vec<T>) -> Arc<Shelf<T>> {
    Arc::new(Shelf::of(column, COLUMN_BYTES))
}

fn check_row(step: &mut Move) -> Result<()> {
    let Move { tip, speed, bead, role, .. } = *step;
    check_points(&[tip], "tip")?;
    ensure!(speed.is_finite() && bead.is_finite(), NotFinite, "speed {speed} and bead {bead} must be finite");
    ensure!(
        (1e-6..=1e6).contains(&speed),
        Setting,
        "speed is {speed}, but must be from 0.000001 to 1000000 mm/s"
    );
    ensure!((0.0..=1e6).contains(&bead), Setting, "bead is {bead}, but must be from 0 to 1000000 mm²");
    ensure!(
        step.prints() != (role == Role::Travel),
        Setting,
        "bead is {bead} on a {} move: travel, and only travel, has a bead of 0",
        role.name()
    );
    make_unit(&mut step.axis)
}

fn make_unit(direction: &mut Vector) -> Result<()> {
    let length = direction.norm();
    ensure!(length.is_finite(), NotFinite, "a direction must be finite");
    ensure!(length > 0.0, Geometry, "a direction has no length: give a unit vector");
    if (length - 1.0).abs() > 1e-12 {
        *direction /= length;
    }
    Ok(())
}
