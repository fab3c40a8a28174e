// Dauber for C++17: the functions of dauber.h without their prefix. They return their outputs, own
// what they return, and throw dauber::Error. dauber.h describes each parameter and setting.
//
// Written by tools/generate from the Rust source. Do not edit.

#ifndef DAUBER_HPP
#define DAUBER_HPP

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <exception>
#include <functional>
#include <initializer_list>
#include <iterator>
#include <memory>
#include <mutex>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "dauber.h"

namespace dauber {

/// A point in millimetres, or a direction.
using Xyz = std::array<double, 3>;

/// A call gave no result. `what()` says what, where and how to mend it.
class Error : public std::runtime_error {
public:
    Error(dauber_status status, const std::string &message) : std::runtime_error(message), status_(status) {}

    /// The kind of failure.
    dauber_status status() const noexcept { return status_; }

private:
    dauber_status status_;
};

/// An array that a call reads: any contiguous range, a list in braces, or a pointer and a count.
template <class T> class Span {
public:
    Span() = default;
    Span(const T *data, std::size_t size) : data_(data), size_(size) {}
    Span(std::initializer_list<T> items) : Span(items.begin(), items.size()) {}

    template <class Range, class = std::enable_if_t<
                               std::is_same_v<decltype(std::data(std::declval<const Range &>())), const T *>>>
    Span(const Range &range) : Span(std::data(range), std::size(range)) {}

    const T *begin() const noexcept { return data_; }
    const T *end() const noexcept { return data_ + size_; }
    std::size_t size() const noexcept { return size_; }

private:
    const T *data_ = nullptr;
    std::size_t size_ = 0;
};

/// An immutable value in the library. Copies share it, and the last one frees it.
template <class T, auto Free> class Handle {
public:
    /// An empty handle, which stands for NULL.
    Handle() = default;

    /// Takes over a handle that the C API gave.
    explicit Handle(T *owned) : shared_(owned, Free) {}

    /// The handle, for the C API.
    const T *get() const noexcept { return shared_.get(); }

    explicit operator bool() const noexcept { return get() != nullptr; }

private:
    std::shared_ptr<T> shared_;
};

namespace detail {

inline void check(dauber_status status) {
    if (status != DAUBER_STATUS_OK) throw Error(status, dauber_last_error());
}

/// An output that is freed even if converting another one throws.
template <class T, auto Free> struct Owned {
    T *pointer = nullptr;

    Owned() = default;
    Owned(const Owned &) = delete;
    Owned &operator=(const Owned &) = delete;
    ~Owned() { Free(pointer); }

    Handle<T, Free> share() { return Handle<T, Free>(std::exchange(pointer, nullptr)); }
};

template <class Row, class Array> std::vector<Row> rows(const Array *array) {
    const std::size_t bytes = array->count * sizeof *array->data;
    std::vector<Row> copy(bytes / sizeof(Row));
    if (bytes > 0) std::memcpy(copy.data(), array->data, bytes);
    return copy;
}

inline std::string text(const dauber_bytes *bytes) { return std::string(bytes->data, bytes->count); }

inline std::vector<std::string> lines(const dauber_bytes *bytes) {
    std::vector<std::string> all(bytes->count > 0 ? 1 : 0);
    for (const char letter : text(bytes)) {
        if (letter == '\n') all.emplace_back();
        else all.back() += letter;
    }
    return all;
}

inline const char *terminated(const std::string &given) {
    if (given.find('\0') != std::string::npos) throw Error(DAUBER_STATUS_FORMAT, "text has a NUL character in it");
    return given.c_str();
}

template <class T, auto Free> std::vector<const T *> pointers(Span<Handle<T, Free>> handles) {
    std::vector<const T *> all;
    for (const auto &handle : handles) all.push_back(handle.get());
    return all;
}

constexpr double automatic = static_cast<double>(DAUBER_AUTO);

inline std::optional<double> unless_auto(double value) {
    return value > automatic || value < automatic ? std::optional<double>(value) : std::nullopt;
}

} // namespace detail

/// How long calls run. Copies share one cancel switch.
class Context {
public:
    /// Told a stage's name and its share done, on any of a call's threads, one at a time.
    using Progress = std::function<void(std::string_view stage, double share)>;

    /// Every core, and no progress.
    Context() : Context(0) {}

    /// With 0 threads a call uses one per core. What `progress` throws cancels, and comes out of the call.
    /// Each call may take `megabytes` of memory; without them, half of what is free.
    explicit Context(std::size_t threads, Progress progress = {}, std::optional<double> megabytes = {})
        : state_(std::make_shared<State>()) {
        state_->progress = std::move(progress);
        detail::Owned<dauber_context, dauber_context_free> plain;
        detail::check(dauber_context_new(threads, state_->progress ? &report : nullptr, state_.get(), &plain.pointer));
        const double budget = megabytes.value_or(static_cast<double>(DAUBER_AUTO));
        detail::check(dauber_context_with_memory(plain.pointer, budget, &state_->own.pointer));
    }

    /// Stops every call that uses this context, now and later. Safe from any thread.
    void cancel() const noexcept { dauber_context_cancel(get()); }

    /// The context, for the C API.
    const dauber_context *get() const noexcept { return state_->own.pointer; }

    /// Throws unless the status of a call that used this context is OK.
    void check(dauber_status status) const {
        const std::lock_guard<std::mutex> lock(state_->guard);
        if (state_->thrown) std::rethrow_exception(state_->thrown);
        detail::check(status);
    }

private:
    struct State {
        Progress progress;
        std::mutex guard;
        std::exception_ptr thrown;
        detail::Owned<dauber_context, dauber_context_free> own;
    };

    static void report(void *user, const char *stage, double share) {
        State &state = *static_cast<State *>(user);
        try {
            state.progress(stage, share);
        } catch (...) {
            const std::lock_guard<std::mutex> lock(state.guard);
            state.thrown = std::current_exception();
            dauber_context_cancel(state.own.pointer);
        }
    }

    std::shared_ptr<State> state_;
};

/// The library's version, such as `1.2.3`.
inline std::string version() { return dauber_version(); }

/// Any number of polylines, in order.
using Curves = Handle<dauber_curves, dauber_curves_free>;

/// What a geometry file holds, in millimetres with Z up.
using Model = Handle<dauber_model, dauber_model_free>;

/// What a job made: its report and the files of its output folder.
using Outcome = Handle<dauber_outcome, dauber_outcome_free>;

/// A solid as a signed distance, positive inside.
using Volume = Handle<dauber_volume, dauber_volume_free>;

/// A volume in cells, each with its density, stood on Z = 0.
using Cells = Handle<dauber_cells, dauber_cells_free>;

/// The middle of a lattice's strand, in the order in which it is laid.
using Lattice = Handle<dauber_lattice, dauber_lattice_free>;

/// A checked machine profile: a controller, its axes and its flow signals.
using Machine = Handle<dauber_machine, dauber_machine_free>;

/// A body that surrounds the Y axis.
using Mandrel = Handle<dauber_mandrel, dauber_mandrel_free>;

/// Strokes on a mandrel, in the order of printing.
using Wrap = Handle<dauber_wrap, dauber_wrap_free>;

/// The sizes of the beads in some profilometer traces, and their statistics.
using BeadQuality = Handle<dauber_bead_quality, dauber_bead_quality_free>;

/// A mesh of triangles. Its spatial index is built on first use and kept.
using Mesh = Handle<dauber_mesh, dauber_mesh_free>;

/// A surface in the place where it is printed on, with the pins that carry it.
using Mould = Handle<dauber_mould, dauber_mould_free>;

/// A machine's program, what its check found, and its motion as it was read back.
using Program = Handle<dauber_program, dauber_program_free>;

/// What Dauber found and measured on the way to a result.
using Report = Handle<dauber_report, dauber_report_free>;

/// A shell that stands in the form in which it would hang.
using HungShell = Handle<dauber_hung_shell, dauber_hung_shell_free>;

/// How a shell moves and what it bears.
using ShellAnalysis = Handle<dauber_shell_analysis, dauber_shell_analysis_free>;

/// A shell and its panels.
using PanelSet = Handle<dauber_panel_set, dauber_panel_set_free>;

/// A part in cylindrical layers round the Y axis.
using Sleeve = Handle<dauber_sleeve, dauber_sleeve_free>;

/// A printing form for the outside of a sleeve. Its X runs round the sleeve from 0°, and its Y
/// along it.
using Relief = Handle<dauber_relief, dauber_relief_free>;

/// A shell as it is erected.
using Standing = Handle<dauber_standing, dauber_standing_free>;

/// A sheet in space, smooth or of triangles.
using Surface = Handle<dauber_surface, dauber_surface_free>;

/// Where the nozzle goes, how fast, and what it lays. It knows no machine.
using Toolpath = Handle<dauber_toolpath, dauber_toolpath_free>;

/// Curves in coordinates round their axis.
using Unwrapped = Handle<dauber_unwrapped, dauber_unwrapped_free>;

/// A mould's real surface, predicted or scanned, and how it differs from the design.
using AsBuilt = Handle<dauber_as_built, dauber_as_built_free>;

/// A scan brought to a design.
using ScanAlignment = Handle<dauber_scan_alignment, dauber_scan_alignment_free>;

/// Where a mould stands under the printer.
using Registration = Handle<dauber_registration, dauber_registration_free>;

/// How a file's numbers become millimetres with Z up. It starts with the defaults.
struct ImportSettings : dauber_import_settings {
    ImportSettings() : dauber_import_settings() { detail::check(dauber_import_settings_init(this, sizeof(dauber_import_settings))); }
};

/// How the nozzle gets from one curve or toolpath to the next. It starts with the defaults.
struct TravelSettings : dauber_travel_settings {
    TravelSettings() : dauber_travel_settings() { detail::check(dauber_travel_settings_init(this, sizeof(dauber_travel_settings))); }
};

/// How curves are printed as they are drawn. It starts with the defaults.
struct CurveSettings : dauber_curve_settings {
    CurveSettings() : dauber_curve_settings() { detail::check(dauber_curve_settings_init(this, sizeof(dauber_curve_settings))); }
};

/// How shortest lines are drawn on a smooth surface. On a mesh they are exact. It starts with the
/// defaults.
struct GeodesicSettings : dauber_geodesic_settings {
    GeodesicSettings() : dauber_geodesic_settings() { detail::check(dauber_geodesic_settings_init(this, sizeof(dauber_geodesic_settings))); }
};

/// How a surface is made from points. It starts with the defaults.
struct FitSettings : dauber_fit_settings {
    FitSettings() : dauber_fit_settings() { detail::check(dauber_fit_settings_init(this, sizeof(dauber_fit_settings))); }
};

/// How far the part that is laid may differ from its design. Each limit gives a warning. It starts
/// with the defaults.
struct PartSettings : dauber_part_settings {
    PartSettings() : dauber_part_settings() { detail::check(dauber_part_settings_init(this, sizeof(dauber_part_settings))); }
};

/// How a volume is divided into cells. It starts with the defaults.
struct CellSettings : dauber_cell_settings {
    CellSettings() : dauber_cell_settings() { detail::check(dauber_cell_settings_init(this, sizeof(dauber_cell_settings))); }
};

/// How dense the cells are. A density counts stacked strands; any that a cell cannot hold is solid.
/// It starts with the defaults.
struct DensitySettings : dauber_density_settings {
    DensitySettings() : dauber_density_settings() { detail::check(dauber_density_settings_init(this, sizeof(dauber_density_settings))); }
};

/// The strand, and the nozzle that lays it. It starts with the defaults.
struct ExtruderSettings : dauber_extruder_settings {
    ExtruderSettings() : dauber_extruder_settings() { detail::check(dauber_extruder_settings_init(this, sizeof(dauber_extruder_settings))); }
};

/// How struts are extruded. It starts with the defaults.
struct StrutSettings : dauber_strut_settings {
    StrutSettings() : dauber_strut_settings() { detail::check(dauber_strut_settings_init(this, sizeof(dauber_strut_settings))); }
};

/// How beads are measured and compared. It starts with the defaults.
struct BeadQualitySettings : dauber_bead_quality_settings {
    BeadQualitySettings() : dauber_bead_quality_settings() { detail::check(dauber_bead_quality_settings_init(this, sizeof(dauber_bead_quality_settings))); }
};

/// How a mesh or a point cloud sits on the mandrel. It starts with the defaults.
struct BodySettings : dauber_body_settings {
    BodySettings() : dauber_body_settings() { detail::check(dauber_body_settings_init(this, sizeof(dauber_body_settings))); }
};

/// The layers, the ink and the speeds. It starts with the defaults.
struct InkSettings : dauber_ink_settings {
    InkSettings() : dauber_ink_settings() { detail::check(dauber_ink_settings_init(this, sizeof(dauber_ink_settings))); }
};

/// The nozzle, and the part of the body that it prints on. It starts with the defaults.
struct ReachSettings : dauber_reach_settings {
    ReachSettings() : dauber_reach_settings() { detail::check(dauber_reach_settings_init(this, sizeof(dauber_reach_settings))); }
};

/// Where the sensor reads, and when. It starts with the defaults.
struct ScanSettings : dauber_scan_settings {
    ScanSettings() : dauber_scan_settings() { detail::check(dauber_scan_settings_init(this, sizeof(dauber_scan_settings))); }
};

/// The faults of a virtual sensor. It starts with the defaults.
struct NoiseSettings : dauber_noise_settings {
    NoiseSettings() : dauber_noise_settings() { detail::check(dauber_noise_settings_init(this, sizeof(dauber_noise_settings))); }
};

/// The sensor's signal, and its readings at two known radii. It starts with the defaults.
struct SensorSettings : dauber_sensor_settings {
    SensorSettings() : dauber_sensor_settings() { detail::check(dauber_sensor_settings_init(this, sizeof(dauber_sensor_settings))); }
};

/// The sheet that the pins carry. It starts with the defaults.
struct SheetSettings : dauber_sheet_settings {
    SheetSettings() : dauber_sheet_settings() { detail::check(dauber_sheet_settings_init(this, sizeof(dauber_sheet_settings))); }
};

/// The concrete that is cast inside a printed wall. It starts with the defaults.
struct CastSettings : dauber_cast_settings {
    CastSettings() : dauber_cast_settings() { detail::check(dauber_cast_settings_init(this, sizeof(dauber_cast_settings))); }
};

/// The pin bed, and how a panel is laid on it. It starts with the defaults.
struct BedSettings : dauber_bed_settings {
    BedSettings() : dauber_bed_settings() { detail::check(dauber_bed_settings_init(this, sizeof(dauber_bed_settings))); }
};

/// How the growth pattern is seeded. It starts with the defaults.
struct GrowthSettings : dauber_growth_settings {
    GrowthSettings() : dauber_growth_settings() { detail::check(dauber_growth_settings_init(this, sizeof(dauber_growth_settings))); }
};

/// The pattern of a panel's first layer. It starts with the defaults.
struct PatternSettings : dauber_pattern_settings {
    PatternSettings() : dauber_pattern_settings() { detail::check(dauber_pattern_settings_init(this, sizeof(dauber_pattern_settings))); }
};

/// How a shell is held and loaded, and how far apart its ribs are. It starts with the defaults.
struct StressSettings : dauber_stress_settings {
    StressSettings() : dauber_stress_settings() { detail::check(dauber_stress_settings_init(this, sizeof(dauber_stress_settings))); }
};

/// The pattern on a round body. It starts with the defaults.
struct TilingSettings : dauber_tiling_settings {
    TilingSettings() : dauber_tiling_settings() { detail::check(dauber_tiling_settings_init(this, sizeof(dauber_tiling_settings))); }
};

/// How a toolpath is written for a machine. It starts with the defaults.
struct ProgramSettings : dauber_program_settings {
    ProgramSettings() : dauber_program_settings() { detail::check(dauber_program_settings_init(this, sizeof(dauber_program_settings))); }
};

/// What a program from elsewhere does not say about itself. It starts with the defaults.
struct CheckSettings : dauber_check_settings {
    CheckSettings() : dauber_check_settings() { detail::check(dauber_check_settings_init(this, sizeof(dauber_check_settings))); }
};

/// How a shell is divided. It starts with the defaults.
struct DivisionSettings : dauber_division_settings {
    DivisionSettings() : dauber_division_settings() { detail::check(dauber_division_settings_init(this, sizeof(dauber_division_settings))); }
};

/// How a shell's panels hold each other. It starts with the defaults.
struct StandingSettings : dauber_standing_settings {
    StandingSettings() : dauber_standing_settings() { detail::check(dauber_standing_settings_init(this, sizeof(dauber_standing_settings))); }
};

/// Where the mandrel passes through a solid. It starts with the defaults.
struct BoreSettings : dauber_bore_settings {
    BoreSettings() : dauber_bore_settings() { detail::check(dauber_bore_settings_init(this, sizeof(dauber_bore_settings))); }
};

/// The air ducts of an adapter sleeve. It starts with the defaults.
struct DuctSettings : dauber_duct_settings {
    DuctSettings() : dauber_duct_settings() { detail::check(dauber_duct_settings_init(this, sizeof(dauber_duct_settings))); }
};

/// How a picture or closed curves are raised on the outside of a sleeve. It starts with the
/// defaults.
struct ReliefSettings : dauber_relief_settings {
    ReliefSettings() : dauber_relief_settings() { detail::check(dauber_relief_settings_init(this, sizeof(dauber_relief_settings))); }
};

/// How the cylindrical layers of a sleeve or a solid are laid. It starts with the defaults.
struct SleeveSettings : dauber_sleeve_settings {
    SleeveSettings() : dauber_sleeve_settings() { detail::check(dauber_sleeve_settings_init(this, sizeof(dauber_sleeve_settings))); }
};

/// The size of a sleeve. It starts with the defaults.
struct WallSettings : dauber_wall_settings {
    WallSettings() : dauber_wall_settings() { detail::check(dauber_wall_settings_init(this, sizeof(dauber_wall_settings))); }
};

/// How a plan is hung. It starts with the defaults.
struct HangSettings : dauber_hang_settings {
    HangSettings() : dauber_hang_settings() { detail::check(dauber_hang_settings_init(this, sizeof(dauber_hang_settings))); }
};

/// The nozzle, the layers and the limits of printing on a surface. It starts with the defaults.
struct PathSettings : dauber_path_settings {
    PathSettings() : dauber_path_settings() { detail::check(dauber_path_settings_init(this, sizeof(dauber_path_settings))); }
};

/// What holds along a whole toolpath. It starts with the defaults.
struct Process : dauber_process {
    Process() : dauber_process() { detail::check(dauber_process_init(this, sizeof(dauber_process))); }
};

/// The axis that a path winds round, and how the path is printed. It starts with the defaults.
struct UnwrapSettings : dauber_unwrap_settings {
    UnwrapSettings() : dauber_unwrap_settings() { detail::check(dauber_unwrap_settings_init(this, sizeof(dauber_unwrap_settings))); }
};

/// Polylines as flat arrays.
struct CurvePoints {
    /// The points of every curve, one curve after another. A closed one ends with its first again.
    std::vector<Xyz> points;
    /// How many points each curve has.
    std::vector<std::uint32_t> lengths;
};

/// The shape of points that run row after row.
struct GridSize {
    /// The points in a row; 0 if they form no grid.
    std::size_t columns;
    /// The number of rows; 0 if they form no grid.
    std::size_t rows;
};

/// A mesh after repair.
struct Repaired {
    /// The mended mesh; the same mesh if it was clean.
    Mesh mesh;
    /// What was changed, and where.
    Report report;
};

/// The places at which a part differs from its design.
struct ToolpathFlaws {
    /// How each differs.
    std::vector<std::uint32_t> kinds;
    /// Where, in the part frame.
    std::vector<Xyz> places;
    /// About how wide each spot is, in mm.
    std::vector<double> sizes;
};

/// The cells of one kind, level by level.
struct CellList {
    /// The middle of each.
    std::vector<Xyz> centres;
    /// How many strands each stacks.
    std::vector<std::uint32_t> densities;
};

/// The points of a lattice.
struct LatticePoints {
    /// Every point, in order.
    std::vector<Xyz> points;
    /// The role of the strut that ends at each. A travel starts a stroke.
    std::vector<std::uint32_t> roles;
};

/// The nodes of a pattern on a mandrel.
struct WrapFrames {
    /// Where they are, in the part frame.
    std::vector<Xyz> points;
    /// The body's unit normal at each.
    std::vector<Xyz> normals;
};

/// The bead in each trace.
struct BeadSizes {
    /// The direction in which it was printed, in degrees.
    std::vector<double> angles;
    /// Its height above the substrate, in mm.
    std::vector<double> heights;
    /// Its width at half that height, in mm.
    std::vector<double> widths;
};

/// A box along the axes.
struct Bounds {
    /// The corner with the least coordinates.
    Xyz least;
    /// The corner with the greatest coordinates.
    Xyz most;
};

/// The way up in which a surface lies flattest.
struct Flattest {
    /// The unit direction, in the surface's own frame, that is turned upwards.
    Xyz up;
    /// The surface's height along it.
    double height;
};

/// A first layer.
struct Drawing {
    /// The curves, in the bed's frame.
    Curves curves;
    /// What was found while drawing them.
    Report report;
};

/// The moves of a program as they were read back, each with the place where it ends.
struct ProgramMotions {
    /// The nozzle's tip, in the part frame.
    std::vector<Xyz> tips;
    /// The nozzle's unit axis, pointing away from the part.
    std::vector<Xyz> axes;
    /// The speed over the part, in mm/s.
    std::vector<double> speeds;
    /// The cross-section that is laid, in mm²; 0 with the flow off.
    std::vector<double> beads;
    /// The seconds from the start to the arrival, acceleration included.
    std::vector<double> times;
    /// The seconds that the machine then stands.
    std::vector<double> waits;
    /// The layer of the toolpath; 0 in a program from elsewhere.
    std::vector<std::uint32_t> layers;
    /// What the move is for.
    std::vector<std::uint32_t> roles;
    /// The index of the file that holds the move.
    std::vector<std::uint32_t> files;
    /// Its line in that file, counted from 1.
    std::vector<std::uint32_t> lines;
};

/// Where a machine is at one moment of its program.
struct MachinePose {
    /// The index of the move that it is making, or has just made.
    std::size_t motion;
    /// The nozzle's tip, in the part frame.
    Xyz tip;
    /// What each axis or joint reads, in millimetres and degrees.
    std::vector<double> readings;
    /// An arm as a line in the part frame, from its base to the tip; none for other machines.
    std::vector<Xyz> links;
};

/// A toolpath's rows as a robot's targets. Each plane's Z, X × Y, points away from the part.
struct ToolpathPlanes {
    /// The nozzle's tip, in the part frame.
    std::vector<Xyz> origins;
    /// The unit vector that the nozzle faces along.
    std::vector<Xyz> x_axes;
    /// The unit vector to its left.
    std::vector<Xyz> y_axes;
    /// The speed of the move that ends at the plane, in mm/s.
    std::vector<double> speeds;
    /// The flow during that move, in mm³/s; 0 where it is off.
    std::vector<double> flows;
    /// The seconds to wait at the plane with the flow off.
    std::vector<double> waits;
};

/// One thing that a check found, at one place or many.
struct Finding {
    /// How much it matters.
    dauber_level level;
    /// A name that never changes, such as `slope-uphill`.
    std::string code;
    /// What it concerns where the code alone does not say; often empty.
    std::string subject;
    /// What is wrong and how to mend it, told of the worst place.
    std::string message;
    /// How often it was found.
    std::size_t count;
    /// Every place, in the frame of the result that carries the report.
    std::vector<Xyz> locations;
    /// The first line of a file or program that it concerns, counted from 1; 0 if none.
    std::size_t line;
    /// The worst value found, if it has one.
    std::optional<double> value;
    /// The limit that the value breaks, if it has one.
    std::optional<double> limit;
};

/// One measured number.
struct Figure {
    /// A name that never changes, such as `length`.
    std::string name;
    /// The number.
    double value;
    /// Its unit; empty for a count or a ratio.
    std::string unit;
};

/// One panel of a shell.
struct ShellPanel {
    /// The panel in its place in the shell.
    Mesh mesh;
    /// Its edges, in the shell's frame.
    Curves outline;
    /// The panel on the pin bed. Its report has an error if the panel cannot be printed.
    Mould mould;
    /// What carries it from the bed back into the shell.
    std::array<double, 16> pose;
    /// The radius of the bead's middle for which its corners have room.
    double fillet_radius;
};

/// The feet of a shell.
struct Feet {
    /// The middle of each foot's bearing edge.
    std::vector<Xyz> places;
    /// The support's force on the shell there, in N.
    std::vector<Xyz> forces;
};

/// One panel being set in its place.
struct SiteStep {
    /// The panel, counted from 0.
    std::size_t panel;
    /// Its mass, in kg.
    double mass;
    /// Its centre of mass, under which it is propped.
    Xyz centre;
    /// The unit direction in which it moves into place; zero if no way is clear.
    Xyz way;
    /// The panels, counted from 0, that are on props once this step is done.
    std::vector<std::uint32_t> propped;
};

/// Points of a surface.
struct SurfaceSamples {
    /// For each point, the query that it answers, counted from 0. Only a projection can skip one.
    std::vector<std::uint32_t> sources;
    /// Where they are.
    std::vector<Xyz> points;
    /// The unit normals.
    std::vector<Xyz> normals;
    /// The parameters u and v of each; none on a surface made from a mesh.
    std::vector<std::array<double, 2>> parameters;
    /// The least and the greatest curvature of each, in 1/mm, positive towards the normal.
    std::vector<std::array<double, 2>> curvatures;
    /// The unit directions of least curvature.
    std::vector<Xyz> directions;
    /// The angles from the horizontal, from 0 to 90 degrees.
    std::vector<double> slopes;
};

/// The columns of a toolpath. Speed, bead and role belong to the move that ends at the row.
struct ToolpathRows {
    /// The middle of the nozzle's face, in the part frame.
    std::vector<Xyz> tips;
    /// The nozzle's unit axis, pointing away from the part.
    std::vector<Xyz> axes;
    /// The tip's speed over the part, in mm/s.
    std::vector<double> speeds;
    /// The cross-section that is laid, in mm²; 0 for travel.
    std::vector<double> beads;
    /// The layer, counted from 0.
    std::vector<std::uint32_t> layers;
    /// What the move is for.
    std::vector<std::uint32_t> roles;
};

/// The events of a toolpath, in order.
struct ToolpathEvents {
    /// The row of each, counted from 0.
    std::vector<std::uint32_t> rows;
    /// What happens.
    std::vector<std::uint32_t> kinds;
    /// Its amount; 0 for a kind that has none.
    std::vector<double> amounts;
};

/// The beads of a toolpath, at their true size and where they come to lie.
struct BeadMesh {
    /// Closed tubes.
    Mesh mesh;
    /// For each vertex, the row of the move that laid it.
    std::vector<std::uint32_t> rows;
};

/// The places of every curve, one curve after another.
struct UnwrappedPlaces {
    /// Degrees round the axis, right-handed and counting whole turns.
    std::vector<double> angles;
    /// Millimetres along the axis.
    std::vector<double> axial;
    /// Millimetres from the axis.
    std::vector<double> radii;
    /// The feed of the segment that ends there, in rectified units per second; 0 at a curve's
    /// start.
    std::vector<double> feeds;
    /// How many places each curve has.
    std::vector<std::uint32_t> lengths;
};

/// Points of a scan with their distances from the design.
struct ScanDeviations {
    /// The points that are over the design, in its frame.
    std::vector<Xyz> points;
    /// How far each is from it, on the side of its normals.
    std::vector<double> deviations;
};

/// Makes curves, each from as many of the `points` as its entry in `lengths` says. One that ends
/// where it starts is closed.
inline Curves curves_new(Span<Xyz> points, Span<std::uint32_t> lengths) {
    detail::Owned<dauber_curves, dauber_curves_free> out_curves{};
    detail::check(dauber_curves_new(
        reinterpret_cast<const double *>(points.begin()), points.size(),
        lengths.begin(), lengths.size(),
        &out_curves.pointer));
    return out_curves.share();
}

/// How many curves there are.
inline std::size_t curves_count(const Curves &curves) {
    std::size_t out_value{};
    detail::check(dauber_curves_count(
        curves.get(),
        &out_value));
    return out_value;
}

/// The points of every curve.
inline CurvePoints curves_points(const Curves &curves) {
    detail::Owned<dauber_numbers, dauber_numbers_free> out_points{};
    detail::Owned<dauber_indices, dauber_indices_free> out_lengths{};
    detail::check(dauber_curves_points(
        curves.get(),
        &out_points.pointer,
        &out_lengths.pointer));
    return {
        detail::rows<Xyz>(out_points.pointer),
        detail::rows<std::uint32_t>(out_lengths.pointer)};
}

/// The text that travels with all the curves; empty if they differ in it. A pattern says there how
/// it was drawn, so a host that keeps its own copy of the points keeps this beside them.
inline std::string curves_label(const Curves &curves) {
    detail::Owned<dauber_bytes, dauber_bytes_free> out_text{};
    detail::check(dauber_curves_label(
        curves.get(),
        &out_text.pointer));
    return detail::text(out_text.pointer);
}

/// The label of each curve, for curves that come from several places.
inline std::vector<std::string> curves_labels(const Curves &curves) {
    detail::Owned<dauber_bytes, dauber_bytes_free> out_text{};
    detail::check(dauber_curves_labels(
        curves.get(),
        &out_text.pointer));
    return detail::lines(out_text.pointer);
}

/// The same curves, each with its line of these `labels`. Those that are left over get none.
inline Curves curves_with_labels(const Curves &curves, const std::string &labels) {
    detail::Owned<dauber_curves, dauber_curves_free> out_curves{};
    detail::check(dauber_curves_with_labels(
        curves.get(),
        detail::terminated(labels),
        &out_curves.pointer));
    return out_curves.share();
}

/// The same curves with this label.
inline Curves curves_with_label(const Curves &curves, const std::string &label) {
    detail::Owned<dauber_curves, dauber_curves_free> out_curves{};
    detail::check(dauber_curves_with_label(
        curves.get(),
        detail::terminated(label),
        &out_curves.pointer));
    return out_curves.share();
}

/// Reads a 3DM, STL, OBJ, PLY, OFF, 3MF, DXF, SVG or E57 file, or a table of points or heights.
inline Model model_read(const std::string &path, const ImportSettings &settings = {}, const Context &context = {}) {
    detail::Owned<dauber_model, dauber_model_free> out_model{};
    context.check(dauber_model_read(
        detail::terminated(path),
        &settings,
        context.get(),
        &out_model.pointer));
    return out_model.share();
}

/// Reads the content of such a file. Its `name` leads messages, and its extension helps to tell the
/// format.
inline Model model_parse(std::string_view content, const std::string &name, const ImportSettings &settings = {}, const Context &context = {}) {
    detail::Owned<dauber_model, dauber_model_free> out_model{};
    context.check(dauber_model_parse(
        content.data(), content.size(),
        detail::terminated(name),
        &settings,
        context.get(),
        &out_model.pointer));
    return out_model.share();
}

/// Reads the content of a second file that was drawn in the same frame, and scales and turns it
/// alike.
inline Model model_parse_beside(const Model &model, std::string_view content, const std::string &name, const Context &context = {}) {
    detail::Owned<dauber_model, dauber_model_free> out_model{};
    context.check(dauber_model_parse_beside(
        model.get(),
        content.data(), content.size(),
        detail::terminated(name),
        context.get(),
        &out_model.pointer));
    return out_model.share();
}

/// Reads the layers or objects with these names from the content of a second file, or of the same
/// one, and scales and turns them alike.
inline Model model_parse_selected_beside(const Model &model, std::string_view content, const std::string &name, const std::string &select, const Context &context = {}) {
    detail::Owned<dauber_model, dauber_model_free> out_model{};
    context.check(dauber_model_parse_selected_beside(
        model.get(),
        content.data(), content.size(),
        detail::terminated(name),
        detail::terminated(select),
        context.get(),
        &out_model.pointer));
    return out_model.share();
}

/// The names of the layers, objects and blocks in the whole file that `select` can choose.
inline std::vector<std::string> model_names(const Model &model) {
    detail::Owned<dauber_bytes, dauber_bytes_free> out_text{};
    detail::check(dauber_model_names(
        model.get(),
        &out_text.pointer));
    return detail::lines(out_text.pointer);
}

/// Whether its faces are one face of a CAD file, which its surface then is exactly.
inline bool model_is_exact(const Model &model) {
    std::int32_t out_value{};
    detail::check(dauber_model_is_exact(
        model.get(),
        &out_value));
    return out_value != 0;
}

/// The surface to print on: a CAD file's one face exactly, or the mesh repaired, or a fit to the
/// points.
inline Surface model_surface(const Model &model, const FitSettings &settings = {}, const Context &context = {}) {
    detail::Owned<dauber_surface, dauber_surface_free> out_surface{};
    context.check(dauber_model_surface(
        model.get(),
        &settings,
        context.get(),
        &out_surface.pointer));
    return out_surface.share();
}

/// `mesh`, `points` or `curves`.
inline std::string model_kind(const Model &model) {
    detail::Owned<dauber_bytes, dauber_bytes_free> out_text{};
    detail::check(dauber_model_kind(
        model.get(),
        &out_text.pointer));
    return detail::text(out_text.pointer);
}

/// The mesh. Fails if the file has no faces.
inline Mesh model_mesh(const Model &model) {
    detail::Owned<dauber_mesh, dauber_mesh_free> out_mesh{};
    detail::check(dauber_model_mesh(
        model.get(),
        &out_mesh.pointer));
    return out_mesh.share();
}

/// The curves; a table of points is one, unless it marks several. Fails if the file has only a
/// mesh.
inline Curves model_curves(const Model &model) {
    detail::Owned<dauber_curves, dauber_curves_free> out_curves{};
    detail::check(dauber_model_curves(
        model.get(),
        &out_curves.pointer));
    return out_curves.share();
}

/// The points, the mesh's vertices, or the distinct points of the curves.
inline std::vector<Xyz> model_points(const Model &model) {
    detail::Owned<dauber_numbers, dauber_numbers_free> out_values{};
    detail::check(dauber_model_points(
        model.get(),
        &out_values.pointer));
    return detail::rows<Xyz>(out_values.pointer);
}

/// The columns and rows of a height matrix, or of points in grid order.
inline GridSize model_grid_size(const Model &model) {
    std::size_t out_columns{};
    std::size_t out_rows{};
    detail::check(dauber_model_grid_size(
        model.get(),
        &out_columns,
        &out_rows));
    return {
        out_columns,
        out_rows};
}

/// The box round what the file holds.
inline Bounds model_bounds(const Model &model) {
    Xyz out_least{};
    Xyz out_most{};
    detail::check(dauber_model_bounds(
        model.get(),
        out_least.data(),
        out_most.data()));
    return {
        out_least,
        out_most};
}

/// How the file was understood, and hints about its unit and its up axis.
inline Report model_report(const Model &model) {
    detail::Owned<dauber_report, dauber_report_free> out_report{};
    detail::check(dauber_model_report(
        model.get(),
        &out_report.pointer));
    return out_report.share();
}

/// Welds seams, drops collapsed and doubled triangles, stitches cracks, fills small holes and winds
/// the mesh outward. Real openings, cavities and separate parts are kept.
inline Repaired mesh_repair(const Mesh &mesh, const Context &context = {}) {
    detail::Owned<dauber_mesh, dauber_mesh_free> out_mesh{};
    detail::Owned<dauber_report, dauber_report_free> out_report{};
    context.check(dauber_mesh_repair(
        mesh.get(),
        context.get(),
        &out_mesh.pointer,
        &out_report.pointer));
    return {
        out_mesh.share(),
        out_report.share()};
}

/// The mesh as the content of a binary STL file.
inline std::string mesh_to_stl(const Mesh &mesh) {
    detail::Owned<dauber_bytes, dauber_bytes_free> out_bytes{};
    detail::check(dauber_mesh_to_stl(
        mesh.get(),
        &out_bytes.pointer));
    return detail::text(out_bytes.pointer);
}

/// Prints curves where they are, with no mould under them. Each list is empty, or has one entry for
/// all, one for each curve, or one for each point of every curve: `speeds`, and the bead's `widths`
/// and `heights`, stand in for the settings, and `axes` and `facings` are the Z and the X of the
/// nozzle's planes. A nozzle that would strike an earlier bead is an error in the report.
inline Toolpath print_curves(const Curves &curves, Span<double> speeds, Span<double> widths, Span<double> heights, Span<Xyz> axes, Span<Xyz> facings, const CurveSettings &settings = {}, const TravelSettings &travel = {}, const Context &context = {}) {
    detail::Owned<dauber_toolpath, dauber_toolpath_free> out_toolpath{};
    context.check(dauber_print_curves(
        curves.get(),
        speeds.begin(), speeds.size(),
        widths.begin(), widths.size(),
        heights.begin(), heights.size(),
        reinterpret_cast<const double *>(axes.begin()), axes.size(),
        reinterpret_cast<const double *>(facings.begin()), facings.size(),
        &settings,
        &travel,
        context.get(),
        &out_toolpath.pointer));
    return out_toolpath.share();
}

/// Prints toolpaths one after another, with travel between them that clears all that is laid so
/// far. A nozzle that would strike what an earlier one laid is an error in the report.
inline Toolpath toolpath_join(Span<Toolpath> parts, const TravelSettings &settings = {}, const Context &context = {}) {
    detail::Owned<dauber_toolpath, dauber_toolpath_free> out_toolpath{};
    context.check(dauber_toolpath_join(
        detail::pointers(parts).data(), parts.size(),
        &settings,
        context.get(),
        &out_toolpath.pointer));
    return out_toolpath.share();
}

/// The same toolpath moved, turned or mirrored by a 4×4 `matrix`, given row by row. It cannot be
/// scaled.
inline Toolpath toolpath_transform(const Toolpath &toolpath, const std::array<double, 16> &matrix) {
    detail::Owned<dauber_toolpath, dauber_toolpath_free> out_toolpath{};
    detail::check(dauber_toolpath_transform(
        toolpath.get(),
        matrix.data(),
        &out_toolpath.pointer));
    return out_toolpath.share();
}

/// The same toolpath with its frame on a plane of the machine's. A robot prints it there, in its
/// profile's work frame or else its base frame, and looks for no other place.
inline Toolpath toolpath_place(const Toolpath &toolpath, const Xyz &origin, const Xyz &x_axis, const Xyz &y_axis) {
    detail::Owned<dauber_toolpath, dauber_toolpath_free> out_toolpath{};
    detail::check(dauber_toolpath_place(
        toolpath.get(),
        origin.data(),
        x_axis.data(),
        y_axis.data(),
        &out_toolpath.pointer));
    return out_toolpath.share();
}

/// The shortest line on the surface from each start to the end of the same number. The points are
/// first pulled onto the surface.
inline Curves surface_geodesics(const Surface &surface, Span<Xyz> starts, Span<Xyz> ends, const GeodesicSettings &settings = {}, const Context &context = {}) {
    detail::Owned<dauber_curves, dauber_curves_free> out_curves{};
    context.check(dauber_surface_geodesics(
        surface.get(),
        reinterpret_cast<const double *>(starts.begin()), starts.size(),
        reinterpret_cast<const double *>(ends.begin()), ends.size(),
        &settings,
        context.get(),
        &out_curves.pointer));
    return out_curves.share();
}

/// Runs a job given as JSON, whose relative paths start from `folder`. Nothing is saved yet. A job
/// that a check refuses still has an outcome, whose report says where and why.
inline Outcome run_job(const std::string &json, const std::string &folder, const Context &context = {}) {
    detail::Owned<dauber_outcome, dauber_outcome_free> out_outcome{};
    context.check(dauber_run_job(
        detail::terminated(json),
        detail::terminated(folder),
        context.get(),
        &out_outcome.pointer));
    return out_outcome.share();
}

/// Runs a job file. Nothing is saved yet.
inline Outcome run_job_file(const std::string &path, const Context &context = {}) {
    detail::Owned<dauber_outcome, dauber_outcome_free> out_outcome{};
    context.check(dauber_run_job_file(
        detail::terminated(path),
        context.get(),
        &out_outcome.pointer));
    return out_outcome.share();
}

/// The findings and figures of the whole job.
inline Report outcome_report(const Outcome &outcome) {
    detail::Owned<dauber_report, dauber_report_free> out_report{};
    detail::check(dauber_outcome_report(
        outcome.get(),
        &out_report.pointer));
    return out_report.share();
}

/// The name of every file, with `/` after the folder of a part.
inline std::vector<std::string> outcome_file_names(const Outcome &outcome) {
    detail::Owned<dauber_bytes, dauber_bytes_free> out_text{};
    detail::check(dauber_outcome_file_names(
        outcome.get(),
        &out_text.pointer));
    return detail::lines(out_text.pointer);
}

/// The content of one file.
inline std::string outcome_file(const Outcome &outcome, const std::string &name) {
    detail::Owned<dauber_bytes, dauber_bytes_free> out_bytes{};
    detail::check(dauber_outcome_file(
        outcome.get(),
        detail::terminated(name),
        &out_bytes.pointer));
    return detail::text(out_bytes.pointer);
}

/// Writes every file into a folder, whole or not at all. A refused job is saved too, without its
/// program: ask its report first. An earlier program that this job does not replace is renamed
/// `earlier-….old`, and a file of the user's that is in the way `kept-N-…`.
inline void outcome_save(const Outcome &outcome, const std::string &folder) {
    detail::check(dauber_outcome_save(
        outcome.get(),
        detail::terminated(folder)));
}

/// Saves in the same way, and gives a `file-kept` warning for each file of the user's that was
/// renamed.
inline Report outcome_save_with_report(const Outcome &outcome, const std::string &folder) {
    detail::Owned<dauber_report, dauber_report_free> out_report{};
    detail::check(dauber_outcome_save_with_report(
        outcome.get(),
        detail::terminated(folder),
        &out_report.pointer));
    return out_report.share();
}

/// Writes one file, such as a preview, whole or not at all. What is in its way is renamed
/// `kept-N-…`, with a `file-kept` warning, unless Dauber wrote that and it is unchanged since.
inline Report save_file(const std::string &path, std::string_view content) {
    detail::Owned<dauber_report, dauber_report_free> out_report{};
    detail::check(dauber_save_file(
        detail::terminated(path),
        content.data(), content.size(),
        &out_report.pointer));
    return out_report.share();
}

/// The same toolpath, with what it lays compared with a design at these limits: cover, void, heap
/// and longest span. The design is its own, or that of the toolpath `designed` from which it was
/// edited. Every workflow has made this check at the default limits, and this one replaces it.
inline Toolpath toolpath_check_part(const Toolpath &toolpath, const Toolpath &designed = {}, const PartSettings &settings = {}, const Context &context = {}) {
    detail::Owned<dauber_toolpath, dauber_toolpath_free> out_toolpath{};
    context.check(dauber_toolpath_check_part(
        toolpath.get(),
        designed.get(),
        &settings,
        context.get(),
        &out_toolpath.pointer));
    return out_toolpath.share();
}

/// Where the part is missing, too thin, too thick or unsupported.
inline ToolpathFlaws toolpath_flaws(const Toolpath &toolpath) {
    detail::Owned<dauber_indices, dauber_indices_free> out_kinds{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_places{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_sizes{};
    detail::check(dauber_toolpath_flaws(
        toolpath.get(),
        &out_kinds.pointer,
        &out_places.pointer,
        &out_sizes.pointer));
    return {
        detail::rows<std::uint32_t>(out_kinds.pointer),
        detail::rows<Xyz>(out_places.pointer),
        detail::rows<double>(out_sizes.pointer)};
}

/// The inside of a mesh, which may have holes, doubled faces, cavities and overlapping parts.
inline Volume volume_from_mesh(const Mesh &mesh, const Context &context = {}) {
    detail::Owned<dauber_volume, dauber_volume_free> out_volume{};
    context.check(dauber_volume_from_mesh(
        mesh.get(),
        context.get(),
        &out_volume.pointer));
    return out_volume.share();
}

/// A volume from its signed distance at every point of a grid, along X first, then Y, then Z.
inline Volume volume_from_samples(const Xyz &origin, const Xyz &step, std::size_t along_x, std::size_t along_y, std::size_t along_z, Span<double> distances) {
    detail::Owned<dauber_volume, dauber_volume_free> out_volume{};
    detail::check(dauber_volume_from_samples(
        origin.data(),
        step.data(),
        along_x,
        along_y,
        along_z,
        distances.begin(), distances.size(),
        &out_volume.pointer));
    return out_volume.share();
}

/// A ball.
inline Volume volume_sphere(const Xyz &centre, double radius) {
    detail::Owned<dauber_volume, dauber_volume_free> out_volume{};
    detail::check(dauber_volume_sphere(
        centre.data(),
        radius,
        &out_volume.pointer));
    return out_volume.share();
}

/// A box along the axes, between two opposite corners.
inline Volume volume_cuboid(const Xyz &corner, const Xyz &opposite) {
    detail::Owned<dauber_volume, dauber_volume_free> out_volume{};
    detail::check(dauber_volume_cuboid(
        corner.data(),
        opposite.data(),
        &out_volume.pointer));
    return out_volume.share();
}

/// A cylinder between the middles of its ends.
inline Volume volume_cylinder(const Xyz &from, const Xyz &to, double radius) {
    detail::Owned<dauber_volume, dauber_volume_free> out_volume{};
    detail::check(dauber_volume_cylinder(
        from.data(),
        to.data(),
        radius,
        &out_volume.pointer));
    return out_volume.share();
}

/// A ring that lies flat. `radius` is that of the tube's middle.
inline Volume volume_torus(const Xyz &centre, double radius, double tube_radius) {
    detail::Owned<dauber_volume, dauber_volume_free> out_volume{};
    detail::check(dauber_volume_torus(
        centre.data(),
        radius,
        tube_radius,
        &out_volume.pointer));
    return out_volume.share();
}

/// The part of a volume that lies in a gyroid sheet, about `thickness` thick.
inline Volume volume_gyroid(const Volume &volume, double period, double thickness) {
    detail::Owned<dauber_volume, dauber_volume_free> out_volume{};
    detail::check(dauber_volume_gyroid(
        volume.get(),
        period,
        thickness,
        &out_volume.pointer));
    return out_volume.share();
}

/// What is in either volume.
inline Volume volume_union(const Volume &volume, const Volume &other) {
    detail::Owned<dauber_volume, dauber_volume_free> out_volume{};
    detail::check(dauber_volume_union(
        volume.get(),
        other.get(),
        &out_volume.pointer));
    return out_volume.share();
}

/// What is in both volumes.
inline Volume volume_intersection(const Volume &volume, const Volume &other) {
    detail::Owned<dauber_volume, dauber_volume_free> out_volume{};
    detail::check(dauber_volume_intersection(
        volume.get(),
        other.get(),
        &out_volume.pointer));
    return out_volume.share();
}

/// What is in one volume and not in the other.
inline Volume volume_difference(const Volume &volume, const Volume &other) {
    detail::Owned<dauber_volume, dauber_volume_free> out_volume{};
    detail::check(dauber_volume_difference(
        volume.get(),
        other.get(),
        &out_volume.pointer));
    return out_volume.share();
}

/// Larger by `distance` on every side, or smaller if that is negative.
inline Volume volume_offset(const Volume &volume, double distance) {
    detail::Owned<dauber_volume, dauber_volume_free> out_volume{};
    detail::check(dauber_volume_offset(
        volume.get(),
        distance,
        &out_volume.pointer));
    return out_volume.share();
}

/// A box that holds the volume.
inline Bounds volume_bounds(const Volume &volume) {
    Xyz out_least{};
    Xyz out_most{};
    detail::check(dauber_volume_bounds(
        volume.get(),
        out_least.data(),
        out_most.data()));
    return {
        out_least,
        out_most};
}

/// Its boundary: the mended mesh, or else one sampled at 64 steps along each axis. None if that
/// finds nothing.
inline Mesh volume_skin(const Volume &volume, const Context &context = {}) {
    detail::Owned<dauber_mesh, dauber_mesh_free> out_mesh{};
    context.check(dauber_volume_skin(
        volume.get(),
        context.get(),
        &out_mesh.pointer));
    return out_mesh.share();
}

/// What was mended in its meshes.
inline Report volume_report(const Volume &volume) {
    detail::Owned<dauber_report, dauber_report_free> out_report{};
    detail::check(dauber_volume_report(
        volume.get(),
        &out_report.pointer));
    return out_report.share();
}

/// The signed distance at each point.
inline std::vector<double> volume_distances(const Volume &volume, Span<Xyz> points, const Context &context = {}) {
    detail::Owned<dauber_numbers, dauber_numbers_free> out_values{};
    context.check(dauber_volume_distances(
        volume.get(),
        reinterpret_cast<const double *>(points.begin()), points.size(),
        context.get(),
        &out_values.pointer));
    return detail::rows<double>(out_values.pointer);
}

/// The signed distance at each point of a grid, along X first, then Y, then Z.
inline std::vector<double> volume_distances_on_grid(const Volume &volume, const Xyz &origin, const Xyz &step, std::size_t along_x, std::size_t along_y, std::size_t along_z, const Context &context = {}) {
    detail::Owned<dauber_numbers, dauber_numbers_free> out_values{};
    context.check(dauber_volume_distances_on_grid(
        volume.get(),
        origin.data(),
        step.data(),
        along_x,
        along_y,
        along_z,
        context.get(),
        &out_values.pointer));
    return detail::rows<double>(out_values.pointer);
}

/// 1 for each point of a grid that is inside and 0 for the rest, along X first, then Y, then Z.
inline std::string volume_inside_on_grid(const Volume &volume, const Xyz &origin, const Xyz &step, std::size_t along_x, std::size_t along_y, std::size_t along_z, const Context &context = {}) {
    detail::Owned<dauber_bytes, dauber_bytes_free> out_bytes{};
    context.check(dauber_volume_inside_on_grid(
        volume.get(),
        origin.data(),
        step.data(),
        along_x,
        along_y,
        along_z,
        context.get(),
        &out_bytes.pointer));
    return detail::text(out_bytes.pointer);
}

/// Divides a volume into cells, and adds the support and the bridges that make each level one
/// piece.
inline Cells volume_divide(const Volume &volume, const CellSettings &settings = {}, const ExtruderSettings &extruder = {}, const Context &context = {}) {
    detail::Owned<dauber_cells, dauber_cells_free> out_cells{};
    context.check(dauber_volume_divide(
        volume.get(),
        &settings,
        &extruder,
        context.get(),
        &out_cells.pointer));
    return out_cells.share();
}

/// Gives every filled cell its density. `field` is empty, or has a value from 0 (the least density)
/// to 1 (the greatest) for each filled cell, in the order of their list.
inline Cells cells_grade(const Cells &cells, Span<double> field, const DensitySettings &settings = {}, const Context &context = {}) {
    detail::Owned<dauber_cells, dauber_cells_free> out_cells{};
    context.check(dauber_cells_grade(
        cells.get(),
        field.begin(), field.size(),
        &settings,
        context.get(),
        &out_cells.pointer));
    return out_cells.share();
}

/// The filled cells, or those of the support. Void cells are not listed.
inline CellList cells_list(const Cells &cells, dauber_cell_kind kind) {
    detail::Owned<dauber_numbers, dauber_numbers_free> out_centres{};
    detail::Owned<dauber_indices, dauber_indices_free> out_densities{};
    detail::check(dauber_cells_list(
        cells.get(),
        kind,
        &out_centres.pointer,
        &out_densities.pointer));
    return {
        detail::rows<Xyz>(out_centres.pointer),
        detail::rows<std::uint32_t>(out_densities.pointer)};
}

/// The outer faces of the cells of one kind that are at least so dense; none if there are no such
/// cells.
inline Mesh cells_mesh(const Cells &cells, dauber_cell_kind kind, std::uint32_t least_density) {
    detail::Owned<dauber_mesh, dauber_mesh_free> out_mesh{};
    detail::check(dauber_cells_mesh(
        cells.get(),
        kind,
        least_density,
        &out_mesh.pointer));
    return out_mesh.share();
}

/// The sides of one cell.
inline Xyz cells_size(const Cells &cells) {
    Xyz out_xyz{};
    detail::check(dauber_cells_size(
        cells.get(),
        out_xyz.data()));
    return out_xyz;
}

/// The density at which a cell's strands lie flat on each other.
inline std::uint32_t cells_solid_density(const Cells &cells) {
    std::uint32_t out_value{};
    detail::check(dauber_cells_solid_density(
        cells.get(),
        &out_value));
    return out_value;
}

/// The height of the bed in the volume's own frame.
inline double cells_bed(const Cells &cells) {
    double out_value{};
    detail::check(dauber_cells_bed(
        cells.get(),
        &out_value));
    return out_value;
}

/// The findings and figures so far.
inline Report cells_report(const Cells &cells) {
    detail::Owned<dauber_report, dauber_report_free> out_report{};
    detail::check(dauber_cells_report(
        cells.get(),
        &out_report.pointer));
    return out_report.share();
}

/// Traces one continuous line through every cell.
inline Lattice cells_trace(const Cells &cells, const Context &context = {}) {
    detail::Owned<dauber_lattice, dauber_lattice_free> out_lattice{};
    context.check(dauber_cells_trace(
        cells.get(),
        context.get(),
        &out_lattice.pointer));
    return out_lattice.share();
}

/// The user's own curves, standing on Z = 0, to be laid in this order and direction.
inline Lattice lattice_from_curves(const Curves &curves, const ExtruderSettings &extruder = {}) {
    detail::Owned<dauber_lattice, dauber_lattice_free> out_lattice{};
    detail::check(dauber_lattice_from_curves(
        curves.get(),
        &extruder,
        &out_lattice.pointer));
    return out_lattice.share();
}

/// Every point, as the strand comes to rest.
inline LatticePoints lattice_points(const Lattice &lattice) {
    detail::Owned<dauber_numbers, dauber_numbers_free> out_points{};
    detail::Owned<dauber_indices, dauber_indices_free> out_roles{};
    detail::check(dauber_lattice_points(
        lattice.get(),
        &out_points.pointer,
        &out_roles.pointer));
    return {
        detail::rows<Xyz>(out_points.pointer),
        detail::rows<std::uint32_t>(out_roles.pointer)};
}

/// The unbroken strokes: one for a lattice that was traced through cells.
inline Curves lattice_strokes(const Lattice &lattice) {
    detail::Owned<dauber_curves, dauber_curves_free> out_curves{};
    detail::check(dauber_lattice_strokes(
        lattice.get(),
        &out_curves.pointer));
    return out_curves.share();
}

/// The findings and figures so far.
inline Report lattice_report(const Lattice &lattice) {
    detail::Owned<dauber_report, dauber_report_free> out_report{};
    detail::check(dauber_lattice_report(
        lattice.get(),
        &out_report.pointer));
    return out_report.share();
}

/// Proves that a lattice prints, and makes its toolpath. The report refuses it if the proof fails.
inline Toolpath lattice_extrude(const Lattice &lattice, const StrutSettings &settings = {}, const Context &context = {}) {
    detail::Owned<dauber_toolpath, dauber_toolpath_free> out_toolpath{};
    context.check(dauber_lattice_extrude(
        lattice.get(),
        &settings,
        context.get(),
        &out_toolpath.pointer));
    return out_toolpath.share();
}

/// The names of the built-in machines.
inline std::vector<std::string> machine_names() {
    detail::Owned<dauber_bytes, dauber_bytes_free> out_text{};
    detail::check(dauber_machine_names(
        &out_text.pointer));
    return detail::lines(out_text.pointer);
}

/// The built-in machine of this name, such as `gantry-linuxcnc`.
inline Machine machine_named(const std::string &name) {
    detail::Owned<dauber_machine, dauber_machine_free> out_machine{};
    detail::check(dauber_machine_named(
        detail::terminated(name),
        &out_machine.pointer));
    return out_machine.share();
}

/// The machine that a JSON profile describes.
inline Machine machine_from_json(const std::string &json) {
    detail::Owned<dauber_machine, dauber_machine_free> out_machine{};
    detail::check(dauber_machine_from_json(
        detail::terminated(json),
        &out_machine.pointer));
    return out_machine.share();
}

/// The machine in the bytes of a profile's file, in any common encoding.
inline Machine machine_parse(std::string_view bytes) {
    detail::Owned<dauber_machine, dauber_machine_free> out_machine{};
    detail::check(dauber_machine_parse(
        bytes.data(), bytes.size(),
        &out_machine.pointer));
    return out_machine.share();
}

/// The profile, to copy and edit.
inline std::string machine_to_json(const Machine &machine) {
    detail::Owned<dauber_bytes, dauber_bytes_free> out_text{};
    detail::check(dauber_machine_to_json(
        machine.get(),
        &out_text.pointer));
    return detail::text(out_text.pointer);
}

/// The profile's name.
inline std::string machine_name(const Machine &machine) {
    detail::Owned<dauber_bytes, dauber_bytes_free> out_text{};
    detail::check(dauber_machine_name(
        machine.get(),
        &out_text.pointer));
    return detail::text(out_text.pointer);
}

/// The profile's one line on what the machine is.
inline std::string machine_description(const Machine &machine) {
    detail::Owned<dauber_bytes, dauber_bytes_free> out_text{};
    detail::check(dauber_machine_description(
        machine.get(),
        &out_text.pointer));
    return detail::text(out_text.pointer);
}

/// The controller's language.
inline dauber_dialect machine_dialect(const Machine &machine) {
    dauber_dialect out_value{};
    detail::check(dauber_machine_dialect(
        machine.get(),
        &out_value));
    return out_value;
}

/// How the axes carry the nozzle.
inline dauber_kinematics machine_kinematics(const Machine &machine) {
    dauber_kinematics out_value{};
    detail::check(dauber_machine_kinematics(
        machine.get(),
        &out_value));
    return out_value;
}

/// The letters of a gantry's x, y, z and nozzle axes, of a rotary machine's turn, axial and radial
/// axes, or `J1` to `J6`.
inline std::vector<std::string> machine_axis_names(const Machine &machine) {
    detail::Owned<dauber_bytes, dauber_bytes_free> out_text{};
    detail::check(dauber_machine_axis_names(
        machine.get(),
        &out_text.pointer));
    return detail::lines(out_text.pointer);
}

/// The motion that carries a laser over a body, with the flow off throughout.
inline Toolpath mandrel_plan_scan(const ScanSettings &scan = {}, const SensorSettings &sensor = {}) {
    detail::Owned<dauber_toolpath, dauber_toolpath_free> out_toolpath{};
    detail::check(dauber_mandrel_plan_scan(
        &scan,
        &sensor,
        &out_toolpath.pointer));
    return out_toolpath.share();
}

/// The text of the log that a sensor with these faults would write on this body.
inline std::string mandrel_virtual_scan(const Mandrel &mandrel, const ScanSettings &scan = {}, const SensorSettings &sensor = {}, const NoiseSettings &noise = {}, const Context &context = {}) {
    detail::Owned<dauber_bytes, dauber_bytes_free> out_text{};
    context.check(dauber_mandrel_virtual_scan(
        mandrel.get(),
        &scan,
        &sensor,
        &noise,
        context.get(),
        &out_text.pointer));
    return detail::text(out_text.pointer);
}

/// The smooth body through a sensor's log, given as the content of its file: a table of y, angle
/// and reading, or of bare readings in the order that `scan` describes.
inline Mandrel mandrel_from_scan(std::string_view log, const ScanSettings &scan = {}, const SensorSettings &sensor = {}, const Context &context = {}) {
    detail::Owned<dauber_mandrel, dauber_mandrel_free> out_mandrel{};
    context.check(dauber_mandrel_from_scan(
        log.data(), log.size(),
        &scan,
        &sensor,
        context.get(),
        &out_mandrel.pointer));
    return out_mandrel.share();
}

/// A mesh as a body, with its axis given or found. It may be open, hollow or off-centre.
inline Mandrel mandrel_from_mesh(const Mesh &mesh, const BodySettings &settings = {}, const Context &context = {}) {
    detail::Owned<dauber_mandrel, dauber_mandrel_free> out_mandrel{};
    context.check(dauber_mandrel_from_mesh(
        mesh.get(),
        &settings,
        context.get(),
        &out_mandrel.pointer));
    return out_mandrel.share();
}

/// The smooth body through a cloud of points on its outside, with its axis given or found.
inline Mandrel mandrel_from_points(Span<Xyz> points, const BodySettings &settings = {}, const Context &context = {}) {
    detail::Owned<dauber_mandrel, dauber_mandrel_free> out_mandrel{};
    context.check(dauber_mandrel_from_points(
        reinterpret_cast<const double *>(points.begin()), points.size(),
        &settings,
        context.get(),
        &out_mandrel.pointer));
    return out_mandrel.share();
}

/// The body in the part frame.
inline Mesh mandrel_mesh(const Mandrel &mandrel) {
    detail::Owned<dauber_mesh, dauber_mesh_free> out_mesh{};
    detail::check(dauber_mandrel_mesh(
        mandrel.get(),
        &out_mesh.pointer));
    return out_mesh.share();
}

/// Carries the input into the part frame, whose Y axis is the axis of rotation.
inline std::array<double, 16> mandrel_pose(const Mandrel &mandrel) {
    std::array<double, 16> out_matrix{};
    detail::check(dauber_mandrel_pose(
        mandrel.get(),
        out_matrix.data()));
    return out_matrix;
}

/// The findings and figures, in the part frame.
inline Report mandrel_report(const Mandrel &mandrel) {
    detail::Owned<dauber_report, dauber_report_free> out_report{};
    detail::check(dauber_mandrel_report(
        mandrel.get(),
        &out_report.pointer));
    return out_report.share();
}

/// Lays a seamless pattern of geodesics on the printable bands of a body. `tile` is one cell of the
/// user's own pattern, drawn in the XY plane with X running round the body; without it, `tiling`
/// names the pattern.
inline Wrap mandrel_wrap_pattern(const Mandrel &mandrel, const Curves &tile = {}, const TilingSettings &tiling = {}, const ReachSettings &reach = {}, const Context &context = {}) {
    detail::Owned<dauber_wrap, dauber_wrap_free> out_wrap{};
    context.check(dauber_mandrel_wrap_pattern(
        mandrel.get(),
        tile.get(),
        &tiling,
        &reach,
        context.get(),
        &out_wrap.pointer));
    return out_wrap.share();
}

/// Lays curves on a body, moving each point towards or away from the axis. They are in the frame of
/// the body's input.
inline Wrap mandrel_wrap_curves(const Mandrel &mandrel, const Curves &curves, const ReachSettings &reach = {}, const Context &context = {}) {
    detail::Owned<dauber_wrap, dauber_wrap_free> out_wrap{};
    context.check(dauber_mandrel_wrap_curves(
        mandrel.get(),
        curves.get(),
        &reach,
        context.get(),
        &out_wrap.pointer));
    return out_wrap.share();
}

/// The lines that are printed without closing the valve, on the body's surface.
inline Curves wrap_strokes(const Wrap &wrap) {
    detail::Owned<dauber_curves, dauber_curves_free> out_curves{};
    detail::check(dauber_wrap_strokes(
        wrap.get(),
        &out_curves.pointer));
    return out_curves.share();
}

/// The pattern's nodes. The user's own curves have none.
inline WrapFrames wrap_frames(const Wrap &wrap) {
    detail::Owned<dauber_numbers, dauber_numbers_free> out_points{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_normals{};
    detail::check(dauber_wrap_frames(
        wrap.get(),
        &out_points.pointer,
        &out_normals.pointer));
    return {
        detail::rows<Xyz>(out_points.pointer),
        detail::rows<Xyz>(out_normals.pointer)};
}

/// The findings and figures, with the body's.
inline Report wrap_report(const Wrap &wrap) {
    detail::Owned<dauber_report, dauber_report_free> out_report{};
    detail::check(dauber_wrap_report(
        wrap.get(),
        &out_report.pointer));
    return out_report.share();
}

/// Prints the strokes layer on layer, holding the stand-off along every move.
inline Toolpath wrap_print(const Wrap &wrap, const InkSettings &ink = {}, const Context &context = {}) {
    detail::Owned<dauber_toolpath, dauber_toolpath_free> out_toolpath{};
    context.check(dauber_wrap_print(
        wrap.get(),
        &ink,
        context.get(),
        &out_toolpath.pointer));
    return out_toolpath.share();
}

/// Joins curves into the fewest strokes that draw each segment once, ordered for short travel.
/// Curves meet where they have points within `tolerance` mm of each other.
inline Curves curves_join(const Curves &curves, double tolerance, const Context &context = {}) {
    detail::Owned<dauber_curves, dauber_curves_free> out_curves{};
    context.check(dauber_curves_join(
        curves.get(),
        tolerance,
        context.get(),
        &out_curves.pointer));
    return out_curves.share();
}

/// Measures the bead in each trace, and tests whether its size depends on its angle. A trace takes
/// as many of the `points` (position and height) as its entry in `lengths` says.
inline BeadQuality bead_quality_from_traces(Span<std::array<double, 2>> points, Span<std::uint32_t> lengths, Span<double> angles, const BeadQualitySettings &settings = {}, const Context &context = {}) {
    detail::Owned<dauber_bead_quality, dauber_bead_quality_free> out_bead_quality{};
    context.check(dauber_bead_quality_from_traces(
        reinterpret_cast<const double *>(points.begin()), points.size(),
        lengths.begin(), lengths.size(),
        angles.begin(), angles.size(),
        &settings,
        context.get(),
        &out_bead_quality.pointer));
    return out_bead_quality.share();
}

/// The same from the content of a file: a table of trace, angle, x and z.
inline BeadQuality bead_quality_from_table(std::string_view table, const BeadQualitySettings &settings = {}, const Context &context = {}) {
    detail::Owned<dauber_bead_quality, dauber_bead_quality_free> out_bead_quality{};
    context.check(dauber_bead_quality_from_table(
        table.data(), table.size(),
        &settings,
        context.get(),
        &out_bead_quality.pointer));
    return out_bead_quality.share();
}

/// The size of the bead in each trace.
inline BeadSizes bead_quality_sizes(const BeadQuality &quality) {
    detail::Owned<dauber_numbers, dauber_numbers_free> out_angles{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_heights{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_widths{};
    detail::check(dauber_bead_quality_sizes(
        quality.get(),
        &out_angles.pointer,
        &out_heights.pointer,
        &out_widths.pointer));
    return {
        detail::rows<double>(out_angles.pointer),
        detail::rows<double>(out_heights.pointer),
        detail::rows<double>(out_widths.pointer)};
}

/// For height and for width, the figures `…_mean` and `…_deviation`, over all traces and with
/// `_at_ANGLE` over each group, and the analysis of variance by angle: `…_f` and `…_p`.
inline Report bead_quality_report(const BeadQuality &quality) {
    detail::Owned<dauber_report, dauber_report_free> out_report{};
    detail::check(dauber_bead_quality_report(
        quality.get(),
        &out_report.pointer));
    return out_report.share();
}

/// Makes a mesh. A triangle is three indices into `vertices`, from 0, anticlockwise from outside.
inline Mesh mesh_new(Span<Xyz> vertices, Span<std::array<std::uint32_t, 3>> triangles) {
    detail::Owned<dauber_mesh, dauber_mesh_free> out_mesh{};
    detail::check(dauber_mesh_new(
        reinterpret_cast<const double *>(vertices.begin()), vertices.size(),
        reinterpret_cast<const std::uint32_t *>(triangles.begin()), triangles.size(),
        &out_mesh.pointer));
    return out_mesh.share();
}

/// The vertices.
inline std::vector<Xyz> mesh_vertices(const Mesh &mesh) {
    detail::Owned<dauber_numbers, dauber_numbers_free> out_values{};
    detail::check(dauber_mesh_vertices(
        mesh.get(),
        &out_values.pointer));
    return detail::rows<Xyz>(out_values.pointer);
}

/// The triangles, as three indices of vertices each.
inline std::vector<std::array<std::uint32_t, 3>> mesh_triangles(const Mesh &mesh) {
    detail::Owned<dauber_indices, dauber_indices_free> out_values{};
    detail::check(dauber_mesh_triangles(
        mesh.get(),
        &out_values.pointer));
    return detail::rows<std::array<std::uint32_t, 3>>(out_values.pointer);
}

/// How many triangles there are.
inline std::size_t mesh_triangle_count(const Mesh &mesh) {
    std::size_t out_value{};
    detail::check(dauber_mesh_triangle_count(
        mesh.get(),
        &out_value));
    return out_value;
}

/// The area, in mm².
inline double mesh_area(const Mesh &mesh) {
    double out_value{};
    detail::check(dauber_mesh_area(
        mesh.get(),
        &out_value));
    return out_value;
}

/// The volume of a closed mesh, in mm³; negative if it is inside out.
inline double mesh_volume(const Mesh &mesh) {
    double out_value{};
    detail::check(dauber_mesh_volume(
        mesh.get(),
        &out_value));
    return out_value;
}

/// Whether it has no open edge.
inline bool mesh_is_closed(const Mesh &mesh) {
    std::int32_t out_value{};
    detail::check(dauber_mesh_is_closed(
        mesh.get(),
        &out_value));
    return out_value != 0;
}

/// The box round the triangles.
inline Bounds mesh_bounds(const Mesh &mesh) {
    Xyz out_least{};
    Xyz out_most{};
    detail::check(dauber_mesh_bounds(
        mesh.get(),
        out_least.data(),
        out_most.data()));
    return {
        out_least,
        out_most};
}

/// Lays a surface on the pin bed, the side of its normals up, finds the pins' heights, and predicts
/// the sheet between them. A closed solid is printed on its faces seen from above. A panel that
/// overhangs, or does not fit, still comes back, with an error in its report.
inline Mould orient_on_pin_bed(const Surface &surface, const BedSettings &settings = {}, const Context &context = {}) {
    detail::Owned<dauber_mould, dauber_mould_free> out_mould{};
    context.check(dauber_orient_on_pin_bed(
        surface.get(),
        &settings,
        context.get(),
        &out_mould.pointer));
    return out_mould.share();
}

/// Finds only the way up in which a surface would lie on the pin bed.
inline Flattest flattest_direction(const Surface &surface, const BedSettings &settings = {}, const Context &context = {}) {
    Xyz out_up{};
    double out_height{};
    context.check(dauber_flattest_direction(
        surface.get(),
        &settings,
        context.get(),
        out_up.data(),
        &out_height));
    return {
        out_up,
        out_height};
}

/// Makes a mould of a surface that stays where it is, with no bed and no pins.
inline Mould mould_in_place(const Surface &surface, double tolerance, const Context &context = {}) {
    detail::Owned<dauber_mould, dauber_mould_free> out_mould{};
    context.check(dauber_mould_in_place(
        surface.get(),
        tolerance,
        context.get(),
        &out_mould.pointer));
    return out_mould.share();
}

/// The surface, in the bed's frame.
inline Mesh mould_mesh(const Mould &mould) {
    detail::Owned<dauber_mesh, dauber_mesh_free> out_mesh{};
    detail::check(dauber_mould_mesh(
        mould.get(),
        &out_mesh.pointer));
    return out_mesh.share();
}

/// What carries the surface's own frame into the bed's.
inline std::array<double, 16> mould_pose(const Mould &mould) {
    std::array<double, 16> out_matrix{};
    detail::check(dauber_mould_pose(
        mould.get(),
        out_matrix.data()));
    return out_matrix;
}

/// The top of every pin, row by row from the bed's origin. Z is the height to set it to.
inline std::vector<Xyz> mould_pins(const Mould &mould) {
    detail::Owned<dauber_numbers, dauber_numbers_free> out_values{};
    detail::check(dauber_mould_pins(
        mould.get(),
        &out_values.pointer));
    return detail::rows<Xyz>(out_values.pointer);
}

/// The pins' heights as a table for the workshop.
inline std::string mould_pin_table(const Mould &mould) {
    detail::Owned<dauber_bytes, dauber_bytes_free> out_text{};
    detail::check(dauber_mould_pin_table(
        mould.get(),
        &out_text.pointer));
    return detail::text(out_text.pointer);
}

/// The surface's findings and figures, and those of laying it on the bed.
inline Report mould_report(const Mould &mould) {
    detail::Owned<dauber_report, dauber_report_free> out_report{};
    detail::check(dauber_mould_report(
        mould.get(),
        &out_report.pointer));
    return out_report.share();
}

/// Carries curves from the surface's own frame onto the bed. A curve that does not lie on the
/// surface is first projected onto it, along the Z of that frame.
inline Curves mould_carry(const Mould &mould, const Curves &curves, const Context &context = {}) {
    detail::Owned<dauber_curves, dauber_curves_free> out_curves{};
    context.check(dauber_mould_carry(
        mould.get(),
        curves.get(),
        context.get(),
        &out_curves.pointer));
    return out_curves.share();
}

/// Draws a pattern on the mould, with the outer edge of the bead along its rims. The curves' label
/// tells the path how to print them.
inline Drawing mould_draw(const Mould &mould, const PatternSettings &settings = {}, const Context &context = {}) {
    detail::Owned<dauber_curves, dauber_curves_free> out_curves{};
    detail::Owned<dauber_report, dauber_report_free> out_report{};
    context.check(dauber_mould_draw(
        mould.get(),
        &settings,
        context.get(),
        &out_curves.pointer,
        &out_report.pointer));
    return {
        out_curves.share(),
        out_report.share()};
}

/// Lays curves in the bed's frame on the mould, in layers, with the nozzle's face at its stand-off
/// along every move. Only the curves' plan counts. A pattern is printed as its label asks: a fill
/// with the bead that closes it, ribs with spared crossings, a wall with its cast fill. What would
/// print badly, and how the part differs from its design, is in the toolpath's report.
inline Toolpath correct_path(const Mould &mould, const Curves &curves, const PathSettings &settings = {}, const Context &context = {}) {
    detail::Owned<dauber_toolpath, dauber_toolpath_free> out_toolpath{};
    context.check(dauber_correct_path(
        mould.get(),
        curves.get(),
        &settings,
        context.get(),
        &out_toolpath.pointer));
    return out_toolpath.share();
}

/// The height at which the nozzle's face would rest on the mould over each place; NaN where there
/// is nothing under it. `headings` turns a rectangular nozzle, in degrees, and may be empty.
inline std::vector<double> mould_rest_nozzle(const Mould &mould, Span<Xyz> places, Span<double> headings, const PathSettings &settings = {}, const Context &context = {}) {
    detail::Owned<dauber_numbers, dauber_numbers_free> out_values{};
    context.check(dauber_mould_rest_nozzle(
        mould.get(),
        reinterpret_cast<const double *>(places.begin()), places.size(),
        headings.begin(), headings.size(),
        &settings,
        context.get(),
        &out_values.pointer));
    return detail::rows<double>(out_values.pointer);
}

/// A page of HTML, in UTF-8, that draws a job and needs no network. It shows the program as it was
/// read back, or else the toolpath, with its findings and figures. Any of the handles may be left
/// out, and `pins` are the tops of a mould's pins.
inline std::string preview_html(const std::string &title, const Toolpath &toolpath, const Program &program, const Mesh &substrate, Span<Xyz> pins) {
    detail::Owned<dauber_bytes, dauber_bytes_free> out_bytes{};
    detail::check(dauber_preview_html(
        detail::terminated(title),
        toolpath.get(),
        program.get(),
        substrate.get(),
        reinterpret_cast<const double *>(pins.begin()), pins.size(),
        &out_bytes.pointer));
    return detail::text(out_bytes.pointer);
}

/// Writes the program that prints a toolpath on a machine, reads it back and checks it. What the
/// machine cannot do, and any mismatch, is an error in the program's report and leaves it no files.
inline Program emit_code(const Toolpath &toolpath, const Machine &machine, const ProgramSettings &settings = {}, const Context &context = {}) {
    detail::Owned<dauber_program, dauber_program_free> out_program{};
    context.check(dauber_emit_code(
        toolpath.get(),
        machine.get(),
        &settings,
        context.get(),
        &out_program.pointer));
    return out_program.share();
}

/// Checks the text of a program from anywhere: limits, time, material, the first bad line, and
/// whether it is cut off or leaves the flow on. The result has a report and motions, but no files.
inline Program program_check(std::string_view bytes, const Machine &machine, const CheckSettings &settings = {}, const Context &context = {}) {
    detail::Owned<dauber_program, dauber_program_free> out_program{};
    context.check(dauber_program_check(
        bytes.data(), bytes.size(),
        machine.get(),
        &settings,
        context.get(),
        &out_program.pointer));
    return out_program.share();
}

/// Checks a program's file in the same way, with the parts that lie beside it.
inline Program program_check_file(const std::string &path, const Machine &machine, const CheckSettings &settings = {}, const Context &context = {}) {
    detail::Owned<dauber_program, dauber_program_free> out_program{};
    context.check(dauber_program_check_file(
        detail::terminated(path),
        machine.get(),
        &settings,
        context.get(),
        &out_program.pointer));
    return out_program.share();
}

/// The toolpath's findings and figures, and the program's own.
inline Report program_report(const Program &program) {
    detail::Owned<dauber_report, dauber_report_free> out_report{};
    detail::check(dauber_program_report(
        program.get(),
        &out_report.pointer));
    return out_report.share();
}

/// The names of the main program and then of its parts; none if it is refused.
inline std::vector<std::string> program_file_names(const Program &program) {
    detail::Owned<dauber_bytes, dauber_bytes_free> out_text{};
    detail::check(dauber_program_file_names(
        program.get(),
        &out_text.pointer));
    return detail::lines(out_text.pointer);
}

/// The content of the file with this index. The main program's is 0.
inline std::string program_file(const Program &program, std::size_t index) {
    detail::Owned<dauber_bytes, dauber_bytes_free> out_bytes{};
    detail::check(dauber_program_file(
        program.get(),
        index,
        &out_bytes.pointer));
    return detail::text(out_bytes.pointer);
}

/// Writes every file into a folder, whole or not at all. A refused program has no files, and saving
/// it succeeds: ask its report first. An earlier program that this one does not replace is renamed
/// `earlier-….old` even then, and a file of the user's that is in the way `kept-N-…`.
inline void program_save(const Program &program, const std::string &folder) {
    detail::check(dauber_program_save(
        program.get(),
        detail::terminated(folder)));
}

/// Saves in the same way, and gives a `file-kept` warning for each file of the user's that was
/// renamed.
inline Report program_save_with_report(const Program &program, const std::string &folder) {
    detail::Owned<dauber_report, dauber_report_free> out_report{};
    detail::check(dauber_program_save_with_report(
        program.get(),
        detail::terminated(folder),
        &out_report.pointer));
    return out_report.share();
}

/// How many moves were read back; 0 if the job was refused before it was written.
inline std::size_t program_motion_count(const Program &program) {
    std::size_t out_value{};
    detail::check(dauber_program_motion_count(
        program.get(),
        &out_value));
    return out_value;
}

/// Every move, as columns.
inline ProgramMotions program_motions(const Program &program) {
    detail::Owned<dauber_numbers, dauber_numbers_free> out_tips{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_axes{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_speeds{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_beads{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_times{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_waits{};
    detail::Owned<dauber_indices, dauber_indices_free> out_layers{};
    detail::Owned<dauber_indices, dauber_indices_free> out_roles{};
    detail::Owned<dauber_indices, dauber_indices_free> out_files{};
    detail::Owned<dauber_indices, dauber_indices_free> out_lines{};
    detail::check(dauber_program_motions(
        program.get(),
        &out_tips.pointer,
        &out_axes.pointer,
        &out_speeds.pointer,
        &out_beads.pointer,
        &out_times.pointer,
        &out_waits.pointer,
        &out_layers.pointer,
        &out_roles.pointer,
        &out_files.pointer,
        &out_lines.pointer));
    return {
        detail::rows<Xyz>(out_tips.pointer),
        detail::rows<Xyz>(out_axes.pointer),
        detail::rows<double>(out_speeds.pointer),
        detail::rows<double>(out_beads.pointer),
        detail::rows<double>(out_times.pointer),
        detail::rows<double>(out_waits.pointer),
        detail::rows<std::uint32_t>(out_layers.pointer),
        detail::rows<std::uint32_t>(out_roles.pointer),
        detail::rows<std::uint32_t>(out_files.pointer),
        detail::rows<std::uint32_t>(out_lines.pointer)};
}

/// What the axes or joints read after each move, in millimetres and degrees: for each move in turn,
/// one number for each of the machine's axis names.
inline std::vector<double> program_readings(const Program &program) {
    detail::Owned<dauber_numbers, dauber_numbers_free> out_values{};
    detail::check(dauber_program_readings(
        program.get(),
        &out_values.pointer));
    return detail::rows<double>(out_values.pointer);
}

/// Where the machine is this many seconds after the start. Past the end, it is at the end.
inline MachinePose program_pose_at(const Program &program, double seconds) {
    std::size_t out_motion{};
    Xyz out_tip{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_readings{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_links{};
    detail::check(dauber_program_pose_at(
        program.get(),
        seconds,
        &out_motion,
        out_tip.data(),
        &out_readings.pointer,
        &out_links.pointer));
    return {
        out_motion,
        out_tip,
        detail::rows<double>(out_readings.pointer),
        detail::rows<Xyz>(out_links.pointer)};
}

/// A plane, a speed and a flow for each row, for a robot that another program drives. Of the
/// settings, only `nozzle_axis` and `nozzle_turn` matter.
inline ToolpathPlanes toolpath_planes(const Toolpath &toolpath, const ProgramSettings &settings = {}) {
    detail::Owned<dauber_numbers, dauber_numbers_free> out_origins{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_x_axes{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_y_axes{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_speeds{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_flows{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_waits{};
    detail::check(dauber_toolpath_planes(
        toolpath.get(),
        &settings,
        &out_origins.pointer,
        &out_x_axes.pointer,
        &out_y_axes.pointer,
        &out_speeds.pointer,
        &out_flows.pointer,
        &out_waits.pointer));
    return {
        detail::rows<Xyz>(out_origins.pointer),
        detail::rows<Xyz>(out_x_axes.pointer),
        detail::rows<Xyz>(out_y_axes.pointer),
        detail::rows<double>(out_speeds.pointer),
        detail::rows<double>(out_flows.pointer),
        detail::rows<double>(out_waits.pointer)};
}

/// Whether any finding is an error, so that no program is produced.
inline bool report_is_refused(const Report &report) {
    std::int32_t out_value{};
    detail::check(dauber_report_is_refused(
        report.get(),
        &out_value));
    return out_value != 0;
}

/// How many findings there are.
inline std::size_t report_finding_count(const Report &report) {
    std::size_t out_value{};
    detail::check(dauber_report_finding_count(
        report.get(),
        &out_value));
    return out_value;
}

/// One finding, counted from 0.
inline Finding report_finding(const Report &report, std::size_t index) {
    dauber_level out_level{};
    detail::Owned<dauber_bytes, dauber_bytes_free> out_code{};
    detail::Owned<dauber_bytes, dauber_bytes_free> out_subject{};
    detail::Owned<dauber_bytes, dauber_bytes_free> out_message{};
    std::size_t out_count{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_locations{};
    std::size_t out_line{};
    double out_value{};
    double out_limit{};
    detail::check(dauber_report_finding(
        report.get(),
        index,
        &out_level,
        &out_code.pointer,
        &out_subject.pointer,
        &out_message.pointer,
        &out_count,
        &out_locations.pointer,
        &out_line,
        &out_value,
        &out_limit));
    return {
        out_level,
        detail::text(out_code.pointer),
        detail::text(out_subject.pointer),
        detail::text(out_message.pointer),
        out_count,
        detail::rows<Xyz>(out_locations.pointer),
        out_line,
        detail::unless_auto(out_value),
        detail::unless_auto(out_limit)};
}

/// How many figures there are.
inline std::size_t report_figure_count(const Report &report) {
    std::size_t out_value{};
    detail::check(dauber_report_figure_count(
        report.get(),
        &out_value));
    return out_value;
}

/// One figure, counted from 0.
inline Figure report_figure(const Report &report, std::size_t index) {
    detail::Owned<dauber_bytes, dauber_bytes_free> out_name{};
    double out_value{};
    detail::Owned<dauber_bytes, dauber_bytes_free> out_unit{};
    detail::check(dauber_report_figure(
        report.get(),
        index,
        &out_name.pointer,
        &out_value,
        &out_unit.pointer));
    return {
        detail::text(out_name.pointer),
        out_value,
        detail::text(out_unit.pointer)};
}

/// The value of the figure with this name, if there is one.
inline std::optional<double> report_value(const Report &report, const std::string &name) {
    double out_value{};
    detail::check(dauber_report_value(
        report.get(),
        detail::terminated(name),
        &out_value));
    return detail::unless_auto(out_value);
}

/// The content of `report.json`.
inline std::string report_to_json(const Report &report) {
    detail::Owned<dauber_bytes, dauber_bytes_free> out_text{};
    detail::check(dauber_report_to_json(
        report.get(),
        &out_text.pointer));
    return detail::text(out_text.pointer);
}

/// Hangs the region inside the closed curves of `plan` under its own weight, and inverts it. It is
/// held along `support_curves` and where the settings say.
inline HungShell hung_shell_new(const Curves &plan, const Curves &support_curves = {}, const HangSettings &settings = {}, const Context &context = {}) {
    detail::Owned<dauber_hung_shell, dauber_hung_shell_free> out_hung_shell{};
    context.check(dauber_hung_shell_new(
        plan.get(),
        support_curves.get(),
        &settings,
        context.get(),
        &out_hung_shell.pointer));
    return out_hung_shell.share();
}

/// The shell, facing up.
inline Mesh hung_shell_mesh(const HungShell &shell) {
    detail::Owned<dauber_mesh, dauber_mesh_free> out_mesh{};
    detail::check(dauber_hung_shell_mesh(
        shell.get(),
        &out_mesh.pointer));
    return out_mesh.share();
}

/// The vertices at which it stands.
inline std::vector<Xyz> hung_shell_supports(const HungShell &shell) {
    detail::Owned<dauber_numbers, dauber_numbers_free> out_values{};
    detail::check(dauber_hung_shell_supports(
        shell.get(),
        &out_values.pointer));
    return detail::rows<Xyz>(out_values.pointer);
}

/// Its rise, greatest slope and area.
inline Report hung_shell_report(const HungShell &shell) {
    detail::Owned<dauber_report, dauber_report_free> out_report{};
    detail::check(dauber_hung_shell_report(
        shell.get(),
        &out_report.pointer));
    return out_report.share();
}

/// Analyses a mesh as a thin shell, pinned and loaded as the settings say.
inline ShellAnalysis shell_analysis_new(const Mesh &mesh, const StressSettings &settings = {}, const Context &context = {}) {
    detail::Owned<dauber_shell_analysis, dauber_shell_analysis_free> out_shell_analysis{};
    context.check(dauber_shell_analysis_new(
        mesh.get(),
        &settings,
        context.get(),
        &out_shell_analysis.pointer));
    return out_shell_analysis.share();
}

/// How far each vertex moves, in mm.
inline std::vector<Xyz> shell_analysis_displacements(const ShellAnalysis &analysis) {
    detail::Owned<dauber_numbers, dauber_numbers_free> out_values{};
    detail::check(dauber_shell_analysis_displacements(
        analysis.get(),
        &out_values.pointer));
    return detail::rows<Xyz>(out_values.pointer);
}

/// At each vertex the stress in MPa on the upper face and then on the lower, each as xx, yy, zz,
/// xy, yz and zx.
inline std::vector<double> shell_analysis_stresses(const ShellAnalysis &analysis) {
    detail::Owned<dauber_numbers, dauber_numbers_free> out_values{};
    detail::check(dauber_shell_analysis_stresses(
        analysis.get(),
        &out_values.pointer));
    return detail::rows<double>(out_values.pointer);
}

/// The greatest deflection, tension and compression.
inline Report shell_analysis_report(const ShellAnalysis &analysis) {
    detail::Owned<dauber_report, dauber_report_free> out_report{};
    detail::check(dauber_shell_analysis_report(
        analysis.get(),
        &out_report.pointer));
    return out_report.share();
}

/// Fills a mould's panel with a perimeter and a line that is folded by differential growth. The
/// choice of `pattern` is ignored.
inline Drawing mould_grow(const Mould &mould, const PatternSettings &bead = {}, const GrowthSettings &growth = {}, const Context &context = {}) {
    detail::Owned<dauber_curves, dauber_curves_free> out_curves{};
    detail::Owned<dauber_report, dauber_report_free> out_report{};
    context.check(dauber_mould_grow(
        mould.get(),
        &bead,
        &growth,
        context.get(),
        &out_curves.pointer,
        &out_report.pointer));
    return {
        out_curves.share(),
        out_report.share()};
}

/// Draws a mould's perimeter, and ribs along the lines of principal stress: those of the `whole`
/// shell's analysis if one is given, or else of the panel alone. Supports and loads are in the
/// surface's own frame; the choice of `pattern` is ignored.
inline Drawing mould_ribs(const Mould &mould, const ShellAnalysis &whole = {}, const PatternSettings &bead = {}, const StressSettings &stress = {}, const Context &context = {}) {
    detail::Owned<dauber_curves, dauber_curves_free> out_curves{};
    detail::Owned<dauber_report, dauber_report_free> out_report{};
    context.check(dauber_mould_ribs(
        mould.get(),
        whole.get(),
        &bead,
        &stress,
        context.get(),
        &out_curves.pointer,
        &out_report.pointer));
    return {
        out_curves.share(),
        out_report.share()};
}

/// The same toolpath, with the volume of the fill inside its beads in its report, and a warning
/// where the wet fill would run over the wall.
inline Toolpath mould_cast_fill(const Mould &mould, const Toolpath &toolpath, const CastSettings &settings = {}, const Context &context = {}) {
    detail::Owned<dauber_toolpath, dauber_toolpath_free> out_toolpath{};
    context.check(dauber_mould_cast_fill(
        mould.get(),
        toolpath.get(),
        &settings,
        context.get(),
        &out_toolpath.pointer));
    return out_toolpath.share();
}

/// Divides a shell along the `joints` of a drawing, projected along Z, or else as the settings say.
inline PanelSet panel_set_new(const Surface &surface, const Curves &joints = {}, const DivisionSettings &settings = {}, const BedSettings &bed = {}, const Context &context = {}) {
    detail::Owned<dauber_panel_set, dauber_panel_set_free> out_panel_set{};
    context.check(dauber_panel_set_new(
        surface.get(),
        joints.get(),
        &settings,
        &bed,
        context.get(),
        &out_panel_set.pointer));
    return out_panel_set.share();
}

/// The middle of every joint, on the shell. Given as `joints`, they divide it the same way again.
inline Curves panel_set_joints(const PanelSet &panels) {
    detail::Owned<dauber_curves, dauber_curves_free> out_curves{};
    detail::check(dauber_panel_set_joints(
        panels.get(),
        &out_curves.pointer));
    return out_curves.share();
}

/// How many panels there are.
inline std::size_t panel_set_count(const PanelSet &panels) {
    std::size_t out_value{};
    detail::check(dauber_panel_set_count(
        panels.get(),
        &out_value));
    return out_value;
}

/// One panel, counted from 0. Drawings and tables number it one higher.
inline ShellPanel panel_set_panel(const PanelSet &panels, std::size_t index) {
    detail::Owned<dauber_mesh, dauber_mesh_free> out_mesh{};
    detail::Owned<dauber_curves, dauber_curves_free> out_outline{};
    detail::Owned<dauber_mould, dauber_mould_free> out_mould{};
    std::array<double, 16> out_pose{};
    double out_fillet_radius{};
    detail::check(dauber_panel_set_panel(
        panels.get(),
        index,
        &out_mesh.pointer,
        &out_outline.pointer,
        &out_mould.pointer,
        out_pose.data(),
        &out_fillet_radius));
    return {
        out_mesh.share(),
        out_outline.share(),
        out_mould.share(),
        out_pose,
        out_fillet_radius};
}

/// The plan of the shell as SVG, with each panel's number.
inline std::string panel_set_assembly_drawing(const PanelSet &panels) {
    detail::Owned<dauber_bytes, dauber_bytes_free> out_text{};
    detail::check(dauber_panel_set_assembly_drawing(
        panels.get(),
        &out_text.pointer));
    return detail::text(out_text.pointer);
}

/// The count and the areas, and the panels that cannot be printed.
inline Report panel_set_report(const PanelSet &panels) {
    detail::Owned<dauber_report, dauber_report_free> out_report{};
    detail::check(dauber_panel_set_report(
        panels.get(),
        &out_report.pointer));
    return out_report.share();
}

/// A CSV table of size, printed and cast volume, mass and time, with a row for each panel's
/// toolpath.
inline std::string panel_set_schedule(Span<Toolpath> toolpaths) {
    detail::Owned<dauber_bytes, dauber_bytes_free> out_text{};
    detail::check(dauber_panel_set_schedule(
        detail::pointers(toolpaths).data(), toolpaths.size(),
        &out_text.pointer));
    return detail::text(out_text.pointer);
}

/// Makes a relief of the bytes of a PNG file. Black stands out most.
inline Relief relief_from_png(std::string_view bytes, const ReliefSettings &settings = {}) {
    detail::Owned<dauber_relief, dauber_relief_free> out_relief{};
    detail::check(dauber_relief_from_png(
        bytes.data(), bytes.size(),
        &settings,
        &out_relief.pointer));
    return out_relief.share();
}

/// Makes a relief of grey levels, from 0 for black to 1 for white, in rows of `columns` from the
/// top down.
inline Relief relief_from_levels(Span<double> levels, std::size_t columns, const ReliefSettings &settings = {}) {
    detail::Owned<dauber_relief, dauber_relief_free> out_relief{};
    detail::check(dauber_relief_from_levels(
        levels.begin(), levels.size(),
        columns,
        &settings,
        &out_relief.pointer));
    return out_relief.share();
}

/// Makes a relief of what lies inside closed curves, seen from above; a curve within another is a
/// hole.
inline Relief relief_from_curves(const Curves &curves, const ReliefSettings &settings = {}) {
    detail::Owned<dauber_relief, dauber_relief_free> out_relief{};
    detail::check(dauber_relief_from_curves(
        curves.get(),
        &settings,
        &out_relief.pointer));
    return out_relief.share();
}

/// Makes a sleeve from a few numbers, with air ducts in its wall and a relief on it if those are
/// given.
inline Sleeve sleeve_from_sizes(const Relief &relief = {}, const WallSettings &wall = {}, const DuctSettings &ducts = {}, const SleeveSettings &settings = {}, const Context &context = {}) {
    detail::Owned<dauber_sleeve, dauber_sleeve_free> out_sleeve{};
    context.check(dauber_sleeve_from_sizes(
        relief.get(),
        &wall,
        &ducts,
        &settings,
        context.get(),
        &out_sleeve.pointer));
    return out_sleeve.share();
}

/// Slices a closed mesh that sits round the mandrel by concentric cylinders.
inline Sleeve sleeve_from_solid(const Mesh &solid, const BoreSettings &bore = {}, const SleeveSettings &settings = {}, const Context &context = {}) {
    detail::Owned<dauber_sleeve, dauber_sleeve_free> out_sleeve{};
    context.check(dauber_sleeve_from_solid(
        solid.get(),
        &bore,
        &settings,
        context.get(),
        &out_sleeve.pointer));
    return out_sleeve.share();
}

/// The moves that print it.
inline Toolpath sleeve_toolpath(const Sleeve &sleeve) {
    detail::Owned<dauber_toolpath, dauber_toolpath_free> out_toolpath{};
    detail::check(dauber_sleeve_toolpath(
        sleeve.get(),
        &out_toolpath.pointer));
    return out_toolpath.share();
}

/// The solid that is filled or, for a sleeve from numbers, the mandrel; in the part frame.
inline Mesh sleeve_substrate(const Sleeve &sleeve) {
    detail::Owned<dauber_mesh, dauber_mesh_free> out_mesh{};
    detail::check(dauber_sleeve_substrate(
        sleeve.get(),
        &out_mesh.pointer));
    return out_mesh.share();
}

/// What carried the solid from its own frame to the part frame.
inline std::array<double, 16> sleeve_pose(const Sleeve &sleeve) {
    std::array<double, 16> out_matrix{};
    detail::check(dauber_sleeve_pose(
        sleeve.get(),
        out_matrix.data()));
    return out_matrix;
}

/// Its findings and figures.
inline Report sleeve_report(const Sleeve &sleeve) {
    detail::Owned<dauber_report, dauber_report_free> out_report{};
    detail::check(dauber_sleeve_report(
        sleeve.get(),
        &out_report.pointer));
    return out_report.share();
}

/// Checks that panels stand as rigid blocks, as their `toolpaths` make them: one for each panel, in
/// the same order. The loads and gravity are those of `loading`, and so are the supports if it
/// names any; otherwise they are the division's. It compares designs and certifies none.
inline Standing standing_new(const PanelSet &panels, Span<Toolpath> toolpaths, const StressSettings &loading = {}, const StandingSettings &settings = {}, const Context &context = {}) {
    detail::Owned<dauber_standing, dauber_standing_free> out_standing{};
    context.check(dauber_standing_new(
        panels.get(),
        detail::pointers(toolpaths).data(), toolpaths.size(),
        &loading,
        &settings,
        context.get(),
        &out_standing.pointer));
    return out_standing.share();
}

/// Whether the panels stand, with the friction that was given.
inline bool standing_stands(const Standing &standing) {
    std::int32_t out_value{};
    detail::check(dauber_standing_stands(
        standing.get(),
        &out_value));
    return out_value != 0;
}

/// The feet and their forces. If the shell cannot stand, those are the forces with every joint
/// bonded.
inline Feet standing_feet(const Standing &standing) {
    detail::Owned<dauber_numbers, dauber_numbers_free> out_places{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_forces{};
    detail::check(dauber_standing_feet(
        standing.get(),
        &out_places.pointer,
        &out_forces.pointer));
    return {
        detail::rows<Xyz>(out_places.pointer),
        detail::rows<Xyz>(out_forces.pointer)};
}

/// One step of the assembly, counted from 0. There are as many as panels.
inline SiteStep standing_step(const Standing &standing, std::size_t index) {
    std::size_t out_panel{};
    double out_mass{};
    Xyz out_centre{};
    Xyz out_way{};
    detail::Owned<dauber_indices, dauber_indices_free> out_propped{};
    detail::check(dauber_standing_step(
        standing.get(),
        index,
        &out_panel,
        &out_mass,
        out_centre.data(),
        out_way.data(),
        &out_propped.pointer));
    return {
        out_panel,
        out_mass,
        out_centre,
        out_way,
        detail::rows<std::uint32_t>(out_propped.pointer)};
}

/// The order of assembly and the props, as CSV.
inline std::string standing_assembly_table(const Standing &standing) {
    detail::Owned<dauber_bytes, dauber_bytes_free> out_text{};
    detail::check(dauber_standing_assembly_table(
        standing.get(),
        &out_text.pointer));
    return detail::text(out_text.pointer);
}

/// The plan of the shell as SVG, with the order of assembly, the props and the forces at the feet.
inline std::string standing_assembly_drawing(const Standing &standing) {
    detail::Owned<dauber_bytes, dauber_bytes_free> out_text{};
    detail::check(dauber_standing_assembly_drawing(
        standing.get(),
        &out_text.pointer));
    return detail::text(out_text.pointer);
}

/// The mass, the friction that is needed and the thrust, and why the shell cannot stand.
inline Report standing_report(const Standing &standing) {
    detail::Owned<dauber_report, dauber_report_free> out_report{};
    detail::check(dauber_standing_report(
        standing.get(),
        &out_report.pointer));
    return out_report.share();
}

/// Makes the surface through points that form a grid, or smoothly between scattered, noisy ones, in
/// any order and pose. Its report gives the residual and the outliers.
inline Surface surface_from_points(Span<Xyz> points, const FitSettings &settings = {}, const Context &context = {}) {
    detail::Owned<dauber_surface, dauber_surface_free> out_surface{};
    context.check(dauber_surface_from_points(
        reinterpret_cast<const double *>(points.begin()), points.size(),
        &settings,
        context.get(),
        &out_surface.pointer));
    return out_surface.share();
}

/// Makes the bicubic B-spline through rows of `columns` points each.
inline Surface surface_from_grid(Span<Xyz> points, std::size_t columns) {
    detail::Owned<dauber_surface, dauber_surface_free> out_surface{};
    detail::check(dauber_surface_from_grid(
        reinterpret_cast<const double *>(points.begin()), points.size(),
        columns,
        &out_surface.pointer));
    return out_surface.share();
}

/// Makes a surface of a mesh, which is repaired first. Its report says what was mended.
inline Surface surface_from_mesh(const Mesh &mesh, const Context &context = {}) {
    detail::Owned<dauber_surface, dauber_surface_free> out_surface{};
    context.check(dauber_surface_from_mesh(
        mesh.get(),
        context.get(),
        &out_surface.pointer));
    return out_surface.share();
}

/// Makes a NURBS surface. `shape` is four numbers: the degrees in u and v, then the counts of
/// control points in u and v. Control point `u * count_v + v` is not multiplied by its weight;
/// `weights` may be empty. Each direction has `count + degree + 1` knots, or Rhino's two fewer.
inline Surface surface_from_nurbs(Span<std::uint32_t> shape, Span<double> knots_u, Span<double> knots_v, Span<Xyz> points, Span<double> weights) {
    detail::Owned<dauber_surface, dauber_surface_free> out_surface{};
    detail::check(dauber_surface_from_nurbs(
        shape.begin(), shape.size(),
        knots_u.begin(), knots_u.size(),
        knots_v.begin(), knots_v.size(),
        reinterpret_cast<const double *>(points.begin()), points.size(),
        weights.begin(), weights.size(),
        &out_surface.pointer));
    return out_surface.share();
}

/// The part of a smooth surface inside an odd number of closed curves, whose x and y are its u and
/// v.
inline Surface surface_trimmed(const Surface &surface, const Curves &rings) {
    detail::Owned<dauber_surface, dauber_surface_free> out_surface{};
    detail::check(dauber_surface_trimmed(
        surface.get(),
        rings.get(),
        &out_surface.pointer));
    return out_surface.share();
}

/// Whether the surface was made from a mesh, and so has no parameters.
inline bool surface_is_mesh(const Surface &surface) {
    std::int32_t out_value{};
    detail::check(dauber_surface_is_mesh(
        surface.get(),
        &out_value));
    return out_value != 0;
}

/// What was found while making the surface.
inline Report surface_report(const Surface &surface) {
    detail::Owned<dauber_report, dauber_report_free> out_report{};
    detail::check(dauber_surface_report(
        surface.get(),
        &out_report.pointer));
    return out_report.share();
}

/// The least u and v of a smooth surface, then the greatest.
inline std::array<double, 4> surface_domain(const Surface &surface) {
    std::array<double, 4> out_values{};
    detail::check(dauber_surface_domain(
        surface.get(),
        out_values.data()));
    return out_values;
}

/// A welded mesh within `tolerance` mm of the surface. The surface keeps it for the next call.
inline Mesh surface_tessellate(const Surface &surface, double tolerance, const Context &context = {}) {
    detail::Owned<dauber_mesh, dauber_mesh_free> out_mesh{};
    context.check(dauber_surface_tessellate(
        surface.get(),
        tolerance,
        context.get(),
        &out_mesh.pointer));
    return out_mesh.share();
}

/// The points of a smooth surface at pairs of parameters u and v.
inline SurfaceSamples surface_at(const Surface &surface, Span<std::array<double, 2>> parameters) {
    detail::Owned<dauber_indices, dauber_indices_free> out_sources{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_points{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_normals{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_parameters{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_curvatures{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_directions{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_slopes{};
    detail::check(dauber_surface_at(
        surface.get(),
        reinterpret_cast<const double *>(parameters.begin()), parameters.size(),
        &out_sources.pointer,
        &out_points.pointer,
        &out_normals.pointer,
        &out_parameters.pointer,
        &out_curvatures.pointer,
        &out_directions.pointer,
        &out_slopes.pointer));
    return {
        detail::rows<std::uint32_t>(out_sources.pointer),
        detail::rows<Xyz>(out_points.pointer),
        detail::rows<Xyz>(out_normals.pointer),
        detail::rows<std::array<double, 2>>(out_parameters.pointer),
        detail::rows<std::array<double, 2>>(out_curvatures.pointer),
        detail::rows<Xyz>(out_directions.pointer),
        detail::rows<double>(out_slopes.pointer)};
}

/// The closest point of the surface to each point.
inline SurfaceSamples surface_closest(const Surface &surface, Span<Xyz> points, const Context &context = {}) {
    detail::Owned<dauber_indices, dauber_indices_free> out_sources{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_points{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_normals{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_parameters{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_curvatures{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_directions{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_slopes{};
    context.check(dauber_surface_closest(
        surface.get(),
        reinterpret_cast<const double *>(points.begin()), points.size(),
        context.get(),
        &out_sources.pointer,
        &out_points.pointer,
        &out_normals.pointer,
        &out_parameters.pointer,
        &out_curvatures.pointer,
        &out_directions.pointer,
        &out_slopes.pointer));
    return {
        detail::rows<std::uint32_t>(out_sources.pointer),
        detail::rows<Xyz>(out_points.pointer),
        detail::rows<Xyz>(out_normals.pointer),
        detail::rows<std::array<double, 2>>(out_parameters.pointer),
        detail::rows<std::array<double, 2>>(out_curvatures.pointer),
        detail::rows<Xyz>(out_directions.pointer),
        detail::rows<double>(out_slopes.pointer)};
}

/// Where the line through each point along `direction` meets the surface, nearest the point and on
/// either side of it. A line that misses gives no point.
inline SurfaceSamples surface_project(const Surface &surface, Span<Xyz> points, const Xyz &direction, const Context &context = {}) {
    detail::Owned<dauber_indices, dauber_indices_free> out_sources{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_points{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_normals{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_parameters{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_curvatures{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_directions{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_slopes{};
    context.check(dauber_surface_project(
        surface.get(),
        reinterpret_cast<const double *>(points.begin()), points.size(),
        direction.data(),
        context.get(),
        &out_sources.pointer,
        &out_points.pointer,
        &out_normals.pointer,
        &out_parameters.pointer,
        &out_curvatures.pointer,
        &out_directions.pointer,
        &out_slopes.pointer));
    return {
        detail::rows<std::uint32_t>(out_sources.pointer),
        detail::rows<Xyz>(out_points.pointer),
        detail::rows<Xyz>(out_normals.pointer),
        detail::rows<std::array<double, 2>>(out_parameters.pointer),
        detail::rows<std::array<double, 2>>(out_curvatures.pointer),
        detail::rows<Xyz>(out_directions.pointer),
        detail::rows<double>(out_slopes.pointer)};
}

/// Makes a toolpath with a row for each of the `tips`. Every other column has one entry per row, or
/// one for all rows. All but `speeds` may be empty: the nozzle is then upright, or points at the Y
/// axis if it sweeps round it; the bead is the process's width times its height; the layer is 0;
/// and the role is print, or travel where the bead is 0.
inline Toolpath toolpath_new(Span<Xyz> tips, Span<Xyz> axes, Span<double> speeds, Span<double> beads, Span<std::uint32_t> layers, Span<std::uint32_t> roles, dauber_sweep sweep, const Process &process = {}) {
    detail::Owned<dauber_toolpath, dauber_toolpath_free> out_toolpath{};
    detail::check(dauber_toolpath_new(
        reinterpret_cast<const double *>(tips.begin()), tips.size(),
        reinterpret_cast<const double *>(axes.begin()), axes.size(),
        speeds.begin(), speeds.size(),
        beads.begin(), beads.size(),
        layers.begin(), layers.size(),
        roles.begin(), roles.size(),
        sweep,
        &process,
        &out_toolpath.pointer));
    return out_toolpath.share();
}

/// The same toolpath with these events in place of its own, one for each of the `rows`. `kinds` and
/// `amounts` have one entry per event, or one for all.
inline Toolpath toolpath_with_events(const Toolpath &toolpath, Span<std::uint32_t> rows, Span<std::uint32_t> kinds, Span<double> amounts) {
    detail::Owned<dauber_toolpath, dauber_toolpath_free> out_toolpath{};
    detail::check(dauber_toolpath_with_events(
        toolpath.get(),
        rows.begin(), rows.size(),
        kinds.begin(), kinds.size(),
        amounts.begin(), amounts.size(),
        &out_toolpath.pointer));
    return out_toolpath.share();
}

/// The same toolpath with one of the `values` of this channel for each row.
inline Toolpath toolpath_with_channel(const Toolpath &toolpath, dauber_channel channel, Span<double> values) {
    detail::Owned<dauber_toolpath, dauber_toolpath_free> out_toolpath{};
    detail::check(dauber_toolpath_with_channel(
        toolpath.get(),
        channel,
        values.begin(), values.size(),
        &out_toolpath.pointer));
    return out_toolpath.share();
}

/// The same toolpath with the substrate's normal under each row, for a robot that tilts the nozzle.
inline Toolpath toolpath_with_normals(const Toolpath &toolpath, Span<Xyz> normals) {
    detail::Owned<dauber_toolpath, dauber_toolpath_free> out_toolpath{};
    detail::check(dauber_toolpath_with_normals(
        toolpath.get(),
        reinterpret_cast<const double *>(normals.begin()), normals.size(),
        &out_toolpath.pointer));
    return out_toolpath.share();
}

/// How many rows there are.
inline std::size_t toolpath_row_count(const Toolpath &toolpath) {
    std::size_t out_value{};
    detail::check(dauber_toolpath_row_count(
        toolpath.get(),
        &out_value));
    return out_value;
}

/// Every row, as columns.
inline ToolpathRows toolpath_rows(const Toolpath &toolpath) {
    detail::Owned<dauber_numbers, dauber_numbers_free> out_tips{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_axes{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_speeds{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_beads{};
    detail::Owned<dauber_indices, dauber_indices_free> out_layers{};
    detail::Owned<dauber_indices, dauber_indices_free> out_roles{};
    detail::check(dauber_toolpath_rows(
        toolpath.get(),
        &out_tips.pointer,
        &out_axes.pointer,
        &out_speeds.pointer,
        &out_beads.pointer,
        &out_layers.pointer,
        &out_roles.pointer));
    return {
        detail::rows<Xyz>(out_tips.pointer),
        detail::rows<Xyz>(out_axes.pointer),
        detail::rows<double>(out_speeds.pointer),
        detail::rows<double>(out_beads.pointer),
        detail::rows<std::uint32_t>(out_layers.pointer),
        detail::rows<std::uint32_t>(out_roles.pointer)};
}

/// Every event.
inline ToolpathEvents toolpath_events(const Toolpath &toolpath) {
    detail::Owned<dauber_indices, dauber_indices_free> out_rows{};
    detail::Owned<dauber_indices, dauber_indices_free> out_kinds{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_amounts{};
    detail::check(dauber_toolpath_events(
        toolpath.get(),
        &out_rows.pointer,
        &out_kinds.pointer,
        &out_amounts.pointer));
    return {
        detail::rows<std::uint32_t>(out_rows.pointer),
        detail::rows<std::uint32_t>(out_kinds.pointer),
        detail::rows<double>(out_amounts.pointer)};
}

/// One number per row; none if the toolpath does not carry this channel.
inline std::vector<double> toolpath_channel(const Toolpath &toolpath, dauber_channel channel) {
    detail::Owned<dauber_numbers, dauber_numbers_free> out_values{};
    detail::check(dauber_toolpath_channel(
        toolpath.get(),
        channel,
        &out_values.pointer));
    return detail::rows<double>(out_values.pointer);
}

/// The substrate's normal under each row; none if there is no substrate.
inline std::vector<Xyz> toolpath_normals(const Toolpath &toolpath) {
    detail::Owned<dauber_numbers, dauber_numbers_free> out_values{};
    detail::check(dauber_toolpath_normals(
        toolpath.get(),
        &out_values.pointer));
    return detail::rows<Xyz>(out_values.pointer);
}

/// How the tip gets from row to row.
inline dauber_sweep toolpath_sweep(const Toolpath &toolpath) {
    dauber_sweep out_value{};
    detail::check(dauber_toolpath_sweep(
        toolpath.get(),
        &out_value));
    return out_value;
}

/// The value of one of its process settings, such as `bead_width`, unless that is auto.
inline std::optional<double> toolpath_setting(const Toolpath &toolpath, const std::string &name) {
    double out_value{};
    detail::check(dauber_toolpath_setting(
        toolpath.get(),
        detail::terminated(name),
        &out_value));
    return detail::unless_auto(out_value);
}

/// The length that is printed, in mm.
inline double toolpath_printed_length(const Toolpath &toolpath) {
    double out_value{};
    detail::check(dauber_toolpath_printed_length(
        toolpath.get(),
        &out_value));
    return out_value;
}

/// The material that is laid, in mm³.
inline double toolpath_volume(const Toolpath &toolpath) {
    double out_value{};
    detail::check(dauber_toolpath_volume(
        toolpath.get(),
        &out_value));
    return out_value;
}

/// The seconds that the moves and waits take, with no allowance for acceleration.
inline double toolpath_duration(const Toolpath &toolpath) {
    double out_value{};
    detail::check(dauber_toolpath_duration(
        toolpath.get(),
        &out_value));
    return out_value;
}

/// The way of the tip along each stretch with the flow on.
inline Curves toolpath_printed_curves(const Toolpath &toolpath) {
    detail::Owned<dauber_curves, dauber_curves_free> out_curves{};
    detail::check(dauber_toolpath_printed_curves(
        toolpath.get(),
        &out_curves.pointer));
    return out_curves.share();
}

/// The way of the tip along each stretch with the flow off.
inline Curves toolpath_travel_curves(const Toolpath &toolpath) {
    detail::Owned<dauber_curves, dauber_curves_free> out_curves{};
    detail::check(dauber_toolpath_travel_curves(
        toolpath.get(),
        &out_curves.pointer));
    return out_curves.share();
}

/// The beads as a mesh.
inline BeadMesh toolpath_beads(const Toolpath &toolpath, const Context &context = {}) {
    detail::Owned<dauber_mesh, dauber_mesh_free> out_mesh{};
    detail::Owned<dauber_indices, dauber_indices_free> out_rows{};
    context.check(dauber_toolpath_beads(
        toolpath.get(),
        context.get(),
        &out_mesh.pointer,
        &out_rows.pointer));
    return {
        out_mesh.share(),
        detail::rows<std::uint32_t>(out_rows.pointer)};
}

/// The findings and figures of the steps that made it.
inline Report toolpath_report(const Toolpath &toolpath) {
    detail::Owned<dauber_report, dauber_report_free> out_report{};
    detail::check(dauber_toolpath_report(
        toolpath.get(),
        &out_report.pointer));
    return out_report.share();
}

/// The toolpath with its events, channels and report, as bytes that every later version reads.
inline std::string toolpath_to_bytes(const Toolpath &toolpath) {
    detail::Owned<dauber_bytes, dauber_bytes_free> out_bytes{};
    detail::check(dauber_toolpath_to_bytes(
        toolpath.get(),
        &out_bytes.pointer));
    return detail::text(out_bytes.pointer);
}

/// A toolpath that was turned into bytes.
inline Toolpath toolpath_from_bytes(std::string_view bytes) {
    detail::Owned<dauber_toolpath, dauber_toolpath_free> out_toolpath{};
    detail::check(dauber_toolpath_from_bytes(
        bytes.data(), bytes.size(),
        &out_toolpath.pointer));
    return out_toolpath.share();
}

/// Unwraps curves that wind round an axis, by any number of turns in either direction, and sets
/// each segment's feed for a constant speed over the surface. A segment takes the short way round.
inline Unwrapped unwrap_helix(const Curves &curves, const UnwrapSettings &settings = {}, const Context &context = {}) {
    detail::Owned<dauber_unwrapped, dauber_unwrapped_free> out_unwrapped{};
    context.check(dauber_unwrap_helix(
        curves.get(),
        &settings,
        context.get(),
        &out_unwrapped.pointer));
    return out_unwrapped.share();
}

/// The angle, axial position, radius and feed of every place.
inline UnwrappedPlaces unwrapped_places(const Unwrapped &unwrapped) {
    detail::Owned<dauber_numbers, dauber_numbers_free> out_angles{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_axial{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_radii{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_feeds{};
    detail::Owned<dauber_indices, dauber_indices_free> out_lengths{};
    detail::check(dauber_unwrapped_places(
        unwrapped.get(),
        &out_angles.pointer,
        &out_axial.pointer,
        &out_radii.pointer,
        &out_feeds.pointer,
        &out_lengths.pointer));
    return {
        detail::rows<double>(out_angles.pointer),
        detail::rows<double>(out_axial.pointer),
        detail::rows<double>(out_radii.pointer),
        detail::rows<double>(out_feeds.pointer),
        detail::rows<std::uint32_t>(out_lengths.pointer)};
}

/// The curves at one stage of unwrapping.
inline Curves unwrapped_stage(const Unwrapped &unwrapped, dauber_unwrap_stage stage) {
    detail::Owned<dauber_curves, dauber_curves_free> out_curves{};
    detail::check(dauber_unwrapped_stage(
        unwrapped.get(),
        stage,
        &out_curves.pointer));
    return out_curves.share();
}

/// Carries the input into the part frame, whose Y axis is the axis of rotation.
inline std::array<double, 16> unwrapped_pose(const Unwrapped &unwrapped) {
    std::array<double, 16> out_matrix{};
    detail::check(dauber_unwrapped_pose(
        unwrapped.get(),
        out_matrix.data()));
    return out_matrix;
}

/// The curves as the path of the nozzle's tip, in their order, with travel outside them all.
inline Toolpath unwrapped_toolpath(const Unwrapped &unwrapped) {
    detail::Owned<dauber_toolpath, dauber_toolpath_free> out_toolpath{};
    detail::check(dauber_unwrapped_toolpath(
        unwrapped.get(),
        &out_toolpath.pointer));
    return out_toolpath.share();
}

/// The findings and figures, in the part frame.
inline Report unwrapped_report(const Unwrapped &unwrapped) {
    detail::Owned<dauber_report, dauber_report_free> out_report{};
    detail::check(dauber_unwrapped_report(
        unwrapped.get(),
        &out_report.pointer));
    return out_report.share();
}

/// Predicts the sheet as a thin plate on the pins.
inline AsBuilt mould_predict_sheet(const Mould &mould, const SheetSettings &settings = {}, const Context &context = {}) {
    detail::Owned<dauber_as_built, dauber_as_built_free> out_as_built{};
    context.check(dauber_mould_predict_sheet(
        mould.get(),
        &settings,
        context.get(),
        &out_as_built.pointer));
    return out_as_built.share();
}

/// Compares a scan, aligned to the mould's surface in the bed's frame, with that surface.
inline AsBuilt mould_compare_scan(const Mould &mould, const ScanAlignment &scan, const SheetSettings &settings = {}, const Context &context = {}) {
    detail::Owned<dauber_as_built, dauber_as_built_free> out_as_built{};
    context.check(dauber_mould_compare_scan(
        mould.get(),
        scan.get(),
        &settings,
        context.get(),
        &out_as_built.pointer));
    return out_as_built.share();
}

/// A closed solid to mill, with a flat underside `base_height` mm below the panel's lowest point.
inline Mesh mould_solid(const Mould &mould, double base_height) {
    detail::Owned<dauber_mesh, dauber_mesh_free> out_mesh{};
    detail::check(dauber_mould_solid(
        mould.get(),
        base_height,
        &out_mesh.pointer));
    return out_mesh.share();
}

/// The four points to touch, anticlockwise from the bed's origin.
inline std::vector<Xyz> mould_reference_points(const Mould &mould) {
    detail::Owned<dauber_numbers, dauber_numbers_free> out_values{};
    detail::check(dauber_mould_reference_points(
        mould.get(),
        &out_values.pointer));
    return detail::rows<Xyz>(out_values.pointer);
}

/// A toolpath with the flow off, over the reference points and along both diagonals of the panel.
inline Toolpath mould_dry_run(const Mould &mould, const PathSettings &settings = {}, const Context &context = {}) {
    detail::Owned<dauber_toolpath, dauber_toolpath_free> out_toolpath{};
    context.check(dauber_mould_dry_run(
        mould.get(),
        &settings,
        context.get(),
        &out_toolpath.pointer));
    return out_toolpath.share();
}

/// The mould with the real surface in place of the design, for a path to follow.
inline Mould as_built_mould(const AsBuilt &built) {
    detail::Owned<dauber_mould, dauber_mould_free> out_mould{};
    detail::check(dauber_as_built_mould(
        built.get(),
        &out_mould.pointer));
    return out_mould.share();
}

/// The points of the design, in the bed's frame, at which the deviation is known.
inline std::vector<Xyz> as_built_places(const AsBuilt &built) {
    detail::Owned<dauber_numbers, dauber_numbers_free> out_values{};
    detail::check(dauber_as_built_places(
        built.get(),
        &out_values.pointer));
    return detail::rows<Xyz>(out_values.pointer);
}

/// How far the real surface is above the design at each place.
inline std::vector<double> as_built_deviations(const AsBuilt &built) {
    detail::Owned<dauber_numbers, dauber_numbers_free> out_values{};
    detail::check(dauber_as_built_deviations(
        built.get(),
        &out_values.pointer));
    return detail::rows<double>(out_values.pointer);
}

/// How far to raise each pin from its height in the design.
inline std::vector<double> as_built_pin_moves(const AsBuilt &built) {
    detail::Owned<dauber_numbers, dauber_numbers_free> out_values{};
    detail::check(dauber_as_built_pin_moves(
        built.get(),
        &out_values.pointer));
    return detail::rows<double>(out_values.pointer);
}

/// The deviations and the pins' moves as SVG.
inline std::string as_built_deviation_map(const AsBuilt &built) {
    detail::Owned<dauber_bytes, dauber_bytes_free> out_text{};
    detail::check(dauber_as_built_deviation_map(
        built.get(),
        &out_text.pointer));
    return detail::text(out_text.pointer);
}

/// The mould's report, with the deviation's figures and findings.
inline Report as_built_report(const AsBuilt &built) {
    detail::Owned<dauber_report, dauber_report_free> out_report{};
    detail::check(dauber_as_built_report(
        built.get(),
        &out_report.pointer));
    return out_report.share();
}

/// Aligns a point cloud to a design. The two need overlap only in part.
inline ScanAlignment scan_alignment_new(const Mesh &design, Span<Xyz> scan, dauber_alignment alignment, const Context &context = {}) {
    detail::Owned<dauber_scan_alignment, dauber_scan_alignment_free> out_scan_alignment{};
    context.check(dauber_scan_alignment_new(
        design.get(),
        reinterpret_cast<const double *>(scan.begin()), scan.size(),
        alignment,
        context.get(),
        &out_scan_alignment.pointer));
    return out_scan_alignment.share();
}

/// What carries the scan's frame into the design's.
inline std::array<double, 16> scan_alignment_pose(const ScanAlignment &alignment) {
    std::array<double, 16> out_matrix{};
    detail::check(dauber_scan_alignment_pose(
        alignment.get(),
        out_matrix.data()));
    return out_matrix;
}

/// The scan's points that are over the design, and their distances from it.
inline ScanDeviations scan_alignment_deviations(const ScanAlignment &alignment) {
    detail::Owned<dauber_numbers, dauber_numbers_free> out_points{};
    detail::Owned<dauber_numbers, dauber_numbers_free> out_deviations{};
    detail::check(dauber_scan_alignment_deviations(
        alignment.get(),
        &out_points.pointer,
        &out_deviations.pointer));
    return {
        detail::rows<Xyz>(out_points.pointer),
        detail::rows<double>(out_deviations.pointer)};
}

/// The overlap, the scatter, and how certain the alignment is.
inline Report scan_alignment_report(const ScanAlignment &alignment) {
    detail::Owned<dauber_report, dauber_report_free> out_report{};
    detail::check(dauber_scan_alignment_report(
        alignment.get(),
        &out_report.pointer));
    return out_report.share();
}

/// Finds the shift, and the turn about Z, that carry reference points closest to where they were
/// touched. A residual over `tolerance` mm is an error in the report.
inline Registration registration_new(Span<Xyz> reference, Span<Xyz> touched, double tolerance) {
    detail::Owned<dauber_registration, dauber_registration_free> out_registration{};
    detail::check(dauber_registration_new(
        reinterpret_cast<const double *>(reference.begin()), reference.size(),
        reinterpret_cast<const double *>(touched.begin()), touched.size(),
        tolerance,
        &out_registration.pointer));
    return out_registration.share();
}

/// Where the bed's origin is, in the machine's frame.
inline Xyz registration_placement(const Registration &registration) {
    Xyz out_xyz{};
    detail::check(dauber_registration_placement(
        registration.get(),
        out_xyz.data()));
    return out_xyz;
}

/// By how many degrees the bed is turned about Z, anticlockwise.
inline double registration_turn(const Registration &registration) {
    double out_value{};
    detail::check(dauber_registration_turn(
        registration.get(),
        &out_value));
    return out_value;
}

/// For each touched point, the way to it from where the fit puts its reference point.
inline std::vector<Xyz> registration_residuals(const Registration &registration) {
    detail::Owned<dauber_numbers, dauber_numbers_free> out_values{};
    detail::check(dauber_registration_residuals(
        registration.get(),
        &out_values.pointer));
    return detail::rows<Xyz>(out_values.pointer);
}

/// A toolpath of the bed's frame in the machine's.
inline Toolpath registration_move_toolpath(const Registration &registration, const Toolpath &toolpath) {
    detail::Owned<dauber_toolpath, dauber_toolpath_free> out_toolpath{};
    detail::check(dauber_registration_move_toolpath(
        registration.get(),
        toolpath.get(),
        &out_toolpath.pointer));
    return out_toolpath.share();
}

/// The shift, the turn and the residuals.
inline Report registration_report(const Registration &registration) {
    detail::Owned<dauber_report, dauber_report_free> out_report{};
    detail::check(dauber_registration_report(
        registration.get(),
        &out_report.pointer));
    return out_report.share();
}

} // namespace dauber

#endif // DAUBER_HPP
