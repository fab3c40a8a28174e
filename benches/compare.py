"""Runs the benchmarks that are named, or all, and prints their table. `benches/run` calls this."""

import importlib
import sys

import whole_jobs
from harness import THREADS, Row

SUBJECTS = ["correction", "orientation", "volumes", "geodesics", "writing", "fitting"]


def rate(value: float, unit: str) -> str:
    return f"{float(f'{value:.3g}'):,.10g} {unit}/s"


def line(row: Row) -> str:
    ratio = row.ours / row.theirs
    cells = [
        row.work,
        rate(row.ours, row.unit),
        f"{row.peer}: {rate(row.theirs, row.unit)}",
        f"{float(f'{ratio:.3g}'):,.10g}×",
        f"{row.goal:,g}×" + ("" if ratio >= row.goal else ", short"),
        f"{row.second_thread:.2f}×" if row.second_thread else "",
        row.agreement,
    ]
    return f"| {' | '.join(cells)} |"


def main() -> None:
    print(f"On {THREADS} threads.\n")
    print("| Work | Dauber | Peer | Ratio | Goal | Second thread | Answers |\n" + "|---" * 7 + "|")
    subjects = sys.argv[1:] or [*SUBJECTS, "jobs"]
    for subject in (subject for subject in subjects if subject != "jobs"):
        for row in importlib.import_module(subject).rows():
            print(line(row), flush=True)
    if "jobs" in subjects:
        whole_jobs.report()


if __name__ == "__main__":
    main()
