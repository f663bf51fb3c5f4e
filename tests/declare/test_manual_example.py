"""The manual's example of a chapter works as it is printed."""

import re
import shlex
import shutil

from tests.editions import ROOT

MANUAL = ROOT / "site" / "manual"
DRAFTED, PAGE = (MANUAL / "chapters.md").read_text("utf-8").split("## Writing a chapter by hand")
KEYS = (MANUAL / "chapter-keys.md").read_text("utf-8")
COMMAND = re.compile(r"^\$ lmstroke (.*)\n((?:(?![$`]).*\n)*)", re.M)


def write_example(folder):
    for name, content in re.findall(r'^```\w+ title="(.+?)"\n(.*?)^```', PAGE, re.M | re.S):
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(content, encoding="utf-8")


def test_its_commands_print_what_it_shows(cli, tmp_path, monkeypatch):
    write_example(tmp_path)
    monkeypatch.chdir(tmp_path)
    curate, explain, _ = COMMAND.findall(PAGE)
    outcome = cli(*shlex.split(curate[0]))
    assert outcome.out + outcome.err == curate[1]
    explained = cli(*shlex.split(explain[0])).out
    assert all(word in explained for word in ("disputed", "41", "14"))


def test_its_figure_and_rule_can_be_added_to_it(cli, tmp_path):
    write_example(tmp_path)
    more = re.findall(r"^```toml\n(\[\[(?:figure|rule)\]\].*?)^```", KEYS, re.M | re.S)
    with (tmp_path / "collars" / "chapter.toml").open("a", encoding="utf-8") as chapter:
        chapter.write("\n".join(more))
    with (tmp_path / "collars" / "en.md").open("a", encoding="utf-8") as edition:
        edition.write("\nUse it up to 90 °C.\n")
    assert cli("curate", "--raw", tmp_path / "collars", "--out", tmp_path / "out").status == 0
    assert "max_temperature_c,90,°C" in (tmp_path / "out" / "constants.csv").read_text("utf-8")


def test_its_first_commands_work_on_its_pdf(cli, tmp_path, monkeypatch):
    shutil.copy(MANUAL / "collars.pdf", tmp_path)
    monkeypatch.chdir(tmp_path)
    for command, printed in COMMAND.findall(DRAFTED):
        outcome = cli(*shlex.split(command))
        assert (outcome.status, outcome.out if printed else "") == (0, printed)
    (shown,) = re.findall(r"^```toml\n(.*?)^```", DRAFTED, re.M | re.S)
    assert shown in (tmp_path / "raw" / "chapter.toml").read_text("utf-8")
    assert (tmp_path / "build" / "site" / "en" / "models" / "CL50" / "index.html").is_file()
