"""A concrete panel, for an IronPython 2.7 component in Rhino 7 or 8.

Inputs: `surface`, a Surface, Brep or Mesh, and `folder`, where to save.
Outputs: `substrate`, the panel as it lies on the bed, and `beads`, the curves that are printed.
"""

import clr

# Grasshopper has loaded both with the plug-in.
clr.AddReference("Dauber.Net")
clr.AddReference("Dauber.Grasshopper")
from Dauber import Machine, PathSettings
from Dauber.Scripting import FromRhino, ToRhino

mould = FromRhino.Surface(surface).OrientOnPinBed()
print(mould.PinTable)

settings = PathSettings()
settings.Layers = 2
toolpath = mould.CorrectPath(mould.Draw().Curves, settings)
substrate = ToRhino.Mesh(mould.Mesh)
beads = list(ToRhino.Curves(toolpath.PrintedCurves()))

program = toolpath.EmitCode(Machine.Named("gantry-linuxcnc"))
for finding in program.Report.Findings:
    print(finding)

# A refused program has no files, and saving it would not fail.
if program.Report.IsRefused:
    raise RuntimeError("a check refused the program: see the errors above")
for kept in program.SaveWithReport(folder).Findings:
    print(kept)
print("Saved to " + folder)
