"""Slab-column connections by ACI 318-19: punching with unbalanced moment, moment transfer, and drift."""

from __future__ import annotations

from itertools import product

import numpy as np

from slabframe.checks import aci318
from slabframe.checks.aci318 import PHI_SHEAR, Perimeter, Side
from slabframe.checks.actions import Actions, Joint
from slabframe.checks.concrete_members import CODE, flexural_strength
from slabframe.checks.concrete_section import Bars, Concrete
from slabframe.checks.record import Ledger, NotCovered, Sheet
from slabframe.config.building import Missing, Slab, Strip
from slabframe.measures import FORCE, INERTIA, MOMENT, NUMBER, SIZE, STRESS, Floats
from slabframe.slabs.base import slab_of

_PLACES = {4: "interior", 3: "edge", 2: "corner"}


def critical_section(c1: float, c2: float, d: float, edges: tuple[float | None, ...]) -> Perimeter:
    """The shortest section d/2 from a c1 by c2 support: closed, or run out to the slab's edges.

    `edges` are the distances from the column's centre to any edge on the left, on the right and outside.
    """

    def options(size: float, edge: float | None) -> list[Side]:
        closed = Side((size + d) / 2)
        if edge is None:
            return [closed]
        return [Side(edge, False), *([closed] if edge >= closed.reach else [])]

    sides = product(options(c1, edges[0]), options(c1, edges[1]), options(c2, None), options(c2, edges[2]))
    return min((Perimeter(*four, d) for four in sides), key=lambda perimeter: perimeter.b0)


def _floor(joint: Joint) -> tuple[Slab, Strip]:
    return slab_of(joint.story.spans[0].bay)


def _free_end(joint: Joint) -> int:
    """−1 at the floor's left end and 1 at its right, unless an overhang hogs the slab on the far side; else 0."""
    (slab, strip), column, columns = _floor(joint), joint.below, joint.story.columns
    if strip.end_overhang > (column.section.depth or 0.0) / 2 + slab.thickness:
        return 0
    return -1 if column is columns[0] else 1 if column is columns[-1] else 0


def _section(w: Sheet, joint: Joint, outside_drop: bool = False) -> tuple[Perimeter, float]:
    """The critical section at the column, or around its drop panel, and φ·vc there."""
    (slab, strip), column, columns = _floor(joint), joint.below, joint.story.columns
    if not slab.column_bars:
        raise Missing(*slab.key, "top_bars")
    if column.section.is_steel or column.transverse_beam:
        raise NotCovered("a connection with a steel column or a transverse beam is not built")
    first, last = column is columns[0], column is columns[-1]
    c1, c2, drop = column.section.c1, column.section.c2, slab.drop_panel
    d = (drop.thickness if drop and not outside_drop else slab.thickness) - slab.column_bars.offset
    end, side = max(strip.end_overhang, c1 / 2), max(strip.overhang, c2 / 2)  # the slab reaches the column's face
    edges = end if first else None, end if last else None, side if strip.edge else None
    perimeter = critical_section(c1, c2, d, edges)
    if drop and outside_drop:
        c1, c2 = drop.length, drop.width
        perimeter = critical_section(c1, c2, d, edges)
    fc = slab.material.need("fc")
    w.given(SIZE, c1=c1, c2=c2, d=d, b1=perimeter.b1, b2=perimeter.b2, b0=perimeter.b0)
    w.given(STRESS, fc=fc)
    lam, aspect = aci318.lightweight_factor(slab.material.unit_weight), max(c1 / c2, c2 / c1)
    w.given(λ=lam, λs=aci318.size_factor(d), β=aspect, αs=10 * perimeter.sides)
    formula = "0.75·{λs}·{λ}·√{fc}·min(4, 2 + 4/{β}, 2 + {αs}·{d}/{b0})"
    strength = PHI_SHEAR * aci318.punching_stress(fc, lam, d, perimeter.b0, aspect, perimeter.sides)
    return perimeter, w.put("φvc", strength, STRESS, formula, "Table 22.6.5.2, in psi")


def _transfers(actions: Actions, joint: Joint, centroid: float) -> tuple[Floats, Floats]:
    """Shear, and moment about the section's centroid, as (combinations, 2).

    At the floor's end, the sway that adds shear also hogs the slab. With slab on both sides, either sign of moment
    can go with it.
    """
    column = joint.below
    direct = actions.factors[:, :2] @ [column.dead.direct, column.live.direct]
    V = actions.signed(column, "joint_shear", 1) - direct[:, None]
    gravity, quake, _ = actions.parts(column, "joint_moment")
    signs = [end, end] if (end := _free_end(joint)) else [1, -1]
    return np.repeat(V, 2, axis=1), gravity + quake * signs + V * centroid


def _punching(w: Sheet, actions: Actions, joint: Joint, outside_drop: bool) -> None:
    perimeter, capacity = _section(w, joint, outside_drop)
    V, M = _transfers(actions, joint, perimeter.centroid)
    shears, moments = V.ravel().tolist(), M.ravel().tolist()
    (stress, arm), at = max((perimeter.stress(*pair), at) for at, pair in enumerate(zip(shears, moments, strict=True)))
    w.put("Vu", shears[at], FORCE)
    w.put("Msc", abs(moments[at]), MOMENT, source="about the critical section's centroid")
    w.put(
        "γv",
        1 - aci318.flexural_share(perimeter.b1, perimeter.b2),
        formula="1 − 1/(1 + 2/3·√({b1}/{b2}))",
        source="8.4.4.2.2",
    )
    w.put("Jc", perimeter.Jc, INERTIA, source="R8.4.4.2.3")
    w.put("c", arm, SIZE, source="from the centroid to the worse end")
    w.put("vu", stress, STRESS, "|{Vu}/({b0}·{d}) ± {γv}·{Msc}·{c}/{Jc}|", "8.4.4.2.3")
    across = "; moment across the frame is not included" if _floor(joint)[1].edge else ""
    if np.abs(actions.parts(joint.below, "joint_moment")[1]).max() < 1e-3:
        across += "; this variant's spans transfer no moment, but the real ones do"
    w.compare(stress, capacity, STRESS, actions.names[at // 2], f"{_PLACES[perimeter.sides]} connection{across}")


def _moment_transfer(w: Sheet, actions: Actions, joint: Joint, top: bool) -> None:
    (slab, strip), column = _floor(joint), joint.below
    perimeter, _ = _section(w, joint)
    _, M = _transfers(actions, joint, perimeter.centroid)
    # At the floor's left end a clockwise moment hogs the slab. With slab on both sides, one of them hogs.
    hogs = end * M if (end := _free_end(joint)) else np.abs(M)
    moment = actions.peak(hogs if top else -hogs)
    if not top and moment.value <= 0:
        return
    bars = slab.column_bars if top else slab.bottom_bars
    if not bars:
        raise Missing(*slab.key, "bottom_bars")
    drop, c2 = slab.drop_panel, column.section.c2
    reach = c2 / 2 + 1.5 * slab.thickness
    if drop:
        reach = min(c2 / 2 + 1.5 * drop.thickness, drop.width / 2 + 1.5 * slab.thickness)
    width = w.put("b_slab", sum(min(reach, max(side, c2 / 2)) for side in strip.sides), SIZE, source="Table 8.4.2.2.3")
    h = slab.thickness
    if drop and top:  # a drop counts up to a quarter of its reach beyond the column (8.5.2.2)
        h = min(drop.thickness, h + (drop.length - column.section.c1) / 8)
    section = Concrete(h, width, (Bars(bars.area * width, h - bars.offset, slab.material.need("fy")),))
    w.put("Msc", max(moment.value, 0.0), MOMENT, source="about the critical section's centroid")
    share = w.put("γf", aci318.flexural_share(perimeter.b1, perimeter.b2), formula="1/(1 + 2/3·√({b1}/{b2}))")
    demand = w.put("Mu", share * max(moment.value, 0.0), MOMENT, "{γf}·{Msc}", "8.4.2.2.2")
    w.compare(demand, flexural_strength(w, section, slab.material.need("fc")), MOMENT, moment.combination)


def _drift(w: Sheet, actions: Actions, joint: Joint, drift_ratios: Floats) -> None:
    ratios = []
    for outside_drop in (False, True)[: 2 if _floor(joint)[0].drop_panel else 1]:
        sheet = Sheet()
        perimeter, strength = _section(sheet, joint, outside_drop)
        V = _transfers(actions, joint, 0.0)[0][actions.seismic, 0]
        sheet.put("Vu", V.max(), FORCE)
        stress = sheet.put("vuv", V.max() / (perimeter.b0 * perimeter.d), STRESS, "{Vu}/({b0}·{d})")
        ratios.append((stress / strength, actions.names[actions.seismic[int(V.argmax())]], sheet))
    ratio, combination, sheet = max(ratios, key=lambda one: one[0])
    w.steps += sheet.steps
    limit = w.put("limit", aci318.drift_capacity(ratio), formula="max(0.035 − {vuv}/(20·{φvc}), 0.005)")
    drift = w.put(
        "Δ/h", drift_ratios[joint.story.number - 1 : joint.story.number + 1].max(), source="the larger adjacent story"
    )
    w.compare(drift, limit, NUMBER, combination, "past the limit the slab needs shear reinforcement")


def check_connection(ledger: Ledger, actions: Actions, joint: Joint, drift_ratios: Floats) -> None:
    with ledger.check(joint.name, "punching shear", f"{CODE} 22.6, 8.4.4.2") as w:
        _punching(w, actions, joint, False)
    if _floor(joint)[0].drop_panel:
        with ledger.check(joint.name, "punching shear outside the drop panel", f"{CODE} 22.6.4.1") as w:
            _punching(w, actions, joint, True)
    for side, top in (("top", True), ("bottom", False)):
        if top or _free_end(joint):
            with ledger.check(joint.name, f"moment transfer, {side} bars", f"{CODE} 8.4.2.2") as w:
                _moment_transfer(w, actions, joint, top)
    with ledger.check(joint.name, "connection drift", f"{CODE} 18.14.5.1") as w:
        _drift(w, actions, joint, drift_ratios)
