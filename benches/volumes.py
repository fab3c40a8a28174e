"""Signed distance, and inside or outside, on a grid beside libigl; then a lattice at ten times the cells.

Both sides start from the bare mesh, so building an index is part of every time. Run as a script with
a size, this prints the seconds and the bytes of one lattice, in a process of its own.
"""

import os
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from harness import THREADS, Points, Row, Triangles, real_mesh, require, timed, timed_by_threads

import dauber

os.environ["IGL_NUM_THREADS"] = str(THREADS)

import igl  # noqa: E402

TRIANGLES = 100_000
DISTANCE_STEPS, INSIDE_STEPS = 80, 200


def lumpy_ring(triangles: int) -> tuple[Points, Triangles]:
    """A closed, lumpy torus."""
    n = round((triangles / 2) ** 0.5)
    i, j = (index.ravel() for index in np.indices([n, n]))
    u, v = 2 * np.pi * i / n, 2 * np.pi * j / n
    tube = 110 + 30 * np.sin(5 * u) * np.cos(2 * v)
    reach = 300 + tube * np.cos(v)
    vertices = np.stack([reach * np.cos(u), reach * np.sin(u), tube * np.sin(v) + 120 * np.sin(3 * u)], 1)
    a, b, c, d = ((i + di) % n * n + (j + dj) % n for di, dj in [(0, 0), (1, 0), (1, 1), (0, 1)])
    return vertices, np.concatenate([np.stack([a, b, c], 1), np.stack([a, c, d], 1)])


def grid_round(vertices: Points, steps: int) -> tuple[tuple[Any, ...], Points]:
    """The arguments for a grid a tenth larger than the mesh, and its points."""
    size = np.ptp(vertices, axis=0)
    origin, step = vertices.min(axis=0) - 0.05 * size, 1.1 * size / (steps - 1)
    points = origin + np.indices([steps] * 3).reshape(3, -1).T[:, ::-1] * step
    return (origin, step, steps, steps, steps), np.ascontiguousarray(points)


def measured(
    call: str, vertices: Points, faces: Triangles, grid: tuple[Any, ...]
) -> tuple[float, float, Any]:
    """The seconds from the bare mesh, the gain of a second thread on the grid alone, and the result."""
    building, volume = timed(
        lambda: dauber.volume_from_mesh(dauber.mesh_new(vertices, faces), context=dauber.Context(THREADS)), 3
    )
    seconds, gain, result = timed_by_threads(
        lambda n: getattr(dauber, call)(volume, *grid, context=dauber.Context(n)), 3
    )
    return building + seconds, gain, result


def distance(name: str, vertices: Points, faces: Triangles) -> Row:
    grid, points = grid_round(vertices, DISTANCE_STEPS)
    seconds, gain, ours = measured("volume_distances_on_grid", vertices, faces, grid)
    their_seconds, (theirs, *_) = timed(lambda: igl.signed_distance(points, vertices, faces), 1)
    error = np.abs(ours + theirs).max()
    require(error < 1e-6, f"a distance is out by {error} mm")
    work, rates = (
        f"Signed distance, {name}, {len(faces):,} triangles",
        len(points) / np.array([seconds, their_seconds]),
    )
    return Row(work, "libigl", "points", rates[0], rates[1], 10, f"within {error:.0e} mm", gain)


def inside(name: str, vertices: Points, faces: Triangles) -> Row:
    grid, points = grid_round(vertices, INSIDE_STEPS)
    seconds, gain, marks = measured("volume_inside_on_grid", vertices, faces, grid)
    their_seconds, winding = timed(lambda: igl.fast_winding_number(vertices, faces, points), 1)
    ours = np.frombuffer(marks, np.uint8) == 1
    # The fast number is approximate, so the exact one settles any difference.
    doubtful = np.flatnonzero(ours != (winding > 0.5))
    exact = igl.winding_number(vertices, faces, points[doubtful]) > 0.5
    require(np.array_equal(ours[doubtful], exact), "a point is on the wrong side")
    work, rates = (
        f"Inside or outside, {name}, {len(faces):,} triangles",
        len(points) / np.array([seconds, their_seconds]),
    )
    agreement = f"the same, but for {len(doubtful)} that libigl's exact number gives to Dauber"
    return Row(
        work, "libigl", "points", rates[0], rates[1], 5, agreement if len(doubtful) else "the same", gain
    )


def peak_bytes() -> int:
    return 1024 * int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0])


def one_lattice(radius: float) -> None:
    before, best = peak_bytes(), float("inf")
    for _ in range(3):
        start = time.perf_counter()
        volume = dauber.volume_sphere([0, 0, 0], radius)
        cells = dauber.volume_divide(
            volume, cell_size=40, cell_height=20, overhang=45, context=dauber.Context(THREADS)
        )
        dauber.lattice_extrude(
            dauber.cells_trace(cells, context=dauber.Context(THREADS)), context=dauber.Context(THREADS)
        )
        best, memory = min(best, time.perf_counter() - start), peak_bytes() - before
    figures = cells.report().figures()
    print(sum(figures[f"{kind}_cells"] for kind in ["filled", "support"]), best, memory)


def growth() -> Row:
    """Ten times the cells may cost twelve times as much: at least 10/12 of the rate."""
    command = [sys.executable, __file__]
    small, large = (
        np.array(subprocess.check_output([*command, radius]).split(), float) for radius in ["300", "668"]
    )
    work = f"Lattice to its proof, {large[0]:,.0f} cells"
    agreement = "{:.1f}× the cells: {:.1f}× the time, {:.1f}× the memory".format(*large / small)
    return Row(
        work, f"{small[0]:,.0f} cells", "cells", large[0] / large[1], small[0] / small[1], 0.833, agreement
    )


def rows() -> Iterator[Row]:
    meshes = {"lumpy ring": lumpy_ring(TRIANGLES), "cow": real_mesh("solids/spot.obj", TRIANGLES, 900)}
    for compare in [distance, inside]:
        yield from (compare(name, *mesh) for name, mesh in meshes.items() if mesh)
    yield growth()


if __name__ == "__main__":
    one_lattice(float(sys.argv[1]))
