"""Steel beams and columns by AISC 360-22, and their seismic width-to-thickness limits."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial

import numpy as np

from slabframe.checks import aisc341, aisc360
from slabframe.checks.actions import Actions, equivalent_moment_factor
from slabframe.checks.aisc360 import PHI
from slabframe.checks.record import Ledger, NotCovered, Sheet
from slabframe.config.building import Bay, Column, IShape, Section, Span
from slabframe.frame.demands import ALONG
from slabframe.measures import AREA, ELASTICITY, FORCE, INERTIA, LENGTH, MODULUS, MOMENT, NUMBER, SIZE, STRESS
from slabframe.slabs import composite
from slabframe.slabs.base import beam_of, slab_of
from slabframe.working import Working

CODE = "AISC 360-22"
REDUCED_STIFFNESS = 0.8  # the direct analysis method, C2.3
_HOGGING_REACH = 0.21  # of a fixed-ended span: studs count only up to the point of zero moment (I8.2c)
NEGLIGIBLE = 1e-3  # N or N·m: what rounding leaves of a force that is zero


def steel(w: Working, section: Section) -> tuple[IShape, float, float]:
    """The section's shape, E and Fy."""
    Fy = section.material.need("Fy")
    if not section.shape:
        raise NotCovered(
            f"needs sections.{section.name}.shape, or its depth, width, flange_thickness and web_thickness"
        )
    w.given(STRESS, Fy=Fy)
    w.given(ELASTICITY, E=section.material.E)
    return section.shape, section.material.E, Fy


def _unbraced(section: Section, length: float) -> float:
    return length if section.unbraced_length is None else section.unbraced_length


def compression_strength(w: Working, section: Section, length: float) -> float:
    s, E, Fy = steel(w, section)
    w.given(LENGTH, Lc_in=section.K * length, Lc_out=_unbraced(section, length))
    r_in, r_out = (math.sqrt(I / s.A) for I in ((s.Iy, s.Ix) if section.weak_axis else (s.Ix, s.Iy)))
    w.given(SIZE, r_in=r_in, r_out=r_out)
    slenderness = max(section.K * length / r_in, _unbraced(section, length) / r_out)
    w.put("Lc/r", slenderness, formula="max({Lc_in}/{r_in}, {Lc_out}/{r_out})")
    Fe = w.put("Fe", aisc360.elastic_buckling_stress(E, slenderness), STRESS, "π²·{E}/({Lc/r})²", "Eq. E3-4")
    formula = "0.658^({Fy}/{Fe})·{Fy}" if Fy / Fe <= 2.25 else "0.877·{Fe}"
    Fn = w.put("Fn", aisc360.nominal_stress(Fy, Fe), STRESS, formula, "Eq. E3-2, E3-3")
    area = w.put("Ae", aisc360.effective_area(s, E, Fy, Fn), AREA, source="E7")
    return w.put("φPn", PHI * Fn * area, FORCE, "0.9·{Fn}·{Ae}", "Eq. E3-1")


def flexural_strength(w: Working, section: Section, unbraced: float) -> float:
    s, E, Fy = steel(w, section)
    if section.weak_axis:
        w.put("Mn", aisc360.weak_axis_moment(s, E, Fy), MOMENT, source="F6")
        return w.put("φMn", PHI * w.steps[-1].value, MOMENT, "0.9·{Mn}")
    aisc360.require_compact_web(s, E, Fy)
    Lp, Lr = aisc360.limiting_lengths(s, E, Fy)
    w.given(MODULUS, Zx=s.Zx, Sx=2 * s.Ix / s.d)
    w.given(LENGTH, Lb=unbraced, Lp=Lp, Lr=Lr)
    w.given(Cb=section.Cb)
    w.put("Mp", Fy * s.Zx, MOMENT, "{Fy}·{Zx}", "Eq. F2-1")
    inelastic = "min({Cb}·({Mp} − ({Mp} − 0.7·{Fy}·{Sx})·({Lb} − {Lp})/({Lr} − {Lp})), {Mp})"
    formula, source = (
        ("{Mp}", "F2.2(a)")
        if unbraced <= Lp
        else (inelastic, "Eq. F2-2")
        if unbraced <= Lr
        else ("min(Fcr({Lb}, {Cb})·{Sx}, {Mp})", "Eq. F2-3, F2-4")
    )
    lateral = w.put("M_ltb", aisc360.lateral_torsional_moment(s, E, Fy, unbraced, section.Cb), MOMENT, formula, source)
    local = w.put("M_flb", aisc360.flange_buckling_moment(s, E, Fy), MOMENT, source="F3.2")
    return w.put("φMn", PHI * min(lateral, local), MOMENT, "0.9·min({M_ltb}, {M_flb})")


def shear_strength(w: Working, section: Section) -> float:
    s, E, Fy = steel(w, section)
    phi, Cv = (PHI, aisc360.flange_shear_factor(s, E, Fy)) if section.weak_axis else aisc360.web_shear_factors(s, E, Fy)
    area = w.put("Aw", 2 * s.bf * s.tf if section.weak_axis else s.d * s.tw, AREA)
    w.given(φ=phi, Cv=Cv)
    return w.put(
        "φVn",
        phi * 0.6 * Fy * area * Cv,
        FORCE,
        "{φ}·0.6·{Fy}·{Aw}·{Cv}",
        "Eq. G6-1" if section.weak_axis else "Eq. G2-1",
    )


def sagging_moment(
    w: Working, bay: Bay, Fy: float, force: float, width: float, symbol: str = "Mn", crush: float = 0.85
) -> float:
    """The composite plastic moment, with the slab's force spread over `width` at `crush`·fc."""
    slab, _ = slab_of(bay)
    s, _, _ = steel(w, beam_of(bay))
    w.given(STRESS, fc=slab.material.need("fc"))
    w.given(SIZE, d=s.d, deck=slab.deck_height, t=slab.thickness, b=width)
    w.given(FORCE, C=force)
    a = w.put("a", force / (crush * slab.material.need("fc") * width), SIZE, "{C}/(" + f"{crush:.3g}" + "·{fc}·{b})")
    above = w.put("Y2", slab.deck_height + slab.thickness - a / 2, SIZE, "{deck} + {t} − {a}/2")
    return _plastic(w, s, Fy, force, above, symbol)


def hogging_moment(
    w: Working, bay: Bay, Fy: float, width: float, on_bars: float | None = None, symbol: str = "Mn"
) -> float:
    """The plastic moment of the steel and the slab's bars.

    With `on_bars`, a factor on their yield stress, it is what the beam may deliver; without, what can be relied on.
    """
    slab, _ = slab_of(bay)
    s, _, _ = steel(w, beam_of(bay))
    bars = composite.slab_bars(bay, width, relied_on=not on_bars)
    area = w.put("A_r", sum(layer.area for layer in bars), AREA, source="the slab's bars in the effective width")
    fy = w.put("f_r", (on_bars or 1.0) * slab.material.need("fy"), STRESS) if area else 0.0
    studs = composite.slab_force(w, bay, 0.5 if on_bars else _HOGGING_REACH)
    force = w.put("C", min(area * fy, studs), FORCE, "min({A_r}·{f_r}, {ΣQn})" if area else "", "the bars' tension")
    depth = sum(layer.area * layer.offset for layer in bars) / area if area else 0.0
    w.given(SIZE, d=s.d)
    return _plastic(w, s, Fy, force, w.put("Y2", slab.deck_height + slab.thickness - depth, SIZE), symbol)


def _plastic(w: Working, s: IShape, Fy: float, force: float, above: float, symbol: str) -> float:
    moment = aisc360.plastic_moment(s, Fy, force, above)
    w.put(
        "M_steel",
        moment - min(force, s.A * Fy) * (s.d / 2 + above),
        MOMENT,
        source="the steel's plastic moment under the axial force C",
    )
    return w.put(symbol, moment, MOMENT, "{M_steel} + {C}·({d}/2 + {Y2})")


def _acts_with_slab(actions: Actions, bay: Bay) -> bool:
    return actions.counts_slab and bay.slab is not None and composite.connection(bay) > 0


def _composite_sagging(w: Working, bay: Bay, at_column: Section | None) -> float:
    s, E, Fy = steel(w, beam_of(bay))
    aisc360.require_compact_web(s, E, Fy)
    if composite.connection(bay) < 0.25 or beam_of(bay).weak_axis:
        raise NotCovered(
            "composite strength needs a shear connection of 0.25 or more on a beam bent about its strong axis"
        )
    force = composite.slab_force(w, bay, 0.5 if bay.pinned else 0.5 - _HOGGING_REACH)
    width = composite.code_width(bay)
    if at_column:  # where the beam ends, the slab's force can only bear on the column
        slab, _ = slab_of(bay)
        width = at_column.c2
        force = min(force, 0.85 * slab.material.need("fc") * width * slab.thickness)
    return w.put("φMn", PHI * sagging_moment(w, bay, Fy, force, width), MOMENT, "0.9·{Mn}", "I3.2a")


def _hogging(actions: Actions, bay: Bay, w: Working, anchored: bool) -> tuple[float, str]:
    section = beam_of(bay)
    unbraced = _unbraced(section, bay.length)
    alone = flexural_strength(w, section, unbraced)
    if not (_acts_with_slab(actions, bay) and composite.slab_bars(bay, 1.0, relied_on=True)):
        return alone, "steel alone"
    if not anchored:
        return alone, "steel alone: at the floor's end the bars count only with an edge beam"
    s, _, Fy = steel(w, section)
    if section.weak_axis or alone < PHI * Fy * s.Zx * (1 - 1e-9):
        return alone, "steel alone: the bars count only on a compact beam that is braced to reach Mp"
    moment = hogging_moment(w, bay, Fy, composite.code_width(bay))
    return w.put("φMn", PHI * moment, MOMENT, "0.9·{Mn}", "I3.2b"), "steel and the slab's bars"


def check_beam(ledger: Ledger, actions: Actions, span: Span, rigid: tuple[float, float]) -> None:
    bay, section, name = span.bay, beam_of(span.bay), span.name
    with ledger.check(name, "flexure, sagging", f"{CODE} F2, F3, I3.2a") as w:
        demand = actions.peak(actions.signed(span, "M", 1))
        if _acts_with_slab(actions, bay):
            w.compare(demand.value, _composite_sagging(w, bay, None), MOMENT, demand.combination, "composite")
        else:  # a slab braces the top flange whether or not it is counted
            capacity = flexural_strength(w, section, 0.0 if bay.slab else _unbraced(section, bay.length))
            w.compare(max(demand.value, 0.0), capacity, MOMENT, demand.combination, "steel alone")
    if not bay.pinned:
        with ledger.check(name, "flexure, sagging at a column", f"{CODE} F2, F3, I3.2a") as w:
            _sagging_at_column(w, actions, span)
        with ledger.check(name, "flexure, hogging", f"{CODE} F2, F3, I3.2b") as w:
            actions.check_hogging(w, span, partial(_hogging, actions, bay))
        if section.rbs:
            with ledger.check(name, "flexure at the reduced section", "AISC 358-22 5.7") as w:
                _reduced_section(w, actions, span, rigid)
    _check_shear(ledger, actions, span, section)
    if not bay.slab:
        _check_interaction(ledger, actions, span, section, bay.length)


def _sagging_at_column(w: Sheet, actions: Actions, span: Span) -> None:
    bay = span.bay
    demand = actions.peak(actions.signed(span, "M", 1)[:, [0, -1]])
    if demand.value <= NEGLIGIBLE or not bay.slab:
        return
    if _acts_with_slab(actions, bay):
        capacity = _composite_sagging(w, bay, min(bay.left, bay.right, key=lambda column: column.c2))
        w.compare(
            demand.value, capacity, MOMENT, demand.combination, "composite, limited by the slab's bearing on the column"
        )
    else:
        w.compare(demand.value, flexural_strength(w, beam_of(bay), 0.0), MOMENT, demand.combination, "steel alone")


def _reduced_section(w: Sheet, actions: Actions, span: Span, rigid: tuple[float, float]) -> None:
    bay, section = span.bay, beam_of(span.bay)
    s, _, Fy = steel(w, section)
    assert section.rbs
    reach = section.rbs.a + section.rbs.b / 2
    places = np.array([bay.left.c1 / 2 + reach, bay.length - bay.right.c1 / 2 - reach]) - rigid[0]
    along = ALONG * (bay.length - sum(rigid))
    moments = np.maximum(actions.signed(span, "M", 1), actions.signed(span, "M", -1))
    demand = actions.peak(np.array([np.interp(places, along, row) for row in moments]))
    Z = w.put("Z_rbs", aisc341.reduced_modulus(s.Zx, s.d, s.tf, section.rbs.c), MODULUS)
    w.compare(
        demand.value, w.put("φMn", PHI * Fy * Z, MOMENT, "0.9·{Fy}·{Z_rbs}"), MOMENT, demand.combination, "steel alone"
    )


def _check_shear(ledger: Ledger, actions: Actions, member: Column | Span, section: Section) -> None:
    with ledger.check(member.name, "shear", f"{CODE} {'G6' if section.weak_axis else 'G2.1'}") as w:
        capacity = shear_strength(w, section)
        demand = actions.peak(actions.magnitude(member, "V"))
        w.compare(demand.value, capacity, FORCE, demand.combination)


def _check_interaction(
    ledger: Ledger, actions: Actions, member: Column | Span, section: Section, length: float
) -> None:
    with ledger.check(member.name, "axial force and flexure", f"{CODE} H1, Appendix 8") as w:
        Pc = compression_strength(w, section, length)
        Mc = flexural_strength(w, section, _unbraced(section, length))
        w.given(AREA, Ag=section.A)
        Pt = w.put("φPt", PHI * section.material.need("Fy") * section.A, FORCE, "0.9·{Fy}·{Ag}", "Eq. D2-1")
        w.given(INERTIA, I=section.I)
        w.given(LENGTH, L=length)
        euler = math.pi**2 * REDUCED_STIFFNESS * section.material.E * section.I / length**2
        w.put("Pe1", euler, FORCE, "π²·0.8·{E}·{I}/{L}²", "Eq. A-8-5")
        P = actions.compression(member)
        if P.max() >= euler:
            w.compare(
                P.max() / min(Pc, euler), 1.0, NUMBER, actions.peak(P).combination, "the axial force alone buckles it"
            )
            return
        Cm = (
            equivalent_moment_factor(actions.end_moment_ratio(member))
            if isinstance(member, Column)
            else np.ones(len(P))
        )
        B1 = np.maximum(Cm / (1 - np.maximum(P, 0) / euler), 1.0)
        M = actions.magnitude(member, "M", B1)
        ratios = [
            aisc360.interaction(p / Pc if p >= 0 else -p / Pt, m / Mc)
            for p, m in zip(P.tolist(), M.tolist(), strict=True)
        ]
        k = int(np.argmax(ratios))
        w.given(Cm=Cm[k])
        w.put("Pr", abs(P[k]), FORCE, source="compression" if P[k] >= 0 else "tension")
        w.put("B1", B1[k], formula="max({Cm}/(1 − {Pr}/{Pe1}), 1)" if P[k] >= 0 else "", source="Eq. A-8-3")
        w.put("B2", actions.sway_factor(member)[k], source="Eq. A-8-6; less what a P-Delta analysis has already added")
        w.put("Mr", M[k], MOMENT, "{B1}·Mnt + {B2}·Mlt", "Eq. A-8-1")
        axial = "{Pr}/{φPn}" if P[k] >= 0 else "{Pr}/{φPt}"
        large = abs(P[k]) / (Pc if P[k] >= 0 else Pt) >= 0.2
        w.put("ratio", ratios[k], formula=axial + (" + 8/9·" if large else "/2 + ") + "{Mr}/{φMn}", source="Eq. H1-1")
        w.compare(ratios[k], 1.0, NUMBER, actions.names[k])


def check_column(ledger: Ledger, actions: Actions, column: Column) -> None:
    section, length = column.section, column.height
    with ledger.check(column.name, "compression", f"{CODE} E3, E7") as w:
        capacity = compression_strength(w, section, length)
        demand = actions.peak(actions.compression(column))
        w.compare(demand.value, capacity, FORCE, demand.combination)
    with ledger.check(column.name, "flexure", f"{CODE} {'F6' if section.weak_axis else 'F2, F3'}") as w:
        capacity = flexural_strength(w, section, _unbraced(section, length))
        demand = actions.peak(actions.magnitude(column, "M"))
        w.compare(demand.value, capacity, MOMENT, demand.combination)
    _check_shear(ledger, actions, column, section)
    _check_interaction(ledger, actions, column, section, length)


def check_ductility(ledger: Ledger, name: str, section: Section, axial: Callable[[], float], highly: bool) -> None:
    """`axial` gives the member's compression."""
    kind = "highly ductile" if highly else "moderately ductile"
    for part in ("flange", "web"):
        with ledger.check(name, f"{part} width to thickness", "AISC 341-22 Table D1.1b") as w:
            s, E, Fy = steel(w, section)
            Ry = w.put("Ry", aisc341.expected_yield_ratio(section.material))
            if part == "flange":
                w.given(SIZE, bf=s.bf, tf=s.tf)
                slenderness = w.put("λ", aisc360.flange_slenderness(s), formula="{bf}/(2·{tf})")
                formula = ("0.30" if highly else "0.38") + "·√({E}/({Ry}·{Fy}))"
                limit = w.put("limit", aisc341.flange_limit(E, Ry * Fy, highly), formula=formula)
            else:
                w.given(SIZE, h=s.h, tw=s.tw)
                w.given(AREA, Ag=s.A)
                slenderness = w.put("λ", s.h / s.tw, formula="{h}/{tw}")
                Ca = w.put(
                    "Ca", w.put("Pr", max(axial(), 0.0), FORCE) / (Ry * Fy * s.A), formula="{Pr}/({Ry}·{Fy}·{Ag})"
                )
                formula = ("2.5" if highly else "5.4") + "·(1 − {Ca})^2.3·√({E}/({Ry}·{Fy}))"
                limit = w.put("limit", aisc341.web_limit(E, Ry * Fy, Ca, highly), formula=formula)
            w.compare(slenderness, limit, NUMBER, note=kind)
