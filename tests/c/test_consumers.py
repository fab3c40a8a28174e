"""The C and C++ examples, built outside the checkout against an installed and then moved Dauber."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
STRICT = "-Wall -Wextra -pedantic -Werror"
VALGRIND = [
    "valgrind",
    "-q",
    "--error-exitcode=9",
    "--leak-check=full",
    f"--suppressions={ROOT}/tests/c/valgrind.supp",
]


def run(*command, cwd, **environment):
    done = subprocess.run(command, cwd=cwd, env=os.environ | environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture
def project(tmp_path):
    run(ROOT / "packaging/install", "first", cwd=tmp_path, DAUBER_BUILD=str(ROOT / "target/debug"))
    (tmp_path / "first").rename(tmp_path / "dauber")
    return shutil.copytree(ROOT / "examples/c", tmp_path / "project")


def check_programs(folder):
    run("rs274", "-g", "panel.ngc", cwd=folder, HOME=str(folder))
    run("../dauber/bin/dauber", "check", "helix.gcode", "--machine", "rotary-marlin", cwd=folder)
    return [(folder / name).read_bytes() for name in ("panel.ngc", "helix.gcode")]


def test_with_cmake_c_and_cpp_write_the_same_programs_clean_under_valgrind(project):
    flags = [f"-DCMAKE_{language}_FLAGS={STRICT}" for language in ("C", "CXX")]
    run("cmake", "-B", "build", f"-DCMAKE_PREFIX_PATH={project.parent / 'dauber'}", *flags, cwd=project)
    run("cmake", "--build", "build", cwd=project)
    written = []
    for example in ("five_calls_c", "five_calls_cpp"):
        for earlier in project.glob("*.[ng][gc]*"):
            earlier.unlink()
        run(*VALGRIND, f"build/{example}", cwd=project)
        written.append(check_programs(project))
    assert written[0] == written[1]


@pytest.mark.parametrize("static", [False, True], ids=["shared", "static"])
def test_with_pkg_config_a_german_locale_changes_no_byte(project, static):
    lib = project.parent / "dauber/lib"
    (lib / ("libdauber.so" if static else "libdauber.a")).unlink()
    asked = ["--cflags", "--libs", *["--static"] * static]
    flags = run("pkg-config", *asked, "dauber", cwd=project, PKG_CONFIG_PATH=str(lib / "pkgconfig")).split()
    sources = ["five_calls.c", ROOT / "tests/c/host_locale.c"]
    run("cc", "-std=c99", *STRICT.split(), *sources, *flags, "-lm", "-o", "example", cwd=project)
    run("localedef", "-i", "de_DE", "-f", "UTF-8", project / "de_DE.UTF-8", cwd=project)

    plain = run("./example", cwd=project, LD_LIBRARY_PATH=str(lib), LC_ALL="C")
    programs = check_programs(project)
    german = run(
        "./example", cwd=project, LD_LIBRARY_PATH=str(lib), LC_ALL="de_DE.UTF-8", LOCPATH=str(project)
    )
    assert "," in german.split("runs")[-1] and "," not in plain.split("runs")[-1]
    assert check_programs(project) == programs


def test_the_job_that_opens_the_manual_builds_and_runs_as_it_says(project):
    page = (ROOT / "docs/c-api.md").read_text()
    source, commands = (re.search(rf"```{kind}\n(.*?)```", page, re.S)[1] for kind in ("c", "sh"))
    (project / "panel.c").write_text(source)
    lib = project.parent / "dauber/lib"
    paths = {"PKG_CONFIG_PATH": str(lib / "pkgconfig"), "LD_LIBRARY_PATH": str(lib)}
    assert "Saved" in run(
        "sh", "-ec", commands.replace("cc ", f"cc -std=c99 {STRICT} "), cwd=project, **paths
    )
    assert run("rs274", "-g", "out/program.ngc", cwd=project, HOME=str(project)).count("STRAIGHT_FEED") > 100


def test_the_script_that_windows_and_macos_run_passes_here():
    assert run("tests/c/examples", cwd=ROOT).count("passes the check") == 4
