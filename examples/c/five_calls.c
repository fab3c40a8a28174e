/* Dauber's five core calls, in C99: a concrete panel on the pin bed, and a helix on a turning cone.
 * It writes panel.ngc and helix.gcode into the current folder. */

#include <dauber.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { SIDE = 9, HELIX_POINTS = 721 };

static void must(dauber_status status) {
    if (status != DAUBER_STATUS_OK) {
        fprintf(stderr, "error %d: %s\n", (int)status, dauber_last_error());
        exit(EXIT_FAILURE);
    }
}

/* Writes a toolpath's program for a built-in machine, and says how long it runs. */
static void save_program(const dauber_toolpath *toolpath, const char *machine_name, const char *path) {
    dauber_machine *machine;
    dauber_program *program;
    dauber_report *report, *kept;
    dauber_bytes *text;
    double seconds;

    must(dauber_machine_named(machine_name, &machine));
    must(dauber_emit_code(toolpath, machine, NULL, NULL, &program));
    /* If a check refused the program, this is the call that fails, and says why. */
    must(dauber_program_file(program, 0, &text));
    must(dauber_program_report(program, &report));
    must(dauber_report_value(report, "time", &seconds));

    /* A file of the user's with this name is kept under another. */
    must(dauber_save_file(path, text->data, text->count, &kept));
    printf("%s: checked for %s, runs %.1f s\n", path, machine_name, seconds);

    dauber_bytes_free(text);
    dauber_report_free(kept);
    dauber_report_free(report);
    dauber_program_free(program);
    dauber_machine_free(machine);
}

static void print_panel(void) {
    double points[SIDE * SIDE][3];
    for (int k = 0; k < SIDE * SIDE; k++) {
        double x = 100.0 * (k % SIDE) - 400, y = 90.0 * (k / SIDE) - 360;
        points[k][0] = x, points[k][1] = y, points[k][2] = (x * x - y * y) / 3000;
    }
    dauber_surface *surface;
    must(dauber_surface_from_points(&points[0][0], SIDE * SIDE, NULL, NULL, &surface));

    dauber_mould *mould;
    dauber_bytes *pins;
    must(dauber_orient_on_pin_bed(surface, NULL, NULL, &mould));
    must(dauber_mould_pin_table(mould, &pins));
    puts(pins->data);

    dauber_curves *perimeter;
    dauber_toolpath *toolpath;
    dauber_path_settings path;
    must(dauber_path_settings_init(&path, sizeof path));
    path.layers = 2;
    must(dauber_mould_draw(mould, NULL, NULL, &perimeter, NULL));
    must(dauber_correct_path(mould, perimeter, &path, NULL, &toolpath));
    save_program(toolpath, "gantry-linuxcnc", "panel.ngc");

    dauber_toolpath_free(toolpath);
    dauber_curves_free(perimeter);
    dauber_bytes_free(pins);
    dauber_mould_free(mould);
    dauber_surface_free(surface);
}

static void print_helix(void) {
    static double points[HELIX_POINTS][3];
    const uint32_t length = HELIX_POINTS;
    for (int k = 0; k < HELIX_POINTS; k++) {
        double turns = k / 180.0, radius = 20 + 2 * turns, angle = turns * 2 * acos(-1.0);
        points[k][0] = radius * sin(angle), points[k][1] = 10 + 5 * turns, points[k][2] = radius * cos(angle);
    }
    dauber_curves *helix;
    dauber_unwrapped *unwrapped;
    dauber_toolpath *toolpath;
    must(dauber_curves_new(&points[0][0], HELIX_POINTS, &length, 1, &helix));
    must(dauber_unwrap_helix(helix, NULL, NULL, &unwrapped));
    must(dauber_unwrapped_toolpath(unwrapped, &toolpath));
    save_program(toolpath, "rotary-marlin", "helix.gcode");

    dauber_toolpath_free(toolpath);
    dauber_unwrapped_free(unwrapped);
    dauber_curves_free(helix);
}

int main(void) {
    print_panel();
    print_helix();
    return 0;
}
