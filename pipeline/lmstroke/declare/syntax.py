"""The keys of `chapter.toml`. Their defaults are applied where a Chapter is built."""

import math
import re
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from lmstroke.declare.rule_syntax import FormulaSyntax, RuleSyntax

_MOST_REPEATS = 100_000


def _pattern(source: str) -> str:
    try:
        compiled = re.compile(source)
    except (re.error, RecursionError, OverflowError) as error:
        raise ValueError(f"expected a regular expression ({error})") from None
    # Counted repeats are written out when a pattern is compiled.
    if math.prod(max(int(count), 1) for count in re.findall(r"\{(\d+)", source)) > _MOST_REPEATS:
        raise ValueError("expected smaller counts of repeats")
    if compiled.pattern == "":
        raise ValueError("expected a regular expression that is not empty")
    return source


def _name(name: str) -> str:
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_-]{0,63}", name):
        raise ValueError("expected up to 64 letters, digits, _ or -, starting with a letter")
    return name


def _lower_case(name: str) -> str:
    if name != name.lower():
        raise ValueError("expected lower case, as a data package requires of a table's name")
    return name


def _operand(name: str) -> str:
    if "-" in name:
        raise ValueError("expected _ in place of -, which a formula reads as minus")
    return name


def _table_names(given: object) -> object:
    if not (given and isinstance(given, str | list)):
        raise ValueError("expected the name of a table, or a list of them")
    return [given] if isinstance(given, str) else given


def _title(title: object) -> object:
    wordings = list(title.values()) if isinstance(title, dict) else [title]
    if not (wordings and all(isinstance(each, str) and each.strip() for each in wordings)):
        raise ValueError('expected text in quotes, or { en = "…", ja = "…" }')
    return title


def _stacked(stacked: object) -> object:
    if not isinstance(stacked, bool) and stacked != "always":
        raise ValueError('expected true, false or "always"')
    return stacked


def _bounds(bounds: list[float]) -> list[float]:
    if len(bounds) != 2 or not bounds[0] <= bounds[1]:
        raise ValueError("expected [least, greatest]")
    return bounds


Name = Annotated[str, AfterValidator(_name)]
Regex = Annotated[str, Field(max_length=2000), AfterValidator(_pattern)]
Title = Annotated[str | dict[str, str], BeforeValidator(_title)]


class _Keys(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True)


class ColumnSyntax(_Keys):
    name: Name
    title: Title
    type: Literal["number", "integer", "text", "boolean", "tolerance", "range"] | None = None
    unit: str | None = None
    symbol: str | None = None
    words: list[str] | dict[str, list[str]] | None = None
    note: Title | None = None
    bounds: Annotated[list[float], AfterValidator(_bounds)] | None = None
    choices: list[str] | dict[str, Title] | None = None
    references: str | None = None
    stacked: Annotated[bool | str, BeforeValidator(_stacked)] | None = None
    merged: bool | None = None
    side: Literal["+", "-"] | None = None
    derived: bool | None = None
    required: bool | None = None
    main: bool | None = None


class TableSyntax(_Keys):
    name: Annotated[Name, AfterValidator(_lower_case)]
    title: Title
    description: Title | None = None
    models: Regex | None = None
    key: ColumnSyntax | None = None
    size: str | None = None
    columns: Annotated[list[ColumnSyntax], Field(min_length=1)]


class LayoutSyntax(_Keys):
    columns: Annotated[list[str], Field(min_length=1)]
    led_by: str | None = None


class FigureSyntax(_Keys):
    name: Name
    title: Title
    unit: str | None = None
    meanings: Annotated[list[Title], Field(min_length=2, max_length=2)] | None = None


class StatementSyntax(_Keys):
    patterns: Annotated[list[Regex], Field(min_length=1)]
    says: dict[str, float] | None = None
    section: str | None = None


class _QuantitySyntax(_Keys):
    name: Annotated[Name, AfterValidator(_operand)]
    title: Title
    unit: str | None = None
    symbol: str | None = None


class InputSyntax(_QuantitySyntax):
    note: Title | None = None
    bounds: Annotated[list[float], AfterValidator(_bounds)] | None = None
    default: Annotated[float, Field(allow_inf_nan=False)] | None = None
    required: bool | None = None

    @model_validator(mode="after")
    def _default_can_be_taken(self) -> Self:
        least, greatest = self.bounds or (-math.inf, math.inf)
        if self.default is not None and not least <= self.default <= greatest:
            raise ValueError(f"`default`: expected a number within `bounds`, not {self.default:g}")
        if self.default is not None and self.required:
            raise ValueError("expected `default` or `required = true`, not both")
        return self


class ResultSyntax(_QuantitySyntax):
    formula: str = Field(alias="is")


class CheckSyntax(_Keys):
    name: Name
    title: Title
    holds: str


class CalculatorSyntax(_Keys):
    name: Name
    title: Title
    description: Title | None = None
    source: Title | None = None
    table: Annotated[list[str], BeforeValidator(_table_names)] | None = None
    inputs: list[InputSyntax] | None = None
    results: list[ResultSyntax] | None = None
    checks: list[CheckSyntax] | None = None

    @model_validator(mode="after")
    def _gives_something(self) -> Self:
        if not (self.results or self.checks):
            raise ValueError("expected `results` or `checks`")
        return self


class ChapterSyntax(_Keys):
    name: Name
    title: Title
    description: Title | None = None
    publisher: str | None = None
    mentions: Regex | None = None
    options: Regex | None = None
    sections: dict[Name, Regex] | None = None
    table: Annotated[list[TableSyntax], Field(min_length=1)]
    layout: list[LayoutSyntax] | None = None
    figure: list[FigureSyntax] | None = None
    statement: list[StatementSyntax] | None = None
    rule: list[RuleSyntax] | None = None
    formula: list[FormulaSyntax] | None = None
    calculator: list[CalculatorSyntax] | None = None
