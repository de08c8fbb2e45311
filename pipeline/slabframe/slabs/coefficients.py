"""Published tables of coefficients, kept as CSV files beside their modules."""

from __future__ import annotations

import csv
from bisect import bisect_left
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from slabframe.slabs.base import OutOfRange


def along(xs: Sequence[float], ys: Sequence[float], x: float) -> float:
    """Linear interpolation, carried on straight past the ends."""
    k = min(max(bisect_left(xs, x), 1), len(xs) - 1)
    return ys[k - 1] + (ys[k] - ys[k - 1]) * (x - xs[k - 1]) / (xs[k] - xs[k - 1])


class Grid(NamedTuple):
    rows: list[float]
    columns: list[float]
    values: list[list[float]]

    def at(self, row: float, column: float) -> float:
        return along(self.rows, [along(self.columns, values, column) for values in self.values], row)


@cache
def grids(file: str) -> dict[str, Grid]:
    """Each table starts with its name and its column values; each later line, with its row value."""
    found: dict[str, Grid] = {}
    text = Path(__file__).with_name(file).read_text(encoding="utf-8")
    for first, *cells in csv.reader(line for line in text.splitlines() if line and not line.startswith("#")):
        if first[0].isalpha():
            grid = found[first] = Grid([], [float(cell) for cell in cells], [])
        else:
            grid.rows.append(float(first))
            grid.values.append([float(cell) for cell in cells])
    return found


def range_warnings(name: str, value: float, table: tuple[float, float], limit: tuple[float, float]) -> list[str]:
    """Nothing inside the table, a warning a little outside it, and OutOfRange past `limit`."""
    if table[0] * (1 - 1e-9) <= value <= table[1] * (1 + 1e-9):
        return []
    outside = f"{name} = {value:.3g} is outside the tables' range of {table[0]:.3g} to {table[1]:.3g}"
    if not limit[0] <= value <= limit[1]:
        raise OutOfRange(f"{outside}, too far to extrapolate")
    return [f"{outside} and is extrapolated; the plate method has no such range"]
