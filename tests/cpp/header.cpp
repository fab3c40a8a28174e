// What dauber.hpp adds to the C API: ownership, exceptions and conversions.

#include <cmath>
#include <iostream>

#include "dauber.hpp"

namespace {

int passed = 0, failed = 0;

void expect(bool holds, const char *what) {
    ++(holds ? passed : failed);
    if (!holds) std::cout << "FAILED " << what << '\n';
}

template <class Exception, class Call> std::optional<Exception> thrown_by(Call call) {
    try {
        call();
    } catch (const Exception &exception) {
        return exception;
    }
    return std::nullopt;
}

const std::vector<dauber::Xyz> corners{{0, 0, 0}, {6, 0, 0}, {0, 6, 0}, {0, 0, 6}};
const std::vector<std::array<std::uint32_t, 3>> faces{{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {2, 0, 3}};

void handles() {
    dauber::Mesh copy;
    const auto empty = thrown_by<dauber::Error>([&] { dauber::mesh_area(copy); });
    expect(!copy && empty && empty->status() == DAUBER_STATUS_NULL, "an empty handle is refused");
    {
        const dauber::Mesh mesh = dauber::mesh_new(corners, faces);
        copy = mesh;
    }
    expect(dauber::mesh_vertices(copy) == corners && dauber::mesh_triangles(copy) == faces, "a copy outlives the original");
    expect(dauber::mesh_is_closed(copy) && dauber::mesh_bounds(copy).most == dauber::Xyz{6, 6, 6}, "a record comes back");
}

void settings() {
    dauber::Process process;
    process.bead_width = 30;
    const auto make = [&] { return dauber::toolpath_new(corners, {}, {50.0}, {}, {}, {}, DAUBER_SWEEP_STRAIGHT, process); };
    const auto toolpath = dauber::toolpath_from_bytes(dauber::toolpath_to_bytes(make()));
    expect(std::abs(dauber::toolpath_rows(toolpath).beads.at(1) - 300) < 1e-9, "settings start from the defaults");
    expect(!dauber::toolpath_setting(toolpath, "safe_height"), "auto is an empty optional");
    process.bead_width = -1;
    const auto error = thrown_by<dauber::Error>(make);
    expect(error && error->status() == DAUBER_STATUS_SETTING && std::strstr(error->what(), "bead_width is -1"),
           "an error carries its status and message");
}

void contexts() {
    std::vector<dauber::Xyz> scan;
    for (double point = 0; point < 300; ++point)
        scan.push_back({std::fmod(point * 61.8034, 100), point / 3, std::sin(point / 100)});
    const dauber::Context failing(2, [](std::string_view, double) { throw std::domain_error("from progress"); });
    expect(thrown_by<std::domain_error>([&] { dauber::surface_from_points(scan, {}, failing); }).has_value(),
           "what progress throws comes out of the call");
    const dauber::Context cancelled(0, {}, 500.0);
    cancelled.cancel();
    const auto error = thrown_by<dauber::Error>([&] { dauber::surface_from_points(scan, {}, cancelled); });
    expect(error && error->status() == DAUBER_STATUS_CANCELLED, "a cancelled context stops a call");
}

} // namespace

int main() {
    handles();
    settings();
    contexts();
    std::cout << passed << " passed, " << failed << " failed\n";
    return failed == 0 ? 0 : 1;
}
