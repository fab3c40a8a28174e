"""A concrete panel from a grid of points, in any Python that has the package. It saves into `out`."""

import dauber

# A saddle, in millimetres.
points = [(x, y, (x * x - y * y) / 3000) for y in range(-360, 361, 90) for x in range(-400, 401, 100)]

mould = dauber.orient_on_pin_bed(dauber.surface_from_points(points))
print(mould.pin_table())

toolpath = dauber.correct_path(mould, mould.draw().curves, layers=2)
program = dauber.emit_code(toolpath, dauber.machine_named("gantry-linuxcnc"))
for finding in program.report().findings():
    print(finding)

# If a check refused the program, this raises RefusedError.
for kept in program.save_with_report("out").findings():
    print(kept)
print(f"Saved to out. It runs {program.report().figures()['time']:.0f} s.")
