"""What extraction hands to reconciliation."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from lmstroke.declare.tables import CellId
from lmstroke.locales import Text
from lmstroke.read.document import Area, Line, Place

# None is a statement too: the catalog prints no value here.
Value = float | str | None
# How a value's row and column are known. The manual's page on data explains each.
LocatedBy = Literal["heading", "order", "others"]
LOST = ("lost",)


class Span(NamedTuple):
    """The merged cell that a reading comes from."""

    row: Place  # of the reading's own row; the reading's place is that of the text
    neighbours: tuple[float, ...]  # the values of the merged cells above and below
    is_on_text: bool  # the text stands in this very row
    is_firm: bool  # nothing in the column puts its extent in doubt


class Reading(NamedTuple):
    cell: CellId
    place: Place
    text: str
    value: Value
    repairs: tuple[str, ...] = ()
    span: Span | None = None
    doubt: Text | None = None  # why it was not read
    rounding: float = 0  # what its conversion from another unit may have cost
    has_unit: bool = True  # false if we had to assume the catalog's
    located_by: LocatedBy = "heading"
    is_ocr: bool = False
    area: Area | None = None  # of its text, on a PDF's page

    @property
    def is_lost(self) -> bool:
        return "lost" in self.repairs


@dataclass(frozen=True)
class Fault:
    """A finding before it has an edition and an id."""

    kind: str
    place: Place
    message: Text
    cells: tuple[CellId, ...] = ()  # the first names the finding
    facts: str = ""  # what tells it from another fault of the same cells; no line and no wording
    origin: str = "conversion"
    severity: str = "warning"


class Listing(NamedTuple):
    """The rows that an edition prints of a table, in order. A row that it lacks shows here."""

    table: str
    fields: tuple[str, ...]
    places: Mapping[str, Place]  # by the row's key


class Quote(NamedTuple):
    """A line that was read, or the piece of it that was, and may be shown."""

    place: Place
    text: str
    role: str  # heading, row, formula or statement
    heading_line: int | None = None


@dataclass
class Testimony:
    readings: list[Reading] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)
    listings: list[Listing] = field(default_factory=list)
    # Model numbers that name no model of ours, and remarks on columns that were not read.
    unknown: list[Line] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def extend(self, other: "Testimony") -> None:
        self.readings += other.readings
        self.faults += other.faults
        self.listings += other.listings
        self.unknown += other.unknown
        self.notes += other.notes
