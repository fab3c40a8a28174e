//! The first layer's rows, and the layers shifted up from it and joined into one toolpath.

use super::face::Face;
use super::profile::Profile;
use super::track::Track;
use super::{Nozzle, PathSettings, above};
use crate::geometry::{HeightField, Point, Vector};
use crate::toolpath::{Channel, Move, Process, Role, Sweep, Toolpath};
use crate::{Result, limits};

/// One point of the first layer.
#[derive(Debug, Clone, Copy)]
pub(super) struct Row {
    pub along: f64,
    pub tip: Point,
    pub heading: f64,
    pub clearance: f64,
    pub normal: Vector,
}

/// One curve as it is printed in the first layer.
#[derive(Debug)]
pub(super) struct Course {
    pub rows: Vec<Row>,
    /// The least and the greatest clearance, at and between the rows.
    pub clearances: [f64; 2],
    closed: bool,
    /// The distance from which a closed course climbs to the next layer.
    ramp_start: f64,
}

impl Course {
    /// `tip` is where the face goes and `rest` where it would touch; `needle` feels for the normal.
    pub(super) fn new(
        surface: &HeightField,
        track: &Track,
        tip: &Profile,
        rest: &Profile,
        needle: Face,
        settings: &PathSettings,
    ) -> Self {
        let ramp_start = (track.length() - settings.ramp).max(0.0);
        let mut fixed = track.route().distances().to_vec();
        if let (true, Err(index)) =
            (track.is_closed(), fixed.binary_search_by(|along| along.total_cmp(&ramp_start)))
        {
            fixed.insert(index, ramp_start);
        }
        let stations = tip.thinned(&fixed, settings.tolerance);
        let row = |&(along, height): &(f64, f64)| {
            let place = track.place(along);
            let under = surface.top(place).map(|(_, triangle)| triangle);
            let under = under.or_else(|| Some(needle.rest(surface, place, 0.0, None)?.triangle));
            let normal =
                under.map(|triangle| surface.upward_normal(triangle)).filter(|normal| normal.z > 0.0);
            Row {
                along,
                tip: above(place, height + settings.standoff),
                heading: track.heading(along),
                clearance: height - rest.height(along) + settings.standoff,
                normal: normal.unwrap_or_else(Vector::z),
            }
        };
        let rows = stations.iter().map(row).collect();
        let printed = Profile::through(stations);
        let clearances =
            [-rest.most_above(&printed), printed.most_above(rest)].map(|gap| gap + settings.standoff);
        Self { rows, clearances, closed: track.is_closed(), ramp_start }
    }
}

/// Prints every course in every layer. Odd layers take the courses in reverse and open ones
/// backwards, so that each layer starts straight above where the one below ended.
pub(super) fn stack(top: f64, courses: &[Course], settings: &PathSettings) -> Result<Toolpath> {
    let rows: usize = courses.iter().map(|course| course.rows.len() + 2).sum();
    limits::MOVES
        .check(rows as f64 * f64::from(settings.layers), "loosen the tolerance or use fewer layers")?;
    let tips = courses.iter().flat_map(|course| &course.rows).map(|row| row.tip.z);
    let highest = tips.fold(top + settings.standoff, f64::max);
    let clear_of =
        |layer: u32| highest + f64::from(layer + 1) * settings.layer_height + settings.travel_height;

    let mut stack = Stack { settings, moves: Vec::new(), rows: Vec::new() };
    for layer in 0..settings.layers {
        let back = layer % 2 == 1;
        for turn in 0..courses.len() {
            let course = &courses[if back { courses.len() - 1 - turn } else { turn }];
            let climbs = course.closed && turn + 1 == courses.len() && layer + 1 < settings.layers;
            stack.lay(course, layer, back && !course.closed, climbs, (turn > 0).then(|| clear_of(layer)));
        }
    }
    let process = Process::default()
        .bead_width(settings.bead_width)
        .bead_height(settings.layer_height)
        .standoff(settings.standoff)
        .tolerance(settings.tolerance)
        .density(settings.density)
        .turning_nozzle(settings.nozzle != Nozzle::Round)
        .safe_height(Some(clear_of(settings.layers - 1)));
    let column = |value: fn(&Row) -> f64| stack.rows.iter().map(value).collect();
    Toolpath::new(stack.moves, Sweep::Straight, process)?
        .with_channel(Channel::Heading, column(|row| row.heading))?
        .with_channel(Channel::Clearance, column(|row| row.clearance))?
        .with_channel(Channel::Slope, column(|row| slope_of(row.normal)))?
        .with_normals(stack.rows.iter().map(|row| row.normal).collect())
}

/// The degrees between a unit normal and the vertical.
pub(super) fn slope_of(normal: Vector) -> f64 {
    normal.xy().norm().atan2(normal.z).to_degrees()
}

/// The moves so far, each with the row that it ends at.
struct Stack<'a> {
    settings: &'a PathSettings,
    moves: Vec<Move>,
    rows: Vec<Row>,
}

impl Stack<'_> {
    /// Adds one course, reached by travel at the height `over`, or else straight up with the flow on.
    /// Printed `back`, the nozzle keeps its headings: its face is the same both ways round.
    fn lay(&mut self, course: &Course, layer: u32, back: bool, climbs: bool, over: Option<f64>) {
        let (count, step) = (course.rows.len(), self.settings.layer_height);
        let ramp = course.rows[count - 1].along - course.ramp_start;
        let first = course.rows[if back { count - 1 } else { 0 }];
        let laps = self.rows.last().map_or(0.0, |last| ((last.heading - first.heading) / 360.0).round());
        for index in 0..count {
            let mut row = course.rows[if back { count - 1 - index } else { index }];
            let climb = if climbs && row.along > course.ramp_start {
                step * (row.along - course.ramp_start) / ramp
            } else {
                0.0
            };
            row.tip.z += f64::from(layer) * step + climb;
            row.clearance += climb;
            row.heading += 360.0 * laps;
            match (index, self.rows.last().copied(), over) {
                (0, Some(last), Some(over)) => {
                    self.push(last.lifted_to(over), layer, Role::Travel);
                    self.push(row.lifted_to(over), layer, Role::Travel);
                    self.push(row, layer, Role::Travel);
                }
                (0, Some(last), None) if (row.tip - last.tip).norm() < step * 1e-6 => {}
                (0, ..) => self.push(row, layer, Role::Link),
                _ => self.push(row, layer, if climb > 0.0 { Role::Link } else { Role::Print }),
            }
        }
    }

    fn push(&mut self, row: Row, layer: u32, role: Role) {
        let PathSettings { speed, travel_speed, bead_width, layer_height, .. } = *self.settings;
        let step = match role {
            Role::Travel => Move::travel(row.tip, travel_speed),
            _ => Move::print(row.tip, speed, bead_width * layer_height, role),
        };
        self.moves.push(step.in_layer(layer));
        self.rows.push(row);
    }
}

impl Row {
    fn lifted_to(self, height: f64) -> Self {
        Self { tip: above(self.tip.xy(), height), clearance: self.clearance + height - self.tip.z, ..self }
    }
}
