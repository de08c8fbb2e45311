"""The working of a calculation: each symbol, its value, its formula and its source."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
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
        known = {(step.symbol, step.value) for step in self.steps}
        for symbol, value in values.items():
            if (symbol, value) not in known:
                self.put(symbol, value, kind)

    def copy(self) -> Working:
        return Working(self.steps.copy())

    def shown(self, system: System) -> list[ShownStep]:
        """Each step as text, with the numbers put into its formula."""
        values: dict[str, str] = {}
        rows = []

        def number(match: re.Match[str]) -> str:
            value = values[match[1]]
            return f"({value})" if " " in value or value.startswith("-") else value

        for step in self.steps:
            numbers = _SYMBOL.sub(number, step.formula) if "{" in step.formula else ""
            values[step.symbol] = step.kind.show(step.value, system)
            rows.append(
                ShownStep(step.symbol, _SYMBOL.sub(r"\1", step.formula), numbers, values[step.symbol], step.source)
            )
        return rows

    def text(self, system: System) -> str:
        """The whole working on one line, for a table cell."""
        return "; ".join(" = ".join(filter(None, row[:4])) for row in self.shown(system))
