//! Written by tools/generate from the Rust source. Do not edit.

#![allow(dead_code, reason = "the constants are for the header")]

use libc::c_char;

use super::boundary::give::{Bytes, Indices, Numbers};
use super::boundary::{self, Status, give, take};
use crate::ffi;

/// How much a finding matters.
pub type Level = i64;
/// Worth knowing; nothing to mend.
pub const DAUBER_LEVEL_NOTE: Level = 0;
/// The job runs, but may print badly.
pub const DAUBER_LEVEL_WARNING: Level = 1;
/// No program is produced.
pub const DAUBER_LEVEL_ERROR: Level = 2;

/// What happens at a row of a toolpath, after the move that ends there.
pub type EventKind = i64;
/// Reach the row exactly, with no blending.
pub const DAUBER_EVENT_KIND_STOP: EventKind = 0;
/// Wait with the flow off; the amount is in seconds.
pub const DAUBER_EVENT_KIND_WAIT: EventKind = 1;
/// Wait with the flow off until the extruder signals that it is ready.
pub const DAUBER_EVENT_KIND_WAIT_READY: EventKind = 2;
/// Turn the flow off and draw material back; the amount is in mm³.
pub const DAUBER_EVENT_KIND_SUCK_BACK: EventKind = 3;
/// Run the flow before the next move starts; the amount is in seconds.
pub const DAUBER_EVENT_KIND_PRE_FLOW: EventKind = 4;
/// Turn the cooling on with an amount of 1, or off with 0.
pub const DAUBER_EVENT_KIND_COOLING: EventKind = 5;

/// The unit of the numbers in a file.
pub type Units = i64;
/// The unit that the file states, or else millimetres.
pub const DAUBER_UNITS_AUTO: Units = 0;
/// Millimetres.
pub const DAUBER_UNITS_MILLIMETRES: Units = 1;
/// Centimetres.
pub const DAUBER_UNITS_CENTIMETRES: Units = 2;
/// Metres.
pub const DAUBER_UNITS_METRES: Units = 3;
/// Inches.
pub const DAUBER_UNITS_INCHES: Units = 4;
/// Feet.
pub const DAUBER_UNITS_FEET: Units = 5;

/// The axis that points up in a file.
pub type Up = i64;
/// Z is up, as in Dauber.
pub const DAUBER_UP_Z: Up = 0;
/// Y is up: the model is turned a quarter round X.
pub const DAUBER_UP_Y: Up = 1;

/// What part of the printing a curve is the way of.
pub type CurveLevel = i64;
/// The bead's underside, so a curve at Z = 0 is printed on the bed.
pub const DAUBER_CURVE_LEVEL_UNDERSIDE: CurveLevel = 0;
/// The bead's middle.
pub const DAUBER_CURVE_LEVEL_MIDDLE: CurveLevel = 1;
/// The nozzle's tip.
pub const DAUBER_CURVE_LEVEL_TIP: CurveLevel = 2;

/// The order in which curves are printed.
pub type CurveOrder = i64;
/// As they come.
pub const DAUBER_CURVE_ORDER_GIVEN: CurveOrder = 0;
/// Layer by layer from the lowest, and within a layer as they come.
pub const DAUBER_CURVE_ORDER_RISING: CurveOrder = 1;

/// What a cell holds.
pub type CellKind = i64;
/// Nothing.
pub const DAUBER_CELL_KIND_VOID: CellKind = 0;
/// A light pattern that is removed after printing.
pub const DAUBER_CELL_KIND_SUPPORT: CellKind = 1;
/// Part of the finished object.
pub const DAUBER_CELL_KIND_FILLED: CellKind = 2;

/// The language of a controller.
pub type Dialect = i64;
/// G-code for Marlin.
pub const DAUBER_DIALECT_MARLIN: Dialect = 0;
/// G-code for RepRapFirmware.
pub const DAUBER_DIALECT_REP_RAP_FIRMWARE: Dialect = 1;
/// G-code for Klipper.
pub const DAUBER_DIALECT_KLIPPER: Dialect = 2;
/// G-code for GRBL.
pub const DAUBER_DIALECT_GRBL: Dialect = 3;
/// G-code for LinuxCNC.
pub const DAUBER_DIALECT_LINUX_CNC: Dialect = 4;
/// G-code for Siemens Sinumerik.
pub const DAUBER_DIALECT_SINUMERIK: Dialect = 5;
/// ABB's RAPID.
pub const DAUBER_DIALECT_RAPID: Dialect = 6;
/// KUKA's KRL.
pub const DAUBER_DIALECT_KRL: Dialect = 7;
/// Universal Robots' URScript.
pub const DAUBER_DIALECT_UR_SCRIPT: Dialect = 8;

/// How a machine's axes carry the nozzle over the part.
pub type Kinematics = i64;
/// Three straight axes, and perhaps a fourth that turns the nozzle.
pub const DAUBER_KINEMATICS_GANTRY: Kinematics = 0;
/// One axis turns the part about Y; two carry the nozzle along it and away from it.
pub const DAUBER_KINEMATICS_ROTARY: Kinematics = 1;
/// A robot with six joints.
pub const DAUBER_KINEMATICS_ARM: Kinematics = 2;

/// The axis of a mesh or a point cloud.
pub type BodyAxis = i64;
/// The line round which the body is roundest.
pub const DAUBER_BODY_AXIS_AUTO: BodyAxis = 0;
/// Along X.
pub const DAUBER_BODY_AXIS_X: BodyAxis = 1;
/// Along Y.
pub const DAUBER_BODY_AXIS_Y: BodyAxis = 2;
/// Along Z.
pub const DAUBER_BODY_AXIS_Z: BodyAxis = 3;

/// The order in which a body is scanned.
pub type ScanStrategy = i64;
/// The body turns under the sensor, which stops for each point and then steps along.
pub const DAUBER_SCAN_STRATEGY_RINGS: ScanStrategy = 0;
/// The sensor reads on the move along the body, which then turns to the next line.
pub const DAUBER_SCAN_STRATEGY_LINES: ScanStrategy = 1;

/// What a sensor's log holds.
pub type SensorSignal = i64;
/// The loop's current, from 4 to 20 mA.
pub const DAUBER_SENSOR_SIGNAL_CURRENT: SensorSignal = 0;
/// The counts of an analogue-to-digital converter.
pub const DAUBER_SENSOR_SIGNAL_COUNTS: SensorSignal = 1;

/// How a scan is brought to the design.
pub type Alignment = i64;
/// From wherever it is; it stays near its own place unless another fits clearly better.
pub const DAUBER_ALIGNMENT_SEARCH: Alignment = 0;
/// From its own place, which is nearly right.
pub const DAUBER_ALIGNMENT_REFINE: Alignment = 1;
/// Not at all: it is in place already, which for a mould is in the bed's frame.
pub const DAUBER_ALIGNMENT_NONE: Alignment = 2;

/// What a panel is tilted for.
pub type Orient = i64;
/// The least height, which needs the least pin travel.
pub const DAUBER_ORIENT_HEIGHT: Orient = 0;
/// The least greatest slope, which is easiest to print on.
pub const DAUBER_ORIENT_SLOPE: Orient = 1;
/// Neither tilted nor turned: only moved to the middle of the bed.
pub const DAUBER_ORIENT_NONE: Orient = 2;

/// How the pins' heights are chosen.
pub type PinHeights = i64;
/// Those that bring the whole sheet closest to the design.
pub const DAUBER_PIN_HEIGHTS_BEST: PinHeights = 0;
/// Each pin touches the design, whatever the sheet does between them.
pub const DAUBER_PIN_HEIGHTS_TOUCHING: PinHeights = 1;

/// What is done where a path must turn tighter than the least radius.
pub type TightTurns = i64;
/// Ease them in Dauber's own fills, and otherwise keep them.
pub const DAUBER_TIGHT_TURNS_AUTO: TightTurns = 0;
/// Lay less through the turn, so that its inner edge does not heap up.
pub const DAUBER_TIGHT_TURNS_EASE: TightTurns = 1;
/// Fill only as far as fillet_radius can be kept, and leave the rest to be cast.
pub const DAUBER_TIGHT_TURNS_CAST: TightTurns = 2;
/// Lay the whole bead through the turn, and warn of it.
pub const DAUBER_TIGHT_TURNS_KEEP: TightTurns = 3;

/// How the first layer covers a panel.
pub type Pattern = i64;
/// One bead round every rim, as a wall for cast concrete.
pub const DAUBER_PATTERN_PERIMETER: Pattern = 0;
/// The perimeter and rings inside it, joined into one line.
pub const DAUBER_PATTERN_SPIRAL: Pattern = 1;
/// The perimeter and parallel lines inside it, joined into one line.
pub const DAUBER_PATTERN_RASTER: Pattern = 2;
/// The perimeter and a line that is folded by differential growth until it fills the panel.
pub const DAUBER_PATTERN_GROWTH: Pattern = 3;
/// The perimeter, and ribs along the lines of principal stress.
pub const DAUBER_PATTERN_STRESS: Pattern = 4;

/// A pattern that closes round a body.
pub type Tiling = i64;
/// One or more helices.
pub const DAUBER_TILING_HELIX: Tiling = 0;
/// Separate rings.
pub const DAUBER_TILING_RINGS: Tiling = 1;
/// Lines round and along the body.
pub const DAUBER_TILING_GRID: Tiling = 2;
/// Crossing diagonals.
pub const DAUBER_TILING_DIAMOND: Tiling = 3;
/// Hexagons.
pub const DAUBER_TILING_HONEYCOMB: Tiling = 4;
/// The auxetic honeycomb of bow ties.
pub const DAUBER_TILING_RE_ENTRANT: Tiling = 5;
/// The auxetic net of rings with four tangent ligaments.
pub const DAUBER_TILING_CHIRAL: Tiling = 6;
/// The user's own tile.
pub const DAUBER_TILING_TILE: Tiling = 7;

/// The way that a helix or a chiral pattern winds.
pub type Hand = i64;
/// Like a common screw.
pub const DAUBER_HAND_RIGHT: Hand = 0;
/// Its mirror image.
pub const DAUBER_HAND_LEFT: Hand = 1;

/// Whether the nozzle turns about its own axis to face along the path.
pub type NozzleTurn = i64;
/// A gantry turns it, except on struts or if it is known to be round; a robot only if it is not
/// round.
pub const DAUBER_NOZZLE_TURN_AUTO: NozzleTurn = 0;
/// It must: a machine that cannot is refused.
pub const DAUBER_NOZZLE_TURN_FOLLOW: NozzleTurn = 1;
/// It need not, because the nozzle is round.
pub const DAUBER_NOZZLE_TURN_FREE: NozzleTurn = 2;

/// The direction of a solid's bore, in the solid's own frame.
pub type BoreAxis = i64;
/// Whichever of the three gives a bore that fits the mandrel.
pub const DAUBER_BORE_AXIS_AUTO: BoreAxis = 0;
/// Along X.
pub const DAUBER_BORE_AXIS_X: BoreAxis = 1;
/// Along Y.
pub const DAUBER_BORE_AXIS_Y: BoreAxis = 2;
/// Along Z.
pub const DAUBER_BORE_AXIS_Z: BoreAxis = 3;

/// Where the air enters a sleeve's ducts.
pub type Inlet = i64;
/// Through the end face at Y = 0, at 0°.
pub const DAUBER_INLET_END: Inlet = 0;
/// From the mandrel, through a radial hole at 0°.
pub const DAUBER_INLET_BORE: Inlet = 1;

/// Where a shell is held.
pub type Supports = i64;
/// At the supports that are given; else at the corners if there are three or more; else along the
/// edge.
pub const DAUBER_SUPPORTS_AUTO: Supports = 0;
/// At the corners, or at four far points of a round edge.
pub const DAUBER_SUPPORTS_CORNERS: Supports = 1;
/// Along the whole outer edge.
pub const DAUBER_SUPPORTS_EDGE: Supports = 2;
/// Along the lowest part of the edge.
pub const DAUBER_SUPPORTS_LOWEST: Supports = 3;
/// Only at the supports that are given.
pub const DAUBER_SUPPORTS_GIVEN: Supports = 4;

/// The shape of the nozzle's face.
pub type Nozzle = i64;
/// A disc of `nozzle_diameter`.
pub const DAUBER_NOZZLE_ROUND: Nozzle = 0;
/// A rectangle of `nozzle_width` and `nozzle_length`, which turns with the path.
pub const DAUBER_NOZZLE_RECTANGLE: Nozzle = 1;

/// Which way the nozzle points.
pub type NozzleAxis = i64;
/// As the toolpath has it. A machine that cannot tilt that way is refused.
pub const DAUBER_NOZZLE_AXIS_TOOLPATH: NozzleAxis = 0;
/// Straight down, or on a rotary machine at its axis.
pub const DAUBER_NOZZLE_AXIS_UPRIGHT: NozzleAxis = 1;
/// Along the substrate's normal, which takes a robot.
pub const DAUBER_NOZZLE_AXIS_NORMAL: NozzleAxis = 2;

/// How the path is lifted off the surface.
pub type Lift = i64;
/// By what each place needs, so that the clearance is the stand-off everywhere.
pub const DAUBER_LIFT_LOCAL: Lift = 0;
/// All by one amount, so that the least clearance is the stand-off.
pub const DAUBER_LIFT_UNIFORM: Lift = 1;

/// How the part differs from its design at one place.
pub type FlawKind = i64;
/// Nothing is laid here.
pub const DAUBER_FLAW_KIND_MISSING: FlawKind = 0;
/// Too little is laid.
pub const DAUBER_FLAW_KIND_THIN: FlawKind = 1;
/// Too much is laid.
pub const DAUBER_FLAW_KIND_THICK: FlawKind = 2;
/// The bead has nothing under it.
pub const DAUBER_FLAW_KIND_UNSUPPORTED: FlawKind = 3;

/// What a move is for.
pub type Role = i64;
/// The flow is off.
pub const DAUBER_ROLE_TRAVEL: Role = 0;
/// A bead of a pattern or of the user's own curves.
pub const DAUBER_ROLE_PRINT: Role = 1;
/// A bead along an outline.
pub const DAUBER_ROLE_PERIMETER: Role = 2;
/// A bead of a sparse filling.
pub const DAUBER_ROLE_INFILL: Role = 3;
/// A bead of a solid layer.
pub const DAUBER_ROLE_SKIN: Role = 4;
/// A bead that carries the line from one layer or ring to the next.
pub const DAUBER_ROLE_LINK: Role = 5;
/// Material that is removed after printing.
pub const DAUBER_ROLE_SUPPORT: Role = 6;
/// A strut through the air.
pub const DAUBER_ROLE_STRUT: Role = 7;
/// Extra material where struts meet.
pub const DAUBER_ROLE_NODE: Role = 8;

/// A number that a toolpath may carry for each row.
pub type Channel = i64;
/// Degrees from +X towards +Y that a turning nozzle faces; continuous, so it counts laps.
pub const DAUBER_CHANNEL_HEADING: Channel = 0;
/// Millimetres between the nozzle's face and what lies below it.
pub const DAUBER_CHANNEL_CLEARANCE: Channel = 1;
/// Degrees between the substrate's normal and the nozzle's axis.
pub const DAUBER_CHANNEL_SLOPE: Channel = 2;
/// Millimetres of height that the bead of the move fills, where that is not the process's.
pub const DAUBER_CHANNEL_GAP: Channel = 3;

/// How the tip gets from one row of a toolpath to the next.
pub type Sweep = i64;
/// In a straight line.
pub const DAUBER_SWEEP_STRAIGHT: Sweep = 0;
/// Round the Y axis the short way, with angle, Y and radius changing evenly.
pub const DAUBER_SWEEP_AROUND_Y: Sweep = 1;

/// The stages of unwrapping. In each, Y is the axial position and Z the radius.
pub type UnwrapStage = i64;
/// X is the angle in degrees.
pub const DAUBER_UNWRAP_STAGE_POLAR: UnwrapStage = 0;
/// X is the arc length from angle 0 at the point's own radius.
pub const DAUBER_UNWRAP_STAGE_EQUAL_AREA: UnwrapStage = 1;
/// X is in the machine's units per turn.
pub const DAUBER_UNWRAP_STAGE_RECTIFIED: UnwrapStage = 2;

/// How a file's numbers become millimetres with Z up.
#[repr(C)]
pub struct ImportSettings {
    /// The size of this struct, as `dauber_import_settings_init` was told it.
    pub struct_size: usize,
    /// Unit of the input's numbers; auto is what the file states, or else millimetres. Default:
    /// DAUBER_UNITS_AUTO.
    pub units: Units,
    /// The axis that points up in the input. Default: DAUBER_UP_Z.
    pub up: Up,
    /// Scale the input so that its longest side is this long; auto keeps its size. From 0.001 to
    /// 1000000 mm. DAUBER_AUTO is auto. Default: auto.
    pub fit: f64,
    /// Layers or objects of a 3DM, DXF, SVG or E57 input to use, with commas between; empty is all
    /// that is shown. Default: empty.
    pub select: *const c_char,
}

/// Fills a `dauber_import_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_import_settings_init(settings: *mut ImportSettings, struct_size: usize) -> Status {
    let defaults = ImportSettings {
        struct_size,
        units: DAUBER_UNITS_AUTO,
        up: DAUBER_UP_Z,
        fit: boundary::DAUBER_AUTO as f64,
        select: c"".as_ptr(),
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 32, &defaults) })
}

/// How the nozzle gets from one curve or toolpath to the next.
#[repr(C)]
pub struct TravelSettings {
    /// The size of this struct, as `dauber_travel_settings_init` was told it.
    pub struct_size: usize,
    /// Speed with the flow off; auto is that of the fastest move. From 0.01 to 5000 mm/s.
    /// DAUBER_AUTO is auto. Default: auto.
    pub travel_speed: f64,
    /// How far travel stays above all that is printed so far; auto is two layers, and at least 5
    /// mm. From 0.01 to 5000 mm. DAUBER_AUTO is auto. Default: auto.
    pub travel_height: f64,
    /// Outer diameter of the nozzle, which must clear the earlier beads; auto is the bead's width.
    /// From 0.01 to 1000 mm. DAUBER_AUTO is auto. Default: auto.
    pub nozzle_diameter: f64,
}

/// Fills a `dauber_travel_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_travel_settings_init(settings: *mut TravelSettings, struct_size: usize) -> Status {
    let defaults = TravelSettings {
        struct_size,
        travel_speed: boundary::DAUBER_AUTO as f64,
        travel_height: boundary::DAUBER_AUTO as f64,
        nozzle_diameter: boundary::DAUBER_AUTO as f64,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 32, &defaults) })
}

/// How curves are printed as they are drawn.
#[repr(C)]
pub struct CurveSettings {
    /// The size of this struct, as `dauber_curve_settings_init` was told it.
    pub struct_size: usize,
    /// Width of the bead. From 0.01 to 1000 mm. Default: 50.
    pub bead_width: f64,
    /// Height of the bead. From 0.01 to 500 mm. Default: 10.
    pub layer_height: f64,
    /// Speed while printing. From 0.01 to 5000 mm/s. Default: 100.
    pub speed: f64,
    /// How far below the tip the bead's underside lies; auto is the bead's height. From 0 to 1000
    /// mm. DAUBER_AUTO is auto. Default: auto.
    pub standoff: f64,
    /// What the curves are the way of. Default: DAUBER_CURVE_LEVEL_UNDERSIDE.
    pub curve_level: CurveLevel,
    /// The order in which they are printed. Default: DAUBER_CURVE_ORDER_GIVEN.
    pub curve_order: CurveOrder,
    /// How far the machine may stray from the path. From 0.001 to 10 mm. Default: 0.1.
    pub tolerance: f64,
    /// Density of the material. From 1 to 30000 kg/m³. Default: 2300.
    pub density: f64,
    /// Diameter of the filament; auto leaves it to the machine. From 0.1 to 100 mm. DAUBER_AUTO is
    /// auto. Default: auto.
    pub filament_diameter: f64,
}

/// Fills a `dauber_curve_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_curve_settings_init(settings: *mut CurveSettings, struct_size: usize) -> Status {
    let defaults = CurveSettings {
        struct_size,
        bead_width: 50.0,
        layer_height: 10.0,
        speed: 100.0,
        standoff: boundary::DAUBER_AUTO as f64,
        curve_level: DAUBER_CURVE_LEVEL_UNDERSIDE,
        curve_order: DAUBER_CURVE_ORDER_GIVEN,
        tolerance: 0.1,
        density: 2300.0,
        filament_diameter: boundary::DAUBER_AUTO as f64,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 80, &defaults) })
}

/// How shortest lines are drawn on a smooth surface. On a mesh they are exact.
#[repr(C)]
pub struct GeodesicSettings {
    /// The size of this struct, as `dauber_geodesic_settings_init` was told it.
    pub struct_size: usize,
    /// Greatest distance between a line's segments and the surface. From 0.0001 to 10 mm. Default:
    /// 0.01.
    pub tolerance: f64,
    /// About how many turns a line makes round a closed smooth surface, negative against its
    /// parameter. Auto takes the shortest way. From -1000 to 1000. DAUBER_AUTO is auto. Default:
    /// auto.
    pub turns: f64,
}

/// Fills a `dauber_geodesic_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_geodesic_settings_init(settings: *mut GeodesicSettings, struct_size: usize) -> Status {
    let defaults = GeodesicSettings {
        struct_size,
        tolerance: 0.01,
        turns: boundary::DAUBER_AUTO as f64,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 24, &defaults) })
}

/// How a surface is made from points.
#[repr(C)]
pub struct FitSettings {
    /// The size of this struct, as `dauber_fit_settings_init` was told it.
    pub struct_size: usize,
    /// Length of the ripples that are smoothed to half their height. Auto passes through a grid and
    /// measures the noise of other points. From 0 to 1000000000 mm. DAUBER_AUTO is auto. Default:
    /// auto.
    pub smoothing: f64,
    /// Greatest distance between the knots of a fitted surface. Auto refines until only noise is
    /// left. From 0.000001 to 1000000000 mm. DAUBER_AUTO is auto. Default: auto.
    pub knot_spacing: f64,
    /// Widest gap between points that the surface spans; wider ones are bays and holes. Auto
    /// follows their spacing. From 0.000001 to 1000000000 mm. DAUBER_AUTO is auto. Default: auto.
    pub widest_gap: f64,
    /// Direction from which the points are seen as one sheet. Auto finds it. DAUBER_AUTO is auto.
    /// Default: auto.
    pub height_axis: [f64; 3],
    /// Fit every point, even one that stands far out from its neighbours. Default: 0 (1 is on, 0
    /// off).
    pub keep_outliers: i64,
}

/// Fills a `dauber_fit_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_fit_settings_init(settings: *mut FitSettings, struct_size: usize) -> Status {
    let defaults = FitSettings {
        struct_size,
        smoothing: boundary::DAUBER_AUTO as f64,
        knot_spacing: boundary::DAUBER_AUTO as f64,
        widest_gap: boundary::DAUBER_AUTO as f64,
        height_axis: [boundary::DAUBER_AUTO as f64; 3],
        keep_outliers: 0,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 64, &defaults) })
}

/// How far the part that is laid may differ from its design. Each limit gives a warning.
#[repr(C)]
pub struct PartSettings {
    /// The size of this struct, as `dauber_part_settings_init` was told it.
    pub struct_size: usize,
    /// The least share of the design that must be laid. From 0 to 100 %. Default: 95.
    pub min_cover: f64,
    /// The widest circle that may fit where nothing is laid; auto is half a bead, or a whole one in
    /// a sleeve. From 0 to 100000 mm. DAUBER_AUTO is auto. Default: auto.
    pub max_void: f64,
    /// The greatest thickness over what is meant, averaged over a bead's width; auto is 1.3, or 2
    /// in a sleeve. From 1 to 1000. DAUBER_AUTO is auto. Default: auto.
    pub max_heap: f64,
    /// How far a bead may run with nothing under it; auto is two beads, max_bridge or longest_span.
    /// From 0 to 1000000 mm. DAUBER_AUTO is auto. Default: auto.
    pub max_span: f64,
    /// The most places at which the part is looked at; more find smaller faults in a large part.
    /// From 100 to 20000000. Default: 20000.
    pub check_places: i64,
}

/// Fills a `dauber_part_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_part_settings_init(settings: *mut PartSettings, struct_size: usize) -> Status {
    let defaults = PartSettings {
        struct_size,
        min_cover: 95.0,
        max_void: boundary::DAUBER_AUTO as f64,
        max_heap: boundary::DAUBER_AUTO as f64,
        max_span: boundary::DAUBER_AUTO as f64,
        check_places: 20000,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 48, &defaults) })
}

/// How a volume is divided into cells.
#[repr(C)]
pub struct CellSettings {
    /// The size of this struct, as `dauber_cell_settings_init` was told it.
    pub struct_size: usize,
    /// Side of a cell's square, which holds four quadrants of struts; auto is the least that the
    /// taper allows. From 0.1 to 10000 mm. DAUBER_AUTO is auto. Default: auto.
    pub cell_size: f64,
    /// Height of a cell; auto is the most that the plunge depth and the taper allow. From 0.1 to
    /// 1000 mm. DAUBER_AUTO is auto. Default: auto.
    pub cell_height: f64,
    /// How far from upright the solid may lean with no support under it. From 0 to 90 °. Default:
    /// 0.
    pub overhang: f64,
}

/// Fills a `dauber_cell_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_cell_settings_init(settings: *mut CellSettings, struct_size: usize) -> Status {
    let defaults = CellSettings {
        struct_size,
        cell_size: boundary::DAUBER_AUTO as f64,
        cell_height: boundary::DAUBER_AUTO as f64,
        overhang: 0.0,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 32, &defaults) })
}

/// How dense the cells are. A density counts stacked strands; any that a cell cannot hold is solid.
#[repr(C)]
pub struct DensitySettings {
    /// The size of this struct, as `dauber_density_settings_init` was told it.
    pub struct_size: usize,
    /// The density that every filled cell has at least. From 1 to 10000 strands. Default: 1.
    pub min_density: i64,
    /// The density that no cell passes, and that a field of 1 gives; auto is solid. From 1 to 10000
    /// strands. DAUBER_AUTO is auto. Default: auto.
    pub max_density: i64,
    /// The density at the solid's boundary. From 1 to 10000 strands. Default: 1.
    pub boundary_density: i64,
    /// The depth at which the boundary's density has faded; auto is one cell. From 0.1 to 100000
    /// mm. DAUBER_AUTO is auto. Default: auto.
    pub boundary_depth: f64,
    /// Seven numbers for each load: x, y, z and radius of a ball in mm, then the force along X, Y
    /// and Z in N. Default: empty.
    pub loads: *const f64,
    /// How many numbers `loads` has.
    pub loads_count: usize,
    /// Four numbers for each support: x, y, z and radius of a ball that is held fast; none means
    /// the bed. Default: empty.
    pub supports: *const f64,
    /// How many numbers `supports` has.
    pub supports_count: usize,
    /// The mean density that loads may raise the filled cells to; auto is twice that without them.
    /// From 1 to 10000 strands. DAUBER_AUTO is auto. Default: auto.
    pub mean_density: f64,
    /// How often the density is dealt out afresh from the last analysis. From 1 to 50. Default: 4.
    pub iterations: i64,
    /// Young's modulus of the plastic. From 0.1 to 1000000 MPa. Default: 3500.
    pub modulus: f64,
}

/// Fills a `dauber_density_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_density_settings_init(settings: *mut DensitySettings, struct_size: usize) -> Status {
    let defaults = DensitySettings {
        struct_size,
        min_density: 1,
        max_density: boundary::DAUBER_AUTO,
        boundary_density: 1,
        boundary_depth: boundary::DAUBER_AUTO as f64,
        loads: const { &[] }.as_ptr(),
        loads_count: 0,
        supports: const { &[] }.as_ptr(),
        supports_count: 0,
        mean_density: boundary::DAUBER_AUTO as f64,
        iterations: 4,
        modulus: 3500.0,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 96, &defaults) })
}

/// The strand, and the nozzle that lays it.
#[repr(C)]
pub struct ExtruderSettings {
    /// The size of this struct, as `dauber_extruder_settings_init` was told it.
    pub struct_size: usize,
    /// Diameter of the extruded strand. From 0.1 to 100 mm. Default: 3.
    pub strand_diameter: f64,
    /// How far each strand reaches into its neighbour's cell; auto is a tenth of the strand. From 0
    /// to 25 mm. DAUBER_AUTO is auto. Default: auto.
    pub overlap: f64,
    /// Diameter of the bulky nodes on top of the struts; 0 is none. From 0 to 500 mm. Default: 0.
    pub node_diameter: f64,
    /// Length of the nozzle's cone, from its face to the extruder's body. From 0.1 to 1000 mm.
    /// Default: 30.
    pub plunge_depth: f64,
    /// Angle between the cone's side and its axis. From 0 to 75 °. Default: 15.
    pub taper: f64,
    /// Outer diameter of the nozzle's face; auto is a third more than the strand. From 0.1 to 500
    /// mm. DAUBER_AUTO is auto. Default: auto.
    pub tip_diameter: f64,
    /// Diameter of the extruder's body above the cone. From 0.1 to 5000 mm. Default: 100.
    pub body_diameter: f64,
    /// Length of the hot tip that may press into a strand to weld; auto is one and a half strands.
    /// From 0 to 300 mm. DAUBER_AUTO is auto. Default: auto.
    pub weld_depth: f64,
}

/// Fills a `dauber_extruder_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_extruder_settings_init(settings: *mut ExtruderSettings, struct_size: usize) -> Status {
    let defaults = ExtruderSettings {
        struct_size,
        strand_diameter: 3.0,
        overlap: boundary::DAUBER_AUTO as f64,
        node_diameter: 0.0,
        plunge_depth: 30.0,
        taper: 15.0,
        tip_diameter: boundary::DAUBER_AUTO as f64,
        body_diameter: 100.0,
        weld_depth: boundary::DAUBER_AUTO as f64,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 72, &defaults) })
}

/// How struts are extruded.
#[repr(C)]
pub struct StrutSettings {
    /// The size of this struct, as `dauber_strut_settings_init` was told it.
    pub struct_size: usize,
    /// Speed of a strut that rises through the air. From 0.01 to 1000 mm/s. Default: 12.
    pub rising_speed: f64,
    /// Speed of a strut that falls through the air. From 0.01 to 1000 mm/s. Default: 10.
    pub falling_speed: f64,
    /// Speed of a flat strut through the air. From 0.01 to 1000 mm/s. Default: 15.
    pub flat_speed: f64,
    /// Speed of a strut that lies on the bed or on another. From 0.01 to 1000 mm/s. Default: 40.
    pub supported_speed: f64,
    /// Speed with the flow off. From 0.01 to 2000 mm/s. Default: 50.
    pub travel_speed: f64,
    /// Cooling time after a rising strut whose end is held. From 0 to 600 s. Default: 1.5.
    pub rising_wait: f64,
    /// Cooling time after a falling strut whose end is held. From 0 to 600 s. Default: 0.5.
    pub falling_wait: f64,
    /// Cooling time after a flat strut whose end is held. From 0 to 600 s. Default: 1.
    pub flat_wait: f64,
    /// Cooling time after any strut that ends in the air. From 0 to 600 s. Default: 3.
    pub free_wait: f64,
    /// How much faster than its flow a rising strut is drawn, to keep it taut. From 0 to 100 %.
    /// Default: 5.
    pub stretch: f64,
    /// How far a strut that ends in the air is turned up and back, to sag into place. From 0 to 10
    /// °. Default: 1.
    pub sag_angle: f64,
    /// Material that is drawn back whenever the flow stops. From 0 to 100000 mm³. Default: 5.
    pub suck_back: f64,
    /// How long the flow runs before the nozzle leaves a stop. From 0 to 60 s. Default: 0.1.
    pub pre_flow: f64,
    /// How long the flow runs before a falling strut, so that it hangs clear of the nozzle. From 0
    /// to 60 s. Default: 0.3.
    pub falling_pre_flow: f64,
    /// Cool the struts that run through the air. Default: 1 (1 is on, 0 off).
    pub cooling: i64,
    /// Wait for the extruder's ready signal before every start of the flow. Default: 0 (1 is on, 0
    /// off).
    pub ready_signal: i64,
    /// Height from which the nozzle comes down to a curve, and to which it retreats. From 0.1 to
    /// 1000 mm. Default: 30.
    pub approach: f64,
    /// How far the line may run through the air; auto is five struts of a cell, or 50 strands for
    /// curves. From 0.1 to 100000 mm. DAUBER_AUTO is auto. Default: auto.
    pub longest_span: f64,
    /// Density of the plastic. From 1 to 30000 kg/m³. Default: 1240.
    pub material_density: f64,
}

/// Fills a `dauber_strut_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_strut_settings_init(settings: *mut StrutSettings, struct_size: usize) -> Status {
    let defaults = StrutSettings {
        struct_size,
        rising_speed: 12.0,
        falling_speed: 10.0,
        flat_speed: 15.0,
        supported_speed: 40.0,
        travel_speed: 50.0,
        rising_wait: 1.5,
        falling_wait: 0.5,
        flat_wait: 1.0,
        free_wait: 3.0,
        stretch: 5.0,
        sag_angle: 1.0,
        suck_back: 5.0,
        pre_flow: 0.1,
        falling_pre_flow: 0.3,
        cooling: 1,
        ready_signal: 0,
        approach: 30.0,
        longest_span: boundary::DAUBER_AUTO as f64,
        material_density: 1240.0,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 160, &defaults) })
}

/// How beads are measured and compared.
#[repr(C)]
pub struct BeadQualitySettings {
    /// The size of this struct, as `dauber_bead_quality_settings_init` was told it.
    pub struct_size: usize,
    /// Share of each end of a trace that is bare substrate. From 1 to 45 %. Default: 20.
    pub bare_ends: f64,
    /// Take the substrate under a bead to be a parabola instead of a straight line. Default: 1 (1
    /// is on, 0 off).
    pub curved_substrate: i64,
    /// A difference between angles counts when its p-value is below this. From 0 to 1. Default:
    /// 0.05.
    pub significance: f64,
}

/// Fills a `dauber_bead_quality_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_bead_quality_settings_init(settings: *mut BeadQualitySettings, struct_size: usize) -> Status {
    let defaults = BeadQualitySettings {
        struct_size,
        bare_ends: 20.0,
        curved_substrate: 1,
        significance: 0.05,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 32, &defaults) })
}

/// How a mesh or a point cloud sits on the mandrel.
#[repr(C)]
pub struct BodySettings {
    /// The size of this struct, as `dauber_body_settings_init` was told it.
    pub struct_size: usize,
    /// The axis of rotation. Default: DAUBER_BODY_AXIS_AUTO.
    pub axis: BodyAxis,
    /// The point of the axis that becomes Y = 0; auto is the origin, or the body's end if its axis
    /// is found. Unit: mm. DAUBER_AUTO is auto. Default: auto.
    pub axis_point: [f64; 3],
    /// Any other direction for the axis; auto leaves it to axis. DAUBER_AUTO is auto. Default:
    /// auto.
    pub axis_direction: [f64; 3],
}

/// Fills a `dauber_body_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_body_settings_init(settings: *mut BodySettings, struct_size: usize) -> Status {
    let defaults = BodySettings {
        struct_size,
        axis: DAUBER_BODY_AXIS_AUTO,
        axis_point: [boundary::DAUBER_AUTO as f64; 3],
        axis_direction: [boundary::DAUBER_AUTO as f64; 3],
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 64, &defaults) })
}

/// The layers, the ink and the speeds.
#[repr(C)]
pub struct InkSettings {
    /// The size of this struct, as `dauber_ink_settings_init` was told it.
    pub struct_size: usize,
    /// Number of layers. From 1 to 1000. Default: 6.
    pub layers: i64,
    /// How much further from the body each layer is than the one before. From 0.001 to 100 mm.
    /// Default: 0.25.
    pub layer_height: f64,
    /// Width of the bead. From 0.001 to 1000 mm. Default: 0.8.
    pub bead_width: f64,
    /// Speed of the nozzle over the surface. From 0.001 to 10000 mm/s. Default: 13.333333333333334.
    pub speed: f64,
    /// Inner diameter of the nozzle. From 0.02 to 200 mm. Default: 0.51.
    pub nozzle_bore: f64,
    /// Longest printing move; auto is twice the bore. From 0.04 to 1000 mm. DAUBER_AUTO is auto.
    /// Default: auto.
    pub segment_length: f64,
    /// How far the nozzle may stray from its stand-off and from the pattern. From 0.001 to 10 mm.
    /// Default: 0.02.
    pub tolerance: f64,
    /// Speed of the nozzle over the surface between strokes. From 0.001 to 10000 mm/s. Default: 20.
    pub travel_speed: f64,
    /// How far travel stays above the layer that is being printed. From 0.05 to 1000 mm. Default:
    /// 1.
    pub travel_lift: f64,
    /// How long the mixed ink flows evenly. From 1 to 1000000000 s. Default: 5400.
    pub pot_life: f64,
    /// Density of the ink. From 1 to 30000 kg/m³. Default: 1200.
    pub density: f64,
}

/// Fills a `dauber_ink_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_ink_settings_init(settings: *mut InkSettings, struct_size: usize) -> Status {
    let defaults = InkSettings {
        struct_size,
        layers: 6,
        layer_height: 0.25,
        bead_width: 0.8,
        speed: 13.333333333333334,
        nozzle_bore: 0.51,
        segment_length: boundary::DAUBER_AUTO as f64,
        tolerance: 0.02,
        travel_speed: 20.0,
        travel_lift: 1.0,
        pot_life: 5400.0,
        density: 1200.0,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 96, &defaults) })
}

/// The nozzle, and the part of the body that it prints on.
#[repr(C)]
pub struct ReachSettings {
    /// The size of this struct, as `dauber_reach_settings_init` was told it.
    pub struct_size: usize,
    /// Least distance between the nozzle and the body in the first layer. From 0.01 to 100 mm.
    /// Default: 0.2.
    pub standoff: f64,
    /// Outer diameter of the nozzle's face. From 0.02 to 200 mm. Default: 0.82.
    pub nozzle_diameter: f64,
    /// Half-angle of the cone that holds the nozzle and its mount. From 1 to 80 °. Default: 15.
    pub nozzle_angle: f64,
    /// Greatest angle between the surface's normal and the nozzle. From 1 to 90 °. Default: 45.
    pub max_slope: f64,
    /// How much further off than on an even slope a hollow may hold the nozzle. From 0.01 to 1000
    /// mm. Default: 0.25.
    pub max_gap: f64,
    /// Leave out the bands that are too steep or out of reach, instead of refusing the job.
    /// Default: 1 (1 is on, 0 off).
    pub trim: i64,
    /// Y at which the pattern starts; auto is the start of the body. Unit: mm. DAUBER_AUTO is auto.
    /// Default: auto.
    pub print_from: f64,
    /// Y at which the pattern ends; auto is the end of the body. Unit: mm. DAUBER_AUTO is auto.
    /// Default: auto.
    pub print_to: f64,
}

/// Fills a `dauber_reach_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_reach_settings_init(settings: *mut ReachSettings, struct_size: usize) -> Status {
    let defaults = ReachSettings {
        struct_size,
        standoff: 0.2,
        nozzle_diameter: 0.82,
        nozzle_angle: 15.0,
        max_slope: 45.0,
        max_gap: 0.25,
        trim: 1,
        print_from: boundary::DAUBER_AUTO as f64,
        print_to: boundary::DAUBER_AUTO as f64,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 72, &defaults) })
}

/// Where the sensor reads, and when.
#[repr(C)]
pub struct ScanSettings {
    /// The size of this struct, as `dauber_scan_settings_init` was told it.
    pub struct_size: usize,
    /// Rings or lengthwise lines. Default: DAUBER_SCAN_STRATEGY_RINGS.
    pub strategy: ScanStrategy,
    /// Axial position of the first reading; auto is 0, or the start of a rehearsal's body. From
    /// -100000 to 100000 mm. DAUBER_AUTO is auto. Default: auto.
    pub scan_start: f64,
    /// Length that is scanned; auto is 120 mm, or the rest of a rehearsal's body. From 0.1 to
    /// 100000 mm. DAUBER_AUTO is auto. Default: auto.
    pub scan_length: f64,
    /// Greatest axial distance between readings; auto is 10 mm for rings and 0.5 mm for lines. From
    /// 0.01 to 10000 mm. DAUBER_AUTO is auto. Default: auto.
    pub scan_spacing: f64,
    /// Points on each ring, or the number of lines. From 6 to 3600. Default: 8.
    pub scan_angles: i64,
    /// Readings that are averaged at each point of a ring. From 1 to 10000. Default: 10.
    pub samples: i64,
    /// Time between readings. From 0.0001 to 60 s. Default: 0.1.
    pub sample_time: f64,
    /// Time for the machine to settle at each stop, before the readings. From 0 to 600 s. Default:
    /// 0.3.
    pub dwell: f64,
    /// How far the laser's spot is from the nozzle along +Y. From -10000 to 10000 mm. Default: 60.
    pub laser_offset: f64,
    /// The nozzle's distance from the axis, as at calibration; auto is 10 mm past the sensor's
    /// range. From 0.1 to 100000 mm. DAUBER_AUTO is auto. Default: auto.
    pub scan_height: f64,
    /// Speed of the nozzle, relative to the turning body, between stops. From 0.001 to 10000 mm/s.
    /// Default: 50.
    pub scan_speed: f64,
}

/// Fills a `dauber_scan_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_scan_settings_init(settings: *mut ScanSettings, struct_size: usize) -> Status {
    let defaults = ScanSettings {
        struct_size,
        strategy: DAUBER_SCAN_STRATEGY_RINGS,
        scan_start: boundary::DAUBER_AUTO as f64,
        scan_length: boundary::DAUBER_AUTO as f64,
        scan_spacing: boundary::DAUBER_AUTO as f64,
        scan_angles: 8,
        samples: 10,
        sample_time: 0.1,
        dwell: 0.3,
        laser_offset: 60.0,
        scan_height: boundary::DAUBER_AUTO as f64,
        scan_speed: 50.0,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 96, &defaults) })
}

/// The faults of a virtual sensor.
#[repr(C)]
pub struct NoiseSettings {
    /// The size of this struct, as `dauber_noise_settings_init` was told it.
    pub struct_size: usize,
    /// Standard deviation of each reading. From 0 to 100 mm. Default: 0.05.
    pub noise: f64,
    /// Share of the readings that drop out. From 0 to 100 %. Default: 0.
    pub drop_outs: f64,
    /// Share of the readings that are anywhere in the sensor's range. From 0 to 100 %. Default: 0.
    pub spikes: f64,
    /// The same seed gives the same log. Default: 1.
    pub seed: i64,
}

/// Fills a `dauber_noise_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_noise_settings_init(settings: *mut NoiseSettings, struct_size: usize) -> Status {
    let defaults = NoiseSettings {
        struct_size,
        noise: 0.05,
        drop_outs: 0.0,
        spikes: 0.0,
        seed: 1,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 40, &defaults) })
}

/// The sensor's signal, and its readings at two known radii.
#[repr(C)]
pub struct SensorSettings {
    /// The size of this struct, as `dauber_sensor_settings_init` was told it.
    pub struct_size: usize,
    /// What the log holds. Default: DAUBER_SENSOR_SIGNAL_CURRENT.
    pub signal: SensorSignal,
    /// Resolution of the converter, for a log of counts. From 6 to 32 bits. Default: 16.
    pub adc_bits: i64,
    /// The first calibration reading; auto is the bottom of the signal's range. From -10000000000
    /// to 10000000000. DAUBER_AUTO is auto. Default: auto.
    pub low_reading: f64,
    /// The radius that gave low_reading. From 0 to 100000 mm. Default: 0.
    pub low_radius: f64,
    /// The second calibration reading; auto is the top of the signal's range. From -10000000000 to
    /// 10000000000. DAUBER_AUTO is auto. Default: auto.
    pub high_reading: f64,
    /// The radius that gave high_reading. From 0 to 100000 mm. Default: 50.
    pub high_radius: f64,
    /// What the sensor reads when it sees nothing; an empty field or NaN counts too. Default: 0.
    pub drop_out: f64,
}

/// Fills a `dauber_sensor_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_sensor_settings_init(settings: *mut SensorSettings, struct_size: usize) -> Status {
    let defaults = SensorSettings {
        struct_size,
        signal: DAUBER_SENSOR_SIGNAL_CURRENT,
        adc_bits: 16,
        low_reading: boundary::DAUBER_AUTO as f64,
        low_radius: 0.0,
        high_reading: boundary::DAUBER_AUTO as f64,
        high_radius: 50.0,
        drop_out: 0.0,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 64, &defaults) })
}

/// The sheet that the pins carry.
#[repr(C)]
pub struct SheetSettings {
    /// The size of this struct, as `dauber_sheet_settings_init` was told it.
    pub struct_size: usize,
    /// Solve for the best pin heights under this load, and let the path follow their sheet.
    /// Default: 0 (1 is on, 0 off).
    pub optimise_pins: i64,
    /// Weight on the sheet, which makes it sag between the pins; 30 mm of concrete are 680 Pa. From
    /// 0 to 1000000 Pa. Default: 0.
    pub sheet_load: f64,
    /// Bending stiffness of the sheet for each mm of width; it matters only under a load. From 1 to
    /// 1000000000000 N·mm. Default: 100000.
    pub sheet_rigidity: f64,
    /// How far the sheet may be from the design; a warning above it. From 0 to 10000 mm. Default:
    /// 2.
    pub max_deviation: f64,
}

/// Fills a `dauber_sheet_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_sheet_settings_init(settings: *mut SheetSettings, struct_size: usize) -> Status {
    let defaults = SheetSettings {
        struct_size,
        optimise_pins: 0,
        sheet_load: 0.0,
        sheet_rigidity: 100000.0,
        max_deviation: 2.0,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 40, &defaults) })
}

/// The concrete that is cast inside a printed wall.
#[repr(C)]
pub struct CastSettings {
    /// The size of this struct, as `dauber_cast_settings_init` was told it.
    pub struct_size: usize,
    /// Depth of the cast fill; auto is the wall's height, and 0 casts nothing. From 0 to 100000 mm.
    /// DAUBER_AUTO is auto. Default: auto.
    pub cast_depth: f64,
    /// Yield stress of the wet fill; 0 is a mix that levels itself. From 0 to 1000000 Pa. Default:
    /// 200.
    pub cast_yield_stress: f64,
    /// Steepest surface that the material stays on; a warning above it. From 0 to 90 °. Default:
    /// 30.
    pub max_slope: f64,
}

/// Fills a `dauber_cast_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_cast_settings_init(settings: *mut CastSettings, struct_size: usize) -> Status {
    let defaults = CastSettings {
        struct_size,
        cast_depth: boundary::DAUBER_AUTO as f64,
        cast_yield_stress: 200.0,
        max_slope: 30.0,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 24, &defaults) })
}

/// The pin bed, and how a panel is laid on it.
#[repr(C)]
pub struct BedSettings {
    /// The size of this struct, as `dauber_bed_settings_init` was told it.
    pub struct_size: usize,
    /// What the panel is tilted for. Default: DAUBER_ORIENT_HEIGHT.
    pub orient: Orient,
    /// Print on the other side of the surface than the one its normals point to. Default: 0 (1 is
    /// on, 0 off).
    pub flip: i64,
    /// Size of the bed along X. From 1 to 100000 mm. Default: 1000.
    pub bed_length: f64,
    /// Size of the bed along Y. From 1 to 100000 mm. Default: 1000.
    pub bed_width: f64,
    /// Distance between neighbouring pins. From 0.5 to 100000 mm. Default: 220.
    pub pin_pitch: f64,
    /// How far a pin can rise. From 0 to 100000 mm. Default: 400.
    pub pin_travel: f64,
    /// Radius of a pin's rounded tip. From 0 to 500 mm. Default: 0.
    pub pin_radius: f64,
    /// Thickness of all that lies between the pins and the concrete. From 0 to 500 mm. Default: 0.
    pub sheet_thickness: f64,
    /// How far the path and the clearance may stray. From 0.001 to 10 mm. Default: 0.1.
    pub tolerance: f64,
    /// How the pins' heights are chosen. Default: DAUBER_PIN_HEIGHTS_BEST.
    pub pin_heights: PinHeights,
}

/// Fills a `dauber_bed_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_bed_settings_init(settings: *mut BedSettings, struct_size: usize) -> Status {
    let defaults = BedSettings {
        struct_size,
        orient: DAUBER_ORIENT_HEIGHT,
        flip: 0,
        bed_length: 1000.0,
        bed_width: 1000.0,
        pin_pitch: 220.0,
        pin_travel: 400.0,
        pin_radius: 0.0,
        sheet_thickness: 0.0,
        tolerance: 0.1,
        pin_heights: DAUBER_PIN_HEIGHTS_BEST,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 80, &defaults) })
}

/// How the growth pattern is seeded.
#[repr(C)]
pub struct GrowthSettings {
    /// The size of this struct, as `dauber_growth_settings_init` was told it.
    pub struct_size: usize,
    /// Seed of the growth pattern: each number gives other folds. Default: 1.
    pub seed: i64,
}

/// Fills a `dauber_growth_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_growth_settings_init(settings: *mut GrowthSettings, struct_size: usize) -> Status {
    let defaults = GrowthSettings {
        struct_size,
        seed: 1,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 16, &defaults) })
}

/// The pattern of a panel's first layer.
#[repr(C)]
pub struct PatternSettings {
    /// The size of this struct, as `dauber_pattern_settings_init` was told it.
    pub struct_size: usize,
    /// How the first layer covers the panel. Default: DAUBER_PATTERN_PERIMETER.
    pub pattern: Pattern,
    /// Width of the bead. From 0.1 to 1000 mm. Default: 50.
    pub bead_width: f64,
    /// Radius of the bead's middle at the panel's corners, and of all turns if tight_turns is cast;
    /// 0 for none. From 0 to 100000 mm. Default: 150.
    pub fillet_radius: f64,
    /// Direction of a raster's lines, from the bed's X. From -360 to 360 °. Default: 0.
    pub raster_angle: f64,
    /// How far the path and the clearance may stray. From 0.001 to 10 mm. Default: 0.1.
    pub tolerance: f64,
    /// What is done where the path must turn tighter than the least radius. Default:
    /// DAUBER_TIGHT_TURNS_AUTO.
    pub tight_turns: TightTurns,
    /// The narrowest that the bead is made, in turns and where a fill is crowded. From 10 to 100 %.
    /// Default: 50.
    pub narrowest_bead: f64,
    /// The widest that the bead is made, to close the gaps of a fill. From 100 to 300 %. Default:
    /// 150.
    pub widest_bead: f64,
}

/// Fills a `dauber_pattern_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_pattern_settings_init(settings: *mut PatternSettings, struct_size: usize) -> Status {
    let defaults = PatternSettings {
        struct_size,
        pattern: DAUBER_PATTERN_PERIMETER,
        bead_width: 50.0,
        fillet_radius: 150.0,
        raster_angle: 0.0,
        tolerance: 0.1,
        tight_turns: DAUBER_TIGHT_TURNS_AUTO,
        narrowest_bead: 50.0,
        widest_bead: 150.0,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 48, &defaults) })
}

/// How a shell is held and loaded, and how far apart its ribs are.
#[repr(C)]
pub struct StressSettings {
    /// The size of this struct, as `dauber_stress_settings_init` was told it.
    pub struct_size: usize,
    /// Distance between ribs; auto is four beads, or twice the turning radius if that is more. From
    /// 0.01 to 100000 mm. DAUBER_AUTO is auto. Default: auto.
    pub rib_spacing: f64,
    /// Where the shell is held. Default: DAUBER_SUPPORTS_AUTO.
    pub supports: Supports,
    /// Given supports: x, y and z of each. Unit: mm. Default: empty.
    pub support_points: *const f64,
    /// How many numbers `support_points` has.
    pub support_points_count: usize,
    /// Point loads: x, y and z in mm, then the force along X, Y and Z in N, of each. Default:
    /// empty.
    pub loads: *const f64,
    /// How many numbers `loads` has.
    pub loads_count: usize,
    /// The pull of gravity in service, in multiples of g; 0,0,0 leaves self-weight out. Default: 0,
    /// 0, -1.
    pub gravity: [f64; 3],
    /// Thickness of the shell in the analysis. From 0.001 to 10000 mm. Default: 30.
    pub shell_thickness: f64,
    /// Young's modulus of the hardened material. From 0.001 to 10000000 MPa. Default: 30000.
    pub modulus: f64,
    /// Poisson's ratio of the hardened material. From 0 to 0.49. Default: 0.2.
    pub poisson: f64,
    /// Density of the material. From 1 to 30000 kg/m³. Default: 2300.
    pub density: f64,
}

/// Fills a `dauber_stress_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_stress_settings_init(settings: *mut StressSettings, struct_size: usize) -> Status {
    let defaults = StressSettings {
        struct_size,
        rib_spacing: boundary::DAUBER_AUTO as f64,
        supports: DAUBER_SUPPORTS_AUTO,
        support_points: const { &[] }.as_ptr(),
        support_points_count: 0,
        loads: const { &[] }.as_ptr(),
        loads_count: 0,
        gravity: [0.0, 0.0, -1.0],
        shell_thickness: 30.0,
        modulus: 30000.0,
        poisson: 0.2,
        density: 2300.0,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 112, &defaults) })
}

/// The pattern on a round body.
#[repr(C)]
pub struct TilingSettings {
    /// The size of this struct, as `dauber_tiling_settings_init` was told it.
    pub struct_size: usize,
    /// The pattern. Default: DAUBER_TILING_HELIX.
    pub pattern: Tiling,
    /// Axial distance between neighbouring lines of a helix or of rings. From 0.01 to 10000 mm.
    /// Default: 5.
    pub pitch: f64,
    /// Number of helices; each advances by this many pitches a turn. From 1 to 1000. Default: 1.
    pub starts: i64,
    /// The way that a helix or a chiral pattern winds; left also mirrors a drawn tile. Default:
    /// DAUBER_HAND_RIGHT.
    pub hand: Hand,
    /// Width of a cell round the body, or the distance between frames along a helix or a ring. From
    /// 0.1 to 10000 mm. Default: 10.
    pub cell_size: f64,
    /// Cells or frames round the body; auto follows cell_size. From 4 to 10000. DAUBER_AUTO is
    /// auto. Default: auto.
    pub columns: i64,
    /// Cells along each printed band; auto keeps the cell's proportions. From 1 to 10000.
    /// DAUBER_AUTO is auto. Default: auto.
    pub rows: i64,
    /// Angle between the slanted ribs of a honeycomb or re-entrant cell and the ring. From 1 to 55
    /// °. Default: 30.
    pub rib_angle: f64,
    /// Width of a drawn tile's cell, from X = 0; auto takes the drawing's extent. From 0.000001 to
    /// 1000000 mm. DAUBER_AUTO is auto. Default: auto.
    pub tile_width: f64,
    /// Length of a drawn tile's cell, from Y = 0; auto takes the drawing's extent. From 0.000001 to
    /// 1000000 mm. DAUBER_AUTO is auto. Default: auto.
    pub tile_length: f64,
}

/// Fills a `dauber_tiling_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_tiling_settings_init(settings: *mut TilingSettings, struct_size: usize) -> Status {
    let defaults = TilingSettings {
        struct_size,
        pattern: DAUBER_TILING_HELIX,
        pitch: 5.0,
        starts: 1,
        hand: DAUBER_HAND_RIGHT,
        cell_size: 10.0,
        columns: boundary::DAUBER_AUTO,
        rows: boundary::DAUBER_AUTO,
        rib_angle: 30.0,
        tile_width: boundary::DAUBER_AUTO as f64,
        tile_length: boundary::DAUBER_AUTO as f64,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 88, &defaults) })
}

/// How a toolpath is written for a machine.
#[repr(C)]
pub struct ProgramSettings {
    /// The size of this struct, as `dauber_program_settings_init` was told it.
    pub struct_size: usize,
    /// The job's name, for the program's header and its identifiers. Default: "job".
    pub name: *const c_char,
    /// What the program counts for one turn of a rotary axis: a number, circumference, or empty for
    /// the profile's. Default: empty.
    pub units_per_turn: *const c_char,
    /// Lines to run before the work, in place of the profile's; a name in braces is filled in.
    /// Default: empty.
    pub header: *const c_char,
    /// Lines to run after the work, in place of the profile's. Default: empty.
    pub footer: *const c_char,
    /// Which way the nozzle points. Default: DAUBER_NOZZLE_AXIS_TOOLPATH.
    pub nozzle_axis: NozzleAxis,
    /// Whether the nozzle turns to face along the path. Default: DAUBER_NOZZLE_TURN_AUTO.
    pub nozzle_turn: NozzleTurn,
    /// Where the part frame's origin lies in a robot's base frame; auto takes the profile's or
    /// finds one. From -100000 to 100000 mm. DAUBER_AUTO is auto. Default: auto.
    pub placement: [f64; 3],
    /// How far a given placement is turned about Z. From -360 to 360 °. Default: 0.
    pub placement_turn: f64,
    /// The largest radius with which a robot rounds a corner; the tolerance may allow less. From 0
    /// to 1000 mm. Default: 5.
    pub blend: f64,
    /// The most moves in one file; auto takes the profile's budget. From 10 to 1000000000.
    /// DAUBER_AUTO is auto. Default: auto.
    pub part_moves: i64,
    /// Read the program back and compare it with the toolpath. Default: 1 (1 is on, 0 off).
    pub check: i64,
    /// Length of a priming bead that is laid beside the part before the work. From 0 to 100000 mm.
    /// Default: 0.
    pub lead_in: f64,
    /// Where the nozzle starts that bead, in the part frame; auto finds a place beside the part.
    /// From -100000 to 100000 mm. DAUBER_AUTO is auto. Default: auto.
    pub lead_in_start: [f64; 3],
    /// Write only the rest of the job, from this layer, counted from 1. From 1 to 1000000000.
    /// DAUBER_AUTO is auto. Default: auto.
    pub resume_layer: i64,
    /// Write only the rest of the job, from the move on this line of its whole program. From 1 to
    /// 1000000000. DAUBER_AUTO is auto. Default: auto.
    pub resume_line: i64,
    /// Which part of a split program holds resume_line: 2 for program_2. From 1 to 1000000000.
    /// DAUBER_AUTO is auto. Default: auto.
    pub resume_part: i64,
}

/// Fills a `dauber_program_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_program_settings_init(settings: *mut ProgramSettings, struct_size: usize) -> Status {
    let defaults = ProgramSettings {
        struct_size,
        name: c"job".as_ptr(),
        units_per_turn: c"".as_ptr(),
        header: c"".as_ptr(),
        footer: c"".as_ptr(),
        nozzle_axis: DAUBER_NOZZLE_AXIS_TOOLPATH,
        nozzle_turn: DAUBER_NOZZLE_TURN_AUTO,
        placement: [boundary::DAUBER_AUTO as f64; 3],
        placement_turn: 0.0,
        blend: 5.0,
        part_moves: boundary::DAUBER_AUTO,
        check: 1,
        lead_in: 0.0,
        lead_in_start: [boundary::DAUBER_AUTO as f64; 3],
        resume_layer: boundary::DAUBER_AUTO,
        resume_line: boundary::DAUBER_AUTO,
        resume_part: boundary::DAUBER_AUTO,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 112, &defaults) })
}

/// What a program from elsewhere does not say about itself.
#[repr(C)]
pub struct CheckSettings {
    /// The size of this struct, as `dauber_check_settings_init` was told it.
    pub struct_size: usize,
    /// Density of the material; auto takes it from a Dauber header, or reports no mass. From 1 to
    /// 30000 kg/m³. DAUBER_AUTO is auto. Default: auto.
    pub density: f64,
    /// Diameter of the filament; auto takes it from a Dauber header, or else from the profile. From
    /// 0.1 to 1000 mm. DAUBER_AUTO is auto. Default: auto.
    pub filament_diameter: f64,
    /// What the program counts for one turn; auto takes it from a Dauber header, or else from the
    /// profile. From 0.001 to 1000000. DAUBER_AUTO is auto. Default: auto.
    pub units_per_turn: f64,
}

/// Fills a `dauber_check_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_check_settings_init(settings: *mut CheckSettings, struct_size: usize) -> Status {
    let defaults = CheckSettings {
        struct_size,
        density: boundary::DAUBER_AUTO as f64,
        filament_diameter: boundary::DAUBER_AUTO as f64,
        units_per_turn: boundary::DAUBER_AUTO as f64,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 32, &defaults) })
}

/// How a shell is divided.
#[repr(C)]
pub struct DivisionSettings {
    /// The size of this struct, as `dauber_division_settings_init` was told it.
    pub struct_size: usize,
    /// Number of panels: 5 and 9 are the interlocking layouts; auto is as few as fit the bed. From
    /// 1 to 2000. DAUBER_AUTO is auto. Default: auto.
    pub panels: i64,
    /// Greatest length and width of a panel; auto is the bed's. From 1 to 100000 mm. DAUBER_AUTO is
    /// auto. Default: auto.
    pub max_panel: f64,
    /// Width of the joints between panels. From 0 to 1000 mm. Default: 20.
    pub gap: f64,
    /// Radius of the bead's middle at the panel's corners; reduced where the panel has no room.
    /// From 0 to 100000 mm. Default: 150.
    pub fillet_radius: f64,
    /// Width of the bead. From 0.1 to 1000 mm. Default: 50.
    pub bead_width: f64,
    /// Steepest surface that the material stays on; an error above it. From 0 to 90 °. Default: 30.
    pub max_slope: f64,
    /// Width of the straight edge on which a corner stands; auto is two beads, and 0 only rounds
    /// the corner. From 0 to 100000 mm. DAUBER_AUTO is auto. Default: auto.
    pub foot_width: f64,
    /// Where the shell is held. Default: DAUBER_SUPPORTS_AUTO.
    pub supports: Supports,
    /// Given supports: x, y and z of each. Unit: mm. Default: empty.
    pub support_points: *const f64,
    /// How many numbers `support_points` has.
    pub support_points_count: usize,
}

/// Fills a `dauber_division_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_division_settings_init(settings: *mut DivisionSettings, struct_size: usize) -> Status {
    let defaults = DivisionSettings {
        struct_size,
        panels: boundary::DAUBER_AUTO,
        max_panel: boundary::DAUBER_AUTO as f64,
        gap: 20.0,
        fillet_radius: 150.0,
        bead_width: 50.0,
        max_slope: 30.0,
        foot_width: boundary::DAUBER_AUTO as f64,
        supports: DAUBER_SUPPORTS_AUTO,
        support_points: const { &[] }.as_ptr(),
        support_points_count: 0,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 56, &defaults) })
}

/// How a shell's panels hold each other.
#[repr(C)]
pub struct StandingSettings {
    /// The size of this struct, as `dauber_standing_settings_init` was told it.
    pub struct_size: usize,
    /// Coefficient of friction in the joints and under the feet. From 0 to 2. Default: 0.6.
    pub friction: f64,
}

/// Fills a `dauber_standing_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_standing_settings_init(settings: *mut StandingSettings, struct_size: usize) -> Status {
    let defaults = StandingSettings {
        struct_size,
        friction: 0.6,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 16, &defaults) })
}

/// Where the mandrel passes through a solid.
#[repr(C)]
pub struct BoreSettings {
    /// The size of this struct, as `dauber_bore_settings_init` was told it.
    pub struct_size: usize,
    /// Direction of the solid's bore. Default: DAUBER_BORE_AXIS_AUTO.
    pub axis: BoreAxis,
    /// A point on the bore's axis; auto is the origin if that fits, or else the middle of the bore.
    /// From -1000000000000 to 1000000000000 mm. DAUBER_AUTO is auto. Default: auto.
    pub centre: [f64; 3],
}

/// Fills a `dauber_bore_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_bore_settings_init(settings: *mut BoreSettings, struct_size: usize) -> Status {
    let defaults = BoreSettings {
        struct_size,
        axis: DAUBER_BORE_AXIS_AUTO,
        centre: [boundary::DAUBER_AUTO as f64; 3],
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 40, &defaults) })
}

/// The air ducts of an adapter sleeve.
#[repr(C)]
pub struct DuctSettings {
    /// The size of this struct, as `dauber_duct_settings_init` was told it.
    pub struct_size: usize,
    /// Axial air ducts, evenly spaced; 0 is a sleeve with no ducts of any kind. From 0 to 360.
    /// Default: 0.
    pub ducts: i64,
    /// Width of the axial and the ring ducts. From 0.1 to 1000 mm. Default: 4.
    pub duct_width: f64,
    /// Radial height of the ducts, which lie on the inner skin; auto is 2 mm, or what the core
    /// allows. From 0.02 to 1000 mm. DAUBER_AUTO is auto. Default: auto.
    pub duct_height: f64,
    /// Where the air enters. Default: DAUBER_INLET_END.
    pub inlet: Inlet,
    /// Y of the ring duct that the inlet feeds; auto is as near to Y = 0 as its wall allows. From 0
    /// to 10000 mm. DAUBER_AUTO is auto. Default: auto.
    pub inlet_ring: f64,
    /// Y of each ring duct that has outlets; none gives one in the middle. From 0 to 10000 mm.
    /// Default: empty.
    pub outlet_rings: *const f64,
    /// How many numbers `outlet_rings` has.
    pub outlet_rings_count: usize,
    /// Radial outlets on each of those rings, evenly spaced. From 1 to 360. Default: 4.
    pub outlets: i64,
    /// Diameter of an outlet. From 0.1 to 1000 mm. Default: 1.5.
    pub outlet_diameter: f64,
}

/// Fills a `dauber_duct_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_duct_settings_init(settings: *mut DuctSettings, struct_size: usize) -> Status {
    let defaults = DuctSettings {
        struct_size,
        ducts: 0,
        duct_width: 4.0,
        duct_height: boundary::DAUBER_AUTO as f64,
        inlet: DAUBER_INLET_END,
        inlet_ring: boundary::DAUBER_AUTO as f64,
        outlet_rings: const { &[] }.as_ptr(),
        outlet_rings_count: 0,
        outlets: 4,
        outlet_diameter: 1.5,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 80, &defaults) })
}

/// How a picture or closed curves are raised on the outside of a sleeve.
#[repr(C)]
pub struct ReliefSettings {
    /// The size of this struct, as `dauber_relief_settings_init` was told it.
    pub struct_size: usize,
    /// How far black, or the inside of a curve, stands out. Grey stands out less. From 0.01 to 100
    /// mm. Default: 0.8.
    pub relief_height: f64,
    /// Size round the sleeve; auto keeps the proportions, a picture as large as fits and curves as
    /// drawn. From 0.1 to 100000 mm. DAUBER_AUTO is auto. Default: auto.
    pub relief_width: f64,
    /// Size along the sleeve; auto keeps the proportions. From 0.1 to 10000 mm. DAUBER_AUTO is
    /// auto. Default: auto.
    pub relief_length: f64,
    /// Mirror it round the sleeve, so that what the sleeve prints reads right. Default: 1 (1 is on,
    /// 0 off).
    pub relief_mirror: i64,
    /// Raise white, or the outside of the curves, instead. Default: 0 (1 is on, 0 off).
    pub relief_invert: i64,
}

/// Fills a `dauber_relief_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_relief_settings_init(settings: *mut ReliefSettings, struct_size: usize) -> Status {
    let defaults = ReliefSettings {
        struct_size,
        relief_height: 0.8,
        relief_width: boundary::DAUBER_AUTO as f64,
        relief_length: boundary::DAUBER_AUTO as f64,
        relief_mirror: 1,
        relief_invert: 0,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 48, &defaults) })
}

/// How the cylindrical layers of a sleeve or a solid are laid.
#[repr(C)]
pub struct SleeveSettings {
    /// The size of this struct, as `dauber_sleeve_settings_init` was told it.
    pub struct_size: usize,
    /// Diameter of the mandrel that is printed on. From 1 to 5000 mm. Default: 79.
    pub diameter: f64,
    /// Thickness of a layer. From 0.01 to 50 mm. Default: 0.2.
    pub layer_height: f64,
    /// Width of a bead; at least the layer height. From 0.05 to 100 mm. Default: 0.4.
    pub bead_width: f64,
    /// How far neighbouring beads overlap; auto just fills the grooves between them. From 0 to 50
    /// mm. DAUBER_AUTO is auto. Default: auto.
    pub overlap: f64,
    /// Diameter of the filament. From 0.1 to 100 mm. Default: 1.75.
    pub filament_diameter: f64,
    /// Speed of the nozzle over the part while it prints. From 0.01 to 2000 mm/s. Default: 13.4.
    pub speed: f64,
    /// Speed of the nozzle with the flow off. From 0.01 to 2000 mm/s. Default: 25.
    pub travel_speed: f64,
    /// Beads along every outline. They close the end faces and wall the ducts. From 0 to 20.
    /// Default: 2.
    pub perimeters: i64,
    /// Thickness of the solid skin on the inside; auto is 0.8 mm, or less in a thin wall. From 0 to
    /// 1000 mm. DAUBER_AUTO is auto. Default: auto.
    pub bottom_thickness: f64,
    /// Thickness of the solid skin on the outside; auto is 0.8 mm, or less in a thin wall. From 0
    /// to 1000 mm. DAUBER_AUTO is auto. Default: auto.
    pub top_thickness: f64,
    /// Angles of the solid lines, layer after layer: 0 runs round the mandrel and 90 along it. From
    /// -180 to 180 °. Default: 0, 45, 90, 135.
    pub skin_angles: *const f64,
    /// How many numbers `skin_angles` has.
    pub skin_angles_count: usize,
    /// Lay solid layers as one continuous helix, in place of the skin angles. Default: 0 (1 is on,
    /// 0 off).
    pub helix: i64,
    /// Share of the core between the skins that the ribs fill; 100 is solid. From 0 to 100 %.
    /// Default: 25.
    pub infill: f64,
    /// Width of a rib of the infill; auto is one bead. From 0.05 to 1000 mm. DAUBER_AUTO is auto.
    /// Default: auto.
    pub infill_width: f64,
    /// Distance from the middle of one rib to the next, in place of the infill's share. From 0.05
    /// to 10000 mm. DAUBER_AUTO is auto. Default: auto.
    pub infill_spacing: f64,
    /// Angles of the ribs, layer after layer. From -180 to 180 °. Default: 45.
    pub infill_angles: *const f64,
    /// How many numbers `infill_angles` has.
    pub infill_angles_count: usize,
    /// Longest span that a bead can bridge. From 0.1 to 10000 mm. Default: 10.
    pub max_bridge: f64,
    /// How far a perimeter may stray from the true outline. From 0.001 to 1 mm. Default: 0.02.
    pub tolerance: f64,
    /// Density of the material. From 1 to 30000 kg/m³. Default: 1240.
    pub density: f64,
}

/// Fills a `dauber_sleeve_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_sleeve_settings_init(settings: *mut SleeveSettings, struct_size: usize) -> Status {
    let defaults = SleeveSettings {
        struct_size,
        diameter: 79.0,
        layer_height: 0.2,
        bead_width: 0.4,
        overlap: boundary::DAUBER_AUTO as f64,
        filament_diameter: 1.75,
        speed: 13.4,
        travel_speed: 25.0,
        perimeters: 2,
        bottom_thickness: boundary::DAUBER_AUTO as f64,
        top_thickness: boundary::DAUBER_AUTO as f64,
        skin_angles: const { &[0.0, 45.0, 90.0, 135.0] }.as_ptr(),
        skin_angles_count: 4,
        helix: 0,
        infill: 25.0,
        infill_width: boundary::DAUBER_AUTO as f64,
        infill_spacing: boundary::DAUBER_AUTO as f64,
        infill_angles: const { &[45.0] }.as_ptr(),
        infill_angles_count: 1,
        max_bridge: 10.0,
        tolerance: 0.02,
        density: 1240.0,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 176, &defaults) })
}

/// The size of a sleeve.
#[repr(C)]
pub struct WallSettings {
    /// The size of this struct, as `dauber_wall_settings_init` was told it.
    pub struct_size: usize,
    /// Length of the sleeve, from Y = 0. From 0.1 to 10000 mm. Default: 100.
    pub length: f64,
    /// Thickness of its wall. From 0.01 to 1000 mm. Default: 4.
    pub thickness: f64,
}

/// Fills a `dauber_wall_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_wall_settings_init(settings: *mut WallSettings, struct_size: usize) -> Status {
    let defaults = WallSettings {
        struct_size,
        length: 100.0,
        thickness: 4.0,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 24, &defaults) })
}

/// How a plan is hung.
#[repr(C)]
pub struct HangSettings {
    /// The size of this struct, as `dauber_hang_settings_init` was told it.
    pub struct_size: usize,
    /// Greatest slope of the hung shell, unless its rise is set. From 0.1 to 80 °. Default: 30.
    pub shell_slope: f64,
    /// Height of the hung shell over its lowest support; auto follows from the slope. From 0.001 to
    /// 1000000 mm. DAUBER_AUTO is auto. Default: auto.
    pub rise: f64,
    /// Where the shell is held. Default: DAUBER_SUPPORTS_AUTO.
    pub supports: Supports,
    /// Given supports: x, y and z of each. Unit: mm. Default: empty.
    pub support_points: *const f64,
    /// How many numbers `support_points` has.
    pub support_points_count: usize,
    /// Length of the hung mesh's edges; auto is a sixtieth of the plan's side. From 0.001 to
    /// 1000000 mm. DAUBER_AUTO is auto. Default: auto.
    pub mesh_size: f64,
}

/// Fills a `dauber_hang_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_hang_settings_init(settings: *mut HangSettings, struct_size: usize) -> Status {
    let defaults = HangSettings {
        struct_size,
        shell_slope: 30.0,
        rise: boundary::DAUBER_AUTO as f64,
        supports: DAUBER_SUPPORTS_AUTO,
        support_points: const { &[] }.as_ptr(),
        support_points_count: 0,
        mesh_size: boundary::DAUBER_AUTO as f64,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 56, &defaults) })
}

/// The nozzle, the layers and the limits of printing on a surface.
#[repr(C)]
pub struct PathSettings {
    /// The size of this struct, as `dauber_path_settings_init` was told it.
    pub struct_size: usize,
    /// Number of layers. From 1 to 10000. Default: 3.
    pub layers: i64,
    /// Height of one layer. From 0.01 to 500 mm. Default: 10.
    pub layer_height: f64,
    /// Width of the bead. From 0.1 to 1000 mm. Default: 50.
    pub bead_width: f64,
    /// Clearance between the nozzle's face and what lies below it. From 0 to 1000 mm. Default: 20.
    pub standoff: f64,
    /// Speed while printing. From 0.01 to 5000 mm/s. Default: 100.
    pub speed: f64,
    /// Shape of the nozzle's face. Default: DAUBER_NOZZLE_ROUND.
    pub nozzle: Nozzle,
    /// Outer diameter of a round nozzle. From 0.1 to 1000 mm. Default: 50.
    pub nozzle_diameter: f64,
    /// Outer size of a rectangular nozzle across the path. From 0.1 to 1000 mm. Default: 50.
    pub nozzle_width: f64,
    /// Outer size of a rectangular nozzle along the path. From 0.1 to 1000 mm. Default: 10.
    pub nozzle_length: f64,
    /// How far the path and the clearance may stray. From 0.001 to 10 mm. Default: 0.1.
    pub tolerance: f64,
    /// Whether each place is lifted by what it needs, or all by one amount. Default:
    /// DAUBER_LIFT_LOCAL.
    pub lift: Lift,
    /// Where a closed curve starts and changes layer, as a share of its length. From 0 to 1.
    /// Default: 0.
    pub seam: f64,
    /// Length before the seam over which the nozzle climbs to the next layer; 0 goes straight up.
    /// From 0 to 100000 mm. Default: 0.
    pub ramp: f64,
    /// Speed with the flow off. From 0.01 to 5000 mm/s. Default: 200.
    pub travel_speed: f64,
    /// How far travel stays above the highest printing move or the surface. From 0.1 to 5000 mm.
    /// Default: 50.
    pub travel_height: f64,
    /// Steepest surface that the material stays on; an error above it. From 0 to 90 °. Default: 30.
    pub max_slope: f64,
    /// Least turning radius on the flat; a warning below it. From 0 to 100000 mm. Default: 100.
    pub min_radius_flat: f64,
    /// Least turning radius on an incline; a warning below it. From 0 to 100000 mm. Default: 150.
    pub min_radius_inclined: f64,
    /// Slope up to which a surface or a path counts as flat. From 0 to 90 °. Default: 5.
    pub flat_slope: f64,
    /// Density of the mix. From 1 to 30000 kg/m³. Default: 2300.
    pub density: f64,
    /// Shear stress that the wet mix bears; a warning above it. From 0 to 1000000000 Pa. Default:
    /// 413.
    pub max_shear_stress: f64,
    /// Least gap between the nozzle and a bead already laid; negative lets it plough that deep.
    /// From -10000 to 1000 mm. Default: 0.
    pub min_bead_gap: f64,
    /// Stop the flow over an earlier bead of the same layer, so that crossings do not heap up.
    /// Default: 0 (1 is on, 0 off).
    pub spare_crossings: i64,
    /// Which way the nozzle points. With normal, the stand-off and the layers are along the normal
    /// too. Default: DAUBER_NOZZLE_AXIS_TOOLPATH.
    pub nozzle_axis: NozzleAxis,
    /// What is done where the path must turn tighter than the least radius. Default:
    /// DAUBER_TIGHT_TURNS_AUTO.
    pub tight_turns: TightTurns,
    /// The narrowest that the bead is made, in turns and where a fill is crowded. From 10 to 100 %.
    /// Default: 50.
    pub narrowest_bead: f64,
    /// The widest that the bead is made, to close the gaps of a fill. From 100 to 300 %. Default:
    /// 150.
    pub widest_bead: f64,
    /// How far from the upright the wet side of a shell's panel may lean, so that its joints keep
    /// their gap. From 0 to 80 °. Default: 40.
    pub max_overhang: f64,
}

/// Fills a `dauber_path_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_path_settings_init(settings: *mut PathSettings, struct_size: usize) -> Status {
    let defaults = PathSettings {
        struct_size,
        layers: 3,
        layer_height: 10.0,
        bead_width: 50.0,
        standoff: 20.0,
        speed: 100.0,
        nozzle: DAUBER_NOZZLE_ROUND,
        nozzle_diameter: 50.0,
        nozzle_width: 50.0,
        nozzle_length: 10.0,
        tolerance: 0.1,
        lift: DAUBER_LIFT_LOCAL,
        seam: 0.0,
        ramp: 0.0,
        travel_speed: 200.0,
        travel_height: 50.0,
        max_slope: 30.0,
        min_radius_flat: 100.0,
        min_radius_inclined: 150.0,
        flat_slope: 5.0,
        density: 2300.0,
        max_shear_stress: 413.0,
        min_bead_gap: 0.0,
        spare_crossings: 0,
        nozzle_axis: DAUBER_NOZZLE_AXIS_TOOLPATH,
        tight_turns: DAUBER_TIGHT_TURNS_AUTO,
        narrowest_bead: 50.0,
        widest_bead: 150.0,
        max_overhang: 40.0,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 192, &defaults) })
}

/// What holds along a whole toolpath.
#[repr(C)]
pub struct Process {
    /// The size of this struct, as `dauber_process_init` was told it.
    pub struct_size: usize,
    /// Width of the bead. From 0.001 to 1000 mm. Default: 50.
    pub bead_width: f64,
    /// Height of the bead. From 0.001 to 1000 mm. Default: 10.
    pub bead_height: f64,
    /// How far below the tip the bead's underside lies. From 0 to 1000 mm. Default: 20.
    pub standoff: f64,
    /// How far the machine may stray from the path. From 0.0001 to 100 mm. Default: 0.1.
    pub tolerance: f64,
    /// Density of the material. From 1 to 30000 kg/m³. Default: 2300.
    pub density: f64,
    /// Z, or the radius round Y, at which the tip clears everything; auto is just above the path.
    /// Unit: mm. DAUBER_AUTO is auto. Default: auto.
    pub safe_height: f64,
    /// Diameter of the filament; auto leaves it to the machine. From 0.1 to 100 mm. DAUBER_AUTO is
    /// auto. Default: auto.
    pub filament_diameter: f64,
    /// Whether the nozzle is not round, and so must turn to the path's heading. Default: 0 (1 is
    /// on, 0 off).
    pub turning_nozzle: i64,
    /// Whether the path was measured into its place, so that none is searched for before a robot.
    /// Default: 0 (1 is on, 0 off).
    pub registered: i64,
    /// Whether a pump that cannot follow the bead's changes makes them through the speed. Default:
    /// 0 (1 is on, 0 off).
    pub paced_by_pump: i64,
    /// Whether the nozzle is known to be round, so that a gantry need not turn it. Default: 0 (1 is
    /// on, 0 off).
    pub round_nozzle: i64,
}

/// Fills a `dauber_process` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_process_init(settings: *mut Process, struct_size: usize) -> Status {
    let defaults = Process {
        struct_size,
        bead_width: 50.0,
        bead_height: 10.0,
        standoff: 20.0,
        tolerance: 0.1,
        density: 2300.0,
        safe_height: boundary::DAUBER_AUTO as f64,
        filament_diameter: boundary::DAUBER_AUTO as f64,
        turning_nozzle: 0,
        registered: 0,
        paced_by_pump: 0,
        round_nozzle: 0,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 80, &defaults) })
}

/// The axis that a path winds round, and how the path is printed.
#[repr(C)]
pub struct UnwrapSettings {
    /// The size of this struct, as `dauber_unwrap_settings_init` was told it.
    pub struct_size: usize,
    /// A point on the axis; axial positions are measured from it. Unit: mm. Default: 0, 0, 0.
    pub axis_point: [f64; 3],
    /// The direction of the axis. Default: 0, 1, 0.
    pub axis_direction: [f64; 3],
    /// Speed of the nozzle over the surface. From 0.001 to 10000 mm/s. Default: 13.333333333333334.
    pub speed: f64,
    /// What the rotary axis counts for one turn: 360 for degrees. From 0.001 to 1000000. Default:
    /// 48.004.
    pub units_per_turn: f64,
    /// Divide segments so that the nozzle keeps to their straight lines instead of sweeping round
    /// the axis. Default: 0 (1 is on, 0 off).
    pub keep_straight: i64,
    /// How far the nozzle may stray from the path. From 0.0001 to 100 mm. Default: 0.02.
    pub tolerance: f64,
    /// Width of the bead. From 0.001 to 1000 mm. Default: 0.8.
    pub bead_width: f64,
    /// Height of the bead. From 0.001 to 1000 mm. Default: 0.25.
    pub layer_height: f64,
    /// How far travel between curves stays outside the whole path. From 0.01 to 1000 mm. Default:
    /// 1.
    pub travel_lift: f64,
}

/// Fills a `dauber_unwrap_settings` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_unwrap_settings_init(settings: *mut UnwrapSettings, struct_size: usize) -> Status {
    let defaults = UnwrapSettings {
        struct_size,
        axis_point: [0.0, 0.0, 0.0],
        axis_direction: [0.0, 1.0, 0.0],
        speed: 13.333333333333334,
        units_per_turn: 48.004,
        keep_straight: 0,
        tolerance: 0.02,
        bead_width: 0.8,
        layer_height: 0.25,
        travel_lift: 1.0,
    };
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe { boundary::settings::init(settings, struct_size, 112, &defaults) })
}

/// Makes curves, each from as many of the `points` as its entry in `lengths` says. One that ends
/// where it starts is closed.
///
/// `points`: x, y and z for each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_curves_new(
    points: *const f64,
    points_count: usize,
    lengths: *const u32,
    lengths_count: usize,
    out_curves: *mut *mut Curves,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let points = take::array(points.cast(), points_count, "points")?;
        let lengths = take::array(lengths.cast(), lengths_count, "lengths")?;
        take::required(out_curves, "out_curves")?;
        let result = ffi::curves::curves_new(points, lengths)?;
        give::put(out_curves, || give::handle(Curves(result)));
        Ok(())
    })
}

/// How many curves there are.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_curves_count(
    curves: *const Curves,
    out_value: *mut usize,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let curves = &take::handle(curves, "curves")?.0;
        take::required(out_value, "out_value")?;
        let result = ffi::curves::curves_count(curves);
        give::put(out_value, || result);
        Ok(())
    })
}

/// The points of every curve.
///
/// `out_points`: The points of every curve, one curve after another. A closed one ends with its
/// first again (x, y and z for each).
/// `out_lengths`: How many points each curve has.
/// Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_curves_points(
    curves: *const Curves,
    out_points: *mut *mut Numbers,
    out_lengths: *mut *mut Indices,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let curves = &take::handle(curves, "curves")?.0;
        take::aligned(out_points, "out_points")?;
        take::aligned(out_lengths, "out_lengths")?;
        let result = ffi::curves::curves_points(curves);
        give::put(out_points, || give::numbers(&result.points));
        give::put(out_lengths, || give::indices(&result.lengths));
        Ok(())
    })
}

/// The text that travels with all the curves; empty if they differ in it. A pattern says there how
/// it was drawn, so a host that keeps its own copy of the points keeps this beside them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_curves_label(
    curves: *const Curves,
    out_text: *mut *mut Bytes,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let curves = &take::handle(curves, "curves")?.0;
        take::required(out_text, "out_text")?;
        let result = ffi::curves::curves_label(curves);
        give::put(out_text, || give::bytes(result));
        Ok(())
    })
}

/// The label of each curve, for curves that come from several places.
///
/// `out_text`: one on each line.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_curves_labels(
    curves: *const Curves,
    out_text: *mut *mut Bytes,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let curves = &take::handle(curves, "curves")?.0;
        take::required(out_text, "out_text")?;
        let result = ffi::curves::curves_labels(curves);
        give::put(out_text, || give::bytes(result.join("\n")));
        Ok(())
    })
}

/// The same curves, each with its line of these `labels`. Those that are left over get none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_curves_with_labels(
    curves: *const Curves,
    labels: *const c_char,
    out_curves: *mut *mut Curves,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let curves = &take::handle(curves, "curves")?.0;
        let labels = take::text(labels, "labels")?;
        take::required(out_curves, "out_curves")?;
        let result = ffi::curves::curves_with_labels(curves, labels)?;
        give::put(out_curves, || give::handle(Curves(result)));
        Ok(())
    })
}

/// The same curves with this label.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_curves_with_label(
    curves: *const Curves,
    label: *const c_char,
    out_curves: *mut *mut Curves,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let curves = &take::handle(curves, "curves")?.0;
        let label = take::text(label, "label")?;
        take::required(out_curves, "out_curves")?;
        let result = ffi::curves::curves_with_label(curves, label);
        give::put(out_curves, || give::handle(Curves(result)));
        Ok(())
    })
}

/// Any number of polylines, in order.
pub struct Curves(pub(super) ffi::curves::Curves);

/// Frees a `dauber_curves`. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_curves_free(curves: *mut Curves) {
    // SAFETY: the caller keeps the header's rules.
    unsafe { give::free(curves) }
}

/// Reads a 3DM, STL, OBJ, PLY, OFF, 3MF, DXF, SVG or E57 file, or a table of points or heights.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_model_read(
    path: *const c_char,
    settings: *const ImportSettings,
    context: *const boundary::context::Context,
    out_model: *mut *mut Model,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let path = std::path::Path::new(take::text(path, "path")?);
        let settings = boundary::settings::read(settings.cast(), 32, "settings")?;
        let context = boundary::context::read(context)?;
        take::required(out_model, "out_model")?;
        let result = ffi::files::model_read(path, &settings, &context)?;
        give::put(out_model, || give::handle(Model(result)));
        Ok(())
    })
}

/// Reads the content of such a file. Its `name` leads messages, and its extension helps to tell the
/// format.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_model_parse(
    content: *const c_char,
    content_count: usize,
    name: *const c_char,
    settings: *const ImportSettings,
    context: *const boundary::context::Context,
    out_model: *mut *mut Model,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let content = take::array(content.cast(), content_count, "content")?;
        let name = take::text(name, "name")?;
        let settings = boundary::settings::read(settings.cast(), 32, "settings")?;
        let context = boundary::context::read(context)?;
        take::required(out_model, "out_model")?;
        let result = ffi::files::model_parse(content, name, &settings, &context)?;
        give::put(out_model, || give::handle(Model(result)));
        Ok(())
    })
}

/// Reads the content of a second file that was drawn in the same frame, and scales and turns it
/// alike.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_model_parse_beside(
    model: *const Model,
    content: *const c_char,
    content_count: usize,
    name: *const c_char,
    context: *const boundary::context::Context,
    out_model: *mut *mut Model,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let model = &take::handle(model, "model")?.0;
        let content = take::array(content.cast(), content_count, "content")?;
        let name = take::text(name, "name")?;
        let context = boundary::context::read(context)?;
        take::required(out_model, "out_model")?;
        let result = ffi::files::model_parse_beside(model, content, name, &context)?;
        give::put(out_model, || give::handle(Model(result)));
        Ok(())
    })
}

/// Reads the layers or objects with these names from the content of a second file, or of the same
/// one, and scales and turns them alike.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_model_parse_selected_beside(
    model: *const Model,
    content: *const c_char,
    content_count: usize,
    name: *const c_char,
    select: *const c_char,
    context: *const boundary::context::Context,
    out_model: *mut *mut Model,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let model = &take::handle(model, "model")?.0;
        let content = take::array(content.cast(), content_count, "content")?;
        let name = take::text(name, "name")?;
        let select = take::text(select, "select")?;
        let context = boundary::context::read(context)?;
        take::required(out_model, "out_model")?;
        let result = ffi::files::model_parse_selected_beside(model, content, name, select, &context)?;
        give::put(out_model, || give::handle(Model(result)));
        Ok(())
    })
}

/// The names of the layers, objects and blocks in the whole file that `select` can choose.
///
/// `out_text`: one on each line.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_model_names(
    model: *const Model,
    out_text: *mut *mut Bytes,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let model = &take::handle(model, "model")?.0;
        take::required(out_text, "out_text")?;
        let result = ffi::files::model_names(model);
        give::put(out_text, || give::bytes(result.join("\n")));
        Ok(())
    })
}

/// Whether its faces are one face of a CAD file, which its surface then is exactly.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_model_is_exact(
    model: *const Model,
    out_value: *mut i32,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let model = &take::handle(model, "model")?.0;
        take::required(out_value, "out_value")?;
        let result = ffi::files::model_is_exact(model);
        give::put(out_value, || result.into());
        Ok(())
    })
}

/// The surface to print on: a CAD file's one face exactly, or the mesh repaired, or a fit to the
/// points.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_model_surface(
    model: *const Model,
    settings: *const FitSettings,
    context: *const boundary::context::Context,
    out_surface: *mut *mut Surface,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let model = &take::handle(model, "model")?.0;
        let settings = boundary::settings::read(settings.cast(), 64, "settings")?;
        let context = boundary::context::read(context)?;
        take::required(out_surface, "out_surface")?;
        let result = ffi::files::model_surface(model, &settings, &context)?;
        give::put(out_surface, || give::handle(Surface(result)));
        Ok(())
    })
}

/// `mesh`, `points` or `curves`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_model_kind(
    model: *const Model,
    out_text: *mut *mut Bytes,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let model = &take::handle(model, "model")?.0;
        take::required(out_text, "out_text")?;
        let result = ffi::files::model_kind(model);
        give::put(out_text, || give::bytes(result));
        Ok(())
    })
}

/// The mesh. Fails if the file has no faces.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_model_mesh(
    model: *const Model,
    out_mesh: *mut *mut Mesh,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let model = &take::handle(model, "model")?.0;
        take::required(out_mesh, "out_mesh")?;
        let result = ffi::files::model_mesh(model)?;
        give::put(out_mesh, || give::handle(Mesh(result)));
        Ok(())
    })
}

/// The curves; a table of points is one, unless it marks several. Fails if the file has only a
/// mesh.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_model_curves(
    model: *const Model,
    out_curves: *mut *mut Curves,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let model = &take::handle(model, "model")?.0;
        take::required(out_curves, "out_curves")?;
        let result = ffi::files::model_curves(model)?;
        give::put(out_curves, || give::handle(Curves(result)));
        Ok(())
    })
}

/// The points, the mesh's vertices, or the distinct points of the curves.
///
/// `out_values`: x, y and z for each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_model_points(
    model: *const Model,
    out_values: *mut *mut Numbers,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let model = &take::handle(model, "model")?.0;
        take::required(out_values, "out_values")?;
        let result = ffi::files::model_points(model);
        give::put(out_values, || give::numbers(&result));
        Ok(())
    })
}

/// The columns and rows of a height matrix, or of points in grid order.
///
/// `out_columns`: The points in a row; 0 if they form no grid.
/// `out_rows`: The number of rows; 0 if they form no grid.
/// Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_model_grid_size(
    model: *const Model,
    out_columns: *mut usize,
    out_rows: *mut usize,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let model = &take::handle(model, "model")?.0;
        take::aligned(out_columns, "out_columns")?;
        take::aligned(out_rows, "out_rows")?;
        let result = ffi::files::model_grid_size(model);
        give::put(out_columns, || result.columns);
        give::put(out_rows, || result.rows);
        Ok(())
    })
}

/// The box round what the file holds.
///
/// `out_least`: The corner with the least coordinates (x, y and z).
/// `out_most`: The corner with the greatest coordinates (x, y and z).
/// Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_model_bounds(
    model: *const Model,
    out_least: *mut f64,
    out_most: *mut f64,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let model = &take::handle(model, "model")?.0;
        take::aligned(out_least, "out_least")?;
        take::aligned(out_most, "out_most")?;
        let result = ffi::files::model_bounds(model);
        give::put(out_least.cast(), || result.least);
        give::put(out_most.cast(), || result.most);
        Ok(())
    })
}

/// How the file was understood, and hints about its unit and its up axis.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_model_report(
    model: *const Model,
    out_report: *mut *mut Report,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let model = &take::handle(model, "model")?.0;
        take::required(out_report, "out_report")?;
        let result = ffi::files::model_report(model);
        give::put(out_report, || give::handle(Report(result.to_owned())));
        Ok(())
    })
}

/// Welds seams, drops collapsed and doubled triangles, stitches cracks, fills small holes and winds
/// the mesh outward. Real openings, cavities and separate parts are kept.
///
/// `out_mesh`: The mended mesh; the same mesh if it was clean.
/// `out_report`: What was changed, and where.
/// Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mesh_repair(
    mesh: *const Mesh,
    context: *const boundary::context::Context,
    out_mesh: *mut *mut Mesh,
    out_report: *mut *mut Report,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mesh = &take::handle(mesh, "mesh")?.0;
        let context = boundary::context::read(context)?;
        take::aligned(out_mesh, "out_mesh")?;
        take::aligned(out_report, "out_report")?;
        let result = ffi::files::mesh_repair(mesh, &context)?;
        give::put(out_mesh, || give::handle(Mesh(result.mesh)));
        give::put(out_report, || give::handle(Report(result.report)));
        Ok(())
    })
}

/// The mesh as the content of a binary STL file.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mesh_to_stl(
    mesh: *const Mesh,
    out_bytes: *mut *mut Bytes,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mesh = &take::handle(mesh, "mesh")?.0;
        take::required(out_bytes, "out_bytes")?;
        let result = ffi::files::mesh_to_stl(mesh);
        give::put(out_bytes, || give::bytes(result));
        Ok(())
    })
}

/// What a geometry file holds, in millimetres with Z up.
pub struct Model(pub(super) ffi::files::Model);

/// Frees a `dauber_model`. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_model_free(model: *mut Model) {
    // SAFETY: the caller keeps the header's rules.
    unsafe { give::free(model) }
}

/// Prints curves where they are, with no mould under them. Each list is empty, or has one entry for
/// all, one for each curve, or one for each point of every curve: `speeds`, and the bead's `widths`
/// and `heights`, stand in for the settings, and `axes` and `facings` are the Z and the X of the
/// nozzle's planes. A nozzle that would strike an earlier bead is an error in the report.
///
/// `axes`: x, y and z for each.
/// `facings`: x, y and z for each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_print_curves(
    curves: *const Curves,
    speeds: *const f64,
    speeds_count: usize,
    widths: *const f64,
    widths_count: usize,
    heights: *const f64,
    heights_count: usize,
    axes: *const f64,
    axes_count: usize,
    facings: *const f64,
    facings_count: usize,
    settings: *const CurveSettings,
    travel: *const TravelSettings,
    context: *const boundary::context::Context,
    out_toolpath: *mut *mut Toolpath,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let curves = &take::handle(curves, "curves")?.0;
        let speeds = take::array(speeds.cast(), speeds_count, "speeds")?;
        let widths = take::array(widths.cast(), widths_count, "widths")?;
        let heights = take::array(heights.cast(), heights_count, "heights")?;
        let axes = take::array(axes.cast(), axes_count, "axes")?;
        let facings = take::array(facings.cast(), facings_count, "facings")?;
        let settings = boundary::settings::read(settings.cast(), 80, "settings")?;
        let travel = boundary::settings::read(travel.cast(), 32, "travel")?;
        let context = boundary::context::read(context)?;
        take::required(out_toolpath, "out_toolpath")?;
        let result = ffi::freeform::print_curves(curves, speeds, widths, heights, axes, facings, &settings, &travel, &context)?;
        give::put(out_toolpath, || give::handle(Toolpath(result)));
        Ok(())
    })
}

/// Prints toolpaths one after another, with travel between them that clears all that is laid so
/// far. A nozzle that would strike what an earlier one laid is an error in the report.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_toolpath_join(
    parts: *const *const Toolpath,
    parts_count: usize,
    settings: *const TravelSettings,
    context: *const boundary::context::Context,
    out_toolpath: *mut *mut Toolpath,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let parts = take::array(parts, parts_count, "parts")?.iter().map(|&it| take::handle(it, "parts").map(|it| &it.0)).collect::<Result<Vec<_>, _>>()?;
        let settings = boundary::settings::read(settings.cast(), 32, "settings")?;
        let context = boundary::context::read(context)?;
        take::required(out_toolpath, "out_toolpath")?;
        let result = ffi::freeform::toolpath_join(&parts, &settings, &context)?;
        give::put(out_toolpath, || give::handle(Toolpath(result)));
        Ok(())
    })
}

/// The same toolpath moved, turned or mirrored by a 4×4 `matrix`, given row by row. It cannot be
/// scaled.
///
/// `matrix`: 16 numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_toolpath_transform(
    toolpath: *const Toolpath,
    matrix: *const f64,
    out_toolpath: *mut *mut Toolpath,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let toolpath = &take::handle(toolpath, "toolpath")?.0;
        let matrix = *take::one(matrix.cast(), "matrix")?;
        take::required(out_toolpath, "out_toolpath")?;
        let result = ffi::freeform::toolpath_transform(toolpath, matrix)?;
        give::put(out_toolpath, || give::handle(Toolpath(result)));
        Ok(())
    })
}

/// The same toolpath with its frame on a plane of the machine's. A robot prints it there, in its
/// profile's work frame or else its base frame, and looks for no other place.
///
/// `origin`: x, y and z.
/// `x_axis`: x, y and z.
/// `y_axis`: x, y and z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_toolpath_place(
    toolpath: *const Toolpath,
    origin: *const f64,
    x_axis: *const f64,
    y_axis: *const f64,
    out_toolpath: *mut *mut Toolpath,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let toolpath = &take::handle(toolpath, "toolpath")?.0;
        let origin = *take::one(origin.cast(), "origin")?;
        let x_axis = *take::one(x_axis.cast(), "x_axis")?;
        let y_axis = *take::one(y_axis.cast(), "y_axis")?;
        take::required(out_toolpath, "out_toolpath")?;
        let result = ffi::freeform::toolpath_place(toolpath, origin, x_axis, y_axis)?;
        give::put(out_toolpath, || give::handle(Toolpath(result)));
        Ok(())
    })
}

/// The shortest line on the surface from each start to the end of the same number. The points are
/// first pulled onto the surface.
///
/// `starts`: x, y and z for each.
/// `ends`: x, y and z for each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_surface_geodesics(
    surface: *const Surface,
    starts: *const f64,
    starts_count: usize,
    ends: *const f64,
    ends_count: usize,
    settings: *const GeodesicSettings,
    context: *const boundary::context::Context,
    out_curves: *mut *mut Curves,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let surface = &take::handle(surface, "surface")?.0;
        let starts = take::array(starts.cast(), starts_count, "starts")?;
        let ends = take::array(ends.cast(), ends_count, "ends")?;
        let settings = boundary::settings::read(settings.cast(), 24, "settings")?;
        let context = boundary::context::read(context)?;
        take::required(out_curves, "out_curves")?;
        let result = ffi::geodesic::surface_geodesics(surface, starts, ends, &settings, &context)?;
        give::put(out_curves, || give::handle(Curves(result)));
        Ok(())
    })
}

/// Runs a job given as JSON, whose relative paths start from `folder`. Nothing is saved yet. A job
/// that a check refuses still has an outcome, whose report says where and why.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_run_job(
    json: *const c_char,
    folder: *const c_char,
    context: *const boundary::context::Context,
    out_outcome: *mut *mut Outcome,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let json = take::text(json, "json")?;
        let folder = std::path::Path::new(take::text(folder, "folder")?);
        let context = boundary::context::read(context)?;
        take::required(out_outcome, "out_outcome")?;
        let result = ffi::job::run_job(json, folder, &context)?;
        give::put(out_outcome, || give::handle(Outcome(result)));
        Ok(())
    })
}

/// Runs a job file. Nothing is saved yet.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_run_job_file(
    path: *const c_char,
    context: *const boundary::context::Context,
    out_outcome: *mut *mut Outcome,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let path = std::path::Path::new(take::text(path, "path")?);
        let context = boundary::context::read(context)?;
        take::required(out_outcome, "out_outcome")?;
        let result = ffi::job::run_job_file(path, &context)?;
        give::put(out_outcome, || give::handle(Outcome(result)));
        Ok(())
    })
}

/// The findings and figures of the whole job.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_outcome_report(
    outcome: *const Outcome,
    out_report: *mut *mut Report,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let outcome = &take::handle(outcome, "outcome")?.0;
        take::required(out_report, "out_report")?;
        let result = ffi::job::outcome_report(outcome);
        give::put(out_report, || give::handle(Report(result.to_owned())));
        Ok(())
    })
}

/// The name of every file, with `/` after the folder of a part.
///
/// `out_text`: one on each line.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_outcome_file_names(
    outcome: *const Outcome,
    out_text: *mut *mut Bytes,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let outcome = &take::handle(outcome, "outcome")?.0;
        take::required(out_text, "out_text")?;
        let result = ffi::job::outcome_file_names(outcome);
        give::put(out_text, || give::bytes(result.join("\n")));
        Ok(())
    })
}

/// The content of one file.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_outcome_file(
    outcome: *const Outcome,
    name: *const c_char,
    out_bytes: *mut *mut Bytes,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let outcome = &take::handle(outcome, "outcome")?.0;
        let name = take::text(name, "name")?;
        take::required(out_bytes, "out_bytes")?;
        let result = ffi::job::outcome_file(outcome, name)?;
        give::put(out_bytes, || give::bytes(result));
        Ok(())
    })
}

/// Writes every file into a folder, whole or not at all. A refused job is saved too, without its
/// program: ask its report first. An earlier program that this job does not replace is renamed
/// `earlier-….old`, and a file of the user's that is in the way `kept-N-…`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_outcome_save(
    outcome: *const Outcome,
    folder: *const c_char,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let outcome = &take::handle(outcome, "outcome")?.0;
        let folder = std::path::Path::new(take::text(folder, "folder")?);
        ffi::job::outcome_save(outcome, folder)?;
        Ok(())
    })
}

/// Saves in the same way, and gives a `file-kept` warning for each file of the user's that was
/// renamed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_outcome_save_with_report(
    outcome: *const Outcome,
    folder: *const c_char,
    out_report: *mut *mut Report,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let outcome = &take::handle(outcome, "outcome")?.0;
        let folder = std::path::Path::new(take::text(folder, "folder")?);
        take::required(out_report, "out_report")?;
        let result = ffi::job::outcome_save_with_report(outcome, folder)?;
        give::put(out_report, || give::handle(Report(result)));
        Ok(())
    })
}

/// Writes one file, such as a preview, whole or not at all. What is in its way is renamed
/// `kept-N-…`, with a `file-kept` warning, unless Dauber wrote that and it is unchanged since.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_save_file(
    path: *const c_char,
    content: *const c_char,
    content_count: usize,
    out_report: *mut *mut Report,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let path = std::path::Path::new(take::text(path, "path")?);
        let content = take::array(content.cast(), content_count, "content")?;
        take::required(out_report, "out_report")?;
        let result = ffi::job::save_file(path, content)?;
        give::put(out_report, || give::handle(Report(result)));
        Ok(())
    })
}

/// What a job made: its report and the files of its output folder.
pub struct Outcome(pub(super) ffi::job::Outcome);

/// Frees a `dauber_outcome`. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_outcome_free(outcome: *mut Outcome) {
    // SAFETY: the caller keeps the header's rules.
    unsafe { give::free(outcome) }
}

/// The same toolpath, with what it lays compared with a design at these limits: cover, void, heap
/// and longest span. The design is its own, or that of the toolpath `designed` from which it was
/// edited. Every workflow has made this check at the default limits, and this one replaces it.
///
/// `designed`: may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_toolpath_check_part(
    toolpath: *const Toolpath,
    designed: *const Toolpath,
    settings: *const PartSettings,
    context: *const boundary::context::Context,
    out_toolpath: *mut *mut Toolpath,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let toolpath = &take::handle(toolpath, "toolpath")?.0;
        let designed = take::optional(designed, "designed")?.map(|it| std::borrow::Borrow::borrow(&it.0));
        let settings = boundary::settings::read(settings.cast(), 48, "settings")?;
        let context = boundary::context::read(context)?;
        take::required(out_toolpath, "out_toolpath")?;
        let result = ffi::laid::toolpath_check_part(toolpath, designed, &settings, &context)?;
        give::put(out_toolpath, || give::handle(Toolpath(result)));
        Ok(())
    })
}

/// Where the part is missing, too thin, too thick or unsupported.
///
/// `out_kinds`: How each differs (a `dauber_flaw_kind` for each).
/// `out_places`: Where, in the part frame (x, y and z for each).
/// `out_sizes`: About how wide each spot is, in mm.
/// Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_toolpath_flaws(
    toolpath: *const Toolpath,
    out_kinds: *mut *mut Indices,
    out_places: *mut *mut Numbers,
    out_sizes: *mut *mut Numbers,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let toolpath = &take::handle(toolpath, "toolpath")?.0;
        take::aligned(out_kinds, "out_kinds")?;
        take::aligned(out_places, "out_places")?;
        take::aligned(out_sizes, "out_sizes")?;
        let result = ffi::laid::toolpath_flaws(toolpath);
        give::put(out_kinds, || give::indices(&result.kinds));
        give::put(out_places, || give::numbers(&result.places));
        give::put(out_sizes, || give::numbers(&result.sizes));
        Ok(())
    })
}

/// The inside of a mesh, which may have holes, doubled faces, cavities and overlapping parts.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_volume_from_mesh(
    mesh: *const Mesh,
    context: *const boundary::context::Context,
    out_volume: *mut *mut Volume,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mesh = &take::handle(mesh, "mesh")?.0;
        let context = boundary::context::read(context)?;
        take::required(out_volume, "out_volume")?;
        let result = ffi::lattice::volume_from_mesh(mesh, &context)?;
        give::put(out_volume, || give::handle(Volume(result)));
        Ok(())
    })
}

/// A volume from its signed distance at every point of a grid, along X first, then Y, then Z.
///
/// `origin`: x, y and z.
/// `step`: x, y and z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_volume_from_samples(
    origin: *const f64,
    step: *const f64,
    along_x: usize,
    along_y: usize,
    along_z: usize,
    distances: *const f64,
    distances_count: usize,
    out_volume: *mut *mut Volume,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let origin = *take::one(origin.cast(), "origin")?;
        let step = *take::one(step.cast(), "step")?;
        let distances = take::array(distances.cast(), distances_count, "distances")?;
        take::required(out_volume, "out_volume")?;
        let result = ffi::lattice::volume_from_samples(origin, step, along_x, along_y, along_z, distances)?;
        give::put(out_volume, || give::handle(Volume(result)));
        Ok(())
    })
}

/// A ball.
///
/// `centre`: x, y and z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_volume_sphere(
    centre: *const f64,
    radius: f64,
    out_volume: *mut *mut Volume,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let centre = *take::one(centre.cast(), "centre")?;
        let radius = take::number(radius, "radius")?;
        take::required(out_volume, "out_volume")?;
        let result = ffi::lattice::volume_sphere(centre, radius)?;
        give::put(out_volume, || give::handle(Volume(result)));
        Ok(())
    })
}

/// A box along the axes, between two opposite corners.
///
/// `corner`: x, y and z.
/// `opposite`: x, y and z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_volume_cuboid(
    corner: *const f64,
    opposite: *const f64,
    out_volume: *mut *mut Volume,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let corner = *take::one(corner.cast(), "corner")?;
        let opposite = *take::one(opposite.cast(), "opposite")?;
        take::required(out_volume, "out_volume")?;
        let result = ffi::lattice::volume_cuboid(corner, opposite)?;
        give::put(out_volume, || give::handle(Volume(result)));
        Ok(())
    })
}

/// A cylinder between the middles of its ends.
///
/// `from`: x, y and z.
/// `to`: x, y and z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_volume_cylinder(
    from: *const f64,
    to: *const f64,
    radius: f64,
    out_volume: *mut *mut Volume,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let from = *take::one(from.cast(), "from")?;
        let to = *take::one(to.cast(), "to")?;
        let radius = take::number(radius, "radius")?;
        take::required(out_volume, "out_volume")?;
        let result = ffi::lattice::volume_cylinder(from, to, radius)?;
        give::put(out_volume, || give::handle(Volume(result)));
        Ok(())
    })
}

/// A ring that lies flat. `radius` is that of the tube's middle.
///
/// `centre`: x, y and z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_volume_torus(
    centre: *const f64,
    radius: f64,
    tube_radius: f64,
    out_volume: *mut *mut Volume,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let centre = *take::one(centre.cast(), "centre")?;
        let radius = take::number(radius, "radius")?;
        let tube_radius = take::number(tube_radius, "tube_radius")?;
        take::required(out_volume, "out_volume")?;
        let result = ffi::lattice::volume_torus(centre, radius, tube_radius)?;
        give::put(out_volume, || give::handle(Volume(result)));
        Ok(())
    })
}

/// The part of a volume that lies in a gyroid sheet, about `thickness` thick.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_volume_gyroid(
    volume: *const Volume,
    period: f64,
    thickness: f64,
    out_volume: *mut *mut Volume,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let volume = &take::handle(volume, "volume")?.0;
        let period = take::number(period, "period")?;
        let thickness = take::number(thickness, "thickness")?;
        take::required(out_volume, "out_volume")?;
        let result = ffi::lattice::volume_gyroid(volume, period, thickness)?;
        give::put(out_volume, || give::handle(Volume(result)));
        Ok(())
    })
}

/// What is in either volume.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_volume_union(
    volume: *const Volume,
    other: *const Volume,
    out_volume: *mut *mut Volume,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let volume = &take::handle(volume, "volume")?.0;
        let other = &take::handle(other, "other")?.0;
        take::required(out_volume, "out_volume")?;
        let result = ffi::lattice::volume_union(volume, other)?;
        give::put(out_volume, || give::handle(Volume(result)));
        Ok(())
    })
}

/// What is in both volumes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_volume_intersection(
    volume: *const Volume,
    other: *const Volume,
    out_volume: *mut *mut Volume,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let volume = &take::handle(volume, "volume")?.0;
        let other = &take::handle(other, "other")?.0;
        take::required(out_volume, "out_volume")?;
        let result = ffi::lattice::volume_intersection(volume, other)?;
        give::put(out_volume, || give::handle(Volume(result)));
        Ok(())
    })
}

/// What is in one volume and not in the other.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_volume_difference(
    volume: *const Volume,
    other: *const Volume,
    out_volume: *mut *mut Volume,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let volume = &take::handle(volume, "volume")?.0;
        let other = &take::handle(other, "other")?.0;
        take::required(out_volume, "out_volume")?;
        let result = ffi::lattice::volume_difference(volume, other)?;
        give::put(out_volume, || give::handle(Volume(result)));
        Ok(())
    })
}

/// Larger by `distance` on every side, or smaller if that is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_volume_offset(
    volume: *const Volume,
    distance: f64,
    out_volume: *mut *mut Volume,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let volume = &take::handle(volume, "volume")?.0;
        let distance = take::number(distance, "distance")?;
        take::required(out_volume, "out_volume")?;
        let result = ffi::lattice::volume_offset(volume, distance)?;
        give::put(out_volume, || give::handle(Volume(result)));
        Ok(())
    })
}

/// A box that holds the volume.
///
/// `out_least`: The corner with the least coordinates (x, y and z).
/// `out_most`: The corner with the greatest coordinates (x, y and z).
/// Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_volume_bounds(
    volume: *const Volume,
    out_least: *mut f64,
    out_most: *mut f64,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let volume = &take::handle(volume, "volume")?.0;
        take::aligned(out_least, "out_least")?;
        take::aligned(out_most, "out_most")?;
        let result = ffi::lattice::volume_bounds(volume);
        give::put(out_least.cast(), || result.least);
        give::put(out_most.cast(), || result.most);
        Ok(())
    })
}

/// Its boundary: the mended mesh, or else one sampled at 64 steps along each axis. None if that
/// finds nothing.
///
/// `out_mesh`: NULL if there is none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_volume_skin(
    volume: *const Volume,
    context: *const boundary::context::Context,
    out_mesh: *mut *mut Mesh,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let volume = &take::handle(volume, "volume")?.0;
        let context = boundary::context::read(context)?;
        take::required(out_mesh, "out_mesh")?;
        let result = ffi::lattice::volume_skin(volume, &context)?;
        give::put(out_mesh, || result.map_or(std::ptr::null_mut(), |it| give::handle(Mesh(it))));
        Ok(())
    })
}

/// What was mended in its meshes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_volume_report(
    volume: *const Volume,
    out_report: *mut *mut Report,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let volume = &take::handle(volume, "volume")?.0;
        take::required(out_report, "out_report")?;
        let result = ffi::lattice::volume_report(volume);
        give::put(out_report, || give::handle(Report(result.to_owned())));
        Ok(())
    })
}

/// The signed distance at each point.
///
/// `points`: x, y and z for each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_volume_distances(
    volume: *const Volume,
    points: *const f64,
    points_count: usize,
    context: *const boundary::context::Context,
    out_values: *mut *mut Numbers,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let volume = &take::handle(volume, "volume")?.0;
        let points = take::array(points.cast(), points_count, "points")?;
        let context = boundary::context::read(context)?;
        take::required(out_values, "out_values")?;
        let result = ffi::lattice::volume_distances(volume, points, &context)?;
        give::put(out_values, || give::numbers(&result));
        Ok(())
    })
}

/// The signed distance at each point of a grid, along X first, then Y, then Z.
///
/// `origin`: x, y and z.
/// `step`: x, y and z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_volume_distances_on_grid(
    volume: *const Volume,
    origin: *const f64,
    step: *const f64,
    along_x: usize,
    along_y: usize,
    along_z: usize,
    context: *const boundary::context::Context,
    out_values: *mut *mut Numbers,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let volume = &take::handle(volume, "volume")?.0;
        let origin = *take::one(origin.cast(), "origin")?;
        let step = *take::one(step.cast(), "step")?;
        let context = boundary::context::read(context)?;
        take::required(out_values, "out_values")?;
        let result = ffi::lattice::volume_distances_on_grid(volume, origin, step, along_x, along_y, along_z, &context)?;
        give::put(out_values, || give::numbers(&result));
        Ok(())
    })
}

/// 1 for each point of a grid that is inside and 0 for the rest, along X first, then Y, then Z.
///
/// `origin`: x, y and z.
/// `step`: x, y and z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_volume_inside_on_grid(
    volume: *const Volume,
    origin: *const f64,
    step: *const f64,
    along_x: usize,
    along_y: usize,
    along_z: usize,
    context: *const boundary::context::Context,
    out_bytes: *mut *mut Bytes,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let volume = &take::handle(volume, "volume")?.0;
        let origin = *take::one(origin.cast(), "origin")?;
        let step = *take::one(step.cast(), "step")?;
        let context = boundary::context::read(context)?;
        take::required(out_bytes, "out_bytes")?;
        let result = ffi::lattice::volume_inside_on_grid(volume, origin, step, along_x, along_y, along_z, &context)?;
        give::put(out_bytes, || give::bytes(result));
        Ok(())
    })
}

/// Divides a volume into cells, and adds the support and the bridges that make each level one
/// piece.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_volume_divide(
    volume: *const Volume,
    settings: *const CellSettings,
    extruder: *const ExtruderSettings,
    context: *const boundary::context::Context,
    out_cells: *mut *mut Cells,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let volume = &take::handle(volume, "volume")?.0;
        let settings = boundary::settings::read(settings.cast(), 32, "settings")?;
        let extruder = boundary::settings::read(extruder.cast(), 72, "extruder")?;
        let context = boundary::context::read(context)?;
        take::required(out_cells, "out_cells")?;
        let result = ffi::lattice::volume_divide(volume, &settings, &extruder, &context)?;
        give::put(out_cells, || give::handle(Cells(result)));
        Ok(())
    })
}

/// Gives every filled cell its density. `field` is empty, or has a value from 0 (the least density)
/// to 1 (the greatest) for each filled cell, in the order of their list.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_cells_grade(
    cells: *const Cells,
    field: *const f64,
    field_count: usize,
    settings: *const DensitySettings,
    context: *const boundary::context::Context,
    out_cells: *mut *mut Cells,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let cells = &take::handle(cells, "cells")?.0;
        let field = take::array(field.cast(), field_count, "field")?;
        let settings = boundary::settings::read(settings.cast(), 96, "settings")?;
        let context = boundary::context::read(context)?;
        take::required(out_cells, "out_cells")?;
        let result = ffi::lattice::cells_grade(cells, field, &settings, &context)?;
        give::put(out_cells, || give::handle(Cells(result)));
        Ok(())
    })
}

/// The filled cells, or those of the support. Void cells are not listed.
///
/// `out_centres`: The middle of each (x, y and z for each).
/// `out_densities`: How many strands each stacks.
/// Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_cells_list(
    cells: *const Cells,
    kind: CellKind,
    out_centres: *mut *mut Numbers,
    out_densities: *mut *mut Indices,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let cells = &take::handle(cells, "cells")?.0;
        let kind = take::choice(kind, "kind")?;
        take::aligned(out_centres, "out_centres")?;
        take::aligned(out_densities, "out_densities")?;
        let result = ffi::lattice::cells_list(cells, kind);
        give::put(out_centres, || give::numbers(&result.centres));
        give::put(out_densities, || give::indices(&result.densities));
        Ok(())
    })
}

/// The outer faces of the cells of one kind that are at least so dense; none if there are no such
/// cells.
///
/// `out_mesh`: NULL if there is none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_cells_mesh(
    cells: *const Cells,
    kind: CellKind,
    least_density: u32,
    out_mesh: *mut *mut Mesh,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let cells = &take::handle(cells, "cells")?.0;
        let kind = take::choice(kind, "kind")?;
        take::required(out_mesh, "out_mesh")?;
        let result = ffi::lattice::cells_mesh(cells, kind, least_density)?;
        give::put(out_mesh, || result.map_or(std::ptr::null_mut(), |it| give::handle(Mesh(it))));
        Ok(())
    })
}

/// The sides of one cell.
///
/// `out_xyz`: x, y and z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_cells_size(
    cells: *const Cells,
    out_xyz: *mut f64,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let cells = &take::handle(cells, "cells")?.0;
        take::required(out_xyz, "out_xyz")?;
        let result = ffi::lattice::cells_size(cells);
        give::put(out_xyz.cast(), || result);
        Ok(())
    })
}

/// The density at which a cell's strands lie flat on each other.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_cells_solid_density(
    cells: *const Cells,
    out_value: *mut u32,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let cells = &take::handle(cells, "cells")?.0;
        take::required(out_value, "out_value")?;
        let result = ffi::lattice::cells_solid_density(cells);
        give::put(out_value, || result);
        Ok(())
    })
}

/// The height of the bed in the volume's own frame.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_cells_bed(
    cells: *const Cells,
    out_value: *mut f64,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let cells = &take::handle(cells, "cells")?.0;
        take::required(out_value, "out_value")?;
        let result = ffi::lattice::cells_bed(cells);
        give::put(out_value, || result);
        Ok(())
    })
}

/// The findings and figures so far.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_cells_report(
    cells: *const Cells,
    out_report: *mut *mut Report,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let cells = &take::handle(cells, "cells")?.0;
        take::required(out_report, "out_report")?;
        let result = ffi::lattice::cells_report(cells);
        give::put(out_report, || give::handle(Report(result.to_owned())));
        Ok(())
    })
}

/// Traces one continuous line through every cell.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_cells_trace(
    cells: *const Cells,
    context: *const boundary::context::Context,
    out_lattice: *mut *mut Lattice,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let cells = &take::handle(cells, "cells")?.0;
        let context = boundary::context::read(context)?;
        take::required(out_lattice, "out_lattice")?;
        let result = ffi::lattice::cells_trace(cells, &context)?;
        give::put(out_lattice, || give::handle(Lattice(result)));
        Ok(())
    })
}

/// The user's own curves, standing on Z = 0, to be laid in this order and direction.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_lattice_from_curves(
    curves: *const Curves,
    extruder: *const ExtruderSettings,
    out_lattice: *mut *mut Lattice,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let curves = &take::handle(curves, "curves")?.0;
        let extruder = boundary::settings::read(extruder.cast(), 72, "extruder")?;
        take::required(out_lattice, "out_lattice")?;
        let result = ffi::lattice::lattice_from_curves(curves, &extruder)?;
        give::put(out_lattice, || give::handle(Lattice(result)));
        Ok(())
    })
}

/// Every point, as the strand comes to rest.
///
/// `out_points`: Every point, in order (x, y and z for each).
/// `out_roles`: The role of the strut that ends at each. A travel starts a stroke (a `dauber_role`
/// for each).
/// Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_lattice_points(
    lattice: *const Lattice,
    out_points: *mut *mut Numbers,
    out_roles: *mut *mut Indices,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let lattice = &take::handle(lattice, "lattice")?.0;
        take::aligned(out_points, "out_points")?;
        take::aligned(out_roles, "out_roles")?;
        let result = ffi::lattice::lattice_points(lattice);
        give::put(out_points, || give::numbers(&result.points));
        give::put(out_roles, || give::indices(&result.roles));
        Ok(())
    })
}

/// The unbroken strokes: one for a lattice that was traced through cells.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_lattice_strokes(
    lattice: *const Lattice,
    out_curves: *mut *mut Curves,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let lattice = &take::handle(lattice, "lattice")?.0;
        take::required(out_curves, "out_curves")?;
        let result = ffi::lattice::lattice_strokes(lattice)?;
        give::put(out_curves, || give::handle(Curves(result)));
        Ok(())
    })
}

/// The findings and figures so far.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_lattice_report(
    lattice: *const Lattice,
    out_report: *mut *mut Report,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let lattice = &take::handle(lattice, "lattice")?.0;
        take::required(out_report, "out_report")?;
        let result = ffi::lattice::lattice_report(lattice);
        give::put(out_report, || give::handle(Report(result.to_owned())));
        Ok(())
    })
}

/// Proves that a lattice prints, and makes its toolpath. The report refuses it if the proof fails.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_lattice_extrude(
    lattice: *const Lattice,
    settings: *const StrutSettings,
    context: *const boundary::context::Context,
    out_toolpath: *mut *mut Toolpath,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let lattice = &take::handle(lattice, "lattice")?.0;
        let settings = boundary::settings::read(settings.cast(), 160, "settings")?;
        let context = boundary::context::read(context)?;
        take::required(out_toolpath, "out_toolpath")?;
        let result = ffi::lattice::lattice_extrude(lattice, &settings, &context)?;
        give::put(out_toolpath, || give::handle(Toolpath(result)));
        Ok(())
    })
}

/// A solid as a signed distance, positive inside.
pub struct Volume(pub(super) ffi::lattice::Volume);

/// Frees a `dauber_volume`. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_volume_free(volume: *mut Volume) {
    // SAFETY: the caller keeps the header's rules.
    unsafe { give::free(volume) }
}

/// A volume in cells, each with its density, stood on Z = 0.
pub struct Cells(pub(super) ffi::lattice::Cells);

/// Frees a `dauber_cells`. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_cells_free(cells: *mut Cells) {
    // SAFETY: the caller keeps the header's rules.
    unsafe { give::free(cells) }
}

/// The middle of a lattice's strand, in the order in which it is laid.
pub struct Lattice(pub(super) ffi::lattice::Lattice);

/// Frees a `dauber_lattice`. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_lattice_free(lattice: *mut Lattice) {
    // SAFETY: the caller keeps the header's rules.
    unsafe { give::free(lattice) }
}

/// The names of the built-in machines.
///
/// `out_text`: one on each line.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_machine_names(
    out_text: *mut *mut Bytes,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        take::required(out_text, "out_text")?;
        let result = ffi::machine::machine_names();
        give::put(out_text, || give::bytes(result.join("\n")));
        Ok(())
    })
}

/// The built-in machine of this name, such as `gantry-linuxcnc`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_machine_named(
    name: *const c_char,
    out_machine: *mut *mut Machine,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let name = take::text(name, "name")?;
        take::required(out_machine, "out_machine")?;
        let result = ffi::machine::machine_named(name)?;
        give::put(out_machine, || give::handle(Machine(result)));
        Ok(())
    })
}

/// The machine that a JSON profile describes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_machine_from_json(
    json: *const c_char,
    out_machine: *mut *mut Machine,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let json = take::text(json, "json")?;
        take::required(out_machine, "out_machine")?;
        let result = ffi::machine::machine_from_json(json)?;
        give::put(out_machine, || give::handle(Machine(result)));
        Ok(())
    })
}

/// The machine in the bytes of a profile's file, in any common encoding.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_machine_parse(
    bytes: *const c_char,
    bytes_count: usize,
    out_machine: *mut *mut Machine,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let bytes = take::array(bytes.cast(), bytes_count, "bytes")?;
        take::required(out_machine, "out_machine")?;
        let result = ffi::machine::machine_parse(bytes)?;
        give::put(out_machine, || give::handle(Machine(result)));
        Ok(())
    })
}

/// The profile, to copy and edit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_machine_to_json(
    machine: *const Machine,
    out_text: *mut *mut Bytes,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let machine = &take::handle(machine, "machine")?.0;
        take::required(out_text, "out_text")?;
        let result = ffi::machine::machine_to_json(machine);
        give::put(out_text, || give::bytes(result));
        Ok(())
    })
}

/// The profile's name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_machine_name(
    machine: *const Machine,
    out_text: *mut *mut Bytes,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let machine = &take::handle(machine, "machine")?.0;
        take::required(out_text, "out_text")?;
        let result = ffi::machine::machine_name(machine);
        give::put(out_text, || give::bytes(result));
        Ok(())
    })
}

/// The profile's one line on what the machine is.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_machine_description(
    machine: *const Machine,
    out_text: *mut *mut Bytes,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let machine = &take::handle(machine, "machine")?.0;
        take::required(out_text, "out_text")?;
        let result = ffi::machine::machine_description(machine);
        give::put(out_text, || give::bytes(result));
        Ok(())
    })
}

/// The controller's language.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_machine_dialect(
    machine: *const Machine,
    out_value: *mut Dialect,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let machine = &take::handle(machine, "machine")?.0;
        take::required(out_value, "out_value")?;
        let result = ffi::machine::machine_dialect(machine);
        give::put(out_value, || result as i64);
        Ok(())
    })
}

/// How the axes carry the nozzle.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_machine_kinematics(
    machine: *const Machine,
    out_value: *mut Kinematics,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let machine = &take::handle(machine, "machine")?.0;
        take::required(out_value, "out_value")?;
        let result = ffi::machine::machine_kinematics(machine);
        give::put(out_value, || result as i64);
        Ok(())
    })
}

/// The letters of a gantry's x, y, z and nozzle axes, of a rotary machine's turn, axial and radial
/// axes, or `J1` to `J6`.
///
/// `out_text`: one on each line.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_machine_axis_names(
    machine: *const Machine,
    out_text: *mut *mut Bytes,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let machine = &take::handle(machine, "machine")?.0;
        take::required(out_text, "out_text")?;
        let result = ffi::machine::machine_axis_names(machine);
        give::put(out_text, || give::bytes(result.join("\n")));
        Ok(())
    })
}

/// A checked machine profile: a controller, its axes and its flow signals.
pub struct Machine(pub(super) ffi::machine::Machine);

/// Frees a `dauber_machine`. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_machine_free(machine: *mut Machine) {
    // SAFETY: the caller keeps the header's rules.
    unsafe { give::free(machine) }
}

/// The motion that carries a laser over a body, with the flow off throughout.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mandrel_plan_scan(
    scan: *const ScanSettings,
    sensor: *const SensorSettings,
    out_toolpath: *mut *mut Toolpath,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let scan = boundary::settings::read(scan.cast(), 96, "scan")?;
        let sensor = boundary::settings::read(sensor.cast(), 64, "sensor")?;
        take::required(out_toolpath, "out_toolpath")?;
        let result = ffi::mandrel::mandrel_plan_scan(&scan, &sensor)?;
        give::put(out_toolpath, || give::handle(Toolpath(result)));
        Ok(())
    })
}

/// The text of the log that a sensor with these faults would write on this body.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mandrel_virtual_scan(
    mandrel: *const Mandrel,
    scan: *const ScanSettings,
    sensor: *const SensorSettings,
    noise: *const NoiseSettings,
    context: *const boundary::context::Context,
    out_text: *mut *mut Bytes,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mandrel = &take::handle(mandrel, "mandrel")?.0;
        let scan = boundary::settings::read(scan.cast(), 96, "scan")?;
        let sensor = boundary::settings::read(sensor.cast(), 64, "sensor")?;
        let noise = boundary::settings::read(noise.cast(), 40, "noise")?;
        let context = boundary::context::read(context)?;
        take::required(out_text, "out_text")?;
        let result = ffi::mandrel::mandrel_virtual_scan(mandrel, &scan, &sensor, &noise, &context)?;
        give::put(out_text, || give::bytes(result));
        Ok(())
    })
}

/// The smooth body through a sensor's log, given as the content of its file: a table of y, angle
/// and reading, or of bare readings in the order that `scan` describes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mandrel_from_scan(
    log: *const c_char,
    log_count: usize,
    scan: *const ScanSettings,
    sensor: *const SensorSettings,
    context: *const boundary::context::Context,
    out_mandrel: *mut *mut Mandrel,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let log = take::array(log.cast(), log_count, "log")?;
        let scan = boundary::settings::read(scan.cast(), 96, "scan")?;
        let sensor = boundary::settings::read(sensor.cast(), 64, "sensor")?;
        let context = boundary::context::read(context)?;
        take::required(out_mandrel, "out_mandrel")?;
        let result = ffi::mandrel::mandrel_from_scan(log, &scan, &sensor, &context)?;
        give::put(out_mandrel, || give::handle(Mandrel(result)));
        Ok(())
    })
}

/// A mesh as a body, with its axis given or found. It may be open, hollow or off-centre.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mandrel_from_mesh(
    mesh: *const Mesh,
    settings: *const BodySettings,
    context: *const boundary::context::Context,
    out_mandrel: *mut *mut Mandrel,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mesh = &take::handle(mesh, "mesh")?.0;
        let settings = boundary::settings::read(settings.cast(), 64, "settings")?;
        let context = boundary::context::read(context)?;
        take::required(out_mandrel, "out_mandrel")?;
        let result = ffi::mandrel::mandrel_from_mesh(mesh, &settings, &context)?;
        give::put(out_mandrel, || give::handle(Mandrel(result)));
        Ok(())
    })
}

/// The smooth body through a cloud of points on its outside, with its axis given or found.
///
/// `points`: x, y and z for each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mandrel_from_points(
    points: *const f64,
    points_count: usize,
    settings: *const BodySettings,
    context: *const boundary::context::Context,
    out_mandrel: *mut *mut Mandrel,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let points = take::array(points.cast(), points_count, "points")?;
        let settings = boundary::settings::read(settings.cast(), 64, "settings")?;
        let context = boundary::context::read(context)?;
        take::required(out_mandrel, "out_mandrel")?;
        let result = ffi::mandrel::mandrel_from_points(points, &settings, &context)?;
        give::put(out_mandrel, || give::handle(Mandrel(result)));
        Ok(())
    })
}

/// The body in the part frame.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mandrel_mesh(
    mandrel: *const Mandrel,
    out_mesh: *mut *mut Mesh,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mandrel = &take::handle(mandrel, "mandrel")?.0;
        take::required(out_mesh, "out_mesh")?;
        let result = ffi::mandrel::mandrel_mesh(mandrel);
        give::put(out_mesh, || give::handle(Mesh(result.to_owned())));
        Ok(())
    })
}

/// Carries the input into the part frame, whose Y axis is the axis of rotation.
///
/// `out_matrix`: 16 numbers, a 4 by 4 matrix row by row.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mandrel_pose(
    mandrel: *const Mandrel,
    out_matrix: *mut f64,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mandrel = &take::handle(mandrel, "mandrel")?.0;
        take::required(out_matrix, "out_matrix")?;
        let result = ffi::mandrel::mandrel_pose(mandrel);
        give::put(out_matrix.cast(), || result.to_homogeneous().transpose());
        Ok(())
    })
}

/// The findings and figures, in the part frame.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mandrel_report(
    mandrel: *const Mandrel,
    out_report: *mut *mut Report,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mandrel = &take::handle(mandrel, "mandrel")?.0;
        take::required(out_report, "out_report")?;
        let result = ffi::mandrel::mandrel_report(mandrel);
        give::put(out_report, || give::handle(Report(result.to_owned())));
        Ok(())
    })
}

/// Lays a seamless pattern of geodesics on the printable bands of a body. `tile` is one cell of the
/// user's own pattern, drawn in the XY plane with X running round the body; without it, `tiling`
/// names the pattern.
///
/// `tile`: may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mandrel_wrap_pattern(
    mandrel: *const Mandrel,
    tile: *const Curves,
    tiling: *const TilingSettings,
    reach: *const ReachSettings,
    context: *const boundary::context::Context,
    out_wrap: *mut *mut Wrap,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mandrel = &take::handle(mandrel, "mandrel")?.0;
        let tile = take::optional(tile, "tile")?.map(|it| std::borrow::Borrow::borrow(&it.0));
        let tiling = boundary::settings::read(tiling.cast(), 88, "tiling")?;
        let reach = boundary::settings::read(reach.cast(), 72, "reach")?;
        let context = boundary::context::read(context)?;
        take::required(out_wrap, "out_wrap")?;
        let result = ffi::mandrel::mandrel_wrap_pattern(mandrel, tile, &tiling, &reach, &context)?;
        give::put(out_wrap, || give::handle(Wrap(result)));
        Ok(())
    })
}

/// Lays curves on a body, moving each point towards or away from the axis. They are in the frame of
/// the body's input.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mandrel_wrap_curves(
    mandrel: *const Mandrel,
    curves: *const Curves,
    reach: *const ReachSettings,
    context: *const boundary::context::Context,
    out_wrap: *mut *mut Wrap,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mandrel = &take::handle(mandrel, "mandrel")?.0;
        let curves = &take::handle(curves, "curves")?.0;
        let reach = boundary::settings::read(reach.cast(), 72, "reach")?;
        let context = boundary::context::read(context)?;
        take::required(out_wrap, "out_wrap")?;
        let result = ffi::mandrel::mandrel_wrap_curves(mandrel, curves, &reach, &context)?;
        give::put(out_wrap, || give::handle(Wrap(result)));
        Ok(())
    })
}

/// The lines that are printed without closing the valve, on the body's surface.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_wrap_strokes(
    wrap: *const Wrap,
    out_curves: *mut *mut Curves,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let wrap = &take::handle(wrap, "wrap")?.0;
        take::required(out_curves, "out_curves")?;
        let result = ffi::mandrel::wrap_strokes(wrap);
        give::put(out_curves, || give::handle(Curves(result.to_owned())));
        Ok(())
    })
}

/// The pattern's nodes. The user's own curves have none.
///
/// `out_points`: Where they are, in the part frame (x, y and z for each).
/// `out_normals`: The body's unit normal at each (x, y and z for each).
/// Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_wrap_frames(
    wrap: *const Wrap,
    out_points: *mut *mut Numbers,
    out_normals: *mut *mut Numbers,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let wrap = &take::handle(wrap, "wrap")?.0;
        take::aligned(out_points, "out_points")?;
        take::aligned(out_normals, "out_normals")?;
        let result = ffi::mandrel::wrap_frames(wrap);
        give::put(out_points, || give::numbers(&result.points));
        give::put(out_normals, || give::numbers(&result.normals));
        Ok(())
    })
}

/// The findings and figures, with the body's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_wrap_report(
    wrap: *const Wrap,
    out_report: *mut *mut Report,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let wrap = &take::handle(wrap, "wrap")?.0;
        take::required(out_report, "out_report")?;
        let result = ffi::mandrel::wrap_report(wrap);
        give::put(out_report, || give::handle(Report(result.to_owned())));
        Ok(())
    })
}

/// Prints the strokes layer on layer, holding the stand-off along every move.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_wrap_print(
    wrap: *const Wrap,
    ink: *const InkSettings,
    context: *const boundary::context::Context,
    out_toolpath: *mut *mut Toolpath,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let wrap = &take::handle(wrap, "wrap")?.0;
        let ink = boundary::settings::read(ink.cast(), 96, "ink")?;
        let context = boundary::context::read(context)?;
        take::required(out_toolpath, "out_toolpath")?;
        let result = ffi::mandrel::wrap_print(wrap, &ink, &context)?;
        give::put(out_toolpath, || give::handle(Toolpath(result)));
        Ok(())
    })
}

/// Joins curves into the fewest strokes that draw each segment once, ordered for short travel.
/// Curves meet where they have points within `tolerance` mm of each other.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_curves_join(
    curves: *const Curves,
    tolerance: f64,
    context: *const boundary::context::Context,
    out_curves: *mut *mut Curves,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let curves = &take::handle(curves, "curves")?.0;
        let tolerance = take::number(tolerance, "tolerance")?;
        let context = boundary::context::read(context)?;
        take::required(out_curves, "out_curves")?;
        let result = ffi::mandrel::curves_join(curves, tolerance, &context)?;
        give::put(out_curves, || give::handle(Curves(result)));
        Ok(())
    })
}

/// Measures the bead in each trace, and tests whether its size depends on its angle. A trace takes
/// as many of the `points` (position and height) as its entry in `lengths` says.
///
/// `points`: 2 numbers for each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_bead_quality_from_traces(
    points: *const f64,
    points_count: usize,
    lengths: *const u32,
    lengths_count: usize,
    angles: *const f64,
    angles_count: usize,
    settings: *const BeadQualitySettings,
    context: *const boundary::context::Context,
    out_bead_quality: *mut *mut BeadQuality,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let points = take::array(points.cast(), points_count, "points")?;
        let lengths = take::array(lengths.cast(), lengths_count, "lengths")?;
        let angles = take::array(angles.cast(), angles_count, "angles")?;
        let settings = boundary::settings::read(settings.cast(), 32, "settings")?;
        let context = boundary::context::read(context)?;
        take::required(out_bead_quality, "out_bead_quality")?;
        let result = ffi::mandrel::bead_quality_from_traces(points, lengths, angles, &settings, &context)?;
        give::put(out_bead_quality, || give::handle(BeadQuality(result)));
        Ok(())
    })
}

/// The same from the content of a file: a table of trace, angle, x and z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_bead_quality_from_table(
    table: *const c_char,
    table_count: usize,
    settings: *const BeadQualitySettings,
    context: *const boundary::context::Context,
    out_bead_quality: *mut *mut BeadQuality,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let table = take::array(table.cast(), table_count, "table")?;
        let settings = boundary::settings::read(settings.cast(), 32, "settings")?;
        let context = boundary::context::read(context)?;
        take::required(out_bead_quality, "out_bead_quality")?;
        let result = ffi::mandrel::bead_quality_from_table(table, &settings, &context)?;
        give::put(out_bead_quality, || give::handle(BeadQuality(result)));
        Ok(())
    })
}

/// The size of the bead in each trace.
///
/// `out_angles`: The direction in which it was printed, in degrees.
/// `out_heights`: Its height above the substrate, in mm.
/// `out_widths`: Its width at half that height, in mm.
/// Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_bead_quality_sizes(
    quality: *const BeadQuality,
    out_angles: *mut *mut Numbers,
    out_heights: *mut *mut Numbers,
    out_widths: *mut *mut Numbers,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let quality = &take::handle(quality, "quality")?.0;
        take::aligned(out_angles, "out_angles")?;
        take::aligned(out_heights, "out_heights")?;
        take::aligned(out_widths, "out_widths")?;
        let result = ffi::mandrel::bead_quality_sizes(quality);
        give::put(out_angles, || give::numbers(&result.angles));
        give::put(out_heights, || give::numbers(&result.heights));
        give::put(out_widths, || give::numbers(&result.widths));
        Ok(())
    })
}

/// For height and for width, the figures `…_mean` and `…_deviation`, over all traces and with
/// `_at_ANGLE` over each group, and the analysis of variance by angle: `…_f` and `…_p`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_bead_quality_report(
    quality: *const BeadQuality,
    out_report: *mut *mut Report,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let quality = &take::handle(quality, "quality")?.0;
        take::required(out_report, "out_report")?;
        let result = ffi::mandrel::bead_quality_report(quality);
        give::put(out_report, || give::handle(Report(result.to_owned())));
        Ok(())
    })
}

/// A body that surrounds the Y axis.
pub struct Mandrel(pub(super) ffi::mandrel::Mandrel);

/// Frees a `dauber_mandrel`. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mandrel_free(mandrel: *mut Mandrel) {
    // SAFETY: the caller keeps the header's rules.
    unsafe { give::free(mandrel) }
}

/// Strokes on a mandrel, in the order of printing.
pub struct Wrap(pub(super) ffi::mandrel::Wrap);

/// Frees a `dauber_wrap`. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_wrap_free(wrap: *mut Wrap) {
    // SAFETY: the caller keeps the header's rules.
    unsafe { give::free(wrap) }
}

/// The sizes of the beads in some profilometer traces, and their statistics.
pub struct BeadQuality(pub(super) ffi::mandrel::BeadQuality);

/// Frees a `dauber_bead_quality`. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_bead_quality_free(bead_quality: *mut BeadQuality) {
    // SAFETY: the caller keeps the header's rules.
    unsafe { give::free(bead_quality) }
}

/// Makes a mesh. A triangle is three indices into `vertices`, from 0, anticlockwise from outside.
///
/// `vertices`: x, y and z for each.
/// `triangles`: 3 numbers for each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mesh_new(
    vertices: *const f64,
    vertices_count: usize,
    triangles: *const u32,
    triangles_count: usize,
    out_mesh: *mut *mut Mesh,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let vertices = take::array(vertices.cast(), vertices_count, "vertices")?;
        let triangles = take::array(triangles.cast(), triangles_count, "triangles")?;
        take::required(out_mesh, "out_mesh")?;
        let result = ffi::mesh::mesh_new(vertices, triangles)?;
        give::put(out_mesh, || give::handle(Mesh(result)));
        Ok(())
    })
}

/// The vertices.
///
/// `out_values`: x, y and z for each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mesh_vertices(
    mesh: *const Mesh,
    out_values: *mut *mut Numbers,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mesh = &take::handle(mesh, "mesh")?.0;
        take::required(out_values, "out_values")?;
        let result = ffi::mesh::mesh_vertices(mesh);
        give::put(out_values, || give::numbers(result));
        Ok(())
    })
}

/// The triangles, as three indices of vertices each.
///
/// `out_values`: 3 numbers for each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mesh_triangles(
    mesh: *const Mesh,
    out_values: *mut *mut Indices,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mesh = &take::handle(mesh, "mesh")?.0;
        take::required(out_values, "out_values")?;
        let result = ffi::mesh::mesh_triangles(mesh);
        give::put(out_values, || give::indices(result));
        Ok(())
    })
}

/// How many triangles there are.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mesh_triangle_count(
    mesh: *const Mesh,
    out_value: *mut usize,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mesh = &take::handle(mesh, "mesh")?.0;
        take::required(out_value, "out_value")?;
        let result = ffi::mesh::mesh_triangle_count(mesh);
        give::put(out_value, || result);
        Ok(())
    })
}

/// The area, in mm².
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mesh_area(
    mesh: *const Mesh,
    out_value: *mut f64,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mesh = &take::handle(mesh, "mesh")?.0;
        take::required(out_value, "out_value")?;
        let result = ffi::mesh::mesh_area(mesh);
        give::put(out_value, || result);
        Ok(())
    })
}

/// The volume of a closed mesh, in mm³; negative if it is inside out.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mesh_volume(
    mesh: *const Mesh,
    out_value: *mut f64,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mesh = &take::handle(mesh, "mesh")?.0;
        take::required(out_value, "out_value")?;
        let result = ffi::mesh::mesh_volume(mesh);
        give::put(out_value, || result);
        Ok(())
    })
}

/// Whether it has no open edge.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mesh_is_closed(
    mesh: *const Mesh,
    out_value: *mut i32,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mesh = &take::handle(mesh, "mesh")?.0;
        take::required(out_value, "out_value")?;
        let result = ffi::mesh::mesh_is_closed(mesh);
        give::put(out_value, || result.into());
        Ok(())
    })
}

/// The box round the triangles.
///
/// `out_least`: The corner with the least coordinates (x, y and z).
/// `out_most`: The corner with the greatest coordinates (x, y and z).
/// Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mesh_bounds(
    mesh: *const Mesh,
    out_least: *mut f64,
    out_most: *mut f64,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mesh = &take::handle(mesh, "mesh")?.0;
        take::aligned(out_least, "out_least")?;
        take::aligned(out_most, "out_most")?;
        let result = ffi::mesh::mesh_bounds(mesh);
        give::put(out_least.cast(), || result.least);
        give::put(out_most.cast(), || result.most);
        Ok(())
    })
}

/// A mesh of triangles. Its spatial index is built on first use and kept.
pub struct Mesh(pub(super) ffi::mesh::Mesh);

/// Frees a `dauber_mesh`. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mesh_free(mesh: *mut Mesh) {
    // SAFETY: the caller keeps the header's rules.
    unsafe { give::free(mesh) }
}

/// Lays a surface on the pin bed, the side of its normals up, finds the pins' heights, and predicts
/// the sheet between them. A closed solid is printed on its faces seen from above. A panel that
/// overhangs, or does not fit, still comes back, with an error in its report.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_orient_on_pin_bed(
    surface: *const Surface,
    settings: *const BedSettings,
    context: *const boundary::context::Context,
    out_mould: *mut *mut Mould,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let surface = &take::handle(surface, "surface")?.0;
        let settings = boundary::settings::read(settings.cast(), 80, "settings")?;
        let context = boundary::context::read(context)?;
        take::required(out_mould, "out_mould")?;
        let result = ffi::mould::orient_on_pin_bed(surface, &settings, &context)?;
        give::put(out_mould, || give::handle(Mould(result)));
        Ok(())
    })
}

/// Finds only the way up in which a surface would lie on the pin bed.
///
/// `out_up`: The unit direction, in the surface's own frame, that is turned upwards (x, y and z).
/// `out_height`: The surface's height along it.
/// Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_flattest_direction(
    surface: *const Surface,
    settings: *const BedSettings,
    context: *const boundary::context::Context,
    out_up: *mut f64,
    out_height: *mut f64,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let surface = &take::handle(surface, "surface")?.0;
        let settings = boundary::settings::read(settings.cast(), 80, "settings")?;
        let context = boundary::context::read(context)?;
        take::aligned(out_up, "out_up")?;
        take::aligned(out_height, "out_height")?;
        let result = ffi::mould::flattest_direction(surface, &settings, &context)?;
        give::put(out_up.cast(), || result.up);
        give::put(out_height, || result.height);
        Ok(())
    })
}

/// Makes a mould of a surface that stays where it is, with no bed and no pins.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mould_in_place(
    surface: *const Surface,
    tolerance: f64,
    context: *const boundary::context::Context,
    out_mould: *mut *mut Mould,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let surface = &take::handle(surface, "surface")?.0;
        let tolerance = take::number(tolerance, "tolerance")?;
        let context = boundary::context::read(context)?;
        take::required(out_mould, "out_mould")?;
        let result = ffi::mould::mould_in_place(surface, tolerance, &context)?;
        give::put(out_mould, || give::handle(Mould(result)));
        Ok(())
    })
}

/// The surface, in the bed's frame.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mould_mesh(
    mould: *const Mould,
    out_mesh: *mut *mut Mesh,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mould = &take::handle(mould, "mould")?.0;
        take::required(out_mesh, "out_mesh")?;
        let result = ffi::mould::mould_mesh(mould);
        give::put(out_mesh, || give::handle(Mesh(result.to_owned())));
        Ok(())
    })
}

/// What carries the surface's own frame into the bed's.
///
/// `out_matrix`: 16 numbers, a 4 by 4 matrix row by row.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mould_pose(
    mould: *const Mould,
    out_matrix: *mut f64,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mould = &take::handle(mould, "mould")?.0;
        take::required(out_matrix, "out_matrix")?;
        let result = ffi::mould::mould_pose(mould);
        give::put(out_matrix.cast(), || result.to_homogeneous().transpose());
        Ok(())
    })
}

/// The top of every pin, row by row from the bed's origin. Z is the height to set it to.
///
/// `out_values`: x, y and z for each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mould_pins(
    mould: *const Mould,
    out_values: *mut *mut Numbers,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mould = &take::handle(mould, "mould")?.0;
        take::required(out_values, "out_values")?;
        let result = ffi::mould::mould_pins(mould);
        give::put(out_values, || give::numbers(result));
        Ok(())
    })
}

/// The pins' heights as a table for the workshop.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mould_pin_table(
    mould: *const Mould,
    out_text: *mut *mut Bytes,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mould = &take::handle(mould, "mould")?.0;
        take::required(out_text, "out_text")?;
        let result = ffi::mould::mould_pin_table(mould);
        give::put(out_text, || give::bytes(result));
        Ok(())
    })
}

/// The surface's findings and figures, and those of laying it on the bed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mould_report(
    mould: *const Mould,
    out_report: *mut *mut Report,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mould = &take::handle(mould, "mould")?.0;
        take::required(out_report, "out_report")?;
        let result = ffi::mould::mould_report(mould);
        give::put(out_report, || give::handle(Report(result.to_owned())));
        Ok(())
    })
}

/// Carries curves from the surface's own frame onto the bed. A curve that does not lie on the
/// surface is first projected onto it, along the Z of that frame.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mould_carry(
    mould: *const Mould,
    curves: *const Curves,
    context: *const boundary::context::Context,
    out_curves: *mut *mut Curves,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mould = &take::handle(mould, "mould")?.0;
        let curves = &take::handle(curves, "curves")?.0;
        let context = boundary::context::read(context)?;
        take::required(out_curves, "out_curves")?;
        let result = ffi::mould::mould_carry(mould, curves, &context)?;
        give::put(out_curves, || give::handle(Curves(result)));
        Ok(())
    })
}

/// Draws a pattern on the mould, with the outer edge of the bead along its rims. The curves' label
/// tells the path how to print them.
///
/// `out_curves`: The curves, in the bed's frame.
/// `out_report`: What was found while drawing them.
/// Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mould_draw(
    mould: *const Mould,
    settings: *const PatternSettings,
    context: *const boundary::context::Context,
    out_curves: *mut *mut Curves,
    out_report: *mut *mut Report,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mould = &take::handle(mould, "mould")?.0;
        let settings = boundary::settings::read(settings.cast(), 48, "settings")?;
        let context = boundary::context::read(context)?;
        take::aligned(out_curves, "out_curves")?;
        take::aligned(out_report, "out_report")?;
        let result = ffi::mould::mould_draw(mould, &settings, &context)?;
        give::put(out_curves, || give::handle(Curves(result.curves)));
        give::put(out_report, || give::handle(Report(result.report)));
        Ok(())
    })
}

/// Lays curves in the bed's frame on the mould, in layers, with the nozzle's face at its stand-off
/// along every move. Only the curves' plan counts. A pattern is printed as its label asks: a fill
/// with the bead that closes it, ribs with spared crossings, a wall with its cast fill. What would
/// print badly, and how the part differs from its design, is in the toolpath's report.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_correct_path(
    mould: *const Mould,
    curves: *const Curves,
    settings: *const PathSettings,
    context: *const boundary::context::Context,
    out_toolpath: *mut *mut Toolpath,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mould = &take::handle(mould, "mould")?.0;
        let curves = &take::handle(curves, "curves")?.0;
        let settings = boundary::settings::read(settings.cast(), 192, "settings")?;
        let context = boundary::context::read(context)?;
        take::required(out_toolpath, "out_toolpath")?;
        let result = ffi::mould::correct_path(mould, curves, &settings, &context)?;
        give::put(out_toolpath, || give::handle(Toolpath(result)));
        Ok(())
    })
}

/// The height at which the nozzle's face would rest on the mould over each place; NaN where there
/// is nothing under it. `headings` turns a rectangular nozzle, in degrees, and may be empty.
///
/// `places`: x, y and z for each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mould_rest_nozzle(
    mould: *const Mould,
    places: *const f64,
    places_count: usize,
    headings: *const f64,
    headings_count: usize,
    settings: *const PathSettings,
    context: *const boundary::context::Context,
    out_values: *mut *mut Numbers,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mould = &take::handle(mould, "mould")?.0;
        let places = take::array(places.cast(), places_count, "places")?;
        let headings = take::array(headings.cast(), headings_count, "headings")?;
        let settings = boundary::settings::read(settings.cast(), 192, "settings")?;
        let context = boundary::context::read(context)?;
        take::required(out_values, "out_values")?;
        let result = ffi::mould::mould_rest_nozzle(mould, places, headings, &settings, &context)?;
        give::put(out_values, || give::numbers(&result));
        Ok(())
    })
}

/// A surface in the place where it is printed on, with the pins that carry it.
pub struct Mould(pub(super) ffi::mould::Mould);

/// Frees a `dauber_mould`. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mould_free(mould: *mut Mould) {
    // SAFETY: the caller keeps the header's rules.
    unsafe { give::free(mould) }
}

/// A page of HTML, in UTF-8, that draws a job and needs no network. It shows the program as it was
/// read back, or else the toolpath, with its findings and figures. Any of the handles may be left
/// out, and `pins` are the tops of a mould's pins.
///
/// `toolpath`: may be NULL.
/// `program`: may be NULL.
/// `substrate`: may be NULL.
/// `pins`: x, y and z for each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_preview_html(
    title: *const c_char,
    toolpath: *const Toolpath,
    program: *const Program,
    substrate: *const Mesh,
    pins: *const f64,
    pins_count: usize,
    out_bytes: *mut *mut Bytes,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let title = take::text(title, "title")?;
        let toolpath = take::optional(toolpath, "toolpath")?.map(|it| std::borrow::Borrow::borrow(&it.0));
        let program = take::optional(program, "program")?.map(|it| std::borrow::Borrow::borrow(&it.0));
        let substrate = take::optional(substrate, "substrate")?.map(|it| std::borrow::Borrow::borrow(&it.0));
        let pins = take::array(pins.cast(), pins_count, "pins")?;
        take::required(out_bytes, "out_bytes")?;
        let result = ffi::preview::preview_html(title, toolpath, program, substrate, pins)?;
        give::put(out_bytes, || give::bytes(result));
        Ok(())
    })
}

/// Writes the program that prints a toolpath on a machine, reads it back and checks it. What the
/// machine cannot do, and any mismatch, is an error in the program's report and leaves it no files.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_emit_code(
    toolpath: *const Toolpath,
    machine: *const Machine,
    settings: *const ProgramSettings,
    context: *const boundary::context::Context,
    out_program: *mut *mut Program,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let toolpath = &take::handle(toolpath, "toolpath")?.0;
        let machine = &take::handle(machine, "machine")?.0;
        let settings = boundary::settings::read(settings.cast(), 112, "settings")?;
        let context = boundary::context::read(context)?;
        take::required(out_program, "out_program")?;
        let result = ffi::program::emit_code(toolpath, machine, &settings, &context)?;
        give::put(out_program, || give::handle(Program(result)));
        Ok(())
    })
}

/// Checks the text of a program from anywhere: limits, time, material, the first bad line, and
/// whether it is cut off or leaves the flow on. The result has a report and motions, but no files.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_program_check(
    bytes: *const c_char,
    bytes_count: usize,
    machine: *const Machine,
    settings: *const CheckSettings,
    context: *const boundary::context::Context,
    out_program: *mut *mut Program,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let bytes = take::array(bytes.cast(), bytes_count, "bytes")?;
        let machine = &take::handle(machine, "machine")?.0;
        let settings = boundary::settings::read(settings.cast(), 32, "settings")?;
        let context = boundary::context::read(context)?;
        take::required(out_program, "out_program")?;
        let result = ffi::program::program_check(bytes, machine, &settings, &context)?;
        give::put(out_program, || give::handle(Program(result)));
        Ok(())
    })
}

/// Checks a program's file in the same way, with the parts that lie beside it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_program_check_file(
    path: *const c_char,
    machine: *const Machine,
    settings: *const CheckSettings,
    context: *const boundary::context::Context,
    out_program: *mut *mut Program,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let path = std::path::Path::new(take::text(path, "path")?);
        let machine = &take::handle(machine, "machine")?.0;
        let settings = boundary::settings::read(settings.cast(), 32, "settings")?;
        let context = boundary::context::read(context)?;
        take::required(out_program, "out_program")?;
        let result = ffi::program::program_check_file(path, machine, &settings, &context)?;
        give::put(out_program, || give::handle(Program(result)));
        Ok(())
    })
}

/// The toolpath's findings and figures, and the program's own.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_program_report(
    program: *const Program,
    out_report: *mut *mut Report,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let program = &take::handle(program, "program")?.0;
        take::required(out_report, "out_report")?;
        let result = ffi::program::program_report(program);
        give::put(out_report, || give::handle(Report(result.to_owned())));
        Ok(())
    })
}

/// The names of the main program and then of its parts; none if it is refused.
///
/// `out_text`: one on each line.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_program_file_names(
    program: *const Program,
    out_text: *mut *mut Bytes,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let program = &take::handle(program, "program")?.0;
        take::required(out_text, "out_text")?;
        let result = ffi::program::program_file_names(program);
        give::put(out_text, || give::bytes(result.join("\n")));
        Ok(())
    })
}

/// The content of the file with this index. The main program's is 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_program_file(
    program: *const Program,
    index: usize,
    out_bytes: *mut *mut Bytes,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let program = &take::handle(program, "program")?.0;
        take::required(out_bytes, "out_bytes")?;
        let result = ffi::program::program_file(program, index)?;
        give::put(out_bytes, || give::bytes(result));
        Ok(())
    })
}

/// Writes every file into a folder, whole or not at all. A refused program has no files, and saving
/// it succeeds: ask its report first. An earlier program that this one does not replace is renamed
/// `earlier-….old` even then, and a file of the user's that is in the way `kept-N-…`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_program_save(
    program: *const Program,
    folder: *const c_char,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let program = &take::handle(program, "program")?.0;
        let folder = std::path::Path::new(take::text(folder, "folder")?);
        ffi::program::program_save(program, folder)?;
        Ok(())
    })
}

/// Saves in the same way, and gives a `file-kept` warning for each file of the user's that was
/// renamed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_program_save_with_report(
    program: *const Program,
    folder: *const c_char,
    out_report: *mut *mut Report,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let program = &take::handle(program, "program")?.0;
        let folder = std::path::Path::new(take::text(folder, "folder")?);
        take::required(out_report, "out_report")?;
        let result = ffi::program::program_save_with_report(program, folder)?;
        give::put(out_report, || give::handle(Report(result)));
        Ok(())
    })
}

/// How many moves were read back; 0 if the job was refused before it was written.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_program_motion_count(
    program: *const Program,
    out_value: *mut usize,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let program = &take::handle(program, "program")?.0;
        take::required(out_value, "out_value")?;
        let result = ffi::program::program_motion_count(program);
        give::put(out_value, || result);
        Ok(())
    })
}

/// Every move, as columns.
///
/// `out_tips`: The nozzle's tip, in the part frame (x, y and z for each).
/// `out_axes`: The nozzle's unit axis, pointing away from the part (x, y and z for each).
/// `out_speeds`: The speed over the part, in mm/s.
/// `out_beads`: The cross-section that is laid, in mm²; 0 with the flow off.
/// `out_times`: The seconds from the start to the arrival, acceleration included.
/// `out_waits`: The seconds that the machine then stands.
/// `out_layers`: The layer of the toolpath; 0 in a program from elsewhere.
/// `out_roles`: What the move is for (a `dauber_role` for each).
/// `out_files`: The index of the file that holds the move.
/// `out_lines`: Its line in that file, counted from 1.
/// Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_program_motions(
    program: *const Program,
    out_tips: *mut *mut Numbers,
    out_axes: *mut *mut Numbers,
    out_speeds: *mut *mut Numbers,
    out_beads: *mut *mut Numbers,
    out_times: *mut *mut Numbers,
    out_waits: *mut *mut Numbers,
    out_layers: *mut *mut Indices,
    out_roles: *mut *mut Indices,
    out_files: *mut *mut Indices,
    out_lines: *mut *mut Indices,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let program = &take::handle(program, "program")?.0;
        take::aligned(out_tips, "out_tips")?;
        take::aligned(out_axes, "out_axes")?;
        take::aligned(out_speeds, "out_speeds")?;
        take::aligned(out_beads, "out_beads")?;
        take::aligned(out_times, "out_times")?;
        take::aligned(out_waits, "out_waits")?;
        take::aligned(out_layers, "out_layers")?;
        take::aligned(out_roles, "out_roles")?;
        take::aligned(out_files, "out_files")?;
        take::aligned(out_lines, "out_lines")?;
        let result = ffi::program::program_motions(program)?;
        give::put(out_tips, || give::numbers(&result.tips));
        give::put(out_axes, || give::numbers(&result.axes));
        give::put(out_speeds, || give::numbers(&result.speeds));
        give::put(out_beads, || give::numbers(&result.beads));
        give::put(out_times, || give::numbers(&result.times));
        give::put(out_waits, || give::numbers(&result.waits));
        give::put(out_layers, || give::indices(&result.layers));
        give::put(out_roles, || give::indices(&result.roles));
        give::put(out_files, || give::indices(&result.files));
        give::put(out_lines, || give::indices(&result.lines));
        Ok(())
    })
}

/// What the axes or joints read after each move, in millimetres and degrees: for each move in turn,
/// one number for each of the machine's axis names.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_program_readings(
    program: *const Program,
    out_values: *mut *mut Numbers,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let program = &take::handle(program, "program")?.0;
        take::required(out_values, "out_values")?;
        let result = ffi::program::program_readings(program)?;
        give::put(out_values, || give::numbers(&result));
        Ok(())
    })
}

/// Where the machine is this many seconds after the start. Past the end, it is at the end.
///
/// `out_motion`: The index of the move that it is making, or has just made.
/// `out_tip`: The nozzle's tip, in the part frame (x, y and z).
/// `out_readings`: What each axis or joint reads, in millimetres and degrees.
/// `out_links`: An arm as a line in the part frame, from its base to the tip; none for other
/// machines (x, y and z for each).
/// Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_program_pose_at(
    program: *const Program,
    seconds: f64,
    out_motion: *mut usize,
    out_tip: *mut f64,
    out_readings: *mut *mut Numbers,
    out_links: *mut *mut Numbers,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let program = &take::handle(program, "program")?.0;
        let seconds = take::number(seconds, "seconds")?;
        take::aligned(out_motion, "out_motion")?;
        take::aligned(out_tip, "out_tip")?;
        take::aligned(out_readings, "out_readings")?;
        take::aligned(out_links, "out_links")?;
        let result = ffi::program::program_pose_at(program, seconds)?;
        give::put(out_motion, || result.motion);
        give::put(out_tip.cast(), || result.tip);
        give::put(out_readings, || give::numbers(&result.readings));
        give::put(out_links, || give::numbers(&result.links));
        Ok(())
    })
}

/// A plane, a speed and a flow for each row, for a robot that another program drives. Of the
/// settings, only `nozzle_axis` and `nozzle_turn` matter.
///
/// `out_origins`: The nozzle's tip, in the part frame (x, y and z for each).
/// `out_x_axes`: The unit vector that the nozzle faces along (x, y and z for each).
/// `out_y_axes`: The unit vector to its left (x, y and z for each).
/// `out_speeds`: The speed of the move that ends at the plane, in mm/s.
/// `out_flows`: The flow during that move, in mm³/s; 0 where it is off.
/// `out_waits`: The seconds to wait at the plane with the flow off.
/// Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_toolpath_planes(
    toolpath: *const Toolpath,
    settings: *const ProgramSettings,
    out_origins: *mut *mut Numbers,
    out_x_axes: *mut *mut Numbers,
    out_y_axes: *mut *mut Numbers,
    out_speeds: *mut *mut Numbers,
    out_flows: *mut *mut Numbers,
    out_waits: *mut *mut Numbers,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let toolpath = &take::handle(toolpath, "toolpath")?.0;
        let settings = boundary::settings::read(settings.cast(), 112, "settings")?;
        take::aligned(out_origins, "out_origins")?;
        take::aligned(out_x_axes, "out_x_axes")?;
        take::aligned(out_y_axes, "out_y_axes")?;
        take::aligned(out_speeds, "out_speeds")?;
        take::aligned(out_flows, "out_flows")?;
        take::aligned(out_waits, "out_waits")?;
        let result = ffi::program::toolpath_planes(toolpath, &settings)?;
        give::put(out_origins, || give::numbers(&result.origins));
        give::put(out_x_axes, || give::numbers(&result.x_axes));
        give::put(out_y_axes, || give::numbers(&result.y_axes));
        give::put(out_speeds, || give::numbers(&result.speeds));
        give::put(out_flows, || give::numbers(&result.flows));
        give::put(out_waits, || give::numbers(&result.waits));
        Ok(())
    })
}

/// A machine's program, what its check found, and its motion as it was read back.
pub struct Program(pub(super) ffi::program::Program);

/// Frees a `dauber_program`. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_program_free(program: *mut Program) {
    // SAFETY: the caller keeps the header's rules.
    unsafe { give::free(program) }
}

/// Whether any finding is an error, so that no program is produced.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_report_is_refused(
    report: *const Report,
    out_value: *mut i32,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let report = &take::handle(report, "report")?.0;
        take::required(out_value, "out_value")?;
        let result = ffi::report::report_is_refused(report);
        give::put(out_value, || result.into());
        Ok(())
    })
}

/// How many findings there are.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_report_finding_count(
    report: *const Report,
    out_value: *mut usize,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let report = &take::handle(report, "report")?.0;
        take::required(out_value, "out_value")?;
        let result = ffi::report::report_finding_count(report);
        give::put(out_value, || result);
        Ok(())
    })
}

/// One finding, counted from 0.
///
/// `out_level`: How much it matters.
/// `out_code`: A name that never changes, such as `slope-uphill`.
/// `out_subject`: What it concerns where the code alone does not say; often empty.
/// `out_message`: What is wrong and how to mend it, told of the worst place.
/// `out_count`: How often it was found.
/// `out_locations`: Every place, in the frame of the result that carries the report (x, y and z for
/// each).
/// `out_line`: The first line of a file or program that it concerns, counted from 1; 0 if none.
/// `out_value`: The worst value found, if it has one (DAUBER_AUTO if there is none).
/// `out_limit`: The limit that the value breaks, if it has one (DAUBER_AUTO if there is none).
/// Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_report_finding(
    report: *const Report,
    index: usize,
    out_level: *mut Level,
    out_code: *mut *mut Bytes,
    out_subject: *mut *mut Bytes,
    out_message: *mut *mut Bytes,
    out_count: *mut usize,
    out_locations: *mut *mut Numbers,
    out_line: *mut usize,
    out_value: *mut f64,
    out_limit: *mut f64,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let report = &take::handle(report, "report")?.0;
        take::aligned(out_level, "out_level")?;
        take::aligned(out_code, "out_code")?;
        take::aligned(out_subject, "out_subject")?;
        take::aligned(out_message, "out_message")?;
        take::aligned(out_count, "out_count")?;
        take::aligned(out_locations, "out_locations")?;
        take::aligned(out_line, "out_line")?;
        take::aligned(out_value, "out_value")?;
        take::aligned(out_limit, "out_limit")?;
        let result = ffi::report::report_finding(report, index)?;
        give::put(out_level, || result.level as i64);
        give::put(out_code, || give::bytes(result.code));
        give::put(out_subject, || give::bytes(result.subject));
        give::put(out_message, || give::bytes(result.message));
        give::put(out_count, || result.count);
        give::put(out_locations, || give::numbers(&result.locations));
        give::put(out_line, || result.line);
        give::put(out_value, || give::number_or_auto(result.value));
        give::put(out_limit, || give::number_or_auto(result.limit));
        Ok(())
    })
}

/// How many figures there are.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_report_figure_count(
    report: *const Report,
    out_value: *mut usize,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let report = &take::handle(report, "report")?.0;
        take::required(out_value, "out_value")?;
        let result = ffi::report::report_figure_count(report);
        give::put(out_value, || result);
        Ok(())
    })
}

/// One figure, counted from 0.
///
/// `out_name`: A name that never changes, such as `length`.
/// `out_value`: The number.
/// `out_unit`: Its unit; empty for a count or a ratio.
/// Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_report_figure(
    report: *const Report,
    index: usize,
    out_name: *mut *mut Bytes,
    out_value: *mut f64,
    out_unit: *mut *mut Bytes,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let report = &take::handle(report, "report")?.0;
        take::aligned(out_name, "out_name")?;
        take::aligned(out_value, "out_value")?;
        take::aligned(out_unit, "out_unit")?;
        let result = ffi::report::report_figure(report, index)?;
        give::put(out_name, || give::bytes(result.name));
        give::put(out_value, || result.value);
        give::put(out_unit, || give::bytes(result.unit));
        Ok(())
    })
}

/// The value of the figure with this name, if there is one.
///
/// `out_value`: DAUBER_AUTO if there is none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_report_value(
    report: *const Report,
    name: *const c_char,
    out_value: *mut f64,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let report = &take::handle(report, "report")?.0;
        let name = take::text(name, "name")?;
        take::required(out_value, "out_value")?;
        let result = ffi::report::report_value(report, name);
        give::put(out_value, || give::number_or_auto(result));
        Ok(())
    })
}

/// The content of `report.json`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_report_to_json(
    report: *const Report,
    out_text: *mut *mut Bytes,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let report = &take::handle(report, "report")?.0;
        take::required(out_text, "out_text")?;
        let result = ffi::report::report_to_json(report);
        give::put(out_text, || give::bytes(result));
        Ok(())
    })
}

/// What Dauber found and measured on the way to a result.
pub struct Report(pub(super) ffi::report::Report);

/// Frees a `dauber_report`. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_report_free(report: *mut Report) {
    // SAFETY: the caller keeps the header's rules.
    unsafe { give::free(report) }
}

/// Hangs the region inside the closed curves of `plan` under its own weight, and inverts it. It is
/// held along `support_curves` and where the settings say.
///
/// `support_curves`: may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_hung_shell_new(
    plan: *const Curves,
    support_curves: *const Curves,
    settings: *const HangSettings,
    context: *const boundary::context::Context,
    out_hung_shell: *mut *mut HungShell,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let plan = &take::handle(plan, "plan")?.0;
        let support_curves = take::optional(support_curves, "support_curves")?.map(|it| std::borrow::Borrow::borrow(&it.0));
        let settings = boundary::settings::read(settings.cast(), 56, "settings")?;
        let context = boundary::context::read(context)?;
        take::required(out_hung_shell, "out_hung_shell")?;
        let result = ffi::shell::hung_shell_new(plan, support_curves, &settings, &context)?;
        give::put(out_hung_shell, || give::handle(HungShell(result)));
        Ok(())
    })
}

/// The shell, facing up.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_hung_shell_mesh(
    shell: *const HungShell,
    out_mesh: *mut *mut Mesh,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let shell = &take::handle(shell, "shell")?.0;
        take::required(out_mesh, "out_mesh")?;
        let result = ffi::shell::hung_shell_mesh(shell);
        give::put(out_mesh, || give::handle(Mesh(result.to_owned())));
        Ok(())
    })
}

/// The vertices at which it stands.
///
/// `out_values`: x, y and z for each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_hung_shell_supports(
    shell: *const HungShell,
    out_values: *mut *mut Numbers,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let shell = &take::handle(shell, "shell")?.0;
        take::required(out_values, "out_values")?;
        let result = ffi::shell::hung_shell_supports(shell);
        give::put(out_values, || give::numbers(result));
        Ok(())
    })
}

/// Its rise, greatest slope and area.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_hung_shell_report(
    shell: *const HungShell,
    out_report: *mut *mut Report,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let shell = &take::handle(shell, "shell")?.0;
        take::required(out_report, "out_report")?;
        let result = ffi::shell::hung_shell_report(shell);
        give::put(out_report, || give::handle(Report(result.to_owned())));
        Ok(())
    })
}

/// Analyses a mesh as a thin shell, pinned and loaded as the settings say.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_shell_analysis_new(
    mesh: *const Mesh,
    settings: *const StressSettings,
    context: *const boundary::context::Context,
    out_shell_analysis: *mut *mut ShellAnalysis,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mesh = &take::handle(mesh, "mesh")?.0;
        let settings = boundary::settings::read(settings.cast(), 112, "settings")?;
        let context = boundary::context::read(context)?;
        take::required(out_shell_analysis, "out_shell_analysis")?;
        let result = ffi::shell::shell_analysis_new(mesh, &settings, &context)?;
        give::put(out_shell_analysis, || give::handle(ShellAnalysis(result)));
        Ok(())
    })
}

/// How far each vertex moves, in mm.
///
/// `out_values`: x, y and z for each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_shell_analysis_displacements(
    analysis: *const ShellAnalysis,
    out_values: *mut *mut Numbers,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let analysis = &take::handle(analysis, "analysis")?.0;
        take::required(out_values, "out_values")?;
        let result = ffi::shell::shell_analysis_displacements(analysis);
        give::put(out_values, || give::numbers(result));
        Ok(())
    })
}

/// At each vertex the stress in MPa on the upper face and then on the lower, each as xx, yy, zz,
/// xy, yz and zx.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_shell_analysis_stresses(
    analysis: *const ShellAnalysis,
    out_values: *mut *mut Numbers,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let analysis = &take::handle(analysis, "analysis")?.0;
        take::required(out_values, "out_values")?;
        let result = ffi::shell::shell_analysis_stresses(analysis);
        give::put(out_values, || give::numbers(&result));
        Ok(())
    })
}

/// The greatest deflection, tension and compression.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_shell_analysis_report(
    analysis: *const ShellAnalysis,
    out_report: *mut *mut Report,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let analysis = &take::handle(analysis, "analysis")?.0;
        take::required(out_report, "out_report")?;
        let result = ffi::shell::shell_analysis_report(analysis);
        give::put(out_report, || give::handle(Report(result.to_owned())));
        Ok(())
    })
}

/// Fills a mould's panel with a perimeter and a line that is folded by differential growth. The
/// choice of `pattern` is ignored.
///
/// `out_curves`: The curves, in the bed's frame.
/// `out_report`: What was found while drawing them.
/// Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mould_grow(
    mould: *const Mould,
    bead: *const PatternSettings,
    growth: *const GrowthSettings,
    context: *const boundary::context::Context,
    out_curves: *mut *mut Curves,
    out_report: *mut *mut Report,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mould = &take::handle(mould, "mould")?.0;
        let bead = boundary::settings::read(bead.cast(), 48, "bead")?;
        let growth = boundary::settings::read(growth.cast(), 16, "growth")?;
        let context = boundary::context::read(context)?;
        take::aligned(out_curves, "out_curves")?;
        take::aligned(out_report, "out_report")?;
        let result = ffi::shell::mould_grow(mould, &bead, &growth, &context)?;
        give::put(out_curves, || give::handle(Curves(result.curves)));
        give::put(out_report, || give::handle(Report(result.report)));
        Ok(())
    })
}

/// Draws a mould's perimeter, and ribs along the lines of principal stress: those of the `whole`
/// shell's analysis if one is given, or else of the panel alone. Supports and loads are in the
/// surface's own frame; the choice of `pattern` is ignored.
///
/// `whole`: may be NULL.
/// `out_curves`: The curves, in the bed's frame.
/// `out_report`: What was found while drawing them.
/// Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mould_ribs(
    mould: *const Mould,
    whole: *const ShellAnalysis,
    bead: *const PatternSettings,
    stress: *const StressSettings,
    context: *const boundary::context::Context,
    out_curves: *mut *mut Curves,
    out_report: *mut *mut Report,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mould = &take::handle(mould, "mould")?.0;
        let whole = take::optional(whole, "whole")?.map(|it| std::borrow::Borrow::borrow(&it.0));
        let bead = boundary::settings::read(bead.cast(), 48, "bead")?;
        let stress = boundary::settings::read(stress.cast(), 112, "stress")?;
        let context = boundary::context::read(context)?;
        take::aligned(out_curves, "out_curves")?;
        take::aligned(out_report, "out_report")?;
        let result = ffi::shell::mould_ribs(mould, whole, &bead, &stress, &context)?;
        give::put(out_curves, || give::handle(Curves(result.curves)));
        give::put(out_report, || give::handle(Report(result.report)));
        Ok(())
    })
}

/// The same toolpath, with the volume of the fill inside its beads in its report, and a warning
/// where the wet fill would run over the wall.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mould_cast_fill(
    mould: *const Mould,
    toolpath: *const Toolpath,
    settings: *const CastSettings,
    context: *const boundary::context::Context,
    out_toolpath: *mut *mut Toolpath,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mould = &take::handle(mould, "mould")?.0;
        let toolpath = &take::handle(toolpath, "toolpath")?.0;
        let settings = boundary::settings::read(settings.cast(), 24, "settings")?;
        let context = boundary::context::read(context)?;
        take::required(out_toolpath, "out_toolpath")?;
        let result = ffi::shell::mould_cast_fill(mould, toolpath, &settings, &context)?;
        give::put(out_toolpath, || give::handle(Toolpath(result)));
        Ok(())
    })
}

/// Divides a shell along the `joints` of a drawing, projected along Z, or else as the settings say.
///
/// `joints`: may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_panel_set_new(
    surface: *const Surface,
    joints: *const Curves,
    settings: *const DivisionSettings,
    bed: *const BedSettings,
    context: *const boundary::context::Context,
    out_panel_set: *mut *mut PanelSet,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let surface = &take::handle(surface, "surface")?.0;
        let joints = take::optional(joints, "joints")?.map(|it| std::borrow::Borrow::borrow(&it.0));
        let settings = boundary::settings::read(settings.cast(), 56, "settings")?;
        let bed = boundary::settings::read(bed.cast(), 80, "bed")?;
        let context = boundary::context::read(context)?;
        take::required(out_panel_set, "out_panel_set")?;
        let result = ffi::shell::panel_set_new(surface, joints, &settings, &bed, &context)?;
        give::put(out_panel_set, || give::handle(PanelSet(result)));
        Ok(())
    })
}

/// The middle of every joint, on the shell. Given as `joints`, they divide it the same way again.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_panel_set_joints(
    panels: *const PanelSet,
    out_curves: *mut *mut Curves,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let panels = &take::handle(panels, "panels")?.0;
        take::required(out_curves, "out_curves")?;
        let result = ffi::shell::panel_set_joints(panels);
        give::put(out_curves, || give::handle(Curves(result.to_owned())));
        Ok(())
    })
}

/// How many panels there are.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_panel_set_count(
    panels: *const PanelSet,
    out_value: *mut usize,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let panels = &take::handle(panels, "panels")?.0;
        take::required(out_value, "out_value")?;
        let result = ffi::shell::panel_set_count(panels);
        give::put(out_value, || result);
        Ok(())
    })
}

/// One panel, counted from 0. Drawings and tables number it one higher.
///
/// `out_mesh`: The panel in its place in the shell.
/// `out_outline`: Its edges, in the shell's frame.
/// `out_mould`: The panel on the pin bed. Its report has an error if the panel cannot be printed.
/// `out_pose`: What carries it from the bed back into the shell (16 numbers, a 4 by 4 matrix row by
/// row).
/// `out_fillet_radius`: The radius of the bead's middle for which its corners have room.
/// Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_panel_set_panel(
    panels: *const PanelSet,
    index: usize,
    out_mesh: *mut *mut Mesh,
    out_outline: *mut *mut Curves,
    out_mould: *mut *mut Mould,
    out_pose: *mut f64,
    out_fillet_radius: *mut f64,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let panels = &take::handle(panels, "panels")?.0;
        take::aligned(out_mesh, "out_mesh")?;
        take::aligned(out_outline, "out_outline")?;
        take::aligned(out_mould, "out_mould")?;
        take::aligned(out_pose, "out_pose")?;
        take::aligned(out_fillet_radius, "out_fillet_radius")?;
        let result = ffi::shell::panel_set_panel(panels, index)?;
        give::put(out_mesh, || give::handle(Mesh(result.mesh)));
        give::put(out_outline, || give::handle(Curves(result.outline)));
        give::put(out_mould, || give::handle(Mould(result.mould)));
        give::put(out_pose.cast(), || result.pose.to_homogeneous().transpose());
        give::put(out_fillet_radius, || result.fillet_radius);
        Ok(())
    })
}

/// The plan of the shell as SVG, with each panel's number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_panel_set_assembly_drawing(
    panels: *const PanelSet,
    out_text: *mut *mut Bytes,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let panels = &take::handle(panels, "panels")?.0;
        take::required(out_text, "out_text")?;
        let result = ffi::shell::panel_set_assembly_drawing(panels);
        give::put(out_text, || give::bytes(result));
        Ok(())
    })
}

/// The count and the areas, and the panels that cannot be printed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_panel_set_report(
    panels: *const PanelSet,
    out_report: *mut *mut Report,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let panels = &take::handle(panels, "panels")?.0;
        take::required(out_report, "out_report")?;
        let result = ffi::shell::panel_set_report(panels);
        give::put(out_report, || give::handle(Report(result.to_owned())));
        Ok(())
    })
}

/// A CSV table of size, printed and cast volume, mass and time, with a row for each panel's
/// toolpath.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_panel_set_schedule(
    toolpaths: *const *const Toolpath,
    toolpaths_count: usize,
    out_text: *mut *mut Bytes,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let toolpaths = take::array(toolpaths, toolpaths_count, "toolpaths")?.iter().map(|&it| take::handle(it, "toolpaths").map(|it| &it.0)).collect::<Result<Vec<_>, _>>()?;
        take::required(out_text, "out_text")?;
        let result = ffi::shell::panel_set_schedule(&toolpaths);
        give::put(out_text, || give::bytes(result));
        Ok(())
    })
}

/// A shell that stands in the form in which it would hang.
pub struct HungShell(pub(super) ffi::shell::HungShell);

/// Frees a `dauber_hung_shell`. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_hung_shell_free(hung_shell: *mut HungShell) {
    // SAFETY: the caller keeps the header's rules.
    unsafe { give::free(hung_shell) }
}

/// How a shell moves and what it bears.
pub struct ShellAnalysis(pub(super) ffi::shell::ShellAnalysis);

/// Frees a `dauber_shell_analysis`. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_shell_analysis_free(shell_analysis: *mut ShellAnalysis) {
    // SAFETY: the caller keeps the header's rules.
    unsafe { give::free(shell_analysis) }
}

/// A shell and its panels.
pub struct PanelSet(pub(super) ffi::shell::PanelSet);

/// Frees a `dauber_panel_set`. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_panel_set_free(panel_set: *mut PanelSet) {
    // SAFETY: the caller keeps the header's rules.
    unsafe { give::free(panel_set) }
}

/// Makes a relief of the bytes of a PNG file. Black stands out most.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_relief_from_png(
    bytes: *const c_char,
    bytes_count: usize,
    settings: *const ReliefSettings,
    out_relief: *mut *mut Relief,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let bytes = take::array(bytes.cast(), bytes_count, "bytes")?;
        let settings = boundary::settings::read(settings.cast(), 48, "settings")?;
        take::required(out_relief, "out_relief")?;
        let result = ffi::sleeve::relief_from_png(bytes, &settings)?;
        give::put(out_relief, || give::handle(Relief(result)));
        Ok(())
    })
}

/// Makes a relief of grey levels, from 0 for black to 1 for white, in rows of `columns` from the
/// top down.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_relief_from_levels(
    levels: *const f64,
    levels_count: usize,
    columns: usize,
    settings: *const ReliefSettings,
    out_relief: *mut *mut Relief,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let levels = take::array(levels.cast(), levels_count, "levels")?;
        let settings = boundary::settings::read(settings.cast(), 48, "settings")?;
        take::required(out_relief, "out_relief")?;
        let result = ffi::sleeve::relief_from_levels(levels, columns, &settings)?;
        give::put(out_relief, || give::handle(Relief(result)));
        Ok(())
    })
}

/// Makes a relief of what lies inside closed curves, seen from above; a curve within another is a
/// hole.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_relief_from_curves(
    curves: *const Curves,
    settings: *const ReliefSettings,
    out_relief: *mut *mut Relief,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let curves = &take::handle(curves, "curves")?.0;
        let settings = boundary::settings::read(settings.cast(), 48, "settings")?;
        take::required(out_relief, "out_relief")?;
        let result = ffi::sleeve::relief_from_curves(curves, &settings)?;
        give::put(out_relief, || give::handle(Relief(result)));
        Ok(())
    })
}

/// Makes a sleeve from a few numbers, with air ducts in its wall and a relief on it if those are
/// given.
///
/// `relief`: may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_sleeve_from_sizes(
    relief: *const Relief,
    wall: *const WallSettings,
    ducts: *const DuctSettings,
    settings: *const SleeveSettings,
    context: *const boundary::context::Context,
    out_sleeve: *mut *mut Sleeve,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let relief = take::optional(relief, "relief")?.map(|it| std::borrow::Borrow::borrow(&it.0));
        let wall = boundary::settings::read(wall.cast(), 24, "wall")?;
        let ducts = boundary::settings::read(ducts.cast(), 80, "ducts")?;
        let settings = boundary::settings::read(settings.cast(), 176, "settings")?;
        let context = boundary::context::read(context)?;
        take::required(out_sleeve, "out_sleeve")?;
        let result = ffi::sleeve::sleeve_from_sizes(relief, &wall, &ducts, &settings, &context)?;
        give::put(out_sleeve, || give::handle(Sleeve(result)));
        Ok(())
    })
}

/// Slices a closed mesh that sits round the mandrel by concentric cylinders.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_sleeve_from_solid(
    solid: *const Mesh,
    bore: *const BoreSettings,
    settings: *const SleeveSettings,
    context: *const boundary::context::Context,
    out_sleeve: *mut *mut Sleeve,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let solid = &take::handle(solid, "solid")?.0;
        let bore = boundary::settings::read(bore.cast(), 40, "bore")?;
        let settings = boundary::settings::read(settings.cast(), 176, "settings")?;
        let context = boundary::context::read(context)?;
        take::required(out_sleeve, "out_sleeve")?;
        let result = ffi::sleeve::sleeve_from_solid(solid, &bore, &settings, &context)?;
        give::put(out_sleeve, || give::handle(Sleeve(result)));
        Ok(())
    })
}

/// The moves that print it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_sleeve_toolpath(
    sleeve: *const Sleeve,
    out_toolpath: *mut *mut Toolpath,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let sleeve = &take::handle(sleeve, "sleeve")?.0;
        take::required(out_toolpath, "out_toolpath")?;
        let result = ffi::sleeve::sleeve_toolpath(sleeve);
        give::put(out_toolpath, || give::handle(Toolpath(result.to_owned())));
        Ok(())
    })
}

/// The solid that is filled or, for a sleeve from numbers, the mandrel; in the part frame.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_sleeve_substrate(
    sleeve: *const Sleeve,
    out_mesh: *mut *mut Mesh,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let sleeve = &take::handle(sleeve, "sleeve")?.0;
        take::required(out_mesh, "out_mesh")?;
        let result = ffi::sleeve::sleeve_substrate(sleeve);
        give::put(out_mesh, || give::handle(Mesh(result.to_owned())));
        Ok(())
    })
}

/// What carried the solid from its own frame to the part frame.
///
/// `out_matrix`: 16 numbers, a 4 by 4 matrix row by row.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_sleeve_pose(
    sleeve: *const Sleeve,
    out_matrix: *mut f64,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let sleeve = &take::handle(sleeve, "sleeve")?.0;
        take::required(out_matrix, "out_matrix")?;
        let result = ffi::sleeve::sleeve_pose(sleeve);
        give::put(out_matrix.cast(), || result.to_homogeneous().transpose());
        Ok(())
    })
}

/// Its findings and figures.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_sleeve_report(
    sleeve: *const Sleeve,
    out_report: *mut *mut Report,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let sleeve = &take::handle(sleeve, "sleeve")?.0;
        take::required(out_report, "out_report")?;
        let result = ffi::sleeve::sleeve_report(sleeve);
        give::put(out_report, || give::handle(Report(result.to_owned())));
        Ok(())
    })
}

/// A part in cylindrical layers round the Y axis.
pub struct Sleeve(pub(super) ffi::sleeve::Sleeve);

/// Frees a `dauber_sleeve`. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_sleeve_free(sleeve: *mut Sleeve) {
    // SAFETY: the caller keeps the header's rules.
    unsafe { give::free(sleeve) }
}

/// A printing form for the outside of a sleeve. Its X runs round the sleeve from 0°, and its Y
/// along it.
pub struct Relief(pub(super) ffi::sleeve::Relief);

/// Frees a `dauber_relief`. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_relief_free(relief: *mut Relief) {
    // SAFETY: the caller keeps the header's rules.
    unsafe { give::free(relief) }
}

/// Checks that panels stand as rigid blocks, as their `toolpaths` make them: one for each panel, in
/// the same order. The loads and gravity are those of `loading`, and so are the supports if it
/// names any; otherwise they are the division's. It compares designs and certifies none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_standing_new(
    panels: *const PanelSet,
    toolpaths: *const *const Toolpath,
    toolpaths_count: usize,
    loading: *const StressSettings,
    settings: *const StandingSettings,
    context: *const boundary::context::Context,
    out_standing: *mut *mut Standing,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let panels = &take::handle(panels, "panels")?.0;
        let toolpaths = take::array(toolpaths, toolpaths_count, "toolpaths")?.iter().map(|&it| take::handle(it, "toolpaths").map(|it| &it.0)).collect::<Result<Vec<_>, _>>()?;
        let loading = boundary::settings::read(loading.cast(), 112, "loading")?;
        let settings = boundary::settings::read(settings.cast(), 16, "settings")?;
        let context = boundary::context::read(context)?;
        take::required(out_standing, "out_standing")?;
        let result = ffi::standing::standing_new(panels, &toolpaths, &loading, &settings, &context)?;
        give::put(out_standing, || give::handle(Standing(result)));
        Ok(())
    })
}

/// Whether the panels stand, with the friction that was given.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_standing_stands(
    standing: *const Standing,
    out_value: *mut i32,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let standing = &take::handle(standing, "standing")?.0;
        take::required(out_value, "out_value")?;
        let result = ffi::standing::standing_stands(standing);
        give::put(out_value, || result.into());
        Ok(())
    })
}

/// The feet and their forces. If the shell cannot stand, those are the forces with every joint
/// bonded.
///
/// `out_places`: The middle of each foot's bearing edge (x, y and z for each).
/// `out_forces`: The support's force on the shell there, in N (x, y and z for each).
/// Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_standing_feet(
    standing: *const Standing,
    out_places: *mut *mut Numbers,
    out_forces: *mut *mut Numbers,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let standing = &take::handle(standing, "standing")?.0;
        take::aligned(out_places, "out_places")?;
        take::aligned(out_forces, "out_forces")?;
        let result = ffi::standing::standing_feet(standing);
        give::put(out_places, || give::numbers(&result.places));
        give::put(out_forces, || give::numbers(&result.forces));
        Ok(())
    })
}

/// One step of the assembly, counted from 0. There are as many as panels.
///
/// `out_panel`: The panel, counted from 0.
/// `out_mass`: Its mass, in kg.
/// `out_centre`: Its centre of mass, under which it is propped (x, y and z).
/// `out_way`: The unit direction in which it moves into place; zero if no way is clear (x, y and
/// z).
/// `out_propped`: The panels, counted from 0, that are on props once this step is done.
/// Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_standing_step(
    standing: *const Standing,
    index: usize,
    out_panel: *mut usize,
    out_mass: *mut f64,
    out_centre: *mut f64,
    out_way: *mut f64,
    out_propped: *mut *mut Indices,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let standing = &take::handle(standing, "standing")?.0;
        take::aligned(out_panel, "out_panel")?;
        take::aligned(out_mass, "out_mass")?;
        take::aligned(out_centre, "out_centre")?;
        take::aligned(out_way, "out_way")?;
        take::aligned(out_propped, "out_propped")?;
        let result = ffi::standing::standing_step(standing, index)?;
        give::put(out_panel, || result.panel);
        give::put(out_mass, || result.mass);
        give::put(out_centre.cast(), || result.centre);
        give::put(out_way.cast(), || result.way);
        give::put(out_propped, || give::indices(&result.propped));
        Ok(())
    })
}

/// The order of assembly and the props, as CSV.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_standing_assembly_table(
    standing: *const Standing,
    out_text: *mut *mut Bytes,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let standing = &take::handle(standing, "standing")?.0;
        take::required(out_text, "out_text")?;
        let result = ffi::standing::standing_assembly_table(standing);
        give::put(out_text, || give::bytes(result));
        Ok(())
    })
}

/// The plan of the shell as SVG, with the order of assembly, the props and the forces at the feet.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_standing_assembly_drawing(
    standing: *const Standing,
    out_text: *mut *mut Bytes,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let standing = &take::handle(standing, "standing")?.0;
        take::required(out_text, "out_text")?;
        let result = ffi::standing::standing_assembly_drawing(standing);
        give::put(out_text, || give::bytes(result));
        Ok(())
    })
}

/// The mass, the friction that is needed and the thrust, and why the shell cannot stand.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_standing_report(
    standing: *const Standing,
    out_report: *mut *mut Report,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let standing = &take::handle(standing, "standing")?.0;
        take::required(out_report, "out_report")?;
        let result = ffi::standing::standing_report(standing);
        give::put(out_report, || give::handle(Report(result.to_owned())));
        Ok(())
    })
}

/// A shell as it is erected.
pub struct Standing(pub(super) ffi::standing::Standing);

/// Frees a `dauber_standing`. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_standing_free(standing: *mut Standing) {
    // SAFETY: the caller keeps the header's rules.
    unsafe { give::free(standing) }
}

/// Makes the surface through points that form a grid, or smoothly between scattered, noisy ones, in
/// any order and pose. Its report gives the residual and the outliers.
///
/// `points`: x, y and z for each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_surface_from_points(
    points: *const f64,
    points_count: usize,
    settings: *const FitSettings,
    context: *const boundary::context::Context,
    out_surface: *mut *mut Surface,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let points = take::array(points.cast(), points_count, "points")?;
        let settings = boundary::settings::read(settings.cast(), 64, "settings")?;
        let context = boundary::context::read(context)?;
        take::required(out_surface, "out_surface")?;
        let result = ffi::surface::surface_from_points(points, &settings, &context)?;
        give::put(out_surface, || give::handle(Surface(result)));
        Ok(())
    })
}

/// Makes the bicubic B-spline through rows of `columns` points each.
///
/// `points`: x, y and z for each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_surface_from_grid(
    points: *const f64,
    points_count: usize,
    columns: usize,
    out_surface: *mut *mut Surface,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let points = take::array(points.cast(), points_count, "points")?;
        take::required(out_surface, "out_surface")?;
        let result = ffi::surface::surface_from_grid(points, columns)?;
        give::put(out_surface, || give::handle(Surface(result)));
        Ok(())
    })
}

/// Makes a surface of a mesh, which is repaired first. Its report says what was mended.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_surface_from_mesh(
    mesh: *const Mesh,
    context: *const boundary::context::Context,
    out_surface: *mut *mut Surface,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mesh = &take::handle(mesh, "mesh")?.0;
        let context = boundary::context::read(context)?;
        take::required(out_surface, "out_surface")?;
        let result = ffi::surface::surface_from_mesh(mesh, &context)?;
        give::put(out_surface, || give::handle(Surface(result)));
        Ok(())
    })
}

/// Makes a NURBS surface. `shape` is four numbers: the degrees in u and v, then the counts of
/// control points in u and v. Control point `u * count_v + v` is not multiplied by its weight;
/// `weights` may be empty. Each direction has `count + degree + 1` knots, or Rhino's two fewer.
///
/// `points`: x, y and z for each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_surface_from_nurbs(
    shape: *const u32,
    shape_count: usize,
    knots_u: *const f64,
    knots_u_count: usize,
    knots_v: *const f64,
    knots_v_count: usize,
    points: *const f64,
    points_count: usize,
    weights: *const f64,
    weights_count: usize,
    out_surface: *mut *mut Surface,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let shape = take::array(shape.cast(), shape_count, "shape")?;
        let knots_u = take::array(knots_u.cast(), knots_u_count, "knots_u")?;
        let knots_v = take::array(knots_v.cast(), knots_v_count, "knots_v")?;
        let points = take::array(points.cast(), points_count, "points")?;
        let weights = take::array(weights.cast(), weights_count, "weights")?;
        take::required(out_surface, "out_surface")?;
        let result = ffi::surface::surface_from_nurbs(shape, knots_u, knots_v, points, weights)?;
        give::put(out_surface, || give::handle(Surface(result)));
        Ok(())
    })
}

/// The part of a smooth surface inside an odd number of closed curves, whose x and y are its u and
/// v.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_surface_trimmed(
    surface: *const Surface,
    rings: *const Curves,
    out_surface: *mut *mut Surface,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let surface = &take::handle(surface, "surface")?.0;
        let rings = &take::handle(rings, "rings")?.0;
        take::required(out_surface, "out_surface")?;
        let result = ffi::surface::surface_trimmed(surface, rings)?;
        give::put(out_surface, || give::handle(Surface(result)));
        Ok(())
    })
}

/// Whether the surface was made from a mesh, and so has no parameters.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_surface_is_mesh(
    surface: *const Surface,
    out_value: *mut i32,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let surface = &take::handle(surface, "surface")?.0;
        take::required(out_value, "out_value")?;
        let result = ffi::surface::surface_is_mesh(surface);
        give::put(out_value, || result.into());
        Ok(())
    })
}

/// What was found while making the surface.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_surface_report(
    surface: *const Surface,
    out_report: *mut *mut Report,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let surface = &take::handle(surface, "surface")?.0;
        take::required(out_report, "out_report")?;
        let result = ffi::surface::surface_report(surface);
        give::put(out_report, || give::handle(Report(result.to_owned())));
        Ok(())
    })
}

/// The least u and v of a smooth surface, then the greatest.
///
/// `out_values`: 4 numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_surface_domain(
    surface: *const Surface,
    out_values: *mut f64,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let surface = &take::handle(surface, "surface")?.0;
        take::required(out_values, "out_values")?;
        let result = ffi::surface::surface_domain(surface)?;
        give::put(out_values.cast(), || result);
        Ok(())
    })
}

/// A welded mesh within `tolerance` mm of the surface. The surface keeps it for the next call.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_surface_tessellate(
    surface: *const Surface,
    tolerance: f64,
    context: *const boundary::context::Context,
    out_mesh: *mut *mut Mesh,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let surface = &take::handle(surface, "surface")?.0;
        let tolerance = take::number(tolerance, "tolerance")?;
        let context = boundary::context::read(context)?;
        take::required(out_mesh, "out_mesh")?;
        let result = ffi::surface::surface_tessellate(surface, tolerance, &context)?;
        give::put(out_mesh, || give::handle(Mesh(result)));
        Ok(())
    })
}

/// The points of a smooth surface at pairs of parameters u and v.
///
/// `parameters`: 2 numbers for each.
/// `out_sources`: For each point, the query that it answers, counted from 0. Only a projection can
/// skip one.
/// `out_points`: Where they are (x, y and z for each).
/// `out_normals`: The unit normals (x, y and z for each).
/// `out_parameters`: The parameters u and v of each; none on a surface made from a mesh (2 numbers
/// for each).
/// `out_curvatures`: The least and the greatest curvature of each, in 1/mm, positive towards the
/// normal (2 numbers for each).
/// `out_directions`: The unit directions of least curvature (x, y and z for each).
/// `out_slopes`: The angles from the horizontal, from 0 to 90 degrees.
/// Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_surface_at(
    surface: *const Surface,
    parameters: *const f64,
    parameters_count: usize,
    out_sources: *mut *mut Indices,
    out_points: *mut *mut Numbers,
    out_normals: *mut *mut Numbers,
    out_parameters: *mut *mut Numbers,
    out_curvatures: *mut *mut Numbers,
    out_directions: *mut *mut Numbers,
    out_slopes: *mut *mut Numbers,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let surface = &take::handle(surface, "surface")?.0;
        let parameters = take::array(parameters.cast(), parameters_count, "parameters")?;
        take::aligned(out_sources, "out_sources")?;
        take::aligned(out_points, "out_points")?;
        take::aligned(out_normals, "out_normals")?;
        take::aligned(out_parameters, "out_parameters")?;
        take::aligned(out_curvatures, "out_curvatures")?;
        take::aligned(out_directions, "out_directions")?;
        take::aligned(out_slopes, "out_slopes")?;
        let result = ffi::surface::surface_at(surface, parameters)?;
        give::put(out_sources, || give::indices(&result.sources));
        give::put(out_points, || give::numbers(&result.points));
        give::put(out_normals, || give::numbers(&result.normals));
        give::put(out_parameters, || give::numbers(&result.parameters));
        give::put(out_curvatures, || give::numbers(&result.curvatures));
        give::put(out_directions, || give::numbers(&result.directions));
        give::put(out_slopes, || give::numbers(&result.slopes));
        Ok(())
    })
}

/// The closest point of the surface to each point.
///
/// `points`: x, y and z for each.
/// `out_sources`: For each point, the query that it answers, counted from 0. Only a projection can
/// skip one.
/// `out_points`: Where they are (x, y and z for each).
/// `out_normals`: The unit normals (x, y and z for each).
/// `out_parameters`: The parameters u and v of each; none on a surface made from a mesh (2 numbers
/// for each).
/// `out_curvatures`: The least and the greatest curvature of each, in 1/mm, positive towards the
/// normal (2 numbers for each).
/// `out_directions`: The unit directions of least curvature (x, y and z for each).
/// `out_slopes`: The angles from the horizontal, from 0 to 90 degrees.
/// Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_surface_closest(
    surface: *const Surface,
    points: *const f64,
    points_count: usize,
    context: *const boundary::context::Context,
    out_sources: *mut *mut Indices,
    out_points: *mut *mut Numbers,
    out_normals: *mut *mut Numbers,
    out_parameters: *mut *mut Numbers,
    out_curvatures: *mut *mut Numbers,
    out_directions: *mut *mut Numbers,
    out_slopes: *mut *mut Numbers,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let surface = &take::handle(surface, "surface")?.0;
        let points = take::array(points.cast(), points_count, "points")?;
        let context = boundary::context::read(context)?;
        take::aligned(out_sources, "out_sources")?;
        take::aligned(out_points, "out_points")?;
        take::aligned(out_normals, "out_normals")?;
        take::aligned(out_parameters, "out_parameters")?;
        take::aligned(out_curvatures, "out_curvatures")?;
        take::aligned(out_directions, "out_directions")?;
        take::aligned(out_slopes, "out_slopes")?;
        let result = ffi::surface::surface_closest(surface, points, &context)?;
        give::put(out_sources, || give::indices(&result.sources));
        give::put(out_points, || give::numbers(&result.points));
        give::put(out_normals, || give::numbers(&result.normals));
        give::put(out_parameters, || give::numbers(&result.parameters));
        give::put(out_curvatures, || give::numbers(&result.curvatures));
        give::put(out_directions, || give::numbers(&result.directions));
        give::put(out_slopes, || give::numbers(&result.slopes));
        Ok(())
    })
}

/// Where the line through each point along `direction` meets the surface, nearest the point and on
/// either side of it. A line that misses gives no point.
///
/// `points`: x, y and z for each.
/// `direction`: x, y and z.
/// `out_sources`: For each point, the query that it answers, counted from 0. Only a projection can
/// skip one.
/// `out_points`: Where they are (x, y and z for each).
/// `out_normals`: The unit normals (x, y and z for each).
/// `out_parameters`: The parameters u and v of each; none on a surface made from a mesh (2 numbers
/// for each).
/// `out_curvatures`: The least and the greatest curvature of each, in 1/mm, positive towards the
/// normal (2 numbers for each).
/// `out_directions`: The unit directions of least curvature (x, y and z for each).
/// `out_slopes`: The angles from the horizontal, from 0 to 90 degrees.
/// Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_surface_project(
    surface: *const Surface,
    points: *const f64,
    points_count: usize,
    direction: *const f64,
    context: *const boundary::context::Context,
    out_sources: *mut *mut Indices,
    out_points: *mut *mut Numbers,
    out_normals: *mut *mut Numbers,
    out_parameters: *mut *mut Numbers,
    out_curvatures: *mut *mut Numbers,
    out_directions: *mut *mut Numbers,
    out_slopes: *mut *mut Numbers,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let surface = &take::handle(surface, "surface")?.0;
        let points = take::array(points.cast(), points_count, "points")?;
        let direction = *take::one(direction.cast(), "direction")?;
        let context = boundary::context::read(context)?;
        take::aligned(out_sources, "out_sources")?;
        take::aligned(out_points, "out_points")?;
        take::aligned(out_normals, "out_normals")?;
        take::aligned(out_parameters, "out_parameters")?;
        take::aligned(out_curvatures, "out_curvatures")?;
        take::aligned(out_directions, "out_directions")?;
        take::aligned(out_slopes, "out_slopes")?;
        let result = ffi::surface::surface_project(surface, points, direction, &context)?;
        give::put(out_sources, || give::indices(&result.sources));
        give::put(out_points, || give::numbers(&result.points));
        give::put(out_normals, || give::numbers(&result.normals));
        give::put(out_parameters, || give::numbers(&result.parameters));
        give::put(out_curvatures, || give::numbers(&result.curvatures));
        give::put(out_directions, || give::numbers(&result.directions));
        give::put(out_slopes, || give::numbers(&result.slopes));
        Ok(())
    })
}

/// A sheet in space, smooth or of triangles.
pub struct Surface(pub(super) ffi::surface::Surface);

/// Frees a `dauber_surface`. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_surface_free(surface: *mut Surface) {
    // SAFETY: the caller keeps the header's rules.
    unsafe { give::free(surface) }
}

/// Makes a toolpath with a row for each of the `tips`. Every other column has one entry per row, or
/// one for all rows. All but `speeds` may be empty: the nozzle is then upright, or points at the Y
/// axis if it sweeps round it; the bead is the process's width times its height; the layer is 0;
/// and the role is print, or travel where the bead is 0.
///
/// `tips`: x, y and z for each.
/// `axes`: x, y and z for each.
/// `roles`: a `dauber_role` for each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_toolpath_new(
    tips: *const f64,
    tips_count: usize,
    axes: *const f64,
    axes_count: usize,
    speeds: *const f64,
    speeds_count: usize,
    beads: *const f64,
    beads_count: usize,
    layers: *const u32,
    layers_count: usize,
    roles: *const u32,
    roles_count: usize,
    sweep: Sweep,
    process: *const Process,
    out_toolpath: *mut *mut Toolpath,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let tips = take::array(tips.cast(), tips_count, "tips")?;
        let axes = take::array(axes.cast(), axes_count, "axes")?;
        let speeds = take::array(speeds.cast(), speeds_count, "speeds")?;
        let beads = take::array(beads.cast(), beads_count, "beads")?;
        let layers = take::array(layers.cast(), layers_count, "layers")?;
        let roles = take::choices(take::array(roles, roles_count, "roles")?, "roles")?;
        let sweep = take::choice(sweep, "sweep")?;
        let process = boundary::settings::read(process.cast(), 80, "process")?;
        take::required(out_toolpath, "out_toolpath")?;
        let result = ffi::toolpath::toolpath_new(tips, axes, speeds, beads, layers, &roles, sweep, &process)?;
        give::put(out_toolpath, || give::handle(Toolpath(result)));
        Ok(())
    })
}

/// The same toolpath with these events in place of its own, one for each of the `rows`. `kinds` and
/// `amounts` have one entry per event, or one for all.
///
/// `kinds`: a `dauber_event_kind` for each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_toolpath_with_events(
    toolpath: *const Toolpath,
    rows: *const u32,
    rows_count: usize,
    kinds: *const u32,
    kinds_count: usize,
    amounts: *const f64,
    amounts_count: usize,
    out_toolpath: *mut *mut Toolpath,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let toolpath = &take::handle(toolpath, "toolpath")?.0;
        let rows = take::array(rows.cast(), rows_count, "rows")?;
        let kinds = take::choices(take::array(kinds, kinds_count, "kinds")?, "kinds")?;
        let amounts = take::array(amounts.cast(), amounts_count, "amounts")?;
        take::required(out_toolpath, "out_toolpath")?;
        let result = ffi::toolpath::toolpath_with_events(toolpath, rows, &kinds, amounts)?;
        give::put(out_toolpath, || give::handle(Toolpath(result)));
        Ok(())
    })
}

/// The same toolpath with one of the `values` of this channel for each row.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_toolpath_with_channel(
    toolpath: *const Toolpath,
    channel: Channel,
    values: *const f64,
    values_count: usize,
    out_toolpath: *mut *mut Toolpath,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let toolpath = &take::handle(toolpath, "toolpath")?.0;
        let channel = take::choice(channel, "channel")?;
        let values = take::array(values.cast(), values_count, "values")?;
        take::required(out_toolpath, "out_toolpath")?;
        let result = ffi::toolpath::toolpath_with_channel(toolpath, channel, values)?;
        give::put(out_toolpath, || give::handle(Toolpath(result)));
        Ok(())
    })
}

/// The same toolpath with the substrate's normal under each row, for a robot that tilts the nozzle.
///
/// `normals`: x, y and z for each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_toolpath_with_normals(
    toolpath: *const Toolpath,
    normals: *const f64,
    normals_count: usize,
    out_toolpath: *mut *mut Toolpath,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let toolpath = &take::handle(toolpath, "toolpath")?.0;
        let normals = take::array(normals.cast(), normals_count, "normals")?;
        take::required(out_toolpath, "out_toolpath")?;
        let result = ffi::toolpath::toolpath_with_normals(toolpath, normals)?;
        give::put(out_toolpath, || give::handle(Toolpath(result)));
        Ok(())
    })
}

/// How many rows there are.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_toolpath_row_count(
    toolpath: *const Toolpath,
    out_value: *mut usize,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let toolpath = &take::handle(toolpath, "toolpath")?.0;
        take::required(out_value, "out_value")?;
        let result = ffi::toolpath::toolpath_row_count(toolpath);
        give::put(out_value, || result);
        Ok(())
    })
}

/// Every row, as columns.
///
/// `out_tips`: The middle of the nozzle's face, in the part frame (x, y and z for each).
/// `out_axes`: The nozzle's unit axis, pointing away from the part (x, y and z for each).
/// `out_speeds`: The tip's speed over the part, in mm/s.
/// `out_beads`: The cross-section that is laid, in mm²; 0 for travel.
/// `out_layers`: The layer, counted from 0.
/// `out_roles`: What the move is for (a `dauber_role` for each).
/// Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_toolpath_rows(
    toolpath: *const Toolpath,
    out_tips: *mut *mut Numbers,
    out_axes: *mut *mut Numbers,
    out_speeds: *mut *mut Numbers,
    out_beads: *mut *mut Numbers,
    out_layers: *mut *mut Indices,
    out_roles: *mut *mut Indices,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let toolpath = &take::handle(toolpath, "toolpath")?.0;
        take::aligned(out_tips, "out_tips")?;
        take::aligned(out_axes, "out_axes")?;
        take::aligned(out_speeds, "out_speeds")?;
        take::aligned(out_beads, "out_beads")?;
        take::aligned(out_layers, "out_layers")?;
        take::aligned(out_roles, "out_roles")?;
        let result = ffi::toolpath::toolpath_rows(toolpath)?;
        give::put(out_tips, || give::numbers(&result.tips));
        give::put(out_axes, || give::numbers(&result.axes));
        give::put(out_speeds, || give::numbers(&result.speeds));
        give::put(out_beads, || give::numbers(&result.beads));
        give::put(out_layers, || give::indices(&result.layers));
        give::put(out_roles, || give::indices(&result.roles));
        Ok(())
    })
}

/// Every event.
///
/// `out_rows`: The row of each, counted from 0.
/// `out_kinds`: What happens (a `dauber_event_kind` for each).
/// `out_amounts`: Its amount; 0 for a kind that has none.
/// Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_toolpath_events(
    toolpath: *const Toolpath,
    out_rows: *mut *mut Indices,
    out_kinds: *mut *mut Indices,
    out_amounts: *mut *mut Numbers,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let toolpath = &take::handle(toolpath, "toolpath")?.0;
        take::aligned(out_rows, "out_rows")?;
        take::aligned(out_kinds, "out_kinds")?;
        take::aligned(out_amounts, "out_amounts")?;
        let result = ffi::toolpath::toolpath_events(toolpath);
        give::put(out_rows, || give::indices(&result.rows));
        give::put(out_kinds, || give::indices(&result.kinds));
        give::put(out_amounts, || give::numbers(&result.amounts));
        Ok(())
    })
}

/// One number per row; none if the toolpath does not carry this channel.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_toolpath_channel(
    toolpath: *const Toolpath,
    channel: Channel,
    out_values: *mut *mut Numbers,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let toolpath = &take::handle(toolpath, "toolpath")?.0;
        let channel = take::choice(channel, "channel")?;
        take::required(out_values, "out_values")?;
        let result = ffi::toolpath::toolpath_channel(toolpath, channel);
        give::put(out_values, || give::numbers(result));
        Ok(())
    })
}

/// The substrate's normal under each row; none if there is no substrate.
///
/// `out_values`: x, y and z for each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_toolpath_normals(
    toolpath: *const Toolpath,
    out_values: *mut *mut Numbers,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let toolpath = &take::handle(toolpath, "toolpath")?.0;
        take::required(out_values, "out_values")?;
        let result = ffi::toolpath::toolpath_normals(toolpath);
        give::put(out_values, || give::numbers(result));
        Ok(())
    })
}

/// How the tip gets from row to row.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_toolpath_sweep(
    toolpath: *const Toolpath,
    out_value: *mut Sweep,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let toolpath = &take::handle(toolpath, "toolpath")?.0;
        take::required(out_value, "out_value")?;
        let result = ffi::toolpath::toolpath_sweep(toolpath);
        give::put(out_value, || result as i64);
        Ok(())
    })
}

/// The value of one of its process settings, such as `bead_width`, unless that is auto.
///
/// `out_value`: DAUBER_AUTO if there is none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_toolpath_setting(
    toolpath: *const Toolpath,
    name: *const c_char,
    out_value: *mut f64,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let toolpath = &take::handle(toolpath, "toolpath")?.0;
        let name = take::text(name, "name")?;
        take::required(out_value, "out_value")?;
        let result = ffi::toolpath::toolpath_setting(toolpath, name)?;
        give::put(out_value, || give::number_or_auto(result));
        Ok(())
    })
}

/// The length that is printed, in mm.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_toolpath_printed_length(
    toolpath: *const Toolpath,
    out_value: *mut f64,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let toolpath = &take::handle(toolpath, "toolpath")?.0;
        take::required(out_value, "out_value")?;
        let result = ffi::toolpath::toolpath_printed_length(toolpath);
        give::put(out_value, || result);
        Ok(())
    })
}

/// The material that is laid, in mm³.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_toolpath_volume(
    toolpath: *const Toolpath,
    out_value: *mut f64,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let toolpath = &take::handle(toolpath, "toolpath")?.0;
        take::required(out_value, "out_value")?;
        let result = ffi::toolpath::toolpath_volume(toolpath);
        give::put(out_value, || result);
        Ok(())
    })
}

/// The seconds that the moves and waits take, with no allowance for acceleration.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_toolpath_duration(
    toolpath: *const Toolpath,
    out_value: *mut f64,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let toolpath = &take::handle(toolpath, "toolpath")?.0;
        take::required(out_value, "out_value")?;
        let result = ffi::toolpath::toolpath_duration(toolpath);
        give::put(out_value, || result);
        Ok(())
    })
}

/// The way of the tip along each stretch with the flow on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_toolpath_printed_curves(
    toolpath: *const Toolpath,
    out_curves: *mut *mut Curves,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let toolpath = &take::handle(toolpath, "toolpath")?.0;
        take::required(out_curves, "out_curves")?;
        let result = ffi::toolpath::toolpath_printed_curves(toolpath)?;
        give::put(out_curves, || give::handle(Curves(result)));
        Ok(())
    })
}

/// The way of the tip along each stretch with the flow off.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_toolpath_travel_curves(
    toolpath: *const Toolpath,
    out_curves: *mut *mut Curves,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let toolpath = &take::handle(toolpath, "toolpath")?.0;
        take::required(out_curves, "out_curves")?;
        let result = ffi::toolpath::toolpath_travel_curves(toolpath)?;
        give::put(out_curves, || give::handle(Curves(result)));
        Ok(())
    })
}

/// The beads as a mesh.
///
/// `out_mesh`: Closed tubes.
/// `out_rows`: For each vertex, the row of the move that laid it.
/// Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_toolpath_beads(
    toolpath: *const Toolpath,
    context: *const boundary::context::Context,
    out_mesh: *mut *mut Mesh,
    out_rows: *mut *mut Indices,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let toolpath = &take::handle(toolpath, "toolpath")?.0;
        let context = boundary::context::read(context)?;
        take::aligned(out_mesh, "out_mesh")?;
        take::aligned(out_rows, "out_rows")?;
        let result = ffi::toolpath::toolpath_beads(toolpath, &context)?;
        give::put(out_mesh, || give::handle(Mesh(result.mesh)));
        give::put(out_rows, || give::indices(&result.rows));
        Ok(())
    })
}

/// The findings and figures of the steps that made it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_toolpath_report(
    toolpath: *const Toolpath,
    out_report: *mut *mut Report,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let toolpath = &take::handle(toolpath, "toolpath")?.0;
        take::required(out_report, "out_report")?;
        let result = ffi::toolpath::toolpath_report(toolpath);
        give::put(out_report, || give::handle(Report(result.to_owned())));
        Ok(())
    })
}

/// The toolpath with its events, channels and report, as bytes that every later version reads.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_toolpath_to_bytes(
    toolpath: *const Toolpath,
    out_bytes: *mut *mut Bytes,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let toolpath = &take::handle(toolpath, "toolpath")?.0;
        take::required(out_bytes, "out_bytes")?;
        let result = ffi::toolpath::toolpath_to_bytes(toolpath)?;
        give::put(out_bytes, || give::bytes(result));
        Ok(())
    })
}

/// A toolpath that was turned into bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_toolpath_from_bytes(
    bytes: *const c_char,
    bytes_count: usize,
    out_toolpath: *mut *mut Toolpath,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let bytes = take::array(bytes.cast(), bytes_count, "bytes")?;
        take::required(out_toolpath, "out_toolpath")?;
        let result = ffi::toolpath::toolpath_from_bytes(bytes)?;
        give::put(out_toolpath, || give::handle(Toolpath(result)));
        Ok(())
    })
}

/// Where the nozzle goes, how fast, and what it lays. It knows no machine.
pub struct Toolpath(pub(super) ffi::toolpath::Toolpath);

/// Frees a `dauber_toolpath`. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_toolpath_free(toolpath: *mut Toolpath) {
    // SAFETY: the caller keeps the header's rules.
    unsafe { give::free(toolpath) }
}

/// Unwraps curves that wind round an axis, by any number of turns in either direction, and sets
/// each segment's feed for a constant speed over the surface. A segment takes the short way round.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_unwrap_helix(
    curves: *const Curves,
    settings: *const UnwrapSettings,
    context: *const boundary::context::Context,
    out_unwrapped: *mut *mut Unwrapped,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let curves = &take::handle(curves, "curves")?.0;
        let settings = boundary::settings::read(settings.cast(), 112, "settings")?;
        let context = boundary::context::read(context)?;
        take::required(out_unwrapped, "out_unwrapped")?;
        let result = ffi::unwrap::unwrap_helix(curves, &settings, &context)?;
        give::put(out_unwrapped, || give::handle(Unwrapped(result)));
        Ok(())
    })
}

/// The angle, axial position, radius and feed of every place.
///
/// `out_angles`: Degrees round the axis, right-handed and counting whole turns.
/// `out_axial`: Millimetres along the axis.
/// `out_radii`: Millimetres from the axis.
/// `out_feeds`: The feed of the segment that ends there, in rectified units per second; 0 at a
/// curve's start.
/// `out_lengths`: How many places each curve has.
/// Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_unwrapped_places(
    unwrapped: *const Unwrapped,
    out_angles: *mut *mut Numbers,
    out_axial: *mut *mut Numbers,
    out_radii: *mut *mut Numbers,
    out_feeds: *mut *mut Numbers,
    out_lengths: *mut *mut Indices,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let unwrapped = &take::handle(unwrapped, "unwrapped")?.0;
        take::aligned(out_angles, "out_angles")?;
        take::aligned(out_axial, "out_axial")?;
        take::aligned(out_radii, "out_radii")?;
        take::aligned(out_feeds, "out_feeds")?;
        take::aligned(out_lengths, "out_lengths")?;
        let result = ffi::unwrap::unwrapped_places(unwrapped);
        give::put(out_angles, || give::numbers(&result.angles));
        give::put(out_axial, || give::numbers(&result.axial));
        give::put(out_radii, || give::numbers(&result.radii));
        give::put(out_feeds, || give::numbers(&result.feeds));
        give::put(out_lengths, || give::indices(&result.lengths));
        Ok(())
    })
}

/// The curves at one stage of unwrapping.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_unwrapped_stage(
    unwrapped: *const Unwrapped,
    stage: UnwrapStage,
    out_curves: *mut *mut Curves,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let unwrapped = &take::handle(unwrapped, "unwrapped")?.0;
        let stage = take::choice(stage, "stage")?;
        take::required(out_curves, "out_curves")?;
        let result = ffi::unwrap::unwrapped_stage(unwrapped, stage)?;
        give::put(out_curves, || give::handle(Curves(result)));
        Ok(())
    })
}

/// Carries the input into the part frame, whose Y axis is the axis of rotation.
///
/// `out_matrix`: 16 numbers, a 4 by 4 matrix row by row.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_unwrapped_pose(
    unwrapped: *const Unwrapped,
    out_matrix: *mut f64,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let unwrapped = &take::handle(unwrapped, "unwrapped")?.0;
        take::required(out_matrix, "out_matrix")?;
        let result = ffi::unwrap::unwrapped_pose(unwrapped);
        give::put(out_matrix.cast(), || result.to_homogeneous().transpose());
        Ok(())
    })
}

/// The curves as the path of the nozzle's tip, in their order, with travel outside them all.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_unwrapped_toolpath(
    unwrapped: *const Unwrapped,
    out_toolpath: *mut *mut Toolpath,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let unwrapped = &take::handle(unwrapped, "unwrapped")?.0;
        take::required(out_toolpath, "out_toolpath")?;
        let result = ffi::unwrap::unwrapped_toolpath(unwrapped)?;
        give::put(out_toolpath, || give::handle(Toolpath(result)));
        Ok(())
    })
}

/// The findings and figures, in the part frame.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_unwrapped_report(
    unwrapped: *const Unwrapped,
    out_report: *mut *mut Report,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let unwrapped = &take::handle(unwrapped, "unwrapped")?.0;
        take::required(out_report, "out_report")?;
        let result = ffi::unwrap::unwrapped_report(unwrapped);
        give::put(out_report, || give::handle(Report(result.to_owned())));
        Ok(())
    })
}

/// Curves in coordinates round their axis.
pub struct Unwrapped(pub(super) ffi::unwrap::Unwrapped);

/// Frees a `dauber_unwrapped`. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_unwrapped_free(unwrapped: *mut Unwrapped) {
    // SAFETY: the caller keeps the header's rules.
    unsafe { give::free(unwrapped) }
}

/// Predicts the sheet as a thin plate on the pins.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mould_predict_sheet(
    mould: *const Mould,
    settings: *const SheetSettings,
    context: *const boundary::context::Context,
    out_as_built: *mut *mut AsBuilt,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mould = &take::handle(mould, "mould")?.0;
        let settings = boundary::settings::read(settings.cast(), 40, "settings")?;
        let context = boundary::context::read(context)?;
        take::required(out_as_built, "out_as_built")?;
        let result = ffi::workshop::mould_predict_sheet(mould, &settings, &context)?;
        give::put(out_as_built, || give::handle(AsBuilt(result)));
        Ok(())
    })
}

/// Compares a scan, aligned to the mould's surface in the bed's frame, with that surface.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mould_compare_scan(
    mould: *const Mould,
    scan: *const ScanAlignment,
    settings: *const SheetSettings,
    context: *const boundary::context::Context,
    out_as_built: *mut *mut AsBuilt,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mould = &take::handle(mould, "mould")?.0;
        let scan = &take::handle(scan, "scan")?.0;
        let settings = boundary::settings::read(settings.cast(), 40, "settings")?;
        let context = boundary::context::read(context)?;
        take::required(out_as_built, "out_as_built")?;
        let result = ffi::workshop::mould_compare_scan(mould, scan, &settings, &context)?;
        give::put(out_as_built, || give::handle(AsBuilt(result)));
        Ok(())
    })
}

/// A closed solid to mill, with a flat underside `base_height` mm below the panel's lowest point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mould_solid(
    mould: *const Mould,
    base_height: f64,
    out_mesh: *mut *mut Mesh,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mould = &take::handle(mould, "mould")?.0;
        let base_height = take::number(base_height, "base_height")?;
        take::required(out_mesh, "out_mesh")?;
        let result = ffi::workshop::mould_solid(mould, base_height)?;
        give::put(out_mesh, || give::handle(Mesh(result)));
        Ok(())
    })
}

/// The four points to touch, anticlockwise from the bed's origin.
///
/// `out_values`: x, y and z for each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mould_reference_points(
    mould: *const Mould,
    out_values: *mut *mut Numbers,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mould = &take::handle(mould, "mould")?.0;
        take::required(out_values, "out_values")?;
        let result = ffi::workshop::mould_reference_points(mould);
        give::put(out_values, || give::numbers(&result));
        Ok(())
    })
}

/// A toolpath with the flow off, over the reference points and along both diagonals of the panel.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_mould_dry_run(
    mould: *const Mould,
    settings: *const PathSettings,
    context: *const boundary::context::Context,
    out_toolpath: *mut *mut Toolpath,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let mould = &take::handle(mould, "mould")?.0;
        let settings = boundary::settings::read(settings.cast(), 192, "settings")?;
        let context = boundary::context::read(context)?;
        take::required(out_toolpath, "out_toolpath")?;
        let result = ffi::workshop::mould_dry_run(mould, &settings, &context)?;
        give::put(out_toolpath, || give::handle(Toolpath(result)));
        Ok(())
    })
}

/// The mould with the real surface in place of the design, for a path to follow.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_as_built_mould(
    built: *const AsBuilt,
    out_mould: *mut *mut Mould,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let built = &take::handle(built, "built")?.0;
        take::required(out_mould, "out_mould")?;
        let result = ffi::workshop::as_built_mould(built);
        give::put(out_mould, || give::handle(Mould(result.to_owned())));
        Ok(())
    })
}

/// The points of the design, in the bed's frame, at which the deviation is known.
///
/// `out_values`: x, y and z for each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_as_built_places(
    built: *const AsBuilt,
    out_values: *mut *mut Numbers,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let built = &take::handle(built, "built")?.0;
        take::required(out_values, "out_values")?;
        let result = ffi::workshop::as_built_places(built);
        give::put(out_values, || give::numbers(result));
        Ok(())
    })
}

/// How far the real surface is above the design at each place.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_as_built_deviations(
    built: *const AsBuilt,
    out_values: *mut *mut Numbers,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let built = &take::handle(built, "built")?.0;
        take::required(out_values, "out_values")?;
        let result = ffi::workshop::as_built_deviations(built);
        give::put(out_values, || give::numbers(result));
        Ok(())
    })
}

/// How far to raise each pin from its height in the design.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_as_built_pin_moves(
    built: *const AsBuilt,
    out_values: *mut *mut Numbers,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let built = &take::handle(built, "built")?.0;
        take::required(out_values, "out_values")?;
        let result = ffi::workshop::as_built_pin_moves(built);
        give::put(out_values, || give::numbers(result));
        Ok(())
    })
}

/// The deviations and the pins' moves as SVG.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_as_built_deviation_map(
    built: *const AsBuilt,
    out_text: *mut *mut Bytes,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let built = &take::handle(built, "built")?.0;
        take::required(out_text, "out_text")?;
        let result = ffi::workshop::as_built_deviation_map(built);
        give::put(out_text, || give::bytes(result));
        Ok(())
    })
}

/// The mould's report, with the deviation's figures and findings.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_as_built_report(
    built: *const AsBuilt,
    out_report: *mut *mut Report,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let built = &take::handle(built, "built")?.0;
        take::required(out_report, "out_report")?;
        let result = ffi::workshop::as_built_report(built);
        give::put(out_report, || give::handle(Report(result.to_owned())));
        Ok(())
    })
}

/// Aligns a point cloud to a design. The two need overlap only in part.
///
/// `scan`: x, y and z for each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_scan_alignment_new(
    design: *const Mesh,
    scan: *const f64,
    scan_count: usize,
    alignment: Alignment,
    context: *const boundary::context::Context,
    out_scan_alignment: *mut *mut ScanAlignment,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let design = &take::handle(design, "design")?.0;
        let scan = take::array(scan.cast(), scan_count, "scan")?;
        let alignment = take::choice(alignment, "alignment")?;
        let context = boundary::context::read(context)?;
        take::required(out_scan_alignment, "out_scan_alignment")?;
        let result = ffi::workshop::scan_alignment_new(design, scan, alignment, &context)?;
        give::put(out_scan_alignment, || give::handle(ScanAlignment(result)));
        Ok(())
    })
}

/// What carries the scan's frame into the design's.
///
/// `out_matrix`: 16 numbers, a 4 by 4 matrix row by row.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_scan_alignment_pose(
    alignment: *const ScanAlignment,
    out_matrix: *mut f64,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let alignment = &take::handle(alignment, "alignment")?.0;
        take::required(out_matrix, "out_matrix")?;
        let result = ffi::workshop::scan_alignment_pose(alignment);
        give::put(out_matrix.cast(), || result.to_homogeneous().transpose());
        Ok(())
    })
}

/// The scan's points that are over the design, and their distances from it.
///
/// `out_points`: The points that are over the design, in its frame (x, y and z for each).
/// `out_deviations`: How far each is from it, on the side of its normals.
/// Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_scan_alignment_deviations(
    alignment: *const ScanAlignment,
    out_points: *mut *mut Numbers,
    out_deviations: *mut *mut Numbers,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let alignment = &take::handle(alignment, "alignment")?.0;
        take::aligned(out_points, "out_points")?;
        take::aligned(out_deviations, "out_deviations")?;
        let result = ffi::workshop::scan_alignment_deviations(alignment);
        give::put(out_points, || give::numbers(&result.points));
        give::put(out_deviations, || give::numbers(&result.deviations));
        Ok(())
    })
}

/// The overlap, the scatter, and how certain the alignment is.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_scan_alignment_report(
    alignment: *const ScanAlignment,
    out_report: *mut *mut Report,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let alignment = &take::handle(alignment, "alignment")?.0;
        take::required(out_report, "out_report")?;
        let result = ffi::workshop::scan_alignment_report(alignment);
        give::put(out_report, || give::handle(Report(result.to_owned())));
        Ok(())
    })
}

/// Finds the shift, and the turn about Z, that carry reference points closest to where they were
/// touched. A residual over `tolerance` mm is an error in the report.
///
/// `reference`: x, y and z for each.
/// `touched`: x, y and z for each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_registration_new(
    reference: *const f64,
    reference_count: usize,
    touched: *const f64,
    touched_count: usize,
    tolerance: f64,
    out_registration: *mut *mut Registration,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let reference = take::array(reference.cast(), reference_count, "reference")?;
        let touched = take::array(touched.cast(), touched_count, "touched")?;
        let tolerance = take::number(tolerance, "tolerance")?;
        take::required(out_registration, "out_registration")?;
        let result = ffi::workshop::registration_new(reference, touched, tolerance)?;
        give::put(out_registration, || give::handle(Registration(result)));
        Ok(())
    })
}

/// Where the bed's origin is, in the machine's frame.
///
/// `out_xyz`: x, y and z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_registration_placement(
    registration: *const Registration,
    out_xyz: *mut f64,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let registration = &take::handle(registration, "registration")?.0;
        take::required(out_xyz, "out_xyz")?;
        let result = ffi::workshop::registration_placement(registration);
        give::put(out_xyz.cast(), || result);
        Ok(())
    })
}

/// By how many degrees the bed is turned about Z, anticlockwise.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_registration_turn(
    registration: *const Registration,
    out_value: *mut f64,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let registration = &take::handle(registration, "registration")?.0;
        take::required(out_value, "out_value")?;
        let result = ffi::workshop::registration_turn(registration);
        give::put(out_value, || result);
        Ok(())
    })
}

/// For each touched point, the way to it from where the fit puts its reference point.
///
/// `out_values`: x, y and z for each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_registration_residuals(
    registration: *const Registration,
    out_values: *mut *mut Numbers,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let registration = &take::handle(registration, "registration")?.0;
        take::required(out_values, "out_values")?;
        let result = ffi::workshop::registration_residuals(registration);
        give::put(out_values, || give::numbers(result));
        Ok(())
    })
}

/// A toolpath of the bed's frame in the machine's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_registration_move_toolpath(
    registration: *const Registration,
    toolpath: *const Toolpath,
    out_toolpath: *mut *mut Toolpath,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let registration = &take::handle(registration, "registration")?.0;
        let toolpath = &take::handle(toolpath, "toolpath")?.0;
        take::required(out_toolpath, "out_toolpath")?;
        let result = ffi::workshop::registration_move_toolpath(registration, toolpath)?;
        give::put(out_toolpath, || give::handle(Toolpath(result)));
        Ok(())
    })
}

/// The shift, the turn and the residuals.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_registration_report(
    registration: *const Registration,
    out_report: *mut *mut Report,
) -> Status {
    // SAFETY: the caller keeps the header's rules.
    boundary::guard(&|| unsafe {
        let registration = &take::handle(registration, "registration")?.0;
        take::required(out_report, "out_report")?;
        let result = ffi::workshop::registration_report(registration);
        give::put(out_report, || give::handle(Report(result.to_owned())));
        Ok(())
    })
}

/// A mould's real surface, predicted or scanned, and how it differs from the design.
pub struct AsBuilt(pub(super) ffi::workshop::AsBuilt);

/// Frees a `dauber_as_built`. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_as_built_free(as_built: *mut AsBuilt) {
    // SAFETY: the caller keeps the header's rules.
    unsafe { give::free(as_built) }
}

/// A scan brought to a design.
pub struct ScanAlignment(pub(super) ffi::workshop::ScanAlignment);

/// Frees a `dauber_scan_alignment`. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_scan_alignment_free(scan_alignment: *mut ScanAlignment) {
    // SAFETY: the caller keeps the header's rules.
    unsafe { give::free(scan_alignment) }
}

/// Where a mould stands under the printer.
pub struct Registration(pub(super) ffi::workshop::Registration);

/// Frees a `dauber_registration`. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_registration_free(registration: *mut Registration) {
    // SAFETY: the caller keeps the header's rules.
    unsafe { give::free(registration) }
}
