"""Rhino files for the tests, written by McNeel's rhino3dm. Run alone, it writes examples/roof.3dm."""

import os
from pathlib import Path

import numpy as np
import rhino3dm as rh

P = rh.Point3d


class Document:
    """A model whose layers, such as `Roof::Joints`, are made as they are named."""

    def __init__(self, unit=rh.UnitSystem.Millimeters):
        self.file, self.layers = rh.File3dm(), {}
        self.file.Settings.ModelUnitSystem = unit

    def layer(self, path, visible=True):
        if path not in self.layers:
            outer, _, name = path.rpartition("::")
            layer = rh.Layer()
            layer.Name, layer.Visible = name, visible
            if outer:
                layer.ParentLayerId = self.file.Layers[self.layer(outer)].Id
            self.layers[path] = self.file.Layers.Add(layer)
        return self.layers[path]

    def attributes(self, layer="Default", name="", hidden=False):
        attributes = rh.ObjectAttributes()
        attributes.LayerIndex, attributes.Name, attributes.Visible = self.layer(layer), name, not hidden
        return attributes

    def add(self, geometry, *where, **how):
        self.file.Objects.Add(geometry, self.attributes(*where, **how))
        return self

    def block(self, name, *geometry):
        attributes = tuple(self.attributes() for _ in geometry)
        index = self.file.InstanceDefinitions.Add(name, "", "", "", P(0, 0, 0), geometry, attributes)
        return self.file.InstanceDefinitions[index].Id

    def save(self, path, version=8):
        assert self.file.Write(str(path), version)
        return path


def xyz(points):
    return np.array([[point.X, point.Y, point.Z] for point in points])


def polyline(*points):
    return rh.PolylineCurve([P(*point) for point in points])


def arc_curve(shape):
    """An arc or a circle in Rhino's own class for those, which rhino3dm makes only within a file."""
    file = rh.File3dm()
    (file.Objects.AddCircle if isinstance(shape, rh.Circle) else file.Objects.AddArc)(shape)
    return file.Objects[0].Geometry.Duplicate()


def vault(length=2000.0, width=1200.0, rise=200.0):
    """A doubly curved sheet whose plan is a rectangle."""
    surface = rh.NurbsSurface.Create(3, False, 3, 3, 3, 3)
    surface.KnotsU.CreateUniformKnots(1.0)
    surface.KnotsV.CreateUniformKnots(1.0)
    for i in range(3):
        for j in range(3):
            height = rise * ((i == 1) + (j == 1) / 2)
            surface.Points[i, j] = rh.Point4d(length * i / 2, width * j / 2, height, 1)
    return surface


def roof():
    """A surface, one joint across it and a path in each half, in metres."""
    document = Document(rh.UnitSystem.Meters).add(vault(2.0, 1.2, 0.2), "Roof", "Vault")
    document.add(rh.LineCurve(P(0.9, -0.1, 0), P(0.9, 1.3, 0)), "Joints")
    for x, name in [(0.45, "West ring"), (1.45, "East ring")]:
        document.add(arc_curve(rh.Circle(P(x, 0.6, 0), 0.3)), "Path", name)
    return document


def quad_mesh(origin=(0.0, 0.0, 0.0)):
    mesh = rh.Mesh()
    mesh.Vertices.UseDoublePrecisionVertices = True
    for i, j in np.ndindex(20, 20):
        mesh.Vertices.AddPoint3d(*np.add(origin, [10.1 * i, 10.3 * j, 0.07 * i * j]))
    for i, j in np.ndindex(19, 19):
        mesh.Faces.AddFace(20 * i + j, 20 * i + j + 20, 20 * i + j + 21, 20 * i + j + 1)
    return mesh


def slot():
    """Two lines and two half circles, 60 by 20 between the centres of those."""
    curve = rh.PolyCurve()
    curve.Append(rh.Line(P(0, -10, 0), P(60, -10, 0)))
    curve.Append(rh.Arc(P(60, -10, 0), P(70, 0, 0), P(60, 10, 0)))
    curve.Append(rh.Line(P(60, 10, 0), P(0, 10, 0)))
    curve.Append(rh.Arc(P(0, 10, 0), P(-10, 0, 0), P(0, -10, 0)))
    return curve


def pierced_bar():
    bar = rh.Extrusion.Create(slot(), 30, True)
    centre = P(*(xyz([bar.Profile3d(0, 0).GetBoundingBox().Center]) - xyz([bar.PathStart]))[0])
    assert bar.AddInnerProfile(arc_curve(rh.Circle(centre, 4)))
    return bar


def everything():
    """One of each class of object, for damage to find."""
    document = roof().add(pierced_bar(), "Solids").add(pierced_bar().ToBrep(True), "Solids")
    document.add(rh.Sphere(P(0, 0, 0), 9).ToBrep(), "Solids").add(quad_mesh(), "Meshes")
    document.add(rh.Cylinder(rh.Circle(5), 20).ToBrep(True, True), "Solids").add(slot().ToNurbsCurve())
    block = document.block("Peg", polyline((0, 0, 0), (1, 2, 3), (4, 4, 4)), rh.Point(P(1, 2, 3)))
    return document.add(rh.InstanceReference(block, rh.Transform.Translation(1, 2, 3)))


if __name__ == "__main__":
    # The file records the name that it is given.
    os.chdir(Path(__file__).resolve().parents[2] / "examples")
    roof().save("roof.3dm", 6)
