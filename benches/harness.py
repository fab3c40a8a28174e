"""What every benchmark shares: the library, the inputs, timing and the rows of the table."""

from __future__ import annotations

import os
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
import numpy.typing as npt
import trimesh

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT / "tests" / "cli"))

BUILD = Path(os.environ.get("DAUBER_BUILD", ROOT / "target" / "release"))
DATA = ROOT.parent / "shared" / "data"
THREADS = int(os.environ.get("DAUBER_THREADS", "2"))

Points = npt.NDArray[np.float64]
Triangles = npt.NDArray[np.int64]
T = TypeVar("T")

os.environ["DAUBER_LIBRARY"] = str(BUILD / "libdauber.so")


@dataclass
class Row:
    """One comparison. Rates are of the same `unit` a second, on the same input."""

    work: str
    peer: str
    unit: str
    ours: float
    theirs: float
    goal: float
    """The ratio of ours to theirs that we aim for."""
    agreement: str
    """How closely the answers agreed. A benchmark raises an error if they do not."""
    second_thread: float | None = None


def timed(work: Callable[[], T], repeats: int = 5) -> tuple[float, T]:
    """The least wall time of several runs, in seconds, and the last result."""
    best = float("inf")
    for _ in range(repeats):
        start = time.perf_counter()
        result = work()
        best = min(best, time.perf_counter() - start)
    return best, result


def timed_by_threads(work: Callable[[int], T], repeats: int = 5) -> tuple[float, float, T]:
    """Times `work(threads)`: the seconds on THREADS, the gain of two threads over one, and the result."""
    best: dict[int, float] = {}
    # In turn, so that a slow spell of the machine falls on each.
    for threads in [*sorted({1, 2} - {THREADS}), THREADS] * repeats:
        seconds, result = timed(partial(work, threads), 1)
        best[threads] = min(seconds, best.get(threads, seconds))
    return best[THREADS], best[1] / best[2], result


def require(holds: Any, what: str) -> None:
    """Stops the benchmark unless the answers agree."""
    if not holds:
        raise SystemExit(f"the answers differ: {what}")


def real_mesh(name: str, triangles: int, size: float) -> tuple[Points, Triangles] | None:
    """A public mesh, scaled to `size` and split to about this many triangles; None without the data."""
    if not DATA.is_dir():
        print(f"skipped: no ../shared/data folder to read {name} from", file=sys.stderr)
        return None
    mesh: Any = trimesh.load_mesh(DATA / name)
    mesh.merge_vertices(merge_tex=True, merge_norm=True)
    while len(mesh.faces) * 2 < triangles:
        mesh = mesh.subdivide()
    return (mesh.vertices - mesh.bounds[0]) * size / mesh.extents.max(), np.asarray(mesh.faces)


def wavy_sheet(triangles: int, size: float = 900.0) -> tuple[Points, Triangles]:
    """A doubly curved square sheet with about this many triangles."""
    n = round((triangles / 2) ** 0.5) + 1
    x, y = (axis.ravel() for axis in np.meshgrid(np.linspace(0, 1, n), np.linspace(0, 1, n)))
    z = 0.05 * np.sin(5 * x + 0.3) * np.cos(4 * y) + 0.08 * x * y
    a = (np.arange(n - 1)[:, None] * n + np.arange(n - 1)).ravel()
    faces = np.concatenate([np.stack([a, a + 1, a + n + 1], 1), np.stack([a, a + n + 1, a + n], 1)])
    return np.stack([x, y, z], 1) * size, faces
