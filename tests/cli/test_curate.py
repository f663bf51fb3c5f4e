import os
import subprocess
import sys
import zipfile

import openpyxl
import pytest

from tests.editions import ROOT, TEXTS
from tests.extract import plain

ENTRY = '[[edition]]\nid = "a"\nfile = "a.txt"\nlanguage = "en"\nrevision = 1\n'
ENGLISH = TEXTS["en-r2"].encode()


@pytest.mark.parametrize(
    ("manifest", "content", "words"),
    [
        (None, ENGLISH, "editions.toml: no such file"),
        ("[[edition", ENGLISH, "editions.toml: not valid TOML"),
        ("", ENGLISH, "editions.toml: lists no edition"),
        ("edition = 3", ENGLISH, "editions.toml: `edition`: expected a list"),
        (ENTRY.replace('language = "en"', ""), ENGLISH, "edition 1 (a): `language` is required"),
        (ENTRY.replace("= 1", '= "1"'), ENGLISH, "`revision`: expected a whole number"),
        (ENTRY * 2, ENGLISH, "editions.toml: duplicate id 'a'"),
        (ENTRY + 'encoding = "klingon"', ENGLISH, "a.txt: 'klingon' is no text encoding"),
        (ENTRY, None, "a.txt: no such file"),
        (ENTRY, b"", "a.txt: the file is empty"),
        (ENTRY, bytes(range(256)) * 9, "a.txt: "),
        (ENTRY, b"Model\tMass\nLM 8UU\t16\n", "a.txt: holds none of the LM Stroke tables"),
    ],
    ids=lambda value: value if isinstance(value, str) and ":" in value else "",
)
def test_bad_input_exits_2_and_names_file_and_cause(cli, tmp_path, manifest, content, words):
    if manifest is not None:
        (tmp_path / "editions.toml").write_text(manifest, encoding="utf-8")
    if content is not None:
        (tmp_path / "a.txt").write_bytes(content)
    outcome = cli("curate", "--raw", tmp_path, "--out", tmp_path / "out")
    assert (outcome.status, outcome.out, outcome.err.count("\n")) == (2, "", 1)
    assert words in outcome.err
    assert not (tmp_path / "out").exists()


def test_the_wheel_builds_everything_in_an_empty_folder(tmp_path):
    command = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(command, cwd=ROOT, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "installed")
    (empty := tmp_path / "empty").mkdir()
    environment = os.environ | {"PYTHONPATH": str(tmp_path / "installed")}
    subprocess.run(
        [sys.executable, "-m", "lmstroke", "build"], cwd=empty, env=environment, check=True
    )
    assert (empty / "curated/cells.csv").read_bytes() == (ROOT / "curated/cells.csv").read_bytes()
    assert "ST100UUB" in (empty / "build/site/zh/st/index.html").read_text("utf-8")


def test_a_row_that_a_reader_leaves_out_is_named(cli, tmp_path):
    book = openpyxl.Workbook()
    for row in (plain.HEADER, *plain.ROWS):
        book.active.append(row)
    for cell in book.active[3]:
        cell.font = openpyxl.styles.Font(strike=True)
    raw = plain.write_folder(tmp_path / "raw", [""])
    book.save(raw / "en.txt")
    outcome = cli("curate", "--raw", raw, "--out", tmp_path / "out")
    assert "CL12" not in (tmp_path / "out" / "cl.csv").read_text("utf-8")
    assert "en: Struck-out rows were left out" in outcome.err
