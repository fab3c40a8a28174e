//! Drawings in plan, as SVG.

use std::fmt::Write;

use crate::decimal::Decimal;
use crate::geometry::{Bounds, Point2};

/// The width of the plan on the page, and the margin round it.
const WIDTH: f64 = 1000.0;
const MARGIN: f64 = 50.0;
/// From one line under the plan to the next.
const LINE: f64 = 24.0;

/// A page on which places of a plan, in mm, are drawn with X to the right and Y upwards.
pub(crate) struct Page {
    bounds: Bounds,
    scale: f64,
    caption: String,
    /// How many lines are written under the plan.
    lines: usize,
    text: String,
}

impl Page {
    /// A page for what lies in these bounds, with a caption of the library's own words.
    pub(crate) fn new(bounds: Bounds, caption: &str) -> Self {
        let scale = WIDTH / bounds.size().xy().max();
        Self { bounds, scale, caption: caption.into(), lines: 0, text: String::new() }
    }

    fn height(&self) -> f64 {
        self.bounds.size().y * self.scale + 3.0 * MARGIN + self.lines as f64 * LINE
    }

    fn at(&self, place: Point2) -> [Decimal; 2] {
        let (right, down) = (place.x - self.bounds.min.x, self.bounds.max.y - place.y);
        [Decimal(MARGIN + right * self.scale, 2), Decimal(2.0 * MARGIN + down * self.scale, 2)]
    }

    /// Draws a region with these rings.
    pub(crate) fn region(&mut self, rings: &[Vec<Point2>], fill: &str, stroke: &str) {
        self.text += "<path d=\"";
        for ring in rings {
            for (index, &place) in ring.iter().enumerate() {
                let [x, y] = self.at(place);
                let _ = write!(self.text, "{}{x} {y}", if index == 0 { 'M' } else { 'L' });
            }
            self.text += "Z";
        }
        let _ = writeln!(self.text, "\" fill=\"{fill}\" fill-rule=\"evenodd\" stroke=\"{stroke}\"/>");
    }

    /// Writes a number, `height` mm high, centred on a place.
    pub(crate) fn label(&mut self, place: Point2, height: f64, number: Decimal) {
        let ([x, y], size) = (self.at(place), Decimal(height * self.scale, 1));
        let _ = writeln!(
            self.text,
            "<text x=\"{x}\" y=\"{y}\" dy=\"0.35em\" font-size=\"{size}\" text-anchor=\"middle\">{number}</text>"
        );
    }

    /// Writes the library's own words, `height` mm high, centred on a place.
    pub(crate) fn remark(&mut self, place: Point2, height: f64, words: &str, colour: &str) {
        let ([x, y], size) = (self.at(place), Decimal(height * self.scale, 1));
        let _ = writeln!(
            self.text,
            "<text x=\"{x}\" y=\"{y}\" dy=\"0.35em\" font-size=\"{size}\" text-anchor=\"middle\" fill=\"{colour}\">{words}</text>"
        );
    }

    /// Draws a dot whose radius is in mm.
    pub(crate) fn dot(&mut self, place: Point2, radius: f64, colour: &str) {
        let ([x, y], radius) = (self.at(place), Decimal(radius * self.scale, 1));
        let _ = writeln!(self.text, "<circle cx=\"{x}\" cy=\"{y}\" r=\"{radius}\" fill=\"{colour}\"/>");
    }

    /// Adds a line of the library's own words under the plan.
    pub(crate) fn line(&mut self, words: &str) {
        let y = Decimal(self.height(), 0);
        let _ = writeln!(self.text, "<text x=\"{MARGIN}\" y=\"{y}\" font-size=\"16\">{words}</text>");
        self.lines += 1;
    }

    pub(crate) fn finish(self) -> String {
        let (width, height) = (Decimal(WIDTH + 2.0 * MARGIN, 0), Decimal(self.height(), 0));
        let Self { caption, text, .. } = self;
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" font-family=\"sans-serif\">\n\
             <rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n\
             <text x=\"{MARGIN}\" y=\"{MARGIN}\" font-size=\"18\">{caption}</text>\n{text}</svg>\n"
        )
    }
}
