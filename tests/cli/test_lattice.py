"""`dauber lattice` on real solids, with its output checked again here from toolpath.csv."""

import re

import igl
import numpy as np
import pytest
import trimesh
from scipy.spatial import cKDTree

STRAND, TAPER = 3.0, np.radians(15)
CHAIR = ["--units", "m", "--up", "y"]
# 800 N, spread over the middle of the seat.
SITTER = "0,-70,720,140,0,0,-800"


def line_of(run):
    """The rows of the one unbroken stretch that is printed."""
    rows = run.toolpath
    printed = np.flatnonzero(rows[:, 7] > 0)
    assert printed[-1] - printed[0] + 1 == len(printed), "the line is broken"
    return rows[printed[0] - 1 : printed[-1] + 1, :3]


def sampled(points, spacing):
    """Points along a line, and how far along it each is."""
    along = np.concatenate([[0], np.cumsum(np.linalg.norm(np.diff(points, axis=0), axis=1))])
    places = np.union1d(np.arange(0, along[-1], spacing), along)
    return np.stack([np.interp(places, along, points[:, axis]) for axis in range(3)], 1), places


def least_clearance(points):
    """The least gap between the cone, above its hot tip, and the surface of an earlier strand."""
    samples, _ = sampled(points, 4.0)
    earlier, least = 0, np.inf
    for block in np.array_split(np.arange(len(samples)), len(samples) // 4000 + 1):
        earlier += np.argmax(samples[earlier:, 2] > samples[block, 2].min())
        others = np.arange(earlier, block[-1])
        assert samples[others, 2].max() - samples[block[-1], 2] < 30, "the body hits"
        pairs = cKDTree(samples[block, :2]).sparse_distance_matrix(
            cKDTree(samples[others, :2]), 14, output_type="ndarray"
        )
        tip, other = block[pairs["i"]], others[pairs["j"]]
        above_face = samples[other, 2] - samples[tip, 2] - STRAND / 2
        gap = (pairs["v"] - 2) * np.cos(TAPER) - above_face * np.sin(TAPER) - STRAND / 2
        least = gap[(other < tip) & (above_face > 1.5 * STRAND)].min(initial=least)
    return least


def test_the_chair_is_one_line_longer_than_the_papers_with_checked_programs(dauber, data):
    run = dauber("lattice", data / "solids/chair_solid.obj", *CHAIR, "--cell-size", 38, "--out", "out")
    line = line_of(run)
    assert np.linalg.norm(np.diff(line, axis=0), axis=1).sum() > 2.36e6
    assert not [code for code, finding in run.findings.items() if finding["level"] == "error"]
    assert least_clearance(line[:12_000]) > 0
    assert len(run.programs) > 2 and all(program.suffix == ".mod" for program in run.programs)
    checked = dauber("check", run.out / "program.mod", "--machine", "abb-irb4600", "--json")
    length = float(re.search(r'"length": *([\d.]+)', checked.stdout)[1])
    assert length == pytest.approx(run.figures["line_length"], rel=0.005)


@pytest.mark.slow
def test_the_whole_chair_clears_the_cone_even_if_nothing_sags(dauber, data):
    run = dauber("lattice", data / "solids/chair_solid.obj", *CHAIR, "--cell-size", 38, "--out", "out")
    assert least_clearance(line_of(run)) > 0


@pytest.mark.parametrize("cell_size", [80, pytest.param(40, marks=pytest.mark.slow)])
def test_density_from_a_sitters_load_deflects_a_quarter_less_than_uniform(library, data, cell_size):
    chair = trimesh.load_mesh(data / "solids/chair_solid.obj")
    mesh = library.mesh_new(chair.vertices[:, [0, 2, 1]] * [1000, -1000, 1000], chair.faces)
    cells = library.volume_divide(library.volume_from_mesh(mesh), cell_size=cell_size, overhang=60)

    def figures(**density):
        graded = library.cells_grade(cells, [], loads=[float(n) for n in SITTER.split(",")], **density)
        report = library.lattice_report(library.cells_trace(graded))
        length, support, deflection = (
            library.report_value(report, name) for name in ["line_length", "support_length", "deflection"]
        )
        return length - support, deflection

    uniform, fitted = figures(min_density=3, max_density=3), figures(mean_density=3)
    print(uniform, fitted)
    assert fitted[0] <= uniform[0]
    assert fitted[1] <= 0.75 * uniform[1]


def test_the_overhang_setting_halves_the_support_of_the_branching_column(dauber, data):
    def support(*flags):
        run = dauber("lattice", data / "solids/branching_v.obj", "--cell-size", 24, *flags, "--out", "out")
        assert least_clearance(line_of(run)) > 0
        return run.figures["support_length"]

    assert support("--overhang", 45) <= support() / 2


@pytest.mark.parametrize("name", ["armadillo_vault_blocks", "chair_double_sided", "curved_bridge", "spot"])
def test_every_other_solid_gives_a_line(dauber, data, name):
    up = "y" if name in ["chair_double_sided", "spot"] else "z"
    run = dauber("lattice", data / f"solids/{name}.obj", "--fit", 450, "--up", up, "--out", "out")
    line, solid = line_of(run), trimesh.load_mesh(run.out / "substrate.stl")
    assert run.programs and least_clearance(line) > 0
    assert solid.bounds[0, 2] == pytest.approx(0, abs=1e-3)
    assert cKDTree(line).query(solid.vertices)[0].max() < run.figures["cell_size"]


def test_solids_that_are_too_small_or_too_large_are_refused_with_the_remedy(dauber, data):
    assert "--units" in dauber("lattice", data / "solids/spot.obj", status=2).stderr
    vault = data / "solids/armadillo_vault_blocks.obj"
    assert "out-of-reach" in dauber("lattice", vault, "--units", "m", status=1).findings
    assert (
        "cell_size of"
        in dauber("lattice", vault, "--fit", 6000, "--cell-size", 15, "--memory", 500, status=2).stderr
    )


@pytest.mark.parametrize(("machine", "suffix"), [("kuka-kr6", ".src"), ("ur10e", ".script")])
def test_the_other_robots_print_a_shape(dauber, machine, suffix):
    shape = "box 0 0 0 160 160 120; subtract cylinder 80 80 -9 80 80 200 50"
    run = dauber("lattice", "--shape", shape, "--cell-size", 32, "--machine", machine, "--out", "out")
    assert {program.suffix for program in run.programs} == {suffix}
    assert np.abs(line_of(run)[:, :2] - 80).max(axis=1).min() > 16


def test_linuxcnc_follows_the_line_and_its_waits(dauber, examples, rs274):
    run = dauber("lattice", examples / "stool.obj", "--machine", "gantry-linuxcnc", "--out", "out")
    calls = rs274(run.out / "program.ngc")
    fed = np.array([numbers[:3] for name, numbers in calls if name == "STRAIGHT_FEED"])
    assert cKDTree(fed).query(line_of(run))[0].max() < 0.1
    assert sum(numbers[0] for name, numbers in calls if name == "DWELL") > run.figures["struts"] / 2


def test_loads_supports_and_a_field_come_from_flags_and_the_job_repeats(dauber, tmp_path):
    (tmp_path / "field.csv").write_text("value,x,y,z\n1,20,20,0\n0,20,20,40\n")
    flags = ["--shape", "box 0 0 0 40 40 80", "--cell-size", 40, "--cell-height", 20]
    graded = dauber("lattice", *flags, "--field", "field.csv", "--out", "graded")
    assert graded.figures["mean_density"] == (8 + 1 + 1 + 1) / 4
    loads = ["--loads", "20,20,80,30,0,0,-100", "--mean-density", 1]
    standing = dauber("lattice", *flags, *loads, "--out", "standing")
    held = dauber("lattice", *flags, *loads, "--supports", "20,20,40,30", "--out", "held")
    assert 0 < held.figures["deflection"] < standing.figures["deflection"]
    again = dauber("run", held.out / "job.json", "--out", "again")
    assert [file.read_bytes() for file in again.programs] == [file.read_bytes() for file in held.programs]


def test_own_curves_are_printed_or_refused_at_the_place(dauber, tmp_path):
    (tmp_path / "tent.obj").write_text("v 0 0 0\nv 20 0 20\nv 40 0 0\nl 1 2 3\n")
    assert dauber("lattice", "tent.obj", "--out", "out").programs
    (tmp_path / "cliff.obj").write_text("v 0 0 0\nv 20 0 20\nv 23.5 0 0\nl 1 2 3\n")
    refused = dauber("lattice", "cliff.obj", "--taper", 30, "--out", "out", status=1)
    assert refused.findings["strut-too-steep"]["locations"] == [[23.5, 0, 0]]
    assert not refused.programs


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ([], "give a file, or a shape"),
        (["--shape", "ball 0 0 0 50"], "sphere X Y Z R"),
        (["--shape", "subtract sphere 0 0 0 50"], "no solid yet"),
        (["--shape", "sphere 0 0 0 nan"], "radius is NaN"),
        (["--shape", "sphere 0 0 0 90", "--cell-size", 20, "--cell-height", 20], "cell_size of at least"),
    ],
)
def test_bad_input_is_told_how_to_mend_it(dauber, flags, words):
    assert words in dauber("lattice", *flags, status=2).stderr


@pytest.mark.parametrize("name", ["spot", "armadillo_vault_blocks"])
def test_the_signed_distance_is_libigls(library, data, name):
    mesh = trimesh.load_mesh(data / f"solids/{name}.obj")
    volume, step = library.volume_from_mesh(library.mesh_new(mesh.vertices, mesh.faces)), mesh.extents / 14.1
    ours = np.array(volume.distances_on_grid(mesh.bounds[0] - step / 3, step, 16, 16, 16))
    points = mesh.bounds[0] - step / 3 + np.indices([16] * 3).reshape(3, -1).T[:, ::-1] * step
    theirs = np.sqrt(igl.point_mesh_squared_distance(points, mesh.vertices, mesh.faces)[0])
    inside = np.abs(igl.winding_number(mesh.vertices, mesh.faces, points)) > 0.5
    assert inside.any() and np.array_equal(ours > 0, inside)
    assert np.abs(np.abs(ours) - theirs)[~inside].max() < 1e-9
