"""What each release offered still works. Things may be added, but not removed or changed."""

import csv
import json
import re
import shutil
import tarfile
from pathlib import Path

import pandas as pd
import pytest

import lmstroke
from lmstroke.cli import main
from tests.compat import survey

HERE = Path(__file__).parent
CURATED = HERE.parent.parent / "curated"
FINDINGS = {"43e814c": 94, "3a654b6": 98}  # of LM Stroke, by commit
RELEASES = {name: json.loads((HERE / f"{name}.json").read_text("utf-8")) for name in FINDINGS}
AUDIT_TABLES = ("formulas", "editions", "readings", "cells", "findings", "sources")
# Columns that hold our wording, which may improve.
WORDING = ("description",)


def offered(section):
    return [(commit, name) for commit, release in RELEASES.items() for name in release[section]]


def unpacked(commit, built_once):
    """raw/, with a decisions.toml, and curated/, as the release wrote them."""

    def unpack(folder):
        with tarfile.open(HERE / f"{commit}.tar.xz") as archive:
            for member in filter(tarfile.TarInfo.isfile, archive):
                (folder / member.name).parent.mkdir(parents=True, exist_ok=True)
                (folder / member.name).write_bytes(archive.extractfile(member).read())
        survey.write_inputs(folder)

    return built_once(commit, unpack)


@pytest.fixture(scope="module", params=RELEASES)
def old(request, built_once):
    return unpacked(request.param, built_once)


@pytest.fixture(scope="module")
def own(built_once):
    """A user's own chapter, with its decisions, and its curated folder of format 1.1.0."""
    return unpacked("3a654b6", built_once) / "own"


@pytest.fixture(scope="module")
def renewed(old, built_once):
    """The release's curated folder, after today's `curate` has written over it."""

    def curate(folder):
        shutil.copytree(old / "curated", folder)
        assert main(["curate", "--raw", str(old / "raw"), "--out", str(folder), "--strict"]) == 0

    return built_once(f"{old.name}-renewed", curate)


@pytest.fixture(params=["committed", "renewed"])
def today(request):
    return CURATED if request.param == "committed" else request.getfixturevalue("renewed")


def rows(folder, table):
    with (folder / f"{table}.csv").open(encoding="utf-8", newline="") as stream:
        return list(csv.DictReader(stream))


def schemas(folder):
    package = json.loads((folder / "datapackage.json").read_text("utf-8"))
    return {resource["name"]: resource["schema"] for resource in package["resources"]}


@pytest.mark.parametrize(("commit", "command"), offered("flags"))
def test_commands_and_flags(commit, command):
    assert set(RELEASES[commit]["flags"][command]) - set(survey.flags(command)) == set()


@pytest.mark.parametrize(("commit", "call"), offered("answers"))
def test_exit_status_and_json_keys(built_once, monkeypatch, commit, call):
    monkeypatch.chdir(unpacked(commit, built_once))
    then, now = RELEASES[commit]["answers"][call], survey.answer(call)
    assert now["status"] == then["status"]
    assert set(then["keys"]) - set(now["keys"]) == set()


@pytest.mark.parametrize(("commit", "name"), offered("python"))
def test_python_names_and_signatures(commit, name):
    then, now = RELEASES[commit]["python"][name], survey.python_name(name)
    assert set(then["attributes"]) - set(now["attributes"]) == set()
    positional = [parameter for parameter in then["parameters"] if parameter[1] != "KEYWORD_ONLY"]
    assert [p[:2] for p in now["parameters"][: len(positional)]] == [p[:2] for p in positional]
    before, after = ({p[0]: p[2] for p in each["parameters"]} for each in (then, now))
    assert before.keys() <= after.keys()
    for parameter, default in after.items():
        if parameter not in before:
            assert default != "required", parameter
        elif before[parameter] != "required":
            assert default == before[parameter], parameter


def test_columns_keep_their_order_types_units_and_categories(old, today):
    now = schemas(today)
    for table, schema in schemas(old / "curated").items():
        assert now[table].get("primaryKey") == schema.get("primaryKey")
        names = [field["name"] for field in schema["fields"]]
        kept = [field for field in now[table]["fields"] if field["name"] in names]
        assert [field["name"] for field in kept] == names
        for was, field in zip(schema["fields"], kept, strict=True):
            assert (field["type"], field.get("unit")) == (was["type"], was.get("unit")), was["name"]
            choices = [set(each.get("constraints", {}).get("enum", ())) for each in (was, field)]
            assert choices[0] <= choices[1], was["name"]


def test_published_values(old, today):
    for table in schemas(old / "curated").keys() - set(AUDIT_TABLES):
        then = rows(old / "curated", table)
        names = [name for name in then[0] if name not in WORDING]
        assert [[row[name] for name in names] for row in rows(today, table)] == [
            [row[name] for name in names] for row in then
        ], table


def test_finding_ids(old, today):
    then, now = (
        {(row["id"], row["kind"], row["edition"]) for row in rows(folder, "findings")}
        for folder in (old / "curated", today)
    )
    assert len(then) == FINDINGS[old.name]
    assert then - now == set()


def test_the_releases_decisions_still_hold(renewed):
    decided = [row for row in rows(renewed, "cells") if row["status"] == "decided"]
    assert [(row["key"], row["value"]) for row in decided] == [("ST20", "109"), ("ST55", "-0.013")]
    accepted = {row["id"]: row["accepted"] for row in rows(renewed, "findings") if row["accepted"]}
    assert accepted == {"F-4f673e5695": "Seen in the printed catalog."}


@pytest.mark.parametrize("is_gone", [False, True])
def test_an_old_folder_with_a_damaged_package_is_rewritten(cli, old, renewed, tmp_path, is_gone):
    package = shutil.copytree(old / "curated", tmp_path / "out") / "datapackage.json"
    package.write_bytes(b"<<<<<<< HEAD\n" + package.read_bytes()[:3000])
    if is_gone:
        package.unlink()
    assert cli("curate", "--raw", old / "raw", "--out", package.parent).status == 0
    assert package.read_bytes() == (renewed / package.name).read_bytes()


def test_every_table_of_an_old_folder_loads_whole(old):
    for table in schemas(old / "curated"):
        written = pd.read_parquet(old / "curated" / f"{table}.parquet")
        loaded = lmstroke.load(table, old / "curated")[list(written)]
        pd.testing.assert_frame_equal(loaded, written.astype(loaded.dtypes.to_dict()))
        assert len(lmstroke.schema(table, old / "curated").validate(written)) == len(written)


@pytest.mark.parametrize(
    ("call", "shown"),
    [
        ("show ST20", "4.12 kN"),
        ("life ST20 --load 300 --rpm 100", "ST20"),
        ("explain ST20 mass_g", "Weighed; one sample."),
        ("explain MST4-102060 mass_g", "T460 mass_g = 5.6 g"),
        ("findings --kind phantom_row", "F-4f673e5695"),
        ("check stock.csv", "expected 31.7"),
    ],
)
def test_an_old_folder_answers(cli, old, monkeypatch, call, shown):
    monkeypatch.chdir(old)
    assert shown in cli(*call.split(), "--curated", "curated").out


def test_an_old_folder_gives_the_same_life_and_no_changed_value(cli, old, today):
    words = ("life", "ST20", *survey.DUTY.split(), "--json", "--curated")
    assert cli(*words, old / "curated").json == cli(*words, today).json
    report = cli("diff", old / "curated", today, "--json").json
    assert (report["added"], report["removed"]) == ([], [])
    assert [change for change in report["changed"] if change["field"] not in WORDING] == []


def test_a_users_chapter_gives_the_same_cells_findings_and_decisions(cli, own, tmp_path):
    out = shutil.copytree(own / "curated", tmp_path / "out")
    assert cli("curate", "--raw", own / "raw", "--out", out).status == 0
    for table in ("ip", "constants", "cells"):
        assert rows(out, table) == rows(own / "curated", table)
    then, now = (
        {(row["id"], row["accepted"]) for row in rows(folder, "findings")}
        for folder in (own / "curated", out)
    )
    assert ("F-28f45c5bc6", "Reported to the maker.") in then
    assert then == now


def test_a_users_curated_folder_loads_answers_and_publishes(cli, own, tmp_path):
    curated = own / "curated"
    for table in schemas(curated):
        loaded = lmstroke.load(table, curated)
        assert len(lmstroke.schema(table, curated).validate(loaded)) == len(rows(curated, table))
    assert "Weighed." in cli("explain", "IP10", "mass_g", "--curated", curated).out
    report = cli("check", own / "raw" / "de.txt", "--curated", curated, "--json").json
    assert [(d["key"], d["found"]) for d in report["differences"]] == [("IP10", 43), ("IP15", 25)]
    assert cli("publish", "--curated", curated, "--out", tmp_path / "site").status == 0
    assert (tmp_path / "site/en/audit/sources/de/index.html").is_file()


def lost_addresses(site, commit):
    release = RELEASES[commit]
    lost = [name for name in release["downloads"] if not (site / "downloads" / name).exists()]
    for language in ("en", "ja", "zh"):
        for page, anchors in release["pages"].items():
            if page.startswith("manual/") and language != "en":
                continue
            if not (path := site / language / page / "index.html").is_file():
                lost.append(f"{language}/{page}")
            elif anchors:
                present = set(re.findall(r'\bid="?([^"\s>]+)', path.read_text("utf-8")))
                lost += [f"{language}/{page}#{a}" for a in anchors.split() if a not in present]
    return lost + ["index.html"] * (not (site / "index.html").is_file())


@pytest.mark.parametrize("commit", RELEASES)
def test_site_addresses(site, commit):
    assert lost_addresses(site, commit) == []


def test_an_old_folder_publishes_at_the_same_addresses(cli, old, tmp_path):
    assert cli("publish", "--curated", old / "curated", "--out", tmp_path / "site").status == 0
    assert lost_addresses(tmp_path / "site", old.name) == []
