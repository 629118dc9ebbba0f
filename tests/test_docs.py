"""The manual is kept true: its commands and Python examples run, and its links lead somewhere."""

import re
import shlex
import shutil
from pathlib import Path

import pytest
import typer.main

import relcli
from relcli.cli.main import build_app
from relcli.parts.columns import column_specs
from relcli.profile.model import Profile
from tests.support import ROOT, SAMPLES

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")), *sorted(SAMPLES.rglob("*.md"))]
MANUAL = "\n".join(page.read_text(encoding="utf-8") for page in PAGES)


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)


def commands(page):
    lines = "".join(blocks(page, "sh")).replace("\\\n", " ").splitlines()
    return [line for line in lines if line.startswith(("relcli", "cp ", "cd ", "mkdir "))]


def leaf_commands(command, path=("relcli",)):
    if not hasattr(command, "commands"):
        return [(" ".join(path), command)]
    return [leaf for name, member in command.commands.items() for leaf in leaf_commands(member, (*path, name))]


def page_id(page):
    return page.relative_to(ROOT).as_posix()


@pytest.mark.parametrize("page", [page for page in PAGES if commands(page)], ids=page_id)
def test_every_documented_command_runs(cli, monkeypatch, page):
    shutil.copytree(SAMPLES, "samples")
    shell = {"cp": shutil.copy, "cd": monkeypatch.chdir, "mkdir": lambda name: Path(name).mkdir()}
    for line in commands(page):
        program, *arguments = shlex.split(line, comments=True)
        if program in shell:
            shell[program](*arguments)
            continue
        expected = re.search(r"# exits (\d)", line)
        run = cli(*arguments)
        assert run.status == (int(expected[1]) if expected else 0), f"{line}\n{run.err}"


@pytest.mark.parametrize("page", [page for page in PAGES if "import relcli\n" in page.read_text("utf-8")], ids=page_id)
def test_every_python_example_runs(page, capsys):
    shutil.copytree(SAMPLES, "samples")
    exec("\n".join(blocks(page, "python")), {})
    assert capsys.readouterr().err == ""


@pytest.mark.parametrize(
    ("name", "command"), leaf_commands(typer.main.get_command(build_app())), ids=lambda x: str(x)[:24]
)
def test_every_command_is_in_the_manual_and_has_an_example_in_its_help(name, command):
    assert any(line.startswith(name) for page in PAGES for line in commands(page))
    assert name in command.help


def test_every_column_profile_key_and_public_name_is_documented():
    keys = [field.alias or name for name, field in Profile.model_fields.items()]
    assert [name for name in (*column_specs(), *keys) if not re.search(rf"`{name}\b", MANUAL)] == []
    api = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
    assert [name for name in relcli.__all__ if getattr(relcli, name) and f"`{name}" not in api] == []


@pytest.mark.parametrize("page", PAGES, ids=page_id)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readme_shows_todays_screen(cli):
    assert cli("predict", SAMPLES / "bom.xlsx").out in blocks(ROOT / "README.md", "text")
