"""The least height of a panel of 50,000 vertices, beside scipy's differential evolution."""

from collections.abc import Iterator

import numpy as np
from harness import Points, Row, Triangles, real_mesh, require, timed, timed_by_threads, wavy_sheet
from scipy.optimize import differential_evolution
from scipy.spatial import ConvexHull
from scipy.spatial.transform import Rotation

import dauber

TRIANGLES = 100_000


def evolved_height(vertices: Points) -> float:
    """The paper's search, given the advantage of looking only at the convex hull."""
    hull = vertices[ConvexHull(vertices).vertices]

    def height(angles: Points) -> float:
        (sin_a, sin_b), (cos_a, cos_b) = np.sin(angles), np.cos(angles)
        return float(np.ptp(hull @ [sin_a * cos_b, sin_a * sin_b, cos_a]))

    return float(differential_evolution(height, [(0, np.pi / 2), (-np.pi, np.pi)], seed=1).fun)


def compare(name: str, vertices: Points, faces: Triangles) -> Row:
    vertices = Rotation.from_rotvec([0.4, -0.7, 0.2]).apply(vertices)
    surface = dauber.surface_from_mesh(dauber.mesh_new(vertices, faces))
    seconds, gain, (_, ours) = timed_by_threads(
        lambda n: dauber.flattest_direction(surface, context=dauber.Context(n)), 20
    )
    their_seconds, theirs = timed(lambda: evolved_height(vertices), 3)
    require(ours <= theirs + 1e-4, f"{ours} mm is higher than {theirs} mm")
    work, agreement = (
        f"Least height, {name}, {len(vertices):,} vertices",
        f"{ours:.3f} against {theirs:.3f} mm",
    )
    return Row(work, "scipy", "panels", 1 / seconds, 1 / their_seconds, 3, agreement, gain)


def rows() -> Iterator[Row]:
    yield compare("wavy sheet", *wavy_sheet(TRIANGLES))
    if barrel := real_mesh("shells/barrel.obj", TRIANGLES, 900):
        yield compare("barrel", *barrel)
