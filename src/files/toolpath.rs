//! `toolpath.csv`: one row for each row of a toolpath.

use std::io::{self, Write};

use crate::decimal::Decimal;
use crate::toolpath::{Move, Toolpath};

const HEADER: &[u8] = b"x,y,z,i,j,k,speed,bead,layer,role\n";
/// A nanometre, and a nanometre a second.
const LENGTH_DECIMALS: usize = 6;
/// Directions, and the cross-sections of the finest beads, need more.
const FINE_DECIMALS: usize = 9;
const ROWS_PER_WRITE: usize = 4096;

/// The toolpath as a table with the header `x,y,z,i,j,k,speed,bead,layer,role`.
pub fn toolpath_csv(toolpath: &Toolpath) -> Vec<u8> {
    let mut table = HEADER.to_vec();
    toolpath.moves().iter().for_each(|step| push_row(step, &mut table));
    table
}

/// Writes the same table a piece at a time, so that it is never all in memory.
pub fn write_toolpath_csv(toolpath: &Toolpath, out: &mut dyn Write) -> io::Result<()> {
    let mut piece = HEADER.to_vec();
    for moves in toolpath.moves().chunks(ROWS_PER_WRITE) {
        moves.iter().for_each(|step| push_row(step, &mut piece));
        out.write_all(&piece)?;
        piece.clear();
    }
    Ok(())
}

fn push_row(step: &Move, table: &mut Vec<u8>) {
    let mut cells = |numbers: &[f64], decimals| {
        for &number in numbers {
            Decimal(number, decimals).push_to(table);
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
