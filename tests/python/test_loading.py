"""What is said when the native library is not the right one."""

import os
import sys

import pytest

import dauber
from dauber import _library, _signatures, rhino


def test_the_package_and_the_library_are_of_one_version():
    assert dauber.version() == dauber.__version__ and dauber.abi_version() == _signatures.ABI_VERSION


def test_a_file_that_is_no_library_is_named_and_mending_it_takes_no_restart(python, tmp_path):
    (tmp_path / "broken").write_text("not a library")
    done = python(
        "import os\n"
        "try:\n    dauber.version()\n"
        "except dauber.DauberError as error:\n    print(ascii(str(error)))\n"
        "os.environ['DAUBER_LIBRARY'] = os.environ['GOOD']\n"
        "print(dauber.version())",
        env={**os.environ, "DAUBER_LIBRARY": str(tmp_path / "broken"), "GOOD": str(_library.find())},
    )
    assert "broken cannot be loaded" in done.stdout and done.stdout.split()[-1] == dauber.version(), (
        done.stderr
    )


@pytest.mark.parametrize(
    ("name", "value", "words"),
    [
        ("VERSION", "99.0.0", "the Python package is 99.0.0"),
        ("ABI_VERSION", 99, "with interface 99"),
        ("SIGNATURES", {"newer_call": None}, "needs dauber_newer_call"),
    ],
)
def test_a_library_that_is_older_than_the_package_is_refused(monkeypatch, name, value, words):
    monkeypatch.setattr(_signatures, name, value)
    with pytest.raises(dauber.DauberError, match=words):
        _library.load(_library.find())


def test_a_missing_library_is_named_with_the_remedy(monkeypatch, tmp_path):
    monkeypatch.delenv("DAUBER_LIBRARY", raising=False)
    monkeypatch.setattr(_library, "__file__", str(tmp_path / "site/dauber/_library.py"))
    with pytest.raises(dauber.DauberError, match="missing.*Install Dauber with pip"):
        _library.find()


def test_outside_rhino_its_conversions_say_what_they_need(monkeypatch):
    monkeypatch.setitem(sys.modules, "clr", None)
    with pytest.raises(dauber.DauberError, match="needs Rhino 8 with Dauber's plug-in"):
        rhino.millimetres()
