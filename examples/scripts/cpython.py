#! python3
# env: /path/to/the/package/python
"""A concrete panel, for a Python 3 component in Rhino 8. Write the path of Dauber's own folder above.

Inputs: `surface`, a Surface, Brep or Mesh, and `folder`, where to save.
Outputs: `substrate`, the panel as it lies on the bed, and `beads`, the curves that are printed.
"""

import dauber
from dauber import rhino

mould = rhino.surface_from(surface).orient_on_pin_bed()
print(mould.pin_table())

toolpath = mould.correct_path(mould.draw().curves, layers=2)
substrate = rhino.to_mesh(mould.mesh())
beads = rhino.to_curves(toolpath.printed_curves())

program = toolpath.emit_code(dauber.machine_named("gantry-linuxcnc"))
for finding in program.report().findings():
    print(finding)

# If a check refused the program, this raises RefusedError.
for kept in program.save_with_report(folder).findings():
    print(kept)
print(f"Saved to {folder}")
