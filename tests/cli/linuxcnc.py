"""Runs a program through LinuxCNC's own interpreter and trajectory planner."""

import os
import re
import subprocess
from dataclasses import dataclass
from pathlib import Path

import numpy as np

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
    """Each millisecond of a run: the tip's way over the part, and the mm³ that come out."""

    way: np.ndarray
    flowing: np.ndarray
    volume: np.ndarray
    # X, Y and Z wherever the flow is turned on or off.
    switchings: np.ndarray

    @property
    def flow_time(self):
        return self.flowing.sum() * CYCLE

    def flow_error(self, toolpath_way, toolpath_volume, span):
        """The worst per cent by which a stretch of a bead misses the material that a toolpath has there.

        The toolpath is given as sums along its beads."""
        way, volume = (np.cumsum(np.append(0, column[self.flowing])) for column in (self.way, self.volume))
        way *= toolpath_way[-1] / way[-1]
        ends = way[np.cumsum(self.flowing)[np.flatnonzero(np.diff(self.flowing, prepend=False))]]
        starts = np.arange(0, way[-1] - span, span / 100)
        starts = starts[
            np.searchsorted(ends, starts, "right") == np.searchsorted(ends, starts + span, "right")
        ]
        laid, meant = (
            np.interp(starts + span, *sums) - np.interp(starts, *sums)
            for sums in ((way, volume), (toolpath_way, toolpath_volume))
        )
        return 100 * np.abs(laid / meant - 1).max()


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
    steps = np.diff(samples[:, :9], axis=0, prepend=0)
    if "rotary" in profile:
        turn, axial, radial = (LETTERS.index(axis["letter"]) for axis in profile["rotary"].values())
        steps = np.stack(
            [np.radians(steps[:, turn]) * samples[:, radial], steps[:, axial], steps[:, radial]], axis=1
        )
    rate = float(re.search(r"dauber flow_rate = (\S+)", program.read_text())[1])
    analogue = profile["flow"].get("analogue")
    share = samples[:, 9] * (samples[:, 10] / analogue["full"] if analogue else 1)
    switchings = samples[np.diff(samples[:, 9], prepend=0) != 0, :3]
    return Motion(np.linalg.norm(steps[:, :3], axis=1), samples[:, 9] > 0, share * rate * CYCLE, switchings)
