"""`slabframe.run`."""

from __future__ import annotations

from collections.abc import Mapping
from os import PathLike
from typing import Any

from slabframe.config.source import read_source
from slabframe.output.contents import of_run
from slabframe.output.results import Results
from slabframe.study import execute, prepare

__all__ = ["Results", "run"]


def run(study: str | PathLike[str] | Mapping[str, Any]) -> Results:
    """Analyse a study, given as the path of its file or as a mapping with the same keys. Writes no results.

    Raises InputError for bad input, and AnalysisError if the analysis fails. A sweep runs in this process.
    """
    source = read_source(study)
    if source.is_sweep:
        from slabframe.sweep.running import run_sweep

        return Results(run_sweep(source))
    return Results(of_run(execute(prepare(source))))
