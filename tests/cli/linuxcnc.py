"""Runs a program through LinuxCNC's own interpreter and trajectory planner."""

import os
import re
import subprocess
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy.ndimage import median_filter
from scipy.spatial import KDTree

LETTERS = "XYZABCUVW"
CYCLE = 0.001
MODULE = "/usr/lib/linuxcnc/modules/tpmod.so"


def interpret(folder, program, *options):
    """Gives the name and the numbers of each call that rs274 makes."""
    # It keeps its tool table in the home folder, which tests that run at once must not share.
    environment = {**os.environ, "HOME": str(folder)}
    command = ["rs274", *options, "-g", program]
    done = subprocess.run(
        command, cwd=folder, env=environment, stdin=subprocess.DEVNULL, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    calls = re.findall(r"^\s*\d+ N\S+ +(\w+)\((.*)\)$", done.stdout, flags=re.M)
    return [(name, [float(n) for n in re.findall(r"-?\d+\.?\d*", text)]) for name, text in calls]


def build_planner(folder):
    flags = [
        "-O2",
        "-Wall",
        "-Wextra",
        "-Werror",
        "-DULAPI",
        "-isystem",
        "/usr/include/linuxcnc",
        "-rdynamic",
    ]
    source, planner = Path(__file__).with_name("planner.c"), folder / "planner"
    subprocess.run(["cc", *flags, source, MODULE, "-lm", "-o", planner], check=True)
    return planner


@dataclass
class Motion:
    """Each millisecond of a run: X, Y and Z, whether the flow is on, and the mm³ that come out."""

    places: np.ndarray
    flowing: np.ndarray
    volume: np.ndarray

    @property
    def flow_time(self):
        return self.flowing.sum() * CYCLE

    @property
    def switchings(self):
        return self.places[np.diff(self.flowing, prepend=False)]

    def flow_error(self, rows, span):
        """The worst per cent by which a stretch of this length misses the material that a toolpath has there.

        The toolpath is one bead on a gantry, and each millisecond counts at its nearest place on that."""
        lengths = np.linalg.norm(np.diff(rows[:, :3], axis=0), axis=1)
        way, meant = (np.cumsum(np.append(0, column)) for column in (lengths, lengths * rows[1:, 7]))
        marks = np.arange(0, way[-1], span / 1000)
        path = np.stack([np.interp(marks, way, column) for column in rows[:, :3].T], axis=1)
        nearest = KDTree(path).query(self.places[self.flowing])[1]
        # Where the bead meets itself, a place may be taken for another far along it.
        nearest = median_filter(nearest, 51)
        laid = np.cumsum(np.append(0, np.bincount(nearest, self.volume[self.flowing], len(marks))))[:-1]
        meant = np.interp(marks, way, meant)
        return 100 * np.abs((laid[1000:] - laid[:-1000]) / (meant[1000:] - meant[:-1000]) - 1).max()


def limits_of(profile):
    """The top speed and acceleration of each of the nine axes."""
    limits = np.full((9, 2), np.inf)
    for axis in (profile.get("gantry") or profile["rotary"]).values():
        limits[LETTERS.index(axis["letter"])] = axis["speed"], axis["acceleration"]
    if extruder := profile.get("extruder"):
        limits[LETTERS.index(extruder["letter"]), 0] = extruder["speed"]
    return limits


def commands(calls, limits):
    """What the task layer sends to the planner. It works out each move's limits from the axes'."""
    at, feed = np.zeros(9), 0.0
    for name, values in calls:
        if name == "SET_FEED_RATE":
            feed = values[0] / 60
        elif name in ("STRAIGHT_FEED", "STRAIGHT_TRAVERSE"):
            to = np.pad(values, (0, 9 - len(values)))
            step, at = np.abs(to - at), to
            length = np.linalg.norm(step[:3]) or np.linalg.norm(step[6:]) or np.linalg.norm(step[3:6])
            if length > 0:
                top, acceleration = length / (step[:, None] / limits).max(axis=0)
                rapid = name == "STRAIGHT_TRAVERSE"
                yield "line", int(rapid), top if rapid else min(feed, top), top, acceleration, *to
        elif name == "SET_MOTION_CONTROL_MODE":
            yield ("blend", 2, values[0]) if values else ("blend", 0, 0)
        elif name == "DWELL":
            yield "wait", values[0]
        elif (found := re.fullmatch("(SET|CLEAR)_(MOTION|AUX)_OUTPUT_(BIT|VALUE)", name)) and values[0] == 0:
            now = int(found[2] == "AUX")
            yield (
                ("digital", now, int(found[1] == "SET"))
                if found[3] == "BIT"
                else ("analogue", now, values[1])
            )


def run(planner, program, profile):
    """How the machine of a profile moves when it runs a program of Dauber's."""
    limits = limits_of(profile)
    (program.parent / "machine.ini").write_text("[TRAJ]\nLINEAR_UNITS=mm\n")
    calls = interpret(program.parent, program.name, "-i", "machine.ini")
    script = "\n".join(" ".join(map(str, command)) for command in commands(calls, limits))
    done = subprocess.run(
        [planner, *map(str, limits[:3].flat)], input=script.encode(), capture_output=True, check=True
    )
    samples = np.frombuffer(done.stdout).reshape(-1, 11)
    rate = float(re.search(r"dauber flow_rate = (\S+)", program.read_text())[1])
    analogue = profile["flow"].get("analogue")
    share = samples[:, 9] * (samples[:, 10] / analogue["full"] if analogue else 1)
    return Motion(samples[:, :3], samples[:, 9] > 0, share * rate * CYCLE)


def whole_moves(moves, rows):
    """Joins the moves that were divided for the planner's sake, which must lie in line between two rows."""
    on_a_row, whole, pieces = KDTree(rows[:, :3]).query(moves[:, 1])[0] < 0.002, [], []
    for move, ends in zip(moves, on_a_row, strict=True):
        pieces.append(move)
        if ends:
            start, run = pieces[0][0], move[1] - pieces[0][0]
            assert np.abs(np.cross(np.array(pieces)[:, 1] - start, run)).max() <= 0.003 * np.linalg.norm(run)
            whole.append((start, move[1]))
            pieces = []
    assert not pieces
    return np.array(whole)


def moves_between(places):
    return np.stack([places[:-1], places[1:]], axis=1)
