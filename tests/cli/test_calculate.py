"""`lmstroke calculate`, against figures that are worked out here."""

import math
import re
import shlex

import pytest

from lmstroke.calc.declared.inputs import read_inputs
from lmstroke.calc.notices import FieldError
from lmstroke.declare.load import load_chapter
from tests.calc.declared import HOLD, write_declared
from tests.editions import RAW, ROOT
from tests.extract.plain import CHAPTER, write_folder

MANUAL = (ROOT / "site" / "manual" / "declared-calculators.md").read_text("utf-8")


@pytest.fixture
def calculate(cli, built_once):
    curated = built_once("declared-curated", write_declared)
    return lambda words: cli("calculate", "--curated", curated, *shlex.split(words))


def by_model(outcome):
    return {entry["model"]: entry for entry in outcome.json}


def test_a_result_may_use_earlier_ones(calculate):
    (entry,) = calculate("hold force_n=0.5kN --model 'cl 16' shock=2 --json").json
    assert (entry["model"], entry["peak_n"], entry["safety"]) == ("CL16", 1000, 2.3)
    assert entry["life"] == pytest.approx(50 * 2.3 ** (10 / 3))
    assert entry["failed"] == []


def test_those_that_pass_come_first_and_only_tables_with_the_columns_count(calculate):
    entries = by_model(calculate("hold force_n=2300 --json"))
    assert list(entries) == ["CL16", "CL20", "CL25", "CL30", "CL12", "CL10"]
    assert (entries["CL16"]["failed"], entries["CL10"]["failed"]) == ([], ["holds"])


def test_a_missing_value_is_said_and_passes_nothing(calculate):
    entry = by_model(calculate("hold force_n=1 --json"))["CL12"]
    assert (entry["peak_n"], entry["safety"], entry["life"]) == (1, None, None)
    assert entry["failed"] == entry["unchecked"] == ["holds"]
    assert (entry["missing"], entry["undefined"]) == (["load_n"], [])
    for words in ("hold force_n=1", "hold force_n=1 --model CL12"):
        assert "Axial load: no value is published" in calculate(words).out


def test_a_disputed_value_is_said_and_marks_what_rests_on_it(calculate):
    entries = by_model(calculate("hold force_n=100 --json"))
    assert {model for model, entry in entries.items() if entry["disputed"]} == {"CL20"}
    sheet = calculate("hold force_n=100 --model CL20").out
    assert re.search(r"Peak force +100 N\n +Safety +3\d\.\d\?", sheet)
    assert "WARNING: Axial load: the value is disputed" in sheet
    assert re.search(r"CL20 .*disputed", calculate("hold force_n=100").out)


def test_a_division_by_zero_is_said(calculate):
    (entry,) = calculate("hold force_n=1 shock=0 --model CL10 --json").json
    assert (entry["safety"], entry["life"], entry["undefined"]) == (None, None, ["safety"])
    assert "Passes" not in calculate("hold force_n=1 shock=0").out


def test_an_optional_input_brings_its_check_and_is_not_ignored_in_silence(calculate):
    entries = calculate("hold force_n=1 shaft_mm=15.5 play_mm=0.5 --json").json
    assert [entry["model"] for entry in entries if not entry["failed"]] == ["CL16"]
    outcome = calculate("hold force_n=1 shaft_mm=15.5 --json")
    assert "shaft_mm has no effect without play_mm" in outcome.err
    assert by_model(outcome)["CL10"]["failed"] == []


def test_a_mass_for_a_force_is_taken_as_its_weight_and_that_is_said(calculate):
    outcome = calculate("hold force_n=100kg --model CL10 --json")
    assert outcome.json[0]["peak_n"] == 980.665
    assert "taken as its weight, 980.665 N" in outcome.err


def test_arithmetic_and_a_stated_figure_and_a_model_of_two_tables(calculate):
    first, second = calculate("index yield=9000N --model CL10 --json").json
    assert (first["table"], second["table"]) == ("cl", "stock")
    assert first["a"] == pytest.approx(-81 + 0.5 + 512 - 1.025)
    assert first["b"] == pytest.approx(-6 + 10 * math.pi)
    assert (first["c"], first["failed"]) == (-2, [])


def test_two_quantities_with_one_symbol_go_by_their_names(calculate):
    sheet = calculate("hold force_n=1 shaft_mm=10 play_mm=1 --model CL10").out
    assert "shaft_mm <= bore_mm <= shaft_mm + play_mm:  10 <= 10 <= 11" in sheet


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ("holt", "no calculator 'holt'; choose from hold, index"),
        ("hold", "force_n: A value is needed"),
        ("hold force=1", "expected INPUT=VALUE, with one of force_n, shock"),
        ("hold force_n=1 force_n=2", "given twice"),
        ("hold force_n=1 shock=", "shock: The value is empty"),
        ("hold force_n=1,5", "A comma"),
        ("hold force_n=5mm", "N, kN"),
        ("hold force_n=nan", "force_n: Enter a"),
        ("hold force_n=0", "above 0"),
        ("hold force_n=2000kN", "at most"),
        ("hold force_n=1 --model CL11", "did you mean CL1"),
        ("hold force_n=1 --model RG8", "RG8 is in the table stock"),
    ],
)
def test_a_bad_input_is_named(calculate, words, said):
    outcome = calculate(words)
    assert (outcome.status, outcome.out) == (2, "")
    assert said in outcome.err


def read(tmp_path, unit, typed):
    source = CHAPTER + HOLD.replace("default = 1", f'unit = "{unit}"')
    calculator = load_chapter(tmp_path, source).calculators["hold"]
    return read_inputs(calculator, {"force_n": "1", "shock": typed})["shock"]


@pytest.mark.parametrize(
    ("unit", "typed", "value"),
    [
        ("kN", "５００Ｎ", 0.5),
        ("N·m", "100 kgf·cm", 9.80665),
        ("km", "2500 m", 2.5),
        ("in", "1 1/4 ft", 15),
        ("kg", "1 lb", 0.45359237),
        ("m/s", "30 m/min", 0.5),
        ("rpm", "2 Hz", 120),
        ("s", "2 min", 120),
        ("s", "20 ms", 0.02),
        ("°F", "100 °C", 212),
        ("Ω", "2 MΩ", 2e6),
        ("Ω", "2 mΩ", 0.002),
        ("µH", "1 mH", 1000),
        ("lux", "7 lux", 7),
    ],
)
def test_an_input_is_converted_to_its_declared_unit(tmp_path, unit, typed, value):
    assert read(tmp_path, unit, typed) == pytest.approx(value)


@pytest.mark.parametrize(("unit", "typed"), [("F", "5 °C"), ("H", "5 min"), ("%", "5 mm")])
def test_a_unit_of_another_quantity_is_refused(tmp_path, unit, typed):
    with pytest.raises(FieldError):
        read(tmp_path, unit, typed)


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("load_n / peak_n", "laod_n / 2", "results 2 (safety): `is`: expected an input, an earl"),
        ("load_n / peak_n", "laod_n / 2", "did you mean `load_n`?"),
        ("shock * force_n", "life", "results 1 (peak_n): `is`: expected an input, an earlier"),
        ("shock * force_n", "peak_n + 1", "not 'peak_n'"),
        ("shock * force_n", "shock force_n", "`is`: expected names and numbers joined by"),
        ("shock * force_n", "", "`is`: expected names and numbers"),
        ("shock * force_n", "open('x')", "`is`: expected names and numbers"),
        ("shock * force_n", "shock.real", "`is`: expected names and numbers"),
        ("shock * force_n", "1e999", "`is`: expected names and numbers"),
        ("shock * force_n", "sum(shock)", "expected one of the functions sqrt"),
        ("shock * force_n", "sqrt(1, 2)", "expected one value in sqrt"),
        ("shock * force_n", "-" * 900 + "1", "`is`: expected"),
        ('is = "shock * force_n"', "is = 3", "`is`: expected text in quotes"),
        ('is = "shock * force_n"', 'as = "1"', "`is` is required"),
        ("peak_n <= load_n", "peak_n", "checks 1 (holds): `holds`: expected a comparison"),
        ('name = "shock"', 'name = "force_n"', "inputs 2 (force_n): `name`: expected a name of"),
        ('name = "life"', 'name = "failed"', "'failed' is reserved"),
        ('name = "life"', 'name = "mass_g"', "'mass_g' is that of a column"),
        ('name = "life"', 'name = "life-km"', "expected _ in place of -"),
        ("default = 1", "default = 0, bounds = [1, 2]", "`default`: expected a number within"),
        ("source =", 'table = "cm"\nsource =', "`table`: expected one of cl, not 'cm'"),
    ],
)
def test_a_mistake_is_named_by_file_and_key(cli, tmp_path, old, new, said):
    raw = write_folder(tmp_path, [""], CHAPTER + HOLD.replace(old, new))
    outcome = cli("curate", "--raw", raw, "--out", tmp_path / "out")
    assert outcome.status == 2
    assert f"{raw / 'chapter.toml'}: calculator 1 (hold): " in outcome.err
    assert said in outcome.err


def test_a_column_in_two_units_is_refused_unless_the_tables_are_limited(cli, tmp_path):
    table = CHAPTER[CHAPTER.index("[[table]]") :]
    source = CHAPTER + table.replace('"cl"', '"cm"').replace('"N"', '"kN"') + HOLD
    outcome = cli("curate", "--raw", write_folder(tmp_path, [""], source))
    assert "expected one unit for load_n, but it has 'N' in cl and 'kN' in cm" in outcome.err
    limited = load_chapter(tmp_path, source.replace("source =", 'table = "cm"\nsource ='))
    assert limited.calculators["hold"].tables == ("cm",)


def test_the_manuals_example_prints_what_it_shows(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "collars").mkdir()
    for name, content in re.findall(r'^```\w+ title="(.+?)"\n(.*?)^```', MANUAL, re.M | re.S):
        (tmp_path / name).write_text(content, encoding="utf-8")
    assert cli(*re.search("`lmstroke (curate .*?)`", MANUAL)[1].split()).status == 0
    listed, worked = re.findall(r"^\$ lmstroke (.*)\n((?:(?![$`]).*\n)*)", MANUAL, re.M)
    for words, shown in (listed, worked):
        assert cli(*shlex.split(words)).out == shown


def test_the_linear_bushing_example_follows_the_catalogs_formulas(cli, tmp_path):
    """For LM20 the catalog gives C = 863 N and C0 = 1370 N."""
    source = (RAW / "examples" / "linear-bushing" / "chapter.toml").read_text("utf-8")
    only_lm = re.sub(r'\[\[table\]\]\nname = "lm\w+".*?\n\]\n', "", source, flags=re.S)
    edition = "model,bore_mm,dynamic_load_rating_n,static_load_rating_n\nLM20,20,863,1370\n"
    raw = write_folder(tmp_path / "raw", [edition.replace(",", "\t")], only_lm)
    cli("curate", "--raw", raw, "--out", tmp_path / "out")
    case = ["load_n=400", "fw=1.5", "fc=0.81", "stroke_mm=0.2m", "cycles_per_min=30"]
    words = ["life", *case, "--model", "LM20 UU", "--curated", tmp_path / "out", "--json"]
    (entry,) = cli("calculate", *words).json
    km = (0.81 / 1.5 * 863 / 400) ** 3 * 50
    assert entry["life_km"] == pytest.approx(km)
    assert entry["life_h"] == pytest.approx(km * 1000 / (2 * 0.2 * 30 * 60))
    assert entry["static_safety"] == pytest.approx(0.81 * 1370 / 1.5 / 400)
