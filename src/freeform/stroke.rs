//! Each curve as a toolpath of its own, with the values that were given for it or for its points.

use super::{CurveLevel, CurveOrder, CurveSettings};
use crate::error::{ensure, error};
use crate::geometry::{Polyline, Vector};
use crate::toolpath::heading::heading_of;
use crate::toolpath::{Channel, Move, Process, Role, Sweep, Toolpath};
use crate::{Context, Result, limits};

/// A curve starts a new layer if it is this share of a layer's height above the last.
const NEW_LAYER: f64 = 0.5;

/// What changes from curve to curve, or from point to point.
///
/// Each list is empty, or has one entry for all, one for each curve, or one for each point of every
/// curve. A closed curve's first point may be counted again at its end. A move has the speed and the
/// bead that are halfway between those of its ends.
#[derive(Debug, Clone, Copy, Default)]
#[non_exhaustive]
pub struct CurveValues<'a> {
    /// In place of `speed`.
    pub speeds: &'a [f64],
    /// In place of `bead_width`.
    pub widths: &'a [f64],
    /// In place of `layer_height`.
    pub heights: &'a [f64],
    /// The nozzle's axis, away from the part: a plane's Z.
    pub axes: &'a [Vector],
    /// The way that the nozzle faces: a plane's X. With none it is round, and need not turn.
    pub facings: &'a [Vector],
}

/// One list, cut into what belongs to each curve.
struct Column<'a, T>(Vec<&'a [T]>);

impl<'a, T: Copy> Column<'a, T> {
    fn new(values: &'a [T], name: &str, curves: &[Polyline]) -> Result<Self> {
        if values.len() <= 1 {
            return Ok(Self(vec![values; curves.len()]));
        }
        let counts: [fn(&Polyline) -> usize; 3] =
            [|_| 1, |curve| curve.walk().count(), |curve| curve.points().len()];
        let total = |count: fn(&Polyline) -> usize| curves.iter().map(count).sum::<usize>();
        let count = counts.into_iter().find(|&count| total(count) == values.len()).ok_or_else(|| {
            error!(
                Index,
                "{name} has {} entries: give one, one for each of the {} curves, or one for each of their {} points",
                values.len(),
                curves.len(),
                total(counts[1])
            )
        })?;
        let mut rest = values;
        Ok(Self(curves.iter().filter_map(|curve| rest.split_off(..count(curve))).collect()))
    }

    fn at(&self, curve: usize, point: usize) -> Option<T> {
        let values = self.0[curve];
        values.get(point).or(values.first()).copied()
    }
}

/// The curves' toolpaths in the order of printing, each with its layer.
pub(super) fn strokes(
    curves: &[Polyline],
    values: &CurveValues,
    settings: &CurveSettings,
    context: &Context,
) -> Result<Vec<Toolpath>> {
    let points: usize = curves.iter().map(|curve| curve.points().len()).sum();
    // A curve weighs as much as a few moves, and each move is held twice while they are joined.
    limits::MOVES.check((2 * points + 8 * curves.len()) as f64, "give fewer curves, or fewer points")?;
    let sizes = |values: &'_ [f64], name: &str, most: f64| {
        let stray = values.iter().position(|value| !(*value > 0.0 && *value <= most));
        stray.map_or(Ok(()), |index| {
            Err(error!(
                Setting,
                "entry {index} of {name} is {}, but must be over 0 and at most {most}", values[index]
            ))
        })
    };
    sizes(values.speeds, "speeds", 5000.0)?;
    sizes(values.widths, "widths", 1000.0)?;
    sizes(values.heights, "heights", 500.0)?;
    let (speeds, widths, heights) = (
        Column::new(values.speeds, "speeds", curves)?,
        Column::new(values.widths, "widths", curves)?,
        Column::new(values.heights, "heights", curves)?,
    );
    let (axes, facings) =
        (Column::new(values.axes, "axes", curves)?, Column::new(values.facings, "facings", curves)?);
    let process = process(values, settings);
    let air = process.standoff - process.bead_height;

    let stroke = |(number, layer): (usize, u32)| {
        context.check()?;
        let (mut moves, mut gaps, mut headings) = (Vec::new(), Vec::new(), Vec::<f64>::new());
        for (index, point) in curves[number].walk().enumerate() {
            let halfway = |column: &Column<f64>, usual: f64| {
                let at = |index| column.at(number, index).unwrap_or(usual);
                at(index.saturating_sub(1)).midpoint(at(index))
            };
            let axis = axes.at(number, index).unwrap_or_else(Vector::z).try_normalize(0.0);
            let axis = axis.ok_or_else(|| error!(Geometry, "the axis at point {index} has no length"))?;
            let height = heights.at(number, index).unwrap_or(settings.layer_height);
            let lift = match settings.curve_level {
                CurveLevel::Underside => air + height,
                CurveLevel::Middle => air + height / 2.0,
                CurveLevel::Tip => 0.0,
            };
            let gap = halfway(&heights, settings.layer_height);
            let (speed, bead) =
                (halfway(&speeds, settings.speed), halfway(&widths, settings.bead_width) * gap);
            moves
                .push(Move::print(point + axis * lift, speed, bead, Role::Print).along(axis).in_layer(layer));
            gaps.push(gap);
            if let Some(facing) = facings.at(number, index) {
                let square = facing - axis * axis.dot(&facing);
                ensure!(
                    square.norm() > 1e-9 * facing.norm(),
                    Geometry,
                    "the facing at point {index} must be finite and point aside from the nozzle's axis"
                );
                headings.push(heading_of(square, headings.last().copied().unwrap_or(0.0)));
            }
        }
        let mut toolpath = Toolpath::new(moves, Sweep::Straight, process.clone())?;
        if values.heights.len() > 1 {
            toolpath = toolpath.with_channel(Channel::Gap, gaps)?;
        }
        if headings.is_empty() { Ok(toolpath) } else { toolpath.with_channel(Channel::Heading, headings) }
    };
    let named =
        |turn: (usize, u32)| stroke(turn).map_err(|error| error.within(format_args!("curve {}", turn.0)));
    turns(curves, process.bead_height, settings.curve_order).into_iter().map(named).collect()
}

fn process(values: &CurveValues, settings: &CurveSettings) -> Process {
    let mean = |values: &[f64], usual: f64| match values.len() {
        0 => usual,
        count => (values.iter().sum::<f64>() / count as f64).max(0.001),
    };
    let height = mean(values.heights, settings.layer_height);
    let turns = values.facings.iter().any(|&facing| heading_of(facing, 0.0).abs() > 1e-6);
    Process::default()
        .bead_width(mean(values.widths, settings.bead_width))
        .bead_height(height)
        .standoff(settings.standoff.unwrap_or(height))
        .tolerance(settings.tolerance)
        .density(settings.density)
        .filament_diameter(settings.filament_diameter)
        .paced_by_pump(true)
        .turning_nozzle(turns)
        .round_nozzle(!turns)
}

/// The number of each curve in its turn, with its layer.
fn turns(curves: &[Polyline], height: f64, order: CurveOrder) -> Vec<(usize, u32)> {
    let lowest = |curve: &Polyline| curve.points().iter().map(|point| point.z).fold(f64::INFINITY, f64::min);
    let mut lows: Vec<_> = curves.iter().map(lowest).enumerate().collect();
    if order == CurveOrder::Rising {
        lows.sort_by(|a, b| a.1.total_cmp(&b.1));
    }
    let (mut layer, mut floor) = (0, lows[0].1);
    let in_layer = |(number, low): (usize, f64)| {
        if (low - floor).abs() >= NEW_LAYER * height {
            (layer, floor) = (layer + 1, low);
        }
        (number, layer)
    };
    let mut turns: Vec<_> = lows.into_iter().map(in_layer).collect();
    turns.sort_by_key(|&(number, layer)| (layer, number));
    turns
}
