"""The Yak packages, the release workflow and `cargo install`."""

import os
import re
import shutil
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path

import pytest
import yaml

ROOT = Path(__file__).resolve().parents[2]
# Stands in for the .NET SDK: each assembly holds the name of its framework.
DOTNET = """#!/bin/sh
test -f "$2"/*.csproj && mkdir -p "$8" || exit 1
for f in Dauber.Grasshopper.gha Dauber.Net.dll RhinoCommon.dll; do echo "$6" >"$8/$f"; done
"""


def run(*command, cwd=ROOT, **environment):
    done = subprocess.run(command, cwd=cwd, env=os.environ | environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_the_yak_packages_are_laid_out_as_rhino_and_the_wrapper_expect(tmp_path):
    (tmp_path / "dotnet").write_text(DOTNET)
    (tmp_path / "dotnet").chmod(0o755)
    (tmp_path / "win").write_text("win")
    (tmp_path / "mac").write_text("mac")
    natives = ["--windows", tmp_path / "win", "--macos", tmp_path / "mac"]
    run(
        sys.executable,
        "packaging/yak.py",
        *natives,
        "--out",
        tmp_path,
        PATH=f"{tmp_path}:{os.environ['PATH']}",
    )

    version = run("target/debug/dauber", "--version").split()[1]
    for rhino, folders in [("rh7_0", {"": "net48"}), ("rh8_0", {"net48/": "net48", "net7.0/": "net7.0"})]:
        with zipfile.ZipFile(tmp_path / f"dauber-{version}-{rhino}-any.yak") as yak:
            manifest = yaml.safe_load(yak.read("manifest.yml"))
            binaries = {
                name: yak.read(name).decode().strip()
                for name in yak.namelist()
                if name.endswith((".dll", ".gha", ".dylib"))
            }
            assert {"examples/grasshopper/panel.ghx", "examples/saddle.obj", "LICENSE-MIT"} <= set(
                yak.namelist()
            )
        assert re.fullmatch(r"[\w-]+", manifest["name"]) and manifest["version"] == version
        assert isinstance(manifest["authors"], list) and manifest["description"]
        assert binaries == {
            "runtimes/win-x64/native/dauber.dll": "win",
            "runtimes/osx/native/libdauber.dylib": "mac",
            **{
                folder + name: framework
                for folder, framework in folders.items()
                for name in ("Dauber.Grasshopper.gha", "Dauber.Net.dll")
            },
        }


def test_the_release_workflow_fits_githubs_schema():
    run(
        sys.executable,
        "-m",
        "check_jsonschema",
        "--builtin-schema",
        "vendor.github-workflows",
        ".github/workflows/release.yml",
    )


@pytest.mark.parametrize("source", ["git", "package"])
def test_cargo_install_gives_a_binary_that_runs_every_workflow_from_any_folder(tmp_path, source):
    # Unoptimised, and on the dependencies that are already built, to keep the test short.
    build = ROOT / "target/install"
    if not build.exists():
        ignored = shutil.ignore_patterns("incremental", "*dauber*")
        shutil.copytree(ROOT / "target/debug", build / "debug", ignore=ignored, copy_function=link_or_copy)
    if source == "git":
        origin = ["--git", ROOT.as_uri(), "dauber"]
    else:
        run(
            "cargo",
            "package",
            "--quiet",
            "--no-verify",
            "--allow-dirty",
            "--locked",
            "--target-dir",
            tmp_path,
        )
        with tarfile.open(next(tmp_path.glob("package/*.crate"))) as crate:
            crate.extractall(tmp_path / "crate", filter="data")
        origin = ["--path", next((tmp_path / "crate").iterdir())]
    quick = ["--debug", "--config", "profile.dev.package.dauber.opt-level=0", "--target-dir", build]
    run(
        "cargo",
        "install",
        "--quiet",
        "--locked",
        *origin,
        *quick,
        "--root",
        tmp_path,
        cwd=tmp_path,
        CARGO_HOME=os.environ.get("CARGO_HOME", str(Path.home() / ".cargo")),
    )
    shutil.rmtree(tmp_path / "crate", ignore_errors=True)

    for job in sorted(ROOT.glob("tests/compatibility/format-1/*-job.json")):
        run(tmp_path / "bin/dauber", "run", job, "--out", job.stem, cwd=tmp_path)
        assert (tmp_path / job.stem / "preview.html").exists()
    assert {path.name for path in tmp_path.glob("*-job")} == {
        f"{w}-job" for w in ("panel", "shell", "mandrel", "sleeve", "lattice")
    }


def link_or_copy(source, target):
    """Compiled libraries never change in place, so they can be shared; the rest is Cargo's to rewrite."""
    (os.link if source.endswith((".rlib", ".rmeta")) else shutil.copy2)(source, target)
