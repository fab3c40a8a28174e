"""The Yak package for Rhino 8 as Rhino would unpack it, and Python as Rhino would start it."""

import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from built import LIBRARY, PLAIN_ENVIRONMENT, ROOT

HERE = Path(__file__).resolve().parent


@pytest.fixture(scope="session")
def yaks():
    return Path(os.environ["DAUBER_FOLDER"]) / "yak"


@pytest.fixture(scope="session")
def installed(yaks, tmp_path_factory):
    """With this system's library added, and the stand-in's geometry beside it."""
    folder = tmp_path_factory.mktemp("installed é")
    with zipfile.ZipFile(next(yaks.glob("*-rh8_0-any.yak"))) as yak:
        yak.extractall(folder)
    native = folder / "runtimes/linux-x64/native"
    native.mkdir(parents=True)
    (native / LIBRARY.name).symlink_to(LIBRARY)
    (folder / "Host.dll").symlink_to(os.environ["DAUBER_HOST"])
    uses = ["Host.dll", "net48/Dauber.Net.dll", "net48/Dauber.Grasshopper.gha"]
    compiler = ["mcs", "-warnaserror", "-warn:4", "-r:Facades/netstandard", *(f"-r:{name}" for name in uses)]
    scene = [HERE / "Scene.cs", ROOT / "tests/grasshopper/Canvas/Shapes.cs"]
    subprocess.run([*compiler, "-target:library", "-out:Dauber.Tests.dll", *scene], cwd=folder, check=True)
    return folder, compiler


@pytest.fixture
def in_rhino(installed, tmp_path):
    """Runs Python's statements on a runtime, `coreclr` or `mono`, in which the plug-in is loaded."""

    def run(runtime, statements):
        return subprocess.run(
            [sys.executable, HERE / "rhino_python.py", runtime, installed[0], statements],
            cwd=tmp_path,
            env=PLAIN_ENVIRONMENT,
            capture_output=True,
            text=True,
        )

    return run
