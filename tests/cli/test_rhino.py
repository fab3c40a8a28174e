"""Rhino's files, against McNeel's rhino3dm and closed forms."""

import ctypes
import json
from math import pi

import igl
import numpy as np
import pytest
import rhino3dm as rh
import shapely
import trimesh
from rhino_files import Document, P, arc_curve, pierced_bar, polyline, quad_mesh, slot, vault, xyz
from test_files import info
from test_shell import panels_in_the_shell, path_of

every_version = pytest.mark.parametrize("version", [4, 5, 6, 7, 8])
MILLIMETRES = {rh.UnitSystem.Meters: 1000.0}
SLOT_AREA, SLOT_LENGTH = 1200 + 100 * pi, 120 + 20 * pi


def mesh_of(library, model):
    mesh = library.model_mesh(model)
    return trimesh.Trimesh(mesh.vertices(), mesh.triangles(), process=False)


def distances(points, mesh):
    return np.sqrt(igl.point_mesh_squared_distance(points, mesh.vertices, mesh.faces)[0])


def as_trimesh(mesh):
    quads = np.array([mesh.Faces[k] for k in range(len(mesh.Faces))])
    triangles = np.vstack([quads[:, :3], quads[quads[:, 2] != quads[:, 3]][:, [0, 2, 3]]])
    return trimesh.Trimesh(xyz(mesh.Vertices), triangles, process=False)


def along(curve, count=200):
    return xyz(curve.PointAt(t) for t in np.linspace(curve.Domain.T0, curve.Domain.T1, count))


def across(surface, count=15):
    u, v = (np.linspace(surface.Domain(k).T0, surface.Domain(k).T1, count) for k in (0, 1))
    return xyz(surface.PointAt(a, b) for a in u for b in v)


def off_surface(library, model, points):
    closest = library.surface_closest(library.model_surface(model), points)[1]
    return np.linalg.norm(np.subtract(closest, points), axis=1).max()


def test_every_public_file_agrees_with_rhino3dm(dauber, library, data):
    paths = sorted((data / "rhino").glob("*.3dm"))
    assert paths
    for path in paths:
        file = rh.File3dm.Read(str(path))
        unit = MILLIMETRES.get(file.Settings.ModelUnitSystem, 1.0)
        shapes = [item.Geometry for item in file.Objects]
        if any(isinstance(shape, rh.SubD) for shape in shapes):
            assert "a SubD is not read" in dauber("info", path, status=2).stderr
            continue
        facts, model = info(dauber, path), library.model_read(path)
        ours, faces = mesh_of(library, model), [f for s in shapes if isinstance(s, rh.Brep) for f in s.Faces]
        # Edges, which render meshes follow, may be as far from the trims as the file's tolerance allows.
        stray = max(1e-4 * ours.scale, unit * file.Settings.ModelAbsoluteTolerance)
        assert facts["exact"] == (len(faces) == 1), path
        stored = [s for s in shapes if isinstance(s, rh.Mesh)] + [f.GetMesh(rh.MeshType.Any) for f in faces]
        if all(stored):
            theirs = trimesh.util.concatenate([as_trimesh(mesh) for mesh in stored]).apply_scale(unit)
            # A render mesh is coarse, but its vertices lie on the faces.
            assert distances(theirs.vertices, ours).max() < stray, path
            assert facts["area"] == pytest.approx(theirs.area, rel=0.01 if faces else 1e-4), path
            assert facts["size"] == pytest.approx(theirs.extents, abs=0.002 * ours.scale), path
            facing = [mesh.area_faces @ mesh.face_normals / mesh.area for mesh in (ours, theirs)]
            assert facing[0] == pytest.approx(facing[1], abs=0.01), path
        else:
            assert off_surface(library, model, unit * across(faces[0])) < 1e-9 * ours.scale, path
        breps = [shape for shape in shapes if isinstance(shape, rh.Brep)]
        assert facts["closed"] == (bool(breps) and all(brep.IsSolid for brep in breps)), path
        for edge in (edge for brep in breps for edge in brep.Edges):
            assert distances(unit * along(edge), ours).max() < stray, path

        listed = {name["name"]: name for name in facts["names"] if name["kind"] == "layer"}
        for layer in file.Layers:
            on_it = [item.Geometry for item in file.Objects if item.Attributes.LayerIndex == layer.Index]
            counts = listed.get(layer.FullPath, {})
            assert sum(counts.get(kind, 0) for kind in ("surfaces", "curves", "points")) == len(on_it), path
            if on_it and all(isinstance(shape, rh.Point | rh.LineCurve) for shape in on_it):
                ends = [[s.Location] if isinstance(s, rh.Point) else [s.Line.From, s.Line.To] for s in on_it]
                read = np.array(library.model_read(path, select=layer.Name).points())
                expected = unit * xyz(point for points in ends for point in points)
                assert np.unique(read, axis=0) == pytest.approx(np.unique(expected, axis=0)), path


def test_the_panels_of_a_trimmed_shell_leave_its_two_holes(dauber, data):
    path = data / "rhino" / "trimmed_shell_v6.3dm"
    run = dauber("shell", path)
    file = rh.File3dm.Read(str(path))
    brep = next(item.Geometry for item in file.Objects if isinstance(item.Geometry, rh.Brep))
    inner = [loop for loop in brep.Faces[0].Loops if loop.LoopType == rh.BrepLoopType.Inner]
    holes = [shapely.Polygon(1000 * along(brep.Edges[loop.Trims[0].EdgeIndex])[:, :2]) for loop in inner]
    plans = [shapely.union_all(shapely.polygons(p.triangles[:, :, :2])) for p in panels_in_the_shell(run.out)]
    # Closing the joints leaves the holes open, and small places between the panels' rounded corners.
    covered = shapely.union_all(shapely.buffer(plans, 40)).buffer(-40)
    left = sorted(map(shapely.Polygon, covered.interiors), key=lambda place: -place.area)[:2]
    assert len(holes) == 2
    for hole in holes:
        within = hole.buffer(-1000 * file.Settings.ModelAbsoluteTolerance)
        assert not any(within.intersects(plan) for plan in plans)
        (found,) = (place for place in left if place.contains(hole.centroid))
        assert found.centroid.distance(hole.centroid) < 40 and found.area < 1.3 * hole.area


def solids():
    box = rh.Brep.CreateFromBoundingBox(rh.BoundingBox(0, 0, 0, 30, 40, 50))
    bar = (SLOT_AREA - 16 * pi) * 30, 2 * (SLOT_AREA - 16 * pi) + 30 * (SLOT_LENGTH + 8 * pi)
    cylinder, ball = rh.Cylinder(rh.Circle(P(5, 6, 7), 20), 70), rh.Sphere(P(1e6, 2e6, 0), 25)
    of_ball = 4 / 3 * pi * 25**3, 4 * pi * 625
    yield pytest.param(box, 60_000, 9400, id="box")
    yield pytest.param(cylinder.ToBrep(True, True), 28_000 * pi, 3600 * pi, id="cylinder")
    yield pytest.param(ball.ToBrep(), *of_ball, id="far ball")
    yield pytest.param(rh.Brep.CreateQuadSphere(rh.Sphere(P(0, 0, 0), 25)), *of_ball, id="six-faced ball")
    pipe = rh.Extrusion.CreatePipeExtrusion(cylinder, 15, True, True)
    yield pytest.param(pipe, 175 * 70 * pi, (350 + 4900) * pi, id="pipe")
    yield pytest.param(pierced_bar(), *bar, id="extrusion")
    yield pytest.param(pierced_bar().ToBrep(False), *bar, id="extrusion as a Brep")


@every_version
@pytest.mark.parametrize(("solid", "volume", "area"), list(solids()))
def test_a_solid_with_no_stored_mesh_is_closed_and_true(library, tmp_path, version, solid, volume, area):
    mesh = mesh_of(library, library.model_read(Document().add(solid).save(tmp_path / "a.3dm", version)))
    assert mesh.is_watertight and mesh.is_winding_consistent
    mesh.apply_translation(-mesh.centroid)
    assert (mesh.volume, mesh.area) == pytest.approx((volume, area), rel=1e-3)


def test_a_mitred_extrusion_has_the_edges_of_its_brep(library, tmp_path):
    bar = pierced_bar()
    bar.MiterPlaneNormalAtEnd = rh.Vector3d(0.1, 0.3, 1)
    bar.Rotate(0.7, rh.Vector3d(1, 2, 3), P(5, 0, 0))
    assert bar.IsMiteredAtEnd
    mesh = mesh_of(library, library.model_read(Document().add(bar).save(tmp_path / "a.3dm")))
    brep = bar.ToBrep(True)
    assert mesh.is_watertight
    assert distances(np.vstack([along(edge) for edge in brep.Edges]), mesh).max() < 1e-4 * mesh.scale


def surfaces():
    profile = slot()
    profile.Rotate(pi / 2, rh.Vector3d(1, 0, 0), P(0, 0, 0))
    turned = rh.RevSurface.Create(profile, rh.Line(P(-50, 0, 0), P(-50, 0, 1)), 0.3, 2.5)
    yield pytest.param(vault(), id="NURBS")
    yield pytest.param(turned, id="revolved")
    yield pytest.param(rh.Brep.CreateFromRevSurface(turned, False, False), id="revolved face")
    yield pytest.param(rh.Extrusion.Create(slot(), 30, False), id="open extrusion")
    plane = rh.Plane(P(1, 2, 3), rh.Vector3d(1, 1, 4))
    yield pytest.param(rh.PlaneSurface(plane, rh.Interval(-5, 90), rh.Interval(10, 70)), id="plane")


@every_version
@pytest.mark.parametrize("shape", list(surfaces()))
def test_a_single_face_arrives_exactly(library, tmp_path, version, shape):
    model = library.model_read(Document().add(shape).save(tmp_path / "a.3dm", version))
    face = shape.Faces[0] if isinstance(shape, rh.Brep) else shape
    assert library.model_is_exact(model) and not library.surface_is_mesh(library.model_surface(model))
    assert off_surface(library, model, across(face)) < 1e-7


def test_a_trimmed_face_keeps_its_rim_and_its_side_when_flipped_mirrored_and_turned(library, tmp_path):
    face = rh.Brep.CreateTrimmedPlane(rh.Plane.WorldXY(), slot())
    face.Flip()
    document = Document(rh.UnitSystem.Centimeters)
    mirror = rh.Transform.Mirror(rh.Plane(P(-20, 0, 0), rh.Vector3d(1, 0, 0)))
    path = document.add(rh.InstanceReference(document.block("Lid", face), mirror)).save(tmp_path / "a.3dm")
    exact = library.surface_tessellate(library.model_surface(library.model_read(path, up="y")), 0.01)
    corners = np.array(exact.vertices())[np.array(exact.triangles())]
    facing = trimesh.triangles.cross(corners).sum(axis=0) / 2
    assert facing == pytest.approx([0, 100 * SLOT_AREA, 0], rel=1e-5, abs=1e-6)
    assert (corners[..., 0].min(), corners[..., 0].max()) == pytest.approx((-1100, -300), abs=0.01)


def test_a_face_that_cannot_be_meshed_falls_back_on_its_render_mesh(dauber, tmp_path):
    surface = rh.NurbsSurface.Create(3, True, 2, 2, 2, 2)
    surface.KnotsU.CreateUniformKnots(1.0)
    surface.KnotsV.CreateUniformKnots(1.0)
    for i, j in np.ndindex(2, 2):
        weight = 1e7 if i else 1.0
        surface.Points[i, j] = rh.Point4d(100 * i * weight, 100 * j * weight, 0, weight)
    face = rh.Brep.CreateFromSurface(surface)
    assert "weights" in dauber("info", Document().add(face).save(tmp_path / "a.3dm"), status=2).stderr
    stored = quad_mesh()
    # The face takes the mesh over, so Python must never free it.
    ctypes.pythonapi.Py_IncRef(ctypes.py_object(stored))
    face.Faces[0].SetMesh(stored, rh.MeshType.Render)
    facts = info(dauber, Document().add(face).save(tmp_path / "a.3dm"))
    assert (facts["vertices"], facts["exact"]) == (400, False)
    assert [finding["code"] for finding in facts["findings"]] == ["file-faces"]


def curves():
    wave = rh.NurbsCurve.Create(True, 3, [P(50 * np.cos(k), 30 * np.sin(k), k % 3) for k in range(6)])
    mixed = rh.PolyCurve()
    mixed.Append(
        rh.NurbsCurve.Create(False, 5, [P(-60 + 10 * k, -10 + k % 2 * (k < 6), 0) for k in range(7)])
    )
    mixed.Append(slot())
    yield from (wave, mixed, slot(), slot().ToNurbsCurve(), polyline((0, 0, 0), (9, 9, 1), (20, 0, 5)))
    yield arc_curve(rh.Arc(P(0, 0, 0), P(30, 40, 5), P(9, -20, 8)))


@every_version
@pytest.mark.parametrize("curve", list(curves()))
def test_a_curve_is_followed_from_its_start_to_its_end(library, tmp_path, version, curve):
    model = library.model_read(Document().add(curve).save(tmp_path / "a.3dm", version))
    read = np.array(model.curves().points().points)
    ours, theirs = shapely.LineString(read), along(curve, 20_001)
    assert read[0] == pytest.approx(theirs[0], abs=1e-9) and read[-1] == pytest.approx(theirs[-1], abs=1e-9)
    assert shapely.distance(ours, shapely.points(theirs[::50])).max() < 5e-4
    length = [np.linalg.norm(np.diff(points, axis=0), axis=1).sum() for points in (read, theirs)]
    assert length[0] == pytest.approx(length[1], rel=1e-4)


@pytest.mark.parametrize("version", [5, 6, 7, 8])
def test_a_mesh_at_map_coordinates_keeps_its_doubles(library, tmp_path, version):
    mesh = quad_mesh((2.6e6, 1.2e6, 400))
    path = Document(rh.UnitSystem.Meters).add(mesh).save(tmp_path / "a.3dm", version)
    read = np.array(library.model_read(path).points())
    assert np.abs(read - 1000 * xyz(mesh.Vertices.ToPoint3dArray())).max() < 1e-5


@pytest.mark.parametrize("name", ["Microns", "Centimeters", "Decimeters", "Inches", "Feet", "Yards", "Miles"])
def test_the_unit_is_the_files_own(dauber, tmp_path, name):
    unit = getattr(rh.UnitSystem, name)
    path = Document(unit).add(polyline((0, 0, 0), (3, 0, 0))).save(tmp_path / "a.3dm")
    scale = rh.UnitSystem.UnitScale(unit, rh.UnitSystem.Millimeters)
    assert info(dauber, path)["size"][0] == pytest.approx(3 * scale)
    assert info(dauber, path, "--units", "mm")["size"][0] == 3


@every_version
def test_blocks_in_blocks_are_placed_and_mirrored_ones_stay_outward(library, tmp_path, version):
    document = Document()
    brick = document.block("Brick", rh.Brep.CreateFromBoundingBox(rh.BoundingBox(1, 1, 1, 3, 4, 5)))
    mirror = rh.Transform.Mirror(rh.Plane.WorldXY())
    pair = document.block("Pair", *(rh.InstanceReference(brick, it) for it in (rh.Transform(1), mirror)))
    document.add(rh.InstanceReference(pair, rh.Transform.Scale(P(0, 0, 0), 10)), "Big")
    document.add(rh.InstanceReference(brick, rh.Transform.Translation(100, 0, 0)), "Small")
    path = document.save(tmp_path / "a.3dm", version)
    whole = mesh_of(library, library.model_read(path))
    assert whole.volume == pytest.approx(48_024)
    assert whole.bounds == pytest.approx(np.array([[10, 1, -50], [103, 40, 50]]))
    for select, volume in [("Small", 24), ("pair", 48_000)]:
        assert mesh_of(library, library.model_read(path, select=select)).volume == pytest.approx(volume)


@every_version
def test_names_choose_and_hidden_objects_are_left_out(dauber, tmp_path, version):
    document = Document()
    document.layer("Old", visible=False)
    places = [("Toit::Façade", ""), ("Toit", "Arête"), ("a, b", ""), ("Old::Sketch", ""), ("Toit", "Gone")]
    for length, (layer, name) in enumerate(places, 1):
        document.add(polyline((0, length, 0), (100 * length, length, 0)), layer, name, hidden=name == "Gone")
    document.file.Objects.AddTextDot("north", P(0, 0, 0))
    path = document.save(tmp_path / "a.3dm", version)
    found = {finding["code"]: finding for finding in info(dauber, path)["findings"]}
    assert found["file-hidden"]["count"] == 2
    # Saving for Rhino 4 adds a number to the name of a layer within another.
    inner = next(layer.Name for layer in rh.File3dm.Read(str(path)).Layers if "Façade" in layer.Name)
    lengths = {
        "": 300,
        "toit": 200,
        f"Toit::{inner}": 100,
        inner.upper(): 100,
        "a, b": 300,
        f"{inner}, Arête": 200,
    }
    for select, length in lengths.items():
        assert info(dauber, path, "--select", select)["size"][0] == length
    listing = dauber("info", path).stdout
    assert "layer      Toit: 2 curves, 1 hidden\n" in listing and "object     Arête: 1 curve\n" in listing
    assert 'did you mean "Toit"' in dauber("info", path, "--select", "Toiture", status=2).stderr
    assert "hidden: show it" in dauber("info", path, "--select", "Old", status=2).stderr


def test_a_subd_is_refused_by_name_until_something_else_is_selected(dauber, data, tmp_path):
    file = rh.File3dm.Read(str(data / "rhino" / "subd_struts_v7.3dm"))
    path = Document().add(file.Objects[0].Geometry, "Struts").add(vault(), "Roof").save(tmp_path / "a.3dm")
    refusal = dauber("info", path, status=2).stderr
    assert all(word in refusal for word in ("SubD", '"Struts"', "ToNURBS", "select", '"Roof"'))
    assert info(dauber, path, "--select", "Roof")["exact"]


def test_one_file_gives_the_surface_the_joints_and_the_path(dauber, examples):
    choice = ["--select", "Roof", "--joints-select", "Joints", "--path-select", "Path", "--layers", "1"]
    run = dauber("shell", examples / "roof.3dm", *choice)
    spans = sorted(tuple(panel.bounds[:, 0]) for panel in panels_in_the_shell(run.out))
    assert len(spans) == 2 and 870 < spans[0][1] <= 900 <= spans[1][0] < 930
    for folder in run.out.glob("panel-*"):
        rows = path_of(folder)
        printed = np.linalg.norm(np.diff(rows[:, :3], axis=0), axis=1)[rows[1:, 7] > 0].sum()
        assert printed == pytest.approx(600 * pi, rel=0.06)
    again = dauber("run", run.out / "job.json", "--out", "again")
    assert again.report == run.report
    assert json.loads((again.out / "job.json").read_text())["joints_select"] == "Joints"


def test_a_rhino_solid_serves_as_a_mandrel_a_sleeve_and_a_lattice(dauber, tmp_path):
    tube = rh.Cylinder(rh.Circle(P(0, 0, 0), 20), 12)
    document = Document().add(rh.Extrusion.CreatePipeExtrusion(tube, 19, True, True), "Sleeve")
    document.add(rh.Cylinder(rh.Circle(P(0, 0, 0), 20), 80).ToBrep(True, True), "Mandrel")
    document.add(rh.Brep.CreateFromBoundingBox(rh.BoundingBox(0, 0, 0, 120, 120, 80)), "Lattice")
    path = document.save(tmp_path / "a.3dm")
    assert dauber("sleeve", path, "--select", "Sleeve", "--diameter", "38").figures[
        "volume"
    ] == pytest.approx(39 * 12 * pi, rel=0.1)
    tips = dauber("mandrel", path, "--select", "Mandrel").toolpath
    assert np.median(np.hypot(tips[:, 0], tips[:, 2])) == pytest.approx(20, abs=1)
    assert dauber("lattice", path, "--select", "Lattice").programs


def test_what_is_hidden_in_a_second_file_is_in_the_jobs_report(dauber, tmp_path):
    Document().add(vault(900, 700, 60)).save(tmp_path / "sheet.3dm")
    drawing = Document().add(polyline((100, 300, 0), (800, 300, 0))).add(slot(), hidden=True)
    run = dauber("panel", "sheet.3dm", "--path", drawing.save(tmp_path / "path.3dm"), "--layers", "1")
    assert run.findings["file-hidden"]["message"].startswith("path: ")
