//! The second check: that what a toolpath lays is its design.

use std::sync::Arc;

use rayon::prelude::*;

use super::Laid;
use super::compare::Reading;
use crate::decimal::Decimal;
use crate::error::error;
use crate::geometry::Point;
use crate::settings::{Settings, settings};
use crate::toolpath::{Crossings, Design, Flaw, FlawKind, Site, Terms, Toolpath};
use crate::{Context, Finding, Report, Result};

/// The search for the worst place starts from this many of the worst sites.
const SEARCHES: usize = 32;
/// A bare circle is drawn as a flaw if it is this many bead widths across.
const LEAST_SHOWN: f64 = 0.1;
/// A toolpath keeps at most this many flaws of a kind, and a finding this many places.
const MOST_FLAWS: usize = 5000;
const CODES: [&str; 5] = ["cover", "void", "heap", "crossings-heap", "unsupported"];

settings! {
    /// How far the part that is laid may differ from its design. Each limit gives a warning.
    pub struct PartSettings {
        /// The least share of the design that must be laid.
        min_cover: f64 = 95.0, "%", 0.0..=100.0;
        /// The widest circle that may fit where nothing is laid; auto is half a bead, or a whole one in a sleeve.
        max_void: Option<f64> = None, "mm", 0.0..=100000.0;
        /// The greatest thickness over what is meant, averaged over a bead's width; auto is 1.3, or 2 in a sleeve.
        max_heap: Option<f64> = None, "", 1.0..=1000.0;
        /// How far a bead may run with nothing under it; auto is two beads, max_bridge or longest_span.
        max_span: Option<f64> = None, "mm", 0.0..=1000000.0;
        /// The most places at which the part is looked at; more find smaller faults in a large part.
        check_places: u32 = 20000, "", 100..=20000000;
    }
}

/// Compares what a toolpath lays with a design, and gives it with the figures `cover`, `void`, `heap`
/// and `longest_span`, the findings past these limits, and its flaws.
///
/// The design is that which a workflow made `designed` for: the same toolpath, or one that it was
/// edited from. Every workflow has made this check at the default limits, and this one replaces it.
pub fn check_part(
    toolpath: &Toolpath,
    designed: &Toolpath,
    settings: &PartSettings,
    context: &Context,
) -> Result<Toolpath> {
    settings.validate()?;
    let design = designed.design().filter(|_| designed.sweep() == toolpath.sweep()).ok_or_else(|| {
        error!(
            Geometry,
            "there is no design to compare the toolpath with: give one as a workflow made it, before it was \
             moved, joined or saved, and of the same sweep"
        )
    })?;
    context.run(|| {
        let laid = Laid::new(toolpath, design.as_ref(), context)?;
        judge(toolpath.clone(), &laid, design.clone(), settings, context)
    })
}

/// A workflow's toolpath, held against its design at the default limits.
pub(crate) fn checked(toolpath: Toolpath, design: Arc<dyn Design>, context: &Context) -> Result<Toolpath> {
    context.run(|| {
        let laid = Laid::new(&toolpath, design.as_ref(), context)?;
        checked_as_laid(toolpath, &laid, design, context)
    })
}

/// As [`checked`], for a workflow that has the model already.
pub(crate) fn checked_as_laid(
    toolpath: Toolpath,
    laid: &Laid,
    design: Arc<dyn Design>,
    context: &Context,
) -> Result<Toolpath> {
    judge(toolpath, laid, design, &PartSettings::default(), context)
}

fn judge(
    toolpath: Toolpath,
    laid: &Laid,
    design: Arc<dyn Design>,
    settings: &PartSettings,
    context: &Context,
) -> Result<Toolpath> {
    context.step("Checking the part", 0.0)?;
    let (terms, mut report) = (design.terms(), toolpath.report().clone());
    let read = |site: Site| context.check().map(|()| (site, laid.read(&site, terms.width)));
    let readings = design.sites(settings.check_places as usize, context)?.into_par_iter().map(read);
    let readings: Vec<_> = readings.collect::<Result<_>>()?;
    report.withdraw(&CODES);
    let mut verdict =
        Verdict { laid, design: design.as_ref(), terms, settings, readings, report, flaws: Vec::new() };
    verdict.cover();
    verdict.voids();
    verdict.heaps();
    verdict.spans(context)?;
    let Verdict { report, flaws, .. } = verdict;
    Ok(toolpath.with_report(report).with_flaws(flaws).with_design(design))
}

struct Verdict<'a> {
    laid: &'a Laid,
    design: &'a dyn Design,
    terms: Terms,
    settings: &'a PartSettings,
    readings: Vec<(Site, Reading)>,
    report: Report,
    flaws: Vec<Flaw>,
}

impl Verdict<'_> {
    fn cover(&mut self) {
        let bare: Vec<_> =
            self.readings.iter().filter(|read| read.1.bare > 0.0).map(|read| read.0.at.centre).collect();
        let cover = 100.0 * (1.0 - bare.len() as f64 / self.readings.len().max(1) as f64);
        self.report.set("cover", cover, "%");
        self.report.set("check_pitch", self.readings.first().map_or(0.0, |read| read.0.pitch), "mm");
        let limit = self.settings.min_cover;
        if cover < limit {
            let message = format!(
                "only {}% of the design is laid, where min_cover is {limit}%: {}",
                Decimal(cover, 1),
                self.terms.remedies.gap
            );
            self.report.add(Finding::warning("cover", message).at(some(bare)).measured(cover, limit));
        }
    }

    fn voids(&mut self) {
        let width = self.terms.width;
        let limit = self.settings.max_void.unwrap_or(self.terms.widest_void);
        let voids = self.searched(|read| 2.0 * read.bare, LEAST_SHOWN * width, |_| 1.0);
        let widest = voids.iter().map(|void| void.1).fold(0.0, f64::max);
        let widest = self.readings.iter().map(|read| 2.0 * read.1.bare).fold(widest, f64::max);
        self.report.set("void", widest, "mm");
        self.show(FlawKind::Missing, voids.iter().map(|(site, size)| (site.at.centre, size.min(site.pitch))));
        if widest > limit {
            let message = format!(
                "a circle of {} mm fits where nothing is laid, and max_void is {} mm: {}",
                Decimal(widest, 2),
                Decimal(limit, 3),
                self.terms.remedies.gap
            );
            self.report
                .add(Finding::warning("void", message).at(places(&voids, limit)).measured(widest, limit));
        }
    }

    fn heaps(&mut self) {
        let (limit, crossings) =
            (self.settings.max_heap.unwrap_or(self.terms.highest_heap), self.terms.crossings);
        let meant = |site: &Site| if crossings == Crossings::Meant { site.drawn } else { 1.0 };
        let heaps = self.searched(|read| read.thickness, 0.0, meant);
        let highest = |heaps: &[(Site, f64)]| heaps.iter().map(|heap| heap.1).fold(0.0, f64::max);
        self.report.set("heap", highest(&heaps), "");

        let is_solid = |site: &Site| site.slack == 0.0 && site.room >= self.terms.width / 2.0;
        let is_thin = |&&(site, read): &&(Site, Reading)| {
            is_solid(&site) && read.bare == 0.0 && read.thickness / meant(&site) < 1.0 / limit
        };
        let thin: Vec<_> =
            self.readings.iter().filter(is_thin).map(|(site, _)| (site.at.centre, site.pitch)).collect();
        self.show(FlawKind::Thin, thin.into_iter());
        let over: Vec<_> = heaps.into_iter().filter(|heap| heap.1 > limit).collect();
        self.show(FlawKind::Thick, over.iter().map(|(site, _)| (site.at.centre, site.pitch)));

        let (drawn, others): (Vec<_>, Vec<_>) = over
            .into_iter()
            .partition(|(site, heap)| crossings == Crossings::Noted && *heap <= limit * site.drawn);
        let thick =
            |heaps| format!("the material lies {} times as thick as meant", Decimal(highest(heaps), 2));
        if !others.is_empty() {
            let message =
                format!("{}, and max_heap is {limit}: {}", thick(&others), self.terms.remedies.heap);
            self.report.add(
                Finding::warning("heap", message)
                    .at(places(&others, limit))
                    .measured(highest(&others), limit),
            );
        }
        if !drawn.is_empty() {
            let message = format!("where the pattern's lines meet, {}", thick(&drawn));
            self.report.add(
                Finding::note("crossings-heap", message)
                    .at(places(&drawn, limit))
                    .measured(highest(&drawn), limit),
            );
        }
    }

    fn spans(&mut self, context: &Context) -> Result<()> {
        let Some(usual) = self.terms.longest_span else { return Ok(()) };
        let limit = self.settings.max_span.unwrap_or(usual);
        let mut spans =
            self.laid.spans(self.terms.width, self.settings.check_places as usize / 2, context)?;
        let longest = spans.iter().map(|span| span.length).fold(0.0, f64::max);
        self.report.set("longest_span", longest, "mm");
        spans.retain(|span| span.length > limit);
        let width = self.terms.width;
        self.show(
            FlawKind::Unsupported,
            spans.iter().flat_map(|span| &span.places).map(|&place| (place, width)),
        );
        if !spans.is_empty() {
            let message = format!(
                "a bead runs {} mm with nothing under it, and max_span is {} mm: {}",
                Decimal(longest, 1),
                Decimal(limit, 3),
                self.terms.remedies.span
            );
            let middles = spans.iter().map(|span| span.places[span.places.len() / 2]).collect();
            self.report
                .add(Finding::warning("unsupported", message).at(some(middles)).measured(longest, limit));
        }
        Ok(())
    }

    /// The sites at which a measure, over its `unit` there, is above `least`: the worst first, each
    /// of those moved to the worst place near it.
    fn searched(
        &self,
        measure: fn(Reading) -> f64,
        least: f64,
        unit: impl Fn(&Site) -> f64 + Sync,
    ) -> Vec<(Site, f64)> {
        let values = self.readings.iter().map(|&(site, read)| (site, measure(read) / unit(&site)));
        let mut found: Vec<_> = values.filter(|found| found.1 > least).collect();
        found.sort_by(|a, b| b.1.total_cmp(&a.1));
        let count = found.len().min(SEARCHES);
        found[..count].par_iter_mut().for_each(|found| {
            let (site, value) = self.laid.worst_near(found.0, self.design, measure);
            *found = (site, value / unit(&site));
        });
        found
    }

    fn show(&mut self, kind: FlawKind, spots: impl Iterator<Item = (Point, f64)>) {
        // Where the sites are far apart, each still stands only for the beads that it felt.
        let most = 2.0 * self.terms.width;
        self.flaws.extend(some(spots.collect()).map(|(place, size)| Flaw {
            kind,
            place,
            size: size.min(most),
        }));
    }
}

/// The places of the sites whose values are over a limit.
fn places(sites: &[(Site, f64)], limit: f64) -> impl Iterator<Item = Point> {
    some(sites.iter().filter(|site| site.1 > limit).map(|site| site.0.at.centre).collect())
}

/// No more of them than a report keeps, evenly picked from the first on.
fn some<T>(all: Vec<T>) -> impl Iterator<Item = T> {
    let stride = all.len().div_ceil(MOST_FLAWS).max(1);
    all.into_iter().step_by(stride)
}
