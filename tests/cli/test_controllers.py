"""Programs as the controllers really run them: LinuxCNC's planner, and a Sinumerik interpreter."""

import json
import re
from pathlib import Path

import linuxcnc
import numpy as np
import pytest
import trimesh
from nc_gcode_interpreter import nc_to_dataframe

SAMPLES = Path("/usr/share/linuxcnc/ncfiles")


@pytest.fixture(scope="session")
def planner(tmp_path_factory):
    return linuxcnc.build_planner(tmp_path_factory.mktemp("planner"))


def profile(dauber, name):
    return json.loads(dauber("machines", name).stdout)


def volume_of(rows):
    return np.linalg.norm(np.diff(rows[:, :3], axis=0), axis=1) @ rows[1:, 7]


def rough_roof(path):
    x, y = np.meshgrid(np.linspace(0, 800, 41), np.linspace(0, 650, 33))
    z = 25 * np.sin(x / 130) * np.cos(y / 170) + np.random.default_rng(3).uniform(-1, 1, x.shape)
    corners = np.arange(x.size).reshape(x.shape)[:-1, :-1].ravel()
    faces = np.concatenate([corners[:, None] + [0, 1, 42], corners[:, None] + [0, 42, 41]])
    trimesh.Trimesh(np.stack([x, y, z], axis=-1).reshape(-1, 3), faces).export(path)
    return path


@pytest.mark.parametrize("nozzle", ["round", "rectangle"])
@pytest.mark.parametrize("pattern", ["perimeter", "spiral", "raster"])
@pytest.mark.parametrize("shape", ["saddle", "rough"])
def test_a_panel_gets_its_concrete_from_linuxcncs_planner(
    dauber, examples, planner, tmp_path, shape, pattern, nozzle
):
    surface = examples / "saddle.obj" if shape == "saddle" else rough_roof(tmp_path / "roof.stl")
    run = dauber("panel", surface, "--pattern", pattern, "--nozzle", nozzle, "--out", "out")
    motion = linuxcnc.run(planner, run.programs[0], profile(dauber, "gantry-linuxcnc"))
    assert run.figures["flow_time"] == pytest.approx(motion.flow_time, rel=0.03)
    assert motion.volume.sum() == pytest.approx(volume_of(run.toolpath), rel=0.03)
    assert run.figures["flow_error"] < 5
    assert "flow-error" not in run.findings
    assert motion.flow_error(run.toolpath, 200) < (
        5 if pattern == "perimeter" else run.figures["flow_error"] + 3
    )


def test_a_pump_of_one_rate_is_told_what_the_planner_lays(dauber, examples, planner, tmp_path):
    switched = profile(dauber, "gantry-linuxcnc")
    del switched["flow"]["analogue"]
    (tmp_path / "switched.json").write_text(json.dumps(switched))
    job = ["panel", examples / "saddle.obj", "--nozzle", "rectangle", "--machine", "switched.json"]
    run = dauber(*job, "--out", "out")
    motion = linuxcnc.run(planner, run.programs[0], switched)
    finding = run.findings["flow-error"]
    told = float(re.search(r"whole job gets (\S+)% more", finding["message"])[1])
    assert told == pytest.approx(100 * (motion.volume.sum() / volume_of(run.toolpath) - 1), abs=1)
    assert told > 15
    assert finding["value"] == pytest.approx(motion.flow_error(run.toolpath, 200), rel=0.1)
    assert len(finding["locations"]) > 10

    factor = float(re.search(r"speed by ([\d.]+\d)", finding["message"])[1])
    slow = dauber(*job, "--speed", 100 * factor, "--out", "slow")
    assert "flow-error" not in slow.findings
    assert linuxcnc.run(planner, slow.programs[0], switched).flow_error(run.toolpath, 200) < 5


@pytest.mark.parametrize("pattern", ["helix", "honeycomb"])
def test_a_mandrel_gets_its_ink_from_linuxcncs_planner(dauber, examples, planner, pattern):
    flags = ["--machine", "rotary-linuxcnc", "--pattern", pattern, "--layers", 2]
    run = dauber("mandrel", examples / "balloon-scan.csv", *flags, "--out", "out")
    motion = linuxcnc.run(planner, run.programs[0], profile(dauber, "rotary-linuxcnc"))
    assert run.figures["flow_time"] == pytest.approx(motion.flow_time, rel=0.03)
    assert motion.volume.sum() == pytest.approx(volume_of(run.toolpath), rel=0.03)


def test_linuxcnc_switches_the_pump_at_a_gentle_corner_within_the_tolerance(
    dauber, library, planner, tmp_path
):
    tips = np.array([[0, 0, 20], [100, 0, 20], [200, 4, 20], [300, 4, 20], [400, 0, 20]], float)
    toolpath = library.toolpath_new(tips, [], [100.0], [0, 0, 500, 0, 500], [], [], "straight")
    library.program_save(library.emit_code(toolpath, library.machine_named("gantry-linuxcnc")), tmp_path)
    motion = linuxcnc.run(planner, tmp_path / "program.ngc", profile(dauber, "gantry-linuxcnc"))
    assert np.abs(motion.switchings - tips[1:]).max() < 0.1


@pytest.mark.parametrize("units", ["mm", "in"])
def test_rs274_times_a_turn_on_another_letter_as_the_reader_does(dauber, library, rs274, tmp_path, units):
    edited = profile(dauber, "rotary-linuxcnc") | {"units": units}
    edited["rotary"]["turn"]["letter"], edited["extruder"]["letter"] = "B", "C"
    angles = np.linspace(0, 2 * np.pi, 25)
    tips = np.stack([50 * np.sin(angles), angles, 50 * np.cos(angles)], axis=1)
    toolpath = library.toolpath_new(tips, [], [20.0], [0.1], [], [], "around-y")
    library.program_save(library.emit_code(toolpath, library.machine_from_json(json.dumps(edited))), tmp_path)
    feeds = [values[0] for name, values in rs274("program.ngc") if name == "SET_FEED_RATE" and values[0] > 0]
    # It turns inverse time into the feed of Y, which is all that it has of X, Y and Z.
    assert 60 * 2 * np.pi / (feeds[1] * (25.4 if units == "in" else 1)) == pytest.approx(15.711, rel=0.001)


@pytest.mark.parametrize(
    ("machine", "job"),
    [
        ("gantry-sinumerik", ["panel", "saddle.obj", "--pattern", "spiral", "--nozzle", "rectangle"]),
        (
            "gantry-sinumerik-tangential",
            ["panel", "saddle.obj", "--pattern", "raster", "--nozzle", "rectangle"],
        ),
        ("rotary-sinumerik", ["mandrel", "balloon-scan.csv", "--layers", "1"]),
    ],
)
def test_nc_gcode_interpreter_finds_the_same_positions(dauber, examples, library, machine, job):
    run = dauber(job[0], examples / job[1], *job[2:], "--machine", machine, "--out", "out")
    # The version for this Python cannot parse the lines that set outputs, which hold no position.
    table, _ = nc_to_dataframe(re.sub(r"(?m)^(DO )?\$A_OUT.*$", "", run.programs[0].read_text()))
    letters = {"gantry-sinumerik": "XYZC", "rotary-sinumerik": "AYZ"}.get(machine, "XYZ")
    program = library.program_check_file(run.programs[0], library.machine_named(machine))
    own = np.reshape(program.readings(), (-1, 3 if "A" in letters else 4))[:, : len(letters)]
    found = table.select(list(letters)).drop_nulls().to_numpy()
    found, own = (rows[np.append(True, np.diff(rows, axis=0).any(axis=1))] for rows in (found, own))
    assert len(found) > 1000
    # It holds 32-bit floats.
    assert np.allclose(found, own, rtol=2e-7, atol=1e-6)


@pytest.mark.parametrize(
    ("sample", "construct"),
    [("3D_Chips", "a parameter"), ("spiral", "REPEAT"), ("comp311", "G41"), ("skeleton", "G53")],
)
def test_linuxcncs_own_samples_are_neither_refused_nor_passed(dauber, sample, construct):
    run = dauber("check", SAMPLES / f"{sample}.ngc", "--machine", "gantry-linuxcnc")
    assert re.search(rf"line \d+: .*{construct} is not checked", run.stderr)
    assert re.search(r"has no verdict .* \d+ of its lines, or [\d.]+%, are not checked", run.stdout)


def test_no_sample_that_rs274_runs_is_said_to_have_a_bad_line(dauber, rs274):
    ran = 0
    for sample in sorted(SAMPLES.glob("*.ngc")):
        try:
            rs274(sample)
        except AssertionError:
            continue
        report = json.loads(
            dauber("check", sample, "--machine", "gantry-linuxcnc", "--json", status=None).stdout
        )
        errors = [
            it["message"]
            for it in report["findings"]
            if it["level"] == "error" and it["code"] != "axis-limit"
        ]
        assert [error for error in errors if not re.search("has no . axis|no move was found", error)] == []
        ran += 1
    assert ran > 20


@pytest.mark.parametrize(
    "job",
    [
        ["panel", "saddle.obj", "--pattern", "spiral"],
        ["mandrel", "balloon-scan.csv", "--pattern", "rings"],
        ["sleeve", "gear.obj", "--diameter", "20"],
        ["lattice", "stool.obj"],
    ],
)
def test_a_stored_job_resumes_at_a_layer(dauber, examples, job):
    whole = dauber(job[0], examples / job[1], *job[2:], "--out", "whole")
    rest = dauber(job[0], "--job", "whole/job.json", "--resume-layer", 3, "--lead-in", 50, "--out", "rest")
    rows = whole.toolpath
    lengths = np.linalg.norm(np.diff(rows[:, :3], axis=0), axis=1)
    done = lengths[(rows[1:, 7] > 0) & (rows[1:, 8] < 2)].sum()
    assert whole.figures["length"] + 50 - rest.figures["length"] == pytest.approx(done, rel=0.02)
    assert "resumed" in rest.findings
