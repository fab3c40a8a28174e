"""One call into the library: Python's values in, and Python's values out."""

from __future__ import annotations

import ctypes
import threading
from collections.abc import Mapping
from typing import Any

from ._context import Run, given
from ._errors import suggestion
from ._shapes import Running, Signature, Struct
from ._signatures import SIGNATURES
from ._status import invoke

# Windows lets Ctrl-C through only between two waits.
WAIT_SECONDS = 0.05


def call(name: str, *values: Any) -> list[Any]:
    """Calls `dauber_NAME` with a value for each input, and gives the outputs.

    Each settings struct is given all of the call's keywords, and takes its own.
    """
    signature = SIGNATURES[name]
    arguments: list[Any] = []
    run = None
    for (parameter, shape), value in zip(signature.inputs.items(), values):
        if isinstance(shape, Running):
            run = Run(given(value))
            arguments.append(run.pointer)
            continue
        if isinstance(shape, Struct):
            require_known(name, signature, value)
        arguments += shape.arguments(parameter, value)
    slots = [shape.slot() for shape in signature.outputs.values()]
    arguments += map(ctypes.byref, slots)
    if run is None:
        invoke(name, arguments)
    else:
        perform_interruptibly(run, name, arguments)
        run.finish()
    return [shape.read(slot) for shape, slot in zip(signature.outputs.values(), slots)]


def require_known(name: str, signature: Signature, keywords: Mapping[str, Any]) -> None:
    shapes = signature.inputs.values()
    known = [key for shape in shapes if isinstance(shape, Struct) for key in shape.declared]
    for key in keywords:
        if key in known:
            continue
        if key in ("threads", "progress", "megabytes") and "context" in signature.inputs:
            raise TypeError(f"{name} has no setting {key}: give context=dauber.Context({key}=...)")
        raise TypeError(f"{name} has no setting {key}: {suggestion(key, known)}")


def perform_interruptibly(run: Run, name: str, arguments: list[Any]) -> None:
    """Python handles Ctrl-C only on its main thread and outside C, so that thread waits for another."""
    if threading.current_thread() is not threading.main_thread():
        return run.perform(name, arguments)
    done = threading.Event()

    def work() -> None:
        try:
            run.perform(name, arguments)
        finally:
            done.set()

    worker = threading.Thread(target=work, name=f"dauber.{name}")
    try:
        try:
            worker.start()
        except RuntimeError:
            # The system has no thread to spare, or the interpreter is ending.
            work()
        while not done.wait(WAIT_SECONDS):
            pass
    except BaseException:
        run.cancel()
        # A second Ctrl-C may end this wait: the worker holds all that the call still uses.
        while worker.is_alive() and not done.wait(WAIT_SECONDS):
            pass
        raise
