"""What a call raises when it gives no result."""

from __future__ import annotations

import difflib
from collections.abc import Iterable
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from . import Status


class DauberError(Exception):
    """A call gave no result. The message says what, where and how to mend it."""

    __module__ = "dauber"
    status: Status
    """The kind of failure, such as `setting` or `geometry`."""

    def __init__(self, status: Status, message: str) -> None:
        super().__init__(status, message)
        self.status = status

    def __str__(self) -> str:
        return str(self.args[1])


class RefusedError(DauberError):
    """A check refused the job, so there is no program."""

    __module__ = "dauber"


class CancelledError(DauberError):
    """The call's context was cancelled."""

    __module__ = "dauber"


def failure(status: Status, message: str) -> DauberError:
    """The exception for a status."""
    kinds = {"refused": RefusedError, "cancelled": CancelledError}
    return kinds.get(status, DauberError)(status, message)


def wrong_type(name: str, value: object, wanted: str, remedy: str = "") -> TypeError:
    """The exception for an argument of another type than the one that is wanted."""
    kind = type(value)
    found = "None" if value is None else f"of type {kind.__name__}"
    if is_from_rhino(value):
        found, remedy = f"a {kind.__module__}.{kind.__name__}", "convert it with dauber.rhino"
    return TypeError(f"{name} is {found}, but must be {wanted}{remedy and ': '}{remedy}")


def is_from_rhino(value: object) -> bool:
    """Whether it is Rhino's geometry, which is in the document's units, or a value of the plug-in's."""
    return type(value).__module__.partition(".")[0] in ("Rhino", "Dauber")


def suggestion(given: str, known: Iterable[str]) -> str:
    """The likeliest of the known words, or else all of them."""
    words = list(known)
    likely = difflib.get_close_matches(given.lower(), words, 1)
    return f"did you mean {likely[0]}?" if likely else f"use one of {', '.join(words)}"
