"""Jobs, flags and the output folder: the same bytes every time, and nothing lost."""

import json
import math
import os
import pty
import resource
import shutil
import signal
import subprocess

import pytest
from built import BUILD


def contents(folder):
    return {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def saddle(examples):
    return examples / "saddle.obj"


def test_a_saved_job_gives_the_same_bytes_on_any_thread_count_and_locale(dauber, saddle):
    first = dauber("panel", saddle, "--pattern", "spiral", "--speed", 83.3, "--threads", 1, "--out", "a")
    german = {**os.environ, "LC_ALL": "de_DE.UTF-8"}
    again = dauber("run", first.out / "job.json", "--threads", 5, "--out", "b/c", env=german)
    assert contents(first.out) == contents(again.out)


def test_flags_win_over_the_job_whose_paths_start_at_its_folder(dauber, saddle, tmp_path):
    (tmp_path / "jobs").mkdir()
    shutil.copy(saddle, tmp_path / "jobs/my panel é.OBJ")
    job = {"input": "my panel é.OBJ", "layers": 5, "speed": 70}
    (tmp_path / "jobs/job.json").write_text(json.dumps(job, ensure_ascii=False), encoding="utf-16")
    run = dauber("panel", "--job", "jobs/job.json", "--layers", 2, "--json")
    assert json.loads(run.stdout) == run.report
    assert run.toolpath[:, 8].max() == 1 and run.toolpath[-1, 6] == 70


def test_an_edited_profile_is_kept_inside_the_job(dauber, saddle, tmp_path):
    profile = json.loads(dauber("machines", "gantry-linuxcnc").stdout) | {"name": "ours"}
    (tmp_path / "ours.json").write_text(json.dumps(profile))
    first = dauber("panel", saddle, "--machine", "ours.json", "--out", "a")
    (tmp_path / "ours.json").unlink()
    assert contents(dauber("run", "a/job.json", "--out", "b").out) == contents(first.out)


@pytest.mark.parametrize(
    ("job", "said"),
    [
        ('{"workflow": "panel", "layer_hieght": 3}', 'did you mean "layer_height"'),
        ('{"workflow": "pannel"}', 'did you mean "panel"'),
        ('{"workflow": "panel", "pattern": "spirall"}', 'did you mean "spiral"'),
        ('{"workflow": "panel", "layers": 2.5}', "whole number from 1 to"),
        ('{"workflow": "panel", "layers": 1,\n "layers": 2}', "twice at line 2"),
        ('{"workflow": "panel",\n\n "layers": }', "line 3"),
        ('{"workflow": "panel", "format": 99}', "update Dauber"),
        ('{"workflow": "panel"}', "needs an input"),
        ('{"workflow": "panel", "input": "gone.obj"}', "gone.obj"),
        ('{"workflow": "panel", "layers": ' + "[" * 100_000, "recursion limit"),
    ],
    ids=lambda value: value[:40],
)
def test_a_bad_job_says_what_and_where(dauber, tmp_path, job, said):
    (tmp_path / "job.json").write_text(job)
    assert said in dauber("run", "job.json", status=2).stderr


@pytest.mark.parametrize(
    ("flag", "value"),
    [("tolerance", "1e-12"), ("speed", "nan"), ("speed", "-5"), ("layer-height", "2,5"), ("layers", "0")],
)
def test_a_bad_flag_is_named_with_its_range(dauber, saddle, flag, value):
    said = dauber("panel", saddle, f"--{flag}", value, status=2).stderr
    assert flag.replace("-", "_") in said and "from" in said


def test_a_refusal_sets_the_earlier_program_aside(dauber, saddle):
    program = (dauber("panel", saddle).out / "program.ngc").read_bytes()
    refused = dauber("panel", saddle, "--max-slope", 5, status=1)
    assert refused.programs == [] and (refused.out / "preview.html").exists()
    assert (refused.out / "earlier-program.ngc.old").read_bytes() == program


def test_workshop_files_are_set_aside_unless_they_are_the_users(dauber, saddle, tmp_path):
    (tmp_path / "out").mkdir()
    (tmp_path / "out/mould.stl").write_text("mine")
    assert (dauber("panel", saddle).out / "mould.stl").read_text() == "mine"
    mould = (dauber("panel", saddle, "--mould-solid", "--out", "two").out / "mould.stl").read_bytes()
    again = dauber("panel", saddle, "--out", "two").out
    assert [path.read_bytes() for path in again.glob("*mould*")] == [mould]
    assert not (again / "mould.stl").exists()


def test_a_stored_job_counts_turns_as_a_new_job_on_that_machine_would(dauber, tmp_path):
    def counted(*words):
        return dauber(*words, "--out", "again").figures["units_per_turn"]

    stored = dauber("scan").out / "job.json"
    assert counted("run", stored) == 48.004
    assert counted("run", stored, "--machine", "rotary-linuxcnc") == 360
    chosen = dauber("scan", "--units-per-turn", 100, "--out", "chosen").out / "job.json"
    assert counted("run", chosen, "--machine", "rotary-klipper") == 100
    copy = json.loads(dauber("machines", "rotary-marlin").stdout)
    for axis, key, value, units in [("axial", "max", 400, 48.004), ("turn", "units_per_turn", 90, 90)]:
        copy["rotary"][axis][key] = value
        (tmp_path / "mine.json").write_text(json.dumps(copy))
        assert counted("scan", "--machine", "mine.json") == units


def test_a_sleeve_takes_the_profiles_filament_or_warns(dauber, tmp_path):
    thick = json.loads(dauber("machines", "rotary-marlin").stdout)
    thick["extruder"]["filament_diameter"] = 2.85
    (tmp_path / "thick.json").write_text(json.dumps(thick))
    job = ["sleeve", "--length", 5, "--thickness", 1, "--machine", "thick.json"]
    run = dauber(*job)
    assert run.figures["filament"] == pytest.approx(run.figures["volume"] / (math.pi * 1.425**2))
    assert "filament-differs" not in run.findings
    assert "filament-differs" in dauber(*job, "--filament-diameter", 1.75).findings


def test_another_machines_program_is_set_aside_too(dauber, saddle):
    dauber("panel", saddle)
    assert [path.name for path in dauber("panel", saddle, "--machine", "gantry-sinumerik").programs] == [
        "program.mpf"
    ]


def test_an_output_never_replaces_an_input(dauber, saddle):
    out = dauber("panel", saddle).out
    before = contents(out)
    assert "another folder" in dauber("panel", out / "substrate.stl", "--fit", 700, status=2).stderr
    assert contents(out) == before

    job = json.dumps({"workflow": "panel", "input": str(saddle)})
    (out / "job.json").write_text(job)
    dauber("run", out / "job.json")
    assert (out / "job.json").read_text() == job and (out / "job-as-run.json").read_bytes() == before[
        "job.json"
    ]


@pytest.mark.parametrize(
    ("on_overflow", "status"),
    [(signal.SIG_IGN, 2), (signal.SIG_DFL, -signal.SIGXFSZ)],
    ids=["full", "killed"],
)
@pytest.mark.parametrize("room", [1_000, 100_000])
def test_a_full_disk_or_a_kill_while_writing_leaves_the_earlier_output(
    dauber, saddle, on_overflow, status, room
):
    def run_out_of_room():
        signal.signal(signal.SIGXFSZ, on_overflow)
        resource.setrlimit(resource.RLIMIT_FSIZE, (room, room))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))

    out = dauber("panel", saddle).out
    before = contents(out)
    dauber(
        "panel",
        saddle,
        "--pattern",
        "spiral",
        status=status,
        preexec_fn=run_out_of_room,
        restore_signals=False,
    )
    after = contents(out)
    assert {name: after[name] for name in after if status == 2 or not name.endswith(".part")} == before


def test_a_read_only_folder_is_a_clear_error(dauber, saddle):
    out = dauber("panel", saddle).out
    before = contents(out)
    out.chmod(0o555)
    # Root may write anywhere unless it gives that right up.
    as_a_user = ["setpriv", "--bounding-set=-dac_override"] if os.geteuid() == 0 else []
    command = [*as_a_user, BUILD / "dauber", "panel", saddle, "--layers", "1", "--out", out]
    done = subprocess.run(command, capture_output=True, text=True)
    out.chmod(0o755)
    assert done.returncode == 2 and "cannot write" in done.stderr and contents(out) == before


def test_progress_shows_on_a_terminal_and_nowhere_else(dauber, saddle, tmp_path):
    slow = [
        "--pattern",
        "raster",
        "--bead-width",
        "2",
        "--nozzle",
        "rectangle",
        "--layers",
        "1",
        "--tolerance",
        "0.01",
    ]
    ours, theirs = pty.openpty()
    command = [BUILD / "dauber", "panel", saddle, *slow, "--out", tmp_path]
    with subprocess.Popen(
        command, stderr=theirs, stdout=subprocess.DEVNULL, env={"TERM": "xterm"}
    ) as process:
        shown = os.read(ours, 200)
        process.kill()
    assert b"Drawing the fill" in shown
    assert "Correcting" not in dauber("panel", saddle).stderr
