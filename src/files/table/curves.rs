//! Where one curve of a table's points ends and the next one starts.

use super::Table;
use crate::Result;
use crate::error::ensure;
use crate::geometry::Point;

/// The words that head a column which says what curve a point is on.
const CURVE_WORDS: [&str; 22] = [
    "curve", "crv", "polyline", "line", "path", "stroke", "branch", "contour", "loop", "ring", "string",
    "segment", "kurve", "linie", "courbe", "ligne", "curva", "linea", "línea", "curveid", "lineid", "pathid",
];
/// After the coordinates, only these and the points' names can tell curves apart.
const LABELS: [&str; 5] = ["code", "description", "desc", "label", "group"];
/// A step over a blank row is a jump if it is this many times as long as those beside it.
const LEAST_JUMP: f64 = 1.05;
const REMEDY: &str = "number the curves in a column named curve";

impl Table<'_> {
    /// Whether a column's heading says that it tells curves apart.
    pub(super) fn is_headed_as_curves(&self, column: usize) -> bool {
        let heading = self.header().get(column).filter(|heading| heading.unit.is_empty());
        heading.is_some_and(|heading| match heading.name.split(' ').collect::<Vec<_>>()[..] {
            [word] | [word, "id" | "no" | "nr" | "number" | "index" | "name"] => CURVE_WORDS.contains(&word),
            _ => false,
        })
    }

    /// The rows, other than the first, at which a curve starts. There is a point for each row.
    pub(crate) fn curve_starts(&self, axes: [usize; 3], points: &[Point]) -> Result<Vec<usize>> {
        let others = || (0..self.columns()).filter(|column| !axes.contains(column));
        let named: Vec<_> = others().filter(|&column| self.is_headed_as_curves(column)).collect();
        let mut starts = self.cells.branches.clone();
        starts.extend(named.iter().flat_map(|&column| self.changes(column)));
        if named.is_empty() && starts.is_empty() {
            let is_label = |&column: &usize| {
                let is_listed =
                    self.header().get(column).is_some_and(|heading| LABELS.contains(&&*heading.name));
                let is_name = self.header().is_empty() && self.numbers(column).next().is_none();
                axes.iter().all(|&axis| column < axis)
                    || self.is_headed_as_numbers(column)
                    || is_listed
                    || is_name
            };
            let runs = |column| [self.changes(column), self.restarts(column)];
            let divides = |starts: &Vec<usize>| !starts.is_empty() && self.lone_row(starts).is_none();
            return others()
                .filter(is_label)
                .flat_map(runs)
                .find(divides)
                .map_or_else(|| self.jumps(points), Ok);
        }
        starts.sort_unstable();
        starts.dedup();
        let lone = self.lone_row(&starts).map(|row| self.line(row));
        ensure!(
            lone.is_none(),
            Format,
            "line {}: this point is alone on its curve: keep the rows of each curve together, or delete the row",
            lone.unwrap_or_default()
        );
        Ok(starts)
    }

    /// The rows whose cell differs from the last one that is filled.
    fn changes(&self, column: usize) -> Vec<usize> {
        let filled: Vec<_> = self.texts(column).enumerate().filter(|(_, cell)| !cell.is_empty()).collect();
        let differ =
            |a, b| a != b && self.spelling.number(a).is_none_or(|a| Some(a) != self.spelling.number(b));
        filled.windows(2).filter(|pair| differ(pair[0].1, pair[1].1)).map(|pair| pair[1].0).collect()
    }

    /// The rows at which a column that counts goes back to its first number.
    fn restarts(&self, column: usize) -> Vec<usize> {
        let numbers: Vec<_> = self.numbers(column).collect();
        let starts: Vec<_> =
            (1..numbers.len()).filter(|&row| numbers[row] != numbers[row - 1] + 1.0).collect();
        let counts = numbers.len() == self.rows() && starts.iter().all(|&row| numbers[row] == numbers[0]);
        if counts { starts } else { Vec::new() }
    }

    /// A row that would be a curve by itself.
    fn lone_row(&self, starts: &[usize]) -> Option<usize> {
        let (firsts, rows) = ([0].iter().chain(starts), self.rows());
        firsts.zip(starts.iter().chain([&rows])).find(|(first, end)| **end - **first < 2).map(|run| *run.0)
    }

    /// The rows after blank ones, if the points jump there too. A blank row by itself may be a slip.
    fn jumps(&self, points: &[Point]) -> Result<Vec<usize>> {
        let gaps = &self.cells.gaps;
        if gaps.len() + 1 == self.rows() {
            return Ok(Vec::new());
        }
        let step = |row: usize| (points[row] - points[row - 1]).norm();
        for ((&first, &row), &end) in
            [0].iter().chain(gaps).zip(gaps).zip(gaps.iter().skip(1).chain([&self.rows()]))
        {
            let parts_curves = row - first > 1
                && end - row > 1
                && (points[first] == points[row - 1]
                    || step(row) == 0.0
                    || step(row) > LEAST_JUMP * step(row - 1).max(step(row + 1)));
            ensure!(
                parts_curves,
                Format,
                "line {}: the blank row above may end a curve, or may mean nothing: delete it, or {REMEDY}",
                self.line(row)
            );
        }
        Ok(gaps.clone())
    }
}
