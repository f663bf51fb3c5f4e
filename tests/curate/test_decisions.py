import pytest

from lmstroke.chapter import open_curated
from tests.editions import TEXTS, edited, write_raw

TIED = edited("109 120", "190 120", ["en-r2", "zh-r1"])
DECISION = """
[[cell]]
table = "st_models"
key = "ST20"
field = "mass_g"
value = 109
readings = { en-r2 = 190, ja-r1 = 109, zh-r1 = "190", zh-r2 = 109.0 }
reason = "Weighed; one sample."
"""


@pytest.fixture
def curate(cli, tmp_path):
    def run(decisions, texts=TIED):
        raw = write_raw(tmp_path / "raw", texts)
        (raw / "decisions.toml").write_text(decisions, encoding="utf-8")
        return cli("curate", "--raw", raw, "--out", tmp_path / "out", "--strict")

    return run


def test_a_decision_settles_a_dispute(curate, cli, tmp_path):
    assert curate("").status == 1
    assert curate(DECISION).status == 0
    (cell,) = cli("explain", "ST20", "mass_g", "--curated", tmp_path / "out", "--json").json[
        "cells"
    ]
    assert (cell["value"], cell["status"]) == (109, "decided")
    assert "Weighed; one sample." in cell["evidence"]


def test_accepted_errors_pass_strict_and_the_dispute_stays_marked(curate, tmp_path):
    curate("")
    errors = [
        f["id"] for f in open_curated(tmp_path / "out").rows("findings") if f["severity"] == "error"
    ]
    assert (
        curate("".join(f'[[finding]]\nid = "{i}"\nreason = "Asked THK."\n' for i in errors)).status
        == 0
    )
    curated = open_curated(tmp_path / "out")
    assert curated.keyed("findings")[errors[0]]["accepted"] == "Asked THK."
    assert curated.keyed("st_models")["ST20"]["disputed_fields"] == "mass_g"


@pytest.mark.parametrize(
    ("decisions", "words"),
    [
        (DECISION.replace('"ST20"', '"ST21"'), "ST21 mass_g: matches no printed cell"),
        (DECISION.replace("Weighed; one sample.", " "), "(ST20): `reason`: expected text"),
        (DECISION.replace("value = 109", 'value = "heavy"'), "`value` must be a number"),
        (DECISION.replace("readings", "# readings"), 'readings = { "en-r2" = "190"'),
        (DECISION.replace("value = 109", "value = true"), "`value` must be a number"),
        (DECISION.replace("value = 109", "value = nan"), "`value` must be a number"),
        (DECISION.replace("value = 109", ""), "cell 1 (ST20): `value` is required"),
        (DECISION * 2, "decided twice"),
        (DECISION.replace("[[cell]]", "[[cells]]"), "`cells` is not a known key"),
    ],
)
def test_a_bad_entry_is_named(curate, decisions, words):
    outcome = curate(decisions)
    assert outcome.status == 2
    assert "decisions.toml" in outcome.err
    assert words in outcome.err


def test_a_decision_whose_readings_changed_is_an_error(curate):
    outcome = curate(DECISION, TEXTS)
    assert outcome.status == 2
    assert "ST20 mass_g: its readings have changed" in outcome.err


def test_an_accepted_finding_that_is_gone_is_reported_and_stops_nothing(curate):
    outcome = curate('[[finding]]\nid = "F-0"\nreason = "x"', TEXTS)
    assert outcome.status == 0
    assert "F-0" in outcome.err
