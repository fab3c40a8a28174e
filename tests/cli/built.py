"""Where the checkout's build is. pytest loads this first, so that `import dauber` uses its library."""

import os
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("DAUBER_BUILD", ROOT / "target" / "debug"))
LIBRARY = BUILD / {"win32": "dauber.dll", "darwin": "libdauber.dylib"}.get(sys.platform, "libdauber.so")
# For what is installed, which must find a library of its own.
PLAIN_ENVIRONMENT = {
    name: value for name, value in os.environ.items() if name not in ("DAUBER_LIBRARY", "PYTHONPATH")
}

os.environ |= {"DAUBER_LIBRARY": str(LIBRARY), "PYTHONPATH": str(ROOT / "python")}
