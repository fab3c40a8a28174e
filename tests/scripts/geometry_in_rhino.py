"""Tests of `dauber.rhino` and `Dauber.Scripting`, which test_scripts.py runs where the plug-in is loaded."""

import math

import Dauber
import pytest
import System
from Dauber.Scripting import FromRhino, ToRhino
from Dauber.Tests import Scene
from Rhino.Geometry import Curve, Mesh, Plane, Point3d, Vector3d

import dauber
from dauber import rhino


@pytest.fixture(params=[("Millimeters", 1), ("Meters", 1000), ("Inches", 25.4)], ids=lambda it: it[0])
def unit(request):
    """Opens a document, and gives the millimetres in its unit."""
    Scene.Open(request.param[0])
    return request.param[1]


def size_of(*geometry):
    return list(Scene.Size(*geometry))


def test_the_package_is_the_one_that_the_yak_package_brought(unit):
    assert "installed" in dauber.__file__ and rhino.millimetres() == pytest.approx(unit)


def test_a_surface_crosses_exactly_and_comes_back_as_a_mesh(unit):
    surface = rhino.surface_from(Scene.Dome(800 / unit, 60 / unit))
    assert not surface.is_mesh() and surface.at([0.5, 0.5]).points[0] == pytest.approx((0, 0, 60), abs=1e-9)
    mesh = rhino.to_mesh(surface, 0.01)
    assert isinstance(mesh, Mesh)
    assert size_of(mesh) == pytest.approx([800 / unit, 800 / unit, 60 / unit], abs=0.01 / unit)


def test_a_face_keeps_its_trim_and_its_side(unit):
    surface = rhino.surface_from(Scene.Disc(800 / unit))
    assert surface.tessellate(0.1).area() == pytest.approx(math.pi * 200**2, rel=1e-4)
    assert surface.at([0.5, 0.5]).normals[0] == pytest.approx((0, 0, -1))


def test_a_brep_is_a_solid_and_a_mesh_goes_there_and_back(unit):
    solid = rhino.mesh_from(Scene.Box(100 / unit, 200 / unit, 50 / unit))
    assert solid.volume() == pytest.approx(1e6)
    back = rhino.to_mesh(solid)
    assert size_of(back) == pytest.approx([100 / unit, 200 / unit, 50 / unit])
    assert rhino.mesh_from(back).triangles() == solid.triangles()
    assert rhino.surface_from(rhino.to_mesh(rhino.surface_from(Scene.Dome(800 / unit, 0)))).is_mesh()


def test_a_curve_is_followed_as_closely_in_any_units(unit):
    (line,) = rhino.curves_from(Scene.Circle(300 / unit)).polylines()
    middles = [math.hypot(a[0] + b[0], a[1] + b[1]) / 2 for a, b in zip(line, line[1:], strict=False)]
    assert line[0] == line[-1] and 300 - 0.005 < min(middles) <= max(middles) < 300


def test_a_pattern_keeps_its_label_on_its_way_through_rhino(unit):
    mould = rhino.surface_from(Scene.Dome(800 / unit, 60 / unit)).orient_on_pin_bed()
    pattern = mould.draw(pattern="raster").curves
    curves = rhino.to_curves(pattern)
    assert len(curves) == pattern.count() and all(isinstance(curve, Curve) for curve in curves)
    again = rhino.curves_from(curves)
    assert again.label() == pattern.label() != ""
    assert max(map(math.dist, again.points().points, pattern.points().points)) < 1e-9


def test_curves_of_several_moulds_in_one_list_are_still_known_for_strangers():
    Scene.Open("Meters")
    moulds = [rhino.surface_from(Scene.Dome(0.8, rise)).orient_on_pin_bed() for rise in (0.06, 0.03)]
    own, other = (rhino.to_curves(mould.draw().curves) for mould in moulds)

    def codes(curves):
        return {finding.code for finding in moulds[0].correct_path(curves, layers=1).report().findings()}

    mixed = rhino.curves_from(own + other)
    assert "other-mould" in codes(mixed) - codes(rhino.curves_from(own))
    assert len(set(mixed.labels())) == 2
    assert rhino.curves_from(rhino.to_curves(mixed)).labels() == mixed.labels()


def test_points_planes_and_poses_are_scaled_and_directions_are_not(unit):
    assert rhino.points_from([Point3d(1, 2, 3)]) == [pytest.approx((unit, 2 * unit, 3 * unit))]
    (point,) = rhino.to_points([(unit, 2 * unit, 3 * unit)])
    assert pytest.approx((1, 2, 3)) == (point.X, point.Y, point.Z)
    pose = rhino.pose_from(Plane(Point3d(1, 2, 3), Vector3d(0, 1, 0), Vector3d(-1, 0, 0)))
    assert pose[0] == pytest.approx((0, -1, 0, unit)) and pose[3] == (0, 0, 0, 1)
    plane, transform = rhino.to_plane(pose), rhino.to_transform(pose)
    assert pytest.approx((2, 1, 3, -1)) == (plane.Origin.Y, plane.XAxis.Y, transform[2, 3], transform[0, 1])
    assert rhino.points_from([]) == rhino.to_points([]) == []


def test_values_cross_between_wires_and_python_and_give_the_same_program():
    Scene.Open("Meters")
    bed, pattern, path = Dauber.BedSettings(), Dauber.PatternSettings(), Dauber.PathSettings()
    bed["orient"], pattern["pattern"], path.Layers = "slope", "spiral", 2
    mould = FromRhino.Surface(Scene.Dome(0.8, 0.06)).OrientOnPinBed(bed)
    toolpath = mould.CorrectPath(mould.Draw(pattern).Curves, path)
    machine = Dauber.Machine.Named("gantry-linuxcnc")
    theirs = toolpath.EmitCode(machine)
    assert "G1" in theirs.Text()
    assert rhino.value_from(Scene.OnAWire(theirs)).file(0).decode() == theirs.Text()

    copy = rhino.value_from(mould)
    ours = copy.correct_path(copy.draw(pattern="spiral").curves, layers=2)
    sent = rhino.to_value(ours).EmitCode(rhino.to_value(dauber.machine_named("gantry-linuxcnc")))
    assert sent.Text() == theirs.Text()


def test_dotnet_takes_curves_one_by_one_or_in_a_list():
    Scene.Open("Millimeters")
    listed = System.Collections.Generic.List[Curve]()
    listed.Add(Scene.Circle(5))
    listed.Add(Scene.Circle(7))
    assert FromRhino.Curves(listed).Count == rhino.curves_from(listed).count() == 2
    assert size_of(*ToRhino.Curves(FromRhino.Curves(Scene.Circle(9)))) == pytest.approx([18, 18, 0])


@pytest.mark.parametrize(
    ("kind", "words", "slip"),
    [
        (ValueError, "missing, but must be a Mesh", lambda: rhino.surface_from(None)),
        (ValueError, "a Curve, but must be a Mesh", lambda: rhino.mesh_from(Scene.Circle(1))),
        (ValueError, "Guid.*type hint", lambda: rhino.surface_from(System.Guid.NewGuid())),
        (ValueError, "item 1 is a Brep", lambda: rhino.curves_from([Scene.Circle(1), Scene.Disc(1)])),
        (dauber.DauberError, "NaN|finite", lambda: rhino.surface_from(Scene.Dome(math.nan, 1))),
        (TypeError, "list access", lambda: rhino.points_from(Point3d(0, 0, 0))),
        (TypeError, "item 0 of points", lambda: rhino.points_from([(0, 0, 0)])),
        (TypeError, "from a Dauber component", lambda: rhino.value_from(3)),
        (TypeError, "dauber.Mesh or Surface", lambda: rhino.to_mesh(Scene.Disc(1))),
        (ValueError, "needs 16", lambda: rhino.to_plane([1, 2, 3])),
        (TypeError, "convert it with dauber.rhino", lambda: dauber.orient_on_pin_bed(Scene.Disc(1))),
        (TypeError, "convert it with dauber.rhino", lambda: dauber.surface_from_points([Point3d(0, 0, 0)])),
    ],
)
def test_a_slip_is_explained(kind, words, slip):
    with pytest.raises(kind, match=words):
        slip()
