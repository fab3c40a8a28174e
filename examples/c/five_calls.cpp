// Dauber's five core calls, in C++17: a concrete panel on the pin bed, and a helix on a turning cone.
// It writes panel.ngc and helix.gcode into the current folder.

#include <cmath>
#include <dauber.hpp>
#include <iostream>
#include <vector>

namespace {

// Writes a toolpath's program for a built-in machine, and says how long it runs.
void save_program(const dauber::Toolpath &toolpath, const std::string &machine, const std::string &path) {
    const auto program = dauber::emit_code(toolpath, dauber::machine_named(machine));
    // If a check refused the program, this is the call that throws, and says why.
    const std::string text = dauber::program_file(program, 0);
    // A file of the user's with this name is kept under another.
    dauber::save_file(path, text);
    const double seconds = dauber::report_value(dauber::program_report(program), "time").value();
    std::cout << path << ": checked for " << machine << ", runs " << seconds << " s\n";
}

void print_panel() {
    std::vector<dauber::Xyz> points;
    for (double y = -360; y <= 360; y += 90)
        for (double x = -400; x <= 400; x += 100)
            points.push_back({x, y, (x * x - y * y) / 3000});

    const auto mould = dauber::orient_on_pin_bed(dauber::surface_from_points(points));
    std::cout << dauber::mould_pin_table(mould) << '\n';

    dauber::PathSettings path;
    path.layers = 2;
    save_program(dauber::correct_path(mould, dauber::mould_draw(mould).curves, path), "gantry-linuxcnc", "panel.ngc");
}

void print_helix() {
    std::vector<dauber::Xyz> points;
    for (int k = 0; k <= 720; k++) {
        const double turns = k / 180.0, radius = 20 + 2 * turns, angle = turns * 2 * std::acos(-1.0);
        points.push_back({radius * std::sin(angle), 10 + 5 * turns, radius * std::cos(angle)});
    }
    const auto helix = dauber::curves_new(points, {static_cast<std::uint32_t>(points.size())});
    save_program(dauber::unwrapped_toolpath(dauber::unwrap_helix(helix)), "rotary-marlin", "helix.gcode");
}

}  // namespace

int main() try {
    print_panel();
    print_helix();
} catch (const std::exception &error) {
    std::cerr << "error: " << error.what() << '\n';
    return 1;
}
