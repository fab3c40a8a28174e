"""`dauber shell`, and what `dauber panel` does for the workshop, checked from the files alone."""

import csv
import json
import re
from xml.etree import ElementTree

import igl
import numpy as np
import pytest
import trimesh
from linuxcnc import moves_between, whole_moves
from scipy.spatial import cKDTree


def rows(path):
    with path.open(newline="") as file:
        return list(csv.DictReader(file))


def report_of(folder):
    return json.loads((folder / "report.json").read_text())


def path_of(folder):
    return np.loadtxt(folder / "toolpath.csv", delimiter=",", skiprows=1, usecols=range(9))


def panels_in_the_shell(out):
    """Each panel's substrate, carried back by its row of transforms.csv."""
    panels = []
    for number, *matrix in np.loadtxt(out / "transforms.csv", delimiter=",", skiprows=1, ndmin=2):
        panel = trimesh.load_mesh(out / f"panel-{number:.0f}" / "substrate.stl")
        panels.append(panel.apply_transform(np.vstack([np.reshape(matrix, (3, 4)), [0, 0, 0, 1]])))
    return panels


def edge_points(mesh, step):
    edges = mesh.vertices[mesh.edges[trimesh.grouping.group_rows(mesh.edges_sorted, require_count=1)]]
    return np.vstack([np.linspace(a, b, 2 + int(np.linalg.norm(b - a) / step))[:-1] for a, b in edges])


def least_gap(panels):
    trees = [cKDTree(edge_points(panel, 2)) for panel in panels]
    near = [
        trees[j].query(trees[i].data, distance_upper_bound=40)[0].min()
        for i in range(len(panels))
        for j in range(i)
        if np.all(np.maximum(trees[i].mins, trees[j].mins) < np.minimum(trees[i].maxes, trees[j].maxes) + 40)
    ]
    return min(near)


def distances(points, mesh):
    return np.sqrt(
        igl.point_mesh_squared_distance(np.array(points), np.array(mesh.vertices), np.array(mesh.faces))[0]
    )


def write_obj(path, *curves):
    lines, count = [], 0
    for curve in curves:
        lines += [f"v {x} {y} 0" for x, y in curve]
        lines.append("l " + " ".join(str(count + k + 1) for k in range(len(curve))))
        count += len(curve)
    path.write_text("\n".join(lines) + "\n")
    return path


def wavy(x, y):
    return 25 * np.sin(x / 170 + 0.3) * np.cos(y / 210 + 0.8) + x * x / 9000


@pytest.fixture
def panel(tmp_path):
    """A wavy panel of 900 mm, as a file."""
    x, y = np.meshgrid(*2 * [np.linspace(-450, 450, 46)])
    first = (np.arange(45)[:, None] * 46 + np.arange(45)).ravel()[:, None]
    faces = np.vstack([first + [0, 1, 47], first + [0, 47, 46]])
    trimesh.Trimesh(np.column_stack([x.ravel(), y.ravel(), wavy(x, y).ravel()]), faces).export(
        tmp_path / "wavy.obj"
    )
    return tmp_path / "wavy.obj"


def heights_under(path, mesh):
    """How far each row of a path is above a mesh."""
    down = np.tile([0, 0, -1.0], (len(path), 1))
    hits, index, _ = mesh.ray.intersects_location(path[:, :3], down, multiple_hits=False)
    return path[index, 2] - hits[:, 2]


def test_no_input_gives_the_papers_pavilion(dauber, rs274):
    run = dauber("shell", "--out", "pavilion")
    shell = trimesh.load_mesh(run.out / "shell.stl")
    in_plan = abs(shell.triangles_center[:, :2] - 1250).max(axis=1) < 1250
    assert shell.area_faces[in_plan] @ shell.face_normals[in_plan, 2] == pytest.approx(2500**2)
    assert np.degrees(np.arccos(shell.face_normals[in_plan, 2].min())) == pytest.approx(30, abs=1e-2)
    assert [finding for finding in run.report["findings"] if finding["level"] != "note"] == []

    panels = panels_in_the_shell(run.out)
    assert len(panels) == 5
    assert least_gap(panels) == pytest.approx(20, abs=0.2)
    schedule = rows(run.out / "schedule.csv")
    for number, (placed, row) in enumerate(zip(panels, schedule[:5], strict=True), 1):
        folder = run.out / f"panel-{number}"
        assert distances(placed.vertices, shell).max() < 0.01
        path = path_of(folder)
        printed = path[path[:, 7] > 0]
        assert set(printed[:, 8]) == {0, 1, 2} and np.median(printed[:, 7]) == pytest.approx(500, rel=0.02)
        feeds = np.array(
            [numbers[:3] for name, numbers in rs274(folder / "program.ngc") if name == "STRAIGHT_FEED"]
        )
        assert len(whole_moves(moves_between(feeds[:-1]), path)) > 0.95 * len(feeds)
        assert float(row["area_m2"]) == pytest.approx(placed.area / 1e6, abs=1e-3)
        laid = np.linalg.norm(np.diff(path[:, :3], axis=0), axis=1) @ path[1:, 7]
        assert float(row["printed_litres"]) == pytest.approx(laid / 1e6, abs=2e-3)
        whole = float(row["printed_litres"]) + float(row["cast_litres"])
        assert whole == pytest.approx(30 * placed.area / 1e6, rel=0.02)
        assert len(rows(folder / "pins.csv")) == 49
    assert schedule[5]["panel"] == "total"
    labels = [
        text.text
        for text in ElementTree.parse(run.out / "assembly.svg").iter("{http://www.w3.org/2000/svg}text")
    ]
    assert sorted(filter(str.isdigit, labels)) == list("12345")

    again = dauber("run", run.out / "job.json", "--threads", 1, "--out", "again")
    for file in ["assembly.svg", "schedule.csv", "panel-3/program.ngc"]:
        assert (again.out / file).read_bytes() == (run.out / file).read_bytes()


def test_the_botanic_garden_is_divided_with_no_overlap_and_no_hole(dauber, data):
    run = dauber("shell", data / "shells/botanic_garden.obj", "--fit", 8000, "--max-panel", 900, status=None)
    shell, panels = trimesh.load_mesh(run.out / "shell.stl"), panels_in_the_shell(run.out)
    schedule = rows(run.out / "schedule.csv")[:-1]
    assert len(panels) == len(schedule) < 1.7 * shell.area / 900**2
    for row in schedule:
        assert max(float(row["length_mm"]), float(row["width_mm"])) <= 900
        assert (run.out / f"panel-{row['panel']}" / "program.ngc").exists() == (row["status"] == "printable")
        assert row["status"] == "printable" or row["reason"]
        figures = report_of(run.out / f"panel-{row['panel']}")["figures"]
        assert figures["turning_radius_min"] > 24, "no spike: nothing is tighter than an inner corner"
    assert run.status == (0 if all(row["status"] == "printable" for row in schedule) else 1)

    # Edges that keep apart, and no panel's middle on another, leave no overlap.
    assert least_gap(panels) > 19.5
    whole = trimesh.util.concatenate(panels)
    assert 0.88 * shell.area < whole.area < shell.area
    # Where four fillets of 175 mm meet across joints of 20 mm, the middle is 87 mm from each.
    # A corner of 60° on the shell's rim is cut back by 175 mm.
    samples = trimesh.sample.sample_surface(shell, 20000, seed=1)[0]
    bare = distances(samples, whole)
    inland = cKDTree(edge_points(shell, 10)).query(samples)[0] > 200
    assert bare[inland].max() < 110 and bare.max() < 200


def test_a_plan_is_hung_on_its_supports_and_divided_by_a_drawing(dauber, tmp_path):
    plan = write_obj(tmp_path / "plan.obj", [(0, 0), (2000, 0), (2000, 900), (0, 900), (0, 0)])
    walls = write_obj(tmp_path / "walls.obj", [(0, 0), (0, 900)], [(2000, 0), (2000, 900)])
    joint = write_obj(tmp_path / "joint.obj", [(1000, 0), (1000, 900)])
    lines = write_obj(tmp_path / "lines.obj", [(0, 450), (2000, 450)])
    run = dauber("shell", plan, "--support-curves", walls, "--joints", joint, "--rise", 250, "--path", lines)
    x, _, z = trimesh.load_mesh(run.out / "shell.stl").vertices.T
    a = run.figures["catenary_parameter"]
    assert z == pytest.approx(250 - a * (np.cosh((x - 1000) / a) - 1), abs=0.05)
    assert run.figures["panels"] == 2
    assert run.figures["length"] == pytest.approx(3 * 2 * a * (np.sinh(975 / a) - np.sinh(35 / a)), rel=0.02)


def test_ribs_follow_the_whole_shell(dauber, rs274):
    run = dauber("shell", "--pattern", "stress", "--mesh-size", 80, "--bead-width", 25, "--fillet-radius", 60)
    assert 0 < run.figures["deflection"] < 25
    figures = report_of(run.out / "panel-2")["figures"]
    assert figures["ribs"] >= 2 * figures["rib_strokes"] > 0 and figures["crossings"] > 0
    assert rs274(run.out / "panel-2" / "program.ngc")


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        (["--supports", "given"], "the shell has no supports"),
        (["--joints", "short.obj"], "curve 1 ends at (1250, 2000, 0), 500 mm from"),
        (["--max-panel", 100], "no division fits"),
        (["--follow", "scan"], "follow is scan"),
    ],
)
def test_bad_input_says_which_and_where(dauber, tmp_path, flags, words):
    write_obj(tmp_path / "short.obj", [(1250, 0), (1250, 2000)])
    assert words in dauber("shell", "--mesh-size", 150, *flags, status=2).stderr


def test_a_bed_that_is_too_small_refuses_only_the_panels_that_do_not_fit(dauber):
    run = dauber("shell", "--mesh-size", 150, "--bed-length", 1000, "--bed-width", 1000, status=1)
    assert [row["status"] for row in rows(run.out / "schedule.csv")[:5]] == ["printable"] + 4 * ["refused"]
    assert [path.parent.name for path in run.out.glob("*/program.ngc")] == ["panel-1"]


@pytest.mark.parametrize("pattern", ["growth", "stress"])
def test_a_panel_is_filled(dauber, rs274, panel, pattern):
    run = dauber("panel", panel, "--pattern", pattern, "--fillet-radius", 0, "--loads", "100,0,0,0,0,-500")
    assert rs274(run.programs[0])
    assert run.figures["coverage"] >= 90 if pattern == "growth" else run.figures["crossings"] > 0


def test_the_path_follows_the_predicted_sheet(dauber, panel):
    design = dauber(
        "panel", panel, "--pin-heights", "touching", "--predict-sheet", "--mould-solid", "--out", "design"
    )
    sheet = dauber("panel", panel, "--pin-heights", "touching", "--optimise-pins", "--out", "sheet")
    assert sheet.figures["deviation_rms"] < design.figures["deviation_rms"]
    moves = np.loadtxt(sheet.out / "pin-moves.csv", delimiter=",", skiprows=1)
    pins = [np.loadtxt(run.out / "pins.csv", delimiter=",", skiprows=1)[:, 2] for run in (design, sheet)]
    assert pins[1] - pins[0] == pytest.approx(moves[:, 3], abs=2e-3)
    surfaces = [trimesh.load_mesh(run.out / "substrate.stl") for run in (design, sheet)]
    places = np.loadtxt(sheet.out / "deviation.csv", delimiter=",", skiprows=1)[::20]
    assert distances(places[:, :3], surfaces[1]) == pytest.approx(abs(places[:, 3]), abs=0.05)
    ElementTree.parse(sheet.out / "deviation.svg")
    solid = trimesh.load_mesh(design.out / "mould.stl")
    assert solid.is_volume and solid.extents[2] == pytest.approx(surfaces[0].extents[2] + 50, abs=1e-3)


def test_a_scan_in_its_own_frame_moves_the_path_onto_the_real_surface(dauber, panel, tmp_path):
    design = dauber("panel", panel, "--out", "design")
    surface = trimesh.load_mesh(design.out / "substrate.stl")
    points = trimesh.sample.sample_surface(surface, 30000, seed=1)[0]
    points += np.random.default_rng(1).normal(0, 0.5, points.shape)

    pose = trimesh.transformations.euler_matrix(0.4, 2.0, -1.0) @ trimesh.transformations.translation_matrix(
        [900, 50, -70]
    )
    np.savetxt(tmp_path / "elsewhere.xyz", trimesh.transform_points(points, pose) / 1000)
    same = dauber("panel", panel, "--scan", "elsewhere.xyz", "--scan-units", "m", "--out", "same")
    assert same.figures["deviation_rms"] < 0.1 and "move-pin" not in same.findings

    np.savetxt(tmp_path / "high.xyz", points + [0, 0, 3])
    high = dauber("panel", panel, "--scan", "high.xyz", "--align", "none", "--out", "high")
    lift = np.median(heights_under(high.toolpath, surface)) - np.median(
        heights_under(design.toolpath, surface)
    )
    assert lift == pytest.approx(3, abs=0.3)
    assert high.figures["axis_z_min"] - design.figures["axis_z_min"] == pytest.approx(3, abs=0.2)
    assert high.findings["move-pin"]["message"].startswith("lower the pin")

    assert "scan_units" in dauber("panel", panel, "--scan", "elsewhere.xyz", status=2).stderr
    np.savetxt(tmp_path / "aside.xyz", points + [*(0.65 * np.ptp(points[:, :2], axis=0)), 0])
    aside = dauber("panel", panel, "--scan", "aside.xyz", "--align", "none", status=1)
    assert aside.findings["scan-partial"]["level"] == "error"


def test_a_dry_run_and_touched_points_place_the_job(dauber, rs274, panel):
    dry = dauber("panel", panel, "--dry-run", "--out", "dry")
    calls = rs274(dry.programs[0])
    assert calls.count(("DWELL", [5])) == 4 and dry.figures["volume"] == 0
    assert heights_under(dry.toolpath, trimesh.load_mesh(dry.out / "substrate.stl")).min() >= 20

    pose = trimesh.transformations.rotation_matrix(np.radians(12), [0, 0, 1])
    pose[:3, 3] = [800, 300, 40]
    touched = trimesh.transform_points(
        np.loadtxt(dry.out / "reference.csv", delimiter=",", skiprows=1)[:3, 1:], pose
    )
    moved = dauber("panel", panel, "--touched", ",".join(map(str, touched.ravel())), "--out", "moved")
    assert (
        moved.figures["placement_turn"] == pytest.approx(12) and moved.figures["registration_residual"] < 1e-3
    )
    expected = trimesh.transform_points(dauber("panel", panel).toolpath[:, :3], pose)
    feeds = [numbers[:3] for name, numbers in rs274(moved.programs[0]) if name == "STRAIGHT_FEED"]
    assert len(whole_moves(moves_between(feeds[:-1]), expected)) > 0.95 * len(feeds)

    by_robot = dauber(
        "panel",
        panel,
        "--touched",
        ",".join(map(str, touched.ravel())),
        "--machine",
        "abb-irb4600",
        "--out",
        "arm",
    )
    assert "placement-found" not in by_robot.findings
    assert re.search(r"wPart:=\[FALSE,TRUE,\"\",\[\[0,0,0\],\[1,0,0,0\]\]", by_robot.programs[0].read_text())

    touched[1, 0] += 30
    refused = dauber("panel", panel, "--touched", ",".join(map(str, touched.ravel())), status=1)
    assert "registration" in refused.findings and not refused.programs


def test_ribs_that_graze_each_other_do_not_refuse_the_pavilion(dauber):
    run = dauber("shell", "--pattern", "stress", "--bead-width", 25, "--fillet-radius", 60)
    assert len(list(run.out.glob("panel-*/program.ngc"))) == 5
