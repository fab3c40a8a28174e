//! What the site needs to put the panels together.

use std::fmt::Write;

use super::{AssemblyStep, PanelSet, Standing};
use crate::decimal::Decimal;
use crate::geometry::Vector2;
use crate::mould::svg::Page;

/// Outlines are drawn true to this share of the shell's size.
const DRAWN_TO: f64 = 1e-4;
/// A number's height, as a share of its panel's side.
const NUMBER_HEIGHT: f64 = 0.25;
/// The same for the words under it.
const WORDS_HEIGHT: f64 = 0.06;
/// The radius of a foot's dot, as a share of the shell's size.
const DOT: f64 = 0.006;
/// A line of the drawing names at most this many props.
const NAMED: usize = 10;
const PROP_COLOUR: &str = "#b45309";
const FOOT_COLOUR: &str = "#1d4ed8";
const FAULT_COLOUR: &str = "#dc2626";

impl PanelSet {
    /// The plan of the shell as SVG, with each panel's number. Panels that cannot be printed are red.
    pub fn assembly_drawing(&self) -> String {
        self.plan().finish()
    }

    fn plan(&self) -> Page {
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
        page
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

impl Standing {
    /// As CSV, the middle of each foot and the support's force on the shell there, in N.
    pub fn supports_table(&self) -> String {
        let mut text = String::from("x,y,z,fx,fy,fz\n");
        for foot in self.feet() {
            let _ = writeln!(text, "{},{}", cells(foot.place.iter()), cells(foot.force.iter()));
        }
        text
    }

    /// As CSV, a row for each step: the panel, its centre and its way in, what it meets, and the props.
    pub fn assembly_table(&self) -> String {
        let mut text = String::from("step,panel,mass_kg,x,y,z,way_x,way_y,way_z,meets,strike,propped\n");
        for (now, step) in self.steps().iter().enumerate() {
            let _ = writeln!(
                text,
                "{},{},{},{},{},{}",
                now + 1,
                step.panel + 1,
                cells([step.mass].iter().chain(&step.centre.coords).chain(&step.way)),
                numbers(step.meets.iter().copied()).join(" "),
                numbers(self.struck(now)).join(" "),
                numbers(AssemblyStep::propped(self.steps(), now)).join(" "),
            );
        }
        text
    }

    /// The plan as SVG, with each panel's step and prop, the feet, and the steps in words underneath.
    pub fn assembly_drawing(&self) -> String {
        let (mut page, size) = (self.set().plan(), self.set().shell().bounds().size().xy().max());
        for (now, step) in self.steps().iter().enumerate() {
            let panel = &self.set().panels()[step.panel];
            let height = WORDS_HEIGHT * panel.mesh().area().sqrt();
            let line = |lines: f64| panel.middle().xy() - Vector2::y() * lines * height;
            page.remark(line(2.6), height, &format!("step {}", now + 1), "#333");
            let prop = match step.struck_after {
                Some(last) if last == now => continue,
                Some(last) => format!("prop until step {}", last + 1),
                None => "prop stays".into(),
            };
            page.remark(line(3.8), height, &prop, PROP_COLOUR);
        }
        for (index, foot) in self.feet().iter().enumerate() {
            page.dot(foot.place.xy(), 2.0 * DOT * size, FOOT_COLOUR);
            page.remark(foot.place.xy(), 2.2 * DOT * size, &format!("F{}", index + 1), "white");
        }
        for &place in self.report().findings().iter().flat_map(|finding| &finding.locations) {
            page.dot(place.xy(), DOT * size / 2.0, FAULT_COLOUR);
        }

        for (now, step) in self.steps().iter().enumerate() {
            let listed = |lead: &str, panels: Vec<String>| match panels.len() {
                0 => String::new(),
                1..=NAMED => format!(" {lead}: {}.", panels.join(", ")),
                count => format!(" {lead}: {count} panels."),
            };
            page.line(&format!(
                "Step {}: panel {}, {} kg, {}.{}{}",
                now + 1,
                step.panel + 1,
                Decimal(step.mass, 0),
                step.way_in_words(),
                listed("Strike the props of", numbers(self.struck(now))),
                listed("On props", numbers(AssemblyStep::propped(self.steps(), now))),
            ));
        }
        for (index, foot) in self.feet().iter().enumerate() {
            let [load, thrust] = [foot.force.z, foot.force.xy().norm()].map(|force| Decimal(force, 0));
            page.line(&format!("Foot F{} bears down with {load} N and thrusts with {thrust} N.", index + 1));
        }
        page.line(match self.stands() {
            true => "Hold each panel, and strike no prop, until the joints are packed. This compares designs and certifies none.",
            false => "THIS SHELL CANNOT STAND: it gives way at the red dots, and the report says why. Strike no prop.",
        });
        page.finish()
    }

    /// The panels whose props go once this step is done.
    fn struck(&self, now: usize) -> impl Iterator<Item = usize> {
        self.steps()[..now].iter().filter(move |step| step.struck_after == Some(now)).map(|step| step.panel)
    }
}

impl AssemblyStep {
    pub(crate) fn way_in_words(&self) -> &'static str {
        match self.way.z {
            _ if self.way.norm() == 0.0 => "has no clear way in",
            ..-0.999_999 => "is lowered straight down",
            ..-1e-6 => "is lowered square to its face",
            1e-6.. => "is raised from below",
            _ => "is brought in from the side",
        }
    }
}

fn cells<'a>(numbers: impl Iterator<Item = &'a f64>) -> String {
    numbers.map(|&number| Decimal(number, 3).to_string()).collect::<Vec<_>>().join(",")
}

/// Panels, which are counted from 0, by their numbers and in order.
fn numbers(panels: impl Iterator<Item = usize>) -> Vec<String> {
    let panels: std::collections::BTreeSet<_> = panels.collect();
    panels.into_iter().map(|panel| (panel + 1).to_string()).collect()
}
