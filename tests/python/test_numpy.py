"""NumPy's arrays, in any layout and of any type of number."""

import numpy as np
import pytest

import dauber

SQUARE = np.array([(0, 0, 0), (10, 0, 0), (10, 10, 0), (0, 10, 0)])
HALVES = np.array([(0, 1, 2), (0, 2, 3)])


@pytest.mark.parametrize(
    "spelt",
    [
        np.asfortranarray,
        np.ravel,
        list,
        lambda rows: rows.astype(np.uint8),
        lambda rows: rows.astype(">i4"),
        lambda rows: rows.astype(object),
        lambda rows: np.repeat(rows, 2, axis=1)[:, ::2],
        lambda rows: rows.reshape(2, -1, 3),
    ],
)
def test_any_layout_gives_the_same_mesh(spelt):
    mesh = dauber.mesh_new(spelt(SQUARE), spelt(HALVES))
    assert np.array_equal(mesh.vertices(), SQUARE) and np.array_equal(mesh.triangles(), HALVES)


def test_numpys_numbers_serve_as_settings(points, mould, curves):
    toolpath = mould.correct_path(curves, layers=np.int64(2), standoff=np.float32(31.5))
    assert max(toolpath.rows().layers) == 1 and toolpath.setting("standoff") == 31.5
    surface = dauber.surface_from_points(np.float32(points), keep_outliers=np.True_, height_axis=np.eye(3)[2])
    assert not surface.is_mesh()


@pytest.mark.parametrize(
    ("vertices", "triangles", "kind", "words"),
    [
        (SQUARE.T, HALVES, ValueError, r"vertices has the shape \(3, 4\), but needs 3 numbers in each row"),
        (SQUARE * 1j, HALVES, TypeError, "vertices is an array of complex128"),
        (SQUARE, HALVES / 2, TypeError, "triangles is an array of float64, but must hold whole numbers"),
        (SQUARE, HALVES - 1, ValueError, "triangles runs from -1"),
        (SQUARE, HALVES.astype(np.int64) + 2**32, ValueError, "triangles runs from 4294967296"),
    ],
)
def test_nothing_is_cast_in_silence(vertices, triangles, kind, words):
    with pytest.raises(kind, match=words):
        dauber.mesh_new(vertices, triangles)


def test_the_package_does_not_import_numpy(python):
    done = python(
        "dauber.curves_through([[(0, 0, 0), (1, 0, 0)]]); import sys; print('numpy' in sys.modules)"
    )
    assert done.stdout.strip() == "False", done.stderr
