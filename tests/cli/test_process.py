"""What only a real process shows: pipes, code pages, signals and terminals."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support import SAMPLES, write

RELCLI = [sys.executable, "-m", "relcli"]
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX pipes and signals")


def many_lines(count):
    return write("bom.csv", "ref,fit\n" + "".join(f"U{number},1\n" for number in range(count)))


@pytest.mark.parametrize("encoding", ["cp1252", "cp437", "cp949", "ascii"])
def test_a_legacy_code_page_prints(encoding):
    write("bom.csv", "ref,description,fit\nU1,저항 4.7 kΩ µ,5\n")
    run = subprocess.run([*RELCLI, "predict"], capture_output=True, env={**os.environ, "PYTHONIOENCODING": encoding})
    assert (run.returncode, run.stderr) == (0, b"")
    assert "200,000,000 h" in run.stdout.decode(encoding)
    assert b"\x1b" not in run.stdout


@posix_only
@pytest.mark.parametrize("arguments", [["--all"], ["--format", "json"]])
def test_a_closed_pipe_is_silent(arguments):
    command = [*RELCLI, "predict", many_lines(5000), *arguments]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert process.stderr.read() == b""
    assert process.returncode == 141


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a full device")
def test_a_full_standard_output_is_a_clear_error():
    with Path("/dev/full").open("wb") as full:
        run = subprocess.run([*RELCLI, "predict", many_lines(2)], stdout=full, stderr=subprocess.PIPE, text=True)
    assert run.returncode == 2
    assert run.stderr.startswith("error: standard output can't be written")


@posix_only
def test_ctrl_c_leaves_no_traceback_and_no_file():
    os.mkfifo("bom.csv")
    command = [*RELCLI, "predict", "bom.csv", "-o", "out.json"]
    default_handler = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)  # noqa: E731
    # Opening the pipe returns once relcli is reading it.
    with (
        subprocess.Popen(command, stderr=subprocess.PIPE, preexec_fn=default_handler) as process,
        Path("bom.csv").open("w"),
    ):
        process.send_signal(signal.SIGINT)
        assert process.stderr.read().strip() == b""
    assert process.returncode in (130, -signal.SIGINT)
    assert [path.name for path in Path().iterdir()] == ["bom.csv"]


@posix_only
def test_long_work_shows_progress_on_a_terminal():
    terminal, device = os.openpty()
    environment = {**os.environ, "TERM": "xterm"}
    streams = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": device}
    with subprocess.Popen([*RELCLI, "predict", "-"], env=environment, **streams) as process:
        os.close(device)
        shown = b""
        while b"Working" not in shown and b"Reading" not in shown:
            shown += os.read(terminal, 1000)
        screen, _ = process.communicate(b"ref,fit\nU1,5\n")
    os.close(terminal)
    assert b"200,000,000 h" in screen


@pytest.mark.parametrize(
    ("arguments", "unwanted"),
    [
        (["--help"], {"pandas", "numpy", "pydantic", "scipy"}),
        (["predict", str(SAMPLES / "bom_rev_b.csv")], {"scipy", "matplotlib", "openpyxl", "jinja2", "chardet"}),
    ],
)
def test_a_command_imports_only_what_it_needs(arguments, unwanted):
    code = f"import sys; from relcli.cli.main import main; main({arguments}); print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", code], text=True).splitlines()[-1].split()
    assert "typer" in modules
    assert not unwanted & set(modules)


@posix_only
@pytest.mark.parametrize("module", ["typer", "numpy"])
def test_ctrl_c_while_a_library_loads_is_silent(module):
    code = f"""
        import signal, sys
        signal.signal(signal.SIGINT, signal.default_int_handler)

        class Interrupting:
            def find_spec(self, name, *_):
                if name == {module!r}:
                    try:
                        signal.raise_signal(signal.SIGINT)
                    except KeyboardInterrupt:
                        raise ImportError("as an extension module reports it")

        sys.meta_path.insert(0, Interrupting())
        import relcli.cli.main
        sys.exit(relcli.cli.main.run())
    """
    run = subprocess.run([sys.executable, write("start.py", code), "predict", many_lines(1)], capture_output=True)
    assert (run.returncode, run.stderr) == (130, b"")


@posix_only
@pytest.mark.parametrize(("stream", "bom", "status"), [(0, "-", 2), (1, "bom.csv", 0), (2, "bom.csv", 0)])
def test_a_closed_stream_gives_no_traceback(stream, bom, status):
    many_lines(1)
    run = subprocess.run([*RELCLI, "predict", bom], capture_output=True, preexec_fn=lambda: os.close(stream))
    assert run.returncode == status
    assert b"Traceback" not in run.stderr


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a full device")
def test_a_full_standard_error_keeps_the_exit_status():
    with Path("/dev/full").open("wb") as full:
        assert subprocess.run([*RELCLI, "predict", "absent.csv"], stderr=full).returncode == 2


def test_the_file_that_came_through_standard_input_is_not_overwritten():
    content = many_lines(1).read_bytes()
    run = subprocess.run([*RELCLI, "predict", "-", "-o", "bom.csv"], input=content, capture_output=True)
    assert run.returncode == 2
    assert Path("bom.csv").read_bytes() == content


@pytest.mark.parametrize("arguments", [["predict"], ["explain"], ["predict", "bom.csv", "-o"]])
def test_a_name_too_long_for_the_disk_is_bad_input(cli, arguments):
    many_lines(1)
    assert cli(*arguments, "a" * 300 + ".csv").status == 2
