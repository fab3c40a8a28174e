//! Seamless patterns on a tube, as straight lines between nodes on its unrolled sheet.
//!
//! A whole number of cells goes round the tube, and nodes are welded on the rolled sheet, so no
//! pattern has a seam.

mod drawn;
mod tile;

use std::f64::consts::TAU;

use self::tile::Tile;
use super::strokes::Graph;
use crate::Result;
use crate::decimal::Decimal;
use crate::error::ensure;
use crate::geometry::{Point, Point2, Polyline};
use crate::limits::Limit;
use crate::settings::{Settings, choices, settings};

/// Lines in one pattern.
pub(crate) const LINES: Limit = Limit::new(2_000_000, "pattern lines").costing(600);
/// Nodes this close, in cells, are one.
const SAME_NODE: f64 = 1e-4;
/// With fewer cells round the tube, the shortest way between two nodes leaves their cell.
const FEWEST_CELLS: f64 = 8.0;
/// With fewer frames to a turn, a helix or a ring shows its corners.
const FEWEST_FRAMES: f64 = 36.0;

choices! {
    /// A pattern that closes round a body.
    pub enum Tiling {
        /// One or more helices.
        Helix = "helix",
        /// Separate rings.
        Rings = "rings",
        /// Lines round and along the body.
        Grid = "grid",
        /// Crossing diagonals.
        Diamond = "diamond",
        /// Hexagons.
        Honeycomb = "honeycomb",
        /// The auxetic honeycomb of bow ties.
        ReEntrant = "re-entrant",
        /// The auxetic net of rings with four tangent ligaments.
        Chiral = "chiral",
        /// The user's own tile.
        Tile = "tile",
    }
}

choices! {
    /// The way that a helix or a chiral pattern winds.
    pub enum Hand {
        /// Like a common screw.
        Right = "right",
        /// Its mirror image.
        Left = "left",
    }
}

settings! {
    /// The pattern on a round body.
    pub struct TilingSettings {
        /// The pattern.
        pattern: Tiling = Tiling::Helix;
        /// Axial distance between neighbouring lines of a helix or of rings.
        pitch: f64 = 5.0, "mm", 0.01..=10000.0;
        /// Number of helices; each advances by this many pitches a turn.
        starts: u32 = 1, "", 1..=1000;
        /// The way that a helix or a chiral pattern winds; left also mirrors a drawn tile.
        hand: Hand = Hand::Right;
        /// Width of a cell round the body, or the distance between frames along a helix or a ring.
        cell_size: f64 = 10.0, "mm", 0.1..=10000.0;
        /// Cells or frames round the body; auto follows cell_size.
        columns: Option<u32> = None, "", 4..=10000;
        /// Cells along each printed band; auto keeps the cell's proportions.
        rows: Option<u32> = None, "", 1..=10000;
        /// Angle between the slanted ribs of a honeycomb or re-entrant cell and the ring.
        rib_angle: f64 = 30.0, "°", 1.0..=55.0;
        /// Width of a drawn tile's cell, from X = 0; auto takes the drawing's extent.
        tile_width: Option<f64> = None, "mm", 0.000001..=1000000.0;
        /// Length of a drawn tile's cell, from Y = 0; auto takes the drawing's extent.
        tile_length: Option<f64> = None, "mm", 0.000001..=1000000.0;
    }
}

/// Lines between nodes on a tube's sheet. X counts turns, and Y runs from 0 to 1 along the tube.
#[derive(Debug, Default)]
pub(crate) struct Net {
    pub nodes: Vec<Point2>,
    pub lines: Vec<[usize; 2]>,
}

/// How far apart a pattern's lines lie, and so the widest bead that has room between them.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Room {
    width: f64,
    /// What must change for there to be more.
    remedy: &'static str,
}

impl Room {
    /// Fails if beads of this width would lie more than `depth` deep on top of each other.
    pub(crate) fn check(self, bead_width: f64, depth: f64) -> Result<()> {
        ensure!(
            depth * self.width >= bead_width * (1.0 - SAME_NODE),
            Setting,
            "the pattern's lines are {} mm apart, so beads with a bead_width of {bead_width} mm have no room: {} \
             until they are {bead_width} mm apart or more, or use a narrower bead",
            Decimal(self.width, 3),
            self.remedy
        );
        Ok(())
    }
}

/// A pattern that is ready to be laid on tubes of any size.
#[derive(Debug)]
pub(crate) struct Pattern {
    settings: TilingSettings,
    /// `None` for helices and rings.
    tile: Option<Tile>,
}

impl Pattern {
    /// The pattern that the settings name, or the drawn tile if there is one.
    pub(crate) fn new(settings: &TilingSettings, drawing: &[Polyline]) -> Result<Self> {
        settings.validate()?;
        let tile = match settings.pattern {
            _ if !drawing.is_empty() => Some(drawn::tile(drawing, settings)?),
            Tiling::Helix | Tiling::Rings | Tiling::Tile => None,
            Tiling::Grid => Some(Tile::grid()),
            Tiling::Diamond => Some(Tile::diamond()),
            Tiling::Honeycomb => Some(Tile::honeycomb(settings.rib_angle)),
            Tiling::ReEntrant => Some(Tile::honeycomb(-settings.rib_angle)),
            Tiling::Chiral => Some(Tile::chiral()),
        };
        ensure!(
            tile.is_some() || settings.pattern != Tiling::Tile,
            Setting,
            "pattern is tile, but there is no tile: give the curves of one cell, drawn in the XY plane"
        );
        Ok(Self { settings: settings.clone(), tile })
    }

    /// Whether the tube's length is measured along its axis, and not over its surface.
    pub(crate) fn is_pitched(&self) -> bool {
        self.tile.is_none()
    }

    /// A tube that is shorter than this, in mm, holds only a scrap of the pattern.
    pub(crate) fn least_length(&self) -> f64 {
        let TilingSettings { pitch, cell_size, columns, .. } = self.settings;
        if self.is_pitched() { pitch } else { columns.map_or(cell_size / 2.0, |_| 0.0) }
    }

    /// Its lines on a tube of this area, in mm², are at least this long together.
    pub(crate) fn least_length_on(&self, area: f64) -> f64 {
        if self.is_pitched() { area / self.settings.pitch } else { 0.0 }
    }

    /// The room that it leaves for a bead on a tube of this size in mm.
    pub(crate) fn room(&self, girth: f64, length: f64) -> Room {
        let TilingSettings { pitch, cell_size, columns, rows, .. } = self.settings;
        let round = match columns {
            _ if self.is_pitched() => return Room { width: pitch, remedy: "raise pitch" },
            Some(columns) => Room { width: girth / f64::from(columns), remedy: "use fewer columns" },
            None => Room { width: cell_size, remedy: "raise cell_size" },
        };
        let along = rows.map(|rows| Room { width: length / f64::from(rows), remedy: "use fewer rows" });
        along.filter(|along| along.width < round.width).unwrap_or(round)
    }

    /// The pattern on a tube of this size in mm. Empty if the tube is too short for it.
    pub(crate) fn net(&self, girth: f64, length: f64) -> Result<Net> {
        let TilingSettings { cell_size, columns, rows, pattern, hand, .. } = self.settings;
        let fewest = if self.is_pitched() { FEWEST_FRAMES } else { FEWEST_CELLS };
        let columns = columns.map_or((girth / cell_size).round().max(fewest), f64::from);
        let mut net = match &self.tile {
            Some(tile) => {
                let fitting = tile.rows_within(length / (girth / columns));
                tiled(tile, columns, rows.map_or(fitting, f64::from))?
            }
            None if pattern == Tiling::Rings => self.rings(columns, length)?,
            None => self.helices(columns, length)?,
        };
        if hand == Hand::Left {
            net.nodes.iter_mut().for_each(|node| node.x = -node.x);
        }
        Ok(net)
    }

    fn helices(&self, columns: f64, length: f64) -> Result<Net> {
        let starts = f64::from(self.settings.starts);
        let turns = length / (self.settings.pitch * starts);
        // Steep helices need frames for their length as much as for their turning.
        let steps = (turns * columns).max(length / self.settings.cell_size);
        let whole = (steps - SAME_NODE).ceil().max(1.0);
        LINES.check(whole * starts, "raise pitch or cell_size")?;
        let mut net = Net::default();
        for start in 0..self.settings.starts {
            let shares = (0..=whole as usize).map(|step| (step as f64 / steps).min(1.0));
            net.add_chain(shares.map(|share| Point2::new(f64::from(start) / starts + turns * share, share)));
        }
        Ok(net)
    }

    fn rings(&self, columns: f64, length: f64) -> Result<Net> {
        let spacing = self.settings.pitch / length;
        let gaps = (spacing.recip() + SAME_NODE).floor();
        LINES.check((gaps + 1.0) * columns, "raise pitch or cell_size")?;
        let mut net = Net::default();
        for ring in 0..=gaps as usize {
            let (first, y) = (net.nodes.len(), 0.5 + (ring as f64 - gaps / 2.0) * spacing);
            net.add_chain((0..columns as usize).map(|column| Point2::new(column as f64 / columns, y)));
            net.lines.push([net.nodes.len() - 1, first]);
        }
        Ok(net)
    }
}

impl Net {
    fn add_chain(&mut self, nodes: impl Iterator<Item = Point2>) {
        let first = self.nodes.len();
        self.nodes.extend(nodes);
        self.lines.extend((first + 1..self.nodes.len()).map(|node| [node - 1, node]));
    }
}

fn tiled(tile: &Tile, columns: f64, rows: f64) -> Result<Net> {
    LINES
        .check(columns * rows * tile.most_lines() as f64, "raise cell_size, or use fewer columns and rows")?;
    let radius = columns / TAU;
    let rolled = |x: f64, y: f64| Point::new(radius * (x / radius).sin(), y, radius * (x / radius).cos());
    let mut graph = Graph::new(SAME_NODE);
    for row in 0..rows as usize {
        for column in 0..columns as usize {
            for line in tile.lines(row, rows as usize) {
                graph.draw(line.map(|end| rolled(end.x + column as f64, end.y + row as f64)));
            }
        }
    }
    let [low, high] = tile.extent();
    let flat =
        |node: &Point| Point2::new(node.x.atan2(node.z) / TAU, (node.y - low) / (rows - 1.0 + high - low));
    Ok(Net { nodes: graph.nodes.iter().map(flat).collect(), lines: graph.lines })
}
