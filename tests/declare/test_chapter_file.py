"""A mistake in chapter.toml is named by its file, its key and what was expected."""

import re
from pathlib import Path

import pytest

from lmstroke.chapter import lm_stroke, open_curated
from lmstroke.declare import toml_file
from lmstroke.declare.load import load_chapter
from lmstroke.declare.syntax import ChapterSyntax
from tests.editions import RAW, ROOT
from tests.extract.plain import CHAPTER, TABBED, write_folder

PACKAGE = ROOT / "pipeline" / "lmstroke"


def refusal(cli, tmp_path, old, new, edition=TABBED):
    assert old in CHAPTER
    raw = write_folder(tmp_path / "raw", [edition], CHAPTER.replace(old, new, 1))
    outcome = cli("curate", "--raw", raw, "--out", tmp_path / "out")
    assert outcome.status == 2
    assert str(raw / "chapter.toml") in outcome.err
    assert not (tmp_path / "out").exists()
    return outcome.err


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ('name = "collars"', "", "`name` is required"),
        ("models =", "model =", "table 1 (cl): `model` is not a known key; did you mean `models`?"),
        ('unit = "mm"', "unit = 3", "(bore_mm): `unit`: expected text in quotes, not 3"),
        ('unit = "mm"', 'type = "float"', "expected 'number', 'integer'"),
        ('unit = "mm"', 'main = "yes"', "`main`: expected true or false"),
        ('unit = "mm"', "bounds = [9, 1]", "`bounds`: expected [least, greatest]"),
        ('name = "width_mm"', 'name = "bore_mm"', "bore_mm"),
        ('name = "cl"', 'name = "findings"', "findings"),
        ('name = "cl"', 'name = "../cl"', "`name`: expected up to 64 letters"),
        (r"'CL ?\d+'", r"'CL(\d+'", "`models`: expected a regular expression"),
        (r"'CL ?\d+'", r"'XY ?\d+'", "matches nothing"),
        ('title = "Shaft collars"', "title = “Shaft collars”", "is no plain quote"),
    ],
)
def test_a_mistake_is_named(cli, tmp_path, old, new, said):
    assert said in refusal(cli, tmp_path, old, new)


def test_a_pattern_that_would_never_finish_is_stopped(cli, tmp_path):
    edition = TABBED + "A" * 35 + "1!\t1\t2\n"
    said = refusal(cli, tmp_path, r"'CL ?\d+'", r"'CL ?\d+|(A|A)+B'", edition)
    assert "takes too long" in said


def test_the_built_in_chapter_is_one_that_a_user_could_have_written():
    declared = toml_file.load(PACKAGE / "chapter" / "chapter.toml", ChapterSyntax)
    assert {table.name for table in declared.table} >= {"st_models", "die_set_cages"}


@pytest.mark.parametrize(
    ("printed", "key"), [("LM 8S", "LM8S"), ("LM 20GA", "LM20GA"), ("LMK 10ML", "LMK10ML")]
)
def test_the_linear_bushing_example_knows_its_models(printed, key):
    chapter = load_chapter(RAW / "examples" / "linear-bushing" / "chapter.toml")
    (model,) = chapter.printed_models(printed)
    assert model.key == key
    wanted = {"bore_mm", "bore_lower_mm", "outer_diameter_lower_mm", "static_load_rating_n"}
    assert wanted <= set(chapter.tables[model.table].by_name)


@pytest.mark.parametrize("layer", ["read", "declare", "extract", "reconcile", "curate", "audit"])
def test_the_engine_names_no_table_of_the_built_in_chapter(layer):
    names = re.compile("|".join(set(lm_stroke().tables) - {"constants", "fits"}))
    files = list(Path(PACKAGE / layer).rglob("*.py"))
    assert files
    assert [path.name for path in files if names.search(path.read_text("utf-8"))] == []


def test_descriptions_and_main_columns_are_carried_through_a_curated_folder(cli, tmp_path):
    source = (
        CHAPTER.replace("[[table]]", 'description = { en = "Rings", ja = "リング" }\n[[table]]')
        .replace("models =", 'description = "Plain rings"\nmodels =')
        .replace('name = "width_mm"', 'main = true, name = "width_mm"')
    )
    raw = write_folder(tmp_path / "raw", [TABBED], source)
    assert cli("curate", "--raw", raw, "--out", tmp_path / "out").status == 0
    chapter = open_curated(tmp_path / "out").chapter
    assert [chapter.description.get(each) for each in ("ja", "zh")] == ["リング", "Rings"]
    assert chapter.tables["cl"].description.en == "Plain rings"
    assert [c.name for c in chapter.tables["cl"].columns if c.is_main] == ["width_mm"]
