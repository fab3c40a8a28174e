"""Panels of any outline on a curved surface, and random outlines with arms and holes."""

import numpy as np
import shapely
import trimesh


def random_outline(seed):
    """A connected outline about 900 mm across. All of it is at least 70 mm wide, so a bead can reach it."""
    random = np.random.default_rng(seed)
    while True:
        count = random.integers(4, 12)
        angles = (np.arange(count) + random.uniform(-0.35, 0.35, count)) * 2 * np.pi / count
        radii = random.uniform(200, 480, count)
        outline = shapely.Polygon(np.c_[radii * np.cos(angles), radii * np.sin(angles)])
        for _ in range(random.integers(1, 4)):
            middle, size = shapely.Point(random.uniform(-230, 230, 2)), random.uniform(15, 110)
            outline -= middle.buffer(size, quad_segs=6, cap_style=random.choice(["round", "square"]))
        core = outline.buffer(-35)
        if core.geom_type == "Polygon" and core.interiors and core.area > 1e5:
            return (core.buffer(35, join_style="mitre", mitre_limit=2) & outline).simplify(0.5)


def random_panel(seed):
    """A random outline on a random quadric."""
    a, b, c = np.random.default_rng(seed).uniform(-3e-4, 3e-4, 3)
    return panel(random_outline(seed), lambda x, y: a * x * x + b * x * y + c * y * y)


def panel(outline, height, step=40):
    """A mesh over an outline that lies within 500 mm of the origin."""
    starts = np.arange(-500, 500, step)
    squares = [shapely.box(x, y, x + step, y + step) for x in starts for y in starts]
    pieces = [piece for piece in shapely.get_parts(shapely.intersection(squares, outline)) if piece.area > 0]
    triangles = shapely.get_parts(shapely.constrained_delaunay_triangles(pieces))
    x, y = (
        np.array([shapely.orient_polygons(each).exterior.coords[:3] for each in triangles]).reshape(-1, 2).T
    )
    return trimesh.Trimesh(np.c_[x, y, height(x, y)], np.arange(len(x)).reshape(-1, 3))
