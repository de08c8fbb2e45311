"""Ways in which OpenSeesPy gives a wrong answer silently. Expected values are from separate NumPy models, to their
last printed digit."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from pytest import approx

import slabframe
from frames import EXACT, changed, flat, portal, refusal, row, saved
from slabframe.engine import session

LOADED = {"line_dead": "20 kN/m"}
OFFSETS = {"end_zones": {"beams": 1}}  # 0.3 m at each end


def test_every_mode_is_found_even_of_one_story():
    assert slabframe.run(portal()).modes.period.tolist() == approx([0.26855], abs=5e-6)
    modes = slabframe.run(portal(3)).modes
    assert modes.period.tolist() == approx([0.78232, 0.23553, 0.13124], abs=5e-6)
    assert modes.mass_ratio.tolist() == approx([0.8500, 0.1183, 0.0317], abs=5e-5)


def test_modes_that_do_not_exist_are_capped_with_a_note():
    results = slabframe.run(portal(3, analysis={"modes": 12}))
    assert len(results.modes) == 3
    assert "12 modes were asked for, but the frame has only 3" in results.warnings[0]


def test_tied_floors_keep_their_mass():
    assert slabframe.run(portal(6)).summary.period[0] == approx(1.610, abs=5e-4)


def test_the_spectrum_is_scaled():
    summary = slabframe.run(portal(spectrum=flat("2.5 m/s^2") | {"scale": 2})).summary
    assert summary.base_shear[0] == approx(200e3, rel=EXACT)
    assert summary.roof_displacement[0] == approx(9.134e-3, abs=5e-7)


def test_a_period_outside_the_table_is_an_error_or_held_but_never_zero():
    table = {"type": "table", "points": [["0.5 s", "5 m/s^2"], ["1 s", "2 m/s^2"]]}
    with pytest.raises(slabframe.SpectrumRangeError, match=r"0\.268\d s, outside"):
        slabframe.run(portal(spectrum=table))
    held = slabframe.run(portal(spectrum=table | {"beyond": "hold"}))
    assert held.summary.base_shear[0] == approx(200e3, rel=EXACT)
    assert "end value is held" in held.warnings[0]


def test_member_loads_do_not_leak_into_the_modes():
    results = slabframe.run(portal(story=LOADED))
    for station in "ij":
        assert approx(143.85e3, abs=5) == row(results.members, case="E", member="B1-1", station=station).M
        end = row(results.envelopes, member="B1-1", station=station)
        assert (end.M_min, end.M_max) == approx((-187.05e3, 100.65e3), abs=50)


def test_load_on_rigid_ends_reaches_the_columns():
    reactions = slabframe.run(portal(story=LOADED, analysis=OFFSETS)).reactions
    assert reactions.query("case == 'D'").Fy.sum() == approx(120e3, rel=EXACT)


@pytest.mark.parametrize("shear", [False, True])
def test_joint_offsets_count_with_shear_deformation_too(shear):
    stiff = [(f"model.sections.{name}.shear_area", "1e4 m^2") for name in ("beam", "column")]
    study = changed(portal(analysis=OFFSETS | {"shear_deformation": shear}), *stiff)
    assert slabframe.run(study).summary.period[0] == approx(0.25751, abs=5e-6)


def test_tied_beams_have_the_axial_force_that_equilibrium_gives():
    results = slabframe.run(portal(story=LOADED))
    thrust = row(results.reactions, case="D", line=1).Fx
    assert thrust > 1e4
    assert approx(-thrust, rel=EXACT) == row(results.members, case="D", member="B1-1", station="span").N


def test_p_delta_lengthens_the_period():
    study = portal(story={"joint_dead": "2000 kN"}, analysis={"p_delta": True})
    assert slabframe.run(study).summary.period[0] == approx(0.27585, abs=5e-6)


@pytest.mark.parametrize("diaphragm", ["rigid", "flexible"])
@pytest.mark.parametrize(("stories", "load"), [(1, "60000 kN"), (6, "1e7 kN")])
def test_buckling_is_a_named_error_even_if_one_mode_is_asked_for(stories, load, diaphragm):
    analysis = {"p_delta": True, "modes": 1, "diaphragm": diaphragm}
    with pytest.raises(slabframe.UnstableError, match="variant 'bare'"):
        slabframe.run(portal(stories, story={"joint_dead": load}, analysis=analysis))


def test_a_mechanism_is_a_named_error():
    with pytest.raises(slabframe.MechanismError):
        slabframe.run(portal(2, model={"base": "pinned", "pinned_bays": [1]}))
    with pytest.raises(slabframe.AnalysisError, match="mechanism"):
        slabframe.run(changed(portal(model={"base": "pinned"}), ("model.sections.beam.I", "1e-15 m^4")))


def test_a_member_of_no_length_never_reaches_opensees():
    assert "greater than zero" in refusal(portal(story={"height": "0 m"}))
    assert "use up" in refusal(portal(model={"bays": ["0.6 m"]}, analysis=OFFSETS))


def test_drift_is_combined_mode_by_mode():
    stories = slabframe.run(portal(10, spectrum={"type": "asce7", "SDS": "1 g", "SD1": "0.6 g"})).stories
    assert stories.drift.iloc[-1] == approx(0.0344, abs=5e-5)
    assert stories.displacement.diff().iloc[-1] == approx(0.0285, abs=5e-5)


def test_threads_do_not_share_a_model():
    with ThreadPoolExecutor(4) as pool:
        periods = list(pool.map(lambda n: slabframe.run(portal(n)).summary.period[0], [1, 3] * 12))
    assert periods == approx([0.26855, 0.78232] * 12, abs=5e-6)


def test_a_fresh_process_imports_opensees_and_says_nothing_on_stderr(tmp_path):
    command = [sys.executable, "-m", "slabframe", "run", saved(portal(), tmp_path), "--no-report"]
    done = subprocess.run(command, capture_output=True, text=True, cwd=tmp_path, env={})
    assert (done.returncode, done.stderr) == (0, "")
    assert (tmp_path / "outputs" / "study" / "summary.csv").exists()


def test_the_messages_of_a_failure_are_shown():
    with pytest.raises(slabframe.AnalysisError, match="WARNING"), session.opensees() as ops:
        ops.model("basic", "-ndm", 2, "-ndf", 3)
        ops.element("noSuchElement", 1)


def test_an_import_failure_names_its_real_cause(monkeypatch):
    def hidden(name):
        try:
            raise ImportError("libgfortran.so.4: cannot open shared object file")
        except ImportError:
            raise RuntimeError("Failed to import openseespy on Linux.")  # noqa: B904

    monkeypatch.setattr(session.importlib, "import_module", hidden)
    with pytest.raises(slabframe.AnalysisError, match="libgfortran"):
        session._opensees.__wrapped__()


def test_a_force_based_member_does_not_keep_the_last_cases_load():
    """The live load stands on the first bay only, and equals the dead load there."""
    loads = {"line_dead": "20 kN/m", "line_live": ["20 kN/m", "0 kN/m"]}
    study = portal(model={"bays": ["6 m", "6 m"]}, story=loads)
    stiff = [(f"model.sections.{name}.shear_area", "1e4 m^2") for name in ("beam", "column")]
    force_based = slabframe.run(changed(study, *stiff, ("analysis", {"shear_deformation": True})))
    assert force_based.members.M.tolist() == approx(slabframe.run(study).members.M.tolist(), abs=0.1)
