//! A toolpath in another place: moved, turned or mirrored, with all that it carries.

use nalgebra::{Matrix3, Matrix4};

use super::heading::{facing, heading_of};
use super::splice::Splice;
use super::{Channel, Flaw, Move, Sweep, Toolpath};
use crate::Result;
use crate::decimal::Decimal;
use crate::error::{ensure, error};
use crate::geometry::{Point, Vector, check_points};

/// A transform may change lengths and right angles by this share, as one that was rounded does.
const RIGID: f64 = 1e-5;
/// The millimetres by which a rotary toolpath's axis may be moved aside.
const ON_AXIS: f64 = 1e-6;

impl Toolpath {
    /// The same toolpath moved, turned or mirrored. Its report goes with it, and its design does not.
    ///
    /// One that is tilted starts and ends with travel along its own upright, from its safe height.
    pub fn transformed(&self, transform: &Matrix4<f64>) -> Result<Self> {
        let (turn, shift) = rigid(transform)?;
        let (carry, up) = (|place: Point| turn * place + shift, turn * Vector::z());
        let mut process = self.process().clone();
        let is_tilted = self.sweep() == Sweep::Straight && (up - Vector::z()).norm() > RIGID;
        match self.sweep() {
            Sweep::AroundY => ensure!(
                turn.column(1).xz().norm() <= RIGID && shift.xz().norm() <= ON_AXIS,
                Unsupported,
                "a rotary toolpath cannot be moved off its axis: move it along Y, or turn it about Y"
            ),
            Sweep::Straight if is_tilted => process.safe_height = None,
            Sweep::Straight => process.safe_height = process.safe_height.map(|height| height + shift.z),
        }
        ensure!(
            !is_tilted || up.z >= -RIGID,
            Geometry,
            "this turns the toolpath upside down, where a machine that comes from above cannot reach it: \
             flip the plane, or mirror in an upright one"
        );
        let own = if is_tilted { self.with_way_in_and_out()? } else { self.clone() };
        let mut moved =
            own.changed(process, |_, step| Move { tip: carry(step.tip), axis: turn * step.axis, ..*step })?;
        if let Some(headings) = own.channel(Channel::Heading) {
            // It keeps its laps, so that a turn about Z only adds to every heading.
            let mut last = headings[0] * turn.determinant().signum() + heading_of(turn * Vector::x(), 0.0);
            let turned = own.moves().iter().zip(headings).enumerate().map(|(row, (step, &heading))| {
                let change = (heading - headings[row.saturating_sub(1)]) * turn.determinant().signum();
                last = heading_of(turn * facing(step.axis, Some(heading), Vector::x()), last + change);
                last
            });
            moved = moved.with_channel(Channel::Heading, turned.collect())?;
        }
        if let Some(normals) = own.normals() {
            moved = moved.with_normals(normals.iter().map(|normal| turn * normal).collect())?;
        }
        let flaws = self.flaws().iter().map(|flaw| Flaw { place: carry(flaw.place), ..*flaw });
        Ok(moved.with_flaws(flaws.collect()).with_report(self.report().clone().moved(carry)).without_design())
    }

    /// The same toolpath with its frame on a plane of the machine's, given by an origin and two
    /// directions in it. A robot prints it there, and looks for no other place.
    pub fn placed(&self, origin: Point, x_axis: Vector, y_axis: Vector) -> Result<Self> {
        check_points(&[origin, x_axis.into(), y_axis.into()], "plane")?;
        let axes = x_axis.try_normalize(0.0).zip(y_axis.try_normalize(0.0));
        let (x, z) =
            axes.and_then(|(x, y)| Some((x, x.cross(&y).try_normalize(RIGID)?))).ok_or_else(|| {
                error!(Geometry, "the plane's x_axis and y_axis span no plane: give two different directions")
            })?;
        let turn = Matrix3::from_columns(&[x, z.cross(&x), z]);
        self.transformed(&turn.to_homogeneous().append_translation(&origin.coords)).map(Self::registered)
    }

    fn with_way_in_and_out(&self) -> Result<Self> {
        let (last, safe) = (self.moves().len() - 1, self.safe_level());
        let speed = self.moves().iter().map(|step| step.speed).fold(0.0, f64::max);
        let travel = |row: usize, tip: Point| {
            Move::travel(tip, speed).along(self.moves()[row].axis).in_layer(self.moves()[row].layer)
        };
        let over = |row: usize| travel(row, self.sweep().at_level(self.moves()[row].tip, safe));
        let mut splice = Splice::of(&[self]);
        let source = splice.source(self);
        splice.push(&source, 0, over(0));
        splice.push(&source, 0, travel(0, self.moves()[0].tip));
        splice.append(&source, 0);
        splice.push(&source, last, over(last));
        splice.finish(self.sweep(), self.process().clone())
    }
}

/// The turn or mirror of a transform, and its shift.
fn rigid(transform: &Matrix4<f64>) -> Result<(Matrix3<f64>, Vector)> {
    ensure!(transform.iter().all(|cell| cell.is_finite()), NotFinite, "a transform must be finite");
    ensure!(
        (transform.row(3) - Matrix4::identity().row(3)).norm() <= RIGID,
        Geometry,
        "a transform's last row must be 0, 0, 0, 1: give the matrix row by row, with no perspective"
    );
    let turn = transform.fixed_view::<3, 3>(0, 0).into_owned();
    let sizes = turn.column_iter().map(|axis| Decimal(axis.norm(), 4).to_string());
    ensure!(
        (turn.transpose() * turn - Matrix3::identity()).amax() <= 2.0 * RIGID,
        Geometry,
        "the transform scales or shears (X, Y and Z by {}), and the beads would no longer fit their layers: \
         scale the design, and only move, turn or mirror its toolpath",
        sizes.collect::<Vec<_>>().join(", ")
    );
    Ok((turn, transform.column(3).xyz()))
}
