"""A published result beside ours. The same records drive the tests and docs/validation.md."""

from dataclasses import dataclass, field

import numpy as np


@dataclass
class Comparison:
    what: str
    computed: object
    printed: object
    within: float
    """A share of the printed value, unless `absolute`."""
    why: str = "rounding of the printed value"
    """The reason for the tolerance, and for any difference."""
    absolute: bool = False
    recomputed: object = None
    """A separate calculation from the source's own inputs, where the printed value is known to be off."""
    recomputed_within: float = field(default=0.003)

    def difference(self, other):
        gap = np.abs(np.asarray(self.computed, float) - other)
        return float(np.max(gap if self.absolute else gap / np.abs(other)))
