"""What goes in: settings as keywords, arrays as sequences, and what is said of a slip."""

import math
import pickle
from array import array

import pytest

import dauber

SQUARE = [(0, 0, 0), (10, 0, 0), (10, 10, 0), (0, 10, 0)]
HALVES = [(0, 1, 2), (0, 2, 3)]


def test_settings_of_every_kind_reach_the_library(points, mould, curves, gantry):
    toolpath = mould.correct_path(curves, layers=3.0, standoff=31.5, nozzle="rectangle")
    assert max(toolpath.rows().layers) == 2 and toolpath.setting("standoff") == 31.5
    assert "X" in toolpath.emit_code(gantry, check=False, part_moves=None).file(0).decode()
    assert len(toolpath.emit_code(gantry, part_moves=100).file_names()) > 1
    assert dauber.surface_from_points(points, height_axis=(0, 0, 1)).tessellate(1).area() > 800 * 720
    with pytest.raises(dauber.DauberError, match="height_axis"):
        dauber.surface_from_points(points, height_axis=(0, 0, 0))
    cells = dauber.volume_cuboid((0, 0, 0), (100, 100, 100)).divide(cell_size=40)
    light, heavy = (cells.grade(loads=[50, 50, 100, 30, 0, 0, -force]) for force in (1, 10))
    assert heavy.report().figures() != light.report().figures()


def test_a_call_with_several_groups_of_settings_gives_each_its_own():
    def volume(**settings):
        return dauber.sleeve_from_sizes(length=10, thickness=2, **settings).toolpath().volume()

    assert volume(diameter=60) > 1.5 * volume(diameter=30) > 1.5 * volume(diameter=30, infill=20)


def test_the_defaults_can_be_read_changed_and_passed_on(mould, curves):
    settings = dauber.path_settings_init()
    assert mould.correct_path(curves, **settings).to_bytes() == mould.correct_path(curves).to_bytes()
    settings["layers"] += 1
    assert dauber.path_settings_init()["layers"] == max(mould.correct_path(curves, **settings).rows().layers)


@pytest.mark.parametrize(
    ("settings", "kind", "words"),
    [
        (
            {"layer_hieght": 5},
            TypeError,
            "correct_path has no setting layer_hieght: did you mean layer_height?",
        ),
        ({"Layers": 5}, TypeError, "did you mean layers?"),
        ({"xyzzy": 5}, TypeError, "use one of .*standoff"),
        ({"threads": 1}, TypeError, r"context=dauber.Context\(threads"),
        ({"nozzle": "rectangel"}, ValueError, "nozzle cannot be 'rectangel': did you mean rectangle?"),
        ({"nozzle": 1}, TypeError, "nozzle is of type int, but must be one of the words"),
        ({"layers": 2.5}, TypeError, "layers is of type float, but must be a whole number"),
        ({"layers": -1}, ValueError, "layers is -1, which is negative"),
        ({"layers": 2**64 + 2}, ValueError, "too large"),
        ({"layers": 20000}, dauber.DauberError, "layers is 20000"),
        ({"speed": "fast"}, TypeError, "speed is of type str, but must be a number"),
        ({"speed": None}, TypeError, "speed is None"),
        ({"speed": math.nan}, dauber.DauberError, "speed"),
        ({"context": 2}, TypeError, "must be a dauber.Context"),
    ],
)
def test_a_slip_in_a_setting_is_named(mould, curves, settings, kind, words):
    with pytest.raises(kind, match=words):
        mould.correct_path(curves, **settings)


def test_text_is_not_taken_for_a_switch(points):
    with pytest.raises(TypeError, match="keep_outliers is of type str, but must be True or False"):
        dauber.surface_from_points(points, keep_outliers="false")


@pytest.mark.parametrize(
    "spelt",
    [
        list,
        iter,
        lambda rows: [list(row) for row in rows],
        lambda rows: [iter(row) for row in rows],
        lambda rows: [cell for row in rows for cell in row],
        lambda rows: [rows[: len(rows) // 2], rows[len(rows) // 2 :]],
        lambda rows: array("I", [cell for row in rows for cell in row]),
    ],
)
def test_any_sequence_serves_as_an_array(spelt):
    mesh = dauber.mesh_new(spelt(SQUARE), spelt(HALVES))
    assert (mesh.vertices(), mesh.triangles(), mesh.area()) == (SQUARE, HALVES, 100)


def test_one_value_stands_for_a_list_of_itself_and_none_for_an_empty_one():
    toolpath = dauber.toolpath_new(SQUARE, None, 50, 4, None, "print", "straight")
    assert toolpath.rows().speeds[1:] == [50] * 3 and toolpath.volume() == pytest.approx(120)


@pytest.mark.parametrize(
    ("vertices", "triangles", "kind", "words"),
    [
        ([(0, 0), (1, 0), (0, 1)], HALVES, ValueError, "item 0 of vertices has 2 numbers, but needs 3"),
        ([*SQUARE, (1, 2, 3, 4), (1, 2)], HALVES, ValueError, "item 4 of vertices has 4 numbers"),
        ([0, 0, 0, 1], HALVES, ValueError, "vertices has 4 numbers, but needs 3 for each"),
        (
            [*SQUARE, (1, "2", 3)],
            HALVES,
            TypeError,
            "item 4 of vertices is of type str, but must be a number",
        ),
        ([*SQUARE, None], HALVES, TypeError, "an item of vertices is None"),
        ("points.csv", HALVES, TypeError, "vertices is of type str, but must be a sequence of numbers"),
        (set(SQUARE), HALVES, TypeError, "vertices is of type set"),
        (SQUARE, [(0, 1, -2)], ValueError, "item 0 of triangles holds -2"),
        (SQUARE, [(0, 1, 2.5)], TypeError, "item 0 of triangles is of type float"),
        (SQUARE, [(0, 1, 9)], dauber.DauberError, "9"),
    ],
)
def test_a_slip_in_an_array_is_placed(vertices, triangles, kind, words):
    with pytest.raises(kind, match=words):
        dauber.mesh_new(vertices, triangles)


def test_a_list_that_holds_itself_is_refused():
    endless = []
    endless.append(endless)
    with pytest.raises(TypeError, match="must be a number"):
        dauber.mesh_new(endless, HALVES)


def test_curves_go_in_and_come_out_as_lists_of_points():
    lines = [SQUARE, [(0, 0, 5), (3, 4, 5)]]
    assert dauber.Curves.through(lines).polylines() == lines
    with pytest.raises(ValueError, match="give a list of curves"):
        dauber.curves_through(SQUARE)


def test_paths_and_text_need_not_be_ascii(tmp_path):
    path = tmp_path / "dôme 屋根.obj"
    dauber.save_file(path, "v 0 0 0\nv 90 0 0\nv 0 90 0\nf 1 2 3\n")
    assert dauber.model_read(path).mesh().area() == dauber.Model.read(str(path)).mesh().area() == 4050
    assert dauber.Curves.through([SQUARE]).with_label("é 屋").label() == "é 屋"
    with pytest.raises(ValueError, match="name has the character"):
        dauber.machine_named("ur10e\0")


def test_a_failure_has_a_status_and_crosses_between_processes(tmp_path):
    with pytest.raises(dauber.DauberError, match="absent.obj") as raised:
        dauber.model_read(tmp_path / "absent.obj")
    copy = pickle.loads(pickle.dumps(raised.value))
    assert (copy.status, str(copy)) == ("file", str(raised.value))


def test_a_keyword_of_pythons_is_spelt_with_an_underscore():
    rod = dauber.volume_cylinder(from_=(0, 0, 0), to=(0, 0, 50), radius=10)
    assert rod.distances([(0, 0, 25)]) == [pytest.approx(10)]
