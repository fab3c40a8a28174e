"""The kinds of value that cross the C boundary, and how each goes in and comes out."""

from __future__ import annotations

import ctypes
import operator
import os
import re
from array import array
from collections.abc import Iterable
from typing import Any, NamedTuple

from ._arrays import flattened, grouped
from ._errors import suggestion, wrong_type
from ._handle import Handle
from ._pointers import Lent, Owned

AUTO = -(2**62)


class Shape:
    """One kind of value. A shape that only goes in, or only comes out, has only those methods."""

    def arguments(self, name: str, value: Any) -> list[Any]:
        """The C arguments for a Python value."""
        raise NotImplementedError

    def fields(self, name: str, value: Any) -> list[Any]:
        """The same as fields of a settings struct, which are each eight bytes wide."""
        return self.arguments(name, value)

    def slot(self) -> Any:
        """What the library writes an output into."""
        raise NotImplementedError

    def read(self, slot: Any) -> Any:
        """The Python value of an output."""
        raise NotImplementedError


class Signature(NamedTuple):
    """The parameters of a C function, by name."""

    inputs: dict[str, Shape]
    outputs: dict[str, Shape]


class Number(Shape):
    def __init__(self, auto: bool = False) -> None:
        self.auto = auto

    def arguments(self, name: str, value: Any) -> list[Any]:
        if value is None and self.auto:
            return [ctypes.c_double(AUTO)]
        try:
            return [ctypes.c_double(value)]
        except TypeError:
            raise wrong_type(name, value, "a number, or None for auto" if self.auto else "a number") from None
        except OverflowError:
            raise ValueError(f"{name} is too large to be a number") from None

    def slot(self) -> Any:
        return ctypes.c_double()

    def read(self, slot: Any) -> Any:
        return None if self.auto and slot.value == AUTO else slot.value


class Whole(Shape):
    """A count or an index, in a C integer of this type."""

    def __init__(self, c_type: Any, auto: bool = False) -> None:
        self.c_type, self.auto = c_type, auto

    def arguments(self, name: str, value: Any) -> list[Any]:
        if value is None and self.auto:
            return [self.c_type(AUTO)]
        try:
            # A slider in Grasshopper gives 2.0 for 2.
            whole = int(value) if isinstance(value, float) and value.is_integer() else operator.index(value)
        except TypeError:
            raise wrong_type(name, value, "a whole number") from None
        if whole < 0 or self.c_type(whole).value != whole:
            raise ValueError(f"{name} is {whole}, which is {'negative' if whole < 0 else 'too large'}")
        return [self.c_type(whole)]

    def slot(self) -> Any:
        return self.c_type()

    def read(self, slot: Any) -> Any:
        return slot.value


class Switch(Shape):
    def arguments(self, name: str, value: Any) -> list[Any]:
        # Any text would count as true, "false" too.
        if value not in (False, True):
            raise wrong_type(name, value, "True or False")
        return [ctypes.c_int32(bool(value))]

    def fields(self, name: str, value: Any) -> list[Any]:
        return [ctypes.c_int64(self.arguments(name, value)[0].value)]

    def slot(self) -> Any:
        return ctypes.c_int32()

    def read(self, slot: Any) -> Any:
        return bool(slot.value)


class Choice(Shape):
    """One of these words, which stand in the order of their numbers."""

    def __init__(self, *words: str) -> None:
        self.words = words

    def number(self, name: str, value: Any) -> int:
        if not isinstance(value, str):
            raise wrong_type(name, value, f"one of the words {', '.join(self.words)}")
        if value not in self.words:
            raise ValueError(f"{name} cannot be {value!r}: {suggestion(value, self.words)}")
        return self.words.index(value)

    def arguments(self, name: str, value: Any) -> list[Any]:
        return [ctypes.c_int64(self.number(name, value))]

    def slot(self) -> Any:
        return ctypes.c_int64()

    def read(self, slot: Any) -> Any:
        return self.word(slot.value)

    def word(self, number: int) -> str:
        """A newer library may give a choice that has no word here."""
        return self.words[number] if number < len(self.words) else str(number)


class Fixed(Shape):
    """Exactly so many numbers, which come out as a tuple, or as a tuple of rows of this width."""

    def __init__(self, length: int, width: int = 1, auto: bool = False) -> None:
        self.length, self.width, self.auto = length, width, auto

    def cells(self, name: str, value: Any) -> array[Any]:
        cells = flattened(name, [AUTO] * self.length if value is None and self.auto else value, "d", 1)
        if len(cells) != self.length:
            raise ValueError(f"{name} has {len(cells)} numbers, but needs {self.length}")
        return cells

    def arguments(self, name: str, value: Any) -> list[Any]:
        return [Lent(self.cells(name, value))]

    def fields(self, name: str, value: Any) -> list[Any]:
        return [ctypes.c_double(cell) for cell in self.cells(name, value)]

    def slot(self) -> Any:
        return (ctypes.c_double * self.length)()

    def read(self, slot: Any) -> Any:
        return tuple(grouped(list(slot), self.width))


class Given(ctypes.Structure):
    """`dauber_numbers`, `dauber_indices` or `dauber_bytes`."""

    _fields_ = [("data", ctypes.c_void_p), ("count", ctypes.c_size_t)]


def content(slot: Any, item_size: int) -> bytes:
    given = Given.from_address(slot.value)
    return bytes((ctypes.c_char * (given.count * item_size)).from_address(given.data)) if given.count else b""


class Rows(Shape):
    """An array whose rows are so many cells wide: doubles for the code `d`, and indices for `I`."""

    def __init__(self, code: str, width: int) -> None:
        self.code, self.width = code, width

    def arguments(self, name: str, value: Any) -> list[Any]:
        cells = flattened(name, value, self.code, self.width)
        return [Lent(cells), ctypes.c_size_t(len(cells) // self.width)]

    def slot(self) -> Any:
        return Owned("numbers" if self.code == "d" else "indices")

    def read(self, slot: Any) -> Any:
        return grouped(array(self.code, content(slot, array(self.code).itemsize)).tolist(), self.width)


def listed(name: str, value: Any, lone: type, wanted: str) -> list[Any]:
    """The items of a sequence. None has none, and an item may stand for a list of itself."""
    if value is None or isinstance(value, lone):
        return [] if value is None else [value]
    if not isinstance(value, Iterable):
        raise wrong_type(name, value, f"a sequence of {wanted}")
    return list(value)


class Choices(Rows):
    def __init__(self, choice: Choice) -> None:
        super().__init__("I", 1)
        self.choice = choice

    def arguments(self, name: str, value: Any) -> list[Any]:
        words = listed(name, value, str, "words")
        return super().arguments(name, [self.choice.number(f"an item of {name}", word) for word in words])

    def read(self, slot: Any) -> Any:
        return [self.choice.word(number) for number in super().read(slot)]


class Bytes(Shape):
    def arguments(self, name: str, value: Any) -> list[Any]:
        try:
            data = value.encode() if isinstance(value, str) else bytes(memoryview(value))
        except TypeError:
            raise wrong_type(name, value, "bytes or text, such as the content of a file") from None
        return [ctypes.c_char_p(data), ctypes.c_size_t(len(data))]

    def slot(self) -> Any:
        return Owned("bytes")

    def read(self, slot: Any) -> Any:
        return content(slot, 1)


class Text(Bytes):
    def arguments(self, name: str, value: Any) -> list[Any]:
        if not isinstance(value, str):
            raise wrong_type(name, value, "text")
        if found := re.search("[\0\ud800-\udfff]", value):
            raise ValueError(f"{name} has the character {found[0]!r} in it, which Dauber cannot take")
        return [ctypes.c_char_p(value.encode())]

    def fields(self, name: str, value: Any) -> list[Any]:
        # Such a setting may take a number or a word, as `units_per_turn` does.
        return self.arguments(name, str(value) if type(value) in (int, float) else value)

    def read(self, slot: Any) -> Any:
        return content(slot, 1).decode()


class Path(Text):
    def arguments(self, name: str, value: Any) -> list[Any]:
        if not isinstance(value, (str, bytes, os.PathLike)):
            raise wrong_type(name, value, "a path")
        return super().arguments(name, os.fsdecode(value))


class Lines(Text):
    def read(self, slot: Any) -> Any:
        text = super().read(slot)
        return text.split("\n") if text else []


class Held(Shape):
    """A handle of the class with this name, whose C type is `dauber_KIND`."""

    def __init__(self, class_name: str, kind: str, optional: bool = False) -> None:
        self.class_name, self.kind, self.optional = class_name, kind, optional

    def arguments(self, name: str, value: Any) -> list[Any]:
        if value is None and self.optional:
            return [None]
        handle = Handle._classes[self.class_name]._checked(value, name)
        # Read once, since another thread may free it at any time.
        if (pointer := handle._pointer) is None:
            raise ValueError(f"{name} is a {self.class_name} that has been freed")
        return [pointer]

    def slot(self) -> Any:
        return Owned(self.kind)

    def read(self, slot: Any) -> Any:
        return Handle._classes[self.class_name]._owning(slot) if slot.value else None


class Handles(Shape):
    def __init__(self, each: Held) -> None:
        self.each = each

    def arguments(self, name: str, value: Any) -> list[Any]:
        handles = enumerate(listed(name, value, Handle, f"dauber.{self.each.class_name}"))
        pointers = [self.each.arguments(f"item {place} of {name}", handle)[0] for place, handle in handles]
        addresses = array("Q", [pointer.value for pointer in pointers])
        return [Lent(addresses, pointers), ctypes.c_size_t(len(pointers))]


class Struct(Shape):
    """A settings struct: its size, then each of these fields, which are a shape and a default."""

    def __init__(self, **declared: tuple[Shape, Any]) -> None:
        self.declared = declared

    def defaults(self) -> Any:
        return {name: default for name, (_, default) in self.declared.items()}

    def arguments(self, name: str, value: Any) -> list[Any]:
        fields = [
            field
            for key, (shape, default) in self.declared.items()
            for field in shape.fields(key, value.get(key, default))
        ]
        words = array("Q", [8 * (1 + len(fields))])
        words.frombytes(b"".join(map(bytes, fields)))
        return [Lent(words, fields)]


class Running(Shape):
    """The context of a long call, which `_call` opens and cancels."""
