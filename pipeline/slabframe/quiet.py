"""Keeps OpenSees's parting line out of the terminal, in processes that are our own."""

from __future__ import annotations

import atexit
import os
import sys
from contextlib import suppress


def _close_stderr() -> None:
    with suppress(OSError, ValueError):
        sys.stderr.flush()
        os.dup2(os.open(os.devnull, os.O_WRONLY), 2)


def silence_exit() -> None:
    """OpenSees prints `Process 0 Terminating` after Python has finished, when nothing else is left to say."""
    atexit.register(_close_stderr)
