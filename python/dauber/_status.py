"""One call of a C function, whose status becomes an exception."""

from __future__ import annotations

import re
from typing import Any

from ._errors import failure
from ._library import export
from ._signatures import STATUSES

# What a volume's own function raised, by the number that it gave the library in its place.
raised: dict[int, BaseException] = {}


def invoke(name: str, arguments: list[Any]) -> None:
    """Calls `dauber_NAME`. The message is kept for each thread, so it is fetched on the same one."""
    if not (status := export(name)(*arguments)):
        return
    message = export("last_error")().decode(errors="replace")
    own = re.search(r"own function failed: it returned (\d+)", message)
    if own and (cause := raised.pop(int(own[1]), None)):
        raise cause
    raise failure(STATUSES.get(status, "internal"), message)
