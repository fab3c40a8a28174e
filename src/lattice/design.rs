//! What a lattice's path is meant to lay: a strand along every strut of its line. The cells' own
//! openings are no void, and a node is meant to be as thick as the struts that meet in it.

use std::f64::consts::FRAC_PI_4;

use super::line::Node;
use crate::geometry::{Point, Vector};
use crate::laid::lines::Lines;
use crate::shelf::{COLUMN_BYTES, Shelf};
use crate::toolpath::{Crossings, Design, Landing, Remedies, Role, Site, Sweep, Terms, Toolpath};
use crate::{Context, Result};

#[derive(Debug)]
pub(super) struct LatticeDesign {
    /// Where each node is laid, before its strut sags into place.
    aims: Shelf<Point>,
    /// For each node, whether a strut ends there.
    ends_a_strut: Vec<bool>,
    strand: f64,
}

impl LatticeDesign {
    pub fn new(nodes: &[Node], aims: Vec<Point>, strand: f64) -> Self {
        let ends_a_strut = nodes.iter().map(|node| node.role != Role::Travel).collect();
        Self { aims: Shelf::of(aims, COLUMN_BYTES), ends_a_strut, strand }
    }
}

fn strand_at(centre: Point) -> Landing {
    Landing { centre, up: Vector::z(), top: centre.z, height: 0.0 }
}

impl Design for LatticeDesign {
    fn terms(&self) -> Terms {
        let remedies =
            Remedies { gap: "print every strut of the line", heap: "print each strut once", span: "" };
        Terms { longest_span: None, crossings: Crossings::Meant, ..Terms::new(self.strand, remedies) }
    }

    fn landing(&self, toolpath: &Toolpath, row: usize, share: f64) -> Landing {
        let tip = toolpath.moves()[row - 1].tip.lerp(&toolpath.moves()[row].tip, share);
        strand_at(tip - Vector::z() * (self.strand / 2.0))
    }

    fn sites(&self, most: usize, context: &Context) -> Result<Vec<Site>> {
        let struts = self.aims.iter().zip(self.aims.iter().skip(1)).zip(&self.ends_a_strut[1..]);
        let pieces = struts.filter(|strut| *strut.1).map(|((from, to), _)| [from, to].map(strand_at));
        let section = FRAC_PI_4 * self.strand * self.strand;
        Lines { pieces, sweep: Sweep::Straight, width: self.strand, section }.sites(most, context)
    }
}
