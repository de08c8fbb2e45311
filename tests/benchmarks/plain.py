"""The plain OpenSeesPy script that slabframe is timed against: dead and live load, modes, and all member forces."""

import ctypes
import importlib.util
from pathlib import Path

import numpy as np

ctypes.CDLL(str(Path(importlib.util.find_spec("openseespylinux").origin).parent / "lib" / "libblas.so.3"))
ops = importlib.import_module("openseespy.opensees")

BAY, HEIGHT, E = 6.0, 3.5, 2e11
COLUMN, BEAM = (0.06, 2e-3), (0.015, 1.2e-3)
DEAD, LIVE = 30e3, 12e3


def study(stories, bays):
    """The same frame and work, for slabframe."""
    model = {
        "bays": [f"{BAY} m"] * bays,
        "materials": {"steel": {"type": "steel", "E": f"{E} Pa"}},
        "sections": {
            name: {"material": "steel", "A": f"{A} m^2", "I": f"{I} m^4"}
            for name, (A, I) in (("column", COLUMN), ("beam", BEAM))
        },
        "stories": [
            {"height": f"{HEIGHT} m", "repeat": stories, "columns": "column", "beams": "beam"}
            | {"line_dead": f"{DEAD} N/m", "line_live": f"{LIVE} N/m"}
        ],
    }
    return {
        "model": model,
        "variants": {"bare": {"method": "none"}},
        "spectrum": {"type": "table", "points": [["0 s", "5 m/s^2"], ["100 s", "5 m/s^2"]]},
        "analysis": {"modes": min(12, stories)},
    }


def analyse(stories, bays, dense=False):
    """The fastest settings that we found; with `dense`, the usual script's dense solvers. Returns T1 and the forces."""
    lines, modes = bays + 1, min(12, stories)
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Linear", 1)
    for line in range(lines):
        ops.node(line + 1, BAY * line, 0.0)
        ops.fix(line + 1, 1, 1, 1)
    tag, beams = 0, []
    for story in range(1, stories + 1):
        first = story * lines + 1
        for line in range(lines):
            mass = DEAD * BAY / 9.80665 / (2 if line in (0, bays) else 1)
            trace = 0.0 if dense else 1e-10 * mass
            ops.node(first + line, BAY * line, HEIGHT * story, "-mass", mass, trace, trace)
            tag += 1
            ops.element("elasticBeamColumn", tag, first + line - lines, first + line, COLUMN[0], E, COLUMN[1], 1)
        for bay in range(bays):
            ops.equalDOF(first + bays, first + bay, 1)
            tag += 1
            beams.append(tag)
            ops.element("elasticBeamColumn", tag, first + bay, first + bay + 1, BEAM[0], E, BEAM[1], 1)
    ops.constraints("Transformation")
    ops.numberer("RCM" if dense else "Plain")
    ops.system("FullGeneral" if dense else "ProfileSPD")
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    members = range(1, tag + 1)
    ops.timeSeries("Constant", 1, "-factor", 5.0)
    ops.timeSeries("Constant", 2)
    forces = []
    for pattern, load in enumerate((DEAD, LIVE), 1):
        ops.pattern("Plain", pattern, 2)
        ops.eleLoad("-ele", *beams, "-type", "-beamUniform", -load)
        ops.analyze(1)
        forces.append([ops.basicForce(member) for member in members])
        ops.remove("loadPattern", pattern)
    ops.analyze(1)  # clears the member loads, which would otherwise leak into every mode
    eigenvalues = ops.eigen(*(["-fullGenLapack"] if dense else []), modes)
    ops.modalProperties()
    modal = []
    for mode in range(1, modes + 1):
        ops.responseSpectrumAnalysis(1, 1, "-mode", mode)
        modal.append([ops.basicForce(member) for member in members])
    return 2 * np.pi / eigenvalues[0] ** 0.5, np.array(forces), np.sqrt((np.array(modal) ** 2).sum(axis=0))
