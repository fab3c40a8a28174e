"""The Python package against the header and the library, which are made from the source another way."""

import ctypes

import pytest
from header import CONSTANTS, FUNCTIONS, NAMES, STRUCTS

import dauber
from dauber import _signatures
from dauber._library import export


def test_every_c_function_is_there_but_for_those_that_python_has_no_use_for():
    needless = {"last_error", "numbers_free", "indices_free", "bytes_free", "context_free"}
    assert NAMES - set(dauber.__all__) == needless


def test_every_function_is_a_method_of_the_handle_that_it_takes_first():
    classes = {kind.__name__.lower(): kind for kind in dauber.Handle.__subclasses__()}
    first = {
        name: classes.get(kind.removeprefix("dauber_").replace("_", ""))
        for name, ((kind, stars, *_), *_) in FUNCTIONS.items()
        if stars == 1
    }
    methods = [getattr(dauber, name) in vars(kind).values() for name, kind in first.items() if kind]
    assert len(methods) > 140 and all(methods)


def test_every_word_has_the_number_of_its_constant():
    for number, word in _signatures.STATUSES.items():
        assert CONSTANTS[f"STATUS_{word.upper().replace('-', '_')}"] == number
    choices = {name: it.words for name, it in vars(_signatures).items() if hasattr(it, "words")}
    assert len(choices) > 25
    for choice, words in choices.items():
        # A constant is named after the variant, whose word may be shorter.
        for number, word in enumerate(words):
            assert CONSTANTS.get(f"{choice}_{word.upper().replace('-', '_')}", number) == number
        assert len(words) - 1 in (value for name, value in CONSTANTS.items() if name.startswith(choice))


@pytest.mark.parametrize("struct", STRUCTS)
def test_the_defaults_are_laid_out_as_the_library_fills_them(struct):
    name = struct.removeprefix("dauber_")
    (packed,) = getattr(_signatures, name.upper()).arguments("settings", getattr(dauber, f"{name}_init")())
    ours = packed.items.tolist()
    theirs = (ctypes.c_uint64 * len(ours))()
    assert export(f"{name}_init")(theirs, ctypes.c_size_t(ctypes.sizeof(theirs))) == 0
    fields = [(kind, stars) for kind, stars, _, length in STRUCTS[struct] for _ in range(max(length, 1))]

    def values(words):
        for place, ((kind, stars), word) in enumerate(zip(fields, words, strict=True)):
            if kind == "char":
                yield ctypes.string_at(word) if word else b""
            else:
                yield ctypes.string_at(word, 8 * words[place + 1]) if stars else word

    assert list(values(ours)) == list(values(theirs))
