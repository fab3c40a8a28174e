//! What the site needs to put the panels together.

use std::fmt::Write;

use super::PanelSet;
use crate::decimal::Decimal;
use crate::mould::svg::Page;

/// Outlines are drawn true to this share of the shell's size.
const DRAWN_TO: f64 = 1e-4;
/// A number's height, as a share of its panel's side.
const NUMBER_HEIGHT: f64 = 0.25;

impl PanelSet {
    /// The plan of the shell as SVG, with each panel's number. Panels that cannot be printed are red.
    pub fn assembly_drawing(&self) -> String {
        let size = self.shell().bounds().size();
        let [length, width, height] = [size.x, size.y, size.z].map(|side| Decimal(side, 0));
        let caption = format!(
            "{} panels, seen from above: {length} × {width} mm, {height} mm high",
            self.panels().len()
        );
        let mut page = Page::new(self.shell().bounds(), &caption);
        let mut upwards: Vec<_> = self.panels().iter().enumerate().collect();
        upwards.sort_by(|a, b| a.1.middle().z.total_cmp(&b.1.middle().z));
        for (_, panel) in &upwards {
            let rings: Vec<_> =
                panel.outline().iter().map(|rim| rim.simplified(DRAWN_TO * size.max()).plan()).collect();
            page.region(
                &rings,
                if panel.mould().report().is_refused() { "#f2b0a8" } else { "#e4e0d8" },
                "#333",
            );
        }
        for (index, panel) in upwards {
            page.label(
                panel.middle().xy(),
                NUMBER_HEIGHT * panel.mesh().area().sqrt(),
                Decimal(index as f64 + 1.0, 0),
            );
        }
        page.finish()
    }

    /// As CSV, the top three rows of the matrix that carries each panel from the bed into the shell.
    pub fn transforms(&self) -> String {
        let mut text = String::from("panel,xx,xy,xz,x,yx,yy,yz,y,zx,zy,zz,z\n");
        for (index, panel) in self.panels().iter().enumerate() {
            let matrix = panel.pose().to_homogeneous();
            let entries: Vec<_> =
                (0..12).map(|entry| Decimal(matrix[(entry / 4, entry % 4)], 9).to_string()).collect();
            let _ = writeln!(text, "{},{}", index + 1, entries.join(","));
        }
        text
    }
}
