"""Rhino's geometry in and out, for Python 3 scripts in Rhino 8.

    from dauber import rhino

    mould = rhino.surface_from(brep).orient_on_pin_bed()
    curves = rhino.to_curves(mould.draw().curves)

Rhino's side is in the active document's units, and Dauber's in millimetres. The Grasshopper plug-in makes
the conversions, which are those of its components, so it must be loaded.
"""

from __future__ import annotations

import functools
import importlib
from array import array
from collections.abc import Iterable
from typing import Any, cast

from . import Curves, Machine, Mesh, Surface, Toolpath
from ._arrays import Numbers, Xyz, flattened, grouped, is_row
from ._dotnet import from_dotnet, remade, to_dotnet, translated
from ._errors import DauberError, is_from_rhino, wrong_type
from ._handle import Handle
from ._shapes import Fixed

__all__ = [
    "curves_from",
    "mesh_from",
    "millimetres",
    "points_from",
    "pose_from",
    "surface_from",
    "to_curves",
    "to_mesh",
    "to_plane",
    "to_points",
    "to_transform",
    "to_value",
    "value_from",
]


@functools.cache
def _plug_in() -> Any:
    """The namespace `Dauber` of the wrapper and the plug-in."""
    try:
        clr = importlib.import_module("clr")
        clr.AddReference("Dauber.Grasshopper")
        clr.AddReference("Dauber.Net")
        importlib.import_module("Dauber.Scripting")
    except Exception as cause:
        raise DauberError(
            "unsupported",
            "dauber.rhino needs Rhino 8 with Dauber's plug-in of this version: "
            f"install the Yak package, and open Grasshopper once before the script runs ({cause})",
        ) from None
    return importlib.import_module("Dauber")


def _copy_of(value: Any) -> Any:
    """The Python value that is equal to one that the plug-in has just made, which is then freed."""
    try:
        return remade(_plug_in().Scripting.PythonBridge.Making(value))
    finally:
        value.Dispose()


def _points(points: Numbers) -> Any:
    return _plug_in().Scripting.PythonBridge.Points(to_dotnet(flattened("points", points, "d", 3)))


def millimetres() -> float:
    """How many millimetres make one of the document's units."""
    return float(_plug_in().Scripting.FromRhino.Millimetres)


@translated
def surface_from(geometry: object) -> Surface:
    """A Surface or a Brep of one face exactly, with its trims. Any other Brep, Mesh or SubD as a mesh."""
    return cast(Surface, _copy_of(_plug_in().Scripting.FromRhino.Surface(geometry)))


@translated
def mesh_from(geometry: object) -> Mesh:
    """A Mesh as it is, or a Brep, Surface or SubD as Rhino meshes it."""
    return cast(Mesh, _copy_of(_plug_in().Scripting.FromRhino.Mesh(geometry)))


@translated
def curves_from(curves: object) -> Curves:
    """A curve or a list of curves as polylines, each with the label that it carries."""
    convert, system = _plug_in().Scripting.FromRhino.Curves, importlib.import_module("System")
    if isinstance(curves, Iterable) and is_row(curves) and not is_from_rhino(curves):
        curves = system.Array[system.Object](list(curves))
    return cast(Curves, _copy_of(convert(curves)))


@translated
def points_from(points: Iterable[object]) -> list[Xyz]:
    """Rhino's points in millimetres."""
    scripting = _plug_in().Scripting
    point = importlib.import_module("Rhino.Geometry").Point3d
    if not is_row(points) or isinstance(points, point):
        raise TypeError("points must be a list of Point3d: give the script's input list access")
    given = list(points)
    for place, item in enumerate(given):
        if not isinstance(item, point):
            raise TypeError(f"item {place} of points is of type {type(item).__name__}, but must be a Point3d")
    converted = scripting.FromRhino.Points(importlib.import_module("System").Array[point](given))
    return grouped(from_dotnet(scripting.PythonBridge.Flat(converted)).tolist(), 3)


@translated
def pose_from(plane: object) -> tuple[tuple[float, ...], ...]:
    """A Plane as a 4×4 matrix, row by row."""
    return tuple(grouped(list(_plug_in().Scripting.FromRhino.Pose(plane)), 4))


@translated
def value_from(value: object) -> Handle:
    """One of Dauber's values from a component's output, such as a mould. It is made again from its inputs."""
    bare = value.ScriptVariable() if hasattr(value, "ScriptVariable") else value
    if not isinstance(bare, _plug_in().Handle):
        raise TypeError(f"value is of type {type(bare).__name__}, but must come from a Dauber component")
    return remade(_plug_in().Scripting.PythonBridge.Making(bare))


@translated
def to_value(value: Toolpath | Machine | Mesh | Curves) -> Any:
    """A copy that a Dauber component's input takes, and that the .NET wrapper works on."""
    dotnet = _plug_in()
    if isinstance(value, Toolpath):
        return dotnet.Toolpath.FromBytes(to_dotnet(array("B", value.to_bytes())))
    if isinstance(value, Machine):
        return dotnet.Machine.FromJson(value.to_json())
    if isinstance(value, Mesh):
        corners = flattened("triangles", value.triangles(), "I", 3)
        return dotnet.Mesh.Create(_points(value.vertices()), to_dotnet(corners))
    if isinstance(value, Curves):
        points, lengths = value.points()
        plain = dotnet.Curves.Create(_points(points), to_dotnet(array("I", lengths)))
        return plain.WithLabels("\n".join(value.labels()))
    raise wrong_type("value", value, "a dauber.Toolpath, Machine, Mesh or Curves")


@translated
def to_mesh(mesh: Mesh | Surface, tolerance: float = 0.1) -> Any:
    """A Rhino Mesh. A surface is meshed to within `tolerance` millimetres."""
    if not isinstance(mesh, (Mesh, Surface)):
        raise wrong_type("mesh", mesh, "a dauber.Mesh or Surface")
    facets = mesh.tessellate(tolerance) if isinstance(mesh, Surface) else mesh
    return _plug_in().Scripting.ToRhino.Mesh(to_value(facets))


@translated
def to_curves(curves: Curves) -> list[Any]:
    """Rhino's polyline curves, which each keep their label as a user string."""
    if not isinstance(curves, Curves):
        raise wrong_type("curves", curves, "a dauber.Curves")
    return list(_plug_in().Scripting.ToRhino.Curves(to_value(curves)))


@translated
def to_points(points: Numbers) -> list[Any]:
    """Rhino's Point3d, from points in millimetres."""
    return list(_plug_in().Scripting.ToRhino.Points(_points(points)))


@translated
def to_plane(pose: Numbers) -> Any:
    """The Plane that a pose takes the world's XY plane to."""
    return _plug_in().Scripting.ToRhino.Plane(to_dotnet(Fixed(16).cells("pose", pose)))


@translated
def to_transform(pose: Numbers) -> Any:
    """A pose, such as a mould's, as a Transform."""
    return _plug_in().Scripting.ToRhino.Transform(to_dotnet(Fixed(16).cells("pose", pose)))
