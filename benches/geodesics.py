"""Short geodesics on 100,000 triangles, beside potpourri3d's edge flips."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import potpourri3d
from harness import Points, Row, Triangles, real_mesh, require, timed, timed_by_threads, wavy_sheet
from scipy.spatial import KDTree

import dauber

TRIANGLES = 100_000
PATHS = 10_000
PEER_PATHS = 300
# A path joins a vertex to its 300th nearest, about ten edges away.
NEIGHBOUR = 300


def length(line: Points) -> float:
    return float(np.linalg.norm(np.diff(line, axis=0), axis=1).sum())


def compare(name: str, vertices: Points, triangles: Triangles) -> Row:
    starts = np.random.default_rng(0).choice(len(vertices), PATHS)
    ends = KDTree(vertices).query(vertices[starts], k=[NEIGHBOUR])[1].ravel()
    surface = dauber.surface_from_mesh(dauber.mesh_new(vertices, triangles))
    pairs = vertices[starts], vertices[ends]
    ours, gain, curves = timed_by_threads(
        lambda n: dauber.surface_geodesics(surface, *pairs, context=dauber.Context(n))
    )
    solver = potpourri3d.EdgeFlipGeodesicSolver(vertices, triangles)
    some = list(zip(starts, ends, strict=True))[:PEER_PATHS]
    theirs, flipped = timed(lambda: [solver.find_geodesic_path(*pair) for pair in some], repeats=2)
    lines = [np.array(line) for line in curves.polylines()[:PEER_PATHS]]
    excess = np.array([length(a) / length(b) - 1 for a, b in zip(lines, flipped, strict=True)])
    require(excess.max() < 1e-9, f"a path is {excess.max():.1e} longer than the peer's")
    return Row(
        f"Short geodesics, {name}, {len(triangles):,} triangles",
        "potpourri3d edge flips",
        "paths",
        PATHS / ours,
        PEER_PATHS / theirs,
        20,
        f"none longer, {np.mean(excess < -1e-9):.0%} shorter",
        gain,
    )


def rows() -> Iterator[Row]:
    yield compare("wavy sheet", *wavy_sheet(TRIANGLES))
    if limb := real_mesh("round/residual_limb_scan.stl", TRIANGLES, 300):
        yield compare("limb scan", *limb)
