"""Fitting a surface to 100,000 points, beside scipy's least-squares spline on the same knots."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from harness import Row, require, timed, timed_by_threads
from scipy.interpolate import LSQBivariateSpline

import dauber

POINTS = 100_000
SIDE = 1000.0
SPANS = 24


def rows() -> Iterator[Row]:
    random = np.random.default_rng(0)
    x, y = random.uniform(0, SIDE, (2, POINTS))
    z = 40 * np.sin(x / 90) * np.cos(y / 130) + x * y / 1e4 + random.normal(0, 0.5, POINTS)
    points = np.column_stack([x, y, z])
    knots = [np.linspace(axis.min(), axis.max(), SPANS + 1)[1:-1] for axis in (x, y)]

    # Dauber also finds the outline and looks for outliers, which scipy does not.
    def fit(threads: int) -> Any:
        return dauber.surface_from_points(
            points,
            knot_spacing=SIDE / SPANS,
            smoothing=0,
            height_axis=(0, 0, 1),
            context=dauber.Context(threads),
        )

    ours, gain, surface = timed_by_threads(fit, repeats=15)
    theirs, spline = timed(lambda: LSQBivariateSpline(x, y, z, *knots), repeats=3)
    residual = surface.report().figures()["fit_residual"]
    difference = abs(residual / np.sqrt(spline.get_residual() / POINTS) - 1)
    require(difference < 1e-3, f"the residuals are {difference:.2%} apart")
    yield Row(
        f"Fitting {SPANS} × {SPANS} spans to 100,000 points",
        "scipy LSQBivariateSpline",
        "points",
        POINTS / ours,
        POINTS / theirs,
        5,
        f"residual within {difference:.0e}",
        gain,
    )
