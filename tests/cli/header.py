"""What include/dauber.h declares, for the tests that go through all of it. Names lack the prefix."""

import re
from pathlib import Path


def declarations(text, separator):
    """Each declaration's type, number of stars, name and fixed length."""
    pattern = r"(?:const )?(\w+)\s+((?:\*|const )*)(\w+)(?:\[(\d+)\])?"
    found = (re.fullmatch(pattern, part.strip()) for part in text.split(separator))
    return [(m[1], m[2].count("*"), m[3], int(m[4] or 0)) for m in found if m]


HEADER = Path(__file__).resolve().parents[2] / "include" / "dauber.h"
TEXT = re.sub(r"/\*.*?\*/|//[^\n]*", "", HEADER.read_text(encoding="utf-8"), flags=re.S)
NAMES = set(re.findall(r"\bdauber_(\w+)\(", TEXT))
CONSTANTS = {name: int(n) for name, n in re.findall(r"DAUBER_(\w+) (?:= )?\(?(-?\d+)", TEXT)}
# Those that return a status.
FUNCTIONS = {
    name: declarations(parameters, ",")
    for name, parameters in re.findall(r"dauber_status dauber_(\w+)\(([^)]*)\);", TEXT)
}
# By their names in C.
STRUCTS = {
    name: declarations(body, ";")
    for body, name in re.findall(r"typedef struct \{([^}]*struct_size[^}]*)\} (\w+);", TEXT)
}
