"""The working of a calculation: each symbol, its value, its formula and its source."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import NamedTuple

from slabframe.measures import NUMBER, Kind, System

_SYMBOL = re.compile(r"\{([^{}]+)\}")


class Step(NamedTuple):
    symbol: str
    value: float
    kind: Kind
    formula: str
    """Earlier symbols stand in braces: "{b}·{t}³/12". Empty for a given value."""
    source: str
    tabulated: bool


class ShownStep(NamedTuple):
    symbol: str
    formula: str
    numbers: str
    value: str
    source: str


@cache
def _symbols(formula: str) -> list[str]:
    return _SYMBOL.findall(formula)


@lru_cache(maxsize=20_000)  # a tall frame's thousands of checks share most of their steps
def _shown(step: Step, terms: tuple[Step, ...], system: System) -> ShownStep:
    values = (term.kind.show(term.value, system) for term in terms)
    bracketed = (f"({value})" if " " in value or value.startswith("-") else value for value in values)
    numbers = _SYMBOL.sub(lambda _: next(bracketed), step.formula) if terms else ""
    formula = _SYMBOL.sub(r"\1", step.formula)
    return ShownStep(step.symbol, formula, numbers, step.kind.show(step.value, system), step.source)


@dataclass
class Working:
    """Collects steps while a calculation runs, so that the report shows what ran and computes nothing."""

    steps: list[Step] = field(default_factory=list)

    def put(self, symbol: str, value: float, kind: Kind = NUMBER, formula: str = "", source: str = "") -> float:
        """Record a value and hand it back."""
        self.steps.append(Step(symbol, value, kind, formula, source, False))
        return value

    def result(self, symbol: str, value: float, kind: Kind = NUMBER, formula: str = "", source: str = "") -> float:
        """Like `put`, for a value that also gets a column of the beams table."""
        self.steps.append(Step(symbol, value, kind, formula, source, True))
        return value

    def given(self, kind: Kind = NUMBER, **values: float) -> None:
        """Record inputs of one kind, passing over those that are already there."""
        latest = {step.symbol: step.value for step in self.steps}
        for symbol, value in values.items():
            if latest.get(symbol) != value:
                self.put(symbol, value, kind)

    def copy(self) -> Working:
        return Working(self.steps.copy())

    def shown(self, system: System) -> list[ShownStep]:
        """Each step as text, with the numbers put into its formula."""
        latest: dict[str, Step] = {}
        rows = []
        for step in self.steps:
            rows.append(_shown(step, tuple(latest[symbol] for symbol in _symbols(step.formula)), system))
            latest[step.symbol] = step
        return rows

    def text(self, system: System) -> str:
        """The whole working on one line, for a table cell."""
        return "; ".join(" = ".join(filter(None, row[:4])) for row in self.shown(system))
