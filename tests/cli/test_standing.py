"""What `dauber shell` says of the erected shell, checked from the files alone."""

from xml.etree import ElementTree

import numpy as np
import pytest
import trimesh
from test_shell import edge_points, panels_in_the_shell, rows

GRAVITY = 9.81
OF_STANDING = {"shell-slides", "shell-opens", "shell-loose", "support-missed", "no-way-in"}


def columns(table, *names):
    return np.array([[float(row[name]) for name in names] for row in table])


def numbers(cell):
    return {int(word) for word in cell.split()}


def words_on(drawing):
    return " ".join(ElementTree.parse(drawing).getroot().itertext())


@pytest.mark.parametrize("count", [5, 9])
def test_the_pavilion_stands_on_four_feet_and_goes_up_in_order(dauber, count):
    run = dauber("shell", "--panels", count)
    assert not run.warnings & OF_STANDING and run.figures["friction_needed"] <= 0.6
    mass = run.figures["total_mass"]
    assert mass == pytest.approx(run.figures["mass"] + run.figures["cast_mass"], rel=0.01)

    supports = rows(run.out / "supports.csv")
    feet, forces = columns(supports, "x", "y", "z"), columns(supports, "fx", "fy", "fz")
    assert np.abs(feet - [1250, 1250, 0]) == pytest.approx(np.tile([1250, 1250, 0], (4, 1)), abs=10)
    assert forces.sum(axis=0) == pytest.approx([0, 0, GRAVITY * mass], abs=0.5)
    assert np.abs(forces) == pytest.approx(np.tile(np.abs(forces).mean(axis=0), (4, 1)), rel=0.03)

    # Half the shell turns about two feet, and only the thrust across the middle holds it.
    panels = panels_in_the_shell(run.out)
    whole = trimesh.util.concatenate(panels)
    west = whole.triangles_center[:, 0] < 1250
    moment = GRAVITY * mass / 2 * np.average(whole.triangles_center[west, 0], weights=whole.area_faces[west])
    heights = whole.vertices[np.abs(whole.vertices[:, 0] - 1250) < 30, 2]
    assert moment / (heights.max() + 30) < forces[feet[:, 0] < 1250, 0].sum() < moment / (heights.min() - 30)

    steps, there, drawn = rows(run.out / "assembly.csv"), set(), words_on(run.out / "assembly.svg")
    ways, centres = columns(steps, "way_x", "way_y", "way_z"), columns(steps, "x", "y", "z")
    for step, way, centre in zip(steps, ways, centres, strict=True):
        number = int(step["panel"])
        panel = panels[number - 1]
        assert np.linalg.norm(centre - panel.centroid - [0, 0, 15]) < 8
        assert numbers(step["meets"]) <= there
        assert step["meets"] or panel.bounds[0, 2] < 10, "it has something to bear on"
        rim = edge_points(panel, 50)[::5]
        for other in there:
            assert not panels[other - 1].ray.intersects_any(rim, np.tile(-way, (len(rim), 1))).any()
        there.add(number)
        assert numbers(step["propped"]) <= there
        assert f"Step {step['step']}: panel {number}," in drawn
    assert len(there) == count
    assert [steps[0]["propped"], steps[-1]["propped"]] == [steps[0]["panel"], ""]


def test_a_shell_that_cannot_stand_gets_its_programs_and_says_where(dauber):
    run = dauber("shell", "--loads", "1250,100,200,0,0,-50000")
    (code,) = run.warnings & OF_STANDING
    assert code in ("shell-opens", "shell-slides") and run.findings[code]["locations"]
    assert len(list(run.out.glob("panel-*/program.ngc"))) == 5
    assert "CANNOT STAND" in words_on(run.out / "assembly.svg")
    carried = columns(rows(run.out / "supports.csv"), "fz").sum()
    assert carried == pytest.approx(GRAVITY * run.figures["total_mass"] + 50000, abs=2)


def test_loads_that_cannot_be_used_stop_the_check_but_not_the_programs(dauber):
    run = dauber("shell", "--span", 900, "--panels", 1, "--layers", 1, "--loads", "1,2,3")
    assert "give six for each load" in run.findings["standing-unchecked"]["message"]
    assert (run.out / "panel-1/program.ngc").exists() and not (run.out / "supports.csv").exists()
