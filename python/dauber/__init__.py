# Written by tools/generate from the Rust source. Do not edit.
"""Checked machine programs for 3D printing on things that are not flat.

    mould = dauber.orient_on_pin_bed(dauber.surface_from_points(points))
    toolpath = dauber.correct_path(mould, mould.draw().curves, layers=2)
    dauber.emit_code(toolpath, dauber.machine_named("gantry-linuxcnc")).save("out")

Units are millimetres, degrees, seconds and mm/s. Settings are keywords, and None is auto.
"""

from __future__ import annotations

from collections.abc import Iterable
from os import PathLike
from typing import TYPE_CHECKING, Literal, NamedTuple, TypedDict

from . import _signatures
from ._call import call as _call
from ._report import finding_in_words as _finding_in_words
from ._report import require_accepted as _require_accepted
from ._arrays import Indices, Numbers, Vector, Xyz
from ._context import Context, context_cancel, context_new, context_with_memory
from ._curves import curves_polylines, curves_through
from ._errors import CancelledError, DauberError, RefusedError
from ._function import volume_from_function
from ._handle import Handle
from ._library import abi_version, version
from ._report import report_figures, report_findings

if TYPE_CHECKING:
    from typing_extensions import Unpack

__version__ = "0.1.0"

__all__ = [
    "Alignment",
    "AsBuilt",
    "BeadMesh",
    "BeadQuality",
    "BeadQualitySettings",
    "BeadSizes",
    "BedSettings",
    "BodyAxis",
    "BodySettings",
    "BoreAxis",
    "BoreSettings",
    "Bounds",
    "CancelledError",
    "CastSettings",
    "CellKind",
    "CellList",
    "CellSettings",
    "Cells",
    "Channel",
    "CheckSettings",
    "Context",
    "CurveLevel",
    "CurveOrder",
    "CurvePoints",
    "CurveSettings",
    "Curves",
    "DauberError",
    "DensitySettings",
    "Dialect",
    "DivisionSettings",
    "Drawing",
    "DuctSettings",
    "EventKind",
    "ExtruderSettings",
    "Feet",
    "Figure",
    "Finding",
    "FitSettings",
    "Flattest",
    "FlawKind",
    "GeodesicSettings",
    "GridSize",
    "GrowthSettings",
    "Hand",
    "Handle",
    "HangSettings",
    "HungShell",
    "ImportSettings",
    "Indices",
    "InkSettings",
    "Inlet",
    "Kinematics",
    "Lattice",
    "LatticePoints",
    "Level",
    "Lift",
    "Machine",
    "MachinePose",
    "Mandrel",
    "Mesh",
    "Model",
    "Mould",
    "NoiseSettings",
    "Nozzle",
    "NozzleAxis",
    "NozzleTurn",
    "Numbers",
    "Orient",
    "Outcome",
    "PanelSet",
    "PartSettings",
    "PathSettings",
    "Pattern",
    "PatternSettings",
    "PinHeights",
    "Process",
    "Program",
    "ProgramMotions",
    "ProgramSettings",
    "ReachSettings",
    "RefusedError",
    "Registration",
    "Relief",
    "ReliefSettings",
    "Repaired",
    "Report",
    "Role",
    "ScanAlignment",
    "ScanDeviations",
    "ScanSettings",
    "ScanStrategy",
    "SensorSettings",
    "SensorSignal",
    "SheetSettings",
    "ShellAnalysis",
    "ShellPanel",
    "SiteStep",
    "Sleeve",
    "SleeveSettings",
    "Standing",
    "StandingSettings",
    "Status",
    "StressSettings",
    "StrutSettings",
    "Supports",
    "Surface",
    "SurfaceSamples",
    "Sweep",
    "TightTurns",
    "Tiling",
    "TilingSettings",
    "Toolpath",
    "ToolpathEvents",
    "ToolpathFlaws",
    "ToolpathPlanes",
    "ToolpathRows",
    "TravelSettings",
    "Units",
    "UnwrapSettings",
    "UnwrapStage",
    "Unwrapped",
    "UnwrappedPlaces",
    "Up",
    "Vector",
    "Volume",
    "WallSettings",
    "Wrap",
    "WrapFrames",
    "Xyz",
    "abi_version",
    "as_built_deviation_map",
    "as_built_deviations",
    "as_built_free",
    "as_built_mould",
    "as_built_pin_moves",
    "as_built_places",
    "as_built_report",
    "bead_quality_free",
    "bead_quality_from_table",
    "bead_quality_from_traces",
    "bead_quality_report",
    "bead_quality_settings_init",
    "bead_quality_sizes",
    "bed_settings_init",
    "body_settings_init",
    "bore_settings_init",
    "cast_settings_init",
    "cell_settings_init",
    "cells_bed",
    "cells_free",
    "cells_grade",
    "cells_list",
    "cells_mesh",
    "cells_report",
    "cells_size",
    "cells_solid_density",
    "cells_trace",
    "check_settings_init",
    "context_cancel",
    "context_new",
    "context_with_memory",
    "correct_path",
    "curve_settings_init",
    "curves_count",
    "curves_free",
    "curves_join",
    "curves_label",
    "curves_labels",
    "curves_new",
    "curves_points",
    "curves_polylines",
    "curves_through",
    "curves_with_label",
    "curves_with_labels",
    "density_settings_init",
    "division_settings_init",
    "duct_settings_init",
    "emit_code",
    "extruder_settings_init",
    "fit_settings_init",
    "flattest_direction",
    "geodesic_settings_init",
    "growth_settings_init",
    "hang_settings_init",
    "hung_shell_free",
    "hung_shell_mesh",
    "hung_shell_new",
    "hung_shell_report",
    "hung_shell_supports",
    "import_settings_init",
    "ink_settings_init",
    "lattice_extrude",
    "lattice_free",
    "lattice_from_curves",
    "lattice_points",
    "lattice_report",
    "lattice_strokes",
    "machine_axis_names",
    "machine_description",
    "machine_dialect",
    "machine_free",
    "machine_from_json",
    "machine_kinematics",
    "machine_name",
    "machine_named",
    "machine_names",
    "machine_parse",
    "machine_to_json",
    "mandrel_free",
    "mandrel_from_mesh",
    "mandrel_from_points",
    "mandrel_from_scan",
    "mandrel_mesh",
    "mandrel_plan_scan",
    "mandrel_pose",
    "mandrel_report",
    "mandrel_virtual_scan",
    "mandrel_wrap_curves",
    "mandrel_wrap_pattern",
    "mesh_area",
    "mesh_bounds",
    "mesh_free",
    "mesh_is_closed",
    "mesh_new",
    "mesh_repair",
    "mesh_to_stl",
    "mesh_triangle_count",
    "mesh_triangles",
    "mesh_vertices",
    "mesh_volume",
    "model_bounds",
    "model_curves",
    "model_free",
    "model_grid_size",
    "model_is_exact",
    "model_kind",
    "model_mesh",
    "model_names",
    "model_parse",
    "model_parse_beside",
    "model_parse_selected_beside",
    "model_points",
    "model_read",
    "model_report",
    "model_surface",
    "mould_carry",
    "mould_cast_fill",
    "mould_compare_scan",
    "mould_draw",
    "mould_dry_run",
    "mould_free",
    "mould_grow",
    "mould_in_place",
    "mould_mesh",
    "mould_pin_table",
    "mould_pins",
    "mould_pose",
    "mould_predict_sheet",
    "mould_reference_points",
    "mould_report",
    "mould_rest_nozzle",
    "mould_ribs",
    "mould_solid",
    "noise_settings_init",
    "orient_on_pin_bed",
    "outcome_file",
    "outcome_file_names",
    "outcome_free",
    "outcome_report",
    "outcome_save",
    "outcome_save_with_report",
    "panel_set_assembly_drawing",
    "panel_set_count",
    "panel_set_free",
    "panel_set_joints",
    "panel_set_new",
    "panel_set_panel",
    "panel_set_report",
    "panel_set_schedule",
    "part_settings_init",
    "path_settings_init",
    "pattern_settings_init",
    "preview_html",
    "print_curves",
    "process_init",
    "program_check",
    "program_check_file",
    "program_file",
    "program_file_names",
    "program_free",
    "program_motion_count",
    "program_motions",
    "program_pose_at",
    "program_readings",
    "program_report",
    "program_save",
    "program_save_with_report",
    "program_settings_init",
    "reach_settings_init",
    "registration_free",
    "registration_move_toolpath",
    "registration_new",
    "registration_placement",
    "registration_report",
    "registration_residuals",
    "registration_turn",
    "relief_free",
    "relief_from_curves",
    "relief_from_levels",
    "relief_from_png",
    "relief_settings_init",
    "report_figure",
    "report_figure_count",
    "report_figures",
    "report_finding",
    "report_finding_count",
    "report_findings",
    "report_free",
    "report_is_refused",
    "report_to_json",
    "report_value",
    "run_job",
    "run_job_file",
    "save_file",
    "scan_alignment_deviations",
    "scan_alignment_free",
    "scan_alignment_new",
    "scan_alignment_pose",
    "scan_alignment_report",
    "scan_settings_init",
    "sensor_settings_init",
    "sheet_settings_init",
    "shell_analysis_displacements",
    "shell_analysis_free",
    "shell_analysis_new",
    "shell_analysis_report",
    "shell_analysis_stresses",
    "sleeve_free",
    "sleeve_from_sizes",
    "sleeve_from_solid",
    "sleeve_pose",
    "sleeve_report",
    "sleeve_settings_init",
    "sleeve_substrate",
    "sleeve_toolpath",
    "standing_assembly_drawing",
    "standing_assembly_table",
    "standing_feet",
    "standing_free",
    "standing_new",
    "standing_report",
    "standing_settings_init",
    "standing_stands",
    "standing_step",
    "stress_settings_init",
    "strut_settings_init",
    "surface_at",
    "surface_closest",
    "surface_domain",
    "surface_free",
    "surface_from_grid",
    "surface_from_mesh",
    "surface_from_nurbs",
    "surface_from_points",
    "surface_geodesics",
    "surface_is_mesh",
    "surface_project",
    "surface_report",
    "surface_tessellate",
    "surface_trimmed",
    "tiling_settings_init",
    "toolpath_beads",
    "toolpath_channel",
    "toolpath_check_part",
    "toolpath_duration",
    "toolpath_events",
    "toolpath_flaws",
    "toolpath_free",
    "toolpath_from_bytes",
    "toolpath_join",
    "toolpath_new",
    "toolpath_normals",
    "toolpath_place",
    "toolpath_planes",
    "toolpath_printed_curves",
    "toolpath_printed_length",
    "toolpath_report",
    "toolpath_row_count",
    "toolpath_rows",
    "toolpath_setting",
    "toolpath_sweep",
    "toolpath_to_bytes",
    "toolpath_transform",
    "toolpath_travel_curves",
    "toolpath_volume",
    "toolpath_with_channel",
    "toolpath_with_events",
    "toolpath_with_normals",
    "travel_settings_init",
    "unwrap_helix",
    "unwrap_settings_init",
    "unwrapped_free",
    "unwrapped_places",
    "unwrapped_pose",
    "unwrapped_report",
    "unwrapped_stage",
    "unwrapped_toolpath",
    "version",
    "volume_bounds",
    "volume_cuboid",
    "volume_cylinder",
    "volume_difference",
    "volume_distances",
    "volume_distances_on_grid",
    "volume_divide",
    "volume_free",
    "volume_from_function",
    "volume_from_mesh",
    "volume_from_samples",
    "volume_gyroid",
    "volume_inside_on_grid",
    "volume_intersection",
    "volume_offset",
    "volume_report",
    "volume_skin",
    "volume_sphere",
    "volume_torus",
    "volume_union",
    "wall_settings_init",
    "wrap_frames",
    "wrap_free",
    "wrap_print",
    "wrap_report",
    "wrap_strokes",
]


Status = Literal["null", "setting", "not-finite", "index", "geometry", "too-large", "cancelled", "refused", "file", "format", "unsupported", "internal", "panic", "handle"]
"""Why a call failed."""


Level = Literal["note", "warning", "error"]
"""How much a finding matters.

    note: Worth knowing; nothing to mend.
    warning: The job runs, but may print badly.
    error: No program is produced.
"""


EventKind = Literal["stop", "wait", "wait-ready", "suck-back", "pre-flow", "cooling"]
"""What happens at a row of a toolpath, after the move that ends there.

    stop: Reach the row exactly, with no blending.
    wait: Wait with the flow off; the amount is in seconds.
    wait-ready: Wait with the flow off until the extruder signals that it is ready.
    suck-back: Turn the flow off and draw material back; the amount is in mm³.
    pre-flow: Run the flow before the next move starts; the amount is in seconds.
    cooling: Turn the cooling on with an amount of 1, or off with 0.
"""


Units = Literal["auto", "mm", "cm", "m", "in", "ft"]
"""The unit of the numbers in a file.

    auto: The unit that the file states, or else millimetres.
    mm: Millimetres.
    cm: Centimetres.
    m: Metres.
    in: Inches.
    ft: Feet.
"""


Up = Literal["z", "y"]
"""The axis that points up in a file.

    z: Z is up, as in Dauber.
    y: Y is up: the model is turned a quarter round X.
"""


CurveLevel = Literal["underside", "middle", "tip"]
"""What part of the printing a curve is the way of.

    underside: The bead's underside, so a curve at Z = 0 is printed on the bed.
    middle: The bead's middle.
    tip: The nozzle's tip.
"""


CurveOrder = Literal["given", "rising"]
"""The order in which curves are printed.

    given: As they come.
    rising: Layer by layer from the lowest, and within a layer as they come.
"""


CellKind = Literal["void", "support", "filled"]
"""What a cell holds.

    void: Nothing.
    support: A light pattern that is removed after printing.
    filled: Part of the finished object.
"""


Dialect = Literal["marlin", "reprapfirmware", "klipper", "grbl", "linuxcnc", "sinumerik", "rapid", "krl", "urscript"]
"""The language of a controller.

    marlin: G-code for Marlin.
    reprapfirmware: G-code for RepRapFirmware.
    klipper: G-code for Klipper.
    grbl: G-code for GRBL.
    linuxcnc: G-code for LinuxCNC.
    sinumerik: G-code for Siemens Sinumerik.
    rapid: ABB's RAPID.
    krl: KUKA's KRL.
    urscript: Universal Robots' URScript.
"""


Kinematics = Literal["gantry", "rotary", "arm"]
"""How a machine's axes carry the nozzle over the part.

    gantry: Three straight axes, and perhaps a fourth that turns the nozzle.
    rotary: One axis turns the part about Y; two carry the nozzle along it and away from it.
    arm: A robot with six joints.
"""


BodyAxis = Literal["auto", "x", "y", "z"]
"""The axis of a mesh or a point cloud.

    auto: The line round which the body is roundest.
    x: Along X.
    y: Along Y.
    z: Along Z.
"""


ScanStrategy = Literal["rings", "lines"]
"""The order in which a body is scanned.

    rings: The body turns under the sensor, which stops for each point and then steps along.
    lines: The sensor reads on the move along the body, which then turns to the next line.
"""


SensorSignal = Literal["ma", "counts"]
"""What a sensor's log holds.

    ma: The loop's current, from 4 to 20 mA.
    counts: The counts of an analogue-to-digital converter.
"""


Alignment = Literal["search", "refine", "none"]
"""How a scan is brought to the design.

    search: From wherever it is; it stays near its own place unless another fits clearly
        better.
    refine: From its own place, which is nearly right.
    none: Not at all: it is in place already, which for a mould is in the bed's frame.
"""


Orient = Literal["height", "slope", "none"]
"""What a panel is tilted for.

    height: The least height, which needs the least pin travel.
    slope: The least greatest slope, which is easiest to print on.
    none: Neither tilted nor turned: only moved to the middle of the bed.
"""


PinHeights = Literal["best", "touching"]
"""How the pins' heights are chosen.

    best: Those that bring the whole sheet closest to the design.
    touching: Each pin touches the design, whatever the sheet does between them.
"""


TightTurns = Literal["auto", "ease", "cast", "keep"]
"""What is done where a path must turn tighter than the least radius.

    auto: Ease them in Dauber's own fills, and otherwise keep them.
    ease: Lay less through the turn, so that its inner edge does not heap up.
    cast: Fill only as far as fillet_radius can be kept, and leave the rest to be cast.
    keep: Lay the whole bead through the turn, and warn of it.
"""


Pattern = Literal["perimeter", "spiral", "raster", "growth", "stress"]
"""How the first layer covers a panel.

    perimeter: One bead round every rim, as a wall for cast concrete.
    spiral: The perimeter and rings inside it, joined into one line.
    raster: The perimeter and parallel lines inside it, joined into one line.
    growth: The perimeter and a line that is folded by differential growth until it fills
        the panel.
    stress: The perimeter, and ribs along the lines of principal stress.
"""


Tiling = Literal["helix", "rings", "grid", "diamond", "honeycomb", "re-entrant", "chiral", "tile"]
"""A pattern that closes round a body.

    helix: One or more helices.
    rings: Separate rings.
    grid: Lines round and along the body.
    diamond: Crossing diagonals.
    honeycomb: Hexagons.
    re-entrant: The auxetic honeycomb of bow ties.
    chiral: The auxetic net of rings with four tangent ligaments.
    tile: The user's own tile.
"""


Hand = Literal["right", "left"]
"""The way that a helix or a chiral pattern winds.

    right: Like a common screw.
    left: Its mirror image.
"""


NozzleTurn = Literal["auto", "follow", "free"]
"""Whether the nozzle turns about its own axis to face along the path.

    auto: A gantry turns it, except on struts or if it is known to be round; a robot only if
        it is not round.
    follow: It must: a machine that cannot is refused.
    free: It need not, because the nozzle is round.
"""


BoreAxis = Literal["auto", "x", "y", "z"]
"""The direction of a solid's bore, in the solid's own frame.

    auto: Whichever of the three gives a bore that fits the mandrel.
    x: Along X.
    y: Along Y.
    z: Along Z.
"""


Inlet = Literal["end", "bore"]
"""Where the air enters a sleeve's ducts.

    end: Through the end face at Y = 0, at 0°.
    bore: From the mandrel, through a radial hole at 0°.
"""


Supports = Literal["auto", "corners", "edge", "lowest", "given"]
"""Where a shell is held.

    auto: At the supports that are given; else at the corners if there are three or more;
        else along the edge.
    corners: At the corners, or at four far points of a round edge.
    edge: Along the whole outer edge.
    lowest: Along the lowest part of the edge.
    given: Only at the supports that are given.
"""


Nozzle = Literal["round", "rectangle"]
"""The shape of the nozzle's face.

    round: A disc of `nozzle_diameter`.
    rectangle: A rectangle of `nozzle_width` and `nozzle_length`, which turns with the path.
"""


NozzleAxis = Literal["toolpath", "upright", "normal"]
"""Which way the nozzle points.

    toolpath: As the toolpath has it. A machine that cannot tilt that way is refused.
    upright: Straight down, or on a rotary machine at its axis.
    normal: Along the substrate's normal, which takes a robot.
"""


Lift = Literal["local", "uniform"]
"""How the path is lifted off the surface.

    local: By what each place needs, so that the clearance is the stand-off everywhere.
    uniform: All by one amount, so that the least clearance is the stand-off.
"""


FlawKind = Literal["missing", "thin", "thick", "unsupported"]
"""How the part differs from its design at one place.

    missing: Nothing is laid here.
    thin: Too little is laid.
    thick: Too much is laid.
    unsupported: The bead has nothing under it.
"""


Role = Literal["travel", "print", "perimeter", "infill", "skin", "link", "support", "strut", "node"]
"""What a move is for.

    travel: The flow is off.
    print: A bead of a pattern or of the user's own curves.
    perimeter: A bead along an outline.
    infill: A bead of a sparse filling.
    skin: A bead of a solid layer.
    link: A bead that carries the line from one layer or ring to the next.
    support: Material that is removed after printing.
    strut: A strut through the air.
    node: Extra material where struts meet.
"""


Channel = Literal["heading", "clearance", "slope", "gap"]
"""A number that a toolpath may carry for each row.

    heading: Degrees from +X towards +Y that a turning nozzle faces; continuous, so it
        counts laps.
    clearance: Millimetres between the nozzle's face and what lies below it.
    slope: Degrees between the substrate's normal and the nozzle's axis.
    gap: Millimetres of height that the bead of the move fills, where that is not the
        process's.
"""


Sweep = Literal["straight", "around-y"]
"""How the tip gets from one row of a toolpath to the next.

    straight: In a straight line.
    around-y: Round the Y axis the short way, with angle, Y and radius changing evenly.
"""


UnwrapStage = Literal["polar", "equal-area", "rectified"]
"""The stages of unwrapping. In each, Y is the axial position and Z the radius.

    polar: X is the angle in degrees.
    equal-area: X is the arc length from angle 0 at the point's own radius.
    rectified: X is in the machine's units per turn.
"""


class ImportSettings(TypedDict, total=False):
    """How a file's numbers become millimetres with Z up."""

    units: Units
    """Unit of the input's numbers; auto is what the file states, or else millimetres. Default: "auto".
    One of "auto", "mm", "cm", "m", "in", "ft".
    """
    up: Up
    """The axis that points up in the input. Default: "z". One of "z", "y"."""
    fit: float | None
    """Scale the input so that its longest side is this long; auto keeps its size. From 0.001 to
    1000000 mm. None is auto. Default: None.
    """
    select: str
    """Layers or objects of a 3DM, DXF, SVG or E57 input to use, with commas between; empty is all that
    is shown. Default: "".
    """


class TravelSettings(TypedDict, total=False):
    """How the nozzle gets from one curve or toolpath to the next."""

    travel_speed: float | None
    """Speed with the flow off; auto is that of the fastest move. From 0.01 to 5000 mm/s. None is auto.
    Default: None.
    """
    travel_height: float | None
    """How far travel stays above all that is printed so far; auto is two layers, and at least 5 mm.
    From 0.01 to 5000 mm. None is auto. Default: None.
    """
    nozzle_diameter: float | None
    """Outer diameter of the nozzle, which must clear the earlier beads; auto is the bead's width. From
    0.01 to 1000 mm. None is auto. Default: None.
    """


class CurveSettings(TypedDict, total=False):
    """How curves are printed as they are drawn."""

    bead_width: float
    """Width of the bead. From 0.01 to 1000 mm. Default: 50.0."""
    layer_height: float
    """Height of the bead. From 0.01 to 500 mm. Default: 10.0."""
    speed: float
    """Speed while printing. From 0.01 to 5000 mm/s. Default: 100.0."""
    standoff: float | None
    """How far below the tip the bead's underside lies; auto is the bead's height. From 0 to 1000 mm.
    None is auto. Default: None.
    """
    curve_level: CurveLevel
    """What the curves are the way of. Default: "underside". One of "underside", "middle", "tip"."""
    curve_order: CurveOrder
    """The order in which they are printed. Default: "given". One of "given", "rising"."""
    tolerance: float
    """How far the machine may stray from the path. From 0.001 to 10 mm. Default: 0.1."""
    density: float
    """Density of the material. From 1 to 30000 kg/m³. Default: 2300.0."""
    filament_diameter: float | None
    """Diameter of the filament; auto leaves it to the machine. From 0.1 to 100 mm. None is auto.
    Default: None.
    """


class GeodesicSettings(TypedDict, total=False):
    """How shortest lines are drawn on a smooth surface. On a mesh they are exact."""

    tolerance: float
    """Greatest distance between a line's segments and the surface. From 0.0001 to 10 mm. Default:
    0.01.
    """
    turns: float | None
    """About how many turns a line makes round a closed smooth surface, negative against its parameter.
    Auto takes the shortest way. From -1000 to 1000. None is auto. Default: None.
    """


class FitSettings(TypedDict, total=False):
    """How a surface is made from points."""

    smoothing: float | None
    """Length of the ripples that are smoothed to half their height. Auto passes through a grid and
    measures the noise of other points. From 0 to 1000000000 mm. None is auto. Default: None.
    """
    knot_spacing: float | None
    """Greatest distance between the knots of a fitted surface. Auto refines until only noise is left.
    From 0.000001 to 1000000000 mm. None is auto. Default: None.
    """
    widest_gap: float | None
    """Widest gap between points that the surface spans; wider ones are bays and holes. Auto follows
    their spacing. From 0.000001 to 1000000000 mm. None is auto. Default: None.
    """
    height_axis: Vector | None
    """Direction from which the points are seen as one sheet. Auto finds it. None is auto. Default:
    None.
    """
    keep_outliers: bool
    """Fit every point, even one that stands far out from its neighbours. Default: False."""


class PartSettings(TypedDict, total=False):
    """How far the part that is laid may differ from its design. Each limit gives a warning."""

    min_cover: float
    """The least share of the design that must be laid. From 0 to 100 %. Default: 95.0."""
    max_void: float | None
    """The widest circle that may fit where nothing is laid; auto is half a bead, or a whole one in a
    sleeve. From 0 to 100000 mm. None is auto. Default: None.
    """
    max_heap: float | None
    """The greatest thickness over what is meant, averaged over a bead's width; auto is 1.3, or 2 in a
    sleeve. From 1 to 1000. None is auto. Default: None.
    """
    max_span: float | None
    """How far a bead may run with nothing under it; auto is two beads, max_bridge or longest_span.
    From 0 to 1000000 mm. None is auto. Default: None.
    """
    check_places: int
    """The most places at which the part is looked at; more find smaller faults in a large part. From
    100 to 20000000. Default: 20000.
    """


class CellSettings(TypedDict, total=False):
    """How a volume is divided into cells."""

    cell_size: float | None
    """Side of a cell's square, which holds four quadrants of struts; auto is the least that the taper
    allows. From 0.1 to 10000 mm. None is auto. Default: None.
    """
    cell_height: float | None
    """Height of a cell; auto is the most that the plunge depth and the taper allow. From 0.1 to 1000
    mm. None is auto. Default: None.
    """
    overhang: float
    """How far from upright the solid may lean with no support under it. From 0 to 90 °. Default: 0.0."""


class DensitySettings(TypedDict, total=False):
    """How dense the cells are. A density counts stacked strands; any that a cell cannot hold is solid."""

    min_density: int
    """The density that every filled cell has at least. From 1 to 10000 strands. Default: 1."""
    max_density: int | None
    """The density that no cell passes, and that a field of 1 gives; auto is solid. From 1 to 10000
    strands. None is auto. Default: None.
    """
    boundary_density: int
    """The density at the solid's boundary. From 1 to 10000 strands. Default: 1."""
    boundary_depth: float | None
    """The depth at which the boundary's density has faded; auto is one cell. From 0.1 to 100000 mm.
    None is auto. Default: None.
    """
    loads: Numbers
    """Seven numbers for each load: x, y, z and radius of a ball in mm, then the force along X, Y and Z
    in N. Default: ().
    """
    supports: Numbers
    """Four numbers for each support: x, y, z and radius of a ball that is held fast; none means the
    bed. Default: ().
    """
    mean_density: float | None
    """The mean density that loads may raise the filled cells to; auto is twice that without them. From
    1 to 10000 strands. None is auto. Default: None.
    """
    iterations: int
    """How often the density is dealt out afresh from the last analysis. From 1 to 50. Default: 4."""
    modulus: float
    """Young's modulus of the plastic. From 0.1 to 1000000 MPa. Default: 3500.0."""


class ExtruderSettings(TypedDict, total=False):
    """The strand, and the nozzle that lays it."""

    strand_diameter: float
    """Diameter of the extruded strand. From 0.1 to 100 mm. Default: 3.0."""
    overlap: float | None
    """How far each strand reaches into its neighbour's cell; auto is a tenth of the strand. From 0 to
    25 mm. None is auto. Default: None.
    """
    node_diameter: float
    """Diameter of the bulky nodes on top of the struts; 0 is none. From 0 to 500 mm. Default: 0.0."""
    plunge_depth: float
    """Length of the nozzle's cone, from its face to the extruder's body. From 0.1 to 1000 mm. Default:
    30.0.
    """
    taper: float
    """Angle between the cone's side and its axis. From 0 to 75 °. Default: 15.0."""
    tip_diameter: float | None
    """Outer diameter of the nozzle's face; auto is a third more than the strand. From 0.1 to 500 mm.
    None is auto. Default: None.
    """
    body_diameter: float
    """Diameter of the extruder's body above the cone. From 0.1 to 5000 mm. Default: 100.0."""
    weld_depth: float | None
    """Length of the hot tip that may press into a strand to weld; auto is one and a half strands. From
    0 to 300 mm. None is auto. Default: None.
    """


class StrutSettings(TypedDict, total=False):
    """How struts are extruded."""

    rising_speed: float
    """Speed of a strut that rises through the air. From 0.01 to 1000 mm/s. Default: 12.0."""
    falling_speed: float
    """Speed of a strut that falls through the air. From 0.01 to 1000 mm/s. Default: 10.0."""
    flat_speed: float
    """Speed of a flat strut through the air. From 0.01 to 1000 mm/s. Default: 15.0."""
    supported_speed: float
    """Speed of a strut that lies on the bed or on another. From 0.01 to 1000 mm/s. Default: 40.0."""
    travel_speed: float
    """Speed with the flow off. From 0.01 to 2000 mm/s. Default: 50.0."""
    rising_wait: float
    """Cooling time after a rising strut whose end is held. From 0 to 600 s. Default: 1.5."""
    falling_wait: float
    """Cooling time after a falling strut whose end is held. From 0 to 600 s. Default: 0.5."""
    flat_wait: float
    """Cooling time after a flat strut whose end is held. From 0 to 600 s. Default: 1.0."""
    free_wait: float
    """Cooling time after any strut that ends in the air. From 0 to 600 s. Default: 3.0."""
    stretch: float
    """How much faster than its flow a rising strut is drawn, to keep it taut. From 0 to 100 %.
    Default: 5.0.
    """
    sag_angle: float
    """How far a strut that ends in the air is turned up and back, to sag into place. From 0 to 10 °.
    Default: 1.0.
    """
    suck_back: float
    """Material that is drawn back whenever the flow stops. From 0 to 100000 mm³. Default: 5.0."""
    pre_flow: float
    """How long the flow runs before the nozzle leaves a stop. From 0 to 60 s. Default: 0.1."""
    falling_pre_flow: float
    """How long the flow runs before a falling strut, so that it hangs clear of the nozzle. From 0 to
    60 s. Default: 0.3.
    """
    cooling: bool
    """Cool the struts that run through the air. Default: True."""
    ready_signal: bool
    """Wait for the extruder's ready signal before every start of the flow. Default: False."""
    approach: float
    """Height from which the nozzle comes down to a curve, and to which it retreats. From 0.1 to 1000
    mm. Default: 30.0.
    """
    longest_span: float | None
    """How far the line may run through the air; auto is five struts of a cell, or 50 strands for
    curves. From 0.1 to 100000 mm. None is auto. Default: None.
    """
    material_density: float
    """Density of the plastic. From 1 to 30000 kg/m³. Default: 1240.0."""


class BeadQualitySettings(TypedDict, total=False):
    """How beads are measured and compared."""

    bare_ends: float
    """Share of each end of a trace that is bare substrate. From 1 to 45 %. Default: 20.0."""
    curved_substrate: bool
    """Take the substrate under a bead to be a parabola instead of a straight line. Default: True."""
    significance: float
    """A difference between angles counts when its p-value is below this. From 0 to 1. Default: 0.05."""


class BodySettings(TypedDict, total=False):
    """How a mesh or a point cloud sits on the mandrel."""

    axis: BodyAxis
    """The axis of rotation. Default: "auto". One of "auto", "x", "y", "z"."""
    axis_point: Vector | None
    """The point of the axis that becomes Y = 0; auto is the origin, or the body's end if its axis is
    found. Unit: mm. None is auto. Default: None.
    """
    axis_direction: Vector | None
    """Any other direction for the axis; auto leaves it to axis. None is auto. Default: None."""


class InkSettings(TypedDict, total=False):
    """The layers, the ink and the speeds."""

    layers: int
    """Number of layers. From 1 to 1000. Default: 6."""
    layer_height: float
    """How much further from the body each layer is than the one before. From 0.001 to 100 mm. Default:
    0.25.
    """
    bead_width: float
    """Width of the bead. From 0.001 to 1000 mm. Default: 0.8."""
    speed: float
    """Speed of the nozzle over the surface. From 0.001 to 10000 mm/s. Default: 13.333333333333334."""
    nozzle_bore: float
    """Inner diameter of the nozzle. From 0.02 to 200 mm. Default: 0.51."""
    segment_length: float | None
    """Longest printing move; auto is twice the bore. From 0.04 to 1000 mm. None is auto. Default:
    None.
    """
    tolerance: float
    """How far the nozzle may stray from its stand-off and from the pattern. From 0.001 to 10 mm.
    Default: 0.02.
    """
    travel_speed: float
    """Speed of the nozzle over the surface between strokes. From 0.001 to 10000 mm/s. Default: 20.0."""
    travel_lift: float
    """How far travel stays above the layer that is being printed. From 0.05 to 1000 mm. Default: 1.0."""
    pot_life: float
    """How long the mixed ink flows evenly. From 1 to 1000000000 s. Default: 5400.0."""
    density: float
    """Density of the ink. From 1 to 30000 kg/m³. Default: 1200.0."""


class ReachSettings(TypedDict, total=False):
    """The nozzle, and the part of the body that it prints on."""

    standoff: float
    """Least distance between the nozzle and the body in the first layer. From 0.01 to 100 mm. Default:
    0.2.
    """
    nozzle_diameter: float
    """Outer diameter of the nozzle's face. From 0.02 to 200 mm. Default: 0.82."""
    nozzle_angle: float
    """Half-angle of the cone that holds the nozzle and its mount. From 1 to 80 °. Default: 15.0."""
    max_slope: float
    """Greatest angle between the surface's normal and the nozzle. From 1 to 90 °. Default: 45.0."""
    max_gap: float
    """How much further off than on an even slope a hollow may hold the nozzle. From 0.01 to 1000 mm.
    Default: 0.25.
    """
    trim: bool
    """Leave out the bands that are too steep or out of reach, instead of refusing the job. Default:
    True.
    """
    print_from: float | None
    """Y at which the pattern starts; auto is the start of the body. Unit: mm. None is auto. Default:
    None.
    """
    print_to: float | None
    """Y at which the pattern ends; auto is the end of the body. Unit: mm. None is auto. Default: None."""


class ScanSettings(TypedDict, total=False):
    """Where the sensor reads, and when."""

    strategy: ScanStrategy
    """Rings or lengthwise lines. Default: "rings". One of "rings", "lines"."""
    scan_start: float | None
    """Axial position of the first reading; auto is 0, or the start of a rehearsal's body. From -100000
    to 100000 mm. None is auto. Default: None.
    """
    scan_length: float | None
    """Length that is scanned; auto is 120 mm, or the rest of a rehearsal's body. From 0.1 to 100000
    mm. None is auto. Default: None.
    """
    scan_spacing: float | None
    """Greatest axial distance between readings; auto is 10 mm for rings and 0.5 mm for lines. From
    0.01 to 10000 mm. None is auto. Default: None.
    """
    scan_angles: int
    """Points on each ring, or the number of lines. From 6 to 3600. Default: 8."""
    samples: int
    """Readings that are averaged at each point of a ring. From 1 to 10000. Default: 10."""
    sample_time: float
    """Time between readings. From 0.0001 to 60 s. Default: 0.1."""
    dwell: float
    """Time for the machine to settle at each stop, before the readings. From 0 to 600 s. Default: 0.3."""
    laser_offset: float
    """How far the laser's spot is from the nozzle along +Y. From -10000 to 10000 mm. Default: 60.0."""
    scan_height: float | None
    """The nozzle's distance from the axis, as at calibration; auto is 10 mm past the sensor's range.
    From 0.1 to 100000 mm. None is auto. Default: None.
    """
    scan_speed: float
    """Speed of the nozzle, relative to the turning body, between stops. From 0.001 to 10000 mm/s.
    Default: 50.0.
    """


class NoiseSettings(TypedDict, total=False):
    """The faults of a virtual sensor."""

    noise: float
    """Standard deviation of each reading. From 0 to 100 mm. Default: 0.05."""
    drop_outs: float
    """Share of the readings that drop out. From 0 to 100 %. Default: 0.0."""
    spikes: float
    """Share of the readings that are anywhere in the sensor's range. From 0 to 100 %. Default: 0.0."""
    seed: int
    """The same seed gives the same log. Default: 1."""


class SensorSettings(TypedDict, total=False):
    """The sensor's signal, and its readings at two known radii."""

    signal: SensorSignal
    """What the log holds. Default: "ma". One of "ma", "counts"."""
    adc_bits: int
    """Resolution of the converter, for a log of counts. From 6 to 32 bits. Default: 16."""
    low_reading: float | None
    """The first calibration reading; auto is the bottom of the signal's range. From -10000000000 to
    10000000000. None is auto. Default: None.
    """
    low_radius: float
    """The radius that gave low_reading. From 0 to 100000 mm. Default: 0.0."""
    high_reading: float | None
    """The second calibration reading; auto is the top of the signal's range. From -10000000000 to
    10000000000. None is auto. Default: None.
    """
    high_radius: float
    """The radius that gave high_reading. From 0 to 100000 mm. Default: 50.0."""
    drop_out: float
    """What the sensor reads when it sees nothing; an empty field or NaN counts too. Default: 0.0."""


class SheetSettings(TypedDict, total=False):
    """The sheet that the pins carry."""

    optimise_pins: bool
    """Solve for the best pin heights under this load, and let the path follow their sheet. Default:
    False.
    """
    sheet_load: float
    """Weight on the sheet, which makes it sag between the pins; 30 mm of concrete are 680 Pa. From 0
    to 1000000 Pa. Default: 0.0.
    """
    sheet_rigidity: float
    """Bending stiffness of the sheet for each mm of width; it matters only under a load. From 1 to
    1000000000000 N·mm. Default: 100000.0.
    """
    max_deviation: float
    """How far the sheet may be from the design; a warning above it. From 0 to 10000 mm. Default: 2.0."""


class CastSettings(TypedDict, total=False):
    """The concrete that is cast inside a printed wall."""

    cast_depth: float | None
    """Depth of the cast fill; auto is the wall's height, and 0 casts nothing. From 0 to 100000 mm.
    None is auto. Default: None.
    """
    cast_yield_stress: float
    """Yield stress of the wet fill; 0 is a mix that levels itself. From 0 to 1000000 Pa. Default:
    200.0.
    """
    max_slope: float
    """Steepest surface that the material stays on; a warning above it. From 0 to 90 °. Default: 30.0."""


class BedSettings(TypedDict, total=False):
    """The pin bed, and how a panel is laid on it."""

    orient: Orient
    """What the panel is tilted for. Default: "height". One of "height", "slope", "none"."""
    flip: bool
    """Print on the other side of the surface than the one its normals point to. Default: False."""
    bed_length: float
    """Size of the bed along X. From 1 to 100000 mm. Default: 1000.0."""
    bed_width: float
    """Size of the bed along Y. From 1 to 100000 mm. Default: 1000.0."""
    pin_pitch: float
    """Distance between neighbouring pins. From 0.5 to 100000 mm. Default: 220.0."""
    pin_travel: float
    """How far a pin can rise. From 0 to 100000 mm. Default: 400.0."""
    pin_radius: float
    """Radius of a pin's rounded tip. From 0 to 500 mm. Default: 0.0."""
    sheet_thickness: float
    """Thickness of all that lies between the pins and the concrete. From 0 to 500 mm. Default: 0.0."""
    tolerance: float
    """How far the path and the clearance may stray. From 0.001 to 10 mm. Default: 0.1."""
    pin_heights: PinHeights
    """How the pins' heights are chosen. Default: "best". One of "best", "touching"."""


class GrowthSettings(TypedDict, total=False):
    """How the growth pattern is seeded."""

    seed: int
    """Seed of the growth pattern: each number gives other folds. Default: 1."""


class PatternSettings(TypedDict, total=False):
    """The pattern of a panel's first layer."""

    pattern: Pattern
    """How the first layer covers the panel. Default: "perimeter". One of "perimeter", "spiral",
    "raster", "growth", "stress".
    """
    bead_width: float
    """Width of the bead. From 0.1 to 1000 mm. Default: 50.0."""
    fillet_radius: float
    """Radius of the bead's middle at the panel's corners, and of all turns if tight_turns is cast; 0
    for none. From 0 to 100000 mm. Default: 150.0.
    """
    raster_angle: float
    """Direction of a raster's lines, from the bed's X. From -360 to 360 °. Default: 0.0."""
    tolerance: float
    """How far the path and the clearance may stray. From 0.001 to 10 mm. Default: 0.1."""
    tight_turns: TightTurns
    """What is done where the path must turn tighter than the least radius. Default: "auto". One of
    "auto", "ease", "cast", "keep".
    """
    narrowest_bead: float
    """The narrowest that the bead is made, in turns and where a fill is crowded. From 10 to 100 %.
    Default: 50.0.
    """
    widest_bead: float
    """The widest that the bead is made, to close the gaps of a fill. From 100 to 300 %. Default:
    150.0.
    """


class StressSettings(TypedDict, total=False):
    """How a shell is held and loaded, and how far apart its ribs are."""

    rib_spacing: float | None
    """Distance between ribs; auto is four beads, or twice the turning radius if that is more. From
    0.01 to 100000 mm. None is auto. Default: None.
    """
    supports: Supports
    """Where the shell is held. Default: "auto". One of "auto", "corners", "edge", "lowest", "given"."""
    support_points: Numbers
    """Given supports: x, y and z of each. Unit: mm. Default: ()."""
    loads: Numbers
    """Point loads: x, y and z in mm, then the force along X, Y and Z in N, of each. Default: ()."""
    gravity: Vector
    """The pull of gravity in service, in multiples of g; 0,0,0 leaves self-weight out. Default: (0.0,
    0.0, -1.0).
    """
    shell_thickness: float
    """Thickness of the shell in the analysis. From 0.001 to 10000 mm. Default: 30.0."""
    modulus: float
    """Young's modulus of the hardened material. From 0.001 to 10000000 MPa. Default: 30000.0."""
    poisson: float
    """Poisson's ratio of the hardened material. From 0 to 0.49. Default: 0.2."""
    density: float
    """Density of the material. From 1 to 30000 kg/m³. Default: 2300.0."""


class TilingSettings(TypedDict, total=False):
    """The pattern on a round body."""

    pattern: Tiling
    """The pattern. Default: "helix". One of "helix", "rings", "grid", "diamond", "honeycomb",
    "re-entrant", "chiral", "tile".
    """
    pitch: float
    """Axial distance between neighbouring lines of a helix or of rings. From 0.01 to 10000 mm.
    Default: 5.0.
    """
    starts: int
    """Number of helices; each advances by this many pitches a turn. From 1 to 1000. Default: 1."""
    hand: Hand
    """The way that a helix or a chiral pattern winds; left also mirrors a drawn tile. Default:
    "right". One of "right", "left".
    """
    cell_size: float
    """Width of a cell round the body, or the distance between frames along a helix or a ring. From 0.1
    to 10000 mm. Default: 10.0.
    """
    columns: int | None
    """Cells or frames round the body; auto follows cell_size. From 4 to 10000. None is auto. Default:
    None.
    """
    rows: int | None
    """Cells along each printed band; auto keeps the cell's proportions. From 1 to 10000. None is auto.
    Default: None.
    """
    rib_angle: float
    """Angle between the slanted ribs of a honeycomb or re-entrant cell and the ring. From 1 to 55 °.
    Default: 30.0.
    """
    tile_width: float | None
    """Width of a drawn tile's cell, from X = 0; auto takes the drawing's extent. From 0.000001 to
    1000000 mm. None is auto. Default: None.
    """
    tile_length: float | None
    """Length of a drawn tile's cell, from Y = 0; auto takes the drawing's extent. From 0.000001 to
    1000000 mm. None is auto. Default: None.
    """


class ProgramSettings(TypedDict, total=False):
    """How a toolpath is written for a machine."""

    name: str
    """The job's name, for the program's header and its identifiers. Default: "job"."""
    units_per_turn: str
    """What the program counts for one turn of a rotary axis: a number, circumference, or empty for the
    profile's. Default: "".
    """
    header: str
    """Lines to run before the work, in place of the profile's; a name in braces is filled in. Default:
    "".
    """
    footer: str
    """Lines to run after the work, in place of the profile's. Default: ""."""
    nozzle_axis: NozzleAxis
    """Which way the nozzle points. Default: "toolpath". One of "toolpath", "upright", "normal"."""
    nozzle_turn: NozzleTurn
    """Whether the nozzle turns to face along the path. Default: "auto". One of "auto", "follow",
    "free".
    """
    placement: Vector | None
    """Where the part frame's origin lies in a robot's base frame; auto takes the profile's or finds
    one. From -100000 to 100000 mm. None is auto. Default: None.
    """
    placement_turn: float
    """How far a given placement is turned about Z. From -360 to 360 °. Default: 0.0."""
    blend: float
    """The largest radius with which a robot rounds a corner; the tolerance may allow less. From 0 to
    1000 mm. Default: 5.0.
    """
    part_moves: int | None
    """The most moves in one file; auto takes the profile's budget. From 10 to 1000000000. None is
    auto. Default: None.
    """
    check: bool
    """Read the program back and compare it with the toolpath. Default: True."""
    lead_in: float
    """Length of a priming bead that is laid beside the part before the work. From 0 to 100000 mm.
    Default: 0.0.
    """
    lead_in_start: Vector | None
    """Where the nozzle starts that bead, in the part frame; auto finds a place beside the part. From
    -100000 to 100000 mm. None is auto. Default: None.
    """
    resume_layer: int | None
    """Write only the rest of the job, from this layer, counted from 1. From 1 to 1000000000. None is
    auto. Default: None.
    """
    resume_line: int | None
    """Write only the rest of the job, from the move on this line of its whole program. From 1 to
    1000000000. None is auto. Default: None.
    """
    resume_part: int | None
    """Which part of a split program holds resume_line: 2 for program_2. From 1 to 1000000000. None is
    auto. Default: None.
    """


class CheckSettings(TypedDict, total=False):
    """What a program from elsewhere does not say about itself."""

    density: float | None
    """Density of the material; auto takes it from a Dauber header, or reports no mass. From 1 to 30000
    kg/m³. None is auto. Default: None.
    """
    filament_diameter: float | None
    """Diameter of the filament; auto takes it from a Dauber header, or else from the profile. From 0.1
    to 1000 mm. None is auto. Default: None.
    """
    units_per_turn: float | None
    """What the program counts for one turn; auto takes it from a Dauber header, or else from the
    profile. From 0.001 to 1000000. None is auto. Default: None.
    """


class DivisionSettings(TypedDict, total=False):
    """How a shell is divided."""

    panels: int | None
    """Number of panels: 5 and 9 are the interlocking layouts; auto is as few as fit the bed. From 1 to
    2000. None is auto. Default: None.
    """
    max_panel: float | None
    """Greatest length and width of a panel; auto is the bed's. From 1 to 100000 mm. None is auto.
    Default: None.
    """
    gap: float
    """Width of the joints between panels. From 0 to 1000 mm. Default: 20.0."""
    fillet_radius: float
    """Radius of the bead's middle at the panel's corners; reduced where the panel has no room. From 0
    to 100000 mm. Default: 150.0.
    """
    bead_width: float
    """Width of the bead. From 0.1 to 1000 mm. Default: 50.0."""
    max_slope: float
    """Steepest surface that the material stays on; an error above it. From 0 to 90 °. Default: 30.0."""
    foot_width: float | None
    """Width of the straight edge on which a corner stands; auto is two beads, and 0 only rounds the
    corner. From 0 to 100000 mm. None is auto. Default: None.
    """
    supports: Supports
    """Where the shell is held. Default: "auto". One of "auto", "corners", "edge", "lowest", "given"."""
    support_points: Numbers
    """Given supports: x, y and z of each. Unit: mm. Default: ()."""


class StandingSettings(TypedDict, total=False):
    """How a shell's panels hold each other."""

    friction: float
    """Coefficient of friction in the joints and under the feet. From 0 to 2. Default: 0.6."""


class BoreSettings(TypedDict, total=False):
    """Where the mandrel passes through a solid."""

    axis: BoreAxis
    """Direction of the solid's bore. Default: "auto". One of "auto", "x", "y", "z"."""
    centre: Vector | None
    """A point on the bore's axis; auto is the origin if that fits, or else the middle of the bore.
    From -1000000000000 to 1000000000000 mm. None is auto. Default: None.
    """


class DuctSettings(TypedDict, total=False):
    """The air ducts of an adapter sleeve."""

    ducts: int
    """Axial air ducts, evenly spaced; 0 is a sleeve with no ducts of any kind. From 0 to 360. Default:
    0.
    """
    duct_width: float
    """Width of the axial and the ring ducts. From 0.1 to 1000 mm. Default: 4.0."""
    duct_height: float | None
    """Radial height of the ducts, which lie on the inner skin; auto is 2 mm, or what the core allows.
    From 0.02 to 1000 mm. None is auto. Default: None.
    """
    inlet: Inlet
    """Where the air enters. Default: "end". One of "end", "bore"."""
    inlet_ring: float | None
    """Y of the ring duct that the inlet feeds; auto is as near to Y = 0 as its wall allows. From 0 to
    10000 mm. None is auto. Default: None.
    """
    outlet_rings: Numbers
    """Y of each ring duct that has outlets; none gives one in the middle. From 0 to 10000 mm. Default:
    ().
    """
    outlets: int
    """Radial outlets on each of those rings, evenly spaced. From 1 to 360. Default: 4."""
    outlet_diameter: float
    """Diameter of an outlet. From 0.1 to 1000 mm. Default: 1.5."""


class ReliefSettings(TypedDict, total=False):
    """How a picture or closed curves are raised on the outside of a sleeve."""

    relief_height: float
    """How far black, or the inside of a curve, stands out. Grey stands out less. From 0.01 to 100 mm.
    Default: 0.8.
    """
    relief_width: float | None
    """Size round the sleeve; auto keeps the proportions, a picture as large as fits and curves as
    drawn. From 0.1 to 100000 mm. None is auto. Default: None.
    """
    relief_length: float | None
    """Size along the sleeve; auto keeps the proportions. From 0.1 to 10000 mm. None is auto. Default:
    None.
    """
    relief_mirror: bool
    """Mirror it round the sleeve, so that what the sleeve prints reads right. Default: True."""
    relief_invert: bool
    """Raise white, or the outside of the curves, instead. Default: False."""


class SleeveSettings(TypedDict, total=False):
    """How the cylindrical layers of a sleeve or a solid are laid."""

    diameter: float
    """Diameter of the mandrel that is printed on. From 1 to 5000 mm. Default: 79.0."""
    layer_height: float
    """Thickness of a layer. From 0.01 to 50 mm. Default: 0.2."""
    bead_width: float
    """Width of a bead; at least the layer height. From 0.05 to 100 mm. Default: 0.4."""
    overlap: float | None
    """How far neighbouring beads overlap; auto just fills the grooves between them. From 0 to 50 mm.
    None is auto. Default: None.
    """
    filament_diameter: float
    """Diameter of the filament. From 0.1 to 100 mm. Default: 1.75."""
    speed: float
    """Speed of the nozzle over the part while it prints. From 0.01 to 2000 mm/s. Default: 13.4."""
    travel_speed: float
    """Speed of the nozzle with the flow off. From 0.01 to 2000 mm/s. Default: 25.0."""
    perimeters: int
    """Beads along every outline. They close the end faces and wall the ducts. From 0 to 20. Default:
    2.
    """
    bottom_thickness: float | None
    """Thickness of the solid skin on the inside; auto is 0.8 mm, or less in a thin wall. From 0 to
    1000 mm. None is auto. Default: None.
    """
    top_thickness: float | None
    """Thickness of the solid skin on the outside; auto is 0.8 mm, or less in a thin wall. From 0 to
    1000 mm. None is auto. Default: None.
    """
    skin_angles: Numbers
    """Angles of the solid lines, layer after layer: 0 runs round the mandrel and 90 along it. From
    -180 to 180 °. Default: (0.0, 45.0, 90.0, 135.0).
    """
    helix: bool
    """Lay solid layers as one continuous helix, in place of the skin angles. Default: False."""
    infill: float
    """Share of the core between the skins that the ribs fill; 100 is solid. From 0 to 100 %. Default:
    25.0.
    """
    infill_width: float | None
    """Width of a rib of the infill; auto is one bead. From 0.05 to 1000 mm. None is auto. Default:
    None.
    """
    infill_spacing: float | None
    """Distance from the middle of one rib to the next, in place of the infill's share. From 0.05 to
    10000 mm. None is auto. Default: None.
    """
    infill_angles: Numbers
    """Angles of the ribs, layer after layer. From -180 to 180 °. Default: (45.0,)."""
    max_bridge: float
    """Longest span that a bead can bridge. From 0.1 to 10000 mm. Default: 10.0."""
    tolerance: float
    """How far a perimeter may stray from the true outline. From 0.001 to 1 mm. Default: 0.02."""
    density: float
    """Density of the material. From 1 to 30000 kg/m³. Default: 1240.0."""


class WallSettings(TypedDict, total=False):
    """The size of a sleeve."""

    length: float
    """Length of the sleeve, from Y = 0. From 0.1 to 10000 mm. Default: 100.0."""
    thickness: float
    """Thickness of its wall. From 0.01 to 1000 mm. Default: 4.0."""


class HangSettings(TypedDict, total=False):
    """How a plan is hung."""

    shell_slope: float
    """Greatest slope of the hung shell, unless its rise is set. From 0.1 to 80 °. Default: 30.0."""
    rise: float | None
    """Height of the hung shell over its lowest support; auto follows from the slope. From 0.001 to
    1000000 mm. None is auto. Default: None.
    """
    supports: Supports
    """Where the shell is held. Default: "auto". One of "auto", "corners", "edge", "lowest", "given"."""
    support_points: Numbers
    """Given supports: x, y and z of each. Unit: mm. Default: ()."""
    mesh_size: float | None
    """Length of the hung mesh's edges; auto is a sixtieth of the plan's side. From 0.001 to 1000000
    mm. None is auto. Default: None.
    """


class PathSettings(TypedDict, total=False):
    """The nozzle, the layers and the limits of printing on a surface."""

    layers: int
    """Number of layers. From 1 to 10000. Default: 3."""
    layer_height: float
    """Height of one layer. From 0.01 to 500 mm. Default: 10.0."""
    bead_width: float
    """Width of the bead. From 0.1 to 1000 mm. Default: 50.0."""
    standoff: float
    """Clearance between the nozzle's face and what lies below it. From 0 to 1000 mm. Default: 20.0."""
    speed: float
    """Speed while printing. From 0.01 to 5000 mm/s. Default: 100.0."""
    nozzle: Nozzle
    """Shape of the nozzle's face. Default: "round". One of "round", "rectangle"."""
    nozzle_diameter: float
    """Outer diameter of a round nozzle. From 0.1 to 1000 mm. Default: 50.0."""
    nozzle_width: float
    """Outer size of a rectangular nozzle across the path. From 0.1 to 1000 mm. Default: 50.0."""
    nozzle_length: float
    """Outer size of a rectangular nozzle along the path. From 0.1 to 1000 mm. Default: 10.0."""
    tolerance: float
    """How far the path and the clearance may stray. From 0.001 to 10 mm. Default: 0.1."""
    lift: Lift
    """Whether each place is lifted by what it needs, or all by one amount. Default: "local". One of
    "local", "uniform".
    """
    seam: float
    """Where a closed curve starts and changes layer, as a share of its length. From 0 to 1. Default:
    0.0.
    """
    ramp: float
    """Length before the seam over which the nozzle climbs to the next layer; 0 goes straight up. From
    0 to 100000 mm. Default: 0.0.
    """
    travel_speed: float
    """Speed with the flow off. From 0.01 to 5000 mm/s. Default: 200.0."""
    travel_height: float
    """How far travel stays above the highest printing move or the surface. From 0.1 to 5000 mm.
    Default: 50.0.
    """
    max_slope: float
    """Steepest surface that the material stays on; an error above it. From 0 to 90 °. Default: 30.0."""
    min_radius_flat: float
    """Least turning radius on the flat; a warning below it. From 0 to 100000 mm. Default: 100.0."""
    min_radius_inclined: float
    """Least turning radius on an incline; a warning below it. From 0 to 100000 mm. Default: 150.0."""
    flat_slope: float
    """Slope up to which a surface or a path counts as flat. From 0 to 90 °. Default: 5.0."""
    density: float
    """Density of the mix. From 1 to 30000 kg/m³. Default: 2300.0."""
    max_shear_stress: float
    """Shear stress that the wet mix bears; a warning above it. From 0 to 1000000000 Pa. Default:
    413.0.
    """
    min_bead_gap: float
    """Least gap between the nozzle and a bead already laid; negative lets it plough that deep. From
    -10000 to 1000 mm. Default: 0.0.
    """
    spare_crossings: bool
    """Stop the flow over an earlier bead of the same layer, so that crossings do not heap up. Default:
    False.
    """
    nozzle_axis: NozzleAxis
    """Which way the nozzle points. With normal, the stand-off and the layers are along the normal too.
    Default: "toolpath". One of "toolpath", "upright", "normal".
    """
    tight_turns: TightTurns
    """What is done where the path must turn tighter than the least radius. Default: "auto". One of
    "auto", "ease", "cast", "keep".
    """
    narrowest_bead: float
    """The narrowest that the bead is made, in turns and where a fill is crowded. From 10 to 100 %.
    Default: 50.0.
    """
    widest_bead: float
    """The widest that the bead is made, to close the gaps of a fill. From 100 to 300 %. Default:
    150.0.
    """
    max_overhang: float
    """How far from the upright the wet side of a shell's panel may lean, so that its joints keep their
    gap. From 0 to 80 °. Default: 40.0.
    """


class Process(TypedDict, total=False):
    """What holds along a whole toolpath."""

    bead_width: float
    """Width of the bead. From 0.001 to 1000 mm. Default: 50.0."""
    bead_height: float
    """Height of the bead. From 0.001 to 1000 mm. Default: 10.0."""
    standoff: float
    """How far below the tip the bead's underside lies. From 0 to 1000 mm. Default: 20.0."""
    tolerance: float
    """How far the machine may stray from the path. From 0.0001 to 100 mm. Default: 0.1."""
    density: float
    """Density of the material. From 1 to 30000 kg/m³. Default: 2300.0."""
    safe_height: float | None
    """Z, or the radius round Y, at which the tip clears everything; auto is just above the path. Unit:
    mm. None is auto. Default: None.
    """
    filament_diameter: float | None
    """Diameter of the filament; auto leaves it to the machine. From 0.1 to 100 mm. None is auto.
    Default: None.
    """
    turning_nozzle: bool
    """Whether the nozzle is not round, and so must turn to the path's heading. Default: False."""
    registered: bool
    """Whether the path was measured into its place, so that none is searched for before a robot.
    Default: False.
    """
    paced_by_pump: bool
    """Whether a pump that cannot follow the bead's changes makes them through the speed. Default:
    False.
    """
    round_nozzle: bool
    """Whether the nozzle is known to be round, so that a gantry need not turn it. Default: False."""


class UnwrapSettings(TypedDict, total=False):
    """The axis that a path winds round, and how the path is printed."""

    axis_point: Vector
    """A point on the axis; axial positions are measured from it. Unit: mm. Default: (0.0, 0.0, 0.0)."""
    axis_direction: Vector
    """The direction of the axis. Default: (0.0, 1.0, 0.0)."""
    speed: float
    """Speed of the nozzle over the surface. From 0.001 to 10000 mm/s. Default: 13.333333333333334."""
    units_per_turn: float
    """What the rotary axis counts for one turn: 360 for degrees. From 0.001 to 1000000. Default:
    48.004.
    """
    keep_straight: bool
    """Divide segments so that the nozzle keeps to their straight lines instead of sweeping round the
    axis. Default: False.
    """
    tolerance: float
    """How far the nozzle may stray from the path. From 0.0001 to 100 mm. Default: 0.02."""
    bead_width: float
    """Width of the bead. From 0.001 to 1000 mm. Default: 0.8."""
    layer_height: float
    """Height of the bead. From 0.001 to 1000 mm. Default: 0.25."""
    travel_lift: float
    """How far travel between curves stays outside the whole path. From 0.01 to 1000 mm. Default: 1.0."""


class _BoreSettingsAndSleeveSettings(BoreSettings, SleeveSettings, total=False):
    pass


class _CellSettingsAndExtruderSettings(CellSettings, ExtruderSettings, total=False):
    pass


class _CurveSettingsAndTravelSettings(CurveSettings, TravelSettings, total=False):
    pass


class _DivisionSettingsAndBedSettings(DivisionSettings, BedSettings, total=False):
    pass


class _PatternSettingsAndGrowthSettings(PatternSettings, GrowthSettings, total=False):
    pass


class _PatternSettingsAndStressSettings(PatternSettings, StressSettings, total=False):
    pass


class _ScanSettingsAndSensorSettings(ScanSettings, SensorSettings, total=False):
    pass


class _ScanSettingsAndSensorSettingsAndNoiseSettings(ScanSettings, SensorSettings, NoiseSettings, total=False):
    pass


class _StressSettingsAndStandingSettings(StressSettings, StandingSettings, total=False):
    pass


class _TilingSettingsAndReachSettings(TilingSettings, ReachSettings, total=False):
    pass


class _WallSettingsAndDuctSettingsAndSleeveSettings(WallSettings, DuctSettings, SleeveSettings, total=False):
    pass


class CurvePoints(NamedTuple):
    """Polylines as flat arrays."""

    points: list[Xyz]
    """The points of every curve, one curve after another. A closed one ends with its first again."""
    lengths: list[int]
    """How many points each curve has."""


class GridSize(NamedTuple):
    """The shape of points that run row after row."""

    columns: int
    """The points in a row; 0 if they form no grid."""
    rows: int
    """The number of rows; 0 if they form no grid."""


class Repaired(NamedTuple):
    """A mesh after repair."""

    mesh: Mesh
    """The mended mesh; the same mesh if it was clean."""
    report: Report
    """What was changed, and where."""


class ToolpathFlaws(NamedTuple):
    """The places at which a part differs from its design."""

    kinds: list[FlawKind]
    """How each differs."""
    places: list[Xyz]
    """Where, in the part frame."""
    sizes: list[float]
    """About how wide each spot is, in mm."""


class CellList(NamedTuple):
    """The cells of one kind, level by level."""

    centres: list[Xyz]
    """The middle of each."""
    densities: list[int]
    """How many strands each stacks."""


class LatticePoints(NamedTuple):
    """The points of a lattice."""

    points: list[Xyz]
    """Every point, in order."""
    roles: list[Role]
    """The role of the strut that ends at each. A travel starts a stroke."""


class WrapFrames(NamedTuple):
    """The nodes of a pattern on a mandrel."""

    points: list[Xyz]
    """Where they are, in the part frame."""
    normals: list[Xyz]
    """The body's unit normal at each."""


class BeadSizes(NamedTuple):
    """The bead in each trace."""

    angles: list[float]
    """The direction in which it was printed, in degrees."""
    heights: list[float]
    """Its height above the substrate, in mm."""
    widths: list[float]
    """Its width at half that height, in mm."""


class Bounds(NamedTuple):
    """A box along the axes."""

    least: Xyz
    """The corner with the least coordinates."""
    most: Xyz
    """The corner with the greatest coordinates."""


class Flattest(NamedTuple):
    """The way up in which a surface lies flattest."""

    up: Xyz
    """The unit direction, in the surface's own frame, that is turned upwards."""
    height: float
    """The surface's height along it."""


class Drawing(NamedTuple):
    """A first layer."""

    curves: Curves
    """The curves, in the bed's frame."""
    report: Report
    """What was found while drawing them."""


class ProgramMotions(NamedTuple):
    """The moves of a program as they were read back, each with the place where it ends."""

    tips: list[Xyz]
    """The nozzle's tip, in the part frame."""
    axes: list[Xyz]
    """The nozzle's unit axis, pointing away from the part."""
    speeds: list[float]
    """The speed over the part, in mm/s."""
    beads: list[float]
    """The cross-section that is laid, in mm²; 0 with the flow off."""
    times: list[float]
    """The seconds from the start to the arrival, acceleration included."""
    waits: list[float]
    """The seconds that the machine then stands."""
    layers: list[int]
    """The layer of the toolpath; 0 in a program from elsewhere."""
    roles: list[Role]
    """What the move is for."""
    files: list[int]
    """The index of the file that holds the move."""
    lines: list[int]
    """Its line in that file, counted from 1."""


class MachinePose(NamedTuple):
    """Where a machine is at one moment of its program."""

    motion: int
    """The index of the move that it is making, or has just made."""
    tip: Xyz
    """The nozzle's tip, in the part frame."""
    readings: list[float]
    """What each axis or joint reads, in millimetres and degrees."""
    links: list[Xyz]
    """An arm as a line in the part frame, from its base to the tip; none for other machines."""


class ToolpathPlanes(NamedTuple):
    """A toolpath's rows as a robot's targets. Each plane's Z, X × Y, points away from the part."""

    origins: list[Xyz]
    """The nozzle's tip, in the part frame."""
    x_axes: list[Xyz]
    """The unit vector that the nozzle faces along."""
    y_axes: list[Xyz]
    """The unit vector to its left."""
    speeds: list[float]
    """The speed of the move that ends at the plane, in mm/s."""
    flows: list[float]
    """The flow during that move, in mm³/s; 0 where it is off."""
    waits: list[float]
    """The seconds to wait at the plane with the flow off."""


class Finding(NamedTuple):
    """One thing that a check found, at one place or many."""

    level: Level
    """How much it matters."""
    code: str
    """A name that never changes, such as `slope-uphill`."""
    subject: str
    """What it concerns where the code alone does not say; often empty."""
    message: str
    """What is wrong and how to mend it, told of the worst place."""
    count: int  # type: ignore[assignment]
    """How often it was found."""
    locations: list[Xyz]
    """Every place, in the frame of the result that carries the report."""
    line: int
    """The first line of a file or program that it concerns, counted from 1; 0 if none."""
    value: float | None
    """The worst value found, if it has one."""
    limit: float | None
    """The limit that the value breaks, if it has one."""

    def __str__(self) -> str:
        return _finding_in_words(self)


class Figure(NamedTuple):
    """One measured number."""

    name: str
    """A name that never changes, such as `length`."""
    value: float
    """The number."""
    unit: str
    """Its unit; empty for a count or a ratio."""


class ShellPanel(NamedTuple):
    """One panel of a shell."""

    mesh: Mesh
    """The panel in its place in the shell."""
    outline: Curves
    """Its edges, in the shell's frame."""
    mould: Mould
    """The panel on the pin bed. Its report has an error if the panel cannot be printed."""
    pose: tuple[tuple[float, ...], ...]
    """What carries it from the bed back into the shell."""
    fillet_radius: float
    """The radius of the bead's middle for which its corners have room."""


class Feet(NamedTuple):
    """The feet of a shell."""

    places: list[Xyz]
    """The middle of each foot's bearing edge."""
    forces: list[Xyz]
    """The support's force on the shell there, in N."""


class SiteStep(NamedTuple):
    """One panel being set in its place."""

    panel: int
    """The panel, counted from 0."""
    mass: float
    """Its mass, in kg."""
    centre: Xyz
    """Its centre of mass, under which it is propped."""
    way: Xyz
    """The unit direction in which it moves into place; zero if no way is clear."""
    propped: list[int]
    """The panels, counted from 0, that are on props once this step is done."""


class SurfaceSamples(NamedTuple):
    """Points of a surface."""

    sources: list[int]
    """For each point, the query that it answers, counted from 0. Only a projection can skip one."""
    points: list[Xyz]
    """Where they are."""
    normals: list[Xyz]
    """The unit normals."""
    parameters: list[tuple[float, float]]
    """The parameters u and v of each; none on a surface made from a mesh."""
    curvatures: list[tuple[float, float]]
    """The least and the greatest curvature of each, in 1/mm, positive towards the normal."""
    directions: list[Xyz]
    """The unit directions of least curvature."""
    slopes: list[float]
    """The angles from the horizontal, from 0 to 90 degrees."""


class ToolpathRows(NamedTuple):
    """The columns of a toolpath. Speed, bead and role belong to the move that ends at the row."""

    tips: list[Xyz]
    """The middle of the nozzle's face, in the part frame."""
    axes: list[Xyz]
    """The nozzle's unit axis, pointing away from the part."""
    speeds: list[float]
    """The tip's speed over the part, in mm/s."""
    beads: list[float]
    """The cross-section that is laid, in mm²; 0 for travel."""
    layers: list[int]
    """The layer, counted from 0."""
    roles: list[Role]
    """What the move is for."""


class ToolpathEvents(NamedTuple):
    """The events of a toolpath, in order."""

    rows: list[int]
    """The row of each, counted from 0."""
    kinds: list[EventKind]
    """What happens."""
    amounts: list[float]
    """Its amount; 0 for a kind that has none."""


class BeadMesh(NamedTuple):
    """The beads of a toolpath, at their true size and where they come to lie."""

    mesh: Mesh
    """Closed tubes."""
    rows: list[int]
    """For each vertex, the row of the move that laid it."""


class UnwrappedPlaces(NamedTuple):
    """The places of every curve, one curve after another."""

    angles: list[float]
    """Degrees round the axis, right-handed and counting whole turns."""
    axial: list[float]
    """Millimetres along the axis."""
    radii: list[float]
    """Millimetres from the axis."""
    feeds: list[float]
    """The feed of the segment that ends there, in rectified units per second; 0 at a curve's start."""
    lengths: list[int]
    """How many places each curve has."""


class ScanDeviations(NamedTuple):
    """Points of a scan with their distances from the design."""

    points: list[Xyz]
    """The points that are over the design, in its frame."""
    deviations: list[float]
    """How far each is from it, on the side of its normals."""


def curves_new(points: Numbers, lengths: Indices) -> Curves:
    """Makes curves, each from as many of the `points` as its entry in `lengths` says. One that ends
    where it starts is closed.
    """
    result: Curves = _call("curves_new", points, lengths)[0]
    return result


def curves_count(curves: Curves) -> int:
    """How many curves there are."""
    result: int = _call("curves_count", curves)[0]
    return result


def curves_points(curves: Curves) -> CurvePoints:
    """The points of every curve."""
    result = CurvePoints(*_call("curves_points", curves))
    return result


def curves_label(curves: Curves) -> str:
    """The text that travels with all the curves; empty if they differ in it. A pattern says there how
    it was drawn, so a host that keeps its own copy of the points keeps this beside them.
    """
    result: str = _call("curves_label", curves)[0]
    return result


def curves_labels(curves: Curves) -> list[str]:
    """The label of each curve, for curves that come from several places."""
    result: list[str] = _call("curves_labels", curves)[0]
    return result


def curves_with_labels(curves: Curves, labels: str) -> Curves:
    """The same curves, each with its line of these `labels`. Those that are left over get none."""
    result: Curves = _call("curves_with_labels", curves, labels)[0]
    return result


def curves_with_label(curves: Curves, label: str) -> Curves:
    """The same curves with this label."""
    result: Curves = _call("curves_with_label", curves, label)[0]
    return result


def model_read(
    path: str | PathLike[str],
    *,
    context: Context | None = None,
    **settings: Unpack[ImportSettings],
) -> Model:
    """Reads a 3DM, STL, OBJ, PLY, OFF, 3MF, DXF, SVG or E57 file, or a table of points or heights.

    Keywords of ImportSettings:
        units: Unit of the input's numbers; auto is what the file states, or else millimetres.
            Default: "auto". One of "auto", "mm", "cm", "m", "in", "ft".
        up: The axis that points up in the input. Default: "z". One of "z", "y".
        fit: Scale the input so that its longest side is this long; auto keeps its size. From
            0.001 to 1000000 mm. None is auto. Default: None.
        select: Layers or objects of a 3DM, DXF, SVG or E57 input to use, with commas between;
            empty is all that is shown. Default: "".
    """
    result: Model = _call("model_read", path, settings, context)[0]
    return result


def model_parse(
    content: bytes | bytearray | memoryview | str,
    name: str,
    *,
    context: Context | None = None,
    **settings: Unpack[ImportSettings],
) -> Model:
    """Reads the content of such a file. Its `name` leads messages, and its extension helps to tell the
    format.

    Keywords of ImportSettings:
        units: Unit of the input's numbers; auto is what the file states, or else millimetres.
            Default: "auto". One of "auto", "mm", "cm", "m", "in", "ft".
        up: The axis that points up in the input. Default: "z". One of "z", "y".
        fit: Scale the input so that its longest side is this long; auto keeps its size. From
            0.001 to 1000000 mm. None is auto. Default: None.
        select: Layers or objects of a 3DM, DXF, SVG or E57 input to use, with commas between;
            empty is all that is shown. Default: "".
    """
    result: Model = _call("model_parse", content, name, settings, context)[0]
    return result


def model_parse_beside(
    model: Model,
    content: bytes | bytearray | memoryview | str,
    name: str,
    *,
    context: Context | None = None,
) -> Model:
    """Reads the content of a second file that was drawn in the same frame, and scales and turns it
    alike.
    """
    result: Model = _call("model_parse_beside", model, content, name, context)[0]
    return result


def model_parse_selected_beside(
    model: Model,
    content: bytes | bytearray | memoryview | str,
    name: str,
    select: str,
    *,
    context: Context | None = None,
) -> Model:
    """Reads the layers or objects with these names from the content of a second file, or of the same
    one, and scales and turns them alike.
    """
    result: Model = _call("model_parse_selected_beside", model, content, name, select, context)[0]
    return result


def model_names(model: Model) -> list[str]:
    """The names of the layers, objects and blocks in the whole file that `select` can choose."""
    result: list[str] = _call("model_names", model)[0]
    return result


def model_is_exact(model: Model) -> bool:
    """Whether its faces are one face of a CAD file, which its surface then is exactly."""
    result: bool = _call("model_is_exact", model)[0]
    return result


def model_surface(
    model: Model,
    *,
    context: Context | None = None,
    **settings: Unpack[FitSettings],
) -> Surface:
    """The surface to print on: a CAD file's one face exactly, or the mesh repaired, or a fit to the
    points.

    Keywords of FitSettings:
        smoothing: Length of the ripples that are smoothed to half their height. Auto passes
            through a grid and measures the noise of other points. From 0 to 1000000000 mm. None is
            auto. Default: None.
        knot_spacing: Greatest distance between the knots of a fitted surface. Auto refines
            until only noise is left. From 0.000001 to 1000000000 mm. None is auto. Default: None.
        widest_gap: Widest gap between points that the surface spans; wider ones are bays and
            holes. Auto follows their spacing. From 0.000001 to 1000000000 mm. None is auto.
            Default: None.
        height_axis: Direction from which the points are seen as one sheet. Auto finds it. None
            is auto. Default: None.
        keep_outliers: Fit every point, even one that stands far out from its neighbours.
            Default: False.
    """
    result: Surface = _call("model_surface", model, settings, context)[0]
    return result


def model_kind(model: Model) -> str:
    """`mesh`, `points` or `curves`."""
    result: str = _call("model_kind", model)[0]
    return result


def model_mesh(model: Model) -> Mesh:
    """The mesh. Fails if the file has no faces."""
    result: Mesh = _call("model_mesh", model)[0]
    return result


def model_curves(model: Model) -> Curves:
    """The curves; a table of points is one, unless it marks several. Fails if the file has only a
    mesh.
    """
    result: Curves = _call("model_curves", model)[0]
    return result


def model_points(model: Model) -> list[Xyz]:
    """The points, the mesh's vertices, or the distinct points of the curves."""
    result: list[Xyz] = _call("model_points", model)[0]
    return result


def model_grid_size(model: Model) -> GridSize:
    """The columns and rows of a height matrix, or of points in grid order."""
    result = GridSize(*_call("model_grid_size", model))
    return result


def model_bounds(model: Model) -> Bounds:
    """The box round what the file holds."""
    result = Bounds(*_call("model_bounds", model))
    return result


def model_report(model: Model) -> Report:
    """How the file was understood, and hints about its unit and its up axis."""
    result: Report = _call("model_report", model)[0]
    return result


def mesh_repair(mesh: Mesh, *, context: Context | None = None) -> Repaired:
    """Welds seams, drops collapsed and doubled triangles, stitches cracks, fills small holes and winds
    the mesh outward. Real openings, cavities and separate parts are kept.
    """
    result = Repaired(*_call("mesh_repair", mesh, context))
    return result


def mesh_to_stl(mesh: Mesh) -> bytes:
    """The mesh as the content of a binary STL file."""
    result: bytes = _call("mesh_to_stl", mesh)[0]
    return result


def print_curves(
    curves: Curves,
    speeds: Numbers = None,
    widths: Numbers = None,
    heights: Numbers = None,
    axes: Numbers = None,
    facings: Numbers = None,
    *,
    context: Context | None = None,
    **settings: Unpack[_CurveSettingsAndTravelSettings],
) -> Toolpath:
    """Prints curves where they are, with no mould under them. Each list is empty, or has one entry for
    all, one for each curve, or one for each point of every curve: `speeds`, and the bead's `widths`
    and `heights`, stand in for the settings, and `axes` and `facings` are the Z and the X of the
    nozzle's planes. A nozzle that would strike an earlier bead is an error in the report.

    Keywords of CurveSettings:
        bead_width: Width of the bead. From 0.01 to 1000 mm. Default: 50.0.
        layer_height: Height of the bead. From 0.01 to 500 mm. Default: 10.0.
        speed: Speed while printing. From 0.01 to 5000 mm/s. Default: 100.0.
        standoff: How far below the tip the bead's underside lies; auto is the bead's height.
            From 0 to 1000 mm. None is auto. Default: None.
        curve_level: What the curves are the way of. Default: "underside". One of "underside",
            "middle", "tip".
        curve_order: The order in which they are printed. Default: "given". One of "given",
            "rising".
        tolerance: How far the machine may stray from the path. From 0.001 to 10 mm. Default:
            0.1.
        density: Density of the material. From 1 to 30000 kg/m³. Default: 2300.0.
        filament_diameter: Diameter of the filament; auto leaves it to the machine. From 0.1 to
            100 mm. None is auto. Default: None.

    Keywords of TravelSettings:
        travel_speed: Speed with the flow off; auto is that of the fastest move. From 0.01 to
            5000 mm/s. None is auto. Default: None.
        travel_height: How far travel stays above all that is printed so far; auto is two
            layers, and at least 5 mm. From 0.01 to 5000 mm. None is auto. Default: None.
        nozzle_diameter: Outer diameter of the nozzle, which must clear the earlier beads; auto
            is the bead's width. From 0.01 to 1000 mm. None is auto. Default: None.
    """
    result: Toolpath = _call("print_curves", curves, speeds, widths, heights, axes, facings, settings, settings, context)[0]
    return result


def toolpath_join(
    parts: Iterable[Toolpath],
    *,
    context: Context | None = None,
    **settings: Unpack[TravelSettings],
) -> Toolpath:
    """Prints toolpaths one after another, with travel between them that clears all that is laid so
    far. A nozzle that would strike what an earlier one laid is an error in the report.

    Keywords of TravelSettings:
        travel_speed: Speed with the flow off; auto is that of the fastest move. From 0.01 to
            5000 mm/s. None is auto. Default: None.
        travel_height: How far travel stays above all that is printed so far; auto is two
            layers, and at least 5 mm. From 0.01 to 5000 mm. None is auto. Default: None.
        nozzle_diameter: Outer diameter of the nozzle, which must clear the earlier beads; auto
            is the bead's width. From 0.01 to 1000 mm. None is auto. Default: None.
    """
    result: Toolpath = _call("toolpath_join", parts, settings, context)[0]
    return result


def toolpath_transform(toolpath: Toolpath, matrix: Numbers) -> Toolpath:
    """The same toolpath moved, turned or mirrored by a 4×4 `matrix`, given row by row. It cannot be
    scaled.
    """
    result: Toolpath = _call("toolpath_transform", toolpath, matrix)[0]
    return result


def toolpath_place(
    toolpath: Toolpath,
    origin: Vector,
    x_axis: Vector,
    y_axis: Vector,
) -> Toolpath:
    """The same toolpath with its frame on a plane of the machine's. A robot prints it there, in its
    profile's work frame or else its base frame, and looks for no other place.
    """
    result: Toolpath = _call("toolpath_place", toolpath, origin, x_axis, y_axis)[0]
    return result


def surface_geodesics(
    surface: Surface,
    starts: Numbers,
    ends: Numbers,
    *,
    context: Context | None = None,
    **settings: Unpack[GeodesicSettings],
) -> Curves:
    """The shortest line on the surface from each start to the end of the same number. The points are
    first pulled onto the surface.

    Keywords of GeodesicSettings:
        tolerance: Greatest distance between a line's segments and the surface. From 0.0001 to
            10 mm. Default: 0.01.
        turns: About how many turns a line makes round a closed smooth surface, negative against
            its parameter. Auto takes the shortest way. From -1000 to 1000. None is auto. Default:
            None.
    """
    result: Curves = _call("surface_geodesics", surface, starts, ends, settings, context)[0]
    return result


def run_job(
    json: str,
    folder: str | PathLike[str],
    *,
    context: Context | None = None,
) -> Outcome:
    """Runs a job given as JSON, whose relative paths start from `folder`. Nothing is saved yet. A job
    that a check refuses still has an outcome, whose report says where and why.
    """
    result: Outcome = _call("run_job", json, folder, context)[0]
    return result


def run_job_file(
    path: str | PathLike[str],
    *,
    context: Context | None = None,
) -> Outcome:
    """Runs a job file. Nothing is saved yet."""
    result: Outcome = _call("run_job_file", path, context)[0]
    return result


def outcome_report(outcome: Outcome) -> Report:
    """The findings and figures of the whole job."""
    result: Report = _call("outcome_report", outcome)[0]
    return result


def outcome_file_names(outcome: Outcome) -> list[str]:
    """The name of every file, with `/` after the folder of a part."""
    result: list[str] = _call("outcome_file_names", outcome)[0]
    return result


def outcome_file(outcome: Outcome, name: str) -> bytes:
    """The content of one file."""
    result: bytes = _call("outcome_file", outcome, name)[0]
    return result


def outcome_save(outcome: Outcome, folder: str | PathLike[str]) -> None:
    """Writes every file into a folder, whole or not at all. A refused job is saved too, without its
    program: ask its report first. An earlier program that this job does not replace is renamed
    `earlier-….old`, and a file of the user's that is in the way `kept-N-…`.

    In Python, what a check refused raises RefusedError once the folder has been written.
    """
    _call("outcome_save", outcome, folder)
    _require_accepted(outcome.report())


def outcome_save_with_report(outcome: Outcome, folder: str | PathLike[str]) -> Report:
    """Saves in the same way, and gives a `file-kept` warning for each file of the user's that was
    renamed.

    In Python, what a check refused raises RefusedError once the folder has been written.
    """
    result: Report = _call("outcome_save_with_report", outcome, folder)[0]
    _require_accepted(outcome.report())
    return result


def save_file(
    path: str | PathLike[str],
    content: bytes | bytearray | memoryview | str,
) -> Report:
    """Writes one file, such as a preview, whole or not at all. What is in its way is renamed
    `kept-N-…`, with a `file-kept` warning, unless Dauber wrote that and it is unchanged since.
    """
    result: Report = _call("save_file", path, content)[0]
    return result


def toolpath_check_part(
    toolpath: Toolpath,
    designed: Toolpath | None = None,
    *,
    context: Context | None = None,
    **settings: Unpack[PartSettings],
) -> Toolpath:
    """The same toolpath, with what it lays compared with a design at these limits: cover, void, heap
    and longest span. The design is its own, or that of the toolpath `designed` from which it was
    edited. Every workflow has made this check at the default limits, and this one replaces it.

    Keywords of PartSettings:
        min_cover: The least share of the design that must be laid. From 0 to 100 %. Default:
            95.0.
        max_void: The widest circle that may fit where nothing is laid; auto is half a bead, or
            a whole one in a sleeve. From 0 to 100000 mm. None is auto. Default: None.
        max_heap: The greatest thickness over what is meant, averaged over a bead's width; auto
            is 1.3, or 2 in a sleeve. From 1 to 1000. None is auto. Default: None.
        max_span: How far a bead may run with nothing under it; auto is two beads, max_bridge or
            longest_span. From 0 to 1000000 mm. None is auto. Default: None.
        check_places: The most places at which the part is looked at; more find smaller faults
            in a large part. From 100 to 20000000. Default: 20000.
    """
    result: Toolpath = _call("toolpath_check_part", toolpath, designed, settings, context)[0]
    return result


def toolpath_flaws(toolpath: Toolpath) -> ToolpathFlaws:
    """Where the part is missing, too thin, too thick or unsupported."""
    result = ToolpathFlaws(*_call("toolpath_flaws", toolpath))
    return result


def volume_from_mesh(mesh: Mesh, *, context: Context | None = None) -> Volume:
    """The inside of a mesh, which may have holes, doubled faces, cavities and overlapping parts."""
    result: Volume = _call("volume_from_mesh", mesh, context)[0]
    return result


def volume_from_samples(
    origin: Vector,
    step: Vector,
    along_x: int,
    along_y: int,
    along_z: int,
    distances: Numbers,
) -> Volume:
    """A volume from its signed distance at every point of a grid, along X first, then Y, then Z."""
    result: Volume = _call("volume_from_samples", origin, step, along_x, along_y, along_z, distances)[0]
    return result


def volume_sphere(centre: Vector, radius: float) -> Volume:
    """A ball."""
    result: Volume = _call("volume_sphere", centre, radius)[0]
    return result


def volume_cuboid(corner: Vector, opposite: Vector) -> Volume:
    """A box along the axes, between two opposite corners."""
    result: Volume = _call("volume_cuboid", corner, opposite)[0]
    return result


def volume_cylinder(from_: Vector, to: Vector, radius: float) -> Volume:
    """A cylinder between the middles of its ends."""
    result: Volume = _call("volume_cylinder", from_, to, radius)[0]
    return result


def volume_torus(centre: Vector, radius: float, tube_radius: float) -> Volume:
    """A ring that lies flat. `radius` is that of the tube's middle."""
    result: Volume = _call("volume_torus", centre, radius, tube_radius)[0]
    return result


def volume_gyroid(volume: Volume, period: float, thickness: float) -> Volume:
    """The part of a volume that lies in a gyroid sheet, about `thickness` thick."""
    result: Volume = _call("volume_gyroid", volume, period, thickness)[0]
    return result


def volume_union(volume: Volume, other: Volume) -> Volume:
    """What is in either volume."""
    result: Volume = _call("volume_union", volume, other)[0]
    return result


def volume_intersection(volume: Volume, other: Volume) -> Volume:
    """What is in both volumes."""
    result: Volume = _call("volume_intersection", volume, other)[0]
    return result


def volume_difference(volume: Volume, other: Volume) -> Volume:
    """What is in one volume and not in the other."""
    result: Volume = _call("volume_difference", volume, other)[0]
    return result


def volume_offset(volume: Volume, distance: float) -> Volume:
    """Larger by `distance` on every side, or smaller if that is negative."""
    result: Volume = _call("volume_offset", volume, distance)[0]
    return result


def volume_bounds(volume: Volume) -> Bounds:
    """A box that holds the volume."""
    result = Bounds(*_call("volume_bounds", volume))
    return result


def volume_skin(volume: Volume, *, context: Context | None = None) -> Mesh | None:
    """Its boundary: the mended mesh, or else one sampled at 64 steps along each axis. None if that
    finds nothing.
    """
    result: Mesh | None = _call("volume_skin", volume, context)[0]
    return result


def volume_report(volume: Volume) -> Report:
    """What was mended in its meshes."""
    result: Report = _call("volume_report", volume)[0]
    return result


def volume_distances(
    volume: Volume,
    points: Numbers,
    *,
    context: Context | None = None,
) -> list[float]:
    """The signed distance at each point."""
    result: list[float] = _call("volume_distances", volume, points, context)[0]
    return result


def volume_distances_on_grid(
    volume: Volume,
    origin: Vector,
    step: Vector,
    along_x: int,
    along_y: int,
    along_z: int,
    *,
    context: Context | None = None,
) -> list[float]:
    """The signed distance at each point of a grid, along X first, then Y, then Z."""
    result: list[float] = _call("volume_distances_on_grid", volume, origin, step, along_x, along_y, along_z, context)[0]
    return result


def volume_inside_on_grid(
    volume: Volume,
    origin: Vector,
    step: Vector,
    along_x: int,
    along_y: int,
    along_z: int,
    *,
    context: Context | None = None,
) -> bytes:
    """1 for each point of a grid that is inside and 0 for the rest, along X first, then Y, then Z."""
    result: bytes = _call("volume_inside_on_grid", volume, origin, step, along_x, along_y, along_z, context)[0]
    return result


def volume_divide(
    volume: Volume,
    *,
    context: Context | None = None,
    **settings: Unpack[_CellSettingsAndExtruderSettings],
) -> Cells:
    """Divides a volume into cells, and adds the support and the bridges that make each level one
    piece.

    Keywords of CellSettings:
        cell_size: Side of a cell's square, which holds four quadrants of struts; auto is the
            least that the taper allows. From 0.1 to 10000 mm. None is auto. Default: None.
        cell_height: Height of a cell; auto is the most that the plunge depth and the taper
            allow. From 0.1 to 1000 mm. None is auto. Default: None.
        overhang: How far from upright the solid may lean with no support under it. From 0 to 90
            °. Default: 0.0.

    Keywords of ExtruderSettings:
        strand_diameter: Diameter of the extruded strand. From 0.1 to 100 mm. Default: 3.0.
        overlap: How far each strand reaches into its neighbour's cell; auto is a tenth of the
            strand. From 0 to 25 mm. None is auto. Default: None.
        node_diameter: Diameter of the bulky nodes on top of the struts; 0 is none. From 0 to
            500 mm. Default: 0.0.
        plunge_depth: Length of the nozzle's cone, from its face to the extruder's body. From
            0.1 to 1000 mm. Default: 30.0.
        taper: Angle between the cone's side and its axis. From 0 to 75 °. Default: 15.0.
        tip_diameter: Outer diameter of the nozzle's face; auto is a third more than the strand.
            From 0.1 to 500 mm. None is auto. Default: None.
        body_diameter: Diameter of the extruder's body above the cone. From 0.1 to 5000 mm.
            Default: 100.0.
        weld_depth: Length of the hot tip that may press into a strand to weld; auto is one and
            a half strands. From 0 to 300 mm. None is auto. Default: None.
    """
    result: Cells = _call("volume_divide", volume, settings, settings, context)[0]
    return result


def cells_grade(
    cells: Cells,
    field: Numbers = None,
    *,
    context: Context | None = None,
    **settings: Unpack[DensitySettings],
) -> Cells:
    """Gives every filled cell its density. `field` is empty, or has a value from 0 (the least density)
    to 1 (the greatest) for each filled cell, in the order of their list.

    Keywords of DensitySettings:
        min_density: The density that every filled cell has at least. From 1 to 10000 strands.
            Default: 1.
        max_density: The density that no cell passes, and that a field of 1 gives; auto is
            solid. From 1 to 10000 strands. None is auto. Default: None.
        boundary_density: The density at the solid's boundary. From 1 to 10000 strands. Default:
            1.
        boundary_depth: The depth at which the boundary's density has faded; auto is one cell.
            From 0.1 to 100000 mm. None is auto. Default: None.
        loads: Seven numbers for each load: x, y, z and radius of a ball in mm, then the force
            along X, Y and Z in N. Default: ().
        supports: Four numbers for each support: x, y, z and radius of a ball that is held fast;
            none means the bed. Default: ().
        mean_density: The mean density that loads may raise the filled cells to; auto is twice
            that without them. From 1 to 10000 strands. None is auto. Default: None.
        iterations: How often the density is dealt out afresh from the last analysis. From 1 to
            50. Default: 4.
        modulus: Young's modulus of the plastic. From 0.1 to 1000000 MPa. Default: 3500.0.
    """
    result: Cells = _call("cells_grade", cells, field, settings, context)[0]
    return result


def cells_list(cells: Cells, kind: CellKind) -> CellList:
    """The filled cells, or those of the support. Void cells are not listed."""
    result = CellList(*_call("cells_list", cells, kind))
    return result


def cells_mesh(cells: Cells, kind: CellKind, least_density: int) -> Mesh | None:
    """The outer faces of the cells of one kind that are at least so dense; none if there are no such
    cells.
    """
    result: Mesh | None = _call("cells_mesh", cells, kind, least_density)[0]
    return result


def cells_size(cells: Cells) -> Xyz:
    """The sides of one cell."""
    result: Xyz = _call("cells_size", cells)[0]
    return result


def cells_solid_density(cells: Cells) -> int:
    """The density at which a cell's strands lie flat on each other."""
    result: int = _call("cells_solid_density", cells)[0]
    return result


def cells_bed(cells: Cells) -> float:
    """The height of the bed in the volume's own frame."""
    result: float = _call("cells_bed", cells)[0]
    return result


def cells_report(cells: Cells) -> Report:
    """The findings and figures so far."""
    result: Report = _call("cells_report", cells)[0]
    return result


def cells_trace(cells: Cells, *, context: Context | None = None) -> Lattice:
    """Traces one continuous line through every cell."""
    result: Lattice = _call("cells_trace", cells, context)[0]
    return result


def lattice_from_curves(curves: Curves, **settings: Unpack[ExtruderSettings]) -> Lattice:
    """The user's own curves, standing on Z = 0, to be laid in this order and direction.

    Keywords of ExtruderSettings:
        strand_diameter: Diameter of the extruded strand. From 0.1 to 100 mm. Default: 3.0.
        overlap: How far each strand reaches into its neighbour's cell; auto is a tenth of the
            strand. From 0 to 25 mm. None is auto. Default: None.
        node_diameter: Diameter of the bulky nodes on top of the struts; 0 is none. From 0 to
            500 mm. Default: 0.0.
        plunge_depth: Length of the nozzle's cone, from its face to the extruder's body. From
            0.1 to 1000 mm. Default: 30.0.
        taper: Angle between the cone's side and its axis. From 0 to 75 °. Default: 15.0.
        tip_diameter: Outer diameter of the nozzle's face; auto is a third more than the strand.
            From 0.1 to 500 mm. None is auto. Default: None.
        body_diameter: Diameter of the extruder's body above the cone. From 0.1 to 5000 mm.
            Default: 100.0.
        weld_depth: Length of the hot tip that may press into a strand to weld; auto is one and
            a half strands. From 0 to 300 mm. None is auto. Default: None.
    """
    result: Lattice = _call("lattice_from_curves", curves, settings)[0]
    return result


def lattice_points(lattice: Lattice) -> LatticePoints:
    """Every point, as the strand comes to rest."""
    result = LatticePoints(*_call("lattice_points", lattice))
    return result


def lattice_strokes(lattice: Lattice) -> Curves:
    """The unbroken strokes: one for a lattice that was traced through cells."""
    result: Curves = _call("lattice_strokes", lattice)[0]
    return result


def lattice_report(lattice: Lattice) -> Report:
    """The findings and figures so far."""
    result: Report = _call("lattice_report", lattice)[0]
    return result


def lattice_extrude(
    lattice: Lattice,
    *,
    context: Context | None = None,
    **settings: Unpack[StrutSettings],
) -> Toolpath:
    """Proves that a lattice prints, and makes its toolpath. The report refuses it if the proof fails.

    Keywords of StrutSettings:
        rising_speed: Speed of a strut that rises through the air. From 0.01 to 1000 mm/s.
            Default: 12.0.
        falling_speed: Speed of a strut that falls through the air. From 0.01 to 1000 mm/s.
            Default: 10.0.
        flat_speed: Speed of a flat strut through the air. From 0.01 to 1000 mm/s. Default:
            15.0.
        supported_speed: Speed of a strut that lies on the bed or on another. From 0.01 to 1000
            mm/s. Default: 40.0.
        travel_speed: Speed with the flow off. From 0.01 to 2000 mm/s. Default: 50.0.
        rising_wait: Cooling time after a rising strut whose end is held. From 0 to 600 s.
            Default: 1.5.
        falling_wait: Cooling time after a falling strut whose end is held. From 0 to 600 s.
            Default: 0.5.
        flat_wait: Cooling time after a flat strut whose end is held. From 0 to 600 s. Default:
            1.0.
        free_wait: Cooling time after any strut that ends in the air. From 0 to 600 s. Default:
            3.0.
        stretch: How much faster than its flow a rising strut is drawn, to keep it taut. From 0
            to 100 %. Default: 5.0.
        sag_angle: How far a strut that ends in the air is turned up and back, to sag into
            place. From 0 to 10 °. Default: 1.0.
        suck_back: Material that is drawn back whenever the flow stops. From 0 to 100000 mm³.
            Default: 5.0.
        pre_flow: How long the flow runs before the nozzle leaves a stop. From 0 to 60 s.
            Default: 0.1.
        falling_pre_flow: How long the flow runs before a falling strut, so that it hangs clear
            of the nozzle. From 0 to 60 s. Default: 0.3.
        cooling: Cool the struts that run through the air. Default: True.
        ready_signal: Wait for the extruder's ready signal before every start of the flow.
            Default: False.
        approach: Height from which the nozzle comes down to a curve, and to which it retreats.
            From 0.1 to 1000 mm. Default: 30.0.
        longest_span: How far the line may run through the air; auto is five struts of a cell,
            or 50 strands for curves. From 0.1 to 100000 mm. None is auto. Default: None.
        material_density: Density of the plastic. From 1 to 30000 kg/m³. Default: 1240.0.
    """
    result: Toolpath = _call("lattice_extrude", lattice, settings, context)[0]
    return result


def machine_names() -> list[str]:
    """The names of the built-in machines."""
    result: list[str] = _call("machine_names")[0]
    return result


def machine_named(name: str) -> Machine:
    """The built-in machine of this name, such as `gantry-linuxcnc`."""
    result: Machine = _call("machine_named", name)[0]
    return result


def machine_from_json(json: str) -> Machine:
    """The machine that a JSON profile describes."""
    result: Machine = _call("machine_from_json", json)[0]
    return result


def machine_parse(bytes: bytes | bytearray | memoryview | str) -> Machine:
    """The machine in the bytes of a profile's file, in any common encoding."""
    result: Machine = _call("machine_parse", bytes)[0]
    return result


def machine_to_json(machine: Machine) -> str:
    """The profile, to copy and edit."""
    result: str = _call("machine_to_json", machine)[0]
    return result


def machine_name(machine: Machine) -> str:
    """The profile's name."""
    result: str = _call("machine_name", machine)[0]
    return result


def machine_description(machine: Machine) -> str:
    """The profile's one line on what the machine is."""
    result: str = _call("machine_description", machine)[0]
    return result


def machine_dialect(machine: Machine) -> Dialect:
    """The controller's language."""
    result: Dialect = _call("machine_dialect", machine)[0]
    return result


def machine_kinematics(machine: Machine) -> Kinematics:
    """How the axes carry the nozzle."""
    result: Kinematics = _call("machine_kinematics", machine)[0]
    return result


def machine_axis_names(machine: Machine) -> list[str]:
    """The letters of a gantry's x, y, z and nozzle axes, of a rotary machine's turn, axial and radial
    axes, or `J1` to `J6`.
    """
    result: list[str] = _call("machine_axis_names", machine)[0]
    return result


def mandrel_plan_scan(**settings: Unpack[_ScanSettingsAndSensorSettings]) -> Toolpath:
    """The motion that carries a laser over a body, with the flow off throughout.

    Keywords of ScanSettings:
        strategy: Rings or lengthwise lines. Default: "rings". One of "rings", "lines".
        scan_start: Axial position of the first reading; auto is 0, or the start of a
            rehearsal's body. From -100000 to 100000 mm. None is auto. Default: None.
        scan_length: Length that is scanned; auto is 120 mm, or the rest of a rehearsal's body.
            From 0.1 to 100000 mm. None is auto. Default: None.
        scan_spacing: Greatest axial distance between readings; auto is 10 mm for rings and 0.5
            mm for lines. From 0.01 to 10000 mm. None is auto. Default: None.
        scan_angles: Points on each ring, or the number of lines. From 6 to 3600. Default: 8.
        samples: Readings that are averaged at each point of a ring. From 1 to 10000. Default:
            10.
        sample_time: Time between readings. From 0.0001 to 60 s. Default: 0.1.
        dwell: Time for the machine to settle at each stop, before the readings. From 0 to 600
            s. Default: 0.3.
        laser_offset: How far the laser's spot is from the nozzle along +Y. From -10000 to 10000
            mm. Default: 60.0.
        scan_height: The nozzle's distance from the axis, as at calibration; auto is 10 mm past
            the sensor's range. From 0.1 to 100000 mm. None is auto. Default: None.
        scan_speed: Speed of the nozzle, relative to the turning body, between stops. From 0.001
            to 10000 mm/s. Default: 50.0.

    Keywords of SensorSettings:
        signal: What the log holds. Default: "ma". One of "ma", "counts".
        adc_bits: Resolution of the converter, for a log of counts. From 6 to 32 bits. Default:
            16.
        low_reading: The first calibration reading; auto is the bottom of the signal's range.
            From -10000000000 to 10000000000. None is auto. Default: None.
        low_radius: The radius that gave low_reading. From 0 to 100000 mm. Default: 0.0.
        high_reading: The second calibration reading; auto is the top of the signal's range.
            From -10000000000 to 10000000000. None is auto. Default: None.
        high_radius: The radius that gave high_reading. From 0 to 100000 mm. Default: 50.0.
        drop_out: What the sensor reads when it sees nothing; an empty field or NaN counts too.
            Default: 0.0.
    """
    result: Toolpath = _call("mandrel_plan_scan", settings, settings)[0]
    return result


def mandrel_virtual_scan(
    mandrel: Mandrel,
    *,
    context: Context | None = None,
    **settings: Unpack[_ScanSettingsAndSensorSettingsAndNoiseSettings],
) -> str:
    """The text of the log that a sensor with these faults would write on this body.

    Keywords of ScanSettings:
        strategy: Rings or lengthwise lines. Default: "rings". One of "rings", "lines".
        scan_start: Axial position of the first reading; auto is 0, or the start of a
            rehearsal's body. From -100000 to 100000 mm. None is auto. Default: None.
        scan_length: Length that is scanned; auto is 120 mm, or the rest of a rehearsal's body.
            From 0.1 to 100000 mm. None is auto. Default: None.
        scan_spacing: Greatest axial distance between readings; auto is 10 mm for rings and 0.5
            mm for lines. From 0.01 to 10000 mm. None is auto. Default: None.
        scan_angles: Points on each ring, or the number of lines. From 6 to 3600. Default: 8.
        samples: Readings that are averaged at each point of a ring. From 1 to 10000. Default:
            10.
        sample_time: Time between readings. From 0.0001 to 60 s. Default: 0.1.
        dwell: Time for the machine to settle at each stop, before the readings. From 0 to 600
            s. Default: 0.3.
        laser_offset: How far the laser's spot is from the nozzle along +Y. From -10000 to 10000
            mm. Default: 60.0.
        scan_height: The nozzle's distance from the axis, as at calibration; auto is 10 mm past
            the sensor's range. From 0.1 to 100000 mm. None is auto. Default: None.
        scan_speed: Speed of the nozzle, relative to the turning body, between stops. From 0.001
            to 10000 mm/s. Default: 50.0.

    Keywords of SensorSettings:
        signal: What the log holds. Default: "ma". One of "ma", "counts".
        adc_bits: Resolution of the converter, for a log of counts. From 6 to 32 bits. Default:
            16.
        low_reading: The first calibration reading; auto is the bottom of the signal's range.
            From -10000000000 to 10000000000. None is auto. Default: None.
        low_radius: The radius that gave low_reading. From 0 to 100000 mm. Default: 0.0.
        high_reading: The second calibration reading; auto is the top of the signal's range.
            From -10000000000 to 10000000000. None is auto. Default: None.
        high_radius: The radius that gave high_reading. From 0 to 100000 mm. Default: 50.0.
        drop_out: What the sensor reads when it sees nothing; an empty field or NaN counts too.
            Default: 0.0.

    Keywords of NoiseSettings:
        noise: Standard deviation of each reading. From 0 to 100 mm. Default: 0.05.
        drop_outs: Share of the readings that drop out. From 0 to 100 %. Default: 0.0.
        spikes: Share of the readings that are anywhere in the sensor's range. From 0 to 100 %.
            Default: 0.0.
        seed: The same seed gives the same log. Default: 1.
    """
    result: str = _call("mandrel_virtual_scan", mandrel, settings, settings, settings, context)[0]
    return result


def mandrel_from_scan(
    log: bytes | bytearray | memoryview | str,
    *,
    context: Context | None = None,
    **settings: Unpack[_ScanSettingsAndSensorSettings],
) -> Mandrel:
    """The smooth body through a sensor's log, given as the content of its file: a table of y, angle
    and reading, or of bare readings in the order that `scan` describes.

    Keywords of ScanSettings:
        strategy: Rings or lengthwise lines. Default: "rings". One of "rings", "lines".
        scan_start: Axial position of the first reading; auto is 0, or the start of a
            rehearsal's body. From -100000 to 100000 mm. None is auto. Default: None.
        scan_length: Length that is scanned; auto is 120 mm, or the rest of a rehearsal's body.
            From 0.1 to 100000 mm. None is auto. Default: None.
        scan_spacing: Greatest axial distance between readings; auto is 10 mm for rings and 0.5
            mm for lines. From 0.01 to 10000 mm. None is auto. Default: None.
        scan_angles: Points on each ring, or the number of lines. From 6 to 3600. Default: 8.
        samples: Readings that are averaged at each point of a ring. From 1 to 10000. Default:
            10.
        sample_time: Time between readings. From 0.0001 to 60 s. Default: 0.1.
        dwell: Time for the machine to settle at each stop, before the readings. From 0 to 600
            s. Default: 0.3.
        laser_offset: How far the laser's spot is from the nozzle along +Y. From -10000 to 10000
            mm. Default: 60.0.
        scan_height: The nozzle's distance from the axis, as at calibration; auto is 10 mm past
            the sensor's range. From 0.1 to 100000 mm. None is auto. Default: None.
        scan_speed: Speed of the nozzle, relative to the turning body, between stops. From 0.001
            to 10000 mm/s. Default: 50.0.

    Keywords of SensorSettings:
        signal: What the log holds. Default: "ma". One of "ma", "counts".
        adc_bits: Resolution of the converter, for a log of counts. From 6 to 32 bits. Default:
            16.
        low_reading: The first calibration reading; auto is the bottom of the signal's range.
            From -10000000000 to 10000000000. None is auto. Default: None.
        low_radius: The radius that gave low_reading. From 0 to 100000 mm. Default: 0.0.
        high_reading: The second calibration reading; auto is the top of the signal's range.
            From -10000000000 to 10000000000. None is auto. Default: None.
        high_radius: The radius that gave high_reading. From 0 to 100000 mm. Default: 50.0.
        drop_out: What the sensor reads when it sees nothing; an empty field or NaN counts too.
            Default: 0.0.
    """
    result: Mandrel = _call("mandrel_from_scan", log, settings, settings, context)[0]
    return result


def mandrel_from_mesh(
    mesh: Mesh,
    *,
    context: Context | None = None,
    **settings: Unpack[BodySettings],
) -> Mandrel:
    """A mesh as a body, with its axis given or found. It may be open, hollow or off-centre.

    Keywords of BodySettings:
        axis: The axis of rotation. Default: "auto". One of "auto", "x", "y", "z".
        axis_point: The point of the axis that becomes Y = 0; auto is the origin, or the body's
            end if its axis is found. Unit: mm. None is auto. Default: None.
        axis_direction: Any other direction for the axis; auto leaves it to axis. None is auto.
            Default: None.
    """
    result: Mandrel = _call("mandrel_from_mesh", mesh, settings, context)[0]
    return result


def mandrel_from_points(
    points: Numbers,
    *,
    context: Context | None = None,
    **settings: Unpack[BodySettings],
) -> Mandrel:
    """The smooth body through a cloud of points on its outside, with its axis given or found.

    Keywords of BodySettings:
        axis: The axis of rotation. Default: "auto". One of "auto", "x", "y", "z".
        axis_point: The point of the axis that becomes Y = 0; auto is the origin, or the body's
            end if its axis is found. Unit: mm. None is auto. Default: None.
        axis_direction: Any other direction for the axis; auto leaves it to axis. None is auto.
            Default: None.
    """
    result: Mandrel = _call("mandrel_from_points", points, settings, context)[0]
    return result


def mandrel_mesh(mandrel: Mandrel) -> Mesh:
    """The body in the part frame."""
    result: Mesh = _call("mandrel_mesh", mandrel)[0]
    return result


def mandrel_pose(mandrel: Mandrel) -> tuple[tuple[float, ...], ...]:
    """Carries the input into the part frame, whose Y axis is the axis of rotation."""
    result: tuple[tuple[float, ...], ...] = _call("mandrel_pose", mandrel)[0]
    return result


def mandrel_report(mandrel: Mandrel) -> Report:
    """The findings and figures, in the part frame."""
    result: Report = _call("mandrel_report", mandrel)[0]
    return result


def mandrel_wrap_pattern(
    mandrel: Mandrel,
    tile: Curves | None = None,
    *,
    context: Context | None = None,
    **settings: Unpack[_TilingSettingsAndReachSettings],
) -> Wrap:
    """Lays a seamless pattern of geodesics on the printable bands of a body. `tile` is one cell of the
    user's own pattern, drawn in the XY plane with X running round the body; without it, `tiling`
    names the pattern.

    Keywords of TilingSettings:
        pattern: The pattern. Default: "helix". One of "helix", "rings", "grid", "diamond",
            "honeycomb", "re-entrant", "chiral", "tile".
        pitch: Axial distance between neighbouring lines of a helix or of rings. From 0.01 to
            10000 mm. Default: 5.0.
        starts: Number of helices; each advances by this many pitches a turn. From 1 to 1000.
            Default: 1.
        hand: The way that a helix or a chiral pattern winds; left also mirrors a drawn tile.
            Default: "right". One of "right", "left".
        cell_size: Width of a cell round the body, or the distance between frames along a helix
            or a ring. From 0.1 to 10000 mm. Default: 10.0.
        columns: Cells or frames round the body; auto follows cell_size. From 4 to 10000. None
            is auto. Default: None.
        rows: Cells along each printed band; auto keeps the cell's proportions. From 1 to 10000.
            None is auto. Default: None.
        rib_angle: Angle between the slanted ribs of a honeycomb or re-entrant cell and the
            ring. From 1 to 55 °. Default: 30.0.
        tile_width: Width of a drawn tile's cell, from X = 0; auto takes the drawing's extent.
            From 0.000001 to 1000000 mm. None is auto. Default: None.
        tile_length: Length of a drawn tile's cell, from Y = 0; auto takes the drawing's extent.
            From 0.000001 to 1000000 mm. None is auto. Default: None.

    Keywords of ReachSettings:
        standoff: Least distance between the nozzle and the body in the first layer. From 0.01
            to 100 mm. Default: 0.2.
        nozzle_diameter: Outer diameter of the nozzle's face. From 0.02 to 200 mm. Default:
            0.82.
        nozzle_angle: Half-angle of the cone that holds the nozzle and its mount. From 1 to 80
            °. Default: 15.0.
        max_slope: Greatest angle between the surface's normal and the nozzle. From 1 to 90 °.
            Default: 45.0.
        max_gap: How much further off than on an even slope a hollow may hold the nozzle. From
            0.01 to 1000 mm. Default: 0.25.
        trim: Leave out the bands that are too steep or out of reach, instead of refusing the
            job. Default: True.
        print_from: Y at which the pattern starts; auto is the start of the body. Unit: mm. None
            is auto. Default: None.
        print_to: Y at which the pattern ends; auto is the end of the body. Unit: mm. None is
            auto. Default: None.
    """
    result: Wrap = _call("mandrel_wrap_pattern", mandrel, tile, settings, settings, context)[0]
    return result


def mandrel_wrap_curves(
    mandrel: Mandrel,
    curves: Curves,
    *,
    context: Context | None = None,
    **settings: Unpack[ReachSettings],
) -> Wrap:
    """Lays curves on a body, moving each point towards or away from the axis. They are in the frame of
    the body's input.

    Keywords of ReachSettings:
        standoff: Least distance between the nozzle and the body in the first layer. From 0.01
            to 100 mm. Default: 0.2.
        nozzle_diameter: Outer diameter of the nozzle's face. From 0.02 to 200 mm. Default:
            0.82.
        nozzle_angle: Half-angle of the cone that holds the nozzle and its mount. From 1 to 80
            °. Default: 15.0.
        max_slope: Greatest angle between the surface's normal and the nozzle. From 1 to 90 °.
            Default: 45.0.
        max_gap: How much further off than on an even slope a hollow may hold the nozzle. From
            0.01 to 1000 mm. Default: 0.25.
        trim: Leave out the bands that are too steep or out of reach, instead of refusing the
            job. Default: True.
        print_from: Y at which the pattern starts; auto is the start of the body. Unit: mm. None
            is auto. Default: None.
        print_to: Y at which the pattern ends; auto is the end of the body. Unit: mm. None is
            auto. Default: None.
    """
    result: Wrap = _call("mandrel_wrap_curves", mandrel, curves, settings, context)[0]
    return result


def wrap_strokes(wrap: Wrap) -> Curves:
    """The lines that are printed without closing the valve, on the body's surface."""
    result: Curves = _call("wrap_strokes", wrap)[0]
    return result


def wrap_frames(wrap: Wrap) -> WrapFrames:
    """The pattern's nodes. The user's own curves have none."""
    result = WrapFrames(*_call("wrap_frames", wrap))
    return result


def wrap_report(wrap: Wrap) -> Report:
    """The findings and figures, with the body's."""
    result: Report = _call("wrap_report", wrap)[0]
    return result


def wrap_print(
    wrap: Wrap,
    *,
    context: Context | None = None,
    **settings: Unpack[InkSettings],
) -> Toolpath:
    """Prints the strokes layer on layer, holding the stand-off along every move.

    Keywords of InkSettings:
        layers: Number of layers. From 1 to 1000. Default: 6.
        layer_height: How much further from the body each layer is than the one before. From
            0.001 to 100 mm. Default: 0.25.
        bead_width: Width of the bead. From 0.001 to 1000 mm. Default: 0.8.
        speed: Speed of the nozzle over the surface. From 0.001 to 10000 mm/s. Default:
            13.333333333333334.
        nozzle_bore: Inner diameter of the nozzle. From 0.02 to 200 mm. Default: 0.51.
        segment_length: Longest printing move; auto is twice the bore. From 0.04 to 1000 mm.
            None is auto. Default: None.
        tolerance: How far the nozzle may stray from its stand-off and from the pattern. From
            0.001 to 10 mm. Default: 0.02.
        travel_speed: Speed of the nozzle over the surface between strokes. From 0.001 to 10000
            mm/s. Default: 20.0.
        travel_lift: How far travel stays above the layer that is being printed. From 0.05 to
            1000 mm. Default: 1.0.
        pot_life: How long the mixed ink flows evenly. From 1 to 1000000000 s. Default: 5400.0.
        density: Density of the ink. From 1 to 30000 kg/m³. Default: 1200.0.
    """
    result: Toolpath = _call("wrap_print", wrap, settings, context)[0]
    return result


def curves_join(
    curves: Curves,
    tolerance: float,
    *,
    context: Context | None = None,
) -> Curves:
    """Joins curves into the fewest strokes that draw each segment once, ordered for short travel.
    Curves meet where they have points within `tolerance` mm of each other.
    """
    result: Curves = _call("curves_join", curves, tolerance, context)[0]
    return result


def bead_quality_from_traces(
    points: Numbers,
    lengths: Indices,
    angles: Numbers,
    *,
    context: Context | None = None,
    **settings: Unpack[BeadQualitySettings],
) -> BeadQuality:
    """Measures the bead in each trace, and tests whether its size depends on its angle. A trace takes
    as many of the `points` (position and height) as its entry in `lengths` says.

    Keywords of BeadQualitySettings:
        bare_ends: Share of each end of a trace that is bare substrate. From 1 to 45 %. Default:
            20.0.
        curved_substrate: Take the substrate under a bead to be a parabola instead of a straight
            line. Default: True.
        significance: A difference between angles counts when its p-value is below this. From 0
            to 1. Default: 0.05.
    """
    result: BeadQuality = _call("bead_quality_from_traces", points, lengths, angles, settings, context)[0]
    return result


def bead_quality_from_table(
    table: bytes | bytearray | memoryview | str,
    *,
    context: Context | None = None,
    **settings: Unpack[BeadQualitySettings],
) -> BeadQuality:
    """The same from the content of a file: a table of trace, angle, x and z.

    Keywords of BeadQualitySettings:
        bare_ends: Share of each end of a trace that is bare substrate. From 1 to 45 %. Default:
            20.0.
        curved_substrate: Take the substrate under a bead to be a parabola instead of a straight
            line. Default: True.
        significance: A difference between angles counts when its p-value is below this. From 0
            to 1. Default: 0.05.
    """
    result: BeadQuality = _call("bead_quality_from_table", table, settings, context)[0]
    return result


def bead_quality_sizes(quality: BeadQuality) -> BeadSizes:
    """The size of the bead in each trace."""
    result = BeadSizes(*_call("bead_quality_sizes", quality))
    return result


def bead_quality_report(quality: BeadQuality) -> Report:
    """For height and for width, the figures `…_mean` and `…_deviation`, over all traces and with
    `_at_ANGLE` over each group, and the analysis of variance by angle: `…_f` and `…_p`.
    """
    result: Report = _call("bead_quality_report", quality)[0]
    return result


def mesh_new(vertices: Numbers, triangles: Indices) -> Mesh:
    """Makes a mesh. A triangle is three indices into `vertices`, from 0, anticlockwise from outside."""
    result: Mesh = _call("mesh_new", vertices, triangles)[0]
    return result


def mesh_vertices(mesh: Mesh) -> list[Xyz]:
    """The vertices."""
    result: list[Xyz] = _call("mesh_vertices", mesh)[0]
    return result


def mesh_triangles(mesh: Mesh) -> list[tuple[int, int, int]]:
    """The triangles, as three indices of vertices each."""
    result: list[tuple[int, int, int]] = _call("mesh_triangles", mesh)[0]
    return result


def mesh_triangle_count(mesh: Mesh) -> int:
    """How many triangles there are."""
    result: int = _call("mesh_triangle_count", mesh)[0]
    return result


def mesh_area(mesh: Mesh) -> float:
    """The area, in mm²."""
    result: float = _call("mesh_area", mesh)[0]
    return result


def mesh_volume(mesh: Mesh) -> float:
    """The volume of a closed mesh, in mm³; negative if it is inside out."""
    result: float = _call("mesh_volume", mesh)[0]
    return result


def mesh_is_closed(mesh: Mesh) -> bool:
    """Whether it has no open edge."""
    result: bool = _call("mesh_is_closed", mesh)[0]
    return result


def mesh_bounds(mesh: Mesh) -> Bounds:
    """The box round the triangles."""
    result = Bounds(*_call("mesh_bounds", mesh))
    return result


def orient_on_pin_bed(
    surface: Surface,
    *,
    context: Context | None = None,
    **settings: Unpack[BedSettings],
) -> Mould:
    """Lays a surface on the pin bed, the side of its normals up, finds the pins' heights, and predicts
    the sheet between them. A closed solid is printed on its faces seen from above. A panel that
    overhangs, or does not fit, still comes back, with an error in its report.

    Keywords of BedSettings:
        orient: What the panel is tilted for. Default: "height". One of "height", "slope",
            "none".
        flip: Print on the other side of the surface than the one its normals point to. Default:
            False.
        bed_length: Size of the bed along X. From 1 to 100000 mm. Default: 1000.0.
        bed_width: Size of the bed along Y. From 1 to 100000 mm. Default: 1000.0.
        pin_pitch: Distance between neighbouring pins. From 0.5 to 100000 mm. Default: 220.0.
        pin_travel: How far a pin can rise. From 0 to 100000 mm. Default: 400.0.
        pin_radius: Radius of a pin's rounded tip. From 0 to 500 mm. Default: 0.0.
        sheet_thickness: Thickness of all that lies between the pins and the concrete. From 0 to
            500 mm. Default: 0.0.
        tolerance: How far the path and the clearance may stray. From 0.001 to 10 mm. Default:
            0.1.
        pin_heights: How the pins' heights are chosen. Default: "best". One of "best",
            "touching".
    """
    result: Mould = _call("orient_on_pin_bed", surface, settings, context)[0]
    return result


def flattest_direction(
    surface: Surface,
    *,
    context: Context | None = None,
    **settings: Unpack[BedSettings],
) -> Flattest:
    """Finds only the way up in which a surface would lie on the pin bed.

    Keywords of BedSettings:
        orient: What the panel is tilted for. Default: "height". One of "height", "slope",
            "none".
        flip: Print on the other side of the surface than the one its normals point to. Default:
            False.
        bed_length: Size of the bed along X. From 1 to 100000 mm. Default: 1000.0.
        bed_width: Size of the bed along Y. From 1 to 100000 mm. Default: 1000.0.
        pin_pitch: Distance between neighbouring pins. From 0.5 to 100000 mm. Default: 220.0.
        pin_travel: How far a pin can rise. From 0 to 100000 mm. Default: 400.0.
        pin_radius: Radius of a pin's rounded tip. From 0 to 500 mm. Default: 0.0.
        sheet_thickness: Thickness of all that lies between the pins and the concrete. From 0 to
            500 mm. Default: 0.0.
        tolerance: How far the path and the clearance may stray. From 0.001 to 10 mm. Default:
            0.1.
        pin_heights: How the pins' heights are chosen. Default: "best". One of "best",
            "touching".
    """
    result = Flattest(*_call("flattest_direction", surface, settings, context))
    return result


def mould_in_place(
    surface: Surface,
    tolerance: float,
    *,
    context: Context | None = None,
) -> Mould:
    """Makes a mould of a surface that stays where it is, with no bed and no pins."""
    result: Mould = _call("mould_in_place", surface, tolerance, context)[0]
    return result


def mould_mesh(mould: Mould) -> Mesh:
    """The surface, in the bed's frame."""
    result: Mesh = _call("mould_mesh", mould)[0]
    return result


def mould_pose(mould: Mould) -> tuple[tuple[float, ...], ...]:
    """What carries the surface's own frame into the bed's."""
    result: tuple[tuple[float, ...], ...] = _call("mould_pose", mould)[0]
    return result


def mould_pins(mould: Mould) -> list[Xyz]:
    """The top of every pin, row by row from the bed's origin. Z is the height to set it to."""
    result: list[Xyz] = _call("mould_pins", mould)[0]
    return result


def mould_pin_table(mould: Mould) -> str:
    """The pins' heights as a table for the workshop."""
    result: str = _call("mould_pin_table", mould)[0]
    return result


def mould_report(mould: Mould) -> Report:
    """The surface's findings and figures, and those of laying it on the bed."""
    result: Report = _call("mould_report", mould)[0]
    return result


def mould_carry(
    mould: Mould,
    curves: Curves,
    *,
    context: Context | None = None,
) -> Curves:
    """Carries curves from the surface's own frame onto the bed. A curve that does not lie on the
    surface is first projected onto it, along the Z of that frame.
    """
    result: Curves = _call("mould_carry", mould, curves, context)[0]
    return result


def mould_draw(
    mould: Mould,
    *,
    context: Context | None = None,
    **settings: Unpack[PatternSettings],
) -> Drawing:
    """Draws a pattern on the mould, with the outer edge of the bead along its rims. The curves' label
    tells the path how to print them.

    Keywords of PatternSettings:
        pattern: How the first layer covers the panel. Default: "perimeter". One of "perimeter",
            "spiral", "raster", "growth", "stress".
        bead_width: Width of the bead. From 0.1 to 1000 mm. Default: 50.0.
        fillet_radius: Radius of the bead's middle at the panel's corners, and of all turns if
            tight_turns is cast; 0 for none. From 0 to 100000 mm. Default: 150.0.
        raster_angle: Direction of a raster's lines, from the bed's X. From -360 to 360 °.
            Default: 0.0.
        tolerance: How far the path and the clearance may stray. From 0.001 to 10 mm. Default:
            0.1.
        tight_turns: What is done where the path must turn tighter than the least radius.
            Default: "auto". One of "auto", "ease", "cast", "keep".
        narrowest_bead: The narrowest that the bead is made, in turns and where a fill is
            crowded. From 10 to 100 %. Default: 50.0.
        widest_bead: The widest that the bead is made, to close the gaps of a fill. From 100 to
            300 %. Default: 150.0.
    """
    result = Drawing(*_call("mould_draw", mould, settings, context))
    return result


def correct_path(
    mould: Mould,
    curves: Curves,
    *,
    context: Context | None = None,
    **settings: Unpack[PathSettings],
) -> Toolpath:
    """Lays curves in the bed's frame on the mould, in layers, with the nozzle's face at its stand-off
    along every move. Only the curves' plan counts. A pattern is printed as its label asks: a fill
    with the bead that closes it, ribs with spared crossings, a wall with its cast fill. What would
    print badly, and how the part differs from its design, is in the toolpath's report.

    Keywords of PathSettings:
        layers: Number of layers. From 1 to 10000. Default: 3.
        layer_height: Height of one layer. From 0.01 to 500 mm. Default: 10.0.
        bead_width: Width of the bead. From 0.1 to 1000 mm. Default: 50.0.
        standoff: Clearance between the nozzle's face and what lies below it. From 0 to 1000 mm.
            Default: 20.0.
        speed: Speed while printing. From 0.01 to 5000 mm/s. Default: 100.0.
        nozzle: Shape of the nozzle's face. Default: "round". One of "round", "rectangle".
        nozzle_diameter: Outer diameter of a round nozzle. From 0.1 to 1000 mm. Default: 50.0.
        nozzle_width: Outer size of a rectangular nozzle across the path. From 0.1 to 1000 mm.
            Default: 50.0.
        nozzle_length: Outer size of a rectangular nozzle along the path. From 0.1 to 1000 mm.
            Default: 10.0.
        tolerance: How far the path and the clearance may stray. From 0.001 to 10 mm. Default:
            0.1.
        lift: Whether each place is lifted by what it needs, or all by one amount. Default:
            "local". One of "local", "uniform".
        seam: Where a closed curve starts and changes layer, as a share of its length. From 0 to
            1. Default: 0.0.
        ramp: Length before the seam over which the nozzle climbs to the next layer; 0 goes
            straight up. From 0 to 100000 mm. Default: 0.0.
        travel_speed: Speed with the flow off. From 0.01 to 5000 mm/s. Default: 200.0.
        travel_height: How far travel stays above the highest printing move or the surface. From
            0.1 to 5000 mm. Default: 50.0.
        max_slope: Steepest surface that the material stays on; an error above it. From 0 to 90
            °. Default: 30.0.
        min_radius_flat: Least turning radius on the flat; a warning below it. From 0 to 100000
            mm. Default: 100.0.
        min_radius_inclined: Least turning radius on an incline; a warning below it. From 0 to
            100000 mm. Default: 150.0.
        flat_slope: Slope up to which a surface or a path counts as flat. From 0 to 90 °.
            Default: 5.0.
        density: Density of the mix. From 1 to 30000 kg/m³. Default: 2300.0.
        max_shear_stress: Shear stress that the wet mix bears; a warning above it. From 0 to
            1000000000 Pa. Default: 413.0.
        min_bead_gap: Least gap between the nozzle and a bead already laid; negative lets it
            plough that deep. From -10000 to 1000 mm. Default: 0.0.
        spare_crossings: Stop the flow over an earlier bead of the same layer, so that crossings
            do not heap up. Default: False.
        nozzle_axis: Which way the nozzle points. With normal, the stand-off and the layers are
            along the normal too. Default: "toolpath". One of "toolpath", "upright", "normal".
        tight_turns: What is done where the path must turn tighter than the least radius.
            Default: "auto". One of "auto", "ease", "cast", "keep".
        narrowest_bead: The narrowest that the bead is made, in turns and where a fill is
            crowded. From 10 to 100 %. Default: 50.0.
        widest_bead: The widest that the bead is made, to close the gaps of a fill. From 100 to
            300 %. Default: 150.0.
        max_overhang: How far from the upright the wet side of a shell's panel may lean, so that
            its joints keep their gap. From 0 to 80 °. Default: 40.0.
    """
    result: Toolpath = _call("correct_path", mould, curves, settings, context)[0]
    return result


def mould_rest_nozzle(
    mould: Mould,
    places: Numbers,
    headings: Numbers = None,
    *,
    context: Context | None = None,
    **settings: Unpack[PathSettings],
) -> list[float]:
    """The height at which the nozzle's face would rest on the mould over each place; NaN where there
    is nothing under it. `headings` turns a rectangular nozzle, in degrees, and may be empty.

    Keywords of PathSettings:
        layers: Number of layers. From 1 to 10000. Default: 3.
        layer_height: Height of one layer. From 0.01 to 500 mm. Default: 10.0.
        bead_width: Width of the bead. From 0.1 to 1000 mm. Default: 50.0.
        standoff: Clearance between the nozzle's face and what lies below it. From 0 to 1000 mm.
            Default: 20.0.
        speed: Speed while printing. From 0.01 to 5000 mm/s. Default: 100.0.
        nozzle: Shape of the nozzle's face. Default: "round". One of "round", "rectangle".
        nozzle_diameter: Outer diameter of a round nozzle. From 0.1 to 1000 mm. Default: 50.0.
        nozzle_width: Outer size of a rectangular nozzle across the path. From 0.1 to 1000 mm.
            Default: 50.0.
        nozzle_length: Outer size of a rectangular nozzle along the path. From 0.1 to 1000 mm.
            Default: 10.0.
        tolerance: How far the path and the clearance may stray. From 0.001 to 10 mm. Default:
            0.1.
        lift: Whether each place is lifted by what it needs, or all by one amount. Default:
            "local". One of "local", "uniform".
        seam: Where a closed curve starts and changes layer, as a share of its length. From 0 to
            1. Default: 0.0.
        ramp: Length before the seam over which the nozzle climbs to the next layer; 0 goes
            straight up. From 0 to 100000 mm. Default: 0.0.
        travel_speed: Speed with the flow off. From 0.01 to 5000 mm/s. Default: 200.0.
        travel_height: How far travel stays above the highest printing move or the surface. From
            0.1 to 5000 mm. Default: 50.0.
        max_slope: Steepest surface that the material stays on; an error above it. From 0 to 90
            °. Default: 30.0.
        min_radius_flat: Least turning radius on the flat; a warning below it. From 0 to 100000
            mm. Default: 100.0.
        min_radius_inclined: Least turning radius on an incline; a warning below it. From 0 to
            100000 mm. Default: 150.0.
        flat_slope: Slope up to which a surface or a path counts as flat. From 0 to 90 °.
            Default: 5.0.
        density: Density of the mix. From 1 to 30000 kg/m³. Default: 2300.0.
        max_shear_stress: Shear stress that the wet mix bears; a warning above it. From 0 to
            1000000000 Pa. Default: 413.0.
        min_bead_gap: Least gap between the nozzle and a bead already laid; negative lets it
            plough that deep. From -10000 to 1000 mm. Default: 0.0.
        spare_crossings: Stop the flow over an earlier bead of the same layer, so that crossings
            do not heap up. Default: False.
        nozzle_axis: Which way the nozzle points. With normal, the stand-off and the layers are
            along the normal too. Default: "toolpath". One of "toolpath", "upright", "normal".
        tight_turns: What is done where the path must turn tighter than the least radius.
            Default: "auto". One of "auto", "ease", "cast", "keep".
        narrowest_bead: The narrowest that the bead is made, in turns and where a fill is
            crowded. From 10 to 100 %. Default: 50.0.
        widest_bead: The widest that the bead is made, to close the gaps of a fill. From 100 to
            300 %. Default: 150.0.
        max_overhang: How far from the upright the wet side of a shell's panel may lean, so that
            its joints keep their gap. From 0 to 80 °. Default: 40.0.
    """
    result: list[float] = _call("mould_rest_nozzle", mould, places, headings, settings, context)[0]
    return result


def preview_html(
    title: str,
    toolpath: Toolpath | None,
    program: Program | None,
    substrate: Mesh | None,
    pins: Numbers,
) -> bytes:
    """A page of HTML, in UTF-8, that draws a job and needs no network. It shows the program as it was
    read back, or else the toolpath, with its findings and figures. Any of the handles may be left
    out, and `pins` are the tops of a mould's pins.
    """
    result: bytes = _call("preview_html", title, toolpath, program, substrate, pins)[0]
    return result


def emit_code(
    toolpath: Toolpath,
    machine: Machine,
    *,
    context: Context | None = None,
    **settings: Unpack[ProgramSettings],
) -> Program:
    """Writes the program that prints a toolpath on a machine, reads it back and checks it. What the
    machine cannot do, and any mismatch, is an error in the program's report and leaves it no files.

    Keywords of ProgramSettings:
        name: The job's name, for the program's header and its identifiers. Default: "job".
        units_per_turn: What the program counts for one turn of a rotary axis: a number,
            circumference, or empty for the profile's. Default: "".
        header: Lines to run before the work, in place of the profile's; a name in braces is
            filled in. Default: "".
        footer: Lines to run after the work, in place of the profile's. Default: "".
        nozzle_axis: Which way the nozzle points. Default: "toolpath". One of "toolpath",
            "upright", "normal".
        nozzle_turn: Whether the nozzle turns to face along the path. Default: "auto". One of
            "auto", "follow", "free".
        placement: Where the part frame's origin lies in a robot's base frame; auto takes the
            profile's or finds one. From -100000 to 100000 mm. None is auto. Default: None.
        placement_turn: How far a given placement is turned about Z. From -360 to 360 °.
            Default: 0.0.
        blend: The largest radius with which a robot rounds a corner; the tolerance may allow
            less. From 0 to 1000 mm. Default: 5.0.
        part_moves: The most moves in one file; auto takes the profile's budget. From 10 to
            1000000000. None is auto. Default: None.
        check: Read the program back and compare it with the toolpath. Default: True.
        lead_in: Length of a priming bead that is laid beside the part before the work. From 0
            to 100000 mm. Default: 0.0.
        lead_in_start: Where the nozzle starts that bead, in the part frame; auto finds a place
            beside the part. From -100000 to 100000 mm. None is auto. Default: None.
        resume_layer: Write only the rest of the job, from this layer, counted from 1. From 1 to
            1000000000. None is auto. Default: None.
        resume_line: Write only the rest of the job, from the move on this line of its whole
            program. From 1 to 1000000000. None is auto. Default: None.
        resume_part: Which part of a split program holds resume_line: 2 for program_2. From 1 to
            1000000000. None is auto. Default: None.
    """
    result: Program = _call("emit_code", toolpath, machine, settings, context)[0]
    return result


def program_check(
    bytes: bytes | bytearray | memoryview | str,
    machine: Machine,
    *,
    context: Context | None = None,
    **settings: Unpack[CheckSettings],
) -> Program:
    """Checks the text of a program from anywhere: limits, time, material, the first bad line, and
    whether it is cut off or leaves the flow on. The result has a report and motions, but no files.

    Keywords of CheckSettings:
        density: Density of the material; auto takes it from a Dauber header, or reports no
            mass. From 1 to 30000 kg/m³. None is auto. Default: None.
        filament_diameter: Diameter of the filament; auto takes it from a Dauber header, or else
            from the profile. From 0.1 to 1000 mm. None is auto. Default: None.
        units_per_turn: What the program counts for one turn; auto takes it from a Dauber
            header, or else from the profile. From 0.001 to 1000000. None is auto. Default: None.
    """
    result: Program = _call("program_check", bytes, machine, settings, context)[0]
    return result


def program_check_file(
    path: str | PathLike[str],
    machine: Machine,
    *,
    context: Context | None = None,
    **settings: Unpack[CheckSettings],
) -> Program:
    """Checks a program's file in the same way, with the parts that lie beside it.

    Keywords of CheckSettings:
        density: Density of the material; auto takes it from a Dauber header, or reports no
            mass. From 1 to 30000 kg/m³. None is auto. Default: None.
        filament_diameter: Diameter of the filament; auto takes it from a Dauber header, or else
            from the profile. From 0.1 to 1000 mm. None is auto. Default: None.
        units_per_turn: What the program counts for one turn; auto takes it from a Dauber
            header, or else from the profile. From 0.001 to 1000000. None is auto. Default: None.
    """
    result: Program = _call("program_check_file", path, machine, settings, context)[0]
    return result


def program_report(program: Program) -> Report:
    """The toolpath's findings and figures, and the program's own."""
    result: Report = _call("program_report", program)[0]
    return result


def program_file_names(program: Program) -> list[str]:
    """The names of the main program and then of its parts; none if it is refused."""
    result: list[str] = _call("program_file_names", program)[0]
    return result


def program_file(program: Program, index: int) -> bytes:
    """The content of the file with this index. The main program's is 0."""
    result: bytes = _call("program_file", program, index)[0]
    return result


def program_save(program: Program, folder: str | PathLike[str]) -> None:
    """Writes every file into a folder, whole or not at all. A refused program has no files, and saving
    it succeeds: ask its report first. An earlier program that this one does not replace is renamed
    `earlier-….old` even then, and a file of the user's that is in the way `kept-N-…`.

    In Python, what a check refused raises RefusedError once the folder has been written.
    """
    _call("program_save", program, folder)
    _require_accepted(program.report())


def program_save_with_report(program: Program, folder: str | PathLike[str]) -> Report:
    """Saves in the same way, and gives a `file-kept` warning for each file of the user's that was
    renamed.

    In Python, what a check refused raises RefusedError once the folder has been written.
    """
    result: Report = _call("program_save_with_report", program, folder)[0]
    _require_accepted(program.report())
    return result


def program_motion_count(program: Program) -> int:
    """How many moves were read back; 0 if the job was refused before it was written."""
    result: int = _call("program_motion_count", program)[0]
    return result


def program_motions(program: Program) -> ProgramMotions:
    """Every move, as columns."""
    result = ProgramMotions(*_call("program_motions", program))
    return result


def program_readings(program: Program) -> list[float]:
    """What the axes or joints read after each move, in millimetres and degrees: for each move in turn,
    one number for each of the machine's axis names.
    """
    result: list[float] = _call("program_readings", program)[0]
    return result


def program_pose_at(program: Program, seconds: float) -> MachinePose:
    """Where the machine is this many seconds after the start. Past the end, it is at the end."""
    result = MachinePose(*_call("program_pose_at", program, seconds))
    return result


def toolpath_planes(toolpath: Toolpath, **settings: Unpack[ProgramSettings]) -> ToolpathPlanes:
    """A plane, a speed and a flow for each row, for a robot that another program drives. Of the
    settings, only `nozzle_axis` and `nozzle_turn` matter.

    Keywords of ProgramSettings:
        name: The job's name, for the program's header and its identifiers. Default: "job".
        units_per_turn: What the program counts for one turn of a rotary axis: a number,
            circumference, or empty for the profile's. Default: "".
        header: Lines to run before the work, in place of the profile's; a name in braces is
            filled in. Default: "".
        footer: Lines to run after the work, in place of the profile's. Default: "".
        nozzle_axis: Which way the nozzle points. Default: "toolpath". One of "toolpath",
            "upright", "normal".
        nozzle_turn: Whether the nozzle turns to face along the path. Default: "auto". One of
            "auto", "follow", "free".
        placement: Where the part frame's origin lies in a robot's base frame; auto takes the
            profile's or finds one. From -100000 to 100000 mm. None is auto. Default: None.
        placement_turn: How far a given placement is turned about Z. From -360 to 360 °.
            Default: 0.0.
        blend: The largest radius with which a robot rounds a corner; the tolerance may allow
            less. From 0 to 1000 mm. Default: 5.0.
        part_moves: The most moves in one file; auto takes the profile's budget. From 10 to
            1000000000. None is auto. Default: None.
        check: Read the program back and compare it with the toolpath. Default: True.
        lead_in: Length of a priming bead that is laid beside the part before the work. From 0
            to 100000 mm. Default: 0.0.
        lead_in_start: Where the nozzle starts that bead, in the part frame; auto finds a place
            beside the part. From -100000 to 100000 mm. None is auto. Default: None.
        resume_layer: Write only the rest of the job, from this layer, counted from 1. From 1 to
            1000000000. None is auto. Default: None.
        resume_line: Write only the rest of the job, from the move on this line of its whole
            program. From 1 to 1000000000. None is auto. Default: None.
        resume_part: Which part of a split program holds resume_line: 2 for program_2. From 1 to
            1000000000. None is auto. Default: None.
    """
    result = ToolpathPlanes(*_call("toolpath_planes", toolpath, settings))
    return result


def report_is_refused(report: Report) -> bool:
    """Whether any finding is an error, so that no program is produced."""
    result: bool = _call("report_is_refused", report)[0]
    return result


def report_finding_count(report: Report) -> int:
    """How many findings there are."""
    result: int = _call("report_finding_count", report)[0]
    return result


def report_finding(report: Report, index: int) -> Finding:
    """One finding, counted from 0."""
    result = Finding(*_call("report_finding", report, index))
    return result


def report_figure_count(report: Report) -> int:
    """How many figures there are."""
    result: int = _call("report_figure_count", report)[0]
    return result


def report_figure(report: Report, index: int) -> Figure:
    """One figure, counted from 0."""
    result = Figure(*_call("report_figure", report, index))
    return result


def report_value(report: Report, name: str) -> float | None:
    """The value of the figure with this name, if there is one."""
    result: float | None = _call("report_value", report, name)[0]
    return result


def report_to_json(report: Report) -> str:
    """The content of `report.json`."""
    result: str = _call("report_to_json", report)[0]
    return result


def hung_shell_new(
    plan: Curves,
    support_curves: Curves | None = None,
    *,
    context: Context | None = None,
    **settings: Unpack[HangSettings],
) -> HungShell:
    """Hangs the region inside the closed curves of `plan` under its own weight, and inverts it. It is
    held along `support_curves` and where the settings say.

    Keywords of HangSettings:
        shell_slope: Greatest slope of the hung shell, unless its rise is set. From 0.1 to 80 °.
            Default: 30.0.
        rise: Height of the hung shell over its lowest support; auto follows from the slope.
            From 0.001 to 1000000 mm. None is auto. Default: None.
        supports: Where the shell is held. Default: "auto". One of "auto", "corners", "edge",
            "lowest", "given".
        support_points: Given supports: x, y and z of each. Unit: mm. Default: ().
        mesh_size: Length of the hung mesh's edges; auto is a sixtieth of the plan's side. From
            0.001 to 1000000 mm. None is auto. Default: None.
    """
    result: HungShell = _call("hung_shell_new", plan, support_curves, settings, context)[0]
    return result


def hung_shell_mesh(shell: HungShell) -> Mesh:
    """The shell, facing up."""
    result: Mesh = _call("hung_shell_mesh", shell)[0]
    return result


def hung_shell_supports(shell: HungShell) -> list[Xyz]:
    """The vertices at which it stands."""
    result: list[Xyz] = _call("hung_shell_supports", shell)[0]
    return result


def hung_shell_report(shell: HungShell) -> Report:
    """Its rise, greatest slope and area."""
    result: Report = _call("hung_shell_report", shell)[0]
    return result


def shell_analysis_new(
    mesh: Mesh,
    *,
    context: Context | None = None,
    **settings: Unpack[StressSettings],
) -> ShellAnalysis:
    """Analyses a mesh as a thin shell, pinned and loaded as the settings say.

    Keywords of StressSettings:
        rib_spacing: Distance between ribs; auto is four beads, or twice the turning radius if
            that is more. From 0.01 to 100000 mm. None is auto. Default: None.
        supports: Where the shell is held. Default: "auto". One of "auto", "corners", "edge",
            "lowest", "given".
        support_points: Given supports: x, y and z of each. Unit: mm. Default: ().
        loads: Point loads: x, y and z in mm, then the force along X, Y and Z in N, of each.
            Default: ().
        gravity: The pull of gravity in service, in multiples of g; 0,0,0 leaves self-weight
            out. Default: (0.0, 0.0, -1.0).
        shell_thickness: Thickness of the shell in the analysis. From 0.001 to 10000 mm.
            Default: 30.0.
        modulus: Young's modulus of the hardened material. From 0.001 to 10000000 MPa. Default:
            30000.0.
        poisson: Poisson's ratio of the hardened material. From 0 to 0.49. Default: 0.2.
        density: Density of the material. From 1 to 30000 kg/m³. Default: 2300.0.
    """
    result: ShellAnalysis = _call("shell_analysis_new", mesh, settings, context)[0]
    return result


def shell_analysis_displacements(analysis: ShellAnalysis) -> list[Xyz]:
    """How far each vertex moves, in mm."""
    result: list[Xyz] = _call("shell_analysis_displacements", analysis)[0]
    return result


def shell_analysis_stresses(analysis: ShellAnalysis) -> list[float]:
    """At each vertex the stress in MPa on the upper face and then on the lower, each as xx, yy, zz,
    xy, yz and zx.
    """
    result: list[float] = _call("shell_analysis_stresses", analysis)[0]
    return result


def shell_analysis_report(analysis: ShellAnalysis) -> Report:
    """The greatest deflection, tension and compression."""
    result: Report = _call("shell_analysis_report", analysis)[0]
    return result


def mould_grow(
    mould: Mould,
    *,
    context: Context | None = None,
    **settings: Unpack[_PatternSettingsAndGrowthSettings],
) -> Drawing:
    """Fills a mould's panel with a perimeter and a line that is folded by differential growth. The
    choice of `pattern` is ignored.

    Keywords of PatternSettings:
        pattern: How the first layer covers the panel. Default: "perimeter". One of "perimeter",
            "spiral", "raster", "growth", "stress".
        bead_width: Width of the bead. From 0.1 to 1000 mm. Default: 50.0.
        fillet_radius: Radius of the bead's middle at the panel's corners, and of all turns if
            tight_turns is cast; 0 for none. From 0 to 100000 mm. Default: 150.0.
        raster_angle: Direction of a raster's lines, from the bed's X. From -360 to 360 °.
            Default: 0.0.
        tolerance: How far the path and the clearance may stray. From 0.001 to 10 mm. Default:
            0.1.
        tight_turns: What is done where the path must turn tighter than the least radius.
            Default: "auto". One of "auto", "ease", "cast", "keep".
        narrowest_bead: The narrowest that the bead is made, in turns and where a fill is
            crowded. From 10 to 100 %. Default: 50.0.
        widest_bead: The widest that the bead is made, to close the gaps of a fill. From 100 to
            300 %. Default: 150.0.

    Keywords of GrowthSettings:
        seed: Seed of the growth pattern: each number gives other folds. Default: 1.
    """
    result = Drawing(*_call("mould_grow", mould, settings, settings, context))
    return result


def mould_ribs(
    mould: Mould,
    whole: ShellAnalysis | None = None,
    *,
    context: Context | None = None,
    **settings: Unpack[_PatternSettingsAndStressSettings],
) -> Drawing:
    """Draws a mould's perimeter, and ribs along the lines of principal stress: those of the `whole`
    shell's analysis if one is given, or else of the panel alone. Supports and loads are in the
    surface's own frame; the choice of `pattern` is ignored.

    Keywords of PatternSettings:
        pattern: How the first layer covers the panel. Default: "perimeter". One of "perimeter",
            "spiral", "raster", "growth", "stress".
        bead_width: Width of the bead. From 0.1 to 1000 mm. Default: 50.0.
        fillet_radius: Radius of the bead's middle at the panel's corners, and of all turns if
            tight_turns is cast; 0 for none. From 0 to 100000 mm. Default: 150.0.
        raster_angle: Direction of a raster's lines, from the bed's X. From -360 to 360 °.
            Default: 0.0.
        tolerance: How far the path and the clearance may stray. From 0.001 to 10 mm. Default:
            0.1.
        tight_turns: What is done where the path must turn tighter than the least radius.
            Default: "auto". One of "auto", "ease", "cast", "keep".
        narrowest_bead: The narrowest that the bead is made, in turns and where a fill is
            crowded. From 10 to 100 %. Default: 50.0.
        widest_bead: The widest that the bead is made, to close the gaps of a fill. From 100 to
            300 %. Default: 150.0.

    Keywords of StressSettings:
        rib_spacing: Distance between ribs; auto is four beads, or twice the turning radius if
            that is more. From 0.01 to 100000 mm. None is auto. Default: None.
        supports: Where the shell is held. Default: "auto". One of "auto", "corners", "edge",
            "lowest", "given".
        support_points: Given supports: x, y and z of each. Unit: mm. Default: ().
        loads: Point loads: x, y and z in mm, then the force along X, Y and Z in N, of each.
            Default: ().
        gravity: The pull of gravity in service, in multiples of g; 0,0,0 leaves self-weight
            out. Default: (0.0, 0.0, -1.0).
        shell_thickness: Thickness of the shell in the analysis. From 0.001 to 10000 mm.
            Default: 30.0.
        modulus: Young's modulus of the hardened material. From 0.001 to 10000000 MPa. Default:
            30000.0.
        poisson: Poisson's ratio of the hardened material. From 0 to 0.49. Default: 0.2.
        density: Density of the material. From 1 to 30000 kg/m³. Default: 2300.0.
    """
    result = Drawing(*_call("mould_ribs", mould, whole, settings, settings, context))
    return result


def mould_cast_fill(
    mould: Mould,
    toolpath: Toolpath,
    *,
    context: Context | None = None,
    **settings: Unpack[CastSettings],
) -> Toolpath:
    """The same toolpath, with the volume of the fill inside its beads in its report, and a warning
    where the wet fill would run over the wall.

    Keywords of CastSettings:
        cast_depth: Depth of the cast fill; auto is the wall's height, and 0 casts nothing. From
            0 to 100000 mm. None is auto. Default: None.
        cast_yield_stress: Yield stress of the wet fill; 0 is a mix that levels itself. From 0
            to 1000000 Pa. Default: 200.0.
        max_slope: Steepest surface that the material stays on; a warning above it. From 0 to 90
            °. Default: 30.0.
    """
    result: Toolpath = _call("mould_cast_fill", mould, toolpath, settings, context)[0]
    return result


def panel_set_new(
    surface: Surface,
    joints: Curves | None = None,
    *,
    context: Context | None = None,
    **settings: Unpack[_DivisionSettingsAndBedSettings],
) -> PanelSet:
    """Divides a shell along the `joints` of a drawing, projected along Z, or else as the settings say.

    Keywords of DivisionSettings:
        panels: Number of panels: 5 and 9 are the interlocking layouts; auto is as few as fit
            the bed. From 1 to 2000. None is auto. Default: None.
        max_panel: Greatest length and width of a panel; auto is the bed's. From 1 to 100000 mm.
            None is auto. Default: None.
        gap: Width of the joints between panels. From 0 to 1000 mm. Default: 20.0.
        fillet_radius: Radius of the bead's middle at the panel's corners; reduced where the
            panel has no room. From 0 to 100000 mm. Default: 150.0.
        bead_width: Width of the bead. From 0.1 to 1000 mm. Default: 50.0.
        max_slope: Steepest surface that the material stays on; an error above it. From 0 to 90
            °. Default: 30.0.
        foot_width: Width of the straight edge on which a corner stands; auto is two beads, and
            0 only rounds the corner. From 0 to 100000 mm. None is auto. Default: None.
        supports: Where the shell is held. Default: "auto". One of "auto", "corners", "edge",
            "lowest", "given".
        support_points: Given supports: x, y and z of each. Unit: mm. Default: ().

    Keywords of BedSettings:
        orient: What the panel is tilted for. Default: "height". One of "height", "slope",
            "none".
        flip: Print on the other side of the surface than the one its normals point to. Default:
            False.
        bed_length: Size of the bed along X. From 1 to 100000 mm. Default: 1000.0.
        bed_width: Size of the bed along Y. From 1 to 100000 mm. Default: 1000.0.
        pin_pitch: Distance between neighbouring pins. From 0.5 to 100000 mm. Default: 220.0.
        pin_travel: How far a pin can rise. From 0 to 100000 mm. Default: 400.0.
        pin_radius: Radius of a pin's rounded tip. From 0 to 500 mm. Default: 0.0.
        sheet_thickness: Thickness of all that lies between the pins and the concrete. From 0 to
            500 mm. Default: 0.0.
        tolerance: How far the path and the clearance may stray. From 0.001 to 10 mm. Default:
            0.1.
        pin_heights: How the pins' heights are chosen. Default: "best". One of "best",
            "touching".
    """
    result: PanelSet = _call("panel_set_new", surface, joints, settings, settings, context)[0]
    return result


def panel_set_joints(panels: PanelSet) -> Curves:
    """The middle of every joint, on the shell. Given as `joints`, they divide it the same way again."""
    result: Curves = _call("panel_set_joints", panels)[0]
    return result


def panel_set_count(panels: PanelSet) -> int:
    """How many panels there are."""
    result: int = _call("panel_set_count", panels)[0]
    return result


def panel_set_panel(panels: PanelSet, index: int) -> ShellPanel:
    """One panel, counted from 0. Drawings and tables number it one higher."""
    result = ShellPanel(*_call("panel_set_panel", panels, index))
    return result


def panel_set_assembly_drawing(panels: PanelSet) -> str:
    """The plan of the shell as SVG, with each panel's number."""
    result: str = _call("panel_set_assembly_drawing", panels)[0]
    return result


def panel_set_report(panels: PanelSet) -> Report:
    """The count and the areas, and the panels that cannot be printed."""
    result: Report = _call("panel_set_report", panels)[0]
    return result


def panel_set_schedule(toolpaths: Iterable[Toolpath]) -> str:
    """A CSV table of size, printed and cast volume, mass and time, with a row for each panel's
    toolpath.
    """
    result: str = _call("panel_set_schedule", toolpaths)[0]
    return result


def relief_from_png(
    bytes: bytes | bytearray | memoryview | str,
    **settings: Unpack[ReliefSettings],
) -> Relief:
    """Makes a relief of the bytes of a PNG file. Black stands out most.

    Keywords of ReliefSettings:
        relief_height: How far black, or the inside of a curve, stands out. Grey stands out
            less. From 0.01 to 100 mm. Default: 0.8.
        relief_width: Size round the sleeve; auto keeps the proportions, a picture as large as
            fits and curves as drawn. From 0.1 to 100000 mm. None is auto. Default: None.
        relief_length: Size along the sleeve; auto keeps the proportions. From 0.1 to 10000 mm.
            None is auto. Default: None.
        relief_mirror: Mirror it round the sleeve, so that what the sleeve prints reads right.
            Default: True.
        relief_invert: Raise white, or the outside of the curves, instead. Default: False.
    """
    result: Relief = _call("relief_from_png", bytes, settings)[0]
    return result


def relief_from_levels(
    levels: Numbers,
    columns: int,
    **settings: Unpack[ReliefSettings],
) -> Relief:
    """Makes a relief of grey levels, from 0 for black to 1 for white, in rows of `columns` from the
    top down.

    Keywords of ReliefSettings:
        relief_height: How far black, or the inside of a curve, stands out. Grey stands out
            less. From 0.01 to 100 mm. Default: 0.8.
        relief_width: Size round the sleeve; auto keeps the proportions, a picture as large as
            fits and curves as drawn. From 0.1 to 100000 mm. None is auto. Default: None.
        relief_length: Size along the sleeve; auto keeps the proportions. From 0.1 to 10000 mm.
            None is auto. Default: None.
        relief_mirror: Mirror it round the sleeve, so that what the sleeve prints reads right.
            Default: True.
        relief_invert: Raise white, or the outside of the curves, instead. Default: False.
    """
    result: Relief = _call("relief_from_levels", levels, columns, settings)[0]
    return result


def relief_from_curves(curves: Curves, **settings: Unpack[ReliefSettings]) -> Relief:
    """Makes a relief of what lies inside closed curves, seen from above; a curve within another is a
    hole.

    Keywords of ReliefSettings:
        relief_height: How far black, or the inside of a curve, stands out. Grey stands out
            less. From 0.01 to 100 mm. Default: 0.8.
        relief_width: Size round the sleeve; auto keeps the proportions, a picture as large as
            fits and curves as drawn. From 0.1 to 100000 mm. None is auto. Default: None.
        relief_length: Size along the sleeve; auto keeps the proportions. From 0.1 to 10000 mm.
            None is auto. Default: None.
        relief_mirror: Mirror it round the sleeve, so that what the sleeve prints reads right.
            Default: True.
        relief_invert: Raise white, or the outside of the curves, instead. Default: False.
    """
    result: Relief = _call("relief_from_curves", curves, settings)[0]
    return result


def sleeve_from_sizes(
    relief: Relief | None = None,
    *,
    context: Context | None = None,
    **settings: Unpack[_WallSettingsAndDuctSettingsAndSleeveSettings],
) -> Sleeve:
    """Makes a sleeve from a few numbers, with air ducts in its wall and a relief on it if those are
    given.

    Keywords of WallSettings:
        length: Length of the sleeve, from Y = 0. From 0.1 to 10000 mm. Default: 100.0.
        thickness: Thickness of its wall. From 0.01 to 1000 mm. Default: 4.0.

    Keywords of DuctSettings:
        ducts: Axial air ducts, evenly spaced; 0 is a sleeve with no ducts of any kind. From 0
            to 360. Default: 0.
        duct_width: Width of the axial and the ring ducts. From 0.1 to 1000 mm. Default: 4.0.
        duct_height: Radial height of the ducts, which lie on the inner skin; auto is 2 mm, or
            what the core allows. From 0.02 to 1000 mm. None is auto. Default: None.
        inlet: Where the air enters. Default: "end". One of "end", "bore".
        inlet_ring: Y of the ring duct that the inlet feeds; auto is as near to Y = 0 as its
            wall allows. From 0 to 10000 mm. None is auto. Default: None.
        outlet_rings: Y of each ring duct that has outlets; none gives one in the middle. From 0
            to 10000 mm. Default: ().
        outlets: Radial outlets on each of those rings, evenly spaced. From 1 to 360. Default:
            4.
        outlet_diameter: Diameter of an outlet. From 0.1 to 1000 mm. Default: 1.5.

    Keywords of SleeveSettings:
        diameter: Diameter of the mandrel that is printed on. From 1 to 5000 mm. Default: 79.0.
        layer_height: Thickness of a layer. From 0.01 to 50 mm. Default: 0.2.
        bead_width: Width of a bead; at least the layer height. From 0.05 to 100 mm. Default:
            0.4.
        overlap: How far neighbouring beads overlap; auto just fills the grooves between them.
            From 0 to 50 mm. None is auto. Default: None.
        filament_diameter: Diameter of the filament. From 0.1 to 100 mm. Default: 1.75.
        speed: Speed of the nozzle over the part while it prints. From 0.01 to 2000 mm/s.
            Default: 13.4.
        travel_speed: Speed of the nozzle with the flow off. From 0.01 to 2000 mm/s. Default:
            25.0.
        perimeters: Beads along every outline. They close the end faces and wall the ducts. From
            0 to 20. Default: 2.
        bottom_thickness: Thickness of the solid skin on the inside; auto is 0.8 mm, or less in
            a thin wall. From 0 to 1000 mm. None is auto. Default: None.
        top_thickness: Thickness of the solid skin on the outside; auto is 0.8 mm, or less in a
            thin wall. From 0 to 1000 mm. None is auto. Default: None.
        skin_angles: Angles of the solid lines, layer after layer: 0 runs round the mandrel and
            90 along it. From -180 to 180 °. Default: (0.0, 45.0, 90.0, 135.0).
        helix: Lay solid layers as one continuous helix, in place of the skin angles. Default:
            False.
        infill: Share of the core between the skins that the ribs fill; 100 is solid. From 0 to
            100 %. Default: 25.0.
        infill_width: Width of a rib of the infill; auto is one bead. From 0.05 to 1000 mm. None
            is auto. Default: None.
        infill_spacing: Distance from the middle of one rib to the next, in place of the
            infill's share. From 0.05 to 10000 mm. None is auto. Default: None.
        infill_angles: Angles of the ribs, layer after layer. From -180 to 180 °. Default:
            (45.0,).
        max_bridge: Longest span that a bead can bridge. From 0.1 to 10000 mm. Default: 10.0.
        tolerance: How far a perimeter may stray from the true outline. From 0.001 to 1 mm.
            Default: 0.02.
        density: Density of the material. From 1 to 30000 kg/m³. Default: 1240.0.
    """
    result: Sleeve = _call("sleeve_from_sizes", relief, settings, settings, settings, context)[0]
    return result


def sleeve_from_solid(
    solid: Mesh,
    *,
    context: Context | None = None,
    **settings: Unpack[_BoreSettingsAndSleeveSettings],
) -> Sleeve:
    """Slices a closed mesh that sits round the mandrel by concentric cylinders.

    Keywords of BoreSettings:
        axis: Direction of the solid's bore. Default: "auto". One of "auto", "x", "y", "z".
        centre: A point on the bore's axis; auto is the origin if that fits, or else the middle
            of the bore. From -1000000000000 to 1000000000000 mm. None is auto. Default: None.

    Keywords of SleeveSettings:
        diameter: Diameter of the mandrel that is printed on. From 1 to 5000 mm. Default: 79.0.
        layer_height: Thickness of a layer. From 0.01 to 50 mm. Default: 0.2.
        bead_width: Width of a bead; at least the layer height. From 0.05 to 100 mm. Default:
            0.4.
        overlap: How far neighbouring beads overlap; auto just fills the grooves between them.
            From 0 to 50 mm. None is auto. Default: None.
        filament_diameter: Diameter of the filament. From 0.1 to 100 mm. Default: 1.75.
        speed: Speed of the nozzle over the part while it prints. From 0.01 to 2000 mm/s.
            Default: 13.4.
        travel_speed: Speed of the nozzle with the flow off. From 0.01 to 2000 mm/s. Default:
            25.0.
        perimeters: Beads along every outline. They close the end faces and wall the ducts. From
            0 to 20. Default: 2.
        bottom_thickness: Thickness of the solid skin on the inside; auto is 0.8 mm, or less in
            a thin wall. From 0 to 1000 mm. None is auto. Default: None.
        top_thickness: Thickness of the solid skin on the outside; auto is 0.8 mm, or less in a
            thin wall. From 0 to 1000 mm. None is auto. Default: None.
        skin_angles: Angles of the solid lines, layer after layer: 0 runs round the mandrel and
            90 along it. From -180 to 180 °. Default: (0.0, 45.0, 90.0, 135.0).
        helix: Lay solid layers as one continuous helix, in place of the skin angles. Default:
            False.
        infill: Share of the core between the skins that the ribs fill; 100 is solid. From 0 to
            100 %. Default: 25.0.
        infill_width: Width of a rib of the infill; auto is one bead. From 0.05 to 1000 mm. None
            is auto. Default: None.
        infill_spacing: Distance from the middle of one rib to the next, in place of the
            infill's share. From 0.05 to 10000 mm. None is auto. Default: None.
        infill_angles: Angles of the ribs, layer after layer. From -180 to 180 °. Default:
            (45.0,).
        max_bridge: Longest span that a bead can bridge. From 0.1 to 10000 mm. Default: 10.0.
        tolerance: How far a perimeter may stray from the true outline. From 0.001 to 1 mm.
            Default: 0.02.
        density: Density of the material. From 1 to 30000 kg/m³. Default: 1240.0.
    """
    result: Sleeve = _call("sleeve_from_solid", solid, settings, settings, context)[0]
    return result


def sleeve_toolpath(sleeve: Sleeve) -> Toolpath:
    """The moves that print it."""
    result: Toolpath = _call("sleeve_toolpath", sleeve)[0]
    return result


def sleeve_substrate(sleeve: Sleeve) -> Mesh:
    """The solid that is filled or, for a sleeve from numbers, the mandrel; in the part frame."""
    result: Mesh = _call("sleeve_substrate", sleeve)[0]
    return result


def sleeve_pose(sleeve: Sleeve) -> tuple[tuple[float, ...], ...]:
    """What carried the solid from its own frame to the part frame."""
    result: tuple[tuple[float, ...], ...] = _call("sleeve_pose", sleeve)[0]
    return result


def sleeve_report(sleeve: Sleeve) -> Report:
    """Its findings and figures."""
    result: Report = _call("sleeve_report", sleeve)[0]
    return result


def standing_new(
    panels: PanelSet,
    toolpaths: Iterable[Toolpath],
    *,
    context: Context | None = None,
    **settings: Unpack[_StressSettingsAndStandingSettings],
) -> Standing:
    """Checks that panels stand as rigid blocks, as their `toolpaths` make them: one for each panel, in
    the same order. The loads and gravity are those of `loading`, and so are the supports if it
    names any; otherwise they are the division's. It compares designs and certifies none.

    Keywords of StressSettings:
        rib_spacing: Distance between ribs; auto is four beads, or twice the turning radius if
            that is more. From 0.01 to 100000 mm. None is auto. Default: None.
        supports: Where the shell is held. Default: "auto". One of "auto", "corners", "edge",
            "lowest", "given".
        support_points: Given supports: x, y and z of each. Unit: mm. Default: ().
        loads: Point loads: x, y and z in mm, then the force along X, Y and Z in N, of each.
            Default: ().
        gravity: The pull of gravity in service, in multiples of g; 0,0,0 leaves self-weight
            out. Default: (0.0, 0.0, -1.0).
        shell_thickness: Thickness of the shell in the analysis. From 0.001 to 10000 mm.
            Default: 30.0.
        modulus: Young's modulus of the hardened material. From 0.001 to 10000000 MPa. Default:
            30000.0.
        poisson: Poisson's ratio of the hardened material. From 0 to 0.49. Default: 0.2.
        density: Density of the material. From 1 to 30000 kg/m³. Default: 2300.0.

    Keywords of StandingSettings:
        friction: Coefficient of friction in the joints and under the feet. From 0 to 2.
            Default: 0.6.
    """
    result: Standing = _call("standing_new", panels, toolpaths, settings, settings, context)[0]
    return result


def standing_stands(standing: Standing) -> bool:
    """Whether the panels stand, with the friction that was given."""
    result: bool = _call("standing_stands", standing)[0]
    return result


def standing_feet(standing: Standing) -> Feet:
    """The feet and their forces. If the shell cannot stand, those are the forces with every joint
    bonded.
    """
    result = Feet(*_call("standing_feet", standing))
    return result


def standing_step(standing: Standing, index: int) -> SiteStep:
    """One step of the assembly, counted from 0. There are as many as panels."""
    result = SiteStep(*_call("standing_step", standing, index))
    return result


def standing_assembly_table(standing: Standing) -> str:
    """The order of assembly and the props, as CSV."""
    result: str = _call("standing_assembly_table", standing)[0]
    return result


def standing_assembly_drawing(standing: Standing) -> str:
    """The plan of the shell as SVG, with the order of assembly, the props and the forces at the feet."""
    result: str = _call("standing_assembly_drawing", standing)[0]
    return result


def standing_report(standing: Standing) -> Report:
    """The mass, the friction that is needed and the thrust, and why the shell cannot stand."""
    result: Report = _call("standing_report", standing)[0]
    return result


def surface_from_points(
    points: Numbers,
    *,
    context: Context | None = None,
    **settings: Unpack[FitSettings],
) -> Surface:
    """Makes the surface through points that form a grid, or smoothly between scattered, noisy ones, in
    any order and pose. Its report gives the residual and the outliers.

    Keywords of FitSettings:
        smoothing: Length of the ripples that are smoothed to half their height. Auto passes
            through a grid and measures the noise of other points. From 0 to 1000000000 mm. None is
            auto. Default: None.
        knot_spacing: Greatest distance between the knots of a fitted surface. Auto refines
            until only noise is left. From 0.000001 to 1000000000 mm. None is auto. Default: None.
        widest_gap: Widest gap between points that the surface spans; wider ones are bays and
            holes. Auto follows their spacing. From 0.000001 to 1000000000 mm. None is auto.
            Default: None.
        height_axis: Direction from which the points are seen as one sheet. Auto finds it. None
            is auto. Default: None.
        keep_outliers: Fit every point, even one that stands far out from its neighbours.
            Default: False.
    """
    result: Surface = _call("surface_from_points", points, settings, context)[0]
    return result


def surface_from_grid(points: Numbers, columns: int) -> Surface:
    """Makes the bicubic B-spline through rows of `columns` points each."""
    result: Surface = _call("surface_from_grid", points, columns)[0]
    return result


def surface_from_mesh(mesh: Mesh, *, context: Context | None = None) -> Surface:
    """Makes a surface of a mesh, which is repaired first. Its report says what was mended."""
    result: Surface = _call("surface_from_mesh", mesh, context)[0]
    return result


def surface_from_nurbs(
    shape: Indices,
    knots_u: Numbers,
    knots_v: Numbers,
    points: Numbers,
    weights: Numbers,
) -> Surface:
    """Makes a NURBS surface. `shape` is four numbers: the degrees in u and v, then the counts of
    control points in u and v. Control point `u * count_v + v` is not multiplied by its weight;
    `weights` may be empty. Each direction has `count + degree + 1` knots, or Rhino's two fewer.
    """
    result: Surface = _call("surface_from_nurbs", shape, knots_u, knots_v, points, weights)[0]
    return result


def surface_trimmed(surface: Surface, rings: Curves) -> Surface:
    """The part of a smooth surface inside an odd number of closed curves, whose x and y are its u and
    v.
    """
    result: Surface = _call("surface_trimmed", surface, rings)[0]
    return result


def surface_is_mesh(surface: Surface) -> bool:
    """Whether the surface was made from a mesh, and so has no parameters."""
    result: bool = _call("surface_is_mesh", surface)[0]
    return result


def surface_report(surface: Surface) -> Report:
    """What was found while making the surface."""
    result: Report = _call("surface_report", surface)[0]
    return result


def surface_domain(surface: Surface) -> tuple[float, ...]:
    """The least u and v of a smooth surface, then the greatest."""
    result: tuple[float, ...] = _call("surface_domain", surface)[0]
    return result


def surface_tessellate(
    surface: Surface,
    tolerance: float,
    *,
    context: Context | None = None,
) -> Mesh:
    """A welded mesh within `tolerance` mm of the surface. The surface keeps it for the next call."""
    result: Mesh = _call("surface_tessellate", surface, tolerance, context)[0]
    return result


def surface_at(surface: Surface, parameters: Numbers) -> SurfaceSamples:
    """The points of a smooth surface at pairs of parameters u and v."""
    result = SurfaceSamples(*_call("surface_at", surface, parameters))
    return result


def surface_closest(
    surface: Surface,
    points: Numbers,
    *,
    context: Context | None = None,
) -> SurfaceSamples:
    """The closest point of the surface to each point."""
    result = SurfaceSamples(*_call("surface_closest", surface, points, context))
    return result


def surface_project(
    surface: Surface,
    points: Numbers,
    direction: Vector,
    *,
    context: Context | None = None,
) -> SurfaceSamples:
    """Where the line through each point along `direction` meets the surface, nearest the point and on
    either side of it. A line that misses gives no point.
    """
    result = SurfaceSamples(*_call("surface_project", surface, points, direction, context))
    return result


def toolpath_new(
    tips: Numbers,
    axes: Numbers,
    speeds: Numbers,
    beads: Numbers,
    layers: Indices,
    roles: Iterable[Role] | Role | None,
    sweep: Sweep,
    **settings: Unpack[Process],
) -> Toolpath:
    """Makes a toolpath with a row for each of the `tips`. Every other column has one entry per row, or
    one for all rows. All but `speeds` may be empty: the nozzle is then upright, or points at the Y
    axis if it sweeps round it; the bead is the process's width times its height; the layer is 0;
    and the role is print, or travel where the bead is 0.

    Keywords of Process:
        bead_width: Width of the bead. From 0.001 to 1000 mm. Default: 50.0.
        bead_height: Height of the bead. From 0.001 to 1000 mm. Default: 10.0.
        standoff: How far below the tip the bead's underside lies. From 0 to 1000 mm. Default:
            20.0.
        tolerance: How far the machine may stray from the path. From 0.0001 to 100 mm. Default:
            0.1.
        density: Density of the material. From 1 to 30000 kg/m³. Default: 2300.0.
        safe_height: Z, or the radius round Y, at which the tip clears everything; auto is just
            above the path. Unit: mm. None is auto. Default: None.
        filament_diameter: Diameter of the filament; auto leaves it to the machine. From 0.1 to
            100 mm. None is auto. Default: None.
        turning_nozzle: Whether the nozzle is not round, and so must turn to the path's heading.
            Default: False.
        registered: Whether the path was measured into its place, so that none is searched for
            before a robot. Default: False.
        paced_by_pump: Whether a pump that cannot follow the bead's changes makes them through
            the speed. Default: False.
        round_nozzle: Whether the nozzle is known to be round, so that a gantry need not turn
            it. Default: False.
    """
    result: Toolpath = _call("toolpath_new", tips, axes, speeds, beads, layers, roles, sweep, settings)[0]
    return result


def toolpath_with_events(
    toolpath: Toolpath,
    rows: Indices,
    kinds: Iterable[EventKind] | EventKind | None,
    amounts: Numbers,
) -> Toolpath:
    """The same toolpath with these events in place of its own, one for each of the `rows`. `kinds` and
    `amounts` have one entry per event, or one for all.
    """
    result: Toolpath = _call("toolpath_with_events", toolpath, rows, kinds, amounts)[0]
    return result


def toolpath_with_channel(toolpath: Toolpath, channel: Channel, values: Numbers) -> Toolpath:
    """The same toolpath with one of the `values` of this channel for each row."""
    result: Toolpath = _call("toolpath_with_channel", toolpath, channel, values)[0]
    return result


def toolpath_with_normals(toolpath: Toolpath, normals: Numbers) -> Toolpath:
    """The same toolpath with the substrate's normal under each row, for a robot that tilts the nozzle."""
    result: Toolpath = _call("toolpath_with_normals", toolpath, normals)[0]
    return result


def toolpath_row_count(toolpath: Toolpath) -> int:
    """How many rows there are."""
    result: int = _call("toolpath_row_count", toolpath)[0]
    return result


def toolpath_rows(toolpath: Toolpath) -> ToolpathRows:
    """Every row, as columns."""
    result = ToolpathRows(*_call("toolpath_rows", toolpath))
    return result


def toolpath_events(toolpath: Toolpath) -> ToolpathEvents:
    """Every event."""
    result = ToolpathEvents(*_call("toolpath_events", toolpath))
    return result


def toolpath_channel(toolpath: Toolpath, channel: Channel) -> list[float]:
    """One number per row; none if the toolpath does not carry this channel."""
    result: list[float] = _call("toolpath_channel", toolpath, channel)[0]
    return result


def toolpath_normals(toolpath: Toolpath) -> list[Xyz]:
    """The substrate's normal under each row; none if there is no substrate."""
    result: list[Xyz] = _call("toolpath_normals", toolpath)[0]
    return result


def toolpath_sweep(toolpath: Toolpath) -> Sweep:
    """How the tip gets from row to row."""
    result: Sweep = _call("toolpath_sweep", toolpath)[0]
    return result


def toolpath_setting(toolpath: Toolpath, name: str) -> float | None:
    """The value of one of its process settings, such as `bead_width`, unless that is auto."""
    result: float | None = _call("toolpath_setting", toolpath, name)[0]
    return result


def toolpath_printed_length(toolpath: Toolpath) -> float:
    """The length that is printed, in mm."""
    result: float = _call("toolpath_printed_length", toolpath)[0]
    return result


def toolpath_volume(toolpath: Toolpath) -> float:
    """The material that is laid, in mm³."""
    result: float = _call("toolpath_volume", toolpath)[0]
    return result


def toolpath_duration(toolpath: Toolpath) -> float:
    """The seconds that the moves and waits take, with no allowance for acceleration."""
    result: float = _call("toolpath_duration", toolpath)[0]
    return result


def toolpath_printed_curves(toolpath: Toolpath) -> Curves:
    """The way of the tip along each stretch with the flow on."""
    result: Curves = _call("toolpath_printed_curves", toolpath)[0]
    return result


def toolpath_travel_curves(toolpath: Toolpath) -> Curves:
    """The way of the tip along each stretch with the flow off."""
    result: Curves = _call("toolpath_travel_curves", toolpath)[0]
    return result


def toolpath_beads(toolpath: Toolpath, *, context: Context | None = None) -> BeadMesh:
    """The beads as a mesh."""
    result = BeadMesh(*_call("toolpath_beads", toolpath, context))
    return result


def toolpath_report(toolpath: Toolpath) -> Report:
    """The findings and figures of the steps that made it."""
    result: Report = _call("toolpath_report", toolpath)[0]
    return result


def toolpath_to_bytes(toolpath: Toolpath) -> bytes:
    """The toolpath with its events, channels and report, as bytes that every later version reads."""
    result: bytes = _call("toolpath_to_bytes", toolpath)[0]
    return result


def toolpath_from_bytes(bytes: bytes | bytearray | memoryview | str) -> Toolpath:
    """A toolpath that was turned into bytes."""
    result: Toolpath = _call("toolpath_from_bytes", bytes)[0]
    return result


def unwrap_helix(
    curves: Curves,
    *,
    context: Context | None = None,
    **settings: Unpack[UnwrapSettings],
) -> Unwrapped:
    """Unwraps curves that wind round an axis, by any number of turns in either direction, and sets
    each segment's feed for a constant speed over the surface. A segment takes the short way round.

    Keywords of UnwrapSettings:
        axis_point: A point on the axis; axial positions are measured from it. Unit: mm.
            Default: (0.0, 0.0, 0.0).
        axis_direction: The direction of the axis. Default: (0.0, 1.0, 0.0).
        speed: Speed of the nozzle over the surface. From 0.001 to 10000 mm/s. Default:
            13.333333333333334.
        units_per_turn: What the rotary axis counts for one turn: 360 for degrees. From 0.001 to
            1000000. Default: 48.004.
        keep_straight: Divide segments so that the nozzle keeps to their straight lines instead
            of sweeping round the axis. Default: False.
        tolerance: How far the nozzle may stray from the path. From 0.0001 to 100 mm. Default:
            0.02.
        bead_width: Width of the bead. From 0.001 to 1000 mm. Default: 0.8.
        layer_height: Height of the bead. From 0.001 to 1000 mm. Default: 0.25.
        travel_lift: How far travel between curves stays outside the whole path. From 0.01 to
            1000 mm. Default: 1.0.
    """
    result: Unwrapped = _call("unwrap_helix", curves, settings, context)[0]
    return result


def unwrapped_places(unwrapped: Unwrapped) -> UnwrappedPlaces:
    """The angle, axial position, radius and feed of every place."""
    result = UnwrappedPlaces(*_call("unwrapped_places", unwrapped))
    return result


def unwrapped_stage(unwrapped: Unwrapped, stage: UnwrapStage) -> Curves:
    """The curves at one stage of unwrapping."""
    result: Curves = _call("unwrapped_stage", unwrapped, stage)[0]
    return result


def unwrapped_pose(unwrapped: Unwrapped) -> tuple[tuple[float, ...], ...]:
    """Carries the input into the part frame, whose Y axis is the axis of rotation."""
    result: tuple[tuple[float, ...], ...] = _call("unwrapped_pose", unwrapped)[0]
    return result


def unwrapped_toolpath(unwrapped: Unwrapped) -> Toolpath:
    """The curves as the path of the nozzle's tip, in their order, with travel outside them all."""
    result: Toolpath = _call("unwrapped_toolpath", unwrapped)[0]
    return result


def unwrapped_report(unwrapped: Unwrapped) -> Report:
    """The findings and figures, in the part frame."""
    result: Report = _call("unwrapped_report", unwrapped)[0]
    return result


def mould_predict_sheet(
    mould: Mould,
    *,
    context: Context | None = None,
    **settings: Unpack[SheetSettings],
) -> AsBuilt:
    """Predicts the sheet as a thin plate on the pins.

    Keywords of SheetSettings:
        optimise_pins: Solve for the best pin heights under this load, and let the path follow
            their sheet. Default: False.
        sheet_load: Weight on the sheet, which makes it sag between the pins; 30 mm of concrete
            are 680 Pa. From 0 to 1000000 Pa. Default: 0.0.
        sheet_rigidity: Bending stiffness of the sheet for each mm of width; it matters only
            under a load. From 1 to 1000000000000 N·mm. Default: 100000.0.
        max_deviation: How far the sheet may be from the design; a warning above it. From 0 to
            10000 mm. Default: 2.0.
    """
    result: AsBuilt = _call("mould_predict_sheet", mould, settings, context)[0]
    return result


def mould_compare_scan(
    mould: Mould,
    scan: ScanAlignment,
    *,
    context: Context | None = None,
    **settings: Unpack[SheetSettings],
) -> AsBuilt:
    """Compares a scan, aligned to the mould's surface in the bed's frame, with that surface.

    Keywords of SheetSettings:
        optimise_pins: Solve for the best pin heights under this load, and let the path follow
            their sheet. Default: False.
        sheet_load: Weight on the sheet, which makes it sag between the pins; 30 mm of concrete
            are 680 Pa. From 0 to 1000000 Pa. Default: 0.0.
        sheet_rigidity: Bending stiffness of the sheet for each mm of width; it matters only
            under a load. From 1 to 1000000000000 N·mm. Default: 100000.0.
        max_deviation: How far the sheet may be from the design; a warning above it. From 0 to
            10000 mm. Default: 2.0.
    """
    result: AsBuilt = _call("mould_compare_scan", mould, scan, settings, context)[0]
    return result


def mould_solid(mould: Mould, base_height: float) -> Mesh:
    """A closed solid to mill, with a flat underside `base_height` mm below the panel's lowest point."""
    result: Mesh = _call("mould_solid", mould, base_height)[0]
    return result


def mould_reference_points(mould: Mould) -> list[Xyz]:
    """The four points to touch, anticlockwise from the bed's origin."""
    result: list[Xyz] = _call("mould_reference_points", mould)[0]
    return result


def mould_dry_run(
    mould: Mould,
    *,
    context: Context | None = None,
    **settings: Unpack[PathSettings],
) -> Toolpath:
    """A toolpath with the flow off, over the reference points and along both diagonals of the panel.

    Keywords of PathSettings:
        layers: Number of layers. From 1 to 10000. Default: 3.
        layer_height: Height of one layer. From 0.01 to 500 mm. Default: 10.0.
        bead_width: Width of the bead. From 0.1 to 1000 mm. Default: 50.0.
        standoff: Clearance between the nozzle's face and what lies below it. From 0 to 1000 mm.
            Default: 20.0.
        speed: Speed while printing. From 0.01 to 5000 mm/s. Default: 100.0.
        nozzle: Shape of the nozzle's face. Default: "round". One of "round", "rectangle".
        nozzle_diameter: Outer diameter of a round nozzle. From 0.1 to 1000 mm. Default: 50.0.
        nozzle_width: Outer size of a rectangular nozzle across the path. From 0.1 to 1000 mm.
            Default: 50.0.
        nozzle_length: Outer size of a rectangular nozzle along the path. From 0.1 to 1000 mm.
            Default: 10.0.
        tolerance: How far the path and the clearance may stray. From 0.001 to 10 mm. Default:
            0.1.
        lift: Whether each place is lifted by what it needs, or all by one amount. Default:
            "local". One of "local", "uniform".
        seam: Where a closed curve starts and changes layer, as a share of its length. From 0 to
            1. Default: 0.0.
        ramp: Length before the seam over which the nozzle climbs to the next layer; 0 goes
            straight up. From 0 to 100000 mm. Default: 0.0.
        travel_speed: Speed with the flow off. From 0.01 to 5000 mm/s. Default: 200.0.
        travel_height: How far travel stays above the highest printing move or the surface. From
            0.1 to 5000 mm. Default: 50.0.
        max_slope: Steepest surface that the material stays on; an error above it. From 0 to 90
            °. Default: 30.0.
        min_radius_flat: Least turning radius on the flat; a warning below it. From 0 to 100000
            mm. Default: 100.0.
        min_radius_inclined: Least turning radius on an incline; a warning below it. From 0 to
            100000 mm. Default: 150.0.
        flat_slope: Slope up to which a surface or a path counts as flat. From 0 to 90 °.
            Default: 5.0.
        density: Density of the mix. From 1 to 30000 kg/m³. Default: 2300.0.
        max_shear_stress: Shear stress that the wet mix bears; a warning above it. From 0 to
            1000000000 Pa. Default: 413.0.
        min_bead_gap: Least gap between the nozzle and a bead already laid; negative lets it
            plough that deep. From -10000 to 1000 mm. Default: 0.0.
        spare_crossings: Stop the flow over an earlier bead of the same layer, so that crossings
            do not heap up. Default: False.
        nozzle_axis: Which way the nozzle points. With normal, the stand-off and the layers are
            along the normal too. Default: "toolpath". One of "toolpath", "upright", "normal".
        tight_turns: What is done where the path must turn tighter than the least radius.
            Default: "auto". One of "auto", "ease", "cast", "keep".
        narrowest_bead: The narrowest that the bead is made, in turns and where a fill is
            crowded. From 10 to 100 %. Default: 50.0.
        widest_bead: The widest that the bead is made, to close the gaps of a fill. From 100 to
            300 %. Default: 150.0.
        max_overhang: How far from the upright the wet side of a shell's panel may lean, so that
            its joints keep their gap. From 0 to 80 °. Default: 40.0.
    """
    result: Toolpath = _call("mould_dry_run", mould, settings, context)[0]
    return result


def as_built_mould(built: AsBuilt) -> Mould:
    """The mould with the real surface in place of the design, for a path to follow."""
    result: Mould = _call("as_built_mould", built)[0]
    return result


def as_built_places(built: AsBuilt) -> list[Xyz]:
    """The points of the design, in the bed's frame, at which the deviation is known."""
    result: list[Xyz] = _call("as_built_places", built)[0]
    return result


def as_built_deviations(built: AsBuilt) -> list[float]:
    """How far the real surface is above the design at each place."""
    result: list[float] = _call("as_built_deviations", built)[0]
    return result


def as_built_pin_moves(built: AsBuilt) -> list[float]:
    """How far to raise each pin from its height in the design."""
    result: list[float] = _call("as_built_pin_moves", built)[0]
    return result


def as_built_deviation_map(built: AsBuilt) -> str:
    """The deviations and the pins' moves as SVG."""
    result: str = _call("as_built_deviation_map", built)[0]
    return result


def as_built_report(built: AsBuilt) -> Report:
    """The mould's report, with the deviation's figures and findings."""
    result: Report = _call("as_built_report", built)[0]
    return result


def scan_alignment_new(
    design: Mesh,
    scan: Numbers,
    alignment: Alignment,
    *,
    context: Context | None = None,
) -> ScanAlignment:
    """Aligns a point cloud to a design. The two need overlap only in part."""
    result: ScanAlignment = _call("scan_alignment_new", design, scan, alignment, context)[0]
    return result


def scan_alignment_pose(alignment: ScanAlignment) -> tuple[tuple[float, ...], ...]:
    """What carries the scan's frame into the design's."""
    result: tuple[tuple[float, ...], ...] = _call("scan_alignment_pose", alignment)[0]
    return result


def scan_alignment_deviations(alignment: ScanAlignment) -> ScanDeviations:
    """The scan's points that are over the design, and their distances from it."""
    result = ScanDeviations(*_call("scan_alignment_deviations", alignment))
    return result


def scan_alignment_report(alignment: ScanAlignment) -> Report:
    """The overlap, the scatter, and how certain the alignment is."""
    result: Report = _call("scan_alignment_report", alignment)[0]
    return result


def registration_new(reference: Numbers, touched: Numbers, tolerance: float) -> Registration:
    """Finds the shift, and the turn about Z, that carry reference points closest to where they were
    touched. A residual over `tolerance` mm is an error in the report.
    """
    result: Registration = _call("registration_new", reference, touched, tolerance)[0]
    return result


def registration_placement(registration: Registration) -> Xyz:
    """Where the bed's origin is, in the machine's frame."""
    result: Xyz = _call("registration_placement", registration)[0]
    return result


def registration_turn(registration: Registration) -> float:
    """By how many degrees the bed is turned about Z, anticlockwise."""
    result: float = _call("registration_turn", registration)[0]
    return result


def registration_residuals(registration: Registration) -> list[Xyz]:
    """For each touched point, the way to it from where the fit puts its reference point."""
    result: list[Xyz] = _call("registration_residuals", registration)[0]
    return result


def registration_move_toolpath(registration: Registration, toolpath: Toolpath) -> Toolpath:
    """A toolpath of the bed's frame in the machine's."""
    result: Toolpath = _call("registration_move_toolpath", registration, toolpath)[0]
    return result


def registration_report(registration: Registration) -> Report:
    """The shift, the turn and the residuals."""
    result: Report = _call("registration_report", registration)[0]
    return result


def import_settings_init() -> ImportSettings:
    """Every setting of ImportSettings with its default."""
    defaults: ImportSettings = _signatures.IMPORT_SETTINGS.defaults()
    return defaults


def travel_settings_init() -> TravelSettings:
    """Every setting of TravelSettings with its default."""
    defaults: TravelSettings = _signatures.TRAVEL_SETTINGS.defaults()
    return defaults


def curve_settings_init() -> CurveSettings:
    """Every setting of CurveSettings with its default."""
    defaults: CurveSettings = _signatures.CURVE_SETTINGS.defaults()
    return defaults


def geodesic_settings_init() -> GeodesicSettings:
    """Every setting of GeodesicSettings with its default."""
    defaults: GeodesicSettings = _signatures.GEODESIC_SETTINGS.defaults()
    return defaults


def fit_settings_init() -> FitSettings:
    """Every setting of FitSettings with its default."""
    defaults: FitSettings = _signatures.FIT_SETTINGS.defaults()
    return defaults


def part_settings_init() -> PartSettings:
    """Every setting of PartSettings with its default."""
    defaults: PartSettings = _signatures.PART_SETTINGS.defaults()
    return defaults


def cell_settings_init() -> CellSettings:
    """Every setting of CellSettings with its default."""
    defaults: CellSettings = _signatures.CELL_SETTINGS.defaults()
    return defaults


def density_settings_init() -> DensitySettings:
    """Every setting of DensitySettings with its default."""
    defaults: DensitySettings = _signatures.DENSITY_SETTINGS.defaults()
    return defaults


def extruder_settings_init() -> ExtruderSettings:
    """Every setting of ExtruderSettings with its default."""
    defaults: ExtruderSettings = _signatures.EXTRUDER_SETTINGS.defaults()
    return defaults


def strut_settings_init() -> StrutSettings:
    """Every setting of StrutSettings with its default."""
    defaults: StrutSettings = _signatures.STRUT_SETTINGS.defaults()
    return defaults


def bead_quality_settings_init() -> BeadQualitySettings:
    """Every setting of BeadQualitySettings with its default."""
    defaults: BeadQualitySettings = _signatures.BEAD_QUALITY_SETTINGS.defaults()
    return defaults


def body_settings_init() -> BodySettings:
    """Every setting of BodySettings with its default."""
    defaults: BodySettings = _signatures.BODY_SETTINGS.defaults()
    return defaults


def ink_settings_init() -> InkSettings:
    """Every setting of InkSettings with its default."""
    defaults: InkSettings = _signatures.INK_SETTINGS.defaults()
    return defaults


def reach_settings_init() -> ReachSettings:
    """Every setting of ReachSettings with its default."""
    defaults: ReachSettings = _signatures.REACH_SETTINGS.defaults()
    return defaults


def scan_settings_init() -> ScanSettings:
    """Every setting of ScanSettings with its default."""
    defaults: ScanSettings = _signatures.SCAN_SETTINGS.defaults()
    return defaults


def noise_settings_init() -> NoiseSettings:
    """Every setting of NoiseSettings with its default."""
    defaults: NoiseSettings = _signatures.NOISE_SETTINGS.defaults()
    return defaults


def sensor_settings_init() -> SensorSettings:
    """Every setting of SensorSettings with its default."""
    defaults: SensorSettings = _signatures.SENSOR_SETTINGS.defaults()
    return defaults


def sheet_settings_init() -> SheetSettings:
    """Every setting of SheetSettings with its default."""
    defaults: SheetSettings = _signatures.SHEET_SETTINGS.defaults()
    return defaults


def cast_settings_init() -> CastSettings:
    """Every setting of CastSettings with its default."""
    defaults: CastSettings = _signatures.CAST_SETTINGS.defaults()
    return defaults


def bed_settings_init() -> BedSettings:
    """Every setting of BedSettings with its default."""
    defaults: BedSettings = _signatures.BED_SETTINGS.defaults()
    return defaults


def growth_settings_init() -> GrowthSettings:
    """Every setting of GrowthSettings with its default."""
    defaults: GrowthSettings = _signatures.GROWTH_SETTINGS.defaults()
    return defaults


def pattern_settings_init() -> PatternSettings:
    """Every setting of PatternSettings with its default."""
    defaults: PatternSettings = _signatures.PATTERN_SETTINGS.defaults()
    return defaults


def stress_settings_init() -> StressSettings:
    """Every setting of StressSettings with its default."""
    defaults: StressSettings = _signatures.STRESS_SETTINGS.defaults()
    return defaults


def tiling_settings_init() -> TilingSettings:
    """Every setting of TilingSettings with its default."""
    defaults: TilingSettings = _signatures.TILING_SETTINGS.defaults()
    return defaults


def program_settings_init() -> ProgramSettings:
    """Every setting of ProgramSettings with its default."""
    defaults: ProgramSettings = _signatures.PROGRAM_SETTINGS.defaults()
    return defaults


def check_settings_init() -> CheckSettings:
    """Every setting of CheckSettings with its default."""
    defaults: CheckSettings = _signatures.CHECK_SETTINGS.defaults()
    return defaults


def division_settings_init() -> DivisionSettings:
    """Every setting of DivisionSettings with its default."""
    defaults: DivisionSettings = _signatures.DIVISION_SETTINGS.defaults()
    return defaults


def standing_settings_init() -> StandingSettings:
    """Every setting of StandingSettings with its default."""
    defaults: StandingSettings = _signatures.STANDING_SETTINGS.defaults()
    return defaults


def bore_settings_init() -> BoreSettings:
    """Every setting of BoreSettings with its default."""
    defaults: BoreSettings = _signatures.BORE_SETTINGS.defaults()
    return defaults


def duct_settings_init() -> DuctSettings:
    """Every setting of DuctSettings with its default."""
    defaults: DuctSettings = _signatures.DUCT_SETTINGS.defaults()
    return defaults


def relief_settings_init() -> ReliefSettings:
    """Every setting of ReliefSettings with its default."""
    defaults: ReliefSettings = _signatures.RELIEF_SETTINGS.defaults()
    return defaults


def sleeve_settings_init() -> SleeveSettings:
    """Every setting of SleeveSettings with its default."""
    defaults: SleeveSettings = _signatures.SLEEVE_SETTINGS.defaults()
    return defaults


def wall_settings_init() -> WallSettings:
    """Every setting of WallSettings with its default."""
    defaults: WallSettings = _signatures.WALL_SETTINGS.defaults()
    return defaults


def hang_settings_init() -> HangSettings:
    """Every setting of HangSettings with its default."""
    defaults: HangSettings = _signatures.HANG_SETTINGS.defaults()
    return defaults


def path_settings_init() -> PathSettings:
    """Every setting of PathSettings with its default."""
    defaults: PathSettings = _signatures.PATH_SETTINGS.defaults()
    return defaults


def process_init() -> Process:
    """Every setting of Process with its default."""
    defaults: Process = _signatures.PROCESS.defaults()
    return defaults


def unwrap_settings_init() -> UnwrapSettings:
    """Every setting of UnwrapSettings with its default."""
    defaults: UnwrapSettings = _signatures.UNWRAP_SETTINGS.defaults()
    return defaults


def curves_free(handle: Curves | None) -> None:
    """Frees it now, as `Curves.free` does. None is allowed."""
    if handle is not None:
        Curves._checked(handle).free()


def model_free(handle: Model | None) -> None:
    """Frees it now, as `Model.free` does. None is allowed."""
    if handle is not None:
        Model._checked(handle).free()


def outcome_free(handle: Outcome | None) -> None:
    """Frees it now, as `Outcome.free` does. None is allowed."""
    if handle is not None:
        Outcome._checked(handle).free()


def volume_free(handle: Volume | None) -> None:
    """Frees it now, as `Volume.free` does. None is allowed."""
    if handle is not None:
        Volume._checked(handle).free()


def cells_free(handle: Cells | None) -> None:
    """Frees it now, as `Cells.free` does. None is allowed."""
    if handle is not None:
        Cells._checked(handle).free()


def lattice_free(handle: Lattice | None) -> None:
    """Frees it now, as `Lattice.free` does. None is allowed."""
    if handle is not None:
        Lattice._checked(handle).free()


def machine_free(handle: Machine | None) -> None:
    """Frees it now, as `Machine.free` does. None is allowed."""
    if handle is not None:
        Machine._checked(handle).free()


def mandrel_free(handle: Mandrel | None) -> None:
    """Frees it now, as `Mandrel.free` does. None is allowed."""
    if handle is not None:
        Mandrel._checked(handle).free()


def wrap_free(handle: Wrap | None) -> None:
    """Frees it now, as `Wrap.free` does. None is allowed."""
    if handle is not None:
        Wrap._checked(handle).free()


def bead_quality_free(handle: BeadQuality | None) -> None:
    """Frees it now, as `BeadQuality.free` does. None is allowed."""
    if handle is not None:
        BeadQuality._checked(handle).free()


def mesh_free(handle: Mesh | None) -> None:
    """Frees it now, as `Mesh.free` does. None is allowed."""
    if handle is not None:
        Mesh._checked(handle).free()


def mould_free(handle: Mould | None) -> None:
    """Frees it now, as `Mould.free` does. None is allowed."""
    if handle is not None:
        Mould._checked(handle).free()


def program_free(handle: Program | None) -> None:
    """Frees it now, as `Program.free` does. None is allowed."""
    if handle is not None:
        Program._checked(handle).free()


def report_free(handle: Report | None) -> None:
    """Frees it now, as `Report.free` does. None is allowed."""
    if handle is not None:
        Report._checked(handle).free()


def hung_shell_free(handle: HungShell | None) -> None:
    """Frees it now, as `HungShell.free` does. None is allowed."""
    if handle is not None:
        HungShell._checked(handle).free()


def shell_analysis_free(handle: ShellAnalysis | None) -> None:
    """Frees it now, as `ShellAnalysis.free` does. None is allowed."""
    if handle is not None:
        ShellAnalysis._checked(handle).free()


def panel_set_free(handle: PanelSet | None) -> None:
    """Frees it now, as `PanelSet.free` does. None is allowed."""
    if handle is not None:
        PanelSet._checked(handle).free()


def sleeve_free(handle: Sleeve | None) -> None:
    """Frees it now, as `Sleeve.free` does. None is allowed."""
    if handle is not None:
        Sleeve._checked(handle).free()


def relief_free(handle: Relief | None) -> None:
    """Frees it now, as `Relief.free` does. None is allowed."""
    if handle is not None:
        Relief._checked(handle).free()


def standing_free(handle: Standing | None) -> None:
    """Frees it now, as `Standing.free` does. None is allowed."""
    if handle is not None:
        Standing._checked(handle).free()


def surface_free(handle: Surface | None) -> None:
    """Frees it now, as `Surface.free` does. None is allowed."""
    if handle is not None:
        Surface._checked(handle).free()


def toolpath_free(handle: Toolpath | None) -> None:
    """Frees it now, as `Toolpath.free` does. None is allowed."""
    if handle is not None:
        Toolpath._checked(handle).free()


def unwrapped_free(handle: Unwrapped | None) -> None:
    """Frees it now, as `Unwrapped.free` does. None is allowed."""
    if handle is not None:
        Unwrapped._checked(handle).free()


def as_built_free(handle: AsBuilt | None) -> None:
    """Frees it now, as `AsBuilt.free` does. None is allowed."""
    if handle is not None:
        AsBuilt._checked(handle).free()


def scan_alignment_free(handle: ScanAlignment | None) -> None:
    """Frees it now, as `ScanAlignment.free` does. None is allowed."""
    if handle is not None:
        ScanAlignment._checked(handle).free()


def registration_free(handle: Registration | None) -> None:
    """Frees it now, as `Registration.free` does. None is allowed."""
    if handle is not None:
        Registration._checked(handle).free()


class Curves(Handle):
    """Any number of polylines, in order."""

    create = staticmethod(curves_new)
    count = curves_count
    points = curves_points
    label = curves_label
    labels = curves_labels
    with_labels = curves_with_labels
    with_label = curves_with_label
    print_curves = print_curves
    lattice_from_curves = lattice_from_curves
    join = curves_join
    hung_shell_new = hung_shell_new
    relief_from_curves = relief_from_curves
    unwrap_helix = unwrap_helix
    through = staticmethod(curves_through)
    polylines = curves_polylines


class Model(Handle):
    """What a geometry file holds, in millimetres with Z up."""

    read = staticmethod(model_read)
    parse = staticmethod(model_parse)
    parse_beside = model_parse_beside
    parse_selected_beside = model_parse_selected_beside
    names = model_names
    is_exact = model_is_exact
    surface = model_surface
    kind = model_kind
    mesh = model_mesh
    curves = model_curves
    points = model_points
    grid_size = model_grid_size
    bounds = model_bounds
    report = model_report


class Outcome(Handle):
    """What a job made: its report and the files of its output folder."""

    run_job = staticmethod(run_job)
    run_job_file = staticmethod(run_job_file)
    report = outcome_report
    file_names = outcome_file_names
    file = outcome_file
    save = outcome_save
    save_with_report = outcome_save_with_report


class Volume(Handle):
    """A solid as a signed distance, positive inside."""

    from_mesh = staticmethod(volume_from_mesh)
    from_samples = staticmethod(volume_from_samples)
    sphere = staticmethod(volume_sphere)
    cuboid = staticmethod(volume_cuboid)
    cylinder = staticmethod(volume_cylinder)
    torus = staticmethod(volume_torus)
    gyroid = volume_gyroid
    union = volume_union
    intersection = volume_intersection
    difference = volume_difference
    offset = volume_offset
    bounds = volume_bounds
    skin = volume_skin
    report = volume_report
    distances = volume_distances
    distances_on_grid = volume_distances_on_grid
    inside_on_grid = volume_inside_on_grid
    divide = volume_divide
    from_function = staticmethod(volume_from_function)


class Cells(Handle):
    """A volume in cells, each with its density, stood on Z = 0."""

    grade = cells_grade
    list = cells_list
    mesh = cells_mesh
    size = cells_size
    solid_density = cells_solid_density
    bed = cells_bed
    report = cells_report
    trace = cells_trace


class Lattice(Handle):
    """The middle of a lattice's strand, in the order in which it is laid."""

    from_curves = staticmethod(lattice_from_curves)
    points = lattice_points
    strokes = lattice_strokes
    report = lattice_report
    extrude = lattice_extrude


class Machine(Handle):
    """A checked machine profile: a controller, its axes and its flow signals."""

    names = staticmethod(machine_names)
    named = staticmethod(machine_named)
    from_json = staticmethod(machine_from_json)
    parse = staticmethod(machine_parse)
    to_json = machine_to_json
    name = machine_name
    description = machine_description
    dialect = machine_dialect
    kinematics = machine_kinematics
    axis_names = machine_axis_names


class Mandrel(Handle):
    """A body that surrounds the Y axis."""

    plan_scan = staticmethod(mandrel_plan_scan)
    virtual_scan = mandrel_virtual_scan
    from_scan = staticmethod(mandrel_from_scan)
    from_mesh = staticmethod(mandrel_from_mesh)
    from_points = staticmethod(mandrel_from_points)
    mesh = mandrel_mesh
    pose = mandrel_pose
    report = mandrel_report
    wrap_pattern = mandrel_wrap_pattern
    wrap_curves = mandrel_wrap_curves


class Wrap(Handle):
    """Strokes on a mandrel, in the order of printing."""

    strokes = wrap_strokes
    frames = wrap_frames
    report = wrap_report
    print = wrap_print


class BeadQuality(Handle):
    """The sizes of the beads in some profilometer traces, and their statistics."""

    from_traces = staticmethod(bead_quality_from_traces)
    from_table = staticmethod(bead_quality_from_table)
    sizes = bead_quality_sizes
    report = bead_quality_report


class Mesh(Handle):
    """A mesh of triangles. Its spatial index is built on first use and kept."""

    repair = mesh_repair
    to_stl = mesh_to_stl
    volume_from_mesh = volume_from_mesh
    mandrel_from_mesh = mandrel_from_mesh
    create = staticmethod(mesh_new)
    vertices = mesh_vertices
    triangles = mesh_triangles
    triangle_count = mesh_triangle_count
    area = mesh_area
    volume = mesh_volume
    is_closed = mesh_is_closed
    bounds = mesh_bounds
    shell_analysis_new = shell_analysis_new
    sleeve_from_solid = sleeve_from_solid
    surface_from_mesh = surface_from_mesh
    scan_alignment_new = scan_alignment_new


class Mould(Handle):
    """A surface in the place where it is printed on, with the pins that carry it."""

    in_place = staticmethod(mould_in_place)
    mesh = mould_mesh
    pose = mould_pose
    pins = mould_pins
    pin_table = mould_pin_table
    report = mould_report
    carry = mould_carry
    draw = mould_draw
    correct_path = correct_path
    rest_nozzle = mould_rest_nozzle
    grow = mould_grow
    ribs = mould_ribs
    cast_fill = mould_cast_fill
    predict_sheet = mould_predict_sheet
    compare_scan = mould_compare_scan
    solid = mould_solid
    reference_points = mould_reference_points
    dry_run = mould_dry_run


class Program(Handle):
    """A machine's program, what its check found, and its motion as it was read back."""

    check = staticmethod(program_check)
    check_file = staticmethod(program_check_file)
    report = program_report
    file_names = program_file_names
    file = program_file
    save = program_save
    save_with_report = program_save_with_report
    motion_count = program_motion_count
    motions = program_motions
    readings = program_readings
    pose_at = program_pose_at


class Report(Handle):
    """What Dauber found and measured on the way to a result."""

    is_refused = report_is_refused
    finding_count = report_finding_count
    finding = report_finding
    figure_count = report_figure_count
    figure = report_figure
    value = report_value
    to_json = report_to_json
    findings = report_findings
    figures = report_figures


class HungShell(Handle):
    """A shell that stands in the form in which it would hang."""

    create = staticmethod(hung_shell_new)
    mesh = hung_shell_mesh
    supports = hung_shell_supports
    report = hung_shell_report


class ShellAnalysis(Handle):
    """How a shell moves and what it bears."""

    create = staticmethod(shell_analysis_new)
    displacements = shell_analysis_displacements
    stresses = shell_analysis_stresses
    report = shell_analysis_report


class PanelSet(Handle):
    """A shell and its panels."""

    create = staticmethod(panel_set_new)
    joints = panel_set_joints
    count = panel_set_count
    panel = panel_set_panel
    assembly_drawing = panel_set_assembly_drawing
    report = panel_set_report
    schedule = staticmethod(panel_set_schedule)
    standing_new = standing_new


class Sleeve(Handle):
    """A part in cylindrical layers round the Y axis."""

    from_sizes = staticmethod(sleeve_from_sizes)
    from_solid = staticmethod(sleeve_from_solid)
    toolpath = sleeve_toolpath
    substrate = sleeve_substrate
    pose = sleeve_pose
    report = sleeve_report


class Relief(Handle):
    """A printing form for the outside of a sleeve. Its X runs round the sleeve from 0°, and its Y
    along it.
    """

    from_png = staticmethod(relief_from_png)
    from_levels = staticmethod(relief_from_levels)
    from_curves = staticmethod(relief_from_curves)
    sleeve_from_sizes = sleeve_from_sizes


class Standing(Handle):
    """A shell as it is erected."""

    create = staticmethod(standing_new)
    stands = standing_stands
    feet = standing_feet
    step = standing_step
    assembly_table = standing_assembly_table
    assembly_drawing = standing_assembly_drawing
    report = standing_report


class Surface(Handle):
    """A sheet in space, smooth or of triangles."""

    geodesics = surface_geodesics
    orient_on_pin_bed = orient_on_pin_bed
    flattest_direction = flattest_direction
    mould_in_place = mould_in_place
    panel_set_new = panel_set_new
    from_points = staticmethod(surface_from_points)
    from_grid = staticmethod(surface_from_grid)
    from_mesh = staticmethod(surface_from_mesh)
    from_nurbs = staticmethod(surface_from_nurbs)
    trimmed = surface_trimmed
    is_mesh = surface_is_mesh
    report = surface_report
    domain = surface_domain
    tessellate = surface_tessellate
    at = surface_at
    closest = surface_closest
    project = surface_project


class Toolpath(Handle):
    """Where the nozzle goes, how fast, and what it lays. It knows no machine."""

    join = staticmethod(toolpath_join)
    transform = toolpath_transform
    place = toolpath_place
    check_part = toolpath_check_part
    flaws = toolpath_flaws
    emit_code = emit_code
    planes = toolpath_planes
    create = staticmethod(toolpath_new)
    with_events = toolpath_with_events
    with_channel = toolpath_with_channel
    with_normals = toolpath_with_normals
    row_count = toolpath_row_count
    rows = toolpath_rows
    events = toolpath_events
    channel = toolpath_channel
    normals = toolpath_normals
    sweep = toolpath_sweep
    setting = toolpath_setting
    printed_length = toolpath_printed_length
    volume = toolpath_volume
    duration = toolpath_duration
    printed_curves = toolpath_printed_curves
    travel_curves = toolpath_travel_curves
    beads = toolpath_beads
    report = toolpath_report
    to_bytes = toolpath_to_bytes
    from_bytes = staticmethod(toolpath_from_bytes)


class Unwrapped(Handle):
    """Curves in coordinates round their axis."""

    places = unwrapped_places
    stage = unwrapped_stage
    pose = unwrapped_pose
    toolpath = unwrapped_toolpath
    report = unwrapped_report


class AsBuilt(Handle):
    """A mould's real surface, predicted or scanned, and how it differs from the design."""

    mould = as_built_mould
    places = as_built_places
    deviations = as_built_deviations
    pin_moves = as_built_pin_moves
    deviation_map = as_built_deviation_map
    report = as_built_report


class ScanAlignment(Handle):
    """A scan brought to a design."""

    create = staticmethod(scan_alignment_new)
    pose = scan_alignment_pose
    deviations = scan_alignment_deviations
    report = scan_alignment_report


class Registration(Handle):
    """Where a mould stands under the printer."""

    create = staticmethod(registration_new)
    placement = registration_placement
    turn = registration_turn
    residuals = registration_residuals
    move_toolpath = registration_move_toolpath
    report = registration_report
