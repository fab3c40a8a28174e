"""Nothing of the user's is lost in an output folder, and a project's folder can be moved."""

import json
import shutil

import pytest
import trimesh
from test_jobs import contents

LEDGER = ".dauber-written"


@pytest.fixture
def saddle(examples):
    return examples / "saddle.obj"


def kept(folder):
    return {path.name: path.read_bytes() for path in folder.glob("kept-*")}


def test_a_rehearsal_keeps_a_real_scan(dauber, tmp_path):
    trimesh.creation.cylinder(15, 60, sections=48).export(tmp_path / "rod.stl")
    (tmp_path / "out").mkdir()
    for number, scan in enumerate([b"measured", b"measured again"], 1):
        (tmp_path / "out/scan.csv").write_bytes(scan)
        run = dauber("scan", "rod.stl")
        assert kept(run.out)[f"kept-{number}-scan.csv"] == scan and f"kept-{number}-scan.csv" in run.stdout
    assert "kept" not in dauber("scan", "rod.stl", "--seed", 2).stdout
    assert len(kept(run.out)) == 2


@pytest.mark.parametrize(
    "name", ["job.json", "program.ngc", "program.gcode", "program_3.ngc", "earlier-program.ngc.old", LEDGER]
)
def test_a_file_of_the_users_outlasts_any_runs(dauber, saddle, tmp_path, name):
    (tmp_path / "out").mkdir()
    (tmp_path / "out" / name).write_text("mine")
    said = ""
    for slope, status in [(30, 0), (5, 1), (31, 0), (5, 1)]:
        said += dauber("panel", saddle, "--max-slope", slope, status=status).stdout
    assert kept(tmp_path / "out") == {f"kept-1-{name}": b"mine"} and said.count("kept as") == 1


def test_an_output_that_was_edited_is_kept_whatever_its_size(dauber, saddle):
    out = dauber("panel", saddle, "--mould-solid").out
    edited = {}
    for name in ("program.ngc", "pins.txt", "mould.stl"):
        edited[name] = (out / name).read_bytes()[:-1] + b"!"
        (out / name).write_bytes(edited[name])
    run = dauber("panel", saddle, "--json")
    assert {name.split("-", 2)[2]: content for name, content in kept(out).items()} == edited
    assert run.stderr.count("[file-kept]") == 3 and json.loads(run.stdout) == run.report


def test_a_link_is_kept_and_never_written_through(dauber, saddle, tmp_path):
    (tmp_path / "out").mkdir()
    (tmp_path / "mine.csv").write_text("mine")
    (tmp_path / "out/toolpath.csv").symlink_to("../mine.csv")
    out = dauber("panel", saddle).out
    assert (out / "kept-1-toolpath.csv").is_symlink() and (tmp_path / "mine.csv").read_text() == "mine"


def test_without_its_ledger_a_folder_keeps_only_what_would_change(dauber, saddle):
    out = dauber("panel", saddle).out
    before = contents(out)
    (out / LEDGER).unlink()
    assert contents(dauber("panel", saddle).out) == before
    (out / LEDGER).unlink()
    dauber("panel", saddle, "--layers", 1)
    assert before["program.ngc"] in kept(out).values() and before["pins.csv"] not in kept(out).values()


def test_an_earlier_toolpath_cannot_pass_for_that_of_a_job_with_none(dauber, saddle):
    dauber("panel", saddle)
    out = dauber("panel", saddle, "--layers", 10000, status=1).out
    assert not (out / "toolpath.csv").exists() and not kept(out)


@pytest.mark.parametrize("out", ["project/out", "project", "project/runs/first"])
def test_a_moved_or_copied_project_runs_on_the_files_beside_it(dauber, saddle, tmp_path, out):
    (tmp_path / "project/drawings").mkdir(parents=True)
    shutil.copy(saddle, tmp_path / "project/model.obj")
    middle = trimesh.load(saddle).bounds.mean(axis=0)
    line = "x,y,z\n{},{y},0\n{},{y},0\n".format
    (tmp_path / "project/drawings/path.csv").write_text(line(middle[0], middle[0] + 200, y=middle[1]))
    first = dauber("panel", "project/model.obj", "--path", "project/drawings/path.csv", "--out", out)
    assert str(tmp_path) not in (first.out / "job.json").read_text()
    length, before = first.figures["length"], contents(tmp_path / "project")

    shutil.copytree(tmp_path / "project", tmp_path / "copy")
    (tmp_path / "copy/drawings/path.csv").write_text(line(middle[0], middle[0] + 100, y=middle[1]))
    copied = dauber("run", out.replace("project", "copy") + "/job.json", "--out", "other")
    assert copied.figures["length"] < 0.6 * length

    (tmp_path / "sent").mkdir()
    (tmp_path / "project").rename(tmp_path / "sent/project")
    dauber("run", f"sent/{out}/job.json", "--out", f"sent/{out}")
    assert contents(tmp_path / "sent/project") == before


def test_a_panels_job_finds_the_input_from_its_own_folder(dauber, saddle, tmp_path):
    shutil.copy(saddle, tmp_path / "roof.obj")
    out = dauber("shell", "roof.obj", "--panels", 2, "--layers", 1, status=None).out
    for job in out.rglob("job.json"):
        assert (job.parent / json.loads(job.read_text())["input"]).is_file()


def test_the_c_api_keeps_and_says_so(library, saddle, tmp_path):
    job = json.dumps({"workflow": "panel", "input": str(saddle)})
    (tmp_path / "program.ngc").write_text("mine")
    report = library.outcome_save_with_report(library.run_job(job, tmp_path), tmp_path)
    assert "kept-1-program.ngc" in library.report_to_json(report)
    (tmp_path / "page.html").write_text("my page")
    for content in (b"first", b"second"):
        library.save_file(tmp_path / "page.html", content)
    assert kept(tmp_path) == {"kept-1-program.ngc": b"mine", "kept-2-page.html": b"my page"}
    assert (tmp_path / "page.html").read_bytes() == b"second" and (tmp_path / "program.ngc").exists()
