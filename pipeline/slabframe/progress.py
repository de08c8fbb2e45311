"""Progress bars on standard error. They are off unless the command line turns them on."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

shown: ContextVar[bool] = ContextVar("shown", default=False)


@contextmanager
def progress(label: str, total: int, unit: str, done: int = 0) -> Iterator[Callable[[int], object]]:
    """Yields a function that advances the bar, which shows the time left."""
    if not shown.get() or done >= total:
        yield lambda count: None
        return
    import sys

    from tqdm import tqdm

    interval = 0.2 if sys.stderr.isatty() else 5.0  # a log file needs fewer lines than a terminal
    layout = "{desc}: {percentage:3.0f}% |{bar:20}| {n}/{total} {unit}, {remaining} left"
    with tqdm(desc=label, total=total, initial=done, unit=unit, mininterval=interval, bar_format=layout) as bar:
        yield bar.update
