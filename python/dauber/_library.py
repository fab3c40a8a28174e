"""Finds and opens the native library, at the first call."""

from __future__ import annotations

import ctypes
import functools
import os
import re
import sys
from pathlib import Path
from typing import Any

from ._errors import DauberError

REMEDY = "Install Dauber again, so that all its files are of one version."
PLATFORMS = {"win32": ("dauber.dll", "win-x64"), "darwin": ("libdauber.dylib", "osx")}


def find() -> Path:
    """The file that `DAUBER_LIBRARY` names, or else the one that a wheel or a Yak package brought."""
    if chosen := os.environ.get("DAUBER_LIBRARY"):
        return Path(chosen).resolve()
    name, runtime = PLATFORMS.get(sys.platform, ("libdauber.so", "linux-x64"))
    package = Path(__file__).resolve().parent
    for place in (package / name, package.parent.parent / "runtimes" / runtime / "native" / name):
        if place.is_file():
            return place
    raise DauberError(
        "file",
        f"Dauber's native library is missing: there is no {name} in {package}. "
        "Install Dauber with pip, or set DAUBER_LIBRARY to that file's path.",
    )


def load(path: Path) -> ctypes.CDLL:
    """Opens the file, and fails unless it has all that this package calls."""
    # Imported late, since the signatures are made of shapes that call the library.
    from ._signatures import ABI_VERSION, SIGNATURES, VERSION

    if ctypes.sizeof(ctypes.c_void_p) < 8:
        raise DauberError("unsupported", "Dauber needs a 64-bit Python, and this one is 32-bit.")
    try:
        dll = ctypes.CDLL(str(path))
        dll.dauber_version.restype = ctypes.c_char_p
        abi, found = dll.dauber_abi_version(), dll.dauber_version().decode()
    except (OSError, AttributeError) as cause:
        raise DauberError(
            "file", f"{path} cannot be loaded as Dauber's library ({cause}). {REMEDY}"
        ) from None
    versions = (
        f"{path} is Dauber {found} with interface {abi}, "
        f"but the Python package is {VERSION} with interface {ABI_VERSION}"
    )
    if abi != ABI_VERSION or release(found) < release(VERSION):
        raise DauberError("unsupported", f"{versions}. {REMEDY}")
    for name in SIGNATURES:
        if not hasattr(dll, f"dauber_{name}"):
            raise DauberError("unsupported", f"{versions} and needs dauber_{name}. {REMEDY}")
    dll.dauber_last_error.restype = ctypes.c_char_p
    return dll


def release(text: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", text)[:3]]


# A failure is not kept, so mending the installation takes no restart.
@functools.cache
def loaded() -> ctypes.CDLL:
    return load(find())


def export(name: str) -> Any:
    """The C function `dauber_NAME`."""
    return getattr(loaded(), f"dauber_{name}")


def version() -> str:
    """The version of the native library, such as `1.2.3`."""
    return str(export("version")().decode())


def abi_version() -> int:
    """The version of the native library's interface. Additions do not change it."""
    return int(export("abi_version")())
