"""Numbers as people read and compare them. The browser does the same, digit for digit."""

from decimal import ROUND_HALF_UP, Context, Decimal

_ROUNDING = 1e-12
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def significant(value: float) -> str:
    """A result, to three significant digits.

    >>> significant(30945.2), significant(3.1), significant(5.5948e14)
    ('30,900', '3.10', '5.59×10¹⁴')
    """
    number = _rounded(value, 3)
    number = number.quantize(Decimal(1).scaleb(number.adjusted() - 2))
    return f"{number:,f}" if -4 <= number.adjusted() < 12 else _scientific(number)


def beside(value: float, limit: float) -> str:
    """A result that is compared with a limit, with more digits if three would blur the two.

    >>> beside(10412.3, 12000), beside(11998.2, 12000)
    ('10,400', '11998.2')
    """
    rounded = float(_rounded(value, 3))
    is_blurred = (rounded - limit) * (value - limit) <= 0 and plain(value) != plain(limit)
    return plain(value) if is_blurred else significant(value)


def plain(value: float) -> str:
    """An input, a limit or a step of the working, to at most six digits.

    >>> plain(1570.0), plain(1 / 1.2), plain(559476224)
    ('1570', '0.833333', '5.59476×10⁸')
    """
    number = _rounded(value, 6).normalize()
    return f"{number:f}" if -6 <= number.adjusted() < 7 else _scientific(number)


def thousandfold(value: float) -> float:
    """kN to N or mm to µm, without the binary residue of a plain product.

    >>> 4.02 * 1000, thousandfold(4.02)
    (4019.9999999999995, 4020.0)
    """
    return round(value * 1e6) / 1e3


def exceeds(value: float, limit: float) -> bool:
    """Whether a value is above a positive limit by more than rounding error.

    >>> exceeds(0.1 + 0.2, 0.3), exceeds(0.3001, 0.3)
    (False, True)
    """
    return value > limit * (1 + _ROUNDING)


def _rounded(value: float, digits: int) -> Decimal:
    return Context(digits, ROUND_HALF_UP).create_decimal(float(value) + 0.0)


def _scientific(number: Decimal) -> str:
    power = number.adjusted()
    return f"{number.scaleb(-power):f}×10{str(power).translate(_SUPERSCRIPTS)}"
