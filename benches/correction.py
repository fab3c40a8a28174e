"""Nozzle correction, Ø50 on 100,000 triangles: beside OpenCAMLib, and beside one Embree ray a point."""

from collections.abc import Iterator

import numpy as np
from embreex import mesh_construction, rtcore_scene
from harness import (
    THREADS,
    Points,
    Row,
    Triangles,
    real_mesh,
    require,
    timed,
    timed_by_threads,
    wavy_sheet,
)

import dauber

from clearance import drop_cutter  # isort: skip (the harness puts its folder on the path)

TRIANGLES = 100_000
POINTS = 400_000
PEER_POINTS = 600


def spiral(vertices: Points) -> Points:
    """Places along a path that winds over the surface, about 1 mm apart."""
    share = np.sqrt(np.linspace(0, 1, POINTS))
    low, high = vertices.min(axis=0), vertices.max(axis=0)
    round_ = np.stack([np.cos(2000 * share), np.sin(2000 * share), 0 * share], axis=1)
    places: Points = (low + high) / 2 + 0.4 * (high - low) * share[:, None] * round_
    return places


def ray_seconds(vertices: Points, faces: Triangles, places: Points) -> float:
    scene = rtcore_scene.EmbreeScene()
    mesh_construction.TriangleMesh(scene, vertices.astype(np.float32), faces.astype(np.int32))
    origins = (places + [0, 0, 2000]).astype(np.float32)
    down = np.tile(np.array([0, 0, -1], np.float32), (len(places), 1))
    seconds, hits = timed(lambda: scene.run(origins, down))
    require((hits >= 0).mean() > 0.9, "Embree's rays miss the surface")
    return seconds


def compare(name: str, vertices: Points, faces: Triangles) -> Iterator[Row]:
    mould = dauber.mould_in_place(dauber.surface_from_mesh(dauber.mesh_new(vertices, faces)), 0.1)
    places = spiral(vertices)
    seconds, gain, ours = timed_by_threads(
        lambda n: dauber.mould_rest_nozzle(mould, places, [], context=dauber.Context(n))
    )
    some = slice(None, None, POINTS // PEER_POINTS)
    theirs, their_seconds = drop_cutter(vertices[faces], places[some], 50, THREADS)
    gap = np.abs(ours[some] - theirs).max()
    require(gap < 1e-6, f"heights are {gap} mm apart")
    work = f"Nozzle correction, {name}, {len(faces):,} triangles"
    agreement = f"heights within {gap:.0e} mm"
    yield Row(
        work, "OpenCAMLib", "points", POINTS / seconds, len(theirs) / their_seconds, 2000, agreement, gain
    )

    alone, _ = timed(lambda: dauber.mould_rest_nozzle(mould, places, [], context=dauber.Context(1)))
    rays = POINTS / ray_seconds(vertices, faces, places)
    yield Row(
        "The same on one thread", "Embree, one ray each", "points", POINTS / alone, rays, 1 / 20, "a floor"
    )


def rows() -> Iterator[Row]:
    yield from compare("wavy sheet", *wavy_sheet(TRIANGLES))
    if garden := real_mesh("shells/botanic_garden.obj", TRIANGLES, 900):
        yield from compare("botanic garden", *garden)
