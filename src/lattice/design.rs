//! What a lattice's path is meant to lay: a strand along every strut of its line. The cells' own
//! openings are no void, and a node is meant to be as thick as the struts that meet in it.

use std::f64::consts::FRAC_PI_4;
use std::sync::Arc;

use super::line::Node;
use crate::geometry::{Point, Vector};
use crate::laid::lines::Lines;
use crate::toolpath::{Crossings, Design, Landing, Remedies, Role, Site, Sweep, Terms, Toolpath};
use crate::{Context, Result};

#[derive(Debug)]
pub(super) struct LatticeDesign {
    pub nodes: Arc<Vec<Node>>,
    /// Where each node is laid, before its strut sags into place.
    pub aims: Vec<Point>,
    pub strand: f64,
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
        let struts = self.aims.windows(2).zip(&self.nodes[1..]).filter(|(_, node)| node.role != Role::Travel);
        let pieces = struts.map(|(ends, _)| [ends[0], ends[1]].map(strand_at));
        let section = FRAC_PI_4 * self.strand * self.strand;
        Lines { pieces, sweep: Sweep::Straight, width: self.strand, section }.sites(most, context)
    }
}
