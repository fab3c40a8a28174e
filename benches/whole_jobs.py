"""Whole jobs: how time and memory grow, how soon they stop when cancelled, and what C# adds."""

import contextlib
import json
import os
import subprocess
import tempfile
import threading
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import trimesh
from harness import BUILD, ROOT, THREADS, timed, wavy_sheet

import dauber

Job = dict[str, Any]
EXAMPLES = ROOT / "examples"


@dataclass
class Cost:
    seconds: float
    peak_bytes: int
    rows: int


def cost(job: Job, folder: Path, repeats: int = 2) -> Cost:
    """Of the command line, with every output written."""
    (folder / "job.json").write_text(json.dumps(job))
    command = [str(BUILD / "dauber"), "run", "job.json", "--threads", str(THREADS)]
    # GNU time forks from a small process, whereas a child of this one would inherit its peak.
    timer = ["/usr/bin/time", "-f", "%M", "-o", "peak"]
    with tempfile.TemporaryDirectory() as out:
        seconds, done = timed(
            lambda: subprocess.run([*timer, *command, "--out", out], cwd=folder, capture_output=True), repeats
        )
        if done.returncode != 0:
            raise SystemExit(f"{job} failed: {done.stderr.decode()}")
        rows = sum(table.read_bytes().count(b"\n") - 1 for table in Path(out).rglob("toolpath.csv"))
    return Cost(seconds, 1024 * int((folder / "peak").read_text()), rows)


def sheet(folder: Path, triangles: int, size: float = 900) -> str:
    path = folder / f"sheet-{triangles}.ply"
    trimesh.Trimesh(*wavy_sheet(triangles, size), process=False).export(path)
    return str(path)


def jobs(folder: Path) -> dict[str, tuple[Job, Job]]:
    """By what grows tenfold: the usual job, and what changes."""
    return {
        "Panel: triangles and layers": (
            {"workflow": "panel", "input": sheet(folder, 100_000), "pattern": "spiral"},
            {"input": sheet(folder, 1_000_000), "layers": 30},
        ),
        "Shell: area and triangles": (
            {"workflow": "shell", "input": sheet(folder, 10_000, 2500), "max_panel": 900},
            {"input": sheet(folder, 100_001, 2500 * 10**0.5)},
        ),
        "Mandrel: layers": (
            {"workflow": "mandrel", "input": str(EXAMPLES / "balloon-scan.csv"), "layers": 1},
            {"layers": 10},
        ),
        "Sleeve: length": ({"workflow": "sleeve", "length": 100}, {"length": 1000}),
        "Lattice: cells": (
            {"workflow": "lattice", "input": str(EXAMPLES / "stool.obj"), "fit": 400, "cell_size": 30},
            {"fit": 400 * 10 ** (1 / 3)},
        ),
    }


def slowest_stop(job: Job, seconds: float) -> float:
    """The longest that the job runs on after it is cancelled, tried at five moments."""
    slowest = 0.0
    for share in (0.05, 0.2, 0.35, 0.5, 0.65):
        context = dauber.Context(THREADS)
        timer = threading.Timer(share * seconds, context.cancel)
        due = time.perf_counter() + share * seconds
        timer.start()
        with contextlib.suppress(dauber.CancelledError):
            dauber.run_job(json.dumps(job), ".", context=context)
        slowest = max(slowest, time.perf_counter() - due)
        timer.cancel()
    return slowest


def crossing(folder: Path) -> str:
    wrapper = sorted((ROOT / "dotnet-wrapper").glob("[A-Z]*/*.cs"))
    subprocess.run(
        [
            "mcs",
            "-unsafe",
            "-optimize",
            "-warnaserror",
            "-out:crossing.exe",
            ROOT / "benches/Crossing.cs",
            *wrapper,
        ],
        cwd=folder,
        check=True,
    )
    environment = os.environ | {"LD_LIBRARY_PATH": str(BUILD)}
    wrapped, bare = map(
        float, subprocess.check_output(["mono", "crossing.exe"], cwd=folder, env=environment).split()
    )
    times = f"{1000 * wrapped:.1f} ms through C# and {1000 * bare:.1f} ms through bare calls"
    return f"A panel takes {times}: {wrapped / bare - 1:+.1%}."


def slider() -> str:
    surface = dauber.surface_from_mesh(dauber.mesh_new(*wavy_sheet(100_000)))
    laying, mould = timed(lambda: dauber.orient_on_pin_bed(surface, context=dauber.Context(THREADS)))
    curves, _ = dauber.mould_draw(mould)
    standoffs = iter(range(20, 40))
    again, _ = timed(
        lambda: dauber.correct_path(mould, curves, standoff=next(standoffs), context=dauber.Context(THREADS))
    )
    first = f"On 100,000 triangles, the mould with its index and pins takes {1000 * laying:.0f} ms"
    return f"{first}, and a path with a new stand-off {1000 * again:.1f} ms."


def report() -> None:
    print("\n| Ten times the | Rows | Seconds | Peak MB | Slowest stop |\n" + "|---" * 5 + "|")
    with tempfile.TemporaryDirectory() as name:
        folder, per_move = Path(name), []
        for what, (usual, changes) in jobs(folder).items():
            a, b = cost(usual, folder), cost(usual | changes, folder, 1)
            cells = [
                f"{a.rows:,} to {b.rows:,}",
                f"{a.seconds:.2f} to {b.seconds:.2f} ({b.seconds / a.seconds:.1f}×)",
                f"{a.peak_bytes / 1e6:.0f} to {b.peak_bytes / 1e6:.0f} ({b.peak_bytes / a.peak_bytes:.1f}×)",
                f"{1000 * slowest_stop(usual | changes, b.seconds):.0f} ms",
            ]
            print(f"| {what} | {' | '.join(cells)} |", flush=True)
            if usual["workflow"] in ("sleeve", "lattice"):
                per_move.append(
                    f"{(b.peak_bytes - a.peak_bytes) / (b.rows - a.rows):.0f} in a {usual['workflow']}"
                )
        a, b = (
            cost({"workflow": "panel", "input": sheet(folder, n)}, folder, 1) for n in (100_000, 1_000_000)
        )
        per_triangle = (b.peak_bytes - a.peak_bytes) / 900_000
        print(f"\nBytes at the peak: {per_triangle:.0f} per triangle; per move, {' and '.join(per_move)}.")
        print(crossing(folder))
    print(slider())
