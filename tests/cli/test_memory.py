"""A long job keeps its beads, channels and timing out of memory, and is none the worse for it."""

import json
import os
import subprocess

import pytest
from built import BUILD, ROOT
from test_jobs import contents

SADDLE, SCAN, STOOL = (ROOT / "examples" / name for name in ("saddle.obj", "balloon-scan.csv", "stool.obj"))
FILL = ["panel", SADDLE, "--pattern", "spiral", "--layer-height", 0.3, "--layers"]
slow = pytest.mark.slow


def peak_and_rows(job, out):
    words = [str(word) for word in [BUILD / "dauber", *job, "--threads", 2, "--out", out]]
    done = subprocess.run(["/usr/bin/time", "-f", "%M", *words], capture_output=True, text=True, check=True)
    with (out / "toolpath.csv").open() as table:
        return 1024 * int(done.stderr.split()[-1]), sum(1 for _ in table)


@pytest.mark.parametrize(
    ("job", "sizes"),
    [
        (["sleeve", "--length"], (300, 900)),
        pytest.param(FILL, (200, 700), marks=slow),
        pytest.param(["mandrel", SCAN, "--layer-height", 0.02, "--layers"], (40, 120), marks=slow),
        pytest.param(
            ["lattice", STOOL, "--strand-diameter", 1.5, "--cell-size", 20, "--fit"], (450, 650), marks=slow
        ),
    ],
    ids=["sleeve", "panel", "mandrel", "lattice"],
)
def test_a_move_costs_at_most_200_bytes(tmp_path, job, sizes):
    (least, few), (most, many) = (peak_and_rows([*job, size], tmp_path) for size in sizes)
    assert many - few > 400_000 and (most - least) / (many - few) <= 200


def test_a_long_panel_is_the_same_with_no_temporary_folder(dauber, tmp_path):
    runs = [
        dauber(*FILL, 70, "--out", f"{name}-out", env=os.environ | {"TMPDIR": folder})
        for name, folder in (("shelved", tmp_path), ("held", tmp_path / "missing"))
    ]
    assert len(runs[0].toolpath) > 70_000 and contents(runs[0].out) == contents(runs[1].out)


def test_a_program_that_is_timed_in_batches_takes_the_time_of_one_ramp(dauber, tmp_path):
    """80,000 moves in one line: the machine speeds up once and slows down once."""
    profile = dauber("machines", "gantry-sinumerik").stdout
    moves = "".join(f"X{step * 0.02:.2f}\n" for step in range(1, 80_001))
    (tmp_path / "line.mpf").write_text(f"G90 G71 G64\nG0 X0 Y0 Z10 C0\nG1 F6000\n{moves}M30\n")
    figures = json.loads(dauber("check", "line.mpf", "--machine", "gantry-sinumerik", "--json").stdout)[
        "figures"
    ]
    assert figures["time"] == pytest.approx(
        16 + 100 / json.loads(profile)["gantry"]["x"]["acceleration"], rel=1e-3
    )
