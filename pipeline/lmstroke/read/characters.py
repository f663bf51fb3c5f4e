"""One spelling for characters that documents write in several ways.

NFKC would turn 10³ into 103 and leave the minus sign and some radicals alone, so the map is ours.
"""

import re
import unicodedata

MINUS_SIGNS = "−–‐‑‒﹣"
LONG_DASHES = "―─━\u0336"
RAISED = str.maketrans(dict(zip("0123456789+-()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾", strict=True)))
LOWERED = str.maketrans(dict(zip("0123456789+-", "₀₁₂₃₄₅₆₇₈₉₊₋", strict=True)))

_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_KANGXI_RADICALS = {c: unicodedata.normalize("NFKC", chr(c)) for c in range(0x2F00, 0x2FD6)}
_OTHER_RADICALS = str.maketrans(
    "⻑⻓⻄⻅⻆⻉⻋⻔⻘⻙⻚⻛⻜⻝⻢⻣⻤⻥⻦⻨⻩⻫⻬⻭⻮⻯⻰⻲⻳⺟⺠",
    "長长西见角贝车门青韦页风飞食马骨鬼鱼鸟麦黄斉齐歯齿竜龙亀龟母民",
)
RADICALS = _KANGXI_RADICALS | _OTHER_RADICALS
# The Symbol font's codes. A text dump gives them with 0xF000 added.
SYMBOL_FONT = dict(
    zip(b"abcdefghiklmnopqrstuwxyz", "αβχδεφγηικλμνοπθρστυωξψζ", strict=True)
) | dict(zip(b"DFSW*-~\xa3\xb0\xb1\xb3\xb4\xb7\xbb", "ΔΦΣΩ*−∼≤°±≥×•≈", strict=True))

# In text that is known to be set in that font, the rest of its codes can be read too.
_WHOLE_SYMBOL_FONT = (
    SYMBOL_FONT
    | {code: chr(code) for code in b" !#%&()+,./0123456789:;<=>?[]_{|}\t\n\xa0"}
    | dict(zip(b"jABCEGHIKLMNOPQRTUXYZ", "φΑΒΧΕΓΗΙΚΛΜΝΟΠΘΡΤΥΞΨΖ", strict=True))
    | dict(zip(b"\xa2\xa4\xa5\xb2\xb8\xb9\xbe\xc6\xd7", "′/∞″÷≠—Ø·", strict=True))
)
# A converter writes a glyph that it cannot map, such as a minus sign, as one of these.
# After a word, a vertical tab is Word's line break.
_CONTROL_AT_FIGURE = re.compile(
    r"[\x00-\x08\x0b\x0e-\x1f\x7f-\x9f\xad](?<![\w)]\x0b)(?=[ \xa0]?[.,]?\d)"
)
CONTROL_PICTURES = "".join(map(chr, range(0x2400, 0x2422)))

_FOLDED = (
    _FULL_WIDTH
    | RADICALS
    # Wingdings has its bullets at l and n.
    | {0xF000 + code: sign for code, sign in SYMBOL_FONT.items() if code not in b"ln"}
    | {0xF02D: "-", 0xF07E: "~"}
    | dict.fromkeys(map(ord, MINUS_SIGNS), "-")
    | dict.fromkeys(map(ord, LONG_DASHES), "—")
    | dict.fromkeys(map(ord, CONTROL_PICTURES), "\ufffd")
    | dict.fromkeys(map(ord, "\u00a0\u2002\u2003\u2007\u2009\u202f\u3000"), " ")
    | dict.fromkeys(map(ord, "\u00ad\u200b\u200e\u200f\u2060\ufeff"), "")
    | str.maketrans({"〜": "~", "‧": "・", "∼": "~", "≦": "≤", "≧": "≥", "µ": "μ", "℃": "°C"})
)


def fold(text: str) -> str:
    """Half-width digits and letters, one minus sign, one long dash, plain spaces."""
    return text if text.isascii() else text.translate(_FOLDED)


def from_symbol_font(text: str) -> str:
    """The font has only 256 codes. Any other character is drawn in another font, as itself."""
    codes = (code - 0xF000 if 0xF000 <= code <= 0xF0FF else code for code in map(ord, text))
    return "".join(_WHOLE_SYMBOL_FONT.get(c, "\ufffd") if c < 256 else chr(c) for c in codes)


def with_controls_shown(text: str) -> str:
    """A control character before a figure becomes its picture, so that no step drops it."""
    return _CONTROL_AT_FIGURE.sub(lambda match: CONTROL_PICTURES[min(ord(match[0]), 33)], text)
