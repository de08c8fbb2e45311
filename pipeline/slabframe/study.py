"""The whole pipeline: a source is checked, each variant is analysed, and its results are checked against the codes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from slabframe.analysis import Outcome, analyse, mode_count
from slabframe.checks.dispatch import design_warnings, run_checks
from slabframe.checks.record import Check
from slabframe.config import load, plausibility
from slabframe.config.ground_files import Ordinates, Record
from slabframe.config.load import Study
from slabframe.config.source import Source
from slabframe.engine.frames import solve
from slabframe.errors import InputError, Problem, collecting
from slabframe.frame import build
from slabframe.frame.floor import FloorFrame, floor_frame, floor_moments
from slabframe.measures import Floats
from slabframe.seismic.design import Basis, basis_warnings, design_basis
from slabframe.seismic.spectra import Spectrum, spectrum_of
from slabframe.slabs import variants
from slabframe.slabs.variants import Variant


@dataclass(frozen=True, eq=False)
class Job:
    """A study that has passed every check that needs no analysis."""

    study: Study
    variants: Sequence[Variant]
    spectrum: Spectrum | None
    basis: Basis | None
    floor: FloorFrame | None
    warnings: Sequence[str]
    """About the input as a whole."""
    method_warnings: Sequence[str]


@dataclass(frozen=True, eq=False)
class Run:
    job: Job
    outcomes: Sequence[Outcome]
    checks: dict[str, list[Check]]
    floor_moments: dict[str, Floats] | None
    warnings: list[str]


def prepare(source: Source, thorough: bool = True) -> Job:
    """Raises one InputError with every fault. Unless `thorough`, the slab methods' faults wait for `execute`."""
    problems: list[Problem] = []
    with source.locating():
        options, study = load.validate(source, problems)
        for name, typed in load.typed_methods(source).items():
            problems += variants.unknown_method(name, typed)
        chosen, noted, spectrum, basis, floor = [], [], None, None, None
        for name, given in options.variants.items() if options else ():
            if options and not variants.unknown_method(name, given.method):
                with collecting(problems):
                    chosen.append(variants.variant(name, given, options.analysis))
                    if study and thorough:
                        noted += [
                            f"{name}: {text}" for text in variants.stiffness(study.building, chosen[-1], solve=False)[1]
                        ]
        if study:
            with collecting(problems):
                spectrum = spectrum_of(study)
                basis = design_basis(study)
            with collecting(problems):
                floor = floor_frame(study.building, study.options.floor_frame) if study.options.floor_frame else None
            with collecting(problems):
                mode_count(study)
                if study.options.analysis.shear_deformation:
                    build.shear_rigidity(study.building)
        if problems or not study:
            raise InputError(*problems)
    warnings = plausibility.input_warnings(study)
    if spectrum:
        scale = study.options.spectrum.scale if study.options.spectrum else 1.0
        peak = _peak(study, spectrum, scale)
        warnings += [*spectrum.warnings, *plausibility.spectrum_warnings(peak)]
        warnings += basis_warnings(basis, scale, peak) if basis else []
    return Job(study, chosen, spectrum, basis, floor, warnings, noted)


def _peak(study: Study, spectrum: Spectrum, scale: float) -> float:
    if isinstance(study.ground, Ordinates | Record):  # a record's spectrum peaks at some 2.5 times the record
        return (
            scale * float(np.abs(study.ground.accelerations).max()) * (2.5 if isinstance(study.ground, Record) else 1)
        )
    return float(spectrum.at(np.array([0.1, 0.2, 0.4])).max())


def execute(job: Job) -> Run:
    study = job.study
    plan = build.layout(study.building)
    with study.source.locating():
        outcomes = [analyse(study, plan, variant, job.spectrum, job.basis) for variant in job.variants]
    checks = {outcome.variant.name: run_checks(outcome) for outcome in outcomes}
    moments = floor_moments(job.floor, solve(job.floor.frame).static) if job.floor else None
    warnings = list(job.warnings)
    wanted, existing = study.options.analysis.modes, mode_count(study)[1]
    if wanted != "all" and wanted > existing:
        warnings.append(f"{wanted} modes were asked for, but the frame has only {existing}; all of them are used")
    shared: dict[str, list[str]] = {}
    for outcome in outcomes:
        period = plausibility.period_warnings(study.building, float(outcome.responses[0].periods[0]))
        for text in dict.fromkeys([*outcome.warnings, *period, *design_warnings(outcome)]):
            shared.setdefault(text, []).append(outcome.variant.name)
    return Run(
        job, outcomes, checks, moments, warnings + [f"{', '.join(names)}: {text}" for text, names in shared.items()]
    )
