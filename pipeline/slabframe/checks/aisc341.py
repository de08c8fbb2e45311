"""AISC 341-22 and 358-22: what a steel moment frame needs to be ductile."""

from __future__ import annotations

import math
from collections.abc import Iterable

from slabframe.config.building import Material
from slabframe.measures import KSI


def expected_yield_ratio(steel: Material) -> float:
    """Ry as given, else that of the usual rolled grade with this Fy (Table A3.2): A36, A572 Gr. 42, or A992."""
    Fy = steel.need("Fy")
    return steel.Ry or (1.5 if Fy < 41 * KSI else 1.3 if Fy < 49 * KSI else 1.1)


def peak_strength_factor(steel: Material) -> float:
    """Cpr (AISC 358-22 Eq. 2.4-2). Fu defaults to the 65 ksi of A992, and to at least 1.2·Fy."""
    Fy = steel.need("Fy")
    return min((Fy + (steel.Fu or max(65 * KSI, 1.2 * Fy))) / (2 * Fy), 1.2)


def flange_limit(E: float, RyFy: float, highly: bool) -> float:
    """Table D1.1b, flanges of I sections."""
    return (0.30 if highly else 0.38) * math.sqrt(E / RyFy)


def web_limit(E: float, RyFy: float, Ca: float, highly: bool) -> float:
    """Table D1.1b, webs of I sections in moment frames."""
    return (2.5 if highly else 5.4) * math.pow(max(1 - Ca, 0.0), 2.3) * math.sqrt(E / RyFy)


def reduced_modulus(Z: float, d: float, tf: float, cut: float) -> float:
    """Z at the centre of a reduced beam section (AISC 358-22 Eq. 5.7-4)."""
    return Z - 2 * cut * tf * (d - tf)


def hinge_shears(sagging: float, hogging: float, Lh: float, load: float) -> tuple[float, float]:
    """At the sagging and the hogging hinge (AISC 358-22 Eq. 2.4-3, for unequal hinges)."""
    sway = (sagging + hogging) / Lh
    return sway - load * Lh / 2, sway + load * Lh / 2


def column_moment(Z: float, Fy: float, A: float, P: float) -> float:
    """Eq. E3-2."""
    return max(Z * (Fy - P / A), 0.0)


def projected(moment: float, reach: float, beam_depth: float) -> float:
    """A column's moment carried from the beam's flange to its centreline (E3.4a), from an inflection `reach` away."""
    return moment * reach / max(reach - beam_depth / 2, reach / 2)


def panel_zone_shear(faces: Iterable[tuple[float, float]], column_shear: float) -> float:
    """Ru (E3.6e), from each beam's moment at the column's face and the distance between its flanges."""
    return sum(moment / arm for moment, arm in faces) - column_shear
