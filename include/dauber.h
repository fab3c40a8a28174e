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
} dauber_status;

/**
 * How long calls run: their threads, their progress and a switch that cancels them.
 */
typedef struct dauber_context dauber_context;

/**
 * Any number of polylines, in order.
 */
typedef struct dauber_curves dauber_curves;

/**
 * A mesh of triangles. Its spatial index is built on first use and kept.
 */
typedef struct dauber_mesh dauber_mesh;

/**
 * What Dauber found and measured on the way to a result.
 */
typedef struct dauber_report dauber_report;

/**
 * A sheet in space, smooth or of triangles.
 */
typedef struct dauber_surface dauber_surface;

/**
 * Where the nozzle goes, how fast, and what it lays. It knows no machine.
 */
typedef struct dauber_toolpath dauber_toolpath;

/**
 * Told the name of a stage and its share done, from 0 to 1. It is called on any of a call's
 * threads, one at a time, and must return normally. `stage` is good only until it does.
 */
typedef void (*dauber_progress)(void *user, const char *stage, double share);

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
} dauber_process;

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
 * What happens at a row of a toolpath, after the move that ends there.
 */
typedef int64_t dauber_event_kind;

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
 * In a straight line.
 */
#define DAUBER_SWEEP_STRAIGHT 0

/**
 * Round the Y axis the short way, with angle, Y and radius changing evenly.
 */
#define DAUBER_SWEEP_AROUND_Y 1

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
 * Stops every call that uses this context, now and later. Any thread may call it, also from
 * within the progress function.
 */
dauber_status dauber_context_cancel(const dauber_context *context);

/**
 * Frees a context that no call is using. NULL is allowed.
 */
void dauber_context_free(dauber_context *context);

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
 * Fills a `dauber_geodesic_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_geodesic_settings_init(dauber_geodesic_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_fit_settings` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_fit_settings_init(dauber_fit_settings *settings, size_t struct_size);

/**
 * Fills a `dauber_process` with the defaults. Pass its `sizeof`.
 */
dauber_status dauber_process_init(dauber_process *settings, size_t struct_size);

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
 * Frees a `dauber_curves`. NULL is allowed.
 */
void dauber_curves_free(dauber_curves *curves);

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
dauber_status dauber_surface_from_mesh(const dauber_mesh *mesh, dauber_surface **out_surface);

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

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* DAUBER_H */
