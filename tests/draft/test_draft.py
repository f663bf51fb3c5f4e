"""From documents to values, with nothing written by hand."""

import tomllib

import pytest

from lmstroke.chapter import chapter_of
from lmstroke.curate.assemble import assemble
from lmstroke.draft.folder import draft
from tests import catalog
from tests.draft.maker import write_catalog
from tests.editions import RAW
from tests.extract import generated
from tests.extract.plain import markdown
from tests.read.pdf.press import Press, cells_of


def written(folder, **texts):
    for name, rows in texts.items():
        (folder / f"{name}.md").write_text(
            rows if isinstance(rows, str) else markdown(rows), "utf-8"
        )
    return [folder / f"{name}.md" for name in texts]


def drafted(folder, paths):
    """The declared tables, and the curated cells by model and field."""
    draft(paths, raw := folder / "raw")
    cells = assemble(raw, chapter_of(raw))["cells"]
    tables = tomllib.loads((raw / "chapter.toml").read_text("utf-8"))["table"]
    return tables, {(c["key"], c["field"]): (c["value"], c["status"]) for c in cells}


def test_a_pdf_gives_a_chapter_that_a_person_would_write(cli, tmp_path):
    outcome = cli("draft", write_catalog(tmp_path / "collars.pdf"), "--out", tmp_path / "raw")
    text = (tmp_path / "raw" / "chapter.toml").read_text("utf-8")
    (table,) = tomllib.loads(text)["table"]
    assert table["models"] == r"CL ?\d+"
    assert table["columns"] == [
        {"name": "bore_mm", "title": "Bore", "unit": "mm", "symbol": "d"},
        {"name": "outer_diameter_mm", "title": "Outer diameter", "unit": "mm", "symbol": "D"},
        {"name": "width_mm", "title": "Width", "unit": "mm", "symbol": "B", "merged": True},
        {"name": "screw", "title": "Screw", "type": "text", "merged": True},
        {"name": "axial_load_kn", "title": "Axial load", "unit": "kN", "symbol": "Fa"},
        {"name": "mass_g", "title": "Mass", "unit": "g"},
    ]
    assert "# On page 2, some cells are no number" in text.splitlines()[-2]
    assert "page 1  Contents Page" in outcome.out
    assert "page 3  Screw Torque" in outcome.out
    assert cli("curate", "--raw", tmp_path / "raw", "--out", tmp_path / "out").status == 0
    rows = (tmp_path / "out" / "cl.csv").read_text("utf-8").splitlines()
    assert (rows[5], rows[8]) == ("CL25,25,45,15,M6,4.1,127,", "CL50,50,78,19,M8,9.4,470,")


@pytest.mark.parametrize("name", generated.GRIDS)
@pytest.mark.parametrize("seed", range(4))
def test_any_format_gives_the_printed_values(tmp_path, name, seed):
    true = generated.table(seed)
    generated.GRIDS[name](tmp_path / name, true.rows())
    (table,), cells = drafted(tmp_path, [tmp_path / name])
    for (field, _, symbol, unit, _), own in zip(true.columns, table["columns"], strict=True):
        assert (own.get("symbol", ""), own.get("unit", "")) == (symbol, unit)
        read = [cells[model, own["name"]][0] for model in true.models]
        assert [float(v) if unit else v for v in read] == [
            true.values[m, field] for m in true.models
        ]


ENGLISH = [
    ["Part No.", "Bore d (mm)", "Width B (mm)", "Load (N)", "Weight (g)"],
    ["KT 8", "8", "11", "450", "21"],
    ["KT 10", "10", "13", "620", "34"],
    ["KT 12", "12", "16", "980", "52"],
]
RUSSIAN = [
    ["Обозначение", "Масса, кг", "Нагрузка, кН", "Ширина C, мм", "Диаметр d, мм"],
    ["KT8", "0,021", "0,45", "11", "8"],
    ["KT10", "0,043", "0,62", "13", "10"],
    ["KT12", "0,052", "0,98", "16", "12"],
]


def test_editions_are_paired_across_languages_units_and_symbols(tmp_path):
    (table,), cells = drafted(tmp_path, written(tmp_path, en=ENGLISH, ru=RUSSIAN))
    assert table["columns"][2]["title"] == {"en": "Load", "ru": "Нагрузка"}
    assert table["columns"][1]["words"] == {"ru": ["C"]}
    assert cells["KT12", "load_n"] == ("980", "agreed")
    assert [cell for cell, (_, status) in cells.items() if status != "agreed"] == [
        ("KT10", "weight_g")
    ]
    manifest = (tmp_path / "raw" / "editions.toml").read_text("utf-8")
    assert [e["language"] for e in tomllib.loads(manifest)["edition"]] == ["en", "ru"]
    assert "assumed" in manifest


def test_the_same_models_in_two_tables_are_two_tables(tmp_path):
    rail = [["Part No.", "H", "W", "F"], *([row[0], "7", row[2], "60"] for row in ENGLISH[1:])]
    text = f"{markdown(ENGLISH)}\nThe rail\n\n{markdown(rail)}"
    tables, cells = drafted(tmp_path, written(tmp_path, en=text))
    assert [len(table["columns"]) for table in tables] == [4, 3]
    assert cells["KT10", "w"] == cells["KT10", "width_mm"] == ("13", "single")


def test_stacked_models_tolerances_and_ranges(tmp_path):
    rows = [
        ["Model", "D mm", "Tolerance", "C kN", "Clearance µm"],
        ["RB 8<br>RB 8L", "15", "0<br>-0.008", "1.2<br>2.1", "2~9"],
        ["RB 10<br>RB 10L", "19", "0<br>-0.009", "2.4<br>4.6", "3~12"],
    ]
    _, cells = drafted(tmp_path, written(tmp_path, en=rows))
    fields = "d_mm", "d_lower_mm", "c_kn", "clearance_max_um"
    assert [cells["RB10L", field][0] for field in fields] == ["19", "-0.009", "4.6", "12"]


def test_plain_digits_after_the_sizes_are_models_where_a_heading_says_so(tmp_path):
    rows = [["d mm", "D mm", "Speed rpm", "Designation"]]
    rows += [
        ["10", "30", "56000", "6200"],
        ["12", "32", "50000", "6201"],
        ["15", "35", "43000", "6202"],
    ]
    (table,), cells = drafted(tmp_path, written(tmp_path, en=rows))
    assert (table["models"], cells["6201", "big_d_mm"][0]) == (r"\d{4}", "32")


@pytest.mark.parametrize(
    ("heading", "names"),
    [
        ("Part Number", ["LQ32-1R0M□3", "LQ32-2R2M□3", "LQ32-100K□3"]),
        ("Part Number", ["0467.250", "0467.375", "0467001."]),
        ("Model", ["HX-S", "HX-M", "HX-L"]),
        ("Size", ["8", "10", "12"]),
        ("Thread", ["M8", "M10", "M12"]),
        ("Our reference", ["1N4001", "1N4002", "1N4003"]),
    ],
)
def test_model_numbers_of_other_makes(tmp_path, heading, names):
    rows = [[name, *row[1:]] for name, row in zip([heading, *names], ENGLISH, strict=True)]
    _, cells = drafted(tmp_path, written(tmp_path, en=rows))
    assert [cells[name, "load_n"][0] for name in names] == ["450", "620", "980"]


def test_fractions_of_an_inch_and_a_tolerance_in_percent(tmp_path):
    rows = [["Model", "Bore (in)", "Rate (N/mm)", "Tol."], ["CF 8", "3/16", "12", "±10%"]]
    _, cells = drafted(tmp_path, written(tmp_path, en=[*rows, ["CF 9", "1 1/4", "15", "±5%"]]))
    assert (cells["CF9", "bore_in"][0], cells["CF9", "tol"][0]) == ("1.25", "±5%")


@pytest.mark.parametrize(
    ("heading", "cell", "field", "value"),
    [("L in (mm)", "0.75 (19.05)", "l_in", "0.75"), ("L mm (in)", "19.05 (0.75)", "l_mm", "19.05")],
)
def test_a_size_in_two_units_is_taken_in_the_first(tmp_path, heading, cell, field, value):
    _, cells = drafted(tmp_path, written(tmp_path, en=[["Model", heading], ["CF 8", cell]]))
    assert cells["CF8", field][0] == value


def test_a_remark_on_the_unit_is_not_for_a_factor(tmp_path):
    rows = markdown([["Model", "d", "Load factor Y"], ["CF 8", "8", "1.9"]])
    (table,), _ = drafted(tmp_path, written(tmp_path, en=f"Unit: mm\n\n{rows}"))
    assert [column.get("unit") for column in table["columns"]] == ["mm", None]


def test_a_right_page_joins_the_table_that_it_faces(tmp_path):
    """Both left tables have as many rows as either right one."""
    lengths = [["Part No.", "L1", "L2", "L3"], *([row[0], "40", "55", "70"] for row in ENGLISH[1:])]
    ratings = [["C kN", "C0 kN"], ["1.1", "1.6"], ["2.2", "2.7"], ["3.3", "3.8"]]
    with Press(tmp_path / "spread.pdf") as press:
        for rows in (ENGLISH, lengths):
            press.table(cells_of(rows))
            press.line("")
        press.page()
        press.table(cells_of(ratings))
    first, second = drafted(tmp_path, [tmp_path / "spread.pdf"])[0]
    assert [c["name"] for c in first["columns"][-2:]] == ["c_kn", "c0_kn"]
    assert len(second["columns"]) == 3


def test_a_table_in_inches_is_not_joined_to_one_in_millimetres(tmp_path):
    def table(unit, *rows):
        return f"Dimensions in {unit}\n\n{markdown([['Model', 'A', 'B', 'C'], *rows])}\n"

    metric = table("mm", *([f"PM {n}", str(n), "20", "30"] for n in (6, 8, 10)))
    inch = table("inches", *([f"PZ {n}", str(n), "0.75", "1.5"] for n in (1, 2, 3)))
    _, cells = drafted(tmp_path, written(tmp_path, en=metric + inch))
    assert (cells["PM8", "b_mm"][0], cells["PZ2", "b_in"][0]) == ("20", "0.75")


def test_the_four_editions_give_a_usable_st_table(tmp_path):
    tables, cells = drafted(tmp_path, sorted(RAW.glob("*.txt")))
    fields = {c["symbol"]: c["name"] for c in tables[0]["columns"] if "symbol" in c}
    expected = {}
    for size, (outer, length, *_) in catalog.ST_SIZES.items():
        dynamic, static, _ = catalog.ST_RATINGS[size]
        for suffix, c, c0 in zip(("", "B"), dynamic, static, strict=False):
            own = {"dr": size, "D": outer, "L": length, "C": c, "C0": c0}
            expected |= {(f"ST{size}{suffix}", fields[symbol]): v for symbol, v in own.items()}
    assert {cell: float(cells[cell][0]) for cell in expected} == expected


def test_text_from_a_document_stays_text(tmp_path):
    rows = [[*ENGLISH[0][:-1], 'Weight "net" \\ ]], # x (g)'], *ENGLISH[1:]]
    (table,), _ = drafted(tmp_path, written(tmp_path, en=rows))
    assert table["columns"][-1]["title"].startswith('Weight "net"')


@pytest.mark.parametrize("name", ["chapter.toml", "editions.toml", "en.md"])
def test_it_never_overwrites(cli, tmp_path, name):
    (raw := tmp_path / "raw").mkdir()
    (raw / name).write_text("mine", "utf-8")
    outcome = cli("draft", *written(tmp_path, en=ENGLISH), "--out", raw)
    assert (outcome.status, name in outcome.err) == (2, True)
    assert {path.name: path.read_text("utf-8") for path in raw.iterdir()} == {name: "mine"}


def test_a_document_that_is_in_the_folder_stays_there(cli, tmp_path):
    assert cli("draft", *written(tmp_path, en=ENGLISH), "--out", tmp_path).status == 0
    assert sorted(p.name for p in tmp_path.iterdir()) == ["chapter.toml", "editions.toml", "en.md"]


def test_two_documents_of_one_name_are_both_kept(cli, tmp_path):
    for folder in ("old", "new"):
        (tmp_path / folder).mkdir()
    paths = [*written(tmp_path / "old", kt=ENGLISH), *written(tmp_path / "new", kt=ENGLISH)]
    editions = cli("draft", *paths, "--out", tmp_path / "raw", "--json").json["editions"]
    assert [edition["file"] for edition in editions] == ["kt.md", "kt-2.md"]


def test_pages_limit_it_and_are_recorded(cli, tmp_path):
    pdf = write_catalog(tmp_path / "collars.pdf")
    report = cli("draft", pdf, "--pages", "3", "--out", tmp_path / "raw", "--json").json
    assert report["tables"][0]["models"] == 2
    assert 'pages = "3"' in (tmp_path / "raw" / "editions.toml").read_text("utf-8")


def test_with_no_table_of_products_nothing_is_written(cli, tmp_path):
    rows = [["Year", "Sales", "Staff"], ["2020", "14", "3"], ["2021", "19", "5"]]
    outcome = cli("draft", *written(tmp_path, en=rows), "--out", tmp_path / "raw")
    assert (outcome.status, (tmp_path / "raw").exists()) == (2, False)
    assert "no column of model numbers" in outcome.err
