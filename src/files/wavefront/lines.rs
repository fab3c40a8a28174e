//! Polylines as an OBJ file.

use std::fmt::Write;

use crate::decimal::Decimal;
use crate::geometry::Point;

pub(crate) fn obj_lines(curves: &[Vec<Point>]) -> String {
    let (mut text, mut count) = (String::new(), 0);
    // Writing to a string cannot fail.
    for curve in curves {
        for point in curve {
            let _ =
                writeln!(text, "v {} {} {}", Decimal(point.x, 6), Decimal(point.y, 6), Decimal(point.z, 6));
        }
        let indices: Vec<_> = (count + 1..=count + curve.len()).map(|index| index.to_string()).collect();
        let _ = writeln!(text, "l {}", indices.join(" "));
        count += curve.len();
    }
    text
}
