"""What a reading needs to stand by itself: a place that its own page shows, and no OCR."""

from collections.abc import Iterator, Mapping

from lmstroke.declare.tables import CellId
from lmstroke.extract.readings import Fault, Reading, Testimony
from lmstroke.locales import text
from lmstroke.reconcile.evidence import Evidence, Finding, Outcome, Outcomes, Said, Witness
from lmstroke.reconcile.texts import usual_spelling

_Heard = list[tuple[Witness, Reading]]


def evidence_of(heard: Mapping[CellId, _Heard]) -> Evidence:
    """Without what others located and no edition gives by itself, and with one spelling a text."""
    said = {}
    for cell, own in heard.items():
        if not any(r.located_by != "others" and not r.is_lost for _, r in own):
            own = [(w, r) for w, r in own if r.located_by != "others" or r.is_lost]
        if own:
            said[cell] = each = Said(own)
            if len(each.values) > 1 and any(isinstance(value, str) for value in each.values):
                spelt = (
                    (w, r._replace(value=usual_spelling(r.value, each.values))) for w, r in own
                )
                said[cell] = Said(spelt)
    return said


def with_standing(outcome: Outcome, said: Said) -> Outcome:
    if outcome.status == "decided" or not said:
        return outcome
    if len(said.witnesses) == 1 < len(said.values) and "no_majority" in outcome.basis:
        return outcome.doubted("printed_twice")
    carriers = [reading for _, reading in said.only(outcome.value)] or [r for _, r in said]
    if all(reading.is_ocr for reading in carriers):
        return outcome.doubted(*outcome.basis * outcome.is_in_doubt, "ocr")
    if not outcome.is_in_doubt and all(reading.located_by == "others" for reading in carriers):
        return outcome.doubted("located_by_others")
    return outcome


def ocr_findings(testimonies: Mapping[Witness, Testimony], outcomes: Outcomes) -> Iterator[Finding]:
    """One for each edition that is an OCR layer."""
    for witness, testimony in testimonies.items():
        if own := [reading for reading in testimony.readings if reading.is_ocr]:
            cells = dict.fromkeys(
                r.cell for r in own if r.cell in outcomes and "ocr" in outcomes[r.cell].basis
            )
            message = text("reconcile.ocr", count=len(cells))
            yield Finding(
                witness.id, Fault("ocr_layer", own[0].place, message, tuple(cells), "ocr")
            )
