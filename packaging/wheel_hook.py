"""Puts the native library and the `dauber` command into the wheel, which then needs no Rust.

It builds them with Cargo, unless DAUBER_BUILD names a folder that holds them already.
"""

from __future__ import annotations

import json
import os
import platform
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

FILES = {"win32": ("dauber.dll", "dauber.exe"), "darwin": ("libdauber.dylib", "dauber")}
MAC_UNIVERSAL = b"\xca\xfe\xba\xbe"
MAC_ARM = b"\xcf\xfa\xed\xfe\x0c\x00\x00\x01"


def build(root: Path) -> Path:
    """Builds for release, and gives the folder, wherever Cargo is set to put it."""
    if shutil.which("cargo") is None:
        sys.exit(
            "error: building Dauber from source needs Rust 1.95 or later, and cargo is not on the PATH. "
            "Install Rust with rustup, or install one of Dauber's wheels, which need no Rust."
        )
    command = ["cargo", "build", "--release", "--locked", "--message-format=json-render-diagnostics"]
    done = subprocess.run(command, cwd=root, stdout=subprocess.PIPE, encoding="utf-8", check=False)
    if done.returncode:
        sys.exit("error: Cargo could not build Dauber: its messages are above")
    programs = [json.loads(line).get("executable") for line in done.stdout.splitlines()]
    return Path(next(filter(None, programs))).parent


def platform_tag(library: Path) -> str:
    """The systems that the library runs on. It links to nothing but the system's own libraries."""
    if sys.platform == "darwin":
        start = library.read_bytes()[:8]
        processor = "arm64" if start == MAC_ARM else "x86_64"
        return f"macosx_11_0_{'universal2' if start.startswith(MAC_UNIVERSAL) else processor}"
    libc, version = platform.libc_ver()
    if libc == "glibc":
        return f"manylinux_{'_'.join(version.split('.')[:2])}_{platform.machine()}"
    return sysconfig.get_platform().replace("-", "_").replace(".", "_")


# Its type parameters differ between versions of Hatchling.
class NativeFiles(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root, given = Path(self.root), os.environ.get("DAUBER_BUILD")
        folder = root / given if given else build(root)
        library, command = (folder / name for name in FILES.get(sys.platform, ("libdauber.so", "dauber")))
        for file in (library, command):
            if not file.is_file():
                sys.exit(f"error: there is no file {file}: DAUBER_BUILD must name a folder that Cargo built")
        if version == "editable":
            # The package is imported from the checkout, and looks for the library beside itself.
            shutil.copy2(library, root / "python" / "dauber")
        else:
            build_data["force_include"][str(library)] = f"dauber/{library.name}"
        build_data["shared_scripts"][str(command)] = command.name
        build_data |= {"pure_python": False, "tag": f"py3-none-{platform_tag(library)}"}
