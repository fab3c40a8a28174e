"""Fills a folder with first inputs for `parsers.rs`: small samples, and what `dauber` writes.

Usage: PYTHONPATH=tests/cli seed.py DAUBER FOLDER
"""

import io
import json
import struct
import subprocess
import sys
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path

import ezdxf
import numpy as np
import pye57
import rhino3dm
import rhino_files
import test_drawings

Seed = tuple[str, bytes | str]

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"
CORNERS = "0 0 0\n90 0 0\n0 90 0\n0 0 90\n"
FACES = "3 0 2 1\n3 0 1 3\n3 0 3 2\n3 1 2 3\n"
VERTICES = "".join(f"v {corner}\n" for corner in CORNERS.splitlines())
PLY = (
    "ply\nformat {} 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\n"
    "element face 4\nproperty list uchar int vertex_indices\nend_header\n"
)
MODEL = (
    '<model unit="inch"><resources><object id="1"><mesh><vertices><vertex x="0" y="0" z="0"/>'
    '<vertex x="1" y="0" z="0"/><vertex x="0" y="1" z="0"/></vertices><triangles>'
    '<triangle v1="0" v2="1" v3="2"/></triangles></mesh></object><object id="2"><components>'
    '<component objectid="1" transform="1 0 0 0 1 0 0 0 1 0 0 5"/></components></object></resources>'
    '<build><item objectid="2"/></build></model>'
)
TEXTS: list[Seed] = [
    (
        "s",
        "solid\nfacet\nouter loop\nvertex 0 0 0\nvertex 9 0 0\nvertex 0 9 0\nendloop\nendfacet\nendsolid\n",
    ),
    (
        "o",
        VERTICES + "v 20 20 0\nv 45 0 0\nf 1 3 2\nf 1/1 6 \\\n4\nf 6 2 4\nf 1 4 3\nf -5 -4 -3\nf 1 2 5 3\n",
    ),
    ("o", VERTICES + "l 1 2\ncstype rat bspline\ndeg 2\ncurv 0 2 1 2 3 4\nparm u 0 0 0 1 2 2 2\nend\n"),
    ("o", VERTICES + "cstype bezier\ndeg 3\ncurv 0 1 1 2 3 4\nparm u 0 1\nend\n"),
    ("p", PLY.format("ascii") + CORNERS + FACES),
    ("f", "OFF\n4 4 0\n" + CORNERS + FACES),
    ("x", "4\n" + CORNERS),
    ("c", 'Title\nname;X (m);y;z\nmm;mm;mm;mm\n"a\nb";1.234,5;2,5;3\nc;4;5;6\nTotal;1;2;3\n'),
    ("c", "y\\x,0,50,100\n10,1,2,3\n30,4,5,6\n"),
    ("c", "\ufeffx\ty\tz\r\n0\t0\t1\r\n1\t0\t1\r\n0\t1\t1\r\n1\t1\t2\r\n".encode("utf-16-le")),
    ("3", MODEL),
    ("v", "box 0 0 0 90 90 90; subtract sphere 0 0 90 40; torus 0 0 0 50 9; offset 2; gyroid 40 5"),
    ("v", "sphere 0 0 0 90; intersect cylinder 0 0 -99 0 0 99 50"),
]


def binaries() -> Iterator[Seed]:
    corners = struct.pack(">12f", *map(float, CORNERS.split()))
    faces = b"".join(struct.pack(">B3i", *map(int, face.split())) for face in FACES.splitlines())
    yield "p", PLY.format("binary_big_endian").encode() + corners + faces
    yield "s", struct.pack("<80xI12f2x", 1, *map(float, CORNERS.split()))

    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as writer:
        writer.writestr("3D/3dmodel.model", MODEL)
    yield "?", archive.getvalue()

    chunks = [
        b"IHDR" + struct.pack(">2I5B", 2, 2, 8, 4, 0, 0, 0),
        b"IDAT" + zlib.compress(bytes(10)),
        b"IEND",
    ]
    framed = (struct.pack(">I", len(it) - 4) + it + struct.pack(">I", zlib.crc32(it)) for it in chunks)
    yield "i", b"\x89PNG\r\n\x1a\n" + b"".join(framed)

    head = {"dauber_toolpath": 1, "rows": 2, "sweep": "straight", "process": {"standoff": 5}, "events": []}
    report = {"figures": {"length": 9}, "units": {"length": "mm"}, "findings": []}
    head |= {"channels": ["slope"], "normals": False, "report": report}
    rows = struct.pack("<22d", 0, 0, 0, 0, 0, 1, 20, 0, 0, 0, 9, 0, 0, 0, 0, 1, 20, 5, 0, 1, 3, 4)
    yield "t", json.dumps(head).encode() + b"\n" + rows


def rhino_models(scratch: Path) -> Iterator[Seed]:
    """A file for each object of the tests' own, with only the tables that are read."""
    whole = rhino_files.everything().file
    for version, head in [(4, 8), (8, 12)]:
        for item in whole.Objects:
            document = rhino_files.Document()
            block = document.block("Peg", item.Geometry)
            document.add(rhino3dm.InstanceReference(block, rhino3dm.Transform(1)), "A::B", "C")
            content = document.save(scratch / "a.3dm", version).read_bytes()
            kept, at = content[:32], 32
            while at < len(content):
                end = at + head + int.from_bytes(content[at + 4 : at + head], "little")
                kept += content[at:end] if content[at] in (0x11, 0x13, 0x21) else b""
                at = end
            yield "r", kept


def drawings(scratch: Path) -> Iterator[Seed]:
    yield "g", test_drawings.SVG
    test_drawings.drawing().saveas(scratch / "a.dxf")
    text = (scratch / "a.dxf").read_text()
    for entity in text[text.index("ENTITIES") : text.index("OBJECTS")].split("\n  0\n"):
        yield "d", f"0\nSECTION\n2\nENTITIES\n0\n{entity}\n0\nENDSEC\n"
    ezdxf.new("R12").saveas(scratch / "a.dxf", fmt="bin")
    yield "d", (scratch / "a.dxf").read_bytes()
    test_drawings.drawing("R12").saveas(scratch / "a.dxf")
    yield "d", (scratch / "a.dxf").read_bytes()
    with pye57.E57(str(scratch / "a.e57"), mode="w") as file:
        file.write_scan_raw({f"cartesian{axis}": np.arange(9.0) ** k for k, axis in enumerate("XYZ")})
    yield "e", (scratch / "a.e57").read_bytes()


def examples() -> Iterator[Seed]:
    for parser, name in [("l", "balloon-scan.csv"), ("b", "bead-traces.csv")]:
        yield parser, "".join((EXAMPLES / name).read_text().splitlines(keepends=True)[:30])


def written(dauber: str, scratch: Path) -> Iterator[Seed]:
    """A profile, a short program and a job for each built-in machine."""

    def run(*words: str) -> str:
        return subprocess.run([dauber, *words], cwd=scratch, capture_output=True, text=True).stdout

    (scratch / "flat.obj").write_text("v 0 0 0\nv 300 0 0\nv 300 300 0\nv 0 300 0\nf 1 2 3 4\n")
    (scratch / "path.xyz").write_text("80 80 0\n200 80 0\n200 200 0\n")
    panel = "panel flat.obj --path path.xyz --layers 1 --bead-width 2 --layer-height 1 --pin-pitch 100"
    panel += " --bed-length 300 --bed-width 300"
    sleeve = "sleeve --diameter 30 --length 2 --thickness 0.4"
    for index, name in enumerate(line.split()[0] for line in run("machines").splitlines()):
        yield "m", run("machines", name)
        run(*(sleeve if name.startswith("rotary") else panel).split(), "--machine", name, "--out", name)
        programs = list((scratch / name).glob("program.*"))
        if not programs:
            print(f"no program to seed {name} with", file=sys.stderr)
            continue
        yield chr(ord("A") + index), programs[0].read_bytes()
        job = json.loads((scratch / name / "job.json").read_text())
        yield "j", json.dumps({key: value for key, value in job.items() if "/" not in str(value)})


def main(dauber: str, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        seeds = [*TEXTS, *binaries(), *examples(), *written(dauber, Path(scratch))]
        seeds += [*rhino_models(Path(scratch)), *drawings(Path(scratch))]
    for number, (parser, content) in enumerate(seeds):
        body = content.encode() if isinstance(content, str) else content
        (folder / f"seed-{number}").write_bytes(parser.encode() + body)


if __name__ == "__main__":
    main(str(Path(sys.argv[1]).resolve()), Path(sys.argv[2]))
