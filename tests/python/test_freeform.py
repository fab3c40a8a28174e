"""The user's own curves, printed, joined, moved and placed."""

import pytest

import dauber


def line(y, **options):
    return dauber.Curves.through([[(0, y, 0), (400, y, 0)]]).print_curves(bead_width=30, **options)


def test_curves_are_printed_at_their_own_speeds_and_joined_into_one_program(gantry):
    both = dauber.toolpath_join([line(0, speeds=40), line(200, speed=80)], travel_speed=123)
    rows = both.rows()
    assert {speed for speed, bead in zip(rows.speeds, rows.beads) if bead} == {40, 80} and 123 in rows.speeds
    assert both.printed_length() == pytest.approx(800) and b"G1" in both.emit_code(gantry).file(0)


def test_a_matrix_goes_in_row_by_row_as_a_pose_comes_out():
    moved = line(0).transform([(0, -1, 0, 5), (1, 0, 0, 7), (0, 0, 1, 0), (0, 0, 0, 1)])
    placed = line(0).place((5, 7, 0), x_axis=(0, 1, 0), y_axis=(-1, 0, 0))
    (stroke,) = moved.printed_curves().polylines()
    assert stroke[-1][:2] == pytest.approx((5, 407)) and placed.printed_curves().polylines() == [stroke]
    with pytest.raises(ValueError, match="matrix has 9 numbers, but needs 16"):
        moved.transform([(1, 0, 0), (0, 1, 0), (0, 0, 1)])
