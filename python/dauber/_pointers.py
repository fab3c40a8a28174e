"""Pointers that keep what they point to alive for as long as anything refers to them.

A call refers to each of its arguments until it ends, so nothing is freed under a running call, and
nothing leaks when one is interrupted.
"""

from __future__ import annotations

import ctypes
import sys
from array import array
from typing import Any

from ._library import export


class Lent(ctypes.c_void_p):
    """The address of an array that Python owns. `referred` is what its items point to in turn."""

    def __init__(self, items: array[Any], referred: object = None) -> None:
        super().__init__(items.buffer_info()[0])
        self.items, self.referred = items, referred


class Owned(ctypes.c_void_p):
    """Starts as NULL, and frees whatever the library writes into it with `dauber_KIND_free`."""

    # A module's names may be gone by the time that the interpreter's last objects are collected.
    is_ending = staticmethod(sys.is_finalizing)

    def __init__(self, kind: str) -> None:
        super().__init__()
        self.free = export(f"{kind}_free")

    def __del__(self) -> None:
        # Freeing a volume can call back into Python, which an interpreter that is ending cannot serve.
        if self.value and not self.is_ending():
            self.free(ctypes.c_void_p(self.value))
