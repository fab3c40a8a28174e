"""Large and mistaken settings, drawn at random for every workflow, end in a program or an error."""

import functools
import json
import math
import random
import re
import subprocess
import sys
from pathlib import Path

import pytest
from built import BUILD, ROOT

from dauber import DauberError

EXAMPLES = ROOT / "examples"
# What each workflow starts from, and the settings that make its work grow.
STARTS = {
    "panel": ([{"input": "saddle.obj"}], "fit layers bead_width tolerance pin_pitch pattern pattern"),
    "shell": ([{}, {"input": "saddle.obj"}], "span layers bead_width mesh_size panels max_panel pattern"),
    "mandrel": ([{"input": "balloon-scan.csv"}], "pitch cell_size layers high_radius segment_length pattern"),
    "scan": ([{}, {"input": "gear.obj"}], "scan_spacing scan_length scan_angles samples strategy"),
    "beads": ([{"input": "bead-traces.csv"}], "bare_ends"),
    "sleeve": (
        [{}, {"input": "gear.obj", "diameter": 20}],
        "diameter length thickness layer_height bead_width",
    ),
    "curves": ([{"input": "planter.obj"}], "fit bead_width layer_height nozzle_diameter tolerance machine"),
    "lattice": ([{"input": "stool.obj"}], "fit cell_size cell_height strand_diameter min_density machine"),
}
FAULTS = ("panic", "internal", "null", "handle")


def printed(*words):
    return subprocess.run([BUILD / "dauber", *words], capture_output=True, text=True, check=True).stdout


@functools.cache
def ranges(library, workflow):
    """Each key's least and greatest value, or its choices, from the refusal of an impossible value."""
    found = {}
    for flag, default in re.findall(
        r"^ +--([\w-]+)(?:(?!\n +--).)*?\[default:\s+(.*?)\]", printed(workflow, "--help"), re.M | re.S
    ):
        key = flag.replace("-", "_")
        with pytest.raises(DauberError) as refusal:
            library.run_job(json.dumps({"workflow": workflow, key: {}}), ".")
        said = str(refusal.value)
        if numbers := re.search(r"a (whole )?number from (\S+) to ([\d.-]+)", said):
            usual = float(default) if re.fullmatch(r"[\d.-]+", default) else None
            found[key] = (float(numbers[2]), float(numbers[3]), usual, bool(numbers[1]))
        elif "true or false" in said:
            found[key] = [True, False]
        elif choices := re.search(r"one of (.*)", said):
            found[key] = choices[1].split(", ")
    if "--machine" in printed(workflow, "--help"):
        found["machine"] = [line.split()[0] for line in printed("machines").splitlines()]
    return found


def mistaken(allowed, chance):
    """An end of the range, the usual value in a wrong unit, or any size between."""
    if isinstance(allowed, list):
        return chance.choice(allowed)
    least, most, usual, is_whole = allowed
    anywhere = math.exp(chance.uniform(math.log(max(least, 1e-3)), math.log(most)))
    slipped = (usual or anywhere) * chance.choice([1e-3, 1e-2, 0.1, 1 / 25.4, 10, 25.4, 100, 1000])
    value = min(max(chance.choice([least, most, anywhere, anywhere, slipped, slipped]), least), most)
    return round(value) if is_whole else value


def drawn(library, workflow, seed):
    chance, allowed = random.Random(f"{workflow} {seed}"), ranges(library, workflow)
    starts, growing = STARTS[workflow]
    keys = chance.choices(growing.split(), k=chance.randint(1, 3))
    keys += chance.choices(sorted(allowed), k=chance.randint(0, 2))
    job = {"workflow": workflow, **chance.choice(starts)}
    job |= {key: mistaken(allowed[key], chance) for key in keys}
    return job | ({"input": str(EXAMPLES / job["input"])} if "input" in job else {})


def endings(jobs, folder, seconds):
    """The status and message of each job, all run by one host, which must outlive them."""
    host = [sys.executable, Path(__file__).with_name("sweep.py"), folder, str(seconds)]
    lines = "".join(json.dumps(job) + "\n" for job in jobs)
    done = subprocess.run(host, input=lines, capture_output=True, text=True)
    ended = [json.loads(line) for line in done.stdout.splitlines()]
    assert done.returncode == 0, f"the host died of {jobs[min(len(ended), len(jobs) - 1)]}\n{done.stderr}"
    for job, (status, message) in zip(jobs, ended, strict=True):
        assert status not in FAULTS and message, f"{job}: {status} {message}"
    return ended


def test_every_workflow_is_swept():
    commands = re.findall(r"^  (\w+) ", printed("--help").split("Commands:")[1].split("Options:")[0], re.M)
    assert {name for name in commands if name != "help" and "--job " in printed(name, "--help")} == set(
        STARTS
    )


@pytest.mark.parametrize("workflow", STARTS)
@pytest.mark.parametrize(
    ("seeds", "seconds"), [(range(10), 2), pytest.param(range(10, 60), 120, marks=pytest.mark.slow)], ids=str
)
def test_the_host_outlives_any_settings(library, tmp_path, workflow, seeds, seconds):
    ended = endings([drawn(library, workflow, seed) for seed in seeds], tmp_path, seconds)
    assert any(status != "cancelled" for status, _ in ended)


def test_jobs_that_once_ended_the_host_are_refused(tmp_path):
    spiral = {
        "workflow": "panel",
        "input": str(EXAMPLES / "saddle.obj"),
        "pattern": "spiral",
        "layers": 10000,
    }
    scan = {"workflow": "mandrel", "input": str(EXAMPLES / "balloon-scan.csv")}
    jobs = [
        (spiral, "refused"),
        (spiral | {"layer_height": 0.1}, "memory budget"),
        ({"workflow": "lattice", "input": str(EXAMPLES / "stool.obj"), "fit": 3400}, "memory budget"),
        ({"workflow": "sleeve", "diameter": 790, "length": 2000, "thickness": 60}, "refused"),
        ({"workflow": "sleeve", "diameter": 400, "length": 1000, "thickness": 60}, "memory budget"),
        (scan | {"pitch": 0.01}, "no room"),
        (scan | {"pattern": "honeycomb", "cell_size": 0.3}, "no room"),
    ]
    ended = endings([job for job, _ in jobs], tmp_path, 300)
    assert [phrase in message for (_, phrase), (_, message) in zip(jobs, ended, strict=True)] == [True] * 7, (
        ended
    )
