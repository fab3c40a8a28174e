"""Surfaces and geodesics through the C API, held against openNURBS, scipy and libigl."""

import json

import igl
import numpy as np
import pytest
import rhino3dm
import trimesh
from scipy.interpolate import LSQBivariateSpline, RectBivariateSpline

from dauber import DauberError

UP = (0, 0, 1)


def rhino_freeform(degrees, periodic):
    random = np.random.default_rng(sum(degrees))
    counts = [degree + 6 for degree in degrees]
    surface = rhino3dm.NurbsSurface.Create(3, True, degrees[0] + 1, degrees[1] + 1, *counts)
    for knots, degree, closes in zip(
        (surface.KnotsU, surface.KnotsV), degrees, (periodic, False), strict=True
    ):
        steps = random.uniform(0.3, 3, 6)
        inner = np.cumsum(np.resize(steps, len(knots))) - 7
        for k, knot in enumerate(inner if closes else np.clip(inner, inner[degree - 1], inner[-degree])):
            knots[k] = knot
    controls = random.uniform([-60, -60, -60, 0.4], [60, 60, 60, 2.5], (*counts, 4))
    for i, j in np.ndindex(*counts):
        x, y, z, w = controls[i % 6 if periodic else i, j]
        x, y = (
            (x + 500 * np.cos(i * np.pi / 3), y + 500 * np.sin(i * np.pi / 3))
            if periodic
            else (x + 150 * i, y)
        )
        surface.Points[i, j] = rhino3dm.Point4d(x * w, y * w, (z + 150 * j) * w, w)
    assert surface.IsValid and surface.IsClosed(0) == periodic
    return surface


def rhino_surfaces():
    centre = rhino3dm.Point3d(300, -200, 100)
    yield pytest.param(rhino3dm.Sphere(centre, 750).ToNurbsSurface(), id="sphere")
    yield pytest.param(rhino3dm.Cylinder(rhino3dm.Circle(centre, 80), 400).ToNurbsSurface(), id="cylinder")
    for degrees, periodic in [
        ((1, 2), False),
        ((3, 3), False),
        ((3, 3), True),
        ((5, 2), True),
        ((7, 11), False),
    ]:
        yield pytest.param(rhino_freeform(degrees, periodic), id=f"{degrees}-{periodic}")


def xyz(vector):
    return [vector.X, vector.Y, vector.Z]


def report(library, surface):
    return json.loads(library.report_to_json(library.surface_report(surface)))


def tessellated(library, surface, tolerance):
    mesh = library.surface_tessellate(surface, tolerance)
    return np.array(mesh.vertices()), np.array(mesh.triangles())


@pytest.mark.parametrize("rhino", list(rhino_surfaces()))
@pytest.mark.parametrize("convention", ["rhino", "usual"])
def test_nurbs_evaluate_as_in_opennurbs(library, rhino, convention):
    counts = (rhino.Points.CountU, rhino.Points.CountV)
    controls = np.array([[*xyz(p), p.W] for p in (rhino.Points[i, j] for i, j in np.ndindex(*counts))])
    knots = [list(rhino.KnotsU), list(rhino.KnotsV)]
    if convention == "usual":
        knots = [[k[0] - 1, *k, k[-1]] for k in knots]
    shape = [rhino.OrderU - 1, rhino.OrderV - 1, *counts]
    surface = library.surface_from_nurbs(shape, *knots, controls[:, :3] / controls[:, 3:], controls[:, 3])
    least, greatest = np.reshape(surface.domain(), (2, 2))
    assert [*least, *greatest] == [
        rhino.Domain(0).T0,
        rhino.Domain(1).T0,
        rhino.Domain(0).T1,
        rhino.Domain(1).T1,
    ]
    inner = np.random.default_rng(0).uniform(least, greatest, (500, 2))
    places = np.vstack([inner, least, greatest])
    _, points, normals, *_ = map(np.array, surface.at(places))
    assert np.abs(points - [xyz(rhino.PointAt(*uv)) for uv in places]).max() < 1e-9
    assert np.abs(normals[:-2] - [xyz(rhino.NormalAt(*uv)) for uv in inner]).max() < 1e-9


def test_the_volcano_in_any_order_is_scipys_interpolating_spline(library, data):
    points = np.loadtxt(data / "scans/volcano_xyz.csv", delimiter=",", skiprows=1)
    x, y = np.unique(points[:, 0]), np.unique(points[:, 1])
    spline = RectBivariateSpline(x, y, points[:, 2].reshape(len(x), len(y)))
    random = np.random.default_rng(0)
    surface = library.surface_from_points(random.permutation(points))
    vertices, triangles = tessellated(library, surface, 0.05)
    assert np.abs(vertices[:, 2] - spline.ev(*vertices.T[:2])).max() < 1e-9
    plan = random.uniform(0, [x[-1], y[-1]], (100_000, 2))
    probes = np.column_stack([plan, spline.ev(*plan.T)])
    assert (
        np.sqrt(igl.point_mesh_squared_distance(probes, vertices, triangles.astype(np.int64))[0].max())
        <= 0.05
    )
    slopes = np.degrees(np.arctan(np.hypot(*(spline.ev(*plan[:500].T, dx=k, dy=1 - k) for k in (0, 1)))))
    assert np.abs(library.surface_project(surface, probes[:500], UP)[-1] - slopes).max() < 1e-7


def test_a_cliffy_height_matrix_is_passed_through_and_never_overhangs(library, data):
    heights = np.loadtxt(data / "scans/mt_bruno_grid.csv", delimiter=",", skiprows=1)[:, 1:]
    points = np.array([(i, j, heights[j, i]) for j, i in np.ndindex(heights.shape)])
    surface = library.surface_from_points(points)
    assert np.abs(library.surface_project(surface, points * [1, 1, 0], UP).points - points).max() < 1e-6
    mesh = trimesh.Trimesh(*tessellated(library, surface, 0.5), process=False)
    assert mesh.face_normals[:, 2].min() > 0 and mesh.euler_number == 1


def test_survey_clutter_is_not_passed_off_as_a_clean_sheet(library, data):
    points = np.loadtxt(data / "scans/agisoft_utm.xyz")[:, :3] * 1000
    with pytest.raises(DauberError, match="not one sheet"):
        library.surface_from_points(points)


def test_without_smoothing_the_fit_is_scipys_least_squares_spline(library):
    random = np.random.default_rng(1)
    x, y = np.vstack([random.uniform(0, 1000, (4000, 2)), [[0, 0], [0, 1000], [1000, 0], [1000, 1000]]]).T
    z = 40 * np.sin(x / 170) * np.cos(y / 230) + random.normal(0, 0.5, len(x))
    points = np.column_stack([x, y, z])
    surface = library.surface_from_points(
        points, smoothing=0, knot_spacing=125.1, height_axis=UP, keep_outliers=True, widest_gap=2000
    )
    knots = np.arange(125, 1000, 125)
    spline = LSQBivariateSpline(x, y, z, knots, knots)
    vertices, _ = tessellated(library, surface, 0.5)
    assert np.median(np.abs(vertices[:, 2] - spline.ev(*vertices.T[:2]))) < 1e-3
    residual = report(library, surface)["figures"]["fit_residual"]
    assert residual == pytest.approx(np.sqrt(spline.get_residual() / len(x)), rel=1e-4)


def lengths_of(library, curves):
    lines = [np.array(line) for line in library.curves_polylines(curves)]
    return np.array([np.linalg.norm(np.diff(line, axis=0), axis=1).sum() for line in lines]), lines


def with_vertices_in(vertices, triangles, chosen, random):
    """The same shape with a new vertex inside each chosen triangle, and those vertices' numbers."""
    inner = np.einsum("ij,ijk->ik", random.dirichlet([2, 2, 2], len(chosen)), vertices[triangles[chosen]])
    new = len(vertices) + np.arange(len(chosen))
    fans = [np.column_stack([np.roll(triangles[chosen], k, axis=1)[:, :2], new]) for k in range(3)]
    return np.vstack([vertices, inner]), np.vstack([np.delete(triangles, chosen, axis=0), *fans]), new


@pytest.mark.parametrize(
    "name",
    [
        "shells/botanic_garden.obj",
        "shells/funnel_shell_hole.obj",
        "solids/spot.obj",
        "solids/curved_bridge.obj",
        "round/vase_simple.stl",
    ],
)
def test_geodesics_on_real_meshes_have_libigls_exact_length(library, data, name):
    surface = library.surface_from_mesh(library.mesh_new(*raw(data / name)))
    vertices, triangles = tessellated(library, surface, 1)
    random = np.random.default_rng(2)
    chosen = random.choice(len(triangles), 20, replace=False)
    split, faces, inner = with_vertices_in(vertices, triangles.astype(np.int64), chosen, random)
    places = np.concatenate([inner, random.choice(np.unique(triangles), 20, replace=False)])
    none = np.array([], dtype=np.int64)
    for start in places[[0, -1]]:
        ends = places[places != start]
        exact = igl.exact_geodesic(split, faces, np.array([start]), none, ends, none)
        lengths, lines = lengths_of(
            library, library.surface_geodesics(surface, split[[start] * len(ends)], split[ends])
        )
        assert np.abs(lengths / exact - 1).max() < 1e-9
        middles = np.vstack([(line[1:] + line[:-1]) / 2 for line in lines])
        assert np.sqrt(igl.point_mesh_squared_distance(middles, split, faces)[0].max()) < 1e-9 * exact.max()


def raw(path):
    mesh = trimesh.load_mesh(path)
    return mesh.vertices, mesh.faces


def write_points(path, points):
    np.savetxt(path, points, fmt="%.6f")
    return path


def test_a_noisy_scan_at_survey_coordinates_is_printed_on(dauber, tmp_path):
    random = np.random.default_rng(3)
    plan = random.uniform(-400, 400, (3000, 2))
    points = np.column_stack(
        [plan, np.sqrt(1500**2 - (plan**2).sum(axis=1)) + random.normal(0, 0.5, len(plan))]
    )
    points[::100, 2] += 60
    run = dauber("panel", write_points(tmp_path / "scan.xyz", points + [665e6, 5648e6, 0]), "--out", "out")
    assert run.programs and run.findings["fit-outliers"]["count"] == 30
    assert run.figures["fit_residual"] == pytest.approx(0.5, abs=0.03)


def test_points_on_a_line_are_bad_input(dauber, tmp_path):
    line = write_points(tmp_path / "line.xyz", np.outer(np.arange(50), [10, 20, 5]))
    assert "one line" in dauber("panel", line, "--out", "out", status=2).stderr


def test_a_panels_path_can_be_joined_by_geodesics(dauber, tmp_path):
    x, y = np.mgrid[-400:401:40, -400:401:40].reshape(2, -1)
    cap = write_points(tmp_path / "cap.xyz", np.column_stack([x, y, np.sqrt(1500**2 - x**2 - y**2)]))
    height = np.sqrt(1500**2 - 2 * 300**2)
    ends = write_points(tmp_path / "ends.xyz", [[-300, 300, height], [300, 300, height]])
    run = dauber(
        "panel", cap, "--path", ends, "--geodesic", "--orient", "none", "--layers", 1, "--out", "out"
    )
    plan = run.toolpath[run.toolpath[:, 7] > 0, :2]
    # Seen from above, the great circle bows outwards from the chord.
    assert np.ptp(plan, axis=0).min() == pytest.approx(300 * 1500 / np.hypot(300, height) - 300, abs=0.15)
