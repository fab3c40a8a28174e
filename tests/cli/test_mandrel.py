"""The mandrel workflow from the command line, judged by libigl, scipy and LinuxCNC."""

import re

import igl
import numpy as np
import pytest
import trimesh
from scipy import signal, stats

NOZZLE_RADIUS = 0.41
SPEED = 800 / 60


def balloon(angle, y):
    """Off-centre, oval, and fatter towards one end."""
    swell = np.sin(np.pi * y / 120) ** 2
    return 14 + swell * (16 + 0.04 * y + 2.5 * np.cos(angle - 0.4) + 0.8 * np.cos(2 * angle + 1))


def cartesian(angle, y, radius):
    return np.stack([radius * np.sin(angle), y, radius * np.cos(angle)], axis=-1)


def balloon_mesh(columns=360, rows=241):
    angle, y = np.meshgrid(np.arange(columns) * 2 * np.pi / columns, np.linspace(0, 120, rows))
    a = np.arange(columns * rows).reshape(rows, columns)
    b = np.roll(a, -1, axis=1)
    faces = np.stack([a[:-1], b[:-1], b[1:], a[:-1], b[1:], a[1:]], axis=-1).reshape(-1, 3)
    return trimesh.Trimesh(cartesian(angle, y, balloon(angle, y)).reshape(-1, 3), faces, process=False)


class Marlin:
    """The moves of a program whose X turns the mandrel: from and to as angle, Y and radius."""

    def __init__(self, run, units_per_turn=48.004):
        place, feed, shift, valve, rows = dict.fromkeys("XYZ", np.nan), np.nan, 0.0, False, []
        self.openings, self.dwell = 0, 0.0
        for line in (run.out / "program.gcode").read_text().splitlines():
            command, *rest = line.split(";")[0].split() or [""]
            words = {word[0]: float(word[1:]) for word in rest}
            if command in ("M106", "M107"):
                self.openings += command == "M106" and not valve
                valve = command == "M106"
            elif command == "G4":
                self.dwell += words.get("S", words.get("P", 0) / 1000)
            elif command.startswith("G92") and "X" in words and np.isfinite(place["X"]):
                shift = place["X"] - words["X"]
            elif command in ("G0", "G1"):
                start, feed = list(place.values()), words.get("F", feed)
                place |= {axis: words[axis] + shift * (axis == "X") for axis in "XYZ" if axis in words}
                rows.append([*start, *place.values(), feed, valve])
        rows = np.array(rows)
        rows = rows[np.isfinite(rows).all(axis=1)]
        scale = [2 * np.pi / units_per_turn, 1, 1]
        self.start, self.end, self.prints = rows[:, :3] * scale, rows[:, 3:6] * scale, rows[:, 7] > 0
        self.seconds = np.linalg.norm(rows[:, 3:6] - rows[:, :3], axis=1) / rows[:, 6] * 60

    def at(self, share):
        return self.start + (self.end - self.start) * np.reshape(share, (-1, 1))

    def lengths(self):
        points = np.array([cartesian(*self.at(share).T) for share in np.linspace(0, 1, 9)])
        return np.linalg.norm(np.diff(points, axis=0), axis=2).sum(axis=0)


def face_distances(places, mesh, radius=NOZZLE_RADIUS):
    """The least distance from the nozzle's face to a mesh, over its rim, its middle and a ring between."""
    around = np.arange(24) * 2 * np.pi / 24
    disc = radius * np.concatenate([np.exp(1j * around), 0.5 * np.exp(1j * around[::2]), [0]])
    angle = places[:, 0]
    across = np.stack([np.cos(angle), 0 * angle, -np.sin(angle)], axis=-1)
    face = (
        cartesian(*places.T)[:, None] + across[:, None] * disc.real[:, None] + np.outer(disc.imag, [0, 1, 0])
    )
    squares = igl.point_mesh_squared_distance(
        face.reshape(-1, 3), np.array(mesh.vertices), np.array(mesh.faces)
    )[0]
    return np.sqrt(squares).reshape(len(places), -1).min(axis=1)


def standoff_errors(run, mesh, layers, count=1500):
    """At random places along the printing moves of the program. Each layer is one run of its strokes."""
    program, random = Marlin(run), np.random.default_rng(1)
    stroke = np.cumsum(program.prints & ~np.roll(program.prints, 1)) - 1
    layer = stroke // (program.openings // layers)
    chosen = random.choice(np.flatnonzero(program.prints), count)
    places = program.at(random.random(len(layer)))[chosen]
    assert set(layer[chosen]) == set(range(layers))
    return face_distances(places, mesh) - (0.2 + 0.25 * layer[chosen])


def assert_constant_speed(run, program, speed=SPEED):
    """Gives the number of moves that are off their speed, which a finding must list."""
    off = np.abs(program.lengths() / np.maximum(program.seconds, 1e-12) / speed - 1)[program.prints] > 0.01
    assert off.sum() <= sum(f["count"] for f in run.report["findings"] if f["code"] == "slowed")
    return off.sum()


def test_a_virtual_scan_goes_through_to_five_auxetic_layers_on_the_true_balloon(dauber, tmp_path):
    truth = balloon_mesh()
    truth.export(tmp_path / "balloon.stl")
    # The paper's density: a ring of 8 points every 10 mm, with 10 readings at each.
    scan = dauber("scan", "balloon.stl", "--axis", "y", "--noise", 0.05, "--out", "scan")
    assert scan.figures["scan_readings"] == 13 * 8 * 10
    run = dauber("mandrel", "scan/scan.csv", "--pattern", "re-entrant", "--layers", 5)
    worst = np.abs(standoff_errors(run, truth, 5, 4000)).max()
    print(f"stand-off from the true balloon: within {worst:.3f} mm")
    assert worst < 0.1
    program = Marlin(run)
    assert_constant_speed(run, program)
    assert program.openings == run.figures["valve_openings"]
    rows = run.toolpath
    assert np.linalg.norm(np.diff(rows[:, :3], axis=0), axis=1)[rows[1:, 7] > 0].max() <= 2 * 0.51


@pytest.mark.parametrize("pattern", ["helix", "re-entrant"])
@pytest.mark.parametrize("name", ["residual_limb_scan", "vase_simple"])
@pytest.mark.parametrize("layers", [1, pytest.param(6, marks=pytest.mark.slow)])
def test_real_bodies_print_at_their_stand_off_and_speed(dauber, data, name, pattern, layers):
    source = data / "round" / f"{name}.stl"
    run = dauber("mandrel", source, "--pattern", pattern, "--layers", layers)
    body = trimesh.load(run.out / "substrate.stl")
    assert body.area == pytest.approx(trimesh.load(source).area, rel=1e-5)
    worst = np.abs(standoff_errors(run, body, layers)).max()
    print(f"stand-off from {name}: within {worst:.3f} mm")
    assert worst < 0.025
    assert_constant_speed(run, Marlin(run))
    assert ("slope-trimmed" in run.findings) == (name == "residual_limb_scan")
    assert run.figures["printed_span"] > 0.7 * run.figures["body_length"]


def test_the_goblet_is_trimmed_or_refused_at_its_grooves(dauber, data):
    goblet = [data / "round" / "goblet.stl", "--axis", "z", "--layers", 1]
    trimmed = dauber("mandrel", *goblet)
    refused = dauber("mandrel", *goblet, "--trim=false", "--pitch", 1, "--out", "refused", status=1)
    assert trimmed.programs and not refused.programs
    for steep, hollow in [
        (trimmed.findings["slope-trimmed"], trimmed.findings["unreachable-trimmed"]),
        (refused.findings["slope"], refused.findings["unreachable"]),
    ]:
        # In the file's Z: the top of the foot, and the shelf under the bowl. The bowl itself prints.
        for finding in (steep, hollow):
            heights = np.array(finding["locations"])[:, 1]
            assert (np.abs(heights - 1) < 2).any() and (np.abs(heights - 32) < 2).any()
            assert not ((heights > 40) & (heights < 75)).any()
    assert np.abs(standoff_errors(trimmed, trimesh.load(trimmed.out / "substrate.stl"), 1)).max() < 0.025


def test_moves_that_an_axis_slows_are_listed(dauber, examples):
    run = dauber("mandrel", examples / "balloon-scan.csv", "--speed", 200, "--layers", 1)
    program = Marlin(run)
    assert 0 < assert_constant_speed(run, program, 200) < program.prints.sum() / 2


def test_linuxcnc_turns_the_mandrel_at_the_same_surface_speed(dauber, examples, rs274):
    flags = ["--machine", "rotary-linuxcnc", "--starts", 3, "--hand", "left", "--layers", 1]
    run = dauber("mandrel", examples / "balloon-scan.csv", *flags)
    here, feed, valve, speeds = None, 0, False, []
    for name, numbers in rs274(run.out / "program.ngc"):
        if name == "SET_FEED_RATE":
            feed = numbers[0]
        elif name.endswith("OUTPUT_BIT"):
            valve = name.startswith("SET")
        elif name.startswith("STRAIGHT"):
            before, here = here, np.array([np.radians(numbers[3]), numbers[1], numbers[2]])
            if valve:
                step = here - before
                counted = np.hypot(step[1], step[2]) or abs(np.degrees(step[0]))
                length = np.linalg.norm(step * [(here[2] + before[2]) / 2, 1, 1])
                speeds.append(length / counted * feed / 60)
    assert len(speeds) > 3000 and np.allclose(speeds, SPEED, rtol=0.01)


def test_geodesics_of_a_pattern_are_as_short_as_libigls(library):
    mesh = balloon_mesh(40, 31)
    body = library.mandrel_from_mesh(library.mesh_new(mesh.vertices, mesh.faces), axis="y")
    wrap = library.mandrel_wrap_pattern(body, None, pattern="diamond", columns=8, rows=3)
    frames = np.array(wrap.frames().points)
    points = np.array(wrap.strokes().points().points)
    # Each frame becomes a vertex, which leaves the surface as it is.
    vertices, faces = np.array(mesh.vertices), np.array(mesh.faces)
    for frame in frames:
        face = igl.point_mesh_squared_distance(frame[None], vertices, faces)[1][0]
        (a, b, c), new = faces[face], len(vertices)
        faces = np.vstack([np.delete(faces, face, axis=0), [[a, b, new], [b, c, new], [c, a, new]]])
        vertices = np.vstack([vertices, frame + 1e-5 * (vertices[[a, b, c]].mean(axis=0) - frame)])
    at, frame = np.nonzero(np.linalg.norm(points[:, None] - frames, axis=2) < 1e-6)
    walked = np.concatenate([[0], np.cumsum(np.linalg.norm(np.diff(points, axis=0), axis=1))])
    ends = frame + len(mesh.vertices)
    exact = [
        igl.exact_geodesic(vertices, faces, VS=ends[k : k + 1], VT=ends[k + 1 : k + 2])[0] for k in range(30)
    ]
    assert np.allclose(np.diff(walked[at])[:30], exact, rtol=1e-4)


def test_geodesics_on_a_scanned_body_keep_clairauts_constant(library):
    angle, y = np.meshgrid(np.arange(24) * np.pi / 12, np.linspace(0, 100, 41))
    body = library.mandrel_from_points(cartesian(angle, y, 20 + 8 * np.sin(y / 32)).reshape(-1, 3), axis="y")
    wrap = library.mandrel_wrap_pattern(body, None, starts=4, pitch=100, cell_size=1000, columns=4)
    line = np.array(wrap.strokes().polylines()[0])
    moment = np.cross(line[:-1], line[1:])[:, 1] / np.linalg.norm(np.diff(line, axis=0), axis=1)
    assert len(line) > 20 and np.ptp(moment) < 1e-3 * abs(moment.mean())


@pytest.mark.parametrize("strategy", ["rings", "lines"])
def test_the_scanning_program_dwells_and_offsets_the_laser(dauber, strategy):
    run = dauber("scan", "--strategy", strategy, "--laser-offset", 25, "--dwell", 0.5)
    program = Marlin(run)
    assert program.openings == 0
    assert (program.end[:, 1].min(), program.end[:, 1].max()) == (-25, 95)
    assert program.dwell == pytest.approx({"rings": 13 * 8 * 1.5, "lines": 8 * 0.5}[strategy])
    if strategy == "lines":
        assert program.seconds[program.end[:, 1] - program.start[:, 1] == 120] == pytest.approx([24] * 8)


def test_a_tile_prints_and_its_stages_are_written(dauber, examples):
    tile = ["--tile", examples / "arrowhead-tile.obj", "--tile-width", 10, "--tile-length", 6]
    run = dauber(
        "mandrel", examples / "balloon-scan.csv", *tile, "--cell-size", 20, "--layers", 1, "--stages"
    )
    assert Marlin(run).openings == 1
    polar, area, rectified = (
        np.array(re.findall(r"^v (\S+) (\S+) (\S+)$", (run.out / f"{name}.obj").read_text(), re.M), float)
        for name in ("polar", "equal-area", "rectified")
    )
    assert np.allclose(cartesian(np.radians(polar[:, 0]), *polar[:, 1:].T), run.toolpath[:, :3], atol=1e-3)
    assert np.allclose(area[:, 0], np.radians(polar[:, 0]) * polar[:, 2], atol=1e-3)
    assert np.allclose(rectified[:, 0], polar[:, 0] / 360 * 48.004, atol=1e-5)


def test_a_cloud_and_a_headless_log_are_told_apart(dauber, tmp_path):
    angle, y = (grid.ravel() for grid in np.meshgrid(np.arange(12) * np.pi / 6, np.arange(0, 121, 10.0)))
    np.savetxt(tmp_path / "cloud.csv", cartesian(angle, y, balloon(angle, y)), delimiter=",")
    np.savetxt(tmp_path / "log.csv", np.c_[y, np.degrees(angle), 4 + balloon(angle, y) * 0.32], delimiter=",")
    runs = [
        dauber("mandrel", f"{name}.csv", "--axis", "y", "--layers", 1, "--out", name)
        for name in ("cloud", "log")
    ]
    for run in runs:
        assert np.abs(standoff_errors(run, balloon_mesh(), 1, 300)).max() < 0.1


def test_bad_input_is_told_where(dauber, examples, tmp_path):
    lines = (examples / "balloon-scan.csv").read_text().splitlines(keepends=True)
    (tmp_path / "gap.csv").write_text("".join(line for line in lines if not line.startswith("40,")))
    assert "gap.csv: line 35: a ring is missing" in dauber("mandrel", "gap.csv", status=2).stderr
    balloon_mesh(24, 13).apply_translation([80, 0, 0]).export(tmp_path / "aside.stl")
    assert "does not surround its axis" in dauber("mandrel", "aside.stl", "--axis", "y", status=2).stderr


def test_bead_sizes_and_their_analysis_of_variance_agree_with_scipy(dauber, tmp_path):
    random, x = np.random.default_rng(3), np.arange(60) * 0.078
    angles = np.repeat([30, 150, 270, 300], [10, 10, 7, 3])
    heights, widths = random.normal(1.371, 0.093, 30), random.normal(0.804, 0.051, 30) + angles / 1500
    traces = heights[:, None] * 0.5 ** ((2 * (x - 2.3) / widths[:, None]) ** 4)
    table = np.c_[np.repeat(np.arange(30), 60), np.repeat(angles, 60), np.tile(x, 30), traces.ravel() + 9]
    np.savetxt(tmp_path / "traces.csv", table, delimiter=",", header="trace,angle,x,z", comments="")
    run = dauber("beads", "traces.csv")
    sizes = {
        "height": traces.max(axis=1),
        "width": np.array([0.078 * signal.peak_widths(z, [z.argmax()])[0][0] for z in traces]),
    }
    written = np.loadtxt(run.out / "beads.csv", delimiter=",", skiprows=1)
    assert np.allclose(written, np.c_[angles, sizes["height"], sizes["width"]], atol=1e-6)
    for name, values in sizes.items():
        f, p = stats.f_oneway(*(values[angles == angle] for angle in set(angles)))
        figures = [run.figures[f"{name}_{figure}"] for figure in ("mean", "deviation", "f", "p")]
        assert figures == pytest.approx([values.mean(), values.std(ddof=1), f, p], abs=1e-6)
    assert run.findings["bead-varies-with-angle"]["subject"] == "width"


def test_a_rehearsal_keeps_to_whole_rings_of_a_slanted_body(dauber, tmp_path):
    rod = trimesh.creation.cylinder(20, 100).apply_transform(
        trimesh.geometry.align_vectors([0, 0, 1], [0, 1, 0])
    )
    rod.vertices[:, 1] += 0.5 * rod.vertices[:, 0]
    rod.export(tmp_path / "rod.stl")
    job = ["scan", "rod.stl", "--axis", "y", "--high-radius", 40]
    run = dauber(*job)
    assert np.ptp(np.loadtxt(run.out / "scan.csv", delimiter=",", skiprows=1)[:, 0]) > 75
    assert "scan-calibration" in run.findings
    advice = dauber(*job, "--scan-start", -500, status=2).stderr
    first, last = map(float, re.search(r"within Y (\S+) to (\S+),", advice).groups())
    dauber(*job, "--scan-start", first, "--scan-length", last - first)


def test_a_scan_needs_a_machine_that_turns_the_body(dauber):
    assert "cannot-tilt" in dauber("scan", "--machine", "gantry-linuxcnc", status=1).findings


def test_milliamperes_read_as_counts_are_refused(dauber, examples):
    assert (
        "check signal"
        in dauber("mandrel", examples / "balloon-scan.csv", "--signal", "counts", status=2).stderr
    )
