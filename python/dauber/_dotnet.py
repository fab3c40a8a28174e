"""Copies of arrays, values and exceptions between this package and the .NET wrapper, through pythonnet."""

from __future__ import annotations

import functools
import importlib
from array import array
from collections.abc import Callable
from typing import Any, TypeVar, cast

from ._call import call
from ._errors import DauberError, failure
from ._handle import Handle
from ._shapes import Choice, Choices, Handles, Held, Shape, Struct
from ._signatures import SIGNATURES, STATUSES

F = TypeVar("F", bound=Callable[..., Any])
ELEMENTS = {"d": "Double", "I": "Int32", "B": "Byte"}


def to_dotnet(items: array[Any]) -> Any:
    system = importlib.import_module("System")
    copy = system.Array[getattr(system, ELEMENTS[items.typecode])](len(items))
    if items:
        with memoryview(copy) as cells:
            cells.cast("B")[:] = memoryview(items).cast("B")
    return copy


def from_dotnet(items: Any) -> array[Any]:
    element = items.GetType().GetElementType().Name
    code = next(code for code, name in ELEMENTS.items() if name == element)
    return array(code, bytes(memoryview(items)) if items.Length else b"")


def remade(making: Any) -> Handle:
    """Makes the call that a `PythonBridge` describes."""
    name = making.Function.removeprefix("dauber_")
    if name not in SIGNATURES:
        raise newer(making.Function)
    inputs, outputs = SIGNATURES[name]
    results = call(name, *map(argument, inputs.values(), making.Arguments))
    place = (
        [output.replace("_", "") for output in outputs].index(making.Output.lower()) if making.Output else 0
    )
    return cast(Handle, results[place])


def argument(shape: Shape, value: Any) -> Any:
    if isinstance(shape, Struct):
        settings = {} if value is None else {setting.Key: setting.Value for setting in value}
        if unknown := settings.keys() - shape.declared.keys():
            raise newer(", ".join(sorted(unknown)))
        return {key: argument(shape.declared[key][0], setting) for key, setting in settings.items()}
    if value is None:
        return None
    if isinstance(shape, Held):
        return remade(value)
    if isinstance(shape, Handles):
        return [remade(each) for each in value]
    if isinstance(shape, Choices):
        return [shape.choice.word(number) for number in value]
    if isinstance(shape, Choice):
        return shape.word(value)
    return value if isinstance(value, (int, float, str)) else from_dotnet(value)


def newer(what: str) -> DauberError:
    return DauberError("unsupported", f"the plug-in made this value with {what}: update the Python package")


def translated(function: F) -> F:
    """Makes the wrapper's exceptions come out as this package's."""

    @functools.wraps(function)
    def translating(*arguments: Any, **keywords: Any) -> Any:
        try:
            return function(*arguments, **keywords)
        except Exception as error:
            thrown: Any = error
            kind = f"{type(error).__module__}.{type(error).__name__}"
            if kind == "Dauber.DauberException":
                raise failure(STATUSES.get(int(thrown.Status), "internal"), thrown.Message) from None
            if kind.startswith("System.Argument"):
                raise ValueError(thrown.Message) from None
            raise

    return cast(F, translating)
