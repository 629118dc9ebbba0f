"""The entry point: it runs a command and turns what goes wrong into a message and an exit status.

Typer is imported late, so that Ctrl-C is already taken care of while it loads.
"""

from __future__ import annotations

import gc
import importlib
import os
import signal
import sys
from collections.abc import Sequence
from typing import TYPE_CHECKING, NoReturn

from relcli._errors import InputError, Problem

if TYPE_CHECKING:
    import typer

BAD_INPUT = 2
INTERRUPTED = 130

COMMANDS = (
    *("predict", "explain", "init", "compare", "check", "diff", "sweep", "data"),
    *("diagnostics", "fmeca", "derate", "spares", "allocate", "system", "fta", "life", "schema"),
)


def run() -> int:
    """As `main`, for a process of its own."""
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, _interrupt)
    # No command gains from BLAS threads, and starting them slows every run.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Little of what a run makes is garbage, so looking for it often, or at exit, only costs time.
    gc.set_threshold(200_000)
    status = main()
    gc.freeze()
    return status


def main(arguments: Sequence[str] | None = None) -> int:
    from relcli.cli.console import CLOSED_PIPE, prepare_streams, print_error
    from relcli.cli.progress import showing_progress

    try:
        prepare_streams()
        with showing_progress():
            _dispatch(sys.argv[1:] if arguments is None else arguments)
    except InputError as error:
        failure = error
    except MemoryError:
        # Printed below, when leaving this block has freed what the run held.
        failure = InputError(Problem("there is not enough memory for this input", "Split it, or free some."))
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        return CLOSED_PIPE
    except OSError as error:
        failure = InputError(Problem(error.strerror or str(error), file=str(error.filename or "")))
    except SystemExit as done:
        return int(done.code or 0)
    else:
        return 0
    print_error(failure)
    return BAD_INPUT


def build_app(names: Sequence[str] = COMMANDS) -> typer.Typer:
    from relcli.cli.options import command_group, root_options

    app = command_group("Failure rate, MTBF and availability from a bill of materials.")
    app.callback()(root_options)
    for name in names:
        module = importlib.import_module(f"relcli.cli.commands.{name}")
        if hasattr(module, "group"):
            app.add_typer(module.group, name=name, short_help=_first_line(module.group.info.help))
        else:
            app.command(name, short_help=_first_line(module.command.__doc__))(module.command)
    return app


def _first_line(description: str) -> str:
    """Given outright, it is wrapped in the list of commands, and not cut short."""
    return description.strip().partition("\n")[0]


def _dispatch(arguments: Sequence[str]) -> None:
    asked = [name for name in arguments[:1] if name in COMMANDS]
    build_app(asked or COMMANDS)(list(arguments), prog_name="relcli")


def _interrupt(*_: object) -> NoReturn:
    """A library that is loading may turn the interrupt into another error, so no later error is printed."""
    sys.excepthook = sys.unraisablehook = _exit_interrupted
    raise KeyboardInterrupt


def _exit_interrupted(*_: object) -> NoReturn:
    os._exit(INTERRUPTED)
