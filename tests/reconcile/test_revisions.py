"""No rule overrules a revision in silence."""

from dataclasses import replace
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lmstroke.chapter import lm_stroke
from lmstroke.reconcile import reconcile
from lmstroke.reconcile.evidence import Witness
from tests.editions import ENTRIES, TEXTS, Result, edited, source_of

OLDER, NEWER = ["ja-r1", "zh-r1"], ["en-r2", "zh-r2"]


@pytest.mark.parametrize(
    ("before", "old", "new", "key", "field", "rule"),
    [
        (r"\b", "3.24", "2.70", "ST20B", "static_load_rating_kn", "about twice"),
        (r"\b", "31.35", "31.45", "BS2565", "housing_bore_mm", "dt + 2·Da"),
        (r"ST 45B\t108 ", "66", "166", "ST45B", "max_stroke_mm", "shorter stroke"),
        (r"^KS 2260\t22\t3\t28\t", "60", "62", "KS2260", "length_mm", "model number"),
        (r"\t", "31.7", "317000", "KS1955", "mass_g", "plausible range"),
        (r"\+", "0.058", "0.059", "ST90", "bore_upper_mm", "ISO 286 F6"),
    ],
)
def test_a_revision_that_breaks_a_rule_is_disputed(before, old, new, key, field, rule):
    result = Result(edited(rf"({before}){old}\b", rf"\g<1>{new}", NEWER))
    assert result.cell(key, field) == (f"{float(new):g}", "disputed")
    for kind in ("revision_change", "rule_violation"):
        messages = [f["message"] for f in result.new_findings if f["kind"] == kind]
        assert any(all(word in m for word in (old, f"{float(new):g}", rule)) for m in messages)


def test_the_twin_of_a_revised_rating_stays_trusted():
    result = Result(edited(r"\b3\.24\b", "2.70", NEWER))
    assert result.cell("ST20", "static_load_rating_kn") == ("1.57", "agreed")


@pytest.mark.parametrize(
    ("old", "new", "key", "field", "expected"),
    [
        (r"\b3\.24\b", "2.70", "ST20B", "static_load_rating_kn", ("3.24", "disputed")),
        (r"\b31\.35\b", "31.45", "BS2565", "housing_bore_mm", ("31.35", "resolved")),
    ],
)
def test_a_lone_newer_edition_falls_to_an_identity_alone(old, new, key, field, expected):
    texts = edited(old, new, ["en-r2"], {name: TEXTS[name] for name in (*OLDER, "en-r2")})
    assert Result(texts).cell(key, field) == expected


def test_a_formula_that_the_only_newer_edition_changes_is_disputed():
    texts = edited("W = 4", "W = 5", ["en-r2"], {name: TEXTS[name] for name in (*OLDER, "en-r2")})
    rows = Result(texts).tables["formulas"]
    assert {row["status"] for row in rows if row["formula"] == "measuring_range"} == {"disputed"}


@cache
def _testimonies():
    return {
        Witness(name, entry["language"], entry["revision"]): source_of(TEXTS[name]).testimony()
        for name, entry in ENTRIES.items()
    }


@cache
def revisable():
    """The readings of each cell that both newer editions can read."""
    newer = [t for witness, t in _testimonies().items() if witness.id in NEWER]
    one, other = ({r.cell: r for r in t.readings if not r.is_lost} for t in newer)
    return [reading for cell, reading in one.items() if cell in other]


def overruled(changes):
    """The changed cells that end up trusted with another value."""

    def revised(testimony):
        own = [
            r._replace(value=changes[r.cell]) if r.cell in changes and not r.is_lost else r
            for r in testimony.readings
        ]
        return replace(testimony, readings=own)

    testimonies = {w: revised(t) if w.id in NEWER else t for w, t in _testimonies().items()}
    cells, _, _ = reconcile(lm_stroke(), testimonies)
    return [
        c for c, new in changes.items() if cells[c].value != new and cells[c].status != "disputed"
    ]


def new_values(reading):
    if not isinstance(old := reading.value, float):
        return ["k6"] if isinstance(old, str) else [1.0]
    return [
        old * 0.8,
        old + 1,
        -old,
        old * 1000,
        None,
        *(reading.span.neighbours if reading.span else ()),
    ]


@settings(max_examples=15)
@given(st.data())
def test_whatever_all_newer_editions_change_is_published_or_disputed(data):
    # Each table and column is as likely as any other, however few its cells.
    fields = sorted({(r.cell.table, r.cell.field) for r in revisable()})
    changes = {}
    for field in data.draw(st.lists(st.sampled_from(fields), min_size=8, max_size=25)):
        reading = data.draw(st.sampled_from([r for r in revisable() if r.cell[::2] == field]))
        changes[reading.cell] = data.draw(st.sampled_from(new_values(reading)))
    assert overruled(changes) == []


@pytest.mark.parametrize("choice", range(6))
def test_so_it_is_when_they_change_every_cell(choice):
    assert overruled({r.cell: (new_values(r) * 6)[choice] for r in revisable()}) == []
