"""Warnings about values that are possible, but more likely a slip of the hand or of the unit."""

from __future__ import annotations

from collections.abc import Iterator

from slabframe.config.building import Building
from slabframe.config.load import Study
from slabframe.config.shapes import library_shape, nominal_mass
from slabframe.errors import Key, Problem
from slabframe.measures import ELASTICITY, LENGTH, PRESSURE, SIZE, STRESS, UNIT_WEIGHT, G, Kind

_Range = tuple[Key, float | None, Kind, float, float]


def _ranges(study: Study) -> Iterator[_Range]:
    model = study.model
    for name, material in model.materials.items():
        steel = material.type == "steel"
        yield ("materials", name, "E"), material.E, ELASTICITY, *((180e9, 220e9) if steel else (8e9, 60e9))
        yield (
            ("materials", name, "unit_weight"),
            material.unit_weight,
            UNIT_WEIGHT,
            *((70e3, 85e3) if steel else (12e3, 28e3)),
        )
        for key, low, high in (("Fy", 170e6, 1000e6), ("fy", 200e6, 850e6), ("fc", 10e6, 150e6)):
            yield ("materials", name, key), getattr(material, key, None), STRESS, low, high
    for name, section in model.sections.items():
        yield ("sections", name, "depth"), section.depth, SIZE, 0.07, 4.0
    for name, slab in model.slabs.items():
        yield ("slabs", name, "thickness"), slab.thickness, SIZE, 0.04, 0.6
        yield ("slabs", name, "deck_height"), slab.deck_height or None, SIZE, 0.02, 0.25
    for k, bay in enumerate(model.bays):
        yield ("bays", k), bay, LENGTH, 1.0, 30.0
    yield ("transverse_span",), model.transverse_span, LENGTH, 0.5, 30.0
    for k, story in enumerate(model.stories):
        yield ("stories", k, "height"), story.height, LENGTH, 2.0, 15.0
        for key, loads in (("dead", story.dead), ("live", story.live)):
            yield ("stories", k, key), max(filter(None, loads or ()), default=None), PRESSURE, 100.0, 50e3


def _slips(study: Study) -> Iterator[tuple[Key, str]]:
    model, building, units = study.model, study.building, study.options.units
    for key, value, kind, low, high in _ranges(study):
        if value is not None and not low <= value <= high:
            usual = f"{kind.show(low, units, 2)} to {kind.show(high, units, 2)}"
            yield key, f"{kind.show(value, units)} is outside the usual {usual}; check the value and its unit"
    for name, material in model.materials.items():
        if material.type == "concrete" and material.E is None and material.unit_weight < 21e3:
            yield ("materials", name), "the default E is for normalweight concrete; give E for a lightweight one"
    for name, section in model.sections.items():
        if section.A and section.I and section.depth and not 0.01 < section.I / (section.A * section.depth**2) <= 0.25:
            yield ("sections", name, "I"), "does not fit this A and depth; check the three and their units"
        if section.shape and (nominal := nominal_mass(section.shape)):
            excess = library_shape(section.shape).A * 7850 / nominal - 1
            if excess > 0.005 + 0.5 / nominal:  # the designation's mass is rounded to 1 kg/m
                large = (
                    f"the library's area is {excess:.1%} above what the designation's mass gives, from larger fillets"
                )
                yield (
                    ("sections", name, "shape"),
                    f"{large}; for the British tables' values give plate sizes, A, I and Z",
                )
    first = 0
    for k, given in enumerate(model.stories):
        story, first = building.stories[first], first + given.repeat
        width = given.seismic_width or model.seismic_width
        if width and building.strip and width < 0.99 * building.strip.width:
            key = ("stories", k, "seismic_width") if given.seismic_width else ("seismic_width",)
            yield (
                key,
                "is less than the strip that this frame carries, so other frames must resist the rest of its mass",
            )
        if not story.mass:
            yield ("stories", k), "this floor has no mass"
        if story.slab and building.strip and not model.self_weight and any(s.dead or s.live for s in building.stories):
            own = story.slab.material.unit_weight * story.slab.thickness
            if min(span.dead for span in story.spans) / building.strip.width < 0.9 * own:
                advice = "`dead` is the whole dead load unless the model says self_weight: true"
                yield (
                    ("stories", k, "dead"),
                    f"is below the slab's own weight of {PRESSURE.show(own, units, 3)}; {advice}",
                )
        if (given.mass or given.weight) and story.mass * G < 0.5 * story.dead:
            yield ("stories", k, "mass" if given.mass else "weight"), "is under half of the floor's dead load"


def input_warnings(study: Study) -> list[str]:
    slips = dict.fromkeys(_slips(study))
    return [str(study.source.locate(Problem(message, ("model", *key)))) for key, message in slips]


def spectrum_warnings(peak: float) -> list[str]:
    if 0.005 * G <= peak <= 5 * G:
        return []
    return [f"the spectrum peaks at {peak / G:.3g} g, outside the usual 0.005 to 5 g; check its unit (g or m/s^2)"]


def period_warnings(building: Building, period: float) -> list[str]:
    """Against 0.075·H^0.75 of EN 1998-1 Eq. 4.6, which real frames exceed up to about three times."""
    usual = 0.075 * building.stories[-1].elevation ** 0.75
    if 0.25 * usual <= period <= 4 * usual:
        return []
    far = f"the first period, {period:.3g} s, is far from the {usual:.2g} s that the height suggests"
    return [f"{far}; check the masses and sections"]
