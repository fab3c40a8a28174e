#! python3
"""A concrete panel through the C API, with nothing but ctypes. NULL stands for default settings."""

import ctypes
import os

# The path of dauber.dll, libdauber.dylib or libdauber.so, and where to save. In Rhino, write yours here.
dauber = ctypes.CDLL(os.environ.get("DAUBER_LIBRARY", "dauber.dll"))
OUT = os.path.abspath("out")
dauber.dauber_last_error.restype = ctypes.c_char_p


def call(name: str, *arguments: object) -> None:
    if getattr(dauber, "dauber_" + name)(*arguments) != 0:
        raise RuntimeError(dauber.dauber_last_error().decode())


grid = [(x, y, (x * x - y * y) / 3000) for y in range(-360, 361, 90) for x in range(-400, 401, 100)]
points = (ctypes.c_double * (3 * len(grid)))(*(number for point in grid for number in point))
kinds = ("surface", "mould", "curves", "toolpath", "machine", "program", "report")
handles = {kind: ctypes.c_void_p() for kind in kinds}
surface, mould, curves, toolpath, machine, program, report = handles.values()
refused = ctypes.c_int32()
try:
    call("surface_from_points", points, ctypes.c_size_t(len(grid)), None, None, ctypes.byref(surface))
    call("orient_on_pin_bed", surface, None, None, ctypes.byref(mould))
    call("mould_draw", mould, None, None, ctypes.byref(curves), None)
    call("correct_path", mould, curves, None, None, ctypes.byref(toolpath))
    call("machine_named", b"gantry-linuxcnc", ctypes.byref(machine))
    call("emit_code", toolpath, machine, None, None, ctypes.byref(program))
    # A refused program has no files, and saving it would not fail.
    call("program_report", program, ctypes.byref(report))
    call("report_is_refused", report, ctypes.byref(refused))
    if refused:
        raise RuntimeError("a check refused the program: dauber_report_to_json says why")
    call("program_save", program, OUT.encode())
    print("Saved to", OUT)
finally:
    for kind, handle in handles.items():
        getattr(dauber, f"dauber_{kind}_free")(handle)
