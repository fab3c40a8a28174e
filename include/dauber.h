/*
 * Dauber: checked machine programs for 3D printing on things that are not flat.
 *
 * Units are millimetres, degrees, seconds and mm/s. Text is UTF-8.
 * A call returns a status, and writes its out_ parameters only if that is DAUBER_STATUS_OK.
 * What comes out through a pointer to a pointer is yours: free it with its _free function.
 * Handles are immutable, and any number of threads may use one at once.
 * A name_count says how many items the array before it has. A point is one item.
 * Fill settings with their _init function. NULL settings are the defaults; a context may be NULL.
 * docs/c-api.md has these rules in full.
 *
 * Written by tools/generate from the Rust source. Do not edit.
 */

#ifndef DAUBER_H
#define DAUBER_H

#include <stddef.h>
#include <stdint.h>

/**
 * The version of the binary interface. Additions do not change it.
 */
#define DAUBER_ABI_VERSION 1

/**
 * In a number or a count that allows it: leave the value to Dauber. As an output: there is no value.
 */
#define DAUBER_AUTO -4611686018427387904

/**
 * How a call ended. After any status but OK, `dauber_last_error` says what, where and how to mend it.
 */
typedef enum {
    /**
     * The call succeeded and wrote its outputs.
     */
    DAUBER_STATUS_OK = 0,
    /**
     * A pointer that is needed is NULL or misaligned.
     */
    DAUBER_STATUS_NULL = 1,
    /**
     * A setting or argument is unknown, of the wrong type or out of range.
     */
    DAUBER_STATUS_SETTING = 2,
    /**
     * A number is NaN or infinite.
     */
    DAUBER_STATUS_NOT_FINITE = 3,
    /**
     * An index points past the end of its array, or arrays differ in length.
     */
    DAUBER_STATUS_INDEX = 4,
    /**
     * The geometry cannot serve: empty, flat, or closed where it must be open.
     */
    DAUBER_STATUS_GEOMETRY = 5,
    /**
     * The input, or the work that it asks for, is past a stated limit.
     */
    DAUBER_STATUS_TOO_LARGE = 6,
    /**
     * The context was cancelled.
     */
    DAUBER_STATUS_CANCELLED = 7,
    /**
     * A check refused the job, so what was asked for does not exist.
     */
    DAUBER_STATUS_REFUSED = 8,
    /**
     * A file could not be opened, read or written.
     */
    DAUBER_STATUS_FILE = 9,
    /**
     * The content of a file or text cannot be understood.
     */
    DAUBER_STATUS_FORMAT = 10,
    /**
     * The request is understood, but this machine or this version cannot do it.
     */
    DAUBER_STATUS_UNSUPPORTED = 11,
    /**
     * A fault in Dauber, or the system denied it a thread.
     */
    DAUBER_STATUS_INTERNAL = 12,
    /**
     * A fault in Dauber stopped the call. Every handle is still good.
     */
    DAUBER_STATUS_PANIC = 13,
    /**
     * A handle is of another type, is freed already, or is none.
     */
    DAUBER_STATUS_HANDLE = 14,
} dauber_status;

/**
 * A mould's real surface, predicted or scanned, and how it differs from the design.
 */
typedef struct dauber_as_built dauber_as_built;

/**
 * The sizes of the beads in some profilometer traces, and their statistics.
 */
typedef struct dauber_bead_quality dauber_bead_quality;

/**
 * A volume in cells, each with its density, stood on Z = 0.
 */
typedef struct dauber_cells dauber_cells;

/**
 * How long calls run: their threads, their memory, their progress and a switch that cancels them.
 */
typedef struct dauber_context dauber_context;

/**
 * Any number of polylines, in order.
 */
typedef struct dauber_curves dauber_curves;

/**
 * A shell that stands in the form in which it would hang.
 */
typedef struct dauber_hung_shell dauber_hung_shell;

/**
 * The middle of a lattice's strand, in the order in which it is laid.
 */
typedef struct dauber_lattice dauber_lattice;

/**
 * A checked machine profile: a controller, its axes and its flow signals.
 */
typedef struct dauber_machine dauber_machine;

/**
 * A body that surrounds the Y axis.
 */
typedef struct dauber_mandrel dauber_mandrel;

/**
 * A mesh of triangles. Its spatial index is built on first use and kept.
 */
typedef struct dauber_mesh dauber_mesh;

/**
 * What a geometry file holds, in millimetres with Z up.
 */
typedef struct dauber_model dauber_model;

/**
 * A surface in the place where it is printed on, with the pins that carry it.
 */
typedef struct dauber_mould dauber_mould;

/**
 * What a job made: its report and the files of its output folder.
 */
typedef struct dauber_outcome dauber_outcome;

/**
 * A shell and its panels.
 */
typedef struct dauber_panel_set dauber_panel_set;

/**
 * A machine's program, what its check found, and its motion as it was read back.
 */
typedef struct dauber_program dauber_program;

/**
 * Where a mould stands under the printer.
 */
typedef struct dauber_registration dauber_registration;

/**
 * A printing form for the outside of a sleeve. Its X runs round the sleeve from 0°, and its Y
 * along it.
 */
typedef struct dauber_relief dauber_relief;

/**
 * What Dauber found and measured on the way to a result.
 */
typedef struct dauber_report dauber_report;

/**
 * A scan brought to a design.
 */
typedef struct dauber_scan_alignment dauber_scan_alignment;

/**
 * How a shell moves and what it bears.
 */
typedef struct dauber_shell_analysis dauber_shell_analysis;

/**
 * A part in cylindrical layers round the Y axis.
 */
typedef struct dauber_sleeve dauber_sleeve;

/**
 * A shell as it is erected.
 */
typedef struct dauber_standing dauber_standing;

/**
 * A sheet in space, smooth or of triangles.
 */
typedef struct dauber_surface dauber_surface;

/**
 * Where the nozzle goes, how fast, and what it lays. It knows no machine.
 */
typedef struct dauber_toolpath dauber_toolpath;

/**
 * Curves in coordinates round their axis.
 */
typedef struct dauber_unwrapped dauber_unwrapped;

/**
 * A solid as a signed distance, positive inside.
 */
typedef struct dauber_volume dauber_volume;

/**
 * Strokes on a mandrel, in the order of printing.
 */
typedef struct dauber_wrap dauber_wrap;

/**
 * Told the name of a stage and its share done, from 0 to 1. It is called on any of a call's
 * threads, one at a time, and must return normally. `stage` is good only until it does.
 */
typedef void (*dauber_progress)(void *user, const char *stage, double share);

/**
 * Writes the signed distance in mm, positive inside, at each of `count` points of three numbers.
 * It gives 0, or any other number to fail the call that asked. It is called on any of a call's
 * threads, on several at once, and must return normally.
 */
typedef int32_t (*dauber_distance_function)(void *user,
                                            const double *points,
                                            size_t count,
                                            double *out_distances);

/**
 * Told, on any thread, that `user` is no longer needed.
 */
typedef void (*dauber_release)(void *user);

/**
 * An array of numbers that the caller owns. A point or a vector takes three.
 */
typedef struct {
    /**
     * The first number.
     */
    const double *data;
    /**
     * How many numbers there are.
     */
    size_t count;
} dauber_numbers;

/**
 * An array of whole numbers that the caller owns: indices, counts or choices.
 */
typedef struct {
    /**
     * The first number.
     */
    const uint32_t *data;
    /**
     * How many numbers there are.
     */
    size_t count;
} dauber_indices;

/**
 * UTF-8 text, or the content of a file, that the caller owns.
 */
typedef struct {
    /**
     * The first byte. A NUL follows the last, so text can be used as it is.
     */
    const char *data;
    /**
     * How many bytes there are, without that NUL.
     */
    size_t count;
} dauber_bytes;

/**
 * The unit of the numbers in a file.
 */
typedef int64_t dauber_units;

/**
 * The axis that points up in a file.
 */
typedef int64_t dauber_up;

/**
 * How a file's numbers become millimetres with Z up.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_import_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * Unit of the input's numbers; auto is what the file states, or else millimetres. Default:
     * DAUBER_UNITS_AUTO.
     */
    dauber_units units;
    /**
     * The axis that points up in the input. Default: DAUBER_UP_Z.
     */
    dauber_up up;
    /**
     * Scale the input so that its longest side is this long; auto keeps its size. From 0.001 to
     * 1000000 mm. DAUBER_AUTO is auto. Default: auto.
     */
    double fit;
    /**
     * Layers or objects of a 3DM, DXF, SVG or E57 input to use, with commas between; empty is all
     * that is shown. Default: empty.
     */
    const char *select;
} dauber_import_settings;

/**
 * How the nozzle gets from one curve or toolpath to the next.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_travel_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * Speed with the flow off; auto is that of the fastest move. From 0.01 to 5000 mm/s.
     * DAUBER_AUTO is auto. Default: auto.
     */
    double travel_speed;
    /**
     * How far travel stays above all that is printed so far; auto is two layers, and at least 5
     * mm. From 0.01 to 5000 mm. DAUBER_AUTO is auto. Default: auto.
     */
    double travel_height;
    /**
     * Outer diameter of the nozzle, which must clear the earlier beads; auto is the bead's width.
     * From 0.01 to 1000 mm. DAUBER_AUTO is auto. Default: auto.
     */
    double nozzle_diameter;
} dauber_travel_settings;

/**
 * What part of the printing a curve is the way of.
 */
typedef int64_t dauber_curve_level;

/**
 * The order in which curves are printed.
 */
typedef int64_t dauber_curve_order;

/**
 * How curves are printed as they are drawn.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_curve_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * Width of the bead. From 0.01 to 1000 mm. Default: 50.
     */
    double bead_width;
    /**
     * Height of the bead. From 0.01 to 500 mm. Default: 10.
     */
    double layer_height;
    /**
     * Speed while printing. From 0.01 to 5000 mm/s. Default: 100.
     */
    double speed;
    /**
     * How far below the tip the bead's underside lies; auto is the bead's height. From 0 to 1000
     * mm. DAUBER_AUTO is auto. Default: auto.
     */
    double standoff;
    /**
     * What the curves are the way of. Default: DAUBER_CURVE_LEVEL_UNDERSIDE.
     */
    dauber_curve_level curve_level;
    /**
     * The order in which they are printed. Default: DAUBER_CURVE_ORDER_GIVEN.
     */
    dauber_curve_order curve_order;
    /**
     * How far the machine may stray from the path. From 0.001 to 10 mm. Default: 0.1.
     */
    double tolerance;
    /**
     * Density of the material. From 1 to 30000 kg/m³. Default: 2300.
     */
    double density;
    /**
     * Diameter of the filament; auto leaves it to the machine. From 0.1 to 100 mm. DAUBER_AUTO is
     * auto. Default: auto.
     */
    double filament_diameter;
} dauber_curve_settings;

/**
 * How shortest lines are drawn on a smooth surface. On a mesh they are exact.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_geodesic_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * Greatest distance between a line's segments and the surface. From 0.0001 to 10 mm. Default:
     * 0.01.
     */
    double tolerance;
    /**
     * About how many turns a line makes round a closed smooth surface, negative against its
     * parameter. Auto takes the shortest way. From -1000 to 1000. DAUBER_AUTO is auto. Default:
     * auto.
     */
    double turns;
} dauber_geodesic_settings;

/**
 * How a surface is made from points.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_fit_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * Length of the ripples that are smoothed to half their height. Auto passes through a grid and
     * measures the noise of other points. From 0 to 1000000000 mm. DAUBER_AUTO is auto. Default:
     * auto.
     */
    double smoothing;
    /**
     * Greatest distance between the knots of a fitted surface. Auto refines until only noise is
     * left. From 0.000001 to 1000000000 mm. DAUBER_AUTO is auto. Default: auto.
     */
    double knot_spacing;
    /**
     * Widest gap between points that the surface spans; wider ones are bays and holes. Auto
     * follows their spacing. From 0.000001 to 1000000000 mm. DAUBER_AUTO is auto. Default: auto.
     */
    double widest_gap;
    /**
     * Direction from which the points are seen as one sheet. Auto finds it. DAUBER_AUTO is auto.
     * Default: auto.
     */
    double height_axis[3];
    /**
     * Fit every point, even one that stands far out from its neighbours. Default: 0 (1 is on, 0
     * off).
     */
    int64_t keep_outliers;
} dauber_fit_settings;

/**
 * How far the part that is laid may differ from its design. Each limit gives a warning.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_part_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * The least share of the design that must be laid. From 0 to 100 %. Default: 95.
     */
    double min_cover;
    /**
     * The widest circle that may fit where nothing is laid; auto is half a bead, or a whole one in
     * a sleeve. From 0 to 100000 mm. DAUBER_AUTO is auto. Default: auto.
     */
    double max_void;
    /**
     * The greatest thickness over what is meant, averaged over a bead's width; auto is 1.3, or 2
     * in a sleeve. From 1 to 1000. DAUBER_AUTO is auto. Default: auto.
     */
    double max_heap;
    /**
     * How far a bead may run with nothing under it; auto is two beads, max_bridge or longest_span.
     * From 0 to 1000000 mm. DAUBER_AUTO is auto. Default: auto.
     */
    double max_span;
    /**
     * The most places at which the part is looked at; more find smaller faults in a large part.
     * From 100 to 20000000. Default: 20000.
     */
    int64_t check_places;
} dauber_part_settings;

/**
 * How a volume is divided into cells.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_cell_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * Side of a cell's square, which holds four quadrants of struts; auto is the least that the
     * taper allows. From 0.1 to 10000 mm. DAUBER_AUTO is auto. Default: auto.
     */
    double cell_size;
    /**
     * Height of a cell; auto is the most that the plunge depth and the taper allow. From 0.1 to
     * 1000 mm. DAUBER_AUTO is auto. Default: auto.
     */
    double cell_height;
    /**
     * How far from upright the solid may lean with no support under it. From 0 to 90 °. Default:
     * 0.
     */
    double overhang;
} dauber_cell_settings;

/**
 * How dense the cells are. A density counts stacked strands; any that a cell cannot hold is solid.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_density_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * The density that every filled cell has at least. From 1 to 10000 strands. Default: 1.
     */
    int64_t min_density;
    /**
     * The density that no cell passes, and that a field of 1 gives; auto is solid. From 1 to 10000
     * strands. DAUBER_AUTO is auto. Default: auto.
     */
    int64_t max_density;
    /**
     * The density at the solid's boundary. From 1 to 10000 strands. Default: 1.
     */
    int64_t boundary_density;
    /**
     * The depth at which the boundary's density has faded; auto is one cell. From 0.1 to 100000
     * mm. DAUBER_AUTO is auto. Default: auto.
     */
    double boundary_depth;
    /**
     * Seven numbers for each load: x, y, z and radius of a ball in mm, then the force along X, Y
     * and Z in N. Default: empty.
     */
    const double *loads;
    /**
     * How many numbers `loads` has.
     */
    size_t loads_count;
    /**
     * Four numbers for each support: x, y, z and radius of a ball that is held fast; none means
     * the bed. Default: empty.
     */
    const double *supports;
    /**
     * How many numbers `supports` has.
     */
    size_t supports_count;
    /**
     * The mean density that loads may raise the filled cells to; auto is twice that without them.
     * From 1 to 10000 strands. DAUBER_AUTO is auto. Default: auto.
     */
    double mean_density;
    /**
     * How often the density is dealt out afresh from the last analysis. From 1 to 50. Default: 4.
     */
    int64_t iterations;
    /**
     * Young's modulus of the plastic. From 0.1 to 1000000 MPa. Default: 3500.
     */
    double modulus;
} dauber_density_settings;

/**
 * The strand, and the nozzle that lays it.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_extruder_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * Diameter of the extruded strand. From 0.1 to 100 mm. Default: 3.
     */
    double strand_diameter;
    /**
     * How far each strand reaches into its neighbour's cell; auto is a tenth of the strand. From 0
     * to 25 mm. DAUBER_AUTO is auto. Default: auto.
     */
    double overlap;
    /**
     * Diameter of the bulky nodes on top of the struts; 0 is none. From 0 to 500 mm. Default: 0.
     */
    double node_diameter;
    /**
     * Length of the nozzle's cone, from its face to the extruder's body. From 0.1 to 1000 mm.
     * Default: 30.
     */
    double plunge_depth;
    /**
     * Angle between the cone's side and its axis. From 0 to 75 °. Default: 15.
     */
    double taper;
    /**
     * Outer diameter of the nozzle's face; auto is a third more than the strand. From 0.1 to 500
     * mm. DAUBER_AUTO is auto. Default: auto.
     */
    double tip_diameter;
    /**
     * Diameter of the extruder's body above the cone. From 0.1 to 5000 mm. Default: 100.
     */
    double body_diameter;
    /**
     * Length of the hot tip that may press into a strand to weld; auto is one and a half strands.
     * From 0 to 300 mm. DAUBER_AUTO is auto. Default: auto.
     */
    double weld_depth;
} dauber_extruder_settings;

/**
 * How struts are extruded.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_strut_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * Speed of a strut that rises through the air. From 0.01 to 1000 mm/s. Default: 12.
     */
    double rising_speed;
    /**
     * Speed of a strut that falls through the air. From 0.01 to 1000 mm/s. Default: 10.
     */
    double falling_speed;
    /**
     * Speed of a flat strut through the air. From 0.01 to 1000 mm/s. Default: 15.
     */
    double flat_speed;
    /**
     * Speed of a strut that lies on the bed or on another. From 0.01 to 1000 mm/s. Default: 40.
     */
    double supported_speed;
    /**
     * Speed with the flow off. From 0.01 to 2000 mm/s. Default: 50.
     */
    double travel_speed;
    /**
     * Cooling time after a rising strut whose end is held. From 0 to 600 s. Default: 1.5.
     */
    double rising_wait;
    /**
     * Cooling time after a falling strut whose end is held. From 0 to 600 s. Default: 0.5.
     */
    double falling_wait;
    /**
     * Cooling time after a flat strut whose end is held. From 0 to 600 s. Default: 1.
     */
    double flat_wait;
    /**
     * Cooling time after any strut that ends in the air. From 0 to 600 s. Default: 3.
     */
    double free_wait;
    /**
     * How much faster than its flow a rising strut is drawn, to keep it taut. From 0 to 100 %.
     * Default: 5.
     */
    double stretch;
    /**
     * How far a strut that ends in the air is turned up and back, to sag into place. From 0 to 10
     * °. Default: 1.
     */
    double sag_angle;
    /**
     * Material that is drawn back whenever the flow stops. From 0 to 100000 mm³. Default: 5.
     */
    double suck_back;
    /**
     * How long the flow runs before the nozzle leaves a stop. From 0 to 60 s. Default: 0.1.
     */
    double pre_flow;
    /**
     * How long the flow runs before a falling strut, so that it hangs clear of the nozzle. From 0
     * to 60 s. Default: 0.3.
     */
    double falling_pre_flow;
    /**
     * Cool the struts that run through the air. Default: 1 (1 is on, 0 off).
     */
    int64_t cooling;
    /**
     * Wait for the extruder's ready signal before every start of the flow. Default: 0 (1 is on, 0
     * off).
     */
    int64_t ready_signal;
    /**
     * Height from which the nozzle comes down to a curve, and to which it retreats. From 0.1 to
     * 1000 mm. Default: 30.
     */
    double approach;
    /**
     * How far the line may run through the air; auto is five struts of a cell, or 50 strands for
     * curves. From 0.1 to 100000 mm. DAUBER_AUTO is auto. Default: auto.
     */
    double longest_span;
    /**
     * Density of the plastic. From 1 to 30000 kg/m³. Default: 1240.
     */
    double material_density;
} dauber_strut_settings;

/**
 * How beads are measured and compared.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_bead_quality_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * Share of each end of a trace that is bare substrate. From 1 to 45 %. Default: 20.
     */
    double bare_ends;
    /**
     * Take the substrate under a bead to be a parabola instead of a straight line. Default: 1 (1
     * is on, 0 off).
     */
    int64_t curved_substrate;
    /**
     * A difference between angles counts when its p-value is below this. From 0 to 1. Default:
     * 0.05.
     */
    double significance;
} dauber_bead_quality_settings;

/**
 * The axis of a mesh or a point cloud.
 */
typedef int64_t dauber_body_axis;

/**
 * How a mesh or a point cloud sits on the mandrel.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_body_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * The axis of rotation. Default: DAUBER_BODY_AXIS_AUTO.
     */
    dauber_body_axis axis;
    /**
     * The point of the axis that becomes Y = 0; auto is the origin, or the body's end if its axis
     * is found. Unit: mm. DAUBER_AUTO is auto. Default: auto.
     */
    double axis_point[3];
    /**
     * Any other direction for the axis; auto leaves it to axis. DAUBER_AUTO is auto. Default:
     * auto.
     */
    double axis_direction[3];
} dauber_body_settings;

/**
 * The layers, the ink and the speeds.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_ink_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * Number of layers. From 1 to 1000. Default: 6.
     */
    int64_t layers;
    /**
     * How much further from the body each layer is than the one before. From 0.001 to 100 mm.
     * Default: 0.25.
     */
    double layer_height;
    /**
     * Width of the bead. From 0.001 to 1000 mm. Default: 0.8.
     */
    double bead_width;
    /**
     * Speed of the nozzle over the surface. From 0.001 to 10000 mm/s. Default: 13.333333333333334.
     */
    double speed;
    /**
     * Inner diameter of the nozzle. From 0.02 to 200 mm. Default: 0.51.
     */
    double nozzle_bore;
    /**
     * Longest printing move; auto is twice the bore. From 0.04 to 1000 mm. DAUBER_AUTO is auto.
     * Default: auto.
     */
    double segment_length;
    /**
     * How far the nozzle may stray from its stand-off and from the pattern. From 0.001 to 10 mm.
     * Default: 0.02.
     */
    double tolerance;
    /**
     * Speed of the nozzle over the surface between strokes. From 0.001 to 10000 mm/s. Default: 20.
     */
    double travel_speed;
    /**
     * How far travel stays above the layer that is being printed. From 0.05 to 1000 mm. Default:
     * 1.
     */
    double travel_lift;
    /**
     * How long the mixed ink flows evenly. From 1 to 1000000000 s. Default: 5400.
     */
    double pot_life;
    /**
     * Density of the ink. From 1 to 30000 kg/m³. Default: 1200.
     */
    double density;
} dauber_ink_settings;

/**
 * The nozzle, and the part of the body that it prints on.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_reach_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * Least distance between the nozzle and the body in the first layer. From 0.01 to 100 mm.
     * Default: 0.2.
     */
    double standoff;
    /**
     * Outer diameter of the nozzle's face. From 0.02 to 200 mm. Default: 0.82.
     */
    double nozzle_diameter;
    /**
     * Half-angle of the cone that holds the nozzle and its mount. From 1 to 80 °. Default: 15.
     */
    double nozzle_angle;
    /**
     * Greatest angle between the surface's normal and the nozzle. From 1 to 90 °. Default: 45.
     */
    double max_slope;
    /**
     * How much further off than on an even slope a hollow may hold the nozzle. From 0.01 to 1000
     * mm. Default: 0.25.
     */
    double max_gap;
    /**
     * Leave out the bands that are too steep or out of reach, instead of refusing the job.
     * Default: 1 (1 is on, 0 off).
     */
    int64_t trim;
    /**
     * Y at which the pattern starts; auto is the start of the body. Unit: mm. DAUBER_AUTO is auto.
     * Default: auto.
     */
    double print_from;
    /**
     * Y at which the pattern ends; auto is the end of the body. Unit: mm. DAUBER_AUTO is auto.
     * Default: auto.
     */
    double print_to;
} dauber_reach_settings;

/**
 * The order in which a body is scanned.
 */
typedef int64_t dauber_scan_strategy;

/**
 * Where the sensor reads, and when.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_scan_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * Rings or lengthwise lines. Default: DAUBER_SCAN_STRATEGY_RINGS.
     */
    dauber_scan_strategy strategy;
    /**
     * Axial position of the first reading; auto is 0, or the start of a rehearsal's body. From
     * -100000 to 100000 mm. DAUBER_AUTO is auto. Default: auto.
     */
    double scan_start;
    /**
     * Length that is scanned; auto is 120 mm, or the rest of a rehearsal's body. From 0.1 to
     * 100000 mm. DAUBER_AUTO is auto. Default: auto.
     */
    double scan_length;
    /**
     * Greatest axial distance between readings; auto is 10 mm for rings and 0.5 mm for lines. From
     * 0.01 to 10000 mm. DAUBER_AUTO is auto. Default: auto.
     */
    double scan_spacing;
    /**
     * Points on each ring, or the number of lines. From 6 to 3600. Default: 8.
     */
    int64_t scan_angles;
    /**
     * Readings that are averaged at each point of a ring. From 1 to 10000. Default: 10.
     */
    int64_t samples;
    /**
     * Time between readings. From 0.0001 to 60 s. Default: 0.1.
     */
    double sample_time;
    /**
     * Time for the machine to settle at each stop, before the readings. From 0 to 600 s. Default:
     * 0.3.
     */
    double dwell;
    /**
     * How far the laser's spot is from the nozzle along +Y. From -10000 to 10000 mm. Default: 60.
     */
    double laser_offset;
    /**
     * The nozzle's distance from the axis, as at calibration; auto is 10 mm past the sensor's
     * range. From 0.1 to 100000 mm. DAUBER_AUTO is auto. Default: auto.
     */
    double scan_height;
    /**
     * Speed of the nozzle, relative to the turning body, between stops. From 0.001 to 10000 mm/s.
     * Default: 50.
     */
    double scan_speed;
} dauber_scan_settings;

/**
 * The faults of a virtual sensor.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_noise_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * Standard deviation of each reading. From 0 to 100 mm. Default: 0.05.
     */
    double noise;
    /**
     * Share of the readings that drop out. From 0 to 100 %. Default: 0.
     */
    double drop_outs;
    /**
     * Share of the readings that are anywhere in the sensor's range. From 0 to 100 %. Default: 0.
     */
    double spikes;
    /**
     * The same seed gives the same log. Default: 1.
     */
    int64_t seed;
} dauber_noise_settings;

/**
 * What a sensor's log holds.
 */
typedef int64_t dauber_sensor_signal;

/**
 * The sensor's signal, and its readings at two known radii.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_sensor_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * What the log holds. Default: DAUBER_SENSOR_SIGNAL_CURRENT.
     */
    dauber_sensor_signal signal;
    /**
     * Resolution of the converter, for a log of counts. From 6 to 32 bits. Default: 16.
     */
    int64_t adc_bits;
    /**
     * The first calibration reading; auto is the bottom of the signal's range. From -10000000000
     * to 10000000000. DAUBER_AUTO is auto. Default: auto.
     */
    double low_reading;
    /**
     * The radius that gave low_reading. From 0 to 100000 mm. Default: 0.
     */
    double low_radius;
    /**
     * The second calibration reading; auto is the top of the signal's range. From -10000000000 to
     * 10000000000. DAUBER_AUTO is auto. Default: auto.
     */
    double high_reading;
    /**
     * The radius that gave high_reading. From 0 to 100000 mm. Default: 50.
     */
    double high_radius;
    /**
     * What the sensor reads when it sees nothing; an empty field or NaN counts too. Default: 0.
     */
    double drop_out;
} dauber_sensor_settings;

/**
 * The sheet that the pins carry.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_sheet_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * Solve for the best pin heights under this load, and let the path follow their sheet.
     * Default: 0 (1 is on, 0 off).
     */
    int64_t optimise_pins;
    /**
     * Weight on the sheet, which makes it sag between the pins; 30 mm of concrete are 680 Pa. From
     * 0 to 1000000 Pa. Default: 0.
     */
    double sheet_load;
    /**
     * Bending stiffness of the sheet for each mm of width; it matters only under a load. From 1 to
     * 1000000000000 N·mm. Default: 100000.
     */
    double sheet_rigidity;
    /**
     * How far the sheet may be from the design; a warning above it. From 0 to 10000 mm. Default:
     * 2.
     */
    double max_deviation;
} dauber_sheet_settings;

/**
 * The concrete that is cast inside a printed wall.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_cast_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * Depth of the cast fill; auto is the wall's height, and 0 casts nothing. From 0 to 100000 mm.
     * DAUBER_AUTO is auto. Default: auto.
     */
    double cast_depth;
    /**
     * Yield stress of the wet fill; 0 is a mix that levels itself. From 0 to 1000000 Pa. Default:
     * 200.
     */
    double cast_yield_stress;
    /**
     * Steepest surface that the material stays on; a warning above it. From 0 to 90 °. Default:
     * 30.
     */
    double max_slope;
} dauber_cast_settings;

/**
 * What a panel is tilted for.
 */
typedef int64_t dauber_orient;

/**
 * How the pins' heights are chosen.
 */
typedef int64_t dauber_pin_heights;

/**
 * The pin bed, and how a panel is laid on it.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_bed_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * What the panel is tilted for. Default: DAUBER_ORIENT_HEIGHT.
     */
    dauber_orient orient;
    /**
     * Print on the other side of the surface than the one its normals point to. Default: 0 (1 is
     * on, 0 off).
     */
    int64_t flip;
    /**
     * Size of the bed along X. From 1 to 100000 mm. Default: 1000.
     */
    double bed_length;
    /**
     * Size of the bed along Y. From 1 to 100000 mm. Default: 1000.
     */
    double bed_width;
    /**
     * Distance between neighbouring pins. From 0.5 to 100000 mm. Default: 220.
     */
    double pin_pitch;
    /**
     * How far a pin can rise. From 0 to 100000 mm. Default: 400.
     */
    double pin_travel;
    /**
     * Radius of a pin's rounded tip. From 0 to 500 mm. Default: 0.
     */
    double pin_radius;
    /**
     * Thickness of all that lies between the pins and the concrete. From 0 to 500 mm. Default: 0.
     */
    double sheet_thickness;
    /**
     * How far the path and the clearance may stray. From 0.001 to 10 mm. Default: 0.1.
     */
    double tolerance;
    /**
     * How the pins' heights are chosen. Default: DAUBER_PIN_HEIGHTS_BEST.
     */
    dauber_pin_heights pin_heights;
} dauber_bed_settings;

/**
 * How the growth pattern is seeded.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_growth_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * Seed of the growth pattern: each number gives other folds. Default: 1.
     */
    int64_t seed;
} dauber_growth_settings;

/**
 * How the first layer covers a panel.
 */
typedef int64_t dauber_pattern;

/**
 * What is done where a path must turn tighter than the least radius.
 */
typedef int64_t dauber_tight_turns;

/**
 * The pattern of a panel's first layer.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_pattern_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * How the first layer covers the panel. Default: DAUBER_PATTERN_PERIMETER.
     */
    dauber_pattern pattern;
    /**
     * Width of the bead. From 0.1 to 1000 mm. Default: 50.
     */
    double bead_width;
    /**
     * Radius of the bead's middle at the panel's corners, and of all turns if tight_turns is cast;
     * 0 for none. From 0 to 100000 mm. Default: 150.
     */
    double fillet_radius;
    /**
     * Direction of a raster's lines, from the bed's X. From -360 to 360 °. Default: 0.
     */
    double raster_angle;
    /**
     * How far the path and the clearance may stray. From 0.001 to 10 mm. Default: 0.1.
     */
    double tolerance;
    /**
     * What is done where the path must turn tighter than the least radius. Default:
     * DAUBER_TIGHT_TURNS_AUTO.
     */
    dauber_tight_turns tight_turns;
    /**
     * The narrowest that the bead is made, in turns and where a fill is crowded. From 10 to 100 %.
     * Default: 50.
     */
    double narrowest_bead;
    /**
     * The widest that the bead is made, to close the gaps of a fill. From 100 to 300 %. Default:
     * 150.
     */
    double widest_bead;
} dauber_pattern_settings;

/**
 * Where a shell is held.
 */
typedef int64_t dauber_supports;

/**
 * How a shell is held and loaded, and how far apart its ribs are.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_stress_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * Distance between ribs; auto is four beads, or twice the turning radius if that is more. From
     * 0.01 to 100000 mm. DAUBER_AUTO is auto. Default: auto.
     */
    double rib_spacing;
    /**
     * Where the shell is held. Default: DAUBER_SUPPORTS_AUTO.
     */
    dauber_supports supports;
    /**
     * Given supports: x, y and z of each. Unit: mm. Default: empty.
     */
    const double *support_points;
    /**
     * How many numbers `support_points` has.
     */
    size_t support_points_count;
    /**
     * Point loads: x, y and z in mm, then the force along X, Y and Z in N, of each. Default:
     * empty.
     */
    const double *loads;
    /**
     * How many numbers `loads` has.
     */
    size_t loads_count;
    /**
     * The pull of gravity in service, in multiples of g; 0,0,0 leaves self-weight out. Default: 0,
     * 0, -1.
     */
    double gravity[3];
    /**
     * Thickness of the shell in the analysis. From 0.001 to 10000 mm. Default: 30.
     */
    double shell_thickness;
    /**
     * Young's modulus of the hardened material. From 0.001 to 10000000 MPa. Default: 30000.
     */
    double modulus;
    /**
     * Poisson's ratio of the hardened material. From 0 to 0.49. Default: 0.2.
     */
    double poisson;
    /**
     * Density of the material. From 1 to 30000 kg/m³. Default: 2300.
     */
    double density;
} dauber_stress_settings;

/**
 * A pattern that closes round a body.
 */
typedef int64_t dauber_tiling;

/**
 * The way that a helix or a chiral pattern winds.
 */
typedef int64_t dauber_hand;

/**
 * The pattern on a round body.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_tiling_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * The pattern. Default: DAUBER_TILING_HELIX.
     */
    dauber_tiling pattern;
    /**
     * Axial distance between neighbouring lines of a helix or of rings. From 0.01 to 10000 mm.
     * Default: 5.
     */
    double pitch;
    /**
     * Number of helices; each advances by this many pitches a turn. From 1 to 1000. Default: 1.
     */
    int64_t starts;
    /**
     * The way that a helix or a chiral pattern winds; left also mirrors a drawn tile. Default:
     * DAUBER_HAND_RIGHT.
     */
    dauber_hand hand;
    /**
     * Width of a cell round the body, or the distance between frames along a helix or a ring. From
     * 0.1 to 10000 mm. Default: 10.
     */
    double cell_size;
    /**
     * Cells or frames round the body; auto follows cell_size. From 4 to 10000. DAUBER_AUTO is
     * auto. Default: auto.
     */
    int64_t columns;
    /**
     * Cells along each printed band; auto keeps the cell's proportions. From 1 to 10000.
     * DAUBER_AUTO is auto. Default: auto.
     */
    int64_t rows;
    /**
     * Angle between the slanted ribs of a honeycomb or re-entrant cell and the ring. From 1 to 55
     * °. Default: 30.
     */
    double rib_angle;
    /**
     * Width of a drawn tile's cell, from X = 0; auto takes the drawing's extent. From 0.000001 to
     * 1000000 mm. DAUBER_AUTO is auto. Default: auto.
     */
    double tile_width;
    /**
     * Length of a drawn tile's cell, from Y = 0; auto takes the drawing's extent. From 0.000001 to
     * 1000000 mm. DAUBER_AUTO is auto. Default: auto.
     */
    double tile_length;
} dauber_tiling_settings;

/**
 * Which way the nozzle points.
 */
typedef int64_t dauber_nozzle_axis;

/**
 * Whether the nozzle turns about its own axis to face along the path.
 */
typedef int64_t dauber_nozzle_turn;

/**
 * How a toolpath is written for a machine.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_program_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * The job's name, for the program's header and its identifiers. Default: "job".
     */
    const char *name;
    /**
     * What the program counts for one turn of a rotary axis: a number, circumference, or empty for
     * the profile's. Default: empty.
     */
    const char *units_per_turn;
    /**
     * Lines to run before the work, in place of the profile's; a name in braces is filled in.
     * Default: empty.
     */
    const char *header;
    /**
     * Lines to run after the work, in place of the profile's. Default: empty.
     */
    const char *footer;
    /**
     * Which way the nozzle points. Default: DAUBER_NOZZLE_AXIS_TOOLPATH.
     */
    dauber_nozzle_axis nozzle_axis;
    /**
     * Whether the nozzle turns to face along the path. Default: DAUBER_NOZZLE_TURN_AUTO.
     */
    dauber_nozzle_turn nozzle_turn;
    /**
     * Where the part frame's origin lies in a robot's base frame; auto takes the profile's or
     * finds one. From -100000 to 100000 mm. DAUBER_AUTO is auto. Default: auto.
     */
    double placement[3];
    /**
     * How far a given placement is turned about Z. From -360 to 360 °. Default: 0.
     */
    double placement_turn;
    /**
     * The largest radius with which a robot rounds a corner; the tolerance may allow less. From 0
     * to 1000 mm. Default: 5.
     */
    double blend;
    /**
     * The most moves in one file; auto takes the profile's budget. From 10 to 1000000000.
     * DAUBER_AUTO is auto. Default: auto.
     */
    int64_t part_moves;
    /**
     * Read the program back and compare it with the toolpath. Default: 1 (1 is on, 0 off).
     */
    int64_t check;
    /**
     * Length of a priming bead that is laid beside the part before the work. From 0 to 100000 mm.
     * Default: 0.
     */
    double lead_in;
    /**
     * Where the nozzle starts that bead, in the part frame; auto finds a place beside the part.
     * From -100000 to 100000 mm. DAUBER_AUTO is auto. Default: auto.
     */
    double lead_in_start[3];
    /**
     * Write only the rest of the job, from this layer, counted from 1. From 1 to 1000000000.
     * DAUBER_AUTO is auto. Default: auto.
     */
    int64_t resume_layer;
    /**
     * Write only the rest of the job, from the move on this line of its whole program. From 1 to
     * 1000000000. DAUBER_AUTO is auto. Default: auto.
     */
    int64_t resume_line;
    /**
     * Which part of a split program holds resume_line: 2 for program_2. From 1 to 1000000000.
     * DAUBER_AUTO is auto. Default: auto.
     */
    int64_t resume_part;
} dauber_program_settings;

/**
 * What a program from elsewhere does not say about itself.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_check_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * Density of the material; auto takes it from a Dauber header, or reports no mass. From 1 to
     * 30000 kg/m³. DAUBER_AUTO is auto. Default: auto.
     */
    double density;
    /**
     * Diameter of the filament; auto takes it from a Dauber header, or else from the profile. From
     * 0.1 to 1000 mm. DAUBER_AUTO is auto. Default: auto.
     */
    double filament_diameter;
    /**
     * What the program counts for one turn; auto takes it from a Dauber header, or else from the
     * profile. From 0.001 to 1000000. DAUBER_AUTO is auto. Default: auto.
     */
    double units_per_turn;
} dauber_check_settings;

/**
 * How a shell is divided.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_division_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * Number of panels: 5 and 9 are the interlocking layouts; auto is as few as fit the bed. From
     * 1 to 2000. DAUBER_AUTO is auto. Default: auto.
     */
    int64_t panels;
    /**
     * Greatest length and width of a panel; auto is the bed's. From 1 to 100000 mm. DAUBER_AUTO is
     * auto. Default: auto.
     */
    double max_panel;
    /**
     * Width of the joints between panels. From 0 to 1000 mm. Default: 20.
     */
    double gap;
    /**
     * Radius of the bead's middle at the panel's corners; reduced where the panel has no room.
     * From 0 to 100000 mm. Default: 150.
     */
    double fillet_radius;
    /**
     * Width of the bead. From 0.1 to 1000 mm. Default: 50.
     */
    double bead_width;
    /**
     * Steepest surface that the material stays on; an error above it. From 0 to 90 °. Default: 30.
     */
    double max_slope;
    /**
     * Width of the straight edge on which a corner stands; auto is two beads, and 0 only rounds
     * the corner. From 0 to 100000 mm. DAUBER_AUTO is auto. Default: auto.
     */
    double foot_width;
    /**
     * Where the shell is held. Default: DAUBER_SUPPORTS_AUTO.
     */
    dauber_supports supports;
    /**
     * Given supports: x, y and z of each. Unit: mm. Default: empty.
     */
    const double *support_points;
    /**
     * How many numbers `support_points` has.
     */
    size_t support_points_count;
} dauber_division_settings;

/**
 * How a shell's panels hold each other.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_standing_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * Coefficient of friction in the joints and under the feet. From 0 to 2. Default: 0.6.
     */
    double friction;
} dauber_standing_settings;

/**
 * The direction of a solid's bore, in the solid's own frame.
 */
typedef int64_t dauber_bore_axis;

/**
 * Where the mandrel passes through a solid.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_bore_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * Direction of the solid's bore. Default: DAUBER_BORE_AXIS_AUTO.
     */
    dauber_bore_axis axis;
    /**
     * A point on the bore's axis; auto is the origin if that fits, or else the middle of the bore.
     * From -1000000000000 to 1000000000000 mm. DAUBER_AUTO is auto. Default: auto.
     */
    double centre[3];
} dauber_bore_settings;

/**
 * Where the air enters a sleeve's ducts.
 */
typedef int64_t dauber_inlet;

/**
 * The air ducts of an adapter sleeve.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_duct_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * Axial air ducts, evenly spaced; 0 is a sleeve with no ducts of any kind. From 0 to 360.
     * Default: 0.
     */
    int64_t ducts;
    /**
     * Width of the axial and the ring ducts. From 0.1 to 1000 mm. Default: 4.
     */
    double duct_width;
    /**
     * Radial height of the ducts, which lie on the inner skin; auto is 2 mm, or what the core
     * allows. From 0.02 to 1000 mm. DAUBER_AUTO is auto. Default: auto.
     */
    double duct_height;
    /**
     * Where the air enters. Default: DAUBER_INLET_END.
     */
    dauber_inlet inlet;
    /**
     * Y of the ring duct that the inlet feeds; auto is as near to Y = 0 as its wall allows. From 0
     * to 10000 mm. DAUBER_AUTO is auto. Default: auto.
     */
    double inlet_ring;
    /**
     * Y of each ring duct that has outlets; none gives one in the middle. From 0 to 10000 mm.
     * Default: empty.
     */
    const double *outlet_rings;
    /**
     * How many numbers `outlet_rings` has.
     */
    size_t outlet_rings_count;
    /**
     * Radial outlets on each of those rings, evenly spaced. From 1 to 360. Default: 4.
     */
    int64_t outlets;
    /**
     * Diameter of an outlet. From 0.1 to 1000 mm. Default: 1.5.
     */
    double outlet_diameter;
} dauber_duct_settings;

/**
 * How a picture or closed curves are raised on the outside of a sleeve.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_relief_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * How far black, or the inside of a curve, stands out. Grey stands out less. From 0.01 to 100
     * mm. Default: 0.8.
     */
    double relief_height;
    /**
     * Size round the sleeve; auto keeps the proportions, a picture as large as fits and curves as
     * drawn. From 0.1 to 100000 mm. DAUBER_AUTO is auto. Default: auto.
     */
    double relief_width;
    /**
     * Size along the sleeve; auto keeps the proportions. From 0.1 to 10000 mm. DAUBER_AUTO is
     * auto. Default: auto.
     */
    double relief_length;
    /**
     * Mirror it round the sleeve, so that what the sleeve prints reads right. Default: 1 (1 is on,
     * 0 off).
     */
    int64_t relief_mirror;
    /**
     * Raise white, or the outside of the curves, instead. Default: 0 (1 is on, 0 off).
     */
    int64_t relief_invert;
} dauber_relief_settings;

/**
 * How the cylindrical layers of a sleeve or a solid are laid.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_sleeve_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * Diameter of the mandrel that is printed on. From 1 to 5000 mm. Default: 79.
     */
    double diameter;
    /**
     * Thickness of a layer. From 0.01 to 50 mm. Default: 0.2.
     */
    double layer_height;
    /**
     * Width of a bead; at least the layer height. From 0.05 to 100 mm. Default: 0.4.
     */
    double bead_width;
    /**
     * How far neighbouring beads overlap; auto just fills the grooves between them. From 0 to 50
     * mm. DAUBER_AUTO is auto. Default: auto.
     */
    double overlap;
    /**
     * Diameter of the filament. From 0.1 to 100 mm. Default: 1.75.
     */
    double filament_diameter;
    /**
     * Speed of the nozzle over the part while it prints. From 0.01 to 2000 mm/s. Default: 13.4.
     */
    double speed;
    /**
     * Speed of the nozzle with the flow off. From 0.01 to 2000 mm/s. Default: 25.
     */
    double travel_speed;
    /**
     * Beads along every outline. They close the end faces and wall the ducts. From 0 to 20.
     * Default: 2.
     */
    int64_t perimeters;
    /**
     * Thickness of the solid skin on the inside; auto is 0.8 mm, or less in a thin wall. From 0 to
     * 1000 mm. DAUBER_AUTO is auto. Default: auto.
     */
    double bottom_thickness;
    /**
     * Thickness of the solid skin on the outside; auto is 0.8 mm, or less in a thin wall. From 0
     * to 1000 mm. DAUBER_AUTO is auto. Default: auto.
     */
    double top_thickness;
    /**
     * Angles of the solid lines, layer after layer: 0 runs round the mandrel and 90 along it. From
     * -180 to 180 °. Default: 0, 45, 90, 135.
     */
    const double *skin_angles;
    /**
     * How many numbers `skin_angles` has.
     */
    size_t skin_angles_count;
    /**
     * Lay solid layers as one continuous helix, in place of the skin angles. Default: 0 (1 is on,
     * 0 off).
     */
    int64_t helix;
    /**
     * Share of the core between the skins that the ribs fill; 100 is solid. From 0 to 100 %.
     * Default: 25.
     */
    double infill;
    /**
     * Width of a rib of the infill; auto is one bead. From 0.05 to 1000 mm. DAUBER_AUTO is auto.
     * Default: auto.
     */
    double infill_width;
    /**
     * Distance from the middle of one rib to the next, in place of the infill's share. From 0.05
     * to 10000 mm. DAUBER_AUTO is auto. Default: auto.
     */
    double infill_spacing;
    /**
     * Angles of the ribs, layer after layer. From -180 to 180 °. Default: 45.
     */
    const double *infill_angles;
    /**
     * How many numbers `infill_angles` has.
     */
    size_t infill_angles_count;
    /**
     * Longest span that a bead can bridge. From 0.1 to 10000 mm. Default: 10.
     */
    double max_bridge;
    /**
     * How far a perimeter may stray from the true outline. From 0.001 to 1 mm. Default: 0.02.
     */
    double tolerance;
    /**
     * Density of the material. From 1 to 30000 kg/m³. Default: 1240.
     */
    double density;
} dauber_sleeve_settings;

/**
 * The size of a sleeve.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_wall_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * Length of the sleeve, from Y = 0. From 0.1 to 10000 mm. Default: 100.
     */
    double length;
    /**
     * Thickness of its wall. From 0.01 to 1000 mm. Default: 4.
     */
    double thickness;
} dauber_wall_settings;

/**
 * How a plan is hung.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_hang_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * Greatest slope of the hung shell, unless its rise is set. From 0.1 to 80 °. Default: 30.
     */
    double shell_slope;
    /**
     * Height of the hung shell over its lowest support; auto follows from the slope. From 0.001 to
     * 1000000 mm. DAUBER_AUTO is auto. Default: auto.
     */
    double rise;
    /**
     * Where the shell is held. Default: DAUBER_SUPPORTS_AUTO.
     */
    dauber_supports supports;
    /**
     * Given supports: x, y and z of each. Unit: mm. Default: empty.
     */
    const double *support_points;
    /**
     * How many numbers `support_points` has.
     */
    size_t support_points_count;
    /**
     * Length of the hung mesh's edges; auto is a sixtieth of the plan's side. From 0.001 to
     * 1000000 mm. DAUBER_AUTO is auto. Default: auto.
     */
    double mesh_size;
} dauber_hang_settings;

/**
 * The shape of the nozzle's face.
 */
typedef int64_t dauber_nozzle;

/**
 * How the path is lifted off the surface.
 */
typedef int64_t dauber_lift;

/**
 * The nozzle, the layers and the limits of printing on a surface.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_path_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * Number of layers. From 1 to 10000. Default: 3.
     */
    int64_t layers;
    /**
     * Height of one layer. From 0.01 to 500 mm. Default: 10.
     */
    double layer_height;
    /**
     * Width of the bead. From 0.1 to 1000 mm. Default: 50.
     */
    double bead_width;
    /**
     * Clearance between the nozzle's face and what lies below it. From 0 to 1000 mm. Default: 20.
     */
    double standoff;
    /**
     * Speed while printing. From 0.01 to 5000 mm/s. Default: 100.
     */
    double speed;
    /**
     * Shape of the nozzle's face. Default: DAUBER_NOZZLE_ROUND.
     */
    dauber_nozzle nozzle;
    /**
     * Outer diameter of a round nozzle. From 0.1 to 1000 mm. Default: 50.
     */
    double nozzle_diameter;
    /**
     * Outer size of a rectangular nozzle across the path. From 0.1 to 1000 mm. Default: 50.
     */
    double nozzle_width;
    /**
     * Outer size of a rectangular nozzle along the path. From 0.1 to 1000 mm. Default: 10.
     */
    double nozzle_length;
    /**
     * How far the path and the clearance may stray. From 0.001 to 10 mm. Default: 0.1.
     */
    double tolerance;
    /**
     * Whether each place is lifted by what it needs, or all by one amount. Default:
     * DAUBER_LIFT_LOCAL.
     */
    dauber_lift lift;
    /**
     * Where a closed curve starts and changes layer, as a share of its length. From 0 to 1.
     * Default: 0.
     */
    double seam;
    /**
     * Length before the seam over which the nozzle climbs to the next layer; 0 goes straight up.
     * From 0 to 100000 mm. Default: 0.
     */
    double ramp;
    /**
     * Speed with the flow off. From 0.01 to 5000 mm/s. Default: 200.
     */
    double travel_speed;
    /**
     * How far travel stays above the highest printing move or the surface. From 0.1 to 5000 mm.
     * Default: 50.
     */
    double travel_height;
    /**
     * Steepest surface that the material stays on; an error above it. From 0 to 90 °. Default: 30.
     */
    double max_slope;
    /**
     * Least turning radius on the flat; a warning below it. From 0 to 100000 mm. Default: 100.
     */
    double min_radius_flat;
    /**
     * Least turning radius on an incline; a warning below it. From 0 to 100000 mm. Default: 150.
     */
    double min_radius_inclined;
    /**
     * Slope up to which a surface or a path counts as flat. From 0 to 90 °. Default: 5.
     */
    double flat_slope;
    /**
     * Density of the mix. From 1 to 30000 kg/m³. Default: 2300.
     */
    double density;
    /**
     * Shear stress that the wet mix bears; a warning above it. From 0 to 1000000000 Pa. Default:
     * 413.
     */
    double max_shear_stress;
    /**
     * Least gap between the nozzle and a bead already laid; negative lets it plough that deep.
     * From -10000 to 1000 mm. Default: 0.
     */
    double min_bead_gap;
    /**
     * Stop the flow over an earlier bead of the same layer, so that crossings do not heap up.
     * Default: 0 (1 is on, 0 off).
     */
    int64_t spare_crossings;
    /**
     * Which way the nozzle points. With normal, the stand-off and the layers are along the normal
     * too. Default: DAUBER_NOZZLE_AXIS_TOOLPATH.
     */
    dauber_nozzle_axis nozzle_axis;
    /**
     * What is done where the path must turn tighter than the least radius. Default:
     * DAUBER_TIGHT_TURNS_AUTO.
     */
    dauber_tight_turns tight_turns;
    /**
     * The narrowest that the bead is made, in turns and where a fill is crowded. From 10 to 100 %.
     * Default: 50.
     */
    double narrowest_bead;
    /**
     * The widest that the bead is made, to close the gaps of a fill. From 100 to 300 %. Default:
     * 150.
     */
    double widest_bead;
    /**
     * How far from the upright the wet side of a shell's panel may lean, so that its joints keep
     * their gap. From 0 to 80 °. Default: 40.
     */
    double max_overhang;
} dauber_path_settings;

/**
 * What holds along a whole toolpath.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_process_init` was told it.
     */
    size_t struct_size;
    /**
     * Width of the bead. From 0.001 to 1000 mm. Default: 50.
     */
    double bead_width;
    /**
     * Height of the bead. From 0.001 to 1000 mm. Default: 10.
     */
    double bead_height;
    /**
     * How far below the tip the bead's underside lies. From 0 to 1000 mm. Default: 20.
     */
    double standoff;
    /**
     * How far the machine may stray from the path. From 0.0001 to 100 mm. Default: 0.1.
     */
    double tolerance;
    /**
     * Density of the material. From 1 to 30000 kg/m³. Default: 2300.
     */
    double density;
    /**
     * Z, or the radius round Y, at which the tip clears everything; auto is just above the path.
     * Unit: mm. DAUBER_AUTO is auto. Default: auto.
     */
    double safe_height;
    /**
     * Diameter of the filament; auto leaves it to the machine. From 0.1 to 100 mm. DAUBER_AUTO is
     * auto. Default: auto.
     */
    double filament_diameter;
    /**
     * Whether the nozzle is not round, and so must turn to the path's heading. Default: 0 (1 is
     * on, 0 off).
     */
    int64_t turning_nozzle;
    /**
     * Whether the path was measured into its place, so that none is searched for before a robot.
     * Default: 0 (1 is on, 0 off).
     */
    int64_t registered;
    /**
     * Whether a pump that cannot follow the bead's changes makes them through the speed. Default:
     * 0 (1 is on, 0 off).
     */
    int64_t paced_by_pump;
    /**
     * Whether the nozzle is known to be round, so that a gantry need not turn it. Default: 0 (1 is
     * on, 0 off).
     */
    int64_t round_nozzle;
} dauber_process;

/**
 * The axis that a path winds round, and how the path is printed.
 */
typedef struct {
    /**
     * The size of this struct, as `dauber_unwrap_settings_init` was told it.
     */
    size_t struct_size;
    /**
     * A point on the axis; axial positions are measured from it. Unit: mm. Default: 0, 0, 0.
     */
    double axis_point[3];
    /**
     * The direction of the axis. Default: 0, 1, 0.
     */
    double axis_direction[3];
    /**
     * Speed of the nozzle over the surface. From 0.001 to 10000 mm/s. Default: 13.333333333333334.
     */
    double speed;
    /**
     * What the rotary axis counts for one turn: 360 for degrees. From 0.001 to 1000000. Default:
     * 48.004.
     */
    double units_per_turn;
    /**
     * Divide segments so that the nozzle keeps to their straight lines instead of sweeping round
     * the axis. Default: 0 (1 is on, 0 off).
     */
    int64_t keep_straight;
    /**
     * How far the nozzle may stray from the path. From 0.0001 to 100 mm. Default: 0.02.
     */
    double tolerance;
    /**
     * Width of the bead. From 0.001 to 1000 mm. Default: 0.8.
     */
    double bead_width;
    /**
     * Height of the bead. From 0.001 to 1000 mm. Default: 0.25.
     */
    double layer_height;
    /**
     * How far travel between curves stays outside the whole path. From 0.01 to 1000 mm. Default:
     * 1.
     */
    double travel_lift;
} dauber_unwrap_settings;

/**
 * What a cell holds.
 */
typedef int64_t dauber_cell_kind;

/**
 * The language of a controller.
 */
typedef int64_t dauber_dialect;

/**
 * How a machine's axes carry the nozzle over the part.
 */
typedef int64_t dauber_kinematics;

/**
 * How much a finding matters.
 */
typedef int64_t dauber_level;

/**
 * How the tip gets from one row of a toolpath to the next.
 */
typedef int64_t dauber_sweep;

/**
 * A number that a toolpath may carry for each row.
 */
typedef int64_t dauber_channel;

/**
 * The stages of unwrapping. In each, Y is the axial position and Z the radius.
 */
typedef int64_t dauber_unwrap_stage;

/**
 * How a scan is brought to the design.
 */
typedef int64_t dauber_alignment;

/**
 * What happens at a row of a toolpath, after the move that ends there.
 */
typedef int64_t dauber_event_kind;

/**
 * How the part differs from its design at one place.
 */
typedef int64_t dauber_flaw_kind;

/**
 * What a move is for.
 */
typedef int64_t dauber_role;

/**
 * Worth knowing; nothing to mend.
 */
#define DAUBER_LEVEL_NOTE 0

/**
 * The job runs, but may print badly.
 */
#define DAUBER_LEVEL_WARNING 1

/**
 * No program is produced.
 */
#define DAUBER_LEVEL_ERROR 2

/**
 * Reach the row exactly, with no blending.
 */
#define DAUBER_EVENT_KIND_STOP 0

/**
 * Wait with the flow off; the amount is in seconds.
 */
#define DAUBER_EVENT_KIND_WAIT 1

/**
 * Wait with the flow off until the extruder signals that it is ready.
 */
#define DAUBER_EVENT_KIND_WAIT_READY 2

/**
 * Turn the flow off and draw material back; the amount is in mm³.
 */
#define DAUBER_EVENT_KIND_SUCK_BACK 3

/**
 * Run the flow before the next move starts; the amount is in seconds.
 */
#define DAUBER_EVENT_KIND_PRE_FLOW 4

/**
 * Turn the cooling on with an amount of 1, or off with 0.
 */
#define DAUBER_EVENT_KIND_COOLING 5

/**
 * The unit that the file states, or else millimetres.
 */
#define DAUBER_UNITS_AUTO 0

/**
 * Millimetres.
 */
#define DAUBER_UNITS_MILLIMETRES 1

/**
 * Centimetres.
 */
#define DAUBER_UNITS_CENTIMETRES 2

/**
 * Metres.
 */
#define DAUBER_UNITS_METRES 3

/**
 * Inches.
 */
#define DAUBER_UNITS_INCHES 4

/**
 * Feet.
 */
#define DAUBER_UNITS_FEET 5

/**
 * Z is up, as in Dauber.
 */
#define DAUBER_UP_Z 0

/**
 * Y is up: the model is turned a quarter round X.
 */
#define DAUBER_UP_Y 1

/**
 * The bead's underside, so a curve at Z = 0 is printed on the bed.
 */
#define DAUBER_CURVE_LEVEL_UNDERSIDE 0

/**
 * The bead's middle.
 */
#define DAUBER_CURVE_LEVEL_MIDDLE 1

/**
 * The nozzle's tip.
 */
#define DAUBER_CURVE_LEVEL_TIP 2

/**
 * As they come.
 */
#define DAUBER_CURVE_ORDER_GIVEN 0

/**
 * Layer by layer from the lowest, and within a layer as they come.
 */
#define DAUBER_CURVE_ORDER_RISING 1

/**
 * Nothing.
 */
#define DAUBER_CELL_KIND_VOID 0

/**
 * A light pattern that is removed after printing.
 */
#define DAUBER_CELL_KIND_SUPPORT 1

/**
 * Part of the finished object.
 */
#define DAUBER_CELL_KIND_FILLED 2

/**
 * G-code for Marlin.
 */
#define DAUBER_DIALECT_MARLIN 0

/**
 * G-code for RepRapFirmware.
 */
#define DAUBER_DIALECT_REP_RAP_FIRMWARE 1

/**
 * G-code for Klipper.
 */
#define DAUBER_DIALECT_KLIPPER 2

/**
 * G-code for GRBL.
 */
#define DAUBER_DIALECT_GRBL 3

/**
 * G-code for LinuxCNC.
 */
#define DAUBER_DIALECT_LINUX_CNC 4

/**
 * G-code for Siemens Sinumerik.
 */
#define DAUBER_DIALECT_SINUMERIK 5

/**
 * ABB's RAPID.
 */
#define DAUBER_DIALECT_RAPID 6

/**
 * KUKA's KRL.
 */
#define DAUBER_DIALECT_KRL 7

/**
 * Universal Robots' URScript.
 */
#define DAUBER_DIALECT_UR_SCRIPT 8

/**
 * Three straight axes, and perhaps a fourth that turns the nozzle.
 */
#define DAUBER_KINEMATICS_GANTRY 0

/**
 * One axis turns the part about Y; two carry the nozzle along it and away from it.
 */
#define DAUBER_KINEMATICS_ROTARY 1

/**
 * A robot with six joints.
 */
#define DAUBER_KINEMATICS_ARM 2

/**
 * The line round which the body is roundest.
 */
#define DAUBER_BODY_AXIS_AUTO 0

/**
 * Along X.
 */
#define DAUBER_BODY_AXIS_X 1

/**
 * Along Y.
 */
#define DAUBER_BODY_AXIS_Y 2

/**
 * Along Z.
 */
#define DAUBER_BODY_AXIS_Z 3

/**
 * The body turns under the sensor, which stops for each point and then steps along.
 */
#define DAUBER_SCAN_STRATEGY_RINGS 0

/**
 * The sensor reads on the move along the body, which then turns to the next line.
 */
#define DAUBER_SCAN_STRATEGY_LINES 1

/**
 * The loop's current, from 4 to 20 mA.
 */
#define DAUBER_SENSOR_SIGNAL_CURRENT 0

/**
 * The counts of an analogue-to-digital converter.
 */
#define DAUBER_SENSOR_SIGNAL_COUNTS 1

/**
 * From wherever it is; it stays near its own place unless another fits clearly better.
 */
#define DAUBER_ALIGNMENT_SEARCH 0

/**
 * From its own place, which is nearly right.
 */
#define DAUBER_ALIGNMENT_REFINE 1

/**
 * Not at all: it is in place already, which for a mould is in the bed's frame.
 */
#define DAUBER_ALIGNMENT_NONE 2

/**
 * The least height, which needs the least pin travel.
 */
#define DAUBER_ORIENT_HEIGHT 0

/**
 * The least greatest slope, which is easiest to print on.
 */
#define DAUBER_ORIENT_SLOPE 1

/**
 * Neither tilted nor turned: only moved to the middle of the bed.
 */
#define DAUBER_ORIENT_NONE 2

/**
 * Those that bring the whole sheet closest to the design.
 */
#define DAUBER_PIN_HEIGHTS_BEST 0

/**
 * Each pin touches the design, whatever the sheet does between them.
 */
#define DAUBER_PIN_HEIGHTS_TOUCHING 1

/**
 * Ease them in Dauber's own fills, and otherwise keep them.
 */
#define DAUBER_TIGHT_TURNS_AUTO 0

/**
 * Lay less through the turn, so that its inner edge does not heap up.
 */
#define DAUBER_TIGHT_TURNS_EASE 1

/**
 * Fill only as far as fillet_radius can be kept, and leave the rest to be cast.
 */
#define DAUBER_TIGHT_TURNS_CAST 2

/**
 * Lay the whole bead through the turn, and warn of it.
 */
#define DAUBER_TIGHT_TURNS_KEEP 3

/**
 * One bead round every rim, as a wall for cast concrete.
 */
#define DAUBER_PATTERN_PERIMETER 0

/**
 * The perimeter and rings inside it, joined into one line.
 */
#define DAUBER_PATTERN_SPIRAL 1

/**
 * The perimeter and parallel lines inside it, joined into one line.
 */
#define DAUBER_PATTERN_RASTER 2

/**
 * The perimeter and a line that is folded by differential growth until it fills the panel.
 */
#define DAUBER_PATTERN_GROWTH 3

/**
 * The perimeter, and ribs along the lines of principal stress.
 */
#define DAUBER_PATTERN_STRESS 4

/**
 * One or more helices.
 */
#define DAUBER_TILING_HELIX 0

/**
 * Separate rings.
 */
#define DAUBER_TILING_RINGS 1

/**
 * Lines round and along the body.
 */
#define DAUBER_TILING_GRID 2

/**
 * Crossing diagonals.
 */
#define DAUBER_TILING_DIAMOND 3

/**
 * Hexagons.
 */
#define DAUBER_TILING_HONEYCOMB 4

/**
 * The auxetic honeycomb of bow ties.
 */
#define DAUBER_TILING_RE_ENTRANT 5

/**
 * The auxetic net of rings with four tangent ligaments.
 */
#define DAUBER_TILING_CHIRAL 6

/**
 * The user's own tile.
 */
#define DAUBER_TILING_TILE 7

/**
 * Like a common screw.
 */
#define DAUBER_HAND_RIGHT 0

/**
 * Its mirror image.
 */
#define DAUBER_HAND_LEFT 1

/**
 * A gantry turns it, except on struts or if it is known to be round; a robot only if it is not
 * round.
 */
#define DAUBER_NOZZLE_TURN_AUTO 0

/**
 * It must: a machine that cannot is refused.
 */
#define DAUBER_NOZZLE_TURN_FOLLOW 1

/**
 * It need not, because the nozzle is round.
 */
#define DAUBER_NOZZLE_TURN_FREE 2

/**
 * Whichever of the three gives a bore that fits the mandrel.
 */
#define DAUBER_BORE_AXIS_AUTO 0

/**
 * Along X.
 */
#define DAUBER_BORE_AXIS_X 1

/**
 * Along Y.
 */
#define DAUBER_BORE_AXIS_Y 2

/**
 * Along Z.
 */
#define DAUBER_BORE_AXIS_Z 3

/**
 * Through the end face at Y = 0, at 0°.
 */
#define DAUBER_INLET_END 0

/**
 * From the mandrel, through a radial hole at 0°.
 */
#define DAUBER_INLET_BORE 1

/**
 * At the supports that are given; else at the corners if there are three or more; else along the
 * edge.
 */
#define DAUBER_SUPPORTS_AUTO 0

/**
 * At the corners, or at four far points of a round edge.
 */
#define DAUBER_SUPPORTS_CORNERS 1

/**
 * Along the whole outer edge.
 */
#define DAUBER_SUPPORTS_EDGE 2

/**
 * Along the lowest part of the edge.
 */
#define DAUBER_SUPPORTS_LOWEST 3

/**
 * Only at the supports that are given.
 */
#define DAUBER_SUPPORTS_GIVEN 4

/**
 * A disc of `nozzle_diameter`.
 */
#define DAUBER_NOZZLE_ROUND 0

/**
 * A rectangle of `nozzle_width` and `nozzle_length`, which turns with the path.
 */
#define DAUBER_NOZZLE_RECTANGLE 1

/**
 * As the toolpath has it. A machine that cannot tilt that way is refused.
 */
#define DAUBER_NOZZLE_AXIS_TOOLPATH 0

/**
 * Straight down, or on a rotary machine at its axis.
 */
#define DAUBER_NOZZLE_AXIS_UPRIGHT 1

/**
 * Along the substrate's normal, which takes a robot.
 */
#define DAUBER_NOZZLE_AXIS_NORMAL 2

/**
 * By what each place needs, so that the clearance is the stand-off everywhere.
 */
#define DAUBER_LIFT_LOCAL 0

/**
 * All by one amount, so that the least clearance is the stand-off.
 */
#define DAUBER_LIFT_UNIFORM 1

/**
 * Nothing is laid here.
 */
#define DAUBER_FLAW_KIND_MISSING 0

/**
 * Too little is laid.
 */
#define DAUBER_FLAW_KIND_THIN 1

/**
 * Too much is laid.
 */
#define DAUBER_FLAW_KIND_THICK 2

/**
 * The bead has nothing under it.
 */
#define DAUBER_FLAW_KIND_UNSUPPORTED 3

/**
 * The flow is off.
 */
#define DAUBER_ROLE_TRAVEL 0

/**
 * A bead of a pattern or of the user's own curves.
 */
#define DAUBER_ROLE_PRINT 1

/**
 * A bead along an outline.
 */
#define DAUBER_ROLE_PERIMETER 2

/**
 * A bead of a sparse filling.
 */
#define DAUBER_ROLE_INFILL 3

/**
 * A bead of a solid layer.
 */
#define DAUBER_ROLE_SKIN 4

/**
 * A bead that carries the line from one layer or ring to the next.
 */
#define DAUBER_ROLE_LINK 5

/**
 * Material that is removed after printing.
 */
#define DAUBER_ROLE_SUPPORT 6

/**
 * A strut through the air.
 */
#define DAUBER_ROLE_STRUT 7

/**
 * Extra material where struts meet.
 */
#define DAUBER_ROLE_NODE 8

/**
 * Degrees from +X towards +Y that a turning nozzle faces; continuous, so it counts laps.
 */
#define DAUBER_CHANNEL_HEADING 0

/**
 * Millimetres between the nozzle's face and what lies below it.
 */
#define DAUBER_CHANNEL_CLEARANCE 1

/**
 * Degrees between the substrate's normal and the nozzle's axis.
 */
#define DAUBER_CHANNEL_SLOPE 2

/**
 * Millimetres of height that the bead of the move fills, where that is not the process's.
 */
#define DAUBER_CHANNEL_GAP 3

/**
 * In a straight line.
 */
#define DAUBER_SWEEP_STRAIGHT 0

/**
 * Round the Y axis the short way, with angle, Y and radius changing evenly.
 */
#define DAUBER_SWEEP_AROUND_Y 1

/**
 * X is the angle in degrees.
 */
#define DAUBER_UNWRAP_STAGE_POLAR 0

/**
 * X is the arc length from angle 0 at the point's own radius.
 */
#define DAUBER_UNWRAP_STAGE_EQUAL_AREA 1

/**
 * X is in the machine's units per turn.
 */
#define DAUBER_UNWRAP_STAGE_RECTIFIED 2

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * The `DAUBER_ABI_VERSION` that the library was built with.
 */
uint32_t dauber_abi_version(void);

/**
 * The library's version, such as `1.2.3`. The text is never freed.
 */
const char *dauber_version(void);

/**
 * Makes a context. With 0 `threads` a call uses one per core; results do not depend on the number.
 * `progress` may be NULL, and `user` is handed to it as it is.
 */
dauber_status dauber_context_new(size_t threads,
                                 dauber_progress progress,
                                 void *user,
                                 dauber_context **out_context);

/**
 * Makes a context like `context`, which may be NULL, with a memory budget for each call. The two share
 * one cancel switch. Work that needs more than `megabytes`, from 16 up, is `DAUBER_STATUS_TOO_LARGE`.
 * With `DAUBER_AUTO` the budget is half of what is free, within the process's limits.
 */
dauber_status dauber_context_with_memory(const dauber_context *context,
                                         double megabytes,
                                         dauber_context **out_context);

/**
 * Stops every call that uses this context, now and later. Any thread may call it, also from
 * within the progress function.
 */
dauber_status dauber_context_cancel(const dauber_context *context);

/**
 * Frees a context that no call is using. NULL is allowed.
 */
void dauber_context_free(dauber_context *context);

/**
 * Makes a volume of your own function, cut off at the box from `least` to `most`, which are each
 * x, y and z. `function` and `user` are kept until this volume, and all volumes and cells made from
 * it, are freed. Then, or at once if this call fails, `release` is called; it may be NULL.
 */
dauber_status dauber_volume_from_function(const double *least,
                                          const double *most,
                                          dauber_distance_function function,
                                          dauber_release release,
                                          void *user,
                                          dauber_volume **out_volume);

/**
 * Frees an array of numbers. NULL is allowed.
 */
void dauber_numbers_free(dauber_numbers *numbers);

/**
 * Frees an array of whole numbers. NULL is allowed.
 */
void dauber_indices_free(dauber_indices *indices);

/**
 * Frees text or bytes. NULL is allowed.
 */
void dauber_bytes_free(dauber_bytes *bytes);

/**
 * The UTF-8 message of the last call that failed on this thread; empty if none has. It stays good
 * until the next failure on this thread.
 */
const char *dauber_last_error(void);

/**
 * Fills a `dauber_import_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_import_settings_init(dauber_import_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_travel_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_travel_settings_init(dauber_travel_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_curve_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_curve_settings_init(dauber_curve_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_geodesic_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_geodesic_settings_init(dauber_geodesic_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_fit_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_fit_settings_init(dauber_fit_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_part_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_part_settings_init(dauber_part_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_cell_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_cell_settings_init(dauber_cell_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_density_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_density_settings_init(dauber_density_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_extruder_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_extruder_settings_init(dauber_extruder_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_strut_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_strut_settings_init(dauber_strut_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_bead_quality_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_bead_quality_settings_init(dauber_bead_quality_settings *settings,
                                                size_t struct_size);

/**
 * Fills a `dauber_body_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_body_settings_init(dauber_body_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_ink_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_ink_settings_init(dauber_ink_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_reach_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_reach_settings_init(dauber_reach_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_scan_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_scan_settings_init(dauber_scan_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_noise_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_noise_settings_init(dauber_noise_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_sensor_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_sensor_settings_init(dauber_sensor_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_sheet_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_sheet_settings_init(dauber_sheet_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_cast_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_cast_settings_init(dauber_cast_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_bed_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_bed_settings_init(dauber_bed_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_growth_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_growth_settings_init(dauber_growth_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_pattern_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_pattern_settings_init(dauber_pattern_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_stress_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_stress_settings_init(dauber_stress_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_tiling_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_tiling_settings_init(dauber_tiling_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_program_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_program_settings_init(dauber_program_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_check_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_check_settings_init(dauber_check_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_division_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_division_settings_init(dauber_division_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_standing_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_standing_settings_init(dauber_standing_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_bore_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_bore_settings_init(dauber_bore_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_duct_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_duct_settings_init(dauber_duct_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_relief_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_relief_settings_init(dauber_relief_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_sleeve_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_sleeve_settings_init(dauber_sleeve_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_wall_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_wall_settings_init(dauber_wall_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_hang_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_hang_settings_init(dauber_hang_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_path_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_path_settings_init(dauber_path_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_process` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_process_init(dauber_process *settings, size_t struct_size);

/**
 * Fills a `dauber_unwrap_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_unwrap_settings_init(dauber_unwrap_settings *settings, size_t struct_size);

/**
 * Makes curves, each from as many of the `points` as its entry in `lengths` says. One that ends
 * where it starts is closed.
 *
 * `points`: x, y and z for each.
 */
dauber_status dauber_curves_new(const double *points,
                                size_t points_count,
                                const uint32_t *lengths,
                                size_t lengths_count,
                                dauber_curves **out_curves);

/**
 * How many curves there are.
 */
dauber_status dauber_curves_count(const dauber_curves *curves, size_t *out_value);

/**
 * The points of every curve.
 *
 * `out_points`: The points of every curve, one curve after another. A closed one ends with its
 * first again (x, y and z for each).
 * `out_lengths`: How many points each curve has.
 * Any output may be NULL.
 */
dauber_status dauber_curves_points(const dauber_curves *curves,
                                   dauber_numbers **out_points,
                                   dauber_indices **out_lengths);

/**
 * The text that travels with all the curves; empty if they differ in it. A pattern says there how
 * it was drawn, so a host that keeps its own copy of the points keeps this beside them.
 */
dauber_status dauber_curves_label(const dauber_curves *curves, dauber_bytes **out_text);

/**
 * The label of each curve, for curves that come from several places.
 *
 * `out_text`: one on each line.
 */
dauber_status dauber_curves_labels(const dauber_curves *curves, dauber_bytes **out_text);

/**
 * The same curves, each with its line of these `labels`. Those that are left over get none.
 */
dauber_status dauber_curves_with_labels(const dauber_curves *curves,
                                        const char *labels,
                                        dauber_curves **out_curves);

/**
 * The same curves with this label.
 */
dauber_status dauber_curves_with_label(const dauber_curves *curves,
                                       const char *label,
                                       dauber_curves **out_curves);

/**
 * Frees a `dauber_curves`. NULL is allowed.
 */
void dauber_curves_free(dauber_curves *curves);

/**
 * Reads a 3DM, STL, OBJ, PLY, OFF, 3MF, DXF, SVG or E57 file, or a table of points or heights.
 */
dauber_status dauber_model_read(const char *path,
                                const dauber_import_settings *settings,
                                const dauber_context *context,
                                dauber_model **out_model);

/**
 * Reads the content of such a file. Its `name` leads messages, and its extension helps to tell the
 * format.
 */
dauber_status dauber_model_parse(const char *content,
                                 size_t content_count,
                                 const char *name,
                                 const dauber_import_settings *settings,
                                 const dauber_context *context,
                                 dauber_model **out_model);

/**
 * Reads the content of a second file that was drawn in the same frame, and scales and turns it
 * alike.
 */
dauber_status dauber_model_parse_beside(const dauber_model *model,
                                        const char *content,
                                        size_t content_count,
                                        const char *name,
                                        const dauber_context *context,
                                        dauber_model **out_model);

/**
 * Reads the layers or objects with these names from the content of a second file, or of the same
 * one, and scales and turns them alike.
 */
dauber_status dauber_model_parse_selected_beside(const dauber_model *model,
                                                 const char *content,
                                                 size_t content_count,
                                                 const char *name,
                                                 const char *select,
                                                 const dauber_context *context,
                                                 dauber_model **out_model);

/**
 * The names of the layers, objects and blocks in the whole file that `select` can choose.
 *
 * `out_text`: one on each line.
 */
dauber_status dauber_model_names(const dauber_model *model, dauber_bytes **out_text);

/**
 * Whether its faces are one face of a CAD file, which its surface then is exactly.
 */
dauber_status dauber_model_is_exact(const dauber_model *model, int32_t *out_value);

/**
 * The surface to print on: a CAD file's one face exactly, or the mesh repaired, or a fit to the
 * points.
 */
dauber_status dauber_model_surface(const dauber_model *model,
                                   const dauber_fit_settings *settings,
                                   const dauber_context *context,
                                   dauber_surface **out_surface);

/**
 * `mesh`, `points` or `curves`.
 */
dauber_status dauber_model_kind(const dauber_model *model, dauber_bytes **out_text);

/**
 * The mesh. Fails if the file has no faces.
 */
dauber_status dauber_model_mesh(const dauber_model *model, dauber_mesh **out_mesh);

/**
 * The curves; a table of points is one, unless it marks several. Fails if the file has only a
 * mesh.
 */
dauber_status dauber_model_curves(const dauber_model *model, dauber_curves **out_curves);

/**
 * The points, the mesh's vertices, or the distinct points of the curves.
 *
 * `out_values`: x, y and z for each.
 */
dauber_status dauber_model_points(const dauber_model *model, dauber_numbers **out_values);

/**
 * The columns and rows of a height matrix, or of points in grid order.
 *
 * `out_columns`: The points in a row; 0 if they form no grid.
 * `out_rows`: The number of rows; 0 if they form no grid.
 * Any output may be NULL.
 */
dauber_status dauber_model_grid_size(const dauber_model *model,
                                     size_t *out_columns,
                                     size_t *out_rows);

/**
 * The box round what the file holds.
 *
 * `out_least`: The corner with the least coordinates (x, y and z).
 * `out_most`: The corner with the greatest coordinates (x, y and z).
 * Any output may be NULL.
 */
dauber_status dauber_model_bounds(const dauber_model *model, double *out_least, double *out_most);

/**
 * How the file was understood, and hints about its unit and its up axis.
 */
dauber_status dauber_model_report(const dauber_model *model, dauber_report **out_report);

/**
 * Welds seams, drops collapsed and doubled triangles, stitches cracks, fills small holes and winds
 * the mesh outward. Real openings, cavities and separate parts are kept.
 *
 * `out_mesh`: The mended mesh; the same mesh if it was clean.
 * `out_report`: What was changed, and where.
 * Any output may be NULL.
 */
dauber_status dauber_mesh_repair(const dauber_mesh *mesh,
                                 const dauber_context *context,
                                 dauber_mesh **out_mesh,
                                 dauber_report **out_report);

/**
 * The mesh as the content of a binary STL file.
 */
dauber_status dauber_mesh_to_stl(const dauber_mesh *mesh, dauber_bytes **out_bytes);

/**
 * Frees a `dauber_model`. NULL is allowed.
 */
void dauber_model_free(dauber_model *model);

/**
 * Prints curves where they are, with no mould under them. Each list is empty, or has one entry for
 * all, one for each curve, or one for each point of every curve: `speeds`, and the bead's `widths`
 * and `heights`, stand in for the settings, and `axes` and `facings` are the Z and the X of the
 * nozzle's planes. A nozzle that would strike an earlier bead is an error in the report.
 *
 * `axes`: x, y and z for each.
 * `facings`: x, y and z for each.
 */
dauber_status dauber_print_curves(const dauber_curves *curves,
                                  const double *speeds,
                                  size_t speeds_count,
                                  const double *widths,
                                  size_t widths_count,
                                  const double *heights,
                                  size_t heights_count,
                                  const double *axes,
                                  size_t axes_count,
                                  const double *facings,
                                  size_t facings_count,
                                  const dauber_curve_settings *settings,
                                  const dauber_travel_settings *travel,
                                  const dauber_context *context,
                                  dauber_toolpath **out_toolpath);

/**
 * Prints toolpaths one after another, with travel between them that clears all that is laid so
 * far. A nozzle that would strike what an earlier one laid is an error in the report.
 */
dauber_status dauber_toolpath_join(const dauber_toolpath *const *parts,
                                   size_t parts_count,
                                   const dauber_travel_settings *settings,
                                   const dauber_context *context,
                                   dauber_toolpath **out_toolpath);

/**
 * The same toolpath moved, turned or mirrored by a 4×4 `matrix`, given row by row. It cannot be
 * scaled.
 *
 * `matrix`: 16 numbers.
 */
dauber_status dauber_toolpath_transform(const dauber_toolpath *toolpath,
                                        const double *matrix,
                                        dauber_toolpath **out_toolpath);

/**
 * The same toolpath with its frame on a plane of the machine's. A robot prints it there, in its
 * profile's work frame or else its base frame, and looks for no other place.
 *
 * `origin`: x, y and z.
 * `x_axis`: x, y and z.
 * `y_axis`: x, y and z.
 */
dauber_status dauber_toolpath_place(const dauber_toolpath *toolpath,
                                    const double *origin,
                                    const double *x_axis,
                                    const double *y_axis,
                                    dauber_toolpath **out_toolpath);

/**
 * The shortest line on the surface from each start to the end of the same number. The points are
 * first pulled onto the surface.
 *
 * `starts`: x, y and z for each.
 * `ends`: x, y and z for each.
 */
dauber_status dauber_surface_geodesics(const dauber_surface *surface,
                                       const double *starts,
                                       size_t starts_count,
                                       const double *ends,
                                       size_t ends_count,
                                       const dauber_geodesic_settings *settings,
                                       const dauber_context *context,
                                       dauber_curves **out_curves);

/**
 * Runs a job given as JSON, whose relative paths start from `folder`. Nothing is saved yet. A job
 * that a check refuses still has an outcome, whose report says where and why.
 */
dauber_status dauber_run_job(const char *json,
                             const char *folder,
                             const dauber_context *context,
                             dauber_outcome **out_outcome);

/**
 * Runs a job file. Nothing is saved yet.
 */
dauber_status dauber_run_job_file(const char *path,
                                  const dauber_context *context,
                                  dauber_outcome **out_outcome);

/**
 * The findings and figures of the whole job.
 */
dauber_status dauber_outcome_report(const dauber_outcome *outcome, dauber_report **out_report);

/**
 * The name of every file, with `/` after the folder of a part.
 *
 * `out_text`: one on each line.
 */
dauber_status dauber_outcome_file_names(const dauber_outcome *outcome, dauber_bytes **out_text);

/**
 * The content of one file.
 */
dauber_status dauber_outcome_file(const dauber_outcome *outcome,
                                  const char *name,
                                  dauber_bytes **out_bytes);

/**
 * Writes every file into a folder, whole or not at all. A refused job is saved too, without its
 * program: ask its report first. An earlier program that this job does not replace is renamed
 * `earlier-….old`, and a file of the user's that is in the way `kept-N-…`.
 */
dauber_status dauber_outcome_save(const dauber_outcome *outcome, const char *folder);

/**
 * Saves in the same way, and gives a `file-kept` warning for each file of the user's that was
 * renamed.
 */
dauber_status dauber_outcome_save_with_report(const dauber_outcome *outcome,
                                              const char *folder,
                                              dauber_report **out_report);

/**
 * Writes one file, such as a preview, whole or not at all. What is in its way is renamed
 * `kept-N-…`, with a `file-kept` warning, unless Dauber wrote that and it is unchanged since.
 */
dauber_status dauber_save_file(const char *path,
                               const char *content,
                               size_t content_count,
                               dauber_report **out_report);

/**
 * Frees a `dauber_outcome`. NULL is allowed.
 */
void dauber_outcome_free(dauber_outcome *outcome);

/**
 * The same toolpath, with what it lays compared with a design at these limits: cover, void, heap
 * and longest span. The design is its own, or that of the toolpath `designed` from which it was
 * edited. Every workflow has made this check at the default limits, and this one replaces it.
 *
 * `designed`: may be NULL.
 */
dauber_status dauber_toolpath_check_part(const dauber_toolpath *toolpath,
                                         const dauber_toolpath *designed,
                                         const dauber_part_settings *settings,
                                         const dauber_context *context,
                                         dauber_toolpath **out_toolpath);

/**
 * Where the part is missing, too thin, too thick or unsupported.
 *
 * `out_kinds`: How each differs (a `dauber_flaw_kind` for each).
 * `out_places`: Where, in the part frame (x, y and z for each).
 * `out_sizes`: About how wide each spot is, in mm.
 * Any output may be NULL.
 */
dauber_status dauber_toolpath_flaws(const dauber_toolpath *toolpath,
                                    dauber_indices **out_kinds,
                                    dauber_numbers **out_places,
                                    dauber_numbers **out_sizes);

/**
 * The inside of a mesh, which may have holes, doubled faces, cavities and overlapping parts.
 */
dauber_status dauber_volume_from_mesh(const dauber_mesh *mesh,
                                      const dauber_context *context,
                                      dauber_volume **out_volume);

/**
 * A volume from its signed distance at every point of a grid, along X first, then Y, then Z.
 *
 * `origin`: x, y and z.
 * `step`: x, y and z.
 */
dauber_status dauber_volume_from_samples(const double *origin,
                                         const double *step,
                                         size_t along_x,
                                         size_t along_y,
                                         size_t along_z,
                                         const double *distances,
                                         size_t distances_count,
                                         dauber_volume **out_volume);

/**
 * A ball.
 *
 * `centre`: x, y and z.
 */
dauber_status dauber_volume_sphere(const double *centre, double radius, dauber_volume **out_volume);

/**
 * A box along the axes, between two opposite corners.
 *
 * `corner`: x, y and z.
 * `opposite`: x, y and z.
 */
dauber_status dauber_volume_cuboid(const double *corner,
                                   const double *opposite,
                                   dauber_volume **out_volume);

/**
 * A cylinder between the middles of its ends.
 *
 * `from`: x, y and z.
 * `to`: x, y and z.
 */
dauber_status dauber_volume_cylinder(const double *from,
                                     const double *to,
                                     double radius,
                                     dauber_volume **out_volume);

/**
 * A ring that lies flat. `radius` is that of the tube's middle.
 *
 * `centre`: x, y and z.
 */
dauber_status dauber_volume_torus(const double *centre,
                                  double radius,
                                  double tube_radius,
                                  dauber_volume **out_volume);

/**
 * The part of a volume that lies in a gyroid sheet, about `thickness` thick.
 */
dauber_status dauber_volume_gyroid(const dauber_volume *volume,
                                   double period,
                                   double thickness,
                                   dauber_volume **out_volume);

/**
 * What is in either volume.
 */
dauber_status dauber_volume_union(const dauber_volume *volume,
                                  const dauber_volume *other,
                                  dauber_volume **out_volume);

/**
 * What is in both volumes.
 */
dauber_status dauber_volume_intersection(const dauber_volume *volume,
                                         const dauber_volume *other,
                                         dauber_volume **out_volume);

/**
 * What is in one volume and not in the other.
 */
dauber_status dauber_volume_difference(const dauber_volume *volume,
                                       const dauber_volume *other,
                                       dauber_volume **out_volume);

/**
 * Larger by `distance` on every side, or smaller if that is negative.
 */
dauber_status dauber_volume_offset(const dauber_volume *volume,
                                   double distance,
                                   dauber_volume **out_volume);

/**
 * A box that holds the volume.
 *
 * `out_least`: The corner with the least coordinates (x, y and z).
 * `out_most`: The corner with the greatest coordinates (x, y and z).
 * Any output may be NULL.
 */
dauber_status dauber_volume_bounds(const dauber_volume *volume,
                                   double *out_least,
                                   double *out_most);

/**
 * Its boundary: the mended mesh, or else one sampled at 64 steps along each axis. None if that
 * finds nothing.
 *
 * `out_mesh`: NULL if there is none.
 */
dauber_status dauber_volume_skin(const dauber_volume *volume,
                                 const dauber_context *context,
                                 dauber_mesh **out_mesh);

/**
 * What was mended in its meshes.
 */
dauber_status dauber_volume_report(const dauber_volume *volume, dauber_report **out_report);

/**
 * The signed distance at each point.
 *
 * `points`: x, y and z for each.
 */
dauber_status dauber_volume_distances(const dauber_volume *volume,
                                      const double *points,
                                      size_t points_count,
                                      const dauber_context *context,
                                      dauber_numbers **out_values);

/**
 * The signed distance at each point of a grid, along X first, then Y, then Z.
 *
 * `origin`: x, y and z.
 * `step`: x, y and z.
 */
dauber_status dauber_volume_distances_on_grid(const dauber_volume *volume,
                                              const double *origin,
                                              const double *step,
                                              size_t along_x,
                                              size_t along_y,
                                              size_t along_z,
                                              const dauber_context *context,
                                              dauber_numbers **out_values);

/**
 * 1 for each point of a grid that is inside and 0 for the rest, along X first, then Y, then Z.
 *
 * `origin`: x, y and z.
 * `step`: x, y and z.
 */
dauber_status dauber_volume_inside_on_grid(const dauber_volume *volume,
                                           const double *origin,
                                           const double *step,
                                           size_t along_x,
                                           size_t along_y,
                                           size_t along_z,
                                           const dauber_context *context,
                                           dauber_bytes **out_bytes);

/**
 * Divides a volume into cells, and adds the support and the bridges that make each level one
 * piece.
 */
dauber_status dauber_volume_divide(const dauber_volume *volume,
                                   const dauber_cell_settings *settings,
                                   const dauber_extruder_settings *extruder,
                                   const dauber_context *context,
                                   dauber_cells **out_cells);

/**
 * Gives every filled cell its density. `field` is empty, or has a value from 0 (the least density)
 * to 1 (the greatest) for each filled cell, in the order of their list.
 */
dauber_status dauber_cells_grade(const dauber_cells *cells,
                                 const double *field,
                                 size_t field_count,
                                 const dauber_density_settings *settings,
                                 const dauber_context *context,
                                 dauber_cells **out_cells);

/**
 * The filled cells, or those of the support. Void cells are not listed.
 *
 * `out_centres`: The middle of each (x, y and z for each).
 * `out_densities`: How many strands each stacks.
 * Any output may be NULL.
 */
dauber_status dauber_cells_list(const dauber_cells *cells,
                                dauber_cell_kind kind,
                                dauber_numbers **out_centres,
                                dauber_indices **out_densities);

/**
 * The outer faces of the cells of one kind that are at least so dense; none if there are no such
 * cells.
 *
 * `out_mesh`: NULL if there is none.
 */
dauber_status dauber_cells_mesh(const dauber_cells *cells,
                                dauber_cell_kind kind,
                                uint32_t least_density,
                                dauber_mesh **out_mesh);

/**
 * The sides of one cell.
 *
 * `out_xyz`: x, y and z.
 */
dauber_status dauber_cells_size(const dauber_cells *cells, double *out_xyz);

/**
 * The density at which a cell's strands lie flat on each other.
 */
dauber_status dauber_cells_solid_density(const dauber_cells *cells, uint32_t *out_value);

/**
 * The height of the bed in the volume's own frame.
 */
dauber_status dauber_cells_bed(const dauber_cells *cells, double *out_value);

/**
 * The findings and figures so far.
 */
dauber_status dauber_cells_report(const dauber_cells *cells, dauber_report **out_report);

/**
 * Traces one continuous line through every cell.
 */
dauber_status dauber_cells_trace(const dauber_cells *cells,
                                 const dauber_context *context,
                                 dauber_lattice **out_lattice);

/**
 * The user's own curves, standing on Z = 0, to be laid in this order and direction.
 */
dauber_status dauber_lattice_from_curves(const dauber_curves *curves,
                                         const dauber_extruder_settings *extruder,
                                         dauber_lattice **out_lattice);

/**
 * Every point, as the strand comes to rest.
 *
 * `out_points`: Every point, in order (x, y and z for each).
 * `out_roles`: The role of the strut that ends at each. A travel starts a stroke (a `dauber_role`
 * for each).
 * Any output may be NULL.
 */
dauber_status dauber_lattice_points(const dauber_lattice *lattice,
                                    dauber_numbers **out_points,
                                    dauber_indices **out_roles);

/**
 * The unbroken strokes: one for a lattice that was traced through cells.
 */
dauber_status dauber_lattice_strokes(const dauber_lattice *lattice, dauber_curves **out_curves);

/**
 * The findings and figures so far.
 */
dauber_status dauber_lattice_report(const dauber_lattice *lattice, dauber_report **out_report);

/**
 * Proves that a lattice prints, and makes its toolpath. The report refuses it if the proof fails.
 */
dauber_status dauber_lattice_extrude(const dauber_lattice *lattice,
                                     const dauber_strut_settings *settings,
                                     const dauber_context *context,
                                     dauber_toolpath **out_toolpath);

/**
 * Frees a `dauber_volume`. NULL is allowed.
 */
void dauber_volume_free(dauber_volume *volume);

/**
 * Frees a `dauber_cells`. NULL is allowed.
 */
void dauber_cells_free(dauber_cells *cells);

/**
 * Frees a `dauber_lattice`. NULL is allowed.
 */
void dauber_lattice_free(dauber_lattice *lattice);

/**
 * The names of the built-in machines.
 *
 * `out_text`: one on each line.
 */
dauber_status dauber_machine_names(dauber_bytes **out_text);

/**
 * The built-in machine of this name, such as `gantry-linuxcnc`.
 */
dauber_status dauber_machine_named(const char *name, dauber_machine **out_machine);

/**
 * The machine that a JSON profile describes.
 */
dauber_status dauber_machine_from_json(const char *json, dauber_machine **out_machine);

/**
 * The machine in the bytes of a profile's file, in any common encoding.
 */
dauber_status dauber_machine_parse(const char *bytes,
                                   size_t bytes_count,
                                   dauber_machine **out_machine);

/**
 * The profile, to copy and edit.
 */
dauber_status dauber_machine_to_json(const dauber_machine *machine, dauber_bytes **out_text);

/**
 * The profile's name.
 */
dauber_status dauber_machine_name(const dauber_machine *machine, dauber_bytes **out_text);

/**
 * The profile's one line on what the machine is.
 */
dauber_status dauber_machine_description(const dauber_machine *machine, dauber_bytes **out_text);

/**
 * The controller's language.
 */
dauber_status dauber_machine_dialect(const dauber_machine *machine, dauber_dialect *out_value);

/**
 * How the axes carry the nozzle.
 */
dauber_status dauber_machine_kinematics(const dauber_machine *machine,
                                        dauber_kinematics *out_value);

/**
 * The letters of a gantry's x, y, z and nozzle axes, of a rotary machine's turn, axial and radial
 * axes, or `J1` to `J6`.
 *
 * `out_text`: one on each line.
 */
dauber_status dauber_machine_axis_names(const dauber_machine *machine, dauber_bytes **out_text);

/**
 * Frees a `dauber_machine`. NULL is allowed.
 */
void dauber_machine_free(dauber_machine *machine);

/**
 * The motion that carries a laser over a body, with the flow off throughout.
 */
dauber_status dauber_mandrel_plan_scan(const dauber_scan_settings *scan,
                                       const dauber_sensor_settings *sensor,
                                       dauber_toolpath **out_toolpath);

/**
 * The text of the log that a sensor with these faults would write on this body.
 */
dauber_status dauber_mandrel_virtual_scan(const dauber_mandrel *mandrel,
                                          const dauber_scan_settings *scan,
                                          const dauber_sensor_settings *sensor,
                                          const dauber_noise_settings *noise,
                                          const dauber_context *context,
                                          dauber_bytes **out_text);

/**
 * The smooth body through a sensor's log, given as the content of its file: a table of y, angle
 * and reading, or of bare readings in the order that `scan` describes.
 */
dauber_status dauber_mandrel_from_scan(const char *log,
                                       size_t log_count,
                                       const dauber_scan_settings *scan,
                                       const dauber_sensor_settings *sensor,
                                       const dauber_context *context,
                                       dauber_mandrel **out_mandrel);

/**
 * A mesh as a body, with its axis given or found. It may be open, hollow or off-centre.
 */
dauber_status dauber_mandrel_from_mesh(const dauber_mesh *mesh,
                                       const dauber_body_settings *settings,
                                       const dauber_context *context,
                                       dauber_mandrel **out_mandrel);

/**
 * The smooth body through a cloud of points on its outside, with its axis given or found.
 *
 * `points`: x, y and z for each.
 */
dauber_status dauber_mandrel_from_points(const double *points,
                                         size_t points_count,
                                         const dauber_body_settings *settings,
                                         const dauber_context *context,
                                         dauber_mandrel **out_mandrel);

/**
 * The body in the part frame.
 */
dauber_status dauber_mandrel_mesh(const dauber_mandrel *mandrel, dauber_mesh **out_mesh);

/**
 * Carries the input into the part frame, whose Y axis is the axis of rotation.
 *
 * `out_matrix`: 16 numbers, a 4 by 4 matrix row by row.
 */
dauber_status dauber_mandrel_pose(const dauber_mandrel *mandrel, double *out_matrix);

/**
 * The findings and figures, in the part frame.
 */
dauber_status dauber_mandrel_report(const dauber_mandrel *mandrel, dauber_report **out_report);

/**
 * Lays a seamless pattern of geodesics on the printable bands of a body. `tile` is one cell of the
 * user's own pattern, drawn in the XY plane with X running round the body; without it, `tiling`
 * names the pattern.
 *
 * `tile`: may be NULL.
 */
dauber_status dauber_mandrel_wrap_pattern(const dauber_mandrel *mandrel,
                                          const dauber_curves *tile,
                                          const dauber_tiling_settings *tiling,
                                          const dauber_reach_settings *reach,
                                          const dauber_context *context,
                                          dauber_wrap **out_wrap);

/**
 * Lays curves on a body, moving each point towards or away from the axis. They are in the frame of
 * the body's input.
 */
dauber_status dauber_mandrel_wrap_curves(const dauber_mandrel *mandrel,
                                         const dauber_curves *curves,
                                         const dauber_reach_settings *reach,
                                         const dauber_context *context,
                                         dauber_wrap **out_wrap);

/**
 * The lines that are printed without closing the valve, on the body's surface.
 */
dauber_status dauber_wrap_strokes(const dauber_wrap *wrap, dauber_curves **out_curves);

/**
 * The pattern's nodes. The user's own curves have none.
 *
 * `out_points`: Where they are, in the part frame (x, y and z for each).
 * `out_normals`: The body's unit normal at each (x, y and z for each).
 * Any output may be NULL.
 */
dauber_status dauber_wrap_frames(const dauber_wrap *wrap,
                                 dauber_numbers **out_points,
                                 dauber_numbers **out_normals);

/**
 * The findings and figures, with the body's.
 */
dauber_status dauber_wrap_report(const dauber_wrap *wrap, dauber_report **out_report);

/**
 * Prints the strokes layer on layer, holding the stand-off along every move.
 */
dauber_status dauber_wrap_print(const dauber_wrap *wrap,
                                const dauber_ink_settings *ink,
                                const dauber_context *context,
                                dauber_toolpath **out_toolpath);

/**
 * Joins curves into the fewest strokes that draw each segment once, ordered for short travel.
 * Curves meet where they have points within `tolerance` mm of each other.
 */
dauber_status dauber_curves_join(const dauber_curves *curves,
                                 double tolerance,
                                 const dauber_context *context,
                                 dauber_curves **out_curves);

/**
 * Measures the bead in each trace, and tests whether its size depends on its angle. A trace takes
 * as many of the `points` (position and height) as its entry in `lengths` says.
 *
 * `points`: 2 numbers for each.
 */
dauber_status dauber_bead_quality_from_traces(const double *points,
                                              size_t points_count,
                                              const uint32_t *lengths,
                                              size_t lengths_count,
                                              const double *angles,
                                              size_t angles_count,
                                              const dauber_bead_quality_settings *settings,
                                              const dauber_context *context,
                                              dauber_bead_quality **out_bead_quality);

/**
 * The same from the content of a file: a table of trace, angle, x and z.
 */
dauber_status dauber_bead_quality_from_table(const char *table,
                                             size_t table_count,
                                             const dauber_bead_quality_settings *settings,
                                             const dauber_context *context,
                                             dauber_bead_quality **out_bead_quality);

/**
 * The size of the bead in each trace.
 *
 * `out_angles`: The direction in which it was printed, in degrees.
 * `out_heights`: Its height above the substrate, in mm.
 * `out_widths`: Its width at half that height, in mm.
 * Any output may be NULL.
 */
dauber_status dauber_bead_quality_sizes(const dauber_bead_quality *quality,
                                        dauber_numbers **out_angles,
                                        dauber_numbers **out_heights,
                                        dauber_numbers **out_widths);

/**
 * For height and for width, the figures `…_mean` and `…_deviation`, over all traces and with
 * `_at_ANGLE` over each group, and the analysis of variance by angle: `…_f` and `…_p`.
 */
dauber_status dauber_bead_quality_report(const dauber_bead_quality *quality,
                                         dauber_report **out_report);

/**
 * Frees a `dauber_mandrel`. NULL is allowed.
 */
void dauber_mandrel_free(dauber_mandrel *mandrel);

/**
 * Frees a `dauber_wrap`. NULL is allowed.
 */
void dauber_wrap_free(dauber_wrap *wrap);

/**
 * Frees a `dauber_bead_quality`. NULL is allowed.
 */
void dauber_bead_quality_free(dauber_bead_quality *bead_quality);

/**
 * Makes a mesh. A triangle is three indices into `vertices`, from 0, anticlockwise from outside.
 *
 * `vertices`: x, y and z for each.
 * `triangles`: 3 numbers for each.
 */
dauber_status dauber_mesh_new(const double *vertices,
                              size_t vertices_count,
                              const uint32_t *triangles,
                              size_t triangles_count,
                              dauber_mesh **out_mesh);

/**
 * The vertices.
 *
 * `out_values`: x, y and z for each.
 */
dauber_status dauber_mesh_vertices(const dauber_mesh *mesh, dauber_numbers **out_values);

/**
 * The triangles, as three indices of vertices each.
 *
 * `out_values`: 3 numbers for each.
 */
dauber_status dauber_mesh_triangles(const dauber_mesh *mesh, dauber_indices **out_values);

/**
 * How many triangles there are.
 */
dauber_status dauber_mesh_triangle_count(const dauber_mesh *mesh, size_t *out_value);

/**
 * The area, in mm².
 */
dauber_status dauber_mesh_area(const dauber_mesh *mesh, double *out_value);

/**
 * The volume of a closed mesh, in mm³; negative if it is inside out.
 */
dauber_status dauber_mesh_volume(const dauber_mesh *mesh, double *out_value);

/**
 * Whether it has no open edge.
 */
dauber_status dauber_mesh_is_closed(const dauber_mesh *mesh, int32_t *out_value);

/**
 * The box round the triangles.
 *
 * `out_least`: The corner with the least coordinates (x, y and z).
 * `out_most`: The corner with the greatest coordinates (x, y and z).
 * Any output may be NULL.
 */
dauber_status dauber_mesh_bounds(const dauber_mesh *mesh, double *out_least, double *out_most);

/**
 * Frees a `dauber_mesh`. NULL is allowed.
 */
void dauber_mesh_free(dauber_mesh *mesh);

/**
 * Lays a surface on the pin bed, the side of its normals up, finds the pins' heights, and predicts
 * the sheet between them. A closed solid is printed on its faces seen from above. A panel that
 * overhangs, or does not fit, still comes back, with an error in its report.
 */
dauber_status dauber_orient_on_pin_bed(const dauber_surface *surface,
                                       const dauber_bed_settings *settings,
                                       const dauber_context *context,
                                       dauber_mould **out_mould);

/**
 * Finds only the way up in which a surface would lie on the pin bed.
 *
 * `out_up`: The unit direction, in the surface's own frame, that is turned upwards (x, y and z).
 * `out_height`: The surface's height along it.
 * Any output may be NULL.
 */
dauber_status dauber_flattest_direction(const dauber_surface *surface,
                                        const dauber_bed_settings *settings,
                                        const dauber_context *context,
                                        double *out_up,
                                        double *out_height);

/**
 * Makes a mould of a surface that stays where it is, with no bed and no pins.
 */
dauber_status dauber_mould_in_place(const dauber_surface *surface,
                                    double tolerance,
                                    const dauber_context *context,
                                    dauber_mould **out_mould);

/**
 * The surface, in the bed's frame.
 */
dauber_status dauber_mould_mesh(const dauber_mould *mould, dauber_mesh **out_mesh);

/**
 * What carries the surface's own frame into the bed's.
 *
 * `out_matrix`: 16 numbers, a 4 by 4 matrix row by row.
 */
dauber_status dauber_mould_pose(const dauber_mould *mould, double *out_matrix);

/**
 * The top of every pin, row by row from the bed's origin. Z is the height to set it to.
 *
 * `out_values`: x, y and z for each.
 */
dauber_status dauber_mould_pins(const dauber_mould *mould, dauber_numbers **out_values);

/**
 * The pins' heights as a table for the workshop.
 */
dauber_status dauber_mould_pin_table(const dauber_mould *mould, dauber_bytes **out_text);

/**
 * The surface's findings and figures, and those of laying it on the bed.
 */
dauber_status dauber_mould_report(const dauber_mould *mould, dauber_report **out_report);

/**
 * Carries curves from the surface's own frame onto the bed. A curve that does not lie on the
 * surface is first projected onto it, along the Z of that frame.
 */
dauber_status dauber_mould_carry(const dauber_mould *mould,
                                 const dauber_curves *curves,
                                 const dauber_context *context,
                                 dauber_curves **out_curves);

/**
 * Draws a pattern on the mould, with the outer edge of the bead along its rims. The curves' label
 * tells the path how to print them.
 *
 * `out_curves`: The curves, in the bed's frame.
 * `out_report`: What was found while drawing them.
 * Any output may be NULL.
 */
dauber_status dauber_mould_draw(const dauber_mould *mould,
                                const dauber_pattern_settings *settings,
                                const dauber_context *context,
                                dauber_curves **out_curves,
                                dauber_report **out_report);

/**
 * Lays curves in the bed's frame on the mould, in layers, with the nozzle's face at its stand-off
 * along every move. Only the curves' plan counts. A pattern is printed as its label asks: a fill
 * with the bead that closes it, ribs with spared crossings, a wall with its cast fill. What would
 * print badly, and how the part differs from its design, is in the toolpath's report.
 */
dauber_status dauber_correct_path(const dauber_mould *mould,
                                  const dauber_curves *curves,
                                  const dauber_path_settings *settings,
                                  const dauber_context *context,
                                  dauber_toolpath **out_toolpath);

/**
 * The height at which the nozzle's face would rest on the mould over each place; NaN where there
 * is nothing under it. `headings` turns a rectangular nozzle, in degrees, and may be empty.
 *
 * `places`: x, y and z for each.
 */
dauber_status dauber_mould_rest_nozzle(const dauber_mould *mould,
                                       const double *places,
                                       size_t places_count,
                                       const double *headings,
                                       size_t headings_count,
                                       const dauber_path_settings *settings,
                                       const dauber_context *context,
                                       dauber_numbers **out_values);

/**
 * Frees a `dauber_mould`. NULL is allowed.
 */
void dauber_mould_free(dauber_mould *mould);

/**
 * A page of HTML, in UTF-8, that draws a job and needs no network. It shows the program as it was
 * read back, or else the toolpath, with its findings and figures. Any of the handles may be left
 * out, and `pins` are the tops of a mould's pins.
 *
 * `toolpath`: may be NULL.
 * `program`: may be NULL.
 * `substrate`: may be NULL.
 * `pins`: x, y and z for each.
 */
dauber_status dauber_preview_html(const char *title,
                                  const dauber_toolpath *toolpath,
                                  const dauber_program *program,
                                  const dauber_mesh *substrate,
                                  const double *pins,
                                  size_t pins_count,
                                  dauber_bytes **out_bytes);

/**
 * Writes the program that prints a toolpath on a machine, reads it back and checks it. What the
 * machine cannot do, and any mismatch, is an error in the program's report and leaves it no files.
 */
dauber_status dauber_emit_code(const dauber_toolpath *toolpath,
                               const dauber_machine *machine,
                               const dauber_program_settings *settings,
                               const dauber_context *context,
                               dauber_program **out_program);

/**
 * Checks the text of a program from anywhere: limits, time, material, the first bad line, and
 * whether it is cut off or leaves the flow on. The result has a report and motions, but no files.
 */
dauber_status dauber_program_check(const char *bytes,
                                   size_t bytes_count,
                                   const dauber_machine *machine,
                                   const dauber_check_settings *settings,
                                   const dauber_context *context,
                                   dauber_program **out_program);

/**
 * Checks a program's file in the same way, with the parts that lie beside it.
 */
dauber_status dauber_program_check_file(const char *path,
                                        const dauber_machine *machine,
                                        const dauber_check_settings *settings,
                                        const dauber_context *context,
                                        dauber_program **out_program);

/**
 * The toolpath's findings and figures, and the program's own.
 */
dauber_status dauber_program_report(const dauber_program *program, dauber_report **out_report);

/**
 * The names of the main program and then of its parts; none if it is refused.
 *
 * `out_text`: one on each line.
 */
dauber_status dauber_program_file_names(const dauber_program *program, dauber_bytes **out_text);

/**
 * The content of the file with this index. The main program's is 0.
 */
dauber_status dauber_program_file(const dauber_program *program,
                                  size_t index,
                                  dauber_bytes **out_bytes);

/**
 * Writes every file into a folder, whole or not at all. A refused program has no files, and saving
 * it succeeds: ask its report first. An earlier program that this one does not replace is renamed
 * `earlier-….old` even then, and a file of the user's that is in the way `kept-N-…`.
 */
dauber_status dauber_program_save(const dauber_program *program, const char *folder);

/**
 * Saves in the same way, and gives a `file-kept` warning for each file of the user's that was
 * renamed.
 */
dauber_status dauber_program_save_with_report(const dauber_program *program,
                                              const char *folder,
                                              dauber_report **out_report);

/**
 * How many moves were read back; 0 if the job was refused before it was written.
 */
dauber_status dauber_program_motion_count(const dauber_program *program, size_t *out_value);

/**
 * Every move, as columns.
 *
 * `out_tips`: The nozzle's tip, in the part frame (x, y and z for each).
 * `out_axes`: The nozzle's unit axis, pointing away from the part (x, y and z for each).
 * `out_speeds`: The speed over the part, in mm/s.
 * `out_beads`: The cross-section that is laid, in mm²; 0 with the flow off.
 * `out_times`: The seconds from the start to the arrival, acceleration included.
 * `out_waits`: The seconds that the machine then stands.
 * `out_layers`: The layer of the toolpath; 0 in a program from elsewhere.
 * `out_roles`: What the move is for (a `dauber_role` for each).
 * `out_files`: The index of the file that holds the move.
 * `out_lines`: Its line in that file, counted from 1.
 * Any output may be NULL.
 */
dauber_status dauber_program_motions(const dauber_program *program,
                                     dauber_numbers **out_tips,
                                     dauber_numbers **out_axes,
                                     dauber_numbers **out_speeds,
                                     dauber_numbers **out_beads,
                                     dauber_numbers **out_times,
                                     dauber_numbers **out_waits,
                                     dauber_indices **out_layers,
                                     dauber_indices **out_roles,
                                     dauber_indices **out_files,
                                     dauber_indices **out_lines);

/**
 * What the axes or joints read after each move, in millimetres and degrees: for each move in turn,
 * one number for each of the machine's axis names.
 */
dauber_status dauber_program_readings(const dauber_program *program, dauber_numbers **out_values);

/**
 * Where the machine is this many seconds after the start. Past the end, it is at the end.
 *
 * `out_motion`: The index of the move that it is making, or has just made.
 * `out_tip`: The nozzle's tip, in the part frame (x, y and z).
 * `out_readings`: What each axis or joint reads, in millimetres and degrees.
 * `out_links`: An arm as a line in the part frame, from its base to the tip; none for other
 * machines (x, y and z for each).
 * Any output may be NULL.
 */
dauber_status dauber_program_pose_at(const dauber_program *program,
                                     double seconds,
                                     size_t *out_motion,
                                     double *out_tip,
                                     dauber_numbers **out_readings,
                                     dauber_numbers **out_links);

/**
 * A plane, a speed and a flow for each row, for a robot that another program drives. Of the
 * settings, only `nozzle_axis` and `nozzle_turn` matter.
 *
 * `out_origins`: The nozzle's tip, in the part frame (x, y and z for each).
 * `out_x_axes`: The unit vector that the nozzle faces along (x, y and z for each).
 * `out_y_axes`: The unit vector to its left (x, y and z for each).
 * `out_speeds`: The speed of the move that ends at the plane, in mm/s.
 * `out_flows`: The flow during that move, in mm³/s; 0 where it is off.
 * `out_waits`: The seconds to wait at the plane with the flow off.
 * Any output may be NULL.
 */
dauber_status dauber_toolpath_planes(const dauber_toolpath *toolpath,
                                     const dauber_program_settings *settings,
                                     dauber_numbers **out_origins,
                                     dauber_numbers **out_x_axes,
                                     dauber_numbers **out_y_axes,
                                     dauber_numbers **out_speeds,
                                     dauber_numbers **out_flows,
                                     dauber_numbers **out_waits);

/**
 * Frees a `dauber_program`. NULL is allowed.
 */
void dauber_program_free(dauber_program *program);

/**
 * Whether any finding is an error, so that no program is produced.
 */
dauber_status dauber_report_is_refused(const dauber_report *report, int32_t *out_value);

/**
 * How many findings there are.
 */
dauber_status dauber_report_finding_count(const dauber_report *report, size_t *out_value);

/**
 * One finding, counted from 0.
 *
 * `out_level`: How much it matters.
 * `out_code`: A name that never changes, such as `slope-uphill`.
 * `out_subject`: What it concerns where the code alone does not say; often empty.
 * `out_message`: What is wrong and how to mend it, told of the worst place.
 * `out_count`: How often it was found.
 * `out_locations`: Every place, in the frame of the result that carries the report (x, y and z for
 * each).
 * `out_line`: The first line of a file or program that it concerns, counted from 1; 0 if none.
 * `out_value`: The worst value found, if it has one (DAUBER_AUTO if there is none).
 * `out_limit`: The limit that the value breaks, if it has one (DAUBER_AUTO if there is none).
 * Any output may be NULL.
 */
dauber_status dauber_report_finding(const dauber_report *report,
                                    size_t index,
                                    dauber_level *out_level,
                                    dauber_bytes **out_code,
                                    dauber_bytes **out_subject,
                                    dauber_bytes **out_message,
                                    size_t *out_count,
                                    dauber_numbers **out_locations,
                                    size_t *out_line,
                                    double *out_value,
                                    double *out_limit);

/**
 * How many figures there are.
 */
dauber_status dauber_report_figure_count(const dauber_report *report, size_t *out_value);

/**
 * One figure, counted from 0.
 *
 * `out_name`: A name that never changes, such as `length`.
 * `out_value`: The number.
 * `out_unit`: Its unit; empty for a count or a ratio.
 * Any output may be NULL.
 */
dauber_status dauber_report_figure(const dauber_report *report,
                                   size_t index,
                                   dauber_bytes **out_name,
                                   double *out_value,
                                   dauber_bytes **out_unit);

/**
 * The value of the figure with this name, if there is one.
 *
 * `out_value`: DAUBER_AUTO if there is none.
 */
dauber_status dauber_report_value(const dauber_report *report, const char *name, double *out_value);

/**
 * The content of `report.json`.
 */
dauber_status dauber_report_to_json(const dauber_report *report, dauber_bytes **out_text);

/**
 * Frees a `dauber_report`. NULL is allowed.
 */
void dauber_report_free(dauber_report *report);

/**
 * Hangs the region inside the closed curves of `plan` under its own weight, and inverts it. It is
 * held along `support_curves` and where the settings say.
 *
 * `support_curves`: may be NULL.
 */
dauber_status dauber_hung_shell_new(const dauber_curves *plan,
                                    const dauber_curves *support_curves,
                                    const dauber_hang_settings *settings,
                                    const dauber_context *context,
                                    dauber_hung_shell **out_hung_shell);

/**
 * The shell, facing up.
 */
dauber_status dauber_hung_shell_mesh(const dauber_hung_shell *shell, dauber_mesh **out_mesh);

/**
 * The vertices at which it stands.
 *
 * `out_values`: x, y and z for each.
 */
dauber_status dauber_hung_shell_supports(const dauber_hung_shell *shell,
                                         dauber_numbers **out_values);

/**
 * Its rise, greatest slope and area.
 */
dauber_status dauber_hung_shell_report(const dauber_hung_shell *shell, dauber_report **out_report);

/**
 * Analyses a mesh as a thin shell, pinned and loaded as the settings say.
 */
dauber_status dauber_shell_analysis_new(const dauber_mesh *mesh,
                                        const dauber_stress_settings *settings,
                                        const dauber_context *context,
                                        dauber_shell_analysis **out_shell_analysis);

/**
 * How far each vertex moves, in mm.
 *
 * `out_values`: x, y and z for each.
 */
dauber_status dauber_shell_analysis_displacements(const dauber_shell_analysis *analysis,
                                                  dauber_numbers **out_values);

/**
 * At each vertex the stress in MPa on the upper face and then on the lower, each as xx, yy, zz,
 * xy, yz and zx.
 */
dauber_status dauber_shell_analysis_stresses(const dauber_shell_analysis *analysis,
                                             dauber_numbers **out_values);

/**
 * The greatest deflection, tension and compression.
 */
dauber_status dauber_shell_analysis_report(const dauber_shell_analysis *analysis,
                                           dauber_report **out_report);

/**
 * Fills a mould's panel with a perimeter and a line that is folded by differential growth. The
 * choice of `pattern` is ignored.
 *
 * `out_curves`: The curves, in the bed's frame.
 * `out_report`: What was found while drawing them.
 * Any output may be NULL.
 */
dauber_status dauber_mould_grow(const dauber_mould *mould,
                                const dauber_pattern_settings *bead,
                                const dauber_growth_settings *growth,
                                const dauber_context *context,
                                dauber_curves **out_curves,
                                dauber_report **out_report);

/**
 * Draws a mould's perimeter, and ribs along the lines of principal stress: those of the `whole`
 * shell's analysis if one is given, or else of the panel alone. Supports and loads are in the
 * surface's own frame; the choice of `pattern` is ignored.
 *
 * `whole`: may be NULL.
 * `out_curves`: The curves, in the bed's frame.
 * `out_report`: What was found while drawing them.
 * Any output may be NULL.
 */
dauber_status dauber_mould_ribs(const dauber_mould *mould,
                                const dauber_shell_analysis *whole,
                                const dauber_pattern_settings *bead,
                                const dauber_stress_settings *stress,
                                const dauber_context *context,
                                dauber_curves **out_curves,
                                dauber_report **out_report);

/**
 * The same toolpath, with the volume of the fill inside its beads in its report, and a warning
 * where the wet fill would run over the wall.
 */
dauber_status dauber_mould_cast_fill(const dauber_mould *mould,
                                     const dauber_toolpath *toolpath,
                                     const dauber_cast_settings *settings,
                                     const dauber_context *context,
                                     dauber_toolpath **out_toolpath);

/**
 * Divides a shell along the `joints` of a drawing, projected along Z, or else as the settings say.
 *
 * `joints`: may be NULL.
 */
dauber_status dauber_panel_set_new(const dauber_surface *surface,
                                   const dauber_curves *joints,
                                   const dauber_division_settings *settings,
                                   const dauber_bed_settings *bed,
                                   const dauber_context *context,
                                   dauber_panel_set **out_panel_set);

/**
 * The middle of every joint, on the shell. Given as `joints`, they divide it the same way again.
 */
dauber_status dauber_panel_set_joints(const dauber_panel_set *panels, dauber_curves **out_curves);

/**
 * How many panels there are.
 */
dauber_status dauber_panel_set_count(const dauber_panel_set *panels, size_t *out_value);

/**
 * One panel, counted from 0. Drawings and tables number it one higher.
 *
 * `out_mesh`: The panel in its place in the shell.
 * `out_outline`: Its edges, in the shell's frame.
 * `out_mould`: The panel on the pin bed. Its report has an error if the panel cannot be printed.
 * `out_pose`: What carries it from the bed back into the shell (16 numbers, a 4 by 4 matrix row by
 * row).
 * `out_fillet_radius`: The radius of the bead's middle for which its corners have room.
 * Any output may be NULL.
 */
dauber_status dauber_panel_set_panel(const dauber_panel_set *panels,
                                     size_t index,
                                     dauber_mesh **out_mesh,
                                     dauber_curves **out_outline,
                                     dauber_mould **out_mould,
                                     double *out_pose,
                                     double *out_fillet_radius);

/**
 * The plan of the shell as SVG, with each panel's number.
 */
dauber_status dauber_panel_set_assembly_drawing(const dauber_panel_set *panels,
                                                dauber_bytes **out_text);

/**
 * The count and the areas, and the panels that cannot be printed.
 */
dauber_status dauber_panel_set_report(const dauber_panel_set *panels, dauber_report **out_report);

/**
 * A CSV table of size, printed and cast volume, mass and time, with a row for each panel's
 * toolpath.
 */
dauber_status dauber_panel_set_schedule(const dauber_toolpath *const *toolpaths,
                                        size_t toolpaths_count,
                                        dauber_bytes **out_text);

/**
 * Frees a `dauber_hung_shell`. NULL is allowed.
 */
void dauber_hung_shell_free(dauber_hung_shell *hung_shell);

/**
 * Frees a `dauber_shell_analysis`. NULL is allowed.
 */
void dauber_shell_analysis_free(dauber_shell_analysis *shell_analysis);

/**
 * Frees a `dauber_panel_set`. NULL is allowed.
 */
void dauber_panel_set_free(dauber_panel_set *panel_set);

/**
 * Makes a relief of the bytes of a PNG file. Black stands out most.
 */
dauber_status dauber_relief_from_png(const char *bytes,
                                     size_t bytes_count,
                                     const dauber_relief_settings *settings,
                                     dauber_relief **out_relief);

/**
 * Makes a relief of grey levels, from 0 for black to 1 for white, in rows of `columns` from the
 * top down.
 */
dauber_status dauber_relief_from_levels(const double *levels,
                                        size_t levels_count,
                                        size_t columns,
                                        const dauber_relief_settings *settings,
                                        dauber_relief **out_relief);

/**
 * Makes a relief of what lies inside closed curves, seen from above; a curve within another is a
 * hole.
 */
dauber_status dauber_relief_from_curves(const dauber_curves *curves,
                                        const dauber_relief_settings *settings,
                                        dauber_relief **out_relief);

/**
 * Makes a sleeve from a few numbers, with air ducts in its wall and a relief on it if those are
 * given.
 *
 * `relief`: may be NULL.
 */
dauber_status dauber_sleeve_from_sizes(const dauber_relief *relief,
                                       const dauber_wall_settings *wall,
                                       const dauber_duct_settings *ducts,
                                       const dauber_sleeve_settings *settings,
                                       const dauber_context *context,
                                       dauber_sleeve **out_sleeve);

/**
 * Slices a closed mesh that sits round the mandrel by concentric cylinders.
 */
dauber_status dauber_sleeve_from_solid(const dauber_mesh *solid,
                                       const dauber_bore_settings *bore,
                                       const dauber_sleeve_settings *settings,
                                       const dauber_context *context,
                                       dauber_sleeve **out_sleeve);

/**
 * The moves that print it.
 */
dauber_status dauber_sleeve_toolpath(const dauber_sleeve *sleeve, dauber_toolpath **out_toolpath);

/**
 * The solid that is filled or, for a sleeve from numbers, the mandrel; in the part frame.
 */
dauber_status dauber_sleeve_substrate(const dauber_sleeve *sleeve, dauber_mesh **out_mesh);

/**
 * What carried the solid from its own frame to the part frame.
 *
 * `out_matrix`: 16 numbers, a 4 by 4 matrix row by row.
 */
dauber_status dauber_sleeve_pose(const dauber_sleeve *sleeve, double *out_matrix);

/**
 * Its findings and figures.
 */
dauber_status dauber_sleeve_report(const dauber_sleeve *sleeve, dauber_report **out_report);

/**
 * Frees a `dauber_sleeve`. NULL is allowed.
 */
void dauber_sleeve_free(dauber_sleeve *sleeve);

/**
 * Frees a `dauber_relief`. NULL is allowed.
 */
void dauber_relief_free(dauber_relief *relief);

/**
 * Checks that panels stand as rigid blocks, as their `toolpaths` make them: one for each panel, in
 * the same order. The loads and gravity are those of `loading`, and so are the supports if it
 * names any; otherwise they are the division's. It compares designs and certifies none.
 */
dauber_status dauber_standing_new(const dauber_panel_set *panels,
                                  const dauber_toolpath *const *toolpaths,
                                  size_t toolpaths_count,
                                  const dauber_stress_settings *loading,
                                  const dauber_standing_settings *settings,
                                  const dauber_context *context,
                                  dauber_standing **out_standing);

/**
 * Whether the panels stand, with the friction that was given.
 */
dauber_status dauber_standing_stands(const dauber_standing *standing, int32_t *out_value);

/**
 * The feet and their forces. If the shell cannot stand, those are the forces with every joint
 * bonded.
 *
 * `out_places`: The middle of each foot's bearing edge (x, y and z for each).
 * `out_forces`: The support's force on the shell there, in N (x, y and z for each).
 * Any output may be NULL.
 */
dauber_status dauber_standing_feet(const dauber_standing *standing,
                                   dauber_numbers **out_places,
                                   dauber_numbers **out_forces);

/**
 * One step of the assembly, counted from 0. There are as many as panels.
 *
 * `out_panel`: The panel, counted from 0.
 * `out_mass`: Its mass, in kg.
 * `out_centre`: Its centre of mass, under which it is propped (x, y and z).
 * `out_way`: The unit direction in which it moves into place; zero if no way is clear (x, y and
 * z).
 * `out_propped`: The panels, counted from 0, that are on props once this step is done.
 * Any output may be NULL.
 */
dauber_status dauber_standing_step(const dauber_standing *standing,
                                   size_t index,
                                   size_t *out_panel,
                                   double *out_mass,
                                   double *out_centre,
                                   double *out_way,
                                   dauber_indices **out_propped);

/**
 * The order of assembly and the props, as CSV.
 */
dauber_status dauber_standing_assembly_table(const dauber_standing *standing,
                                             dauber_bytes **out_text);

/**
 * The plan of the shell as SVG, with the order of assembly, the props and the forces at the feet.
 */
dauber_status dauber_standing_assembly_drawing(const dauber_standing *standing,
                                               dauber_bytes **out_text);

/**
 * The mass, the friction that is needed and the thrust, and why the shell cannot stand.
 */
dauber_status dauber_standing_report(const dauber_standing *standing, dauber_report **out_report);

/**
 * Frees a `dauber_standing`. NULL is allowed.
 */
void dauber_standing_free(dauber_standing *standing);

/**
 * Makes the surface through points that form a grid, or smoothly between scattered, noisy ones, in
 * any order and pose. Its report gives the residual and the outliers.
 *
 * `points`: x, y and z for each.
 */
dauber_status dauber_surface_from_points(const double *points,
                                         size_t points_count,
                                         const dauber_fit_settings *settings,
                                         const dauber_context *context,
                                         dauber_surface **out_surface);

/**
 * Makes the bicubic B-spline through rows of `columns` points each.
 *
 * `points`: x, y and z for each.
 */
dauber_status dauber_surface_from_grid(const double *points,
                                       size_t points_count,
                                       size_t columns,
                                       dauber_surface **out_surface);

/**
 * Makes a surface of a mesh, which is repaired first. Its report says what was mended.
 */
dauber_status dauber_surface_from_mesh(const dauber_mesh *mesh,
                                       const dauber_context *context,
                                       dauber_surface **out_surface);

/**
 * Makes a NURBS surface. `shape` is four numbers: the degrees in u and v, then the counts of
 * control points in u and v. Control point `u * count_v + v` is not multiplied by its weight;
 * `weights` may be empty. Each direction has `count + degree + 1` knots, or Rhino's two fewer.
 *
 * `points`: x, y and z for each.
 */
dauber_status dauber_surface_from_nurbs(const uint32_t *shape,
                                        size_t shape_count,
                                        const double *knots_u,
                                        size_t knots_u_count,
                                        const double *knots_v,
                                        size_t knots_v_count,
                                        const double *points,
                                        size_t points_count,
                                        const double *weights,
                                        size_t weights_count,
                                        dauber_surface **out_surface);

/**
 * The part of a smooth surface inside an odd number of closed curves, whose x and y are its u and
 * v.
 */
dauber_status dauber_surface_trimmed(const dauber_surface *surface,
                                     const dauber_curves *rings,
                                     dauber_surface **out_surface);

/**
 * Whether the surface was made from a mesh, and so has no parameters.
 */
dauber_status dauber_surface_is_mesh(const dauber_surface *surface, int32_t *out_value);

/**
 * What was found while making the surface.
 */
dauber_status dauber_surface_report(const dauber_surface *surface, dauber_report **out_report);

/**
 * The least u and v of a smooth surface, then the greatest.
 *
 * `out_values`: 4 numbers.
 */
dauber_status dauber_surface_domain(const dauber_surface *surface, double *out_values);

/**
 * A welded mesh within `tolerance` mm of the surface. The surface keeps it for the next call.
 */
dauber_status dauber_surface_tessellate(const dauber_surface *surface,
                                        double tolerance,
                                        const dauber_context *context,
                                        dauber_mesh **out_mesh);

/**
 * The points of a smooth surface at pairs of parameters u and v.
 *
 * `parameters`: 2 numbers for each.
 * `out_sources`: For each point, the query that it answers, counted from 0. Only a projection can
 * skip one.
 * `out_points`: Where they are (x, y and z for each).
 * `out_normals`: The unit normals (x, y and z for each).
 * `out_parameters`: The parameters u and v of each; none on a surface made from a mesh (2 numbers
 * for each).
 * `out_curvatures`: The least and the greatest curvature of each, in 1/mm, positive towards the
 * normal (2 numbers for each).
 * `out_directions`: The unit directions of least curvature (x, y and z for each).
 * `out_slopes`: The angles from the horizontal, from 0 to 90 degrees.
 * Any output may be NULL.
 */
dauber_status dauber_surface_at(const dauber_surface *surface,
                                const double *parameters,
                                size_t parameters_count,
                                dauber_indices **out_sources,
                                dauber_numbers **out_points,
                                dauber_numbers **out_normals,
                                dauber_numbers **out_parameters,
                                dauber_numbers **out_curvatures,
                                dauber_numbers **out_directions,
                                dauber_numbers **out_slopes);

/**
 * The closest point of the surface to each point.
 *
 * `points`: x, y and z for each.
 * `out_sources`: For each point, the query that it answers, counted from 0. Only a projection can
 * skip one.
 * `out_points`: Where they are (x, y and z for each).
 * `out_normals`: The unit normals (x, y and z for each).
 * `out_parameters`: The parameters u and v of each; none on a surface made from a mesh (2 numbers
 * for each).
 * `out_curvatures`: The least and the greatest curvature of each, in 1/mm, positive towards the
 * normal (2 numbers for each).
 * `out_directions`: The unit directions of least curvature (x, y and z for each).
 * `out_slopes`: The angles from the horizontal, from 0 to 90 degrees.
 * Any output may be NULL.
 */
dauber_status dauber_surface_closest(const dauber_surface *surface,
                                     const double *points,
                                     size_t points_count,
                                     const dauber_context *context,
                                     dauber_indices **out_sources,
                                     dauber_numbers **out_points,
                                     dauber_numbers **out_normals,
                                     dauber_numbers **out_parameters,
                                     dauber_numbers **out_curvatures,
                                     dauber_numbers **out_directions,
                                     dauber_numbers **out_slopes);

/**
 * Where the line through each point along `direction` meets the surface, nearest the point and on
 * either side of it. A line that misses gives no point.
 *
 * `points`: x, y and z for each.
 * `direction`: x, y and z.
 * `out_sources`: For each point, the query that it answers, counted from 0. Only a projection can
 * skip one.
 * `out_points`: Where they are (x, y and z for each).
 * `out_normals`: The unit normals (x, y and z for each).
 * `out_parameters`: The parameters u and v of each; none on a surface made from a mesh (2 numbers
 * for each).
 * `out_curvatures`: The least and the greatest curvature of each, in 1/mm, positive towards the
 * normal (2 numbers for each).
 * `out_directions`: The unit directions of least curvature (x, y and z for each).
 * `out_slopes`: The angles from the horizontal, from 0 to 90 degrees.
 * Any output may be NULL.
 */
dauber_status dauber_surface_project(const dauber_surface *surface,
                                     const double *points,
                                     size_t points_count,
                                     const double *direction,
                                     const dauber_context *context,
                                     dauber_indices **out_sources,
                                     dauber_numbers **out_points,
                                     dauber_numbers **out_normals,
                                     dauber_numbers **out_parameters,
                                     dauber_numbers **out_curvatures,
                                     dauber_numbers **out_directions,
                                     dauber_numbers **out_slopes);

/**
 * Frees a `dauber_surface`. NULL is allowed.
 */
void dauber_surface_free(dauber_surface *surface);

/**
 * Makes a toolpath with a row for each of the `tips`. Every other column has one entry per row, or
 * one for all rows. All but `speeds` may be empty: the nozzle is then upright, or points at the Y
 * axis if it sweeps round it; the bead is the process's width times its height; the layer is 0;
 * and the role is print, or travel where the bead is 0.
 *
 * `tips`: x, y and z for each.
 * `axes`: x, y and z for each.
 * `roles`: a `dauber_role` for each.
 */
dauber_status dauber_toolpath_new(const double *tips,
                                  size_t tips_count,
                                  const double *axes,
                                  size_t axes_count,
                                  const double *speeds,
                                  size_t speeds_count,
                                  const double *beads,
                                  size_t beads_count,
                                  const uint32_t *layers,
                                  size_t layers_count,
                                  const uint32_t *roles,
                                  size_t roles_count,
                                  dauber_sweep sweep,
                                  const dauber_process *process,
                                  dauber_toolpath **out_toolpath);

/**
 * The same toolpath with these events in place of its own, one for each of the `rows`. `kinds` and
 * `amounts` have one entry per event, or one for all.
 *
 * `kinds`: a `dauber_event_kind` for each.
 */
dauber_status dauber_toolpath_with_events(const dauber_toolpath *toolpath,
                                          const uint32_t *rows,
                                          size_t rows_count,
                                          const uint32_t *kinds,
                                          size_t kinds_count,
                                          const double *amounts,
                                          size_t amounts_count,
                                          dauber_toolpath **out_toolpath);

/**
 * The same toolpath with one of the `values` of this channel for each row.
 */
dauber_status dauber_toolpath_with_channel(const dauber_toolpath *toolpath,
                                           dauber_channel channel,
                                           const double *values,
                                           size_t values_count,
                                           dauber_toolpath **out_toolpath);

/**
 * The same toolpath with the substrate's normal under each row, for a robot that tilts the nozzle.
 *
 * `normals`: x, y and z for each.
 */
dauber_status dauber_toolpath_with_normals(const dauber_toolpath *toolpath,
                                           const double *normals,
                                           size_t normals_count,
                                           dauber_toolpath **out_toolpath);

/**
 * How many rows there are.
 */
dauber_status dauber_toolpath_row_count(const dauber_toolpath *toolpath, size_t *out_value);

/**
 * Every row, as columns.
 *
 * `out_tips`: The middle of the nozzle's face, in the part frame (x, y and z for each).
 * `out_axes`: The nozzle's unit axis, pointing away from the part (x, y and z for each).
 * `out_speeds`: The tip's speed over the part, in mm/s.
 * `out_beads`: The cross-section that is laid, in mm²; 0 for travel.
 * `out_layers`: The layer, counted from 0.
 * `out_roles`: What the move is for (a `dauber_role` for each).
 * Any output may be NULL.
 */
dauber_status dauber_toolpath_rows(const dauber_toolpath *toolpath,
                                   dauber_numbers **out_tips,
                                   dauber_numbers **out_axes,
                                   dauber_numbers **out_speeds,
                                   dauber_numbers **out_beads,
                                   dauber_indices **out_layers,
                                   dauber_indices **out_roles);

/**
 * Every event.
 *
 * `out_rows`: The row of each, counted from 0.
 * `out_kinds`: What happens (a `dauber_event_kind` for each).
 * `out_amounts`: Its amount; 0 for a kind that has none.
 * Any output may be NULL.
 */
dauber_status dauber_toolpath_events(const dauber_toolpath *toolpath,
                                     dauber_indices **out_rows,
                                     dauber_indices **out_kinds,
                                     dauber_numbers **out_amounts);

/**
 * One number per row; none if the toolpath does not carry this channel.
 */
dauber_status dauber_toolpath_channel(const dauber_toolpath *toolpath,
                                      dauber_channel channel,
                                      dauber_numbers **out_values);

/**
 * The substrate's normal under each row; none if there is no substrate.
 *
 * `out_values`: x, y and z for each.
 */
dauber_status dauber_toolpath_normals(const dauber_toolpath *toolpath, dauber_numbers **out_values);

/**
 * How the tip gets from row to row.
 */
dauber_status dauber_toolpath_sweep(const dauber_toolpath *toolpath, dauber_sweep *out_value);

/**
 * The value of one of its process settings, such as `bead_width`, unless that is auto.
 *
 * `out_value`: DAUBER_AUTO if there is none.
 */
dauber_status dauber_toolpath_setting(const dauber_toolpath *toolpath,
                                      const char *name,
                                      double *out_value);

/**
 * The length that is printed, in mm.
 */
dauber_status dauber_toolpath_printed_length(const dauber_toolpath *toolpath, double *out_value);

/**
 * The material that is laid, in mm³.
 */
dauber_status dauber_toolpath_volume(const dauber_toolpath *toolpath, double *out_value);

/**
 * The seconds that the moves and waits take, with no allowance for acceleration.
 */
dauber_status dauber_toolpath_duration(const dauber_toolpath *toolpath, double *out_value);

/**
 * The way of the tip along each stretch with the flow on.
 */
dauber_status dauber_toolpath_printed_curves(const dauber_toolpath *toolpath,
                                             dauber_curves **out_curves);

/**
 * The way of the tip along each stretch with the flow off.
 */
dauber_status dauber_toolpath_travel_curves(const dauber_toolpath *toolpath,
                                            dauber_curves **out_curves);

/**
 * The beads as a mesh.
 *
 * `out_mesh`: Closed tubes.
 * `out_rows`: For each vertex, the row of the move that laid it.
 * Any output may be NULL.
 */
dauber_status dauber_toolpath_beads(const dauber_toolpath *toolpath,
                                    const dauber_context *context,
                                    dauber_mesh **out_mesh,
                                    dauber_indices **out_rows);

/**
 * The findings and figures of the steps that made it.
 */
dauber_status dauber_toolpath_report(const dauber_toolpath *toolpath, dauber_report **out_report);

/**
 * The toolpath with its events, channels and report, as bytes that every later version reads.
 */
dauber_status dauber_toolpath_to_bytes(const dauber_toolpath *toolpath, dauber_bytes **out_bytes);

/**
 * A toolpath that was turned into bytes.
 */
dauber_status dauber_toolpath_from_bytes(const char *bytes,
                                         size_t bytes_count,
                                         dauber_toolpath **out_toolpath);

/**
 * Frees a `dauber_toolpath`. NULL is allowed.
 */
void dauber_toolpath_free(dauber_toolpath *toolpath);

/**
 * Unwraps curves that wind round an axis, by any number of turns in either direction, and sets
 * each segment's feed for a constant speed over the surface. A segment takes the short way round.
 */
dauber_status dauber_unwrap_helix(const dauber_curves *curves,
                                  const dauber_unwrap_settings *settings,
                                  const dauber_context *context,
                                  dauber_unwrapped **out_unwrapped);

/**
 * The angle, axial position, radius and feed of every place.
 *
 * `out_angles`: Degrees round the axis, right-handed and counting whole turns.
 * `out_axial`: Millimetres along the axis.
 * `out_radii`: Millimetres from the axis.
 * `out_feeds`: The feed of the segment that ends there, in rectified units per second; 0 at a
 * curve's start.
 * `out_lengths`: How many places each curve has.
 * Any output may be NULL.
 */
dauber_status dauber_unwrapped_places(const dauber_unwrapped *unwrapped,
                                      dauber_numbers **out_angles,
                                      dauber_numbers **out_axial,
                                      dauber_numbers **out_radii,
                                      dauber_numbers **out_feeds,
                                      dauber_indices **out_lengths);

/**
 * The curves at one stage of unwrapping.
 */
dauber_status dauber_unwrapped_stage(const dauber_unwrapped *unwrapped,
                                     dauber_unwrap_stage stage,
                                     dauber_curves **out_curves);

/**
 * Carries the input into the part frame, whose Y axis is the axis of rotation.
 *
 * `out_matrix`: 16 numbers, a 4 by 4 matrix row by row.
 */
dauber_status dauber_unwrapped_pose(const dauber_unwrapped *unwrapped, double *out_matrix);

/**
 * The curves as the path of the nozzle's tip, in their order, with travel outside them all.
 */
dauber_status dauber_unwrapped_toolpath(const dauber_unwrapped *unwrapped,
                                        dauber_toolpath **out_toolpath);

/**
 * The findings and figures, in the part frame.
 */
dauber_status dauber_unwrapped_report(const dauber_unwrapped *unwrapped,
                                      dauber_report **out_report);

/**
 * Frees a `dauber_unwrapped`. NULL is allowed.
 */
void dauber_unwrapped_free(dauber_unwrapped *unwrapped);

/**
 * Predicts the sheet as a thin plate on the pins.
 */
dauber_status dauber_mould_predict_sheet(const dauber_mould *mould,
                                         const dauber_sheet_settings *settings,
                                         const dauber_context *context,
                                         dauber_as_built **out_as_built);

/**
 * Compares a scan, aligned to the mould's surface in the bed's frame, with that surface.
 */
dauber_status dauber_mould_compare_scan(const dauber_mould *mould,
                                        const dauber_scan_alignment *scan,
                                        const dauber_sheet_settings *settings,
                                        const dauber_context *context,
                                        dauber_as_built **out_as_built);

/**
 * A closed solid to mill, with a flat underside `base_height` mm below the panel's lowest point.
 */
dauber_status dauber_mould_solid(const dauber_mould *mould,
                                 double base_height,
                                 dauber_mesh **out_mesh);

/**
 * The four points to touch, anticlockwise from the bed's origin.
 *
 * `out_values`: x, y and z for each.
 */
dauber_status dauber_mould_reference_points(const dauber_mould *mould, dauber_numbers **out_values);

/**
 * A toolpath with the flow off, over the reference points and along both diagonals of the panel.
 */
dauber_status dauber_mould_dry_run(const dauber_mould *mould,
                                   const dauber_path_settings *settings,
                                   const dauber_context *context,
                                   dauber_toolpath **out_toolpath);

/**
 * The mould with the real surface in place of the design, for a path to follow.
 */
dauber_status dauber_as_built_mould(const dauber_as_built *built, dauber_mould **out_mould);

/**
 * The points of the design, in the bed's frame, at which the deviation is known.
 *
 * `out_values`: x, y and z for each.
 */
dauber_status dauber_as_built_places(const dauber_as_built *built, dauber_numbers **out_values);

/**
 * How far the real surface is above the design at each place.
 */
dauber_status dauber_as_built_deviations(const dauber_as_built *built, dauber_numbers **out_values);

/**
 * How far to raise each pin from its height in the design.
 */
dauber_status dauber_as_built_pin_moves(const dauber_as_built *built, dauber_numbers **out_values);

/**
 * The deviations and the pins' moves as SVG.
 */
dauber_status dauber_as_built_deviation_map(const dauber_as_built *built, dauber_bytes **out_text);

/**
 * The mould's report, with the deviation's figures and findings.
 */
dauber_status dauber_as_built_report(const dauber_as_built *built, dauber_report **out_report);

/**
 * Aligns a point cloud to a design. The two need overlap only in part.
 *
 * `scan`: x, y and z for each.
 */
dauber_status dauber_scan_alignment_new(const dauber_mesh *design,
                                        const double *scan,
                                        size_t scan_count,
                                        dauber_alignment alignment,
                                        const dauber_context *context,
                                        dauber_scan_alignment **out_scan_alignment);

/**
 * What carries the scan's frame into the design's.
 *
 * `out_matrix`: 16 numbers, a 4 by 4 matrix row by row.
 */
dauber_status dauber_scan_alignment_pose(const dauber_scan_alignment *alignment,
                                         double *out_matrix);

/**
 * The scan's points that are over the design, and their distances from it.
 *
 * `out_points`: The points that are over the design, in its frame (x, y and z for each).
 * `out_deviations`: How far each is from it, on the side of its normals.
 * Any output may be NULL.
 */
dauber_status dauber_scan_alignment_deviations(const dauber_scan_alignment *alignment,
                                               dauber_numbers **out_points,
                                               dauber_numbers **out_deviations);

/**
 * The overlap, the scatter, and how certain the alignment is.
 */
dauber_status dauber_scan_alignment_report(const dauber_scan_alignment *alignment,
                                           dauber_report **out_report);

/**
 * Finds the shift, and the turn about Z, that carry reference points closest to where they were
 * touched. A residual over `tolerance` mm is an error in the report.
 *
 * `reference`: x, y and z for each.
 * `touched`: x, y and z for each.
 */
dauber_status dauber_registration_new(const double *reference,
                                      size_t reference_count,
                                      const double *touched,
                                      size_t touched_count,
                                      double tolerance,
                                      dauber_registration **out_registration);

/**
 * Where the bed's origin is, in the machine's frame.
 *
 * `out_xyz`: x, y and z.
 */
dauber_status dauber_registration_placement(const dauber_registration *registration,
                                            double *out_xyz);

/**
 * By how many degrees the bed is turned about Z, anticlockwise.
 */
dauber_status dauber_registration_turn(const dauber_registration *registration, double *out_value);

/**
 * For each touched point, the way to it from where the fit puts its reference point.
 *
 * `out_values`: x, y and z for each.
 */
dauber_status dauber_registration_residuals(const dauber_registration *registration,
                                            dauber_numbers **out_values);

/**
 * A toolpath of the bed's frame in the machine's.
 */
dauber_status dauber_registration_move_toolpath(const dauber_registration *registration,
                                                const dauber_toolpath *toolpath,
                                                dauber_toolpath **out_toolpath);

/**
 * The shift, the turn and the residuals.
 */
dauber_status dauber_registration_report(const dauber_registration *registration,
                                         dauber_report **out_report);

/**
 * Frees a `dauber_as_built`. NULL is allowed.
 */
void dauber_as_built_free(dauber_as_built *as_built);

/**
 * Frees a `dauber_scan_alignment`. NULL is allowed.
 */
void dauber_scan_alignment_free(dauber_scan_alignment *scan_alignment);

/**
 * Frees a `dauber_registration`. NULL is allowed.
 */
void dauber_registration_free(dauber_registration *registration);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* DAUBER_H */
