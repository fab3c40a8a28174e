//! Kinematics of six-axis arms, in closed form.
//!
//! Arms with parallel second and third axes and a spherical wrist take the seven lengths of
//! Brandstötter, Angerer and Hofbaur (2014). Universal Robots' arms, whose wrist is offset, take
//! their Denavit-Hartenberg lengths. Each has eight postures that reach a pose; a path that keeps
//! off the singularities stays in one of them, so only that one is solved.

use std::array::from_fn;
use std::f64::consts::FRAC_PI_2;

use nalgebra::UnitQuaternion;
use serde::Deserialize;

use super::profile::Axis;
use crate::geometry::{Point, Pose, Vector, nearest_lap};

/// The six joint angles as the controller shows them, in degrees.
pub(crate) type Joints = [f64; 6];

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Arm {
    pub geometry: Geometry,
    pub joints: [Axis; 6],
    /// The nozzle's tip on the flange, as [`frame`] reads it. Its Z points out of the nozzle.
    pub tool: [f64; 6],
    /// Kilograms.
    pub tool_mass: f64,
    /// The tip's greatest speed.
    pub speed: f64,
    /// The part frame in the robot's base frame, if the cell fixes it.
    pub work_frame: Option<[f64; 6]>,
}

#[derive(Debug, Clone, Copy, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "lowercase")]
pub(crate) enum Geometry {
    Opw { a1: f64, a2: f64, b: f64, c1: f64, c2: f64, c3: f64, c4: f64 },
    Ur { d1: f64, a2: f64, a3: f64, d4: f64, d5: f64, d6: f64 },
}

/// One of the eight ways to reach a pose: a sign for each choice.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Posture {
    pub shoulder: f64,
    pub elbow: f64,
    pub wrist: f64,
}

/// The pose of x, y, z and the angles a, b, c of the rotation Rz(a)·Ry(b)·Rx(c).
pub(crate) fn frame([x, y, z, a, b, c]: [f64; 6]) -> Pose {
    let rotation = UnitQuaternion::from_euler_angles(c.to_radians(), b.to_radians(), a.to_radians());
    Pose::from_parts(Vector::new(x, y, z).into(), rotation)
}

impl Arm {
    /// The model's angles in radians.
    fn angles(&self, joints: &Joints) -> [f64; 6] {
        from_fn(|k| self.joints[k].coordinate(joints[k]).to_radians())
    }

    /// The flange's pose in the base frame.
    pub(crate) fn flange(&self, joints: &Joints) -> Pose {
        self.chain(joints)[5]
    }

    /// A frame for each link, from the shoulder to the flange, in the base frame.
    pub(crate) fn chain(&self, joints: &Joints) -> [Pose; 6] {
        let angles = self.angles(joints);
        let turn = |axis, angle| UnitQuaternion::from_axis_angle(&axis, angle);
        let mut pose = Pose::identity();
        from_fn(|k| {
            let (axis, step, twist) = match self.geometry {
                Geometry::Opw { a1, a2, b, c1, c2, c3, c4 } => {
                    let steps = [[a1, b, c1], [0.0, 0.0, c2], [a2, 0.0, 0.0], [0.0, 0.0, c3], [0.0, 0.0, c4]];
                    let axis = if matches!(k, 1 | 2 | 4) { Vector::y_axis() } else { Vector::z_axis() };
                    (axis, steps.get(k).copied().unwrap_or_default(), 0.0)
                }
                Geometry::Ur { d1, a2, a3, d4, d5, d6 } => {
                    let (a, d) = ([0.0, a2, a3, 0.0, 0.0, 0.0], [d1, 0.0, 0.0, d4, d5, d6]);
                    (Vector::z_axis(), [a[k], 0.0, d[k]], [1.0, 0.0, 0.0, 1.0, -1.0, 0.0][k] * FRAC_PI_2)
                }
            };
            pose.rotation *= turn(axis, angles[k]);
            pose.translation.vector += pose.rotation * Vector::from(step);
            if twist != 0.0 {
                pose.rotation *= turn(Vector::x_axis(), twist);
            }
            pose
        })
    }

    /// The joints that bring the flange to a pose in this posture, each within half a turn of
    /// `near`; none if it is out of reach. Limits are not looked at.
    pub(crate) fn solve(&self, flange: &Pose, posture: Posture, near: &Joints) -> Option<Joints> {
        let angles = match self.geometry {
            Geometry::Opw { .. } => self.solve_spherical(flange, posture),
            Geometry::Ur { .. } => self.solve_offset(flange, posture),
        }?;
        let joints: Joints = from_fn(|k| {
            let joint = self.joints[k].reading(angles[k].to_degrees());
            nearest_lap(joint, near[k])
        });
        // The root of a negative number, or the arc cosine of one past 1, says "out of reach".
        joints.iter().all(|joint| joint.is_finite()).then_some(joints)
    }

    fn solve_spherical(&self, flange: &Pose, posture: Posture) -> Option<[f64; 6]> {
        let Geometry::Opw { a1, a2, b, c1, c2, c3, c4 } = self.geometry else { return None };
        let centre = flange * Point::new(0.0, 0.0, -c4);
        let reach = posture.shoulder * (centre.xy().coords.norm_squared() - b * b).sqrt();
        let base = centre.y.atan2(centre.x) - b.atan2(reach);
        let (out, up, forearm) = (reach - a1, centre.z - c1, (a2 * a2 + c3 * c3).sqrt());
        let (lean, bend) = two_links([up, out], [c2, forearm], posture.elbow);
        let elbow = bend - a2.atan2(c3);
        let wrist = UnitQuaternion::from_euler_angles(0.0, lean + elbow, base).inverse() * flange.rotation;
        let (m, sign) = (wrist.to_rotation_matrix().into_inner(), posture.wrist);
        let tilt = sign * m.m33.clamp(-1.0, 1.0).acos();
        Some([
            base,
            lean,
            elbow,
            (sign * m.m23).atan2(sign * m.m13),
            tilt,
            (sign * m.m32).atan2(-sign * m.m31),
        ])
    }

    fn solve_offset(&self, flange: &Pose, posture: Posture) -> Option<[f64; 6]> {
        let Geometry::Ur { d1, a2, a3, d4, d5, d6 } = self.geometry else { return None };
        let [x, y, z] = [Vector::x(), Vector::y(), Vector::z()].map(|axis| flange * axis);
        let centre = flange.translation.vector - z * d6;
        let base = centre.y.atan2(centre.x) + FRAC_PI_2 + posture.shoulder * (d4 / centre.xy().norm()).acos();
        let (sin, cos) = base.sin_cos();
        let (ahead, across, sign) = (Vector::new(cos, sin, 0.0), Vector::new(sin, -cos, 0.0), posture.wrist);
        let tilt = sign * z.dot(&across).clamp(-1.0, 1.0).acos();
        let spin = (-sign * y.dot(&across)).atan2(sign * x.dot(&across));
        let fifth_axis = -(x * spin.sin() + y * spin.cos());
        let wrist = centre - fifth_axis * d5;
        let (lean, bend) = two_links([wrist.dot(&ahead), wrist.z - d1], [a2, a3], posture.elbow);
        Some([base, lean, bend, fifth_axis.dot(&ahead).atan2(-fifth_axis.z) - lean - bend, tilt, spin])
    }

    /// For the shoulder, elbow and wrist, a sine that is 0 at its singularity and has the sign of
    /// the posture.
    fn openings(&self, joints: &Joints) -> [f64; 3] {
        let [_, lean, elbow, fourth, tilt, _] = self.angles(joints);
        match self.geometry {
            Geometry::Opw { a1, a2, c2, c3, .. } => {
                let (forearm, bend) = ((a2 * a2 + c3 * c3).sqrt(), elbow + a2.atan2(c3));
                [(a1 + c2 * lean.sin() + forearm * (lean + bend).sin()) / c2, bend.sin(), tilt.sin()]
            }
            Geometry::Ur { a2, a3, d5, .. } => {
                let reach = a2 * lean.cos() + a3 * (lean + elbow).cos() + d5 * (lean + elbow + fourth).sin();
                [reach / a2, elbow.sin(), tilt.sin()]
            }
        }
    }

    /// The posture that these joints are in.
    pub(crate) fn posture(&self, joints: &Joints) -> Posture {
        let [shoulder, elbow, wrist] = self.openings(joints).map(f64::signum);
        Posture { shoulder, elbow, wrist }
    }

    /// The degrees to the nearest singularity, and its name.
    pub(crate) fn singularity(&self, joints: &Joints) -> (f64, &'static str) {
        let named = self.openings(joints).map(f64::abs).into_iter().zip(["shoulder", "elbow", "wrist"]);
        let (sine, name) = named.fold((1.0, "wrist"), |least, it| if it.0 < least.0 { it } else { least });
        (sine.asin().to_degrees(), name)
    }

    /// The degrees to the nearest joint limit; negative past it.
    pub(crate) fn room(&self, joints: &Joints) -> f64 {
        let rooms = self.joints.iter().zip(joints).map(|(axis, joint)| {
            let (min, max) = axis.range();
            (joint - min).min(max - joint)
        });
        rooms.fold(f64::INFINITY, f64::min)
    }

    /// The middle of each joint's range.
    pub(crate) fn middle(&self) -> Joints {
        from_fn(|k| self.joints[k].range().0.midpoint(self.joints[k].range().1))
    }

    /// No two places that the tip can reach are further apart than this: twice the links after the first, and the tool.
    pub(crate) fn span(&self) -> f64 {
        let chain = self.chain(&self.middle());
        let links =
            chain.windows(2).map(|ends| (ends[1].translation.vector - ends[0].translation.vector).norm());
        let shoulder = chain[0].translation.vector.xy().norm();
        2.0 * (shoulder + links.sum::<f64>() + frame(self.tool).translation.vector.norm())
    }

    /// The length of the upper arm and the forearm together.
    pub(crate) fn reach(&self) -> f64 {
        match self.geometry {
            Geometry::Opw { c2, c3, .. } => c2 + c3,
            Geometry::Ur { a2, a3, .. } => -(a2 + a3),
        }
    }
}

/// The angle of the first of two links that reach a point in their plane, and the bend between them.
fn two_links([x, y]: [f64; 2], [first, second]: [f64; 2], sign: f64) -> (f64, f64) {
    let cos = (x * x + y * y - first * first - second * second) / (2.0 * first * second);
    let sin = sign * (1.0 - cos * cos).sqrt();
    (y.atan2(x) - (second * sin).atan2(first + second * cos), sin.atan2(cos))
}
