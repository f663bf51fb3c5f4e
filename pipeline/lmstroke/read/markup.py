"""Flattens the LaTeX, HTML and Markdown that converters leave in a line or a cell."""

import re
from functools import lru_cache

from lmstroke.read.characters import fold, with_controls_shown
from lmstroke.read.marks import without_marks, without_scripts
from lmstroke.read.tags import tokens, unescaped

FONTS = (
    "mathbf|boldsymbol|bm|mathrm|mathit|mathsf|textbf|textit|textrm|text|operatorname|mbox|bf|rm|it"
)
_SYMBOLS = {
    **{"mu": "μ", "alpha": "α", "pi": "π", "phi": "φ", "varphi": "φ", "ell": "l", "pm": "±"},
    **{"sim": "~", "times": "×", "cdot": "·", "circ": "°", "prime": "'", "textsuperscript": "^"},
    **{"textsubscript": "_", "ast": "*", "star": "*", "dag": "†", "dagger": "†", "ddagger": "‡"},
    **dict.fromkeys(("le", "leq", "leqq", "leqslant"), "≤"),
    **dict.fromkeys(("ge", "geq", "geqq", "geqslant"), "≥"),
    **dict.fromkeys(("doteq", "doteqdot", "approx", "fallingdotseq"), "≒"),
    **dict.fromkeys(
        ("left", "right", "displaystyle", "scriptstyle", "mathord", "small", "tiny"), ""
    ),
    **dict.fromkeys(("quad", "qquad", "atop", "substack"), " "),
}
_CONTROL = re.compile("\x1b\\[[0-9;]*m|[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_MARKED = re.compile(r"[$\\<&*_^`\[~]")
_GROUP = r"\{([^{}]*)\}"
_SHORT_NUMBER = re.compile(r"[0-9.,]{1,6}")  # most cells are one, and need no cleaning
_LONG_DECIMAL = re.compile(r"(?<![\d.,])(?=[\d.,]{9})\d{1,6}[.,]\d{4,20}(?![\d.,eE])")
_STRUCK = re.compile(r"~~([^~\t]{1,200})~~")
_MATH = re.compile(r"\$[^$\t]+\$|\\\([^\t]{1,500}?\\\)")
_SCRIPTS = re.compile(r"(?: ?[_^] ?\{[^{}]*\})+")
_SPACING = "br p div math li ul ol h1 h2 h3 h4 h5 h6 td th tr html head body meta section"
# Only known tags go: a converter may have taken "<V>" for one.
_TAGS = {
    **dict.fromkeys(("s", "del", "strike"), "~~"),
    **dict.fromkeys(("a", "b", "i", "u", "em", "strong", "span", "font", "small"), ""),
    **dict.fromkeys(("code", "mark", "ins"), ""),
    **dict.fromkeys(_SPACING.split(), " "),
}
_OPENINGS = {"sub": "_{", "sup": "^{"}
_MARKDOWN_AND_LATEX = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"!\[[^\[\]]*\]\([^()]*\)(?= ?[.,]?\d)", "\ufffd"),  # it may be a picture of a sign
        (r"^\s*(?:```|~~~)[\w ]*$|`|!\[[^\[\]]*\]\([^()]*\)|\\(?:phantom|footnote)\{[^{}]*\}", ""),
        (r"\[([^\[\]]+)\]\((?:https?:|[#./])[^()]*\)", r"\1"),
        (r"\[\^(\w+)\]", r"^{\1)}"),
        (r"(?<![\w\\])(\*\*|__)(?=\S)([^\t]{1,300}?)\1", r"\2"),
        (r"(?<=[A-Za-z])\*\*(\w+)\*\*", r"\1"),
        (r"(?<![\w\\}$*{])([*_])(?=[^\s{*_])([^\t*_]{1,300})(?<![\s\\{])\1(?![A-Za-z0-9{])", r"\2"),
        (r"\\begin\{array\} ?\{[\w ]*\}|\\(?:begin|end)\{\w+\}|\\[\\,;:! ]", " "),
        (rf"\\(?:{FONTS})(?![a-zA-Z])(?: ?{_GROUP})?", r"\1"),
        (rf"\\[dt]?frac{_GROUP}{_GROUP}", r"\1/\2"),
        (rf"\\(?:binom|stackrel|overset){_GROUP}{_GROUP}", r" \1 \2"),
        (rf"\\underset{_GROUP}{_GROUP}", r" \2 \1"),
        (r"\\([-+*_|~.#%\[\]])|\{([,.+-]?)\}|\$|\\[()]", r"\1\2"),
        (r"([_^]) ?\{(?: ?\{([^{}]*)\} ?(?=\}))?", r"\1{\2"),
        (r"(?<![A-Za-z])_(0)(?=\^)|(?<=\d\})_(0)(?![\d.])", r"_{0}"),
    )
]


@lru_cache(maxsize=50_000)
def plain(text: str) -> str:
    """What a reader sees, without footnote marks: `$f_{H} \\leq 1^{a}$` gives `fH ≤ 1`."""
    text = _CONTROL.sub(" ", fold(with_controls_shown(text)))
    if _MARKED.search(text):
        text = _without_tags(text) if "<" in text else text
        text = _MATH.sub(_closed_up, _without_struck(fold(unescaped(text))))
        text = _SCRIPTS.sub(_closed_up, text)
        # A zero that was misread as O is no part of the command before it.
        text = re.sub(r"\\((?:(?!O[.,\d])[a-zA-Z])+)", lambda m: _SYMBOLS.get(m[1], m[0]), text)
        for pattern, replacement in _MARKDOWN_AND_LATEX:
            text = pattern.sub(replacement, text)
    return without_marks(re.sub("[{}]", "", without_scripts(text.replace("ℓ", "l"))))


def plain_cell(text: str) -> str:
    """Likewise, and each of the values stacked in the cell stays on a line of its own."""
    if _SHORT_NUMBER.fullmatch(text):
        return text
    text = _LONG_DECIMAL.sub(_without_noise, text)
    lines = (" ".join(plain(line).split()) for line in re.split(r"(?i)\n|<br ?/?>", text))
    return "\n".join(filter(None, lines))


def _without_tags(text: str) -> str:
    """Raised and lowered text is written as in LaTeX, and struck text as in Markdown."""
    pieces: list[str] = []
    opened: dict[str, int] = {}
    for token in tokens(text):
        words = text[token.start : token.end]
        if token.kind == "start" and token.tag in _OPENINGS:
            opened[token.tag] = len(pieces)
        elif token.kind == "end" and token.tag in opened:
            pieces[opened.pop(token.tag)], words = _OPENINGS[token.tag], "}"
        pieces.append(" " if token.kind == "other" else _TAGS.get(token.tag, words))
    return "".join(pieces)


def _without_noise(decimal: re.Match[str]) -> str:
    """10.3 that was once held in single precision comes back as 10.30000019."""
    number = float(decimal[0].replace(",", "."))
    short = f"{number:.6g}"
    if not 0 < abs(float(short) - number) < 1e-7 * number or "e" in short:
        return decimal[0]
    return short.replace(".", ",") if "," in decimal[0] else short


def _closed_up(math: re.Match[str]) -> str:
    """Some converters put a space after every character of LaTeX, where it means nothing."""
    if re.search(r"\d\.?\d", math[0]) or not re.search(r"\{ |\d\.? [\d.]", math[0]):
        return math[0]
    text = re.sub(r"(\\[a-zA-Z]+ (?=[a-zA-Z])|\\[\\ ])| ", r"\1", math[0])
    return re.sub(r"(?<!\d)~|~(?!\d)", " ", text)


def _without_struck(text: str) -> str:
    """Struck text gives way to a correction. Alone, it is a table's rule that a converter met."""
    rest = _STRUCK.sub("", text)
    return rest if re.fullmatch(r"\s*[-+]?[\d.,]+\s*", rest) else _STRUCK.sub(r"\1", text)
