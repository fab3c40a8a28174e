"""Sequences and NumPy arrays as the flat arrays that the library takes. NumPy is never imported."""

from __future__ import annotations

import sys
from array import array
from collections.abc import Iterable, Mapping, Set
from itertools import chain
from typing import Any, Protocol, Union

from ._errors import is_from_rhino, wrong_type

MOST_INDEX = 2**32 - 1
DEEPEST = 4
WORDS = {"d": "numbers", "I": f"whole numbers from 0 to {MOST_INDEX}"}


class HasArray(Protocol):
    """A NumPy array, or something that gives one."""

    def __array__(self) -> Any: ...


Xyz = tuple[float, float, float]
Vector = Union[Iterable[float], HasArray]
Numbers = Union[float, Iterable["Numbers"], HasArray, None]
Indices = Union[int, Iterable["Indices"], HasArray, None]


def flattened(name: str, value: Any, code: str, width: int) -> array[Any]:
    """The cells of rows of this width, as doubles for the code `d` or as indices for `I`.

    The rows may be nested, as in a grid, or already flat. None has no rows, and a lone number is one cell.
    """
    numpy = sys.modules.get("numpy")
    if numpy and hasattr(value, "__array__"):
        cells = from_numpy(name, numpy.asarray(value), code, width)
    else:
        cells = from_rows(name, [] if value is None else value, code, width)
    if len(cells) % width:
        raise ValueError(f"{name} has {len(cells)} numbers, but needs {width} for each item")
    return cells


def from_numpy(name: str, table: Any, code: str, width: int) -> array[Any]:
    if table.dtype.kind == "O":
        return from_rows(name, table.tolist(), code, width)
    if table.size and table.dtype.kind not in ("fiub" if code == "d" else "iu"):
        raise TypeError(f"{name} is an array of {table.dtype}, but must hold {WORDS[code]}")
    if table.ndim > 1 and width not in (1, table.shape[-1]):
        raise ValueError(f"{name} has the shape {table.shape}, but needs {width} numbers in each row")
    if code == "I" and table.size and (int(table.min()) < 0 or int(table.max()) > MOST_INDEX):
        raise ValueError(f"{name} runs from {table.min()} to {table.max()}, but must hold {WORDS[code]}")
    return array(code, table.astype(code, copy=False).tobytes())


def from_rows(name: str, value: Any, code: str, width: int) -> array[Any]:
    if isinstance(value, array) and value.typecode == code:
        return value[:]
    if is_from_rhino(value) or not (is_row(value) or hasattr(value, "__float__")):
        raise wrong_type(name, value, f"a sequence of {WORDS[code]}")
    cells = list(value) if is_row(value) else [value]
    for _ in range(DEEPEST):
        if not (cells and is_row(cells[0])):
            break
        rows = [row if type(row) in (tuple, list) else as_row(name, row) for row in cells]
        cells = list(chain.from_iterable(rows))
        if width > 1 and not (cells and is_row(cells[0])):
            require_width(name, rows, width)
    try:
        return array(code, cells)
    except (TypeError, OverflowError):
        raise misfit(name, cells, code, width) from None


def is_row(value: object) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, (str, bytes, bytearray, Mapping, Set))


def as_row(name: str, row: Any) -> list[Any]:
    if is_from_rhino(row) or not is_row(row):
        raise wrong_type(f"an item of {name}", row, "a row of numbers")
    return list(row)


def require_width(name: str, rows: list[Any], width: int) -> None:
    for place, row in enumerate(rows):
        if len(row) != width:
            raise ValueError(f"item {place} of {name} has {len(row)} numbers, but needs {width}")


def misfit(name: str, cells: list[Any], code: str, width: int) -> Exception:
    """The exception that names the first cell that an array of this code cannot hold."""
    for place, cell in enumerate(cells):
        try:
            array(code, [cell])
        except OverflowError:
            return ValueError(f"item {place // width} of {name} holds {cell}, but must hold {WORDS[code]}")
        except TypeError:
            return wrong_type(
                f"a value in item {place // width} of {name}", cell, "a number" if code == "d" else "an int"
            )
    return TypeError(f"{name} must hold {WORDS[code]}")


def grouped(cells: list[Any], width: int) -> list[Any]:
    """A flat list as tuples of this width, or as it is for a width of one."""
    return cells if width == 1 else list(zip(*[iter(cells)] * width))
