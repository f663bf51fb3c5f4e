"""What a reader is told of two conflicts in one row, and of a column revised in several tables."""

import hashlib

from tests.extract.plain import CHAPTER, HEADER, ROWS, TABBED, tabbed, write_folder
from tests.publish.html import article, by_id, text

TWO_MISPRINTS = TABBED.replace("CL 16\t16\t34\t13.5\t2300\t68", "CL 16\t16\t43\t13.5\t2300\t680")


def findings(cli, tmp_path):
    assert cli("curate", "--raw", tmp_path / "raw", "--out", tmp_path / "out").status == 0
    return cli("findings", "--curated", tmp_path / "out", "--json").json


def test_two_conflicts_in_one_row_are_two_findings_each_with_its_size(cli, tmp_path):
    write_folder(tmp_path / "raw", [TABBED, TABBED, TWO_MISPRINTS])
    found = {row["field"]: row for row in findings(cli, tmp_path)}
    assert {field: row["error"]["printed"] for field, row in found.items()} == {
        "outer_mm": 43,
        "mass_g": 680,
    }
    assert found["mass_g"]["group"].endswith("CL16, mass") and found["mass_g"]["rank"] == 1
    assert "43" not in found["mass_g"]["message"]


def test_a_stored_decision_that_accepts_the_whole_row_still_holds(cli, tmp_path):
    raw = write_folder(tmp_path / "raw", [TABBED, TABBED, TWO_MISPRINTS])
    facts = ("value_conflict", "de", ("cl", "CL16", "outer_mm"), "mass_g=680.0;outer_mm=43.0")
    name = f"F-{hashlib.sha256(f'{facts!r}1'.encode()).hexdigest()[:10]}"
    (raw / "decisions.toml").write_text(f'[[finding]]\nid = "{name}"\nreason = "Seen"', "utf-8")
    assert [row["accepted"] for row in findings(cli, tmp_path)] == ["Seen", "Seen"]


def write_revised(raw):
    """Two older editions, and a newer one with other masses in both of its tables."""
    second = CHAPTER[CHAPTER.index("[[table]]") :].replace("CL", "CM").replace('"cl"', '"cm"')

    def edition(more):
        table = tabbed([HEADER, *([*row[:-1], str(int(row[-1]) + more)] for row in ROWS)])
        return f"{table}\n\n{table.replace('CL', 'CM')}"

    write_folder(raw, [edition(0), edition(0), edition(3)], CHAPTER + second)
    manifest = (raw / "editions.toml").read_text("utf-8")
    (raw / "editions.toml").write_text(manifest.removesuffix("1\n") + "2\n", "utf-8")


def test_a_column_that_is_revised_in_two_tables_is_titled_as_such(cli, tmp_path):
    write_revised(tmp_path / "raw")
    (revision,) = findings(cli, tmp_path)
    assert revision["group"].endswith(": mass, in 2 tables")
    assert "12 models in 2 tables" in revision["message"]


def test_the_errata_of_each_older_edition_have_the_revised_column(cli, tmp_path):
    write_revised(tmp_path / "raw")
    (revision,) = findings(cli, tmp_path)
    assert cli("publish", "--curated", tmp_path / "out", "--out", tmp_path / "site").status == 0
    pages = {e: article(tmp_path / "site", f"en/audit/errata/{e}") for e in ("en", "ru", "de")}
    listed = {
        e for e, page in pages.items() if by_id(page, f"finding-{revision['id']}") is not None
    }
    assert listed == {"en", "ru"}
    assert "CM30 208 g" in text(pages["en"])
