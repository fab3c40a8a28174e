"""A concrete panel from IronPython 2.7, in Rhino 7 or 8."""

import os

import clr
from System import Array

# The folder that holds Dauber.Net.dll, and where to save. In Rhino, write yours here.
DAUBER = os.environ.get("DAUBER_FOLDER", "")
OUT = os.path.abspath("out")

clr.AddReferenceToFileAndPath(os.path.join(DAUBER, "Dauber.Net.dll"))
from Dauber import Machine, PathSettings, Surface, Xyz  # noqa: E402

# Millimetres. From Rhino: [Xyz(p.X, p.Y, p.Z) for p in points]
points = [Xyz(x, y, (x * x - y * y) / 3000.0) for y in range(-360, 361, 90) for x in range(-400, 401, 100)]

mould = Surface.FromPoints(Array[Xyz](points)).OrientOnPinBed()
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
print("Saved to " + OUT)
