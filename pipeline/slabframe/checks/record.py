"""The record of one check, and the ledger that collects them."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from slabframe.config.building import Missing
from slabframe.measures import NUMBER, Kind
from slabframe.working import Working

PASS, FAIL, NOT_CHECKED = "pass", "fail", "not checked"


class NotCovered(Exception):
    """The case is outside what is built. The message says why."""


@dataclass(frozen=True, eq=False)
class Check:
    member: str
    check: str
    clause: str
    note: str = ""
    combination: str = ""
    demand: float = math.nan
    capacity: float = math.nan
    kind: Kind = NUMBER
    working: Working = field(default_factory=Working)

    @property
    def ratio(self) -> float:
        """Demand over capacity; infinite where there is no capacity."""
        return math.inf if self.capacity <= 0 else self.demand / self.capacity

    @property
    def status(self) -> str:
        return NOT_CHECKED if math.isnan(self.ratio) else PASS if self.ratio <= 1 else FAIL


@dataclass
class Sheet(Working):
    """The working of a check that is under way."""

    outcome: tuple[str, str, float, float, Kind] | None = None

    def compare(self, demand: float, capacity: float, kind: Kind, combination: str = "", note: str = "") -> None:
        self.outcome = note, combination, float(demand), float(capacity), kind


@dataclass
class Ledger:
    checks: list[Check] = field(default_factory=list)

    @contextmanager
    def check(self, member: str, name: str, clause: str) -> Iterator[Sheet]:
        """Missing data makes the row `not checked`. A sheet that compares nothing did not apply, and leaves no row."""
        sheet = Sheet()
        try:
            yield sheet
        except Missing as missing:
            self.skip(member, name, clause, f"needs {missing}")
        except NotCovered as reason:
            self.skip(member, name, clause, str(reason))
        else:
            if sheet.outcome:
                self.checks.append(Check(member, name, clause, *sheet.outcome, Working(sheet.steps)))

    def skip(self, member: str, name: str, clause: str, reason: str) -> None:
        self.checks.append(Check(member, name, clause, reason))
