"""Every export in the header, with each of its arguments spoilt in turn.

A status must come back each time, no output may be written on a failure, and nothing may leak.
"""

import contextlib
import ctypes
import gc
import json
import math
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from built import ROOT
from header import CONSTANTS, FUNCTIONS, STRUCTS
from specimens import EXAMPLES, Specimens

import dauber
from dauber import _status
from dauber._context import Run
from dauber._library import export, loaded

DLL = loaded()
STATUS = {name[7:]: number for name, number in CONSTANTS.items() if name.startswith("STATUS_")}
FAILURE = set(STATUS.values()) - {STATUS["OK"], STATUS["PANIC"], STATUS["INTERNAL"]}
ANY = FAILURE | {STATUS["OK"]}
SIZES = (ROOT / "tools/generate/first-sizes.txt").read_text().splitlines()[1:]
FIRST_SIZES = {struct: int(size) for struct, size in map(str.split, SIZES)}
NOT_NUMBERS = [math.nan, math.inf, -math.inf]
HUGE = [2**40, 2**63, 2**64 - 1]
STRANGERS = {
    "dauber_machine": dauber.machine_named("ur10e")._pointer,
    "dauber_curves": dauber.curves_new([[0, 0, 0], [1, 0, 0]], [2])._pointer,
    "number": ctypes.byref(ctypes.c_double()),
}


class Heap(ctypes.Structure):
    _fields_ = [(name, ctypes.c_size_t) for name in [*"abcd", "mapped", *"ef", "used", *"gh"]]


mallinfo = ctypes.CDLL(None).mallinfo2
mallinfo.restype = Heap


def heap_bytes():
    gc.collect()
    heap = mallinfo()
    return heap.used + heap.mapped


@contextlib.contextmanager
def holding(cell, value):
    """Puts a value into a ctypes number for a while."""
    before, cell.value = cell.value, value
    yield
    cell.value = before


class Spoiler:
    """Stands for one C function. Before each real call, makes it with every argument spoilt in every way."""

    def __init__(self, function):
        self.function, self.calls = function, 0

    def __call__(self, *arguments):
        function = self.function
        self.calls += 1
        assert export(function)(*self.with_own_outputs(function, arguments)[0]) == 0, (
            function,
            DLL.dauber_last_error(),
        )
        self.release()
        for place, parameter in enumerate(FUNCTIONS[function]):
            for what, value, allowed in self.spoilt(function, arguments, place, *parameter):
                spoilt, outputs = self.with_own_outputs(function, arguments)
                spoilt[place] = value
                status = export(function)(*spoilt)
                case = f"{function}, {parameter[2]} {what}: {DLL.dauber_last_error()}"
                assert status in allowed, f"status {status} for {case}"
                assert status == 0 or not any(any(output) for output in outputs), (
                    f"an output is written for {case}"
                )
                assert status == 0 or DLL.dauber_last_error(), f"no message for {case}"
                self.release()
        return export(function)(*arguments)

    def with_own_outputs(self, function, arguments):
        arguments, self.outputs = list(arguments), []
        for place, (kind, stars, name, _) in enumerate(FUNCTIONS[function]):
            if name.startswith("out_"):
                arguments[place] = (ctypes.c_uint64 * 16)()
                self.outputs.append((arguments[place], f"{kind}_free" if stars == 2 else None))
        return arguments, [output for output, _ in self.outputs]

    def release(self):
        for output, free in self.outputs:
            if free:
                getattr(DLL, free)(ctypes.c_void_p(output[0]))

    def spoilt(self, function, arguments, place, kind, stars, name, length):
        good = arguments[place]
        counted = [p[2] for p in FUNCTIONS[function][place + 1 : place + 2]] == [f"{name}_count"]
        filled = not counted or arguments[place + 1].value > 0
        if kind in STRUCTS:
            yield from self.spoilt_settings(kind, good)
        elif kind == "dauber_context" and not function.startswith("context_"):
            cancelled = Run(dauber.Context(1))
            cancelled.cancel()
            yield "cancelled", cancelled.pointer, {STATUS["CANCELLED"]}
            yield "of another type", STRANGERS["dauber_machine"], {STATUS["HANDLE"]}
        elif stars or length:
            may_be_null = (
                name.startswith("out_") or kind.startswith("dauber_") or kind == "void" or not filled
            )
            yield "NULL", None, ANY if may_be_null else {STATUS["NULL"]}
            if kind.startswith("dauber_") and stars == 1 and not name.startswith("out_"):
                for other, stranger in STRANGERS.items():
                    yield from [(f"is a {other}", stranger, {STATUS["HANDLE"]})] * (other != kind)
            if kind in ("double", "uint32_t") and filled and not name.startswith("out_"):
                cell = (ctypes.c_double if kind == "double" else ctypes.c_uint32).from_address(good.value)
                for value in [*NOT_NUMBERS, 1e300] if kind == "double" else [2**32 - 1]:
                    with holding(cell, value):
                        yield f"holds {value}", good, FAILURE if value in NOT_NUMBERS else ANY
        elif kind == "double":
            yield from ((value, ctypes.c_double(value), FAILURE) for value in NOT_NUMBERS)
            yield from ((value, ctypes.c_double(value), ANY) for value in (0, -1, 1e-300, 1e300))
        elif kind == "size_t":
            yield 0, ctypes.c_size_t(0), ANY
            yield from (
                (value, ctypes.c_size_t(value), ANY if name == "threads" else FAILURE) for value in HUGE
            )
        elif isinstance(good, ctypes.c_int64):
            yield from ((value, ctypes.c_int64(value), {STATUS["SETTING"]}) for value in (-1, 9999))

    def spoilt_settings(self, struct, good):
        size = ctypes.c_size_t.from_address(good.value).value
        words = np.zeros(size // 8 + 2, np.uint64)
        pointer = ctypes.c_void_p(words.ctypes.data)
        getattr(DLL, f"{struct}_init")(pointer, ctypes.c_size_t(words.nbytes))
        ctypes.memmove(pointer, good, size)

        def word(kind, offset):
            return kind.from_address(words.ctypes.data + offset)

        sizes = [
            (0, FAILURE),
            (8, {STATUS["SETTING"]}),
            (size - 3, FAILURE),
            (2**63, FAILURE),
            (size - 8, ANY),
            (size + 16, {STATUS["OK"]}),
        ]
        for claimed, allowed in sizes:
            with holding(word(ctypes.c_size_t, 0), claimed):
                yield f"of size {claimed}", pointer, allowed
        with holding(word(ctypes.c_size_t, 0), size + 8), holding(word(ctypes.c_double, size), 1.0):
            yield "with a newer field set", pointer, {STATUS["UNSUPPORTED"]}
        offset = 8
        for kind, stars, name, length in STRUCTS[struct][1:]:
            cell = word(ctypes.c_double if kind == "double" else ctypes.c_int64, offset)
            offset += 8 * max(length, 1)
            for value in [] if stars else NOT_NUMBERS if kind == "double" else [-1, 2**40]:
                with holding(cell, value):
                    yield f"with {name} {value}", pointer, FAILURE
        assert offset == size, f"the package's {struct} is not the header's"


@pytest.fixture(scope="module")
def specimens(tmp_path_factory):
    return Specimens(tmp_path_factory.mktemp("specimens"))


@pytest.mark.parametrize("function", [name for name in FUNCTIONS if not name.endswith("_init")])
def test_bad_arguments_get_a_status_and_leak_nothing(specimens, monkeypatch, function):
    growth, spoiler = [], Spoiler(function)
    monkeypatch.setattr(_status, "export", lambda name: spoiler if name == function else export(name))
    # So that each collection looks only at what is new.
    gc.freeze()
    # Caches fill in the first rounds. A leak goes on in every one.
    while len(growth) < 30 and min(growth, default=1) > 0:
        before = heap_bytes()
        specimens.call(function)
        growth.append(heap_bytes() - before)
    assert spoiler.calls >= len(growth)
    assert min(growth) <= 0, f"{function} leaks {growth}"


@pytest.mark.parametrize("struct", STRUCTS)
def test_settings_are_filled_to_the_size_given_and_no_further(struct):
    init = getattr(DLL, f"{struct}_init")
    assert init(None, ctypes.c_size_t(16)) == STATUS["NULL"]
    first = FIRST_SIZES[struct]
    for size in (0, 3, 8, first - 8, first, 1024, *HUGE):
        words = np.full(200, 7, np.uint64)
        fits = size in (first, 1024)
        assert (init(ctypes.c_void_p(words.ctypes.data), ctypes.c_size_t(size)) == 0) == fits
        assert (words[size // 8 if fits else 0 :] == 7).all() and words[0] == (size if fits else 7)


def test_a_handle_is_freed_once_and_only_as_what_it_is():
    machine, name = ctypes.c_void_p(), ctypes.c_void_p()
    assert DLL.dauber_machine_named(b"ur10e", ctypes.byref(machine)) == 0
    DLL.dauber_panel_set_free(machine)
    assert DLL.dauber_last_error().endswith(b"is a dauber_machine: give a dauber_panel_set")
    assert DLL.dauber_machine_name(machine, ctypes.byref(name)) == 0
    for _ in range(2):
        DLL.dauber_bytes_free(name)
        DLL.dauber_machine_free(machine)
    assert DLL.dauber_machine_name(machine, ctypes.byref(name)) == STATUS["HANDLE"]
    assert b"freed already" in DLL.dauber_last_error()


def test_many_threads_share_handles_and_keep_their_own_messages(specimens):
    surface, curves = specimens.call("surface_from_grid"), specimens.handle("curves")

    def work(number):
        mould = dauber.orient_on_pin_bed(surface, tolerance=1, context=dauber.Context(1 + number % 3))
        with pytest.raises(dauber.DauberError, match=f"layers is {20000 + number},"):
            dauber.correct_path(mould, curves, layers=20000 + number)
        toolpath = dauber.correct_path(mould, dauber.mould_carry(mould, curves))
        return dauber.program_file(dauber.emit_code(toolpath, specimens.handle("machine")), 0)

    with ThreadPoolExecutor(16) as threads:
        assert len(set(threads.map(work, range(64)))) == 1


@pytest.mark.parametrize(
    "job",
    [{"workflow": "panel", "input": "saddle.obj"}, {"workflow": "shell"}, {"workflow": "sleeve"}],
    ids=str,
)
@pytest.mark.parametrize("after", [1, 2, 3])
def test_a_job_that_is_cancelled_midway_goes_no_further(job, after):
    stages = []

    def progress(stage, _share):
        stages.append(stage)
        if len(stages) == after:
            dauber.context_cancel(context)

    context = dauber.context_new(1, progress)
    with pytest.raises(dauber.CancelledError):
        dauber.run_job(json.dumps(job), EXAMPLES, context=context)
    assert len(set(stages[after:]) - set(stages[:after])) == 0
