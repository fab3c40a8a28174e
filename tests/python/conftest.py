"""A small panel at each step of its way."""

import subprocess
import sys

import pytest

import dauber


@pytest.fixture(scope="session")
def points():
    return [(x, y, (x * x - y * y) / 3000) for y in range(-360, 361, 90) for x in range(-400, 401, 100)]


@pytest.fixture(scope="session")
def mould(points):
    return dauber.surface_from_points(points).orient_on_pin_bed()


@pytest.fixture(scope="session")
def curves(mould):
    return mould.draw().curves


@pytest.fixture(scope="session")
def gantry():
    return dauber.machine_named("gantry-linuxcnc")


@pytest.fixture
def python():
    """Runs statements in a Python of their own."""

    def run(statements, **options):
        command = [sys.executable, "-c", f"import dauber\n{statements}"]
        return subprocess.run(command, capture_output=True, text=True, timeout=120, **options)

    return run
