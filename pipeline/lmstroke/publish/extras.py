"""How a chapter's own site differs from the one that any chapter gets."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field

from lmstroke.curate.folder import Curated
from lmstroke.declare.tables import CellId


@dataclass(frozen=True)
class Extras:
    # Of its folder in site/templates/, which goes before the general templates and adds to their
    # macros. A chapter with a name here also gets the pages of site/LANGUAGE/, and the manual.
    name: str = ""
    # Starts the keys of its own versions of general phrases.
    phrases: str = ""
    # Of the workbook and the zip, in place of the chapter's.
    bundle: str = ""
    # Folders of site/assets/ that only this chapter gets.
    assets: tuple[str, ...] = ()
    # The first tabs of the navigation, each with its pages in order.
    tabs: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    # The tab that shows each product table, in place of a general page.
    table_tabs: Mapping[str, str] = field(default_factory=dict)
    # Product tables with no page for each row, and where a `{model}` leads instead, if anywhere.
    row_paths: Mapping[str, str] = field(default_factory=dict)
    # The cells that a derived cell is taken or summed from.
    cell_sources: Callable[[Curated, CellId], Iterable[CellId]] = lambda curated, cell: ()
    # By column, the locale key of a heading that it shares with its neighbours.
    column_groups: Mapping[str, str] = field(default_factory=dict)
    # By table, the columns that get a filter, each with the locale key of a shorter label, if any.
    filters: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    # By table, what may be ordered after a model number, and goes with it into `row_paths`.
    model_options: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    # Under site/assets/, and loaded by every page.
    stylesheets: tuple[str, ...] = ()
    scripts: tuple[str, ...] = ()
