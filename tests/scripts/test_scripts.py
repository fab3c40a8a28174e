"""Rhino's scripts, run from the Yak package in the stand-in host, in a document in metres."""

import re
import subprocess

import pytest
from built import PLAIN_ENVIRONMENT, ROOT

HERE = ROOT / "tests/scripts"
# IronPython is not to be had here, so its script runs through pythonnet too.
COMPONENT = """
import runpy
from Dauber.Tests import Scene
Scene.Open("Meters")
inputs = {{"surface": Scene.Dome(0.8, {rise}), "folder": "out"}}
outputs = runpy.run_path({script!r}, inputs)
print("Sizes:", Scene.Size(outputs["substrate"])[2], Scene.Size(*outputs["beads"])[0])
"""
# Mono's compiler knows no scripts, so the statements go into a method, as Rhino puts them.
CSHARP_COMPONENT = """{usings}
class Script {{ static void Main(string[] rise) {{
    Dauber.Tests.Scene.Open("Meters");
    object surface = Dauber.Tests.Scene.Dome(0.8, System.Xml.XmlConvert.ToDouble(rise[0])), substrate, beads;
    string folder = "out";
    {statements}
    Console.WriteLine(FormattableString.Invariant($"Sizes: {{Size(substrate)[2]}} {{Size(beads)[0]}}"));
}}
static double[] Size(object it) => Dauber.Tests.Scene.Size(
    it as Rhino.Geometry.GeometryBase[] ?? new[] {{ (Rhino.Geometry.GeometryBase)it }});
}}"""


@pytest.fixture(params=["cpython.py coreclr", "ironpython.py mono", "csharp.csx mono"])
def example(request, installed, in_rhino, tmp_path):
    """Runs an example on a dome of this rise."""
    (package, compiler), (name, runtime) = installed, request.param.split()
    script = package / "examples/scripts" / name
    if script.suffix == ".py":
        return lambda rise: in_rhino(runtime, COMPONENT.format(script=str(script), rise=rise))
    text = script.read_text()
    assert all((package / file).is_file() for file in re.findall(r'#r "/path/to/the/package/(.*)"', text))
    parts = re.fullmatch(r".*#r[^\n]*(?P<usings>.*using Dauber.Scripting;)(?P<statements>.*)", text, re.S)
    (tmp_path / "script.cs").write_text(CSHARP_COMPONENT.format(**parts.groupdict()))
    (tmp_path / "Dauber.Grasshopper.dll").symlink_to(package / "net48/Dauber.Grasshopper.gha")
    subprocess.run([*compiler, "-r:Dauber.Tests.dll", tmp_path / "script.cs"], cwd=package, check=True)
    environment = PLAIN_ENVIRONMENT | {"MONO_PATH": f"{package}:{package}/net48"}
    return lambda rise: subprocess.run(
        ["mono", "script.exe", str(rise)], cwd=tmp_path, env=environment, capture_output=True, text=True
    )


def test_an_example_saves_a_program_that_linuxcnc_accepts_unless_a_check_refuses_it(example, tmp_path):
    steep = example(0.3)
    assert "a check refused" in steep.stderr and "Saved" not in steep.stdout
    assert not list(tmp_path.glob("out/program*"))

    done = example(0.06)
    assert done.returncode == 0 and "Saved to out" in done.stdout, done.stdout + done.stderr
    height, width = map(float, done.stdout.split("Sizes:")[1].split())
    assert height == pytest.approx(0.06, abs=1e-3) and width == pytest.approx(0.8 - 0.05, abs=0.01)
    environment = PLAIN_ENVIRONMENT | {"HOME": str(tmp_path)}
    moves = subprocess.check_output(["rs274", "-g", "out/program.ngc"], cwd=tmp_path, env=environment)
    assert moves.count(b"STRAIGHT_FEED") > 100


@pytest.mark.parametrize("runtime", ["coreclr", "mono"])
def test_geometry_crosses_in_the_documents_units(in_rhino, runtime):
    # Without this folder's settings, which would put the checkout's package before the installed one.
    arguments = ["-q", "-c", "/dev/null", "--noconftest", "-p", "no:cacheprovider"]
    tests = str(HERE / "geometry_in_rhino.py")
    done = in_rhino(runtime, f"import pytest; raise SystemExit(pytest.main({[*arguments, tests]!r}))")
    assert done.returncode == 0, done.stdout + done.stderr
