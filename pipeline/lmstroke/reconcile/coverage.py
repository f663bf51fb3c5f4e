"""Findings for rows that only some editions list, and for cells that none gives."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from lmstroke.declare.chapter import Chapter
from lmstroke.declare.naming import about
from lmstroke.declare.tables import WHOLE_ROW, CellId, Table
from lmstroke.extract.readings import Fault, Listing, Reading, Testimony
from lmstroke.locales import text
from lmstroke.read.document import Place, place_between
from lmstroke.reconcile.evidence import Evidence, Finding, Outcomes, Witness


class Gap(NamedTuple):
    """A row that other listings have, missing from a table that this edition prints."""

    cells: tuple[CellId, ...]
    place: Place


def coverage_findings(
    chapter: Chapter, testimonies: Mapping[Witness, Testimony], said: Evidence
) -> tuple[list[Finding], set[tuple[str, str]]]:
    """The findings, and the rows that have too little support to be published."""
    gaps: dict[CellId, dict[Witness, Gap]] = defaultdict(dict)
    for witness, gap in _gaps(chapter, testimonies):
        if cells := tuple(cell for cell in gap.cells if cell in said):
            gaps[min(cells)][witness] = gap._replace(cells=cells)
    groups: dict[tuple[Witness, Place, str, object], list[CellId]] = defaultdict(list)
    findings, withheld = [], set()
    listing = {cell: {w for w, _ in said[cell].every} - gaps[cell].keys() for cell in gaps}
    lone = [cell for cell in gaps if len(listing[cell]) == 1 < len(gaps[cell])]
    for cell in lone:
        (witness, reading), table = said[cell].every[0], chapter.tables[cell.table]
        meant = _meant(cell, witness, gaps, said)
        if meant or _is_thin(reading, table, said):
            withheld.add(cell[:2])
        if meant:
            del gaps[meant][witness]
            message = text("damage.rekeyed", text=cell.key, model=meant.key)
            named, place = (
                (meant._replace(field=WHOLE_ROW),),
                _name_place(testimonies[witness], cell),
            )
            findings.append(
                Finding(witness.id, Fault("value_conflict", place, message, named, cell.key))
            )
        else:
            kind = "phantom_row" if cell[:2] in withheld else "value_conflict"
            groups[witness, reading.place, kind, None].append(cell._replace(field=WHOLE_ROW))
    for cell in (each for each in gaps if each not in lone and gaps[each]):
        other = _other_revision(set(gaps[cell]), listing[cell])
        for witness, gap in gaps[cell].items():
            kind = "lost_value" if other is None else "revision_change"
            groups[witness, gap.place, kind, other] += gap.cells
    for (witness, place, kind, revision), own in groups.items():
        cells = tuple(own)
        message = about(
            chapter, f"reconcile.row.{kind}", cells, own=witness.revision, other=revision
        )
        origin = "conversion" if kind == "lost_value" else "unknown"
        fault = Fault(kind, place, message, tuple(cells), "row", origin)
        findings.append(Finding(witness.id, fault))
    return findings, withheld


def _gaps(
    chapter: Chapter, testimonies: Mapping[Witness, Testimony]
) -> Iterator[tuple[Witness, Gap]]:
    """A table of products runs over several pages, while a small one may be printed twice."""
    kinds: dict[object, dict[tuple[Witness, int], Listing]] = defaultdict(dict)
    for witness, testimony in testimonies.items():
        for number, listing in enumerate(testimony.listings):
            is_of_products = bool(chapter.tables[listing.table].models)
            own = kinds[listing.table, listing.fields * is_of_products]
            at = witness, number * (not is_of_products)
            own[at] = listing._replace(places={**own.get(at, listing).places, **listing.places})
    for listings in kinds.values():
        fields = dict.fromkeys(field for each in listings.values() for field in each.fields)
        # The longest listing that has a row shows where it belongs.
        longest = sorted(listings.values(), key=lambda each: len(each.places))
        homes = {key: each for each in longest for key in each.places}
        for (witness, _), listing in listings.items():
            for key in (each for each in homes if each not in listing.places):
                cells = tuple(CellId(listing.table, key, field) for field in fields)
                yield witness, Gap(cells, _place_of(key, homes[key].places, listing.places))


def _place_of(key: str, theirs: Mapping[str, Place], ours: Mapping[str, Place]) -> Place:
    """Beside the row that is nearest to it in another listing."""
    keys = list(theirs)
    at = keys.index(key)
    above = next((each for each in reversed(keys[:at]) if each in ours), None)
    below = next((each for each in keys[at:] if each in ours), None)

    def distance(other: str | None) -> float:
        return abs((theirs[other].line or 0) - (theirs[key].line or 0)) if other else math.inf

    if above and distance(above) <= distance(below):
        is_stacked = theirs[above] == theirs[key]
        return ours[above] if is_stacked else place_between(ours[above], ours.get(below or ""))
    return ours[below] if below else next(iter(ours.values()))


def _name_place(testimony: Testimony, cell: CellId) -> Place:
    own = (each.places for each in testimony.listings if each.table == cell.table)
    return next(places[cell.key] for places in own if cell.key in places)


def _other_revision(lacking: set[Witness], listing: set[Witness]) -> int | None:
    """The revision that lists a row, if the editions divide cleanly and neither side is odd out."""
    without, having = ([w.revision for w in side] for side in (lacking, listing))
    if not having or (len(without) == 1) != (len(having) == 1):
        return None
    return max(having) if max(without) < min(having) or max(having) < min(without) else None


def _meant(
    lone: CellId, witness: Witness, gaps: Mapping[CellId, Mapping[Witness, Gap]], said: Evidence
) -> CellId | None:
    """A row that the edition lacks, with nearly the lone row's name and all of its values."""
    for cell, lacking in gaps.items():
        if witness in lacking and cell.table == lone.table and _is_near(cell.key, lone.key):
            pairs = (
                (said.get(each._replace(key=lone.key)), said[each])
                for each in lacking[witness].cells
            )
            agreeing = [own.values <= theirs.values for own, theirs in pairs if own and theirs]
            if agreeing and all(agreeing):
                return cell
    return None


def _is_near(one: str, other: str) -> bool:
    """Do they differ by one character changed, lost or added?"""
    short, long = sorted((one, other), key=len)
    if len(short) == len(long):
        return sum(a != b for a, b in zip(short, long, strict=True)) == 1
    return any(long[:i] + long[i + 1 :] == short for i in range(len(long)))


def _is_thin(reading: Reading, table: Table, said: Evidence) -> bool:
    """Has its row less than a third of the table's columns?"""
    fields = [column.name for column in table.fields if not column.is_derived]
    return 3 * sum(reading.cell._replace(field=field) in said for field in fields) < len(fields)


def empty_table_findings(chapter: Chapter, outcomes: Outcomes) -> Iterator[Finding]:
    """A user declares a table because the editions have it. Ours may lack one."""
    filled = {cell.table for cell in outcomes}
    for table in chapter.products:
        if table.models and table.models.where and table.printed and table.name not in filled:
            message, named = (
                text("reconcile.empty", table=table.name),
                CellId(table.name, "", WHOLE_ROW),
            )
            yield Finding(
                None, Fault("unread_table", Place(), message, (named,), "empty", "unknown", "error")
            )


def unread_findings(
    chapter: Chapter, outcomes: Outcomes, findings: list[Finding]
) -> Iterator[Finding]:
    """One for each table, for the missing cells that no other finding explains."""
    explained = {cell for finding in findings for cell in finding.fault.cells}
    tables: dict[str, list[CellId]] = defaultdict(list)
    for cell, outcome in outcomes.items():
        if outcome.status == "missing" and not {cell, cell._replace(field=WHOLE_ROW)} & explained:
            tables[cell.table].append(cell)
    for cells in tables.values():
        message = about(chapter, "reconcile.unread", cells)
        facts = " ".join(f"{cell.key}.{cell.field}" for cell in cells)
        yield Finding(None, Fault("unread_table", Place(), message, tuple(cells), facts, "unknown"))
