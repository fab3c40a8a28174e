"""Calls the C API through ctypes, with every signature read from include/dauber.h.

    library = Library("target/debug/libdauber.so")
    mesh = library.mesh_new(vertices, triangles)
    toolpath = library.correct_path(mould, curves, layers=1, nozzle="rectangle", threads=1)

An array brings its own count, settings and `threads` are keywords, and the outputs are returned.
"""

from __future__ import annotations

import ctypes
import functools
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

HEADER = Path(__file__).resolve().parents[2] / "include" / "dauber.h"
SCALARS: dict[str, Any] = {
    "double": ctypes.c_double,
    "size_t": ctypes.c_size_t,
    "int32_t": ctypes.c_int32,
    "uint32_t": ctypes.c_uint32,
    "int64_t": ctypes.c_int64,
}
ARRAYS: dict[str, Any] = {"dauber_numbers": np.float64, "dauber_indices": np.uint32, "dauber_bytes": np.uint8}
# No fixed output is longer than a 4×4 matrix. What the call leaves untouched is cut off.
LONGEST_OUTPUT = 16
UNTOUCHED = -7.25e300


class DauberError(Exception):
    """A status other than OK, with the library's message."""

    def __init__(self, status: str, message: str) -> None:
        super().__init__(f"{status}: {message}")
        self.status = status


class Handle:
    """A pointer that is freed with the object."""

    def __init__(self, pointer: ctypes.c_void_p, free: Callable[[ctypes.c_void_p], None]) -> None:
        self._as_parameter_ = pointer
        self._free = free

    def __del__(self) -> None:
        self._free(self._as_parameter_)


class Array(ctypes.Structure):
    _fields_ = [("data", ctypes.c_void_p), ("count", ctypes.c_size_t)]


def declarations(text: str, separator: str) -> list[tuple[str, int, str, int]]:
    """Each declaration's type, number of stars, name and fixed length."""
    pattern = r"(?:const )?(\w+)\s+((?:\*|const )*)(\w+)(?:\[(\d+)\])?"
    found = (re.fullmatch(pattern, part.strip()) for part in text.split(separator))
    return [(m[1], m[2].count("*"), m[3], int(m[4] or 0)) for m in found if m]


@functools.cache
def structure(fields: tuple[tuple[str, int, str, int], ...]) -> Any:
    """The ctypes class of a struct with these declarations."""

    def layout(kind: str, stars: int, length: int) -> Any:
        scalar = ctypes.c_void_p if stars else SCALARS.get(kind, ctypes.c_int64)
        return scalar * length if length else scalar

    laid_out = [(name, layout(kind, stars, length)) for kind, stars, name, length in fields]
    return type("Settings", (ctypes.Structure,), {"_fields_": laid_out})


class Library:
    """The library at a path. Its functions are attributes, without the prefix `dauber_`."""

    def __init__(self, path: Path | str) -> None:
        self.dll = ctypes.CDLL(str(path))
        self.dll.dauber_last_error.restype = ctypes.c_char_p
        text = re.sub(r"/\*.*?\*/|//[^\n]*", "", HEADER.read_text(encoding="utf-8"), flags=re.S)
        self.constants = {name: int(n) for name, n in re.findall(r"DAUBER_(\w+) (?:= )?\(?(-?\d+)", text)}
        self.functions = {
            name: declarations(parameters, ",")
            for name, parameters in re.findall(r"dauber_status dauber_(\w+)\(([^)]*)\);", text)
        }
        self.callbacks = re.findall(r"typedef \w+ \(\*(\w+)\)", text)
        self.structs = {
            name: declarations(body, ";")
            for body, name in re.findall(r"typedef struct \{([^}]*struct_size[^}]*)\} (\w+);", text)
        }

    def __getattr__(self, name: str) -> Callable[..., Any]:
        if name not in self.functions:
            raise AttributeError(name)
        return functools.partial(self.call, name)

    def call(self, function: str, /, *inputs: Any, **keywords: Any) -> Any:
        parameters, given = list(self.functions[function]), list(inputs)
        arguments: list[Any] = []
        outputs: list[Callable[[], Any]] = []
        kept: list[Any] = []
        unused = set(keywords)
        while parameters:
            kind, stars, name, length = parameters.pop(0)
            if name.startswith("out_"):
                arguments.append(self._output(kind, stars + (length > 0), outputs))
            elif kind in self.structs:
                arguments.append(self._settings(kind, keywords, unused, kept))
            elif kind == "dauber_context" and not given:
                threads = keywords.get("threads")
                unused.discard("threads")
                arguments.append(self.call("context_new", threads, None, None) if threads else None)
            elif parameters and parameters[0][2] == f"{name}_count":
                parameters.pop(0)
                value = given.pop(0)
                arguments += [self._pointer(kind, value, kept), ctypes.c_size_t(len(value))]
            elif stars or length or kind in self.callbacks:
                arguments.append(self._pointer(kind, given.pop(0), kept))
            else:
                arguments.append(SCALARS.get(kind, ctypes.c_int64)(self._number(kind, given.pop(0))))
        if given or unused:
            raise TypeError(f"dauber_{function} does not take {given or unused}")
        if status := self.invoke(function, arguments):
            names = {n: name[7:] for name, n in self.constants.items() if name.startswith("STATUS_")}
            raise DauberError(names[status], self.dll.dauber_last_error().decode())
        results = tuple(read() for read in outputs)
        return results[0] if len(results) == 1 else results

    def invoke(self, function: str, arguments: list[Any]) -> int:
        """The call itself, with one argument for each parameter in the header."""
        return int(getattr(self.dll, f"dauber_{function}")(*arguments))

    def _number(self, kind: str, value: Any) -> Any:
        if isinstance(value, str):
            return self.constants[f"{kind.removeprefix('dauber_')}_{value}".upper().replace("-", "_")]
        return self.constants["AUTO"] if value is None else value

    def _pointer(self, kind: str, value: Any, kept: list[Any]) -> Any:
        if value is None or isinstance(value, Handle) or callable(value):
            return value
        if kind == "char":
            kept.append(
                ctypes.create_string_buffer(value if isinstance(value, bytes) else str(value).encode())
            )
        elif kind in SCALARS:
            kept.append(np.ascontiguousarray(value, dtype=SCALARS[kind]))
            return ctypes.c_void_p(kept[-1].ctypes.data)
        else:
            kept.append((ctypes.c_void_p * len(value))(*(handle._as_parameter_ for handle in value)))
        return ctypes.cast(kept[-1], ctypes.c_void_p)

    def _settings(self, struct: str, keywords: dict[str, Any], unused: set[str], kept: list[Any]) -> Any:
        settings = structure(tuple(self.structs[struct]))()
        getattr(self.dll, f"{struct}_init")(ctypes.byref(settings), ctypes.c_size_t(ctypes.sizeof(settings)))
        for kind, stars, name, length in self.structs[struct]:
            if name in keywords:
                unused.discard(name)
                value = keywords[name]
                if stars and kind != "char":
                    setattr(settings, f"{name}_count", len(value))
                plain = tuple(value) if length else None if stars else self._number(kind, value)
                setattr(settings, name, self._pointer(kind, value, kept) if stars else plain)
        return ctypes.byref(settings)

    def _output(self, kind: str, stars: int, outputs: list[Callable[[], Any]]) -> Any:
        if stars == 2:
            pointer = ctypes.c_void_p()
            outputs.append(lambda: self._owned(kind, pointer))
            return ctypes.byref(pointer)
        if kind == "double":
            numbers = np.full(LONGEST_OUTPUT, UNTOUCHED)
            outputs.append(
                lambda: float(numbers[0]) if numbers[1] == UNTOUCHED else numbers[numbers != UNTOUCHED]
            )
            return ctypes.c_void_p(numbers.ctypes.data)
        value = SCALARS.get(kind, ctypes.c_int64)()
        outputs.append(lambda: value.value)
        return ctypes.byref(value)

    def _owned(self, kind: str, pointer: ctypes.c_void_p) -> Any:
        if not pointer:
            return None
        handle = Handle(pointer, getattr(self.dll, f"{kind}_free"))
        if kind not in ARRAYS:
            return handle
        array = ctypes.cast(pointer, ctypes.POINTER(Array)).contents
        content = ctypes.string_at(array.data, array.count * np.dtype(ARRAYS[kind]).itemsize)
        return content if kind == "dauber_bytes" else np.frombuffer(content, ARRAYS[kind])
