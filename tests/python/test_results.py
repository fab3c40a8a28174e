"""What comes out: plain data, findings and figures, and a refusal that cannot be missed."""

import inspect
import json

import pytest

import dauber


@pytest.fixture(scope="module")
def refused(mould, curves, gantry):
    return mould.correct_path(curves, max_slope=2).emit_code(gantry)


def test_findings_and_figures_are_the_reports_own(refused):
    report = refused.report()
    written = json.loads(report.to_json())
    assert report.is_refused() and report.figures() == pytest.approx(written["figures"], abs=1e-4)
    assert [(it.level, it.code, it.message) for it in report.findings()] == [
        (it["level"], it["code"], it["message"]) for it in written["findings"]
    ]
    steep = next(it for it in report.findings() if it.level == "error")
    assert steep.value > steep.limit == 2 and len(steep.locations[0]) == 3
    assert str(steep).startswith(f"error: {steep.message} [{steep.code}")
    assert report.value("no such figure") is None


def test_saving_a_refused_program_raises_and_sets_the_earlier_one_aside(
    mould, curves, gantry, refused, tmp_path
):
    mould.correct_path(curves).emit_code(gantry).save(tmp_path)
    assert (tmp_path / "program.ngc").exists()
    for save in (refused.save, refused.save_with_report):
        with pytest.raises(dauber.RefusedError, match="none was saved\nerror: .*slope"):
            save(tmp_path)
        assert not (tmp_path / "program.ngc").exists()
    with pytest.raises(dauber.RefusedError):
        refused.file(0)


def test_a_refused_job_raises_after_its_preview_is_saved(points, tmp_path):
    (tmp_path / "saddle.csv").write_text("".join(f"{x},{y},{z}\n" for x, y, z in points))
    outcome = dauber.run_job(
        json.dumps({"workflow": "panel", "input": "saddle.csv", "max_slope": 2}), tmp_path
    )
    with pytest.raises(dauber.RefusedError):
        outcome.save(tmp_path / "out")
    assert (tmp_path / "out/preview.html").exists() and "report.json" in outcome.file_names()


def test_results_are_plain_data(mould, curves):
    rows = mould.correct_path(curves, layers=1).rows()
    assert json.loads(json.dumps(rows._asdict()))["roles"][0] == "travel"
    assert len(rows.tips) == len(rows.speeds) and rows.axes[0] == (0, 0, 1)
    assert len(mould.pose()) == 4 and mould.pose()[3] == (0, 0, 0, 1)
    assert dauber.volume_sphere((1, 2, 3), 1).bounds() == ((0, 1, 2), (2, 3, 4))
    assert "ur10e" in dauber.machine_names() and dauber.Machine.named("ur10e").axis_names()[5]


def test_a_list_of_handles_goes_in(mould, curves):
    table = dauber.panel_set_schedule(mould.correct_path(curves, layers=layers) for layers in (1, 2))
    assert len(table.splitlines()) >= 3
    with pytest.raises(
        TypeError, match="item 0 of toolpaths is of type Mould, but must be a dauber.Toolpath"
    ):
        dauber.panel_set_schedule([mould])


def test_everything_is_documented_down_to_each_setting():
    public = [getattr(dauber, name) for name in dauber.__all__]
    assert all(item.__doc__ for item in public if inspect.isfunction(item) or inspect.isclass(item))
    assert all(f"{key}: " in dauber.Mould.correct_path.__doc__ for key in dauber.path_settings_init())
