"""An ASCE 7 design: the stories' drift and stability, and which member checks apply where."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from slabframe.checks import concrete_members, flat_plates, steel_joints, steel_members
from slabframe.checks.actions import Actions, Joint, joints
from slabframe.checks.record import Ledger
from slabframe.config.building import Column, Span
from slabframe.measures import FORCE, NUMBER, SIZE, STIFFNESS, Floats
from slabframe.seismic import asce7
from slabframe.seismic.design import Asce7Basis, Design, story_loads
from slabframe.slabs.base import Floor
from slabframe.working import Working

_OMITTED = {
    "steel": [
        ("connections, splices, base plates, bracing and overstrength tension", "AISC 341-22, 358-22"),
        ("shear at plastic hinges, continuity plates and panel zone thickness", "AISC 341-22 E3.6"),
    ],
    "concrete": [
        ("column shear, joint shear, confinement and detailing", "ACI 318-19 chapters 15, 18, 25"),
        ("pattern live load, and an intermediate frame's capacity shear", "ACI 318-19 6.4, 18.4.2.3"),
    ],
    "flat": [("slab flexure, one-way shear and deflection", "ACI 318-19 chapter 8")],
    "any": [("collectors, torsion, irregularities and forces across the frame", "ASCE 7 12.3, 12.5, 12.8.4, 12.10")],
}


def record_theta(w: Working, design: Design, heights: Floats, k: int, q: float = 1.0) -> float:
    w.put(
        "P",
        design.theta[k] / q * design.stiffness[k] * heights[k],
        FORCE,
        source="the gravity load that the story carries",
    )
    w.put("V/Δ", design.stiffness[k], STIFFNESS, source="first-order")
    w.given(SIZE, h=heights[k])
    return w.put("θ", design.theta[k], formula=("" if q == 1 else f"{q:g}·") + "{P}/({V/Δ}·{h})")


def _stories(ledger: Ledger, design: Design, basis: Asce7Basis, heights: Floats, amplifier: Floats) -> None:
    given = basis.given
    code = basis.standard
    for k, height in enumerate(heights.tolist()):
        with ledger.check(f"S{k + 1}", "story drift", f"{code} 12.12.1") as w:
            w.given(SIZE, h=height)
            w.put("Δ1", design.drifts[k], SIZE, source="Cd/R times the elastic drift, with 12.9.1.4.2")
            w.put("PΔ", amplifier[k], source="1/(1 − θ) where θ > 0.1, less what P-Delta has added")
            demand = w.put("Δ", design.drifts[k] * amplifier[k], SIZE, "{Δ1}·{PΔ}")
            limit = w.put("limit", given.drift_limit or asce7.DRIFT_LIMITS[basis.risk], source="Table 12.12-1")
            rho = w.put("ρ", basis.rho if basis.category >= "D" else 1.0, source="12.12.1.1, categories D to F")
            w.compare(demand, w.put("Δa", limit * height / rho, SIZE, "{limit}·{h}/{ρ}"), SIZE, "E")
        with ledger.check(f"S{k + 1}", "stability coefficient", f"{code} 12.8.7") as w:
            theta = record_theta(w, design, heights, k)
            w.given(Cd=given.Cd)
            formula = "min(0.5/{Cd}, 0.25)" + (", at least 0.10" if given.code == "asce7-22" else "")
            w.compare(
                theta, w.put("θmax", asce7.stability_limit(given.Cd, given.code), formula=formula), NUMBER, "D + L"
            )


def _second_order(ledger: Ledger, actions: Actions, design: Design, heights: Floats, steel: bool) -> Actions:
    """B2 for steel (AISC 360-22 C2 and Appendix 8, direct analysis); δs for concrete (ACI 318-19 6.6.4.6.2)."""
    building = actions.building
    loads = np.array([story_loads(building, dead, live) for dead, live, _ in actions.loading.combinations])
    buckling = design.stiffness * heights
    if steel:
        own = np.cumsum([story.dead + story.live for story in building.stories][::-1])[::-1]
        buckling = (
            buckling
            * steel_members.REDUCED_STIFFNESS
            * (1 - 0.15 * own / np.maximum(story_loads(building, 1, 1), 1e-9))
        )
    # ACI 318-19 6.2.5.3 stops at δs = 1.4; its formula for δs stops at 1.5.
    share, (allowed, covered) = loads / buckling, (1.0, 0.999) if steel else (1 - 1 / 1.4, 1 - 1 / 1.5)
    name, clause = (
        ("story buckling", "AISC 360-22 Appendix 8") if steel else ("second-order sway", "ACI 318-19 6.2.5.3")
    )
    for k in range(len(heights)):
        with ledger.check(f"S{k + 1}", name, clause) as w:
            demand = actions.peak(loads[:, k])
            w.put("P", demand.value, FORCE)
            w.put("V/Δ", design.stiffness[k], STIFFNESS, source="first-order")
            w.given(SIZE, h=heights[k])
            w.put("Pe", buckling[k], FORCE, "0.8·RM·{V/Δ}·{h}" if steel else "{V/Δ}·{h}")
            w.compare(
                demand.value,
                w.put("limit", allowed * buckling[k], FORCE, "{Pe}" if steel else "(1 − 1/1.4)·{Pe}"),
                FORCE,
                demand.combination,
            )
    amplifier = np.where(
        share <= covered, np.maximum((1 - design.softening) / (1 - np.minimum(share, covered)), 1.0), np.nan
    )
    amplified = replace(actions, amplifier=amplifier)
    if not steel:
        return amplified
    # Notional loads (C2.2b) take the shape of E. An added 0.001 stands in for τb where a column is past 0.5·Py (C2.3).
    yields = np.array([c.section.A * (c.section.material.Fy or np.inf) for c in building.columns])
    heavy = (-actions.loading.combined("N", (slice(len(yields)), 0)) > 0.5 * yields).any()
    always = (share > 1 - 1 / 1.7).any()
    notional = 0.002 * (always | (actions.factors[:, 2:] == 0)) + 0.001 * heavy
    return replace(amplified, notional=notional * loads / np.maximum(design.lateral.shear, 1e-9))


def _axial(actions: Actions, basis: Asce7Basis, member: Column | Span) -> float:
    if isinstance(member, Column):
        return steel_joints.overstrength_compression(actions, member, basis.given).value
    return 0.0 if member.bay.slab else float(actions.compression(member).max())


def _check_joint(
    ledger: Ledger, by_steel: dict[bool, Actions], joint: Joint, basis: Asce7Basis, drifts: Floats
) -> None:
    floors = {Floor.of(span.bay) for span in joint.spans}
    columns = {column.section.is_steel for column in joint.columns}
    flat = [Floor.of(span.bay) is Floor.FLAT for span in joint.story.beside(joint.below)]
    if all(flat):
        flat_plates.check_connection(ledger, by_steel[False], joint, drifts)
    elif any(flat):
        ledger.skip(joint.name, "punching shear", "ACI 318-19 22.6", "a joint of a beam and a flat plate is not built")
    elif basis.ductility != "special" or not floors:
        return
    elif (floors, columns) == ({Floor.STEEL}, {True}):
        steel_joints.check_joint(ledger, by_steel[True], joint, basis.given)
    elif (floors, columns) == ({Floor.CONCRETE}, {False}):
        concrete_members.check_joint(ledger, by_steel[False], joint)
    else:
        ledger.skip(joint.name, "strong column, weak beam", "", "a joint of steel and concrete is not built")


def check(
    ledger: Ledger, actions: Actions, design: Design, basis: Asce7Basis, beam_ends: Sequence[tuple[float, float]]
) -> None:
    building = actions.building
    heights = np.array([story.height for story in building.stories])
    amplifier = design.amplifier
    _stories(ledger, design, basis, heights, amplifier)
    floors = {Floor.of(span.bay) for span in building.spans}
    materials = {column.section.is_steel for column in building.columns} | {floor is Floor.STEEL for floor in floors}
    by_steel = {steel: _second_order(ledger, actions, design, heights, steel) for steel in sorted(materials)}
    special, seismic = basis.ductility == "special", basis.ductility != "ordinary"

    every_joint = list(joints(building))
    in_frame = {column.name for joint in every_joint if joint.spans for column in joint.columns}
    for column in building.columns:
        acting = by_steel[column.section.is_steel]
        if not column.section.is_steel:
            concrete_members.check_column(ledger, acting, column)
            continue
        steel_members.check_column(ledger, acting, column)
        if column.name in in_frame and basis.given.R > 3:
            steel_joints.check_overstrength(ledger, acting, column, basis.given)
        if column.name in in_frame and seismic:
            steel_members.check_ductility(
                ledger, column.name, column.section, partial(_axial, acting, basis, column), special
            )
    for span, rigid in zip(building.spans, beam_ends, strict=True):
        if (section := span.bay.beam) and section.is_steel:
            steel_members.check_beam(ledger, by_steel[True], span, rigid)
            if seismic and not span.bay.pinned:
                steel_members.check_ductility(
                    ledger, span.name, section, partial(_axial, by_steel[True], basis, span), special
                )
        elif section:
            concrete_members.check_beam(ledger, by_steel[False], span, rigid, special)
    for joint in every_joint:
        _check_joint(ledger, by_steel, joint, basis, design.drifts * amplifier / heights)

    present = ["steel" if steel else "concrete" for steel in materials] + ["flat"] * (Floor.FLAT in floors) + ["any"]
    for what, clause in (row for group in present for row in _OMITTED[group]):
        ledger.skip("frame", what, clause, "not built; check it separately")
