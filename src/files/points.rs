//! Tables as geometry: a point in each row, or a matrix of heights.

use super::draft::Draft;
use super::table::Table;
use super::text;
use crate::error::{ensure, error};
use crate::geometry::Point;
use crate::{Context, Finding, Result, limits};

const AXES: [&str; 3] = ["x", "y", "z"];
/// What surveyors call each axis.
const OTHER_NAMES: [&[&str]; 3] = [
    &["easting", "east", "e"],
    &["northing", "north", "n"],
    &["height", "elevation", "elev", "altitude", "h"],
];
/// Words that may stand beside an axis's letter in a heading.
const AXIS_WORDS: [&str; 8] =
    ["coord", "coordinate", "pos", "position", "point", "points", "location", "vertex"];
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
    if named_columns(&table).iter().flatten().count() > 1 {
        return cloud(&table, |_| true);
    }
    let columns = numeric_columns(&table).len();
    if columns >= LEAST_MATRIX_COLUMNS || has_corner(&table) {
        return matrix(&table);
    }
    ensure!(
        columns <= 3
            || table.rows() >= LEAST_CLOUD_LENGTH * columns
            || counts_rows(&table, 0, 0) && columns == 4,
        Format,
        "line {}: {} rows of {columns} numbers could be points or a height matrix: for points add the header x,y,z; \
         for a matrix add a first row and column of coordinates, with the corner empty",
        table.line(0),
        table.rows()
    );
    cloud(&table, |_| true)
}

fn cloud(table: &Table, is_point: impl Fn(usize) -> bool) -> Result<Draft> {
    table.check_alignment()?;
    let mut draft = Draft::default();
    let columns = point_columns(table, &mut draft)?;
    // An axis that states no unit has that of the first which does.
    let units = columns.map(|column| table.header().get(column).and_then(|heading| heading.millimetres()));
    draft.unit = units.into_iter().flatten().next();
    let scales = units.map(|unit| unit.zip(draft.unit).map_or(1.0, |(own, shared)| own / shared));
    draft.points.reserve_exact(table.rows());
    for row in (0..table.rows()).filter(|&row| is_point(row)) {
        let coordinate = |axis: usize| table.number(row, columns[axis]).map(|number| number * scales[axis]);
        draft.add_point([coordinate(0)?, coordinate(1)?, coordinate(2)?])?;
    }
    Ok(draft)
}

/// The columns of x, y and z: by name, or else by place.
fn point_columns(table: &Table, draft: &mut Draft) -> Result<[usize; 3]> {
    let (header, named, line) = (table.header(), named_columns(table), table.line(0));
    if let [Some(x), Some(y), Some(z)] = named {
        for name in [x, y, z].map(|column| &header[column].name) {
            let is_unique = header.iter().filter(|heading| heading.name == *name).count() == 1;
            ensure!(
                is_unique,
                Format,
                "the header above line {line} has two columns named {name}: rename one"
            );
        }
        return Ok([x, y, z]);
    }
    let missing = AXES[named.iter().position(Option::is_none).unwrap_or_default()];
    let lacking =
        || error!(Format, "the header above line {line} has no column {missing}: name x, y and z in it");
    if named.iter().flatten().count() > 1 {
        return Err(lacking());
    }
    // One axis's name may be a word of a title, but in a true header it must agree with its place.
    let columns = unnamed_columns(table, draft)?;
    let agrees = named.iter().zip(columns).all(|(named, column)| named.is_none_or(|named| named == column));
    if agrees || header.len() != table.columns() { Ok(columns) } else { Err(lacking()) }
}

fn named_columns(table: &Table) -> [Option<usize>; 3] {
    let titled = |letter: &str| {
        table.header().iter().position(|heading| {
            let name = heading.name.replace(' ', "");
            let rest = name.strip_prefix(letter).or_else(|| name.strip_suffix(letter));
            rest.is_some_and(|rest| AXIS_WORDS.contains(&rest))
        })
    };
    [0, 1, 2].map(|k| {
        table.column(&[AXES[k]]).or_else(|| titled(AXES[k])).or_else(|| table.column(OTHER_NAMES[k]))
    })
}

/// The first three columns of numbers, after one that only counts the rows.
fn unnamed_columns(table: &Table, draft: &mut Draft) -> Result<[usize; 3]> {
    let numeric = numeric_columns(table);
    let skipped = usize::from(numeric.len() > 3 && counts_rows(table, numeric[0], 0));
    let [x, y, z, ..] = numeric[skipped..] else {
        return Err(error!(
            Format,
            "line {}: a point needs three numbers, x, y and z, but the rows have {}",
            table.line(0),
            numeric.len()
        ));
    };
    if numeric.len() > 3 {
        let message = format!(
            "columns {}, {} and {} of {} were taken as x, y and z: to choose others, name them in a header",
            x + 1,
            y + 1,
            z + 1,
            table.columns()
        );
        draft.report.add(Finding::note("table-columns", message).on_line(table.line(0)));
    }
    Ok([x, y, z])
}

/// The columns that hold a number in any row. One bad cell must not shift the choice.
fn numeric_columns(table: &Table) -> Vec<usize> {
    let mut numbers = vec![0; table.columns()];
    for row in 0..table.rows() {
        numbers
            .iter_mut()
            .zip(table.row(row))
            .for_each(|(count, cell)| *count += usize::from(!cell.is_nan()));
    }
    let is_numeric = |&column: &usize| {
        numbers[column] > 0 || column < LEAST_MATRIX_COLUMNS && table.is_ambiguous(0, column)
    };
    (0..table.columns()).filter(is_numeric).collect()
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
