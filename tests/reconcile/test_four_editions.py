"""What today's editions reconcile to. The lines were read off the texts."""

import pytest

from tests.catalog import TRUE_CELLS
from tests.editions import intact


def lines(kind, edition):
    return sorted(
        f["line"] for f in intact().findings if (f["kind"], f["edition"]) == (kind, edition)
    )


def test_every_value_is_the_catalogs_and_none_is_in_doubt():
    assert intact().wrong == {}
    assert {cell[:2] for cell in intact().cells} == {cell[:2] for cell in TRUE_CELLS}
    assert not {"disputed", "missing", "decided"} & {c["status"] for c in intact().cells.values()}


@pytest.mark.parametrize(
    ("key", "field", "value", "status", "basis"),
    [
        ("ST55", "outer_diameter_lower_mm", "-0.013", "resolved", "iso_492"),
        ("ST80UU", "bore_upper_mm", "0.049", "resolved", "iso_286_f6"),
        ("ST20UU", "length_lower_mm", "-0.2", "resolved", "sound_spans"),
        ("ST8UU", "outer_diameter_mm", "15", "single", "one_edition"),
        ("ST20", "mass_g", "109", "agreed", "unanimous"),
        ("ST6", "d0_mm", None, "not_given", "not_printed"),
        ("ST20UU", "equivalent_factor_per_mm", None, "not_given", "not_printed"),
        ("MST4-102060", "mass_g", "10.1", "derived", "from_parts"),
        ("load_factor_applies_to_static", "value", "0", "resolved", "newer_revision"),
    ],
)
def test_a_cell_names_its_evidence(key, field, value, status, basis):
    (cell,) = (c for c in intact().cells.values() if (c["key"], c["field"]) == (key, field))
    assert (cell["value"], cell["status"], cell["basis"]) == (value, status, basis)


# Shifted rows. The other shifts are of headings.
JA_ROWS = [433, 434, 435, 470, 509, 634, 637, 640, 643]
ZH_ROWS = [364, 366, 367, 368, 401, 402, 403, 409, 439, 478, 482]


@pytest.mark.parametrize(
    ("kind", "edition", "expected"),
    [
        ("table_shift", "ja-r1", sorted([*JA_ROWS, 431, 449, 487, 630])),
        ("table_shift", "zh-r1", sorted([*ZH_ROWS, 362, 399, 417, 437, 476, 585])),
        ("table_shift", "en-r2", [352, 468, 610]),
        ("phantom_row", "ja-r1", [395, 535]),
        ("phantom_row", "zh-r2", [457]),
        ("lost_value", "ja-r1", list(range(397, 405))),
        ("lost_sign", "en-r2", [342, 345, 394, 414, 436, 534, 560]),
        ("span_mismatch", "ja-r1", [397, 399, 436, 440, 455, 471, 493, 513, 530]),
        ("span_mismatch", "en-r2", []),
        ("statement_variant", "en-r2", [664]),
        ("statement_variant", "zh-r1", [243, 994]),
        ("formula_defect", "zh-r2", [192, 196, 982, 986]),
        ("formula_defect", "en-r2", [146]),
        ("formula_defect", "ja-r1", []),
        ("missing_formula", "en-r2", [140]),
        ("symbol_variant", "zh-r1", [153, 545, 644, 904]),
    ],
)
def test_each_fault_has_one_finding_at_its_line(kind, edition, expected):
    assert lines(kind, edition) == expected


def test_the_findings_are_few_and_none_is_a_conflict_of_values():
    assert len(intact().findings) < 150
    kinds = {finding["kind"] for finding in intact().findings}
    assert not kinds & {"value_conflict", "rule_violation", "unread_table", "revision_change"}


def test_every_reading_that_differs_or_is_lost_points_to_a_finding():
    for reading in intact().tables["readings"]:
        cell = intact().cells[reading["table"], reading["key"], reading["field"]]
        assert reading["finding"] or reading["value"] == cell["value"], reading
