"""A Eurocode 8 design: damage limitation, θ, and the ratio of column to beam resistance."""

from __future__ import annotations

import numpy as np

from slabframe.checks.actions import Actions, Joint, joints
from slabframe.checks.asce7_design import record_theta
from slabframe.checks.concrete_members import record_state
from slabframe.checks.concrete_section import Block, beam_section, column_section
from slabframe.checks.record import Ledger, NotCovered, Sheet
from slabframe.checks.steel_members import hogging_moment, sagging_moment
from slabframe.config.building import Column, Section, Span
from slabframe.measures import FORCE, MODULUS, MOMENT, NUMBER, SIZE, STRESS
from slabframe.seismic.design import Design, Ec8Basis
from slabframe.slabs import composite
from slabframe.slabs.base import beam_of, slab_of
from slabframe.working import Working

CODE = "EN 1998-1"
GAMMA_C, GAMMA_S = 1.5, 1.15


def stress_block(fck: float) -> Block:
    """EN 1992-1-1 3.1.7 and Table 3.1, with αcc = 1."""
    if fck > 50e6 * (1 + 1e-9):
        raise NotCovered("the stress block of concrete above C50 is not built")
    return Block(fck / GAMMA_C, 0.8, 0.0035, 1 / GAMMA_S)


def axial_reduction(n: float, a: float, weak_axis: bool) -> float:
    """MN,Rd/Mpl,Rd of an I section, from n = N/Npl and the web's share of the area (EN 1993-1-1 Eq. 6.36 to 6.38)."""
    a = min(a, 0.5)
    reduced = 1 - (max(n - a, 0) / (1 - a)) ** 2 if weak_axis else (1 - n) / (1 - 0.5 * a)
    return min(max(reduced, 0.0), 1.0)


def _plastic_moment(w: Working, section: Section, symbol: str, source: str, reduction: float = 1.0) -> float:
    w.given(STRESS, fy=section.material.need("Fy"))
    w.given(MODULUS, Wpl=section.need("Z"))
    w.given(kN=reduction)
    return w.put(symbol, section.need("Z") * section.material.need("Fy") * reduction, MOMENT, "{kN}·{Wpl}·{fy}", source)


def _beam(w: Working, actions: Actions, joint: Joint, span: Span, sags: bool) -> float:
    bay, symbol = span.bay, f"MRb_{span.number}"
    section, with_slab = beam_of(bay), actions.counts_slab and bay.slab is not None

    def within(reach: float) -> float:
        return sum(min(reach, side) for side in slab_of(bay)[1].sides)

    if not section.is_steel:
        # 5.4.3.1.1(3), with transverse beams assumed: the wider flange is the safer one here.
        beyond = (4 if len(joint.story.beside(joint.below)) == 2 else 2) * bay.slab.thickness if bay.slab else 0.0
        flange = max(within(joint.below.section.c2 / 2 + beyond), section.need("width")) if with_slab else 0.0
        concrete, fck = beam_section(bay, sags, flange), section.material.need("fc")
        return record_state(
            w, concrete, fck, concrete.under(0.0, stress_block(fck)), symbol, f"{span.name}, EN 1992-1-1 6.1"
        )
    if not (with_slab and composite.connection(bay) > 0):
        return _plastic_moment(w, section, symbol, span.name)
    fy, (slab, _) = section.material.need("Fy"), slab_of(bay)
    if not sags:  # the widths are the largest of Table 7.5 II
        return hogging_moment(w, bay, fy, within(0.1 * bay.length), 1 / GAMMA_S, symbol)
    width = within(0.075 * bay.length)
    force = min(composite.slab_force(w, bay), 0.85 / GAMMA_C * slab.material.need("fc") * width * slab.thickness)
    return sagging_moment(w, bay, fy, force, width, symbol, 0.85 / GAMMA_C)


def _column(w: Working, actions: Actions, column: Column) -> float:
    """The least resistance over the seismic situation's range of axial force."""
    section, symbol = column.section, f"MRc_{column.story}"
    forces = actions.compression(column)[actions.seismic].tolist()
    if section.is_steel:
        N = w.put("NEd", max(map(abs, forces)), FORCE, source=column.name)
        web = 1 - 2 * section.shape.bf * section.shape.tf / section.A if section.shape else 0.0
        reduction = axial_reduction(N / (section.A * section.material.need("Fy")), web, section.weak_axis)
        return _plastic_moment(w, section, symbol, "EN 1993-1-1 6.2.9.1", reduction)
    concrete, fck = column_section(section), section.material.need("fc")
    state = min((concrete.under(N, stress_block(fck)) for N in forces), key=lambda one: one.M)
    w.put("NEd", state.P, FORCE, source=column.name)
    return record_state(w, concrete, fck, state, symbol, "EN 1992-1-1 6.1")


def _capacity_ratio(w: Sheet, actions: Actions, joint: Joint) -> None:
    if not all(span.bay.beam for span in joint.spans):
        raise NotCovered("Eurocode 8 does not cover flat slabs as primary seismic members (5.1.1(2))")
    found = []
    for sway in ("right", "left"):
        steps = Working()
        found.append((sum(_beam(steps, actions, joint, span, sags) for span, sags in joint.hinges(sway)), sway, steps))
    beams, sway, steps = max(found, key=lambda one: one[0])
    w.steps += steps.steps
    w.put("ΣMRb", beams, MOMENT, " + ".join(f"{{MRb_{span.number}}}" for span in joint.spans))
    columns = sum(_column(w, actions, column) for column in joint.columns)
    w.put("ΣMRc", columns, MOMENT, " + ".join(f"{{MRc_{column.story}}}" for column in joint.columns))
    ratio = w.put("column_to_beam", columns / beams, formula="{ΣMRc}/{ΣMRb}")
    if joint.story.number == len(actions.building.stories):
        raise NotCovered(f"exempt: the top level (4.4.2.3(6)). ΣMRc/ΣMRb = {ratio:.3f}")
    combination = actions.names[actions.seismic[0]].replace("+ E", "± E")
    w.compare(
        1.3 * beams, columns, MOMENT, combination, f"ΣMRc/ΣMRb = {ratio:.3f} in sway to the {sway}; it must reach 1.3"
    )


def check(ledger: Ledger, actions: Actions, design: Design, basis: Ec8Basis) -> None:
    building, given = actions.building, basis.given
    heights, amplifier = np.array([story.height for story in building.stories]), design.amplifier
    for k, height in enumerate(heights.tolist()):
        with ledger.check(f"S{k + 1}", "damage limitation", f"{CODE} 4.4.3.2") as w:
            w.put("dr", design.drifts[k], SIZE, source="q times the drift under the design spectrum")
            w.given(ν=given.nu, limit=given.drift_limit, PΔ=amplifier[k])
            w.given(SIZE, h=height)
            demand = w.put("ν·dr", given.nu * design.drifts[k] * amplifier[k], SIZE, "{ν}·{dr}·{PΔ}")
            w.compare(demand, w.put("allowed", given.drift_limit * height, SIZE, "{limit}·{h}"), SIZE, "E")
        with ledger.check(f"S{k + 1}", "stability coefficient", f"{CODE} 4.4.2.2") as w:
            theta = record_theta(w, design, heights, k, given.q)
            note = "past 0.2, 1/(1 − θ) is not enough: a nonlinear second-order analysis is needed"
            if 0.2 < theta <= 0.3:
                raise NotCovered(f"θ = {theta:.3f}; {note}")
            w.compare(
                theta,
                0.3,
                NUMBER,
                f"D + {given.psi2:g}L",
                "the effects must be amplified by 1/(1 − θ)" if 0.1 < theta <= 0.2 else "",
            )
    for joint in joints(building):
        if joint.spans:
            with ledger.check(joint.name, "strong column, weak beam", f"{CODE} 4.4.2.3(4)") as w:
                _capacity_ratio(w, actions, joint)
    ledger.skip(
        "frame",
        "accidental torsion, regularity and detailing",
        f"{CODE} 4.2.3, 4.3.2",
        "not built; check it separately",
    )
    for name in building.member_names:
        ledger.skip(name, "member strength", "EN 1992, EN 1993, EN 1994", "Eurocode member strength is not built")
