//! A report as lines for a person.

use std::path::Path;

use dauber::files::Name;
use dauber::job::Saved;
use dauber::{Figure, Finding, Report};

/// A finding shows this many of its places; `report.json` has them all.
const PLACES_SHOWN: usize = 3;
const FILES_SHOWN: usize = 12;

/// The findings, the gravest last, where the eye ends up.
pub fn findings(report: &Report) -> String {
    let mut findings: Vec<_> = report.findings().iter().collect();
    findings.sort_by_key(|finding| finding.level);
    findings.into_iter().map(finding).collect()
}

fn finding(finding: &Finding) -> String {
    let Finding { level, code, message, count, locations, line, .. } = finding;
    let spread = locations.iter().step_by(locations.len().div_ceil(PLACES_SHOWN).max(1));
    let places: Vec<_> = spread
        .map(|place| format!("({}, {}, {})", number(place.x), number(place.y), number(place.z)))
        .collect();
    let details = [
        (*count > 1).then(|| format!("{count} times")),
        line.map(|line| format!("line {line}")).filter(|line| !message.contains(line)),
        (!places.is_empty()).then(|| {
            format!("at {}{}", places.join(", "), if locations.len() > places.len() { ", …" } else { "" })
        }),
    ];
    let details: Vec<_> = details.into_iter().flatten().collect();
    let details = if details.is_empty() { String::new() } else { format!("    {}\n", details.join(", ")) };
    format!("{} [{code}]: {message}\n{details}", level.name())
}

/// The figures, one on a line; a least and a greatest share theirs.
pub fn figures(report: &Report) -> String {
    let other_end = |name: &str, end, other| report.figure(&format!("{}{other}", name.strip_suffix(end)?));
    let line = |figure: &Figure| {
        let (name, value) = match other_end(&figure.name, "_min", "_max") {
            Some(most) => (
                figure.name.trim_end_matches("_min"),
                format!("{} to {}", number(figure.value), number(most)),
            ),
            None => (&*figure.name, number(figure.value)),
        };
        format!("{}\n", format!("{name:22} {value} {}", figure.unit).trim_end())
    };
    report
        .figures()
        .iter()
        .filter(|figure| other_end(&figure.name, "_max", "_min").is_none())
        .map(line)
        .collect()
}

/// What was written where, whether the program is among it, and what was in the way.
pub fn files(folder: &Path, saved: &Saved, report: &Report) -> String {
    let inside = saved.written.iter().filter_map(|path| path.strip_prefix(folder).ok());
    let first = |path: &Path| {
        Some(format!("{}{}", path.iter().next()?.display(), if path.iter().count() > 1 { "/" } else { "" }))
    };
    let mut names: Vec<_> = inside.filter_map(first).collect();
    names.dedup();
    if names.len() > FILES_SHOWN {
        let left_out = format!("{} more", names.len() - FILES_SHOWN);
        names.splice(FILES_SHOWN / 2..names.len() - FILES_SHOWN / 2, [left_out]);
    }
    let verdict = if report.is_refused() { "Refused: what has an error gets no program.\n" } else { "" };
    let kept: String = saved.report.findings().iter().map(|kept| format!("{}.\n", kept.message)).collect();
    format!("{verdict}Wrote to {}: {}\n{kept}", folder.display(), names.join(", "))
}

/// What the check of a program from elsewhere comes to.
pub fn verdict(program: &Path, machine: &str, report: &Report) -> String {
    let (program, lines) =
        (program.display(), report.figure("unchecked_lines").zip(report.figure("unchecked")));
    let unchecked = lines.map(|(lines, share)| {
        format!("{lines} of its lines, or {}%, are not checked", number((10.0 * share).ceil() / 10.0))
    });
    match (report.is_refused(), unchecked) {
        (false, None) => format!("{program} passes the check for {machine}.\n"),
        (true, None) => format!("{program} fails the check for {machine}.\n"),
        (false, Some(unchecked)) => {
            format!("{program} has no verdict for {machine}: {unchecked}. The others have no error.\n")
        }
        (true, Some(unchecked)) => format!("{program} fails the check for {machine}, and {unchecked}.\n"),
    }
}

/// Five digits, or all before the point, without trailing zeros.
pub fn number(value: f64) -> String {
    let decimals = (4.0 - value.abs().log10().floor()).clamp(0.0, 6.0) as usize;
    let text = format!("{value:.decimals$}");
    let text = if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.') } else { &text };
    if text == "-0" { "0".into() } else { text.into() }
}

/// A line for each layer, block and named object of a file, with what goes by that name.
pub fn names(names: &[Name]) -> String {
    /// A drawing can have a name for each of its thousands of curves.
    const MOST_OBJECTS: usize = 40;
    let of = |kind| names.iter().filter(move |name| name.kind == kind);
    let line = |name: &Name| {
        let counts = [(name.surfaces, "surface"), (name.curves, "curve"), (name.points, "point object")];
        let counted =
            |&(count, what): &(usize, _)| format!("{count} {what}{}", if count == 1 { "" } else { "s" });
        let mut counts: Vec<_> = counts.iter().filter(|(count, _)| *count > 0).map(counted).collect();
        counts.extend((name.hidden > 0).then(|| format!("{} hidden", name.hidden)));
        format!("{:<10} {}: {}\n", name.kind, name.text, counts.join(", "))
    };
    let more = of("object").skip(MOST_OBJECTS).count();
    let more = (more > 0).then(|| format!("object     and {more} more, which --json lists\n"));
    of("layer").chain(of("block")).chain(of("object").take(MOST_OBJECTS)).map(line).chain(more).collect()
}
