"""Curves as lists of points."""

from __future__ import annotations

from array import array
from collections.abc import Iterable
from itertools import islice
from typing import TYPE_CHECKING, cast

from ._arrays import Numbers, Xyz, flattened, is_row
from ._call import call
from ._errors import wrong_type

if TYPE_CHECKING:
    from . import Curves


def curves_through(polylines: Iterable[Numbers]) -> Curves:
    """Makes a curve through each list of points. One that ends where it starts is closed."""
    if not is_row(polylines):
        raise wrong_type("polylines", polylines, "a sequence of lists of points")
    points, lengths = array("d"), []
    for place, polyline in enumerate(polylines):
        cells = flattened(f"curve {place}", polyline, "d", 3)
        if len(cells) == 3:
            raise ValueError(f"curve {place} is a single point: give a list of curves, even for one curve")
        points += cells
        lengths.append(len(cells) // 3)
    return cast("Curves", call("curves_new", points, lengths)[0])


def curves_polylines(curves: Curves) -> list[list[Xyz]]:
    """The points of each curve. A closed one ends with its first again."""
    points, lengths = call("curves_points", curves)
    rest = iter(points)
    return [list(islice(rest, length)) for length in lengths]
