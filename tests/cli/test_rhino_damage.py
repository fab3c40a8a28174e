"""Seeded damage to a Rhino file that holds one of each class of object."""

import struct
import zlib

import numpy as np
import pytest
from rhino_files import everything

from dauber import DauberError


def checked_spans(content, wide):
    """The chunks that hold no others, found by their checksums."""
    head, spans = 12 if wide else 8, []
    for code in (0x2FFFC, 0x40008000, 0x2008072):
        at = -1
        while (at := content.find(struct.pack("<I", code), at + 1)) >= 0:
            start, end = at + head, at + head + int.from_bytes(content[at + 4 : at + head], "little") - 4
            if end > start and content[end : end + 4] == struct.pack("<I", zlib.crc32(content[start:end])):
                spans.append((start, end))
    return spans


@pytest.mark.parametrize("version", [4, 8])
def test_damage_is_refused_or_changes_nothing(library, tmp_path, version):
    content = everything().save(tmp_path / "a.3dm", version).read_bytes()
    sound = library.model_points(library.model_read(tmp_path / "a.3dm"))
    random, refused = np.random.default_rng(version), 0
    for trial in range(150):
        broken, at = bytearray(content), random.integers(len(content))
        broken[at] ^= 1 << random.integers(8)
        try:
            model = library.model_parse(bytes(broken[:at] if trial % 5 == 0 else broken), "a.3dm")
            assert np.array_equal(library.model_points(model), sound), at
        except DauberError as error:
            assert error.status != "internal" and "a.3dm: " in str(error)
            refused += 1
    assert 50 < refused < 150


@pytest.mark.parametrize("version", [4, 8])
def test_nonsense_under_a_right_checksum_gives_a_model_or_an_error(library, tmp_path, version):
    content = everything().save(tmp_path / "a.3dm", version).read_bytes()
    spans, random, refused = checked_spans(content, version > 4), np.random.default_rng(version), 0
    odd = [struct.pack("<d", it) for it in (0, -1, 1e-300, 1e300, np.nan, np.inf, 1e9)]
    odd += [struct.pack("<i", it) for it in (0, 1, 2, -1, 2**31 - 1)]
    for _ in range(120):
        broken, (start, end) = bytearray(content), spans[random.integers(len(spans))]
        at = start + 1 + 4 * random.integers(max(1, (end - start) // 4))
        word = odd[random.integers(len(odd))][: max(0, end - at)]
        broken[at : at + len(word)] = word
        broken[end : end + 4] = struct.pack("<I", zlib.crc32(broken[start:end]))
        try:
            assert np.isfinite(library.model_points(library.model_parse(bytes(broken), "a"))).all()
        except DauberError as error:
            assert error.status != "internal", error
            refused += 1
    assert 12 < refused < 108
