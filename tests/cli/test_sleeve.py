"""`dauber sleeve`, judged by its program alone, which is read here as Marlin would read it."""

import re
import struct
import zlib
from dataclasses import dataclass

import numpy as np
import pytest
import trimesh
from scipy import ndimage, sparse, spatial

LAYER = 0.2
SECTION = np.pi * 0.1**2 + 0.2 * (0.4 - 0.2)
OVERLAP = 0.2 - np.pi * 0.1**2 / 0.2
FILAMENT = np.pi * (1.75 / 2) ** 2
STEPS_PER_TURN = 200 * 32 * 5
VOXEL = 0.05


@dataclass
class Beads:
    """The moves that lay material. `start` and `end` hold turns, Y and the radius."""

    start: np.ndarray
    end: np.ndarray
    filament: np.ndarray
    feed: np.ndarray
    # Where the motor is at each end, in turns, with Marlin's single precision and whole steps.
    motor: np.ndarray

    @property
    def volume(self):
        return self.filament.sum() * FILAMENT

    @property
    def layer(self):
        return np.rint((self.end[:, 2] - self.end[:, 2].min()) / LAYER).astype(int)

    def where(self, chosen):
        return Beads(*(column[chosen] for column in vars(self).values()))


def read(run):
    text = (run.out / "program.gcode").read_text()
    turn = float(re.search(r"units_per_turn = (\S+)", text)[1])
    steps_per_unit = np.float32(STEPS_PER_TURN / turn)
    at, rows = {"X": 0.0, "Y": 0.0, "Z": 0.0, "F": 0.0}, []
    # G92 only shifts the coordinates. G92.9 sets the position that the firmware counts steps from.
    shift, turned, steps_turned = 0.0, 0.0, 0

    def steps():
        return round(float((np.float32(at["X"]) + np.float32(shift)) * steps_per_unit))

    assert "M83" in text and "M82" not in text
    for code, *words in filter(None, (line.split(";")[0].split() for line in text.splitlines())):
        given = {word[0]: float(word[1:]) for word in words} if code[0] == "G" else {}
        if code in ("G92", "G92.9") and "X" in given:
            shift = shift + at["X"] - given["X"] if code == "G92" else 0.0
            at["X"] = given["X"]
        elif code in ("G0", "G1"):
            start, from_x, from_steps = (turned, at["Y"], at["Z"]), at["X"], steps()
            at.update(given)
            turned += (at["X"] - from_x) / turn
            steps_turned += steps() - from_steps
            if given.get("E", 0) > 0 and given.keys() & set("XYZ"):
                rows.append((*start, turned, at["Y"], at["Z"], given["E"], at["F"], steps_turned))
    rows = np.array(rows)
    return Beads(rows[:, :3], rows[:, 3:6], rows[:, 6], rows[:, 7], rows[:, 8] / STEPS_PER_TURN)


def ring_volume(diameter, length, thickness):
    return np.pi * thickness * (diameter + thickness) * length


def test_with_no_flags_one_turn_is_the_papers_line(dauber):
    run = dauber("sleeve")
    program = (run.out / "program.gcode").read_text()
    x, e, f = map(float, re.search(r"^G1 X(\S+) E(\S+) F(\S+)$", program, flags=re.M).groups())
    assert (round(x), round(e, 1), round(f)) == (248, 7.4, 800)
    assert round(run.figures["step_resolution"], 5) == 0.00776
    assert run.findings == {}
    for command in ("M109 S210", "G1 E3 ", "G1 E-1 ", "M104 S0"):
        assert command in program

    beads = read(run)
    assert run.figures["filament"] == pytest.approx(beads.filament.sum(), rel=1e-3)
    assert run.figures["mass"] == pytest.approx(beads.volume * 1240e-9, rel=1e-3)
    in_units = (beads.end - beads.start) * [248.186, 1, 1]
    printing = (np.linalg.norm(in_units, axis=1) / beads.feed * 60).sum()
    assert printing < run.figures["time"] < 1.02 * printing


def test_material_and_feed_follow_the_papers_ratios(dauber):
    beads = read(dauber("sleeve", "--length", 10, "--thickness", 5))
    turning = np.abs(beads.end - beads.start)[:, 0]
    rings = beads.where(np.isclose(turning, 1, atol=1e-5) & (beads.start[:, 1] == beads.end[:, 1]))
    first = [np.argmax(rings.layer == layer) for layer in range(25)]
    n = np.arange(1, 25)
    growth = (79 + 2 * LAYER * (n + 1)) / (79 + 2 * LAYER * n)
    assert rings.filament[first][1:] / rings.filament[first][:-1] == pytest.approx(growth, rel=5e-5)
    assert rings.feed[first][1:] / rings.feed[first][:-1] == pytest.approx(1 / growth, rel=2e-4)

    # On a slanted rib only the turning part grows.
    slanted = (turning > 0.01) & (np.abs(beads.end - beads.start)[:, 1] > 8)
    ribs = beads.where(slanted & (beads.layer >= 4) & (beads.layer < 21))
    turns, along, _ = (ribs.end - ribs.start).T
    assert np.ptp(np.abs(turns)) < 2e-5 and len(set(ribs.layer)) == 17
    length = np.hypot(2 * np.pi * turns * (ribs.end[:, 2] - LAYER / 2), along)
    assert ribs.filament == pytest.approx(SECTION * length / FILAMENT, rel=2e-4)
    seconds = np.hypot(248.186 * turns, along) / ribs.feed * 60
    assert np.hypot(2 * np.pi * turns * ribs.end[:, 2], along) / seconds == pytest.approx(13.4, rel=1e-3)


@pytest.mark.parametrize(
    "diameter, length, thickness, flags",
    [
        (79, 30, 3, []),
        (8, 6, 1.1, ["--helix"]),
        (40, 12, 2, ["--layer-height", 0.3, "--bead-width", 0.7, "--skin-angles", "20,-70"]),
        (120, 8, 1, ["--units-per-turn", "circumference", "--speed", 30]),
    ],
)
def test_a_solid_sleeve_has_the_volume_of_its_ring(dauber, diameter, length, thickness, flags):
    sizes = ["--diameter", diameter, "--length", length, "--thickness", thickness]
    beads = read(dauber("sleeve", *sizes, "--infill", 100, *flags))
    assert beads.volume == pytest.approx(ring_volume(diameter, length, thickness), rel=0.005)


def round_a_bore(bore, length, outer, columns, rows):
    """The solid along Z whose outer radius is `outer(angle, z)`."""
    angle = np.linspace(0, 2 * np.pi, columns, endpoint=False)[:, None]
    z = np.r_[np.linspace(0, length, rows + 1), length, 0] + 0 * angle
    radius = np.c_[outer(angle, z[:, :-2]) + 0 * z[:, :-2], np.full((columns, 2), bore / 2)]
    a = np.arange(radius.size).reshape(radius.shape)
    b, d = np.roll(a, -1, axis=0), np.roll(a, -1, axis=1)
    c = np.roll(b, -1, axis=1)
    vertices = np.stack([radius * np.cos(angle), radius * np.sin(angle), z], axis=-1)
    return trimesh.Trimesh(vertices.reshape(-1, 3), np.stack([a, b, c, a, c, d], axis=-1).reshape(-1, 3))


def zigzag(x):
    return 1 - np.abs(2 * (x % 1) - 1)


SOLIDS = {
    "cam": lambda: round_a_bore(20, 8, lambda a, z: 13 + 8 * np.cos(a / 2) ** 8, 120, 1),
    "threaded bush": lambda: round_a_bore(20, 9, lambda a, z: 11.2 + zigzag(z / 1.5 - a / 2 / np.pi), 48, 48),
    "textured roller": lambda: round_a_bore(
        20, 12, lambda a, z: 11.5 + 0.8 * np.minimum(zigzag(a * 9 / np.pi), zigzag(z / 4)), 72, 12
    ),
}


@pytest.mark.parametrize("name", ["gear", *SOLIDS])
def test_a_sliced_solid_has_the_volume_of_its_mesh_and_stays_in_it(dauber, examples, tmp_path, name):
    path = examples / "gear.obj"
    if name != "gear":
        SOLIDS[name]().export(path := tmp_path / "solid.stl")
    run = dauber("sleeve", path, "--diameter", 20, "--infill", 100)
    beads, solid = read(run), trimesh.load(run.out / "substrate.stl")
    given = solid if name == "gear" else trimesh.load(path)
    assert given.is_volume and beads.volume == pytest.approx(given.volume, rel=0.015)
    assert not {"unsupported-island", "overhang", "span-too-wide"} & run.findings.keys()
    turns, y, radius = ((beads.start + beads.end) / 2 - [0, 0, LAYER / 2])[::7].T
    middles = np.c_[radius * np.sin(2 * np.pi * turns), y, radius * np.cos(2 * np.pi * turns)]
    assert solid.contains(middles).mean() > 0.995


def voxels(beads, length):
    """Whether each voxel is air, by layer, Y and angle. A bead is as wide as the paper's section says."""
    columns = int(2 * np.pi * beads.end[:, 2].max() / VOXEL)
    air = np.ones((beads.layer.max() + 1, round(length / VOXEL), columns), bool)
    for layer, plane in enumerate(air):
        laid = beads.where((beads.layer == layer) & (beads.start[:, 2] == beads.end[:, 2]))
        turn = 2 * np.pi * (laid.end[0, 2] - LAYER / 2)
        start, step = laid.start[:, :2] * [turn, 1], (laid.end - laid.start)[:, :2] * [turn, 1]
        lengths = np.linalg.norm(step, axis=1)
        reach = (laid.filament * FILAMENT / lengths / LAYER + OVERLAP) / 2
        # The bead is the nozzle's disc, stamped along the move.
        counts = np.ceil(lengths / VOXEL).astype(int) + 1
        move = np.repeat(np.arange(len(counts)), counts)
        share = (np.arange(len(move)) - (np.cumsum(counts) - counts)[move]) / (counts[move] - 1)
        u, y = (start[move] + step[move] * share[:, None]).T
        column, row = u / turn * columns - 0.5, y / VOXEL - 0.5
        most = int(reach.max() / VOXEL) + 1
        for rows in np.rint(row).astype(int) + np.arange(-most, most + 1)[:, None]:
            half = reach[move] ** 2 - ((rows - row) * VOXEL) ** 2
            hit = (half > 0) & (rows >= 0) & (rows < len(plane))
            half = np.sqrt(half[hit]) / turn * columns
            first, last = np.ceil(column[hit] - half).astype(int), np.floor(column[hit] + half).astype(int)
            for ahead in range((last - first).max(initial=-1) + 1):
                within = first + ahead <= last
                plane[rows[hit][within], (first[within] + ahead) % columns] = False
    return air


def reached_from(air, seed):
    """The air that is joined to a voxel by faces, edges or corners, also across 0°."""
    labels, count = ndimage.label(np.concatenate([air, air[:, :, :1]], axis=2), np.ones((3, 3, 3)))
    same = labels[:, :, 0].ravel(), labels[:, :, -1].ravel()
    joins = sparse.coo_matrix((np.ones(len(same[0])), same), shape=(count + 1, count + 1))
    groups = sparse.csgraph.connected_components(joins, directed=False)[1]
    assert air[seed]
    return (groups == groups[labels[seed]])[labels[:, :, :-1]]


@pytest.mark.parametrize("inlet, outlets", [("end", 3), ("bore", 4)])
def test_air_passes_from_the_inlet_to_every_outlet_and_nowhere_else(dauber, inlet, outlets):
    sizes = ["--diameter", 12, "--length", 24, "--thickness", 3.4, "--duct-height", 1.2, "--duct-width", 3]
    ducts = [
        "--ducts",
        2,
        "--inlet",
        inlet,
        "--inlet-ring",
        4,
        "--outlet-rings",
        "11,20",
        "--outlets",
        outlets,
    ]
    air = voxels(read(dauber("sleeve", *sizes, *ducts)), 24)
    seed = (6, 0, 0) if inlet == "end" else (0, 80, 0)
    blown = reached_from(air, seed)

    radius = 6 + LAYER * (np.arange(len(air))[:, None, None] + 0.5)
    y = VOXEL * (np.arange(air.shape[1])[:, None] + 0.5)
    turns = (np.arange(air.shape[2]) + 0.5) / air.shape[2]

    def round_from(turn):
        return np.abs((turns - turn + 0.5) % 1 - 0.5) * 2 * np.pi * radius

    holes = [(ring, (k + 0.5) / outlets) for ring in (11, 20) for k in range(outlets)]
    for ring, turn in holes:
        opening = np.hypot(y - ring, round_from(turn)[-1]) < 0.75
        assert blown[-1][opening].mean() > 0.9

    # The design, with 0.15 mm for the corners that a round bead leaves open.
    half, in_ducts = 1.5 + 0.15, (radius > 6.8) & (radius < 8.0)
    allowed = in_ducts & (np.abs(y - np.array([4, 11, 20])).min(axis=1, keepdims=True) < half)
    axial = (np.minimum(round_from(0), round_from(0.5)) < half) & (y > 4) & (y < 20)
    feed = (round_from(0) < half) & (y < 4) & in_ducts
    if inlet == "bore":
        feed = (np.hypot(round_from(0), y - 4) < half) & (radius < 6.8)
    allowed = allowed | (in_ducts & axial) | feed
    for ring, turn in holes:
        wide = np.where((radius > 8.0) & (radius < 8.2), half, 0.9)
        allowed |= (radius > 8.0) & (np.abs(y - ring) < 0.9) & (round_from(turn) < wide)
    assert not (blown & ~allowed).any()
    assert (air & ~blown).mean() > 0.1, "the sparse core is there, and stays dry"

    # A pinhole in a duct's wall would be seen.
    air[6, :80, air.shape[2] // 4] = True
    assert (reached_from(air, seed) & ~allowed).any()


@pytest.mark.parametrize("flags", [["--helix"], ["--skin-angles", "3,-3"]])
def test_a_metre_long_sleeve_is_true_to_a_motor_step_in_its_last_layer(dauber, flags):
    run = dauber("sleeve", "--length", 1000, "--thickness", 5, *flags)
    beads = read(run)
    last = beads.where(beads.layer == 24)
    assert np.abs(last.end - last.start)[:, 0].sum() > 2790

    table = (run.out / "toolpath.csv").read_bytes()
    rows = table[table.rindex(b"\n", 0, re.search(rb",24,\w+\r?\n", table).start()) + 1 :].splitlines()
    planned = spatial.KDTree(np.loadtxt(rows, delimiter=",", usecols=range(3)))
    angle, (_, y, radius) = 2 * np.pi * last.motor, last.end.T
    step = 2 * np.pi * 44.5 / STEPS_PER_TURN
    assert planned.query(np.c_[radius * np.sin(angle), y, radius * np.cos(angle)])[0].max() < step
    assert np.abs(last.motor - last.end[:, 0]).max() * STEPS_PER_TURN < 1


def png(levels):
    def chunk(kind, content):
        return (
            struct.pack(">I", len(content)) + kind + content + struct.pack(">I", zlib.crc32(kind + content))
        )

    header = struct.pack(">IIBBBBB", levels.shape[1], levels.shape[0], 8, 0, 0, 0, 0)
    rows = b"".join(b"\0" + row.tobytes() for row in levels.astype(np.uint8))
    return (
        b"\x89PNG\r\n\x1a\n"
        + chunk(b"IHDR", header)
        + chunk(b"IDAT", zlib.compress(rows))
        + chunk(b"IEND", b"")
    )


@pytest.mark.parametrize("name", ["disc.png", "disc.obj"])
def test_a_picture_or_curves_are_raised_on_the_outside(dauber, tmp_path, name):
    x, y = np.mgrid[-9.95:10:0.1, -9.95:10:0.1]
    (tmp_path / "disc.png").write_bytes(png(255 * (np.hypot(x, y) > 8)))
    angles = np.radians(np.arange(0, 360, 3))
    points = "".join(f"v {10 + 8 * np.cos(a)} {10 + 8 * np.sin(a)} 0\n" for a in angles)
    (tmp_path / "disc.obj").write_text(points + "l " + " ".join(map(str, [*range(1, 121), 1])) + "\n")
    run = dauber("sleeve", "--length", 20, "--thickness", 1, "--relief", name, "--relief-height", 0.6)
    beads = read(run)
    raised = beads.where(beads.layer >= 5)
    assert raised.volume == pytest.approx(np.pi * 8**2 * 0.6 * 40.8 / 40.5, rel=0.01)
    turns, y, _ = raised.end.T
    assert np.hypot(turns % 1 * 2 * np.pi * 40.5 - 10, y - 10).max() < 8

    again = dauber("run", run.out / "job.json", "--out", "again")
    assert (again.out / "program.gcode").read_bytes() == (run.out / "program.gcode").read_bytes()


def test_the_example_job_runs_and_a_wider_duct_cannot_be_bridged(dauber, examples):
    job = examples / "adapter-sleeve.json"
    run = dauber("run", job)
    assert {finding["level"] for finding in run.findings.values()} == {"note"}
    assert run.findings["air-outlet"]["count"] == 12
    span = dauber("sleeve", "--job", job, "--duct-width", 11).findings["span-too-wide"]
    assert (span["value"], span["limit"]) == (pytest.approx(11, abs=0.1), 10)


def test_linuxcnc_runs_the_same_sleeve(dauber, rs274):
    run = dauber("sleeve", "--length", 5, "--thickness", 2, "--machine", "rotary-linuxcnc")
    feeds = np.array([numbers for name, numbers in rs274(run.programs[0]) if name == "STRAIGHT_FEED"])
    radii = set(np.round(feeds[:, 2], 3))
    assert {round(39.7 + LAYER * layer, 3) for layer in range(10)} <= radii


@pytest.mark.parametrize(
    "flags, words",
    [
        (["--bead-width", 0.1], "bead_width is 0.1, but must be from 0.2 to 79 mm"),
        (["--thickness", 1, "--top-thickness", 2], "top_thickness is 2, but must be from 0 to 1 mm"),
        (["--ducts", 2, "--duct-height", 3], "duct_height is 3, but must be from 0.4 to 2.4 mm"),
        (["gear", "--diameter", 25], "diameter is 25, but must be from 1 to 20 mm"),
        (["gear", "--diameter", 20, "--ducts", 2], "ducts and relief are for a sleeve from numbers"),
        (["--relief", "missing.png"], "missing.png"),
    ],
)
def test_what_is_impossible_is_refused_by_name(dauber, examples, flags, words):
    run = dauber("sleeve", *[examples / "gear.obj" if flag == "gear" else flag for flag in flags], status=2)
    assert words in run.stderr and not run.programs


def test_a_solid_that_floats_round_the_mandrel_gives_no_program(dauber, examples):
    run = dauber("sleeve", examples / "gear.obj", "--diameter", 16, status=1)
    assert run.findings["off-the-mandrel"]["value"] == pytest.approx(20) and not run.programs


def test_the_c_api_makes_the_same_sleeve(dauber, library):
    run = dauber("sleeve", "--length", 20, "--thickness", 3, "--ducts", 2)
    sleeve = library.sleeve_from_sizes(None, length=20, thickness=3, ducts=2)
    assert library.toolpath_volume(library.sleeve_toolpath(sleeve)) == pytest.approx(
        read(run).volume, rel=1e-5
    )


def test_beads_that_lie_apart_or_heap_up_are_mended_by_their_overlap(dauber):
    def laid(*overlap):
        return dauber("sleeve", "--length", 15, *overlap)

    assert "raise overlap" in laid("--overlap", 0).findings["cover"]["message"]
    assert "lower bead_width or overlap" in laid("--overlap", 0.2).findings["heap"]["message"]
    assert not laid().warnings
