"""Shells put back together from their files: joints, feet, scraps, and one panel printed again."""

import json

import numpy as np
import pytest
import trimesh
from erected import foot, joint_gaps, panels_of
from test_shell import write_obj

COARSE = ["--mesh-size", 100]


def extruded(path, section, width):
    """A strip of this width along Y, through points in X and Z."""
    vertices = [(x, y, z) for x, z in section for y in (0, width / 2, width)]
    first = (3 * np.arange(len(section) - 1)[:, None] + [0, 1]).ravel()[:, None]
    trimesh.Trimesh(vertices, np.vstack([first + [0, 3, 4], first + [0, 4, 1]])).export(path)
    return path


def arc(radius, degrees, count=24):
    angles = np.radians(np.linspace(-degrees / 2, degrees / 2, count + 1))
    return np.column_stack([radius * np.sin(angles), radius * np.cos(angles)])


@pytest.fixture
def valley(tmp_path):
    return extruded(tmp_path / "valley.obj", arc(1500, 90) * [1, -1], 900)


def assert_gaps(out, layers=3):
    panels = panels_of(out)
    for layer in (0, layers - 1):
        gaps = joint_gaps(panels, layer)
        assert len(gaps) > 200 and gaps == pytest.approx(20, abs=2)
    return panels


@pytest.mark.parametrize("count", [5, pytest.param(9, marks=pytest.mark.slow)])
def test_the_pavilion_keeps_its_gaps_and_stands_on_its_corners(dauber, count):
    panels = assert_gaps(dauber("shell", *COARSE, "--panels", count).out)
    for corner in [(0, 0, 0), (2500, 0, 0), (2500, 2500, 0), (0, 2500, 0)]:
        short, straight = foot(panels, corner)
        assert short < 10 and straight >= 100


def test_a_fill_follows_the_joints_and_stays_closed(dauber, valley):
    """Its edge wavers, and has a dent where the line turns inwards, so most of a joint is held to its gap."""
    run = dauber("shell", valley, "--pattern", "spiral")
    gaps = joint_gaps(panels_of(run.out), 2)
    assert np.mean(abs(gaps - 20) < 2) > 0.9 and not run.warnings & {"cover", "void", "heap", "unsupported"}


def test_no_cut_goes_through_a_foot(dauber, tmp_path):
    corners = [(0, 0), (2800, 0), (1400, 2425)]
    panels = assert_gaps(dauber("shell", write_obj(tmp_path / "plan.obj", [*corners, (0, 0)]), *COARSE).out)
    assert all(
        short < 10 and straight >= 100 for short, straight in (foot(panels, (*at, 0)) for at in corners)
    )


def test_a_joint_through_a_foot_is_named_and_a_small_bed_gives_no_feet(dauber, tmp_path):
    diagonal = write_obj(tmp_path / "diagonal.obj", [(0, 0), (1200, 1200)])
    across = write_obj(tmp_path / "across.obj", [(600, 0), (600, 1200)])
    job = [
        "shell",
        *COARSE,
        "--span",
        1200,
        "--shell-slope",
        15,
        "--bed-length",
        2000,
        "--bed-width",
        2000,
        "--joints",
    ]
    assert dauber(*job, diagonal).findings["foot-short"]["count"] == 2
    assert "foot-short" not in dauber(*job, across).findings

    job = ["shell", *COARSE, "--bed-width", 1340, "--bed-length"]
    assert "give a larger bed" in dauber(*job, 1340).findings["no-feet"]["message"]
    assert "no-feet" not in dauber(*job, 1500, "--bed-width", 1500).findings


def test_the_panels_of_a_valley_do_not_collide(dauber, valley):
    job = ["shell", valley, "--layers", 5, "--max-overhang"]
    upright = dauber(*job, 0, status=1)
    assert upright.findings["joint-collision"]["level"] == "error"
    overlap = np.median(joint_gaps(panels_of(upright.out), 4))
    assert upright.findings["joint-collision"]["value"] == pytest.approx(-overlap, abs=2)
    needed = upright.findings["joint-collision"]["message"].split("max_overhang to ")[1].split("°")[0]
    mended = dauber(*job, int(needed), "--out", "mended")
    assert_gaps(mended.out, layers=5)
    assert "joint-gap" not in mended.findings


def test_a_joint_that_gapes_is_measured_truly(dauber, tmp_path):
    job = ["shell", extruded(tmp_path / "vault.obj", arc(1500, 90), 900), "--layers"]
    run = dauber(*job, 10)
    assert run.findings["joint-gap"]["value"] == pytest.approx(joint_gaps(panels_of(run.out), 9).max(), abs=2)
    assert "joint-gap" not in dauber(*job, 4).findings


def test_a_tunnel_is_cut_until_it_lies_on_the_bed(dauber, tmp_path):
    job = ["shell", extruded(tmp_path / "tunnel.obj", arc(480, 172, count=12), 400)]
    run = dauber(*job)
    assert "offcut" not in run.findings and run.figures["panel_area"] > 0.8 * run.figures["shell_area"]
    assert "few-pins" in run.findings and "few-pins" not in dauber(*job, "--pin-pitch", 120).findings


def test_panels_that_touch_only_at_their_fillets_are_named(dauber, tmp_path):
    flat = extruded(tmp_path / "flat.obj", [(0, 0), (740, 0)], 360)
    job = ["shell", flat, "--panels", 2, "--pin-pitch", 120]
    assert dauber(*job).findings["pebble"]["count"] == 2
    assert "pebble" not in dauber(*job, "--fillet-radius", 60).findings


@pytest.mark.parametrize(
    "flags",
    [pytest.param(["--panels", 5], marks=pytest.mark.slow), ["--max-panel", 1200]],
    ids=["layout", "free"],
)
def test_the_joints_that_are_written_divide_the_shell_again(dauber, tmp_path, flags):
    plan = write_obj(tmp_path / "plan.obj", [(0, 0), (2.2, 0), (2.2, 2), (0, 2), (0, 0)])
    job = ["shell", plan, "--units", "m", *COARSE]
    first = dauber(*job, *flags)
    again = dauber(*job, "--joints", first.out / "joints.obj", "--out", "again")
    areas = [sorted(panel.mould.area for panel in panels_of(run.out)) for run in (first, again)]
    assert areas[1] == pytest.approx(areas[0], rel=0.02)


def test_a_panels_job_prints_it_alone_and_takes_a_scan_and_touched_points(dauber, tmp_path):
    folder = dauber("shell", *COARSE).out / "panel-2"
    alone = dauber("run", folder / "job.json", "--out", "alone")
    for name in ("program.ngc", "toolpath.csv", "pins.csv"):
        assert (alone.out / name).read_bytes() == (folder / name).read_bytes()
    assert not list(alone.out.glob("panel-*"))
    assert (
        "run the job.json" in dauber("panel", folder / "substrate.stl", "--out", "other", status=None).stderr
    )

    job = ["shell", "--job", folder / "job.json"]
    points = trimesh.sample.sample_surface(trimesh.load_mesh(folder / "substrate.stl"), 20000, seed=1)[0]
    np.savetxt(tmp_path / "high.xyz", points + [0, 0, 3])
    high = dauber(*job, "--scan", "high.xyz", "--align", "none", "--out", "high")
    assert high.figures["axis_z_min"] - alone.figures["axis_z_min"] == pytest.approx(3, abs=0.3)

    dry = dauber(*job, "--dry-run", "--out", "dry")
    touched = np.loadtxt(dry.out / "reference.csv", delimiter=",", skiprows=1)[:3, 1:] + [500, 200, 0]
    moved = dauber(*job, "--touched", ",".join(map(str, touched.ravel())), "--out", "moved")
    assert moved.toolpath[:, :3] == pytest.approx(alone.toolpath[:, :3] + [500, 200, 0], abs=2e-3)

    assert json.loads((folder / "job.json").read_text())["panel"] == 2
    assert "give its number as panel" in dauber("shell", "--scan", "high.xyz", status=2).stderr
    assert "has 5 panels" in dauber(*job, "--panel", 6, status=2).stderr
