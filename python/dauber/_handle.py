"""The base of the classes whose values live in the native library."""

from __future__ import annotations

from typing import ClassVar, NoReturn, TypeVar

from ._errors import wrong_type
from ._pointers import Owned

H = TypeVar("H", bound="Handle")


class Handle:
    """An immutable value in the native library. Any number of threads may use it at once.

    It is freed when nothing refers to it, or earlier by `free` or at the end of a `with` block.
    """

    _classes: ClassVar[dict[str, type[Handle]]] = {}
    _pointer: Owned | None

    def __init_subclass__(cls) -> None:
        Handle._classes.setdefault(cls.__name__, cls)

    def __init__(self, *_arguments: NoReturn, **_keywords: NoReturn) -> None:
        raise TypeError(f"a {type(self).__name__} is not made by calling its class: use {self._makers()}")

    @classmethod
    def _makers(cls) -> str:
        names = [name for name, member in vars(cls).items() if isinstance(member, staticmethod)]
        return " or ".join(f"{cls.__name__}.{name}" for name in names) or "a function that gives one"

    @classmethod
    def _owning(cls: type[H], pointer: Owned | None) -> H:
        handle = object.__new__(cls)
        handle._pointer = pointer
        return handle

    @classmethod
    def _checked(cls: type[H], value: object, name: str = "handle") -> H:
        """The value, if it is of this class."""
        if isinstance(value, cls):
            return value
        inside = [field for field in getattr(value, "_fields", ()) if isinstance(getattr(value, field), cls)]
        remedy = f"give its .{inside[0]}" if inside else f"use {cls._makers()}"
        raise wrong_type(name, value, f"a dauber.{cls.__name__}", remedy)

    def free(self) -> None:
        """Frees the native memory, once the calls that use it have ended. Later use raises ValueError."""
        self._pointer = None

    def __enter__(self: H) -> H:
        return self

    def __exit__(self, *_exception: object) -> None:
        self.free()

    def __copy__(self: H) -> H:
        return self._owning(self._pointer)

    def __deepcopy__(self: H, _memo: object) -> H:
        return self.__copy__()

    def __reduce__(self) -> NoReturn:
        raise TypeError(
            f"a {type(self).__name__} lives in this process's library and cannot be pickled: "
            "use threads, or send what it was made from"
        )

    def __repr__(self) -> str:
        return f"<dauber.{type(self).__name__}{', freed' if self._pointer is None else ''}>"
