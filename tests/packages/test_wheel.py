"""`pip install`, from a wheel and from a git URL, into fresh environments outside the checkout.

The wheels take the build that is there, so that the library is not compiled again.
"""

import os
import re
import shutil
import subprocess
import sys
import zipfile

import pytest
from built import BUILD, PLAIN_ENVIRONMENT, ROOT

THREE_LINES = """
import dauber
points = [(x, y, (x * x - y * y) / 3000) for y in range(-360, 361, 90) for x in range(-400, 401, 100)]

mould = dauber.orient_on_pin_bed(dauber.surface_from_points(points))
toolpath = dauber.correct_path(mould, mould.draw().curves, layers=2)
dauber.emit_code(toolpath, dauber.machine_named("gantry-linuxcnc")).save("out")
"""
SLIPS = """
dauber.correct_path(mould, mould.draw().curves, layer=2)
mould.draw(pattern="spirel")
mould.correct_path(toolpath)
dauber.Machine.named(3)
toolpath.report().findings()[0].mesage
"""


def run(*command, cwd, status=0, **environment):
    done = subprocess.run(
        command, cwd=cwd, env=PLAIN_ENVIRONMENT | environment, capture_output=True, text=True
    )
    assert done.returncode == status, done.stdout + done.stderr
    return done.stdout + done.stderr


def environment_with(python, folder, *packages, **environment):
    """The `bin` folder of a new environment. The tests' own pip fills it, which saves installing another."""
    run(python, "-m", "venv", "--without-pip", folder, cwd=ROOT)
    pip = [sys.executable, "-m", "pip", "--python", folder / "bin/python"]
    run(*pip, "install", "--quiet", "--no-compile", *packages, cwd=folder, **environment)
    return folder / "bin"


def pip_wheel(folder, status=0, **environment):
    command = [sys.executable, "-m", "pip", "wheel", "--no-build-isolation", ROOT]
    return run(*command, cwd=folder, status=status, **environment)


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    pip_wheel(folder, DAUBER_BUILD=str(BUILD))
    return next(folder.glob("*.whl"))


@pytest.fixture(scope="module")
def installed(wheel, tmp_path_factory):
    """On the oldest Python that the package supports, without NumPy."""
    oldest = os.environ.get("DAUBER_OLDEST_PYTHON", sys.executable)
    return environment_with(oldest, tmp_path_factory.mktemp("oldest é"), wheel, "pytest==8.4.2")


def runs_the_three_lines_and_the_command(programs, folder):
    # With nothing else on the PATH, so with no Rust.
    run("python", "-c", THREE_LINES, cwd=folder, PATH=str(programs))
    run("dauber", "check", "out/program.ngc", "--machine", "gantry-linuxcnc", cwd=folder, PATH=str(programs))
    assert run("rs274", "-g", "out/program.ngc", cwd=folder, HOME=str(folder)).count("STRAIGHT_FEED") > 100


def test_the_wheel_is_for_any_python_on_this_system_and_needs_nothing_else(wheel):
    assert re.fullmatch(r"dauber-[\d.]+-py3-none-manylinux_2_\d+_\w+\.whl", wheel.name)
    with zipfile.ZipFile(wheel) as archive:
        names = archive.namelist()
        metadata = archive.read(next(name for name in names if name.endswith("METADATA"))).decode()
    assert {"dauber/libdauber.so", "dauber/py.typed"} <= set(names)
    assert "Requires-Python: >=3.9" in metadata and "Requires-Dist" not in metadata


def test_from_a_wheel(installed, tmp_path):
    runs_the_three_lines_and_the_command(installed, tmp_path)


def test_from_a_git_url(tmp_path):
    url = f"git+{ROOT.as_uri()}"
    programs = environment_with(sys.executable, tmp_path / "new", url, DAUBER_BUILD=str(BUILD))
    runs_the_three_lines_and_the_command(programs, tmp_path)


def test_without_rust_a_build_from_source_says_what_it_needs(tmp_path):
    assert "needs Rust 1.95" in pip_wheel(tmp_path, status=1, PATH=str(tmp_path), DAUBER_BUILD="")


def test_the_packages_own_tests_pass_on_what_was_installed(installed, tmp_path):
    shutil.copytree(ROOT / "tests/python", tmp_path / "tests", ignore=shutil.ignore_patterns("*numpy*"))
    assert "skipped" not in run(installed / "python", "-m", "pytest", "-q", "tests", cwd=tmp_path)


def test_the_manual_and_the_example_run_as_they_are_written(installed, tmp_path):
    outside_rhino = (ROOT / "docs/python.md").read_text().split("\n## In Rhino")[0]
    blocks = re.findall(r"```python\n(.*?)```", outside_rhino, re.S)
    assert len(blocks) > 3
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    run(installed / "python", "-c", "\n".join(blocks), cwd=tmp_path)
    shutil.rmtree(tmp_path / "out")
    assert "Saved to out" in run(installed / "python", "examples/scripts/panel.py", cwd=tmp_path)
    assert (tmp_path / "out/program.ngc").stat().st_size > 1000


def test_a_type_checker_passes_the_three_lines_and_finds_each_slip(installed, tmp_path):
    (tmp_path / "job.py").write_text(THREE_LINES + SLIPS)
    mypy = [sys.executable, "-m", "mypy", "--strict", "--python-executable", installed / "python"]
    lines = re.findall(r"job.py:(\d+): error", run(*mypy, "job.py", cwd=tmp_path, status=1))
    first = THREE_LINES.count("\n") + 2
    assert list(map(int, lines)) == list(range(first, first + 5))
