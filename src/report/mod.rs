//! What Dauber found and measured on the way to a result.

mod json;

use std::borrow::Cow;

use crate::geometry::Point;

/// How much a finding matters.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    /// Worth knowing; nothing to mend.
    Note,
    /// The job runs, but may print badly.
    Warning,
    /// No program is produced.
    Error,
}

impl Level {
    /// `note`, `warning` or `error`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Note => "note",
            Self::Warning => "warning",
            Self::Error => "error",
        }
    }
}

/// One thing that a check found, at one place or many.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Finding {
    /// How much it matters.
    pub level: Level,
    /// A name that never changes, such as `slope-uphill`.
    pub code: Cow<'static, str>,
    /// What it concerns where the code alone does not say, such as `axis X`; often empty.
    pub subject: String,
    /// What is wrong and how to mend it, told of the worst place.
    pub message: String,
    /// How often it was found.
    pub count: usize,
    /// Every place, in the frame of the result that carries the report.
    pub locations: Vec<Point>,
    /// The first line of a file or program that it concerns, counted from 1.
    pub line: Option<usize>,
    /// The worst value found.
    pub value: Option<f64>,
    /// The limit that the value breaks.
    pub limit: Option<f64>,
}

impl Finding {
    /// A finding made once, at no place yet.
    pub fn new(level: Level, code: impl Into<Cow<'static, str>>, message: impl Into<String>) -> Self {
        Self {
            level,
            code: code.into(),
            subject: String::new(),
            message: message.into(),
            count: 1,
            locations: Vec::new(),
            line: None,
            value: None,
            limit: None,
        }
    }

    /// A finding that refuses the job.
    pub fn error(code: &'static str, message: impl Into<String>) -> Self {
        Self::new(Level::Error, code, message)
    }

    /// A finding that lets the job run.
    pub fn warning(code: &'static str, message: impl Into<String>) -> Self {
        Self::new(Level::Warning, code, message)
    }

    /// A finding that only informs.
    pub fn note(code: &'static str, message: impl Into<String>) -> Self {
        Self::new(Level::Note, code, message)
    }

    /// Found at these places, once each.
    #[must_use]
    pub fn at(mut self, places: impl IntoIterator<Item = Point>) -> Self {
        self.locations.extend(places);
        self.count = self.count.max(self.locations.len());
        self
    }

    /// Found this many times.
    #[must_use]
    pub fn times(mut self, count: usize) -> Self {
        self.count = count;
        self
    }

    /// Found on this line.
    #[must_use]
    pub fn on_line(mut self, line: usize) -> Self {
        self.line = Some(line);
        self
    }

    /// Concerns this subject, and folds only with findings that do too.
    #[must_use]
    pub fn about(mut self, subject: impl Into<String>) -> Self {
        self.subject = subject.into();
        self
    }

    /// With the value found and the limit that it breaks.
    #[must_use]
    pub fn measured(mut self, value: f64, limit: f64) -> Self {
        (self.value, self.limit) = (Some(value), Some(limit));
        self
    }

    fn excess(&self) -> f64 {
        self.value.zip(self.limit).map_or(0.0, |(value, limit)| (value - limit).abs())
    }

    fn absorb(&mut self, repeat: Self) {
        if repeat.excess() > self.excess() {
            (self.message, self.value, self.limit) = (repeat.message, repeat.value, repeat.limit);
        }
        self.count += repeat.count;
        self.locations.extend(repeat.locations);
        self.line = self.line.into_iter().chain(repeat.line).min();
    }
}

/// One measured number.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Figure {
    /// A name that never changes, such as `length`.
    pub name: Cow<'static, str>,
    /// The number.
    pub value: f64,
    /// Its unit; empty for a count or a ratio.
    pub unit: Cow<'static, str>,
}

/// The findings and figures of a result. Each step starts from the report of its input, so an
/// error anywhere upstream refuses the program.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Report {
    findings: Vec<Finding>,
    figures: Vec<Figure>,
}

impl Report {
    /// An empty report.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a finding. Repeats of a level, code and subject fold into one that tells of the worst.
    pub fn add(&mut self, finding: Finding) {
        let same = |known: &&mut Finding| {
            (known.level, &known.code, &known.subject) == (finding.level, &finding.code, &finding.subject)
        };
        match self.findings.iter_mut().find(same) {
            Some(known) => known.absorb(finding),
            None => self.findings.push(finding),
        }
    }

    /// Sets a figure, replacing one of the same name.
    pub fn set(
        &mut self,
        name: impl Into<Cow<'static, str>>,
        value: f64,
        unit: impl Into<Cow<'static, str>>,
    ) {
        let figure = Figure { name: name.into(), value, unit: unit.into() };
        match self.figures.iter_mut().find(|known| known.name == figure.name) {
            Some(known) => *known = figure,
            None => self.figures.push(figure),
        }
    }

    /// Adds the findings and figures of another report.
    pub fn merge(&mut self, other: &Self) {
        self.extend(other.findings.iter().cloned());
        for figure in &other.figures {
            self.set(figure.name.clone(), figure.value, figure.unit.clone());
        }
    }

    /// Drops the findings with these codes, for a check that is made again.
    pub(crate) fn withdraw(&mut self, codes: &[&str]) {
        self.findings.retain(|finding| !codes.contains(&&*finding.code));
    }

    /// The same report with every location carried into another frame.
    #[must_use]
    pub fn moved(mut self, carry: impl Fn(Point) -> Point) -> Self {
        for place in self.findings.iter_mut().flat_map(|finding| &mut finding.locations) {
            *place = carry(*place);
        }
        self
    }

    /// The findings, in the order in which they were first made.
    pub fn findings(&self) -> &[Finding] {
        &self.findings
    }

    /// The first finding with this code.
    pub fn finding(&self, code: &str) -> Option<&Finding> {
        self.findings.iter().find(|finding| finding.code == code)
    }

    /// The figures, in the order in which they were first set.
    pub fn figures(&self) -> &[Figure] {
        &self.figures
    }

    /// The value of the figure with this name.
    pub fn figure(&self, name: &str) -> Option<f64> {
        self.figures.iter().find(|figure| figure.name == name).map(|figure| figure.value)
    }

    /// The first error, if the job is refused.
    pub fn refusal(&self) -> Option<&Finding> {
        self.findings.iter().find(|finding| finding.level == Level::Error)
    }

    /// Whether any finding is an error.
    pub fn is_refused(&self) -> bool {
        self.refusal().is_some()
    }
}

impl Extend<Finding> for Report {
    fn extend<I: IntoIterator<Item = Finding>>(&mut self, findings: I) {
        findings.into_iter().for_each(|finding| self.add(finding));
    }
}
