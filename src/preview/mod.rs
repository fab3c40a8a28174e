//! `preview.html`: one file, with no network, that draws a job in WebGL.
//!
//! This side gathers the numbers. The page, in `page/`, is put together from its files at compile time.

mod column;
mod document;
mod erection;
mod moves;
mod substrate;
mod track;

use serde_json::{Value, json};

use column::{Column, PER_MILLIMETRE, Points};
use moves::Moves;
use track::Stretch;

use crate::geometry::{Mesh, Point, Pose};
use crate::program::{Program, ReadBack};
use crate::settings::Choice;
use crate::shell::Standing;
use crate::toolpath::{FlawKind, Toolpath};
use crate::{Finding, Report};

/// A finding shows at most this many of its places, evenly picked.
const MOST_PLACES: usize = 5_000;

/// What a preview shows. Everything is in the part frame.
///
/// ```
/// # use dauber::{Report, preview::Scene};
/// let page = Scene::new("Panel 3", &Report::new()).html();
/// assert!(page.starts_with(b"<!doctype html>"));
/// ```
#[derive(Debug, Clone)]
#[must_use]
pub struct Scene<'a> {
    title: &'a str,
    report: &'a Report,
    substrate: Option<&'a Mesh>,
    pins: &'a [Point],
    toolpath: Option<&'a Toolpath>,
    program: Option<&'a Program>,
    standing: Option<&'a Standing>,
    parts: Vec<(Self, Pose)>,
}

impl<'a> Scene<'a> {
    /// A scene of findings and figures alone.
    pub fn new(title: &'a str, report: &'a Report) -> Self {
        Self {
            title,
            report,
            substrate: None,
            pins: &[],
            toolpath: None,
            program: None,
            standing: None,
            parts: Vec::new(),
        }
    }

    /// With what is printed on, or the solid that is filled.
    pub fn substrate(self, substrate: impl Into<Option<&'a Mesh>>) -> Self {
        Self { substrate: substrate.into(), ..self }
    }

    /// With the tops of a mould's pins.
    pub fn pins(self, pins: &'a [Point]) -> Self {
        Self { pins, ..self }
    }

    /// With the toolpath, which gives the bead's shape, the slopes and the clearances. Its own
    /// moves are drawn only if no program was read back.
    pub fn toolpath(self, toolpath: impl Into<Option<&'a Toolpath>>) -> Self {
        Self { toolpath: toolpath.into(), ..self }
    }

    /// With the program, whose moves are drawn as they were read back.
    pub fn program(self, program: impl Into<Option<&'a Program>>) -> Self {
        Self { program: program.into(), ..self }
    }

    /// With a shell's panels at their true thickness, and the steps of its assembly.
    pub fn standing(self, standing: impl Into<Option<&'a Standing>>) -> Self {
        Self { standing: standing.into(), ..self }
    }

    /// With the beads of a part, carried into the whole by `pose`. Its title is that of the folder
    /// beside this page in which its own page lies.
    pub(crate) fn part(mut self, part: Self, pose: Pose) -> Self {
        self.parts.push((part, pose));
        self
    }

    /// The page.
    pub fn html(&self) -> Vec<u8> {
        let mut page = Vec::new();
        // Writing to an array cannot fail.
        let _ = self.write_html(&mut page);
        page
    }

    /// Writes the page, which is then never all in memory.
    pub(crate) fn write_html(&self, page: &mut dyn std::io::Write) -> std::io::Result<()> {
        let files = self.program.map_or(&[][..], Program::stored);
        let figures = self.report.figures().iter();
        let mut scene = json!({
            "title": self.title,
            "refused": self.report.is_refused(),
            "machine": self.pieces().find_map(|(scene, _)| scene.read_back()).map(|moves| moves.machine().name()),
            "parts": self.parts.iter().map(|(part, _)| part.title).collect::<Vec<_>>(),
            "files": files.iter().map(|file| &file.name).collect::<Vec<_>>(),
            "figures": figures.map(|f| json!({"name": f.name, "value": f.value, "unit": f.unit})).collect::<Value>(),
            "findings": self.report.findings().iter().map(finding).collect::<Value>(),
        });
        // Assigned, since `json!` would copy them.
        scene["pins"] = Points::lengths(self.pins.iter().copied());
        scene["substrate"] = self.substrate.map(substrate::to_json).into();
        scene["steps"] = self.standing.map_or(json!([]), erection::to_json);
        scene["flaws"] = FlawKind::ALL.iter().map(|&kind| self.flaws(kind)).collect();
        scene["track"] = track::to_json(&self.stretches());
        document::write(self.title, &scene, page)
    }

    /// The parts, or else the scene itself, each with its pose.
    fn pieces(&self) -> impl Iterator<Item = (&Self, Pose)> {
        let whole = self.parts.is_empty().then(|| (self, Pose::identity()));
        whole.into_iter().chain(self.parts.iter().map(|(part, pose)| (part, *pose)))
    }

    /// The places at which the part has one kind of flaw, and the size of each spot.
    fn flaws(&self, kind: FlawKind) -> Value {
        let (mut places, mut sizes) = (Points::new(PER_MILLIMETRE), Column::new(PER_MILLIMETRE));
        for (scene, pose) in self.pieces() {
            for flaw in
                scene.toolpath.map_or(&[][..], Toolpath::flaws).iter().filter(|flaw| flaw.kind == kind)
            {
                places.push(pose * flaw.place);
                sizes.push(flaw.size);
            }
        }
        json!({"kind": kind.name(), "places": places.into_json(), "sizes": sizes.into_json()})
    }

    fn read_back(&self) -> Option<&'a ReadBack> {
        self.program?.read_back().filter(|moves| !moves.is_empty())
    }

    fn stretches(&self) -> Vec<Stretch<'a>> {
        let stretch = |(part, (scene, pose)): (usize, (&Self, Pose))| {
            let moves = scene.read_back().map(Moves::Program).or(scene.toolpath.map(Moves::Toolpath))?;
            Some(Stretch { moves, toolpath: scene.toolpath, part, pose })
        };
        self.pieces().enumerate().filter_map(stretch).collect()
    }
}

fn finding(finding: &Finding) -> Value {
    let stride = finding.locations.len().div_ceil(MOST_PLACES).max(1);
    json!({
        "level": finding.level.name(),
        "code": finding.code,
        "message": finding.message,
        "count": finding.count,
        "line": finding.line,
        "places": Points::lengths(finding.locations.iter().copied().step_by(stride)),
    })
}
