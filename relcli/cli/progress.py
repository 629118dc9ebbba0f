"""A progress line on a terminal, for work that turns out to be long."""

from __future__ import annotations

import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from relcli._progress import listening
from relcli.report.text import printable

if TYPE_CHECKING:
    from rich.progress import Progress

_QUIET_SECONDS = 1.5


class _Display:
    """Appears from a timer, so that it also shows during one long step that reports nothing."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._timer: threading.Timer | None = None
        self._bar: Progress | None = None
        self._latest: tuple[str, float | None] = ("Working", None)

    def report(self, activity: str, fraction: float | None) -> None:
        with self._lock:
            self._latest = (printable(activity), fraction)
            if self._bar:
                self._update(self._bar)
            elif not self._timer:
                self._timer = threading.Timer(_QUIET_SECONDS, self._appear)
                self._timer.daemon = True
                self._timer.start()

    def clear(self) -> None:
        with self._lock:
            if self._timer:
                self._timer.cancel()
            if self._bar:
                self._bar.stop()
            self._timer = self._bar = None

    def _appear(self) -> None:
        from rich.console import Console
        from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn

        with self._lock:
            if self._timer is threading.current_thread():
                columns = TextColumn("{task.description}", markup=False), BarColumn(), TaskProgressColumn()
                self._bar = Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False)
                self._bar.add_task("")
                self._update(self._bar)
                self._bar.start()

    def _update(self, bar: Progress) -> None:
        task = bar.tasks[0]
        task.description, fraction = self._latest
        task.total, task.completed = (None, 0.0) if fraction is None else (1.0, fraction)


_display = _Display()


@contextmanager
def showing_progress() -> Iterator[None]:
    if not sys.stderr.isatty():
        yield
        return
    try:
        with listening(_display.report):
            _display.report("Working", None)
            yield
    finally:
        _display.clear()


def clear_progress() -> None:
    _display.clear()
