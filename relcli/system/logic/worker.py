"""Running BDD work on a thread of its own, where it has a deep stack and Ctrl-C needn't wait for it."""

from __future__ import annotations

import contextvars
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

from relcli._errors import LimitError, Problem

Result = TypeVar("Result")

# Processor time. A step can be very long and yet make few nodes, so the limit on nodes alone does not bound it.
MAX_STEP_SECONDS = 60

_SECONDS_PER_NODE = 6e-6
# oxidd recurses once for each variable. Pages of a stack that are never reached cost nothing.
_STACK_BYTES = 240 * 2**20


@dataclass
class _Watch:
    steps: int = 0
    abandoned: bool = False


_watch: contextvars.ContextVar[_Watch] = contextvars.ContextVar("watch")
_stack_size_lock = threading.Lock()


def check_in() -> None:
    """A job calls this between its steps. It ends the job if nobody is waiting for it any more."""
    watch = _watch.get()
    watch.steps += 1
    if watch.abandoned:
        raise KeyboardInterrupt


def interruptibly(job: Callable[[], Result], max_nodes: int, file: str) -> Result:
    """A step may take MAX_STEP_SECONDS, or longer in proportion if `max_nodes` is raised."""
    results: list[Result] = []
    errors: list[BaseException] = []
    watch = _Watch()

    def work() -> None:
        _watch.set(watch)
        try:
            results.append(job())
        except BaseException as error:
            errors.append(error)

    thread = threading.Thread(target=contextvars.copy_context().run, args=(work,), daemon=True)
    try:
        _start(thread)
        _wait(thread, watch, max(MAX_STEP_SECONDS, max_nodes * _SECONDS_PER_NODE), file)
    finally:
        watch.abandoned = True
    if errors:
        raise errors.pop()
    return results[0]


def _start(thread: threading.Thread) -> None:
    with _stack_size_lock:
        usual = threading.stack_size(_STACK_BYTES)
        try:
            thread.start()
        except RuntimeError:
            raise MemoryError from None
        finally:
            threading.stack_size(usual)


def _wait(thread: threading.Thread, watch: _Watch, patience: float, file: str) -> None:
    steps, since = 0, time.process_time()
    while thread.is_alive():
        if watch.steps != steps:
            steps, since = watch.steps, time.process_time()
        elif time.process_time() - since > patience:
            message = f"one step on the BDD took more than the limit of {patience:,.0f} s"
            raise LimitError(Problem(message, "Analyse the model's parts one at a time.", file=file))
        thread.join(0.1)
