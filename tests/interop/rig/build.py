"""Where `run` has put the programs under test."""

import os
from pathlib import Path

BUILD = Path(os.environ["PNCAN_BUILD"])
PNCAN = BUILD / "pncan"
EXAMPLES = Path(os.environ.get("PNCAN_EXAMPLES", BUILD / "examples"))
MUSL_PNCAN = os.environ.get("PNCAN_MUSL")
