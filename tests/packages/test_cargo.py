"""`cargo install`, from a git URL and from the crate."""

import os
import shutil
import subprocess
import tarfile
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


def run(*command, cwd=ROOT, **environment):
    done = subprocess.run(command, cwd=cwd, env=os.environ | environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.mark.parametrize("source", [pytest.param("git", marks=pytest.mark.slow), "package"])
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
