"""The part that a panel's toolpath.csv lays, measured with shapely and scipy. It shares nothing with Dauber.

A move lays its material evenly over a rectangle on the substrate, as wide as its section over the
layer's height. Run as a script on output folders, it prints the figures and draws the first layer.
"""

import csv
import json
import sys
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np
import shapely
import trimesh
from PIL import Image, ImageDraw
from scipy.spatial import cKDTree


@dataclass
class Layer:
    """One layer's beads, as short pieces on the substrate."""

    starts: np.ndarray
    ends: np.ndarray
    normals: np.ndarray
    widths: np.ndarray
    volumes: np.ndarray
    strokes: int

    @property
    def across(self):
        """Half of each piece's width, as a step to its left along the surface."""
        along = self.ends - self.starts
        along[np.linalg.norm(along, axis=1) < 1e-9] = [1, 0, 0]
        left = np.cross(self.normals, along)
        return left / np.linalg.norm(left, axis=1, keepdims=True) * self.widths[:, None] / 2

    def plan(self):
        """What is covered, from above: the rectangles, and the wedges that their turns sweep."""
        across, along = self.across[:, :2], (self.ends - self.starts)[:, :2]
        a, b = self.starts[:, :2], self.ends[:, :2]
        runs = np.linalg.norm(along, axis=1) > 1e-6
        pieces = shapely.polygons(np.stack([a - across, b - across, b + across, a + across], axis=1)[runs])
        joined = np.flatnonzero((np.linalg.norm(a[1:] - b[:-1], axis=1) < 1e-6) & runs[1:] & runs[:-1])
        middle = across[joined] + across[joined + 1]
        reach = (np.linalg.norm(across[joined], axis=1) + np.linalg.norm(across[joined + 1], axis=1)) / 2
        middle *= (reach / np.maximum(np.linalg.norm(middle, axis=1), 1e-9))[:, None]
        fans = [
            np.stack(
                [b[joined], *(b[joined] + side * v for v in (across[joined], middle, across[joined + 1]))], 1
            )
            for side in (1, -1)
        ]
        wedges = shapely.convex_hull(shapely.multipoints(np.concatenate(fans)))
        return shapely.union_all(shapely.buffer(np.concatenate([pieces, wedges]), 0.02, quad_segs=1))


class Part:
    def __init__(self, folder):
        folder = Path(folder)
        job = json.loads((folder / "job.json").read_text())
        self.width, self.height = job["bead_width"], job["layer_height"]
        self.mesh = trimesh.load(folder / "substrate.stl")
        with open(folder / "toolpath.csv") as file:
            rows = np.array([row[:9] for row in list(csv.reader(file))[1:]], dtype=float)
        self.layers = [self.layer(rows, number) for number in range(job["layers"])]
        self.plans = [layer.plan() for layer in self.layers]
        surface = shapely.union_all(
            shapely.buffer(shapely.polygons(self.mesh.triangles[:, :, :2]), 0.01, quad_segs=1)
        )
        # The panel inside the outer edge of its perimeter: all that the beads enclose, with the notches
        # in that edge closed, but for the panel's own holes.
        closed = self.plans[0].buffer(self.width / 4).buffer(-self.width / 4) | self.plans[0]
        inner = surface.buffer(-self.width / 2)
        rings = [ring for part in shapely.get_parts(closed.buffer(0)) for ring in part.interiors]
        gaps = [gap for gap in map(shapely.Polygon, rings) if surface.contains(gap)]
        # Whatever the beads do, it holds all that the fillets leave of the panel.
        found = {
            finding["code"]: finding["value"]
            for finding in json.loads((folder / "report.json").read_text())["findings"]
        }
        radius = found.get("fillet-reduced", job["fillet_radius"])
        self.design = shapely.union_all([closed, *gaps, inner.buffer(-radius).buffer(radius)]).buffer(0)
        self.design = (self.design & surface).buffer(0)

    def ground(self, places):
        above = np.c_[places[:, :2], np.full(len(places), self.mesh.bounds[1, 2] + 1)]
        faces = self.mesh.ray.intersects_first(above, np.tile([0.0, 0, -1], (len(places), 1)))
        missed = faces < 0
        faces[missed] = cKDTree(self.mesh.triangles_center[:, :2]).query(places[missed, :2])[1]
        normals = self.mesh.face_normals[faces] * np.sign(self.mesh.face_normals[faces, 2:])
        corners = self.mesh.triangles[faces, 0]
        heights = corners[:, 2] - ((places[:, :2] - corners[:, :2]) * normals[:, :2]).sum(1) / normals[:, 2]
        return np.c_[places[:, :2], heights], normals

    def layer(self, rows, number):
        prints = (rows[1:, 7] > 0) & (rows[1:, 8] == number)
        moves = np.flatnonzero(prints)
        spans = rows[moves + 1, :3] - rows[moves, :3]
        counts = np.maximum(np.ceil(np.linalg.norm(spans, axis=1) / (self.width / 5)), 1).astype(int)
        move = np.repeat(np.arange(len(moves)), counts)
        piece = np.concatenate([np.arange(count) for count in counts])
        step = spans[move] / counts[move, None]
        tips = rows[moves[move], :3] + step * piece[:, None]
        sections = rows[moves[move] + 1, 7]
        return Layer(
            starts=self.ground(tips)[0],
            ends=self.ground(tips + step)[0],
            normals=self.ground(tips + step / 2)[1],
            widths=sections / self.height,
            volumes=sections * np.linalg.norm(step, axis=1),
            strokes=int((np.diff(prints.astype(int), prepend=0) == 1).sum()),
        )

    @cached_property
    def cover(self):
        """Per cent of the design that the poorest layer covers."""
        return min(100 * (plan & self.design).area / self.design.area for plan in self.plans)

    def widest_gap(self, laid, is_hole=False):
        gaps = [gap for gap in shapely.get_parts(self.design - laid) if gap.area > 1e-3 * self.width**2]
        if is_hole:
            gaps = [gap for gap in gaps if gap.distance(self.design.boundary) > 0.1]
        return max((2 * shapely.maximum_inscribed_circle(gap, 0.05).length for gap in gaps), default=0)

    @cached_property
    def void(self):
        """The widest circle that fits in a gap of any layer."""
        return max(map(self.widest_gap, self.plans))

    @property
    def pinhole(self):
        """The widest circle that fits in a hole through all layers, which a notch in the rim is not."""
        return self.widest_gap(shapely.union_all(self.plans), is_hole=True)

    def heaps(self, layer):
        """Places all over a layer's beads, and the thickness round each over the layer's height."""
        random, grains = np.random.default_rng(1), (2, 16)
        along, aside = np.indices(grains).reshape(2, 1, -1) + random.random((2, len(layer.starts), 32))
        spans, across = (layer.ends - layer.starts)[:, None], layer.across[:, None]
        dust = layer.starts[:, None] + spans * along[..., None] / 2 + across * (aside[..., None] / 8 - 1)
        places = (layer.starts[:, None] + across * np.linspace(-1.2, 1.2, 9)[None, :, None]).reshape(-1, 3)
        pairs = cKDTree(places).sparse_distance_matrix(
            cKDTree(dust.reshape(-1, 3)), self.width / 2, output_type="coo_matrix"
        )
        volumes = np.bincount(pairs.row, layer.volumes[pairs.col // 32] / 32, len(places))
        return places, volumes / (np.pi * self.width**2 / 4 * self.height)

    @cached_property
    def heap(self):
        """The greatest thickness in a disc a bead wide, over the layer's height."""
        return max(self.heaps(layer)[1].max() for layer in self.layers)

    def picture(self, number=0, size=900):
        """A layer from above at its true width: gaps red, heaps over 1.3 blue."""
        layer, (left, low, right, high) = self.layers[number], self.design.buffer(10).bounds
        scale = 2 * size / max(right - left, high - low)
        image = Image.new("RGB", (2 * size, 2 * size), "white")
        pen = ImageDraw.Draw(image)

        def on_page(points):
            return [((x - left) * scale, (high - y) * scale) for x, y, *_ in points]

        for region, colour, hole in [(self.design, "red", "white"), (self.plans[number], "#b9b4aa", "red")]:
            for part in shapely.get_parts(region):
                pen.polygon(on_page(part.exterior.coords), colour)
                for ring in part.interiors:
                    inside = self.design.contains(shapely.Polygon(ring).representative_point())
                    pen.polygon(on_page(ring.coords), hole if inside else "white")
        for start, end, across in zip(layer.starts, layer.ends, layer.across, strict=True):
            pen.line(on_page([start, end]), "#222", 3)
            for side in (across, -across):
                pen.line(on_page([start + side, end + side]), "#888", 1)
        places, thickness = self.heaps(layer)
        for place in on_page(places[thickness > 1.3]):
            pen.circle(place, 6, "blue")
        return image.resize((size, size), Image.LANCZOS)


if __name__ == "__main__":
    for name in sys.argv[1:]:
        part = Part(name)
        print(
            name,
            *(f"{figure} {getattr(part, figure):.2f}" for figure in ("cover", "void", "heap", "pinhole")),
        )
        part.picture().save(Path(name) / "plan.png")
