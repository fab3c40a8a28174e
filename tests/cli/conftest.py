"""What the tests of the command line share: the binary, the library, the data and LinuxCNC."""

import json
import subprocess
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import linuxcnc
import numpy as np
import pytest
from built import BUILD, ROOT

import dauber as package


@dataclass
class Run:
    """One finished call of `dauber`, and the folder that it wrote to."""

    status: int
    stdout: str
    stderr: str
    out: Path

    @property
    def report(self):
        return json.loads((self.out / "report.json").read_text())

    @property
    def figures(self):
        return self.report["figures"]

    @property
    def findings(self):
        return {finding["code"]: finding for finding in self.report["findings"]}

    @property
    def warnings(self):
        """The codes of the warnings and errors."""
        return {finding["code"] for finding in self.report["findings"] if finding["level"] != "note"}

    @property
    def programs(self):
        return sorted(self.out.glob("program*"))

    @property
    def toolpath(self):
        """The columns x, y, z, i, j, k, speed, bead and layer of toolpath.csv."""
        return np.loadtxt(self.out / "toolpath.csv", delimiter=",", skiprows=1, usecols=range(9))


@pytest.fixture
def dauber(tmp_path):
    """Runs the binary in an empty folder, and requires this exit status; None allows any."""

    def run(*arguments, status=0, **options):
        words = [str(argument) for argument in arguments]
        done = subprocess.run(
            [BUILD / "dauber", *words], cwd=tmp_path, capture_output=True, text=True, timeout=600, **options
        )
        assert status in (None, done.returncode), f"exit status {done.returncode}\n{done.stdout}{done.stderr}"
        out = words[words.index("--out") + 1] if "--out" in words else "out"
        return Run(done.returncode, done.stdout, done.stderr, tmp_path / out)

    return run


@pytest.fixture(scope="session")
def library():
    """The Python package, by another name than the command's."""
    return package


@pytest.fixture(scope="session")
def examples():
    return ROOT / "examples"


@pytest.fixture(scope="session")
def data():
    folder = ROOT.parent / "shared" / "data"
    if not folder.is_dir():
        pytest.skip("no ../shared/data folder beside the checkout")
    return folder


@pytest.fixture
def rs274(tmp_path):
    """Runs a program through LinuxCNC's interpreter. Gives each call's name and its numbers."""

    return partial(linuxcnc.interpret, tmp_path)
