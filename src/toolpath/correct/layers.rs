//! The first layer's rows, and the layers shifted up from it and joined into one toolpath.

use super::face::Face;
use super::profile::Profile;
use super::track::Track;
use super::{Nozzle, PathSettings, above};
use crate::Result;
use crate::geometry::{HeightField, Point, Vector};
use crate::pattern::fill::Bead;
use crate::toolpath::{Channel, Move, Process, Role, Sweep, Toolpath};

/// A ramp is laid in this many moves at least, each with the bead that its gap takes.
const RAMP_STEPS: usize = 20;
/// The ground under a move is as long as the move if it is at least this share of it.
const SAME_LENGTH: f64 = 0.95;

/// One point of the first layer.
#[derive(Debug, Clone, Copy)]
pub(super) struct Row {
    pub along: f64,
    pub tip: Point,
    /// The place of the surface that it prints on.
    pub foot: Point,
    pub heading: f64,
    pub clearance: f64,
    pub normal: Vector,
    /// The nozzle's axis, along which the layers are stacked.
    pub axis: Vector,
    /// What the move to it lays.
    pub bead: Bead,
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
        let stations = tip.thinned(&Self::fixed_distances(track, settings), settings.tolerance);
        let row = |&(along, height): &(f64, f64)| {
            let place = track.place(along);
            let top = surface.top(place);
            let under = top.map(|(_, triangle)| triangle);
            let under = under.or_else(|| Some(needle.rest(surface, place, 0.0, None)?.triangle));
            let normal =
                under.map(|triangle| surface.upward_normal(triangle)).filter(|normal| normal.z > 0.0);
            Row {
                along,
                tip: above(place, height + settings.standoff),
                foot: above(place, top.map_or(height, |top| top.0)),
                heading: track.heading(along),
                clearance: height - rest.height(along) + settings.standoff,
                normal: normal.unwrap_or_else(Vector::z),
                axis: Vector::z(),
                bead: track.bead(along),
            }
        };
        let rows = stations.iter().map(row).collect();
        let printed = Profile::through(stations);
        let clearances =
            [-rest.most_above(&printed), printed.most_above(rest)].map(|gap| gap + settings.standoff);
        Self::of(rows, clearances, track, settings)
    }

    pub(super) fn of(rows: Vec<Row>, clearances: [f64; 2], track: &Track, settings: &PathSettings) -> Self {
        Self { rows, clearances, closed: track.is_closed(), ramp_start: ramp_start(track, settings) }
    }

    /// The distances at which a course must have a row: the track's own points, and the ramp's steps.
    pub(super) fn fixed_distances(track: &Track, settings: &PathSettings) -> Vec<f64> {
        let (start, mut fixed) = (ramp_start(track, settings), track.route().distances().to_vec());
        if track.is_closed() && settings.ramp > 0.0 && settings.layers > 1 {
            fixed.extend(
                (0..RAMP_STEPS)
                    .map(|step| start + (track.length() - start) * step as f64 / RAMP_STEPS as f64),
            );
            fixed.sort_by(f64::total_cmp);
            fixed.dedup();
        }
        fixed
    }

    /// How far up its ramp a distance is, from 0 to 1.
    fn climbed(&self, along: f64) -> f64 {
        let ramp = self.rows[self.rows.len() - 1].along - self.ramp_start;
        if along > self.ramp_start { (along - self.ramp_start) / ramp } else { 0.0 }
    }
}

fn ramp_start(track: &Track, settings: &PathSettings) -> f64 {
    (track.length() - settings.ramp).max(0.0)
}

/// Prints `count` courses in every layer, taking the sets of them in turn. Odd layers take the courses in reverse and open ones
/// backwards, so that each layer starts straight above where the one below ended.
pub(super) fn stack(
    top: f64,
    courses: &[Course],
    count: usize,
    varies: bool,
    settings: &PathSettings,
) -> Result<Toolpath> {
    let rows_of = |layer: &[Course]| layer.iter().map(|course| course.rows.len() + 2).sum::<usize>();
    let rows = courses.chunks(count).map(rows_of).max().unwrap_or(0);
    // The check of the part cuts a long move into pieces, each of which weighs half a move.
    let length: f64 =
        courses[..count].iter().filter_map(|course| course.rows.last()).map(|row| row.along).sum();
    settings.check_moves((rows as f64).max(rows as f64 / 2.0 + length / settings.bead_width), 1.0)?;
    let rows = rows * settings.layers as usize;
    let tips = courses.iter().flat_map(|course| &course.rows).map(|row| row.tip.z);
    let highest = tips.fold(top + settings.standoff, f64::max);
    let clear_of =
        |layer: u32| highest + f64::from(layer + 1) * settings.layer_height + settings.travel_height;

    let mut stack = Stack {
        settings,
        last: None,
        moves: Vec::with_capacity(rows),
        normals: Vec::with_capacity(rows),
        channels: [(); 4].map(|()| Vec::with_capacity(rows)),
    };
    for (layer, courses) in (0..settings.layers).zip(courses.chunks(count).cycle()) {
        let back = layer % 2 == 1;
        for turn in 0..count {
            let course = &courses[if back { count - 1 - turn } else { turn }];
            let pass = Pass {
                layer,
                back: back && !course.closed,
                climbs: course.closed && turn + 1 == count && layer + 1 < settings.layers,
                is_on_a_ramp: course.closed && turn == 0 && layer > 0,
                over: (turn > 0).then(|| clear_of(layer)),
            };
            stack.lay(course, pass);
        }
    }
    let Stack { moves, normals, channels: [headings, clearances, slopes, gaps], .. } = stack;
    let has_ramps = gaps.iter().any(|&gap| gap != settings.layer_height);
    let process = Process::default()
        .bead_width(settings.bead_width)
        .bead_height(settings.layer_height)
        .standoff(settings.standoff)
        .tolerance(settings.tolerance)
        .density(settings.density)
        .turning_nozzle(settings.nozzle != Nozzle::Round)
        .round_nozzle(settings.nozzle == Nozzle::Round)
        .paced_by_pump(varies || has_ramps)
        .safe_height(Some(clear_of(settings.layers - 1)));
    let toolpath = Toolpath::new(moves, Sweep::Straight, process)?
        .with_channel(Channel::Heading, headings)?
        .with_channel(Channel::Clearance, clearances)?
        .with_channel(Channel::Slope, slopes)?
        .with_normals(normals)?;
    if has_ramps { toolpath.with_channel(Channel::Gap, gaps) } else { Ok(toolpath) }
}

/// The degrees between a unit normal and the vertical.
pub(super) fn slope_of(normal: Vector) -> f64 {
    normal.xy().norm().atan2(normal.z).to_degrees()
}

/// The moves so far, and the row that the last one ends at.
struct Stack<'a> {
    settings: &'a PathSettings,
    last: Option<Row>,
    moves: Vec<Move>,
    normals: Vec<Vector>,
    /// Each move's heading, clearance and slope, and the height that its bead fills.
    channels: [Vec<f64>; 4],
}

/// How one course is printed in one layer.
#[derive(Clone, Copy)]
struct Pass {
    layer: u32,
    /// Printed back, the nozzle keeps its headings: its face is the same both ways round.
    back: bool,
    /// Whether it ends with a ramp, and whether the layer below did.
    climbs: bool,
    is_on_a_ramp: bool,
    /// The height of the travel that reaches it; none if it is reached straight up with the flow on.
    over: Option<f64>,
}

impl Stack<'_> {
    fn lay(&mut self, course: &Course, Pass { layer, back, climbs, is_on_a_ramp, over }: Pass) {
        let (count, step) = (course.rows.len(), self.settings.layer_height);
        let nth = |index: usize| course.rows[if back { count - 1 - index } else { index }];
        let laps = self.last.map_or(0.0, |last| ((last.heading - nth(0).heading) / 360.0).round());
        let [rise, opening] =
            [climbs.into(), f64::from(climbs) - f64::from(is_on_a_ramp)].map(|ramps: f64| ramps * step);
        let is_fill = course.rows.iter().any(|row| row.bead.is_on_rim);
        for index in 0..count {
            let (mut row, from) = (nth(index), nth(index.saturating_sub(1)));
            let climbed = course.climbed(row.along);
            row.tip += row.axis * (f64::from(layer) * step + rise * climbed);
            row.clearance += opening * climbed;
            row.heading += 360.0 * laps;
            row.bead = if back { from.bead } else { row.bead };
            let gap = step + opening * climbed.midpoint(course.climbed(from.along));
            let role = match (rise * climbed > 0.0, row.bead.is_on_rim) {
                (true, _) => Role::Link,
                (false, true) => Role::Perimeter,
                (false, false) => Role::Print,
            };
            match (index, self.last, over) {
                (0, Some(last), Some(over)) => {
                    self.push(last.lifted_to(over), layer, Role::Travel, step);
                    self.push(row.lifted_to(over), layer, Role::Travel, step);
                    self.push(row, layer, Role::Travel, step);
                }
                (0, Some(last), None) if (row.tip - last.tip).norm() < step * 1e-6 => {}
                (0, ..) => {
                    // A fill has no room for a whole bead more at its seam.
                    row.bead.share =
                        if is_fill { self.settings.narrowest_bead / 100.0 } else { row.bead.share };
                    self.push(row, layer, Role::Link, step);
                }
                _ => {
                    // Over a hollow the tip goes further than the ground, and a fill has no room for more.
                    let ground = (row.foot - from.foot).norm() / (nth(index).tip - from.tip).norm();
                    if is_fill && ground < SAME_LENGTH {
                        row.bead.share =
                            (row.bead.share * ground / SAME_LENGTH).max(self.settings.narrowest_bead / 100.0);
                    }
                    self.push(row, layer, role, gap);
                }
            }
        }
    }

    fn push(&mut self, row: Row, layer: u32, role: Role, gap: f64) {
        let PathSettings { speed, travel_speed, bead_width, .. } = *self.settings;
        let step = match role {
            Role::Travel => Move::travel(row.tip, travel_speed),
            _ => Move::print(row.tip, speed, row.bead.share * bead_width * gap, role),
        };
        self.moves.push(step.in_layer(layer).along(row.axis));
        self.normals.push(row.normal);
        let slope = row.normal.cross(&row.axis).norm().atan2(row.normal.dot(&row.axis)).to_degrees();
        let values = [row.heading, row.clearance, slope, gap];
        self.channels.iter_mut().zip(values).for_each(|(channel, value)| channel.push(value));
        self.last = Some(row);
    }
}

impl Row {
    fn lifted_to(self, height: f64) -> Self {
        Self { tip: above(self.tip.xy(), height), clearance: self.clearance + height - self.tip.z, ..self }
    }
}
