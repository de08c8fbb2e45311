import numpy as np
import pytest

from validation.sources import CASES


@pytest.mark.parametrize("case", [case for cases in CASES.values() for case in cases], ids=lambda case: case.__name__)
def test_published_result(case):
    comparisons = list(case())
    assert comparisons
    for one in comparisons:
        assert np.shape(one.computed) == np.shape(one.printed), one.what
        assert one.difference(one.printed) <= one.within, one
        if one.recomputed is not None:
            assert one.difference(one.recomputed) <= one.recomputed_within, one
