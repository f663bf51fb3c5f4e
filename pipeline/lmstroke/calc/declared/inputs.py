"""What was typed for a declared calculator, as checked numbers in the declared units."""

from collections.abc import Mapping

from lmstroke.calc.declared.units import spellings
from lmstroke.calc.fields import Field, split_quantity, within
from lmstroke.calc.notices import FieldError, Notice, notice
from lmstroke.calc.units import key_of
from lmstroke.declare.calculators import Calculator, Input
from lmstroke.locales import text
from lmstroke.read.characters import fold

_LARGEST = 1e300  # stands for no bound, since JSON has no infinity


def field_of(declared: Input) -> Field:
    least, greatest = declared.bounds or (-_LARGEST, _LARGEST)
    return Field(declared.unit, at_least=max(least, -_LARGEST), at_most=min(greatest, _LARGEST))


def read_inputs(calculator: Calculator, typed: Mapping[str, str]) -> dict[str, float]:
    """A blank input takes its default. An optional one without a default is left out."""
    read = {each.name: _read(each, typed.get(each.name, "")) for each in calculator.inputs}
    return {name: value for name, value in read.items() if value is not None}


def is_weight(declared: Input, typed: str) -> bool:
    """Was a mass typed for a force? That holds only under gravity, so it must be said."""
    quantity = split_quantity(typed)
    return quantity is not None and key_of(quantity[1]) in spellings(declared.unit).weights


def _read(declared: Input, typed: str) -> float | None:
    if typed.strip():
        return float(within(declared.name, field_of(declared), _number(declared, typed)))
    if declared.is_required:
        raise FieldError(declared.name, Notice("required", text("declared.required").en))
    return declared.default


def _number(declared: Input, typed: str) -> float:
    if "," in fold(typed):
        raise FieldError(declared.name, notice("ambiguous_comma"))
    known = spellings(declared.unit)
    if quantity := split_quantity(typed):
        number, rest = quantity
        if not rest:
            return number
        if unit := known.find(rest):
            # Twelve digits drop the binary residue, which would put 176 °F above 80 °C.
            return float(f"{(number - unit.zero) * unit.factor:.12g}")
    kind = "quantity" if declared.unit else "plain"
    raise FieldError(declared.name, notice(f"not_a_number.{kind}", units=known.usual))
