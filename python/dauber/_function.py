"""A volume whose signed distance a Python function gives."""

from __future__ import annotations

import ctypes
import itertools
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, cast

from ._arrays import Vector, grouped
from ._errors import wrong_type
from ._shapes import Fixed, Held, Number
from ._status import invoke, raised

if TYPE_CHECKING:
    from . import Volume

DOUBLES = ctypes.POINTER(ctypes.c_double)
# The functions that the library still needs, by the number that it knows each as.
functions: dict[int, Callable[[float, float, float], float]] = {}
keys = itertools.count(1)


def measure(key: int, points: Any, count: int, distances: Any) -> int:
    # An exception cannot unwind through the library, so it fails the call and is raised after it.
    try:
        function, number = functions[key], Number()
        for place, point in enumerate(grouped(points[: 3 * count], 3)):
            distances[place] = number.arguments("what the function gave", function(*point))[0]
    except BaseException as error:
        raised[key] = error
        return key
    return 0


def release(key: int) -> None:
    functions.pop(key, None)
    raised.pop(key, None)


MEASURE = ctypes.CFUNCTYPE(ctypes.c_int32, ctypes.c_void_p, DOUBLES, ctypes.c_size_t, DOUBLES)(measure)
RELEASE = ctypes.CFUNCTYPE(None, ctypes.c_void_p)(release)


def volume_from_function(
    least: Vector, most: Vector, function: Callable[[float, float, float], float]
) -> Volume:
    """Makes a volume of your own signed distance, cut off at the box from `least` to `most`.

    `function(x, y, z)` gives millimetres, positive inside. It is called on any of a call's threads. If it
    raises an exception, the call that asked stops and raises that.
    """
    if not callable(function):
        raise wrong_type("function", function, "a function of x, y and z")
    box = Fixed(3).arguments("least", least) + Fixed(3).arguments("most", most)
    shape, key = Held("Volume", "volume"), next(keys)
    slot = shape.slot()
    functions[key] = function
    invoke("volume_from_function", [*box, MEASURE, RELEASE, ctypes.c_void_p(key), ctypes.byref(slot)])
    return cast("Volume", shape.read(slot))
