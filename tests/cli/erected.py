"""A shell put back together from each panel's toolpath.csv and substrate.stl, and transforms.csv."""

import functools

import numpy as np
import shapely
import trimesh
from scipy.spatial import cKDTree

STEP = 2.0
FAR = 100.0


def along(ring):
    return shapely.get_coordinates(shapely.line_interpolate_point(ring, np.arange(0, ring.length, STEP)))


class Panel:
    def __init__(self, path, mould, matrix, layer_height):
        self.path, self.mould, self.matrix, self.layer_height = path, mould, matrix, layer_height
        self.facets = np.flatnonzero(mould.area_faces > 1)
        self.index = shapely.STRtree(shapely.polygons(mould.triangles[self.facets, :, :2]))
        rims = [mould.vertices[entity.points, :2] for entity in mould.outline(process=False).entities]
        self.rim = self.placed(along(shapely.LineString(max(rims, key=len))), 0)
        self.edge = functools.cache(self.edge)

    def placed(self, plan, above):
        """Places of the bed's plan in the shell, so far above the plane of the mould's nearest facet."""
        nearest = self.facets[self.index.nearest(shapely.points(plan))]
        corner, normal = self.mould.triangles[nearest, 0], self.mould.face_normals[nearest]
        z = corner[:, 2] - np.sum((plan - corner[:, :2]) * normal[:, :2], axis=1) / normal[:, 2]
        return np.column_stack([plan, z + above, np.ones(len(z))]) @ self.matrix.T

    def edge(self, layer):
        """The outer edge of a layer's beads, halfway up them."""
        rows = np.flatnonzero((self.path[:, 8] == layer) & (self.path[:, 7] > 0))
        rows = rows[self.path[rows - 1, 8] == layer]
        moves = shapely.linestrings(np.stack([self.path[rows - 1, :2], self.path[rows, :2]], axis=1))
        beads = shapely.union_all(shapely.buffer(moves, self.path[rows, 7] / self.layer_height / 2))
        outside = max(shapely.get_parts(beads), key=lambda part: shapely.Polygon(part.exterior).area).exterior
        return self.placed(along(outside), (layer + 0.5) * self.layer_height)


def panels_of(out, layer_height=10):
    panels = []
    for number, *matrix in np.loadtxt(out / "transforms.csv", delimiter=",", skiprows=1, ndmin=2):
        folder = out / f"panel-{number:.0f}"
        path = np.loadtxt(folder / "toolpath.csv", delimiter=",", skiprows=1, usecols=range(9))
        mould = trimesh.load_mesh(folder / "substrate.stl")
        panels.append(Panel(path, mould, np.reshape(matrix, (3, 4)), layer_height))
    return panels


def to_the_others(rings, own, points):
    return (
        cKDTree(np.vstack(rings[:own] + rings[own + 1 :]))
        .query(points, distance_upper_bound=FAR)[0]
        .clip(max=FAR)
    )


def joint_gaps(panels, layer, gap=20):
    """The gap in a layer, all along where two moulds' rims run side by side and do not part in a fillet."""
    rims, edges, gaps = [panel.rim for panel in panels], [panel.edge(layer) for panel in panels], []
    for own, rim in enumerate(rims):
        apart = to_the_others(rims, own, rim)
        nearby = np.array([np.roll(apart, shift) for shift in range(-15, 16)])
        is_joint = (apart < 2 * gap) & (np.ptp(nearby, axis=0) < 1)
        gaps.append(to_the_others(edges, own, edges[own][is_joint[cKDTree(rim).query(edges[own])[1]]]))
    return np.concatenate(gaps)


def foot(panels, support):
    """How far the first layer ends from a support, and for how long its edge is straight there."""
    panel = min(panels, key=lambda panel: np.linalg.norm(panel.rim - support, axis=1).min())
    short, nearest = cKDTree(edge := panel.edge(0)).query(support)
    middle = len(edge) // 2
    plan = (np.roll(edge, middle - nearest, axis=0) - edge[nearest]) @ panel.matrix[:, :2]
    way = plan[middle + 15] - plan[middle - 15]
    aside = abs(plan @ [-way[1], way[0]]) / np.linalg.norm(way)
    return short, STEP * sum(np.argmax(half > 1) for half in (aside[middle:], aside[middle::-1]))
