"""However an edition was saved or converted, it says the same."""

import html
import re
from itertools import groupby

import pytest

from lmstroke.chapter import lm_stroke
from lmstroke.errors import InputError
from lmstroke.extract.edition import open_source
from lmstroke.read import limits, read_document
from tests.editions import TEXTS, Result, intact, source_of

FULL_WIDTH = str.maketrans("0123456789.+-", "０１２３４５６７８９．＋－")


def in_tables(change):
    return lambda text: "\n".join(change(x) if "\t" in x else x for x in text.split("\n"))


def by_table(render):
    def convert(text):
        groups = groupby(text.split("\n"), lambda line: "\t" in line)
        return "\n".join(
            render([line.split("\t") for line in lines]) if is_table else "\n".join(lines)
            for is_table, lines in groups
        )

    return convert


def markdown(rows):
    lines = ["| " + " | ".join(row) + " |" for row in rows]
    return "\n".join([lines[0], "|---" * len(rows[0]) + "|", *lines[1:]])


def html_table(rows):
    cells = ("".join(f"<td>{html.escape(cell)}</td>" for cell in row) for row in rows)
    return "<table>" + "".join(f"<tr>{row}</tr>" for row in cells) + "</table>"


CONVERSIONS = {
    "trailing tabs trimmed": in_tables(str.rstrip),
    "all outer tabs trimmed": in_tables(str.strip),
    "full-width digits": in_tables(lambda line: line.translate(FULL_WIDTH)),
    "decimal commas": lambda text: re.sub(r"(?<=\d)\.(?=\d)", ",", text),
    "spaced minus": lambda text: re.sub(r"(?<![\w$-])-(?=\d)", "– ", text),
    "Markdown": by_table(markdown),
    "HTML": by_table(html_table),
    "no columns": lambda text: re.sub(r"\t+", " ", text),
    "double spacing": lambda text: text.replace("\n", "\n\n"),
}


WITHOUT_A_GRID = ["trailing tabs trimmed", "all outer tabs trimmed", "no columns"]


@pytest.mark.parametrize("name", WITHOUT_A_GRID)
def test_a_conversion_that_loses_the_grid_loses_only_a_few_merged_tolerances(name):
    result = Result({edition: CONVERSIONS[name](text) for edition, text in TEXTS.items()})
    assert set(result.wrong.values()) <= {"missing"}
    assert len(result.wrong) <= 6
    assert all(field.endswith(("_upper_mm", "_lower_mm")) for _, _, field in result.wrong)


@pytest.mark.parametrize("name", [name for name in CONVERSIONS if name not in WITHOUT_A_GRID])
def test_a_conversion_gives_the_same_cells(name):
    result = Result({edition: CONVERSIONS[name](text) for edition, text in TEXTS.items()})
    assert result.wrong == {}
    assert result.cells == intact().cells


def said(path):
    source = open_source(path, lm_stroke())
    return [(r.cell, r.value, r.place) for r in source.testimony().readings]


@pytest.mark.parametrize(
    ("edition", "encoding", "newline"),
    [
        ("en-r2", "utf-8-sig", "\r\n"),
        ("en-r2", "utf-16", "\r\n"),
        ("ja-r1", "utf-16-le", "\n"),
        ("ja-r1", "cp932", "\r\n"),
        ("zh-r1", "gbk", "\n"),
        ("zh-r2", "gb18030", "\r"),
    ],
)
def test_an_encoding_is_detected(tmp_path, edition, encoding, newline):
    text = TEXTS[edition].encode(encoding, "replace").decode(encoding)
    (tmp_path / "plain.txt").write_bytes(text.encode("utf-8"))
    (tmp_path / "saved.txt").write_bytes(text.replace("\n", newline).encode(encoding))
    assert said(tmp_path / "saved.txt") == said(tmp_path / "plain.txt")
    assert len(said(tmp_path / "saved.txt")) > 1200  # GBK has no subscripts, so some headings go


def test_a_dump_with_one_value_a_line_is_read(cli, tmp_path):
    lines = ["ST 6 14 6 +0.018", "+0.010 12 0", "– 0.008", "ST 8", "ST 8B", "24", "8 8 +0.022"]
    lines += ["+0.013", "15", "Unit: mm", "19", "0", "– 0.2", "13.5 1.1 0.25 — 0.3 0.98 0.23 8"]
    lines += ["24 20.1 1.5 0.5 1.5 0.5 0.98", "2.06", "0.27", "0.55", "16.4", "17.7"]
    (tmp_path / "dump.txt").write_text("\n".join(lines), encoding="utf-8")
    report = cli("check", tmp_path / "dump.txt", "--json").json
    assert report["compared"] == 3 * 18
    assert [(d["key"], d["field"], d["line"]) for d in report["differences"]] == [
        ("ST8B", "mass_g", 20)
    ]


def test_a_stroke_that_equals_the_bore_keeps_its_place_in_a_dump(cli, tmp_path):
    lines = ["ST 16", "ST 16B", "40", "16 16 \t28", "ST 20", "ST 20B", "54", "28 20 \t32"]
    (tmp_path / "dump.txt").write_text("\n".join(lines), encoding="utf-8")
    report = cli("check", tmp_path / "dump.txt", "--json").json
    assert (report["compared"], report["differences"]) == (12, [])


def test_a_statement_may_wrap_within_a_word():
    text = TEXTS["zh-r1"].replace("润滑脂2号", "润滑\n脂2号").replace("H6/H7", "H6‧H7")
    assert Result({"zh-r1": text}).cells == Result({"zh-r1": TEXTS["zh-r1"]}).cells


def test_a_formula_nested_past_the_limit_is_refused():
    with pytest.raises(InputError, match="line 2: a formula is nested more than the limit"):
        source_of("ST\n$$W = " + "(" * 5000 + "L" + ")" * 5000 + "$$")


def test_a_file_past_the_limit_is_refused(tmp_path):
    with (tmp_path / "big.txt").open("wb") as stream:
        stream.write(b"ST 6")
        stream.truncate(limits.MAX_TEXT_BYTES + 1)
    with pytest.raises(InputError, match=r"big\.txt: larger than the limit"):
        read_document(tmp_path / "big.txt")
