# Written by tools/generate from the Rust source. Do not edit.
"""The C functions, as `_call` needs to know them."""

from __future__ import annotations

import ctypes
from typing import TYPE_CHECKING

from . import _shapes as shapes

if TYPE_CHECKING:
    from . import Status

VERSION = "0.1.0"
ABI_VERSION = 1

STATUSES: dict[int, Status] = {
    1: "null",
    2: "setting",
    3: "not-finite",
    4: "index",
    5: "geometry",
    6: "too-large",
    7: "cancelled",
    8: "refused",
    9: "file",
    10: "format",
    11: "unsupported",
    12: "internal",
    13: "panic",
    14: "handle",
}

LEVEL = shapes.Choice("note", "warning", "error")
EVENT_KIND = shapes.Choice("stop", "wait", "wait-ready", "suck-back", "pre-flow", "cooling")
UNITS = shapes.Choice("auto", "mm", "cm", "m", "in", "ft")
UP = shapes.Choice("z", "y")
CURVE_LEVEL = shapes.Choice("underside", "middle", "tip")
CURVE_ORDER = shapes.Choice("given", "rising")
CELL_KIND = shapes.Choice("void", "support", "filled")
DIALECT = shapes.Choice("marlin", "reprapfirmware", "klipper", "grbl", "linuxcnc", "sinumerik", "rapid", "krl", "urscript")
KINEMATICS = shapes.Choice("gantry", "rotary", "arm")
BODY_AXIS = shapes.Choice("auto", "x", "y", "z")
SCAN_STRATEGY = shapes.Choice("rings", "lines")
SENSOR_SIGNAL = shapes.Choice("ma", "counts")
ALIGNMENT = shapes.Choice("search", "refine", "none")
ORIENT = shapes.Choice("height", "slope", "none")
PIN_HEIGHTS = shapes.Choice("best", "touching")
TIGHT_TURNS = shapes.Choice("auto", "ease", "cast", "keep")
PATTERN = shapes.Choice("perimeter", "spiral", "raster", "growth", "stress")
TILING = shapes.Choice("helix", "rings", "grid", "diamond", "honeycomb", "re-entrant", "chiral", "tile")
HAND = shapes.Choice("right", "left")
NOZZLE_TURN = shapes.Choice("auto", "follow", "free")
BORE_AXIS = shapes.Choice("auto", "x", "y", "z")
INLET = shapes.Choice("end", "bore")
SUPPORTS = shapes.Choice("auto", "corners", "edge", "lowest", "given")
NOZZLE = shapes.Choice("round", "rectangle")
NOZZLE_AXIS = shapes.Choice("toolpath", "upright", "normal")
LIFT = shapes.Choice("local", "uniform")
FLAW_KIND = shapes.Choice("missing", "thin", "thick", "unsupported")
ROLE = shapes.Choice("travel", "print", "perimeter", "infill", "skin", "link", "support", "strut", "node")
CHANNEL = shapes.Choice("heading", "clearance", "slope", "gap")
SWEEP = shapes.Choice("straight", "around-y")
UNWRAP_STAGE = shapes.Choice("polar", "equal-area", "rectified")

IMPORT_SETTINGS = shapes.Struct(
    units=(UNITS, "auto"),
    up=(UP, "z"),
    fit=(shapes.Number(auto=True), None),
    select=(shapes.Text(), ""),
)
TRAVEL_SETTINGS = shapes.Struct(
    travel_speed=(shapes.Number(auto=True), None),
    travel_height=(shapes.Number(auto=True), None),
    nozzle_diameter=(shapes.Number(auto=True), None),
)
CURVE_SETTINGS = shapes.Struct(
    bead_width=(shapes.Number(), 50.0),
    layer_height=(shapes.Number(), 10.0),
    speed=(shapes.Number(), 100.0),
    standoff=(shapes.Number(auto=True), None),
    curve_level=(CURVE_LEVEL, "underside"),
    curve_order=(CURVE_ORDER, "given"),
    tolerance=(shapes.Number(), 0.1),
    density=(shapes.Number(), 2300.0),
    filament_diameter=(shapes.Number(auto=True), None),
)
GEODESIC_SETTINGS = shapes.Struct(
    tolerance=(shapes.Number(), 0.01),
    turns=(shapes.Number(auto=True), None),
)
FIT_SETTINGS = shapes.Struct(
    smoothing=(shapes.Number(auto=True), None),
    knot_spacing=(shapes.Number(auto=True), None),
    widest_gap=(shapes.Number(auto=True), None),
    height_axis=(shapes.Fixed(3, auto=True), None),
    keep_outliers=(shapes.Switch(), False),
)
PART_SETTINGS = shapes.Struct(
    min_cover=(shapes.Number(), 95.0),
    max_void=(shapes.Number(auto=True), None),
    max_heap=(shapes.Number(auto=True), None),
    max_span=(shapes.Number(auto=True), None),
    check_places=(shapes.Whole(ctypes.c_int64), 20000),
)
CELL_SETTINGS = shapes.Struct(
    cell_size=(shapes.Number(auto=True), None),
    cell_height=(shapes.Number(auto=True), None),
    overhang=(shapes.Number(), 0.0),
)
DENSITY_SETTINGS = shapes.Struct(
    min_density=(shapes.Whole(ctypes.c_int64), 1),
    max_density=(shapes.Whole(ctypes.c_int64, auto=True), None),
    boundary_density=(shapes.Whole(ctypes.c_int64), 1),
    boundary_depth=(shapes.Number(auto=True), None),
    loads=(shapes.Rows("d", 1), ()),
    supports=(shapes.Rows("d", 1), ()),
    mean_density=(shapes.Number(auto=True), None),
    iterations=(shapes.Whole(ctypes.c_int64), 4),
    modulus=(shapes.Number(), 3500.0),
)
EXTRUDER_SETTINGS = shapes.Struct(
    strand_diameter=(shapes.Number(), 3.0),
    overlap=(shapes.Number(auto=True), None),
    node_diameter=(shapes.Number(), 0.0),
    plunge_depth=(shapes.Number(), 30.0),
    taper=(shapes.Number(), 15.0),
    tip_diameter=(shapes.Number(auto=True), None),
    body_diameter=(shapes.Number(), 100.0),
    weld_depth=(shapes.Number(auto=True), None),
)
STRUT_SETTINGS = shapes.Struct(
    rising_speed=(shapes.Number(), 12.0),
    falling_speed=(shapes.Number(), 10.0),
    flat_speed=(shapes.Number(), 15.0),
    supported_speed=(shapes.Number(), 40.0),
    travel_speed=(shapes.Number(), 50.0),
    rising_wait=(shapes.Number(), 1.5),
    falling_wait=(shapes.Number(), 0.5),
    flat_wait=(shapes.Number(), 1.0),
    free_wait=(shapes.Number(), 3.0),
    stretch=(shapes.Number(), 5.0),
    sag_angle=(shapes.Number(), 1.0),
    suck_back=(shapes.Number(), 5.0),
    pre_flow=(shapes.Number(), 0.1),
    falling_pre_flow=(shapes.Number(), 0.3),
    cooling=(shapes.Switch(), True),
    ready_signal=(shapes.Switch(), False),
    approach=(shapes.Number(), 30.0),
    longest_span=(shapes.Number(auto=True), None),
    material_density=(shapes.Number(), 1240.0),
)
BEAD_QUALITY_SETTINGS = shapes.Struct(
    bare_ends=(shapes.Number(), 20.0),
    curved_substrate=(shapes.Switch(), True),
    significance=(shapes.Number(), 0.05),
)
BODY_SETTINGS = shapes.Struct(
    axis=(BODY_AXIS, "auto"),
    axis_point=(shapes.Fixed(3, auto=True), None),
    axis_direction=(shapes.Fixed(3, auto=True), None),
)
INK_SETTINGS = shapes.Struct(
    layers=(shapes.Whole(ctypes.c_int64), 6),
    layer_height=(shapes.Number(), 0.25),
    bead_width=(shapes.Number(), 0.8),
    speed=(shapes.Number(), 13.333333333333334),
    nozzle_bore=(shapes.Number(), 0.51),
    segment_length=(shapes.Number(auto=True), None),
    tolerance=(shapes.Number(), 0.02),
    travel_speed=(shapes.Number(), 20.0),
    travel_lift=(shapes.Number(), 1.0),
    pot_life=(shapes.Number(), 5400.0),
    density=(shapes.Number(), 1200.0),
)
REACH_SETTINGS = shapes.Struct(
    standoff=(shapes.Number(), 0.2),
    nozzle_diameter=(shapes.Number(), 0.82),
    nozzle_angle=(shapes.Number(), 15.0),
    max_slope=(shapes.Number(), 45.0),
    max_gap=(shapes.Number(), 0.25),
    trim=(shapes.Switch(), True),
    print_from=(shapes.Number(auto=True), None),
    print_to=(shapes.Number(auto=True), None),
)
SCAN_SETTINGS = shapes.Struct(
    strategy=(SCAN_STRATEGY, "rings"),
    scan_start=(shapes.Number(auto=True), None),
    scan_length=(shapes.Number(auto=True), None),
    scan_spacing=(shapes.Number(auto=True), None),
    scan_angles=(shapes.Whole(ctypes.c_int64), 8),
    samples=(shapes.Whole(ctypes.c_int64), 10),
    sample_time=(shapes.Number(), 0.1),
    dwell=(shapes.Number(), 0.3),
    laser_offset=(shapes.Number(), 60.0),
    scan_height=(shapes.Number(auto=True), None),
    scan_speed=(shapes.Number(), 50.0),
)
NOISE_SETTINGS = shapes.Struct(
    noise=(shapes.Number(), 0.05),
    drop_outs=(shapes.Number(), 0.0),
    spikes=(shapes.Number(), 0.0),
    seed=(shapes.Whole(ctypes.c_int64), 1),
)
SENSOR_SETTINGS = shapes.Struct(
    signal=(SENSOR_SIGNAL, "ma"),
    adc_bits=(shapes.Whole(ctypes.c_int64), 16),
    low_reading=(shapes.Number(auto=True), None),
    low_radius=(shapes.Number(), 0.0),
    high_reading=(shapes.Number(auto=True), None),
    high_radius=(shapes.Number(), 50.0),
    drop_out=(shapes.Number(), 0.0),
)
SHEET_SETTINGS = shapes.Struct(
    optimise_pins=(shapes.Switch(), False),
    sheet_load=(shapes.Number(), 0.0),
    sheet_rigidity=(shapes.Number(), 100000.0),
    max_deviation=(shapes.Number(), 2.0),
)
CAST_SETTINGS = shapes.Struct(
    cast_depth=(shapes.Number(auto=True), None),
    cast_yield_stress=(shapes.Number(), 200.0),
    max_slope=(shapes.Number(), 30.0),
)
BED_SETTINGS = shapes.Struct(
    orient=(ORIENT, "height"),
    flip=(shapes.Switch(), False),
    bed_length=(shapes.Number(), 1000.0),
    bed_width=(shapes.Number(), 1000.0),
    pin_pitch=(shapes.Number(), 220.0),
    pin_travel=(shapes.Number(), 400.0),
    pin_radius=(shapes.Number(), 0.0),
    sheet_thickness=(shapes.Number(), 0.0),
    tolerance=(shapes.Number(), 0.1),
    pin_heights=(PIN_HEIGHTS, "best"),
)
GROWTH_SETTINGS = shapes.Struct(
    seed=(shapes.Whole(ctypes.c_int64), 1),
)
PATTERN_SETTINGS = shapes.Struct(
    pattern=(PATTERN, "perimeter"),
    bead_width=(shapes.Number(), 50.0),
    fillet_radius=(shapes.Number(), 150.0),
    raster_angle=(shapes.Number(), 0.0),
    tolerance=(shapes.Number(), 0.1),
    tight_turns=(TIGHT_TURNS, "auto"),
    narrowest_bead=(shapes.Number(), 50.0),
    widest_bead=(shapes.Number(), 150.0),
)
STRESS_SETTINGS = shapes.Struct(
    rib_spacing=(shapes.Number(auto=True), None),
    supports=(SUPPORTS, "auto"),
    support_points=(shapes.Rows("d", 1), ()),
    loads=(shapes.Rows("d", 1), ()),
    gravity=(shapes.Fixed(3), (0.0, 0.0, -1.0)),
    shell_thickness=(shapes.Number(), 30.0),
    modulus=(shapes.Number(), 30000.0),
    poisson=(shapes.Number(), 0.2),
    density=(shapes.Number(), 2300.0),
)
TILING_SETTINGS = shapes.Struct(
    pattern=(TILING, "helix"),
    pitch=(shapes.Number(), 5.0),
    starts=(shapes.Whole(ctypes.c_int64), 1),
    hand=(HAND, "right"),
    cell_size=(shapes.Number(), 10.0),
    columns=(shapes.Whole(ctypes.c_int64, auto=True), None),
    rows=(shapes.Whole(ctypes.c_int64, auto=True), None),
    rib_angle=(shapes.Number(), 30.0),
    tile_width=(shapes.Number(auto=True), None),
    tile_length=(shapes.Number(auto=True), None),
)
PROGRAM_SETTINGS = shapes.Struct(
    name=(shapes.Text(), "job"),
    units_per_turn=(shapes.Text(), ""),
    header=(shapes.Text(), ""),
    footer=(shapes.Text(), ""),
    nozzle_axis=(NOZZLE_AXIS, "toolpath"),
    nozzle_turn=(NOZZLE_TURN, "auto"),
    placement=(shapes.Fixed(3, auto=True), None),
    placement_turn=(shapes.Number(), 0.0),
    blend=(shapes.Number(), 5.0),
    part_moves=(shapes.Whole(ctypes.c_int64, auto=True), None),
    check=(shapes.Switch(), True),
    lead_in=(shapes.Number(), 0.0),
    lead_in_start=(shapes.Fixed(3, auto=True), None),
    resume_layer=(shapes.Whole(ctypes.c_int64, auto=True), None),
    resume_line=(shapes.Whole(ctypes.c_int64, auto=True), None),
    resume_part=(shapes.Whole(ctypes.c_int64, auto=True), None),
)
CHECK_SETTINGS = shapes.Struct(
    density=(shapes.Number(auto=True), None),
    filament_diameter=(shapes.Number(auto=True), None),
    units_per_turn=(shapes.Number(auto=True), None),
)
DIVISION_SETTINGS = shapes.Struct(
    panels=(shapes.Whole(ctypes.c_int64, auto=True), None),
    max_panel=(shapes.Number(auto=True), None),
    gap=(shapes.Number(), 20.0),
    fillet_radius=(shapes.Number(), 150.0),
    bead_width=(shapes.Number(), 50.0),
    max_slope=(shapes.Number(), 30.0),
    foot_width=(shapes.Number(auto=True), None),
    supports=(SUPPORTS, "auto"),
    support_points=(shapes.Rows("d", 1), ()),
)
STANDING_SETTINGS = shapes.Struct(
    friction=(shapes.Number(), 0.6),
)
BORE_SETTINGS = shapes.Struct(
    axis=(BORE_AXIS, "auto"),
    centre=(shapes.Fixed(3, auto=True), None),
)
DUCT_SETTINGS = shapes.Struct(
    ducts=(shapes.Whole(ctypes.c_int64), 0),
    duct_width=(shapes.Number(), 4.0),
    duct_height=(shapes.Number(auto=True), None),
    inlet=(INLET, "end"),
    inlet_ring=(shapes.Number(auto=True), None),
    outlet_rings=(shapes.Rows("d", 1), ()),
    outlets=(shapes.Whole(ctypes.c_int64), 4),
    outlet_diameter=(shapes.Number(), 1.5),
)
RELIEF_SETTINGS = shapes.Struct(
    relief_height=(shapes.Number(), 0.8),
    relief_width=(shapes.Number(auto=True), None),
    relief_length=(shapes.Number(auto=True), None),
    relief_mirror=(shapes.Switch(), True),
    relief_invert=(shapes.Switch(), False),
)
SLEEVE_SETTINGS = shapes.Struct(
    diameter=(shapes.Number(), 79.0),
    layer_height=(shapes.Number(), 0.2),
    bead_width=(shapes.Number(), 0.4),
    overlap=(shapes.Number(auto=True), None),
    filament_diameter=(shapes.Number(), 1.75),
    speed=(shapes.Number(), 13.4),
    travel_speed=(shapes.Number(), 25.0),
    perimeters=(shapes.Whole(ctypes.c_int64), 2),
    bottom_thickness=(shapes.Number(auto=True), None),
    top_thickness=(shapes.Number(auto=True), None),
    skin_angles=(shapes.Rows("d", 1), (0.0, 45.0, 90.0, 135.0)),
    helix=(shapes.Switch(), False),
    infill=(shapes.Number(), 25.0),
    infill_width=(shapes.Number(auto=True), None),
    infill_spacing=(shapes.Number(auto=True), None),
    infill_angles=(shapes.Rows("d", 1), (45.0,)),
    max_bridge=(shapes.Number(), 10.0),
    tolerance=(shapes.Number(), 0.02),
    density=(shapes.Number(), 1240.0),
)
WALL_SETTINGS = shapes.Struct(
    length=(shapes.Number(), 100.0),
    thickness=(shapes.Number(), 4.0),
)
HANG_SETTINGS = shapes.Struct(
    shell_slope=(shapes.Number(), 30.0),
    rise=(shapes.Number(auto=True), None),
    supports=(SUPPORTS, "auto"),
    support_points=(shapes.Rows("d", 1), ()),
    mesh_size=(shapes.Number(auto=True), None),
)
PATH_SETTINGS = shapes.Struct(
    layers=(shapes.Whole(ctypes.c_int64), 3),
    layer_height=(shapes.Number(), 10.0),
    bead_width=(shapes.Number(), 50.0),
    standoff=(shapes.Number(), 20.0),
    speed=(shapes.Number(), 100.0),
    nozzle=(NOZZLE, "round"),
    nozzle_diameter=(shapes.Number(), 50.0),
    nozzle_width=(shapes.Number(), 50.0),
    nozzle_length=(shapes.Number(), 10.0),
    tolerance=(shapes.Number(), 0.1),
    lift=(LIFT, "local"),
    seam=(shapes.Number(), 0.0),
    ramp=(shapes.Number(), 0.0),
    travel_speed=(shapes.Number(), 200.0),
    travel_height=(shapes.Number(), 50.0),
    max_slope=(shapes.Number(), 30.0),
    min_radius_flat=(shapes.Number(), 100.0),
    min_radius_inclined=(shapes.Number(), 150.0),
    flat_slope=(shapes.Number(), 5.0),
    density=(shapes.Number(), 2300.0),
    max_shear_stress=(shapes.Number(), 413.0),
    min_bead_gap=(shapes.Number(), 0.0),
    spare_crossings=(shapes.Switch(), False),
    nozzle_axis=(NOZZLE_AXIS, "toolpath"),
    tight_turns=(TIGHT_TURNS, "auto"),
    narrowest_bead=(shapes.Number(), 50.0),
    widest_bead=(shapes.Number(), 150.0),
    max_overhang=(shapes.Number(), 40.0),
)
PROCESS = shapes.Struct(
    bead_width=(shapes.Number(), 50.0),
    bead_height=(shapes.Number(), 10.0),
    standoff=(shapes.Number(), 20.0),
    tolerance=(shapes.Number(), 0.1),
    density=(shapes.Number(), 2300.0),
    safe_height=(shapes.Number(auto=True), None),
    filament_diameter=(shapes.Number(auto=True), None),
    turning_nozzle=(shapes.Switch(), False),
    registered=(shapes.Switch(), False),
    paced_by_pump=(shapes.Switch(), False),
    round_nozzle=(shapes.Switch(), False),
)
UNWRAP_SETTINGS = shapes.Struct(
    axis_point=(shapes.Fixed(3), (0.0, 0.0, 0.0)),
    axis_direction=(shapes.Fixed(3), (0.0, 1.0, 0.0)),
    speed=(shapes.Number(), 13.333333333333334),
    units_per_turn=(shapes.Number(), 48.004),
    keep_straight=(shapes.Switch(), False),
    tolerance=(shapes.Number(), 0.02),
    bead_width=(shapes.Number(), 0.8),
    layer_height=(shapes.Number(), 0.25),
    travel_lift=(shapes.Number(), 1.0),
)

SIGNATURES = {
    "curves_new": shapes.Signature(
        {"points": shapes.Rows("d", 3), "lengths": shapes.Rows("I", 1)},
        {"curves": shapes.Held("Curves", "curves")},
    ),
    "curves_count": shapes.Signature(
        {"curves": shapes.Held("Curves", "curves")},
        {"value": shapes.Whole(ctypes.c_size_t)},
    ),
    "curves_points": shapes.Signature(
        {"curves": shapes.Held("Curves", "curves")},
        {"points": shapes.Rows("d", 3), "lengths": shapes.Rows("I", 1)},
    ),
    "curves_label": shapes.Signature(
        {"curves": shapes.Held("Curves", "curves")},
        {"text": shapes.Text()},
    ),
    "curves_labels": shapes.Signature(
        {"curves": shapes.Held("Curves", "curves")},
        {"text": shapes.Lines()},
    ),
    "curves_with_labels": shapes.Signature(
        {"curves": shapes.Held("Curves", "curves"), "labels": shapes.Text()},
        {"curves": shapes.Held("Curves", "curves")},
    ),
    "curves_with_label": shapes.Signature(
        {"curves": shapes.Held("Curves", "curves"), "label": shapes.Text()},
        {"curves": shapes.Held("Curves", "curves")},
    ),
    "model_read": shapes.Signature(
        {"path": shapes.Path(), "settings": IMPORT_SETTINGS, "context": shapes.Running()},
        {"model": shapes.Held("Model", "model")},
    ),
    "model_parse": shapes.Signature(
        {"content": shapes.Bytes(), "name": shapes.Text(), "settings": IMPORT_SETTINGS, "context": shapes.Running()},
        {"model": shapes.Held("Model", "model")},
    ),
    "model_parse_beside": shapes.Signature(
        {"model": shapes.Held("Model", "model"), "content": shapes.Bytes(), "name": shapes.Text(), "context": shapes.Running()},
        {"model": shapes.Held("Model", "model")},
    ),
    "model_parse_selected_beside": shapes.Signature(
        {"model": shapes.Held("Model", "model"), "content": shapes.Bytes(), "name": shapes.Text(), "select": shapes.Text(), "context": shapes.Running()},
        {"model": shapes.Held("Model", "model")},
    ),
    "model_names": shapes.Signature(
        {"model": shapes.Held("Model", "model")},
        {"text": shapes.Lines()},
    ),
    "model_is_exact": shapes.Signature(
        {"model": shapes.Held("Model", "model")},
        {"value": shapes.Switch()},
    ),
    "model_surface": shapes.Signature(
        {"model": shapes.Held("Model", "model"), "settings": FIT_SETTINGS, "context": shapes.Running()},
        {"surface": shapes.Held("Surface", "surface")},
    ),
    "model_kind": shapes.Signature(
        {"model": shapes.Held("Model", "model")},
        {"text": shapes.Text()},
    ),
    "model_mesh": shapes.Signature(
        {"model": shapes.Held("Model", "model")},
        {"mesh": shapes.Held("Mesh", "mesh")},
    ),
    "model_curves": shapes.Signature(
        {"model": shapes.Held("Model", "model")},
        {"curves": shapes.Held("Curves", "curves")},
    ),
    "model_points": shapes.Signature(
        {"model": shapes.Held("Model", "model")},
        {"values": shapes.Rows("d", 3)},
    ),
    "model_grid_size": shapes.Signature(
        {"model": shapes.Held("Model", "model")},
        {"columns": shapes.Whole(ctypes.c_size_t), "rows": shapes.Whole(ctypes.c_size_t)},
    ),
    "model_bounds": shapes.Signature(
        {"model": shapes.Held("Model", "model")},
        {"least": shapes.Fixed(3), "most": shapes.Fixed(3)},
    ),
    "model_report": shapes.Signature(
        {"model": shapes.Held("Model", "model")},
        {"report": shapes.Held("Report", "report")},
    ),
    "mesh_repair": shapes.Signature(
        {"mesh": shapes.Held("Mesh", "mesh"), "context": shapes.Running()},
        {"mesh": shapes.Held("Mesh", "mesh"), "report": shapes.Held("Report", "report")},
    ),
    "mesh_to_stl": shapes.Signature(
        {"mesh": shapes.Held("Mesh", "mesh")},
        {"bytes": shapes.Bytes()},
    ),
    "print_curves": shapes.Signature(
        {"curves": shapes.Held("Curves", "curves"), "speeds": shapes.Rows("d", 1), "widths": shapes.Rows("d", 1), "heights": shapes.Rows("d", 1), "axes": shapes.Rows("d", 3), "facings": shapes.Rows("d", 3), "settings": CURVE_SETTINGS, "travel": TRAVEL_SETTINGS, "context": shapes.Running()},
        {"toolpath": shapes.Held("Toolpath", "toolpath")},
    ),
    "toolpath_join": shapes.Signature(
        {"parts": shapes.Handles(shapes.Held("Toolpath", "toolpath")), "settings": TRAVEL_SETTINGS, "context": shapes.Running()},
        {"toolpath": shapes.Held("Toolpath", "toolpath")},
    ),
    "toolpath_transform": shapes.Signature(
        {"toolpath": shapes.Held("Toolpath", "toolpath"), "matrix": shapes.Fixed(16)},
        {"toolpath": shapes.Held("Toolpath", "toolpath")},
    ),
    "toolpath_place": shapes.Signature(
        {"toolpath": shapes.Held("Toolpath", "toolpath"), "origin": shapes.Fixed(3), "x_axis": shapes.Fixed(3), "y_axis": shapes.Fixed(3)},
        {"toolpath": shapes.Held("Toolpath", "toolpath")},
    ),
    "surface_geodesics": shapes.Signature(
        {"surface": shapes.Held("Surface", "surface"), "starts": shapes.Rows("d", 3), "ends": shapes.Rows("d", 3), "settings": GEODESIC_SETTINGS, "context": shapes.Running()},
        {"curves": shapes.Held("Curves", "curves")},
    ),
    "run_job": shapes.Signature(
        {"json": shapes.Text(), "folder": shapes.Path(), "context": shapes.Running()},
        {"outcome": shapes.Held("Outcome", "outcome")},
    ),
    "run_job_file": shapes.Signature(
        {"path": shapes.Path(), "context": shapes.Running()},
        {"outcome": shapes.Held("Outcome", "outcome")},
    ),
    "outcome_report": shapes.Signature(
        {"outcome": shapes.Held("Outcome", "outcome")},
        {"report": shapes.Held("Report", "report")},
    ),
    "outcome_file_names": shapes.Signature(
        {"outcome": shapes.Held("Outcome", "outcome")},
        {"text": shapes.Lines()},
    ),
    "outcome_file": shapes.Signature(
        {"outcome": shapes.Held("Outcome", "outcome"), "name": shapes.Text()},
        {"bytes": shapes.Bytes()},
    ),
    "outcome_save": shapes.Signature(
        {"outcome": shapes.Held("Outcome", "outcome"), "folder": shapes.Path()},
        {},
    ),
    "outcome_save_with_report": shapes.Signature(
        {"outcome": shapes.Held("Outcome", "outcome"), "folder": shapes.Path()},
        {"report": shapes.Held("Report", "report")},
    ),
    "save_file": shapes.Signature(
        {"path": shapes.Path(), "content": shapes.Bytes()},
        {"report": shapes.Held("Report", "report")},
    ),
    "toolpath_check_part": shapes.Signature(
        {"toolpath": shapes.Held("Toolpath", "toolpath"), "designed": shapes.Held("Toolpath", "toolpath", optional=True), "settings": PART_SETTINGS, "context": shapes.Running()},
        {"toolpath": shapes.Held("Toolpath", "toolpath")},
    ),
    "toolpath_flaws": shapes.Signature(
        {"toolpath": shapes.Held("Toolpath", "toolpath")},
        {"kinds": shapes.Choices(FLAW_KIND), "places": shapes.Rows("d", 3), "sizes": shapes.Rows("d", 1)},
    ),
    "volume_from_mesh": shapes.Signature(
        {"mesh": shapes.Held("Mesh", "mesh"), "context": shapes.Running()},
        {"volume": shapes.Held("Volume", "volume")},
    ),
    "volume_from_samples": shapes.Signature(
        {"origin": shapes.Fixed(3), "step": shapes.Fixed(3), "along_x": shapes.Whole(ctypes.c_size_t), "along_y": shapes.Whole(ctypes.c_size_t), "along_z": shapes.Whole(ctypes.c_size_t), "distances": shapes.Rows("d", 1)},
        {"volume": shapes.Held("Volume", "volume")},
    ),
    "volume_sphere": shapes.Signature(
        {"centre": shapes.Fixed(3), "radius": shapes.Number()},
        {"volume": shapes.Held("Volume", "volume")},
    ),
    "volume_cuboid": shapes.Signature(
        {"corner": shapes.Fixed(3), "opposite": shapes.Fixed(3)},
        {"volume": shapes.Held("Volume", "volume")},
    ),
    "volume_cylinder": shapes.Signature(
        {"from_": shapes.Fixed(3), "to": shapes.Fixed(3), "radius": shapes.Number()},
        {"volume": shapes.Held("Volume", "volume")},
    ),
    "volume_torus": shapes.Signature(
        {"centre": shapes.Fixed(3), "radius": shapes.Number(), "tube_radius": shapes.Number()},
        {"volume": shapes.Held("Volume", "volume")},
    ),
    "volume_gyroid": shapes.Signature(
        {"volume": shapes.Held("Volume", "volume"), "period": shapes.Number(), "thickness": shapes.Number()},
        {"volume": shapes.Held("Volume", "volume")},
    ),
    "volume_union": shapes.Signature(
        {"volume": shapes.Held("Volume", "volume"), "other": shapes.Held("Volume", "volume")},
        {"volume": shapes.Held("Volume", "volume")},
    ),
    "volume_intersection": shapes.Signature(
        {"volume": shapes.Held("Volume", "volume"), "other": shapes.Held("Volume", "volume")},
        {"volume": shapes.Held("Volume", "volume")},
    ),
    "volume_difference": shapes.Signature(
        {"volume": shapes.Held("Volume", "volume"), "other": shapes.Held("Volume", "volume")},
        {"volume": shapes.Held("Volume", "volume")},
    ),
    "volume_offset": shapes.Signature(
        {"volume": shapes.Held("Volume", "volume"), "distance": shapes.Number()},
        {"volume": shapes.Held("Volume", "volume")},
    ),
    "volume_bounds": shapes.Signature(
        {"volume": shapes.Held("Volume", "volume")},
        {"least": shapes.Fixed(3), "most": shapes.Fixed(3)},
    ),
    "volume_skin": shapes.Signature(
        {"volume": shapes.Held("Volume", "volume"), "context": shapes.Running()},
        {"mesh": shapes.Held("Mesh", "mesh", optional=True)},
    ),
    "volume_report": shapes.Signature(
        {"volume": shapes.Held("Volume", "volume")},
        {"report": shapes.Held("Report", "report")},
    ),
    "volume_distances": shapes.Signature(
        {"volume": shapes.Held("Volume", "volume"), "points": shapes.Rows("d", 3), "context": shapes.Running()},
        {"values": shapes.Rows("d", 1)},
    ),
    "volume_distances_on_grid": shapes.Signature(
        {"volume": shapes.Held("Volume", "volume"), "origin": shapes.Fixed(3), "step": shapes.Fixed(3), "along_x": shapes.Whole(ctypes.c_size_t), "along_y": shapes.Whole(ctypes.c_size_t), "along_z": shapes.Whole(ctypes.c_size_t), "context": shapes.Running()},
        {"values": shapes.Rows("d", 1)},
    ),
    "volume_inside_on_grid": shapes.Signature(
        {"volume": shapes.Held("Volume", "volume"), "origin": shapes.Fixed(3), "step": shapes.Fixed(3), "along_x": shapes.Whole(ctypes.c_size_t), "along_y": shapes.Whole(ctypes.c_size_t), "along_z": shapes.Whole(ctypes.c_size_t), "context": shapes.Running()},
        {"bytes": shapes.Bytes()},
    ),
    "volume_divide": shapes.Signature(
        {"volume": shapes.Held("Volume", "volume"), "settings": CELL_SETTINGS, "extruder": EXTRUDER_SETTINGS, "context": shapes.Running()},
        {"cells": shapes.Held("Cells", "cells")},
    ),
    "cells_grade": shapes.Signature(
        {"cells": shapes.Held("Cells", "cells"), "field": shapes.Rows("d", 1), "settings": DENSITY_SETTINGS, "context": shapes.Running()},
        {"cells": shapes.Held("Cells", "cells")},
    ),
    "cells_list": shapes.Signature(
        {"cells": shapes.Held("Cells", "cells"), "kind": CELL_KIND},
        {"centres": shapes.Rows("d", 3), "densities": shapes.Rows("I", 1)},
    ),
    "cells_mesh": shapes.Signature(
        {"cells": shapes.Held("Cells", "cells"), "kind": CELL_KIND, "least_density": shapes.Whole(ctypes.c_uint32)},
        {"mesh": shapes.Held("Mesh", "mesh", optional=True)},
    ),
    "cells_size": shapes.Signature(
        {"cells": shapes.Held("Cells", "cells")},
        {"xyz": shapes.Fixed(3)},
    ),
    "cells_solid_density": shapes.Signature(
        {"cells": shapes.Held("Cells", "cells")},
        {"value": shapes.Whole(ctypes.c_uint32)},
    ),
    "cells_bed": shapes.Signature(
        {"cells": shapes.Held("Cells", "cells")},
        {"value": shapes.Number()},
    ),
    "cells_report": shapes.Signature(
        {"cells": shapes.Held("Cells", "cells")},
        {"report": shapes.Held("Report", "report")},
    ),
    "cells_trace": shapes.Signature(
        {"cells": shapes.Held("Cells", "cells"), "context": shapes.Running()},
        {"lattice": shapes.Held("Lattice", "lattice")},
    ),
    "lattice_from_curves": shapes.Signature(
        {"curves": shapes.Held("Curves", "curves"), "extruder": EXTRUDER_SETTINGS},
        {"lattice": shapes.Held("Lattice", "lattice")},
    ),
    "lattice_points": shapes.Signature(
        {"lattice": shapes.Held("Lattice", "lattice")},
        {"points": shapes.Rows("d", 3), "roles": shapes.Choices(ROLE)},
    ),
    "lattice_strokes": shapes.Signature(
        {"lattice": shapes.Held("Lattice", "lattice")},
        {"curves": shapes.Held("Curves", "curves")},
    ),
    "lattice_report": shapes.Signature(
        {"lattice": shapes.Held("Lattice", "lattice")},
        {"report": shapes.Held("Report", "report")},
    ),
    "lattice_extrude": shapes.Signature(
        {"lattice": shapes.Held("Lattice", "lattice"), "settings": STRUT_SETTINGS, "context": shapes.Running()},
        {"toolpath": shapes.Held("Toolpath", "toolpath")},
    ),
    "machine_names": shapes.Signature(
        {},
        {"text": shapes.Lines()},
    ),
    "machine_named": shapes.Signature(
        {"name": shapes.Text()},
        {"machine": shapes.Held("Machine", "machine")},
    ),
    "machine_from_json": shapes.Signature(
        {"json": shapes.Text()},
        {"machine": shapes.Held("Machine", "machine")},
    ),
    "machine_parse": shapes.Signature(
        {"bytes": shapes.Bytes()},
        {"machine": shapes.Held("Machine", "machine")},
    ),
    "machine_to_json": shapes.Signature(
        {"machine": shapes.Held("Machine", "machine")},
        {"text": shapes.Text()},
    ),
    "machine_name": shapes.Signature(
        {"machine": shapes.Held("Machine", "machine")},
        {"text": shapes.Text()},
    ),
    "machine_description": shapes.Signature(
        {"machine": shapes.Held("Machine", "machine")},
        {"text": shapes.Text()},
    ),
    "machine_dialect": shapes.Signature(
        {"machine": shapes.Held("Machine", "machine")},
        {"value": DIALECT},
    ),
    "machine_kinematics": shapes.Signature(
        {"machine": shapes.Held("Machine", "machine")},
        {"value": KINEMATICS},
    ),
    "machine_axis_names": shapes.Signature(
        {"machine": shapes.Held("Machine", "machine")},
        {"text": shapes.Lines()},
    ),
    "mandrel_plan_scan": shapes.Signature(
        {"scan": SCAN_SETTINGS, "sensor": SENSOR_SETTINGS},
        {"toolpath": shapes.Held("Toolpath", "toolpath")},
    ),
    "mandrel_virtual_scan": shapes.Signature(
        {"mandrel": shapes.Held("Mandrel", "mandrel"), "scan": SCAN_SETTINGS, "sensor": SENSOR_SETTINGS, "noise": NOISE_SETTINGS, "context": shapes.Running()},
        {"text": shapes.Text()},
    ),
    "mandrel_from_scan": shapes.Signature(
        {"log": shapes.Bytes(), "scan": SCAN_SETTINGS, "sensor": SENSOR_SETTINGS, "context": shapes.Running()},
        {"mandrel": shapes.Held("Mandrel", "mandrel")},
    ),
    "mandrel_from_mesh": shapes.Signature(
        {"mesh": shapes.Held("Mesh", "mesh"), "settings": BODY_SETTINGS, "context": shapes.Running()},
        {"mandrel": shapes.Held("Mandrel", "mandrel")},
    ),
    "mandrel_from_points": shapes.Signature(
        {"points": shapes.Rows("d", 3), "settings": BODY_SETTINGS, "context": shapes.Running()},
        {"mandrel": shapes.Held("Mandrel", "mandrel")},
    ),
    "mandrel_mesh": shapes.Signature(
        {"mandrel": shapes.Held("Mandrel", "mandrel")},
        {"mesh": shapes.Held("Mesh", "mesh")},
    ),
    "mandrel_pose": shapes.Signature(
        {"mandrel": shapes.Held("Mandrel", "mandrel")},
        {"matrix": shapes.Fixed(16, 4)},
    ),
    "mandrel_report": shapes.Signature(
        {"mandrel": shapes.Held("Mandrel", "mandrel")},
        {"report": shapes.Held("Report", "report")},
    ),
    "mandrel_wrap_pattern": shapes.Signature(
        {"mandrel": shapes.Held("Mandrel", "mandrel"), "tile": shapes.Held("Curves", "curves", optional=True), "tiling": TILING_SETTINGS, "reach": REACH_SETTINGS, "context": shapes.Running()},
        {"wrap": shapes.Held("Wrap", "wrap")},
    ),
    "mandrel_wrap_curves": shapes.Signature(
        {"mandrel": shapes.Held("Mandrel", "mandrel"), "curves": shapes.Held("Curves", "curves"), "reach": REACH_SETTINGS, "context": shapes.Running()},
        {"wrap": shapes.Held("Wrap", "wrap")},
    ),
    "wrap_strokes": shapes.Signature(
        {"wrap": shapes.Held("Wrap", "wrap")},
        {"curves": shapes.Held("Curves", "curves")},
    ),
    "wrap_frames": shapes.Signature(
        {"wrap": shapes.Held("Wrap", "wrap")},
        {"points": shapes.Rows("d", 3), "normals": shapes.Rows("d", 3)},
    ),
    "wrap_report": shapes.Signature(
        {"wrap": shapes.Held("Wrap", "wrap")},
        {"report": shapes.Held("Report", "report")},
    ),
    "wrap_print": shapes.Signature(
        {"wrap": shapes.Held("Wrap", "wrap"), "ink": INK_SETTINGS, "context": shapes.Running()},
        {"toolpath": shapes.Held("Toolpath", "toolpath")},
    ),
    "curves_join": shapes.Signature(
        {"curves": shapes.Held("Curves", "curves"), "tolerance": shapes.Number(), "context": shapes.Running()},
        {"curves": shapes.Held("Curves", "curves")},
    ),
    "bead_quality_from_traces": shapes.Signature(
        {"points": shapes.Rows("d", 2), "lengths": shapes.Rows("I", 1), "angles": shapes.Rows("d", 1), "settings": BEAD_QUALITY_SETTINGS, "context": shapes.Running()},
        {"bead_quality": shapes.Held("BeadQuality", "bead_quality")},
    ),
    "bead_quality_from_table": shapes.Signature(
        {"table": shapes.Bytes(), "settings": BEAD_QUALITY_SETTINGS, "context": shapes.Running()},
        {"bead_quality": shapes.Held("BeadQuality", "bead_quality")},
    ),
    "bead_quality_sizes": shapes.Signature(
        {"quality": shapes.Held("BeadQuality", "bead_quality")},
        {"angles": shapes.Rows("d", 1), "heights": shapes.Rows("d", 1), "widths": shapes.Rows("d", 1)},
    ),
    "bead_quality_report": shapes.Signature(
        {"quality": shapes.Held("BeadQuality", "bead_quality")},
        {"report": shapes.Held("Report", "report")},
    ),
    "mesh_new": shapes.Signature(
        {"vertices": shapes.Rows("d", 3), "triangles": shapes.Rows("I", 3)},
        {"mesh": shapes.Held("Mesh", "mesh")},
    ),
    "mesh_vertices": shapes.Signature(
        {"mesh": shapes.Held("Mesh", "mesh")},
        {"values": shapes.Rows("d", 3)},
    ),
    "mesh_triangles": shapes.Signature(
        {"mesh": shapes.Held("Mesh", "mesh")},
        {"values": shapes.Rows("I", 3)},
    ),
    "mesh_triangle_count": shapes.Signature(
        {"mesh": shapes.Held("Mesh", "mesh")},
        {"value": shapes.Whole(ctypes.c_size_t)},
    ),
    "mesh_area": shapes.Signature(
        {"mesh": shapes.Held("Mesh", "mesh")},
        {"value": shapes.Number()},
    ),
    "mesh_volume": shapes.Signature(
        {"mesh": shapes.Held("Mesh", "mesh")},
        {"value": shapes.Number()},
    ),
    "mesh_is_closed": shapes.Signature(
        {"mesh": shapes.Held("Mesh", "mesh")},
        {"value": shapes.Switch()},
    ),
    "mesh_bounds": shapes.Signature(
        {"mesh": shapes.Held("Mesh", "mesh")},
        {"least": shapes.Fixed(3), "most": shapes.Fixed(3)},
    ),
    "orient_on_pin_bed": shapes.Signature(
        {"surface": shapes.Held("Surface", "surface"), "settings": BED_SETTINGS, "context": shapes.Running()},
        {"mould": shapes.Held("Mould", "mould")},
    ),
    "flattest_direction": shapes.Signature(
        {"surface": shapes.Held("Surface", "surface"), "settings": BED_SETTINGS, "context": shapes.Running()},
        {"up": shapes.Fixed(3), "height": shapes.Number()},
    ),
    "mould_in_place": shapes.Signature(
        {"surface": shapes.Held("Surface", "surface"), "tolerance": shapes.Number(), "context": shapes.Running()},
        {"mould": shapes.Held("Mould", "mould")},
    ),
    "mould_mesh": shapes.Signature(
        {"mould": shapes.Held("Mould", "mould")},
        {"mesh": shapes.Held("Mesh", "mesh")},
    ),
    "mould_pose": shapes.Signature(
        {"mould": shapes.Held("Mould", "mould")},
        {"matrix": shapes.Fixed(16, 4)},
    ),
    "mould_pins": shapes.Signature(
        {"mould": shapes.Held("Mould", "mould")},
        {"values": shapes.Rows("d", 3)},
    ),
    "mould_pin_table": shapes.Signature(
        {"mould": shapes.Held("Mould", "mould")},
        {"text": shapes.Text()},
    ),
    "mould_report": shapes.Signature(
        {"mould": shapes.Held("Mould", "mould")},
        {"report": shapes.Held("Report", "report")},
    ),
    "mould_carry": shapes.Signature(
        {"mould": shapes.Held("Mould", "mould"), "curves": shapes.Held("Curves", "curves"), "context": shapes.Running()},
        {"curves": shapes.Held("Curves", "curves")},
    ),
    "mould_draw": shapes.Signature(
        {"mould": shapes.Held("Mould", "mould"), "settings": PATTERN_SETTINGS, "context": shapes.Running()},
        {"curves": shapes.Held("Curves", "curves"), "report": shapes.Held("Report", "report")},
    ),
    "correct_path": shapes.Signature(
        {"mould": shapes.Held("Mould", "mould"), "curves": shapes.Held("Curves", "curves"), "settings": PATH_SETTINGS, "context": shapes.Running()},
        {"toolpath": shapes.Held("Toolpath", "toolpath")},
    ),
    "mould_rest_nozzle": shapes.Signature(
        {"mould": shapes.Held("Mould", "mould"), "places": shapes.Rows("d", 3), "headings": shapes.Rows("d", 1), "settings": PATH_SETTINGS, "context": shapes.Running()},
        {"values": shapes.Rows("d", 1)},
    ),
    "preview_html": shapes.Signature(
        {"title": shapes.Text(), "toolpath": shapes.Held("Toolpath", "toolpath", optional=True), "program": shapes.Held("Program", "program", optional=True), "substrate": shapes.Held("Mesh", "mesh", optional=True), "pins": shapes.Rows("d", 3)},
        {"bytes": shapes.Bytes()},
    ),
    "emit_code": shapes.Signature(
        {"toolpath": shapes.Held("Toolpath", "toolpath"), "machine": shapes.Held("Machine", "machine"), "settings": PROGRAM_SETTINGS, "context": shapes.Running()},
        {"program": shapes.Held("Program", "program")},
    ),
    "program_check": shapes.Signature(
        {"bytes": shapes.Bytes(), "machine": shapes.Held("Machine", "machine"), "settings": CHECK_SETTINGS, "context": shapes.Running()},
        {"program": shapes.Held("Program", "program")},
    ),
    "program_check_file": shapes.Signature(
        {"path": shapes.Path(), "machine": shapes.Held("Machine", "machine"), "settings": CHECK_SETTINGS, "context": shapes.Running()},
        {"program": shapes.Held("Program", "program")},
    ),
    "program_report": shapes.Signature(
        {"program": shapes.Held("Program", "program")},
        {"report": shapes.Held("Report", "report")},
    ),
    "program_file_names": shapes.Signature(
        {"program": shapes.Held("Program", "program")},
        {"text": shapes.Lines()},
    ),
    "program_file": shapes.Signature(
        {"program": shapes.Held("Program", "program"), "index": shapes.Whole(ctypes.c_size_t)},
        {"bytes": shapes.Bytes()},
    ),
    "program_save": shapes.Signature(
        {"program": shapes.Held("Program", "program"), "folder": shapes.Path()},
        {},
    ),
    "program_save_with_report": shapes.Signature(
        {"program": shapes.Held("Program", "program"), "folder": shapes.Path()},
        {"report": shapes.Held("Report", "report")},
    ),
    "program_motion_count": shapes.Signature(
        {"program": shapes.Held("Program", "program")},
        {"value": shapes.Whole(ctypes.c_size_t)},
    ),
    "program_motions": shapes.Signature(
        {"program": shapes.Held("Program", "program")},
        {"tips": shapes.Rows("d", 3), "axes": shapes.Rows("d", 3), "speeds": shapes.Rows("d", 1), "beads": shapes.Rows("d", 1), "times": shapes.Rows("d", 1), "waits": shapes.Rows("d", 1), "layers": shapes.Rows("I", 1), "roles": shapes.Choices(ROLE), "files": shapes.Rows("I", 1), "lines": shapes.Rows("I", 1)},
    ),
    "program_readings": shapes.Signature(
        {"program": shapes.Held("Program", "program")},
        {"values": shapes.Rows("d", 1)},
    ),
    "program_pose_at": shapes.Signature(
        {"program": shapes.Held("Program", "program"), "seconds": shapes.Number()},
        {"motion": shapes.Whole(ctypes.c_size_t), "tip": shapes.Fixed(3), "readings": shapes.Rows("d", 1), "links": shapes.Rows("d", 3)},
    ),
    "toolpath_planes": shapes.Signature(
        {"toolpath": shapes.Held("Toolpath", "toolpath"), "settings": PROGRAM_SETTINGS},
        {"origins": shapes.Rows("d", 3), "x_axes": shapes.Rows("d", 3), "y_axes": shapes.Rows("d", 3), "speeds": shapes.Rows("d", 1), "flows": shapes.Rows("d", 1), "waits": shapes.Rows("d", 1)},
    ),
    "report_is_refused": shapes.Signature(
        {"report": shapes.Held("Report", "report")},
        {"value": shapes.Switch()},
    ),
    "report_finding_count": shapes.Signature(
        {"report": shapes.Held("Report", "report")},
        {"value": shapes.Whole(ctypes.c_size_t)},
    ),
    "report_finding": shapes.Signature(
        {"report": shapes.Held("Report", "report"), "index": shapes.Whole(ctypes.c_size_t)},
        {"level": LEVEL, "code": shapes.Text(), "subject": shapes.Text(), "message": shapes.Text(), "count": shapes.Whole(ctypes.c_size_t), "locations": shapes.Rows("d", 3), "line": shapes.Whole(ctypes.c_size_t), "value": shapes.Number(auto=True), "limit": shapes.Number(auto=True)},
    ),
    "report_figure_count": shapes.Signature(
        {"report": shapes.Held("Report", "report")},
        {"value": shapes.Whole(ctypes.c_size_t)},
    ),
    "report_figure": shapes.Signature(
        {"report": shapes.Held("Report", "report"), "index": shapes.Whole(ctypes.c_size_t)},
        {"name": shapes.Text(), "value": shapes.Number(), "unit": shapes.Text()},
    ),
    "report_value": shapes.Signature(
        {"report": shapes.Held("Report", "report"), "name": shapes.Text()},
        {"value": shapes.Number(auto=True)},
    ),
    "report_to_json": shapes.Signature(
        {"report": shapes.Held("Report", "report")},
        {"text": shapes.Text()},
    ),
    "hung_shell_new": shapes.Signature(
        {"plan": shapes.Held("Curves", "curves"), "support_curves": shapes.Held("Curves", "curves", optional=True), "settings": HANG_SETTINGS, "context": shapes.Running()},
        {"hung_shell": shapes.Held("HungShell", "hung_shell")},
    ),
    "hung_shell_mesh": shapes.Signature(
        {"shell": shapes.Held("HungShell", "hung_shell")},
        {"mesh": shapes.Held("Mesh", "mesh")},
    ),
    "hung_shell_supports": shapes.Signature(
        {"shell": shapes.Held("HungShell", "hung_shell")},
        {"values": shapes.Rows("d", 3)},
    ),
    "hung_shell_report": shapes.Signature(
        {"shell": shapes.Held("HungShell", "hung_shell")},
        {"report": shapes.Held("Report", "report")},
    ),
    "shell_analysis_new": shapes.Signature(
        {"mesh": shapes.Held("Mesh", "mesh"), "settings": STRESS_SETTINGS, "context": shapes.Running()},
        {"shell_analysis": shapes.Held("ShellAnalysis", "shell_analysis")},
    ),
    "shell_analysis_displacements": shapes.Signature(
        {"analysis": shapes.Held("ShellAnalysis", "shell_analysis")},
        {"values": shapes.Rows("d", 3)},
    ),
    "shell_analysis_stresses": shapes.Signature(
        {"analysis": shapes.Held("ShellAnalysis", "shell_analysis")},
        {"values": shapes.Rows("d", 1)},
    ),
    "shell_analysis_report": shapes.Signature(
        {"analysis": shapes.Held("ShellAnalysis", "shell_analysis")},
        {"report": shapes.Held("Report", "report")},
    ),
    "mould_grow": shapes.Signature(
        {"mould": shapes.Held("Mould", "mould"), "bead": PATTERN_SETTINGS, "growth": GROWTH_SETTINGS, "context": shapes.Running()},
        {"curves": shapes.Held("Curves", "curves"), "report": shapes.Held("Report", "report")},
    ),
    "mould_ribs": shapes.Signature(
        {"mould": shapes.Held("Mould", "mould"), "whole": shapes.Held("ShellAnalysis", "shell_analysis", optional=True), "bead": PATTERN_SETTINGS, "stress": STRESS_SETTINGS, "context": shapes.Running()},
        {"curves": shapes.Held("Curves", "curves"), "report": shapes.Held("Report", "report")},
    ),
    "mould_cast_fill": shapes.Signature(
        {"mould": shapes.Held("Mould", "mould"), "toolpath": shapes.Held("Toolpath", "toolpath"), "settings": CAST_SETTINGS, "context": shapes.Running()},
        {"toolpath": shapes.Held("Toolpath", "toolpath")},
    ),
    "panel_set_new": shapes.Signature(
        {"surface": shapes.Held("Surface", "surface"), "joints": shapes.Held("Curves", "curves", optional=True), "settings": DIVISION_SETTINGS, "bed": BED_SETTINGS, "context": shapes.Running()},
        {"panel_set": shapes.Held("PanelSet", "panel_set")},
    ),
    "panel_set_joints": shapes.Signature(
        {"panels": shapes.Held("PanelSet", "panel_set")},
        {"curves": shapes.Held("Curves", "curves")},
    ),
    "panel_set_count": shapes.Signature(
        {"panels": shapes.Held("PanelSet", "panel_set")},
        {"value": shapes.Whole(ctypes.c_size_t)},
    ),
    "panel_set_panel": shapes.Signature(
        {"panels": shapes.Held("PanelSet", "panel_set"), "index": shapes.Whole(ctypes.c_size_t)},
        {"mesh": shapes.Held("Mesh", "mesh"), "outline": shapes.Held("Curves", "curves"), "mould": shapes.Held("Mould", "mould"), "pose": shapes.Fixed(16, 4), "fillet_radius": shapes.Number()},
    ),
    "panel_set_assembly_drawing": shapes.Signature(
        {"panels": shapes.Held("PanelSet", "panel_set")},
        {"text": shapes.Text()},
    ),
    "panel_set_report": shapes.Signature(
        {"panels": shapes.Held("PanelSet", "panel_set")},
        {"report": shapes.Held("Report", "report")},
    ),
    "panel_set_schedule": shapes.Signature(
        {"toolpaths": shapes.Handles(shapes.Held("Toolpath", "toolpath"))},
        {"text": shapes.Text()},
    ),
    "relief_from_png": shapes.Signature(
        {"bytes": shapes.Bytes(), "settings": RELIEF_SETTINGS},
        {"relief": shapes.Held("Relief", "relief")},
    ),
    "relief_from_levels": shapes.Signature(
        {"levels": shapes.Rows("d", 1), "columns": shapes.Whole(ctypes.c_size_t), "settings": RELIEF_SETTINGS},
        {"relief": shapes.Held("Relief", "relief")},
    ),
    "relief_from_curves": shapes.Signature(
        {"curves": shapes.Held("Curves", "curves"), "settings": RELIEF_SETTINGS},
        {"relief": shapes.Held("Relief", "relief")},
    ),
    "sleeve_from_sizes": shapes.Signature(
        {"relief": shapes.Held("Relief", "relief", optional=True), "wall": WALL_SETTINGS, "ducts": DUCT_SETTINGS, "settings": SLEEVE_SETTINGS, "context": shapes.Running()},
        {"sleeve": shapes.Held("Sleeve", "sleeve")},
    ),
    "sleeve_from_solid": shapes.Signature(
        {"solid": shapes.Held("Mesh", "mesh"), "bore": BORE_SETTINGS, "settings": SLEEVE_SETTINGS, "context": shapes.Running()},
        {"sleeve": shapes.Held("Sleeve", "sleeve")},
    ),
    "sleeve_toolpath": shapes.Signature(
        {"sleeve": shapes.Held("Sleeve", "sleeve")},
        {"toolpath": shapes.Held("Toolpath", "toolpath")},
    ),
    "sleeve_substrate": shapes.Signature(
        {"sleeve": shapes.Held("Sleeve", "sleeve")},
        {"mesh": shapes.Held("Mesh", "mesh")},
    ),
    "sleeve_pose": shapes.Signature(
        {"sleeve": shapes.Held("Sleeve", "sleeve")},
        {"matrix": shapes.Fixed(16, 4)},
    ),
    "sleeve_report": shapes.Signature(
        {"sleeve": shapes.Held("Sleeve", "sleeve")},
        {"report": shapes.Held("Report", "report")},
    ),
    "standing_new": shapes.Signature(
        {"panels": shapes.Held("PanelSet", "panel_set"), "toolpaths": shapes.Handles(shapes.Held("Toolpath", "toolpath")), "loading": STRESS_SETTINGS, "settings": STANDING_SETTINGS, "context": shapes.Running()},
        {"standing": shapes.Held("Standing", "standing")},
    ),
    "standing_stands": shapes.Signature(
        {"standing": shapes.Held("Standing", "standing")},
        {"value": shapes.Switch()},
    ),
    "standing_feet": shapes.Signature(
        {"standing": shapes.Held("Standing", "standing")},
        {"places": shapes.Rows("d", 3), "forces": shapes.Rows("d", 3)},
    ),
    "standing_step": shapes.Signature(
        {"standing": shapes.Held("Standing", "standing"), "index": shapes.Whole(ctypes.c_size_t)},
        {"panel": shapes.Whole(ctypes.c_size_t), "mass": shapes.Number(), "centre": shapes.Fixed(3), "way": shapes.Fixed(3), "propped": shapes.Rows("I", 1)},
    ),
    "standing_assembly_table": shapes.Signature(
        {"standing": shapes.Held("Standing", "standing")},
        {"text": shapes.Text()},
    ),
    "standing_assembly_drawing": shapes.Signature(
        {"standing": shapes.Held("Standing", "standing")},
        {"text": shapes.Text()},
    ),
    "standing_report": shapes.Signature(
        {"standing": shapes.Held("Standing", "standing")},
        {"report": shapes.Held("Report", "report")},
    ),
    "surface_from_points": shapes.Signature(
        {"points": shapes.Rows("d", 3), "settings": FIT_SETTINGS, "context": shapes.Running()},
        {"surface": shapes.Held("Surface", "surface")},
    ),
    "surface_from_grid": shapes.Signature(
        {"points": shapes.Rows("d", 3), "columns": shapes.Whole(ctypes.c_size_t)},
        {"surface": shapes.Held("Surface", "surface")},
    ),
    "surface_from_mesh": shapes.Signature(
        {"mesh": shapes.Held("Mesh", "mesh"), "context": shapes.Running()},
        {"surface": shapes.Held("Surface", "surface")},
    ),
    "surface_from_nurbs": shapes.Signature(
        {"shape": shapes.Rows("I", 1), "knots_u": shapes.Rows("d", 1), "knots_v": shapes.Rows("d", 1), "points": shapes.Rows("d", 3), "weights": shapes.Rows("d", 1)},
        {"surface": shapes.Held("Surface", "surface")},
    ),
    "surface_trimmed": shapes.Signature(
        {"surface": shapes.Held("Surface", "surface"), "rings": shapes.Held("Curves", "curves")},
        {"surface": shapes.Held("Surface", "surface")},
    ),
    "surface_is_mesh": shapes.Signature(
        {"surface": shapes.Held("Surface", "surface")},
        {"value": shapes.Switch()},
    ),
    "surface_report": shapes.Signature(
        {"surface": shapes.Held("Surface", "surface")},
        {"report": shapes.Held("Report", "report")},
    ),
    "surface_domain": shapes.Signature(
        {"surface": shapes.Held("Surface", "surface")},
        {"values": shapes.Fixed(4)},
    ),
    "surface_tessellate": shapes.Signature(
        {"surface": shapes.Held("Surface", "surface"), "tolerance": shapes.Number(), "context": shapes.Running()},
        {"mesh": shapes.Held("Mesh", "mesh")},
    ),
    "surface_at": shapes.Signature(
        {"surface": shapes.Held("Surface", "surface"), "parameters": shapes.Rows("d", 2)},
        {"sources": shapes.Rows("I", 1), "points": shapes.Rows("d", 3), "normals": shapes.Rows("d", 3), "parameters": shapes.Rows("d", 2), "curvatures": shapes.Rows("d", 2), "directions": shapes.Rows("d", 3), "slopes": shapes.Rows("d", 1)},
    ),
    "surface_closest": shapes.Signature(
        {"surface": shapes.Held("Surface", "surface"), "points": shapes.Rows("d", 3), "context": shapes.Running()},
        {"sources": shapes.Rows("I", 1), "points": shapes.Rows("d", 3), "normals": shapes.Rows("d", 3), "parameters": shapes.Rows("d", 2), "curvatures": shapes.Rows("d", 2), "directions": shapes.Rows("d", 3), "slopes": shapes.Rows("d", 1)},
    ),
    "surface_project": shapes.Signature(
        {"surface": shapes.Held("Surface", "surface"), "points": shapes.Rows("d", 3), "direction": shapes.Fixed(3), "context": shapes.Running()},
        {"sources": shapes.Rows("I", 1), "points": shapes.Rows("d", 3), "normals": shapes.Rows("d", 3), "parameters": shapes.Rows("d", 2), "curvatures": shapes.Rows("d", 2), "directions": shapes.Rows("d", 3), "slopes": shapes.Rows("d", 1)},
    ),
    "toolpath_new": shapes.Signature(
        {"tips": shapes.Rows("d", 3), "axes": shapes.Rows("d", 3), "speeds": shapes.Rows("d", 1), "beads": shapes.Rows("d", 1), "layers": shapes.Rows("I", 1), "roles": shapes.Choices(ROLE), "sweep": SWEEP, "process": PROCESS},
        {"toolpath": shapes.Held("Toolpath", "toolpath")},
    ),
    "toolpath_with_events": shapes.Signature(
        {"toolpath": shapes.Held("Toolpath", "toolpath"), "rows": shapes.Rows("I", 1), "kinds": shapes.Choices(EVENT_KIND), "amounts": shapes.Rows("d", 1)},
        {"toolpath": shapes.Held("Toolpath", "toolpath")},
    ),
    "toolpath_with_channel": shapes.Signature(
        {"toolpath": shapes.Held("Toolpath", "toolpath"), "channel": CHANNEL, "values": shapes.Rows("d", 1)},
        {"toolpath": shapes.Held("Toolpath", "toolpath")},
    ),
    "toolpath_with_normals": shapes.Signature(
        {"toolpath": shapes.Held("Toolpath", "toolpath"), "normals": shapes.Rows("d", 3)},
        {"toolpath": shapes.Held("Toolpath", "toolpath")},
    ),
    "toolpath_row_count": shapes.Signature(
        {"toolpath": shapes.Held("Toolpath", "toolpath")},
        {"value": shapes.Whole(ctypes.c_size_t)},
    ),
    "toolpath_rows": shapes.Signature(
        {"toolpath": shapes.Held("Toolpath", "toolpath")},
        {"tips": shapes.Rows("d", 3), "axes": shapes.Rows("d", 3), "speeds": shapes.Rows("d", 1), "beads": shapes.Rows("d", 1), "layers": shapes.Rows("I", 1), "roles": shapes.Choices(ROLE)},
    ),
    "toolpath_events": shapes.Signature(
        {"toolpath": shapes.Held("Toolpath", "toolpath")},
        {"rows": shapes.Rows("I", 1), "kinds": shapes.Choices(EVENT_KIND), "amounts": shapes.Rows("d", 1)},
    ),
    "toolpath_channel": shapes.Signature(
        {"toolpath": shapes.Held("Toolpath", "toolpath"), "channel": CHANNEL},
        {"values": shapes.Rows("d", 1)},
    ),
    "toolpath_normals": shapes.Signature(
        {"toolpath": shapes.Held("Toolpath", "toolpath")},
        {"values": shapes.Rows("d", 3)},
    ),
    "toolpath_sweep": shapes.Signature(
        {"toolpath": shapes.Held("Toolpath", "toolpath")},
        {"value": SWEEP},
    ),
    "toolpath_setting": shapes.Signature(
        {"toolpath": shapes.Held("Toolpath", "toolpath"), "name": shapes.Text()},
        {"value": shapes.Number(auto=True)},
    ),
    "toolpath_printed_length": shapes.Signature(
        {"toolpath": shapes.Held("Toolpath", "toolpath")},
        {"value": shapes.Number()},
    ),
    "toolpath_volume": shapes.Signature(
        {"toolpath": shapes.Held("Toolpath", "toolpath")},
        {"value": shapes.Number()},
    ),
    "toolpath_duration": shapes.Signature(
        {"toolpath": shapes.Held("Toolpath", "toolpath")},
        {"value": shapes.Number()},
    ),
    "toolpath_printed_curves": shapes.Signature(
        {"toolpath": shapes.Held("Toolpath", "toolpath")},
        {"curves": shapes.Held("Curves", "curves")},
    ),
    "toolpath_travel_curves": shapes.Signature(
        {"toolpath": shapes.Held("Toolpath", "toolpath")},
        {"curves": shapes.Held("Curves", "curves")},
    ),
    "toolpath_beads": shapes.Signature(
        {"toolpath": shapes.Held("Toolpath", "toolpath"), "context": shapes.Running()},
        {"mesh": shapes.Held("Mesh", "mesh"), "rows": shapes.Rows("I", 1)},
    ),
    "toolpath_report": shapes.Signature(
        {"toolpath": shapes.Held("Toolpath", "toolpath")},
        {"report": shapes.Held("Report", "report")},
    ),
    "toolpath_to_bytes": shapes.Signature(
        {"toolpath": shapes.Held("Toolpath", "toolpath")},
        {"bytes": shapes.Bytes()},
    ),
    "toolpath_from_bytes": shapes.Signature(
        {"bytes": shapes.Bytes()},
        {"toolpath": shapes.Held("Toolpath", "toolpath")},
    ),
    "unwrap_helix": shapes.Signature(
        {"curves": shapes.Held("Curves", "curves"), "settings": UNWRAP_SETTINGS, "context": shapes.Running()},
        {"unwrapped": shapes.Held("Unwrapped", "unwrapped")},
    ),
    "unwrapped_places": shapes.Signature(
        {"unwrapped": shapes.Held("Unwrapped", "unwrapped")},
        {"angles": shapes.Rows("d", 1), "axial": shapes.Rows("d", 1), "radii": shapes.Rows("d", 1), "feeds": shapes.Rows("d", 1), "lengths": shapes.Rows("I", 1)},
    ),
    "unwrapped_stage": shapes.Signature(
        {"unwrapped": shapes.Held("Unwrapped", "unwrapped"), "stage": UNWRAP_STAGE},
        {"curves": shapes.Held("Curves", "curves")},
    ),
    "unwrapped_pose": shapes.Signature(
        {"unwrapped": shapes.Held("Unwrapped", "unwrapped")},
        {"matrix": shapes.Fixed(16, 4)},
    ),
    "unwrapped_toolpath": shapes.Signature(
        {"unwrapped": shapes.Held("Unwrapped", "unwrapped")},
        {"toolpath": shapes.Held("Toolpath", "toolpath")},
    ),
    "unwrapped_report": shapes.Signature(
        {"unwrapped": shapes.Held("Unwrapped", "unwrapped")},
        {"report": shapes.Held("Report", "report")},
    ),
    "mould_predict_sheet": shapes.Signature(
        {"mould": shapes.Held("Mould", "mould"), "settings": SHEET_SETTINGS, "context": shapes.Running()},
        {"as_built": shapes.Held("AsBuilt", "as_built")},
    ),
    "mould_compare_scan": shapes.Signature(
        {"mould": shapes.Held("Mould", "mould"), "scan": shapes.Held("ScanAlignment", "scan_alignment"), "settings": SHEET_SETTINGS, "context": shapes.Running()},
        {"as_built": shapes.Held("AsBuilt", "as_built")},
    ),
    "mould_solid": shapes.Signature(
        {"mould": shapes.Held("Mould", "mould"), "base_height": shapes.Number()},
        {"mesh": shapes.Held("Mesh", "mesh")},
    ),
    "mould_reference_points": shapes.Signature(
        {"mould": shapes.Held("Mould", "mould")},
        {"values": shapes.Rows("d", 3)},
    ),
    "mould_dry_run": shapes.Signature(
        {"mould": shapes.Held("Mould", "mould"), "settings": PATH_SETTINGS, "context": shapes.Running()},
        {"toolpath": shapes.Held("Toolpath", "toolpath")},
    ),
    "as_built_mould": shapes.Signature(
        {"built": shapes.Held("AsBuilt", "as_built")},
        {"mould": shapes.Held("Mould", "mould")},
    ),
    "as_built_places": shapes.Signature(
        {"built": shapes.Held("AsBuilt", "as_built")},
        {"values": shapes.Rows("d", 3)},
    ),
    "as_built_deviations": shapes.Signature(
        {"built": shapes.Held("AsBuilt", "as_built")},
        {"values": shapes.Rows("d", 1)},
    ),
    "as_built_pin_moves": shapes.Signature(
        {"built": shapes.Held("AsBuilt", "as_built")},
        {"values": shapes.Rows("d", 1)},
    ),
    "as_built_deviation_map": shapes.Signature(
        {"built": shapes.Held("AsBuilt", "as_built")},
        {"text": shapes.Text()},
    ),
    "as_built_report": shapes.Signature(
        {"built": shapes.Held("AsBuilt", "as_built")},
        {"report": shapes.Held("Report", "report")},
    ),
    "scan_alignment_new": shapes.Signature(
        {"design": shapes.Held("Mesh", "mesh"), "scan": shapes.Rows("d", 3), "alignment": ALIGNMENT, "context": shapes.Running()},
        {"scan_alignment": shapes.Held("ScanAlignment", "scan_alignment")},
    ),
    "scan_alignment_pose": shapes.Signature(
        {"alignment": shapes.Held("ScanAlignment", "scan_alignment")},
        {"matrix": shapes.Fixed(16, 4)},
    ),
    "scan_alignment_deviations": shapes.Signature(
        {"alignment": shapes.Held("ScanAlignment", "scan_alignment")},
        {"points": shapes.Rows("d", 3), "deviations": shapes.Rows("d", 1)},
    ),
    "scan_alignment_report": shapes.Signature(
        {"alignment": shapes.Held("ScanAlignment", "scan_alignment")},
        {"report": shapes.Held("Report", "report")},
    ),
    "registration_new": shapes.Signature(
        {"reference": shapes.Rows("d", 3), "touched": shapes.Rows("d", 3), "tolerance": shapes.Number()},
        {"registration": shapes.Held("Registration", "registration")},
    ),
    "registration_placement": shapes.Signature(
        {"registration": shapes.Held("Registration", "registration")},
        {"xyz": shapes.Fixed(3)},
    ),
    "registration_turn": shapes.Signature(
        {"registration": shapes.Held("Registration", "registration")},
        {"value": shapes.Number()},
    ),
    "registration_residuals": shapes.Signature(
        {"registration": shapes.Held("Registration", "registration")},
        {"values": shapes.Rows("d", 3)},
    ),
    "registration_move_toolpath": shapes.Signature(
        {"registration": shapes.Held("Registration", "registration"), "toolpath": shapes.Held("Toolpath", "toolpath")},
        {"toolpath": shapes.Held("Toolpath", "toolpath")},
    ),
    "registration_report": shapes.Signature(
        {"registration": shapes.Held("Registration", "registration")},
        {"report": shapes.Held("Report", "report")},
    ),
}
