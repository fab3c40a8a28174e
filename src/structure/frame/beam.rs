//! One straight beam: Timoshenko's, which is Euler and Bernoulli's where shear is left out.

use std::f64::consts::PI;

use nalgebra::{Matrix3, Matrix6, Vector6};

use crate::Result;
use crate::error::ensure;
use crate::geometry::{Point, Vector};

/// The share of a rectangle's area that carries shear.
const SHEAR_SHARE: f64 = 5.0 / 6.0;
/// A beam is vertical if the sine of its lean is less than this.
const VERTICAL: f64 = 1e-9;

/// An elastic material that is the same in every direction.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Material {
    modulus: f64,
    shear_modulus: f64,
}

impl Material {
    /// A material of this Young's modulus, in MPa, and Poisson's ratio.
    pub fn new(modulus: f64, poisson: f64) -> Result<Self> {
        ensure!(
            modulus > 0.0 && modulus.is_finite(),
            Setting,
            "the modulus is {modulus}, but must be positive"
        );
        ensure!(
            (0.0..=0.5).contains(&poisson),
            Setting,
            "Poisson's ratio is {poisson}, but must be from 0 to 0.5"
        );
        Ok(Self { modulus, shear_modulus: modulus / (2.0 + 2.0 * poisson) })
    }
}

/// The cross-section of a beam.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Section {
    area: f64,
    /// The second moments of area against bending across its width, and across its depth.
    bending: [f64; 2],
    torsion: f64,
    shear_area: f64,
}

impl Section {
    /// A round bar.
    pub fn round(diameter: f64) -> Result<Self> {
        check_size(diameter)?;
        let (area, moment) = (PI * diameter.powi(2) / 4.0, PI * diameter.powi(4) / 64.0);
        Ok(Self { area, bending: [moment; 2], torsion: 2.0 * moment, shear_area: 0.9 * area })
    }

    /// A rectangular bar.
    pub fn rectangle(width: f64, depth: f64) -> Result<Self> {
        check_size(width).and(check_size(depth))?;
        let (area, short, long) = (width * depth, width.min(depth), width.max(depth));
        // Saint-Venant's series, whose fifth term is less than a ten-thousandth of the first.
        let term = |n: f64| (n * PI * long / (2.0 * short)).tanh() / n.powi(5);
        let series: f64 = [1.0, 3.0, 5.0, 7.0, 9.0].into_iter().map(term).sum();
        let torsion = long * short.powi(3) / 3.0 * (1.0 - 192.0 / PI.powi(5) * short / long * series);
        let bending = [width, depth].map(|across| area * across.powi(2) / 12.0);
        Ok(Self { area, bending, torsion, shear_area: SHEAR_SHARE * area })
    }

    /// The same section with no give in shear, as textbooks take slender beams.
    #[must_use]
    pub fn slender(self) -> Self {
        Self { shear_area: f64::INFINITY, ..self }
    }
}

fn check_size(size: f64) -> Result<()> {
    ensure!(size > 0.0 && size.is_finite(), Setting, "a section measures {size} mm, but must be positive");
    Ok(())
}

/// A beam whose ends are rigidly tied to two nodes, and need not lie on them.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Beam {
    pub nodes: [usize; 2],
    pub ends: [Point; 2],
    pub section: Section,
}

impl Beam {
    /// The stiffness of the far end against the near one, in the beam's axes, and the two matrices
    /// that turn the nodes' motions into that relative motion.
    pub(super) fn stiffness(&self, nodes: &[Point], material: Material) -> (Matrix6<f64>, [Matrix6<f64>; 2]) {
        let axes = self.axes();
        let carried_by = |node: usize| {
            let mut motion = Matrix6::zeros();
            motion.fixed_view_mut::<3, 3>(0, 0).copy_from(&axes);
            motion.fixed_view_mut::<3, 3>(3, 3).copy_from(&axes);
            motion
                .fixed_view_mut::<3, 3>(0, 3)
                .copy_from(&(axes * (nodes[node] - self.ends[1]).cross_matrix()));
            motion
        };
        (self.cantilever(material), [-carried_by(self.nodes[0]), carried_by(self.nodes[1])])
    }

    /// The strain energy when its nodes move and turn, in radians, by so much.
    pub(super) fn energy(&self, nodes: &[Point], material: Material, motions: [[Vector; 2]; 2]) -> f64 {
        let (stiffness, strains) = self.stiffness(nodes, material);
        let [from, to] =
            motions.map(|[shift, turn]| Vector6::new(shift.x, shift.y, shift.z, turn.x, turn.y, turn.z));
        let strain = strains[0] * from + strains[1] * to;
        strain.dot(&(stiffness * strain)) / 2.0
    }

    /// Rows: along the beam, across its width, across its depth.
    fn axes(&self) -> Matrix3<f64> {
        let along = (self.ends[1] - self.ends[0]).normalize();
        let across = Vector::z().cross(&along).try_normalize(VERTICAL).unwrap_or_else(Vector::y);
        Matrix3::from_columns(&[along, across, along.cross(&across)]).transpose()
    }

    fn cantilever(&self, Material { modulus, shear_modulus }: Material) -> Matrix6<f64> {
        let (section, length) = (self.section, (self.ends[1] - self.ends[0]).norm());
        let mut stiffness = Matrix6::zeros();
        stiffness[(0, 0)] = modulus * section.area / length;
        stiffness[(3, 3)] = shear_modulus * section.torsion / length;
        for (moment, shift, turn, sign) in [(section.bending[0], 1, 5, -1.0), (section.bending[1], 2, 4, 1.0)]
        {
            let shear = 12.0 * modulus * moment / (shear_modulus * section.shear_area * length.powi(2));
            let unit = modulus * moment / (length.powi(3) * (1.0 + shear));
            stiffness[(shift, shift)] = 12.0 * unit;
            stiffness[(turn, turn)] = (4.0 + shear) * length.powi(2) * unit;
            stiffness[(shift, turn)] = sign * 6.0 * length * unit;
            stiffness[(turn, shift)] = stiffness[(shift, turn)];
        }
        stiffness
    }
}
