#! python3
"""A concrete panel from Python 3, in Rhino 8 or anywhere that has pythonnet."""

import os

import clr

# The folder that holds Dauber.Net.dll, and where to save. In Rhino, write yours here.
DAUBER = os.environ.get("DAUBER_FOLDER", "")
OUT = os.path.abspath("out")

clr.AddReference(os.path.join(DAUBER, "Dauber.Net.dll"))
from Dauber import Machine, PathSettings, Surface, Xyz  # noqa: E402

# Millimetres. From Rhino: [Xyz(p.X, p.Y, p.Z) for p in points]
points = [Xyz(x, y, (x * x - y * y) / 3000) for y in range(-360, 361, 90) for x in range(-400, 401, 100)]

mould = Surface.FromPoints(points).OrientOnPinBed()
print(mould.PinTable)

settings = PathSettings()
settings.Layers = 2
program = mould.CorrectPath(mould.Draw().Curves, settings).EmitCode(Machine.Named("gantry-linuxcnc"))
for finding in program.Report.Findings:
    print(finding)
# A refused program has no files, and saving it would not fail.
if program.Report.IsRefused:
    raise RuntimeError("a check refused the program: see the errors above")
for kept in program.SaveWithReport(OUT).Findings:
    print(kept)
print(f"Saved to {OUT}. It runs {program.Report.Value('time'):.0f} s.")
