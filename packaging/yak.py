"""Builds the Yak packages for Rhino 7 and Rhino 8. It needs the .NET SDK, version 8 or later.

With no arguments it builds the native library for the Windows or Mac that it runs on. Given both
libraries, it makes packages that serve both systems.
"""

import argparse
import json
import shutil
import subprocess
import sys
import tomllib
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
BUILD = ROOT / "target" / "plug-in"
ASSEMBLIES = ["Dauber.Grasshopper.gha", "Dauber.Net.dll"]
NATIVE_PLACES = {"win": "runtimes/win-x64/native/dauber.dll", "mac": "runtimes/osx/native/libdauber.dylib"}
# Rhino 7 looks at the package's root, and Rhino 8 in a folder for each framework.
LAYOUTS = {"rh7_0": {"net48": ""}, "rh8_0": {"net48": "net48/", "net7.0": "net7.0/"}}


def run(*command: str | Path) -> None:
    if shutil.which(command[0]) is None:
        sys.exit(f"error: {command[0]} is not installed, or not on the PATH")
    if subprocess.run(command, cwd=ROOT, check=False).returncode:
        sys.exit(f"error: `{command[0]} {command[1]}` failed: its messages are above")


def build_library(*targets: str) -> list[Path]:
    """Builds for each Rust target, and gives the folders."""
    run("rustup", "target", "add", *targets)
    run("cargo", "build", "--release", "--locked", "--lib", *(f"--target={target}" for target in targets))
    return [ROOT / "target" / target / "release" for target in targets]


def native_for_this_system() -> dict[str, Path]:
    if sys.platform == "win32":
        return {"win": build_library("x86_64-pc-windows-msvc")[0] / "dauber.dll"}
    if sys.platform == "darwin":
        universal = ROOT / "target" / "libdauber.dylib"
        folders = build_library("aarch64-apple-darwin", "x86_64-apple-darwin")
        run("lipo", "-create", "-output", universal, *(folder / universal.name for folder in folders))
        return {"mac": universal}
    sys.exit("error: Rhino runs on Windows and macOS: build there, or give --windows or --macos")


def manifest(package: dict[str, str]) -> str:
    keys = {
        "name": package["name"],
        "version": package["version"],
        "authors": ["The Dauber project"],
        "description": package["description"],
        "keywords": package["keywords"],
    }
    # Every JSON value is YAML too.
    return "".join(f"{key}: {json.dumps(value)}\n" for key, value in keys.items())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--windows", type=Path, metavar="DLL", help="dauber.dll for x64")
    parser.add_argument("--macos", type=Path, metavar="DYLIB", help="a universal libdauber.dylib")
    parser.add_argument("--out", type=Path, default=ROOT / "target" / "yak", help="the folder to write into")
    arguments = parser.parse_args()
    given = {"win": arguments.windows, "mac": arguments.macos}
    natives = {system: path for system, path in given.items() if path} or native_for_this_system()
    for path in natives.values():
        if not path.is_file():
            parser.error(f"there is no file {path}")

    out: Path = arguments.out.resolve()
    out.mkdir(parents=True, exist_ok=True)
    run("dotnet", "build", "gh-components", "-c", "Release", "-v", "quiet", "--artifacts-path", BUILD)

    package = tomllib.loads((ROOT / "Cargo.toml").read_text(encoding="utf-8"))["package"]
    shared = {NATIVE_PLACES[system]: path for system, path in natives.items()}
    shared |= {path.name: path for path in ROOT.glob("LICENSE-*")}
    examples = [
        *ROOT.glob("examples/*.*"),
        *ROOT.glob("examples/grasshopper/*"),
        *ROOT.glob("examples/scripts/*.*"),
    ]
    shared |= {path.relative_to(ROOT).as_posix(): path for path in examples}
    # Only Rhino 8 has a Python 3. The package finds the native library two folders above itself.
    python = [*ROOT.glob("python/dauber/*.py"), ROOT / "python/dauber/py.typed"]
    extra = {"rh7_0": {}, "rh8_0": {path.relative_to(ROOT).as_posix(): path for path in python}}
    system = "any" if len(natives) == 2 else next(iter(natives))
    for rhino, folders in LAYOUTS.items():
        files = {
            folder + name: BUILD / f"bin/Dauber.Grasshopper/release_{framework}" / name
            for framework, folder in folders.items()
            for name in ASSEMBLIES
        }
        yak = out / f"{package['name']}-{package['version']}-{rhino}-{system}.yak"
        with zipfile.ZipFile(yak, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
            archive.writestr("manifest.yml", manifest(package))
            for name, path in sorted((files | shared | extra[rhino]).items()):
                archive.write(path, name)
        print(f"Wrote {yak}")


if __name__ == "__main__":
    main()
