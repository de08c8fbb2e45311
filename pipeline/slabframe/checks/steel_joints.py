"""The joints of a special steel moment frame: strong column and weak beam, and the panel zone."""

from __future__ import annotations

from typing import NamedTuple

from slabframe.checks import aisc341, aisc360
from slabframe.checks.actions import Actions, Joint, Peak
from slabframe.checks.record import Ledger, NotCovered, Sheet
from slabframe.checks.steel_members import compression_strength, hogging_moment, sagging_moment, steel
from slabframe.config.building import Column, Span
from slabframe.config.study_schema import Asce7Input
from slabframe.measures import AREA, FORCE, LENGTH, LINE_LOAD, MODULUS, MOMENT, SIZE, STRESS
from slabframe.slabs import composite
from slabframe.slabs.base import beam_of
from slabframe.working import Working


class Hinge(NamedTuple):
    """What one beam's plastic hinge puts on the column."""

    face: float
    centre: float


def overstrength_compression(actions: Actions, column: Column, given: Asce7Input) -> Peak:
    """The column's largest compression with Ω0 in place of ρ (AISC 341-22 D1.4a; ASCE 7 12.4.3)."""
    gravity, quake, _ = actions.parts(column, "N")
    factors = actions.loading.combinations
    forces = {k: -(gravity[k, 0] + quake[k, 0] * given.Omega0 / abs(factors[k].quake)) for k in actions.seismic}
    k = max(forces, key=lambda k: forces[k])
    return Peak(float(forces[k]), factors[k]._replace(quake=-given.Omega0).name)


def check_overstrength(ledger: Ledger, actions: Actions, column: Column, given: Asce7Input) -> None:
    with ledger.check(column.name, "compression with overstrength", "AISC 341-22 D1.4a") as w:
        capacity = compression_strength(w, column.section, column.height)
        demand = overstrength_compression(actions, column, given)
        w.compare(demand.value, capacity, FORCE, demand.combination)


def _probable_moments(w: Working, actions: Actions, span: Span, given: Asce7Input) -> tuple[float, float]:
    """Mpr in sagging and in hogging. The slab adds what it adds to the plastic moment at that steel stress."""
    bay, section = span.bay, beam_of(span.bay)
    w.put("Fy", section.material.need("Fy"), STRESS, source=f"{span.name}, {section.name}")
    w.given(
        Ry=aisc341.expected_yield_ratio(section.material),
        Cpr=given.Cpr or aisc341.peak_strength_factor(section.material),
    )
    stress = section.material.need("Fy") * aisc341.expected_yield_ratio(section.material)
    stress = w.put(
        "Fpr", stress * (given.Cpr or aisc341.peak_strength_factor(section.material)), STRESS, "{Cpr}·{Ry}·{Fy}"
    )
    Z = Ze = w.put("Z", section.need("Z"), MODULUS)
    if section.rbs:
        s, _, _ = steel(w, section)
        Ze = aisc341.reduced_modulus(Z, s.d, s.tf, section.rbs.c)
    w.put("Ze", Ze, MODULUS, source="at the hinge")
    if not (actions.counts_slab and bay.slab and composite.connection(bay) > 0):
        return w.put("Mpr_sag", stress * Ze, MOMENT, "{Fpr}·{Ze}"), w.put("Mpr_hog", stress * Ze, MOMENT, "{Fpr}·{Ze}")
    width = composite.code_width(bay)
    sagging = sagging_moment(w, bay, stress, composite.slab_force(w, bay), width, "M_sag")
    hogging = hogging_moment(w, bay, stress, width, 1.25, "M_hog")
    return (
        w.put("Mpr_sag", sagging - stress * (Z - Ze), MOMENT, "{M_sag} − {Fpr}·({Z} − {Ze})", "with the slab"),
        w.put("Mpr_hog", hogging - stress * (Z - Ze), MOMENT, "{M_hog} − {Fpr}·({Z} − {Ze})", "with the slab's bars"),
    )


def _hinge(w: Working, actions: Actions, joint: Joint, span: Span, sags: bool, given: Asce7Input) -> Hinge:
    bay, rbs = span.bay, beam_of(span.bay).rbs
    moments = _probable_moments(w, actions, span, given)
    Sh = w.put("Sh", rbs.a + rbs.b / 2 if rbs else 0.0, SIZE, source="from the column's face to the hinge")
    Lh = w.put("Lh", bay.length - bay.c1 - 2 * Sh, LENGTH, source="between the hinges")
    if Lh <= 0:
        raise NotCovered(f"the reduced sections of {span.name} overlap")
    load = w.put("wu", actions.capacity_load(span, vertical=False), LINE_LOAD)
    shear = aisc341.hinge_shears(*moments, Lh, load)[not sags]
    w.put(
        "Vh",
        shear,
        FORCE,
        "({Mpr_sag} + {Mpr_hog})/{Lh} " + ("−" if sags else "+") + " {wu}·{Lh}/2",
        "AISC 358-22 Eq. 2.4-3",
    )
    w.given(SIZE, dc=joint.below.section.c1)
    hinge, moment = "{Mpr_sag}" if sags else "{Mpr_hog}", moments[not sags]
    return Hinge(
        w.put(f"Mf_{span.number}", moment + shear * Sh, MOMENT, hinge + " + {Vh}·{Sh}"),
        w.put(
            f"Mbe_{span.number}",
            moment + shear * (Sh + joint.below.section.c1 / 2),
            MOMENT,
            hinge + " + {Vh}·({Sh} + {dc}/2)",
        ),
    )


def _hinges(w: Working, actions: Actions, joint: Joint, given: Asce7Input) -> tuple[list[Hinge], str]:
    """In the direction of sway that loads the joint more."""
    found = []
    for sway in ("right", "left"):
        steps = Working()
        found.append(
            ([_hinge(steps, actions, joint, span, sags, given) for span, sags in joint.hinges(sway)], sway, steps)
        )
    hinges, sway, steps = max(found, key=lambda one: sum(hinge.centre for hinge in one[0]))
    w.steps += steps.steps
    terms = " + ".join(f"{{Mbe_{span.number}}}" for span in joint.spans)
    w.put("ΣMbe", sum(hinge.centre for hinge in hinges), MOMENT, terms, f"Eq. E3-3, sway to the {sway}")
    return hinges, sway


def _reach(actions: Actions, column: Column) -> float:
    """From the joint to the column's inflection point."""
    return column.height if column.story == 1 and actions.building.pinned_base else column.height / 2


def _strong_column(w: Sheet, actions: Actions, joint: Joint, given: Asce7Input) -> None:
    hinges, sway = _hinges(w, actions, joint, given)
    beams, columns = sum(hinge.centre for hinge in hinges), 0.0
    depth = w.put("db", sum(span.bay.depth for span in joint.spans) / len(joint.spans), SIZE)
    for column in joint.columns:
        section = column.section
        Fy = w.put("Fyc", section.material.need("Fy"), STRESS, source=f"{column.name}, {section.name}")
        w.given(MODULUS, Zc=section.need("Z"))
        w.given(AREA, Ag=section.A)
        P = w.put(
            "Pr", max(overstrength_compression(actions, column, given).value, 0.0), FORCE, source="with overstrength"
        )
        reach = w.put("hi", _reach(actions, column), SIZE, source="to the inflection point")
        face = aisc341.column_moment(section.need("Z"), Fy, section.A, P)
        w.put("M_face", face, MOMENT, "{Zc}·({Fyc} − {Pr}/{Ag})", "Eq. E3-2")
        formula, source = "{M_face}·{hi}/({hi} − {db}/2)", "E3.4a: projected to the beam's centreline"
        columns += w.put(f"Mpc_{column.story}", aisc341.projected(face, reach, depth), MOMENT, formula, source)
    w.put("ΣMpc", columns, MOMENT, " + ".join(f"{{Mpc_{column.story}}}" for column in joint.columns))
    w.put("column_to_beam", columns / beams, formula="{ΣMpc}/{ΣMbe}", source="Eq. E3-1")
    note = f"ΣMpc/ΣMbe = {columns / beams:.3f} in sway to the {sway}; it must exceed 1"
    below = joint.below.section
    light = actions.compression(joint.below).max() < 0.3 * below.material.need("Fy") * below.A
    if joint.story.number == len(actions.building.stories) and light:
        raise NotCovered(
            f"exempt: a top story with Pr below 0.3·Py (E3.4a, exception a). ΣMpc/ΣMbe = {columns / beams:.3f}"
        )
    w.compare(beams, columns, MOMENT, overstrength_compression(actions, joint.below, given).combination, note)


def _panel_zone(w: Sheet, actions: Actions, joint: Joint, given: Asce7Input) -> None:
    column = joint.below.section
    if column.weak_axis:
        raise NotCovered("the panel zone of a column bent about its weak axis is not built")
    beams = [steel(Working(), beam_of(span.bay))[0] for span in joint.spans]
    hinges, _ = _hinges(w, actions, joint, given)
    s, _, Fy = steel(w, column)
    between = w.put("hc", sum(_reach(actions, c) for c in joint.columns), SIZE, source="between the inflection points")
    shear = sum(hinge.centre for hinge in hinges) / between if joint.above else 0.0
    w.put("Vc", shear, FORCE, "{ΣMbe}/{hc}" if joint.above else "", "the column's shear above the joint")
    arms = [w.put(f"z_{span.number}", b.d - b.tf, SIZE) for span, b in zip(joint.spans, beams, strict=True)]
    demand = aisc341.panel_zone_shear(zip((hinge.face for hinge in hinges), arms, strict=True), shear)
    w.put(
        "Ru", demand, FORCE, " + ".join(f"{{Mf_{span.number}}}/{{z_{span.number}}}" for span in joint.spans) + " − {Vc}"
    )
    P = overstrength_compression(actions, joint.below, given)
    axial = w.put("Pr/Py", max(P.value, 0.0) / (Fy * s.A))
    depth, thickness = max(b.d for b in beams), s.tw + column.doubler
    w.given(SIZE, dc=s.d, tp=thickness, bcf=s.bf, tcf=s.tf, db=depth)
    deforms = given.panel_zone_deformation
    factor = "(1 + 3·{bcf}·{tcf}²/({db}·{dc}·{tp}))·min(1.9 − 1.2·{Pr/Py}, 1)" if deforms else "min(1.4 − {Pr/Py}, 1)"
    capacity = aisc360.panel_zone_strength(s, Fy, thickness, depth, axial, deforms)
    w.put("φRn", capacity, FORCE, "1.0·0.6·{Fy}·{dc}·{tp}·" + factor, "AISC 360-22 J10.6")
    w.compare(demand, capacity, FORCE, P.combination)


def check_joint(ledger: Ledger, actions: Actions, joint: Joint, given: Asce7Input) -> None:
    with ledger.check(joint.name, "strong column, weak beam", "AISC 341-22 E3.4a") as w:
        _strong_column(w, actions, joint, given)
    with ledger.check(joint.name, "panel zone shear", "AISC 341-22 E3.6e") as w:
        _panel_zone(w, actions, joint, given)
