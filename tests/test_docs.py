"""The docs say what the product does today."""

import re

import pages
import slabframe
from frames import ROOT
from slabframe.config import fields, model_schema, study_schema
from slabframe.slabs.registry import METHODS


def test_the_readme_shows_what_make_prints():
    results = slabframe.run(ROOT / "configs" / "three-story.yaml")
    assert pages.block(ROOT / "README.md", "comparison") == pages.headline(results), "run make docs"


def test_every_key_is_listed():
    found = (value for module in (model_schema, study_schema) for value in vars(module).values())
    schemas = {value for value in found if isinstance(value, type) and issubclass(value, fields.Schema)}
    assert schemas - {fields.Schema, study_schema.SpectrumBase} == set(pages.GROUPS.values())
    assert pages.block(pages.DOCS / "keys.md", "keys") == pages.keys(), "run make docs"


def test_every_method_and_check_is_described():
    methods, checks = ((pages.DOCS / name).read_text(encoding="utf-8") for name in ("methods.md", "checks.md"))
    assert [name for name in METHODS if f"`{name}`" not in methods] == []
    for study in ("sac-3-story", "rc-frame", "flat-plate", "ec8-frame", "three-story"):
        made = slabframe.run(ROOT / "configs" / f"{study}.yaml").checks.query("member != 'frame'")
        assert [name for name in set(made.check) if name.partition(",")[0] not in checks] == []


def test_links_lead_somewhere():
    for page in (ROOT / "README.md", *pages.DOCS.glob("*.md")):
        for target in re.findall(r"\]\(([^)#]+)", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), (page.name, target)
