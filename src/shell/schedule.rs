//! The schedule: what each panel takes in material and time.

use std::fmt::Write;

use crate::Report;
use crate::decimal::Decimal;
use crate::toolpath::Toolpath;

const HEADER: &str = "panel,length_mm,width_mm,height_mm,area_m2,printed_litres,cast_litres,mass_kg,print_seconds,status,reason\n";
/// The columns of numbers from this one on add up.
const FIRST_SUMMED: usize = 3;

/// A CSV table with a row for each panel's toolpath, and the totals.
///
/// Times allow nothing for acceleration. A cast volume comes from [`super::cast_fill`].
pub fn schedule(toolpaths: &[&Toolpath]) -> String {
    schedule_of(&toolpaths.iter().map(|&path| (path.report().clone(), Some(path))).collect::<Vec<_>>())
}

/// As [`schedule`], from each panel's report, and its toolpath if it has one.
pub(crate) fn schedule_of(panels: &[(Report, Option<&Toolpath>)]) -> String {
    let (mut text, mut totals) = (String::from(HEADER), [0.0; 8]);
    let cells = |numbers: &[f64]| {
        numbers.iter().map(|&number| format!("{},", Decimal(number, 3))).collect::<String>()
    };
    for (index, (report, path)) in panels.iter().enumerate() {
        let figure = |name| report.figure(name).unwrap_or(0.0);
        let (printed, cast) = (path.map_or(0.0, Toolpath::volume), figure("cast_volume"));
        let numbers = [
            figure("panel_length"),
            figure("panel_width"),
            figure("panel_height"),
            figure("panel_area") / 1e6,
            printed / 1e6,
            cast / 1e6,
            path.map_or(0.0, |path| (printed + cast) * path.process().density / 1e9),
            path.map_or(0.0, Toolpath::duration),
        ];
        totals.iter_mut().zip(numbers).for_each(|(total, number)| *total += number);
        let status = report.refusal().map_or("printable,".into(), |reason| {
            format!("refused,\"{}: {}\"", reason.code, reason.message.replace('"', "\"\""))
        });
        let _ = writeln!(text, "{},{}{status}", index + 1, cells(&numbers));
    }
    text + &format!("total,,,,{},\n", cells(&totals[FIRST_SUMMED..]))
}
