"""Each example script writes a program that LinuxCNC accepts. The Python ones run through pythonnet."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
SCRIPTS = ROOT / "examples/scripts"
# IronPython is not to be had here. This is the one call of its own that the script makes.
AS_IRONPYTHON = (
    "import clr, runpy, sys; clr.AddReferenceToFileAndPath = clr.AddReference; runpy.run_path(sys.argv[1])"
)


def saves_a_program(folder, *command, **environment):
    environment = os.environ | {"HOME": str(folder)} | environment
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)
    assert done.returncode == 0 and "Saved to" in done.stdout, done.stdout + done.stderr
    moves = subprocess.run(
        ["rs274", "-g", "out/program.ngc"], cwd=folder, env=environment, capture_output=True, check=True
    )
    assert moves.stdout.count(b"STRAIGHT_FEED") > 100


@pytest.mark.parametrize(
    "arguments",
    [[SCRIPTS / "cpython.py"], ["-c", AS_IRONPYTHON, SCRIPTS / "ironpython.py"]],
    ids=["3", "2.7"],
)
def test_python_through_the_wrapper(tmp_path, arguments):
    saves_a_program(tmp_path, sys.executable, *arguments, PYTHONNET_RUNTIME="mono")


def test_plain_ctypes(tmp_path):
    saves_a_program(
        tmp_path,
        sys.executable,
        SCRIPTS / "plain_ctypes.py",
        DAUBER_LIBRARY=str(ROOT / "target/debug/libdauber.so"),
    )


def test_csharp(tmp_path):
    # Mono's compiler knows no scripts, so the statements go into a method, as Rhino puts them.
    usings, statements = re.fullmatch(
        r".*?#r[^\n]*(.*using Dauber;)(.*)", (SCRIPTS / "csharp.csx").read_text(), re.S
    ).groups()
    (tmp_path / "script.cs").write_text(f"{usings}\nclass Script {{ static void Main() {{ {statements} }} }}")
    folder = os.environ["DAUBER_FOLDER"]
    subprocess.run(
        ["mcs", "-warnaserror", "-warn:4", f"-r:{folder}/Dauber.Net.dll", "script.cs"],
        cwd=tmp_path,
        check=True,
    )
    saves_a_program(tmp_path, "mono", "script.exe", MONO_PATH=folder)


@pytest.mark.parametrize("name", ["cpython.py", "plain_ctypes.py"])
def test_a_refused_program_is_not_called_saved(tmp_path, name):
    (tmp_path / name).write_text((SCRIPTS / name).read_text().replace("/ 3000", "/ 300"))
    environment = {"PYTHONNET_RUNTIME": "mono", "DAUBER_LIBRARY": str(ROOT / "target/debug/libdauber.so")}
    done = subprocess.run(
        [sys.executable, name], cwd=tmp_path, env=os.environ | environment, capture_output=True, text=True
    )
    assert "a check refused" in done.stderr and "Saved" not in done.stdout
