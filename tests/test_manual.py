"""The first pages of the manual work as they are printed."""

import re
import shlex

import pytest

from tests.conftest import ROOT


def blocks(page, language):
    text = (ROOT / "site" / "manual" / page).read_text("utf-8")
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.M | re.S)


@pytest.mark.parametrize("page", ["choosing.md", "tracing.md"])
def test_its_commands_print_what_it_shows(cli, tmp_path, monkeypatch, page):
    monkeypatch.chdir(tmp_path)
    for content in blocks(page, 'text title="parts.csv"'):
        (tmp_path / "parts.csv").write_text(content, "utf-8")
    commands = re.split(r"^\$ lmstroke ", "".join(blocks(page, "console")), flags=re.M)[1:]
    assert len(commands) > 2
    for command, *shown in map(str.splitlines, commands):
        outcome = cli(*shlex.split(command))
        assert outcome.status == command.startswith("check")
        assert {*shown} - {"…"} <= {*outcome.out.splitlines()}


def test_its_python_runs():
    names = {}
    exec("".join(blocks("loading.md", "python")), names)
    assert "ST20" in names["safe"].index
