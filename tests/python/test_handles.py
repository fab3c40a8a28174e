"""When native memory is freed, and that nothing can use it afterwards."""

import copy
import gc
import math
import pickle
import weakref
from concurrent.futures import ThreadPoolExecutor

import pytest

import dauber

CORNERS = (-90, -90, -90), (90, 90, 90)


class Ball:
    """The library lets go of it when the last volume that uses it is freed, which a weak reference shows."""

    def __init__(self, before=lambda: None):
        self.before = before

    def __call__(self, x, y, z):
        self.before()
        return 90 - math.sqrt(x * x + y * y + z * z)


def watched_volume(**options):
    ball = Ball(**options)
    return dauber.Volume.from_function(*CORNERS, ball), weakref.ref(ball)


def test_a_function_makes_a_volume_and_is_released_with_the_last_that_uses_it():
    volume, ball = watched_volume()
    offset = volume.offset(0)
    own, built_in = offset.divide(), dauber.volume_sphere((0, 0, 0), 90).divide()
    assert own.list("filled") == built_in.list("filled") and own.list("filled").centres
    del volume, offset
    assert ball()
    del own
    assert not ball()


def test_what_a_function_raises_comes_out_of_the_call_that_asked():
    volume, ball = watched_volume(before=lambda: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        volume.distances([(0, 0, 0)])
    del volume
    gc.collect()
    assert not ball()
    with pytest.raises(TypeError, match="what the function gave is None"):
        dauber.volume_from_function(*CORNERS, lambda x, y, z: None).divide()


def test_a_handle_is_freed_at_the_end_of_a_block_and_refused_afterwards():
    volume, ball = watched_volume()
    with volume as same:
        assert same.distances([(0, 0, 0)]) == [90] and repr(volume) == "<dauber.Volume>"
    assert not ball() and repr(volume) == "<dauber.Volume, freed>"
    dauber.volume_free(volume)
    dauber.volume_free(None)
    with pytest.raises(ValueError, match="volume is a Volume that has been freed"):
        volume.bounds()


def test_a_handle_that_is_freed_during_a_call_lasts_until_the_call_ends():
    alive = []

    def free():
        volume.free()
        alive.append(ball() is not None)

    volume, ball = watched_volume(before=free)
    assert volume.distances([(0, 0, 0), (0, 0, 30)]) == [90, 60] and all(alive)


def test_a_copy_outlives_its_original():
    machine = dauber.machine_named("ur10e")
    copies = copy.copy(machine), copy.deepcopy(machine)
    machine.free()
    assert [it.name() for it in copies] == ["ur10e"] * 2


def test_a_handle_cannot_be_made_up(mould, gantry):
    with pytest.raises(TypeError, match="use Mesh.create"):
        dauber.Mesh([], [])
    with pytest.raises(TypeError, match="cannot be pickled"):
        pickle.dumps(gantry)
    with pytest.raises(TypeError, match="toolpath is of type Mould, but must be a dauber.Toolpath"):
        dauber.emit_code(mould, gantry)
    with pytest.raises(TypeError, match="must be a dauber.Curves: give its .curves"):
        mould.correct_path(mould.draw())
    with pytest.raises(TypeError, match="must be a dauber.Curves: use .*Curves.through"):
        mould.correct_path([[(0, 0, 0), (9, 0, 0)]])
    with pytest.raises(TypeError, match="must be a dauber.Mesh"):
        dauber.mesh_free(mould)


def test_threads_share_handles_and_keep_their_own_messages(mould, curves, gantry):
    def work(number):
        with pytest.raises(dauber.DauberError, match=f"layers is {20000 + number},"):
            mould.correct_path(curves, layers=20000 + number)
        return mould.correct_path(curves, layers=1).emit_code(gantry).file(0)

    with ThreadPoolExecutor(8) as threads:
        assert len(set(threads.map(work, range(16)))) == 1


def test_python_ends_quietly_with_handles_alive(python):
    done = python(
        "import atexit\n"
        "kept = [dauber.volume_from_function((0, 0, 0), (1, 1, 1), lambda *_: 1), dauber.Context(1, print)]\n"
        "kept.append(kept)\n"
        "atexit.register(lambda: print(kept[0].distances([(0.5, 0.5, 0.5)])))"
    )
    assert (done.returncode, done.stdout.strip(), done.stderr) == (0, "[0.5]", "")
