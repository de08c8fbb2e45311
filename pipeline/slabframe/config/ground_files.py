"""Spectra and acceleration records from the files that engineers have. A unit is read or given, never guessed."""

from __future__ import annotations

import json
import re
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

import numpy as np

from slabframe import measures
from slabframe.config import limits
from slabframe.config.document import fold
from slabframe.config.study_schema import RecordInput, TableInput
from slabframe.config.tables import Numbers, plain_number, read_numbers
from slabframe.config.text import decode, excerpt
from slabframe.config.units import UnitError, is_unit, unit_size
from slabframe.errors import InputError, Problem, refuse
from slabframe.measures import ACCELERATION, Floats, Kind

_ACCELERATION_UNIT = re.compile(
    r"(?<![a-z0-9/.^%])(%\s*g|g|gals?|(?:mm|cm|m|in|inch|ft)"
    r"\s*(?:/\s*(?:sec|s)\s*(?:(?:\^|\*\*)?2|/\s*(?:sec|s))|[ *·.]?s\^?-2))(?![a-z0-9/])"
)
_POINTS_AND_STEP = (
    re.compile(r"npts\s*[=:]\s*(\d{1,9})[\s,;]*dt\s*[=:]\s*([\d.,e+-]*\d)", re.IGNORECASE),
    re.compile(r"^\s*(\d{1,9})[\s,]+([\d.e+-]+)[\s,]+npts[\s,]+dt", re.IGNORECASE),
)


@dataclass(frozen=True, eq=False)
class Ordinates:
    periods: Floats
    accelerations: Floats
    site: dict[str, float] = field(default_factory=dict)
    """SDS, SD1, S1 and TL, where a USGS file gives them."""


@dataclass(frozen=True, eq=False)
class Record:
    dt: float
    accelerations: Floats


def ordinates(periods: Floats, accelerations: Floats) -> Ordinates:
    """Sorted by period. Raises ValueError."""
    if not (np.isfinite(periods).all() and np.isfinite(accelerations).all() and accelerations.max(initial=0) < 1e9):
        raise ValueError("holds a number that is not finite, or far too large")
    if (periods < 0).any() or (accelerations < 0).any() or not accelerations.any():
        raise ValueError("a spectrum has no negative values and is not all zero; for a record use `type: record`")
    pairs = np.column_stack([periods, accelerations])
    if not (np.diff(periods) > 0).all():
        pairs = np.unique(pairs, axis=0)
    if (twice := np.flatnonzero(np.diff(pairs[:, 0]) == 0)).size:
        raise ValueError(f"the period {pairs[twice[0], 0]:g} s has two different accelerations; keep one")
    if len(pairs) < 2:
        raise ValueError("a spectrum needs two or more points")
    return Ordinates(pairs[:, 0], pairs[:, 1])


@lru_cache(maxsize=8)
def read_spectrum(
    data: bytes, name: str, unit: str | None, axis: str | None, column: str | None, sheet: str | None
) -> Ordinates:
    """The last four arguments are the keys of `TableInput`."""
    try:
        if not data.startswith(b"PK\x03\x04") and (text := decode(data, name)).lstrip().startswith("{"):
            return _usgs(text, _acceleration_size(["g"], "", unit, name), column)
        table = read_numbers(data, name, limits.SPECTRUM_POINTS, sheet)
        headings = table.headings()
        if len(headings) < 2:
            raise ValueError("needs two columns: period or frequency, and acceleration")
        axes = [_axis(heading) for heading in headings]
        first = axes.index("period") if "period" in axes else axes.index("frequency") if "frequency" in axes else 0
        if axis and axes[first] and axis != axes[first]:
            raise ValueError(f"its heading says {axes[first]}, but `axis` says {axis}")
        chosen = _acceleration_column(table, [k for k, kind in enumerate(axes) if k != first and not kind], column)
        size = _acceleration_size([headings[chosen], *_title_lines(table)], headings[chosen], unit, name)
        across, values = table.values[:, first], table.values[:, chosen] * size
        if (axis or axes[first]) == "frequency":
            across = across * _size_in_heading(headings[first], measures.FREQUENCY)
            return ordinates(1 / across[across != 0], values[across != 0])
        if not (axis or axes[first]) and any(re.search(r"\b(hz|freq)", line, re.I) for line in _title_lines(table)):
            raise ValueError("its title speaks of frequency, but no heading does; say `axis: frequency` or `period`")
        return ordinates(across * _size_in_heading(headings[first], measures.TIME), values)
    except ValueError as error:
        raise InputError(Problem(str(error), file=name)) from None


def spectrum_from(given: TableInput, data: bytes, name: str) -> Ordinates:
    return read_spectrum(data, name, given.unit, given.axis, given.column, given.sheet)


def _title_lines(table: Numbers) -> list[str]:
    return [" ".join(cells) for cells in table.above]


def _axis(heading: str) -> str | None:
    text = heading.casefold().replace("_", " ")
    if re.search(r"\b(hz|freq|fréq|frecu|omega)|rad/s", text) or re.match(r"f\b", text):
        return "frequency"
    if re.search(r"\b(sa|psa|se|sd|acc\w*)\b", text):
        return None
    return "period" if re.search(r"\b(period|périod|períod)", text) or re.match(r"tn?\b", text) else None


def _size_in_heading(heading: str, kind: Kind) -> float:
    """The size of the unit in `T (ms)` or `T/s`; seconds or hertz if there is none."""
    text = heading.casefold()
    if "rad/s" in text and kind is measures.FREQUENCY:
        return 1 / (2 * np.pi)
    found = (
        re.findall(r"[(\[]([^)\]]*)[)\]]", text) or re.findall(r"/\s*(\w+)\s*$", text) or re.findall(r"[ _](ms)$", text)
    )
    unit = found[-1].strip() if found else ""
    if unit in ("", "t", "f") or (unit == "1/s" and kind is measures.FREQUENCY):
        return 1.0
    return unit_size(unit, kind)


def _acceleration_column(table: Numbers, others: list[int], column: str | None) -> int:
    headings = table.headings()
    if column:
        others = [
            k
            for k in others
            if column == str(k + 1) or fold(column) in (fold(headings[k]), fold(re.split(r"[(\[]", headings[k])[0]))
        ]
    elif len(others) > 1:
        others = [k for k in others if _units_in(headings[k]) or re.search(r"\b(p?sa\b|acc)", headings[k], re.I)]
    if len(others) != 1:
        listed = ", ".join(heading or str(k + 1) for k, heading in enumerate(headings[:20]))
        raise ValueError(f"say in `column` which column holds the accelerations: {listed}")
    return others[0]


def _units_in(text: str) -> set[float]:
    text = text.casefold().replace("²", "2").replace("⁻", "-").replace("_", " ")
    text = re.sub(r"(?<=[a-z)]{2})/(?=(g|gal)\b|[a-z]+\s*(/|s\^?-2))|(?<=\))/|(?<=^a)/", " ", text)  # Sa/g, S(T)/ms-2
    sizes = set()
    for match in _ACCELERATION_UNIT.finditer(text):
        if re.search(r"\d\s*$", text[: match.start()]) and not match[1].startswith("%"):
            continue  # a value in a title, such as PGA = 0.3 g
        unit = re.sub(r"[ *·.]?s\^?-2$", "/s^2", match[1])
        sizes.add(measures.G / 100 if unit.startswith("%") else unit_size(unit, ACCELERATION))
    return sizes


def _acceleration_size(texts: list[str], heading: str, unit: str | None, name: str) -> float:
    """The unit named by the first of the texts, else by the rest, else by the study."""
    try:
        given = unit_size(unit, ACCELERATION) if unit else None
    except UnitError as error:
        raise refuse(f"{error}; use g, m/s^2, cm/s^2, in/s^2 or ft/s^2", "spectrum", "unit") from None
    own = _units_in(texts[0])
    bracket = re.search(r"[(\[]\s*([^)\]\d][^)\]]*)[)\]]\s*$", heading)
    if not own and bracket and fold(bracket[1]) not in ("t", "f") and (not given or is_unit(bracket[1])):
        raise InputError(
            Problem(f"{excerpt(bracket[1])} is not a known unit of acceleration; use g or m/s^2", file=name)
        )
    named = own or {size for text in texts[1:] for size in _units_in(text)}
    if given and named and not any(np.isclose(given, size) for size in named):
        raise refuse(f"{unit!r} contradicts the unit that {name} names; remove one", "spectrum", "unit")
    if given:
        return given
    if len(named) != 1:
        reason = "names several units" if named else "names no unit"
        raise InputError(Problem(f"{reason} of acceleration; add it to the spectrum, such as `unit: g`", file=name))
    return named.pop()


def _usgs(text: str, size: float, column: str | None) -> Ordinates:
    try:
        document = json.loads(text)
        response = document.get("response", document)
        response = response[0] if isinstance(response, list) else response
        data: dict[str, Any] = response.get("data", response)
        names = [column] if column else ["multiPeriodDesignSpectrum", "twoPeriodDesignSpectrum", "sdSpectrum"]
        found = next(data[name] for name in names if data.get(name))
        pairs = np.array(
            [found["periods"], found["ordinates"]] if isinstance(found, dict) else list(zip(*found, strict=True)), float
        )
        periods, values = pairs
        site = {key: float(data[key.lower()]) * size for key in ("SDS", "SD1", "S1") if data.get(key.lower())}
        if long_period := data.get("tl") or data.get("t-sub-l"):
            site["TL"] = float(long_period)
        if len(periods) > limits.SPECTRUM_POINTS or not all(0 < value < 1e3 for value in site.values()):
            raise ValueError
    except (ValueError, TypeError, KeyError, IndexError, AttributeError, StopIteration, RecursionError, OverflowError):
        raise ValueError("is not a USGS design-maps response with a design spectrum in it") from None
    table = ordinates(periods, values * size)
    return Ordinates(table.periods, table.accelerations, site)


def record_from(given: RecordInput, data: bytes, name: str) -> Record:
    return read_record(data, name, given.unit, given.dt)


@lru_cache(maxsize=8)
def read_record(data: bytes, name: str, unit: str | None, dt: float | None) -> Record:
    try:
        lines = [] if data.startswith(b"PK\x03\x04") else decode(data, name).split("\n", 100)
        for index, line in enumerate(lines[:100]):
            if match := next(filter(None, (pattern.search(line[:300]) for pattern in _POINTS_AND_STEP)), None):
                header, heading, step = lines[: index + 1], "", plain_number(match[2])
                values = _peer_values("\n".join(lines[index + 1 :]), int(match[1]), name, index + 2)
                break
        else:
            table = read_numbers(data, name, limits.RECORD_POINTS)
            header, heading, values, step = _title_lines(table), table.headings()[-1], table.values[:, -1], _step(table)
        header = [line[:300] for line in header]
        if any(re.search(r"(velocity|displacement) time", line, re.I) for line in header) or re.match(
            r"(?i)vel|disp", heading
        ):
            raise ValueError("holds velocity or displacement; give the acceleration file (AT2)")
        if step and dt and not np.isclose(step, dt, rtol=1e-3):
            raise refuse(f"contradicts the step of {step:g} s in {name}; remove it", "spectrum", "dt")
        step = step or dt
        if not step:
            raise ValueError("gives no time step; add it to the spectrum, such as `dt: 0.01 s`")
        if not 1e-6 <= step <= 1:
            raise ValueError(f"a time step of {step:g} s is not that of a ground motion")
        if len(values) < 2 or not values.any() or np.abs(values).max() > 1e9:
            raise ValueError("the accelerations are all zero, or far too large")
        return Record(step, values * _acceleration_size([heading, *header], heading, unit, name))
    except ValueError as error:
        raise InputError(Problem(str(error), file=name)) from None


def _peer_values(body: str, count: int, name: str, first_line: int) -> Floats:
    if count > limits.RECORD_POINTS:
        raise ValueError(f"holds more than the limit of {limits.RECORD_POINTS} points")
    values: list[float] = []
    for row in re.finditer(r"[^\n]*\S[^\n]*", re.sub(r"[ \t]+", " ", body)):
        if len(values) > count + 20:
            break
        cells = (
            re.sub(r"(?<=\d)-", " -", row[0]).replace(", ", " ").split(None, limits.RECORD_POINTS + 21)
        )  # fixed-width fields can touch
        numbers = [plain_number(cell.rstrip(",")) for cell in cells]
        if None in numbers:
            if len(values) >= count:
                break  # a trailer
            line = first_line + re.sub(r"[ \t]+", " ", body).count("\n", 0, row.start())
            raise InputError(Problem(f"expected accelerations, not {excerpt(row[0].strip())}", (), name, line))
        values += [number for number in numbers if number is not None]
    if len(values) < count or any(values[count:]):  # zeros may pad the last row
        raise ValueError(
            f"its header says NPTS={count}, but it holds {'fewer' if len(values) < count else 'more'} values"
        )
    return np.array(values[:count])


def _step(table: Numbers) -> float | None:
    if table.values.shape[1] > 2:
        raise ValueError("a record without a PEER header has one column (acceleration) or two (time, acceleration)")
    if table.values.shape[1] == 1:
        found = re.search(r"\b(?:dt|time step)\s*[=:]\s*([\d.,e+-]*\d)\s*(ms\b)?", "\n".join(_title_lines(table)), re.I)
        step = plain_number(found[1]) if found else None
        return step / 1000 if step and found and found[2] else step
    times = table.values[:, 0] * _size_in_heading(table.headings()[0], measures.TIME)
    steps = np.diff(times)
    uneven = np.flatnonzero(~(np.abs(steps - np.median(steps)) < 0.05 * np.median(steps)))  # allows for rounded times
    if uneven.size:
        raise table.error("the first column must be times that rise in equal steps", int(uneven[0]) + 1)
    return float(times[-1] - times[0]) / len(steps)
