"""DXF against ezdxf, SVG against svgelements, and E57 against libE57Format."""

import io
from math import pi

import ezdxf
import numpy as np
import pye57
import pytest
import svgelements
from ezdxf import disassemble
from ezdxf.render import forms
from scipy.spatial import cKDTree
from scipy.spatial.transform import Rotation
from test_files import capped, info

from dauber import DauberError

SHEET = "v 0 0 0\nv 900 0 0\nv 900 700 0\nv 0 700 0\nf 1 2 3 4\n"


def curves_of(library, path, **settings):
    return [np.array(line) for line in library.model_read(path, **settings).curves().polylines()]


def length_of(curves):
    return sum(np.linalg.norm(np.diff(curve, axis=0), axis=1).sum() for curve in curves)


def assert_same(ours, theirs, within):
    def dense(curves):
        links = [(a, b) for curve in curves for a, b in zip(curve, curve[1:], strict=False)]
        return np.vstack([np.linspace(a, b, 2 + int(np.linalg.norm(b - a) / within)) for a, b in links])

    for first, second in ((ours, theirs), (theirs, ours)):
        assert cKDTree(dense(first)).query(np.vstack(second))[0].max() < within
    assert length_of(ours) == pytest.approx(length_of(theirs), rel=5e-4)


def drawing(release="R2018"):
    """Every kind of curve, in planes that face up, down and aslant, and in blocks within blocks."""
    document = ezdxf.new(release, units=4)
    space, peg, row = document.modelspace(), document.blocks.new("Peg", (3, 4)), document.blocks.new("Row")
    for k, normal in enumerate([(0, 0, 1), (0, 0, -1), (1, 2, 2)]):
        plane = {"extrusion": normal, "layer": f"Façade {k}"}
        space.add_arc((10, 20, 5), 30, 300, 70, dxfattribs=plane)
        space.add_circle((-40, 7, 2), 11, dxfattribs=plane)
        corners = [(0, 90, 0.4), (50, 95, 0), (60, 140, -2.5), (5, 130, 0.2)]
        space.add_polyline2d(corners, "xyb", close=True, dxfattribs=plane | {"elevation": (0, 0, 9)})
        space.add_blockref("Row", (200, 50 * k, 3), plane | {"rotation": 25, "xscale": -2, "yscale": -2})
        if release != "R12":
            space.add_lwpolyline(corners, "xyb", dxfattribs=plane | {"elevation": -30})
            space.add_ellipse((0, -60, 0), (20, -10, 0), 0.4, 5, 2, dxfattribs=plane)
    space.add_polyline3d([(0, 0, 50), (9, 5, 60), (20, 0, 90)])
    peg.add_line((3, 4), (13, 9))
    peg.add_arc((20, 4), 2, 0, 90)
    row.add_blockref("Peg", (1, 1), {"rotation": 10, "xscale": 1.5})
    space.add_blockref("Peg", (-200, 0), {"rotation": 40, "xscale": 2}).grid(size=(2, 3), spacing=(15, 40))
    if release != "R12":
        points = [(300, 0, 0), (320, 40, 5), (360, -10, 0), (400, 30, 9), (410, 80, 0)]
        space.add_rational_spline(points, [1, 3, 0.5, 2, 1])
        space.add_spline().set_closed([(x, y + 200, z) for x, y, z in points])
        space.add_spline([(x, y - 200, z) for x, y, z in points])
    space.add_text("north")
    document.paperspace().add_line((0, 0), (5000, 0))
    return document


def flattened(document):
    def points(entity):
        if entity.dxftype() == "SPLINE":
            spline = entity.construction_tool()
            return spline.points(
                np.linspace(spline.knots()[spline.degree], spline.knots()[spline.count], 1000)
            )
        return ezdxf.path.make_path(entity, segments=16).flattening(1e-3)

    entities = disassemble.recursive_decompose(document.modelspace())
    return [np.array([tuple(p) for p in points(it)]) for it in entities if it.dxftype() != "TEXT"]


@pytest.mark.parametrize("form", ["asc", "bin"])
@pytest.mark.parametrize("release", ["R12", "R2000", "R2018"])
def test_dxf_curves_lie_where_ezdxf_has_them(dauber, library, tmp_path, release, form):
    document, path = drawing(release), tmp_path / "a.dxf"
    document.saveas(path, fmt=form)
    assert_same(curves_of(library, path), flattened(document), 0.03)
    facts = info(dauber, path)
    assert {"Façade 1", "Peg"} <= {name["name"] for name in facts["names"]}
    assert "text and dimensions (1)" in facts["findings"][0]["message"]


def test_dxf_meshes_of_every_kind_are_closed(dauber, tmp_path):
    for render in ("render_mesh", "render_polyface", "render_3dfaces"):
        document = ezdxf.new(units=1)
        getattr(forms.cube().scale(2, 3, 4), render)(document.modelspace())
        document.saveas(tmp_path / "a.dxf")
        facts = info(dauber, "a.dxf")
        assert facts["closed"] and facts["area"] == pytest.approx(52 * 25.4**2), render
    document = ezdxf.new(units=6)
    grid = document.modelspace().add_polymesh((3, 4))
    for place in np.ndindex(3, 4):
        grid.set_mesh_vertex(place, (*place, 0))
    document.saveas(tmp_path / "a.dxf")
    assert info(dauber, "a.dxf")["area"] == pytest.approx(6e6)


def test_a_plan_of_loose_lines_and_arcs_in_metres_is_hung_and_divided(dauber, tmp_path):
    document = ezdxf.new(units=6)
    space, plan = document.modelspace(), {"layer": "Plan"}
    for ends in [((0, 0), (1.6, 0)), ((0, 1.2), (1.6, 1.2)), ((0, 0), (0, 1.2))]:
        space.add_line(*ends, plan)
    space.add_arc((1.6, 0.6), 0.6, -90, 90, dxfattribs=plan)
    space.add_line((1, -0.1), (1, 1.3), {"layer": "Joints"})
    document.layers.add("Old").off()
    space.add_circle((0, 0), 9, {"layer": "old"})
    document.saveas(tmp_path / "plan.dxf")
    facts = info(dauber, "plan.dxf")
    assert facts["size"] == pytest.approx([2200, 1400, 0]) and facts["findings"][0]["code"] == "file-hidden"
    assert info(dauber, "plan.dxf", "--select", "Plan")["closed"]
    run = dauber("shell", "plan.dxf", "--select", "Plan", "--joints-select", "Joints", status=None)
    assert run.figures["panels"] == 2 and run.figures["shell_area"] > 1.92e6 + pi * 0.18e6


SVG = """<?xml version="1.0"?>
<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"
     xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"
     width="30cm" height="20cm" viewBox="-50 10 600 400">
  <style>.off { display: none }</style>
  <defs>
    <path id="leaf" d="M0 0q20 30 40 0t40 0"/>
    <marker id="tip"><path d="M0 0L9 3L0 6z"/></marker>
  </defs>
  <g id="layer1" inkscape:label="Ribs" fill="none" stroke="black" transform="rotate(10 50 50) skewX(5)">
    <path d="M20 60h50v30c10 40 60 0 70 30s20 10 30 0a40 20 30 1 0 50 10m9 9l50 5" marker-end="url(#tip)"/>
    <g id="inner" transform="matrix(1 .2 0 -1 0 400)"><use xlink:href="#leaf" x="300" y="90"/></g>
  </g>
  <rect id="frame" x="0" y="300" width="100" height="60" rx="10"/>
  <ellipse cx="400" cy="100" rx="60" ry="25"/><polygon points="200,300 260,310 230,380"/>
  <g id="sketch" class="off"><circle cx="0" cy="0" r="900"/></g>
  <text x="0" y="0">north</text>
</svg>"""


def test_svg_curves_lie_where_svgelements_has_them(dauber, library, tmp_path):
    (tmp_path / "a.svg").write_text(SVG)
    plain = SVG.replace('<g id="sketch" class="off"><circle cx="0" cy="0" r="900"/></g>', "")
    theirs = []
    for shape in svgelements.SVG.parse(io.StringIO(plain), ppi=96, reify=False).elements():
        if isinstance(shape, svgelements.Shape):
            for part in svgelements.Path(*shape.segments(transformed=False)).as_subpaths():
                pieces = [it for it in part if not isinstance(it, svgelements.Move)]
                x, y = np.vstack([it.npoint(np.linspace(0, 1, 200)) for it in pieces]).T
                m = shape.transform
                x, y = np.array([m.a * x + m.c * y + m.e, m.b * x + m.d * y + m.f]) * 25.4 / 96
                theirs.append(np.column_stack([x, 200 - y, 0 * x]))
    assert_same(curves_of(library, tmp_path / "a.svg"), theirs, 0.03)
    facts = info(dauber, "a.svg", "--up", "y")
    names = {name["name"]: (name["curves"], name["hidden"]) for name in facts["names"]}
    assert names == {"Ribs": (3, 0), "Ribs::inner": (1, 0), "frame": (1, 0), "sketch": (0, 1)}
    assert {finding["code"] for finding in facts["findings"]} == {"file-hidden", "file-left-out"}
    assert facts["size"][2] == 0


@pytest.mark.parametrize(
    ("page", "length", "is_doubted"),
    [
        ('width="4in" height="4in" viewBox="0 0 200 200"', 50.8, False),
        ('width="144pt" height="144pt" viewBox="0 0 100 100"', 50.8, False),
        ('width="200" height="200"', 100 * 25.4 / 96, True),
        ('viewBox="0 0 200 200"', 100, True),
    ],
)
def test_an_svg_page_gives_the_unit_or_a_warning_whose_remedy_works(
    dauber, tmp_path, page, length, is_doubted
):
    line = '<line x2="100" stroke="red"/>'
    (tmp_path / "a.svg").write_text(f'<svg xmlns="http://www.w3.org/2000/svg" {page}>{line}</svg>')
    facts, told = info(dauber, "a.svg"), info(dauber, "a.svg", "--units", "cm")
    assert facts["size"][0] == pytest.approx(length, rel=1e-6)
    assert [finding["code"] for finding in facts["findings"]] == ["file-pixels"] * is_doubted
    assert told["size"][0] == pytest.approx(1000) and "file-pixels" not in str(told["findings"])


def page(width, height, content):
    size = f'width="{width}mm" height="{height}mm" viewBox="0 0 {width} {height}"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{content}</svg>'


def test_an_svg_serves_as_a_path_a_tile_and_a_relief(dauber, examples, tmp_path):
    (tmp_path / "sheet.obj").write_text(SHEET)
    (tmp_path / "path.svg").write_text(page(900, 700, '<path d="M100 100H800" stroke="red"/>'))
    rows = dauber("panel", "sheet.obj", "--path", "path.svg", "--layers", "1").toolpath
    (tmp_path / "path.csv").write_text("x,y,z\n100,600,0\n800,600,0\n")
    expected = dauber("panel", "sheet.obj", "--path", "path.csv", "--layers", "1").toolpath
    assert rows == pytest.approx(expected, abs=1e-3)

    (tmp_path / "tile.svg").write_text(page(8, 8, '<path id="V" d="M0 8L4 2L8 8"/><circle r="1"/>'))
    (tmp_path / "tile.obj").write_text("v 0 0 0\nv 4 6 0\nv 8 0 0\nl 1 2 3\n")
    tiled = ["mandrel", examples / "balloon-scan.csv", "--pattern", "tile", "--tile"]
    expected = dauber(*tiled, "tile.obj", status=None).figures["length"]
    assert dauber(*tiled, "tile.svg", "--tile-select", "V", status=None).figures["length"] == pytest.approx(
        expected, rel=1e-4
    )

    (tmp_path / "mark.svg").write_text(page(20, 10, '<rect x="2" y="2" width="12" height="6"/>'))
    (tmp_path / "mark.obj").write_text("v 2 8 0\nv 14 8 0\nv 14 2 0\nv 2 2 0\nl 1 2 3 4 1\n")
    sleeve = ["sleeve", "--diameter", "30", "--length", "10", "--thickness", "0.8"]
    reliefs = [["--relief", "mark.svg"], ["--relief", "mark.obj"], []]
    drawn, expected, plain = (dauber(*sleeve, *it).figures["volume"] for it in reliefs)
    assert drawn - plain == pytest.approx(expected - plain, rel=0.02) and drawn > plain + 10


def write_scans(path):
    """Two halves of a dome, each from its own station. Gives the valid points of each in mm."""
    random, placed = np.random.default_rng(57), []
    with pye57.E57(str(path), mode="w") as file:
        for k, name in enumerate(["West", "East"]):
            x, y = random.uniform([0.45 * k, 0], [0.45 * k + 0.45, 0.7], (3000, 2)).T
            points = np.column_stack([x, y, 0.1 - 0.2 * ((x - 0.45) ** 2 + (y - 0.35) ** 2)])
            turn, station = Rotation.from_rotvec([0.1, -0.2, 1 + k]), np.array([k, 0.5, 2.0])
            fields = dict(
                zip(
                    ["cartesianX", "cartesianY", "cartesianZ"],
                    turn.inv().apply(points - station).T.copy(),
                    strict=True,
                )
            )
            fields["cartesianInvalidState"] = np.where(np.arange(3000) % 100 == 0, 2, 0).astype("b")
            file.write_scan_raw(fields, name=name, rotation=np.roll(turn.as_quat(), 1), translation=station)
            placed.append(1000 * points[fields["cartesianInvalidState"] == 0])
    return placed


def test_e57_scans_arrive_in_their_places_in_millimetres(dauber, library, tmp_path):
    west, east = write_scans(tmp_path / "dome.e57")
    for select, points in [("", np.vstack([west, east])), ("east", east)]:
        read = np.array(library.model_read(tmp_path / "dome.e57", select=select).points())
        assert np.abs(read - points).max() < 1e-3
    assert info(dauber, "dome.e57")["findings"][0]["count"] == 60
    assert dauber("panel", "dome.e57", "--layers", "1").programs


def samples(folder):
    drawing().saveas(folder / "text.dxf")
    drawing().saveas(folder / "binary.dxf", fmt="bin")
    (folder / "a.svg").write_text(SVG)
    write_scans(folder / "a.e57")


@pytest.mark.parametrize("name", ["text.dxf", "binary.dxf", "a.svg", "a.e57"])
def test_damage_gives_a_model_or_an_error_and_a_file_cut_off_an_error(library, tmp_path, name):
    samples(tmp_path)
    content, random = np.fromfile(tmp_path / name, "u1"), np.random.default_rng(1)
    for share in (0.1, 0.3, 0.5, 0.7, 0.9):
        with pytest.raises(DauberError, match="cut off"):
            library.model_parse(content[: int(share * len(content))].tobytes(), name)
    for _ in range(300):
        broken = content.copy()
        broken[random.integers(len(content), size=2)] = random.choice(list(b"\0\xff\n-0199e.<"), 2)
        try:
            assert np.isfinite(library.model_points(library.model_parse(broken.tobytes(), name))).all()
        except DauberError as error:
            assert error.status != "internal", error


def test_drawings_that_multiply_without_end_are_refused(dauber, tmp_path):
    document = ezdxf.new()
    document.blocks.new("Loop").add_blockref("Loop", (1, 0))
    document.modelspace().add_blockref("Loop", (0, 0))
    document.saveas(tmp_path / "loop.dxf")
    document.modelspace()[0].grid(size=(30_000, 30_000))
    document.saveas(tmp_path / "rows.dxf")
    twice = "".join(f'<g id="g{k + 1}"><use href="#g{k}"/><use href="#g{k}"/></g>' for k in range(40))
    (tmp_path / "twice.svg").write_text(page(9, 9, '<path id="g0" d="M0 0H9V9"/>' + twice))
    (tmp_path / "deep.svg").write_text(page(9, 9, "<g>" * 50_000 + "</g>" * 50_000))
    causes = {
        "loop.dxf": "holds itself",
        "rows.dxf": "limit",
        "twice.svg": "intricate",
        "deep.svg": "intricate",
    }
    for name, cause in causes.items():
        assert cause in dauber("info", name, status=2, **capped(seconds=3)).stderr
