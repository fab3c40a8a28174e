"""Programs for every machine, held against LinuxCNC's interpreter, PrusaSlicer and other kinematics."""

import json
import math
import re
import subprocess

import chains
import numpy as np
import pytest
import trimesh
from ur_analytic_ik import ur10e

GANTRIES = ["linuxcnc", "sinumerik", "sinumerik-tangential", "marlin", "reprapfirmware", "klipper", "grbl"]
ROTARIES = ["marlin", "linuxcnc", "sinumerik", "reprapfirmware", "klipper", "grbl"]
PANEL_SIZES = {
    **{f"gantry-{name}": 900 for name in GANTRIES},
    "abb-irb4600": 900,
    "kuka-kr6": 500,
    "ur10e": 700,
}


def toolpath_volume(rows):
    return float(np.linalg.norm(np.diff(rows[:, :3], axis=0), axis=1) @ rows[1:, 7])


def check(dauber, program, machine, *flags, status=0):
    return json.loads(dauber("check", program, "--machine", machine, "--json", *flags, status=status).stdout)


def codes(report):
    return {finding["code"] for finding in report["findings"]}


def profile(dauber, name):
    return json.loads(dauber("machines", name).stdout)


@pytest.mark.parametrize(("machine", "size"), PANEL_SIZES.items())
def test_the_barrel_panel_passes_the_check(dauber, data, machine, size):
    run = dauber("panel", data / "shells/barrel.obj", "--fit", size, "--machine", machine, "--out", "out")
    assert run.figures["deviation"] < 0.11
    assert run.figures["volume"] == pytest.approx(toolpath_volume(run.toolpath), rel=0.001)
    alone = check(dauber, run.programs[0], machine)
    assert [alone["figures"][name] for name in ("time", "mass")] == [
        run.figures[name] for name in ("time", "mass")
    ]


def test_a_helix_on_a_vase_passes_the_check_in_every_rotary_dialect(dauber, data, library, tmp_path):
    run = dauber("mandrel", data / "round/vase_simple.stl", "--pitch", 4, "--max-slope", 80, "--out", "out")
    rows = run.toolpath
    # Fitting the vase is the slow step, so the other dialects start from this toolpath.
    helix = library.toolpath_new(rows[:, :3], [], rows[:, 6], rows[:, 7], [], [], "around-y", tolerance=0.02)
    for name in (f"rotary-{dialect}" for dialect in ROTARIES):
        library.program_save(library.emit_code(helix, library.machine_named(name)), tmp_path / name)
        (program,) = (tmp_path / name).glob("program.*")
        figures = check(dauber, program, name)["figures"]
        assert figures["length"] == pytest.approx(run.figures["length"], rel=0.001)
        assert figures["length"] > 1000


def wavy_laps(library, count=400, tilt=0.0):
    angle = np.linspace(0, 4 * math.pi, count)
    tips = np.stack([150 * np.cos(angle), 100 * np.sin(angle), 40 + 15 * np.sin(3 * angle)], axis=1)
    axes = np.stack([tilt * np.cos(angle), tilt * np.sin(angle), np.ones(count)], axis=1)
    beads = np.where(np.arange(count) % 50 < 45, 500.0, 0.0)
    toolpath = library.toolpath_new(tips, axes, [40.0], beads, [], [], "straight")
    return library.toolpath_with_events(toolpath, [70], ["wait"], [1.5])


def vase_helix(library, sense):
    turns = np.linspace(0, 5, 121)
    radius, angle = 30 + 6 * np.sin(turns), sense * 2 * math.pi * turns
    tips = np.stack([radius * np.sin(angle), 3 * turns, radius * np.cos(angle)], axis=1)
    return library.toolpath_new(tips, [], [20.0], [0.1], [], [], "around-y", tolerance=0.02)


def interpreted(calls):
    """From rs274's calls: each feed move's axes, the seconds that it takes, and whether output 0 is on."""
    at, feed, flowing, moves = np.zeros(6), 0.0, False, []
    for name, values in calls:
        if name == "SET_FEED_RATE":
            feed = values[0] / 60
        elif re.fullmatch("(SET|CLEAR)_(MOTION|AUX)_OUTPUT_BIT", name) and values[0] == 0:
            flowing = name.startswith("SET")
        elif name in ("STRAIGHT_FEED", "STRAIGHT_TRAVERSE"):
            step, at = np.array(values[:6]) - at, np.array(values[:6])
            if name == "STRAIGHT_FEED":
                moves.append((at, (np.linalg.norm(step[:3]) or np.linalg.norm(step[3:])) / feed, flowing))
    return [np.array(column) for column in zip(*moves, strict=True)]


@pytest.mark.parametrize(
    ("name", "wrapped", "sense", "part_moves"),
    [
        ("gantry", False, 1, None),
        ("gantry", True, 1, None),
        ("gantry", False, 1, 100),
        ("rotary", False, 1, None),
        ("rotary", True, -1, None),
    ],
)
def test_rs274_agrees_with_the_reader(dauber, library, rs274, tmp_path, name, wrapped, sense, part_moves):
    edited = profile(dauber, f"{name}-linuxcnc")
    axis = edited[name]["nozzle" if name == "gantry" else "turn"]
    axis["wrapped"] = wrapped
    toolpath = wavy_laps(library) if name == "gantry" else vase_helix(library, sense)
    program = library.emit_code(
        toolpath, library.machine_from_json(json.dumps(edited)), part_moves=part_moves
    )
    library.program_save(program, tmp_path)
    ini = f"[DISPLAY]\nPROGRAM_PREFIX={tmp_path}\n[TRAJ]\nLINEAR_UNITS=mm\n"
    ini += f"[AXIS_{axis['letter']}]\nWRAPPED_ROTARY={int(wrapped)}\n"
    (tmp_path / "machine.ini").write_text(ini)
    axes, seconds, flowing = interpreted(rs274("program.ngc", "-i", "machine.ini"))

    readings = np.reshape(program.readings(), (len(axes) + 1, -1))
    columns = [0, 1, 2, 5] if name == "gantry" else [3, 1, 2]
    assert np.abs(axes[:, columns] - readings[1:]).max() < 1e-4
    _, _, speeds, beads, *_ = map(np.array, program.motions())
    assert np.array_equal(flowing, beads[1:] > 0)
    step = np.diff(readings[:, :3], axis=0)
    if name == "rotary":
        step[:, 0] = np.radians(step[:, 0]) * (readings[1:, 2] + readings[:-1, 2]) / 2
    assert np.linalg.norm(step, axis=1) / seconds == pytest.approx(speeds[1:], rel=2e-4)


def emitted_joints(library, machine):
    program = library.emit_code(wavy_laps(library, tilt=0.3), library.machine_named(machine))
    flanges = chains.programmed_flanges(machine, library.program_file(program, 0).decode())
    return zip(flanges, np.reshape(program.readings(), (-1, 6))[1:], strict=True)


@pytest.mark.parametrize("machine", ["abb-irb4600", "kuka-kr6"])
def test_poses_agree_with_an_independent_forward_chain(library, machine):
    for flange, joints in emitted_joints(library, machine):
        assert np.abs(chains.flange(machine, joints) - flange).max() < 1e-6


def test_ur_joints_agree_with_ur_analytic_ik(library):
    for flange, joints in emitted_joints(library, "ur10e"):
        flange[:3, 3] /= 1000
        solutions = np.degrees(np.reshape(ur10e.inverse_kinematics(flange), (-1, 6)))
        assert np.abs((solutions - joints + 180) % 360 - 180).max(axis=1).min() < 1e-6


@pytest.fixture(scope="module")
def sliced(tmp_path_factory):
    """A cylinder from PrusaSlicer, with its own count of the filament and the time."""
    folder = tmp_path_factory.mktemp("sliced")
    trimesh.creation.cylinder(radius=15, height=3, sections=90).export(folder / "disc.stl")
    flags = ["--gcode-flavor", "marlin2", "--retract-length", "2", "--wipe", "--datadir", folder]
    subprocess.run(["prusa-slicer", "-g", *flags, "-o", "disc.gcode", "disc.stl"], cwd=folder, check=True)
    text = (folder / "disc.gcode").read_text()
    minutes, seconds = re.search(r"printing time \(normal mode\) = (?:(\d+)m )?(\d+)s", text).groups()
    return (
        text,
        float(re.search(r"filament used \[mm\] = (\S+)", text)[1]),
        60 * int(minutes or 0) + int(seconds),
    )


def test_prusaslicer_gcode_is_measured_as_the_slicer_measures_it(dauber, tmp_path, sliced):
    text, filament, seconds = sliced
    (tmp_path / "disc.gcode").write_text(text)
    report = check(dauber, "disc.gcode", "gantry-marlin")
    assert codes(report) <= {"axis-speed"}
    assert report["figures"]["filament"] == pytest.approx(filament, rel=0.001)
    assert report["figures"]["time"] == pytest.approx(seconds, rel=0.1)

    change_of_layer = text.index(";LAYER_CHANGE", len(text) // 2)
    for end in range(change_of_layer - 60, change_of_layer + 200, 3):
        (tmp_path / "cut.gcode").write_text(text[:end])
        assert "cut-off" in codes(check(dauber, "cut.gcode", "gantry-marlin", status=1)), text[end - 40 : end]
    small = profile(dauber, "gantry-marlin")
    small["gantry"]["x"]["max"] = 100
    (tmp_path / "small.json").write_text(json.dumps(small), encoding="utf-16")
    finding = next(
        it
        for it in check(dauber, "disc.gcode", "small.json", status=1)["findings"]
        if it["code"] == "axis-limit"
    )
    assert float(re.search(r"X(\S+)", text.splitlines()[finding["line"] - 1])[1]) > 100


def with_arcs(text):
    """Joins each pair of short extruding moves into the arc through their three points."""
    lines, at, held = [], None, None
    for line in text.splitlines():
        match = re.fullmatch(r"G1 X(\S+) Y(\S+)( E\S+)?(?: F\S+)?", line)
        point = complex(float(match[1]), float(match[2])) if match else None
        short = bool(match and match[3] and at is not None and abs(point - at) < 1.5 and " F" not in line)
        if short and held:
            start, first = held
            ratio = (point - start) / (at - start)
            if 0.01 < abs(ratio.imag) < 0.2 and abs(ratio.real - 2) < 0.2:
                centre = (at - start) * (ratio - abs(ratio) ** 2) / (2j * ratio.imag)
                words = f"X{match[1]} Y{match[2]} I{centre.real:.4f} J{centre.imag:.4f}{match[3]}"
                lines[first:] = [f"G{3 if ratio.imag > 0 else 2} {words}"]
                at, held = point, None
                continue
        held = (at, len(lines)) if short else None
        lines.append(line)
        at = point if match else at
    return "\n".join(lines) + "\n"


def test_prusaslicer_gcode_with_arcs_has_the_same_length_and_material(dauber, tmp_path, sliced):
    # This version of PrusaSlicer writes no arcs, so they are fitted here, as later ones do.
    (tmp_path / "lines.gcode").write_text(sliced[0])
    (tmp_path / "arcs.gcode").write_text(with_arcs(sliced[0]))
    assert len(re.findall(r"^G[23] ", (tmp_path / "arcs.gcode").read_text(), flags=re.M)) > 200
    lines, arcs = (check(dauber, f"{name}.gcode", "gantry-marlin")["figures"] for name in ("lines", "arcs"))
    assert lines["length"] < arcs["length"] < 1.001 * lines["length"]
    assert arcs["filament"] == pytest.approx(lines["filament"], rel=1e-5)


def test_a_misspelt_key_in_a_copied_profile_suggests_the_right_one(dauber, examples, tmp_path):
    (tmp_path / "mine.json").write_text(
        dauber("machines", "gantry-linuxcnc").stdout.replace("acceleration", "accel", 1)
    )
    run = dauber("panel", examples / "saddle.obj", "--machine", "mine.json", status=2)
    assert 'did you mean "acceleration"?' in run.stderr
    assert "mine.json" in run.stderr
