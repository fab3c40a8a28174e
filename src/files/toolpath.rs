//! `toolpath.csv`: one row for each row of a toolpath.

use crate::decimal::Decimal;
use crate::toolpath::Toolpath;

const HEADER: &[u8] = b"x,y,z,i,j,k,speed,bead,layer,role\n";
/// A nanometre, and a nanometre a second.
const LENGTH_DECIMALS: usize = 6;
/// Directions, and the cross-sections of the finest beads, need more.
const FINE_DECIMALS: usize = 9;
const USUAL_ROW_BYTES: usize = 64;

/// The toolpath as a table with the header `x,y,z,i,j,k,speed,bead,layer,role`.
pub fn toolpath_csv(toolpath: &Toolpath) -> Vec<u8> {
    let mut table = Vec::with_capacity(HEADER.len() + USUAL_ROW_BYTES * toolpath.moves().len());
    table.extend_from_slice(HEADER);
    for step in toolpath.moves() {
        let mut cells = |numbers: &[f64], decimals| {
            for &number in numbers {
                Decimal(number, decimals).push_to(&mut table);
                table.push(b',');
            }
        };
        cells(step.tip.coords.as_slice(), LENGTH_DECIMALS);
        cells(step.axis.as_slice(), FINE_DECIMALS);
        cells(&[step.speed], LENGTH_DECIMALS);
        cells(&[step.bead], FINE_DECIMALS);
        cells(&[step.layer.into()], 0);
        table.extend_from_slice(step.role.name().as_bytes());
        table.push(b'\n');
    }
    table
}
