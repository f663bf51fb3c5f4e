"""What other editions locate, and what only an OCR layer gives, never stands alone."""

from dataclasses import replace

from lmstroke.curate.assemble import tables_from
from lmstroke.curate.decisions import Decisions
from lmstroke.extract.edition import Source
from lmstroke.read.text import parse_text
from lmstroke.reconcile.evidence import Witness
from tests.extract.plain import HEADER, ROWS, TABBED, curated, tabbed
from tests.extract.steps import chapter


def cells(tables):
    return {(c["key"], c["field"]): (c["value"], c["status"]) for c in tables["cells"]}


def test_a_reading_that_others_located_confirms_or_disputes_and_adds_nothing(tmp_path):
    first = tabbed([HEADER, [*ROWS[0][:5], ""], *ROWS[1:]])
    second = tabbed([ROWS[0], [*ROWS[1][:5], "44"], *ROWS[2:]])
    tables = curated(tmp_path, [first, second])
    assert {r["located_by"] for r in tables["readings"] if r["edition"] == "ru"} == {"others"}
    masses = [cells(tables)[key, "mass_g"][1] for key in ("CL10", "CL12", "CL16")]
    assert masses == ["missing", "disputed", "agreed"]


def test_a_value_that_only_an_ocr_layer_gives_is_disputed(tmp_path):
    scan = replace(parse_text("scan.txt", TABBED + "\n-- 1 of 1 --\n"), ocr_pages=frozenset({1}))
    sources = {Witness("scan", "en", 1): Source(scan, chapter())}
    tables = tables_from(chapter(), sources, Decisions(tmp_path, chapter()))
    assert {(c["status"], c["basis"]) for c in tables["cells"]} == {("disputed", "ocr")}
    assert [f["kind"] for f in tables["findings"]] == ["ocr_layer"]


def test_one_edition_is_never_said_to_disagree_with_others(tmp_path):
    tables = curated(tmp_path, [tabbed([HEADER, *ROWS, [*ROWS[0][:5], "27"]])])
    assert cells(tables)["CL10", "mass_g"][1] == "disputed"
    assert tables["findings"]
    assert not [f for f in tables["findings"] if "editions" in f["message"]]
