"""Runs the checks that a study asks for on one variant's results."""

from __future__ import annotations

from slabframe.analysis import Outcome
from slabframe.checks import allowable_stress, asce7_design, ec8_design
from slabframe.checks.actions import Actions
from slabframe.checks.record import Check, Ledger
from slabframe.seismic.design import Asce7Basis
from slabframe.slabs.variants import Variant


def run_checks(outcome: Outcome) -> list[Check]:
    ledger, design, options = Ledger(), outcome.design, outcome.study.options
    building, counts_slab, members = outcome.study.building, outcome.variant.counts_slab, outcome.members[0]
    if design:
        actions = Actions.first_order(building, outcome.loading, counts_slab)
        if isinstance(design.basis, Asce7Basis):
            asce7_design.check(ledger, actions, design, design.basis, members.beam_ends)
        else:
            ec8_design.check(ledger, actions, design, design.basis)
    if options.allowable_stress:
        actions = Actions.first_order(building, outcome.unfactored, counts_slab)
        allowable_stress.check(ledger, actions, members.beams, options.allowable_stress.Fa)
    return ledger.checks


def design_warnings(outcome: Outcome) -> list[str]:
    """What the model leaves out that the design standard asks for."""
    if not outcome.design:
        return []
    building, basis, warnings = outcome.study.building, outcome.design.basis, []
    if any(not column.section.is_steel for column in building.columns) and not _cracked(outcome.variant):
        warnings.append(
            "the concrete columns are uncracked, which the standard does not allow; set column_factor, such as 0.7"
        )
    if any(span.bay.beam and span.bay.beam.rbs for span in building.spans):
        warnings.append("reduced beam sections do not soften the model; allow for them with beam_factor")
    if isinstance(basis, Asce7Basis) and basis.category >= "D" and any(not span.bay.beam for span in building.spans):
        warnings.append(
            f"a flat plate may not be the seismic system in design category {basis.category} (ASCE 7 Table 12.2-1)"
        )
    return warnings


def _cracked(variant: Variant) -> bool:
    return variant.method_name == "aci-318" or variant.options.column_factor is not None
