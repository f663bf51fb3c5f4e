"""The rules and formulas that any chapter can declare."""

import re

import pandas as pd
import pytest

from lmstroke.declare.rules import row_rules
from lmstroke.errors import InputError
from lmstroke.extract.edition import Source
from lmstroke.extract.prose.formulas import Formulas
from lmstroke.read.text import parse_text
from lmstroke.reconcile.formulas import reconcile_formulas
from tests.reconcile.small import NEW, OLD, Outcome, chapter

PEER = OLD._replace(id="peer", language="ja")
SOUND = {
    **{("A20", "bore_mm"): 20, ("A20", "outer_mm"): 32, ("A20", "length_mm"): 42},
    **{("A20", "outer_upper_mm"): 0, ("A20", "outer_lower_mm"): -0.016, ("A20", "mass_g"): 87},
    **{("A20L", "outer_mm"): 32, ("A25", "outer_mm"): 40, ("B20", "length_mm"): 80},
}
RULES = {
    "within a row": ('holds = "bore_mm + 2 * 3 <= outer_mm < length_mm"', "A20", "length_mm", 24),
    "between tables": (
        'holds = "long.length_mm = 2 * short.length_mm"\nwithin = 4\nper = ["bore_mm"]\n'
        'rows = { long = { table = "b" }, short = { table = "a" } }',
        *("B20", "length_mm", 90),
    ),
    "shared": ('same = ["outer_mm"]\nper = ["bore_mm"]\ntable = "a"', "A20L", "outer_mm", 33),
    "ISO 286": ('column = "outer_mm"\nfollows = "ISO 286 h6"', "A20", "outer_lower_mm", -0.013),
}


@pytest.mark.parametrize(("rule", "key", "field", "wrong"), RULES.values(), ids=RULES)
def test_a_rule_chooses_between_peers_and_disputes_what_all_print(rule, key, field, wrong):
    rule, at = f'[[rule]]\nname = "ours"\n{rule}', (key, field)
    damaged = SOUND | {at: wrong}
    assert Outcome({OLD: SOUND, PEER: damaged})[at][1] == "disputed"
    outcome = Outcome({OLD: SOUND, PEER: damaged}, rule)
    assert (outcome[at], outcome.basis(*at)[0]) == ((SOUND[at], "resolved"), "ours")
    assert Outcome({OLD: damaged, PEER: damaged}, rule)[at] == (wrong, "disputed")
    assert Outcome({OLD: SOUND, PEER: SOUND}, rule).faults == []


@pytest.mark.parametrize(
    ("field", "wrong", "code"),
    [
        ("bore_mm", 28, "model_number"),
        ("outer_lower_mm", 0.016, "row_order"),
        ("mass_g", 8700, "plausible_range"),
    ],
)
def test_some_rules_need_no_declaration(field, wrong, code):
    assert Outcome({OLD: SOUND | {("A20", field): wrong}}).basis("A20", field) == (
        "rule_violated",
        code,
    )


def test_growth_with_size_breaks_a_tie_and_disputes_nothing():
    rule, at = '[[rule]]\ncolumn = "outer_mm"\ngrows_with = "bore_mm"', ("A25", "outer_mm")
    small = SOUND | {at: 30}
    assert Outcome({OLD: SOUND, PEER: small}, rule)[at] == (40, "resolved")
    assert Outcome({OLD: small, PEER: small}, rule)[at] == (30, "agreed")


def test_a_cell_may_be_blank_by_design():
    outcome = Outcome({OLD: SOUND}, '[[rule]]\nblank = ["mass_g"]\nwhere = { bore_mm = 25 }')
    assert (outcome["A25", "mass_g"][1], outcome["A20L", "mass_g"][1]) == ("not_given", "missing")


@pytest.mark.parametrize(
    ("strength", "status"),
    [("identity", "resolved"), ("standard", "resolved"), ("empirical", "disputed")],
)
def test_only_a_strong_rule_strikes_out_a_lone_newer_edition(strength, status):
    rule = f'[[rule]]\nholds = "outer_mm < length_mm"\nstrength = "{strength}"'
    outcome = Outcome({OLD: SOUND, NEW: SOUND | {("A20", "length_mm"): 24}}, rule)
    assert outcome["A20", "length_mm"] == (42, status)


def test_a_rule_within_a_row_judges_whole_columns():
    rules = chapter('[[rule]]\nholds = "1 < outer_mm / bore_mm <= 2"').rules
    _, relation = next(row_rules(rules, "b"))
    frame = pd.DataFrame({"bore_mm": [10, 10, 10, 0], "outer_mm": [10, 20, 21, 5]})
    assert list(relation.holds(*(frame[name] for name in relation.names))) == [0, 1, 0, 0]


def test_a_chapter_without_formulas_has_no_findings_about_them():
    assert reconcile_formulas(chapter().formulas, {OLD: Formulas()}) == ([], [])


FORMULA = '[[formula]]\nname = "life"\ntitle = "Life"\n'


@pytest.mark.parametrize(
    ("entry", "words"),
    [
        ('[[rule]]\nholds = "bore_mm < outr_mm"', "a column 'outr_mm'"),
        ('[[rule]]\nholds = "bore_mm + outer_mm"', "no comparison"),
        ('[[rule]]\nholds = "bore_mm < (outer_mm"', "no comparison"),
        ("[[rule]]\nholds = \"print('x') < 1\"", "no comparison"),
        ('[[rule]]\nholds = "bore_mm < 9**9**9"', "no comparison"),
        ('[[rule]]\nholds = "nut.bore_mm < 3"', "'nut' among its `rows`"),
        ('[[rule]]\nholds = "bore_mm < 3"\ntable = "c"', "a table among a, b"),
        ('[[rule]]\nholds = "bore_mm < 3"\nsame = ["bore_mm"]', "exactly one of"),
        ('[[rule]]\nholds = "bore_mm < 3"\nstrength = "firm"', "'identity'"),
        ('[[rule]]\nsame = ["mass_g"]\nper = ["size"]', "a column 'size'"),
        ('[[rule]]\nfollows = "ISO 492"', "expected `column`"),
        ('[[rule]]\nfollows = "ISO 286 Z9"\ncolumn = "outer_mm"', "h6"),
        ('[[rule]]\nfollows = "ISO 492"\ncolumn = "bore_mm"', "bore_upper_mm"),
        (FORMULA + "latex = 'L = \\frac{C}{'", "`latex`"),
        (FORMULA + "latex = '2 L = C'", "one symbol on the left"),
        (FORMULA + "latex = 'L = C'\npart_of = 'life'", "another formula"),
    ],
)
def test_a_mistake_names_the_file_the_entry_and_what_was_expected(entry, words):
    with pytest.raises(InputError, match=rf"chapter.toml: (rule|formula) 1.*{re.escape(words)}"):
        chapter(entry)


@pytest.mark.parametrize(
    ("printed", "verdict", "ratio"),
    [
        (r"T = \frac{F \cdot d}{2}", "same", 1),
        (r"2 M_t = d \times F", "same", 1),
        (r"T = F \cdot d", "differs", 2),
    ],
)
def test_any_chapter_has_its_formulas_compared(printed, verdict, ratio):
    own = chapter(FORMULA + "latex = 'T = F \\cdot d / 2'\nsymbols = { Mt = 'T' }")
    source = Source(parse_text("edition.txt", f"$${printed}$$\n\n$$x = y + z$$\n"), own)
    (row,), findings = reconcile_formulas(own.formulas, {OLD: source.formulas})
    assert (row["verdict"], row["ratio"], len(findings)) == (verdict, ratio, ratio - 1)
