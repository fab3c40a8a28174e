"""What was released stays. Each file in released/ lists facts, and only gains lines.

After adding to an API, run `DAUBER_RECORD=1 tests/scripts/run`, which appends and never removes.
"""

import inspect
import json
import os
import re
import subprocess
import typing
from pathlib import Path

import numpy as np
import pytest
from header import CONSTANTS, FUNCTIONS, STRUCTS

import dauber
import dauber.rhino

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
DAUBER = ROOT / "target/debug/dauber"


def output(*command, **options):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, **options).stdout


def c_facts(folder):
    """Exported symbols with their parameters, constants, statuses, and where each field lies."""
    symbols = re.findall(r" T dauber_(\w+)", output("nm", "-D", ROOT / "target/debug/libdauber.so"))
    assert set(FUNCTIONS) <= set(symbols)
    for name in symbols:
        types = [
            kind + "*" * stars + f"[{length}]" * (length > 0)
            for kind, stars, _, length in FUNCTIONS.get(name, [])
        ]
        yield f"dauber_{name}({', '.join(types)})"
    yield from (f"DAUBER_{name} = {value}" for name, value in CONSTANTS.items())

    lines = []
    for struct, fields in STRUCTS.items():
        for kind, stars, name, _ in fields:
            lines.append(f"at = offsetof({struct}, {name}), size = sizeof(({struct} *)0)->{name};")
            lines.append(f'printf("{struct}.{name}: {kind}{"*" * stars} at %zu, %zu bytes\\n", at, size);')
        lines.append(
            f"if (at + size != sizeof({struct})) return 1; /* Trailing padding would hide a later field. */"
        )
    source = (
        "#include <dauber.h>\n#include <stdio.h>\nint main(void) { size_t at, size;\n"
        + "\n".join(lines)
        + "\n}"
    )
    output("cc", "-xc", "-", f"-I{ROOT}/include", "-o", folder / "layout", input=source)
    yield from output(folder / "layout").splitlines()


def csharp_facts(folder):
    wrapper = os.environ["DAUBER_FOLDER"]
    output(
        "mcs",
        "-warnaserror",
        f"-r:{wrapper}/Dauber.Net.dll",
        f"-out:{folder}/list.exe",
        HERE / "Signatures.cs",
    )
    return (
        output("mono", folder / "list.exe", env=os.environ | {"MONO_PATH": wrapper})
        .replace("System.", "")
        .splitlines()
    )


def python_facts(_):
    """Every public name, each function's parameters, and each class's members. Types of input may widen."""
    for module in (dauber, dauber.rhino):
        for name in module.__all__:
            yield from python_facts_of(f"{module.__name__}.{name}", getattr(module, name))


def python_facts_of(path, item):
    if inspect.isfunction(item):
        signature = inspect.signature(item)
        parameters = [it.replace(annotation=it.empty) for it in signature.parameters.values()]
        yield f"{path}{inspect.Signature(parameters)} -> {signature.return_annotation}"
        if keywords := signature.parameters.get("settings"):
            yield f"{path} takes {keywords.annotation}"
    elif typing.get_origin(item) is typing.Literal:
        yield from (f"{path} {word}" for word in typing.get_args(item))
    elif typing.is_typeddict(item):
        yield from (f"{path}.{key}" for key in item.__annotations__)
    elif hasattr(item, "_fields"):
        yield f"{path}({', '.join(item._fields)})"
    elif inspect.isclass(item) and item.__module__.startswith("dauber"):
        yield f"{path} : {item.__base__.__name__}"
        for name in vars(item):
            if not name.startswith("_") or (name == "__init__" and item is dauber.Context):
                yield from python_facts_of(f"{path}.{name}", getattr(item, name))
    else:
        yield path


def flags_facts(_):
    """Every flag of every command, which are the job keys too, every choice, and every built-in machine."""
    listed = output(DAUBER, "--help").split("Commands:")[1].split("Options:")[0]
    for command in set(re.findall(r"^  (\S+)", listed, re.M)) - {"help"}:
        for flag, value in re.findall(
            r"^  (?:-\w, |    )(--[\w-]+)(?: <([a-z0-9|-]+\|[a-z0-9|-]+)>)?",
            output(DAUBER, command, "--help"),
            re.M,
        ):
            yield f"{command} {flag}"
            yield from (f"{command} {flag} {choice}" for choice in value.split("|") if choice)
    yield from (f"machine {line.split()[0]}" for line in output(DAUBER, "machines").splitlines())


@pytest.mark.parametrize("facts", [c_facts, csharp_facts, python_facts, flags_facts])
def test_nothing_but_additions(facts, tmp_path):
    file = HERE / "released" / f"{facts.__name__.removesuffix('_facts')}.txt"
    released, now = set(file.read_text().splitlines()), set(facts(tmp_path))
    assert sorted(released - now) == [], "these were released, and are gone or changed"
    if os.environ.get("DAUBER_RECORD"):
        file.write_text("".join(f"{line}\n" for line in sorted(now)))
    else:
        assert sorted(now - released) == [], (
            "these are new: record them with DAUBER_RECORD=1 tests/scripts/run"
        )


def contains(whole, part):
    if isinstance(part, dict):
        return all(key in whole and contains(whole[key], value) for key, value in part.items())
    return whole == part


@pytest.mark.parametrize(
    "path", sorted(HERE.glob("format-*/*-job.json")), ids=lambda path: f"{path.parent.name}/{path.name}"
)
def test_a_saved_job_runs_with_every_value_that_it_held(path, tmp_path):
    output(DAUBER, "run", path, "--out", tmp_path)
    saved = {
        key: value for key, value in json.loads(path.read_text()).items() if key not in ("input", "format")
    }
    assert contains(json.loads((tmp_path / "job.json").read_text()), saved)
    assert np.sum([program.stat().st_size for program in tmp_path.rglob("program.*")]) > 1000


@pytest.mark.parametrize(
    "path", sorted(HERE.glob("format-*/*-profile.json")), ids=lambda path: f"{path.parent.name}/{path.name}"
)
def test_a_saved_profile_opens_with_every_value_that_it_held(path):
    saved = {key: value for key, value in json.loads(path.read_text()).items() if key != "format"}
    assert contains(json.loads(output(DAUBER, "machines", path)), saved)
