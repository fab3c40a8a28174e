//! Wavefront OBJ: faces, polylines, free-form curves and points.

mod curve;
pub(super) mod lines;

use curve::{Curve, Style};
use rustc_hash::FxHashMap;

use super::draft::{CORNERS, Draft};
use super::import::millimetres_in;
use super::text;
use crate::error::{ensure, error};
use crate::geometry::Point;
use crate::{Context, Finding, Result};

/// Statements that say nothing of the shape. Of any others, the user is told.
const PASSED_OVER: &str = "vt vn vp p g o s mg usemtl mtllib usemap maplib lod bevel c_interp d_interp shadow_obj \
                           trace_obj ctech stech bmat step curv2 trim hole scrv sp con";

#[derive(Default)]
struct Reader {
    draft: Draft,
    corners: Vec<u32>,
    /// The fourth numbers of the vertices that have just four.
    weights: FxHashMap<u32, f64>,
    style: Style,
    curve: Option<Curve>,
}

pub(super) fn read(source: &str, context: &Context) -> Result<Draft> {
    let mut reader = Reader::default();
    let mut continued = String::new();
    text::each_line(source, context, |number, whole_line| {
        let line = text::uncommented(whole_line);
        if line.is_empty() {
            reader.draft.unit = reader.draft.unit.or_else(|| stated_unit(whole_line));
        } else if let Some(start) = line.strip_suffix('\\') {
            continued.extend([start, " "]);
        } else if continued.is_empty() {
            reader.statement(number, line, context)?;
        } else {
            reader.statement(number, &(std::mem::take(&mut continued) + line), context)?;
        }
        Ok(())
    })?;
    ensure!(
        continued.is_empty() && reader.curve.is_none(),
        Format,
        "the file is cut off in its last statement"
    );
    Ok(reader.draft)
}

/// The unit in the comments that SketchUp and Maya write.
fn stated_unit(comment: &str) -> Option<f64> {
    let rest = ["# File units = ", "# This file uses "].iter().find_map(|lead| comment.strip_prefix(lead))?;
    millimetres_in(rest.split_whitespace().next()?)
}

impl Reader {
    fn statement(&mut self, number: usize, line: &str, context: &Context) -> Result<()> {
        let mut words = line.split_whitespace();
        match words.next().unwrap_or_default() {
            "v" | "V" => self.vertex(words)?,
            "f" | "F" | "fo" => {
                self.corners.clear();
                for word in words.take(CORNERS.most() + 1) {
                    self.corners.push(self.index(word)?);
                }
                self.draft.add_face(&self.corners)?;
            }
            "l" | "L" => {
                let points = words.map(|word| self.control(word).map(|(point, _)| point));
                self.draft.add_curve(points.collect::<Result<_>>()?)?;
            }
            "vt" | "vn" => {}
            keyword => self.free_form(number, &keyword.to_lowercase(), words, context)?,
        }
        Ok(())
    }

    fn vertex<'a>(&mut self, mut words: impl Iterator<Item = &'a str>) -> Result<()> {
        let point = text::coordinates(&mut words)?;
        if let (Some(weight), None) = (words.next().and_then(text::plain_number), words.next()) {
            self.weights.insert(self.draft.points.len() as u32, weight);
        }
        self.draft.add_point(point)
    }

    fn free_form<'a>(
        &mut self,
        number: usize,
        keyword: &str,
        mut words: impl Iterator<Item = &'a str>,
        context: &Context,
    ) -> Result<()> {
        match (keyword, &mut self.curve) {
            ("cstype", _) => self.style.set_type(words),
            ("deg", _) => self.style.set_degree(words.next())?,
            ("curv" | "surf", Some(_)) => return Err(error!(Format, "the curve before this has no end")),
            ("curv", None) => {
                let range = [text::number(words.next())?, text::number(words.next())?];
                let controls = words.map(|word| self.control(word)).collect::<Result<_>>()?;
                self.curve = Some(Curve::new(self.style, range, controls)?);
            }
            ("parm", Some(curve)) => {
                curve.parameters =
                    words.skip(1).map(|word| text::number(Some(word))).collect::<Result<_>>()?;
            }
            ("end", Some(curve)) => {
                self.draft.add_curve(curve.points(context)?)?;
                self.curve = None;
            }
            ("surf", None) => {
                return Err(error!(
                    Unsupported,
                    "the file holds a NURBS surface: export surfaces as a polygon mesh"
                ));
            }
            ("parm" | "end", None) => {}
            _ if PASSED_OVER.split_ascii_whitespace().any(|known| known == keyword) => {}
            _ => {
                let message =
                    format!("lines such as {} are not OBJ and were passed over", text::quoted(keyword));
                self.draft.report.add(Finding::warning("file-unknown-lines", message).on_line(number));
            }
        }
        Ok(())
    }

    /// The point and the weight of the vertex that a word names.
    fn control(&self, word: &str) -> Result<(Point, f64)> {
        let index = self.index(word)?;
        Ok((self.draft.points[index as usize], self.weights.get(&index).copied().unwrap_or(1.0)))
    }

    /// The vertex that `7`, `7/2/3` or `-1` names, counted from 0.
    fn index(&self, word: &str) -> Result<u32> {
        let digits = word.split_once('/').map_or(word, |(vertex, _)| vertex);
        let given: i64 =
            digits.parse().map_err(|_| error!(Format, "{} is not a vertex number", text::quoted(word)))?;
        let count = self.draft.points.len() as i64;
        let index = if given < 0 { count + given } else { given - 1 };
        ensure!(
            (0..count).contains(&index),
            Index,
            "vertex {given} is used, but {count} come before this line, counted from 1"
        );
        Ok(index as u32)
    }
}
