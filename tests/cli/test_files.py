"""`dauber info` on public files, on files that trimesh writes, and on false claims under a memory cap."""

import csv
import json
import os
import resource
import struct
import zipfile
import zlib

import numpy as np
import pytest
import trimesh

MEMORY_CAP = 300 << 20
# The manifest's areas for these come from fans over concave faces; tests/rust/files has the true ones.
FANNED = ("obj_concave_ngon", "obj_rhino_continuation", "armadillo_vault_blocks")
ITEM = '<build><item objectid="1"/></build>'
TRIANGLE = (
    '<mesh><vertices><vertex x="0" y="0" z="0"/><vertex x="1" y="0" z="0"/><vertex x="0" y="1" z="0"/>'
    '</vertices><triangles><triangle v1="0" v2="1" v3="2"/></triangles></mesh>'
)


def info(dauber, *arguments, **options):
    return json.loads(dauber("info", *arguments, "--json", **options).stdout)


def capped(memory=MEMORY_CAP, seconds=1):
    """Options under which the command dies if it takes more address space or processor time."""

    def limit():
        resource.setrlimit(resource.RLIMIT_AS, (memory, memory))
        resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds))

    return {"preexec_fn": limit, "env": {**os.environ, "MALLOC_ARENA_MAX": "1"}}


def test_every_public_file_agrees_with_its_manifest(dauber, data):
    rows = list(csv.DictReader((data / "manifest.csv").open()))
    assert rows
    for row in rows:
        name = row["file"]
        facts, unit = info(dauber, data / name), 25.4 if "inch" in name else 1
        assert (facts["vertices"], facts["triangles"]) == (int(row["vertices"]), int(row["faces"])), name
        size = [unit * float(row[f"bbox_{axis}"]) for axis in "xyz"]
        assert facts["size"] == pytest.approx(size, rel=1e-5, abs=1e-6), name
        assert (facts["kind"] == "mesh") == bool(row["area"]), name
        if row["area"] and not any(part in name for part in FANNED):
            assert facts["area"] == pytest.approx(unit**2 * float(row["area"]), rel=1e-5), name
            assert str(facts["closed"]) == row["watertight"], name


@pytest.mark.parametrize(
    ("kind", "options"),
    [("stl", {}), ("stl_ascii", {}), ("obj", {}), ("off", {}), ("ply", {}), ("ply", {"encoding": "ascii"})],
)
def test_what_trimesh_writes_has_the_measures_that_trimesh_takes(dauber, tmp_path, kind, options):
    ring = trimesh.creation.torus(80, 25).apply_scale([1, 0.7, 1.3])
    path = tmp_path / f"Anneau n° 2 é.{kind[:3].upper()}"
    ring.export(path, file_type=kind, **options)
    facts = info(dauber, path)
    assert (facts["vertices"], facts["triangles"], facts["closed"]) == (
        len(ring.vertices),
        len(ring.faces),
        True,
    )
    assert [facts["area"], *facts["size"]] == pytest.approx([ring.area, *ring.extents], rel=1e-6)


def test_the_hints_name_flags_that_answer_them(dauber, data):
    igloo = data / "shells/igloo_yup.obj"
    told = dauber("info", igloo)
    assert "--units m" in told.stdout + told.stderr and "--up y" in told.stdout + told.stderr
    told = dauber("info", igloo, "--units", "m", "--up", "y")
    assert "--" not in told.stdout + told.stderr
    assert info(dauber, igloo, "--up", "y", "--fit", 500)["size"] == pytest.approx(
        [500, 371.615, 161.878], abs=0.01
    )


def three_mf(path, objects):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("3D/3dmodel.model", f"<model><resources>{objects}</resources>{ITEM}</model>")


def holder(number, held, copies):
    components = f'<component objectid="{held}"/>' * copies
    return f'<object id="{number}"><components>{components}</components></object>'


def endless_3mf(path, declared):
    """Inflates to 4 GB of spaces, whatever size it declares."""
    squeezer = zlib.compressobj(wbits=-15)
    block = squeezer.compress(b" " * 4_000_000) + squeezer.flush(zlib.Z_FULL_FLUSH)
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("3D/3dmodel.model", block * 1000 + squeezer.flush())
    content = bytearray(path.read_bytes())
    for method in (8, content.rindex(b"PK\x01\x02") + 10):
        struct.pack_into("<H", content, method, zipfile.ZIP_DEFLATED)
        struct.pack_into("<I", content, method + 14, declared)
    path.write_bytes(content)


def sparse(path):
    with path.open("wb") as file:
        file.truncate(5_000_000_000)


def ply(vertices, faces, body=b""):
    return (
        f"ply\nformat binary_little_endian 1.0\nelement vertex {vertices}\n"
        "property float x\nproperty float y\nproperty float z\n"
        f"element face {faces}\nproperty list uint int vertex_indices\nend_header\n"
    ).encode() + body


def stl(triangles):
    return bytes(80) + struct.pack("<I", triangles) + bytes(50)


DOUBLING = "".join(holder(k, k + 1, 2) for k in range(1, 60)) + f'<object id="60">{TRIANGLE}</object>'
CLAIMS = {
    "four-billion.stl": (stl(4_000_000_000), "limit of 50000000"),
    "just-under-the-limit.stl": (stl(49_000_000), "cut off"),
    "four-billion.ply": (ply(3, 4_000_000_000), "limit of 50000000"),
    "just-under-the-limit.ply": (ply(49_000_000, 49_000_000), "cut off"),
    "endless-face.ply": (ply(1, 1, bytes(12) + b"\xff" * 4), "corners"),
    "four-billion.off": (b"OFF\n4000000000 4000000000 0\n", "limit of 50000000"),
    "just-under-the-limit.off": (b"OFF\n49000000 49000000 0\n", "cut off"),
    "wide.csv": (b"1," * 2_000_000, "columns"),
    "sparse.obj": (sparse, "bytes in a file"),
    "itself.3mf": (lambda path: three_mf(path, holder(1, 1, 1)), "holds itself"),
    "doubling.3mf": (lambda path: three_mf(path, DOUBLING), "placed objects"),
    "endless.3mf": (lambda path: endless_3mf(path, 4_000_000_000), "limit of"),
    "endless-under-the-limit.3mf": (lambda path: endless_3mf(path, 1_900_000_000), "inflated bytes"),
    "endless-and-lying.3mf": (lambda path: endless_3mf(path, 1000), "3dmodel.model"),
}


@pytest.mark.parametrize("name", CLAIMS)
def test_a_false_claim_is_refused_within_a_second_under_a_memory_cap(dauber, tmp_path, name):
    content, phrase = CLAIMS[name]
    content(tmp_path / name) if callable(content) else (tmp_path / name).write_bytes(content)
    refusal = dauber("info", name, status=2, **capped()).stderr
    assert name in refusal and phrase in refusal


@pytest.mark.parametrize("setting", [("--tolerance", "1e-12"), ("--pin-pitch", "1e-9")])
def test_a_setting_that_asks_for_endless_work_is_refused_under_a_memory_cap(dauber, examples, setting):
    refusal = dauber("panel", examples / "saddle.obj", *setting, status=2, **capped()).stderr
    assert setting[0][2:].replace("-", "_") in refusal.replace("-", "_")


def test_too_many_layers_of_a_fine_pattern_are_refused_before_it_is_drawn(dauber, examples):
    job = ["mandrel", examples / "balloon-scan.csv", "--pitch", "0.01", "--layers", "1000"]
    job += ["--bead-width", "0.01"]
    assert "fewer layers" in dauber(*job, status=2, **capped()).stderr


def test_rims_that_all_but_coincide_take_little_memory(dauber, tmp_path):
    """Twenty discs above each other, each with its rim's edges divided at other places."""
    corners = 300 * np.exp(2j * np.pi * np.arange(96) / 96)
    fan = [(192, k, (k + 1) % 192) for k in range(192)]
    discs = []
    for level in range(20):
        between = corners + (np.roll(corners, -1) - corners) * (0.05 + 0.9 * (level * 0.618 % 1))
        plan = np.append(np.stack([corners, between], axis=1), 0)
        discs.append(trimesh.Trimesh(np.stack([plan.real, plan.imag, np.full(193, level)], axis=1), fan))
    trimesh.util.concatenate(discs).export(tmp_path / "stack.obj", digits=15)
    assert "error [" in dauber("panel", "stack.obj", "--threads", 1, status=1, **capped(seconds=30)).stderr


def test_a_million_triangles_are_read_in_300_bytes_each(dauber, tmp_path):
    side = 708
    grid = np.stack([*np.mgrid[: side + 1, : side + 1], np.zeros((side + 1, side + 1))], axis=-1)
    a, b, c, d = grid[:-1, :-1], grid[1:, :-1], grid[1:, 1:], grid[:-1, 1:]
    facets = np.zeros(2 * side**2, dtype=[("normal", "<f4", 3), ("corners", "<f4", 9), ("spare", "<u2")])
    facets["corners"] = np.concatenate([a, b, c, a, c, d], axis=-1).reshape(-1, 9)
    (tmp_path / "large.stl").write_bytes(bytes(80) + struct.pack("<I", len(facets)) + facets.tobytes())
    facts = info(dauber, "large.stl", **capped(300 * len(facets), seconds=60))
    assert (facts["vertices"], facts["area"]) == ((side + 1) ** 2, side**2)
