//! The curves that a job takes beside its input: a path, joints, supports or a tile.

use super::Job;
use crate::error::error;
use crate::files::{self, ImportSettings, Model};
use crate::geometry::Polyline;
use crate::{Context, Finding, Report, Result};

/// Two settings that name curves: a file, and what to select in it or, without one, in the input.
pub(super) struct Drawing<'a> {
    /// The key of the first.
    pub key: &'a str,
    pub file: &'a str,
    pub select: &'a str,
}

/// How a drawing's numbers become millimetres.
pub(super) enum Frame<'a> {
    /// As those of the input did.
    Of(&'a Model),
    Own(ImportSettings),
}

impl Frame<'_> {
    /// Curves as an OBJ file that is read back to the same places.
    pub fn obj(&self, curves: &[Polyline]) -> String {
        let own = |place| match self {
            Self::Of(input) => input.as_in_file(place),
            Self::Own(settings) => settings.as_in_file(place),
        };
        files::obj_lines(&curves.iter().map(|curve| curve.walk().map(own).collect()).collect::<Vec<_>>())
    }
}

impl Drawing<'_> {
    /// The curves, unless neither setting is given. What reading left out goes into the report.
    pub fn curves(
        &self,
        frame: Frame,
        job: &Job,
        report: &mut Report,
        context: &Context,
    ) -> Result<Option<Vec<Polyline>>> {
        let Self { key, file, select } = *self;
        let path = match (file, select, job.input()) {
            ("", "", _) => return Ok(None),
            ("", _, None) => {
                return Err(error!(Setting, "{key}_select has no file to choose from: give {key}"));
            }
            ("", _, Some(input)) => input,
            _ => file.as_ref(),
        };
        let model = match frame {
            Frame::Of(input) => input.read_selected_beside(path, select, context)?,
            Frame::Own(settings) => files::read(path, &settings.select(select.into()), context)?,
        };
        tell_of(&model, key, report);
        model.curves().map(Some).map_err(|error| error.within(path.display()))
    }
}

/// Adds what reading found about the file that a setting names.
pub(super) fn tell_of(model: &Model, key: &str, report: &mut Report) {
    let is_told =
        |finding: &&Finding| finding.code.starts_with("file-") || finding.code == "units-overridden";
    for finding in model.report().findings().iter().filter(is_told) {
        let mut finding = finding.clone().about(key);
        finding.message = format!("{key}: {}", finding.message);
        report.add(finding);
    }
}
