//! Tables as geometry: a point in each row, or a matrix of heights.

use super::draft::Draft;
use super::table::{Heading, Table};
use super::text;
use crate::error::ensure;
use crate::geometry::{Point, Polyline};
use crate::{Context, Finding, Result, limits};

/// A point with a colour, a normal and an intensity has fewer columns than this.
const LEAST_MATRIX_COLUMNS: usize = 13;
/// A narrower table without a header holds points if it has this many rows for each column.
const LEAST_CLOUD_LENGTH: usize = 3;

/// Reads a table whose rows are points.
pub(super) fn read_cloud(bytes: &[u8], context: &Context) -> Result<Draft> {
    let table = Table::parse(bytes, context)?;
    let Some(mut count) = table.line_above().and_then(|(line, text)| Some((line, text.parse::<f64>().ok()?)))
    else {
        return cloud(&table, |_| true);
    };
    // In PTS, each run of points is led by its count.
    let is_point = |row| table.row(row).len() > 1;
    let mut start = 0;
    for end in (0..=table.rows()).filter(|&row| row == table.rows() || !is_point(row)) {
        let ((line, promised), found) = (count, end - start);
        ensure!(
            promised == found as f64,
            Format,
            "line {line}: {promised} points are promised, but {found} follow: correct the count if the file is whole"
        );
        if end < table.rows() {
            (count, start) = ((table.line(end), table.number(end, 0)?), end + 1);
        }
    }
    cloud(&table, is_point)
}

/// Reads a table as whichever its header and its shape show it to be.
pub(super) fn read_cloud_or_matrix(bytes: &[u8], context: &Context) -> Result<Draft> {
    let table = Table::parse(bytes, context)?;
    if table.named_axes().iter().flatten().count() > 1 {
        return cloud(&table, |_| true);
    }
    let columns = table.numeric_columns().len();
    if columns >= LEAST_MATRIX_COLUMNS || has_corner(&table) {
        return matrix(&table);
    }
    ensure!(
        columns <= 3
            || table.rows() >= LEAST_CLOUD_LENGTH * columns
            || columns == 4 && table.header().len() == table.columns()
            || table.is_numbered(),
        Format,
        "line {}: {} rows of {columns} numbers could be points or a height matrix: for points add a header such as x,y,z or curve,x,y,z; \
         for a matrix add a first row and column of coordinates, with the corner empty",
        table.line(0),
        table.rows()
    );
    cloud(&table, |_| true)
}

fn cloud(table: &Table, is_point: impl Fn(usize) -> bool) -> Result<Draft> {
    table.check_alignment()?;
    let mut draft = Draft::default();
    let columns = table.axes(&mut draft.report)?;
    let units = table.units(columns)?;
    draft.unit = units[0];
    let scales = units.map(|unit| unit.zip(draft.unit).map_or(1.0, |(own, shared)| own / shared));
    draft.points.reserve_exact(table.rows());
    for row in (0..table.rows()).filter(|&row| is_point(row)) {
        let coordinate = |axis: usize| table.number(row, columns[axis]).map(|number| number * scales[axis]);
        draft.add_point([coordinate(0)?, coordinate(1)?, coordinate(2)?])?;
    }
    draft.curve_starts =
        (draft.points.len() == table.rows()).then(|| table.curve_starts(columns, &draft.points));
    Ok(draft)
}

/// Whether a column counts up by one, from 0 or 1, in the rows from `first` on.
fn counts_rows(table: &Table, column: usize, first: usize) -> bool {
    counts((first..table.rows()).map(|row| table.row(row).get(column).copied().unwrap_or(f64::NAN)))
}

fn counts(mut numbers: impl ExactSizeIterator<Item = f64>) -> bool {
    let start = numbers.next().filter(|&start| (start == 0.0 || start == 1.0) && numbers.len() > 1);
    start.is_some_and(|start| (1..).zip(numbers).all(|(step, number)| number == start + f64::from(step)))
}

/// Whether the first row and column are coordinates that run one way, with no number in the corner.
fn has_corner(table: &Table) -> bool {
    let across = table.row(0)[1..].iter().copied();
    let down = (1..table.rows()).map(|row| table.row(row)[0]);
    // Two columns of heights would look like points whose first cell is damaged.
    table.row(0)[0].is_nan() && across.len() > 2 && runs_one_way(across) && runs_one_way(down)
}

/// Damaged cells are passed over here, to be reported when they are read.
fn runs_one_way(cells: impl Iterator<Item = f64>) -> bool {
    let numbers: Vec<_> = cells.filter(|cell| !cell.is_nan()).collect();
    numbers.len() > 1 && (numbers.is_sorted_by(|a, b| a < b) || numbers.is_sorted_by(|a, b| a > b))
}

/// X runs down the rows and Y along them, unless the corner says `y\x`.
fn matrix(table: &Table) -> Result<Draft> {
    let has_corner = has_corner(table);
    let top = usize::from(has_corner || counts(table.row(0).iter().copied()));
    let has_names = (top..table.rows()).all(|row| table.row(row)[0].is_nan());
    let has_coordinates = has_corner || counts_rows(table, 0, top);
    let left = usize::from(has_coordinates || has_names);
    let (columns, rows) = (table.columns() - left, table.rows() - top);
    ensure!(rows > 1, Format, "line {}: a height matrix needs at least two rows", table.line(0));
    limits::POINTS.check(columns as f64 * rows as f64, "thin the matrix out")?;
    let corner = table.cell(0, 0);
    let is_swapped = has_corner && corner.starts_with(['y', 'Y']);
    let mut draft = Draft::default();
    draft.unit = Heading::of(corner).millimetres().or(table.millimetres(left)?);
    for row in 0..rows {
        let down = if has_corner { table.number(top + row, 0)? } else { row as f64 };
        for column in 0..columns {
            let along = if has_corner { table.number(0, left + column)? } else { column as f64 };
            let height = table.number(top + row, left + column)?;
            draft.add_point(if is_swapped { [along, down, height] } else { [down, along, height] })?;
        }
    }
    let plan = match (has_corner, is_swapped) {
        (true, true) => format!("y from its first column and x from its first row, as {} says", text::quoted(corner)),
        (true, false) => "x from its first column and y from its first row".into(),
        _ => "x down and y across, one unit apart: for another spacing add a first row and column of coordinates, \
              with the corner empty"
            .into(),
    };
    let message = format!("the table was read as {rows} by {columns} heights, with {plan}");
    draft.report.add(Finding::note("height-matrix", message).on_line(table.line(0)));
    draft.grid = Some((columns, rows));
    Ok(draft)
}

/// The curves through some points, of which further ones start at these.
pub(super) fn curves(points: &[Point], starts: &[usize]) -> Result<Vec<Polyline>> {
    let ends = starts.iter().copied().chain([points.len()]);
    [0].iter()
        .chain(starts)
        .zip(ends)
        .map(|(&start, end)| Polyline::new(points[start..end].to_vec()))
        .collect()
}

/// Columns and rows, if the points run row after row and no cell between them folds over in plan.
pub(super) fn grid_order(points: &[Point]) -> Option<(usize, usize)> {
    let step = |from: usize, to: usize| (points[to] - points[from]).xy();
    let columns =
        (2..points.len()).find(|&next| step(next - 1, next).dot(&step(next - 2, next - 1)) < 0.0)?;
    if !points.len().is_multiple_of(columns) {
        return None;
    }
    let sense = step(0, 1).perp(&step(0, columns));
    let is_unfolded = (0..points.len() - columns).filter(|first| (first + 1) % columns != 0).all(|first| {
        let ring = [first, first + 1, first + columns + 1, first + columns];
        (0..4).all(|k| step(ring[k], ring[(k + 1) % 4]).perp(&step(ring[k], ring[(k + 3) % 4])) * sense > 0.0)
    });
    is_unfolded.then_some((columns, points.len() / columns))
}
