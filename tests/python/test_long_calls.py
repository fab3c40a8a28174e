"""Progress, cancelling, Ctrl-C and the memory budget."""

import json
import signal
import threading
import time

import pytest

import dauber

SHELL = json.dumps({"workflow": "shell"})


def test_progress_is_told_and_the_threads_change_nothing(mould, curves):
    told = []
    context = dauber.Context(threads=1, progress=lambda stage, share: told.append((stage, share)))
    assert mould.correct_path(curves, context=context).to_bytes() == mould.correct_path(curves).to_bytes()
    assert told and all(isinstance(stage, str) and stage and 0 <= share <= 1 for stage, share in told)


def test_another_thread_cancels_a_call_and_every_later_one(mould):
    started, cancelled = threading.Event(), threading.Event()
    context = dauber.Context(progress=lambda *_: (started.set(), cancelled.wait()))
    threading.Thread(target=lambda: (started.wait(), context.cancel(), cancelled.set())).start()
    with pytest.raises(dauber.CancelledError):
        dauber.run_job(SHELL, ".", context=context.with_memory(2000))
    with pytest.raises(dauber.CancelledError):
        mould.draw(context=context)


def test_what_a_progress_function_raises_stops_the_call():
    told = []

    def progress(stage, _share):
        told.append(stage)
        raise LookupError("mine")

    with pytest.raises(LookupError, match="mine"):
        dauber.run_job(SHELL, ".", context=dauber.Context(progress=progress))
    assert len(told) == 1


def test_ctrl_c_stops_the_work_and_leaves_the_context_usable(mould):
    # Eight million calls of a function, none of them on the thread where Python notices the signal.
    context, measured = dauber.Context(), []
    started = threading.Event()

    def slow(x, y, z):
        started.set()
        measured.append(x)
        return 1

    volume = dauber.volume_from_function((0, 0, 0), (1, 1, 1), slow)
    threading.Thread(target=lambda: (started.wait(), signal.raise_signal(signal.SIGINT))).start()
    # A shell that starts the tests in the background has them ignore the signal.
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            volume.distances_on_grid((0, 0, 0), (1e-3, 1e-3, 1e-3), 200, 200, 200, context=context)
    finally:
        signal.signal(signal.SIGINT, before)
    count = len(measured)
    time.sleep(0.1)
    assert len(measured) == count < 200**3 / 10
    assert mould.draw(context=context).curves.count() > 0


def test_a_budget_refuses_work_that_needs_more():
    job = json.dumps({"workflow": "sleeve", "length": 200})
    with pytest.raises(dauber.DauberError, match="budget of 20 MB") as raised:
        dauber.run_job(job, ".", context=dauber.Context(megabytes=20))
    assert raised.value.status == "too-large"


@pytest.mark.parametrize(
    ("options", "kind"),
    [({"megabytes": 1}, dauber.DauberError), ({"threads": -1}, ValueError), ({"progress": 1}, TypeError)],
)
def test_a_bad_context_is_refused_when_it_is_made(options, kind):
    with pytest.raises(kind, match="memory|" + next(iter(options))):
        dauber.Context(**options)
