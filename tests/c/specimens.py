"""Small, good arguments for every export, so that a test can spoil them one at a time."""

import functools
import io
import json
from pathlib import Path

import header
import numpy as np
import trimesh
from PIL import Image

import dauber
from dauber._context import Run
from dauber._signatures import SIGNATURES

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
GRID = np.array(
    [
        [x, y, 30 - (x - 200) ** 2 / 3000 - (y - 200) ** 2 / 4000]
        for y in range(0, 401, 100)
        for x in range(0, 401, 100)
    ]
)
SQUARE = np.array([[100, 100, 0], [300, 100, 0], [300, 300, 0], [100, 300, 0], [100, 100, 0]], float)
OBJ = b"v 0 0 0\nv 90 0 0\nv 0 90 0\nf 1 2 3\nl 1 2\n"
JOB = json.dumps({"workflow": "panel", "input": str(EXAMPLES / "saddle.obj"), "layers": 1, "tolerance": 2})
TRACE = np.stack([np.linspace(-2, 2, 41), np.exp(-4 * np.linspace(-2, 2, 41) ** 2)], axis=1)
TUBE = trimesh.creation.annulus(
    39.5, 40, 4, sections=48, transform=trimesh.transformations.rotation_matrix(np.pi / 2, [1, 0, 0])
)
ROD = trimesh.creation.cylinder(
    10, 40, sections=24, transform=trimesh.transformations.rotation_matrix(np.pi / 2, [1, 0, 0])
)

# Settings that keep the work small, for whichever struct has them.
SETTINGS = {
    "bed_settings": {"tolerance": 2, "pin_pitch": 330},
    "path_settings": {"tolerance": 2, "layers": 1},
    "pattern_settings": {"tolerance": 2, "bead_width": 80, "fillet_radius": 0},
    "hang_settings": {"mesh_size": 50},
    "division_settings": {"panels": 1, "fillet_radius": 20},
    "cell_settings": {"cell_size": 40},
    "wall_settings": {"length": 4, "thickness": 0.6},
    "sleeve_settings": {"bottom_thickness": 0.2, "top_thickness": 0.2, "bead_width": 1},
    "scan_settings": {"scan_length": 30, "scan_start": -15, "samples": 1},
    "ink_settings": {"layers": 1, "tolerance": 0.1},
    "tiling_settings": {"pattern": "helix", "pitch": 20},
    "body_settings": {"axis": "y"},
    "relief_settings": {"relief_width": 10, "relief_length": 2},
}

# Arguments by their name in the header, where the function has none of its own below.
BY_NAME = {
    "points": GRID, "places": GRID, "scan": GRID, "headings": np.zeros(len(GRID)),
    "starts": GRID[6:7], "ends": GRID[18:19], "parameters": [[0.5, 0.5]], "direction": [0, 0, -1],
    "reference": SQUARE[:4], "touched": SQUARE[:4],
    "origin": [0, 0, 0], "centre": [0, 0, 0], "corner": [0, 0, 0], "from": [0, 0, 0], "least": [0, 0, 0],
    "step": [9, 9, 9], "opposite": [70, 70, 50], "to": [0, 0, 50], "most": [70, 70, 50],
    "along_x": 2, "along_y": 2, "along_z": 2, "distances": np.ones(8), "field": [],
    "radius": 30, "tube_radius": 5, "period": 40, "thickness": 5, "distance": 1, "base_height": 20,
    "tolerance": 1, "seconds": 1, "index": 0, "title": "t", "pins": GRID, "threads": 1, "columns": 5,
    "least_density": 1, "label": "a", "labels": "a", "name": "tile.obj", "content": OBJ,
    "path": EXAMPLES / "saddle.obj", "select": "",
}  # fmt: skip


def picture():
    out = io.BytesIO()
    Image.fromarray(np.eye(4, dtype=np.uint8) * 255).save(out, "PNG")
    return out.getvalue()


class Specimens:
    """Gives the arguments of any export, making the handles that it needs."""

    def __init__(self, folder):
        self.folder = folder
        self.handle = functools.cache(self._make)
        (folder / "job.json").write_text(JOB)

    def call(self, function):
        # The package opens a context of the library's for each call, and cancels only one that is running.
        if function == "context_cancel":
            return Run(dauber.Context()).cancel()
        own, inputs, keywords = self._own(function), [], {}
        for kind, stars, name, _ in header.FUNCTIONS[function]:
            short = kind.removeprefix("dauber_")
            if kind in header.STRUCTS:
                keywords |= SETTINGS.get(short, {})
            elif name in own:
                inputs.append(own[name])
            elif name.startswith("out_") or name.endswith("_count") or name in ("context", "user", "release"):
                continue
            elif kind != short and not stars:
                inputs.append(SIGNATURES[function].inputs[name].words[0])
            elif kind != short:
                inputs.append([self.handle(short)] if stars == 2 else self.handle(short))
            else:
                inputs.append(BY_NAME[name])
        return getattr(dauber, function)(*inputs, **keywords)

    def _make(self, kind):
        makers = {
            "mesh": "mould_mesh",
            "surface": "surface_from_grid",
            "toolpath": "correct_path",
            "report": "toolpath_report",
        }
        makers |= {
            "model": "model_parse",
            "volume": "volume_cuboid",
            "mandrel": "mandrel_from_mesh",
            "mould": "orient_on_pin_bed",
        }
        makers |= {
            "curves": "curves_new",
            "lattice": "cells_trace",
            "cells": "volume_divide",
            "program": "emit_code",
        }
        if kind not in makers:
            gives = (
                f for f, parameters in header.FUNCTIONS.items() if parameters[-1][:2] == (f"dauber_{kind}", 2)
            )
            makers[kind] = next(gives)
        return self.call(makers[kind])

    def _own(self, function):
        handle = self.handle

        def mesh(solid):
            return dauber.mesh_new(solid.vertices, solid.faces)

        def on_bed():
            return dauber.curves_new(SQUARE + [300, 300, 0], [5])

        def panel_path():
            mould = dauber.panel_set_panel(handle("panel_set"), 0).mould
            return dauber.correct_path(mould, mould.draw(tolerance=2).curves, **SETTINGS["path_settings"])

        def rows():
            return dauber.toolpath_row_count(handle("toolpath"))

        def gcode():
            (self.folder / "some.ngc").write_bytes(dauber.program_file(handle("program"), 0))
            return self.folder / "some.ngc"

        ring = [[10 * np.sin(a), a, 10 * np.cos(a)] for a in np.linspace(0, 3, 9)]
        traces = "trace,angle,x,z\n" + "".join(f"{k},0,{x},{z}\n" for k in (1, 2) for x, z in TRACE)
        own = {
            "context_new": lambda: {"progress": None},
            "volume_from_function": lambda: {"function": lambda *_: 0},
            "curves_new": lambda: {"points": SQUARE, "lengths": [5]},
            "mesh_new": lambda: {"vertices": ROD.vertices, "triangles": ROD.faces},
            "run_job": lambda: {"json": JOB, "folder": self.folder},
            "run_job_file": lambda: {"path": self.folder / "job.json"},
            "outcome_file": lambda: {"name": "report.json"},
            "outcome_save": lambda: {"folder": self.folder / "out"},
            "program_save": lambda: {"folder": self.folder / "out"},
            "outcome_save_with_report": lambda: {"folder": self.folder / "out"},
            "program_save_with_report": lambda: {"folder": self.folder / "out"},
            "save_file": lambda: {"path": self.folder / "saved.obj"},
            "context_with_memory": lambda: {"context": None, "megabytes": 100},
            "report_value": lambda: {"name": "slope_max"},
            "toolpath_setting": lambda: {"name": "standoff"},
            "toolpath_new": lambda: {
                "tips": SQUARE,
                "axes": [[0, 0, 1]],
                "speeds": [9],
                "beads": [1],
                "layers": [0],
                "roles": ["print"],
            },
            "print_curves": lambda: {
                "speeds": [9],
                "widths": [20],
                "heights": [5],
                "axes": [[0, 0, 1]],
                "facings": [[0, 1, 0]],
            },
            "toolpath_transform": lambda: {"matrix": np.eye(4).ravel()},
            "toolpath_place": lambda: {"x_axis": [0, 1, 0], "y_axis": [-1, 0, 0]},
            "toolpath_with_events": lambda: {"rows": [1], "kinds": ["wait"], "amounts": [2]},
            "toolpath_with_channel": lambda: {"values": np.zeros(rows())},
            "toolpath_with_normals": lambda: {"normals": np.ones((rows(), 3))},
            "toolpath_from_bytes": lambda: {"bytes": dauber.toolpath_to_bytes(handle("toolpath"))},
            "surface_trimmed": lambda: {"rings": dauber.curves_new(SQUARE / 400, [5])},
            "surface_from_nurbs": lambda: {
                "shape": [1, 1, 2, 2],
                "knots_u": [0, 1],
                "knots_v": [0, 1],
                "points": SQUARE[[0, 1, 3, 2]],
                "weights": np.ones(4),
            },
            "correct_path": lambda: {"curves": on_bed()},
            "hung_shell_new": lambda: {"support_curves": None},
            "mould_ribs": lambda: {"whole": None},
            "panel_set_new": lambda: {"joints": None},
            "standing_new": lambda: {"toolpaths": [panel_path()]},
            "scan_alignment_new": lambda: {"scan": handle("mesh").vertices()},
            "volume_from_mesh": lambda: {"mesh": mesh(ROD)},
            "mandrel_from_mesh": lambda: {"mesh": mesh(ROD)},
            "mandrel_from_points": lambda: {
                "points": [[10 * np.sin(a), a / 9, 10 * np.cos(a)] for a in np.arange(0, 200, 0.7)]
            },
            "mandrel_from_scan": lambda: {"log": self.call("mandrel_virtual_scan")},
            "mandrel_wrap_pattern": lambda: {"tile": None},
            "mandrel_wrap_curves": lambda: {"curves": dauber.curves_new(ring, [9])},
            "bead_quality_from_traces": lambda: {
                "points": np.concatenate([TRACE] * 2),
                "lengths": [41, 41],
                "angles": [0, 0],
            },
            "bead_quality_from_table": lambda: {"table": traces.encode()},
            "relief_from_png": lambda: {"bytes": picture()},
            "relief_from_levels": lambda: {"levels": np.eye(5).ravel()},
            "sleeve_from_sizes": lambda: {"relief": None},
            "sleeve_from_solid": lambda: {"solid": mesh(TUBE)},
            "machine_named": lambda: {"name": "gantry-linuxcnc"},
            "machine_from_json": lambda: {"json": dauber.machine_to_json(handle("machine"))},
            "machine_parse": lambda: {"bytes": dauber.machine_to_json(handle("machine"))},
            "program_check": lambda: {"bytes": gcode().read_bytes()},
            "program_check_file": lambda: {"path": gcode()},
        }
        return own.get(function, dict)()
