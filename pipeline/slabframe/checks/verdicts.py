"""The answer: which checks pass in one variant and fail in another, and which variant governs each."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from slabframe.checks.record import FAIL, NOT_CHECKED, PASS, Check


class Verdict(NamedTuple):
    member: str
    check: str
    by_variant: dict[str, Check]
    governs: str
    """The variant with the highest ratio; the first of equals."""
    everywhere: bool
    """False if the check does not arise in some variant, such as a moment that never reverses there."""

    def variants(self, status: str) -> list[str]:
        return [name for name, check in self.by_variant.items() if check.status == status]

    @property
    def changed(self) -> bool:
        return bool(self.variants(FAIL) and (self.variants(PASS) or not self.everywhere))

    @property
    def ratio(self) -> float:
        return self.by_variant[self.governs].ratio


def verdicts(checks: Mapping[str, Sequence[Check]]) -> list[Verdict]:
    """Every check that was made in some variant: those that change first, then by ratio."""
    grouped: dict[tuple[str, str], dict[str, Check]] = {}
    for variant, rows in checks.items():
        for row in rows:
            grouped.setdefault((row.member, row.check), {})[variant] = row
    found = []
    for (member, name), by_variant in grouped.items():
        ratios = {variant: round(row.ratio, 9) for variant, row in by_variant.items() if row.status != NOT_CHECKED}
        if ratios:
            governs = max(ratios, key=lambda variant: ratios[variant])
            found.append(Verdict(member, name, by_variant, governs, len(by_variant) == len(checks)))
    return sorted(found, key=lambda verdict: (not verdict.changed, -round(verdict.ratio, 9)))
