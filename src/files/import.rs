//! How a file's numbers become millimetres with Z up.

use crate::Result;
use crate::error::ensure;
use crate::geometry::{Bounds, Point};
use crate::settings::{choices, settings};

choices! {
    /// The unit of the numbers in a file.
    pub enum Units {
        /// The unit that the file states, or else millimetres.
        Auto = "auto",
        /// Millimetres.
        Millimetres = "mm",
        /// Centimetres.
        Centimetres = "cm",
        /// Metres.
        Metres = "m",
        /// Inches.
        Inches = "in",
        /// Feet.
        Feet = "ft",
    }
}

choices! {
    /// The axis that points up in a file.
    pub enum Up {
        /// Z is up, as in Dauber.
        Z = "z",
        /// Y is up: the model is turned a quarter round X.
        Y = "y",
    }
}

settings! {
    /// How a file's numbers become millimetres with Z up.
    pub struct ImportSettings {
        /// Unit of the input's numbers; auto is what the file states, or else millimetres.
        units: Units = Units::Auto;
        /// The axis that points up in the input.
        up: Up = Up::Z;
        /// Scale the input so that its longest side is this long; auto keeps its size.
        fit: Option<f64> = None, "mm", 0.001..=1000000.0;
        /// Layers or objects of a 3DM, DXF, SVG or E57 input to use, with commas between; empty is all that is shown.
        select: String = String::new();
    }
}

impl Units {
    /// How many millimetres one unit is, unless that is left to the file.
    pub fn millimetres(self) -> Option<f64> {
        match self {
            Self::Auto => None,
            Self::Millimetres => Some(1.0),
            Self::Centimetres => Some(10.0),
            Self::Metres => Some(1000.0),
            Self::Inches => Some(25.4),
            Self::Feet => Some(304.8),
        }
    }
}

/// The millimetres in a unit of length as files spell it, in lower case.
pub(super) fn millimetres_in(unit: &str) -> Option<f64> {
    let units = match unit {
        "micron" | "microns" | "um" | "µm" | "μm" => return Some(0.001),
        "mm" | "millimeter" | "millimeters" | "millimetre" | "millimetres" => Units::Millimetres,
        "cm" | "centimeter" | "centimeters" | "centimetre" | "centimetres" => Units::Centimetres,
        "m" | "meter" | "meters" | "metre" | "metres" => Units::Metres,
        "in" | "inch" | "inches" => Units::Inches,
        "ft" | "foot" | "feet" => Units::Feet,
        _ => return None,
    };
    units.millimetres()
}

/// The scale and turn that one file was given, for the files that share its frame.
#[derive(Debug, Clone, Copy)]
pub(super) struct Placement {
    /// Millimetres in one of the file's units.
    pub unit: f64,
    /// The further scale that `fit` asks for.
    pub fitting: f64,
    /// The unit that the user named, which overrides what any file states.
    pub given: Units,
    pub up: Up,
}

impl ImportSettings {
    /// A place as the numbers of a file would give it that is read with these settings, and not fitted.
    pub(crate) fn as_in_file(&self, place: Point) -> Point {
        let unit = self.units.millimetres().unwrap_or(1.0);
        Placement { unit, fitting: 1.0, given: self.units, up: self.up }.undo(place)
    }
}

impl Placement {
    /// The placement of a model with these bounds, in a file that may state its unit.
    pub fn new(settings: &ImportSettings, stated: Option<f64>, bounds: Bounds) -> Result<Self> {
        let unit = settings.units.millimetres().or(stated).unwrap_or(1.0);
        let fitting = settings.fit.map_or(1.0, |fit| fit / (bounds.size().max() * unit));
        ensure!(fitting.is_normal(), Geometry, "the model has no size that --fit could scale");
        Ok(Self { unit, fitting, given: settings.units, up: settings.up })
    }

    /// The same placement for a second file, which may state a unit of its own.
    pub fn beside(self, stated: Option<f64>) -> Self {
        Self { unit: stated.filter(|_| self.given == Units::Auto).unwrap_or(self.unit), ..self }
    }

    /// The point of a file that states no unit which would be carried to this place.
    pub fn undo(self, place: Point) -> Point {
        let point = place / (self.unit * self.fitting);
        match self.up {
            Up::Z => point,
            Up::Y => Point::new(point.x, point.z, -point.y),
        }
    }

    /// Carries points of the file to their places.
    pub fn apply(self, points: &mut [Point]) {
        let scale = self.unit * self.fitting;
        for point in points {
            let upright = match self.up {
                Up::Z => *point,
                Up::Y => Point::new(point.x, -point.z, point.y),
            };
            // Adding zero turns -0 into 0.
            *point = upright.map(|coordinate| coordinate * scale + 0.0);
        }
    }
}
