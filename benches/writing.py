"""Writing G-code, beside FullControl: the same rippled vase, with relative extrusion."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from typing import Any

import fullcontrol as fc
import numpy as np
from harness import Points, Row, require, timed, timed_by_threads

import dauber

OUR_MOVES = 2_000_000
THEIR_MOVES = 50_000
WIDTH, HEIGHT, SPEED = 0.4, 0.2, 30.0


def vase(moves: int) -> Points:
    """Moves of about a millimetre, which are too long to be joined."""
    angle = np.arange(moves + 1) * 2 * math.pi / 600
    radius = 100 + 2 * np.sin(17 * angle)
    return np.stack(
        [150 + radius * np.cos(angle), 150 + radius * np.sin(angle), HEIGHT * (1 + angle / math.tau)], 1
    )


def toolpath(tips: Points) -> Any:
    return dauber.toolpath_new(
        tips, [], [SPEED], [WIDTH * HEIGHT], [], [], "straight", filament_diameter=1.75
    )


def extruding_moves(text: str) -> Points:
    """X, Y and E of each move that names all three."""
    found = re.findall(r"^G1 (?:F\S+ )?X(\S+) Y(\S+) (?:Z\S+ )?E(\S+)", text, flags=re.M)
    return np.array(found, dtype=float)


def rows() -> Iterator[Row]:
    machine, small, large = (
        dauber.machine_named("gantry-marlin"),
        vase(THEIR_MOVES),
        toolpath(vase(OUR_MOVES)),
    )
    steps = [fc.Point(x=x, y=y, z=z) for x, y, z in small.tolist()]
    start = {
        "extrusion_width": WIDTH,
        "extrusion_height": HEIGHT,
        "print_speed": 60 * SPEED,
        "primer": "travel",
    }
    controls = fc.GcodeControls(printer_name="generic", initialization_data=start)
    seconds, text = timed(lambda: fc.transform(steps, "gcode", controls, show_tips=False), 7)

    ours = extruding_moves(dauber.program_file(dauber.emit_code(toolpath(small), machine), 0).decode())
    theirs = extruding_moves(text)
    apart = float(np.abs(ours[-1, :2] - theirs[-1, :2]).max())
    share = abs(float(ours[:, 2].sum() / theirs[:, 2].sum()) - 1)
    require(apart < 0.001 and share < 0.001, f"the ends are {apart} mm apart, the filament {share:.2%}")

    for check, work, goal in [(False, "Writing G-code", 100), (True, "Writing G-code and checking it", 30)]:
        took, gain, program = timed_by_threads(
            lambda threads, check=check: dauber.emit_code(
                large, machine, check=check, context=dauber.Context(threads)
            ),  # type: ignore[misc]
            7,
        )
        require(dauber.program_file(program, 0).count(b"\nG1 ") > OUR_MOVES, "moves were joined")
        agreement = f"filament within {share:.4%}"
        yield Row(
            work, "FullControl", "moves", OUR_MOVES / took, THEIR_MOVES / seconds, goal, agreement, gain
        )
