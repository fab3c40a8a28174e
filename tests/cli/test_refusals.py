"""Work that cannot fit in memory or on the machine is refused before it starts, with a size that would."""

import json
import os
import re

import numpy as np
import pytest
from built import ROOT
from test_files import capped
from test_jobs import contents

from dauber import DauberError

SADDLE, SCAN, STOOL = (ROOT / "examples" / name for name in ("saddle.obj", "balloon-scan.csv", "stool.obj"))


@pytest.mark.parametrize(
    ("job", "flag", "offer"),
    [
        (["panel", SADDLE, "--layer-height", 0.1, "--layers", 5000], "--layers", r"at most (\d+) layers"),
        (["sleeve", "--length", 1000], "--length", r"length of at most ([\d.]+) mm"),
        (["mandrel", SCAN, "--layer-height", 0.05, "--layers", 900], "--layers", r"at most (\d+) layers"),
        (["lattice", STOOL, "--fit", 1000], "--cell-size", r"cell_size of about (\d+) mm"),
    ],
    ids=["panel", "sleeve", "mandrel", "lattice"],
)
def test_the_size_that_is_offered_fits_the_budget(dauber, job, flag, offer):
    refusal = dauber(*job, "--memory", 50, status=2, **capped(1 << 30, seconds=2)).stderr
    assert "the memory budget of 50 MB" in refusal
    assert dauber(*job, "--memory", 50, flag, re.search(offer, refusal)[1]).programs


def test_a_budget_is_a_job_key_that_a_flag_overrides_and_no_output_holds(dauber, tmp_path):
    (tmp_path / "job.json").write_text(json.dumps({"workflow": "sleeve", "length": 200, "memory": 20}))
    assert "raise the setting memory" in dauber("run", "job.json", status=2).stderr
    assert "memory" not in (dauber("run", "job.json", "--memory", 200).out / "job.json").read_text()
    assert "from 16 to" in dauber("run", "job.json", "--memory", 0, status=2).stderr


def test_no_budget_passes_the_limit_of_the_process(dauber):
    job = ["sleeve", "--length", 1000, "--thickness", 60, "--memory", 100_000, "--threads", 200]
    assert "limit that the system sets" in dauber(*job, status=2, **capped(1 << 30)).stderr


def test_work_that_no_estimate_foresees_is_stopped(dauber):
    """Each of the panels fits, and all together do not."""
    job = ["shell", "--pin-pitch", 7, "--memory", 20]
    assert "outgrown the memory budget of 20 MB" in dauber(*job, status=2).stderr


def test_a_context_carries_a_budget(library):
    small = library.context_with_memory(None, 20)
    job = json.dumps({"workflow": "sleeve", "length": 200})
    with pytest.raises(DauberError, match="budget of 20 MB") as refusal:
        library.run_job(job, ".", context=small)
    assert refusal.value.status == "too-large"
    assert library.run_job(job, ".", context=library.context_with_memory(small, None))


@pytest.mark.parametrize(
    ("job", "mended"),
    [
        (["panel", SADDLE, "--pattern", "spiral", "--layers", 10000], ["--layers", 2]),
        (["panel", SADDLE, "--bed-length", 90000], ["--bed-length", 8000]),
        (["shell", "--bed-width", 14000], ["--bed-width", 4000]),
        (["sleeve", "--diameter", 790, "--length", 2, "--thickness", 1], ["--diameter", 500]),
        (["sleeve", "--length", 2000, "--thickness", 0.6], ["--length", 1200]),
        (["mandrel", SCAN, "--layers", 1000, "--layer-height", 2], ["--layers", 2]),
        (["mandrel", SCAN, "--layers", 1, "--high-radius", 5000], ["--high-radius", 50]),
        (["lattice", STOOL, "--machine", "gantry-linuxcnc", "--fit", 9000], ["--fit", 300]),
    ],
    ids=["layers", "bed", "shell", "diameter", "length", "mandrel", "body", "lattice"],
)
def test_what_the_machine_has_no_travel_for_is_refused_at_once(dauber, job, mended):
    refused = dauber(*job, status=1, **capped())
    assert refused.warnings == {"axis-limit"} and mended[0][2:].replace("-", "_") in refused.stderr
    assert (refused.out / "preview.html").exists()
    dauber(*job, *mended)


@pytest.mark.parametrize(
    ("job", "key", "per_unit"),
    [(["lattice", STOOL, "--fit"], "fit", 1), (["panel", SADDLE, "--fit", 400, "--layers"], "layers", 10)],
    ids=["solid", "layers"],
)
def test_what_a_robot_cannot_reach_is_refused_at_once(dauber, job, key, per_unit):
    refused = dauber(*job, 9000, "--machine", "kuka-kr6", status=1, **capped())
    assert refused.warnings == {"out-of-reach"} and f"lower {key} until it is about a tenth" in refused.stderr
    span = float(re.search(r"over (\d+) mm apart", refused.stderr)[1])
    assert dauber(*job, int(span / 10 / per_unit), "--machine", "kuka-kr6").programs


def test_a_panel_far_larger_than_its_bed_gets_no_path(dauber):
    refused = dauber("panel", SADDLE, "--pattern", "spiral", "--fit", 20000, status=1, **capped())
    assert "bed-size" in refused.warnings and (refused.out / "substrate.stl").exists()


@pytest.mark.parametrize(
    ("pattern", "key", "crowded", "roomy"),
    [("helix", "pitch", 0.01, 0.8), ("honeycomb", "cell-size", 0.3, 8), ("grid", "columns", 5000, 12)],
)
def test_beads_that_have_no_room_are_refused_at_once(dauber, pattern, key, crowded, roomy):
    job = ["mandrel", SCAN, "--layers", 1, "--pattern", pattern, f"--{key}"]
    refusal = dauber(*job, crowded, status=2, **capped()).stderr
    assert "no room" in refusal and key.replace("-", "_") in refusal
    dauber(*job, roomy)


def test_a_pattern_is_refused_for_a_bead_that_it_was_not_drawn_for(library):
    wrap = library.mandrel_wrap_pattern(library.mandrel_from_scan(SCAN.read_bytes()), None)
    with pytest.raises(DauberError, match="no room"):
        library.wrap_print(wrap, bead_width=20)


def test_messages_name_the_true_cause(dauber, tmp_path):
    (tmp_path / "job.json").write_text('{"format": "1", "workflow": "sleeve"}')
    assert "no quotes" in dauber("run", "job.json", status=2).stderr

    rows = [(150 * i, 140 * j, (i - 3) ** 2 * 4 - (j - 2) ** 2 * 3) for i in range(7) for j in range(6)]
    np.savetxt(tmp_path / "points.csv", rows, delimiter=",")
    assert "give --units mm" in dauber("panel", "points.csv", "--units", "m", status=2).stderr
    dauber("panel", "points.csv", "--units", "mm")


def test_a_list_with_decimal_commas_is_refused(dauber):
    job = ["sleeve", "--length", 30, "--ducts", 2, "--outlet-rings"]
    for text in ("10,5;20,5", "10,5 20,5", "10,5, 20,5"):
        assert "10.5,20.5" in dauber(*job, text, status=2).stderr
    out = dauber(*job, "10.5;20.5", status=None).out
    assert json.loads((out / "job.json").read_text())["outlet_rings"] == [10.5, 20.5]


def test_a_count_of_a_turn_that_the_program_does_not_use_is_named(library):
    turn = np.linspace(0, 6, 40)
    helix = library.curves_new(np.stack([20 * np.sin(turn), turn, 20 * np.cos(turn)], axis=1), [40])
    toolpath = library.unwrapped_toolpath(library.unwrap_helix(helix, units_per_turn=100))

    def report(**settings):
        program = library.emit_code(toolpath, library.machine_named("rotary-marlin"), **settings)
        return library.report_to_json(library.program_report(program))

    assert "units-per-turn-unused" in report()
    assert "units-per-turn-unused" not in report(units_per_turn="100")


@pytest.mark.parametrize("machine", ["abb-irb4600", "kuka-kr6", "gantry-linuxcnc"])
def test_a_long_program_is_the_same_through_a_temporary_file_as_in_memory(dauber, tmp_path, machine):
    job = ["lattice", "--shape", "box 0 0 0 200 200 150", "--strand-diameter", 1, "--cell-size", 16]
    (tmp_path / "spool").mkdir()
    runs = [
        dauber(
            *job, "--machine", machine, "--out", f"{name}-out", env=os.environ | {"TMPDIR": tmp_path / name}
        )
        for name in ("spool", "missing")
    ]
    assert runs[0].figures["moves"] > 50_000 and contents(runs[0].out) == contents(runs[1].out)
    assert not list((tmp_path / "spool").iterdir())
