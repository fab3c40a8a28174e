"""The Yak packages, as the .NET SDK built them from the real projects."""

import re
import zipfile

import pytest
import yaml

import dauber

# What the compiler writes into an assembly to name its framework.
FRAMEWORKS = {"net48": b".NETFramework,Version=v4.8", "net7.0": b".NETCoreApp,Version=v7.0"}


@pytest.mark.parametrize(
    ("rhino", "folders"), [("rh7_0", {"": "net48"}), ("rh8_0", {"net48/": "net48", "net7.0/": "net7.0"})]
)
def test_a_package_is_laid_out_as_rhino_and_the_wrapper_expect(yaks, rhino, folders):
    with zipfile.ZipFile(yaks / f"dauber-{dauber.version()}-{rhino}-any.yak") as yak:
        files = {name: yak.read(name) for name in yak.namelist()}
    manifest = yaml.safe_load(files["manifest.yml"])
    assert re.fullmatch(r"[\w-]+", manifest["name"]) and manifest["version"] == dauber.version()
    assert isinstance(manifest["authors"], list) and manifest["description"]
    assert {"examples/grasshopper/panel.ghx", "examples/saddle.obj", "LICENSE-MIT"} <= files.keys()
    assert ({"python/dauber/rhino.py", "python/dauber/py.typed"} <= files.keys()) == (rhino == "rh8_0")

    marks = {"runtimes/win-x64/native/dauber.dll": b"win", "runtimes/osx/native/libdauber.dylib": b"mac"}
    for folder, framework in folders.items():
        marks[f"{folder}Dauber.Grasshopper.gha"] = FRAMEWORKS[framework]
        marks[f"{folder}Dauber.Net.dll"] = b".NETStandard,Version=v2.0"
    assert {name for name in files if name.endswith((".dll", ".gha", ".dylib", ".so"))} == marks.keys()
    assert all(mark in files[name] for name, mark in marks.items())
