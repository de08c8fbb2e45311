"""Runs the checks that a study asks for on one variant's results."""

from __future__ import annotations

from slabframe.analysis import Outcome
from slabframe.checks import allowable_stress, asce7_design, ec8_design
from slabframe.checks.actions import Actions
from slabframe.checks.record import Check, Ledger
from slabframe.seismic.design import Asce7Basis
from slabframe.slabs.base import Floor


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
    """What the model leaves out that the design standard asks for, and systems that it does not allow."""
    if not outcome.design:
        return []
    building, basis, options = outcome.study.building, outcome.design.basis, outcome.variant.options
    floors = {Floor.of(span.bay) for span in building.spans if not span.bay.pinned}
    cracked = outcome.variant.method_name == "aci-318"
    links = all(beam.link for beam in outcome.members[0].beams)
    cracked_slab = outcome.variant.cracks_slab
    warnings = {
        "the concrete columns are uncracked, which the standard does not allow; set column_factor, such as 0.7": (
            any(not c.section.is_steel for c in building.columns) and not cracked and (options.column_factor or 1) >= 1
        ),
        "the concrete floors are uncracked, which the standard does not allow; set beta or beam_factor": (
            bool(floors - {Floor.STEEL}) and not (cracked or links or cracked_slab) and (options.beam_factor or 1) >= 1
        ),
        "reduced beam sections do not soften the model; allow for them with beam_factor": (
            any(span.bay.beam and span.bay.beam.rbs for span in building.spans)
        ),
    }
    if isinstance(basis, Asce7Basis):
        allowed = {"special": "F", "intermediate": "C", "ordinary": "C" if Floor.STEEL in floors else "B"}
        limited = (
            f"in design category {basis.category}, ASCE 7 Table 12.2-1 limits or forbids an {basis.ductility} frame"
        )
        warnings[limited] = basis.category > allowed[basis.ductility]
        warnings["a flat plate cannot be a special moment frame (ACI 318-19 18.6); R is at most 5"] = (
            Floor.FLAT in floors and basis.ductility == "special"
        )
    else:
        warnings["Eurocode 8 counts part of the live load as mass (3.2.4); set the model's live_load_in_mass"] = (
            not building.live_load_in_mass and any(story.live for story in building.stories)
        )
    return [text for text, applies in warnings.items() if applies]
