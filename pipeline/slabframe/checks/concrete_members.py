"""Concrete beams, columns and beam-column joints by ACI 318-19."""

from __future__ import annotations

import math
from functools import partial

import numpy as np

from slabframe.checks import aci318
from slabframe.checks.aci318 import PHI_SHEAR
from slabframe.checks.actions import Actions, Joint, equivalent_moment_factor
from slabframe.checks.concrete_section import Concrete, Ultimate, beam_section, column_section
from slabframe.checks.record import Ledger, NotCovered, Sheet
from slabframe.config.building import Bay, Column, Missing, Span
from slabframe.frame.demands import ALONG
from slabframe.measures import AREA, FORCE, INCH, KSI, LENGTH, LINE_LOAD, MOMENT, NUMBER, SIZE, STRESS, Floats
from slabframe.slabs.aci_318 import flange_width
from slabframe.slabs.base import beam_of
from slabframe.working import Working

CODE = "ACI 318-19"


def _flange(actions: Actions, bay: Bay) -> float:
    return flange_width(bay)[0] if actions.counts_slab and bay.slab else 0.0


def _section(actions: Actions, bay: Bay, sagging: bool) -> Concrete:
    """With every bar that may yield, for what the beam can deliver."""
    return beam_section(bay, sagging, _flange(actions, bay))


def _strength(actions: Actions, bay: Bay, sagging: bool, w: Working, anchored: bool = True) -> tuple[float, str]:
    flange = _flange(actions, bay) if anchored else 0.0
    section = beam_section(bay, sagging, flange, relied_on=True)
    note = "with the slab" if flange else "the rectangle alone"
    return flexural_strength(w, section, beam_of(bay).material.need("fc")), note


def record_state(
    w: Working, section: Concrete, fc: float, state: Ultimate, symbol: str = "Mn", source: str = ""
) -> float:
    w.given(STRESS, fc=fc, fy=section.bars[0].fy)
    w.given(SIZE, h=section.h, b=section.b + section.flange[0])
    for k, bars in enumerate(section.bars, 1):
        w.given(AREA, **{f"As{k}": bars.area})
        w.given(SIZE, **{f"d{k}": bars.depth})
    w.put("c", state.c, SIZE, source="the neutral axis, from equilibrium")
    return w.put(symbol, state.M, MOMENT, "Σ force·({h}/2 − depth) at {c}", source or "22.2")


def flexural_strength(w: Working, section: Concrete, fc: float, Pu: float = 0.0) -> float:
    phi, state = aci318.design_moment(section, fc, Pu)
    record_state(w, section, fc, state)
    w.put("εt", state.strain)
    w.put("φ", phi, source="Table 21.2.2")
    return w.put("φMn", phi * state.M, MOMENT, "{φ}·{Mn}")


def _tension_bars(bay: Bay, sagging: bool) -> tuple[float, float]:
    """The beam's own bars on the tension side, and their effective depth."""
    section = beam_of(bay)
    bars = section.bottom_bars if sagging else section.top_bars
    if not bars:
        raise Missing(*section.key, "bottom_bars" if sagging else "top_bars")
    return bars.area, section.need("depth") - bars.offset


def check_beam(ledger: Ledger, actions: Actions, span: Span, rigid: tuple[float, float], special: bool) -> None:
    bay, section = span.bay, beam_of(span.bay)
    concrete = section.material
    for side, sign in (("sagging", 1), ("hogging", -1))[: 1 if bay.pinned else 2]:
        with ledger.check(span.name, f"flexure, {side}", f"{CODE} 22.2, 6.3.2") as w:
            if sign < 0:
                actions.check_hogging(w, span, partial(_strength, actions, bay, False))
            else:
                demand, (capacity, note) = actions.peak(actions.signed(span, "M", 1)), _strength(actions, bay, True, w)
                w.compare(max(demand.value, 0.0), capacity, MOMENT, demand.combination, note)
        with ledger.check(span.name, f"minimum bars, {side}", f"{CODE} 9.6.1.2") as w:
            area, d = _tension_bars(bay, sign > 0)
            w.given(STRESS, fc=concrete.need("fc"), fy=concrete.need("fy"))
            w.given(SIZE, b=section.need("width"), d=d)
            least = aci318.minimum_flexural_area(concrete.need("fc"), concrete.need("fy"), section.need("width"), d)
            w.compare(w.put("As_min", least, AREA, "max(3·√{fc}, 200 psi)/{fy}·{b}·{d}"), area, AREA)
    with ledger.check(span.name, "shear", f"{CODE} 22.5") as w:
        capacity, d = _shear_strength(w, bay, True)
        along = ALONG * (bay.length - sum(rigid))
        sections = np.array(
            [min(bay.left.c1 / 2 + d, bay.length / 4), max(bay.length - bay.right.c1 / 2 - d, 0.75 * bay.length)]
        )
        shears = np.maximum(actions.signed(span, "V", 1), actions.signed(span, "V", -1))
        demand = actions.peak(np.array([np.interp(sections - rigid[0], along, row) for row in shears]))
        w.compare(demand.value, capacity, FORCE, demand.combination, "at d from the column's face")
    if special and not bay.pinned:
        with ledger.check(span.name, "shear at probable moments", f"{CODE} 18.6.5") as w:
            _capacity_shear(w, actions, span)


def _shear_strength(w: Working, bay: Bay, with_concrete: bool) -> tuple[float, float]:
    """φVn and d."""
    section = beam_of(bay)
    fc, fy, b = section.material.need("fc"), min(section.material.need("fy"), 60 * KSI), section.need("width")
    sides = [_tension_bars(bay, sagging) for sagging in ((True,) if bay.pinned else (True, False))]
    area, d = min(area for area, _ in sides), min(depth for _, depth in sides)
    # Stirrups more than d/2 apart can miss a crack altogether (9.7.6.2.2).
    stirrups = section.need("stirrups") * (section.stirrup_spacing <= min(d / 2, 24 * INCH))
    w.given(STRESS, fc=fc, fyt=fy)
    w.given(SIZE, b=b, d=d, **{"Av/s": stirrups})
    lam = w.put("λ", aci318.lightweight_factor(section.material.unit_weight))
    enough = stirrups >= aci318.minimum_stirrups(fc, fy, b)
    w.given(ρw=area / (b * d), λs=aci318.size_factor(d))
    formula = "2·{λ}·√{fc}·{b}·{d}" if enough else "8·{λs}·{λ}·{ρw}^(1/3)·√{fc}·{b}·{d}"
    Vc = aci318.concrete_shear(fc, lam, b, d, area / (b * d), enough) if with_concrete else 0.0
    w.put("Vc", Vc, FORCE, formula if with_concrete else "", "Table 22.5.5.1, in psi" if with_concrete else "18.6.5.2")
    Vs = w.put("Vs", aci318.stirrup_shear(stirrups, fy, fc, b, d), FORCE, "min({Av/s}·{fyt}·{d}, 8·√{fc}·{b}·{d})")
    if enough:
        return w.put("φVn", PHI_SHEAR * (Vc + Vs), FORCE, "0.75·({Vc} + {Vs})"), d
    capacity = PHI_SHEAR * min(Vc + Vs, lam * aci318.root(fc) * b * d)
    source = "9.6.3.1: the stirrups are below the minimum, or over d/2 apart"
    return w.put("φVn", capacity, FORCE, "0.75·min({Vc} + {Vs}, {λ}·√{fc}·{b}·{d})", source), d


def _capacity_shear(w: Sheet, actions: Actions, span: Span) -> None:
    bay, fc, total = span.bay, beam_of(span.bay).material.need("fc"), 0.0
    for symbol, sagging in (("Mpr_sag", True), ("Mpr_hog", False)):
        section = _section(actions, bay, sagging)
        total += record_state(
            w, section, fc, section.under(0.0, aci318.stress_block(fc, 1.25)), symbol, "bars at 1.25·fy"
        )
    clear = w.put("ln", bay.length - bay.c1, LENGTH)
    load = w.put("wu", actions.capacity_load(span, vertical=True), LINE_LOAD)
    demand = w.put("Ve", total / clear + load * clear / 2, FORCE, "({Mpr_sag} + {Mpr_hog})/{ln} + {wu}·{ln}/2")
    w.compare(demand, _shear_strength(w, bay, total / clear < demand / 2)[0], FORCE, actions.names[actions.seismic[0]])


def _buckling_loads(actions: Actions, column: Column, P: Floats, inertia: float, length: float) -> Floats:
    """0.75·Pc in each combination (Eq. 6.6.4.4.2 and 6.6.4.4.4a), with the dead load as the sustained part."""
    dead = -actions.loading.dead.N[actions.building.column_index[column.story, column.line], 0]
    sustained = np.clip(actions.factors[:, 0] * dead / np.maximum(P, 1.0), 0, 1)
    return np.asarray(0.75 * math.pi**2 * 0.4 * column.section.material.E * inertia / (1 + sustained) / length**2)


def _clear_height(actions: Actions, column: Column) -> float:
    return column.height - min(span.bay.depth for span in actions.building.stories[column.story - 1].beside(column))


def _magnified(actions: Actions, column: Column, P: Floats) -> tuple[Floats, Floats]:
    """Each combination's moment, and δ for the curvature along a slender column (6.6.4.5)."""
    section, M = column.section, actions.magnitude(column, "M")
    h, length = section.need("depth"), section.K * _clear_height(actions, column)
    if length / (0.3 * h) <= 22:
        return M, np.ones(len(P))
    gravity, quake, _ = (np.abs(part) for part in actions.parts(column, "M"))
    # E has no sign, but its least value along the column is near zero in double curvature, and M1 in single.
    sway = -quake.min(axis=1) / np.maximum(quake.max(axis=1), 1e-9)
    ratio = np.minimum(np.where(quake.max(axis=1) > gravity.max(axis=1), sway, actions.end_moment_ratio(column)), 0.0)
    least = P * (0.6 * INCH + 0.03 * h)
    Cm = np.where(least > M, 1.0, equivalent_moment_factor(ratio))
    left = np.maximum(1 - np.maximum(P, 0) / _buckling_loads(actions, column, P, section.I, length), 1e-3)
    delta = np.maximum(Cm / left, 1.0)
    return delta * np.maximum(M, least), delta


def _across_the_frame(w: Sheet, actions: Actions, column: Column) -> None:
    """Moments across the frame are not known, so a column that is slender that way can fail here but not pass."""
    section = column.section
    b, length = section.need("width"), section.unbraced_length or _clear_height(actions, column)
    slenderness = w.put("klu/r", length / (0.3 * b), source="6.2.5.1, braced")
    if slenderness <= 34:
        return
    P = actions.compression(column)
    limits = _buckling_loads(actions, column, P, section.need("depth") * b**3 / 12, length)
    k = int(np.argmax(P / limits))
    if P[k] <= limits[k]:
        raise NotCovered(f"slender across the frame (klu/r = {slenderness:.0f}); magnify that direction's moments")
    w.compare(P[k], w.put("0.75·Pc", limits[k], FORCE, source="6.6.4.5.2"), FORCE, actions.names[k])


def check_column(ledger: Ledger, actions: Actions, column: Column) -> None:
    concrete = column.section.material
    with ledger.check(column.name, "compression", f"{CODE} 22.4.2") as w:
        section, fc = column_section(column.section), concrete.need("fc")
        w.given(STRESS, fc=fc, fy=concrete.need("fy"))
        w.given(AREA, Ag=section.b * section.h, Ast=sum(bars.area for bars in section.bars))
        squash = w.put(
            "P0", aci318.squash_load(section, fc), FORCE, "0.85·{fc}·({Ag} − {Ast}) + {fy}·{Ast}", "Eq. 22.4.2.2"
        )
        demand = actions.peak(actions.compression(column))
        w.compare(demand.value, w.put("φPn", 0.65 * 0.80 * squash, FORCE, "0.65·0.80·{P0}"), FORCE, demand.combination)
    with ledger.check(column.name, "buckling across the frame", f"{CODE} 6.6.4.5") as w:
        _across_the_frame(w, actions, column)
    with ledger.check(column.name, "axial force and flexure", f"{CODE} 22.4, 6.6.4") as w:
        section, fc = column_section(column.section), concrete.need("fc")
        P = actions.compression(column)
        M, delta = _magnified(actions, column, P)
        if delta.max() > 1.4:
            note = "too slender: the magnifier δ exceeds 1.4 (6.2.5.3)"
            w.compare(w.put("δ", delta.max(), source="6.6.4.5.2"), 1.4, NUMBER, actions.peak(delta).combination, note)
            return
        strengths = np.array(
            [phi * state.M for phi, state in (aci318.design_moment(section, fc, p) for p in P.tolist())]
        )
        k = int(np.argmax(np.where(strengths > 0, M / np.maximum(strengths, 1e-9), math.inf)))
        w.put("Pu", P[k], FORCE, source="compression")
        w.put(
            "δs", actions.sway_factor(column)[k], NUMBER, source="6.6.4.6.2(a); less what a P-Delta analysis has added"
        )
        w.put("δ", delta[k], source="6.6.4.5.2")
        w.put("Mu", M[k], MOMENT, "{δ}·(Mns + {δs}·Ms)")
        w.compare(
            M[k],
            flexural_strength(w, section, fc, P[k]),
            MOMENT,
            actions.names[k],
            "moment strength at this axial force",
        )


def check_joint(ledger: Ledger, actions: Actions, joint: Joint) -> None:
    with ledger.check(joint.name, "strong column, weak beam", f"{CODE} 18.7.3.2") as w:
        sums = {}
        for sway in ("right", "left"):
            steps, total = Working(), 0.0
            for span, sags in joint.hinges(sway):
                section, fc = _section(actions, span.bay, sags), beam_of(span.bay).material.need("fc")
                state = section.under(0.0, aci318.stress_block(fc))
                total += record_state(
                    steps, section, fc, state, f"Mnb_{span.number}", f"{span.name}, {'sagging' if sags else 'hogging'}"
                )
            sums[sway] = total, steps
        sway = max(sums, key=lambda name: sums[name][0])
        w.steps += sums[sway][1].steps
        beams = w.put("ΣMnb", sums[sway][0], MOMENT, " + ".join(f"{{Mnb_{span.number}}}" for span in joint.spans))
        columns, governing = 0.0, []
        for column in joint.columns:
            section, fc, P = (
                column_section(column.section),
                column.section.material.need("fc"),
                actions.compression(column),
            )
            states = {k: section.under(P[k], aci318.stress_block(fc)) for k in actions.seismic}
            k = min(states, key=lambda k: states[k].M)
            w.put("Pu", P[k], FORCE, source=f"{column.name}, {actions.names[k]}: the least moment strength")
            columns += record_state(w, section, fc, states[k], f"Mnc_{column.story}")
            governing.append(actions.names[k])
        w.put("ΣMnc", columns, MOMENT, " + ".join(f"{{Mnc_{column.story}}}" for column in joint.columns))
        ratio = w.put("column_to_beam", columns / beams, formula="{ΣMnc}/{ΣMnb}")
        below = joint.below.section
        if (
            not joint.above
            and actions.compression(joint.below)[actions.seismic].max() < below.A * below.material.need("fc") / 10
        ):
            raise NotCovered(f"exempt: no column above, and Pu below Ag·fc/10 (18.7.3.1). ΣMnc/ΣMnb = {ratio:.3f}")
        w.compare(
            1.2 * beams,
            columns,
            MOMENT,
            governing[0],
            f"ΣMnc/ΣMnb = {ratio:.3f} in sway to the {sway}; it must reach 1.2",
        )
