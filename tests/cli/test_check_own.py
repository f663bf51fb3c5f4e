"""`check` on the tables that we write ourselves, and on cells that their reader cannot read."""

import csv

import pytest

from tests.editions import ROOT
from tests.read.files import word

CURATED = ROOT / "curated"
AUDIT = ("readings", "findings", "formulas", "editions", "sources")


@pytest.mark.parametrize("kind", ["csv", "parquet"])
@pytest.mark.parametrize("table", sorted(path.stem for path in CURATED.glob("*.csv")))
def test_every_table_that_we_write_passes(cli, table, kind):
    outcome = cli("check", CURATED / f"{table}.{kind}", "--strict", "--json")
    assert outcome.status == 0
    is_audit = any(f"the audit's {table}," in note for note in outcome.json["notes"])
    assert is_audit == (table in AUDIT) == (outcome.json["compared"] == 0)


def test_every_value_of_cells_is_compared(cli):
    with (CURATED / "cells.csv").open(encoding="utf-8", newline="") as stream:
        values = sum(bool(row["value"]) for row in csv.DictReader(stream))
    assert cli("check", CURATED / "cells.csv", "--json").json["compared"] == values


@pytest.mark.parametrize(
    ("table", "old", "new", "difference"),
    [
        ("cells", "ST20,mass_g,109,", "ST20,mass_g,190,", ("ST20", 190, 109)),
        ("contact_factors", "2,0.81", '2,"0,18"', ("2", 0.18, 0.81)),
        ("fits", "k5, m5", "k6, m6", ("st_normal", "k6, m6", "k5, m5")),
        ("die_set_cages", ",31.7,", ",37.1,", ("KS1955", 37.1, 31.7)),
        ("die_set_cages", ",31.7,", ",37.1 g,", ("KS1955", 37.1, 31.7)),
    ],
)
def test_an_edit_of_our_table_is_a_difference(cli, tmp_path, table, old, new, difference):
    text = (CURATED / f"{table}.csv").read_text("utf-8")
    (tmp_path / "a.csv").write_text(text.replace(old, new, 1), "utf-8")
    found = cli("check", tmp_path / "a.csv", "--json").json["differences"]
    assert [(d["key"], d["found"], d["expected"]) for d in found] == [difference]


def test_a_row_that_we_lack_fails_a_strict_check(cli, tmp_path):
    text = (CURATED / "contact_factors.csv").read_text("utf-8") + "9,0.5,\n"
    (tmp_path / "a.csv").write_text(text, "utf-8")
    outcome = cli("check", tmp_path / "a.csv", "--strict", "--json")
    assert (outcome.status, [e["model"] for e in outcome.json["unknown_models"]]) == (1, ["9"])


@pytest.mark.parametrize(("at", "keys"), [("109", ["ST20"]), ("Mass g", ["ST20", "ST25"])])
def test_a_strict_check_names_why_a_cell_is_unreadable(cli, tmp_path, at, keys):
    lines = [("Model", "Length L mm", "Mass g"), ("ST20", "45", "109"), ("ST25", "45", "128")]
    body = "".join(
        f"<tr>{''.join(f'<tc><p><r><t>{text}</t></r></p></tc>' for text in line)}</tr>"
        for line in lines
    )
    word(tmp_path, f"<tbl>{body.replace(f'<t>{at}', f'<pict/><t>{at}')}</tbl>")
    outcome = cli("check", tmp_path / "a.docx", "--strict", "--json")
    assert (outcome.status, outcome.json["differences"]) == (1, [])
    assert [e["key"] for e in outcome.json["unreadable"] if "a picture" in e["reason"]] == keys
