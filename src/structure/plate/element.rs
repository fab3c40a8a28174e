//! A flat triangle of a thin shell, with three displacements and three rotations at each corner.
//!
//! It bends as Batoz's discrete Kirchhoff triangle and stretches as Felippa's optimal membrane
//! triangle, whose corners also turn in its plane.

use nalgebra::{Matrix2, Matrix3, SMatrix, SVector, Vector3};

use crate::Result;
use crate::error::ensure;
use crate::geometry::{Point, Vector2, triangle};

/// How much the corners' turning adds to the mean strain.
const DRILLING_SHARE: f64 = 1.5;
/// The optimal weights of the corners' turning in the strains along the sides, at the first corner.
const SIDE_STRAINS: [[f64; 3]; 3] = [[1.0, 2.0, 1.0], [0.0, 1.0, -1.0], [-1.0, -1.0, -2.0]];
/// The middles of the sides, in corner weights: they integrate a quadratic exactly.
const MIDDLES: [[f64; 3]; 3] = [[0.5, 0.5, 0.0], [0.0, 0.5, 0.5], [0.5, 0.0, 0.5]];

/// Strains or curvatures (xx, yy, twice xy) from three freedoms at each corner.
type Strains = SMatrix<f64, 3, 9>;
type Nine = SMatrix<f64, 9, 9>;

/// An isotropic sheet.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Section {
    pub(super) thickness: f64,
    modulus: f64,
    poisson: f64,
}

impl Section {
    /// A sheet so many mm thick, with Young's modulus in MPa and Poisson's ratio.
    pub fn new(thickness: f64, modulus: f64, poisson: f64) -> Result<Self> {
        let usable = |value: f64| (1e-6..=1e12).contains(&value);
        ensure!(
            usable(thickness) && usable(modulus) && (0.0..0.5).contains(&poisson),
            Setting,
            "thickness {thickness} and modulus {modulus} must be from 0.000001 to 1e12, and Poisson's ratio \
             {poisson} from 0 to under 0.5"
        );
        Ok(Self { thickness, modulus, poisson })
    }

    fn elasticity(&self) -> Matrix3<f64> {
        let poisson = self.poisson;
        Matrix3::new(1.0, poisson, 0.0, poisson, 1.0, 0.0, 0.0, 0.0, (1.0 - poisson) / 2.0) * self.modulus
            / (1.0 - poisson * poisson)
    }
}

pub(crate) struct Element {
    /// The element's own axes, as rows.
    axes: Matrix3<f64>,
    /// The way from each corner to the next.
    sides: [Vector2; 3],
    area: f64,
}

impl Element {
    /// `None` if the triangle is collapsed.
    pub(crate) fn new(corners: &[Point; 3]) -> Option<Self> {
        let normal = triangle::area_normal(corners);
        let (x, z) = ((corners[1] - corners[0]).try_normalize(0.0)?, normal.try_normalize(0.0)?);
        let axes = Matrix3::from_columns(&[x, z.cross(&x), z]).transpose();
        let sides = [0, 1, 2].map(|k| (axes * (corners[(k + 1) % 3] - corners[k])).xy());
        Some(Self { axes, sides, area: normal.norm() / 2.0 })
    }

    pub(crate) fn area(&self) -> f64 {
        self.area
    }

    /// The stiffness in the world's axes, corner by corner: displacements, then rotations.
    pub(crate) fn stiffness(&self, section: &Section) -> SMatrix<f64, 18, 18> {
        let (stretching, bending) = self.freedoms();
        stretching.transpose() * self.membrane_stiffness(section) * stretching
            + bending.transpose() * self.bending_stiffness(section) * bending
    }

    /// The membrane stress, and what bending adds on the face that the normal leaves, at the
    /// element's middle and in the world's axes.
    pub(crate) fn stresses(&self, section: &Section, motion: &SVector<f64, 18>) -> [Matrix3<f64>; 2] {
        let (stretching, bending) = self.freedoms();
        let curvature = self.curvatures([1.0 / 3.0; 3]) * (bending * motion);
        [self.mean_strains() * (stretching * motion), curvature * -section.thickness / 2.0].map(|strain| {
            let [xx, yy, xy] = (section.elasticity() * strain).into();
            self.axes.transpose() * Matrix3::new(xx, xy, 0.0, xy, yy, 0.0, 0.0, 0.0, 0.0) * self.axes
        })
    }

    /// From the world's freedoms to (u, v, turn) and to (w, slope along x, slope along y) per corner.
    fn freedoms(&self) -> (SMatrix<f64, 9, 18>, SMatrix<f64, 9, 18>) {
        let (mut stretching, mut bending) = (SMatrix::<f64, 9, 18>::zeros(), SMatrix::<f64, 9, 18>::zeros());
        for corner in 0..3 {
            for axis in 0..3 {
                let (row, shift, turn) = (3 * corner, 6 * corner + axis, 6 * corner + 3 + axis);
                let [x, y, z] = self.axes.column(axis).into_owned().into();
                (stretching[(row, shift)], stretching[(row + 1, shift)], stretching[(row + 2, turn)]) =
                    (x, y, z);
                (bending[(row, shift)], bending[(row + 1, turn)], bending[(row + 2, turn)]) = (z, -y, x);
            }
        }
        (stretching, bending)
    }

    /// The gradient of a corner's weight.
    fn gradient(&self, corner: usize) -> Vector2 {
        let opposite = self.sides[(corner + 1) % 3];
        Vector2::new(-opposite.y, opposite.x) / (2.0 * self.area)
    }

    fn bending_stiffness(&self, section: &Section) -> Nine {
        let rigidity = section.elasticity() * section.thickness.powi(3) / 12.0;
        let at = |weights| {
            let curvatures = self.curvatures(weights);
            curvatures.transpose() * rigidity * curvatures
        };
        MIDDLES.into_iter().map(at).sum::<Nine>() * self.area / 3.0
    }

    /// The slopes are quadratic. At a side's middle they follow from a cubic along the side, and
    /// from a straight line across it.
    fn curvatures(&self, weights: [f64; 3]) -> Strains {
        let strain = |g: Vector2| SMatrix::<f64, 3, 2>::new(g.x, 0.0, 0.0, g.y, g.y, g.x);
        let mut curvatures = Strains::zeros();
        for from in 0..3 {
            let (to, side) = ((from + 1) % 3, self.sides[from]);
            let corner = strain(self.gradient(from) * (4.0 * weights[from] - 1.0));
            let middle =
                strain((self.gradient(from) * weights[to] + self.gradient(to) * weights[from]) * 4.0);
            let by_height = middle * side * 1.5 / side.norm_squared();
            let by_slope =
                middle * (Matrix2::identity() / 2.0 - side * side.transpose() * 0.75 / side.norm_squared());
            for row in 0..3 {
                curvatures[(row, 3 * from)] -= by_height[row];
                curvatures[(row, 3 * to)] += by_height[row];
                for axis in 0..2 {
                    curvatures[(row, 3 * from + 1 + axis)] += corner[(row, axis)] + by_slope[(row, axis)];
                    curvatures[(row, 3 * to + 1 + axis)] += by_slope[(row, axis)];
                }
            }
        }
        curvatures
    }

    fn mean_strains(&self) -> Strains {
        // A side bulges by the difference of its ends' turns, and strains the element across itself.
        let across = |side: Vector2| Vector3::new(side.y * side.y, side.x * side.x, -2.0 * side.x * side.y);
        let mut strains = Strains::zeros();
        for corner in 0..3 {
            let gradient = self.gradient(corner);
            let bulge = across(self.sides[(corner + 2) % 3]) - across(self.sides[corner]);
            strains.set_column(3 * corner, &Vector3::new(gradient.x, 0.0, gradient.y));
            strains.set_column(3 * corner + 1, &Vector3::new(0.0, gradient.y, gradient.x));
            strains.set_column(3 * corner + 2, &(bulge * DRILLING_SHARE / (12.0 * self.area)));
        }
        strains
    }

    fn membrane_stiffness(&self, section: &Section) -> Nine {
        let elasticity = section.elasticity() * section.thickness * self.area;
        let mean = self.mean_strains();
        // Each corner's turn less that of the element as a whole.
        let extra_turns = Strains::from_fn(|corner, freedom| match freedom % 3 {
            0 => self.gradient(freedom / 3).y / 2.0,
            1 => -self.gradient(freedom / 3).x / 2.0,
            _ => f64::from(u8::from(freedom / 3 == corner)),
        });
        let along_sides = Matrix3::from_fn(|side, strain| {
            let way = self.sides[side];
            [way.x * way.x, way.y * way.y, way.x * way.y][strain]
        });
        let from_sides = along_sides.try_inverse().unwrap_or_default() * (2.0 * self.area / 3.0);
        let at_corner = |k: usize| {
            from_sides * Matrix3::from_fn(|side, turn| SIDE_STRAINS[(side + 3 - k) % 3][(turn + 3 - k) % 3])
        };
        let at_middle = |k: usize| {
            let strains = (at_corner(k) + at_corner((k + 1) % 3)) / 2.0;
            strains.transpose() * elasticity * strains
        };
        let scale = 0.75 * (0.5 - 2.0 * section.poisson * section.poisson).max(0.01);
        let higher = (0..3).map(at_middle).sum::<Matrix3<f64>>() * scale;
        mean.transpose() * elasticity * mean + extra_turns.transpose() * higher * extra_turns
    }
}
