"""Threads, progress, memory and cancelling, for long calls."""

from __future__ import annotations

import ctypes
import threading
from collections.abc import Callable
from typing import Any

from ._errors import wrong_type
from ._pointers import Owned
from ._shapes import Number, Whole
from ._status import invoke

ON_PROGRESS = ctypes.CFUNCTYPE(None, ctypes.c_void_p, ctypes.c_char_p, ctypes.c_double)


class Context:
    """How long calls run. Any number of calls may share one.

    `threads` is how many a call uses; 0 means one per core, and results do not depend on it.
    `progress` is told the name of a stage and its share done, from 0 to 1. It is called on any of a call's
    threads, one at a time. If it raises an exception, the call stops and raises that.
    `megabytes` is each call's memory budget, from 16 up; None is half of what is free.
    """

    def __init__(
        self,
        threads: int = 0,
        progress: Callable[[str, float], object] | None = None,
        megabytes: float | None = None,
    ) -> None:
        if progress is not None and not callable(progress):
            raise wrong_type("progress", progress, "a function of a stage and a share")
        self._threads, self._progress, self._megabytes = threads, progress, megabytes
        self._cancelled = threading.Event()
        self._runs: set[Run] = set()
        # The library knows the ranges, and refuses now what it would refuse at the first call.
        Run(self)

    def with_memory(self, megabytes: float | None) -> Context:
        """A context like this one, with a memory budget for each call. Cancelling either cancels both."""
        budgeted = Context(self._threads, self._progress, megabytes)
        budgeted._cancelled, budgeted._runs = self._cancelled, self._runs
        return budgeted

    def cancel(self) -> None:
        """Makes every call that uses this context raise CancelledError, now and later, from any thread."""
        self._cancelled.set()
        for run in self._runs.copy():
            run.cancel()


class Run:
    """A context as the library knows it, for one call, so that Ctrl-C leaves the caller's context usable."""

    def __init__(self, context: Context) -> None:
        self.context = context
        self.pointer = pointer = Owned("context")
        self.thrown: list[BaseException] = []
        self.callback = (
            None if context._progress is None else reporter(context._progress, pointer, self.thrown)
        )
        threads = Whole(ctypes.c_size_t).arguments("threads", context._threads)
        invoke("context_new", [*threads, self.callback, None, ctypes.byref(pointer)])
        if context._megabytes is not None:
            self.pointer = Owned("context")
            megabytes = Number().arguments("megabytes", context._megabytes)
            invoke("context_with_memory", [pointer, *megabytes, ctypes.byref(self.pointer)])

    def cancel(self) -> None:
        invoke("context_cancel", [self.pointer])

    def perform(self, name: str, arguments: list[Any]) -> None:
        """Makes a call that has this run's pointer among its arguments."""
        self.context._runs.add(self)
        try:
            if self.context._cancelled.is_set():
                self.cancel()
            invoke(name, arguments)
        except BaseException as error:
            self.thrown.append(error)
        finally:
            self.context._runs.discard(self)

    def finish(self) -> None:
        """Raises the first thing that went wrong."""
        try:
            if self.thrown:
                raise self.thrown[0]
        finally:
            self.thrown.clear()


def reporter(progress: Callable[[str, float], object], pointer: Owned, thrown: list[BaseException]) -> Any:
    def report(_user: int, stage: bytes, share: float) -> None:
        # An exception cannot unwind through the library, so it cancels the call and is raised after it.
        try:
            if not thrown:
                progress(stage.decode(), share)
        except BaseException as error:
            thrown.append(error)
            invoke("context_cancel", [pointer])

    return ON_PROGRESS(report)


def context_new(threads: int = 0, progress: Callable[[str, float], object] | None = None) -> Context:
    """Makes a context, as `Context` does."""
    return Context(threads, progress)


def context_with_memory(context: Context | None, megabytes: float | None) -> Context:
    """A context like `context`, with a memory budget for each call. Cancelling either cancels both."""
    return given(context).with_memory(megabytes)


def context_cancel(context: Context) -> None:
    """Makes every call that uses this context raise CancelledError, now and later."""
    if context is None:
        raise wrong_type("context", context, "a dauber.Context")
    given(context).cancel()


def given(context: object) -> Context:
    if context is None:
        return Context()
    if not isinstance(context, Context):
        raise wrong_type("context", context, "a dauber.Context")
    return context
