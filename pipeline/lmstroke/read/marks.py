"""Tells what small type and signs beside a value are: a tolerance, a power or a footnote mark."""

import re

from lmstroke.read.characters import LOWERED, RAISED

_LEVEL = {ord(small): chr(code) for table in (RAISED, LOWERED) for code, small in table.items()}
_UP, _DOWN = "[⁰¹²³⁴-⁹⁺⁻⁽⁾ʰ-ʸᴬ-ᵛᶜᶠᶻⁱⁿ]", "[₀-₉₊₋]"
_SMALL_TYPE = re.compile(
    rf"(?P<up>{_UP}+(?:[.,·˙]{_UP}+)*)|(?P<down>{_DOWN}+(?:[.,]{_DOWN}+)*)"
    # As converters write it: min^-1, 10^6, 10.7^a^, 10.7[1].
    r"|\^(?P<bare>(?:\w\)?(?=\^)|[-+]?\d+(?:\.\d+)?\)?|[\w°*†‡]))(?:\^(?![\w{]))?"
    r"|(?<=[\w)])\[(?P<bracketed>-?\d\d?\)?|\*)\]"
)
_FRACTION = re.compile(r"(?<![A-Za-z⁰¹²³⁴-⁹])[⁰¹²³⁴-⁹]+ ?[/⁄] ?[0-9₀-₉]+")
_SCRIPTS = re.compile(r"\^\{([^{}]*)\}(?: ?_\{([^{}]*)\})?|_\{([^{}]*)\}(?: ?\^\{([^{}]*)\})?")
_DEVIATIONS = re.compile(r"(?:(?:[-+±] ?\d[\d.,]*+|0(?:[.,]\d+)?+)[ /]*+)++")
_MARK = re.compile(r"(?:[\W_]|(?i:note|注|прим)|(?<![^\W\d])[^\W\d](?![^\W\d])|\d\d?(?![\d./]))*+")
_UNIT = re.compile(r"(?<![^\W\d])(?:(?:[mcdkμN]|kg)?m|in|ft|s|sec|[мс]?м|с)$")
_POWER_OF_TEN = re.compile(r"(?<![\d.,])(?<![A-Z])(?<![A-Z] )10$")

_NOTE = r"(?:[Nn]ote|NOTE|注|[Пп]рим\.?|Примечание)"
_ANY_SIGN = re.compile(r"[*∗※†‡§¶#★☆▲△◆◇①-⑳)\]注]|ote|OTE|рим")
_SIGNS = re.compile(
    # A digit after a star is the note's number, unless the star leads a value.
    r"\([*∗※†‡]+\d?\)|(?:(?<=[^\s(])[*∗†‡]+|※|(?<=\S )[*∗†‡]+(?=\d\)?\s*$))\d(?![\d.,])\)?"
    r"|[*∗※†‡]++(?:\)(?!\S))?(?<!^.(?=\d\s*$))"
    r"|(?<=\w)[§¶#★☆▲△◆◇①-⑳]+(?!\w)|[★☆◆◇](?= ?[\dA-Z])"
    rf"|\({_NOTE} ?\d?\)|(?<=\S) ?{_NOTE} ?(?:\d?\)|\d\s*$)|(?<=\d){_NOTE}(?= *$)"
    rf"|^{_NOTE} ?\d?\)(?=\s*[\d.]*\s*$)"
    r"|(?<=\d) ?(?:\([1-9a-z]\)|\[[1-9a-z]\]|[a-z]\)(?<!\(.{3})(?<![gms]\)))(?=\s*$|\t|  )"
)
_BARE_NUMBERING = re.compile(r"(?<=\d) [1-9a-z]\)(?!\S)")


def without_scripts(text: str) -> str:
    """`8_{-0.01}^{0}` gives `8 0 -0.01`, and `C_{0}^{1)}` gives `C0`. A power stays raised."""
    if text.isascii() and not re.search(r"[_^\[]", text):
        return text
    text = _FRACTION.sub(lambda small: f" {small[0].translate(_LEVEL)}", text).replace("⁄", "/")
    text = _SCRIPTS.sub(_flattened, _SMALL_TYPE.sub(_as_latex, text))
    return re.sub(r"(?<=[A-Za-z]) ?_", "", text)


def without_marks(text: str) -> str:
    """Spaces take a mark's place, so that columns aligned by spaces stay aligned."""
    if not _ANY_SIGN.search(text):
        return text
    text = _SIGNS.sub(lambda mark: " " * len(mark[0]), text)
    return text if "(" in text else _BARE_NUMBERING.sub("   ", text)


def _as_latex(small: re.Match[str]) -> str:
    text = small[small.lastgroup or 0].translate(_LEVEL).replace("·", ".").replace("˙", ".")
    return f"{'_' if small['down'] else '^'}{{{text}}}"


def _flattened(scripts: re.Match[str]) -> str:
    upper, lower = (scripts[1] or scripts[4] or "").strip(), scripts[2] or scripts[3] or ""
    before = scripts.string[max(0, scripts.start() - 8) : scripts.start()]
    if _DEVIATIONS.fullmatch(upper) and _DEVIATIONS.fullmatch(lower.strip()):
        return f" {upper} {lower.strip()} "
    if re.search(r"[^\W\d]\}? ?$", before) and not re.match(r"[-+]|0\.|\s0", lower):
        index = lower.strip()
    else:
        index = "" if re.fullmatch(r"[1-9]\)?|", lower) else f" {lower} "
    return index + _raised(upper, before + index, is_alone=scripts[0] == scripts.string.strip())


def _raised(text: str, before: str, is_alone: bool) -> str:
    if text in ("", "°", "'", "''"):
        return text
    if re.fullmatch(r"-?[1-9]\d?", text):
        is_power = text[0] == "-" and before[-1:].isalpha()
        is_power |= text in ("2", "3", "4") and bool(_UNIT.search(before))
        # Nobody writes 10 or 100 as a power, except as a factor.
        is_power |= bool(_POWER_OF_TEN.search(before)) and (text not in ("1", "2") or "×" in before)
        # With nothing to mark, it may be a value; it stays raised, and so is not read as one.
        if is_power or (is_alone and text[0] != "-"):
            return text.translate(RAISED)
    if _DEVIATIONS.fullmatch(text) or not _MARK.fullmatch(text):
        return f" {text} "
    return " " * before[-1:].isdigit()
