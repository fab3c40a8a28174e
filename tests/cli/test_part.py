"""The panel that gets made, measured from toolpath.csv with shapely; and each remedy, followed."""

import json

import numpy as np
import pytest
import shapely
import trimesh
from outlines import panel, random_panel
from part import Part

SQUARE = shapely.box(-425, -425, 425, 425)
OUTLINES = {
    "thin": shapely.box(-425, -90, 425, 90),
    "L": SQUARE - shapely.box(-425, -25, 25, 425),
    "window": SQUARE - shapely.box(-125, -125, 125, 125),
}
OF_THE_PART = {"cover", "void", "heap", "unsupported", "bead-hit"}


@pytest.fixture
def saved(tmp_path):
    def save(mesh):
        mesh.export(tmp_path / "panel.obj")
        return "panel.obj"

    return save


@pytest.fixture
def shape(saved, examples):
    def vault(x, y):
        return -(x * x) / 2500

    return lambda name: examples / "saddle.obj" if name == "saddle" else saved(panel(OUTLINES[name], vault))


def assert_whole(run):
    part = Part(run.out)
    assert part.cover >= 97 and part.void <= 25 and part.heap <= 1.3, (part.cover, part.void, part.heap)
    assert run.figures["cover"] == pytest.approx(part.cover, abs=2)
    assert run.figures["heap"] == pytest.approx(part.heap, abs=0.08)
    assert [layer.strokes for layer in part.layers] == [1] * len(part.layers)
    assert not run.warnings & OF_THE_PART
    return part


@pytest.mark.parametrize("pattern", ["spiral", "raster"])
@pytest.mark.parametrize("name", [*OUTLINES, "saddle"])
def test_a_fill_is_whole(dauber, shape, name, pattern):
    part = assert_whole(dauber("panel", shape(name), "--pattern", pattern))
    assert part.pinhole < 8
    # The perimeter leaves no scallops: the beads reach as far as a plain one does.
    wall = Part(dauber("panel", shape(name), "--layers", 1, "--out", "wall").out).plans[0]
    assert (wall - part.plans[0]).area < 0.025 * wall.area


@pytest.mark.parametrize("pattern", ["spiral", "raster"])
@pytest.mark.parametrize("name", ["barrel", "hypar", "botanic_garden"])
def test_a_real_roof_is_whole(dauber, data, name, pattern):
    lifted = ["--max-slope", 90, "--pin-travel", 900]
    assert_whole(dauber("panel", data / f"shells/{name}.obj", "--fit", 900, "--pattern", pattern, *lifted))


@pytest.mark.parametrize("pattern", ["spiral", "raster"])
@pytest.mark.parametrize(
    # In 30 and 65 a gap pulls a wide perimeter round the corner of a hole.
    "seed",
    [
        pytest.param(seed, marks=() if seed < 6 or seed in (30, 65) else pytest.mark.slow)
        for seed in range(100)
    ],
)
def test_a_random_outline_with_holes_is_whole(dauber, saved, seed, pattern):
    angle = ["--raster-angle", seed * 37 % 180]
    assert_whole(dauber("panel", saved(random_panel(seed)), "--orient", "none", "--pattern", pattern, *angle))


@pytest.mark.parametrize("name", ["L", "window", "saddle"])
def test_growth_fills_every_arm_with_folds(dauber, shape, name):
    run = dauber("panel", shape(name), "--pattern", "growth")
    assert_whole(run)
    # A loop turns once round. Folds turn both ways, by half a turn each.
    steps = np.diff(run.toolpath[run.toolpath[:, 8] == 0, :2], axis=0)
    turns = np.diff(np.unwrap(np.arctan2(steps[:, 1], steps[:, 0])))
    assert min(turns[turns > 0].sum(), -turns[turns < 0].sum()) > 6 * np.pi


def test_the_independent_measure_can_fail(dauber, shape):
    run = dauber("panel", shape("window"), "--pattern", "spiral", "--layers", 1)
    header, *rows = (run.out / "toolpath.csv").read_text().splitlines()
    third = len(rows) // 3
    dry = ",".join([*rows[third].split(",")[:7], "0", "0", "travel"])
    (run.out / "toolpath.csv").write_text("\n".join([header, *rows[: 2 * third]]))
    assert Part(run.out).cover < 90 and Part(run.out).void > 45
    (run.out / "toolpath.csv").write_text("\n".join([header, *rows, dry, *rows[third + 1 : 2 * third]]))
    assert Part(run.out).heap > 1.9


def test_a_raster_is_spaced_along_the_surface(dauber, saved):
    slope = np.radians(25)
    roof = panel(shapely.box(-380, -420, 380, 420), lambda x, y: np.tan(slope) * y)
    rows = dauber("panel", saved(roof), "--orient", "none", "--pattern", "raster", "--layers", 1).toolpath
    crosses = (rows[1:, 0] - 500) * (rows[:-1, 0] - 500) < 0
    spacings = np.diff(np.sort(rows[1:][crosses, 1])) / np.cos(slope)
    assert spacings[3:-3] == pytest.approx(50, abs=0.5)
    assert rows[1:][crosses, 7][4:-4] == pytest.approx(500)


@pytest.mark.parametrize("pattern", ["spiral", "growth"])
def test_a_fill_can_keep_the_radius_and_leave_its_core_to_be_cast(dauber, examples, pattern):
    eased = dauber("panel", examples / "saddle.obj", "--pattern", "spiral", "--out", "eased")
    assert "set tight_turns to cast" in eased.findings["turns-eased"]["message"]
    run = dauber("panel", examples / "saddle.obj", "--pattern", pattern, "--tight-turns", "cast")
    assert not any(code.startswith("turn") for code in run.findings) and not run.warnings & OF_THE_PART
    assert run.figures["turning_radius_min"] > 145
    assert run.figures["cast_volume"] + run.figures["volume"] == pytest.approx(
        eased.figures["volume"], rel=0.03
    )


def test_what_cannot_keep_the_radius_names_the_setting(dauber, shape):
    run = dauber("panel", shape("window"), "--pattern", "growth", "--tight-turns", "cast")
    assert "lower fillet_radius" in run.findings["all-cast"]["message"]
    run = dauber(
        "panel", shape("window"), "--pattern", "growth", "--tight-turns", "cast", "--fillet-radius", 30
    )
    assert "all-cast" not in run.findings
    refused = dauber("panel", shape("window"), "--pattern", "raster", "--tight-turns", "cast", status=2)
    assert "set tight_turns to ease" in refused.stderr


@pytest.mark.parametrize("pattern", ["perimeter", "spiral"])
def test_easing_cures_tight_turns_and_their_heaps(dauber, shape, pattern):
    kept = dauber("panel", shape("L"), "--pattern", pattern, "--tight-turns", "keep", "--out", "kept")
    turns = {code for code in kept.warnings if code.startswith("turning-radius")}
    assert turns and all("set tight_turns to ease" in kept.findings[code]["message"] for code in turns)
    assert kept.toolpath[1:, 7].min() >= 500
    eased = dauber("panel", shape("L"), "--pattern", pattern, "--tight-turns", "ease")
    assert not eased.warnings & (turns | OF_THE_PART) and eased.toolpath[1:, 7].min() < 400


def test_a_bead_that_may_not_vary_leaves_voids_that_the_remedy_closes(dauber, saved):
    strip = saved(panel(shapely.box(-400, -66, 400, 66), lambda x, y: 0 * x))
    fixed = dauber("panel", strip, "--pattern", "spiral", "--widest-bead", 100, "--out", "fixed")
    assert fixed.findings["void"]["value"] == pytest.approx(Part(fixed.out).void, abs=1)
    assert "raise widest_bead" in fixed.findings["void"]["message"] and "cover" in fixed.warnings
    assert_whole(dauber("panel", strip, "--pattern", "spiral"))


def test_crossing_curves_heap_until_their_crossings_are_spared(dauber, examples, tmp_path):
    (tmp_path / "cross.obj").write_text("v -300 0 0\nv 300 0 0\nv 0 -300 0\nv 0 300 0\nl 1 2\nl 3 4\n")
    words = ["panel", examples / "saddle.obj", "--path", "cross.obj", "--layers", 1]
    heap = dauber(*words).findings["heap"]
    assert heap["value"] == pytest.approx(2, abs=0.05) and "spare_crossings" in heap["message"]
    assert dauber(*words, "--spare-crossings").warnings == dauber(*words, "--max-heap", 2.1).warnings == set()


def test_a_steep_fill_asks_for_the_stand_off_that_clears_its_layers(dauber, saved):
    ramp = saved(panel(shapely.box(-150, -150, 150, 150), lambda x, y: 2 * x))
    words = ["panel", ramp, "--orient", "none", "--pattern", "raster", "--max-slope", 90, "--pin-travel", 900]
    # Two layers of 10 mm are 20 √5 mm deep there, measured upright.
    assert dauber(*words).findings["layers-crowded"]["limit"] == np.ceil(20 * np.sqrt(5) - 20)
    assert "layers-crowded" not in dauber(*words, "--standoff", 25).findings


def test_a_bump_under_the_cast_fill_is_found_with_no_flag(dauber, saved):
    bump = saved(
        panel(SQUARE, lambda x, y: 90 * np.exp(-((x - 110) ** 2 + (y - 110) ** 2) / 75**2), step=12.5)
    )
    run = dauber("panel", bump, "--orient", "none")
    steepest = np.degrees(np.arccos(trimesh.load(run.out / "substrate.stl").face_normals[:, 2].min()))
    assert run.figures["slope_max"] == run.findings["slope-fill"]["value"] == pytest.approx(steepest, abs=1.5)
    assert run.findings["deviation"]["value"] > 50
    for remedy in (["--mould-solid"], ["--pin-pitch", 35], ["--max-deviation", 100, "--follow", "sheet"]):
        assert "deviation" not in dauber("panel", bump, "--orient", "none", *remedy).findings
    assert "slope-fill" not in dauber("panel", bump, "--orient", "none", "--max-slope", 50).findings


def test_the_pins_are_the_best_ones_by_default(dauber, examples):
    best, touching = (
        dauber("panel", examples / "saddle.obj", "--pin-heights", way, "--out", way)
        for way in ("best", "touching")
    )
    assert dauber("panel", examples / "saddle.obj").figures == best.figures
    assert best.figures["deviation_rms"] < 0.8 * touching.figures["deviation_rms"]


def test_a_closed_solid_is_printed_on_its_top(dauber, saved):
    wedge = trimesh.creation.box([300, 300, 50])
    wedge.vertices[:, 2] += (wedge.vertices[:, 2] > 0) * (wedge.vertices[:, 0] + 150) / 6
    run = dauber("panel", saved(wedge), "--orient", "none", "--pattern", "raster")
    assert run.figures["panel_area"] == pytest.approx(300 * np.hypot(300, 50))
    assert_whole(run)


def test_along_the_normal_a_rib_on_a_dome_keeps_its_stand_off_and_its_layers(dauber, saved, tmp_path):
    dome = trimesh.creation.icosphere(5, 40)
    dome.update_faces(dome.triangles_center[:, 2] > 2)
    arc = np.radians(np.linspace(11, 79, 13))
    (tmp_path / "rib.csv").write_text("".join(f"{40 * np.sin(a)},0,{40 * np.cos(a)}\n" for a in arc))
    fine = "--bead-width 1 --nozzle-diameter 1.5 --layer-height 0.5 --standoff 0.5 --speed 20 --layers 4"
    tilted = "--units mm --orient none --path rib.csv --max-slope 90 --machine ur10e --nozzle-axis normal"
    run = dauber("panel", saved(dome), *fine.split(), *tilted.split(), "--tolerance", 0.02)
    rows, top = run.toolpath, trimesh.load(run.out / "substrate.stl").bounds[1, 2]
    outward = rows[:, :3] - [500, 500, top - 40]
    radii = np.linalg.norm(outward, axis=1)
    assert radii == pytest.approx(40.5 + 0.5 * rows[:, 8], abs=0.05)
    assert (rows[:, 3:6] * outward / radii[:, None]).sum(axis=1).min() > np.cos(np.radians(1.5))
    assert run.programs and not run.warnings & {*OF_THE_PART, "corrected-upright"}


def test_a_pump_of_one_rate_varies_the_bead_through_the_speed(dauber, examples, rs274, tmp_path):
    profile = json.loads(dauber("machines", "gantry-linuxcnc").stdout)
    del profile["flow"]["analogue"]
    (tmp_path / "valve.json").write_text(json.dumps(profile))
    words = ["panel", examples / "saddle.obj", "--pattern", "spiral"]
    metered, run = dauber(*words, "--out", "metered"), dauber(*words, "--machine", "valve.json")
    assert (metered.toolpath[1:, 6] == 100).all() and (run.toolpath[:, 7] == metered.toolpath[:, 7]).all()
    assert run.toolpath[1:, 6] * run.toolpath[1:, 7] == pytest.approx(50000, rel=1e-5)
    feeds = [numbers[0] / 60 for name, numbers in rs274(run.programs[0]) if name == "SET_FEED_RATE"]
    assert min(feed for feed in feeds if feed) < 90
    # It cannot follow the machine's own slowing down at the tightest turns.
    assert run.warnings == {"flow-error"} and run.figures["heap"] > metered.figures["heap"]


@pytest.mark.parametrize("pattern", ["perimeter", "spiral", "raster", "growth", "stress"])
def test_the_c_api_makes_the_same_panel_as_the_command_line(dauber, library, examples, pattern):
    run = dauber("panel", examples / "saddle.obj", "--pattern", pattern)
    mesh = library.model_mesh(library.model_read(str(examples / "saddle.obj")))
    mould = library.orient_on_pin_bed(library.surface_from_mesh(mesh))
    curves, _ = library.mould_draw(mould, pattern=pattern)
    toolpath = library.correct_path(mould, curves)
    tips, _, _, beads, *_ = library.toolpath_rows(toolpath)
    assert np.c_[np.reshape(tips, (-1, 3)), beads] == pytest.approx(run.toolpath[:, [0, 1, 2, 7]], abs=1e-5)
    figures = json.loads(library.report_to_json(library.toolpath_report(toolpath)))["figures"]
    assert figures.items() <= run.figures.items()
    assert (
        ("cast_volume" in figures) == ("cast_volume" in run.figures) == (pattern in ("perimeter", "stress"))
    )


def test_a_path_that_was_corrected_upright_is_not_tilted_in_silence(library, examples):
    mesh = library.model_mesh(library.model_read(str(examples / "saddle.obj")))
    mould = library.orient_on_pin_bed(library.surface_from_mesh(mesh))
    curves, _ = library.mould_draw(mould)
    for axis in ("toolpath", "normal"):
        toolpath = library.correct_path(mould, curves, nozzle_axis=axis, layers=1)
        program = library.emit_code(toolpath, library.machine_named("abb-irb4600"), nozzle_axis="normal")
        assert ("corrected-upright" in library.report_to_json(library.program_report(program))) == (
            axis == "toolpath"
        )
