"""`dauber panel` on real surfaces, against LinuxCNC, OpenCAMLib and scipy."""

import json

import numpy as np
import pytest
import trimesh
from clearance import drop_cutter, drop_nearby
from linuxcnc import whole_moves
from scipy.optimize import differential_evolution
from scipy.spatial.transform import Rotation

from dauber import RefusedError


def printed_moves(calls):
    """The start and end of every move that rs274 makes with the flow on."""
    moves, here, flowing = [], None, False
    for name, numbers in calls:
        if name in (
            "SET_MOTION_OUTPUT_BIT",
            "SET_AUX_OUTPUT_BIT",
            "CLEAR_MOTION_OUTPUT_BIT",
            "CLEAR_AUX_OUTPUT_BIT",
        ):
            flowing = name.startswith("SET")
        elif name in ("STRAIGHT_FEED", "STRAIGHT_TRAVERSE"):
            if flowing:
                moves.append((here, numbers[:3]))
            here = numbers[:3]
    assert not flowing
    return np.array(moves)


def check_program(run, rs274, places):
    """rs274's moves are the toolpath's, and clear the substrate by the stand-off all along."""
    rows = run.toolpath
    moves = whole_moves(printed_moves(rs274(run.out / "program.ngc")), rows)
    layers, row = [], 0
    for start, end in moves:
        while rows[row + 1, 7] == 0 or np.abs(rows[row + 1, :3] - rows[row, :3]).max() < 0.001:
            row += 1
        assert np.abs(rows[row, :3] - start).max() < 0.002
        first, row = row, row + 1
        # Moves that are too short for the controller are joined, within a quarter of the tolerance.
        while np.abs(rows[row, :3] - end).max() >= 0.001:
            aside = np.cross(rows[row, :3] - start, end - start) / np.linalg.norm(end - start)
            assert rows[row, 7] > 0 and np.linalg.norm(aside) < 0.025
            row += 1
        layers.append(rows[row, 8] if rows[row, 8] == rows[first, 8] else -1)
    assert not rows[row + 1 :, 7].any()

    in_a_layer = np.array(layers) >= 0
    moves, layers = moves[in_a_layer], np.array(layers)[in_a_layer]
    lengths, random = np.linalg.norm(moves[:, 1] - moves[:, 0], axis=1), np.random.default_rng(1)
    chosen = random.choice(len(moves), places, p=lengths / lengths.sum())
    tips = moves[chosen, 0] + (moves[chosen, 1] - moves[chosen, 0]) * random.random((places, 1))
    rests = drop_nearby(trimesh.load(run.out / "substrate.stl", process=False).triangles, tips, 50)
    assert np.abs(tips[:, 2] - rests - 10 * layers[chosen] - 20).max() <= 0.1


def test_the_example_prints_with_nothing_to_warn_of(dauber, examples, rs274):
    run = dauber("panel", examples / "saddle.obj")
    files = [
        "job.json",
        "pins.csv",
        "pins.txt",
        "preview.html",
        "program.ngc",
        "report.json",
        "substrate.stl",
        "toolpath.csv",
    ]
    assert sorted(path.name for path in run.out.iterdir()) == [".dauber-written", *files]
    assert all(name in run.stdout for name in files)
    assert [f for f in run.report["findings"] if f["level"] != "note"] == []
    check_program(run, rs274, 1000)


def test_the_barrel_prints(dauber, data, rs274):
    check_program(dauber("panel", data / "shells/barrel.obj", "--fit", 900), rs274, 3000)


def test_the_volcano_prints(dauber, data, rs274):
    check_program(
        dauber("panel", data / "scans/volcano_xyz.csv", "--pattern", "spiral", "--max-slope", 50), rs274, 250
    )


def test_the_botanic_garden_is_refused_for_its_slope_with_the_places(dauber, data):
    run = dauber("panel", data / "shells/botanic_garden.obj", "--fit", 900, "--pattern", "spiral", status=1)
    errors = [finding for finding in run.report["findings"] if finding["level"] == "error"]
    assert errors and all(finding["code"].startswith("slope-") for finding in errors)
    assert run.programs == [] and "slope" in run.stderr

    mesh = trimesh.load(run.out / "substrate.stl")
    places = np.concatenate([finding["locations"] for finding in errors])
    under = mesh.ray.intersects_first(places, np.tile([0, 0, -1], (len(places), 1)))
    assert (under >= 0).all() and np.degrees(np.arccos(mesh.face_normals[under, 2])).min() > 29.99


@pytest.mark.parametrize("pattern", ["raster", "growth", "stress"])
def test_every_other_pattern_prints(dauber, examples, rs274, pattern):
    run = dauber("panel", examples / "saddle.obj", "--pattern", pattern, "--fillet-radius", 60)
    check_program(run, rs274, 500)


def test_own_curves_are_scaled_and_carried_with_the_surface(dauber, examples, tmp_path):
    (tmp_path / "line.csv").write_text("x,y,z\n-400,0,0\n400,0,0\n")
    run = dauber("panel", examples / "saddle.obj", "--path", "line.csv", "--fit", 450, "--layers", 1)
    ends = run.toolpath[[0, -1], :2]
    assert np.linalg.norm(ends[1] - ends[0]) == pytest.approx(400, abs=0.5)
    assert ends.mean(axis=0) == pytest.approx([500, 500], abs=2)


@pytest.mark.parametrize("name", ["hypar", "barrel", "botanic_garden"])
def test_the_height_is_never_worse_than_differential_evolution_from_any_pose(library, data, name):
    mesh = trimesh.load(data / f"shells/{name}.obj")
    vertices = mesh.vertices * 900 / mesh.extents.max()

    def height(tilt):
        up = np.array([*tilt, 1]) / np.linalg.norm([*tilt, 1])
        return np.ptp(vertices @ up) if (mesh.face_normals @ up).min() > 0 else 1e6

    theirs = differential_evolution(height, [(-1, 1)] * 2, seed=1, tol=1e-8).fun
    ours = []
    for pose in Rotation.random(4, random_state=2):
        surface = library.surface_from_mesh(library.mesh_new(pose.apply(vertices) + 1e6, mesh.faces))
        lying = library.mesh_vertices(library.mould_mesh(library.orient_on_pin_bed(surface)))
        ours.append(np.ptp(lying, axis=0)[2])
    assert max(ours) <= theirs + 1e-4 and np.ptp(ours) < 1e-4


def test_heights_agree_with_opencamlib(library, data):
    mesh = trimesh.load(data / "shells/botanic_garden.obj")
    mesh.apply_scale(30)
    places = np.random.default_rng(3).uniform(mesh.bounds[0] - 30, mesh.bounds[1] + 30, (3000, 3))
    mould = library.mould_in_place(
        library.surface_from_mesh(library.mesh_new(mesh.vertices, mesh.faces)), 0.1
    )
    ours, (theirs, _) = library.mould_rest_nozzle(mould, places, []), drop_cutter(mesh.triangles, places, 50)
    assert (np.isnan(ours) == (theirs < -1e8)).all() and 0.2 < np.isnan(ours).mean() < 0.8
    assert np.nanmax(np.abs(ours - theirs)) < 1e-6


def test_one_model_in_three_units_gives_one_program(dauber, examples, tmp_path):
    mesh = trimesh.load(examples / "saddle.obj", process=False)
    paths = []
    for unit, size in [("mm", 1), ("m", 1000), ("in", 25.4)]:
        text = [f"v {x!r} {y!r} {z!r}" for x, y, z in (mesh.vertices / size).tolist()]
        (tmp_path / "panel.obj").write_text(
            "\n".join(text + [f"f {a} {b} {c}" for a, b, c in mesh.faces + 1])
        )
        paths.append((dauber("panel", "panel.obj", "--units", unit).out / "program.ngc").read_text())
    assert paths[0] == paths[1] == paths[2]


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ("", "empty"),
        ("".join(f"{k} {2 * k} {3 * k}\n" for k in range(50)), "line"),
        ("0 0 0\n900 0 0\n0 900 nan\n900 900 0\n", "line 3"),
    ],
)
def test_bad_points_are_a_clear_error(dauber, tmp_path, content, said):
    (tmp_path / "scan.xyz").write_text(content)
    run = dauber("panel", "scan.xyz", status=2)
    assert said in run.stderr and not run.out.exists()


def test_a_path_off_the_surface_is_a_clear_error(dauber, examples, tmp_path):
    (tmp_path / "line.csv").write_text("0,0,0\n700,0,0\n")
    assert (
        "off the surface" in dauber("panel", examples / "saddle.obj", "--path", "line.csv", status=2).stderr
    )


def test_a_model_in_metres_gets_the_flag_named(dauber, data):
    assert "--units" in dauber("panel", data / "shells/hypar.obj", status=2).stderr


def test_a_job_crosses_the_c_api_with_the_same_bytes(dauber, library, examples):
    outcome = library.run_job(json.dumps({"workflow": "panel", "input": "saddle.obj"}), examples)
    for path in dauber("panel", examples / "saddle.obj").out.glob("[!.]*"):
        assert library.outcome_file(outcome, path.name) == path.read_bytes()
    refused = library.run_job(
        json.dumps({"workflow": "panel", "input": "saddle.obj", "max_slope": 5}), examples
    )
    with pytest.raises(RefusedError, match="slope"):
        library.outcome_file(refused, "program.ngc")


def test_the_approach_clears_pins_that_stand_higher_than_the_panel(dauber, tmp_path):
    bowl = trimesh.creation.icosphere(5, 600)
    bowl.update_faces(bowl.triangles_center[:, 2] < -540)
    bowl.invert()
    bowl.export(tmp_path / "bowl.stl")
    run = dauber("panel", "bowl.stl", "--layers", 1, "--travel-height", 10)
    highest_pin = np.loadtxt(run.out / "pins.csv", delimiter=",", skiprows=1)[:, -1].max()
    assert highest_pin > run.toolpath[:, 2].max() + 20
    assert run.figures["axis_z_max"] > highest_pin + 10


def test_a_round_nozzle_is_not_turned_unless_it_is_asked_to(dauber, examples, rs274):
    for flags, turns in [([], False), (["--nozzle-turn", "follow"], True), (["--nozzle", "rectangle"], True)]:
        calls = rs274(dauber("panel", examples / "saddle.obj", *flags).programs[0])
        headings = [numbers[5] for name, numbers in calls if name == "STRAIGHT_FEED"]
        assert np.ptp(headings) == pytest.approx(1080 * turns, abs=1)
