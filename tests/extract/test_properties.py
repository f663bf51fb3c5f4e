"""What must always hold, over tables whose truth the generator knows. SEEDS sets how many."""

import os
import random

import pytest

from tests.extract.generated import DUMPS, GRIDS, curate, misprinted, table, trusted

pytestmark = pytest.mark.parametrize("seed", range(int(os.environ.get("SEEDS", "12"))))


def wrong(tables, true):
    return {cell: v for cell, v in trusted(tables).items() if v != true.values.get(cell)}


@pytest.mark.parametrize("printing", ["table.md", *DUMPS])
def test_independence(tmp_path, seed, printing):
    def own_readings(name, *others):
        tables = curate(tmp_path / name, true.chapter(), (printing, true.rows()), *others)
        return {
            (r["key"], r["field"], r["value"], r["located_by"])
            for r in tables["readings"]
            if r["edition"] == "e0" and r["located_by"] in ("heading", "order")
        }

    true = table(seed, blanks=1)
    slid = [[row[0], *row[2:], row[1]] for row in true.rows()]
    alone = own_readings("alone")
    is_ambiguous = {"lines.txt": true.model_at, "words.txt": true.thousands}
    assert alone or is_ambiguous.get(printing)
    assert own_readings("true", ("table.csv", true.rows())) == alone
    assert own_readings("misprinted", ("table.csv", misprinted(true, seed).rows())) == alone
    assert own_readings("slid", ("table.csv", [true.rows()[0], *slid[1:]])) == alone


@pytest.mark.parametrize("printing", GRIDS)
def test_one_result(tmp_path, seed, printing):
    true = table(seed, blanks=1)
    tables = curate(tmp_path / "raw", true.chapter(), (printing, true.rows()))
    assert trusted(tables) == {cell: value for cell, value in true.values.items() if value}
    assert {r["located_by"] for r in tables["readings"] if r["value"]} == {"heading"}


@pytest.mark.parametrize("printing", ["table.csv", *DUMPS])
def test_declarations_do_no_harm(tmp_path, seed, printing):
    true = table(seed, blanks=seed % 3)
    rng, names = random.Random(seed), [column[0] for column in true.columns]
    chapters = [true.chapter(has_bounds=True)]
    chapters += [true.chapter(rng.sample(names, n), n == 2) for n in (1, 1, 2)]
    for number, chapter in enumerate(chapters):
        tables = curate(tmp_path / str(number), chapter, (printing, true.rows()))
        assert wrong(tables, true) == {}
        # With half of its columns undeclared, a table may be refused.
        assert trusted(tables) or printing in DUMPS or number == 3


@pytest.mark.parametrize("printing", DUMPS)
def test_nothing_invented(tmp_path, seed, printing):
    true = table(seed, blanks=2)
    alone = curate(tmp_path / "alone", true.chapter(), (printing, true.rows()))
    editions = (printing, true.rows()), ("lines.txt", true.rows())
    assert wrong(alone, true) == wrong(curate(tmp_path / "two", true.chapter(), *editions), true)
    assert wrong(alone, true) == {}


@pytest.mark.parametrize("printing", ["table.csv", "table.md", *DUMPS])
def test_nothing_dropped_in_silence(tmp_path, seed, printing):
    true = table(seed, blanks=seed % 2)
    rows = true.rows()
    rows[2][true.model_at] += "A"
    tables = curate(tmp_path / "raw", true.chapter(), (printing, rows))
    assert wrong(tables, true) == {}
    assert any(rows[2][true.model_at] in finding["message"] for finding in tables["findings"])
    unread = {cell for cell in true.values.keys() - trusted(tables) if cell[0] != true.models[1]}
    explained = {(c["key"], c["field"]) for c in tables["cells"] if c["status"] == "missing"}
    if tables["cells"]:
        assert unread <= explained
        assert not unread or len(tables["findings"]) > 1
